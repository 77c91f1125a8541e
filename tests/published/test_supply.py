"""Economy against a separate implementation of both papers. Falls are percentages."""

from dataclasses import replace

import pytest

from epicourse import Economy, GroupSIR, NoSolution
from epicourse._published import bcg2020, bcg2020_economy, bcg2022, bcg2022_economy
from epicourse._published._falls import fall, mean_fall, worst_quarter

PAPER, ONE_SECTOR = Economy(), Economy(core_share=0)
ARTICLE = Economy.published()
QUARTER, NINE, SIX, WAIT = (
    mean_fall(*span).of for span in ((2, 4), (1, 9), (1, 6), (1, 18))
)


def consumption(path):
    return 1 - path.consumption.min()


def two_years(path):
    return 1 - path.consumption[:24].mean()


def core(path):
    return 1 - path.core_output.min()


def second_fall(path):
    return 1 - path.output[3:].min()


def month_36(path):
    return 1 - path.output[35]


# The economy, the epidemic, the measure, and its exact and linearised values.
WORKING_PAPER = [
    (ONE_SECTOR, "inaction", fall, 20.46, 20.47),
    (ONE_SECTOR, "inaction", QUARTER, 12.32, 12.33),
    (ONE_SECTOR, "inaction", consumption, 0.68, None),
    (ONE_SECTOR, "inaction", SIX, 6.71, None),
    (PAPER, "inaction", fall, 31.64, 29.80),
    (PAPER, "inaction", QUARTER, 18.64, 17.89),
    (PAPER, "inaction", SIX, 10.01, None),
    (PAPER, "inaction", core, 40.90, None),
    (PAPER, "inaction", consumption, 11.63, 9.46),
    (PAPER, "inaction", two_years, 2.05, 1.80),
    (PAPER, "inaction", lambda path: 1 - path.investment[0], -10.81, None),
    (Economy(minimum_scale=0.6), "inaction", fall, 38.91, 34.45),
    (Economy(minimum_scale=5 / 6), "inaction", fall, None, 67.03),
    (PAPER, "baseline", fall, 13.68, 13.24),
    (PAPER, "baseline", core, 19.27, None),
    (PAPER, "stricter", two_years, 1.72, 1.70),
    (PAPER, "gone_wrong", fall, 50.12, 50.27),
    (PAPER, "gone_wrong", second_fall, 27.31, 26.13),
    (PAPER, "vaccine", WAIT, 21.59, 21.84),
    (PAPER, "weaker_tighter", WAIT, 35.97, 36.45),
    (PAPER, "weaker_tighter", fall, 37.64, None),
    (PAPER, "non_workers", WAIT, 5.13, None),
    (PAPER, "less_contagious", WAIT, 0.03, None),
    (PAPER, "milder", WAIT, 12.62, None),
    (PAPER, "testing", WAIT, 11.20, None),
]
THE_ARTICLE = [
    ("inaction", fall, 21.31),
    ("inaction", consumption, 18.15),
    ("inaction", worst_quarter, 10.13),
    ("inaction", month_36, 1.72),
    ("inaction, linearised", fall, 20.04),
    ("inaction, linearised", consumption, 19.27),
    ("inaction, linearised", worst_quarter, 9.65),
    ("baseline", worst_quarter, 3.35),
    ("baseline, linearised", worst_quarter, 3.31),
    ("vaccine", worst_quarter, 0.94),
    ("weaker_tighter", NINE, 10.27),
    ("weaker_tighter, linearised", NINE, 10.30),
    ("weaker_tighter, rescaled", NINE, 9.25),
    ("variant_tighter, linearised", NINE, 56.20),
    ("variant_tighter, linearised, rescaled", NINE, 50.81),
    ("spring", QUARTER, 9.27),
    ("spring, one sector", QUARTER, 7.06),
    ("spring, rescaled", QUARTER, 8.27),
    ("spring, one sector, rescaled", QUARTER, 6.30),
]


def close_to(percent):
    return pytest.approx(percent / 100, abs=0.0002)


@pytest.mark.parametrize(
    ("model", "epidemic", "measure", "exact", "straight"), WORKING_PAPER
)
def test_the_working_paper(model, epidemic, measure, exact, straight):
    labour = bcg2020.solved(epidemic).labour
    for linearised, expected in ((False, exact), (True, straight)):
        if expected is not None:
            assert measure(model.solve(labour, linearised=linearised)) == close_to(
                expected
            )


@pytest.mark.parametrize(("scenario", "measure", "expected"), THE_ARTICLE)
def test_the_article(scenario, measure, expected):
    assert measure(bcg2022_economy.solved(scenario)) == close_to(expected)


def test_the_months_at_the_floor():
    paths = [
        *map(bcg2020_economy.solved, ("inaction", "baseline", "gone_wrong")),
        bcg2022_economy.solved("variant_tighter, linearised"),
    ]
    months = [list(path.time[path.at_floor]) for path in paths]
    assert months == [[3], [], [1, 2, 3, 7], list(range(6, 14))]


def test_the_gap_between_one_sector_and_two_fades_with_the_disease():
    labour = GroupSIR(contact_rate=0.075).solve().labour
    assert SIX(ONE_SECTOR.solve(labour)) == close_to(0.31)
    assert SIX(PAPER.solve(labour)) == close_to(0.44)


def test_deaths_leave_output_lower_per_head():
    per_head = bcg2022_economy.solved("inaction").output[35] / (
        1 - bcg2022.solved("inaction").dead[-1]
    )
    assert 1 - per_head == close_to(0.98)


def test_the_variant_needs_notice_or_a_weaker_habit():
    labour = bcg2022_economy.labour("variant_tighter")
    with pytest.raises(NoSolution, match="keep up their habit"):
        ARTICLE.solve(labour)
    warned = ARTICLE.solve(labour, notice=1)
    assert (fall(warned), 1 - warned.investment.min()) == (
        close_to(57.66),
        close_to(92.61),
    )
    assert not warned.at_floor.any()
    assert fall(replace(ARTICLE, habit=0.3).solve(labour)) == close_to(57.47)
