"""However a table is saved or typed, it gives the same deaths."""

import csv
import io
from itertools import accumulate

import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.evidence.reader.files import (
    CLEAN,
    DAYS,
    TOTAL,
    assert_is,
    lines,
    reading,
    said,
    workbook,
)

GROUPED = "date;deaths\n" + lines("{iso};{t:,}")
SPELLINGS = {
    "semicolons": CLEAN.replace(",", ";"),
    "tabs": CLEAN.replace(",", "\t"),
    "bars": CLEAN.replace(",", " | "),
    "spaces": CLEAN.replace(",", "   "),
    "padding": CLEAN.replace(",", " , "),
    "quotes": '"date","deaths"\n' + lines('"{iso}", "{t}"'),
    "Windows line ends": CLEAN.replace("\n", "\r\n"),
    "old Mac line ends": CLEAN.replace("\n", "\r"),
    "capitals": CLEAN.upper(),
    "Excel's separator line": "sep=;\n" + CLEAN.replace(",", ";"),
    "title": "Deaths, by date\nSource: the ministry\n\n" + CLEAN,
    "padded title": "Deaths by date,\n,\n" + CLEAN,
    "dated title": "Report\nUpdated,2020-05-01\n" + CLEAN,
    "title with a period": "Period,2020-03-20,2020-04-04\n" + CLEAN,
    "units under the header": "date,deaths\n(day),(people)\n" + lines("{iso},{t}"),
    "empty rows": CLEAN.replace("\n", "\n\n,\n"),
    "empty columns": ",date,,deaths,\n" + lines(",{iso},,{t},"),
    "trailing separators": "date,deaths\n" + lines("{iso},{t},"),
    "footer": CLEAN + "Total,99999\nSource: the ministry, 2020, table 3\n",
    "repeated header": CLEAN.replace("2020-03-25", "date,deaths\n2020-03-25"),
    "no header": lines("{iso},{t}"),
    "newest first": "date,deaths\n" + "\n".join(CLEAN.splitlines()[:0:-1]),
    "note of two lines": "date,deaths,note\n" + lines('{iso},{t},"late,\nand revised"'),
    "thousands commas": GROUPED,
    "thousands points": GROUPED.replace(",", "."),
    "thousands spaces": GROUPED.replace(",", "\u202f"),
    "thousands apostrophes": GROUPED.replace(",", "'"),
    "decimal commas": "date;deaths;rate\n" + lines("{iso};{t},0;1,5"),
    "three decimals": "date,deaths\n" + lines("{iso},{t}.000"),
    "exponents": "date,deaths\n" + lines("{iso},{t:.5E}"),
    "footnote marks": "date,deaths\n" + lines("{iso},{t}*"),
    "year, month and day": "year,month,day,deaths\n"
    + lines("{d.year},{d.month},{d.day},{t}"),
    "year, month name and day": "day,month,year,deaths\n"
    + lines("{d.day},{d:%B},{d.year},{t}"),
    "Excel's day numbers": "date,deaths\n"
    + "".join(f"{43910 + day},{total}\n" for day, total in enumerate(TOTAL)),
}


@pytest.mark.parametrize("spelling", SPELLINGS)
def test_spellings(spelling):
    assert_is(reading(SPELLINGS[spelling]))


@pytest.mark.parametrize(
    "form",
    [
        *("%d/%m/%Y", "%m/%d/%Y", "%m/%d/%y", "%d.%m.%y", "%d-%m-%Y", "%Y/%m/%d"),
        *("%Y%m%d", "%y-%m-%d", "%d-%b-%y", "%d%b%Y", "%B %d, %Y", "%A, %d %B %Y"),
        *("%a %d/%m/%Y", "%Y-%m-%dT23:30:00-05:00", "%m/%d/%Y 5:00 PM", "X%m.%d.%y"),
        *("%d.%m.%Y 00:00:00", "%d. %m. %Y", "%Y/%m/%d 00:00:00+00"),
    ],
)
def test_dates(form):
    assert_is(reading("date;deaths\n" + lines(f"{{d:{form}}};{{t}}")))


@pytest.mark.parametrize(
    ("march", "april"),
    [("März", "April"), ("mars", "avr."), ("de marzo de", "de abril de")],
)
def test_month_names(march, april):
    text = "date;deaths\n" + lines("{d.day} {d:%B %Y};{t}")
    assert_is(reading(text.replace("March", march).replace("April", april)))


@pytest.mark.parametrize(
    "header",
    [
        "Datum;Fälle;Todesfälle",
        "Meldedatum;AnzahlFall;Verstorbene",
        "jour;cas;Décès",
        "fecha;casos;fallecidos por COVID",
        "data;tot_casi;deceduti",
        "data;casos;óbitos",
        "datum;positief;Overleden",
        "data;przypadki;zgony",
        "Дата;Заражений;Смертей",
    ],
)
def test_languages(header):
    assert_is(reading(f"{header}\n" + lines("{iso};{b};{t}")))


@pytest.mark.parametrize(
    ("encoding", "name"),
    [
        *((name, "Kärnten") for name in ("utf-8", "utf-8-sig", "utf-16", "utf-32")),
        *((name, "Kärnten") for name in ("utf-16-le", "utf-16-be", "cp1252")),
        ("cp1251", "Москва"),
    ],
)
def test_encodings(encoding, name):
    text = "region,date,deaths\n" + lines(name + ",{iso},{t}")
    found = reading(text.encode(encoding))
    assert_is(found)
    assert found.region == name
    assert ("not UTF-8" in said(found)) == encoding.startswith("cp")


def test_a_stray_byte_does_not_garble_the_names():
    data = ("region,date,deaths\n" + lines("Kärnten,{iso},{t}")).encode()
    found = reading(data.replace("ä".encode(), "ä".encode("cp1252"), 1))
    assert_is(found)
    assert found.region == "Kärnten"


@pytest.mark.parametrize("other", ["KÄRNTEN", "Ka\u0308rnten", "Kärnten.", " Kärnten"])
def test_a_name_typed_in_two_ways_is_one_region(other):
    text = "region,date,deaths\n" + lines("Kärnten,{iso},{t}")
    assert_is(reading(text.replace("Kärnten", other, 3)))


def test_the_notes_say_how_dates_and_numbers_were_taken():
    text = "date;deaths\n" + lines("{d:%d/%m/%Y};{t:,}").replace(",", ".")
    notes = said(reading(text))
    assert "day first" in notes
    assert "1.716 is read as 1716" in notes


def test_a_workbook_is_read_from_its_sheet_of_deaths():
    rows = [[None, day, total] for day, total in zip(DAYS, TOTAL, strict=True)]
    found = reading(
        workbook(
            About=[["Read me"]],
            Cases=[[None, "Date", "Cases"], *([*row[:2], 5] for row in rows)],
            Data=[["Table 1"], [], [None, "Date", "Deaths"], *rows],
        )
    )
    assert_is(found)
    assert "“Data” is read" in said(found)


def test_a_fraction_in_a_workbook_is_not_thousands():
    rows = [["date", "new deaths"], [DAYS[0], 1.125], [DAYS[1], 2.375]]
    assert_is(reading(workbook(Data=rows)), [1.125, 3.5], DAYS[:2])


@given(
    new=st.lists(st.integers(0, 3000), min_size=14, max_size=40),
    start=st.dates(
        pd.Timestamp("2000-01-01").date(), pd.Timestamp("2030-01-01").date()
    ),
    layout=st.sampled_from(["long", "wide", "transposed"]),
    cumulative=st.booleans(),
    form=st.sampled_from(["%Y-%m-%d", "%d/%m/%Y", "%m/%d/%y", "%d.%m.%Y", "%d %b %Y"]),
    marks=st.sampled_from(["", ",", ".", " ", ",.", ".,"]),
    separator=st.sampled_from(",;\t"),
    encoding=st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "cp1252", "xlsx"]),
    name=st.sampled_from(["NA", "Korea, South", "Côte d'Ivoire"]),
    case=st.sampled_from([str.lower, str.upper, str.title]),
    titled=st.booleans(),
    backwards=st.booleans(),
)
def test_a_series_survives_any_dialect(
    new, start, layout, cumulative, form, marks, separator, encoding, name, case,
    titled, backwards,
):  # fmt: skip
    def number(count):
        text = f"{count:,.1f}" if len(marks) == 2 else f"{count:,}"
        return text.translate({ord(","): marks[:1], ord("."): marks[1:]})

    days, totals = pd.date_range(start, periods=len(new)), list(accumulate(new))
    records = [
        [f"{day:{form}}", number(count), "7"]
        for day, count in zip(days, totals if cumulative else new, strict=True)
    ][:: -1 if backwards else 1]
    if layout == "long":
        rows = [[case("country"), case("date"), case("deaths")]]
        for day, ours, theirs in records:
            rows += [[name, day, ours], ["Peru", day, theirs]]
    elif layout == "wide":
        rows = list(zip([case("country"), name, "Peru"], *records, strict=True))
    else:
        rows = [[case("date"), name, "Peru"], *records]
    if titled:
        rows = [["Deaths; as reported, by day"], [], *rows, []]
    if encoding == "xlsx":
        data = workbook(Data=rows)
    else:
        csv.writer(text := io.StringIO(), delimiter=separator).writerows(rows)
        data = text.getvalue().encode(encoding)
    # Fourteen days in a row reach a 13th, so the order of dates is never in doubt.
    assert_is(reading(data, name, cumulative=cumulative), totals, days)
