"""Figures that set a policy's infections beside its cost in labour."""

from dataclasses import replace
from typing import Any

from epicourse._published import bcg2020
from epicourse._published.bcg2020 import HOSPITAL_LIMIT, SCENARIOS, VACCINE_MONTH
from epicourse.models._groups import DAYS_IN_MONTH
from epicourse.models.group_sir import GroupEpidemic
from epicourse.models.policy import Lockdown
from epicourse.views._phrases import lockdown_band, peak_clause, peak_dot, percent
from epicourse.views.lockdowns._country import (
    BASELINE,
    CAUSES,
    COUNTRY,
    GROUPS,
    NOBODY,
    by_group,
    days_lost,
    for_months,
    in_months,
    labour_lost,
    labour_panel,
    lost_by_cause,
    months_axis,
    share_sliders,
)
from epicourse.widgets import (
    Axis,
    Baseline,
    Chart,
    Curve,
    Explorer,
    Panel,
    Rule,
    Scene,
    Slider,
    Switch,
)

_PRESETS = (
    "inaction",
    "baseline",
    "stricter",
    "gone_wrong",
    "vaccine",
    "weaker",
    "weaker_tighter",
    "non_workers",
)
_LIMIT = Rule(HOSPITAL_LIMIT, "hospital limit")
_TESTING = Slider("Core workers tested daily", 0, 0.2, 0.01, 0, format=".0%")
_POLICY: dict[str, Slider | Switch] = {
    **share_sliders(BASELINE.shares),
    "months": Slider("Months of lockdown", 0, VACCINE_MONTH, 1, BASELINE.months),
    "effectiveness": Slider("Effectiveness", 0.5, 1, 0.05, 1, format=".0%"),
    "vaccine": Switch(f"Vaccine at month {VACCINE_MONTH}"),
}


def labour() -> Explorer:
    """Labour lost to illness against labour lost to an eight-month lockdown."""

    def scene(**at_home: float) -> Scene:
        policy = for_months([at_home[group] for group in GROUPS])
        return _scene(COUNTRY.solve(policy), policy)

    return Explorer(
        "Sending home just those who can work there lowers the peak and idles nobody",
        _panels(months=15, infected=0.5, lost=0.3),
        scene,
        share_sliders(BASELINE.shares),
        presets={
            "Inaction": NOBODY,
            "Baseline": by_group(BASELINE.shares),
            "30% of everyone": by_group((0.3, 0.3, 0.3)),
        },
        baseline=Baseline("inaction", **NOBODY),
    )


def scenarios() -> Explorer:
    """The paper's scenarios as presets."""
    start = _settings(SCENARIOS["gone_wrong"])
    return Explorer(
        "A strict lockdown from day 0 only delays the wave, unless a vaccine comes",
        _panels(months=24, infected=0.5, lost=0.5),
        _policy_scene,
        {name: replace(c, value=start[name]) for name, c in _POLICY.items()},
        presets={SCENARIOS[key].name: _settings(SCENARIOS[key]) for key in _PRESETS},
        baseline=Baseline("inaction", **_settings(SCENARIOS["inaction"])),
    )


def testing() -> Explorer:
    """Random tests of core workers in place of a harder lockdown."""

    def scene(rate: float, hard: bool) -> Scene:
        scenario = replace(
            SCENARIOS["vaccine" if hard else "milder"], core_testing=rate
        )
        run = scenario.solve()
        # The full label does not fit under the faint curve.
        shown = _scene(run, scenario.lockdown, replace(_LIMIT, label="limit"))
        return replace(
            shown,
            sentence=f"{shown.sentence} {bcg2020.tests_a_day(run) / 1e6:.1f} million "
            f"tests a day cost {bcg2020.yearly_test_cost(run):.1%} of GDP.",
        )

    tested = SCENARIOS["testing"].core_testing
    return Explorer(
        "Tests can do the work of a harder lockdown, and leave people at work",
        _panels(months=24, infected=0.1, lost=0.25),
        scene,
        {"rate": replace(_TESTING, value=tested), "hard": Switch("Hard lockdown")},
        presets={
            "Hard, no tests": {"rate": 0, "hard": True},
            "Milder, no tests": {"rate": 0},
            "Milder with tests": {"rate": tested},
        },
        baseline=Baseline("the same lockdown with no tests", rate=0),
    )


def sandbox() -> Explorer:
    """Every lever of the lesson at once."""
    no_policy = _settings(SCENARIOS["inaction"]) | {"testing": 0, "start_day": 0}
    less_contagious = SCENARIOS["less_contagious"]
    return Explorer(
        "Every policy is a choice of who stays at home, from when and for how long",
        _panels(months=24, infected=0.5, lost=0.4),
        _policy_scene,
        _POLICY
        | {
            "start_day": Slider("First day of lockdown", 0, 90, 5, 0),
            "testing": _TESTING,
            "contact_rate": Slider(
                "Contact rate, β", 0.05, 0.3, 0.01, COUNTRY.contact_rate, format=".2f"
            ),
        },
        presets={
            "A month late": {"start_day": 30},
            "Baseline with tests": {"testing": 0.1, "months": 18, "vaccine": True},
            less_contagious.name: _settings(less_contagious)
            | {"contact_rate": less_contagious.model.contact_rate},
        },
        baseline=Baseline("inaction", **no_policy),
    )


def core_labour() -> Chart:
    """The core sector's missing workers, month by month, under three scenarios."""
    keys = ("inaction", "baseline", "gone_wrong")
    runs = {SCENARIOS[key].name: bcg2020.solved(key) for key in keys}
    worst = [
        f"{percent(1 - run.labour[:, 0].min())} ({name.lower()})"
        for name, run in runs.items()
    ]
    time = replace(months_axis(12), label="Month")
    return Chart(
        "Core labour lost: the baseline halves the worst month",
        [
            Panel(
                time,
                Axis(name, 0, 0.3, percent=True),
                area_key=CAUSES if n == 1 else {},
            )
            for n, name in enumerate(runs)
        ],
        Scene(
            "The share of the core sector's labour that is missing reaches "
            f"{worst[0]}, {worst[1]} and {worst[2]}.",
            [
                lost_by_cause(run.labour_lost_to_lockdown[:, 0], run.labour[:, 0])
                for run in runs.values()
            ],
        ),
    )


def _settings(scenario: bcg2020.Scenario) -> dict[str, Any]:
    return by_group(scenario.shares) | {
        "months": scenario.months,
        "effectiveness": scenario.effectiveness,
        "vaccine": scenario.vaccine,
    }


def _panels(months: int, infected: float, lost: float) -> list[Panel]:
    share = Axis("Share of the population infected", 0, infected, percent=True)
    return [Panel(months_axis(months), share), labour_panel(months, lost)]


def _policy_scene(
    months: int,
    effectiveness: float,
    vaccine: bool,
    start_day: int = 0,
    testing: float = 0,
    contact_rate: float = COUNTRY.contact_rate,
    **at_home: float,
) -> Scene:
    shares = [at_home[group] for group in GROUPS]
    end_day = start_day + DAYS_IN_MONTH * months
    policy = Lockdown(shares, start_day, end_day, effectiveness)
    run = replace(COUNTRY, contact_rate=contact_rate).solve(
        policy,
        testing=(testing, 0, 0),
        vaccine_day=DAYS_IN_MONTH * VACCINE_MONTH if vaccine else None,
    )
    arrival = [Rule(VACCINE_MONTH, "vaccine", upright=True)] if vaccine else []
    return _scene(run, policy, _LIMIT, *arrival)


def _scene(run: GroupEpidemic, policy: Lockdown, *rules: Rule) -> Scene:
    summary = run.summary()
    side = "over" if summary["peak_infected"] > HOSPITAL_LIMIT else "under"
    limited = any(rule.value == HOSPITAL_LIMIT for rule in rules)
    hospitals = f", {side} the hospital limit" if limited else ""
    return Scene(
        f"{peak_clause(run)}{hospitals}; {percent(summary['ever_infected'])} catch it. "
        f"The worst month loses {percent(1 - summary['lowest_labour'])} of labour, and "
        f"all months together lose {days_lost(run):.0f} days per worker.",
        [
            [
                *lockdown_band(policy, DAYS_IN_MONTH),
                *rules,
                Curve(in_months(run), run.infected, "infected"),
                peak_dot(run, DAYS_IN_MONTH),
            ],
            labour_lost(run),
        ],
    )
