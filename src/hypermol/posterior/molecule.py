"""The forward model: the sum of parts of the paper's equations (25) and (26), and its images."""

from copy import copy
from dataclasses import dataclass, field, replace
from typing import Self

import numpy as np

from hypermol.arrays import Array
from hypermol.imaging.planes import subtract
from hypermol.imaging.rotations import exp_map
from hypermol.model.layout import Layout
from hypermol.observed.chunks import Chunk
from hypermol.observed.observations import Observations
from hypermol.posterior.likelihood import Evidence
from hypermol.posterior.placements.protocol import Projector, Viewpoint
from hypermol.posterior.problem import Problem
from hypermol.posterior.variables import Latents, Variables


@dataclass
class Batch:
    """A chunk's particles, with the whitening and the CTFs of their images."""

    chunk: Chunk
    k: Array  # (2, P) 1/Å
    index: Array  # (P', 2) the same pixels on the lattice, without padding
    gain: Array  # (P,) the whitening
    transfer: Array  # (n, P)
    unmagnify: Array  # (2, 2) origins @ unmagnify go with k
    particles: Latents  # a copy, for the blocks to update
    viewpoints: dict[int, tuple[tuple[Array, ...], Viewpoint]] = field(
        default_factory=dict, init=False
    )

    def blank(self, *planes: int) -> Array:
        """Zero images (n, *planes, 2, P)."""
        return np.zeros((len(self.transfer), *planes, 2, self.k.shape[1]), np.float32)

    def take(self, index: Array) -> Self:
        """Some of its particles."""
        chunk, particles = (
            replace(self.chunk, rows=self.chunk.rows[index]),
            self.particles.take(index),
        )
        return replace(self, chunk=chunk, transfer=self.transfer[index], particles=particles)

    def at(self, name: str, values: Array) -> Self:
        """The same with one state's values replaced."""
        return replace(self, particles=self.particles.at(name, values))


def transfer_at(data: Observations, chunk: Chunk, band: int, gain: Array, offsets: Array) -> Array:
    """A chunk's CTFs (n, P) times a gain, with offsets (n,) in Å to its defoci, or with none."""
    factors = data.factors[chunk.rows]
    if len(offsets):
        factors[:, 0] += offsets
    return data.transfer(chunk.group, band)(factors, gain)


def open_batch(problem: Problem, variables: Variables, chunk: Chunk) -> Batch:
    """The batch of a chunk at the chain's band."""
    data = problem.data
    transfer = data.transfer(chunk.group, variables.band)
    gain = data.by_pixel(np.sqrt(2 / variables.noise[chunk.group, : variables.band]))
    unmagnify = np.linalg.inv(np.reshape(transfer.group.magnification, (2, 2)))
    index, particles = (
        data.lattice.index[: data.lattice.count(variables.band)],
        variables.particles.take(chunk.rows),
    )
    ctf = transfer_at(data, chunk, variables.band, gain, particles.defocus)
    return Batch(chunk, transfer.k, index, gain, ctf, unmagnify, particles)


def homes(layout: Layout, variables: Variables) -> tuple[Array, Array]:
    """Each part's rotation (parts, 3, 3) and centre (parts, 3) at rest: the model's, adjusted."""
    turns = np.array([part.rotation for part in layout.parts])
    centers = np.array([part.center for part in layout.parts])
    steps = np.array([part.adjustment for part in variables.parts])
    return turns @ exp_map(steps[:, :3]), centers + np.matvec(turns, steps[:, 3:])


class Molecule:
    """The bodies' projectors for one pass over the images. Parts go by their index."""

    def __init__(self, problem: Problem, variables: Variables, volumes: list[Array] | None = None):
        """With `volumes`, those stand in for the chain's own channels."""
        self.problem, self.variables, self.grids = problem, variables, problem.regions(variables)
        volumes = volumes or [body.density.channels for body in variables.bodies]
        self.projectors = [
            body.placement.bind(grid, channels, problem.backend, problem.team)
            for body, grid, channels in zip(variables.bodies, self.grids, volumes, strict=True)
        ]
        self.turns, self.centers = homes(problem.layout, variables)
        self.parts, self._averaged = range(len(variables.parts)), False

    def averaged(self) -> Self:
        """The same with every part's shape at its mean."""
        other = copy(self)
        other._averaged = True
        return other

    def open(self, chunk: Chunk) -> tuple[Batch, Array]:
        """A chunk's batch, and its whitened images (n, 2, P)."""
        batch = open_batch(self.problem, self.variables, chunk)
        return batch, self.problem.data.images(chunk.rows, batch.gain)

    def projector(self, part: int) -> Projector:
        return self.projectors[self.variables.parts[part].body]

    def weights(self, part: int, batch: Batch) -> Array:
        """The weights (n, Q) of a part's channels."""
        name = self.variables.parts[part].shape
        weights = self.variables.states[name].weights(batch.particles.states[name])
        return weights * np.eye(weights.shape[1])[0] if self._averaged else weights

    def viewpoint(self, part: int, batch: Batch) -> Viewpoint:
        """Remembered for as long as the batch keeps its poses and the part's motion."""
        particles, name = batch.particles, self.variables.parts[part].motion
        basis = particles.rotations, particles.origins, particles.states[name]
        known = batch.viewpoints.get(part)
        if known is None or any(a is not b for a, b in zip(known[0], basis, strict=True)):
            count = len(self.variables.bodies[self.variables.parts[part].body].placement.parameters)
            rows = particles.rotations.reshape(-1, 3)  # one product, where a stack would take n
            viewpoint = Viewpoint(
                batch.k,
                batch.index,
                batch.transfer,
                axes=(rows @ self.turns[part]).reshape(-1, 3, 3),
                center=(rows @ self.centers[part]).reshape(-1, 3),
                origins=particles.origins @ batch.unmagnify,
                amplitudes=self.variables.states[name].amplitudes(particles.states[name], count),
            )
            known = batch.viewpoints[part] = basis, viewpoint
        return known[1]

    def add(self, part: int, batch: Batch, out: Array, weights: Array | None = None) -> Array:
        """Add one part's images to `out`, and give that: at its own state, or with the weights."""
        weights = self.weights(part, batch) if weights is None else weights
        self.projector(part).project(self.viewpoint(part, batch), weights, out)
        return out

    def predict(self, batch: Batch) -> Array:
        """The whole molecule's images (n, 2, P), at contrast 1."""
        out = batch.blank()
        for part in self.parts:
            self.add(part, batch, out)
        return out

    def slopes(self, batch: Batch, without: int | None = None) -> Array:
        """The images and their derivatives (n, 3, 2, P), of all parts or of all but one."""
        out = batch.blank(3)
        for part in self.parts:
            if part != without:
                weights = self.weights(part, batch)
                self.projector(part).add_slopes(self.viewpoint(part, batch), weights, out)
        return out

    def evidence(
        self, part: int, batch: Batch, images: Array, prediction: Array, present: Array
    ) -> Evidence:
        """The evidence on one part's channels, given the others as they are in the prediction.

        The part itself is in the prediction with the weights `present` (n, Q), which may be zero.
        """
        contrast = batch.particles.contrast.astype(np.float32)
        residual = subtract(images, prediction, contrast)
        linear, gram = self.projector(part).statistics(self.viewpoint(part, batch), residual)
        gram = gram[:, 1:] * (contrast**2)[:, None, None]
        excess = (present - np.eye(present.shape[1])[0]).astype(np.float32)
        return Evidence(contrast[:, None] * linear[:, 1:] + np.matvec(gram, excess), gram[..., 1:])
