"""The posterior of a black box's parameters, given the particles' poses and states.

A *position* is the module's D parameters, the logarithm of its gain, and a `Stretch` of its real
knobs if it has any. Each image's contrast is
integrated out, or it would hold the gain, and whatever trades against that, where they are.
"""

from collections.abc import Callable, Iterator
from copy import copy
from typing import TYPE_CHECKING, Any

import numpy as np

from hypermol.arrays import Array
from hypermol.imaging.planes import subtract
from hypermol.mcmc.preconditioners import Dense, Diagonal
from hypermol.observed.chunks import Chunk
from hypermol.posterior.batch import by_exposure
from hypermol.posterior.blackboxes import Tabulation
from hypermol.posterior.densities import Called
from hypermol.posterior.likelihood import inner, log_likelihood, overlaps, particle_odds
from hypermol.posterior.molecule import Molecule
from hypermol.posterior.placements.protocol import DIFFERENTIATED
from hypermol.posterior.problem import Problem
from hypermol.posterior.stretch import Stretch
from hypermol.posterior.variables import Variables

if TYPE_CHECKING:
    from torch import Tensor

# Of the log-gain about the warm-up's. A thousand images leave it open by far less, so this only
# keeps it from drifting against a parameter that scales the whole module.
GAIN_SD = 0.05
MOST_DENSE = 64  # parameters, up to which proposals follow their correlations
_SAMPLE, _SAMPLE_PIXELS = (32, 256), 200_000  # particles that stand for all, and their pixels
_BULK = 3  # times smaller are the chunks of a module that is called, whose graphs are kept
_PROBES = 8  # of the curvature's diagonal
_CHANGE = 3e-3  # of the images, that a finite difference aims at: well above their rounding
_FARTHEST = 60.0  # of a logarithm: a step that goes beyond would overflow
_RIDGE = 1e-4  # of each parameter's own curvature: finite differences are no better than that

# From images and their prediction (n, 2 E, P): log-likelihoods, and slopes by the prediction.
Pull = Callable[[Chunk, Array, Array], tuple[Array, Array]]


def shape_of(scales: Array) -> Dense | Diagonal:
    """The preconditioner that `BoxTarget.scales` describes."""
    return Dense(scales) if scales.ndim == 2 else Diagonal(scales)


class BoxTarget:
    """As a function of a position. It moves the chain there."""

    def __init__(self, problem: Problem, variables: Variables, body: int, rows: Array) -> None:
        self.problem, self.variables, self.body = problem, variables, body
        self.rows, self.inflation = (
            variables.members(rows),
            1.0,
        )  # they stand for that many times more
        self.table, self._parts = Tabulation(problem, variables, body), variables.parts_of(body)
        self.box, self.density = self.table.box, self.table.density
        self._gain = len(self.density.parameters)  # its place in a position
        self.is_dense = self._gain <= MOST_DENSE
        self._stretch = Stretch(variables, body, rows, self.is_dense)
        # By position's bytes: rows, with the mean and the precision of their contrasts.
        self._contrasts: dict[bytes, list[tuple[Array, Array, Array]]] = {}

    @property
    def position(self) -> Array:
        return np.r_[self.density.parameters, np.log(self.density.gain), self._stretch.coordinates]

    def _move_to(self, position: Array) -> None:
        self.density.parameters = position[: self._gain]
        self.density.gain = float(np.exp(position[self._gain]))
        self._stretch.move_to(position[self._gain + 1 :])

    def return_to(self, position: Array) -> None:
        """Stand again at a position that was evaluated: every step must start so, and end so."""
        self._stretch.return_to(position[self._gain + 1 :])
        self._move_to(position)

    def settle_at(self, position: Array) -> None:
        """The same, and make the channels that go with it."""
        self.return_to(position)
        self.density.channels = self.table.channels(self.density.parameters)

    def sample(self, rng: np.random.Generator, count: int | None = None) -> "BoxTarget":
        """The same from a few of the rows, which stand for all."""
        pixels, other = self.problem.data.lattice.count(self.variables.band), copy(self)
        count = min(count or int(np.clip(_SAMPLE_PIXELS // pixels, *_SAMPLE)), len(self.rows))
        other.rows, other._contrasts = rng.choice(self.rows, count, replace=False), {}
        other.inflation = self.inflation * len(self.rows) / count
        return other

    def _prior(self, position: Array) -> tuple[float, Array]:
        """The log-prior and its gradient. Until the gain has a usual value, it is flat in that."""
        self._move_to(position)
        value, gradient = self.box.target(self.table.user_prior)(self.density.parameters)
        usual, (stretched, slope) = self.density.usual_gain, self._stretch.prior()
        score = np.log(self.density.gain / usual) / GAIN_SD if usual else 0.0
        return value + stretched - score**2 / 2, np.r_[gradient, -score / GAIN_SD, slope]

    def __call__(self, position: Array, slope: bool = True) -> tuple[float, Array]:
        """Without `slope` it is quicker, and the gradient is of no use."""
        from hypermol.model.blackbox import rejecting

        with np.errstate(all="ignore"):
            value, gradient = rejecting(self._prior)(position)
        if not (np.isfinite(value) and np.abs(position[self._gain :]).max() < _FARTHEST):
            return -np.inf, gradient
        found = self._contrasts[position.tobytes()] = []

        def pull(chunk: Chunk, images: Array, prediction: Array) -> tuple[Array, Array]:
            seen = overlaps(images, prediction)
            if self.problem.custom.imaging is not None:  # a user's prior has a say in the contrast
                mean = self.variables.particles.contrast[chunk.rows]
                odds, precision = log_likelihood(*seen, mean), np.full(len(mean), np.inf)
            else:
                odds, mean, precision = particle_odds(*seen, self.variables.contrast_sd)
                found.append((chunk.rows, mean, precision))
            scaled = images * mean[:, None, None].astype(np.float32)
            return odds, subtract(scaled, prediction, mean**2 + 1 / precision)

        total, slopes = rejecting(lambda at: self._pass(at, pull, slope))(position)
        return value + self.inflation * total, gradient + self.inflation * slopes

    def _pass(self, position: Array, pull: Pull, slope: bool) -> tuple[float, Array]:
        from hypermol.model.blackbox import IMPOSSIBLE

        self._move_to(position)
        tensor: Any = None
        if not isinstance(self.density, Called):
            tensor = self.density.gain * self.table.tensor(self.density.parameters)
            self.density.channels = tensor.detach().numpy()
        molecule, team = Molecule(self.problem, self.variables), self.problem.team

        def visit(chunk: Chunk, sums: list[Any]) -> None:
            batch, images = molecule.open(chunk)
            for part in self._parts:
                molecule.viewpoint(part, batch).memo[DIFFERENTIATED] = slope
            try:  # every process must reach the sums below, whichever meets the impossible
                values, pulls = pull(chunk, images, molecule.predict(batch))
            except IMPOSSIBLE:
                values = np.array(-np.inf)
            sums[0][-1] += values.sum()
            for part in self._parts if slope and np.isfinite(values).all() else ():
                projector, weights = molecule.projector(part), molecule.weights(part, batch)
                given = molecule.viewpoint(part, batch), batch.spread(weights), by_exposure(pulls)
                if tensor is None:
                    forces, by_field = projector.by_parameters(*given)
                    sums[0][:-1] += np.r_[forces, self._stretch.gradient(by_field)]
                else:
                    projector.backproject(sums[1], *given)

        own = molecule.projectors[self.body]
        chunks = self.problem.chunks(
            self.variables, self.rows, _BULK if tensor is None and not self.box.is_beads else 1
        )
        shares = team.accumulate(visit, chunks, lambda: [np.zeros(len(position) + 1), own.zeros()])
        sums = team.peers.total(np.sum([share[0] for share in shares], 0))
        if tensor is not None and slope:
            by_channel = team.peers.total(own.volumes([share[1] for share in shares]))
            overlap: Tensor = (tensor * tensor.new_tensor(by_channel)).sum()
            sums[:-1] = np.r_[self.box.gradient(overlap), overlap.item()]
        return float(sums[-1]), sums[:-1]

    def draw_contrasts(self, position: Array, rng: np.random.Generator) -> None:
        """Given a position that was evaluated. It must follow any step on this target."""
        contrast = self.variables.particles.contrast
        noise = rng.standard_normal(len(contrast))
        for found in self.problem.team.peers.gather(self._contrasts.get(position.tobytes(), [])):
            for rows, mean, precision in found:
                contrast[rows] = mean + noise[rows] / np.sqrt(precision)

    def scales(self, rng: np.random.Generator) -> Array:
        """About the posterior's covariance: a factor of it if it `is_dense`, or else variances."""
        position, channels, sample = self.position, self.density.channels, self.sample(rng)
        try:
            if not self.is_dense:
                return sample._variances(position, rng)
            return sample._factor(position)
        finally:
            self.return_to(position)
            self.density.channels = channels

    def _variances(self, position: Array, rng: np.random.Generator) -> Array:
        """From the gradients of pure noise, whose variance is the Fisher information."""
        signs = 1e-2 * rng.choice([-1, 1], len(position))
        total = np.abs((self._prior(position + signs)[1] - self._prior(position)[1]) / signs)
        for seed in rng.integers(2**62, size=_PROBES):

            def noise(
                chunk: Chunk, images: Array, _: Array, key: int = seed
            ) -> tuple[Array, Array]:
                drawn = np.random.default_rng([key, chunk.number])
                return np.zeros(1), drawn.standard_normal(images.shape, np.float32)

            total += self.inflation * self._pass(position, noise, True)[1] ** 2 / _PROBES
        return 1 / (total + 1e-3 * np.median(total) + 1e-12)

    def _images(self, position: Array) -> Array:
        """(n, F) of the rows that are this process's, or NaN if the position is impossible."""
        from hypermol.model.blackbox import IMPOSSIBLE

        found = {}

        def keep(chunk: Chunk, _: Array, prediction: Array) -> tuple[Array, Array]:
            found[chunk.number] = prediction.reshape(len(prediction), -1)
            return np.zeros(1), prediction

        try:
            self._pass(position, keep, False)
        except IMPOSSIBLE:
            return np.full((1, 1), np.nan)
        width = max((images.shape[1] for images in found.values()), default=1)
        pieces = (np.pad(found[n], [(0, 0), (0, width - found[n].shape[1])]) for n in sorted(found))
        return np.concatenate([np.zeros((0, width), np.float32), *pieces])

    def _differences(self, position: Array, here: Array) -> Iterator[tuple[Array, Array]]:
        """By coordinate: the slope of the images, and of the prior's gradient.

        A module's units are unknown, so each step is sized by how much it changes the images.
        """
        peers, pull = self.problem.team.peers, self._prior(position)[1]
        energy = sum(peers.gather(float(np.vdot(here, here)))) + 1e-30
        for way, value in zip(np.eye(len(position)), position, strict=True):
            step = 1e-2 * max(abs(value), 0.1)
            for _ in range(4):
                self.return_to(position)
                taken, possible, slope = step, *self._prior(position + step * way)
                change = self._images(position + step * way) - here
                size = (sum(peers.gather(float(np.vdot(change, change)))) / energy) ** 0.5
                if not np.isfinite(size + possible):
                    change, slope, step = 0 * here, pull, -step / 10
                elif _CHANGE / 10 < size < 10 * _CHANGE:
                    break
                else:
                    step *= min(_CHANGE / max(size, 1e-30), 10)
            yield change / taken, (pull - slope) / taken

    def _factor(self, position: Array) -> Array:
        here = self._images(position)
        images, prior = map(np.array, zip(*self._differences(position, here), strict=True))
        flat = images.reshape(len(images), -1).astype(float)
        fisher = flat @ flat.T
        if self.problem.custom.imaging is None and len(here):  # less what the contrasts take up
            along = np.vecdot(images, here)
            fisher -= along / (inner(here, here) + self.variables.contrast_sd**-2) @ along.T
        precision = self.inflation * self.problem.team.peers.total(fisher) + (prior + prior.T) / 2
        own = np.abs(np.diag(precision))
        units = np.where(own > 0, own, 1) ** -0.5
        sizes, axes = np.linalg.eigh(precision * np.outer(units, units))
        return units[:, None] * axes / np.sqrt(np.abs(sizes) + _RIDGE)
