"""Long steps on the knobs of a flow, which gradients cannot take.

A small part that swings by more than the resolution no longer overlaps its image, so the likelihood
is flat there, and the posterior has several peaks. The bulk of the molecule leads the knobs to the
right one only as far as it moves with them, and free poses take up much of that.
"""

import math
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from hypermol.arrays import Array
from hypermol.blocks.geometry import flows, gaussian_of, placed, pose_terms, position_of
from hypermol.blocks.metropolis import Position
from hypermol.blocks.protocol import ChunkUpdate, Outcome, Sweep
from hypermol.imaging.planes import subtract
from hypermol.imaging.rotations import exp_map
from hypermol.posterior.batch import Batch, by_exposure
from hypermol.posterior.likelihood import choose, log_likelihood, normalise, overlaps
from hypermol.posterior.molecule import Molecule
from hypermol.posterior.placements.cloud import Splats
from hypermol.posterior.placements.flow import Flow
from hypermol.posterior.placements.matching import subset
from hypermol.posterior.placements.nodes import rigid_fields
from hypermol.posterior.variables import Variables
from hypermol.volumes.twists import left_jacobian

_TRIES = 64  # places: about as many as a swinging part has that an image tells apart
_POINTS = 128  # that stand for the part. All their readings then cost about as much as one image
_DENSE = 0.2  # of the largest mass: a point that may stand for a part
_BULK = 6.0  # Å, over all knobs: places that move less make the bulk
_OPEN = 3.0  # Å: deviation of a place, given the bulk, below which gradients find it
_PART = 1 / 6  # of the motion of a part's middle: a point that moves less is not of it
_SPREADS = np.array([2.5, 1, 1])  # deviations, by way. False peaks lie far along the loosest one
_NEAR = 0.5  # spreads along that way: a shorter step is left to gradients, which spares an image
# Share of the particles that must leap for each sweep to try it, which adds a quarter to its time;
# and the most sweeps from one try to the next.
_OFTEN, _RAREST = 0.1, 4


def carried(position: Position, steps: Array) -> Position:
    """After steps (n, 6 + K). The molecule takes a screw motion, so multiples of a step add up."""
    knobs = (position.knobs + steps[:, 6:]).astype(np.float32)
    if not steps[:, :6].any():
        return position._replace(knobs=knobs)
    shifts = np.matvec(position.rotations @ left_jacobian(steps[:, :3]), steps[:, 3:6])
    origins = position.origins - shifts[:, : position.origins.shape[1]]
    return Position(position.rotations @ exp_map(steps[:, :3]), origins, knobs)


@dataclass(frozen=True)
class Swinging:
    """How the dense points of a flow's cloud can move while its bulk stays where an image has it.

    A step is a turn and a shift of the whole molecule, if poses are free, then the knobs' change.
    """

    points: Array  # (M,) in the cloud
    energies: Array  # (M,) their shares of an image's signal
    steps: Array  # (K, 6 + K) independent ones, each of one standard deviation
    fields: Array  # (K, 3, M) Å by which those move the points
    odds: Array  # (M,) that each is the middle of a leap; all zero if none swings

    @classmethod
    def of(cls, molecule: Molecule, name: str, posed: bool) -> "Swinging":
        root, size = molecule.variables.owner(name), gaussian_of(molecule.variables, name).size
        cloud, flow = molecule.splats(root).cloud, molecule.placement(root)
        assert isinstance(flow, Flow)
        points = np.flatnonzero(cloud.masses[0] >= _DENSE * cloud.masses[0].max())
        energies, moves = cloud.masses[0, points].astype(float) ** 2, cloud.modes[:size, :, points]
        energies /= energies.sum() + 1e-300
        fields = np.concatenate([rigid_fields(molecule.rest_places(root)[points]), moves])
        weights = energies / (1 + np.square(moves).sum((0, 1)) / _BULK**2) ** 2
        flat = (fields * np.sqrt(weights)).reshape(len(fields), -1)
        # Twice the bulk's: a leap is two such steps, and is refused if the bulk fits much worse.
        precision = 2 * flow.sharpness / 3 * flat @ flat.T + np.diag(np.r_[[1e-6] * 6, [1] * size])
        free = slice(0 if posed else 6, None)
        steps = np.linalg.inv(np.linalg.cholesky(precision[free, free])) @ np.eye(6 + size)[free]
        steps = steps[len(steps) - size :]  # the others only move the pose
        fields = np.tensordot(steps, fields, 1).astype(np.float32)
        excess = np.square(fields).sum((0, 1)) - _OPEN**2
        return cls(points, energies, steps, fields, energies * excess.clip(0))

    def part(self, rng: np.random.Generator) -> tuple[Array, Array, Array]:
        """Of one that swings: its points (L,), steps (d, 6 + K) that move it, and their fields."""
        middle = rng.choice(len(self.odds), p=self.odds / self.odds.sum())
        ways = np.linalg.svd(self.fields[..., middle], full_matrices=False)[0].T
        ways *= _SPREADS[: len(ways), None]
        fields = np.tensordot(ways, self.fields, 1)
        squares = np.square(fields).sum((0, 1))
        within = np.flatnonzero(squares >= _PART**2 * squares[middle])
        worth = (self.energies * squares / (squares + _BULK**2))[within]
        ranked = within[np.argsort(-worth)[:_POINTS]]
        return self.points[ranked], ways @ self.steps, fields[..., ranked]


class _Seen(NamedTuple):
    """Some particles, their images, and the prediction of those."""

    batch: Batch
    images: Array
    prediction: Array


class Leap:
    """A Metropolis step to one of many places of a swinging part. Junk stays as it is.

    The places are drawn about a hub, which is drawn likewise about the particle's own, so that each
    is as likely to have given them all. One is chosen by how well that part alone matches the image
    there, beside the bulk as it lies. The whole likelihood then corrects the choice, and so does
    the chance of choosing the way back.
    """

    def __init__(self, name: str, posed: bool) -> None:
        self.name, self.posed = name, posed
        self._known: tuple[Molecule, Swinging] | None = None

    def _swinging(self, molecule: Molecule) -> Swinging:
        if (known := self._known) is None or known[0] is not molecule:
            known = self._known = molecule, Swinging.of(molecule, self.name, self.posed)
        return known[1]

    def _at(self, batch: Batch, position: Position) -> Batch:
        return replace(batch, particles=placed(batch.particles, (self.name,), position))

    def _chances(
        self, molecule: Molecule, seen: _Seen, part: tuple[Array, Array], steps: Array, prior: Array
    ) -> Array:
        """(n, C) the logarithm of each step's (n, C, d), given a part's points and fields."""
        batch, variables = seen.batch, molecule.variables
        contrast = batch.particles.contrast
        ((source, viewpoint, weights),) = molecule.sources(
            batch, variables.carried(variables.owner(self.name))
        )
        assert isinstance(source, Splats)
        cloud, fields = subset(source.seen(viewpoint), *part)
        alone = Splats(cloud, source.backend)
        left = by_exposure(subtract(seen.images, seen.prediction, contrast))
        alone.project(viewpoint, weights * batch.spread(contrast)[:, None], left)
        found = alone.matches(viewpoint, left, fields, batch.spread(steps))
        scores = contrast[:, None] * batch.summed(found) + prior
        return scores - normalise(scores)[1][:, None]

    def _value(self, molecule: Molecule, seen: _Seen) -> Array:
        particles = seen.batch.particles
        value = log_likelihood(*overlaps(seen.images, seen.prediction), particles.contrast)
        value += gaussian_of(molecule.variables, self.name).log_density(particles.states[self.name])
        return value + pose_terms(molecule, seen.batch)[0] if self.posed else value

    def _move(self, update: ChunkUpdate, rows: Array, trial: _Seen, taken: Array) -> None:
        """Give those of some rows that are `taken` their place in the trial."""
        whole = Position(*map(np.copy, position_of(update.batch, (self.name,))))
        new = *position_of(trial.batch, (self.name,)), trial.prediction
        for column, values in zip((*whole, update.prediction()), new, strict=True):
            column[rows[taken]] = values[taken]
        update.batch.particles = self._at(update.batch, whole).particles

    def step(self, update: ChunkUpdate) -> Outcome | None:
        molecule, batch, rng = update.molecule, update.batch, update.rng
        leapt = update.notes["leapt", self.name] = np.zeros(len(update.images), bool)
        if not (swinging := self._swinging(molecule)).odds.any():
            return None
        (points, steps, fields), start = swinging.part(rng), position_of(batch, (self.name,))
        tries = rng.standard_normal((len(start.knobs), _TRIES, len(steps)))
        hub = carried(start, -tries[:, 0] @ steps)  # the first try is the particle's own place
        knobs = (hub.knobs[:, None] + tries @ steps[:, 6:]).reshape(-1, hub.knobs.shape[1])
        prior = gaussian_of(molecule.variables, self.name).log_density(knobs).reshape(-1, _TRIES)
        here, part = _Seen(batch, update.images, update.prediction()), (points, fields)
        there = self._chances(molecule, here, part, tries - tries[:, :1], prior)
        chosen = np.arange(len(tries)), choose(np.exp(there), rng)
        far = abs(tries[chosen] - tries[:, 0])[:, 0] > _NEAR
        # Drawn for all, so that no particle's luck hangs on another's image.
        least = there[chosen] + np.log(rng.random(len(tries)))
        if len(rows := np.flatnonzero(far & update.informed)):
            position = Position(*(column[rows] for column in carried(hub, tries[chosen] @ steps)))
            here = _Seen(batch.take(rows), here.images[rows], here.prediction[rows])
            trial = self._at(here.batch, position)
            tried, ways = _Seen(trial, here.images, molecule.predict(trial)), tries[chosen][:, None]
            back = self._chances(molecule, tried, part, (tries - ways)[rows], prior[rows])[:, 0]
            rise = self._value(molecule, tried) - self._value(molecule, here)
            leapt[rows] = rise + back > least[rows]
            self._move(update, rows, tried, leapt[rows])
        return Outcome("leaps")


class CountLeaps:
    """Note the share of the particles that have leapt, for `due_leaps`."""

    def step(self, sweep: Sweep) -> Outcome:
        for name in flows(sweep.variables):
            if ("leapt", name) in sweep.notes:
                leapt = sweep.notes["leapt", name][np.isin(sweep.notes["rows"], sweep.training)]
                sweep.variables.leaping[name] = float(leapt.sum() / max(len(leapt), 1))
        return Outcome("leaps")


def leaps(variables: Variables, posed: bool) -> list[Leap]:
    """A block for each flow. If that carries all, free poses move with it."""
    names = flows(variables)
    whole = (len(variables.carried(variables.owner(n))) == len(variables.parts) for n in names)
    return [Leap(name, posed and alone) for name, alone in zip(names, whole, strict=True)]


def due_leaps(variables: Variables, posed: bool) -> list[Leap]:
    """Those of a kept sweep. The fewer particles took them in the warm-up, the rarer they are."""

    def period(name: str) -> int:
        return min(math.ceil(_OFTEN / max(variables.leaping.get(name, 1), 1e-9)), _RAREST)

    return [leap for leap in leaps(variables, posed) if variables.sweep % period(leap.name) == 0]
