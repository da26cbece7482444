"""Radial parts of the generalized prolate spheroidal functions on the unit ball in 3-D.

Of all functions on the ball, ψ(x) = Φ(|x|) Y(x / |x|), with Y a spherical harmonic of degree N,
keep the largest shares μ of their energy at angular frequencies below c. The Φ of one N are the
eigenvectors of a matrix that is tridiagonal in the Zernike polynomials (Lederman,
arXiv:1710.02874).
"""

from dataclasses import dataclass

import numpy as np
from scipy.linalg import eigh_tridiagonal
from scipy.special import roots_legendre, spherical_jn

from hypermol.arrays import Array


@dataclass(frozen=True)
class RadialProlates:
    """The Φ of one angular order, most concentrated first, orthonormal under r² dr on 0 to 1."""

    order: int  # N
    eigenvalues: Array  # (n,) of the differential operator
    concentrations: Array  # (n,) μ
    series: Array  # (n, K): Φ(r) = Σ_k series[k] j_{N+2k+1}(cr) / (cr), for r > 1 as well

    def values(self, bessels: Array) -> Array:
        """Φ (n, R) at the radii for which `bessel_table` was made."""
        return self.series @ bessels[self.order :: 2][: self.series.shape[1]]


def bessel_table(c: float, radii: Array) -> Array:
    """j_{d+1}(cr) / (cr), shape (D, R), for all Zernike degrees d in use, at radii (R,) > 0."""
    x = c * np.asarray(radii, float)
    return spherical_jn(np.arange(1, _degrees(c) + 1)[:, None], x) / x


def radial_prolates(c: float, least: float) -> list[RadialProlates]:
    """For N = 0, 1, …, the functions whose concentration is at least `least` (1e-12 or more)."""
    nodes, weights = roots_legendre(int(c) + 24)
    radii = (nodes + 1) / 2
    bessels, weights = bessel_table(c, radii), weights / 2 * radii**2
    families = []
    for order in range(len(bessels) - 2):
        degrees = np.arange(order, len(bessels), 2)
        eigenvalues, vectors = eigh_tridiagonal(*_operator(c, order, degrees))
        vectors = vectors * np.where(vectors[0] < 0, -1, 1)
        # The Hankel transform takes a Zernike polynomial to a Bessel function, and Φ to a
        # multiple of itself, whose size gives μ.
        series = vectors.T * np.sqrt(2 * degrees + 3) * (-1.0) ** np.arange(len(degrees))
        energies = (series @ bessels[order::2]) ** 2 @ weights
        concentrations = 2 * c**3 / np.pi * energies
        count = int(np.argmin(np.append(concentrations, 0) >= least))
        if count == 0:
            break
        series = series[:count] / np.sqrt(energies[:count, None])
        families.append(RadialProlates(order, eigenvalues[:count], concentrations[:count], series))
    return families


def _degrees(c: float) -> int:
    """A Zernike degree beyond which a function of bandwidth c has nothing."""
    return int(c + 10 * c ** (1 / 3)) + 16


def _operator(c: float, order: int, degrees: Array) -> tuple[Array, Array]:
    """Diagonal and off-diagonal of the ball's Legendre operator plus c²r²."""
    beta, k = order + 0.5, np.arange(1, len(degrees))
    s = degrees + 0.5
    diagonal = degrees * (degrees + 3) + c**2 * (1 + beta**2 / (s * (s + 2))) / 2
    return diagonal, c**2 * k * (k + beta) / (s[1:] * np.sqrt(s[1:] ** 2 - 1))
