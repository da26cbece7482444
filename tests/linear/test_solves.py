"""The coefficients' system and its solver, against a dense matrix."""

from copy import deepcopy
from dataclasses import replace

import numpy as np
import pytest
import sampler_toys as toys
from dense_posterior import dense_case

from hypermol.linear import solver
from hypermol.linear.system import System
from hypermol.posterior.backprojection import gradients
from hypermol.posterior.streams import Stream


@pytest.fixture
def case(seed):
    return dense_case(seed)


@pytest.mark.parametrize("in_torch", [False, True])
def test_gradient_is_that_of_the_dense_posterior(case, in_torch, twin):
    problem = replace(case.problem, backend=twin) if in_torch else case.problem
    variables, offset = (
        deepcopy(case.variables),
        np.random.default_rng(2).standard_normal(len(case.mean)),
    )
    toys.set_coefficients(problem, variables, case.mean + case.axes @ offset)
    system = System(problem, variables, problem.data.usable)
    system.move_to(system.pull(gradients(system.backproject())))
    np.testing.assert_allclose(
        toys.get_coefficients(problem, variables) @ case.axes, -offset, atol=0.01
    )


def test_conjugate_gradients_converge_to_the_dense_solution(case, monkeypatch):
    monkeypatch.setattr(solver, "_MOST_PASSES", 300)
    variables = deepcopy(case.variables)
    system = System(case.problem, variables, case.problem.data.usable)
    system.move_to(solver.solve(system, gradients(system.backproject()), 0.002)[0])
    assert np.sqrt(np.mean(case.standardised(variables) ** 2)) < 0.02


def test_the_means_precision_is_their_block_of_the_whole(case):
    system = System(case.problem, case.variables, case.problem.data.usable)
    rng, vector = np.random.default_rng(0), [np.zeros_like(c) for c in system.position]
    for channels, gridded in zip(vector, system.gridded, strict=True):
        channels[0] = rng.standard_normal(channels.shape[1:]) * gridded.grid.mask
    assert max(map(len, vector)) > 1
    found = system.means().product([channels[:1] for channels in vector])
    for alone, whole in zip(found, system.product(vector), strict=True):
        np.testing.assert_allclose(alone, whole[:1], atol=1e-4 * abs(whole).max())


def solved_with_samples(case, size, monkeypatch):
    """The error (D,) of a step between two draws, and the passes over all images that it took.

    Each image is there 200 times, and all together say 10 times as much as the case's own.
    """
    visited, product = [], System.data_product
    monkeypatch.setattr(solver, "_sample_size", lambda system: size)
    variables, stiffness = deepcopy(case.variables), np.sqrt(1 + 9 * case.shares)
    step = 2**0.5 * case.variables.rng(Stream.RESIDUALS).standard_normal(len(case.mean))
    toys.set_coefficients(case.problem, variables, case.axes @ (step / stiffness))
    system = System(case.problem, variables, np.tile(case.problem.data.usable, 200), 10 / 200)
    residual = system.product(system.position)
    with monkeypatch.context() as patch:
        patch.setattr(
            System, "data_product", lambda s, v: visited.append(len(s.rows)) or product(s, v)
        )
        system.move_to(solver.solve(system, residual)[0])
    found = toys.get_coefficients(case.problem, variables) @ case.precision @ case.axes
    return found * stiffness - step, visited.count(len(system.rows))


def test_samples_replace_passes_only_if_they_lose_no_accuracy(case, monkeypatch):
    (plain, many), (large, few), (small, more) = (
        solved_with_samples(case, size, monkeypatch) for size in (10**6, 1300, 3)
    )
    assert few <= 2 < 6 < min(many, more)
    for error in large, small:
        for band in case.bands()[:2]:
            assert np.linalg.norm(error[band]) < 1.25 * np.linalg.norm(plain[band])
