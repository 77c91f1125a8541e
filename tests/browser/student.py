"""What a student does in JupyterLab, by mouse and keyboard."""

import re

from playwright.sync_api import expect

EXERCISES = "01_sir_exercises.ipynb"


class Student:
    def __init__(self, page):
        self.page = page

    def is_in(self, name):
        """Wait until this notebook is in front, and its kernel has connected."""
        tab = self.page.locator(".lm-DockPanel-tabBar .jp-mod-current")
        expect(tab).to_have_text(name)
        self.notebook = self.page.locator(f"#{tab.get_attribute('data-id')}")
        expect(self.notebook.locator("[data-status=idle]")).to_be_attached()
        expect(self.page.locator("#jp-main-statusbar")).to_contain_text("| Idle")

    def menu(self, top, *items):
        self.page.get_by_role("menuitem", name=top, exact=True).click()
        for item in items:
            self.page.locator(".lm-Menu").get_by_text(item, exact=True).click()

    def cell(self, text):
        return self.notebook.locator(".jp-Cell", has_text=text).first

    def sees(self, text):
        expect(self.cell(text)).to_be_attached()

    def open_exercises(self):
        self.is_in("index.ipynb")
        self.notebook.get_by_role("link", name="exercises", exact=True).first.click()
        self.is_in(EXERCISES)

    def answer(self, name, value):
        line = self.notebook.locator(".cm-line", has_text=f"{name} = ...")
        line.click()
        for key in ("End", *["Backspace"] * 3):
            self.page.keyboard.press(key)
        self.page.keyboard.type(value)

    def write(self, words):
        self.notebook.locator(".jp-RawCell .cm-content").click()
        self.page.keyboard.type(words)

    def run_all(self):
        prompts = self.notebook.locator(".jp-CodeCell .jp-InputPrompt")
        self.menu("Edit", "Clear Outputs of All Cells")
        expect(prompts.last).to_have_text("[ ]:")
        self.menu("Run", "Run All Cells")
        expect(prompts.last).to_have_text(re.compile(r"\[\d+\]"))
        expect(self.notebook.locator(".jp-Cell").last).to_be_focused()

    def save(self):
        with self.page.expect_response(
            lambda reply: reply.request.method == "PUT" and "/contents/" in reply.url
        ) as saved:
            self.menu("File", "Save Notebook")
        assert saved.value.ok
        tab = self.page.locator(".lm-DockPanel-tabBar .jp-mod-current")
        expect(tab).not_to_have_class(re.compile("jp-mod-dirty"))

    def download(self, folder, *items):
        with self.page.context.expect_event("download") as started:
            self.menu("File", *items)
        path = folder / started.value.suggested_filename
        started.value.save_as(path)
        return path

    def files(self):
        return self.page.locator(".jp-DirListing-itemText")

    def upload(self, path):
        with self.page.expect_file_chooser() as chooser:
            self.page.get_by_role("button", name="Upload Files").click()
        chooser.value.set_files(path)
        self.page.get_by_role("button", name="Overwrite").click()
