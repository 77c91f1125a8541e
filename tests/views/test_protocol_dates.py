from dataclasses import replace

import pytest

from epicourse._published.jmt2021 import CHILE, by_contacts
from epicourse.views.protocols._dates import by_contacts_until


def test_one_long_run_gives_what_a_run_to_each_date_gives():
    for days, row in by_contacts_until([182, 273, 455, 728]).items():
        alone = by_contacts(replace(CHILE, days=days))
        assert row.deaths == pytest.approx(alone.deaths, abs=1e-7)
        assert row.loss == pytest.approx(alone.loss, abs=1e-7)
