"""The final maps are solved, and the prior that localises them holds at every state."""

from copy import deepcopy

import numpy as np
import pytest
from dense_posterior import dense_case

from hypermol.linear.system import System
from hypermol.maps import finish
from hypermol.model.states import state_space
from hypermol.posterior.backprojection import keep_weights, moments
from hypermol.posterior.states.grid import GridState
from hypermol.sampling.record import Record


@pytest.fixture
def solved(seed, monkeypatch):
    """Gives the mean's error in posterior deviations, and the maps. The prior is held fixed."""
    case = dense_case(seed)

    def known_priors(shares, gradient):
        keep_weights(shares, moments(shares))
        for body, own in zip(
            shares[0].molecule.variables.bodies, case.variables.bodies, strict=True
        ):
            body.density.prior = own.density.prior

    def solve():
        variables = deepcopy(case.variables)
        record = Record(
            1, snapshots=[variables.particles], adjustments=np.zeros((len(variables.parts), 6))
        )
        maps = finish.final_maps(case.problem, variables, record, 2, lambda: None)
        System(case.problem, variables, case.problem.data.usable).move_to(maps.mean)
        return np.sqrt(
            np.average(case.standardised(variables) ** 2, weights=case.shares.clip(0))
        ), maps

    monkeypatch.setattr(finish, "learn_priors", known_priors)
    monkeypatch.setattr(finish, "localised", lambda gridded, weights, mean, halves: mean)
    return solve


def test_the_mean_is_that_of_the_dense_posterior(solved):
    error, maps = solved()
    assert error < 1.5 * finish.TOLERANCE  # the solver can only estimate its error
    assert 0 < maps.residual <= finish.TOLERANCE


def test_steps_of_descent_would_not_do(solved, monkeypatch):
    monkeypatch.setattr(finish, "solve", lambda system, pull, _: (system.rough_step(pull), 0.0))
    assert solved()[0] > 1.5 * finish.TOLERANCE


def test_a_solve_that_is_cut_short_owns_up(solved, monkeypatch):
    monkeypatch.setattr("hypermol.linear.solver._MOST_PASSES", 0)
    assert solved()[1].residual > finish.TOLERANCE


@pytest.mark.parametrize("each", [2, 3])
@pytest.mark.parametrize("kind", ["interval", "circle", "square", "torus"])
def test_what_is_fitted_at_the_spanning_states_holds_at_all(kind, each):
    """`localised` and black boxes fit channels there. An error of 1 must not grow elsewhere."""
    space = state_space(kind)
    for count in {space.count(order) for order in range(2, 9)} & set(range(33)):
        state = GridState.uniform(space, count)
        weights = state.weights(state.spanning(each))
        assert np.linalg.svd(weights / np.sqrt(len(weights)))[1][count - 1] > 0.5, count
