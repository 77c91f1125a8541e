"""The lesson's predictions. Their numbers come from the model, not from this text."""

from epicourse._published.jmt2021 import CHILE, enforcement, solved
from epicourse.views.protocols._chile import NAMES, every_choice, output_costs
from epicourse.views.protocols._firms import HOTELS, hotels
from epicourse.widgets import Prediction


def predict_hotel_output() -> Prediction:
    firms, _, output = hotels(HOTELS.protocol_fixed_cost, 0)
    return Prediction.number(
        f"The added fixed cost closes {1 - firms:.0%} of all hotels and restaurants. "
        "Leave the variable cost aside. By how much does the sector's output fall?",
        answer=100 * (1 - output),
        within=1.5,
        limits=(0, 100),
        unit="%",
        explanation="The firms that close are the least productive, and their workers "
        "go to the ones that stay open. Little is lost but the benefit of having many "
        "firms instead of a few crowded ones.",
        too_low="The workers all find other jobs. But a firm gets less from each extra "
        "worker, so something is lost.",
        too_high="Closed doors look like lost output. But the people behind them do "
        "not stop working.",
    )


def predict_whom_to_spare() -> Prediction:
    cost = dict(zip(NAMES, output_costs(), strict=True))
    lures = {
        "Hotels": "Protocols hit hotels hardest. But the sector is small, so covering "
        f"it costs only {cost['Hotels']:.1%} of national output.",
        "Trade": "It has the most workers. But it also has a quarter of the meetings, "
        "so sparing it lets the wave back in, and the sick make nothing.",
        "Real estate": f"Covering it costs {cost['Real estate']:.1%} of national "
        "output, a third of the whole bill, and hardly anyone meets there.",
    }
    losses = {name: CHILE.solve(set(NAMES) - {name}).loss for name in lures}
    return Prediction.choice(
        "Suppose that the minister covers nine sectors and spares one. Sparing which "
        "leaves the country with the most output?",
        lures,
        answer=min(losses, key=losses.__getitem__),
    )


def predict_perfect_rules() -> Prediction:
    none, perfect = solved("none"), solved("perfect")
    return Prediction.choice(
        f"With no protocols a wave cuts output by {1 - none.output.min():.0%} at its "
        f"worst. Protocols everywhere cut it by {1 - perfect.output[0]:.0%}. Suppose "
        "that they work perfectly, and there is no wave at all. Over the nine months, "
        "which gives more output?",
        {
            "Protocols, by far": "The wave is so much deeper. But it is over in weeks, "
            "and protocols are paid for every day.",
            "Protocols, just": "Preventing a whole epidemic must be worth something, "
            "and it is. It is worth about three quarters of the bill.",
            "No protocols": "Averaged over the nine months, the wave costs only "
            f"{1 - none.output.mean():.1%}. Even perfect protocols leave output "
            f"{perfect.loss:.1%} lower.",
        },
        answer="No protocols" if perfect.loss > 0 else "Protocols, just",
    )


def predict_free_lunches() -> Prediction:
    choices = every_choice(0.5, 1)
    return Prediction.number(
        f"Ten switches make {len(choices.loss):,} policies. How many of them give both "
        "fewer deaths and more output than having no protocols?",
        answer=len(choices.better_than(solved("none"))),
        within=60,
        limits=(0, len(choices.loss)),
        unit="policies",
        explanation="Covering anything at all saves lives, but most choices lose "
        "output. So there is a free lunch, and a choice made at random will usually "
        "miss it.",
        too_low="Covering everything lost output, so covering a part sounds like "
        "part of that loss. But some sectors bring much of the benefit for little of "
        "the cost.",
        too_high="Any protocol saves some lives. But half of the policies cover real "
        "estate, and many of the rest miss the sectors where people meet.",
    )


def predict_inspectors() -> Prediction:
    aimed, even = enforcement()
    half = len(aimed.deaths) // 2
    return Prediction.choice(
        "There are inspectors for half of all workers. They can cover half of every "
        "sector, or all of the sectors with the most meetings and none of the rest. "
        "Against no protocols, what does covering half of every sector do to output?",
        {
            "It gains, but less": "It sounds like a weaker dose of the same medicine. "
            "But it pays half of the whole bill, and only blunts the wave.",
            "It loses a little": "Half the rules sounds like half the loss. But the "
            "wave still comes, so the country pays for both.",
            "It loses nearly as much as covering everyone": "It loses "
            f"{even.loss[half]:.2%}, against {even.loss[-1]:.2%}. The same inspectors, "
            f"targeted, gain {-aimed.loss[half]:.2%} and save far more lives.",
        },
        answer="It loses nearly as much as covering everyone"
        if even.loss[half] > 0.75 * even.loss[-1]
        else "It loses a little",
    )
