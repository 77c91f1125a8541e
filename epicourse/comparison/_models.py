"""The five papers' models, each calibrated to a disease and given the same lockdown.

Everything that the disease does not settle keeps its paper's value. Each keyword is an
assumption, and a model takes only those that it makes:

    caution        people lower their own risk unasked
    loopholes      some meetings are beyond the order's reach
    uneven_mixing  some people meet more than others
    sick_leave     the ill stay off work
    telework       some of those sent home still work
    bottleneck     a core sector with a minimum crew supplies all the others
"""

from collections.abc import Callable, Mapping
from dataclasses import replace
from types import MappingProxyType
from typing import TypeVar

import numpy as np

from epicourse.comparison._terms import DAYS_IN_YEAR, Disease, Forecast
from epicourse.models import _schedule as schedule
from epicourse.models._groups import DAYS_IN_MONTH
from epicourse.models.contacts import ContactSIRD
from epicourse.models.contacts.result import ContactEpidemic
from epicourse.models.distancing import Distancing
from epicourse.models.economy import Economy
from epicourse.models.group_sir import GroupEpidemic, GroupSIR
from epicourse.models.policy import Lockdown
from epicourse.models.protocols import FirmProtocols, integrate
from epicourse.models.result import Path
from epicourse.models.sir_macro import SIRMacro
from epicourse.models.sir_macro.calibration import attack_rate

# The weekly models' equations hold for any period. Stretching the disease sevenfold,
# and discounting by the day, makes each of their "weeks" a day.
_STRETCH, _DAILY_DISCOUNT = 7, 0.96 ** (1 / DAYS_IN_YEAR)
# The economy keeps its last month's labour for ever, so the ill must first get well.
_DAYS_TO_RECOVER = 180
_PAPERS_EFFECTIVENESS = 0.5

Grouped = TypeVar("Grouped", GroupSIR, ContactSIRD)


def supply(
    disease: Disease,
    lockdown: Lockdown,
    *,
    sick_leave: bool = True,
    telework: bool = True,
    bottleneck: bool = True,
) -> Forecast:
    """Lessons 2 and 7. The same share of each group stays at home."""
    model = GroupSIR(
        contact_rate=disease.r0 / disease.infectious_days,
        infectious_days=disease.infectious_days,
        initial_infected=disease.initial_infected,
        days=disease.vaccine_day + _DAYS_TO_RECOVER,
    )
    model = _at_work(model, sick_leave, telework)
    run = model.solve(lockdown, vaccine_day=disease.vaccine_day)
    output = _daily_output(Economy(), run, bottleneck)
    return _forecast(disease, run.susceptible, run.infected, output)


def contacts(
    disease: Disease,
    lockdown: Lockdown,
    *,
    loopholes: bool = True,
    uneven_mixing: bool = True,
    sick_leave: bool = True,
    telework: bool = True,
    bottleneck: bool = True,
) -> Forecast:
    """Lessons 3 and 7. That share is kept from work, school and every other place."""
    model = ContactSIRD(
        infectious_days=disease.infectious_days,
        fatality=disease.fatality,
        initial_infected=disease.initial_infected,
        days=disease.vaccine_day + _DAYS_TO_RECOVER,
    )
    places, sizes = dict(model.contacts), np.array(model.sizes)
    if not uneven_mixing:
        # Everyone has the average person's contacts in each place, with anyone.
        places = {
            place: np.tile(sizes, (len(sizes), 1)) * (sizes @ matrix).sum()
            for place, matrix in places.items()
        }
    if not loopholes:
        places["other"] = places["other"] + places.pop("home")
    model = replace(_at_work(model, sick_leave, telework), contacts=places)
    model = replace(model, transmission=model.transmission * disease.r0 / model.r0)
    run = model.solve(
        work=lockdown,
        school=lockdown,
        other=lockdown,
        reproduction=[*[None] * disease.vaccine_day, 0],
    )
    output = _daily_output(Economy.published(), run, bottleneck)
    return _forecast(disease, run.susceptible, run.infected, output)


def distancing(
    disease: Disease, lockdown: Lockdown, *, caution: bool = True
) -> Forecast:
    """Lesson 4. That share stays at home, paid by a tax on the rest."""
    model = Distancing(
        contact_rate=disease.r0 / disease.infectious_days,
        infectious_days=_STRETCH * disease.infectious_days,
        fatality=disease.fatality,
        efficacy=float(caution),
        discount=_DAILY_DISCOUNT,
        initial_infected=disease.initial_infected,
        weeks=disease.vaccine_day,
    )
    days = lockdown.start_day, lockdown.end_day or 0
    run = model.solve(Lockdown(lockdown.share, *(_STRETCH * day for day in days)))
    return _forecast(disease, run.susceptible, run.infected, run.output)


def spending(
    disease: Disease,
    lockdown: Lockdown,
    *,
    caution: bool = True,
    loopholes: bool = True,
    sick_leave: bool = True,
) -> Forecast:
    """Lessons 5 and 6, as revised. A tax cuts shopping and work by that share."""
    model = replace(
        SIRMacro.revised(),
        infectious_days=_STRETCH * disease.infectious_days,
        fatality=disease.fatality,
        discount=_DAILY_DISCOUNT,
        initial_infected=disease.initial_infected,
        weeks=disease.vaccine_day + 1,
        attack_rate=0.99,
    )
    if not loopholes:
        model = replace(model, shopping_share=0.5, work_share=0.5)
    if not sick_leave:
        model = replace(model, infected_productivity=1)
    if not caution:
        model = model.with_value_of_life(10_000)  # the least allowed: a few days' pay
    # The ill earn less and so shop less, which R₀ must allow for.
    kept = 1 - model.shopping_share * (1 - model.infected_productivity)
    removal = 1 / disease.infectious_days
    share = attack_rate(disease.r0 * removal / kept, removal, disease.initial_infected)
    at_home = schedule.at_home(lockdown, np.arange(model.weeks), groups=1)[:, 0]
    run = replace(model, attack_rate=share).solve((1 - at_home) ** -2 - 1)
    return _forecast(disease, run.susceptible, run.infected, run.output)


def firms(
    disease: Disease,
    lockdown: Lockdown,
    *,
    loopholes: bool = True,
    uneven_mixing: bool = True,
    sick_leave: bool = True,
) -> Forecast:
    """Lesson 8, which cannot send anyone home.

    In its place, protocols in every firm make safe as many meetings as the order would
    have stopped there, at the paper's price for each.
    """
    model = FirmProtocols(
        infectious_days=disease.infectious_days,
        fatality=disease.fatality,
        initial_infected=disease.initial_infected,
        initial_resolving=0,
        initial_recovered=0,
        initial_dead=0,
        days=disease.vaccine_day,
    )
    if not uneven_mixing:
        model = replace(
            model, sectors=[replace(s, staff_share=0) for s in model.sectors]
        )
    if not loopholes:
        model = replace(model, firm_contact_ratio=20)  # the most allowed
    if not sick_leave:
        model = replace(model, resolving_days=1)  # the fewest allowed
    safe = 1 - (1 - float(np.max(lockdown.share))) ** 2
    days = lockdown.start_day, lockdown.end_day or 0
    paths = integrate.with_a_spell_of_protocols(
        model.with_r0(disease.r0), days, safe, safe / _PAPERS_EFFECTIVENESS
    )
    return _forecast(disease, *paths)


MODELS: Mapping[str, Callable[..., Forecast]] = MappingProxyType(
    {
        "Supply": supply,
        "Contacts": contacts,
        "Distancing": distancing,
        "Spending": spending,
        "Firms": firms,
    }
)


def _at_work(model: Grouped, sick_leave: bool, telework: bool) -> Grouped:
    if not sick_leave:
        model = replace(model, asymptomatic_share=1)
    return model if telework else replace(model, telework_shares=(0, 0))


def _daily_output(
    economy: Economy, run: GroupEpidemic | ContactEpidemic, bottleneck: bool
) -> Path:
    if bottleneck:
        monthly = economy.solve(run.labour).output
    else:
        monthly = replace(economy, core_share=0).solve(run.total_labour).output
    return np.repeat(monthly, DAYS_IN_MONTH)


def _forecast(
    disease: Disease, susceptible: Path, infected: Path, output: Path
) -> Forecast:
    days = slice(disease.vaccine_day + 1)
    dead = disease.fatality * (1 - susceptible[days])
    return Forecast(infected=infected[days], dead=dead, output=output[days])
