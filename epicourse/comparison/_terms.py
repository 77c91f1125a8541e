"""What every model is given, and what it must give back."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from epicourse.models import _validate as validate
from epicourse.models.result import Path, ReadOnly

DAYS_IN_YEAR = 365
FOR_ALL_FIVE = "the range that all five models can follow"


@dataclass(frozen=True, kw_only=True)
class Disease:
    """A new disease, to which nobody is immune. The defaults are made up.

    The limits are those within which all five models can follow it.

    Attributes:
        r0: The cases that one case causes, with no care and no policy.
        infectious_days: The mean time for which a case is infectious.
        fatality: The share of cases who die.
        initial_infected: The share infected on day 0.
        vaccine_day: The day on which a vaccine ends infection, and any lockdown.
    """

    r0: float = 2.0
    infectious_days: float = 10.0
    fatality: float = 0.005
    initial_infected: float = 0.001
    vaccine_day: int = 360

    def __post_init__(self) -> None:
        validate.store_numbers(
            self, FOR_ALL_FIVE, r0=(1.1, 4, 2), infectious_days=(4, 30, 10)
        )
        validate.store_fractions(
            self,
            FOR_ALL_FIVE,
            fatality=(0, 0.05, 0.005),
            initial_infected=(1e-6, 0.05, 0.001),
        )
        day = validate.whole(
            "vaccine_day", self.vaccine_day, 30, 1080, 360, FOR_ALL_FIVE
        )
        validate.store(self, vaccine_day=day)


@dataclass(frozen=True, eq=False, repr=False, init=False)
class Forecast(ReadOnly):
    """One model's paths, each with a value for every day from 0 to the vaccine.

    Attributes:
        infected: The share of the population who are infectious.
        dead: The share who have died, or have caught a case that will kill them.
            Dating deaths by infection puts every model on one clock.
        output: Relative to normal.
    """

    infected: Path
    dead: Path
    output: Path

    def __init__(self, *, infected: ArrayLike, dead: ArrayLike, output: ArrayLike):
        given = {"infected": (infected, 1), "dead": (dead, 1), "output": (output, 2)}
        example = "one value for each day, from day 0 to disease.vaccine_day"
        for name, (values, highest) in given.items():
            # Rounding can leave a share a speck below zero.
            path = validate.table(name, values, -1e-9, highest, example)
            if path.shape != (len(getattr(self, "infected", path)), 1):
                rule = "one column, as long as infected"
                subject = f"the shape of {name}"
                raise validate.refusal(subject, np.shape(values), rule, example)
            path.flags.writeable = False
            validate.store(self, **{name: path[:, 0]})

    @property
    def deaths(self) -> float:
        """The share of the population who die in all."""
        return float(self.dead[-1])

    @property
    def days_lost(self) -> float:
        """The output lost before the vaccine, in days of normal output."""
        return float((1 - self.output[:-1]).sum())

    def cost(self, life_years: float) -> float:
        """In days of output, if a life is worth this many years of one person's."""
        years = validate.number("life_years", life_years, 0, 1000, 50)
        return self.days_lost + DAYS_IN_YEAR * years * self.deaths

    def __repr__(self) -> str:
        return (
            f"Forecast(peak infected {self.infected.max():.1%}, deaths "
            f"{self.deaths:.3%}, {self.days_lost:.1f} days of output lost)"
        )
