"""The lesson's predictions. Answers come from the model, not from this text."""

from dataclasses import replace
from itertools import count

from epicourse._published.bcg2020 import HOSPITAL_LIMIT, SCENARIOS, peak, solved
from epicourse.views._phrases import percent
from epicourse.views.lockdowns._country import BASELINE, COUNTRY, days_lost, for_months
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


def predict_days_lost() -> Prediction:
    before, after = solved("inaction"), solved("baseline")
    return Prediction.choice(
        f"Inaction costs {days_lost(before):.0f} days per worker, all to illness. The "
        f"baseline cuts the peak of infection from {percent(peak(before))} to "
        f"{percent(peak(after))}. How many days per worker does it cost in all?",
        {
            "About 4": "The peak falls to about a third, so it seems that the sick "
            "days should too. But a lower wave is also a longer one.",
            "About 10": "The lockdown idles nobody, but "
            f"{percent(after.summary()['ever_infected'])} still catch the disease, and "
            "are off sick for just as long.",
            "About 25": "Surely so long a lockdown costs something. But every worker "
            "whom it sends home can work there.",
            "About 80": "That adds eight months of those at home to the sick days. But "
            "they are still working.",
        },
        answer=f"About {days_lost(after):.0f}",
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
