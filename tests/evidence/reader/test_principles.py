"""Only parts are added up, a region is found, a rate is refused, and answers work."""

import ast
import io
import re
import tracemalloc

import numpy as np
import pandas as pd
import pytest

from epicourse import DataError, ParameterError, read_deaths
from epicourse.evidence._reader import Ambiguous, delimited, layout, load, read, table
from tests.evidence.reader.files import (
    BOTH_TOTAL,
    CLEAN,
    DAYS,
    OTHER_TOTAL,
    TOTAL,
    across,
    assert_is,
    lines,
    question,
    reading,
    said,
    workbook,
)
from tests.evidence.reader.published import (
    CASES,
    DATES,
    EUROSTAT,
    NATIONAL,
    OURS,
    changing,
    sheet,
)
from tests.evidence.reader.test_layouts import SHAPES, US_COUNTIES


def opened(content):
    return io.BytesIO(content.encode() if isinstance(content, str) else content)


def endings(file, options):
    """The reading at the end of every path through the questions."""
    try:
        return [read(file, **options)]
    except Ambiguous as asked:
        answers = [options | {asked.argument: a} for a in asked.candidates.values()]
    assert answers and options not in answers
    return [found for answer in answers for found in endings(file, answer)]


@pytest.mark.parametrize("name", CASES)
def test_the_right_total_after_just_these_questions(name):
    content, region, total, answers = CASES[name]
    options = {}
    for answer in answers:
        asked = question(content, region, **options)
        options[asked.argument] = asked.candidates[answer]
    assert read_deaths(opened(content), region, **options).iloc[-1] == total


@pytest.mark.parametrize("name", CASES | SHAPES)
def test_every_answer_that_is_offered_leads_to_deaths(name):
    content, region, *_ = (CASES | SHAPES)[name]
    file = load(opened(content))
    for start in dict.fromkeys([None, region]):
        for found in endings(file, {"region": start}):
            assert np.isfinite(found.deaths).all() and found.deaths.iloc[-1] >= 0


def test_the_answers_in_a_message_can_be_pasted():
    content = CASES["two sources"].content
    pasted = re.findall(r"rows=(\{.*?\})", str(question(content, "Norland")))
    found = [reading(content, "Norland", rows=ast.literal_eval(p)) for p in pasted]
    assert [one.deaths.tolist() for one in found] == [TOTAL, OTHER_TOTAL]


def test_a_source_that_would_lose_a_region_is_not_offered():
    asked = question(CASES["two sources"].content, "All regions")
    assert list(asked.candidates) == ["Press"]


def test_an_answer_that_is_held_back_is_explained():
    asked = question(CASES["a column that cannot be read"].content)
    assert "“home deaths” cannot be used: “<5” in row 3" in str(asked)


@pytest.mark.parametrize("column", ["Start Date", "End Date"])
@pytest.mark.parametrize("period", ["By Week", "By Total"])
def test_a_period_is_dated_at_its_end(column, period):
    content = CASES["weeks, months and a total"].content
    found = reading(content, date_column=column, rows={"group": period}).deaths
    assert (found.index[-1], found.iloc[-1]) == (pd.Timestamp("2020-06-21"), OURS)


def test_editions_that_agree_need_no_question():
    rows = (f"{late:%F},{day:%F},5\n" for late in DAYS for day in DAYS if day <= late)
    text = "publication_date,date,new deaths\n" + "".join(rows)
    assert reading(text, date_column="date").deaths.iloc[-1] == 5 * len(DAYS)


def test_a_column_under_a_shared_heading_can_be_named_by_its_number():
    content = CASES["above the headers"].content
    assert_is(reading(content, "Norland", deaths_column="Deaths (column 5)"))


def test_two_breakdowns_are_not_two_regions():
    content, region, total, _ = CASES["one breakdown under another"]
    assert reading(content, region, region_column="category").deaths.max() == total


@pytest.mark.parametrize("order", [1, -1], ids=["split", "merged"])
def test_parts_that_are_regrouped_count_once_on_every_day(order):
    groupings = [["{iso},Coast,{b}"], ["{iso},Bay,{t}", "{iso},Cliff,{u}"]]
    text = "date,district,total deaths\n" + changing(*groupings[::order])
    found = reading(text, "All regions")
    assert_is(found, BOTH_TOTAL)
    assert "end early" not in said(found)


def test_a_column_of_several_labels_can_be_named_as_the_regions():
    found = reading(EUROSTAT, "F,NR,IT", region_column="sex,unit,geo\\time")
    assert found.deaths.iloc[-1] == pytest.approx(OURS)


@pytest.mark.parametrize("header", ["weekly_deaths", "Deaths in the past 28 days"])
@pytest.mark.parametrize("cumulative", [None, False, True])
def test_a_moving_sum_is_not_a_count(header, cumulative):
    text = f"date,region,{header}\n" + lines("{iso},Ash,{n}", "{iso},Elm,{m}")
    with pytest.raises(DataError, match="counts each death many times"):
        reading(text, "All regions", cumulative=cumulative)


def test_weekly_deaths_may_stand_among_empty_days():
    cells = {DAYS[at]: count for at, count in [(1, 5), (8, 30), (15, 12)]}
    rows = "".join(f"{day:%F},{cells.get(day, 0)}\n" for day in DAYS)
    assert reading("date,weekly deaths\n" + rows).deaths.iloc[-1] == 47


def test_a_list_of_people_offers_no_identifier_as_the_deaths():
    with pytest.raises(DataError, match="No column holds counts"):
        reading("fecha,sexo,uuid\n" + lines("{iso},F,7{t}", "{iso},M,8{t}"))


def test_a_slip_is_noted():
    found = reading(CASES["a slip in one name"].content, "Norland")
    assert_is(found)
    assert "“Norlnd” is taken to be a slip for “Norland”" in said(found)


def test_like_names_that_share_a_date_are_two_places():
    text = "date,country,total deaths\n" + lines("{iso},Gambia,{t}")
    assert (
        reading(text + "2020-04-04,Zambia,9\n", "All regions").deaths.max() == OURS + 9
    )


@pytest.mark.parametrize(
    "content",
    [
        CLEAN,
        "Deaths in England and Wales\n" + CLEAN,
        "Deaths in New South Wales\n" + CLEAN,
        "date,Deaths_England,Deaths_Scotland\n" + lines("{iso},{t},{u}"),
        workbook(
            Nation=NATIONAL, Regions=sheet("Date,Region,Deaths", "{iso},Fife,{t}")
        ),
    ],
    ids=["no regions", "part of a title", "another title", "headers", "sheets"],
)
def test_a_region_that_is_not_there_is_refused(content):
    assert "There is no region “Wales”" in str(question(content, "Wales"))


def test_a_region_without_counts_is_not_said_to_be_absent():
    text = "date,state,deaths\n" + lines("{iso},Ohio,{t}", "{iso},Iowa,")
    assert "“iowa” has no counts" in str(question(text, "iowa"))


def test_districts_of_one_name_in_two_provinces_are_not_added_up():
    text = "date,province,health_region,total deaths\n" + lines(
        "{iso},Ontario,Eastern,{t}",
        "{iso},Ontario,Toronto,{b}",
        "{iso},Labrador,Eastern,{u}",
        "{iso},Labrador,Coast,{b}",
    )
    found = endings(load(opened(text)), {"region": "Eastern"})
    assert [one.deaths.tolist() for one in found] == [OTHER_TOTAL, TOTAL]


def test_an_hour_and_a_source_may_change_from_day_to_day():
    text = "date,time,canton_abbr,ncumul_deceased,source\n" + "".join(
        f"{day:%F},{8 + day.day % hours}:00,{name},{total},{name} page {day.week}\n"
        for name, hours, totals in [("ZH", 2, TOTAL), ("GE", 3, OTHER_TOTAL)]
        for day, total in zip(DAYS, totals, strict=True)
    )
    assert_is(reading(text, "ZH"))
    assert_is(reading(text, "All regions"), BOTH_TOTAL)


def test_a_file_may_be_named_after_its_region(tmp_path):
    (path := tmp_path / "wales-deaths.csv").write_text(CLEAN)
    assert read_deaths(path, "Wales").tolist() == TOTAL


def test_a_sheet_that_cannot_be_read_leads_to_the_others():
    broken = [*sheet("Date,Deaths", "{iso},{t}"), ["2020-04-31", "5"]]
    asked = question(workbook(First=broken, Second=NATIONAL))
    assert list(asked.candidates) == ["Second"] and "2020-04-31" in str(asked)


@pytest.mark.parametrize(
    ("top", "cell"),
    [
        ("date,Total deaths per million people", "{t}.429"),
        ("date,Total deaths per million people", "{t}"),
        ("date,Deaths/1M pop", "{t}"),
        ("date,ratedeaths", "{t}"),
        ("date,% of deaths", "{t}"),
        ("date,deaths_pm", "{t}.37"),
        ("date,mortality", "{t}.37"),
        ('"Per 100,000 people"\ndate,deaths', "{t}.37"),
        ("Deaths per million\ndate,Peru", "{d.day}.125"),
    ],
)
@pytest.mark.parametrize("is_named", [False, True])
def test_a_rate_is_not_a_count(top, cell, is_named):
    column = top.rpartition(",")[2] if is_named else None
    with pytest.raises(DataError, match="rate") as caught:
        reading(f"{top}\n" + lines("{iso}," + cell), deaths_column=column)
    assert "=" not in str(caught.value)


def test_an_average_can_be_asked_for():
    text = "date,new_deaths_smoothed\n" + lines("{iso},{n}.5")
    assert reading(text, deaths_column="new_deaths_smoothed").deaths.max() == OURS + 8


@pytest.mark.parametrize("option", [{"rows": "Press"}, {"repeats": "mean"}])
def test_a_bad_option_is_named(option):
    with pytest.raises(ParameterError, match=next(iter(option))):
        reading(CLEAN, **option)


@pytest.mark.parametrize("rows", [{"source": "Radio"}, {"origin": "Press"}])
def test_rows_that_are_not_there_are_a_question(rows):
    file = load(opened(CASES["two sources"].content))
    found = endings(file, {"region": "Norland", "rows": rows})
    assert [one.deaths.tolist() for one in found] == [TOTAL, OTHER_TOTAL]


def test_a_huge_wide_table_is_read_one_region_at_a_time(monkeypatch):
    monkeypatch.setattr(layout, "_MOST_COUNTS", 40)
    assert list(question(US_COUNTIES).candidates) == ["Ohio", "Iowa"]
    assert_is(reading(US_COUNTIES, "iowa"), OTHER_TOTAL)


def test_one_region_of_a_wide_table_needs_a_few_times_its_size(monkeypatch):
    monkeypatch.setattr(layout, "_MOST_COUNTS", 1000)
    monkeypatch.setattr(table, "_CELLS_IN_A_BLOCK", 2000)
    days = across(pd.date_range("2020-01-01", periods=200).strftime("%Y-%m-%d"))
    rows = "".join(f"S{n},{across(range(1000, 1200))}\n" for n in range(2000))
    file = load(opened(f"State,{days}\n{rows}"))
    read(file, "S1")
    tracemalloc.start()
    try:
        assert read(file, "S2").deaths.iloc[-1] == 1199
        peak = tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()
    assert peak < len(rows)


@pytest.mark.parametrize(
    ("module", "limit", "text", "things"),
    [
        (layout, "_MOST_COUNTS", CLEAN, "rows"),
        (layout, "_MOST_COUNTS", f",{DATES}\nDeaths,{across(TOTAL)}\n", "counts"),
        (table, "_MOST_TEXTS", CLEAN, "different cells"),
        (delimited, "_LONGEST_LINE", CLEAN, "characters in one row"),
    ],
    ids=["long", "wide", "texts", "line"],
)
def test_a_table_that_would_not_fit_is_refused(
    monkeypatch, module, limit, text, things
):
    monkeypatch.setattr(module, limit, len(DAYS) - 1)
    with pytest.raises(DataError, match=f"more than 15 {things}"):
        reading(text)
