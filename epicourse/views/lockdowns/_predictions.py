"""The lesson's predictions. Answers come from the model, not from this text."""

from dataclasses import replace
from itertools import count

from epicourse._published.bcg2020 import HOSPITAL_LIMIT, SCENARIOS, peak, solved
from epicourse.views._phrases import percent
from epicourse.views.lockdowns._country import BASELINE, COUNTRY, for_months
from epicourse.widgets import Prediction


def predict_spillover() -> Prediction:
    _, other, non_workers = BASELINE.shares
    run = COUNTRY.solve(for_months((0, other, non_workers)))
    core, others, _ = run.group_infected.max(axis=0) / COUNTRY.sizes
    return Prediction.number(
        f"With no lockdown, {percent(peak(solved('inaction')))} of core workers are "
        f"infected at the peak. Now keep {other:.0%} of other workers and "
        f"{non_workers:.0%} of non-workers at home for {BASELINE.months} months, and "
        "not one core worker. What share of core workers is infected at their peak?",
        answer=100 * core,
        within=4,
        limits=(0, 100),
        unit="%",
        explanation=f"That is not far above the {percent(others)} among other workers. "
        "Core workers go out as much as ever, but there is less infection out there.",
        too_low="So many people at home sounds like enough to stop an epidemic. With "
        "an R₀ of 4 it is only enough to slow one.",
        too_high="Core workers have changed nothing, so it seems that little should "
        "change for them. But your risk depends on how many of the people you might "
        "meet are infectious, and that is up to everyone else.",
    )


def predict_worst_month() -> Prediction:
    before, after = (
        1 - solved(key).summary()["lowest_labour"] for key in ("inaction", "baseline")
    )
    return Prediction.choice(
        f"With no lockdown, illness takes {percent(before)} of all labour in the worst "
        "month. Under the baseline almost a third of the population stays at home for "
        f"{BASELINE.months} months. How much labour is lost in its worst month?",
        {
            "About 40%": "It is natural to add the people at home to the people who "
            "are ill. But every worker sent home here can work there.",
            "About 30%": "That is the share at home. But they are still working, or "
            "were never in the labour force.",
            "About 20%": "Most people still catch it, so illness might seem to cost "
            "the same. In total it nearly does, but the sick days no longer all fall "
            "in the same month.",
            "Under 10%": f"The worst month loses {percent(after)}, all of it to "
            "illness. The lockdown idles nobody, and it spreads the sick days out.",
        },
        answer="Under 10%",
    )


def predict_leaky_lockdown() -> Prediction:
    effectiveness = SCENARIOS["weaker"].effectiveness
    return Prediction.number(
        f"The hard lockdown holds the peak to {peak(solved('vaccine')):.1%}. Suppose "
        f"that people at home give up only {effectiveness:.0%} of their meetings, not "
        "all of them. How high is the peak now?",
        answer=100 * peak(solved("weaker")),
        within=2,
        limits=(0, 100),
        unit="%",
        explanation="The lockdown was holding the reproduction number only just above "
        "1. The peak depends on the gap between that number and 1, and a small leak "
        "multiplies the gap.",
        too_low="A fifth less effective sounds like a peak about a fifth higher. But "
        "epidemics do not respond in proportion, least of all near the threshold.",
        too_high="Once a lockdown leaks it is tempting to write it off. But it still "
        "removes more than half of all transmission.",
    )


def predict_testing() -> Prediction:
    milder = SCENARIOS["milder"]
    needed = next(
        points
        for points in count(1)
        if peak(replace(milder, core_testing=points / 100).solve()) < HOSPITAL_LIMIT
    )
    return Prediction.number(
        f"The milder lockdown lets the peak reach {percent(peak(solved('milder')))}. "
        "What share of the core workers still going out must be tested each day to "
        f"bring it back under {HOSPITAL_LIMIT:.1%}?",
        answer=needed,
        within=3,
        limits=(0, 100),
        unit="%",
        explanation=f"That is a test each about every {100 / needed:.0f} days. A case "
        f"lasts {COUNTRY.infectious_days:g} days, so most are found while they still "
        "have days of spreading ahead.",
        too_low="A few tests go a long way, but random tests mostly land on healthy "
        "people. To shorten an illness much, they must come round faster than "
        "recovery.",
        too_high="One day's tests miss most cases, so it seems that nearly everyone "
        "must be tested. But the tests come every day, and a case need only be caught "
        "once.",
    )
