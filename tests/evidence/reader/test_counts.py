"""Daily or cumulative, with gaps, corrections and repeats."""

import pytest

from tests.evidence.reader.files import (
    CLEAN,
    DAYS,
    TOTAL,
    assert_is,
    lines,
    question,
    reading,
    said,
)


def table(header, counts):
    rows = zip(DAYS, counts, strict=False)
    return f"date,{header}\n" + "".join(
        f"{day:%Y-%m-%d},{count}\n" for day, count in rows if count is not None
    )


@pytest.mark.parametrize(
    ("cell", "kind"), [("n", "new deaths"), ("t", "running totals")]
)
def test_the_numbers_show_which_they_are(cell, kind):
    found = reading("date,deaths\n" + lines(f"{{iso}},{{{cell}}}"))
    assert_is(found)
    assert f"The counts are {kind}" in said(found)


@pytest.mark.parametrize(
    "counts",
    [[1, 2, 4, 8], [5] * 16, [*range(1, 15), 13, 12]],
    ids=["short", "flat", "just past a peak"],
)
def test_numbers_that_could_be_either_are_a_question(counts):
    text = table("deaths", counts)
    assert question(text).candidates == {"running totals": True, "new deaths": False}
    assert reading(text, cumulative=True).deaths.iloc[-1] == counts[-1]
    assert reading(text, cumulative=False).deaths.iloc[-1] == sum(counts)


@pytest.mark.parametrize(
    ("header", "row"),
    [("total deaths", "{iso},{n}"), ("New York deaths", "{iso},{t}")],
)
def test_a_header_that_the_numbers_contradict_is_a_question(header, row):
    assert question(f"date,{header}\n{lines(row)}").argument == "cumulative"


@pytest.mark.parametrize("gap", [None, "", "NA", "-"])
def test_a_gap_in_totals_is_bridged(gap):
    found = reading(table("total deaths", [2, gap, gap, 8, 9]))
    assert_is(found, [2, 4, 6, 8, 9], DAYS[:5])
    assert "Missing: 2 days" in said(found)


def test_a_gap_in_daily_counts_has_no_deaths():
    found = reading(table("new deaths", [2, None, None, 6, 1]))
    assert_is(found, [2, 2, 2, 8, 9], DAYS[:5])
    assert "They count as no deaths" in said(found)


def test_two_dates_are_too_few_to_make_a_rhythm():
    assert_is(reading(table("new deaths", [2, None, 5])), [2, 2, 7], DAYS[:3])


def test_a_province_that_stops_reporting_keeps_its_total():
    text = (
        "date,province,total deaths\n2020-03-20,A,5\n2020-03-21,A,6\n"
        "2020-03-21,B,1\n2020-03-22,B,3\n"
    )
    found = reading(text, "All regions")
    assert_is(found, [5, 7, 9], DAYS[:3])
    assert "Reports end early for “A”" in said(found)


@pytest.mark.parametrize("correction", ["-2", "−2", "(2)"])
def test_corrections_are_kept_and_noted(correction):
    found = reading(table("new deaths", [5, correction, 4]))
    assert_is(found, [5, 3, 7], DAYS[:3])
    assert "21 Mar 2020 (by 2)" in said(found)


def test_one_correction_does_not_make_totals_look_daily():
    counts = [*TOTAL[:9], TOTAL[8] - 30, *TOTAL[10:]]
    assert_is(reading(table("deaths", counts)), counts)


@pytest.mark.parametrize("cell", ["n", "t"])
def test_a_row_pasted_twice_counts_once(cell):
    text = "date,deaths\n" + lines(f"{{iso}},{{{cell}}}")
    found = reading(text + text.splitlines()[-1])
    assert_is(found)
    assert "repeats: 1 row" in said(found)


def test_a_row_for_each_death_is_added_up():
    text = "date,new deaths\n" + "2020-03-20,1\n" * 3 + "2020-03-21,1\n"
    assert_is(reading(text), [3, 4], DAYS[:2])


def test_two_bulletins_on_one_day():
    text = (
        "date,total deaths\n2020-03-20 09:00,1\n2020-03-20 18:00,3\n2020-03-21 09:00,4"
    )
    assert_is(reading(text), [3, 4], DAYS[:2])


def test_a_count_without_a_date_is_noted():
    assert "1 row, from row 18" in said(reading(CLEAN + "Total,5\n"))
