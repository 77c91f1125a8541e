"""Bodenstein, Corsetti and Guerrieri (2022), "Social Distancing and Supply Disruptions
in a Pandemic", Quantitative Economics 13: its epidemics.

Where the article and its authors' code differ, the scenarios follow the code. Most
tolerances are half of the last digit printed.
"""

from dataclasses import dataclass, replace
from functools import cache

import numpy as np

from epicourse._published.record import Below, Measure, Status, figures
from epicourse.models._groups import DAYS_IN_MONTH, monthly
from epicourse.models.contacts import ContactEpidemic, ContactSIRD, matrices
from epicourse.models.policy import Lockdown, Vaccination
from epicourse.models.result import Path

CITATION = "Bodenstein, Corsetti and Guerrieri (2022)"
COUNTRY, POPULATION = ContactSIRD(), 330e6
TELEWORK, HOSPITAL_LIMIT, VARIANT = (0.15, 0.40), 0.01, 1.7
VACCINATION = Vaccination(start_day=270, daily_rate=0.1 / 30)
AS_PRINTED = ContactSIRD(
    transmission=0.023, contacts=matrices.four_groups(matrices.BY_AGE)
)


@dataclass(frozen=True)
class Scenario:
    """Shares kept from each place, from day 0. `contagion` multiplies transmission."""

    name: str = ""
    work: tuple[float, float] = TELEWORK
    school: float = 0.4
    other: float | tuple[float, ...] = 0.4
    months: int = 12
    effectiveness: float = 1.0
    contagion: float = 1.0
    vaccine: bool = True

    def solve(self, model: ContactSIRD = COUNTRY) -> ContactEpidemic:
        work, school, other = (
            Lockdown(share, 0, DAYS_IN_MONTH * self.months, self.effectiveness)
            for share in (self.work, self.school, self.other)
        )
        if self.contagion != 1:
            model = replace(model, transmission=self.contagion * model.transmission)
        vaccination = VACCINATION if self.vaccine else None
        return model.solve(
            work=work, school=school, other=other, vaccination=vaccination
        )


SCENARIOS = {
    "inaction": Scenario("Inaction", (0, 0), 0, 0, vaccine=False),
    "baseline": Scenario(
        "Baseline", school=0.305, other=(*TELEWORK, 0.305, 0.305), vaccine=False
    ),
    "vaccine": Scenario("Wait for a vaccine"),
    "weaker": Scenario("Weaker effect", effectiveness=0.8),
    "weaker_tighter": Scenario(
        "Weaker, tightened", (0.19, 0.5), 0.4822, 0.4822, effectiveness=0.8
    ),
    "variant": Scenario("Variant", contagion=VARIANT),
    "variant_tighter": Scenario(
        "Variant, tightened", (0.4, 0.9), 0.81, 0.81, months=15, contagion=VARIANT
    ),
}
_OTHERS = {"spring": "Spring 2020", "printed": "Tables as printed"}


def name(scenario: str) -> str:
    return _OTHERS.get(scenario) or SCENARIOS[scenario].name


def spring(
    reproduction: float | None = 1, model: ContactSIRD = COUNTRY
) -> ContactEpidemic:
    """Section 5.1, stylised, from 16 March 2020. The authors impose estimates."""
    day = np.arange(361)
    work = [
        np.interp(day, (0, 14, 15, 74, 359, 360), (0, most, most, usual, usual, 0))
        for most, usual in zip((0.25, 0.66), TELEWORK, strict=True)
    ]
    return replace(model, initial_infected=0.000884).solve(
        work=np.column_stack(work),
        school=np.select([day < 14, day < 150], [0, 1], 0.5),
        other=Lockdown(SCENARIOS["baseline"].other, end_day=360),
        reproduction=[*[None] * 15, reproduction],
    )


@cache
def solved(scenario: str) -> ContactEpidemic:
    if scenario == "printed":
        return AS_PRINTED.solve()
    return spring() if scenario == "spring" else SCENARIOS[scenario].solve()


def quarterly(daily: Path) -> Path:
    """Month 1 is March, so the quarters are months 2 to 4, 5 to 7, and so on."""
    months = monthly(daily)[1:]
    means: Path = months[: len(months) // 3 * 3].reshape(-1, 3).mean(axis=1)
    return means


def _workers_gap(run: ContactEpidemic) -> float:
    core, other, *_ = (run.group_resolving / run.model.sizes).T
    return float(quarterly(core).max() - quarterly(other).max())


_R0 = Measure("R₀", lambda run: run.model.r0, "{:.2f}")
_PEAK = Measure("worst quarter's ill", lambda run: quarterly(run.resolving).max())
_GAP = Measure("core workers' peak, less others'", _workers_gap)
_TOLL = Measure(
    "US deaths", lambda run: round(POPULATION * run.dead[-1], -3), "{:,.0f}"
)

_TABLES = (
    Status.DIFFERS,
    "The article prints a transmission of 0.023. The authors' code has 0.0255, and "
    "drops the small entries for school and work. We follow the code, which gives the "
    "article's results.",
)
_SHARES = (
    Status.REPRODUCES,
    "With the shares in the authors' code: 19%, 50% and 48%. The printed 20%, 50% and "
    "40% miss the target.",
)
_STYLISED = (
    Status.NEAR,
    "We impose a reproduction number of 1, where the authors impose an estimated "
    "series.",
)

FIGURES = {
    **figures("printed", "§4.1", (_R0, "2", 2, 0.06, *_TABLES)),
    **figures(
        "inaction", "§4.1, §5.2", (_R0, "2", 2, 0.06), (_PEAK, "8%", 0.08, 0.005)
    ),
    **figures(
        "baseline", "§5.2", (_PEAK, "3%", 0.03, 0.005), (_GAP, "similar", 0, 0.01)
    ),
    **figures("vaccine", "§5.3", (_PEAK, "below 1%", Below(0.01))),
    **figures("weaker", "§5.3", (_PEAK, "2%", 0.02, 0.005)),
    **figures("weaker_tighter", "§5.3", (_PEAK, "below 1%", Below(0.01), *_SHARES)),
    **figures("variant", "§5.3", (_R0, "3.3", 3.3, 0.06), (_PEAK, "8%", 0.08, 0.005)),
    **figures("variant_tighter", "§5.3", (_PEAK, "below 1%", Below(0.01))),
    **figures("spring", "§5.1", (_TOLL, "300,000", 300_000, 60_000, *_STYLISED)),
}
