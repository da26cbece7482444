"""Sums over the particles that the coefficients need: gradients, and gridded weights."""

from typing import Any

import numpy as np

from hypermol.arrays import Array
from hypermol.imaging.backend import View
from hypermol.inference.gridded import weight_symbol
from hypermol.inference.molecule import Batch, Molecule
from hypermol.parallel.team import Team, totals


class Backprojection:
    """A share of the sums, which one thread at a time adds to."""

    def __init__(self, molecule: Molecule, regrid: bool = False) -> None:
        backend, self.molecule = molecule.problem.backend, molecule
        self.counts = [len(body.channels) for body in molecule.shared.bodies]
        sizes = zip(molecule.grids, self.counts, strict=True)
        self.tables: list[Any] = [backend.zeros(grid.half, count) for grid, count in sizes]
        self.weights: list[Any] = [backend.zeros(g.n // 2, 1) for g in molecule.grids if regrid]
        self.moments = [np.zeros((count, count)) for count in self.counts]

    def add(self, batch: Batch, images: Array, contrast: Array) -> None:
        """Back-project images (n, 2, P) into every part. A contrast of 0 leaves a particle out."""
        molecule, backend = self.molecule, self.molecule.problem.backend
        for index, part in enumerate(molecule.parts):
            view = molecule.view(index, batch)
            weights = molecule.weights(index, batch.particles) * contrast[:, None]
            backend.backproject(self.tables[part.body], view, weights, images)
            self.moments[part.body] += weights.T @ weights
            if self.weights:
                self._add_weight(part.body, view, batch, contrast)

    def _add_weight(self, body: int, view: View, batch: Batch, contrast: Array) -> None:
        grid, backend = self.molecule.grids[body], self.molecule.problem.backend
        images = batch.blank()
        images[:, 0] = batch.transfer
        group = grid.spec.symmetry
        turns = group[(np.arange(len(images)) + batch.chunk.number) % len(group)]
        frames = (view.frames @ turns * (grid.length / grid.nodes_per_frequency)).astype(np.float32)
        centred = View(view.k, frames, np.zeros_like(view.offsets), view.transfer)
        backend.backproject(self.weights[body], centred, contrast[:, None] ** 2, images)


def _summed(tables: list[Any], team: Team) -> Any:
    """The first of a backend's tables, with the others added to it."""

    def add(part: slice) -> None:
        for other in tables[1:]:
            tables[0][:, part] += other[:, part]

    team.map(add, team.slices(tables[0].shape[1]))
    return tables[0]


def gradients(shares: list[Backprojection]) -> list[Array]:
    """Per body, what all threads and processes back-projected, as volumes (Q, n, n, n).

    The shares' tables, and their molecule's, are used up: together they set a run's peak memory.
    """
    molecule, volumes = shares[0].molecule, []
    backend, team = molecule.problem.backend, molecule.problem.team
    molecule.tables.clear()
    for grid, count in zip(molecule.grids, shares[0].counts, strict=True):
        table = _summed([share.tables.pop(0) for share in shares], team)
        volumes.append(grid.from_table(backend.download(table, count), team))
    return totals(team.peers, volumes)


def moments(shares: list[Backprojection]) -> list[Array]:
    """Per body, the sum (Q, Q) of the products of its channels' weights, contrast included."""
    peers = shares[0].molecule.problem.team.peers
    by_body = zip(*(share.moments for share in shares), strict=True)
    return totals(peers, [np.sum(terms, 0) for terms in by_body])


def gridded_weights(shares: list[Backprojection]) -> list[Array]:
    """Per body, the data's precision on its grid. The shares must have been made to `regrid`."""
    molecule, symbols = shares[0].molecule, []
    backend, peers = molecule.problem.backend, molecule.problem.team.peers
    for body, grid in enumerate(molecule.grids):
        sums = np.sum([backend.download(s.weights[body], 1)[..., 0].real for s in shares], 0)
        symbols.append(weight_symbol(grid, sums))
    return totals(peers, symbols)
