"""The log-likelihood's gradient by the placements' parameters, summed over the particles."""

from collections.abc import Collection, Sequence
from typing import Any

import numpy as np

from hypermol.arrays import Array
from hypermol.posterior.batch import Batch, by_exposure
from hypermol.posterior.molecule import Molecule
from hypermol.posterior.placements.affine import step_terms
from hypermol.posterior.placements.carried import Carried


class Forces:
    """A share of the sums, which one thread at a time adds to.

    A part pushes its own placement, and those of all the parts that carry it.
    """

    def __init__(self, molecule: Molecule) -> None:
        self.molecule = molecule
        self.sums: dict[int, list[Array]] = {}  # by body: as `Projector.by_parameters` gives them
        self.bends: dict[int, Array] = {}  # by domain: as `Carried.by_bend` gives them

    def _sum(self, part: int, terms: Sequence[Array]) -> None:
        body = self.molecule.variables.parts[part].body
        for running, term in zip(self.sums.get(body, ()), terms, strict=False):
            running += term
        self.sums.setdefault(body, list(terms))

    def add(
        self,
        part: int,
        batch: Batch,
        contrast: Array,
        residual: Array,
        pushed: Collection[int],
        total: Any = None,
    ) -> None:
        """Add a part's forces on the `pushed` bodies. With a `total`, back-project too."""
        molecule, parts = self.molecule, self.molecule.variables.parts
        projector, viewpoint = molecule.projector(part), molecule.viewpoint(part, batch)
        weights = batch.spread(molecule.weights(part, batch) * contrast[:, None])
        given = viewpoint, weights, by_exposure(residual)
        if parts[part].body in pushed:
            self._sum(part, projector.by_parameters(*given, total))
        elif total is not None:
            projector.backproject(total, *given)
        if carriers := [above for above in molecule.carriers(part) if parts[above].body in pushed]:
            gradient, gram = projector.by_particle(*given, True)
            rigid = molecule.carriage(part)
            gradient, gram = gradient[:, rigid], gram[:, rigid, rigid]
            for above in carriers:
                chain = molecule.pose_jacobian(above, batch)
                by_step = np.vecmat(gradient, chain), chain.mT @ gram @ chain
                self._sum(above, step_terms(molecule.viewpoint(above, batch).amplitudes, *by_step))
        if (root := molecule.bender(part)) is not None and parts[root].body in pushed:
            assert isinstance(projector, Carried)
            self.bends[part] = self.bends.get(part, 0) + projector.by_bend(*given)

    def terms(self, body: int) -> list[Array]:
        """A body's gradient (J, D) and moments."""
        molecule, (forces, moments) = self.molecule, self.sums[body]
        gradient = molecule.projectors[body].parameter_gradient(forces)
        for part, bend in self.bends.items():
            projector, root = molecule.projector(part), molecule.variables.lineage(part)[-1]
            if isinstance(projector, Carried) and molecule.variables.parts[root].body == body:
                gradient = gradient + projector.bend_gradient(bend)
        return [gradient, moments]


def parameter_terms(shares: Sequence[Forces], body: int) -> list[Array]:
    """A body's gradient (J, D) and moments, from all threads and processes."""
    local = [share.terms(body) for share in shares if body in share.sums]
    every = (
        terms for each in shares[0].molecule.problem.team.peers.gather(local) for terms in each
    )
    return [np.sum(column, 0) for column in zip(*every, strict=True)]
