"""A file goes from the browser to a picture of R, in a lesson with no public data."""

import pytest
from playwright.sync_api import expect

from tests.views.test_own_data import ODD_NAME, table
from tools import servers

expect.set_options(timeout=30_000)


@pytest.mark.parametrize("mode", ["standalone", "hosted"])
def test_a_file_is_drawn_and_a_bad_one_is_explained(tab, tmp_path, mode):
    env = {"EPICOURSE_DATA": str(tmp_path / "no data")}
    start = (
        servers.hosted(tmp_path, env)
        if mode == "hosted"
        else servers.epicourse(tmp_path, "present", "9", env=env)
    )
    with start as server:
        page = tab.page
        tab.open(server.page("09_evidence"))
        expect(page.get_by_text("could not all be fetched")).to_be_visible()
        expect(page.locator(".epicourse-explorer")).to_have_count(3)
        form = page.locator(".epicourse-upload")

        def upload(name, content):
            (tmp_path / name).write_bytes(content)
            with page.expect_file_chooser() as chooser:
                form.get_by_role("button", name="Upload a file").click()
            chooser.value.set_files(tmp_path / name)

        # Past the 10 MB that a websocket takes by default.
        padding = (b"\n" + b" " * 1000) * 11_000
        upload("mine.csv", table(**{ODD_NAME: 1, "South": 2}) + padding)
        expect(form.get_by_role("alert")).to_contain_text(ODD_NAME)
        form.get_by_label("Region").select_option(label=ODD_NAME)
        expect(form.get_by_role("status")).to_contain_text("Effective R starts at 1.")
        form.get_by_label("Population").fill("60 million")
        form.get_by_label("Population").press("Enter")
        expect(form).to_contain_text("60,000,000, as you gave it")
        expect(form.locator("img")).to_be_visible()
        expect(form.locator("mjx-container")).to_have_count(0)

        upload("report.csv", b"%PDF-1.4 not a table")
        expect(form.get_by_role("alert")).to_contain_text("PDF")
        expect(form.locator("img")).to_have_count(0)
        assert tab.errors == []
