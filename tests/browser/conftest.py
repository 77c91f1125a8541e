import os

import pytest

from tools import browser as chromium


@pytest.fixture(scope="module")
def browser():
    if not chromium.find_chromium():
        (pytest.fail if os.environ.get("CI") else pytest.skip)(chromium.MISSING)
    with chromium.chromium() as running:
        yield running


@pytest.fixture
def tab(browser):
    with chromium.new_tab(browser) as opened:
        yield opened
    assert opened.outside == []
