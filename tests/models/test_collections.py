"""Whatever holds a list of numbers, it gives the list's answer or a clear refusal."""

import array
import datetime
from collections import deque
from fractions import Fraction

import numpy as np
import pandas as pd
import pytest

from epicourse import (
    SIR,
    ContactSIRD,
    Distancing,
    Economy,
    FirmProtocols,
    GroupSIR,
    Lockdown,
    ParameterError,
    SIRMacro,
    Vaccination,
)
from epicourse.comparison import Disease, Forecast

CONTACTS, FIRMS = ContactSIRD(days=9), FirmProtocols(days=9)
NAMES = [sector.name for sector in FIRMS.sectors]
THREE, FOUR = [0.25, 0.40, 0.35], [0.1, 0.2, 0.3, 0.4]
TEN = np.linspace(0.5, 0.95, 10).tolist()


def three_sectors(shares):
    columns = dict.fromkeys(["employment_share", "contact_share"], THREE)
    table = columns | {"name": NAMES[:3], "output_share": shares}
    return [sector.output_share for sector in FirmProtocols(sectors=table).sectors]


# Each argument that takes a list: a good value, and numbers that depend on all of it.
LISTS = {
    "share": (THREE, lambda x: Lockdown(x).share),
    "sizes": (THREE, lambda x: GroupSIR(sizes=x).sizes),
    "telework_shares": (THREE, lambda x: GroupSIR(telework_shares=x).telework_shares),
    "testing": (THREE, lambda x: GroupSIR(days=9).solve(testing=x).tested),
    "contacts' sizes": (FOUR, lambda x: ContactSIRD(sizes=x).sizes),
    "contacts' telework": (
        FOUR,
        lambda x: ContactSIRD(telework_shares=x).telework_shares,
    ),
    "fatality": (FOUR, lambda x: ContactSIRD(fatality=x).fatality),
    "reproduction": (TEN, lambda x: CONTACTS.solve(reproduction=x).reproduction),
    "containment": (TEN, lambda x: SIRMacro(weeks=10).solve(x).containment),
    "coverage": (TEN, lambda x: FIRMS.solve(x).coverage),
    "telework": (TEN, lambda x: FirmProtocols(telework=x).telework),
    "a column of sectors": (THREE, three_sectors),
}
# These also take a table, in which a row is a date.
PATHS = {
    "work": (TEN, lambda x: CONTACTS.solve(work=x).reproduction),
    "school": (TEN, lambda x: CONTACTS.solve(school=x).reproduction),
    "other": (TEN, lambda x: CONTACTS.solve(other=x).reproduction),
    "labour": (TEN[::-1][:4], lambda x: Economy(settling_months=12).solve(x).output),
    "forecast": (TEN, lambda x: Forecast(infected=TEN, dead=x, output=TEN).dead),
}
ALL = LISTS | PATHS
READ = {
    "tuple": tuple,
    "deque": deque,
    "array": lambda x: array.array("d", x),
    "fractions": lambda x: [Fraction(n) for n in x],
    "numpy": np.array,
    "numpy column": lambda x: np.array(x)[:, None],
    "nothing masked": np.ma.array,
    "series": pd.Series,
    "series from 1": lambda x: pd.Series(x, range(1, len(x) + 1)),
    "series of objects": lambda x: pd.Series(x, dtype=object),
    "frame": pd.DataFrame,
    "named column": lambda x: pd.DataFrame({"Trade": x}),
    "frame that allows gaps": lambda x: pd.DataFrame(x, dtype="Float64"),
}
REFUSED = {
    "dict": lambda x: dict(enumerate(x)),
    "set": set,
    "generator": lambda x: (n for n in x),
    "text": str,
    "texts": lambda x: [str(n) for n in x],
    "bytes": lambda x: bytearray(len(x)),
    "a class": lambda x: list,
    "wide frame": lambda x: pd.DataFrame(dict.fromkeys(NAMES[:5], x)),
    "empty frame": lambda x: pd.DataFrame(),
    "cube": lambda x: np.array(x)[:, None, None],
    "masked": lambda x: np.ma.array(x, mask=np.arange(len(x)) == 1),
    "gap": lambda x: pd.Series([*x[:-1], None], dtype="Float64"),
    "spans": lambda x: np.ones(len(x), "timedelta64[ns]"),
    "dates": lambda x: pd.date_range("2020-03-01", periods=len(x)),
}


@pytest.mark.parametrize("argument", ALL)
def test_any_ordered_collection_gives_what_a_list_gives(argument):
    values, call = ALL[argument]
    holders = READ | ({"row": lambda x: pd.DataFrame([x])} if argument in LISTS else {})
    for kind, holder in holders.items():
        np.testing.assert_array_equal(call(holder(values)), call(values), kind)


@pytest.mark.parametrize("argument", ALL)
@pytest.mark.parametrize("kind", REFUSED)
def test_anything_else_is_refused_in_one_line(argument, kind):
    values, call = ALL[argument]
    with pytest.raises(ParameterError, match=r"\A.+ Try .+\.\Z"):
        call(REFUSED[kind](values))


@pytest.mark.parametrize("argument", ["share", "sizes", "reproduction", "labour"])
def test_the_advice_for_a_generator_or_dict_is_to_make_a_list(argument):
    values, call = ALL[argument]
    for kind, words in ("generator", r"inside list\("), ("dict", "list of the values"):
        with pytest.raises(ParameterError, match=words):
            call(REFUSED[kind](values))


def test_a_table_labelled_by_sector_is_read_by_name():
    shares = pd.Series(TEN, NAMES)[::-1]
    for table in (shares, shares.to_frame(), shares.to_frame().T):
        np.testing.assert_array_equal(FIRMS.solve(table).coverage, TEN)
    with pytest.raises(ParameterError, match="free of repeats"):
        FIRMS.solve(pd.Series([1, 0], ["Trade", "Trade"]))


def test_a_column_of_shares_by_group_is_not_taken_for_a_path_of_days():
    with pytest.raises(ParameterError, match=r"Try Lockdown\(\[0.15, 0.4\]\)"):
        CONTACTS.solve(work=pd.DataFrame([0.15, 0.4]))


def test_a_matrix_must_have_its_rows_and_columns_in_one_order():
    table = pd.DataFrame([[1, 2], [3, 4]], ["young", "old"], ["old", "young"])
    with pytest.raises(ParameterError, match=r"Try table\[table.index\]"):
        ContactSIRD(sizes=(0.5, 0.5), contacts={"home": table})
    model = ContactSIRD(sizes=(0.5, 0.5), contacts={"home": table[table.index]})
    assert model.contacts["home"].tolist() == [[2, 1], [4, 3]]


@pytest.mark.parametrize(
    ("call", "count"),
    [
        (lambda x: Lockdown(0.3, x), 42),
        (lambda x: Lockdown(0.3, 0, x), 42),
        (lambda x: Vaccination(x, 0.01), 42),
        (lambda x: SIR(days=x), 42),
        (lambda x: GroupSIR(infectious_days=x), 42),
        (lambda x: GroupSIR().solve(vaccine_day=x), 42),
        (lambda x: Disease(vaccine_day=x), 42),
        (lambda x: Distancing(weeks=x), 6),
    ],
)
def test_a_span_of_time_is_refused_with_its_count(call, count):
    span = np.timedelta64(42, "D")
    in_nanoseconds = span.astype("timedelta64[ns]")
    for given in (
        span,
        np.array(in_nanoseconds),
        datetime.timedelta(42),
        pd.Timedelta(span),
    ):
        with pytest.raises(ParameterError, match=f"Try {count}, for so many"):
            call(given)
    for given in (
        np.timedelta64(3, "M"),
        np.timedelta64("NaT", "D"),
        np.datetime64("2020"),
    ):
        with pytest.raises(ParameterError, match=r"Try \d+\.$"):
            call(given)
