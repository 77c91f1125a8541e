"""The lesson's predictions. Answers come from the model, not from this text."""

from dataclasses import replace

from epicourse.views._phrases import percent
from epicourse.views.sir._town import (
    LOCKDOWN_DAYS,
    TOWN,
    ever_infected,
    pause,
    threshold,
)
from epicourse.widgets import Prediction


def predict_who_escapes() -> Prediction:
    summary = TOWN.solve().summary()
    turn = threshold(TOWN.r0)
    return Prediction.number(
        "Nobody takes any precautions. Of every 100 residents, how many never catch "
        "it?",
        answer=100 * summary["never_infected"],
        within=4,
        limits=(0, 100),
        unit="people",
        explanation=f"The epidemic does turn when {percent(turn)} have caught it. But "
        f"on that day {percent(summary['peak_infected'])} of the town is infectious, "
        "and they are not done.",
        too_low="A disease that spreads so fast seems sure to reach everyone. But as "
        "susceptible people grow rare, chains of infection die out before they find "
        "the last of them.",
        too_high=f"The threshold is {percent(turn)}, so it is natural to think the "
        f"other {percent(1 - turn)} are safe. The threshold is where infections stop "
        "rising, which is not where they stop.",
    )


def predict_longer_illness() -> Prediction:
    slow = replace(TOWN, infectious_days=2 * TOWN.infectious_days)
    before, after = TOWN.solve().summary(), slow.solve().summary()
    return Prediction.choice(
        f"Another disease has the same R₀ of {TOWN.r0:g}, but a case is infectious for "
        f"{slow.infectious_days:g} days instead of {TOWN.infectious_days:g}. On its "
        "worst day, how much of the town is infected, compared with ours?",
        {
            "About twice as much": "Each case does lie ill for twice as long. But with "
            "R₀ unchanged, it also passes the disease on at half the daily rate.",
            "The same": f"Both peak at {after['peak_infected']:.1%}. Every flow is "
            "halved, so this is the same film at half speed: the peak comes on day "
            f"{after['peak_day']} instead of day {before['peak_day']}.",
            "About half as much": "New cases a day do halve, and a slower epidemic "
            "sounds flatter. But each case stays in the count for twice as long.",
        },
        answer="The same",
    )


def predict_best_plan() -> Prediction:
    plans = {
        "Everyone, from day 30": pause(1, 30),
        "30%, from day 30": pause(0.3, 30),
        "Everyone, from day 55": pause(1, 55),
        "30%, from day 55": pause(0.3, 55),
        "Everyone, from day 80": pause(1, 80),
    }
    reasons = [
        "Early and hard stops the spread in its tracks. But the town reopens as "
        "susceptible as it was, and the same wave comes later.",
        "Starting early feels prudent. But most of the sixty days are spent while "
        "there are few cases to prevent.",
        "The date is good, and stricter seems bound to be better. But it stops the "
        "town short of the threshold, with a second wave still to come.",
        "The best plan covers the weeks in which the town crosses the threshold, so it "
        "crosses with fewer people infectious.",
        "Waiting is right, up to a point. By day 80 the peak has passed and most of "
        "the overshoot has happened.",
    ]
    sizes = {name: ever_infected(plan) for name, plan in plans.items()}
    return Prediction.choice(
        f"Each plan keeps people at home for {LOCKDOWN_DAYS} days. Which leaves the "
        "fewest ever infected?",
        {
            name: f"{reason} In the end {percent(size)} catch it."
            for (name, size), reason in zip(sizes.items(), reasons, strict=True)
        },
        answer=min(sizes, key=sizes.__getitem__),
    )


def predict_strictness() -> Prediction:
    start_day = 50
    sizes = {
        share: ever_infected(pause(share / 100, start_day)) for share in range(101)
    }
    best = min(sizes, key=sizes.__getitem__)
    return Prediction.number(
        f"The council fixes the dates: {LOCKDOWN_DAYS} days from day {start_day}. Cost "
        "is no object. What share should stay at home to leave the fewest ever "
        "infected?",
        answer=best,
        within=8,
        limits=(0, 100),
        unit="%",
        explanation=f"With {best}% at home, {percent(sizes[best])} catch it. With "
        f"everyone at home, {percent(sizes[100])} do: the first wave stops so soon "
        "that a second one has plenty to burn.",
        too_low="If early and strict backfires, gentler may seem always safer. But too "
        "gentle a lockdown barely dents the first wave, which then overshoots.",
        too_high="While the lockdown lasts, stricter always means fewer cases. But it "
        "ends, and each case it prevented is one more person still susceptible.",
    )
