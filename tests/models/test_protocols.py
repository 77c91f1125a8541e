"""FirmProtocols against the paper's system as written, closed forms and adding-up."""

import io
from dataclasses import asdict, replace

import numpy as np
import pandas as pd
import pytest
from scipy.integrate import quad
from scipy.optimize import brentq

from epicourse import SIR, FirmProtocols, NoSolution, Sector
from epicourse.models.protocols import integrate
from epicourse.models.protocols.sectors import column
from tools.second_methods import protocols as as_written

CHILE = FirmProtocols()
NEW = replace(CHILE, initial_resolving=0, initial_recovered=0, initial_dead=0)
WHOLE = Sector(name="All", output_share=1, employment_share=1, contact_share=1)


def drawn(seed):
    """A model and a policy, from across the ranges that the docs promise."""
    rng = np.random.default_rng(seed)
    inside = [replace(sector, staff_share=1) for sector in CHILE.sectors]
    model = FirmProtocols(
        sectors=inside if seed % 3 == 0 else CHILE.sectors,
        leisure_contact_rate=rng.uniform(0.02, 0.16),
        firm_contact_ratio=rng.uniform(0.3, 3),
        infectious_days=1 / rng.uniform(0.1, 0.5),
        resolving_days=1 / rng.uniform(0.05, 0.3),
        fatality=rng.uniform(0, 0.05),
        returns_to_scale=rng.uniform(0.6, 0.9),
        telework=rng.uniform(0, 0.6, 10),
        telework_for_customers=seed % 2 == 0,
        initial_infected=10 ** rng.uniform(-6, -2),
    )
    terms = {"effectiveness": rng.uniform(), "cost": rng.uniform(0, 3)}
    return model, rng.uniform(size=10), terms


@pytest.mark.parametrize("seed", range(24))
def test_the_system_as_written_gives_the_same_paths(seed):
    model, coverage, terms = drawn(seed)
    ours = model.solve(coverage, **terms)
    theirs = as_written.paths(model, coverage, **terms, tolerance=1e-9)
    loss = 1 - theirs.enjoyed / as_written.paths(model, tolerance=1e-9).enjoyed
    stocks = ours.susceptible, ours.infected, ours.resolving, ours.recovered, ours.dead
    for stock, letter in zip(stocks, "SIRVD", strict=True):
        assert stock == pytest.approx(getattr(theirs, letter).sum(axis=0), abs=5e-6)
        assert stock.min() >= 0
    assert sum(stocks) == pytest.approx(1, abs=1e-8)
    assert ours.sector_infected == pytest.approx(theirs.I.T, abs=5e-6)
    assert ours.output == pytest.approx(theirs.output, abs=5e-6)
    assert ours.loss == pytest.approx(loss, abs=5e-6)
    stacked = np.ravel(integrate.outcomes(model, coverage[None], **terms))
    assert stacked == pytest.approx([theirs.D[:, -1].sum(), loss], abs=5e-6)


def test_firms_one_by_one_add_up_to_the_sectors_output():
    """Find the wage that clears the market by integrating over firms."""
    hotels, alpha = CHILE.sectors[7], CHILE.returns_to_scale
    shape = hotels.productivity_shape

    def output(fixed, tau):
        def total(wage, of):
            def hired(a):
                return (a * alpha / (wage * tau**alpha)) ** (1 / (1 - alpha))

            def made(a):
                return a * (hired(a) / tau) ** alpha

            cutoff = brentq(lambda a: made(a) - wage * (hired(a) + fixed), 0.01, 100)
            each = made if of == "output" else lambda a: hired(a) + fixed
            return quad(lambda a: each(a) * shape * a ** (-shape - 1), cutoff, np.inf)[
                0
            ]

        return total(brentq(lambda w: total(w, "labour") - 0.022, 0.5, 2), "output")

    covered = hotels.fixed_cost + hotels.protocol_fixed_cost
    ratio = output(covered, 1 + hotels.protocol_variable_cost) / output(
        hotels.fixed_cost, 1
    )
    ours = replace(NEW, initial_infected=0).solve("Hotels").sector_output[-1]
    assert ours == pytest.approx([1] * 7 + [ratio, 1, 1], abs=1e-6)


@pytest.mark.parametrize("r0", [0.9, 1.2, 1.7])
def test_early_growth_is_the_eigenvalue(r0):
    model = replace(NEW, initial_infected=1e-11, days=80).with_r0(r0)
    xi, sectors = model.leisure_contact_rate, model.sectors
    beta = as_written.contact_matrix(
        column(sectors, "employment_share"),
        model.firm_contact_ratio * xi * column(sectors, "contact_share"),
        column(sectors, "staff_share"),
        xi,
    )
    growth = np.linalg.eigvals(beta).real.max() - 0.2
    run = model.solve()
    assert np.log(run.infected[80] / run.infected[70]) / 10 == pytest.approx(
        growth, abs=1e-5
    )
    assert [model.r0, run.initial_reproduction] == pytest.approx([1 + 5 * growth] * 2)
    assert model.r0 == pytest.approx(r0)


def test_with_no_time_off_and_no_deaths_it_nears_plain_sir():
    model = replace(NEW, sectors=[WHOLE], fatality=0, infectious_days=300)
    model = replace(model, resolving_days=1, days=6000).with_r0(2.5)
    plain = SIR(r0=2.5, infectious_days=300, initial_infected=0.00052, days=6000)
    assert model.solve().infected == pytest.approx(plain.solve().infected, abs=0.001)


def test_splitting_a_sector_changes_nothing():
    shares = {"output_share": 0.5, "employment_share": 0.5, "contact_share": 0.5}
    halves = [replace(WHOLE, name=name, **shares) for name in "AB"]
    one, two = (FirmProtocols(sectors=s).solve(0.4) for s in ([WHOLE], halves))
    assert two.output == pytest.approx(one.output, abs=1e-6)


def test_no_protocols_lose_exactly_nothing():
    assert CHILE.solve().loss == 0 == CHILE.frontier().loss[0]
    assert CHILE.solve(1, effectiveness=0, cost=0).loss == 0


@pytest.mark.parametrize("seed", [None, 1, 3])
def test_the_frontier_is_exactly_the_choices_that_none_beats(seed):
    model, _, terms = (CHILE, 0, {}) if seed is None else drawn(seed)
    choices = model.frontier(**terms)
    assert len({tuple(row) for row in choices.coverage}) == 1024
    pairs = np.column_stack([choices.deaths, choices.loss])
    beaten = [((pairs <= p).all(axis=1) & (pairs < p).any(axis=1)).any() for p in pairs]
    assert sorted(choices.efficient) == list(np.flatnonzero(np.logical_not(beaten)))
    for n in (*choices.efficient[[0, -1]], 1, 700):
        run = model.solve(choices.names(n), **terms)
        assert [run.dead[-1], run.loss] == pytest.approx(pairs[n], abs=5e-6)
        assert n not in choices.better_than(run)
    assert choices.to_frame().efficient.sum() == len(choices.efficient)


def test_choices_that_tie_are_both_efficient():
    choices = FirmProtocols(sectors=[WHOLE]).frontier(effectiveness=0, cost=0)
    assert list(choices.efficient) == [0, 1]


def test_a_table_may_take_any_usual_form():
    frame = pd.DataFrame(CHILE.sectors)
    saved = pd.read_csv(io.StringIO(frame.to_csv()))
    rows = [asdict(sector) for sector in CHILE.sectors]
    for table in (frame, frame.set_index("name"), frame.to_dict("list"), saved, rows):
        assert {FirmProtocols(sectors=table)} == {CHILE}


def test_a_coverage_may_take_any_usual_form():
    expected = [0] * 5 + [1] + [0] * 4
    by_name = pd.Series({"Trade": 1.0, "Mining": 0.0})
    flags = np.array(expected, dtype=bool)
    for form in ("Trade", ["Trade"], {"Trade"}, {"Trade": 1}, by_name, flags, expected):
        assert list(CHILE.solve(form).coverage) == expected
    assert not CHILE.solve([]).coverage.any()
    assert CHILE.solve("Trade, Real estate").coverage.sum() == 2
    assert FirmProtocols(telework=by_name / 2).telework == (0,) * 5 + (0.5,) + (0,) * 4


def test_with_no_deaths_only_the_best_for_output_is_efficient():
    choices = replace(CHILE, fatality=0).frontier()
    assert list(choices.efficient) == [choices.loss.argmin()]
    assert not choices.better_than(choices.model.solve()).size


def test_a_tiny_sector_with_every_meeting_still_solves():
    tiny = replace(
        WHOLE, name="Club", output_share=0, employment_share=1e-4, staff_share=1
    )
    model = FirmProtocols(sectors=[tiny, replace(WHOLE, contact_share=0)])
    run, choices = model.solve(), model.frontier()
    assert run.dead[-1] == pytest.approx(choices.deaths[0], abs=1e-7)
    # All who can catch it do so at once, and a day later most are still infectious.
    caught = 1e-4 * (run.susceptible[0] + run.infected[0])
    assert run.sector_infected[1, 0] == pytest.approx(caught * np.exp(-0.2), rel=0.005)


def test_a_sectors_name_stays_text():
    page = FirmProtocols(sectors=[replace(WHOLE, name="<b>Bars</b>")]).frontier()
    assert "&lt;b&gt;Bars" in page._repr_html_() and "<b>Bars</b>" in repr(page)


def test_a_failed_integration_raises(monkeypatch):
    def broken(system, day, state):
        return np.full_like(state, np.nan if day > 5 else 0)

    monkeypatch.setattr(integrate.System, "rates", broken)
    for attempt in (CHILE.solve, FirmProtocols(sectors=[WHOLE]).frontier):
        with pytest.raises(NoSolution, match="Try "):
            attempt()
