"""A state of real coordinates, on no assumed curve, under a mixture of Gaussians.

The clusters share one covariance, so a particle's exact conditional takes one factorisation
however many they are. The warm-up leaves the coordinates with mean 0 and variance 1 overall.
"""

from dataclasses import dataclass
from typing import ClassVar, Self

import numpy as np
from scipy.special import ndtr

from hypermol.arrays import Array
from hypermol.posterior.likelihood import Evidence, choose, normalise
from hypermol.posterior.states.protocol import Conditional, KnobAxis, Row
from hypermol.schema import stored

CELLS = 64  # that a knob is reported on
REACH = 3.5  # standard deviations from a knob's middle to its ends: one particle in 2,000 is beyond
CENTRE_SD = 3.0  # of the prior on a cluster's centre
EXTRA_FREEDOM = 2.0  # the covariance is inverse Wishart about 1, with so many degrees beyond d + 1
_TAIL = 5.0  # deviations, beyond which single precision has next to nothing left
_STEPS = 3  # of EM in a sweep of the warm-up
_RAREST = 0.003  # share that a cluster keeps meanwhile, so that particles can still find it


@stored("gaussian", "shares centres covariance reach")
@dataclass
class GaussianState:
    """Values (n, d) are the coordinates. They are the channels' weights, or the amplitudes."""

    smooth: ClassVar[bool] = True
    provisional: ClassVar[bool] = False
    shares: Array  # (C,)
    centres: Array  # (C, d)
    covariance: Array  # (d, d)
    reach: Array  # (d,) the coordinate at a knob's upper end, and minus that at its lower

    @classmethod
    def standard(cls, size: int) -> Self:
        return cls(np.ones(1), np.zeros((1, size)), np.eye(size), np.full(size, REACH))

    @property
    def size(self) -> int:
        return len(self.reach)

    @property
    def steady(self) -> int:
        return 1

    @property
    def typical(self) -> Array:
        return np.zeros(self.size)

    @property
    def spread(self) -> Array:
        """(d, d) the covariance against which an image's information is counted."""
        return self.covariance

    def along(self, axes: Array) -> "GaussianState":
        """That of the coordinates along orthonormal axes (d, d')."""
        spread, reach = axes.T @ self.covariance @ axes, np.full(axes.shape[1], REACH)
        return GaussianState(self.shares, self.centres @ axes, spread, reach)

    def widened(self, count: int) -> "GaussianState":
        """With so many more coordinates, which are standard normal."""
        centres, spread = np.pad(self.centres, [(0, 0), (0, count)]), np.eye(self.size + count)
        spread[: self.size, : self.size] = self.covariance
        return GaussianState(self.shares, centres, spread, np.full(len(spread), REACH))

    def knobs(self, name: str) -> tuple[KnobAxis, ...]:
        names = (f"{name}.{number + 1}" for number in range(self.size))
        return tuple(KnobAxis(knob, "interval", CELLS, (knob,)) for knob in names)

    def sample(self, count: int, rng: np.random.Generator) -> Array:
        spread = rng.standard_normal((count, self.size)) @ np.linalg.cholesky(self.covariance).T
        centres = self.centres[rng.choice(len(self.shares), count, p=self.shares)]
        return (centres + spread).astype(np.float32)

    def weights(self, values: Array) -> Array:
        return np.concatenate([np.ones((len(values), 1)), values], 1)

    def amplitudes(self, values: Array, count: int) -> Array:
        return values[:, :count]

    def _natural(self) -> tuple[Array, Array, Array]:
        """The precision (d, d), that times each centre (C, d), and each cluster's constant (C,)."""
        precision = np.linalg.inv(self.covariance)
        pulls = self.centres @ precision
        return precision, pulls, np.log(self.shares + 1e-300) - np.vecdot(pulls, self.centres) / 2

    def _scores(self, values: Array) -> Array:
        """(n, C) the clusters' log-probabilities, but for a constant of each value."""
        _, pulls, constants = self._natural()
        return values @ pulls.T + constants

    def log_density(self, values: Array) -> Array:
        """(n,) of the prior, but for a constant."""
        squares = np.vecdot(values @ np.linalg.inv(self.covariance), values)
        return normalise(self._scores(values))[1] - squares / 2

    def clusters(self, values: Array, rng: np.random.Generator) -> Array:
        """A draw (n,) of the cluster that each value came from."""
        return choose(normalise(self._scores(values))[0], rng)

    def nearest(self, values: Array) -> Array:
        """The centre (n, d) of each value's likeliest cluster."""
        return self.centres[self._scores(values).argmax(1)]

    def posterior(
        self, seen: Evidence, covariance: Array | None = None
    ) -> tuple[Array, Array, Array, Array]:
        """Clusters' shares (n, C) and means (n, C, d), their covariance (n, d, d), and the gain.

        The covariance may be given, if it is known already.
        """
        precision, pulls, constants = self._natural()
        covariance = np.linalg.inv(seen.gram + precision) if covariance is None else covariance
        pushed = seen.linear[:, None] + pulls
        means = pushed @ covariance
        shares, gain = normalise(np.vecdot(means, pushed) / 2 + constants)
        return shares, means, covariance, gain + np.linalg.slogdet(covariance @ precision)[1] / 2

    def condition(self, seen: Evidence, rng: np.random.Generator) -> Conditional:
        shares, means, covariance, gain = self.posterior(seen)
        mean = means[np.arange(len(means)), choose(shares, rng)]
        values = mean + np.matvec(np.linalg.cholesky(covariance), rng.standard_normal(mean.shape))
        return Conditional(values.astype(np.float32), normal_summary(mean, covariance), gain)

    def likeliest(self, seen: Evidence) -> tuple[Array, Array]:
        shares, means, *_ = self.posterior(seen)
        values = means[np.arange(len(means)), shares.argmax(1)]
        return values.astype(np.float32), self.log_density(values)

    def draw_prior(self, values: Array, rng: np.random.Generator) -> None:
        """One cluster stays standard: its centre and spread would only trade against the map."""
        if len(self.shares) == 1:
            return
        members, eye = np.eye(len(self.shares))[self.clusters(values, rng)], np.eye(self.size)
        counts, precision = members.sum(0), np.linalg.inv(self.covariance)
        self.shares = rng.dirichlet(1 + counts)
        spreads = np.linalg.inv(counts[:, None, None] * precision + eye / CENTRE_SD**2)
        noise = np.matvec(np.linalg.cholesky(spreads), rng.standard_normal(self.centres.shape))
        self.centres = np.matvec(spreads, members.T @ values @ precision) + noise
        offsets = values - members @ self.centres
        root = np.linalg.cholesky(np.linalg.inv(EXTRA_FREEDOM * eye + offsets.T @ offsets))
        freedom = len(values) + self.size + 1 + EXTRA_FREEDOM - np.arange(self.size)
        root = root @ (
            np.tril(rng.standard_normal(eye.shape), -1) + eye * rng.chisquare(freedom) ** 0.5
        )
        self.covariance = np.linalg.inv(root @ root.T)  # by Bartlett's decomposition

    def fit_prior(self, values: Array) -> None:
        """Nothing: the warm-up keeps the coordinates standard, and fits clusters at its end."""

    def fit_clusters(self, values: Array) -> None:
        """A few steps of EM."""
        for _ in range(_STEPS * (len(values) > 1)):
            members = normalise(self._scores(values))[0]
            totals, sums = members.sum(0), members.T @ values
            centres = self.centres = (sums + self.centres) / (totals[:, None] + 1)
            scatter = values.T.astype(float) @ values + (totals * centres.T) @ centres
            scatter += EXTRA_FREEDOM * np.eye(self.size) - sums.T @ centres - centres.T @ sums
            self.covariance = scatter / (len(values) + EXTRA_FREEDOM)
            totals = np.maximum(totals, _RAREST * len(values))
            self.shares = totals / totals.sum()

    def recombine(self, change: Array, values: Array) -> Array:
        offset, matrix = change[0, 1:], change[1:, 1:]
        if len(self.shares) > 1:
            self.centres = offset + self.centres @ matrix
            self.covariance = matrix.T @ self.covariance @ matrix
        return (offset + values @ matrix).astype(np.float32)

    def spanning(self, each: int) -> Array:
        lines = np.kron(np.linspace(-2, 2, max(each, 2))[:, None], np.eye(self.size))
        return np.concatenate([self.centres, lines])

    def margins(self, seen: Evidence, points: Array) -> Array:
        """Under a standard prior, in which holding a knob at zero leaves the others as they are."""
        mean, covariance, whole = seen.normal_posterior()
        variance = np.diagonal(covariance, 0, 1, 2)
        held = whole[:, None] - (mean**2 / variance + np.log(variance)) / 2  # Savage and Dickey
        return np.stack(np.broadcast_arrays(whole[:, None], held))

    def cells(self, values: Array) -> Array:
        return np.clip((values / self.reach + 1) * CELLS / 2, 0, CELLS - 1).astype(int)

    def marginals(self, posterior: Array) -> list[Array]:
        """The posterior is a `normal_summary`. The outermost cells take all that is beyond."""
        edges = (self.reach[:, None] * np.linspace(-1, 1, CELLS + 1)[1:-1]).astype(np.float32)
        scores = (edges - posterior[:, 0, :, None]) / posterior[:, 1, :, None]
        below, near = (scores > 0).astype(scores.dtype), abs(scores) < _TAIL
        below[near] = ndtr(scores[near])
        return list(np.diff(below, prepend=np.float32(0), append=np.float32(1)).swapaxes(0, 1))

    def occupancy(self, values: Array, rng: np.random.Generator) -> list[Array]:
        """From the values themselves: a few Gaussians would claim to know it too well."""
        priors = self.marginals(normal_summary(self.centres, self.covariance[None]))
        counts = (np.bincount(column, minlength=CELLS) for column in self.cells(values).T)
        pairs = zip(counts, priors, strict=True)
        return [rng.dirichlet(count + CELLS * self.shares @ prior + 0.01) for count, prior in pairs]

    def tabulate(self, row: Row, edges: list[Array]) -> tuple[Array, list[Array]]:
        rest, steps = row(np.zeros((1, self.size)))[0], np.linspace(-1, 1, 9)
        return rest, [row(np.outer(steps, end)) - rest for end in np.diag(self.reach)]


def normal_summary(mean: Array, covariance: Array) -> Array:
    """(n, 2, d) each coordinate's mean and standard deviation."""
    spread = np.sqrt(np.diagonal(covariance, 0, 1, 2))
    return np.stack(np.broadcast_arrays(mean, spread), 1, dtype=np.float32)


@stored("search", "shares centres covariance reach")
@dataclass
class Search(GaussianState):
    """Coordinates in which the warm-up looks for a knob: probabilistic PCA has no false optimum."""

    provisional: ClassVar[bool] = True

    def knobs(self, name: str) -> tuple[KnobAxis, ...]:
        return ()


@stored("nuisance", "shares centres covariance reach")
@dataclass
class Nuisance(GaussianState):
    """Coordinates of density that varies and means nothing. They are drawn, but not reported."""

    def knobs(self, name: str) -> tuple[KnobAxis, ...]:
        return ()

    def cells(self, values: Array) -> Array:
        return np.zeros((len(values), 0), int)

    def marginals(self, posterior: Array) -> list[Array]:
        return []


def still() -> GaussianState:
    """The state of what never changes: it has no coordinates."""
    return GaussianState.standard(0)
