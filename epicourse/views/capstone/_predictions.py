"""The lesson's predictions. Their answers come from the models, not from this text."""

from epicourse.comparison import MODELS
from epicourse.views.capstone._runs import DISEASE, PLANS, effects, forecasts
from epicourse.views.capstone._scores import regret_table, worst_regrets
from epicourse.widgets import Prediction


def predict_deadliest() -> Prediction:
    ever = {name: run.deaths / DISEASE.fatality for name, run in forecasts().items()}
    choices = {
        "Supply": "Nobody in it takes any care, so it sounds like the worst case. It "
        f"is lesson 1's epidemic, and infects {ever['Supply']:.0%}. One model does "
        "worse.",
        "Contacts": "Its busiest people speed up the start, and we matched that. They "
        "are also the first to become immune, which ends the wave sooner.",
        "Firms": f"It infects {ever['Firms']:.0%}. The ill stay in bed, and everyone "
        "else fills the day with as many meetings as before. More of those are then "
        "with the infectious.",
        "A tie": "R₀ fixes how an epidemic starts. How it ends depends on what people "
        "do on the way.",
    }
    return Prediction.choice(
        "All five models now have the same disease, and there is no policy. In which "
        "do the most people catch it?",
        choices,
        answer=max(ever, key=ever.__getitem__),
    )


def predict_least_saved() -> Prediction:
    averted = effects(PLANS["Strict"])[0]
    least = min(averted, key=averted.__getitem__)
    return Prediction.number(
        "From day 30 until the vaccine, 30% of people stay at home. In the Supply "
        f"model this averts {averted['Supply']:.0%} of the deaths. What share does it "
        "avert in the least hopeful of the five?",
        answer=100 * averted[least],
        within=10,
        limits=(0, 100),
        unit="%",
        explanation=f"That is the {least} model. Its people obey the order just as "
        "well, and yet most of the wave goes ahead.",
        too_low="Some meetings do stop, in every model.",
        too_high="With the same disease and the same order, a modest spread seems "
        "likely. The trouble is that 30% at home only just stops this disease, so a "
        "little less effect lets a whole wave through.",
    )


def predict_why_free() -> Prediction:
    def cost(assumption: str) -> float:
        return effects(PLANS["Mild"], **{assumption: False})[1]["Supply"]

    choices = {
        "bottleneck": (
            "The bottleneck",
            "It makes a wave of illness dearer, so it enlarges the gain. Without it "
            f"the order still gains {-cost('bottleneck'):.1f} days.",
        ),
        "sick_leave": (
            "Sick leave",
            "It is the source of the gain, so this is half right. Without it the order "
            "gains nothing, and loses nothing either.",
        ),
        "telework": (
            "Telework",
            f"Without it the order costs Supply {cost('telework'):.0f} days. It was "
            "free only because everyone whom it sent home could work there.",
        ),
    }
    return Prediction.choice(
        "In the Supply model, the Mild plan raises output. Which assumption would you "
        "have to switch off to make it costly?",
        dict(choices.values()),
        answer=choices[max(choices, key=cost)][0],
    )


def predict_safest() -> Prediction:
    table, worst = regret_table(), worst_regrets()

    def risk(plan: str) -> str:
        model = max(MODELS, key=table[plan].__getitem__)
        return f"If {model} is true, you regret it by {worst[plan]:.0f} days."

    choices = {
        "Late pause": "It is short and well timed, but the wave mostly goes ahead. "
        f"{risk('Late pause')}",
        "Mild": "It looks like the compromise, and two models say that it is free. "
        f"{risk('Mild')}",
        "Strict": f"{risk('Strict')} Every other plan can go worse than that.",
        "Severe": "It saves the most lives everywhere, at a steep price for the last "
        f"few. {risk('Severe')}",
    }
    return Prediction.choice(
        "You must pick one plan, and then learn which model was true. Which plan has "
        "the smallest worst regret?",
        choices,
        answer=min(worst, key=worst.__getitem__),
    )
