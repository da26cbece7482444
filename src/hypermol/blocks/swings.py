"""Long steps on a hinge's or a flow's knobs, between positions that no gradient connects.

Each is a Gibbs draw among a few candidates, the particle's own among them, that any of them is as
likely to have given. So it keeps the posterior. A candidate costs an image of the domain.
"""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

import numpy as np

from hypermol.arrays import Array
from hypermol.blocks.geometry import flows, gaussian_of
from hypermol.blocks.metropolis import pick
from hypermol.blocks.protocol import ChunkUpdate, Outcome
from hypermol.imaging.planes import subtract
from hypermol.posterior.likelihood import log_likelihood, normalise, overlaps
from hypermol.posterior.states.angles import Angles
from hypermol.posterior.states.gaussian import GaussianState, normal_summary
from hypermol.posterior.states.real import RealKnobs
from hypermol.posterior.variables import Variables

_CLUSTERS, _DRAWS = 3, 2  # candidates of either kind, beside the particle's own value
_WIDE = 0.25  # of the knob's deviation: a particle may be stuck within a cluster that is wider
_STRIDES = 0.3, 1.5  # of a real knob, whose range is 4 or 7 wide
_THIN = 0.2  # of the variance along some axis, within a cluster: two separate ones leave so much
_PERIOD = 3  # sweeps
_SCANNED, _TAILS = 8, 2.5  # places in a scan, and deviations that it goes beyond the last clusters
_SLIGHT = 1e-3  # the least deviation that it reports

# From values (n, d): other values (m, n, d), and log-weights (n, 1 + m) of them all.
Candidates = Callable[[GaussianState, Array, np.random.Generator], tuple[Array, Array]]


def other_clusters(
    state: GaussianState, values: Array, rng: np.random.Generator, most: int | None = _CLUSTERS
) -> tuple[Array, Array]:
    """The same offset from the centres of other clusters, which share their covariance."""
    count, present = len(state.shares), state.clusters(values, rng)
    steps = 1 + rng.random((len(values), count - 1)).argsort(1)[:, :most]
    tried = (present[:, None] + steps) % count
    offsets = values - state.centres[present]
    return state.centres[tried.T] + offsets, np.log(state.shares[np.c_[present, tried]] + 1e-300)


def prior_draws(
    state: GaussianState, values: Array, rng: np.random.Generator
) -> tuple[Array, Array]:
    """Places that other particles might have."""
    drawn = state.sample(_DRAWS * len(values), rng)
    return drawn.reshape(_DRAWS, *values.shape), np.zeros((len(values), 1 + _DRAWS))


def whole_range(
    state: GaussianState, values: Array, rng: np.random.Generator
) -> tuple[Array, Array]:
    """The rest of a row of equal strides through each value, over the range of the only knob.

    A value beyond that range belongs to no such row, and stays.
    """
    tail = _TAILS * np.sqrt(state.covariance[0, 0])
    low, length = state.centres.min() - tail, np.ptp(state.centres) + 2 * tail
    row = low + (values - low + length * np.arange(_SCANNED)[:, None, None] / _SCANNED) % length
    log_weights = np.stack([state.log_density(place) for place in row], 1)
    log_weights[(values[:, 0] < low) | (values[:, 0] >= low + length), 1:] = -np.inf
    return row[1:], log_weights


def along_one_knob(
    state: GaussianState, values: Array, rng: np.random.Generator
) -> tuple[Array, Array]:
    """The rest of a row of equal strides through each value, along one of the knobs."""
    count, size = values.shape
    strides = np.eye(size)[rng.integers(size, size=count)] * rng.uniform(*_STRIDES, (count, 1))
    own = rng.integers(1 + _DRAWS, size=count)
    steps = (own + np.arange(1 + _DRAWS)[:, None]) % (1 + _DRAWS) - own
    row = values + steps[..., None] * strides
    return row[1:], np.stack([state.log_density(place) for place in row], 1)


@dataclass(frozen=True)
class Swing:
    """One draw for each kind of candidates. Junk stays as it is."""

    name: str
    kinds: tuple[Candidates, ...]

    def draw(self, update: ChunkUpdate) -> tuple[Array, Array]:
        """Gives the last kind's candidates (1 + m, n, d), and their log-posteriors (n, 1 + m)."""
        molecule, batch, name = update.molecule, update.batch, self.name
        state, moved = gaussian_of(molecule.variables, name), molecule.variables.dependents(name)
        alone, rest = update.apart(*moved)
        contrast = batch.particles.contrast
        left = subtract(update.images, rest, contrast)
        for candidates in self.kinds:  # the best, once each has Gumbel's noise, is a draw
            values = batch.particles.states[name].copy()
            others, scores = candidates(state, values, update.rng)
            places = np.array([values, *others], np.float32)
            luck = update.rng.gumbel(size=scores.shape)
            scores[:, 0] += log_likelihood(*overlaps(left, alone), contrast)
            best = scores[:, 0] + luck[:, 0]
            for number, other in enumerate(places[1:], 1):
                images = molecule.predict(batch.at(name, other), moved)
                scores[:, number] += log_likelihood(*overlaps(left, images), contrast)
                score = scores[:, number] + luck[:, number]
                taken = (score > best) & update.informed
                values[taken], alone[taken], best[taken] = other[taken], images[taken], score[taken]
            batch.particles.states[name] = values
        update.rejoin(moved, alone)
        return places, scores

    def step(self, update: ChunkUpdate) -> Outcome:
        self.draw(update)
        return Outcome("swings")


@dataclass(frozen=True)
class Scan(Swing):
    """A draw from a row over the whole range of a hinge's only knob.

    In faint images its posterior has several peaks, of which a local step's Gaussian shows one. If
    the rows show more variance than those Gaussians have, their moments are reported instead.
    """

    kinds: tuple[Candidates, ...] = (whole_range,)

    def step(self, update: ChunkUpdate) -> Outcome:
        places, scores = self.draw(update)
        shares, places = normalise(scores)[0], places[..., 0].T
        mean, whole = np.vecdot(shares, places), np.isfinite(scores).all(1) & update.informed
        variance = np.vecdot(shares, np.square(places - mean[:, None])) + _SLIGHT**2
        local = update.posteriors.get(self.name)
        if local is not None and variance[whole].sum() > np.square(local[whole, 1]).sum():
            found = normal_summary(mean[:, None], variance[:, None, None])
            update.scanned[self.name] = pick(whole, found, local)
        return Outcome("swings")


def _kinds(state: Angles, due: bool) -> tuple[Candidates, ...]:
    """Separate positions need a swing in every sweep. In a continuum few particles are stuck."""
    wide = np.sqrt(state.covariance[0, 0]) > _WIDE
    return (other_clusters,) * (due or state.is_separate) + (prior_draws,) * bool(due and wide)


def _is_thin(state: GaussianState) -> bool:
    return len(state.shares) > 1 and np.linalg.eigvalsh(state.covariance)[0] < _THIN


def swings(variables: Variables, newcomers: bool = False) -> list[Swing]:
    """Blocks for hinges, for flows in separate clusters, and for a black box's real knobs."""
    due, kinds = newcomers or variables.sweep % _PERIOD == 0, dict[str, tuple[Candidates, ...]]()
    scans = []
    for name, state in variables.states.items():
        if isinstance(state, Angles) and state.size == 1 and not (state.is_separate or newcomers):
            scans += [Scan(name)] * due
        elif isinstance(state, Angles):
            kinds[name] = _kinds(state, due)
        elif isinstance(state, RealKnobs) and variables.sweep % 2 == 0:
            kinds[name] = ((prior_draws, along_one_knob)[variables.sweep // 2 % 2],)
        elif name in flows(variables) and due and _is_thin(gaussian_of(variables, name)):
            kinds[name] = (partial(other_clusters, most=None) if newcomers else other_clusters,)
    return [*(Swing(name, each) for name, each in kinds.items() if each), *scans]
