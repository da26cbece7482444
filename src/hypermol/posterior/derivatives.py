"""How a batch's images change with its poses and its smooth knobs: the chain rule through trees.

Whatever turns a domain, or bends it, moves it about as a change of pose would move it alone. So
its five derivatives by the pose serve for all of them.
"""

from collections.abc import Collection, Mapping

import numpy as np

from hypermol.arrays import Array
from hypermol.posterior.batch import Batch, by_exposure
from hypermol.posterior.densities import Called
from hypermol.posterior.molecule import Molecule
from hypermol.posterior.placements.affine import Slices
from hypermol.posterior.placements.tree import BentTree
from hypermol.posterior.variables import STILL


class _Sums:
    """A gradient (n E, d) and a Gram matrix, as parts add to them."""

    def __init__(
        self, molecule: Molecule, batch: Batch, places: Mapping[str, slice], posed: bool
    ) -> None:
        self.molecule, self.batch, self.places, self.posed = molecule, batch, places, posed
        self.size = max((place.stop for place in places.values()), default=5 * posed)
        self.gradient = np.zeros((len(batch.transfer), self.size))
        self.gram = np.zeros((len(batch.transfer), self.size, self.size))

    def weights(self, part: int) -> Array:
        return self.batch.spread(self.molecule.weights(part, self.batch))

    def _columns(self, part: int) -> Array:
        """(J, d) which of the coordinates each of a part's amplitudes is."""
        variables, first = self.molecule.variables, 0
        columns = np.zeros((len(self.molecule.placement(part).parameters), self.size))
        for name in variables.parts[part].drivers:
            count = variables.particles.states[name].shape[-1]
            if name in self.places:
                columns[first : first + count, self.places[name]] = np.eye(count)
            first += count
        return columns

    def _turns(self, part: int) -> Array:
        """(n E, 5, d) the change of a domain's pose by the knobs that turn it."""
        chain = np.zeros((len(self.gradient) * 5, self.size))
        for each in self.molecule.turners(part):
            steps = self.molecule.placement(each).parameters.T @ self._columns(each)
            chain += self.molecule.pose_jacobian(each, self.batch).reshape(-1, len(steps)) @ steps
        return chain.reshape(-1, 5, self.size)

    def _poses(self, part: int) -> Array:
        """The same by all the coordinates."""
        return self._turns(part) + self.posed * np.eye(5, self.size)

    def add(self, chain: Array, gradient: Array, gram: Array) -> None:
        """Terms by j other coordinates, which change with these by the `chain` ([n E,] j, d)."""
        self.gradient += np.vecmat(gradient, chain)
        self.gram += chain.mT @ (gram @ chain)

    def add_root(self, part: int, gradient: Array, gram: Array) -> None:
        """From its `Projector.by_particle`."""
        self.add(np.r_[np.eye(5 * self.posed, self.size), self._columns(part)], gradient, gram)

    def add_part(self, part: int, residual: Array) -> None:
        """One that no flow above it bends."""
        molecule, projector = self.molecule, self.molecule.projector(part)
        given = molecule.viewpoint(part, self.batch), self.weights(part), residual
        if self.posed and isinstance(projector, Slices) and not molecule.turners(part):
            gradient, gram = projector.by_pose(*given)
            self.gradient[:, :5] += gradient
            self.gram[:, :5, :5] += gram
        elif molecule.variables.parts[part].parent is None:
            self.add_root(part, *projector.by_particle(*given, self.posed))
        elif isinstance(projector, Slices):
            self.add(self._poses(part), *projector.by_pose(*given))
        else:
            own = np.tile(self._columns(part), (len(self.gradient), 1, 1))
            chain = np.concatenate([self._poses(part), own], 1)
            self.add(chain, *projector.by_particle(*given, True))

    def add_tree(self, tree: BentTree, parts: Collection[int], residual: Array) -> None:
        molecule, batch, root = self.molecule, self.batch, tree.parts[0]
        whole, carriages = tree.gradient(*molecule.joined(tree, batch, parts), residual)
        given = molecule.viewpoint(root, batch), self.weights(root) * (root in parts)
        self.add_root(root, *tree.root.with_curvature(*given, whole, self.posed))
        bends, left = self._columns(root), 0 * self.gram[:, 0, 0, None, None]
        for run, (part, domain) in enumerate(zip(tree.parts[1:], tree.domains, strict=True), 1):
            viewpoint, chain = molecule.viewpoint(part, batch), self._turns(part)
            gram = domain.pose_curvature(viewpoint, self.weights(part) * (part in parts))
            nearest, strain = domain.bend_terms(viewpoint, gram)
            self.gradient += np.vecmat(carriages[:, run], chain)
            chain += (nearest.reshape(-1, len(bends)) @ bends).reshape(chain.shape)
            chain += self.posed * np.eye(5, self.size)
            self.gram += chain.mT @ (gram @ chain)
            left = left + strain
        self.gram += bends.T @ left @ bends

    def add_shape(self, part: int, residual: Array) -> None:
        """By the knobs that weight its channels. A black box that is called has no weights."""
        molecule, entry = self.molecule, self.molecule.variables.parts[part]
        called = isinstance(molecule.variables.bodies[entry.body].density, Called)
        if entry.shape != STILL and entry.shape in self.places and not called:
            viewpoint, place = molecule.viewpoint(part, self.batch), self.places[entry.shape]
            linear, products = molecule.projector(part).statistics(viewpoint, residual)
            self.gradient[:, place] += linear[:, 1:]
            self.gram[:, place, place] += products[:, 1:, 1:]


def derivatives(
    molecule: Molecule,
    batch: Batch,
    parts: Collection[int],
    residual: Array,
    places: Mapping[str, slice],
    posed: bool,
) -> tuple[Array, Array]:
    """The sum of some parts' gradients (n E, d) and Gram matrices, as in `Projector.by_particle`.

    The d coordinates are the pose's if `posed`, and those of smooth states at their `places`.
    """
    sums, trees = _Sums(molecule, batch, places, posed), molecule.trees(parts)
    residual = by_exposure(residual)
    for tree in trees:
        sums.add_tree(tree, parts, residual)
    for part in parts:
        sums.add_shape(part, residual)
        if not any(part in tree.parts for tree in trees):
            sums.add_part(part, residual)
    return sums.gradient, sums.gram
