"""Six files as their publishers wrote them, against totals worked out separately."""

import os
from functools import cache
from pathlib import Path

import pandas as pd
import pytest

from epicourse.evidence import reproduction_number
from epicourse.evidence._reader import load, read

FOLDER = Path(os.environ.get("EPICOURSE_DATA", "")) / "user-files"
JHU, NYT, OWID = "jhu-deaths-global", "nyt-states-april", "owid-covid-data"
ECDC, AUSTRIA, ITALY = "ecdc-worldwide", "austria-timeline", "italy-national"

pytestmark = pytest.mark.skipif(
    not FOLDER.is_dir(), reason="EPICOURSE_DATA names no folder that holds user-files/"
)


@cache
def sheet(name):
    return load(FOLDER / f"{name}.csv")


@pytest.mark.parametrize(
    ("name", "region", "day", "total"),
    [
        (JHU, "Italy", "2020-07-06", 34_869),
        (JHU, "US", "2020-07-06", 130_285),
        (JHU, "Canada", "2020-07-06", 8_748),
        (JHU, "China", "2020-07-06", 4_641),
        (JHU, "United Kingdom", "2020-07-06", 44_321),
        (NYT, "New York", "2020-04-30", 18_321),
        (NYT, "All regions", "2020-04-30", 57_570),
        (OWID, "Italy", "2020-05-24", 32_735),
        (OWID, "World", "2020-05-24", 341_722),
        (OWID, "All regions", "2020-05-24", 341_722),
        (OWID, "Spain", "2020-05-23", 28_678),
        (ECDC, "Italy", "2020-07-06", 34_861),
        (ECDC, "Germany", "2020-07-06", 9_016),
        (ECDC, "United_States_of_America", "2020-07-06", 129_947),
        (AUSTRIA, "Österreich", "2020-11-28", 2_904),
        (AUSTRIA, "All regions", "2020-11-28", 2_904),
        (AUSTRIA, "Wien", "2020-11-28", 630),
        (ITALY, None, "2020-05-19", 32_169),
    ],
)
def test_the_last_day_and_its_total(name, region, day, total):
    deaths = read(sheet(name), region).deaths
    assert (deaths.index[-1], deaths.iloc[-1]) == (pd.Timestamp(day), total)
    assert deaths.index.equals(pd.date_range(deaths.index[0], day))


def test_the_steep_start_of_the_uk_gives_no_negative_deaths():
    deaths = read(sheet(JHU), "United Kingdom").deaths
    assert reproduction_number(deaths, 67e6).daily_deaths.min() == 0


def test_any_column_can_be_named():
    assert read(sheet(ITALY), deaths_column="totale_casi").deaths.iloc[-1] == 226_699


def test_the_code_na_is_namibia():
    assert read(sheet(ECDC), "NA").region == "Namibia"


def test_populations_come_from_the_file():
    assert read(sheet(ECDC), "Afghanistan").population == 38_041_757
    assert read(sheet(OWID), "Aruba").population == 106_766
    assert read(sheet(AUSTRIA), "Burgenland").population == 294_436
    assert read(sheet(JHU), "Italy").population is None


def test_every_country_of_johns_hopkins_is_the_sum_of_its_rows():
    table = pd.read_csv(FOLDER / f"{JHU}.csv").set_index("Country/Region")
    sums = table.iloc[:, 3:].groupby(level=0).sum()
    assert sorted(read(sheet(JHU), "Italy").regions) == list(sums.index)
    for country, expected in sums.iterrows():
        assert read(sheet(JHU), country).deaths.tolist() == expected.tolist(), country
