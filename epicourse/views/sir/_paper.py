"""The one-group model against the paper that starts from it."""

from epicourse._published import bcg2020
from epicourse.models.sir import SIR
from epicourse.views import _tables as tables


def against_the_paper() -> tables.Table:
    """The paper's epidemic with no policy, solved as one group with a daily step."""
    scenario = bcg2020.SCENARIOS["inaction"]
    disease = scenario.model
    run = SIR(
        r0=disease.contact_rate * disease.infectious_days,
        infectious_days=disease.infectious_days,
        initial_infected=disease.initial_infected,
    ).solve(step=1)
    figures = [f for f in bcg2020.FIGURES.values() if f.scenario == "inaction"]
    return tables.against_the_paper(
        bcg2020.CITATION, [("No policy", figure, run) for figure in figures]
    )
