"""One look for every figure: a concept has one colour and one line style everywhere.

The hues follow Okabe and Ito's palette for colour-blind readers, darkened so that a
label in its curve's colour has a contrast of 4.5 on white. Each concept also has its
own dashes, so no figure depends on colour.
"""

from dataclasses import dataclass

from epicourse.models.errors import ParameterError

INK = "#222222"
MUTED = "#595959"
GRID = "#ececec"
BAND = "#5b6f8624"
ALERT = "#a61b1b"

# Figures are shown 100 CSS pixels to the inch, so 12 points is about 17 pixels.
WIDTH_INCHES = 10.0
HEIGHT_INCHES = 4.1
CSS_WIDTH = 1000
DPI = 150
FONT = "DejaVu Sans"
TEXT_POINTS = 11.5
CAPTION_POINTS = 13
LINE_POINTS = 2.6


@dataclass(frozen=True)
class Look:
    colour: str
    dashes: tuple[float, ...] = ()
    weight: float = 1.0


_LOOKS = {
    "infected": Look("#bf4b00"),
    "susceptible": Look("#0069a5", (4, 1.6)),
    "recovered": Look("#00785a", (4, 1.2, 1, 1.2)),
    "ever_infected": Look("#9c3f78", (7, 1.5)),
    "reproduction": Look(INK, (2.2, 1)),
    "core_workers": Look("#4b2e91", (9, 1, 1.5, 1)),
    "other_workers": Look("#8a6500", (3, 1, 1, 1, 1, 1)),
    "non_workers": Look("#1b7886", (1, 1)),
    "labour": Look(INK, weight=0.55),
    "lockdown": Look("#5b6f86", (5, 3)),
    "dead": Look("#6b1d1d", (6, 1, 1, 1, 1, 1)),
    "output": Look("#1f4e9c", (11, 1.5)),
    "distancing": Look("#7d3fa8", (3, 1)),
    "private_cost": Look("#0b6b6b", (2, 1.4)),
    "social_cost": Look("#a3214f", weight=1.25),
    "shopping": Look("#7a6a00", (1.5, 1.5)),
    "work": Look("#34608c", weight=0.85),
    "planner": Look("#00602f", weight=0.65),
    "resolving": Look("#a3361f", (8, 1, 2, 1)),
    "consumption": Look("#006d62", weight=0.9),
    "investment": Look("#6a4c00", (3.5, 1)),
    "utilisation": Look("#5a4a8a", (1.2, 1.2)),
    "school": Look("#8f2d7a", (6, 2)),
    "contacts": Look("#0060a0", (2, 2, 5, 2)),
    "firms": Look("#8a4b08", (5, 1.2)),
    "policies": Look("#66717d", (0.8, 2)),
    "choice": Look("#b0123c", weight=1.1),
    "value_for_money": Look("#9a3d00", (1.4, 0.8)),
    "estimate": Look("#0a4fa0", weight=0.95),
    "doubtful": Look("#66717d", (1, 1.4), weight=0.6),
    "least_squares": Look("#8a6500", (5, 2), weight=0.9),
    "no_order": Look("#a8480f", (1, 3)),
    "supply_model": Look("#1f4e9c", weight=0.8),
    "contacts_model": Look("#8f2d7a", (5, 1.5), weight=0.8),
    "distancing_model": Look("#00785a", (1, 1), weight=0.95),
    "spending_model": Look("#bf4b00", (4, 1.2, 1, 1.2), weight=0.8),
    "firms_model": Look(INK, (2.2, 1.2), weight=0.7),
    "threshold": Look(MUTED, (2, 2), weight=0.45),
    "formula": Look("#707070", weight=0.7),
}


def look(concept: str) -> Look:
    if concept not in _LOOKS:
        raise ParameterError(
            f"The theme has no concept {concept!r}. Try one of: {', '.join(_LOOKS)}."
        )
    return _LOOKS[concept]
