"""The forward model: the sum of parts of the paper's equations (25) and (26), and its images.

Parts hang from each other in trees. A part is carried by the turns and shifts of all above it, and
bent by the root's flow.
"""

from collections.abc import Collection, Iterator
from copy import copy
from typing import Self

import numpy as np

from hypermol.arrays import Array
from hypermol.imaging.planes import subtract
from hypermol.imaging.rotations import exp_map
from hypermol.model.layout import Layout
from hypermol.observed.chunks import Chunk
from hypermol.posterior.batch import Batch, by_exposure, open_batch, read_images
from hypermol.posterior.densities import Called
from hypermol.posterior.likelihood import Evidence
from hypermol.posterior.placements.affine import Affine, Slices
from hypermol.posterior.placements.carried import Carried
from hypermol.posterior.placements.cloud import Points, Splats
from hypermol.posterior.placements.flow import Flow
from hypermol.posterior.placements.frames import chained
from hypermol.posterior.placements.protocol import Placement, Projector, Viewpoint
from hypermol.posterior.placements.tree import BentTree
from hypermol.posterior.problem import Problem
from hypermol.posterior.states.real import RealKnobs
from hypermol.posterior.tables import Tables
from hypermol.posterior.variables import Variables


def homes(layout: Layout, variables: Variables) -> tuple[Array, Array]:
    """Each part's rotation (parts, 3, 3) and centre (parts, 3) at rest: the model's, adjusted."""
    turns = np.array([part.rotation for part in layout.parts])
    centers = np.array([part.center for part in layout.parts])
    steps = np.array([part.adjustment for part in variables.parts])
    return turns @ exp_map(steps[:, :3]), centers + np.matvec(turns, steps[:, 3:])


def home_in(turns: Array, centers: Array, part: int, other: int) -> tuple[Array, Array]:
    """A part's rotation and centre at rest in another's frame, given all the `homes`."""
    return turns[other].T @ turns[part], (centers[part] - centers[other]) @ turns[other]


class Molecule:
    """The bodies' projectors for one pass over the images. Parts go by their index."""

    def __init__(self, problem: Problem, variables: Variables, volumes: list[Array] | None = None):
        """With `volumes`, those stand in for the chain's own channels."""
        self.problem, self.variables, self.grids = problem, variables, problem.regions(variables)
        self.turns, self.centers = homes(problem.layout, variables)
        self.parts, self._averaged = range(len(variables.parts)), False
        own, volumes = not volumes, volumes or [body.density.channels for body in variables.bodies]
        self._projectors: dict[int, Projector] = {}
        for body, channels in enumerate(volumes):
            self._bind(body, channels)
            if own and isinstance(density := variables.bodies[body].density, Called):
                self._call(body, density)
        firsts = (variables.parts_of(body)[0] for body in range(len(volumes)))
        self.projectors = [self._projectors[part] for part in firsts]  # which hold a body's sums
        roots = sorted({root for part in self.parts if (root := self.bender(part)) is not None})
        self._trees, machine = [self._tree(root) for root in roots], (problem.backend, problem.team)
        self.weight_tables = [Tables(*machine, grid.n // 2, 1) for grid in self.grids]

    def _bind(self, body: int, channels: Array) -> None:
        placement, grid = self.variables.bodies[body].placement, self.grids[body]
        parts, machine = self.variables.parts_of(body), (self.problem.backend, self.problem.team)
        if self.bender(parts[0]) is None:
            self._projectors |= dict.fromkeys(parts, placement.bind(grid, channels, *machine))
            return
        assert isinstance(placement, Affine)
        rigid = placement.bind(grid, channels[:1], *machine)
        for part in parts:
            root = self.variables.lineage(part)[-1]
            flow, home = self.placement(root), home_in(self.turns, self.centers, part, root)
            assert isinstance(flow, Flow)
            self._projectors[part] = Carried(rigid, channels, flow, home, *machine)

    def _tree(self, root: int) -> BentTree:
        below, points = [p for p in self.variables.carried(root) if p != root], self.projector(root)
        domains = [each for each in map(self.projector, below) if isinstance(each, Carried)]
        assert isinstance(points, Points)
        return BentTree([root, *below], points, domains)

    def _call(self, body: int, density: Called) -> None:
        """Let a black box's module make its images, in place of its channels."""
        from hypermol.posterior.placements.calls import Calls  # which loads torch

        box, parts = self.problem.custom.boxes[body], self.variables.parts_of(body)
        knobs, scale = self.variables.shape_of(body), density.gain * self.grids[body].unit
        assert isinstance(knobs, RealKnobs)
        box.move_to(density.parameters)
        self._projectors |= dict.fromkeys(parts, Calls(box, knobs, scale, self.projector(parts[0])))

    def averaged(self) -> Self:
        """The same with every part's shape at its mean."""
        other = copy(self)
        other._averaged = True
        return other

    def open(self, chunk: Chunk) -> tuple[Batch, Array]:
        """A chunk's batch, and its whitened images (n, 2 E, P)."""
        batch = open_batch(self.problem, self.variables, chunk)
        return batch, read_images(self.problem.data, batch)

    def projector(self, part: int) -> Projector:
        return self._projectors[part]

    def placement(self, part: int) -> Placement:
        return self.variables.bodies[self.variables.parts[part].body].placement

    def bender(self, part: int) -> int | None:
        """The root of a domain's tree, if that bends."""
        root = self.variables.lineage(part)[-1]
        placement = self.placement(root)
        bends = root != part and isinstance(placement, Flow) and placement.parameters.size
        return root if bends else None

    def carriers(self, part: int) -> list[int]:
        """The parts above one that turn or shift it, the nearest first."""
        above = ((index, self.placement(index)) for index in self.variables.lineage(part)[1:])
        return [i for i, kind in above if isinstance(kind, Affine) and kind.parameters.size]

    def weights(self, part: int, batch: Batch) -> Array:
        """The weights (n, Q) of a part's channels."""
        name = self.variables.parts[part].shape
        state = self.variables.states[name]
        weights = state.weights(batch.particles.states[name])
        return weights * np.eye(weights.shape[1])[0] if self._averaged else weights

    def _amplitudes(self, part: int, batch: Batch) -> Array:
        entry, values = self.variables.parts[part], batch.particles.states
        led, count = values[entry.leader], len(self.placement(part).parameters)
        state = self.variables.states[entry.motion]
        amplitudes = state.amplitudes(values[entry.motion], count - led.shape[1])
        return batch.spread(np.c_[amplitudes, led] if led.size else amplitudes)

    def viewpoint(self, part: int, batch: Batch) -> Viewpoint:
        """Of the batch's exposures. It lasts as long as their poses and the part's motions."""
        particles = batch.particles
        motions = (particles.states[name] for name in self.variables.motions(part))
        basis, known = (
            (particles.rotations, particles.origins, *motions),
            batch.viewpoints.get(part),
        )
        if known is None or any(a is not b for a, b in zip(known[0], basis, strict=True)):
            known = batch.viewpoints[part] = basis, self._look(part, batch)
        return known[1]

    def _look(self, part: int, batch: Batch) -> Viewpoint:
        rotations, origins = batch.poses()
        rows = rotations.reshape(-1, 3)  # one product, where a stack would take n
        axes = (rows @ self.turns[part]).reshape(-1, 3, 3)
        center, bend = (rows @ self.centers[part]).reshape(-1, 3), None
        for above in self.carriers(part)[:1]:
            seen, placement = self.viewpoint(above, batch), self.placement(above)
            assert isinstance(placement, Affine)
            steps = placement.transform(seen.amplitudes @ placement.parameters)
            axes, center = chained(seen.axes, seen.center, *steps)
            turn, offset = home_in(self.turns, self.centers, part, above)
            rows = axes.reshape(-1, 3)
            axes, center = (rows @ turn).reshape(-1, 3, 3), center + (rows @ offset).reshape(-1, 3)
        if (root := self.bender(part)) is not None:
            bend = self.viewpoint(root, batch).axes, self.viewpoint(root, batch).amplitudes
        amplitudes = self._amplitudes(part, batch)
        pixels, each = (batch.k, batch.index, batch.transfer), batch.exposures.shape[1]
        return Viewpoint(*pixels, axes, center, origins, amplitudes, bend, each)

    def add(self, part: int, batch: Batch, out: Array, weights: Array | None = None) -> Array:
        """Add one part's images to `out`, and give that: at its own state, or with the weights."""
        weights = batch.spread(self.weights(part, batch) if weights is None else weights)
        self.projector(part).project(self.viewpoint(part, batch), weights, by_exposure(out))
        return out

    def trees(self, parts: Collection[int]) -> list[BentTree]:
        """The trees that bend, and have any of these parts."""
        return [tree for tree in self._trees if any(part in parts for part in tree.parts)]

    def splats(self, root: int) -> Splats:
        """The cloud of a part that bends, with those of its domains."""
        found = next(iter(self.trees([root])), None) or self.projector(root)
        assert isinstance(found, Splats)
        return found

    def rest_places(self, root: int) -> Array:
        """(M, 3) Å: where its points are in the molecule, at rest."""
        cloud, parts = (
            self.splats(root).cloud,
            [root, *(p for t in self.trees([root]) for p in t.parts[1:])],
        )
        each = zip(parts, cloud.runs, strict=True)
        return np.concatenate(
            [cloud.points[:, run].T @ self.turns[p].T + self.centers[p] for p, run in each]
        )

    def joined(
        self, tree: BentTree, batch: Batch, parts: Collection[int], factors: Array | float = 1.0
    ) -> tuple[Viewpoint, Array]:
        """A tree's viewpoint, and its weights times some (n, 1). Only the `parts` have any."""
        weights = [self.weights(part, batch) * (part in parts) for part in tree.parts]
        viewpoint = tree.viewpoint([self.viewpoint(part, batch) for part in tree.parts])
        return viewpoint, batch.spread(tree.weights(weights) * factors)

    def sources(
        self, batch: Batch, parts: Collection[int]
    ) -> Iterator[tuple[Projector | BentTree, Viewpoint, Array]]:
        """What makes the images of some parts, with its viewpoint and its weights."""
        left = set(parts)
        for tree in self._trees:
            if tree.parts[0] in left and len(left.intersection(tree.parts)) > 1:
                yield tree, *self.joined(tree, batch, parts)
                left -= set(tree.parts)
        for part in sorted(left):
            weights = batch.spread(self.weights(part, batch))
            yield self.projector(part), self.viewpoint(part, batch), weights

    def predict(
        self, batch: Batch, parts: Collection[int] | None = None, onto: Array | None = None
    ) -> Array:
        """The images (n, 2 E, P) of some parts or of the whole molecule, at contrast 1.

        They are added `onto` others, if given.
        """
        out = batch.blank() if onto is None else onto
        for source, viewpoint, weights in self.sources(
            batch, self.parts if parts is None else parts
        ):
            source.project(viewpoint, weights, by_exposure(out))
        return out

    def slopes(self, batch: Batch, without: Collection[int] = ()) -> Array:
        """The exposures' images and their derivatives (n E, 3, 2, P), of all but some parts."""
        out = np.zeros((len(batch.transfer), 3, 2, batch.k.shape[1]), np.float32)
        for source, viewpoint, weights in self.sources(batch, set(self.parts) - set(without)):
            source.add_slopes(viewpoint, weights, out)
        return out

    def pose_jacobian(self, part: int, batch: Batch) -> Array:
        """(n E, 5, D) the change of pose that equals a step of a part that moves as one."""
        projector = self.projector(part)
        assert isinstance(projector, Slices | Carried)
        jacobian = projector.pose_jacobian(self.viewpoint(part, batch))
        assert jacobian is not None
        return jacobian

    def turners(self, part: int) -> list[int]:
        """A domain, if it turns or shifts, and its `carriers`."""
        return [part] * bool(self.placement(part).parameters.size) + self.carriers(part)

    def is_plain(self, part: int) -> bool:
        """Whether it is one map, which nothing but the pose moves."""
        projector = self.projector(part)
        return isinstance(projector, Slices) and projector.count == 1 and not self.turners(part)

    def evidence(
        self, part: int, batch: Batch, images: Array, prediction: Array, present: Array
    ) -> Evidence:
        """The evidence on the weights of a part's channels that vary, given the other parts.

        The part itself is in the prediction with the weights `present` (n, Q), which may be zero.
        """
        contrast = batch.particles.contrast.astype(np.float32)
        steady = self.variables.states[self.variables.parts[part].shape].steady
        residual = by_exposure(subtract(images, prediction, contrast))
        terms = self.projector(part).statistics(self.viewpoint(part, batch), residual)
        linear, gram = map(batch.summed, terms)
        gram = gram[:, steady:] * (contrast**2)[:, None, None]
        excess = (present - steady * np.eye(present.shape[1])[0]).astype(np.float32)
        linear = contrast[:, None] * linear[:, steady:] + np.matvec(gram, excess)
        return Evidence(linear, gram[..., steady:])
