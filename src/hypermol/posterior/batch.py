"""A chunk's particles, and the way between their variables and their exposures.

Blocks see a particle's E exposures as one image of 2 E planes, (n, 2 E, P). Projectors and kernels
see n E images (n E, 2, P), each in its own frame. The two are the same numbers in memory.
"""

from dataclasses import dataclass, field, replace
from typing import Self

import numpy as np

from hypermol.arrays import Array
from hypermol.observed.chunks import Chunk
from hypermol.observed.observations import Observations
from hypermol.posterior.placements.protocol import Viewpoint
from hypermol.posterior.problem import Problem
from hypermol.posterior.variables import Latents, Variables


@dataclass
class Batch:
    """A chunk's particles, with the whitening and the CTFs of their exposures."""

    chunk: Chunk
    k: Array  # (2, P) 1/Å
    index: Array  # (P', 2) the same pixels on the lattice, without padding
    exposures: Array  # (n, E) in the table of all
    stage: Array | None  # (n E, 3, 3) see `Exposures`
    gain: Array  # the whitening: (P,) if all exposures have the same, and else (n E, P)
    transfer: Array  # (n E, P)
    unmagnify: Array  # (2, 2) origins @ unmagnify go with k
    particles: Latents  # a copy, for the blocks to update
    viewpoints: dict[int, tuple[tuple[Array, ...], Viewpoint]] = field(
        default_factory=dict, init=False
    )

    def blank(self) -> Array:
        """Zero images (n, 2 E, P)."""
        shape = len(self.particles.kind), 2 * self.exposures.shape[1], self.k.shape[1]
        return np.zeros(shape, np.float32)

    def take(self, index: Array) -> Self:
        """Some of its particles."""
        images = np.arange(self.exposures.size).reshape(self.exposures.shape)[index].ravel()
        return replace(
            self,
            chunk=replace(self.chunk, rows=self.chunk.rows[index]),
            exposures=self.exposures[index],
            stage=None if self.stage is None else self.stage[images],
            gain=self.gain if self.gain.ndim == 1 else self.gain[images],
            transfer=self.transfer[images],
            particles=self.particles.take(index),
        )

    def at(self, name: str, values: Array) -> Self:
        """The same with one state's values replaced."""
        return replace(self, particles=self.particles.at(name, values))

    def spread(self, values: Array) -> Array:
        """(n E, ...) the particles' values (n, ...), for each of their exposures."""
        count = self.exposures.shape[1]
        return values if count == 1 else values.repeat(count, 0)

    def summed(self, values: Array) -> Array:
        """(n, ...) the sums of values (n E, ...) over each particle's exposures."""
        count = self.exposures.shape[1]
        return values if count == 1 else values.reshape(-1, count, *values.shape[1:]).sum(1)

    def poses(self) -> tuple[Array, Array]:
        """The exposures' rotations (n E, 3, 3), and their origins (n E, 2) that go with k."""
        rotations, origins = map(self.spread, (self.particles.rotations, self.particles.origins))
        if self.stage is not None:
            rotations, origins = self.stage @ rotations, np.matvec(self.stage[:, :2], origins)
        return rotations, origins @ self.unmagnify

    def pose_chain(self) -> Array:
        """(n E, 5 or 6, 5) from slopes by an exposure's pose to those by its particle's.

        Without a stage it is the same for all, and there is only one.
        """
        stage, size = (
            np.eye(3)[None] if self.stage is None else self.stage,
            self.particles.pose_size,
        )
        chain = np.zeros((len(stage), size, 5))
        chain[:, :3, :3], chain[:, 3:, 3:] = stage.mT, stage[:, :2, : size - 3].mT @ self.unmagnify
        return chain

    def by_particle(self, gradient: Array, gram: Array, posed: bool) -> tuple[Array, Array]:
        """A gradient (n E, d) and a Gram matrix of the exposures, as those of the particles.

        If `posed`, the first five coordinates are the exposure's pose, and become the particle's:
        five, or six where a stage shows the origin's depth.
        """
        if posed and (self.stage is not None or (self.unmagnify != np.eye(2)).any()):
            pose, knobs = self.pose_chain(), gradient.shape[1] - 5
            chain = np.zeros((len(pose), pose.shape[1] + knobs, 5 + knobs))
            chain[:, : pose.shape[1], :5], chain[:, pose.shape[1] :, 5:] = pose, np.eye(knobs)
            gradient, gram = np.matvec(chain, gradient), chain @ gram @ chain.mT
        return self.summed(gradient), self.summed(gram)


def by_exposure(images: Array) -> Array:
    """Contiguous images (n, 2 E, P) as (n E, 2, P), which share their memory."""
    return images.reshape(-1, 2, images.shape[-1], copy=False)


def transfer_at(data: Observations, chunk: Chunk, band: int, gain: Array, offsets: Array) -> Array:
    """A chunk's CTFs (n E, P) times a gain, with offsets (n,) in Å to its defoci, or with none."""
    exposures, optics = data.exposures.of(chunk.rows), data.transfer(chunk.group, band)
    factors = data.exposures.factors[exposures]
    if len(offsets):
        factors[..., 0] += offsets[:, None]
    factors = factors.reshape(exposures.size, -1)
    if gain.ndim == 1:
        return optics(factors, gain)
    transfer = optics(factors)
    return np.multiply(transfer, gain, out=transfer)


def open_batch(problem: Problem, variables: Variables, chunk: Chunk) -> Batch:
    """The batch of a chunk at the chain's band."""
    data, band, table = problem.data, variables.band, problem.data.exposures
    exposures, optics = table.of(chunk.rows), data.transfer(chunk.group, band)
    groups, members = np.unique(table.noise_group[exposures.ravel()], return_inverse=True)
    gains = data.by_pixel(np.sqrt(2 / variables.noise[groups, :band]))
    alike, particles = (
        len(groups) == 1 and table.weight is None,
        variables.particles.take(chunk.rows),
    )
    gain = gains[0] if alike else table.weighted(exposures.ravel(), gains[members])
    return Batch(
        chunk,
        optics.k,
        data.lattice.index[: data.lattice.count(band)],
        exposures,
        None if table.stage is None else table.stage[exposures.ravel()],
        gain,
        transfer_at(data, chunk, band, gain, particles.defocus),
        np.linalg.inv(np.reshape(optics.group.magnification, (2, 2))),
        particles,
    )


def read_images(data: Observations, batch: Batch) -> Array:
    """A batch's whitened images (n, 2 E, P)."""
    cached = data.exposures.image[batch.exposures.ravel()]
    if batch.gain.ndim == 1:
        images = data.images(cached, batch.gain)
    else:
        images = data.images(cached, np.ones_like(batch.gain[0]))
        images *= batch.gain[:, None]
    return images.reshape(len(batch.exposures), -1, images.shape[-1])
