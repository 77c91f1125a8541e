"""Put one question to every model, and score plans by their answers."""

import inspect
from collections.abc import Callable, Collection, Mapping, Set
from dataclasses import replace
from functools import cache
from itertools import product
from typing import Any

import numpy as np

from epicourse.comparison._models import MODELS
from epicourse.comparison._terms import Disease, Forecast
from epicourse.models import _schedule as schedule
from epicourse.models import _validate as validate
from epicourse.models._advice import Lever, advice, steps
from epicourse.models.errors import NoSolution, ParameterError
from epicourse.models.policy import Lockdown

Model = Callable[..., Forecast]
MOST_AT_HOME = 0.75


def compare(
    disease: Disease,
    lockdown: Lockdown | None = None,
    *,
    without: str | Collection[str] = (),
    models: Mapping[str, Model] = MODELS,
) -> dict[str, Forecast]:
    """Each model's forecast, by name.

    Args:
        lockdown: One share for everyone. None means no policy.
        without: Assumptions to switch off, in the models that make them: "caution",
            "loopholes", "uneven_mixing", "sick_leave", "telework" and "bottleneck".
        models: Functions of a disease and a lockdown that return a `Forecast`. Each
            keyword-only argument is an assumption, and is given False to switch it off.

    Raises:
        NoSolution: A model has no solution. The message names it, and a change
            to this call with which all of them have one.
    """
    return _forecasts(disease, {None: lockdown}, without, models)[None]


def regrets(
    disease: Disease,
    plans: Mapping[str, Lockdown | None],
    life_years: float,
    *,
    without: str | Collection[str] = (),
    models: Mapping[str, Model] = MODELS,
) -> dict[str, dict[str, float]]:
    """By plan and then model: its cost, less that of the model's best of these plans.

    Costs are those of `Forecast.cost`, in days of output.
    """
    if not (isinstance(plans, Mapping) and plans):
        rule = "a dictionary with at least one plan"
        example = '{"Nothing": None, "Mild": Lockdown(0.15)}'
        raise validate.refusal("plans", plans, rule, example)
    return regrets_of(_forecasts(disease, plans, without, models), life_years)


def regrets_of(
    forecasts: Mapping[str, Mapping[str, Forecast]], life_years: float
) -> dict[str, dict[str, float]]:
    costs = {
        plan: {name: run.cost(life_years) for name, run in each.items()}
        for plan, each in forecasts.items()
    }
    return {
        plan: {name: row[name] - min(r[name] for r in costs.values()) for name in row}
        for plan, row in costs.items()
    }


def assumptions(model: Model) -> set[str]:
    arguments = inspect.signature(model).parameters.values()
    return {one.name for one in arguments if one.kind is one.KEYWORD_ONLY}


def _forecasts(
    disease: Disease,
    plans: Mapping[Any, Lockdown | None],
    without: str | Collection[str],
    models: Mapping[str, Model],
) -> dict[Any, dict[str, Forecast]]:
    """By plan and then model. The one plan of `compare` has None for a name."""
    if not isinstance(disease, Disease):
        raise validate.refusal("disease", disease, "a Disease", "Disease(r0=2.5)")
    if not (isinstance(models, Mapping) and all(map(callable, models.values()))):
        rule, example = "a dictionary of functions", 'MODELS | {"Mine": my_model}'
        raise validate.refusal("models", models, rule, example)
    orders = {plan: _common(lockdown, disease) for plan, lockdown in plans.items()}
    off = _switched_off(without, models)

    def advised(error: NoSolution | ParameterError) -> Exception:
        error._advise = cache(lambda: _advice(disease, orders, off, models))
        return error

    def under(plan: object) -> str:
        return "" if plan is None else f" under {plan!r}"

    for plan, order in orders.items():
        if _share(order) > MOST_AT_HOME:
            raise advised(
                ParameterError(
                    f"the lockdown's share{under(plan)} is {order.share:g}, but it "
                    f"must be between 0 and {MOST_AT_HOME}, as some models take no "
                    "more."
                )
            )
    forecasts: dict[Any, dict[str, Forecast]] = {plan: {} for plan in orders}
    for (plan, order), (name, model) in product(orders.items(), models.items()):
        switches = dict.fromkeys(off & assumptions(model), False)
        try:
            forecast = model(disease, order, **switches)
        except NoSolution as error:
            # The model's own advice names settings that this caller cannot reach.
            cause = f"The {name} model has no solution{under(plan)}. {error._cause}"
            failure = advised(NoSolution(cause))
            raise failure.with_traceback(error.__traceback__) from None
        forecasts[plan][name] = _checked(name, forecast, disease)
    return forecasts


def _advice(
    disease: Disease,
    orders: Mapping[Any, Lockdown],
    off: set[str],
    models: Mapping[str, Model],
) -> str:
    strictest = max(map(_share, orders.values()))

    def attempt(
        share: float = strictest, without: Collection[str] = off, **changes: Any
    ) -> None:
        capped = {k: replace(x, share=min(_share(x), share)) for k, x in orders.items()}
        _forecasts(replace(disease, **changes), capped, without, models)

    where = "the lockdown" if None in orders else "every stricter plan"
    levers = [
        Lever("share", steps(strictest, 0, 0.05), f"share={{:g}} in {where}"),
        Lever("without", [] if "bottleneck" in off else [[*sorted(off), "bottleneck"]]),
        Lever("r0", steps(disease.r0, 1.1, 0.1), "r0={:g} in the disease"),
    ]
    return advice(attempt, levers)


def _share(order: Lockdown) -> float:
    return float(np.max(order.share))


def _common(lockdown: Lockdown | None, disease: Disease) -> Lockdown:
    """With one share, and both of its dates on the calendar."""
    order = schedule.given(lockdown)
    if isinstance(order.share, tuple):
        rule = "one number, since most of the models have no groups"
        raise validate.refusal("the lockdown's share", order.share, rule, 0.3)
    if order.effectiveness != 1:
        rule, example = "1, since each model has its own loopholes", "leaving it out"
        raise validate.refusal("effectiveness", order.effectiveness, rule, example)
    last = disease.vaccine_day
    end = last if order.end_day is None else min(order.end_day, last)
    return replace(order, start_day=min(order.start_day, last), end_day=end)


def _switched_off(
    without: str | Collection[str], models: Mapping[str, Model]
) -> set[str]:
    known = set().union(*map(assumptions, [*MODELS.values(), *models.values()]))
    if isinstance(without, Mapping) and {*map(str, without.values())} >= {
        "True",
        "False",
    }:
        rule, example = "the names to switch off, and no others", '["caution"]'
        raise validate.refusal("without", without, rule, example)
    if not isinstance(without, Mapping | Set):
        without = validate.one_or_list("without", without)
    several = isinstance(without, Mapping | Set) or validate.is_sequence(without)
    names: list[Any] = list(without) if several else [without]
    for name in names:
        if not (isinstance(name, str) and name in known):
            raise ParameterError(
                f"No model has an assumption called {name!r}. Try any of "
                f"{sorted(known)}."
            )
    return set(names)


def _checked(name: str, forecast: object, disease: Disease) -> Forecast:
    if not isinstance(forecast, Forecast):
        example = "ending it with return Forecast(infected=..., dead=..., output=...)"
        raise validate.refusal(
            f"The {name} model's result", forecast, "a Forecast", example
        )
    if len(forecast.infected) != (days := disease.vaccine_day + 1):
        rule = f"{days}, for days 0 to {disease.vaccine_day}"
        subject = f"The length of the {name} model's paths"
        example = "solving it with days=disease.vaccine_day"
        raise validate.refusal(subject, len(forecast.infected), rule, example)
    return forecast
