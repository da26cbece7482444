import numpy as np
import pytest
from scipy.special import pro_ang1, pro_cv, sph_harm_y

from hypermol.model import prolate
from hypermol.model.prolate import ProlateBasis
from hypermol.model.prolate_radial import bessel_table, radial_prolates


@pytest.mark.parametrize("c", [1.0, 4.0, 10.0, 50.0])
def test_concentrations_sum_to_the_phase_space_volume(c):
    total = sum((2 * f.order + 1) * f.concentrations.sum() for f in radial_prolates(c, 1e-12))
    assert total == pytest.approx(2 * c**3 / (9 * np.pi), rel=1e-9)


@pytest.mark.parametrize(
    ("c", "order", "expected"),
    [
        (4, 0, [0.91210742, 0.11021099]),
        (4, 1, [0.60093024, 0.01183232]),
        (10, 5, [0.84164097, 0.08819239]),
    ],
)
def test_concentrations_match_quadrature(c, order, expected):
    found = radial_prolates(c, 1e-3)[order].concentrations[:2]
    np.testing.assert_allclose(found, expected, rtol=0, atol=1e-8)


def test_order_zero_is_the_odd_prolates_of_one_dimension():
    c, r = 10.0, np.linspace(0.05, 0.95, 19)
    family = radial_prolates(c, 1e-3)[0]
    degrees = 2 * np.arange(len(family.eigenvalues)) + 1
    np.testing.assert_allclose(family.eigenvalues + 2, pro_cv(0, degrees, c), rtol=1e-9)
    for degree, values in zip(degrees, family.values(bessel_table(c, r)) * r, strict=True):
        theirs = pro_ang1(0, degree, c, r)[0]
        np.testing.assert_allclose(
            values, theirs * (values @ theirs) / (theirs @ theirs), atol=1e-7
        )


@pytest.mark.parametrize(("n", "band"), [(12, 0.25), (13, 0.15)])
def test_expand_gives_radial_functions_times_spherical_harmonics(n, band):
    radius = 0.85 * n
    basis, c = ProlateBasis(n, 2.0, radius, band), 2 * np.pi * band * radius
    z, y, x = (np.indices((n, n, n)).reshape(3, -1) - n // 2) * 2.0 / radius
    r = np.maximum(np.sqrt(x**2 + y**2 + z**2), 1e-9)
    direct, bessels = [], bessel_table(c, r)
    for family in radial_prolates(c, 0.5):
        radial = family.values(bessels) * (r <= 1) * (2.0 / radius) ** 1.5
        for m in range(family.order + 1):
            harmonic = (-1) ** m * sph_harm_y(family.order, m, np.arccos(z / r), np.arctan2(y, x))
            for angular in (
                [2**0.5 * harmonic.real, 2**0.5 * harmonic.imag] if m else [harmonic.real]
            ):
                direct.extend(radial * angular)
    ours = basis.expand(np.eye(basis.size)).reshape(basis.size, -1)
    matches = (np.array(direct) @ ours.T).argmax(axis=1)
    assert sorted(matches) == list(range(basis.size))
    np.testing.assert_allclose(ours[matches], direct, atol=2e-6)
    spectrum = np.linalg.eigvalsh(ours @ ours.T)
    assert 0.5 < spectrum.min() < spectrum.max() < 1.5


@pytest.mark.parametrize(("n", "band"), [(6, 0.01), (15, 0.5), (28, 0.3)])
def test_reduce_is_the_adjoint(n, band):
    rng, basis = np.random.default_rng(0), ProlateBasis(n, 1.0, 0.425 * n, band)
    coefficients, volumes = rng.standard_normal((3, basis.size)), rng.standard_normal((3, n, n, n))
    expanded, reduced = basis.expand(coefficients), basis.reduce(volumes)
    assert expanded.dtype == reduced.dtype == np.float32
    assert np.vdot(expanded, volumes) == pytest.approx(np.vdot(coefficients, reduced), rel=1e-4)


def test_a_smooth_blob_survives_the_round_trip():
    z, y, x = np.indices((32, 32, 32)) - 16
    blob = np.exp(-((x - 3) ** 2 + (y + 2) ** 2 + (z - 1) ** 2) / 8)[None]
    basis = ProlateBasis(32, 1.0, 13.6, 0.45)
    np.testing.assert_allclose(basis.expand(basis.reduce(blob)), blob, atol=1e-3)


def test_tables_made_anew_give_the_same(monkeypatch):
    kept = ProlateBasis(14, 1.0, 6.0, 0.5)
    monkeypatch.setattr(prolate, "_KEPT_ENTRIES", 0)
    coefficients = np.random.default_rng(0).standard_normal((2, kept.size))
    anew = ProlateBasis(14, 1.0, 6.0, 0.5).expand(coefficients)
    np.testing.assert_allclose(anew, kept.expand(coefficients), atol=1e-6)
