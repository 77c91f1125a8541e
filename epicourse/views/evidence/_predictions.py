"""The lesson's predictions. Their numbers come from the data, not from this text."""

import numpy as np

from epicourse.evidence import _files as files
from epicourse.evidence import _orders as orders
from epicourse.evidence import _school as flu
from epicourse.evidence._made_up import simulated_deaths
from epicourse.views._phrases import signed
from epicourse.views.evidence import _made_up as made_up
from epicourse.views.evidence._data import with_data
from epicourse.widgets import Prediction


def predict_lag() -> Prediction:
    peak = made_up.daily(simulated_deaths(made_up.true_r())).argmax()
    return Prediction.number(
        f"R is {made_up.BEFORE}, until an order cuts it to {made_up.AFTER} overnight. "
        "New cases fall that very day. For how many more days do daily deaths rise?",
        answer=int(peak) - made_up.ORDER_DAY,
        within=2,
        limits=(0, 100),
        unit="days",
        explanation="Deaths rise for as long as more people are falling ill than are "
        "leaving their beds. A governor who judged the order after a week would think "
        "that it had failed.",
        too_low="The order works at once. But the next fortnight's dead were mostly "
        "infected before it.",
        too_high="Death comes 15 days after infection, on average. But some deaths "
        "come much sooner, so the fall in cases begins to tell before then.",
    )


def predict_noise() -> Prediction:
    miss = made_up.typical_error(0.05, "None")
    choices = {
        "About 0.05": "Errors of 5% going in sound like errors of 5% coming out. But "
        "we take a difference of a difference, and each leaves the errors standing "
        "while it cancels most of the signal.",
        "About 0.25": "Five days of infection do multiply the error by five. But there "
        "is a factor of ten as well, from the days in bed.",
        "More than 0.5": f"On most days it misses by {miss:.1f} or more, when the "
        f"whole effect of the order is {made_up.BEFORE - made_up.AFTER:.1f}.",
    }
    return Prediction.choice(
        "Each day's count of deaths is off by about 5%, at random. R is near 1. By how "
        "much does our estimate of it typically miss?",
        choices,
        answer=list(choices)[int(np.digitize(miss, (0.15, 0.5)))],
    )


def predict_slope() -> Prediction:
    slope = np.median(made_up.slopes()[1])
    choices = {
        "Near −3": "That is the true effect. But the line also picks up the reason why "
        "some states stay home more, which is that their R was high.",
        "Negative, but smaller": "Fear does pull the slope towards zero. Nothing makes "
        "it stop there.",
        "Positive": f"In a typical such country it is {signed(slope)}. Staying home "
        "seems to spread the virus, as umbrellas seem to bring rain.",
    }
    return Prediction.choice(
        "Plot each state's R against its time at home, and fit a straight line. What "
        "is its slope?",
        choices,
        answer=list(choices)[int(np.digitize(slope, (-2.5, 0)))],
    )


@with_data
def predict_boys() -> Prediction:
    return Prediction.number(
        f"The best curve follows the counts closely. Of the {flu.BOYS} boys, "
        f"{flu.FELL_ILL} fell ill. How many does the fitted model say caught it?",
        answer=round(flu.ever_ill(*flu.best_fit()), -1),
        within=40,
        limits=(0, flu.BOYS),
        unit="boys",
        explanation="Nearly all of them. The fit was never told the total, and the "
        "counts in bed do not settle it.",
        too_low="A model that gets each day right seems bound to get the total right. "
        "But the counts cannot tell a boy's second day in bed from a new boy's first.",
        too_high="Even a fierce epidemic misses a few.",
    )


@with_data
def predict_orders_share() -> Prediction:
    rise = files.mobility("residential")[files.NATION].max()
    return Prediction.number(
        f"Time at home rose by {rise:.0f} points in the spring. Compare a state under "
        "an order with itself and with others in the same month. How many points does "
        "the order add?",
        answer=orders.first_stage(orders.OURS).slope,
        within=2,
        limits=(0, 20),
        unit="points",
        explanation="About a tenth of the rise. Most of it happened in every state, "
        "order or no order: this is lesson 4's private care, with closed schools and "
        "shops.",
        too_low="People had gone home already, but the orders did add something.",
        too_high="The orders and the rise came in the same weeks. But time at home "
        "rose nearly as much where there was no order.",
    )
