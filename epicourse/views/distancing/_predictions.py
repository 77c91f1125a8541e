"""The lesson's predictions. Their numbers come from the model, not from this text."""

from dataclasses import replace

from epicourse.models._schedule import for_weeks
from epicourse.views._phrases import percent
from epicourse.views.distancing._figures import COUNTRY
from epicourse.widgets import Prediction


def predict_peak_week() -> Prediction:
    before, after = replace(COUNTRY, efficacy=0).solve(), COUNTRY.solve()
    return Prediction.number(
        f"With no distancing, infections peak in week {before.infected.argmax()}. Now "
        "let everyone choose for themselves. In which week is the peak?",
        answer=int(after.infected.argmax()),
        within=3,
        limits=(0, 260),
        unit="week",
        explanation=f"The peak falls from {percent(before.infected.max())} to "
        f"{percent(after.infected.max())}, but it comes no later. Nobody distances "
        "while cases are rare, and that is most of the way to the peak.",
        too_low="Precaution does turn the wave early. But it takes many cases to alarm "
        "people, and by then the old peak is close.",
        too_high="Flattening the curve is always drawn as pushing it to the right. "
        "That takes distancing before there are cases to fear.",
    )


def predict_vaccine_care() -> Prediction:
    hoping = replace(COUNTRY, vaccination_rate=0.005).solve()
    before, after = (r.distancing[0] / r.raw_risk[0] for r in (COUNTRY.solve(), hoping))
    return Prediction.choice(
        "A vaccine starts to reach 0.5% of the susceptible each week. You have not had "
        "it yet. Facing the same raw risk as before, early in the epidemic, how "
        "careful are you?",
        {
            "Less careful": "This week's jab might make your care needless, which is "
            "the paper's argument. But that is a 0.5% chance, and the vaccine also "
            "changes what staying well is worth.",
            "About the same": "Your risk this week is indeed the same. The prize for "
            "avoiding it is not.",
            "More careful": f"You are {after / before:.1f} times as careful. Without a "
            "vaccine, an infection dodged is mostly an infection postponed. With one, "
            "it may be dodged for good.",
        },
        answer="More careful" if after > before else "Less careful",
    )


def predict_lives_saved() -> Prediction:
    lockdown = for_weeks(0.2, 30, 26)
    careless = replace(COUNTRY, efficacy=0)
    naive, actual = (
        1 - model.solve(lockdown).dead[-1] / model.solve().dead[-1]
        for model in (careless, COUNTRY)
    )
    return Prediction.number(
        "Keep 20% at home for half a year, from week 30. Among people who never "
        f"distance, that would prevent {naive:.0%} of deaths. What percentage does it "
        "prevent among people who do?",
        answer=100 * actual,
        within=3,
        limits=(-100, 100),
        unit="%",
        explanation="A temporary lockdown can prevent only the overshoot. People have "
        "removed most of that themselves, and this order ends too soon to catch the "
        "rest.",
        too_low="People do relax, but not so much that they undo more than the order "
        "did.",
        too_high="Orders and precautions seem to add up. But both are after the same "
        "prize, and it can be won only once.",
    )
