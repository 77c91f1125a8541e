"""Run the equations through time. Fixed steps are unsafe here, so both ways adapt."""

import warnings
from itertools import pairwise
from typing import TYPE_CHECKING

import numpy as np

from epicourse.models._threads import one_thread
from epicourse.models.errors import NoSolution
from epicourse.models.protocols.system import System
from epicourse.models.result import Path

if TYPE_CHECKING:
    from epicourse.models.protocols.model import FirmProtocols

_FAILED = "The epidemic could not be followed accurately."


def daily_states(
    model: "FirmProtocols", coverage: Path, effectiveness: float, cost: float
) -> tuple[Path, float]:
    """One policy's state, with a column for each day, and its loss."""
    system = System(model, np.array([coverage, 0 * coverage]), effectiveness, cost)
    states = _each_day(system, system.start(), 0, model.days, _tolerances(system))
    return states[:, ::2].T, float(_losses(states[-1, -2:])[0])


def with_a_spell_of_protocols(
    model: "FirmProtocols", days: tuple[int, int], effectiveness: float, cost: float
) -> tuple[Path, Path, Path]:
    """Daily S, I and output, with every sector covered between the two days."""
    everywhere = np.ones((1, len(model.sectors)))
    free, covered = (System(model, n * everywhere, effectiveness, cost) for n in (0, 1))
    paths, state = np.empty((3, model.days + 1)), free.start()
    # The date of a second wave depends on however few cases outlast the spell.
    tolerances = free.like_a_state(2e-7, 1e-200, 5e-7, 1e-5)
    phases = pairwise([0, *days, model.days])
    for system, (first, last) in zip((free, covered, free), phases, strict=True):
        states = _each_day(system, state, first, last, tolerances)
        s, i, _, active = system.stocks(states.T)
        output, state = system.output(active)[-1], states[-1]
        paths[:, first : last + 1] = system.workers @ s, system.workers @ i, output
    return paths[0], paths[1], paths[2]


def _each_day(
    system: System, start: Path, first: int, last: int, tolerances: Path
) -> Path:
    from scipy.integrate import ODEintWarning, odeint

    if first == last:
        return start[None]
    with one_thread(), np.errstate(all="ignore"), warnings.catch_warnings():
        warnings.simplefilter("error", ODEintWarning)
        try:
            states: Path = odeint(
                system.rates,
                start,
                np.arange(first, last + 1.0),
                tfirst=True,
                rtol=5e-7,
                atol=tolerances,
                mxstep=5000,
            )
        except ODEintWarning:
            raise NoSolution(_FAILED) from None
    if not np.isfinite(states).all():
        raise NoSolution(_FAILED)
    return states


def outcomes(
    model: "FirmProtocols",
    coverages: Path,
    effectiveness: float = 0.5,
    cost: float = 1.0,
) -> tuple[Path, Path]:
    """Deaths and loss for each row of `coverages`, solved as one stacked system.

    LSODA is not used for a stack, because it may build a dense Jacobian.
    """
    from scipy.integrate import DOP853

    system = System(
        model, np.vstack([coverages, 0 * coverages[0]]), effectiveness, cost
    )
    with one_thread(), np.errstate(all="ignore"):
        solver = DOP853(
            system.rates,
            0,
            system.start(),
            model.days,
            rtol=1e-6,
            atol=_tolerances(system),
        )
        while solver.status == "running":
            solver.step()
    if solver.status == "failed" or not np.isfinite(solver.y).all():
        raise NoSolution(_FAILED)
    end = solver.y.reshape(-1, system.policies)
    _, _, resolving, active = system.stocks(end)
    deaths = np.maximum(system.workers @ (1 - active - resolving), model.initial_dead)
    return deaths[:-1], _losses(end[-1])


def _losses(enjoyed: Path) -> Path:
    """Against the last policy, which has no protocols. Rounding clears float noise."""
    losses: Path = np.round(1 - enjoyed[:-1] / enjoyed[-1], 12) + 0.0
    return losses


def _tolerances(system: System) -> Path:
    """Growth magnifies any error in I that is large beside the first cases."""
    first_cases = min(system.model.initial_infected or 1, 0.001)
    return system.like_a_state(2e-7, 1e-6 * first_cases, 5e-7, 1e-5)
