"""A result stays read-only, and the same, wherever it is sent."""

import copy
import pickle
from collections.abc import Mapping

import numpy as np
import pytest

from epicourse import (
    SIR,
    ContactSIRD,
    Distancing,
    Economy,
    FirmProtocols,
    GroupSIR,
    SIRMacro,
)
from epicourse.comparison import Forecast


def frontier():
    choices = FirmProtocols(days=1).frontier()
    assert choices.efficient.size  # which is kept, and so copied too
    return choices


def arrays(holder):
    values = holder.values() if isinstance(holder, Mapping) else vars(holder).values()
    return [value for value in values if isinstance(value, np.ndarray)]


@pytest.mark.parametrize(
    "make",
    [
        SIR(days=9).solve,
        GroupSIR(days=59).solve,
        ContactSIRD(days=59).solve,
        Distancing(weeks=9).solve,
        SIRMacro(weeks=9).solve,
        FirmProtocols(days=9).solve,
        frontier,
        lambda: Economy().solve([0.9, 1]),
        lambda: Forecast(infected=[0, 0], dead=[0, 0], output=[1, 1]),
        lambda: ContactSIRD().contacts,
    ],
)
def test_a_copy_is_equal_and_read_only(make):
    original = make()
    pickled = (pickle.loads(pickle.dumps(original, protocol)) for protocol in (2, 4, 5))
    for twin in (copy.copy(original), copy.deepcopy(original), *pickled):
        assert repr(twin) == repr(original) and arrays(twin)
        for ours, theirs in zip(arrays(twin), arrays(original), strict=True):
            np.testing.assert_array_equal(ours, theirs)
            assert not ours.flags.writeable and not theirs.flags.writeable
