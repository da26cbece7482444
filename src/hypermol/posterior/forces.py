"""The log-likelihood's gradient by the placements' parameters, summed over the particles."""

from collections.abc import Collection, Sequence
from typing import Any

import numpy as np

from hypermol.arrays import Array
from hypermol.posterior.batch import Batch, by_exposure
from hypermol.posterior.molecule import Molecule
from hypermol.posterior.placements.affine import Slices, step_terms
from hypermol.posterior.placements.protocol import Projector, Viewpoint
from hypermol.posterior.placements.tree import BentTree


def _by_pose(
    projector: Projector, viewpoint: Viewpoint, weights: Array, residual: Array
) -> tuple[Array, Array]:
    if isinstance(projector, Slices):
        return projector.by_pose(viewpoint, weights, residual)
    gradient, gram = projector.by_particle(viewpoint, weights, residual, True)
    return gradient[:, :5], gram[:, :5, :5]


class Forces:
    """A share of the sums, which one thread at a time adds to.

    A part pushes its own placement, and those of all the parts that carry it.
    """

    def __init__(self, molecule: Molecule) -> None:
        self.molecule = molecule
        self.sums: dict[int, list[Array]] = {}  # by body: as `Projector.by_parameters` gives them
        self.bends: dict[BentTree, Array] = {}  # the forces on all the points of a tree

    def _body(self, part: int) -> int:
        return self.molecule.variables.parts[part].body

    def _sum(self, part: int, terms: Sequence[Array]) -> None:
        for running, term in zip(self.sums.get(self._body(part), ()), terms, strict=False):
            running += term
        self.sums.setdefault(self._body(part), list(terms))

    def _turned(self, part: int, pushed: Collection[int]) -> list[int]:
        return [each for each in self.molecule.turners(part) if self._body(each) in pushed]

    def _push(self, parts: list[int], batch: Batch, gradient: Array, gram: Array) -> None:
        """Add to some parts' sums what they carry, from its terms by the pose."""
        for part in parts:
            amplitudes = self.molecule.viewpoint(part, batch).amplitudes
            jacobian = self.molecule.pose_jacobian(part, batch)
            self._sum(part, step_terms(amplitudes, jacobian, gradient, gram))

    def add(
        self,
        batch: Batch,
        contrast: Array,
        residual: Array,
        pushed: Collection[int],
        totals: Sequence[Any] = (),
    ) -> None:
        """Add all forces on the `pushed` bodies. With `totals` by body, back-project too."""
        molecule, residual = self.molecule, by_exposure(residual)
        trees = molecule.trees(molecule.parts)
        for tree in trees:
            self._add_tree(tree, batch, contrast[:, None], residual, pushed, totals)
        for part in (p for p in molecule.parts if all(p not in tree.parts for tree in trees)):
            projector, total = (
                molecule.projector(part),
                totals[self._body(part)] if totals else None,
            )
            weights = batch.spread(molecule.weights(part, batch) * contrast[:, None])
            given = molecule.viewpoint(part, batch), weights, residual
            domain = molecule.variables.parts[part].parent is not None
            if self._body(part) in pushed and not domain:
                self._sum(part, projector.by_parameters(*given, total))
            elif total is not None:
                projector.backproject(total, *given)
            if domain and (turned := self._turned(part, pushed)):
                self._push(turned, batch, *_by_pose(projector, *given))

    def _add_tree(
        self,
        tree: BentTree,
        batch: Batch,
        contrast: Array,
        residual: Array,
        pushed: Collection[int],
        totals: Sequence[Any],
    ) -> None:
        """All from one gather."""
        molecule, (root, *below) = self.molecule, tree.parts
        weights = {p: batch.spread(molecule.weights(p, batch) * contrast) for p in tree.parts}
        sums: dict[str, Any] = {"by_mass": np.zeros_like(tree.cloud.masses)} if totals else {}
        if self._body(root) in pushed:
            moments = tree.root.moments(molecule.viewpoint(root, batch), weights[root])
            self._sum(root, (np.zeros_like(tree.root.cloud.modes), moments))
            sums["by_mode"] = self.bends.setdefault(tree, np.zeros_like(tree.cloud.modes))
        seen, joined = molecule.joined(tree, batch, tree.parts, contrast)
        if any(self._turned(part, pushed) for part in below):
            carriages = tree.gradient(seen, joined, residual, **sums)[1][:, 1:].swapaxes(0, 1)
            for part, domain, gradient in zip(below, tree.domains, carriages, strict=True):
                if turned := self._turned(part, pushed):
                    gram = domain.pose_curvature(molecule.viewpoint(part, batch), weights[part])
                    self._push(turned, batch, gradient, gram)
        elif sums:
            tree.gather(seen, joined, residual, **sums)
        for part, run in zip(tree.parts, tree.cloud.runs, strict=True) if totals else ():
            total = totals[self._body(part)]
            total += sums["by_mass"][: len(total), run]

    def terms(self, body: int) -> list[Array]:
        """A body's gradient (J, D) and moments."""
        forces, moments = self.sums[body]
        gradient = self.molecule.projectors[body].parameter_gradient(forces)
        for tree, bends in self.bends.items():
            if self._body(tree.parts[0]) == body:
                gradient = gradient + tree.parameter_gradient(bends)
        return [gradient, moments]


def parameter_terms(shares: Sequence[Forces], body: int) -> list[Array]:
    """A body's gradient (J, D) and moments, from all threads and processes."""
    local = [share.terms(body) for share in shares if body in share.sums]
    every = (
        terms for each in shares[0].molecule.problem.team.peers.gather(local) for terms in each
    )
    return [np.sum(column, 0) for column in zip(*every, strict=True)]
