"""Our version: people know how common the disease is, and foresee its course."""

from typing import Any

import numpy as np

from epicourse.models._fixed_point import fixed_point
from epicourse.models.distancing.household import Rates, living
from epicourse.models.result import Path


class Consistent:
    """The equilibrium under a lockdown that keeps `at_home` in, week by week."""

    def __init__(self, rates: Rates, at_home: Path, effectiveness: float) -> None:
        self.rates, self.at_home = rates, at_home
        self.out: list[float] = (1 - effectiveness * at_home).tolist()
        self.weeks = [living(share / (1 - share)) for share in at_home.tolist()]
        self.immune, self.ill, self.treated = self._other_values()
        share = rates.treated_share
        self.infected_value = (1 - share) * self.ill + share * self.treated

    def epidemic(self, gap: Path) -> Path:
        """Rows of S, I, T, R, V, D, raw risk and distancing, for a guess at the gap."""
        p = self.rates
        a, v, omega, die = p.efficacy, p.vaccination, p.treated_share, p.death
        beta, epsilon = p.contact, p.treated_infectivity
        gamma, psi = p.recovery, p.treated_recovery
        s, i = 1 - p.first_cases, p.first_cases
        t = r = vaccinated = dead = 0.0
        rows: list[float] = []
        motives = ((1 - v) * p.discount * a * gap).tolist()
        for out, motive in zip(self.out, motives, strict=True):
            if (raw_risk := beta * out * (i + epsilon * t)) > 1:
                raw_risk = 1.0
            distancing = motive * raw_risk
            if (remaining := 1 - a * distancing) < 0:
                distancing, remaining = 1 / a, 0.0
            rows += (s, i, t, r, vaccinated, dead, raw_risk, distancing)
            vaccinated, s = vaccinated + v * s, (1 - v) * s
            s -= (new_cases := out * raw_risk * remaining * s)
            r, dead = r + gamma * i + psi * t, dead + die * (i + t)
            i += (1 - omega) * new_cases - (gamma + die) * i
            t += omega * new_cases - (psi + die) * t
        rows += (s, i, t, r, vaccinated, dead, 0.0, 0.0)
        return np.array(rows).reshape(-1, 8).T

    def susceptible_value(self, raw_risk: Path, distancing: Path) -> Path:
        """V₁, backward from the horizon, where it equals the value of immunity."""
        p, out = self.rates, np.array(self.out)
        chi, v = distancing[:-1], p.vaccination
        risk = (1 - v) * out * raw_risk[:-1] * (1 - p.efficacy * chi)
        flow = np.array([week.well for week in self.weeks]) - out * chi**2 / 2
        flow += p.discount * (v * self.immune[1:] + risk * self.infected_value[1:])
        return _backward(flow, p.discount * (1 - v - risk), self.immune[-1])

    def gap(self, value: Path) -> Path:
        gap: Path = value[1:] - self.infected_value[1:]
        return gap

    def equilibrium_gap(self) -> Path:
        """Iterates on the gap, since distancing would swing from round to round."""
        ceiling, scale = self.gap(self.immune), 0.01 * float(self.immune[-1])
        highest = np.maximum(ceiling, 0) / scale

        def update(guess: Path) -> Path:
            value = self.susceptible_value(*self.epidemic(scale * guess)[-2:])
            return limit(self.gap(value) / scale)

        def limit(guess: Path) -> Path:
            within: Path = guess.clip(0, highest)
            return within

        return scale * fixed_point(update, highest / 2, limit)

    def paths(self) -> dict[str, Any]:
        gap = self.equilibrium_gap()
        s, i, t, r, vaccinated, dead, raw_risk, distancing = self.epidemic(gap)
        value = self.susceptible_value(raw_risk, distancing)
        normal = living()
        weeks = [*self.weeks, normal]
        earnings = (s + r + vaccinated) * [week.earnings_well for week in weeks]
        earnings += (i + t) * [week.earnings_ill for week in weeks]
        total = (
            s * value + i * self.ill + t * self.treated + (r + vaccinated) * self.immune
        )
        return {
            "susceptible": s,
            "infected": i + t,
            "treated": t,
            "recovered": r,
            "vaccinated": vaccinated,
            "removed": np.zeros(len(s)),
            "dead": dead,
            "distancing": distancing,
            "raw_risk": raw_risk,
            "value_gap": np.append(gap, gap[-1]),
            "output": np.append(1 - self.at_home, 1) * earnings / normal.earnings_well,
            "tax": np.array([week.tax for week in weeks]) / normal.earnings_well,
            "total_value": total / self.immune[-1],
            "value_loss": float(1 - value[0] / self.immune[-1]),
        }

    def _other_values(self) -> tuple[Path, Path, Path]:
        """V₂, V₀ and V_T. Those at home get a healthy worker's utility, even if ill."""
        p, normal = self.rates, living()
        well = np.array([week.well for week in self.weeks])
        ill = np.array([week.ill for week in self.weeks])
        ill += self.at_home * (well - ill)
        lasting = normal.well / (1 - p.discount)
        immune = _backward(well, p.discount, lasting)
        untreated, treated = (
            _backward(
                ill + p.discount * recovery * immune[1:],
                p.discount * (1 - recovery - p.death),
                p.lasting_value(normal.ill, recovery, lasting),
            )
            for recovery in (p.recovery, p.treated_recovery)
        )
        return immune, untreated, treated


def _backward(flow: Path, carried: float | Path, last: float) -> Path:
    """The values for which V = flow + carried × next week's V, ending with `last`."""
    values = [value := float(last)]
    weeks = np.array(np.broadcast_arrays(flow, carried))[:, ::-1].tolist()
    for now, share in zip(*weeks, strict=True):
        values.append(value := now + share * value)
    return np.array(values[::-1])
