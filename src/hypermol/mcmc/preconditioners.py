"""Preconditioners: a guess M at the target's covariance, which shapes every proposal."""

from dataclasses import dataclass
from typing import Protocol

import numpy as np

from hypermol.arrays import Array


class Preconditioner(Protocol):
    """A symmetric positive matrix M. No sampler needs its inverse.

    M may be singular; the chain then stays in its range. It must not depend on the position.
    """

    def apply(self, vector: Array) -> Array:
        """M @ vector."""

    def draw(self, rng: np.random.Generator) -> Array:
        """A Gaussian vector with mean zero and covariance M."""


@dataclass(frozen=True)
class Diagonal:
    """A variance (D,) per coordinate."""

    variances: Array

    def apply(self, vector: Array) -> Array:
        """M @ vector."""
        return self.variances * vector

    def draw(self, rng: np.random.Generator) -> Array:
        """A Gaussian vector with mean zero and covariance M."""
        scales = np.sqrt(self.variances)
        return scales * rng.standard_normal(scales.shape).astype(scales.dtype)


@dataclass(frozen=True)
class Dense:
    """M = factor @ factor.T, for targets of few dimensions."""

    factor: Array

    @classmethod
    def from_precision(cls, precision: Array) -> "Dense":
        """The inverse of a positive definite matrix (D, D), such as a Gauss-Newton Hessian."""
        return cls(np.linalg.inv(np.linalg.cholesky(precision)).T)

    def apply(self, vector: Array) -> Array:
        """M @ vector."""
        return self.factor @ (self.factor.T @ vector)

    def draw(self, rng: np.random.Generator) -> Array:
        """A Gaussian vector with mean zero and covariance M."""
        return self.factor @ rng.standard_normal(self.factor.shape[1])
