"""Checks for the exercises of lesson 8."""

from dataclasses import dataclass, fields, replace
from functools import cache
from typing import Any

from epicourse._published.jmt2021 import BY_CONTACTS, CHILE, solved
from epicourse.feedback._answers import Case, Choice, Function, Number, Plan
from epicourse.feedback._exercise import Exercise, Slip
from epicourse.models import _validate as validate
from epicourse.models.protocols import FirmProtocols, ProtocolEpidemic, Sector
from epicourse.models.protocols.coverage import targeted
from epicourse.models.protocols.sectors import column

_ANY_FORM = (object,)  # the model itself says what it cannot use
_CAPACITY, _FEW_INSPECTORS_DEATHS = 0.25, 0.0049
_SECTORS = [sector.name for sector in CHILE.sectors]
_TWO_SECTORS = (
    '{"name": ["Markets", "Farms"], "output_share": [0.2, 0.8], '
    '"employment_share": [0.3, 0.7], "contact_share": [0.8, 0.2]}'
)
_LATE, _LATE_DEATHS = replace(CHILE, days=365), 0.0021


def _threshold_cases() -> list[Case]:
    """The model's R falls in a straight line as effectiveness rises."""
    # One sector, so that nobody has more meetings than anyone else.
    new = FirmProtocols(
        sectors=_country(("All", 1, 1)),
        initial_infected=0,
        initial_resolving=0,
        initial_recovered=0,
        initial_dead=0,
    )
    cases: list[Case] = []
    inputs = (1.7, 0.25), (1.2, 0.5), (3.0, 0.1), (2.0, 0.4), (1.45, 0.3), (2.3, 0.15)
    for r0, leisure in inputs:
        model = replace(new, firm_contact_ratio=(1 / leisure - 1) / 2).with_r0(r0)
        floor = model.solve(1, effectiveness=1, cost=0).initial_reproduction
        cases.append(((r0, leisure), (r0 - 1) / (r0 - floor)))
    return cases


@cache
def _break_even() -> float:
    from scipy.optimize import brentq

    return float(brentq(lambda cost: CHILE.solve(1, cost=cost).loss, 0, 1, xtol=1e-4))


def _wave_over_bill() -> float:
    return float((1 - solved("none").output.mean()) / (1 - solved("all").output.mean()))


def _workers(run: ProtocolEpidemic) -> float:
    return float(run.coverage @ column(CHILE.sectors, "employment_share"))


def _inspectors_shortfall(run: ProtocolEpidemic) -> str:
    if run.dead[-1] < _FEW_INSPECTORS_DEATHS:
        return ""
    return (
        f"That covers {_workers(run):.1%} of workers, and {run.dead[-1]:.3%} die. The "
        f"goal is under {_FEW_INSPECTORS_DEATHS:.2%}."
    )


@dataclass(frozen=True)
class _TwoPolicies:
    """Covering only the sector with most meetings, and covering all the others."""

    name: str
    first: ProtocolEpidemic
    others: ProtocolEpidemic


def _two_policies(table: Any) -> _TwoPolicies:
    model = FirmProtocols(sectors=getattr(table, "sectors", table))
    meetings = column(model.sectors, "contact_share")
    first = meetings == meetings.max()
    if first.sum() > 1:
        rule, remedy = "held by one sector alone", "shares that differ"
        raise validate.refusal(
            "The largest contact_share", meetings.max(), rule, remedy
        )
    name = model.sectors[int(meetings.argmax())].name
    return _TwoPolicies(name, model.solve(first), model.solve(~first))


def _country_shortfall(both: _TwoPolicies) -> str:
    first, others = both.first, both.others
    if first.loss <= 0:
        return (
            f"Covering {both.name} alone gains {-first.loss:.2%} of output, and it "
            "should lose. What makes a sector expensive to cover?"
        )
    if others.loss >= 0:
        return (
            f"Covering {both.name} loses output, as it should. But covering the others "
            f"loses {others.loss:.2%}, and it should gain."
        )
    return ""


def _either_date(coverage: Any) -> tuple[ProtocolEpidemic, ProtocolEpidemic]:
    return CHILE.solve(coverage), _LATE.solve(coverage)


def _misses(run: ProtocolEpidemic) -> str:
    when = f"With a vaccine on day {run.time[-1]}"
    if run.dead[-1] >= _LATE_DEATHS:
        return f"{when}, {run.dead[-1]:.3%} die, and the limit is {_LATE_DEATHS:.2%}."
    return f"{when}, output is {run.loss:.3%} lower." if run.loss > 0 else ""


def _country(*rows: tuple[str, float, float]) -> list[Sector]:
    return [
        Sector(name=name, output_share=size, employment_share=size, contact_share=met)
        for name, size, met in rows
    ]


EXERCISES = {
    "weakest_hotel": Exercise(
        "A cost that closes nobody",
        Choice(
            "A",
            {
                "B": "Slide the variable cost to 30% in part 1's figure. Output falls "
                "by a fifth, and still no more firms close.",
                "C": "Workers never change sector in this model.",
                "D": "The protocol is compulsory for every firm that opens, and a "
                "small firm loses the same share of its time as a large one.",
            },
        ),
        [
            "The same workers are still there, and all of them must end up with a job.",
            "If every hotel wanted fewer workers at the old wage, what would happen "
            "next?",
        ],
        "Workers bear most of the variable cost, through what their wage will buy.",
    ),
    "threshold": Exercise(
        "How good is good enough?",
        Function(
            ("r0", "leisure"),
            _threshold_cases,
            0.002,
            [
                Slip(
                    lambda: lambda r0, _: 1 - 1 / r0,
                    "That would do if protocols reached every meeting. They do not "
                    "reach leisure.",
                ),
                Slip(
                    lambda: lambda r0, leisure: (1 - 1 / r0) / leisure,
                    "Protocols act on the meetings that are not at leisure.",
                ),
                Slip(
                    lambda: lambda r0, leisure: (1 / r0 - leisure) / (1 - leisure),
                    "That is the share of firms' meetings that may remain. "
                    "Effectiveness is the share that is made safe.",
                ),
            ],
        ),
        [
            "Write the reproduction number as two parts, and shrink only one.",
            "R = r0 × (leisure + (1 − leisure) × (1 − x)). Set that to 1.",
        ],
        "Leisure sets a floor that no protocol can go below.",
    ),
    "break_even": Exercise(
        "How cheap is cheap enough?",
        Number(
            _break_even,
            0.005,
            [
                Slip(
                    lambda: 1 - _break_even(),
                    "That is how far costs must fall. Give the multiple that is left.",
                ),
                Slip(
                    _wave_over_bill,
                    "A good first estimate, but a little wave remains and costs are "
                    "not quite in proportion. Search with solve.",
                ),
            ],
        ),
        [
            "The loss rises with cost, so look for where it changes sign.",
            "Print chile.solve(1, cost=c).loss for c in np.arange(0.6, 0.8, 0.01).",
        ],
        "The paper's verdict on covering everyone rests on its estimate of costs.",
    ),
    "inspectors": Exercise(
        "A better use of few inspectors",
        Plan(
            _ANY_FORM,
            '{"Other services": 1, "Trade": 0.6}',
            CHILE.solve,
            _inspectors_shortfall,
            [
                Slip(
                    lambda: BY_CONTACTS[4],
                    f"That covers more than {_CAPACITY:.0%} of all workers.",
                    lambda run: _workers(run) > _CAPACITY + 0.0005,
                    rule=True,
                ),
                Slip(
                    lambda: targeted(CHILE.sectors, _CAPACITY),
                    "Trade has many meetings, but it uses up many inspectors. What is "
                    "scarce here?",
                    lambda run: run.coverage[5] > 0.5,
                ),
            ],
            _SECTORS,
        ),
        [
            "Value for money divides by what is scarce. Here that is not output.",
            "Sort the table by contact_share / employment_share, and work down it "
            "until the inspectors run out.",
        ],
        "With inspectors scarce, what counts is meetings per worker.",
    ),
    "own_country": Exercise(
        "A country of your own",
        Plan(
            _ANY_FORM,
            _TWO_SECTORS,
            _two_policies,
            _country_shortfall,
            [
                Slip(
                    lambda: _country(("Offices", 0.9, 0.6), ("Bars", 0.1, 0.4)),
                    "Covering the sector with most meetings still leaves fewer dead "
                    "than covering the others. Give the others more meetings between "
                    "them. You may need a third sector.",
                    lambda both: both.first.dead[-1] <= both.others.dead[-1],
                )
            ],
            [field.name for field in fields(Sector)],
        ),
        [
            "Invent a sector like real estate, but with slightly more meetings than "
            "any other.",
            "Give it 40% of the meetings and most of the output. Split the rest "
            "between two small sectors.",
        ],
        "Ranking by meetings works in Chile partly by luck.",
    ),
    "advice": Exercise(
        "Advise the minister",
        Plan(
            _ANY_FORM,
            '["Other services", "Trade"]',
            _either_date,
            lambda runs: _misses(runs[0]) or _misses(runs[1]),
            [
                Slip(
                    lambda: BY_CONTACTS[5],
                    "Those are the paper's top five. They keep both promises on day "
                    "273, but too many die if the vaccine comes on day 365.",
                    lambda runs: bool((runs[0].coverage == BY_CONTACTS[5]).all()),
                )
            ],
            _SECTORS,
        ),
        [
            "A later vaccine can only add deaths and costs, so plan for that case.",
            "Print late.frontier(), and look for a row that meets both limits.",
        ],
        "It keeps both promises on either date.",
    ),
}
