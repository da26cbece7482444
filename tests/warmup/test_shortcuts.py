"""Where the warm-up spares itself passes, against what it would have had otherwise."""

import numpy as np
import part_kinds as kinds
import pytest
import sampler_toys as toys

from hypermol.blocks.geometry import Geometry, motion_blocks
from hypermol.blocks.metropolis import EXACT_WITH_KNOBS
from hypermol.heldout.predict import knob_margins
from hypermol.warmup.starts.free_bodies import is_skewed
from hypermol.warmup.steps.sweep import centre_particles


def test_centred_knobs_err_by_about_half_as_much_as_drawn_ones(seed, rng):
    problem, variables = kinds.example("free motion", 600, seed, energy=3000.0, copy=False)
    kinds.photograph(problem, variables, rng)
    (names,) = motion_blocks(variables)

    def knobs():
        return np.hstack([variables.particles.states[name] for name in names])

    truth = knobs()
    toys.step(problem, variables, [Geometry(EXACT_WITH_KNOBS, names, posed=False)], 12)
    drawn = np.square(knobs() - truth).mean(0)
    centre_particles(problem, variables, problem.data.usable)
    assert 0.38 < np.mean(np.square(knobs() - truth).mean(0) / drawn) < 0.62


@pytest.mark.parametrize(("power", "skewed"), [(1, False), (4, True)])
def test_density_that_few_particles_have_is_skewed(power, skewed, rng):
    values, modes = rng.standard_normal((1500, 3)) ** power, rng.random((3, 50)) ** 8
    turn = np.linalg.qr(rng.standard_normal((3, 3)))[0]
    assert is_skewed(values @ turn, turn.T @ modes) == skewed


@pytest.mark.parametrize(("energy", "all_asked"), [(3000.0, False), (0.5, True)])
def test_only_knobs_in_doubt_are_judged_on_all_the_images(energy, all_asked, seed, rng):
    problem, variables = kinds.example("interval", 1000, seed, energy=energy, copy=False)
    kinds.photograph(problem, variables, rng)
    rows, asked, chunks = problem.data.usable, [], problem.chunks

    def counted(variables, some, bulk=1):
        asked.extend(some if bulk > 1 else ())
        return chunks(variables, some, bulk)

    problem.chunks = counted
    ((margin, error),) = knob_margins(problem, variables, rows, rows).values()
    assert (len(set(asked)) == len(rows)) == all_asked == (margin < 10 * error)
