"""A form that takes a user's file of deaths, asks what it must, and draws its R."""

import io
import os
import re
from collections.abc import Callable
from functools import partial
from html import escape
from pathlib import Path
from typing import IO, Any

import ipywidgets

from epicourse.evidence import _reader as reader
from epicourse.evidence._reader.choices import ALL, COUNTS, which
from epicourse.evidence._reader.messages import listed
from epicourse.evidence._reproduction import NotATotal
from epicourse.models.errors import DataError, ParameterError
from epicourse.views.evidence import _country as country
from epicourse.views.evidence._data import Note
from epicourse.views.evidence._marks import smoothing_menu
from epicourse.widgets import Menu
from epicourse.widgets import _html as html
from epicourse.widgets._artists import Role
from epicourse.widgets._canvas import Canvas
from epicourse.widgets._png import decode, still

Source = str | os.PathLike[str] | IO[bytes]

_QUESTIONS = {
    "date_column": "Column of dates",
    "deaths_column": "Column of deaths",
    "region_column": "Column of regions",
    "dayfirst": "Order of dates",
    "region": "Region",
    "cumulative": "The counts are",
    "sheet": "Sheet",
    "rows": "Rows to keep",
    "repeats": "Repeated dates",
}
_FATALITIES = {"0.25%": 0.0025, "0.5%": 0.005, "1%": 0.01, "2%": 0.02}
_UNCHOSEN = "Choose…"
_WAITING = "Choose a CSV or Excel file with a date and a count of deaths for each day."
_LABELLED = {"style": {"description_width": "195px"}, "layout": {"width": "auto"}}


def own_data(
    source: Source | None = None,
    region: str | None = None,
    population: float | None = None,
    **options: Any,
) -> "OwnData":
    """The form, empty or with a named file. `options` are those of `read_deaths`."""
    for unknown in options.keys() - _QUESTIONS.keys():
        raise ParameterError(f"There is no option {unknown!r}. Try {list(_QUESTIONS)}.")
    form = OwnData()
    if source is not None:
        name = Path(source).name if isinstance(source, str | os.PathLike) else ""
        load = partial(reader.load, source)
        form._open(load, name, population, {"region": region, **options})
    return form


class OwnData:
    """`sentence`, `message` and `png` are what is on show, as in an Explorer."""

    def __init__(self) -> None:
        self.sentence, self.message, self.png = "", "", b""
        self._file: reader.File | None = None
        self._name = ""
        self._answers: dict[str, Any] = {}
        self._menus: dict[str, Any] = {}
        self._holding = False
        self._upload = ipywidgets.FileUpload(description="Upload a file")
        self._population = ipywidgets.Text(
            description="Population",
            placeholder="such as 60 million",
            continuous_update=False,
            **_LABELLED,
        )
        self._smoothing = smoothing_menu()._widget()
        self._fatality = Menu("Fatality", list(_FATALITIES), "1%")._widget()
        self._settings = [self._population, self._smoothing, self._fatality]
        self._upload.observe(self._uploaded, "value")
        for widget in self._settings:
            widget.observe(self._changed, "value")
        self._grid = html.control_grids(self._settings)[0]
        self._image = ipywidgets.Image(format="png", layout={"width": "100%"})
        self._readout = html.spoken()
        self._readout.value = f'<div role="status">{_WAITING}</div>'
        self._box = html.frame(
            self._upload,
            self._grid,
            self._readout,
            kind="upload",
            caption=country.CAPTION,
        )
        self._without_picture = self._box.children

    def _uploaded(self, _: object) -> None:
        for file in self._upload.value:
            self._upload.value = ()  # so that the same file can come again
            self._open(partial(_load_upload, file.content), file.name, None, {})

    def _open(
        self,
        load: Callable[[], reader.File],
        name: str,
        population: object,
        answers: dict[str, Any],
    ) -> None:
        def start() -> list[str]:
            self._file = load()
            if len(self._file.sheets) > 1:
                self._ask(which("", "sheet", self._file.sheets), answers.get("sheet"))
            return self._draw()

        self._file, self._name, self._answers, self._menus = None, name, answers, {}
        self._type_population("" if population is None else str(population))
        self._readout.value = '<div role="status"><b>Reading…</b></div>'
        self._attempt(start)

    def _type_population(self, text: str) -> None:
        self._holding = True
        self._population.value = text
        self._holding = False

    def _changed(self, _: object) -> None:
        if self._file is not None and not self._holding:
            self._attempt(self._draw)

    def _answered(
        self,
        topic: str,
        question: reader.Ambiguous,
        before: dict[str, Any],
        change: Any,
    ) -> None:
        """Later questions may have depended on the answer that has changed."""
        asked = list(self._menus)
        for later in asked[asked.index(topic) + 1 :]:
            del self._menus[later]
        if self._answers.get("region") and topic == "region":
            self._type_population("")  # it was another region's
        self._answers = dict(before)
        if change.new != _UNCHOSEN:
            self._answers[question.argument] = question.candidates[change.new]
        self._attempt(self._draw)

    def _ask(self, question: reader.Ambiguous, chosen: str | None = None) -> str:
        """Puts a menu after the others, and returns its name."""
        topic = f"{question.argument} {question.column}".strip()
        self._menus.pop(topic, None)
        alike = sum(
            other.startswith("rows ") for other in self._menus if question.column
        )
        menu = ipywidgets.Dropdown(
            options=[_UNCHOSEN, *question.candidates],
            value=chosen if chosen in question.candidates else _UNCHOSEN,
            description=_QUESTIONS[question.argument] + f" ({alike + 1})" * bool(alike),
            **_LABELLED,
        )
        menu.observe(partial(self._answered, topic, question, self._answers), "value")
        self._menus[topic] = menu
        return str(menu.description)

    def _draw(self) -> list[str]:
        """Returns what was read and assumed."""
        assert self._file is not None
        reading = reader.read(self._file, **self._answers)
        if len(reading.regions) > 1 and "region" not in self._menus:
            self._ask(which("", "region", [ALL, *reading.regions]), reading.region)
        typed = _people(self._population.value)
        people = reading.population if typed is None else typed
        fatality = _FATALITIES[self._fatality.value]
        panels, scene = country.figure(
            reading.deaths, people, self._smoothing.value, fatality
        )
        self.png = Canvas(country.CAPTION, panels).draw({Role.CURRENT: scene}, {})
        self.sentence = scene.sentence
        return [*reading.notes, _assumed(people, typed, fatality)]

    def _attempt(self, step: Callable[[], list[str]]) -> None:
        self.sentence, self.message, self.png = "", "", b""
        self._notes: list[str] = []
        # Voilà shows nothing at all of an exception in a callback, so catch every kind.
        try:
            self._notes = step()
        except reader.Ambiguous as question:
            menu, ways = self._ask(question), listed(question.candidates, "or", most=5)
            self.message = f"{question.cause} In the menu “{menu}”, choose {ways}."
        except NotATotal:
            menu = self._ask(reader.Ambiguous("", "cumulative", COUNTS))
            self.message = f"The total often falls, as none can. Use the menu “{menu}”."
        except (DataError, ParameterError) as error:
            self.message = str(error)
        except Exception as error:
            self.message = f"Something went wrong: {type(error).__name__}: {error}"
        self._show()

    def _show(self) -> None:
        self._grid.children = [*self._menus.values(), *self._settings]
        *top, readout = self._without_picture
        if self.png:
            self._image.value = self.png
        self._box.children = [*top, *[self._image] * bool(self.png), readout]
        name = f"<b>{escape(self._name)}</b>: " if self._name else ""
        role = "alert" if self.message else "status"
        notes = "".join(f"<li>{escape(note)}</li>" for note in self._notes)
        self._readout.value = (
            f'<div role="{role}">{name}{escape(self.message or self.sentence)}</div>'
            + (
                f"<div>What was read and assumed:</div><ul>{notes}</ul>"
                if notes
                else ""
            )
        )

    def _repr_mimebundle_(self, **_: object) -> Any:
        if self.png:
            alt = f"{country.CAPTION}. {self.sentence}"
            data, metadata = still(decode(self.png), [self.sentence, *self._notes], alt)
            return data | html.view(self._box), metadata
        note = Note(
            self.message
            or "When the notebook is run, a form here takes your file and draws its R."
        )
        return {"text/plain": repr(note), "text/html": note._repr_html_()} | html.view(
            self._box
        )


def _load_upload(content: memoryview) -> reader.File:
    """BytesIO shares bytes, so this makes one copy, which is freed once parsed."""
    return reader.load(io.BytesIO(bytes(content)))


def _people(typed: str) -> float | None:
    """Takes 8900000, 8,900,000, 8.900.000, 8 900 000, 8.9e6 and 8,9 million."""
    text = typed.strip().lower()
    if not text:
        return None
    if re.fullmatch(r"\d{1,3}([ ,.'’_\u00a0\u202f]\d{3})+", text):
        return float(re.sub(r"\D", "", text))
    scales = {
        "": 1,
        "k": 1e3,
        "thousand": 1e3,
        "m": 1e6,
        "million": 1e6,
        "billion": 1e9,
    }
    found = re.fullmatch(r"(\d+(?:\.\d+|,\d\d?)?(?:e\+?\d\d?)?) ?([a-z]*)", text)
    if not found or found[2] not in scales:
        raise ParameterError(
            f"The population {typed[:40]!r} is not a number of people. Try 8900000 or "
            "8.9 million."
        )
    return float(found[1].replace(",", ".")) * scales[found[2]]


def _assumed(people: float | None, typed: float | None, fatality: float) -> str:
    disease = (
        f"A case is infectious for 5 days and ill for 10, and {100 * fatality:g}% die."
    )
    if people is None:
        return f"{disease} Give the population, to part behaviour from immunity."
    origin = "from the file" if typed is None else "as you gave it"
    return f"{disease} The population is {people:,.0f}, {origin}."
