"""One disease and one lockdown, put to several models.

>>> from epicourse import Lockdown
>>> from epicourse.comparison import Disease, compare
>>> forecasts = compare(Disease(), Lockdown(0.2, start_day=21))
>>> list(forecasts)
['Supply', 'Contacts', 'Distancing', 'Spending', 'Firms']
>>> round(forecasts["Supply"].deaths, 4)
0.0021
"""

from epicourse.comparison._compare import compare, regrets
from epicourse.comparison._models import MODELS
from epicourse.comparison._terms import Disease, Forecast

__all__ = ["MODELS", "Disease", "Forecast", "compare", "regrets"]
