"""Figures of how the three groups fare."""

from epicourse.models._groups import DAYS_IN_MONTH
from epicourse.models.result import Path
from epicourse.models.sir import SIR
from epicourse.views._phrases import lockdown_band, percent
from epicourse.views.lockdowns._country import (
    COUNTRY,
    GROUPS,
    NOBODY,
    by_group,
    for_months,
    in_months,
    months_axis,
    share_sliders,
)
from epicourse.widgets import (
    Axis,
    Baseline,
    Chart,
    Curve,
    Dots,
    Explorer,
    Panel,
    Scene,
)


def equal_groups() -> Chart:
    """Three groups treated alike, against one group."""
    town = SIR(
        r0=COUNTRY.contact_rate * COUNTRY.infectious_days,
        infectious_days=COUNTRY.infectious_days,
        initial_infected=COUNTRY.initial_infected,
        days=COUNTRY.days,
    )
    marks: list[list[Curve | Dots]] = []
    gap = 0.0
    for share in (0.0, 0.3):
        three = COUNTRY.solve(for_months([share] * 3))
        one = town.solve(for_months([share]), step=1)
        gap = max(gap, abs(three.infected - one.infected).max())
        months = in_months(three)
        marks.append(
            [
                Curve(months, three.infected, "infected", "three groups, added up"),
                Dots(months[:316:15], one.infected[:316:15], "formula", "one group"),
            ]
        )
    agreement = "agree to 12 decimal places" if gap < 1e-12 else f"differ by {gap:.1e}"
    return Chart(
        "Treated alike, three groups are the town of lesson 1",
        [
            Panel(months_axis(12), Axis(label, 0, 0.5, percent=True))
            for label in (
                "Share infected, no lockdown",
                "With 30% of every group at home",
            )
        ],
        Scene(f"The lines and the dots {agreement}, on every day.", marks),
    )


def spillover() -> Explorer:
    """Each group's own epidemic under an eight-month lockdown."""

    def scene(**at_home: float) -> Scene:
        policy = for_months([at_home[group] for group in GROUPS])
        run = COUNTRY.solve(policy)
        months = in_months(run)
        now = run.group_infected / COUNTRY.sizes
        so_far = 1 - run.group_susceptible / COUNTRY.sizes
        peaks = [
            f"{percent(peak)} of {name}"
            for name, peak in zip(GROUPS.values(), now.max(axis=0), strict=True)
        ]
        return Scene(
            f"At their peaks {peaks[0]}, {peaks[1]} and {peaks[2]} are infected. In "
            f"the end {percent(so_far[-1, 0])} of core workers catch it.",
            [
                [*lockdown_band(policy, DAYS_IN_MONTH), *_curves(months, now)],
                _curves(months, so_far),
            ],
        )

    time = months_axis(15)
    return Explorer(
        "Those who stay at home shield those who cannot",
        [
            Panel(
                time,
                Axis("Share of each group infected", 0, 0.5, percent=True),
                line_key=GROUPS,
            ),
            Panel(time, Axis("Share of each group ever infected", 0, 1, percent=True)),
        ],
        scene,
        share_sliders((0, 0.40, 0.30)),
        presets={
            "Only non-workers": by_group((0, 0, 0.8)),
            "Only core workers": by_group((0.4, 0, 0)),
        },
        baseline=Baseline("core workers, with no lockdown", **NOBODY),
    )


def _curves(months: Path, shares: Path) -> list[Curve]:
    """With no lockdown the three are one curve, so only the first is compared."""
    return [
        Curve(months, path, group, compared=group == "core_workers")
        for group, path in zip(GROUPS, shares.T, strict=True)
    ]
