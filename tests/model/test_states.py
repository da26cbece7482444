import numpy as np
import pytest
from numpy.polynomial.chebyshev import chebvander

from hypermol.model.states import roughness, state_space

CONTINUOUS = [
    *[(k, b) for k in ("interval", "square") for b in ("legendre", "chebyshev", "cosine", "hat")],
    *[(k, b) for k in ("circle", "torus") for b in ("cosine", "hat")],
]


@pytest.mark.parametrize(("kind", "basis"), CONTINUOUS)
def test_functions_are_orthonormal_and_nested(kind, basis):
    space = state_space(kind, basis=basis)
    knobs = len(space.axes)
    cells = 4096 if knobs == 1 else 192
    points = (np.indices((cells,) * knobs).reshape(knobs, -1).T + 0.5) / cells
    values = space.functions(points, 15)
    np.testing.assert_allclose(values.T @ values / len(points), np.eye(15), atol=3e-3)
    np.testing.assert_allclose(values[:, 0], 1)
    np.testing.assert_allclose(space.functions(points, 6), values[:, :6], atol=1e-9)
    assert space.orders(15)[0] == 0
    assert set(np.diff(space.orders(15))) <= {0, 1}


@pytest.mark.parametrize("classes", [2, 3, 8, 11])
def test_classes_have_a_complete_basis(classes):
    space = state_space("discrete", classes)
    np.testing.assert_array_equal(space.grid[:, 0], np.arange(classes))
    values = space.functions(space.grid, space.count(64))
    np.testing.assert_allclose(values @ values.T / classes, np.eye(classes), atol=1e-12)


@pytest.mark.parametrize("basis", ["cosine", "hat"])
def test_circles_close(basis):
    ends = state_space("circle", basis=basis).functions(np.array([[0.0], [1.0]]), 16)
    np.testing.assert_allclose(ends[0], ends[1], atol=1e-9)


def test_spans():
    t = np.linspace(0, 1, 200)
    polygon = np.interp(t, np.linspace(0, 1, 9), np.random.default_rng(0).random(9))
    for basis, wanted in (("hat", polygon), ("chebyshev", chebvander(2 * t - 1, 8))):
        values = state_space("interval", basis=basis).functions(t[:, None], 9)
        np.testing.assert_allclose(values @ np.linalg.lstsq(values, wanted)[0], wanted, atol=1e-9)


def test_two_knobs():
    square, torus = state_space("square"), state_space("torus")
    np.testing.assert_allclose(square.grid[:2] * 24, [[0.5, 0.5], [0.5, 1.5]])
    assert square.orders(6).tolist() == [0, 1, 1, 2, 2, 2]
    assert [square.count(n) for n in (2, 3, 4)] == [3, 6, 10]
    assert [torus.count(n) for n in (3, 5)] == [5, 13]


def penalty(space):
    return roughness(space.functions(space.grid, 5), space)


def test_roughness_is_the_integral_of_the_squared_slope():
    cosines = penalty(state_space("interval", basis="cosine"))
    np.testing.assert_allclose(cosines, np.diag(np.pi * np.arange(5)) ** 2, rtol=0.03, atol=1e-8)
    torus = penalty(state_space("torus"))
    np.testing.assert_allclose(torus, np.diag([0, 1, 1, 1, 1]) * 4 * np.pi**2, rtol=0.01, atol=1e-8)
    space, c = state_space("discrete", 5), np.arange(5.0)
    steps = np.diff(space.functions(space.grid, 5) @ c)
    assert c @ penalty(space) @ c == pytest.approx(steps @ steps)
