"""The forward model's adjoint, summed over the particles: gradients, and gridded weights."""

from collections.abc import Collection

import numpy as np

from hypermol.arrays import Array
from hypermol.imaging.backend import View
from hypermol.parallel.team import totals
from hypermol.posterior.batch import Batch, by_exposure
from hypermol.posterior.forces import Forces
from hypermol.posterior.grids import Grid
from hypermol.posterior.molecule import Molecule


class Backprojection:
    """A share of the sums, which one thread at a time adds to.

    The data's weights are gridded too, for each body whose density is without them.
    """

    def __init__(self, molecule: Molecule) -> None:
        self.molecule, densities = molecule, [body.density for body in molecule.variables.bodies]
        self.sums = [projector.zeros() for projector in molecule.projectors]
        self.forces = Forces(molecule)
        self.moments = [np.zeros((len(density.channels),) * 2) for density in densities]
        self.weights = {
            body: molecule.weight_tables[body].zeros()
            for body, density in enumerate(densities)
            if not density.weight.size
        }

    def add(
        self, batch: Batch, images: Array, contrast: Array, pushed: Collection[int] = ()
    ) -> None:
        """Back-project images (n, 2, P) into every part. A contrast of 0 leaves a particle out.

        Of the bodies that are `pushed`, it also sums the forces.
        """
        molecule = self.molecule
        self.forces.add(batch, contrast, images, pushed, self.sums)
        if self.weights:  # the CTFs as images
            transfers = by_exposure(batch.blank())
            transfers[:, 0] = batch.transfer
        for index, part in enumerate(molecule.variables.parts):
            weights = molecule.weights(index, batch) * contrast[:, None]
            self.moments[part.body] += weights.T @ weights
            if part.body in self.weights:
                axes = molecule.projector(index).orientation(molecule.viewpoint(index, batch))
                self._add_weight(part.body, axes, batch, batch.spread(weights[:, 0]), transfers)

    def _add_weight(
        self, body: int, axes: Array, batch: Batch, contrast: Array, images: Array
    ) -> None:
        grid, tables = self.molecule.grids[body], self.molecule.weight_tables[body]
        group = grid.spec.symmetry
        turns = group[(np.arange(len(images)) + batch.chunk.number) % len(group)]
        frames = (axes @ turns * grid.length).astype(np.float32)
        centred = View(batch.k, frames, np.zeros((len(images), 2), np.float32), batch.transfer)
        tables.add(self.weights[body], centred, contrast[:, None] ** 2, images)


def gradients(shares: list[Backprojection]) -> list[Array]:
    """Per body, what all threads and processes back-projected, as volumes (Q, n, n, n).

    The shares' sums, and their molecule's projectors, are used up.
    """
    molecule = shares[0].molecule
    volumes = [
        projector.volumes([share.sums.pop(0) for share in shares])
        for projector in molecule.projectors
    ]
    return totals(molecule.problem.team.peers, volumes)


def moments(shares: list[Backprojection]) -> list[Array]:
    """Per body, the sum (Q, Q) of the products of its channels' weights, contrast included."""
    by_body = zip(*(share.moments for share in shares), strict=True)
    return totals(shares[0].molecule.problem.team.peers, [np.sum(terms, 0) for terms in by_body])


def keep_weights(shares: list[Backprojection], products: list[Array]) -> None:
    """Give the densities that lack it the data's precision on their grids, given the `moments`."""
    molecule = shares[0].molecule
    for body in list(shares[0].weights):
        sums = molecule.weight_tables[body].total([share.weights.pop(body) for share in shares])
        weight = weight_symbol(molecule.grids[body], sums[..., 0].real)
        weight = molecule.problem.team.peers.total(weight)
        total = np.float32(max(products[body][0, 0], 1e-9))
        molecule.variables.bodies[body].density.weight = weight / total


def weight_symbol(grid: Grid, sums: Array) -> Array:
    """The data's precision (n, n, n // 2 + 1) from squared transfer functions.

    They were back-projected into `sums` (n + 1, n + 1, n // 2 + 1), one node per cycle of the box.
    """
    sums = sums.astype(np.float32)
    sums[..., 0] += sums[::-1, ::-1, 0].copy()
    scale = (grid.unit * grid.voxel**3) ** 2 * grid.n**3 / 2
    return np.fft.ifftshift(sums[:-1, :-1], (0, 1)) * np.float32(scale)
