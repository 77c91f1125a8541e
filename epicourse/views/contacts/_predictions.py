"""The lesson's predictions. Their numbers come from the model, not from this text."""

from dataclasses import replace

from epicourse._published.bcg2022 import SCENARIOS, solved
from epicourse.views._phrases import percent
from epicourse.views.contacts._places import generations, reproduction
from epicourse.widgets import Prediction


def predict_two_groups() -> Prediction:
    *_, before, after = generations(1.4, 0.2, 0.1).sum(axis=1)
    return Prediction.choice(
        "A child causes 1.5 cases and an adult 0.3. The town is half children, so the "
        "average person causes 0.9. A hundred adults bring the disease in. What "
        "happens?",
        {
            "It dies out": "The average person causes less than one case. But the "
            "average case is not an average person.",
            "It smoulders on": "The two groups seem to balance. But they would do so "
            "only if cases stayed evenly split.",
            "It takes off": "It shrinks at first, but reaches children, and ends up "
            f"multiplying by {after / before:.1f} in each generation.",
        },
        answer="It takes off" if after > before else "It dies out",
    )


def predict_best_closure() -> Prediction:
    names = {"Schools": "school", "Workplaces": "work", "Other places": "other"}
    left = {name: reproduction(**{place: 1}) for name, place in names.items()}
    return Prediction.choice(
        f"With everything open the reproduction number is {reproduction():.2f}. You "
        "may shut one kind of place completely. Which lowers it most?",
        {
            "Schools": "School has the largest single entry. But with schools shut the "
            f"adults carry on alone, at {left['Schools']:.2f}.",
            "Workplaces": "Most people are adults. But with workplaces shut the young "
            f"carry on alone, at {left['Workplaces']:.2f}.",
            "Other places": f"It falls to {left['Other places']:.2f}. This is the only "
            "closure that slows both the young and the adults.",
        },
        answer=min(left, key=lambda name: left[name]),
    )


def predict_early_reopening() -> Prediction:
    plan, early = solved("vaccine"), replace(SCENARIOS["vaccine"], months=9).solve()
    return Prediction.number(
        f"Under the plan, {percent(plan.resolving.max())} are ill on the worst day. "
        "The cabinet decides to reopen three months early, on the day that vaccination "
        "starts. What share is ill on the worst day now?",
        answer=100 * early.resolving.max(),
        within=5,
        limits=(0, 100),
        unit="%",
        explanation="On that day nobody has been vaccinated yet. The wave takes weeks "
        "and the campaign takes months.",
        too_low="The vaccine has arrived, so the danger seems past. But it is doses "
        "that protect, at a tenth of the susceptible a month.",
        too_high="It is nearly the whole epidemic. But some are immune by now, and "
        "each week adds more.",
    )


def predict_variant() -> Prediction:
    variant, nothing = solved("variant"), solved("inaction")
    return Prediction.number(
        "Keep the whole plan, but let the disease be 70% more contagious. With no "
        f"policy at all, the original disease killed {nothing.dead[-1]:.2%}. As a "
        "percentage of that toll, how many die now?",
        answer=100 * variant.dead[-1] / nothing.dead[-1],
        within=15,
        limits=(0, 300),
        unit="%",
        explanation="The variant takes the reproduction number under the plan back to "
        f"{variant.reproduction[0]:.2f}, and the wave is over months before the "
        "vaccine.",
        too_low="The restrictions still cut contacts by as much. But what matters is "
        "how far they leave the number above 1.",
        too_high="It is a much fiercer disease. But the plan cancels almost exactly "
        "the extra fierceness.",
    )
