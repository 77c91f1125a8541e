"""What every model and result has in common."""

from dataclasses import FrozenInstanceError, fields

import numpy as np
import pytest

from epicourse import SIR, ContactSIRD, Distancing, GroupSIR, Result, SIRMacro

pytestmark = pytest.mark.parametrize(
    "model",
    [SIR(), GroupSIR(), ContactSIRD(), SIRMacro(), Distancing()],
    ids=lambda model: type(model).__name__,
)
CLOCKS = {
    SIR: ("day", 730),
    GroupSIR: ("day", 1080),
    ContactSIRD: ("day", 1080),
    SIRMacro: ("week", 249),
    Distancing: ("week", 260),
}


def test_a_model_is_frozen_and_takes_only_keywords(model):
    with pytest.raises(FrozenInstanceError):
        model.initial_infected = 1
    with pytest.raises(TypeError):
        type(model)(2.5)


def test_paths_start_from_the_initial_state(model):
    run = model.solve()
    assert isinstance(run, Result)
    assert (run.model, run.time[0]) == (model, 0)
    assert (run.time_unit, run.time[-1]) == CLOCKS[type(model)]
    assert run.infected[0] == pytest.approx(model.initial_infected)
    assert run.susceptible.shape == run.dead.shape == run.time.shape


def test_no_array_can_be_written_to(model):
    run = model.solve()
    for name in {field.name for field in fields(run)} - {"model"}:
        if not np.isscalar(path := getattr(run, name)):
            with pytest.raises(ValueError, match="read-only"):
                path[0] = 0


def test_the_frame_holds_the_paths(model):
    run = model.solve()
    frame = run.to_frame()
    assert frame.index.name == run.time_unit
    np.testing.assert_array_equal(frame["infected"], run.infected)
    if isinstance(model, GroupSIR):
        np.testing.assert_array_equal(
            frame["group_infected_3"], run.group_infected[:, 2]
        )


def test_a_result_shows_its_summary(model):
    run = model.solve()
    for shown in (repr(run), run._repr_html_()):
        assert all(name in shown for name in run.summary())
        assert f"{run.infected.max():.4f}" in shown
