"""The lesson's country, its best policy, and the panels on which policies are shown."""

from functools import lru_cache

from epicourse._published import ert2020
from epicourse._published.ert2020 import APRIL
from epicourse.models.result import Path
from epicourse.models.sir_macro import MacroEpidemic, SIRMacro
from epicourse.views import _weekly as weekly
from epicourse.widgets import Curve, Panel


@lru_cache(maxsize=32)
def best(model: SIRMacro = APRIL) -> MacroEpidemic:
    """Remembered, because several figures compare with the same optimum."""
    for scenario, (_, published) in ert2020.SCENARIOS.items():
        if model == published:
            return ert2020.solved(f"best_{scenario}")
    return model.optimal()


def ignored_harm(run: MacroEpidemic) -> Path:
    """The harm that people leave out of account, for each unit of all activity."""
    elsewhere = run.model._rates.other * run.infected
    economic_cases = run.susceptible * (run.infection_risk - elsewhere)
    harm: Path = economic_cases * (2 * run.social_cost - run.private_cost)
    return harm


def panels(rate: float, infected: float, consumption: float) -> list[Panel]:
    return [
        weekly.share_panel("Containment rate", rate),
        weekly.infected_panel(infected),
        weekly.consumption_panel(consumption),
    ]


def marks(run: MacroEpidemic) -> list[list[Curve]]:
    rate = Curve(run.time, run.containment, "lockdown")
    return [[rate], [weekly.infected(run)], [weekly.consumption(run)]]
