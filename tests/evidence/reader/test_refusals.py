"""An unclear file raises a question, and a bad one an error that names the cause."""

import gzip
import io
import pickle
import random
import zipfile

import pandas as pd
import pytest

from epicourse.evidence import read_deaths
from epicourse.evidence._reader import Ambiguous, source
from epicourse.models.errors import DataError, ParameterError
from tests.evidence.reader.files import (
    CLEAN,
    OTHER_TOTAL,
    TOTAL,
    assert_is,
    lines,
    question,
    reading,
    workbook,
)

REGIONS = "date,country,deaths\n" + lines("{iso},Italy,{t}", "{iso},NA,{u}")


def archive(name, content):
    with zipfile.ZipFile(file := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as packed:
        packed.writestr(name, content)
    return file.getvalue()


def test_which_region():
    assert list(question(REGIONS).candidates) == ["All regions", "Italy", "NA"]
    assert "Did you mean “Italy”?" in str(question(REGIONS, "Itly"))
    assert_is(reading(REGIONS, "NA"), OTHER_TOTAL)


def test_one_region_is_not_taken_for_another():
    text = "date,country,deaths\n" + lines("{iso},Italy,{t}")
    assert question(text, "France").candidates == {"Italy": "Italy"}


def test_which_order_of_dates():
    text = "date,total deaths\n03/04/2020,1\n04/04/2020,2\n"
    assert "3 Apr 2020 or 4 Mar 2020" in str(question(text))
    assert reading(text, dayfirst=True).deaths.index[0] == pd.Timestamp("2020-04-03")
    assert reading(text, dayfirst=False).deaths.index[0] == pd.Timestamp("2020-03-04")


@pytest.mark.parametrize(
    ("names", "answer"),
    [
        ("hospital deaths,all deaths", "all deaths"),
        ("new home deaths,total deaths", "total deaths"),
        ("deaths,deaths", "deaths (column 3)"),
        ("cases,lost", "lost"),
    ],
)
def test_which_column_of_deaths(names, answer):
    text = f"date,{names}\n" + lines("{iso},{u},{t}")
    assert_is(reading(text, deaths_column=question(text).candidates[answer]))


def test_one_answer_settles_both_the_rows_and_the_column():
    text = "date,indicator,low,high\n" + lines(
        "{iso},home deaths,{u},{u}", "{iso},all deaths,{u},{t}"
    )
    answer = question(text).candidates["all deaths: high"]
    assert_is(reading(text, deaths_column=answer))


def test_which_column_of_dates():
    text = "onset,reported,deaths\n" + lines("2020-02-1{d.day_of_week},{iso},{t}")
    assert list(question(text).candidates) == ["onset", "reported"]
    assert_is(reading(text, date_column="Reported"))


def test_which_column_of_regions():
    text = "date,zone,ward,deaths\n" + lines(
        "{iso},A,p,{t}", "{iso},B,p,{u}", "{iso},B,q,{u}"
    )
    assert list(question(text).candidates) == ["zone", "ward"]
    assert_is(reading(text, "A", region_column="zone"))


def test_numbered_regions_under_an_unknown_header_are_not_mixed_up():
    text = "date,zone,new deaths\n" + lines("{iso},1,{n}", "{iso},2,{m}")
    assert list(question(text).candidates) == ["All regions", "1", "2"]
    assert_is(reading(text, 1))


def test_an_unknown_column_gets_the_likely_ones():
    assert question(CLEAN, deaths_column="dead").candidates == {"deaths": "deaths"}


def test_a_question_survives_being_sent_between_processes():
    asked = question(REGIONS)
    assert str(pickle.loads(pickle.dumps(asked))) == str(asked)


BAD = {
    "is empty": b"",
    "file is empty": b"\xef\xbb\xbf \r\n",
    "workbook is empty": workbook(Data=[]),
    "binary data": random.Random(0).randbytes(4000),
    "a PDF": b"%PDF-1.7\n",
    "old Excel": b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + bytes(500),
    "web page": "\n<!DOCTYPE html><html><body>Not found</body></html>",
    "JSON": '[{"date": "2020-03-20", "deaths": 1}]',
    "gzip": gzip.compress(CLEAN.encode()),
    "zip archive": archive("deaths.csv", CLEAN),
    "damaged": workbook(Data=[["date"]])[:-200],
    "No table of dates": "country,deaths\nItaly,5\nPeru,7\n",
    "dates and counts": "date,deaths\n",
    "lack a year": "date,deaths\n20-Mar,1\n21-Mar,2\n",
    "No column holds counts of deaths": "date,cases\n" + lines("{iso},{t}"),
    "only “date” and “deaths per million”": "date,deaths per million\n"
    + lines("{iso},{t}"),
    "“2020-03-32” in row 7 is not a date": CLEAN.replace("03-25", "03-32"),
    "“<5” in row 3 is not a number": CLEAN.replace(",4\n", ",<5\n"),
    "not all in one order": "date,deaths\n13/03/2020,1\n03/14/2020,2\n",
    "jump from 25 Mar 2002": CLEAN.replace("2020-03-25", "2002-03-25"),
    "Row 10 has 3 cells": "date,deaths\n" + lines("{iso},{t:,}"),
    "Row 3 opens a quotation": CLEAN.replace(",4\n", ',"4\n'),
    "Rows 17 and 18 give different totals": CLEAN + "2020-04-04,9999\n",
}


@pytest.mark.parametrize("cause", BAD)
def test_a_bad_file_is_told_why(cause):
    with pytest.raises(DataError, match=cause) as caught:
        reading(BAD[cause])
    assert not isinstance(caught.value, Ambiguous)


def test_a_wrong_order_of_dates_is_refused():
    with pytest.raises(DataError, match="“20/03/2020” is not a date with the month"):
        reading("date,deaths\n" + lines("{d:%d/%m/%Y},{t}"), dayfirst=False)


def test_a_word_is_not_taken_for_true():
    with pytest.raises(ParameterError, match="cumulative"):
        reading(CLEAN, cumulative="no")


def test_paths_and_open_files(tmp_path):
    (path := tmp_path / "deaths.txt").write_text(CLEAN)
    with path.open("rb") as file:
        for given in (path, str(path), file, file):
            assert read_deaths(given).tolist() == TOTAL


def test_what_is_not_a_file(tmp_path):
    for given, cause in [
        (tmp_path / "absent.csv", "no file “absent.csv”"),
        (tmp_path, "is a folder"),
        ("https://example.invalid/deaths.csv", "web address"),
        (io.StringIO(CLEAN), "binary mode"),
        (None, "Give a path"),
    ]:
        with pytest.raises(DataError, match=cause):
            read_deaths(given)


def test_a_huge_file_is_refused_unread():
    class Huge(io.BytesIO):
        def seek(self, *_):
            return 150_000_001

        def read(self, *_):
            pytest.fail("The file was read.")

    with pytest.raises(DataError, match="limit of 150 MB"):
        read_deaths(Huge())


def test_the_limit_counts_a_workbook_unpacked(monkeypatch):
    monkeypatch.setattr(source, "LIMIT", 10_000)
    with pytest.raises(DataError, match="Unpacked, the file is larger"):
        reading(archive("xl/workbook.xml", " " * 10_001))
