"""The lesson's predictions. Their numbers come from the model, not from this text."""

from epicourse._published.ert2020 import solved
from epicourse.views.containment._country import best
from epicourse.widgets import Prediction


def predict_hardest_week() -> Prediction:
    run, wave = best(), solved("april").infected.argmax()
    return Prediction.number(
        f"With no policy, infections peak in week {wave}. A planner may set a "
        "different rate for every week, to make people as well off as possible. In "
        "which week is the rate highest?",
        answer=int(run.containment.argmax()),
        within=6,
        limits=(0, 250),
        unit="week",
        explanation=f"The rate starts at only {run.containment[0]:.0%} and climbs to "
        f"{run.containment.max():.0%} a little after the peak of infection.",
        too_low="Stopping a fire while it is small is good sense, if it stays out. "
        "Here it comes back, and an early lockdown taxes everyone to stop very few "
        "cases.",
        too_high="Late cases do the most harm each, since they are all overshoot. But "
        "by then there are few of them to stop.",
    )


def predict_hospitals() -> Prediction:
    calm, full = solved("best_april"), solved("best_april_hospitals")
    rise = solved("april_hospitals").dead[-1] / solved("april").dead[-1] - 1
    return Prediction.number(
        f"With no policy, full hospitals raise deaths by {rise:.0%}. If the planner "
        "follows the best policy in both worlds, by what percentage do they raise "
        "deaths?",
        answer=100 * (full.dead[-1] / calm.dead[-1] - 1),
        within=7,
        limits=(0, 200),
        unit="%",
        explanation="The planner raises the top rate from "
        f"{calm.containment.max():.0%} to {full.containment.max():.0%}. A lower wave "
        "both crowds hospitals less and overshoots less, so the price is paid in "
        "output.",
        too_low="A planner can avoid crowding. But the last of it is not worth "
        "avoiding.",
        too_high="The hospitals are no bigger under the planner. But crowding grows "
        "with the square of the number ill, so a wave half as high brings a quarter as "
        "much.",
    )


def predict_cure() -> Prediction:
    return Prediction.choice(
        "Each week brings a 1 in 52 chance of a perfect cure. In the paper, people "
        "count on it only if it comes during their own illness. How does the best "
        "policy change?",
        {
            "Much stricter at first": "Holding out for a cure sounds wise, and it can "
            "be. But on this assumption a later illness is no likelier to be cured "
            "than one today, so delay earns nothing.",
            "Hardly at all": "An illness lasts under three weeks, so a cure seldom "
            "comes in time. Infection costs a little less, and the rate is a little "
            "lower.",
            "Much looser": "A cure would make infection harmless. But only if it came "
            "during your own few weeks of illness.",
        },
        answer="Hardly at all",
    )


def predict_vaccine() -> Prediction:
    hoping = solved("best_april_vaccine")
    return Prediction.number(
        "Now the 1 in 52 chance is of a vaccine. With nothing to hope for, the planner "
        f"opened at {best().containment[0]:.0%}. What is the opening rate now?",
        answer=100 * hoping.containment[0],
        within=12,
        limits=(0, 500),
        unit="%",
        explanation="Each week of delay is now another chance that the wave never "
        "comes, so the cases stopped at the start are the most valuable of all.",
        too_low="In week 0 hardly anyone is ill, so there seems little to stop. But "
        "slowing those few postpones the whole wave.",
        too_high="Why not shut everything until it comes? It may take years, and the "
        "cost of containment rises faster than the rate.",
    )


def predict_all_three() -> Prediction:
    full, hoping, together = (
        solved(f"best_april_{key}").containment
        for key in ("hospitals", "vaccine", "all")
    )
    return Prediction.number(
        f"The top rate was {full.max():.0%} with full hospitals, and "
        f"{hoping.max():.0%} with hope of a vaccine. What is it when hospitals can "
        "fill and both discoveries are possible?",
        answer=100 * together.max(),
        within=12,
        limits=(0, 500),
        unit="%",
        explanation=f"It opens at {together[0]:.0%} to buy time, and climbs until week "
        f"{together.argmax()} to protect the hospitals.",
        too_low="Hope removed the hump before. But if the wave does come, the "
        "hospitals need protecting.",
        too_high="Each is a reason for more containment, so they seem to add up. But "
        "in the paper's equations, hope makes the planner shy of any late tax.",
    )
