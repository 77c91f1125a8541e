"""A short term in each set-up, from the first answer to handing in. No word is lost."""

import os
import shutil
import subprocess
import sys
from contextlib import contextmanager
from pathlib import Path
from urllib.parse import urlsplit

import pytest
from playwright.sync_api import expect

from epicourse._launch import course
from tests.browser.student import EXERCISES, Student
from tests.launch.own.student import MINE, NEW, assert_plain, holding
from tests.repositories import commit, copy_course, git, install, revise
from tools import servers
from tools.browser import new_tab
from tools.build.links import notebook_view

MEMO = 'Spend $5 or $10 on "Łukasz" <now>.'
LAB = [sys.executable, "-m", "epicourse", "lab", "--no-browser", "--port=0"]

expect.set_options(timeout=60_000)


class Clone:
    def __init__(self, origin, folder):
        self.origin, self.scratch, self.clone = origin, folder, folder / "course"
        self.mine = self.clone / course.DEFAULT_FOLDER
        git(origin, "clone", ".", str(self.clone))
        self.env = {"PYTHONPATH": str(self.clone)}

    def update(self):
        assert git(self.clone, "status", "--porcelain").stdout == b""
        git(self.clone, "pull")

    @contextmanager
    def start(self, command=LAB):
        enter = (
            "import os, sys; os.chdir(sys.argv[1]); os.execv(sys.argv[2], sys.argv[2:])"
        )
        command = [sys.executable, "-c", enter, str(self.clone), *command]
        with servers.running(command, self.scratch, env=self.env) as server:
            yield server.address


class Wheel:
    def __init__(self, origin, folder):
        self.origin, self.scratch = origin, folder
        self.mine, self.site = folder / course.DEFAULT_FOLDER, folder / "site"
        self.update()

    def update(self):
        shutil.rmtree(self.site, ignore_errors=True)
        install(self.origin, self.site)

    @contextmanager
    def start(self):
        env = {"PYTHONPATH": str(self.site)}
        with servers.running(LAB, self.scratch, env=env) as server:
            yield server.address


class Binder(Clone):
    """Binder's own steps: postBuild, then start with a plain JupyterLab."""

    def __init__(self, origin, folder):
        super().__init__(origin, folder)
        prefix = folder / "prefix"
        path = [str(Path(sys.executable).parent), *os.get_exec_path()]
        self.env |= {
            "PATH": os.pathsep.join(path),
            "NB_PYTHON_PREFIX": str(prefix),
            "JUPYTER_PATH": str(prefix / "share/jupyter"),
            "JUPYTER_CONFIG_PATH": str(prefix / "etc/jupyter"),
        }
        env = os.environ | self.env
        subprocess.run(["binder/postBuild"], cwd=self.clone, env=env, check=True)

    @contextmanager
    def start(self):
        command = ["binder/start", sys.executable, "-m", "jupyterlab", "--no-browser"]
        command += ["--ip=127.0.0.1", "--port=0", "--allow-root"]
        command += ["--ServerApp.base_url=/user/ann/"]
        with super().start(command) as address:
            link = f"/user/ann/{notebook_view(course.INDEX)}"
            yield urlsplit(address)._replace(path=link).geturl()


@contextmanager
def a_day(browser, setup):
    with setup.start() as address, new_tab(browser) as tab:
        tab.page.on("dialog", lambda leaving: leaving.accept())
        tab.page.goto(address)
        try:
            yield Student(tab.page)
        except BaseException:
            tab.page.screenshot(path=setup.scratch / "failure.png")
            raise
        assert tab.outside == []


@pytest.mark.skipif(os.name == "nt", reason="Binder's scripts are for Linux.")
@pytest.mark.parametrize("kind", [Clone, Wheel, Binder])
def test_a_term(browser, tab, tmp_path, kind):
    origin = commit(copy_course(tmp_path / "origin"))
    setup = kind(origin, tmp_path / "José Łukasz")

    with a_day(browser, setup) as student:
        student.is_in("index.ipynb")
        student.run_all()
        expect(student.notebook.get_by_role("slider")).to_be_visible()
        student.save()
        student.open_exercises()
        student.answer("worst_r0", "2.2")
        student.answer("reason", "D")  # with no quotes, which must not stop the rest
        student.write(MEMO)
        for key in ("Shift+Enter", *"kxdd"):  # typing on, with no cursor
            student.page.keyboard.press(key)
        student.run_all()
        student.sees("1 of 6 done")
        student.save()

    revise(
        origin, "exercises/01_sir", "worst_r0 = ...", "most_overshoot = worst_r0 = ..."
    )
    revise(origin, "solutions/01_sir", "Elsby", "Elmby")
    commit(origin)
    setup.update()

    with a_day(browser, setup) as student:
        page = student.page
        expect(page.get_by_role("listitem")).to_have_text([MINE, NEW])
        page.get_by_role("link", name="Go on to the course").click()
        student.is_in("index.ipynb")
        expect(student.notebook.locator(".jp-RenderedImage img")).to_be_visible()
        expect(student.notebook).to_contain_text("Decide, then open the answer")
        expect(student.notebook).not_to_contain_text("model not found")
        student.open_exercises()
        student.sees("worst_r0 = 2.2")
        student.sees(MEMO)
        kept = student.download(tmp_path, "Download")
    assert holding(setup.mine, "most_overshoot") == [NEW]
    assert holding(setup.mine, "Elmby") == ["solutions/01_sir_solutions.ipynb"]
    assert_plain(setup.mine)

    fresh = Binder(origin, tmp_path / "tomorrow")
    os.utime(kept, (1e9, 1e9))
    with a_day(browser, fresh) as student:
        student.is_in("index.ipynb")
        student.page.locator(".jp-BreadCrumbs-home").click()
        expect(student.files()).to_have_text(sorted(course.FOLDERS))
        student.files().get_by_text("exercises").dblclick()
        expect(student.files()).to_have_count(10)
        student.upload(kept)
        student.is_in(EXERCISES)
        student.sees(MEMO)
        student.write(" And tomorrow.")
        homework = student.download(tmp_path, "Save and Export Notebook As", "Homework")
    assert holding(fresh.mine, "And tomorrow", "[!.]*/*.ipynb") == [MINE]

    assert homework.name == EXERCISES.replace(".ipynb", ".html")
    tab.page.set_content(homework.read_text(encoding="utf-8"))
    expect(tab.page.locator(".written")).to_have_text(f"{MEMO} And tomorrow.")
    for words in ("worst_r0 = 2.2", "✓ Right", "1 of 6 done"):
        expect(tab.page.locator("main")).to_contain_text(words)
    expect(tab.page.locator("math").first).to_be_visible()
