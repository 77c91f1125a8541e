"""Dates as people write them. A column is read in one order, and never by a guess."""

import re
from collections.abc import Sequence
from contextlib import suppress
from datetime import date
from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

from epicourse.evidence._reader.choices import Ambiguous
from epicourse.evidence._reader.headers import Role, plain, role
from epicourse.evidence._reader.messages import quoted
from epicourse.models.errors import DataError

NO_DAY = 0  # days are ordinals, which start at 1

_MONTHS = [
    "january januar janner janvier gennaio enero janeiro januari stycznia",
    "february februar fevrier febbraio febrero fevereiro februari lutego",
    "march marz maerz mrz mars marzo marco maart mrt marts marca",
    "april avril aprile abril kwietnia",
    "may mai maggio mayo maio mei maj maja",
    "june juni juin giugno junio junho czerwca",
    "july juli juillet luglio julio julho lipca",
    "august aout agosto augustus augusti sierpnia",
    "september septembre settembre septiembre setembro wrzesnia",
    "october oktober octobre ottobre octubre outubro pazdziernika",
    "november novembre noviembre novembro listopada",
    "december dezember decembre dicembre diciembre dezembro grudnia",
]
_TIME = re.compile(
    r"(?:[t\s]|,\s?)\s*\d\d?:\d\d(:\d\d([.,]\d+)?)?\s*([ap]\.?m\.?|uhr|h)?"
    r"\s*(z|utc|gmt|ces?t)?\s*([-+]\d\d(:?\d\d)?)?$"
)
_NUMERIC = re.compile(
    r"(?:x|[^\W\d]{2,10}[.,]{0,2} )?(\d{1,4})([-/._ ]) ?(\d\d?)\2 ?(\d{1,4})\.?"
)
_WEEK = re.compile(r"\D*(?:(\d{4})\D*(\d\d?)|(\d\d?)[\s,/-]+(\d{4}))")
_EXCEL_ZERO, _UNIX_ZERO = date(1899, 12, 30).toordinal(), date(1970, 1, 1).toordinal()
_FIRST = {"day first": True, "month first": False}
_ORDERS = (*_FIRST, "year first")


def is_date(text: str, header: str = "") -> bool:
    return any(_readings(text, header))


def resembles_a_date(text: str) -> bool:
    """A slip such as 31/02/2020 does, and a footnote does not."""
    digits = sum(map(str.isdigit, text))
    return is_date(text) or (digits >= 3 and text[0].isdigit() and len(text) <= 30)


def lacks_a_year(text: str) -> bool:
    return not is_date(text) and any(is_date(f"{text}{s}2020") for s in ("/", " ", ""))


def written(day: int) -> str:
    when = date.fromordinal(day)
    return f"{when.day} {when:%b %Y}"


def parse(
    texts: Sequence[str], header: str, dayfirst: bool | None
) -> tuple[NDArray[np.int32], list[str]]:
    """The day of each text, which is NO_DAY if it is not a date, and notes."""
    table = np.array([_readings(text, header) for text in texts], dtype=np.int32)
    table = table.reshape(-1, len(_ORDERS))
    dated = table.any(axis=1)
    open_to_order = np.flatnonzero((table != table[:, :1]).any(axis=1))
    if not open_to_order.size:
        return table[:, 0], []
    fits = [bool(days.all()) for days in table[dated].T]
    misfits = [quoted(texts[int(np.argmax(dated & (d == NO_DAY)))]) for d in table.T]
    spans = np.ptp(table[dated], axis=0)
    # 20-03-01, 20-03-02, … are days of 2020, not the 20th of March in year after year.
    if fits[2] and all(
        10 * spans[2] < spans[other] for other in np.flatnonzero(fits[:2])
    ):
        order = 2
    elif not (fits[0] or fits[1]):
        raise DataError(
            f"The dates are not all in one order: compare {misfits[0]} with "
            f"{misfits[1]}. Write them all like 2020-03-25."
        )
    elif dayfirst is not None:
        if not fits[order := 0 if dayfirst else 1]:
            cause = f"{misfits[order]} is not a date with the {_ORDERS[order]}."
            raise Ambiguous(cause, "dayfirst", {_ORDERS[1 - order]: not dayfirst})
    elif fits[0] and fits[1] and (differ := table[:, 0] != table[:, 1]).any():
        one, other = map(written, table[at := int(differ.argmax()), :2])
        cause = f"Every date can be read in two ways: {quoted(texts[at])} is {one} or "
        raise Ambiguous(f"{cause}{other}.", "dayfirst", _FIRST)
    else:
        order = 0 if fits[0] else 1
    text, day = texts[open_to_order[-1]], table[open_to_order[-1], order]
    note = f"Dates have the {_ORDERS[order]}: {quoted(text)} is {written(day)}."
    return table[:, order], [note]


@lru_cache(maxsize=8192)
def _readings(text: str, header: str) -> tuple[int, int, int]:
    """The day that `text` names in each of the three orders."""
    if not 5 <= len(text) <= 60:
        return NO_DAY, NO_DAY, NO_DAY
    text = _TIME.sub("", " ".join(text.lower().removeprefix("'").split()))
    found = _NUMERIC.fullmatch(text)
    if found and len(found[1]) <= 2:
        first, second, third = found[1], found[3], found[4]
        return (
            _day(third, second, first),
            _day(third, first, second),
            _day(first, second, third) if len(third) <= 2 else NO_DAY,
        )
    day = _day(found[1], found[3], found[4]) if found else _other_form(text, header)
    return day, day, day


def _other_form(text: str, header: str) -> int:
    words = re.findall(r"[^\W\d_]+", text)
    is_a_week = any(word in ("w", "s") or Role.WEEK.is_in(word) for word in words)
    if (is_a_week or Role.WEEK.is_in(header)) and (found := _WEEK.fullmatch(text)):
        year, week = found[1] or found[4], found[2] or found[3]
        with suppress(ValueError):
            return date.fromisocalendar(int(year), int(week), 7).toordinal()
    if re.fullmatch(r"(19|20)\d{6}", text):
        return _day(text[:4], text[4:6], text[6:])
    if role(header) in (Role.DATE, Role.WEEK):
        if re.fullmatch(r"[345]\d{4}([.,]\d+)?", text):
            return _EXCEL_ZERO + int(text[:5])
        if re.fullmatch(r"1\d{9}(\d{3})?", text):
            return _UNIX_ZERO + int(text[:10]) // 86_400
    return _with_month_name(text)


def _with_month_name(text: str) -> int:
    numbers = re.findall(r"\d+", text)
    if len(numbers) != 2 or ";" in text or "|" in text:
        return NO_DAY
    words = re.findall(r"[a-z]{3,}", plain(text))
    # At most a weekday comes before the month, and "mar." can be either.
    month = re.compile(rf"\b{words[-1]}" if 1 <= len(words) <= 3 else "-")
    months = [at for at, names in enumerate(_MONTHS, 1) if month.search(names)]
    day, year = numbers[::-1] if len(numbers[0]) == 4 else numbers
    return _day(year, str(months[0]), day) if len(months) == 1 else NO_DAY


def _day(year: str, month: str, day: str) -> int:
    number = int(year)
    if len(year) == 2:
        number += 2000 if number < 69 else 1900
    try:
        when = date(number, int(month), int(day))
    except (ValueError, OverflowError):
        return NO_DAY
    return when.toordinal() if 1700 <= number < 2200 else NO_DAY
