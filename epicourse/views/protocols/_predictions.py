"""The lesson's predictions. Their numbers come from the model, not from this text."""

from epicourse._published.jmt2021 import CHILE, enforcement, solved
from epicourse.views.protocols._chile import NAMES, every_choice, output_costs
from epicourse.views.protocols._firms import HOTELS, hotels
from epicourse.widgets import Prediction


def predict_hotel_output() -> Prediction:
    firms, _, output = hotels(HOTELS.protocol_fixed_cost, 0)
    return Prediction.number(
        f"The added fixed cost closes {1 - firms:.0%} of all hotels and restaurants. "
        "Their workers find jobs in the rest. Leaving the variable cost aside, by how "
        "much does the sector's output fall?",
        answer=100 * (1 - output),
        within=1.5,
        limits=(0, 100),
        unit="%",
        explanation="The firms that close are the least productive, so their workers "
        "move to better ones. But a bigger firm gets a little less from each extra "
        "worker, and that leaves a small loss.",
        too_low="Everyone still has a job. But crowding them into fewer firms makes "
        "each a little less useful.",
        too_high="Closed doors look like lost output. But those firms were the "
        "smallest, and their people do not stop working.",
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
    found = len(choices.better_than(solved("none")))
    shares = {"None": 0, "About one in six": 1 / 6, "Most": 3 / 4}
    return Prediction.choice(
        f"Covering each sector or not gives {len(choices.loss):,} policies. How many "
        "of them give both fewer deaths and more output than having no protocols?",
        {
            "None": "Covering everything lost output, so covering a part sounds like "
            "part of that loss. But some sectors bring much of the benefit for little "
            "of the cost.",
            "About one in six": f"There are {found}. Covering anything at all saves "
            "lives, but most choices lose output. So there is a free lunch, and a "
            "choice made at random will usually miss it.",
            "Most": "Any protocol saves some lives. But half of the policies cover "
            "real estate, and many of the rest miss the sectors where people meet.",
        },
        answer=min(shares, key=lambda x: abs(shares[x] - found / len(choices.loss))),
    )


def predict_inspectors() -> Prediction:
    aimed, even = enforcement()
    half, whole = len(aimed.deaths) // 2, even.loss[-1]
    much = even.loss[half] > 0.75 * whole
    return Prediction.choice(
        f"Covering everyone loses {whole:.1%} of output. There are inspectors for only "
        "half of all workers, so the minister covers half of every sector. What is the "
        "loss now?",
        {
            "It turns into a gain": "Covering some sectors did. But that left out the "
            "expensive part, and this pays half of the whole bill.",
            "About half as much": "Half the rules sounds like half the loss. But the "
            "wave now comes, so the country pays for that too.",
            "Nearly as much": f"It is {even.loss[half]:.2%}. The bill halves, but "
            "much of the wave comes back. The same inspectors, sent to the sectors "
            f"with the most meetings, gain {-aimed.loss[half]:.2%} and save far more "
            "lives.",
        },
        answer="Nearly as much" if much else "About half as much",
    )
