"""The lesson's predictions. Answers come from the model, not from this text."""

from epicourse._published.ert2020 import MARCH, solved
from epicourse.views._phrases import percent
from epicourse.views._weekly import dollars
from epicourse.widgets import Prediction


def predict_recession() -> Prediction:
    plain, macro = solved("sir"), solved("macro")
    fall = 1 - macro.consumption.min()
    return Prediction.number(
        f"In plain SIR, {percent(plain.infected.max())} are infected at the peak and "
        f"consumption falls by {1 - plain.consumption.min():.0%}. Now let people "
        "choose, with no policy. By how much does consumption fall?",
        answer=100 * fall,
        within=2,
        limits=(0, 100),
        unit="%",
        explanation="The healthy far outnumber the sick, so a modest cut by each of "
        "them outweighs all the work lost to illness.",
        too_low="Precaution means fewer people ill, so it seems to protect "
        "output. But here the only way to be careful is to shop and work less.",
        too_high="A deadly disease seems reason to stay in altogether. But the first "
        "outings given up are the ones least missed, and each further one hurts more.",
    )


def predict_social_cost() -> Prediction:
    run = solved("macro")
    week = run.infected.argmax()
    ratio = run.social_cost[week] / run.private_cost[week]
    return Prediction.choice(
        "At the peak each case causes one more, which causes one more, and so on. An "
        "infection that week costs its victim "
        f"{dollars(run.private_cost[week], 1000)}. Counting everyone, how many times "
        "that is the whole cost?",
        {
            "About 1": "Many of those you infect would have caught it anyway. But not "
            "all of them would.",
            "About 3": f"It is {ratio:.1f} times, or "
            f"{dollars(run.social_cost[week], 1000)}. The chain weakens as the "
            "susceptible run out, and some of its victims would have been infected "
            "anyway.",
            "About 10": "One for one sounds like a long chain. But after the peak each "
            "link causes less than one more.",
            "Hundreds": "Early in an outbreak one case does lead to hundreds. By the "
            "peak there are too few susceptible people left for that.",
        },
        answer=f"About {ratio:.0f}",
    )


def predict_dearer_life() -> Prediction:
    before, after = solved("macro"), MARCH.with_value_of_life(9.3e6).solve()
    return Prediction.number(
        "Raise the value of a life from USD 2.0 million to 9.3 million. People now "
        "fear infection more than four times as much. By what percentage do deaths "
        "fall?",
        answer=100 * (1 - after.dead[-1] / before.dead[-1]),
        within=7,
        limits=(0, 100),
        unit="%",
        explanation=f"Deaths go from {before.dead[-1]:.2%} to {after.dead[-1]:.2%}, "
        "while the fall in consumption goes from "
        f"{percent(1 - before.consumption.min())} to "
        f"{percent(1 - after.consumption.min())}. People relax as cases fall, so "
        "precaution can trim only the overshoot.",
        too_low="Precaution may seem only to postpone cases. But a lower wave also "
        "overshoots the threshold by less.",
        too_high="Four times the fear sounds like a quarter of the deaths. But the "
        "epidemic still does not end until enough people have had it.",
    )
