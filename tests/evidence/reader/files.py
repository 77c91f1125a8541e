"""A known epidemic, and ways to write it down."""

import io
from itertools import accumulate

import openpyxl
import pandas as pd
import pytest

from epicourse.evidence._reader import Ambiguous, load, read

DAYS = pd.date_range("2020-03-20", periods=16)
NEW = [1, 3, 2, 9, 40, 31, 250, 180, 1200, 950, 1430, 700, 820, 310, 400, 90]
TOTAL = list(accumulate(NEW))
OTHER_NEW = [0, 7, 1, 30, 12, 95, 60, 20, 44, 13, 70, 5, 9, 2, 6, 1]
OTHER_TOTAL = list(accumulate(OTHER_NEW))
BOTH_TOTAL = [one + other for one, other in zip(TOTAL, OTHER_TOTAL, strict=True)]


def lines(*templates):
    """Each template once a day: d is the date, n and t the new and total deaths.

    m and u are a second place's, and b is the total of both.
    """
    values = zip(DAYS, NEW, TOTAL, OTHER_NEW, OTHER_TOTAL, BOTH_TOTAL, strict=True)
    return "".join(
        template.format(d=d, iso=f"{d:%Y-%m-%d}", n=n, t=t, m=m, u=u, b=b, s=n + m)
        + "\n"
        for d, n, t, m, u, b in values
        for template in templates
    )


def across(values):
    return ",".join(map(str, values))


def workbook(**sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    book.save(file := io.BytesIO())
    return file.getvalue()


def reading(content, region=None, **options):
    data = content.encode() if isinstance(content, str) else content
    return read(load(io.BytesIO(data)), region, **options)


def question(content, region=None, **options):
    with pytest.raises(Ambiguous) as caught:
        reading(content, region, **options)
    assert f"{caught.value.argument}=" in str(caught.value)
    return caught.value


def assert_is(found, expected=TOTAL, days=DAYS):
    assert found.deaths.tolist() == pytest.approx(expected)
    assert list(found.deaths.index) == list(days)
    assert found.deaths.dtype == float


def said(found):
    return " ".join(found.notes)


CLEAN = "date,deaths\n" + lines("{iso},{t}")
