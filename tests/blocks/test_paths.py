"""The spacing of the cells that are tried along a path."""

import numpy as np
import part_kinds as kinds
import pytest

from hypermol.blocks.paths import usual_spacing
from hypermol.blocks.placements import PlacementTarget


@pytest.mark.parametrize("energy", [5.0, 60.0])
def test_it_is_about_what_an_image_leaves_open(energy, seed):
    """Against the change of the images from one cell to the next."""
    problem, variables = kinds.example("rigid motion", 300, seed, energy=energy, copy=False)
    target = PlacementTarget(problem, variables, problem.data.usable, copies=False)
    target(target.position)
    target.keep_moments()
    state, cells = variables.states["arm"], variables.particles.states["arm"]
    cells[:] = cells.clip(max=len(state.functions) - 2)
    before = kinds.predicted(problem, variables)
    cells += 1
    information = np.square(kinds.predicted(problem, variables) - before).sum((1, 2))
    wanted = np.clip(np.median(information) ** -0.5, 1, len(state.functions))
    assert wanted / 2 <= usual_spacing(state, variables.bodies[0].placement) <= 2 * wanted
