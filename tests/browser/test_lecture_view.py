"""Every lesson in both of Voilà's modes: standalone, and inside JupyterLab's server."""

import nbformat
import pytest
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook
from playwright.sync_api import expect

from epicourse._launch import course, serving
from epicourse._launch.lecture import HIDDEN_TAGS
from tests.browser.accessibility import contrasts, serious_faults
from tests.browser.relay import Relay
from tools import servers
from tools.browser import menu_keys, new_tab, position
from tools.build import notebooks

LESSONS = course.pages(servers.ROOT / "lessons")[1:]
PROSE = """[...document.querySelectorAll('.jp-RenderedMarkdown')].map(cell => {
    const copy = cell.cloneNode(true);
    copy.querySelectorAll('mjx-container').forEach(maths => maths.remove());
    return copy.textContent;
}).join(' ')"""

CLIPPED = """[...document.querySelectorAll('.epicourse label, .epicourse button')]
    .filter(label => label.scrollWidth > label.clientWidth + 1)
    .map(label => label.textContent)"""

OUT_OF_THE_TAB_ORDER = """[...document.querySelectorAll(
    '#rendered_cells :is(button, input, summary, .noUi-handle)')]
    .filter(control => control.tabIndex < 0).map(control => control.outerHTML)"""
TALLEST_EXPLORER = """Math.max(...[...document.querySelectorAll('.epicourse-explorer')]
    .map(explorer => explorer.offsetHeight))"""
PLACES = """[...document.querySelectorAll('[cell-index], [cell-index] img')]
    .map(part => part.getBoundingClientRect().top)"""
HOLD_THE_KERNEL = """window.fetch = ((fetch) => async (request, ...rest) => {
    if (request.url?.includes('/api/kernels/')) await new Promise(go => connect = go);
    return fetch(request, ...rest);
})(fetch)"""
CELLS_UNDER_THE_MENU = """(() => {
    const menu = document.querySelector('.epicourse-contents');
    const box = menu.getBoundingClientRect();
    const floats = getComputedStyle(menu).position === 'fixed';
    return [...document.querySelectorAll('[cell-index]')]
        .map(cell => cell.getBoundingClientRect())
        .filter(cell => cell.right > box.left && (floats || cell.top < box.bottom))
        .filter(cell => cell.height).length;
})()"""
CONTROLS = """
from epicourse.views import sir
import ipywidgets
display(sir.epidemic(), ipywidgets.Dropdown(options=range(50), value=25))
display(ipywidgets.Text(), ipywidgets.HTML('<a href="data:,1" download>Save</a>'))
"""

expect.set_options(timeout=30_000)


@pytest.fixture(scope="module", params=["standalone", "hosted"])
def server(request, browser, tmp_path_factory):
    scratch = tmp_path_factory.mktemp(request.param)
    hosted = request.param == "hosted"
    start = servers.hosted(scratch) if hosted else servers.epicourse(scratch, "present")
    with start as running:
        yield running
    assert "Traceback" not in running.log.read_text()


@pytest.fixture(scope="module")
def index(server, browser):
    with new_tab(browser, height=768) as tab:
        tab.open(server.page("index"))
        yield tab


def page_of(server, name, cells):
    folder = server.log.parent / course.DEFAULT_FOLDER / "lessons"
    nbformat.write(new_notebook(cells=cells), folder / f"{name}.ipynb")
    return server.page(name)


def waits_for(gate):
    wait = f"while not os.path.exists({str(gate)!r}): time.sleep(0.05)"
    return new_code_cell(f"import epicourse, os, time\n{wait}\nprint('The last cell')")


@pytest.fixture(scope="module")
def controls(server):
    """The address of a long page that is quick to run, with each kind of control."""
    cells = [new_markdown_cell("Cases grow as $2^t$."), new_code_cell(CONTROLS)]
    cells += [new_markdown_cell(f"## Part {n}\n" + "Words. " * 400) for n in range(9)]
    return page_of(server, "controls", cells)


# For what is done by the page alone, which is the same in both.
in_one_mode = pytest.mark.parametrize("server", ["standalone"], indirect=True)


@pytest.fixture
def tab_from_the_index(index, lesson):
    link = index.page.locator(f"#rendered_cells a[href='{lesson}']").first
    with index.follow(link) as tab:
        yield tab
    faults = tab.outside + tab.errors
    tab.outside.clear()
    tab.errors.clear()
    assert faults == []


def move_a_control(tab, explorer):
    if (slider := explorer.get_by_role("slider").first).count():
        tab.press(slider, "Home" if position(slider) > 0.999 else "End")
        readout = explorer.locator(".widget-readout").first.inner_text()
        expect(slider).to_have_attribute("aria-valuetext", readout)
    elif (menu := explorer.get_by_role("combobox").first).count():
        tab.press(menu, menu_keys(menu)[0])
    else:
        tab.press(explorer.get_by_role("checkbox").first, "Space")


@pytest.mark.parametrize("lesson", LESSONS)
def test_a_lesson_is_reached_from_the_index_and_used(
    server, tab_from_the_index, lesson
):
    tab = tab_from_the_index
    page, cells = tab.page, notebooks.read(servers.ROOT / "lessons" / lesson).cells
    page.wait_for_url(f"**/{lesson}", wait_until="commit")
    tab.until_live()

    # No code and no exercises, and the page runs to its last cell.
    shown = [c for c in cells if not HIDDEN_TAGS & {*c.metadata.get("tags", ())}]
    assert len(shown) < len(cells)
    expect(page.locator("[cell-index]")).to_have_count(len(shown))
    expect(page.locator(".jp-CodeCell .jp-InputArea")).to_have_count(0)
    for link in page.locator("#rendered_cells a[href$='.ipynb']").all():
        assert link.get_attribute("href") in ("index.ipynb", *LESSONS)
    page.wait_for_function(f"!{PROSE}.includes('$')")
    expect(page.locator("mjx-container").first).to_be_visible()
    expect(page.locator("[data-mjx-error]")).to_have_count(0)

    assert page.evaluate(OUT_OF_THE_TAB_ORDER) == []
    for width, height in ((1920, 1080), (1366, 768)):
        page.set_viewport_size({"width": width, "height": height})
        assert page.evaluate(CLIPPED) == []
        assert page.evaluate(TALLEST_EXPLORER) <= height

    for explorer in page.locator(".epicourse-explorer").all():
        sentence = explorer.locator("[aria-live=polite]")
        before = sentence.inner_text()
        move_a_control(tab, explorer)
        expect(sentence).not_to_have_text(before)
        expect(sentence).not_to_contain_text("Solving")
        expect(explorer.get_by_role("alert")).to_have_count(0)
        explorer.get_by_role("button", name="Reset").press("Enter")
        expect(sentence).to_have_text(before)

    predictions = page.locator(".epicourse-prediction").all()
    assert len(predictions) >= 3
    for prediction in predictions:
        expect(prediction).not_to_contain_text("Answer:")
        if (box := prediction.get_by_role("textbox")).count():
            box.fill("1")
            box.press("Enter")
        else:
            prediction.get_by_role("button").first.press("Space")
        expect(prediction).to_contain_text("Your guess:")
        expect(prediction).to_contain_text("Answer:")
    if server.lessons == "/voila/render":  # both modes serve the same markup
        assert serious_faults(page, "#rendered_cells, nav") == []


def test_the_contents_lead_to_a_part_and_to_the_next_lesson(server, tab):
    page, menu = tab.page, tab.page.get_by_role("navigation", name="Contents")
    tab.open(server.page("02_lockdowns"))
    for key in ("Tab", "Enter", "Tab", "Tab", "Tab", "Enter"):
        page.keyboard.press(key)
    expect(page.locator("h2", has_text="3. Two ways")).to_be_in_viewport()
    menu.get_by_text("Contents").click()
    expect(menu.get_by_role("link")).to_have_text(
        ["← Lesson 1", "Lesson 3 →", "All lessons"]
    )
    expect(menu.get_by_role("link").nth(1)).to_have_attribute("href", LESSONS[2])


def open_without_connecting(tab, address):
    """The page asks for its kernel only when `connect()` is called in it."""
    tab.page.add_init_script(HOLD_THE_KERNEL)
    tab.page.goto(address)
    tab.page.wait_for_function("!!window.connect")


def test_a_page_can_be_read_before_it_is_live_and_then_holds_still(server, tab):
    page = tab.page
    open_without_connecting(tab, server.page("03_contacts"))
    expect(page.locator("body.epicourse-complete")).to_be_attached()
    assert "$" not in page.evaluate(PROSE)
    expect(page.locator(".jupyter-widgets")).to_have_count(0)
    expect(page.locator(".stand-in-prediction").first).not_to_contain_text("Answer")
    page.locator(".stand-in img").nth(2).scroll_into_view_if_needed()
    before = page.evaluate(PLACES)

    page.evaluate("connect()")
    opening = tab.until_live()
    assert opening.seen < opening.live
    assert page.evaluate(PLACES) == pytest.approx(before, abs=1)
    assert tab.errors == []


def test_a_figure_is_shown_while_a_later_cell_still_runs(server, tab, tmp_path):
    gate = tmp_path / "gate"
    cells = [
        new_markdown_cell("Cases grow as $2^t$."),
        new_code_cell("from epicourse.views import sir; sir.epidemic()"),
        waits_for(gate),
    ]
    tab.page.goto(page_of(server, "slow", cells), wait_until="commit")
    expect(tab.page.locator("mjx-container")).to_be_visible()
    expect(tab.page.locator(".stand-in img")).to_be_visible()

    gate.touch()
    tab.until_live()
    move_a_control(tab, tab.page.locator(".epicourse-explorer"))
    expect(tab.page.get_by_text("The last cell")).to_be_visible()


def test_leaving_a_page_before_it_is_live_ends_its_kernel(server, tab):
    open_without_connecting(tab, server.page("index"))
    leave(server, tab)


def test_leaving_a_page_ends_its_kernel(server, tab):
    tab.open(server.page("index"))
    leave(server, tab)


def leave(server, tab):
    kernel = tab.kernel_id()
    assert kernel in server.kernels()
    tab.page.goto("about:blank")
    servers.wait_until(lambda: kernel not in server.kernels(), "its end", seconds=20)


def test_a_phone_needs_no_sideways_scrolling(index):
    index.page.set_viewport_size({"width": 400, "height": 800})
    picture = index.page.locator(".epicourse img").bounding_box()
    assert picture["x"] + picture["width"] <= 400


@in_one_mode
def test_the_contents_cover_nothing_at_any_zoom(server, tab, controls):
    tab.open(controls)
    for width in (390, 600, 683, 911, 1093, 1280, 1339, 1340, 1366, 1700, 1920):
        tab.page.set_viewport_size({"width": width, "height": 1000})
        assert tab.page.evaluate(CELLS_UNDER_THE_MENU) == 0, width


def expect_a_clicker_to_turn_the_page(page):
    def top():
        return page.locator("[cell-index]").first.bounding_box()["y"]

    before, screen = top(), page.viewport_size["height"]
    page.keyboard.press("PageDown")
    assert screen / 2 < before - top() <= screen
    page.keyboard.press("PageUp")
    assert top() == pytest.approx(before, abs=1)


@in_one_mode
def test_a_clicker_turns_the_page_whatever_has_the_focus(server, tab, controls):
    page = tab.page
    tab.open(controls)
    slider, menu = page.get_by_role("slider").first, page.get_by_role("combobox")
    start = position(slider)
    slider.drag_to(page.locator(".noUi-base").first, target_position={"x": 30, "y": 1})
    dragged = position(slider)
    assert dragged != start
    for control in (slider, menu, page.get_by_role("textbox"), page.locator("summary")):
        control.focus()
        expect_a_clicker_to_turn_the_page(page)
    assert position(slider) == dragged
    expect(menu).to_have_value("25")
    tab.press(slider, "ArrowRight")
    assert position(slider) > dragged


@in_one_mode
def test_back_keeps_the_reader_s_place_and_a_link_does_not(server, tab, controls):
    page, part = tab.page, tab.page.get_by_role("heading", name="Part 5")
    tab.open(controls)
    part.scroll_into_view_if_needed()
    before = part.bounding_box()["y"]
    page.goto("about:blank")
    page.go_back(wait_until="commit")
    tab.until_live()
    assert part.bounding_box()["y"] == pytest.approx(before, abs=1)
    tab.open(controls)
    assert page.evaluate("scrollY") == 0


def test_a_launch_link_opens_at_once_and_any_other_site_s_link_on_a_click(
    server, tab, tmp_path
):
    page, address = tab.page, server.page("index")
    page.goto(serving._redirect(address, tmp_path).as_uri(), wait_until="commit")
    page.wait_for_url("**/index.ipynb", wait_until="commit")
    tab.until_live()
    assert "token" not in page.url

    elsewhere = tmp_path / "elsewhere.html"
    elsewhere.write_text(f'<a href="{page.url}">A link</a>')
    page.goto(elsewhere.as_uri())
    page.get_by_role("link").click()
    page.get_by_role("link", name="Open the lesson").click()
    tab.until_live()


def test_a_page_survives_a_broken_link_and_says_when_its_kernel_is_gone(
    server, tab, controls
):
    """The minutes pass on the page's clock. test_open_pages.py has the server's."""
    page, notice = tab.page, tab.page.get_by_role("alert")
    slider, sentence = page.get_by_role("slider").first, page.get_by_role("status")
    page.clock.install()
    with Relay(controls) as link:
        tab.open(link.address)
        kernel, before = tab.kernel_id(), sentence.inner_text()
        with page.expect_download():  # which is not leaving the page
            page.get_by_role("link", name="Save").click()
        link.cut()
        slider.press("Home")  # this message is lost, and never answered
        for _ in range(10):
            page.clock.run_for(30_000)
        expect(notice).to_contain_text("lost its link")
        link.mend()
        page.clock.run_for(30_000)
        expect(notice).to_have_count(0)
        page.wait_for_function("jupyterapp.widgetManager.kernel.status === 'idle'")
        slider.press("End")
        expect(sentence).not_to_have_text(before)
        assert tab.kernel_id() == kernel

        server.kernels()[kernel].kill()
        expect(notice).to_contain_text("Python has stopped")
        with page.expect_navigation(wait_until="commit"):
            notice.get_by_role("button", name="Reload").click()
        tab.until_live()
        leave(server, tab)


def test_a_page_that_is_left_half_loaded_frees_its_kernel(server, tab, tmp_path):
    gate = tmp_path / "gate"
    address = page_of(server, "half", [new_markdown_cell("Wait"), waits_for(gate)])
    tab.page.goto(address, wait_until="commit")
    expect(tab.page.get_by_text("Wait", exact=True)).to_be_visible()
    kernel = tab.kernel_id()
    tab.page.goto("about:blank")
    gate.touch()
    servers.wait_until(lambda: kernel not in server.kernels(), "its end", seconds=20)


@in_one_mode
@pytest.mark.parametrize(
    ("ours", "broken"),
    [("widgets-manager8", "renamed"), ("provideRenderers(registry);", "")],
    ids=["throws", "stalls"],
)
def test_if_our_hook_fails_voila_draws_the_page(server, tab, controls, ours, broken):
    def break_the_hook(route):
        script = route.fetch().text()
        assert ours in script
        route.fulfill(body=script.replace(ours, broken), content_type="text/javascript")

    page = tab.page
    page.route("**/cells.js*", break_the_hook)
    page.goto(controls, wait_until="commit")
    expect(page.locator("html:not(.epicourse-hooked) .epicourse img")).to_be_visible(
        timeout=60_000
    )
    expect(page.locator("mjx-container")).to_be_visible()
    expect(page.get_by_role("heading", name="Part 8")).to_be_visible()
    tab.until_live()
    move_a_control(tab, page.locator(".epicourse-explorer"))
    expect_a_clicker_to_turn_the_page(page)
    expect(page.get_by_role("alert")).to_have_count(0)
    leave(server, tab)


@in_one_mode
def test_a_dark_page_is_legible(server, tab):
    page = tab.page
    tab.open(server.page("01_sir") + "&theme=JupyterLab+Dark")
    choice = page.locator(".epicourse-prediction:not(:has(input))").first
    choice.get_by_role("button").first.click()
    expect(page.get_by_text("Your guess:")).to_be_visible()
    page.get_by_text("Contents", exact=True).click()
    expect(page.locator("h1")).to_have_css("color", "rgb(255, 255, 255)")
    assert min(contrasts(page, ".epicourse :is(button, label, input)")) >= 4.5
    assert serious_faults(page, "#rendered_cells, nav") == []
