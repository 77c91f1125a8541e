"""Table 2 of the same article: politics as an instrument, before any order."""

import numpy as np
import pandas as pd

from epicourse.evidence import _files as files
from epicourse.evidence._regression import Estimate, estimate


@files.remembered
def cross_section() -> pd.DataFrame:
    """Each state's changes from 3 to 17 March 2020, beside its vote in 2016."""
    states = files.states().index
    # The file holds trailing means M of Google's daily index x, a whole number.
    # A week's change in x is 7 times a day's change in M.
    weekly_change = 7 * files.mobility("residential")[states].diff()
    home = weekly_change.loc[["2020-03-10", "2020-03-17"]].sum().round()
    r = files.r_from_cases().bfill()  # some states start after 3 March
    log_r = 100 * np.log(r)
    claims = files.claims()
    columns = {
        "vote": files.republican_vote(),
        "home": home,
        "r": log_r.loc["2020-03-17"] - log_r.loc["2020-03-03"],
        "claims": claims.loc["2020-03-21"] - claims.loc["2020-03-07"],
    }
    return pd.DataFrame(columns).reset_index()


@files.remembered
def first_stage() -> Estimate:
    return estimate(cross_section(), "home", "vote")


@files.remembered
def effect_on(outcome: str) -> Estimate:
    """Of a point more time at home, on "r" or "claims"."""
    return estimate(cross_section(), outcome, "home", "vote")
