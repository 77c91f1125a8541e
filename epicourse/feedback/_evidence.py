"""Checks for the exercises of lesson 9. None of them needs the public files."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from epicourse.evidence._made_up import simulated_deaths
from epicourse.evidence._regression import ratio
from epicourse.evidence._reproduction import FATALITY, reproduction_number
from epicourse.feedback._answers import SEQUENCES, Case, Choice, Function, Number, Plan
from epicourse.feedback._exercise import Exercise, Slip

_ORDER = np.array([1, 1, 1, 1, 0, 0, 0, 0])
_HOME = np.array([19, 11, 16, 14, 7, 15, 12, 10])
_R = np.array([4, -15, -6, -7, -6, 14, 5, 3])
_PEOPLE, _TRUE_R, _DAYS = 50_000_000, 1.1, 130
_LOWEST_FATALITY, _DAYS_FOOLED = 0.005, 14
_WINTER_R, _CUT, _AUTUMN_DAYS, _WINTER_DAYS = 1.2, 0.056, 110, 120


def _growth_cases() -> list[Case]:
    def effective(growth: float) -> float:
        days = pd.date_range("2020-01-01", periods=20)
        deaths = pd.Series(np.cumsum(100 * (1 + growth) ** np.arange(20.0)), days)
        table = reproduction_number(deaths, 1e9, smoothing=0, window=1)
        return float(table.effective.iloc[0])

    inputs = (
        (0.1, 0.001, 0.01),
        (0.0, 0.002, 0.005),
        (-0.04, 0.02, 0.1),
        (0.03, 0.0004, 0.008),
        (0.07, 0.003, 0.009),
        (-0.02, 0.001, 0.006),
    )
    return [((g, dead, f), effective(g) / (1 - dead / f)) for g, dead, f in inputs]


def _gap(values: np.ndarray) -> float:
    return float(values[_ORDER == 1].mean() - values[_ORDER == 0].mean())


def _mask_cases() -> list[Case]:
    """Forward from a true effect, which the student's function must find again."""
    truths = (
        (-3.0, 5.0, 10.0),
        (-1.0, 2.0, 4.0),
        (-2.5, 1.8, 0.0),
        (0.0, 4.0, 6.0),
        (-1.7, 3.0, 2.5),
        (-4.2, 2.6, 7.0),
    )
    return [
        ((effect * home - masks, home, masks), effect) for effect, home, masks in truths
    ]


@dataclass(frozen=True)
class _Illusion:
    fatality: np.ndarray
    days_below_one: int


def _illusion(fatality: Sequence[float]) -> _Illusion:
    deaths = simulated_deaths([_TRUE_R] * _DAYS, _PEOPLE, fatality=fatality)
    illusion = _Illusion(np.asarray(fatality, float), 0)
    if _out_of_range(illusion):  # too few may die for any estimate
        return illusion
    below = int((reproduction_number(deaths, _PEOPLE).basic < 1).sum())
    return replace(illusion, days_below_one=below)


def _illusion_shortfall(illusion: _Illusion) -> str:
    if illusion.days_below_one >= _DAYS_FOOLED:
        return ""
    return (
        f"The estimate is below 1 on {illusion.days_below_one} days, and you need "
        f"{_DAYS_FOOLED}. Try a fall that is larger, or that takes a few weeks."
    )


def _out_of_range(illusion: _Illusion) -> bool:
    lowest, highest = illusion.fatality.min(), illusion.fatality.max()
    return bool(lowest < _LOWEST_FATALITY - 1e-9 or highest > FATALITY + 1e-9)


def _winter(cut: float) -> pd.Series:
    path = [_WINTER_R] * _AUTUMN_DAYS + [_WINTER_R * (1 - cut)] * _WINTER_DAYS
    deaths = simulated_deaths(path, 5_000_000)
    return deaths - deaths.iloc[_AUTUMN_DAYS - 1]


def _deaths_avoided(cut: float = _CUT) -> float:
    return float(1 - _winter(cut).iloc[-1] / _winter(0).iloc[-1])


EXERCISES = {
    "instrument": Exercise(
        "Pick an instrument",
        Choice(
            "C",
            {
                "A": "It is strong, since deaths frighten people. But states with many "
                "deaths are risky ones, so it is far from random.",
                "B": "Rain is nearly random. But it also moves the meetings that "
                "remain indoors, so it reaches R by a second channel.",
                "D": "It is random, and could hardly act in any other way. But you "
                "would be dividing by a first stage of almost nothing.",
            },
        ),
        [
            "Part 3 breaks an instrument in three ways. Three of these have one each.",
            "Ask of each: is it strong, is it as good as random, and can it reach R "
            "other than through time at home?",
        ],
        "It is strong, it is random, and it is hard to see how else it could move R.",
    ),
    "envelope": Exercise(
        "R on the back of an envelope",
        Function(
            ("growth", "dead", "fatality"),
            _growth_cases,
            0.005,
            [
                Slip(
                    lambda: lambda growth, dead, fatality: 1 + 5 * growth,
                    "That is the effective number. Divide it by the share susceptible.",
                ),
                Slip(
                    lambda: lambda g, dead, fatality: (1 + 5 * g) / (1 - dead),
                    "The dead are not the only ones who have had it. How many cases "
                    "stand behind each death?",
                ),
                Slip(
                    lambda: lambda g, dead, f: (1 + 5 * np.log(1 + g)) / (1 - dead / f),
                    "That is right in continuous time. This model moves a day at a "
                    "time, so use the growth as it is given.",
                ),
                Slip(
                    lambda: lambda g, dead, f: (1 + 15 * g) / (1 - dead / f),
                    "Days in bed delay a death, but infect nobody. Only the 5 "
                    "infectious days count.",
                ),
                Slip(
                    lambda: lambda g, dead, f: (1 + 5 * g) * (1 - dead / f),
                    "The effective number is R times S, so you must divide by S.",
                ),
            ],
        ),
        [
            "If deaths grow steadily, how fast do the beds grow? And the infectious?",
            "All three grow at the same rate, so R × S = 1 + 5 × growth.",
            "Begin with: S = 1 - dead / fatality",
        ],
        "That agrees with the full method whenever growth is steady.",
    ),
    "towns": Exercise(
        "Eight towns",
        Number(
            lambda: float(ratio(_R, _HOME, _ORDER)),
            0.05,
            [
                Slip(
                    lambda: float(ratio(_R, _HOME, _HOME)),
                    "That is the least squares slope, which ignores the lottery and so "
                    "picks up each town's risk.",
                ),
                Slip(
                    lambda: _gap(_R),
                    "That is the effect of an order. How many points at home did an "
                    "order add?",
                ),
                Slip(
                    lambda: _gap(_HOME) / _gap(_R),
                    "Your ratio is upside down. You want R for each point at home.",
                ),
                Slip(
                    lambda: -_gap(_R) / _gap(_HOME),
                    "The size is right. Does a point at home raise R, or lower it?",
                ),
            ],
        ),
        [
            "Treat the towns as two groups, and forget the differences within each.",
            "Divide the gap between the groups' mean R by the gap between their mean "
            "time at home.",
            "The first four values of a list are home[:4], and the rest are home[4:].",
        ],
        "Within each group the dots slope upward, and the lottery sees past that.",
    ),
    "masks": Exercise(
        "Mend a broken instrument",
        Function(
            ("gap_r", "gap_home", "masks"),
            _mask_cases,
            0.01,
            [
                Slip(
                    lambda: lambda r, home, masks: r / home,
                    "That still gives staying home the credit for the masks.",
                ),
                Slip(
                    lambda: lambda r, home, masks: (r - masks) / home,
                    "That counts the masks twice. Without them the gap in R would have "
                    "been less negative.",
                ),
                Slip(
                    lambda: lambda r, home, masks: r / home + masks,
                    "Masks come once with each order, and not with each point at home. "
                    "Take them out before you divide.",
                ),
            ],
        ),
        [
            "What would the gap in R have been, had the orders come without masks?",
            "gap_r = effect × gap_home − masks. Solve for the effect.",
        ],
        "Now you can say how large a side effect would have to be to matter.",
    ),
    "false_victory": Exercise(
        "A victory that never happened",
        Plan(
            SEQUENCES,
            "[0.01] * 60 + [0.009] * 70",
            _illusion,
            _illusion_shortfall,
            [
                Slip(
                    lambda: [0.01] * 60 + [0.001] * 70,
                    f"Keep every day's fatality between {_LOWEST_FATALITY} and "
                    f"{FATALITY}.",
                    _out_of_range,
                    rule=True,
                ),
                Slip(
                    lambda: [0.005] * _DAYS,
                    "A fatality that is wrong by the same factor every day does no "
                    "harm, as the lesson showed. What does the method really use?",
                    lambda illusion: bool(np.ptp(illusion.fatality) == 0),
                ),
            ],
        ),
        [
            "The method reads R from the growth of deaths. Cases grow by 2% a day. "
            "What would make deaths shrink all the same?",
            "Let fatality fall by more than 2% a day, for as long as you can.",
            "np.geomspace(0.01, 0.005, 20) gives 20 days of steady decline.",
        ],
        "Cases rose every day, and the estimate says that the wave had turned.",
    ),
    "advice": Exercise(
        "Advise the governor",
        Number(
            _deaths_avoided,
            0.01,
            [
                Slip(
                    lambda: _CUT,
                    "That is the cut in R. It applies afresh to each generation of "
                    "cases, so it compounds.",
                ),
                Slip(
                    lambda: _deaths_avoided(_CUT / _WINTER_R),
                    "That takes 0.056 off R. The order takes off 5.6% of it.",
                ),
                Slip(
                    lambda: 1 - _deaths_avoided(),
                    "That is the share of deaths that remain. Give the share avoided.",
                ),
            ],
        ),
        [
            "Run the winter twice, with the order and without it.",
            "With the order, R is 1.2 × (1 − 0.056).",
        ],
        "A small cut in R is a far larger cut in deaths, if a vaccine ends the story.",
    ),
}
