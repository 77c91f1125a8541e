"""Two students on a real JupyterHub, by the recipe in docs/running.md.

`python run.py hub` runs this. It installs the hub's proxy, so it needs npm.
"""

import json
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path
from urllib.parse import urlsplit

import psutil
import pytest
from playwright.sync_api import expect

from epicourse._launch import course, serving
from tests.browser.student import Student
from tests.launch.own.student import MINE, NEW, assert_plain, holding
from tests.repositories import commit, copy_course, revise
from tools import servers
from tools.browser import chromium, new_tab

PROXY = "configurable-http-proxy@5.3.0"
RECIPE = (servers.ROOT / "docs/running.md").read_text(encoding="utf-8")
LINK = re.search(r"https://HUB(/hub/user-redirect/git-pull\S+)", RECIPE)[1]

expect.set_options(timeout=60_000)


@pytest.fixture
def hub(tmp_path):
    if not (npm := shutil.which("npm")):
        pytest.fail(
            "The hub's proxy needs Node.js. Install it, so that npm is on PATH."
        )
    node, prefix = servers.ROOT / "build/hub", tmp_path / "prefix"
    subprocess.run([npm, "install", "--prefix", node, PROXY], check=True)
    path = [
        Path(sys.executable).parent,
        node / "node_modules/.bin",
        *os.get_exec_path(),
    ]
    env = {"PATH": os.pathsep.join(map(str, path)), "NB_PYTHON_PREFIX": str(prefix)}
    subprocess.run(
        ["binder/postBuild"], cwd=servers.ROOT, env=os.environ | env, check=True
    )

    public, inner, proxy = (
        f"http://127.0.0.1:{serving.choose_port(0, 0)}" for _ in "123"
    )
    settings = {
        "JupyterHub": {
            "bind_url": public,
            "hub_bind_url": inner,
            "authenticator_class": "dummy",
            "spawner_class": "simple",
        },
        "ConfigurableHTTPProxy": {"api_url": proxy},
        "Authenticator": {"allowed_users": ["ann", "bob"]},
        "SimpleLocalProcessSpawner": {"home_dir_template": f"{tmp_path}/{{username}}"},
        "Spawner": {
            "args": ["--allow-root"],
            "http_timeout": 120,
            "environment": {
                "JUPYTER_PATH": str(prefix / "share/jupyter"),
                "JUPYTER_CONFIG_PATH": str(prefix / "etc/jupyter"),
                "EPICOURSE_OFFLINE": "1",
            },
        },
    }
    (tmp_path / "hub.json").write_text(json.dumps(settings))
    command = [sys.executable, "-m", "jupyterhub", "-f", str(tmp_path / "hub.json")]
    with servers.running(command, tmp_path / "hub", env=env) as server:
        servers.wait_until(
            lambda: "now running" in server.log.read_text(), "the hub to start"
        )
        yield server, public


def arrive(page, link, name):
    page.on("dialog", lambda leaving: leaving.accept())
    page.goto(link)
    page.get_by_label("Username").fill(name)
    page.get_by_role("button", name="Sign in").click()
    return Student(page)


def memory(server, name):
    """Resident megabytes of one user's server and kernels."""
    children = psutil.Process(server.process.pid).children(recursive=True)
    theirs = [c for c in children if c.environ().get("JUPYTERHUB_USER") == name]
    return sum(child.memory_info().rss for child in theirs) / 1e6


def test_each_student_keeps_their_own_work_through_an_update(hub, tmp_path):
    server, address = hub
    origin = commit(copy_course(tmp_path / "origin"))
    link = address + LINK.replace("REPOSITORY", origin.as_uri())
    with (
        chromium() as browser,
        new_tab(browser) as anns,
        new_tab(browser) as bobs,
    ):
        ann = arrive(anns.page, link, "ann")
        ann.open_exercises()
        ann.answer("worst_r0", "2.2")
        ann.write("Ann's advice")
        ann.run_all()
        ann.sees("1 of 6 done")
        ann.save()
        bob = arrive(bobs.page, link, "bob")
        bob.is_in("index.ipynb")
        bob.cell("views.doubling()").locator(".cm-content").click()
        bob.page.keyboard.type("  # Bob's note")
        bob.save()

        for name, tab in [("ann", anns), ("bob", bobs)]:
            view = f"voila/render/{course.DEFAULT_FOLDER}/lessons/01_sir.ipynb"
            tab.open(f"{address}/hub/user-redirect/{view}", seconds=90)
            assert urlsplit(tab.page.url).path == f"/user/{name}/{view}"
            expect(tab.page.locator("mjx-container").first).to_be_visible()
            explorer = tab.page.locator(".epicourse-explorer").first
            expect(explorer.get_by_role("status")).to_contain_text("23%")
            tab.press(explorer.get_by_role("slider").first, "End")
            expect(explorer.get_by_role("status")).not_to_contain_text("23%")
        print(f"Ann's server and three kernels: {memory(server, 'ann'):.0f} MB")

        revise(
            origin, "exercises/01_sir", "worst_r0 = ...", "worst_r0 = ...  # revised"
        )
        commit(origin)

        anns.page.goto(link)
        news = anns.page.get_by_role("main").get_by_role("listitem")
        expect(news).to_have_text([f"{MINE}", f"{NEW}"])
        news.get_by_role("link").last.click()
        ann.is_in(Path(NEW).name)
        ann.sees("# revised")
        anns.page.goto(link)  # she is told only once
        ann.open_exercises()
        ann.sees("worst_r0 = 2.2")
        ann.sees("Ann's advice")
        homework = ann.download(tmp_path, "Save and Export Notebook As", "Homework")
        assert "Ann's advice" in homework.read_text(encoding="utf-8")

        bobs.page.goto(link)
        bob.open_exercises()
        bob.sees("# revised")
        assert anns.outside == bobs.outside == []

    hers, his = (tmp_path / name / course.DEFAULT_FOLDER for name in ("ann", "bob"))
    visible = "[!.]*/*.ipynb"
    assert holding(his, "Bob's note", visible) == [course.INDEX]
    assert holding(his, "Ann's advice") == holding(hers, "Bob's note") == []
    assert [p.name for p in hers.parent.glob("[!.]*")] == [course.DEFAULT_FOLDER]
    assert_plain(hers)
