"""The curvature of a flow's nodes, against sums in real space."""

import numpy as np
import pytest
import scipy.linalg
from scipy.ndimage import gaussian_filter

from hypermol.model.layout import resolve, rigid_model
from hypermol.posterior.grids import Grid, convolve
from hypermol.posterior.placements.node_curvature import node_curvature, principal_fields
from hypermol.posterior.placements.nodes import blend, lay_nodes


@pytest.mark.parametrize("width", [120.0, 280.0], ids=["whole", "folded"])
def test_it_is_the_product_of_the_changes_that_the_nodes_make(width, rng):
    grid = Grid(resolve(rigid_model(width), width).bodies[0], 1 / 16, 1.0)
    inside = grid.mask > 0
    points = grid.points(inside)
    rod = np.hypot(points[:, 1], points[:, 2]) < 20
    density = np.zeros(inside.shape, np.float32)
    density[inside] = rod * gaussian_filter(rng.standard_normal(inside.shape), 0.7)[inside].clip(0)
    nodes, spacing = lay_nodes(points[rod], grid.voxel)
    weights, weight = blend(nodes, spacing, points), np.exp(-((4 * grid.radii / grid.n) ** 4))

    pieces = np.zeros((len(nodes), *inside.shape))
    pieces[:, inside] = weights.toarray().T * density[inside]
    k = 2j * np.pi * np.fft.fftfreq(grid.n, grid.voxel)
    slopes = k[: grid.n // 2 + 1], k[:, None], k[:, None, None]
    changes = np.concatenate([convolve(np.sqrt(weight) * slope, pieces) for slope in slopes])
    wanted = np.tensordot(changes, changes, [(1, 2, 3)] * 2)
    got = node_curvature(grid, density, weight, weights, nodes, spacing)
    assert np.linalg.norm(got - wanted) < 0.01 * np.linalg.norm(wanted)
    assert (got == 0).any() == (width > 200)


def test_principal_fields_solve_the_eigenproblem_of_an_ill_conditioned_stiffness(rng):
    axes, rows = np.linalg.qr(rng.standard_normal((40, 40)))[0], rng.standard_normal((40, 120))
    stiffness, curvature = axes * np.geomspace(0.01, 1e4, 40) @ axes.T, rows @ rows.T
    values, vectors = principal_fields(curvature, stiffness)
    wanted = scipy.linalg.eigh(curvature, stiffness, eigvals_only=True)
    np.testing.assert_allclose(values, wanted, rtol=1e-3, atol=1e-6 * wanted.max())
    np.testing.assert_allclose(vectors.T @ stiffness @ vectors, np.eye(40), atol=1e-3)
