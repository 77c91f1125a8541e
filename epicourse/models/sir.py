"""The one-group SIR model of Kermack and McKendrick (1927)."""

import math
from dataclasses import dataclass

import numpy as np

from epicourse.models import _schedule as schedule
from epicourse.models import _validate as validate
from epicourse.models.errors import NoSolution
from epicourse.models.policy import Lockdown
from epicourse.models.result import Epidemic, Path

_MOST_STEPS = 2_000_000
# The fastest rate times a Runge-Kutta step. This keeps errors in shares below 1e-5.
_RATE_PER_STEP = 0.25


@dataclass(frozen=True, kw_only=True)
class SIR:
    """One well-mixed population, in continuous time measured in days.

    With γ = 1/infectious_days and β = r0 × γ, the shares susceptible, infected and
    recovered follow

        dS/dt = −βSI,   dI/dt = βSI − γI,   dR/dt = γI.

    A lockdown multiplies β by (1 − effectiveness × share)². Nobody dies.

    Attributes:
        r0: The cases that one case causes when everyone is susceptible.
        infectious_days: The mean time for which a case is infectious.
        initial_infected: The share infected on day 0; the rest are susceptible.
        days: The last day reported.

    >>> SIR(r0=2.5).solve().summary()["peak_day"]
    64
    """

    r0: float = 2.5
    infectious_days: float = 10.0
    initial_infected: float = 0.0001
    days: int = 730

    def __post_init__(self) -> None:
        validate.store(
            self,
            r0=validate.number("r0", self.r0, 0, 50, 2.5),
            infectious_days=validate.number(
                "infectious_days", self.infectious_days, 0.5, 3650, 10
            ),
            initial_infected=validate.fraction(
                "initial_infected", self.initial_infected, 0.0001
            ),
            days=validate.whole_days("days", self.days, 730, low=1),
        )

    def solve(
        self, lockdown: Lockdown | None = None, *, step: float | None = None
    ) -> Epidemic:
        """Run the epidemic, and report it on each whole day from 0 to `days`.

        Args:
            lockdown: The policy; None means no policy.
            step: None solves in continuous time. A number of days holds the flows
                fixed for that long at a time (Euler's method), with straight lines
                between steps; `step=1` is the daily recursion of `GroupSIR`.

        Raises:
            NoSolution: The step is so long that a share turns negative.
        """
        lockdown = schedule.given(lockdown)
        time = np.arange(self.days + 1)
        if step is None:
            susceptible, infected = self._continuous(lockdown)
        else:
            step = validate.number("step", step, self.days / _MOST_STEPS, 3650, 1)
            times, *stocks = self._stepped(lockdown, step)
            self._refuse_negative(times, stocks, step)
            susceptible, infected = (np.interp(time, times, path) for path in stocks)
        return Epidemic(
            time=time,
            model=self,
            susceptible=susceptible,
            infected=infected,
            recovered=np.maximum(1 - susceptible - infected, 0),
            dead=np.zeros(len(time)),
        )

    def _contact_rates(self, lockdown: Lockdown, times: Path) -> list[float]:
        at_home = schedule.at_home(lockdown, times, groups=1)[:, 0]
        exposure = 1 - lockdown.effectiveness * at_home
        rates: list[float] = (self.r0 / self.infectious_days * exposure**2).tolist()
        return rates

    def _continuous(self, lockdown: Lockdown) -> tuple[Path, Path]:
        """Classical Runge-Kutta on log S and log I.

        Logs keep both shares positive, and keep the relative accuracy of the few cases
        that outlast a strict lockdown, on which the date of the next wave depends.
        """
        exp, gamma = math.exp, 1 / self.infectious_days
        with np.errstate(divide="ignore"):
            s, i = np.log([1 - self.initial_infected, self.initial_infected]).tolist()
        log_s, log_i = [s], [i]
        for beta in self._contact_rates(lockdown, np.arange(float(self.days))):
            steps = math.ceil(max(beta, gamma) / _RATE_PER_STEP)
            b, g = beta / steps, gamma / steps
            for _ in range(steps):
                s1, i1 = -b * exp(i), b * exp(s) - g
                s2, i2 = -b * exp(i + i1 / 2), b * exp(s + s1 / 2) - g
                s3, i3 = -b * exp(i + i2 / 2), b * exp(s + s2 / 2) - g
                s4, i4 = -b * exp(i + i3), b * exp(s + s3) - g
                s += (s1 + 2 * (s2 + s3) + s4) / 6
                i += (i1 + 2 * (i2 + i3) + i4) / 6
            log_s.append(s)
            log_i.append(i)
        return np.exp(log_s), np.exp(log_i)

    def _stepped(self, lockdown: Lockdown, step: float) -> tuple[Path, Path, Path]:
        """Times, S and I by Euler's method, unchecked: a long step breaks them."""
        # Rounding stops 0.1 × 300 from falling on the wrong side of day 30.
        times = np.round(np.arange(math.ceil(self.days / step) + 1) * step, 9)
        gamma = 1 / self.infectious_days
        s, i = 1 - self.initial_infected, self.initial_infected
        susceptible, infected = [s], [i]
        for beta in self._contact_rates(lockdown, times[:-1]):
            new_cases = beta * s * i * step
            s, i = s - new_cases, (1 - gamma * step) * i + new_cases
            susceptible.append(s)
            infected.append(i)
        return times, np.array(susceptible), np.array(infected)

    def _refuse_negative(self, times: Path, stocks: list[Path], step: float) -> None:
        broken = (stocks[0] < 0) | (stocks[1] < 0)
        if broken.any():
            safe = self.infectious_days / max(self.r0, 1)
            shorter = f"a step below {validate.rounded_down(safe)}, or "
            allowed = safe > 2 * self.days / _MOST_STEPS
            raise NoSolution(
                f"With step={step:g} a share turns negative on day "
                f"{times[broken.argmax()]:g}: one step moves more people than there "
                f"are. Try {shorter if allowed else ''}leaving the step out."
            )
