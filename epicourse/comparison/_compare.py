"""Put one question to every model, and score plans by their answers."""

import inspect
from collections.abc import Callable, Collection, Mapping
from dataclasses import replace

from epicourse.comparison._models import MODELS
from epicourse.comparison._terms import Disease, Forecast
from epicourse.models import _schedule as schedule
from epicourse.models import _validate as validate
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
        NoSolution: A model has no solution. The message names it.
    """
    if not isinstance(disease, Disease):
        raise validate.refusal("disease", disease, "a Disease", "Disease(r0=2.5)")
    if not (isinstance(models, Mapping) and all(map(callable, models.values()))):
        rule, example = "a dictionary of functions", 'MODELS | {"Mine": my_model}'
        raise validate.refusal("models", models, rule, example)
    order, off = _common(lockdown, disease), _switched_off(without, models)
    forecasts = {}
    for name, model in models.items():
        try:
            forecast = model(
                disease, order, **dict.fromkeys(off & assumptions(model), False)
            )
        except NoSolution as error:
            raise NoSolution(f"The {name} model has no solution. {error}") from error
        forecasts[name] = _checked(name, forecast, disease)
    return forecasts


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
    forecasts = {
        name: compare(disease, plan, without=without, models=models)
        for name, plan in plans.items()
    }
    return regrets_of(forecasts, life_years)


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


def _common(lockdown: Lockdown | None, disease: Disease) -> Lockdown:
    """One that every model can take, with both of its dates on the calendar."""
    order = schedule.given(lockdown)
    if isinstance(order.share, tuple):
        rule = "one number, since most of the models have no groups"
        raise validate.refusal("the lockdown's share", order.share, rule, 0.3)
    validate.fraction("the lockdown's share", order.share, 0.3, high=MOST_AT_HOME)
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
    names = list(without) if isinstance(without, Collection) else [without]
    names = [without] if isinstance(without, str) else names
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
