"""The paper's own model beside ours, and its figures beside ours."""

from epicourse._published import getachew2021
from epicourse._published.getachew2021 import FIGURES, solved
from epicourse.views import _tables as tables
from epicourse.views.distancing._figures import CARE, COUNTRY, infected_panel
from epicourse.widgets import Chart, Curve, Scene

_HEADLINE = ("peak infected", "weeks of delay", "deaths")


def two_versions() -> Chart:
    """Distancing that never changes, against distancing that follows cases."""
    theirs, nothing = solved("voluntary").run, solved("voluntary").against
    ours = COUNTRY.solve()
    weeks = [int(run.infected.argmax()) for run in (nothing, theirs, ours)]
    return Chart(
        "With the paper's deadlier disease, care from the first day delays the wave",
        [infected_panel(0.25), CARE],
        Scene(
            f"The peak comes in week {weeks[0]} with no distancing, in week {weeks[1]} "
            f"in the paper's version with its deadlier disease, and in week "
            f"{weeks[2]} in ours.",
            [
                [
                    Curve(nothing.time, nothing.infected, "threshold", "no distancing"),
                    Curve(
                        theirs.time,
                        theirs.infected,
                        "formula",
                        "the paper's (deadlier)",
                    ),
                    Curve(ours.time, ours.infected, "infected", "ours", label_x=28),
                ],
                [
                    Curve(
                        theirs.time,
                        theirs.distancing,
                        "formula",
                        "the paper's",
                        label_x=90,
                    ),
                    Curve(ours.time, ours.distancing, "distancing", "ours"),
                ],
            ],
        ),
    )


def against_the_paper() -> tables.Table:
    """The model as printed, with the death rate that we infer."""
    headline = [f"voluntary/{quantity}" for quantity in _HEADLINE]
    return tables.of_record(getachew2021, FIGURES, headline)
