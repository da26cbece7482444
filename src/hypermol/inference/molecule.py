"""The forward model: the molecule as it stands, and the images that it predicts for a batch."""

from copy import copy
from dataclasses import dataclass, field, replace
from typing import Any, Self

import numpy as np

from hypermol.arrays import Array
from hypermol.imaging.backend import View
from hypermol.imaging.rotations import exp_map
from hypermol.inference.problem import Chunk, Problem
from hypermol.inference.state import ChainState, Locals
from hypermol.model.states import StateSpace


@dataclass
class Batch:
    """A chunk's particles, whitened: the log-likelihood is minus half the squared misfit."""

    chunk: Chunk
    k: Array  # (2, P) 1/Å
    gain: Array  # (P,) the whitening
    transfer: Array  # (n, P)
    unmagnify: Array  # (2, 2) origins @ unmagnify go with k
    particles: Locals  # a copy, for the blocks to update: poses by replacing their arrays
    _frames: dict[int, tuple[Array, ...]] = field(default_factory=dict, init=False)  # by part

    def blank(self, *planes: int) -> Array:
        """Zero images (n, *planes, 2, P)."""
        return np.zeros((len(self.transfer), *planes, 2, self.k.shape[1]), np.float32)

    def take(self, index: Array) -> Self:
        """Some of its particles."""
        chunk = replace(self.chunk, rows=self.chunk.rows[index])
        return replace(
            self, chunk=chunk, transfer=self.transfer[index], particles=self.particles.take(index)
        )


def open_batch(problem: Problem, state: ChainState, chunk: Chunk) -> Batch:
    """The batch of a chunk at the chain's band. Its images are `data.images(rows, batch.gain)`."""
    data = problem.data
    transfer = data.transfer(chunk.group, state.band)
    gain = data.by_pixel(np.sqrt(2 / state.shared.noise[chunk.group, : state.band]))
    unmagnify = np.linalg.inv(np.reshape(transfer.group.magnification, (2, 2)))
    ctf = transfer(data.factors[chunk.rows], gain)
    return Batch(chunk, transfer.k, gain, ctf, unmagnify, state.particles.take(chunk.rows))


def inner(a: Array, b: Array) -> Array:
    """Inner products (n,) of n images, or of n volumes."""
    return np.vecdot(a.reshape(len(a), -1), b.reshape(len(b), -1)).astype(float)


def path_functions(space: StateSpace, count: int) -> Array:
    """The functions (G, count) that a path is a sum of. None is constant: the body sits still."""
    line = replace(space, axes=space.axes[:1], shape=space.shape[:1])
    return line.functions(space.grid[:, :1], count + 1)[:, 1:]


def placements(problem: Problem, adjustments: Array) -> tuple[Array, Array]:
    """Each part's rotation (parts, 3, 3) and centre (parts, 3): the model's, adjusted."""
    turns = np.array([part.rotation for part in problem.layout.parts])
    centers = np.array([part.center for part in problem.layout.parts])
    return turns @ exp_map(adjustments[:, :3]), centers + np.matvec(turns, adjustments[:, 3:])


class Molecule:
    """The bodies' tables for one pass over the images, and where each part is for each particle."""

    def __init__(self, problem: Problem, state: ChainState, volumes: list[Array] | None = None):
        """With `volumes`, those stand in for the chain's own coefficients."""
        self.problem, self.shared, self.parts = problem, state.shared, problem.layout.parts
        self.grids = problem.grids(state.band)
        volumes = volumes or [body.channels for body in state.shared.bodies]
        self.tables: list[Any] = [
            problem.backend.upload(grid.to_table(channels, problem.team))
            for grid, channels in zip(self.grids, volumes, strict=True)
        ]
        self._shape = [problem.shape_dial(part) for part in range(len(self.parts))]
        self._averaged = False
        self.relocate()

    def relocate(self) -> None:
        """Read the chain's placements and paths again."""
        self.turns, self.centers = placements(self.problem, self.shared.adjustments)
        self._paths: dict[int, tuple[int, Array, Array]] = {}
        for index, dial in enumerate(self.problem.dials):
            path = self.shared.bodies[self.parts[dial.part].body].path
            if dial.moves and path is not None:
                steps = path_functions(dial.space, len(path)) @ path
                self._paths[dial.part] = index, exp_map(steps[:, :3]), steps[:, 3:]

    def averaged(self) -> Self:
        """The same with every part's shape at its mean."""
        other = copy(self)
        other._averaged = True
        return other

    def travels(self, part: int) -> bool:
        return part in self._paths

    def weights(self, part: int, particles: Locals) -> Array:
        """The weights (n, Q) of a part's channels."""
        body = self.shared.bodies[self.parts[part].body]
        if self._averaged:
            return np.tile(np.eye(len(body.channels))[0], (len(particles.kind), 1))
        if body.functions is not None:
            return body.functions[particles.cells[:, self._shape[part]]]
        latent = particles.latent[:, part, : len(body.channels) - 1]
        return np.concatenate([np.ones((len(latent), 1)), latent], 1)

    def placement(self, part: int, particles: Locals) -> tuple[Array, Array]:
        """The part's axes (n, 3, 3) and centre (n, 3) in each image's frame, before its shift."""
        turn, center = self.turns[part], self.centers[part]
        if part in self._paths:
            dial, turns, shifts = self._paths[part]
            cells = particles.cells[:, dial]
            turn, center = turn @ turns[cells], center + shifts[cells] @ turn.T
        return particles.rotations @ turn, (particles.rotations @ center[..., None])[..., 0]

    def view(self, part: int, batch: Batch) -> View:
        own = batch.particles
        known = batch._frames.get(part)
        if (
            known is None
            or known[0] is not own.rotations
            or known[1] is not own.origins
            or self.travels(part)
        ):
            axes, center = self.placement(part, own)
            frames = axes * self.grids[self.parts[part].body].nodes_per_frequency
            offsets = center[:, :2] - own.origins @ batch.unmagnify
            known = (
                own.rotations,
                own.origins,
                frames.astype(np.float32),
                offsets.astype(np.float32),
            )
            batch._frames[part] = known
        return View(batch.k, known[2], known[3], batch.transfer)

    def add(self, part: int, batch: Batch, out: Array, weights: Array | None = None) -> None:
        """Add one part's images to `out`: at its own state, or with the given weights."""
        weights = self.weights(part, batch.particles) if weights is None else weights
        table = self.tables[self.parts[part].body]
        self.problem.backend.project(table, self.view(part, batch), weights, out)

    def predict(self, batch: Batch, without: int | None = None) -> Array:
        """The images (n, 2, P), at contrast 1, of the whole molecule or of all but one part."""
        out = batch.blank()
        for part in range(len(self.parts)):
            if part != without:
                self.add(part, batch, out)
        return out

    def add_slopes(self, part: int, batch: Batch, out: Array, own_pivot: bool = False) -> None:
        """Add a part's `Backend.derivatives`, about the molecule's centre or its own."""
        levers = self.placement(part, batch.particles)[1] * (not own_pivot)
        table, weights = self.tables[self.parts[part].body], self.weights(part, batch.particles)
        self.problem.backend.derivatives(table, self.view(part, batch), weights, levers, out)

    def slopes(self, batch: Batch) -> Array:
        """The whole molecule's images and their derivatives (n, 3, 2, P)."""
        out = batch.blank(3)
        for part in range(len(self.parts)):
            self.add_slopes(part, batch, out)
        return out
