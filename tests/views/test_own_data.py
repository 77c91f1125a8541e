"""The form that takes a user's own file of deaths."""

import datetime
import inspect
import io
from types import SimpleNamespace

import numpy as np
import pytest
from traitlets import Bunch

from epicourse import ParameterError
from epicourse.evidence import read_deaths, simulated_deaths
from epicourse.views import evidence as views
from epicourse.views.evidence import _upload
from tests.evidence.reader.published import CASES

DEATHS = simulated_deaths([1.5] * 70 + [0.8] * 70, 6e7).round()
ODD_NAME = "<b>$North$</b>"


def table(**regions):
    rows = (
        f"{day:%Y-%m-%d},{name},{scale * total:.0f}"
        for name, scale in regions.items()
        for day, total in DEATHS.items()
    )
    return "\n".join(["date,region,total_deaths", *rows]).encode()


def uploaded(content, name="deaths.csv", form=None):
    form = form or views.own_data()
    file = {"name": name, "type": "", "size": len(content)}
    file |= {"content": memoryview(content), "last_modified": datetime.datetime.now()}
    form._upload.value = (Bunch(file),)
    return form


def test_a_named_file_gives_its_r(tmp_path):
    (tmp_path / "mine.csv").write_bytes(table(North=1, South=2))
    form = views.own_data(tmp_path / "mine.csv", "north", 60_000_000)
    assert form.sentence.startswith("R starts at 1.") and not form.message
    assert "60,000,000, as you gave it" in form._readout.value
    assert "image/png" in form._repr_mimebundle_()[0]


def test_an_upload_asks_for_the_region_and_shows_names_as_text():
    form = uploaded(table(**{ODD_NAME: 1, "South": 2}), name="<i>x</i>.csv")
    assert "Region" in form.message and not form.png
    assert "<b>$" not in form._readout.value and "<i>" not in form._readout.value
    form._menus["region"].value = ODD_NAME
    assert form.sentence.startswith("Effective R starts") and form.png
    assert "<b>$" not in form._readout.value


def test_each_setting_redraws_and_a_bad_one_loses_nothing():
    form = uploaded(table(North=1))
    pictures = {form.png}
    for widget, value in (
        (form._population, "60 million"),
        (form._smoothing, "Stiffness 20"),
        (form._fatality, "0.25%"),
    ):
        widget.value = value
        pictures.add(form.png)
    assert len(pictures) == 4 and all(pictures)
    form._population.value = "many"
    assert "'many' is not a number" in form.message and not form.png
    form._population.value = "60"
    assert "population is 60" in form.message
    form._population.value = "60.000.000"
    assert form.png in pictures


@pytest.mark.parametrize(
    "content", [b"", b"%PDF-1.4", np.random.default_rng(0).bytes(500), b"a,b\n1,2\n"]
)
def test_a_bad_file_takes_the_last_picture_away_and_says_why(content):
    form = uploaded(content, form=uploaded(table(North=1)))
    assert form.message and "went wrong" not in form.message
    assert form._image not in form._box.children


def test_a_small_series_gets_a_warning():
    form = views.own_data(io.BytesIO(table(North=0.002)))
    assert "mostly chance" in form.sentence


def test_an_unknown_option_is_refused():
    with pytest.raises(ParameterError, match="dayfirst"):
        views.own_data("deaths.csv", day_first=True)


class Drawing:
    """Stands in for the picture, which is slow and needs more days than these have."""

    def __init__(self, monkeypatch):
        monkeypatch.setattr(_upload.country, "figure", self.figure)
        monkeypatch.setattr(_upload, "Canvas", lambda *_: self)

    def figure(self, deaths, *_):
        self.total = deaths.iloc[-1]
        return [], SimpleNamespace(sentence="Drawn.")

    def draw(self, *_):
        return b"picture"


def totals_on_offer(form, drawing):
    """Follows every entry of the menu that the form points to, and so on."""
    if form.png:
        return {drawing.total}
    menu = list(form._menus.values())[-1]
    assert f"In the menu “{menu.description}”, choose" in form.message
    assert "=" not in form.message and menu in form._grid.children
    totals = set()
    for option in menu.options[1:]:
        menu.value = option
        totals |= totals_on_offer(form, drawing)
    return totals


@pytest.mark.parametrize("name", CASES)
def test_every_entry_of_every_menu_works_and_one_is_right(name, monkeypatch):
    drawing, (content, *_, total, _) = Drawing(monkeypatch), CASES[name]
    form = uploaded(content.encode() if isinstance(content, str) else content)
    sheets = form._menus.get("sheet") if form.png else None
    totals = totals_on_offer(form, drawing)
    for option in sheets.options[1:] if sheets else []:
        sheets.value = option
        totals |= (
            totals_on_offer(form, drawing) if "No column" not in form.message else set()
        )
    assert total in totals


def test_the_form_has_a_menu_for_every_argument_of_the_reader():
    arguments = set(inspect.signature(read_deaths).parameters) - {"source"}
    assert set(_upload._QUESTIONS) == arguments


def test_a_total_that_often_falls_can_be_read_as_new_deaths():
    counts = (DEATHS.diff().fillna(0) + np.resize([0, 900], len(DEATHS))).round()
    form = uploaded(counts.rename("total deaths").to_csv(index_label="date").encode())
    form._menus["cumulative"].value = "running totals"
    assert "cumsum" not in form.message and "“The counts are”" in form.message
    form._menus["cumulative"].value = "new deaths"
    assert form.png
