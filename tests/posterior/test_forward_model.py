"""From volumes to images and back, against direct Fourier sums and finite differences."""

import numpy as np
import pytest
import sampler_toys as toys
from scipy.ndimage import gaussian_filter

from hypermol.blocks.placements import PlacementTarget
from hypermol.model.components import Component
from hypermol.parallel.team import Team
from hypermol.posterior.molecule import Molecule

SWINGER = Component(name="arm", center=(4, 1, 0), radius=8, state="interval", motion="rigid")


def molecule_of(components, box, count=12):
    """Random densities that fade towards the edge of each support."""
    rng = np.random.default_rng(box)
    particles = toys.random_particles([toys.optics(box, 32 / box)], count, rng)
    problem, variables = toys.set_up(particles, components)
    for body, grid in zip(variables.bodies, problem.grids(variables.band), strict=True):
        taper = grid.mask * gaussian_filter(grid.mask, grid.n / 5) ** 2
        body.density.channels = rng.standard_normal(body.density.channels.shape, np.float32) * taper
    return problem, variables


def predicted(problem, variables):
    batch = toys.whole_batch(problem, variables)[0]
    whitened = toys.as_complex(Molecule(problem, variables).predict(batch))
    return whitened[:, : len(problem.data.lattice.shell)] / np.sqrt(2)


def relative_error(got, wanted):
    return np.linalg.norm(got - wanted) / np.linalg.norm(wanted)


@pytest.mark.parametrize("box", [8, 11])
def test_images_are_the_direct_fourier_sums(box):
    problem, variables = molecule_of([SWINGER, toys.TWIN, toys.CORE], box)
    got, coefficients = predicted(problem, variables), toys.get_coefficients(problem, variables)
    exact = toys.design_matrix(problem, variables, interpolated=False) @ coefficients
    assert relative_error(got, exact) < 0.06  # what trilinear interpolation costs
    assert relative_error(got, toys.design_matrix(problem, variables) @ coefficients) < 1e-4
    assert relative_error(got, toys.plain_prediction(problem, variables)) < 1e-4


@pytest.mark.parametrize("threads", [1, 3])
def test_from_table_is_the_adjoint_of_to_table(threads):
    problem, variables = molecule_of([toys.ARM], 11)
    grid, team, rng = problem.grids(variables.band)[0], Team(threads), np.random.default_rng(0)
    volumes = rng.standard_normal(variables.bodies[0].density.channels.shape, np.float32)
    table = grid.to_table(volumes, team)
    other = rng.standard_normal((*table.shape[:3], 6), np.float32).view(np.complex64)
    back = grid.from_table(other, team)
    team.close()
    assert np.vdot(volumes, back) == pytest.approx(np.vdot(table, other).real, rel=1e-4)


@pytest.mark.parametrize(("motion", "size"), [("rigid", 18), ("shift", 12), (None, 6)])
def test_gradient_of_a_path_and_a_copy_matches_finite_differences(motion, size):
    arm = Component(name="arm", center=(4, 1, 0), radius=8, state="interval", motion=motion)
    problem, variables = molecule_of([arm, toys.TWIN, toys.CORE], 8, count=30)
    variables.parts[1].adjustment[:] = [0.3, -0.2, 0.25, 1, -0.5, 0.7]
    variables.particles.contrast[:] = np.linspace(0.5, 1.5, 30)
    for body in variables.bodies:
        body.density.channels *= 30
    toys.store_spectra(
        problem.data, variables.particles.contrast[:, None] * predicted(problem, variables)
    )
    target = PlacementTarget(problem, variables, problem.data.usable, copies=True)
    truth = target.position
    assert len(truth) == size
    target(truth)
    deviations = np.concatenate([np.diag(own) for own in target.moments]) ** -0.5
    start = truth + 4 * deviations * np.random.default_rng(0).standard_normal(size)
    gradient = target(start)[1] * deviations
    slopes = [(target(start + h)[0] - target(start - h)[0]) / 0.2 for h in np.diag(deviations / 10)]
    np.testing.assert_allclose(gradient, slopes, atol=0.01 * np.abs(slopes).max())
