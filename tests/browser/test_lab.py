"""The student's route: from the printed address to a live lesson in JupyterLab."""

import re

from playwright.sync_api import expect

from tools import servers

expect.set_options(timeout=60_000)


def test_a_student_opens_a_lesson_from_the_index_and_runs_it(tab, tmp_path):
    page = tab.page
    index = page.locator(".jp-NotebookPanel", has_text="The economics of epidemics")
    notebook = page.locator(".jp-NotebookPanel", has_text="Harwick")
    with servers.epicourse(tmp_path, "lab") as server:
        page.goto(server.address)
        expect(index.locator("[data-status=idle]")).to_be_attached()
        index.get_by_role("link", name=re.compile("^1. How many")).click()
        expect(notebook).to_be_visible()

        # Before it is run, a lesson has pictures and folded answers.
        expect(notebook.locator(".jp-RenderedImage img").first).to_be_attached()
        expect(notebook.locator(".jp-OutputArea details").first).to_be_attached()
        expect(notebook).not_to_contain_text("Error displaying widget")

        # Until its kernel has connected, Run All only clears a notebook.
        expect(notebook.locator(".jp-Toolbar-kernelName")).to_contain_text("Python 3")
        expect(page.locator("#jp-main-statusbar")).to_contain_text("| Idle")
        page.get_by_role("menuitem", name="Run", exact=True).click()
        page.get_by_text("Run All Cells", exact=True).click()
        last_prompt = notebook.locator(".jp-CodeCell .jp-InputPrompt").last
        expect(notebook.locator(".epicourse-explorer").first).to_be_attached()
        expect(last_prompt).to_have_text(re.compile(r"\[\d+\]"))
        expect(notebook.locator("[data-mime-type$='stderr']")).to_have_count(0)
        # Run All ends by taking the focus, once JupyterLab has drawn the last cell.
        expect(notebook.locator(".jp-Cell").last).to_be_focused()

        explorer = notebook.locator(".epicourse-explorer").first
        explorer.scroll_into_view_if_needed()
        expect(explorer.get_by_role("status")).to_contain_text("23%")
        tab.press(explorer.get_by_role("slider").first, "End")
        expect(explorer.get_by_role("status")).not_to_contain_text("23%")
        prediction = notebook.locator(".epicourse-prediction").first
        prediction.get_by_role("textbox").fill("40")
        prediction.get_by_role("textbox").press("Enter")
        expect(prediction).to_contain_text("Your guess: 40")
