"""Who meets whom and where, and the reproduction number that follows."""

from typing import Any

import numpy as np

from epicourse._published.bcg2022 import COUNTRY
from epicourse.models.contacts.matrices import spectral_radius, trimmed
from epicourse.models.result import Path
from epicourse.widgets import (
    Axis,
    Baseline,
    Chart,
    Curve,
    Dots,
    Explorer,
    Grid,
    Panel,
    Rule,
    Scene,
    Slider,
)

_AGES = ("young", "adult", "old")
_PER_CONTACT = COUNTRY.transmission * COUNTRY.infectious_days


def _ages_panel(title: str) -> Panel:
    return Panel(Axis.named("with", _AGES), Axis.named(title, _AGES, downward=True))


def matrices() -> Chart:
    """Contacts a day, by age and place."""
    by_age = trimmed()
    young, adult, old = contacts_left().sum(axis=1)
    return Chart(
        "School and work keep the ages apart, and home mixes them",
        [_ages_panel(title) for title in ("Home", "School", "Work", "Other places")],
        Scene(
            f"In all, a young person has {young:.0f} contacts a day, an adult "
            f"{adult:.0f} and an old person {old:.0f}.",
            [[Grid(matrix, "contacts", 7)] for matrix in by_age.values()],
        ),
    )


def generations(children: float, adults: float, between: float) -> Path:
    """Cases among children and among adults, starting from one adult."""
    spread, cases = np.array([[children, between], [between, adults]]), [[0.0, 1.0]]
    for _ in range(12):
        cases.append(spread @ cases[-1])
    return np.array(cases)


def two_groups() -> Explorer:
    """Growth settles at the largest eigenvalue, as the mix of cases settles."""

    def scene(children: float, adults: float, between: float) -> Scene:
        cases = generations(children, adults, between)
        total, steps = cases.sum(axis=1), np.arange(len(cases))
        number = spectral_radius(np.array([[children, between], [between, adults]]))
        growth, share = total[1:] / total[:-1], cases[:, 0] / total
        return Scene(
            f"Cases first multiply by {growth[0]:.2f}, and settle at {number:.2f}. By "
            f"generation 12, {share[-1]:.0%} of them are children.",
            [
                [Curve(steps, share, "school")],
                [
                    Rule(number, "largest eigenvalue"),
                    Curve(steps[1:], growth, "reproduction"),
                ],
            ],
        )

    def slider(label: str, low: float, high: float, value: float) -> Slider:
        return Slider(label, low, high, 0.1, value, format=".1f")

    x = Axis("Generation", 0, 12, ticks=range(0, 13, 3))
    return Explorer(
        "Cases gather in the group that spreads most, which then sets the pace",
        [
            Panel(x, Axis("Children's share of new cases", 0, 1, percent=True)),
            Panel(x, Axis("New cases for each case", 0, 3)),
        ],
        scene,
        {
            "children": slider("Child to children", 0, 2, 1.4),
            "adults": slider("Adult to adults", 0.1, 2, 0.2),
            "between": slider("Between the groups", 0.1, 1, 0.1),
        },
        presets={
            "Adults stay in": {"adults": 0.1},
            "Children stay in": {"children": 0.2},
            "Alike": {"children": 0.8, "adults": 0.8},
        },
    )


def contacts_left(school: Any = 0, work: Any = 0, other: Any = 0) -> Path:
    """By age, with these shares kept from each place. An array gives one for each."""
    shares = {"home": 0, "school": school, "work": work, "other": other}
    left = (np.multiply.outer((1 - shares[p]) ** 2, q) for p, q in trimmed().items())
    return np.asarray(sum(left))


def reproduction(**shares: Any) -> Any:
    return _PER_CONTACT * spectral_radius(contacts_left(**shares))


def closures() -> Explorer:
    """What each place's closure buys, given what is closed already."""
    closed = np.linspace(0, 1, 21)
    names = {
        "school": ("school", "school"),
        "work": ("work", "work"),
        "other": ("shopping", "other places"),
    }

    def scene(**shares: float) -> Scene:
        now = reproduction(**shares)
        paths = {p: reproduction(**{**shares, p: closed}) for p in shares}
        curves = [
            Curve(
                closed,
                paths[p],
                *names[p],
                label_x={"school": 0.45, "work": 0.85, "other": 0.3}[p],
                compared=False,
            )
            for p in shares
        ]
        dots = [
            Dots([share], [now], names[place][0]) for place, share in shares.items()
        ]
        ends = [f"{path[-1]:.2f}" for path in paths.values()]
        return Scene(
            f"The reproduction number is {now:.2f}. From here, shutting all schools "
            f"would give {ends[0]}, all workplaces {ends[1]}, and all other places "
            f"{ends[2]}.",
            [
                [Grid(contacts_left(**shares), "contacts", 12)],
                [
                    Rule(1, "one for one"),
                    Rule(reproduction(school=1, work=1, other=1), "home alone"),
                    *curves,
                    *dots,
                ],
            ],
        )

    x = Axis("Share kept from one place, with the others as set", 0, 1, percent=True)
    return Explorer(
        "No one closure is enough, and what each buys depends on the others",
        [
            _ages_panel("Contacts a day, in all places"),
            Panel(x, Axis("Reproduction number", 0, 2.2)),
        ],
        scene,
        {
            place: Slider(f"Kept from {label}", 0, 1, 0.05, 0, format=".0%")
            for place, (_, label) in names.items()
        },
        presets={
            "Workplaces shut": {"work": 1},
            "Half of each": dict.fromkeys(names, 0.5),
            "Everything shut": dict.fromkeys(names, 1),
        },
        baseline=Baseline("nothing"),
    )
