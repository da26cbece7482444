"""A root that bends and all its domains, as one cloud in which each part is a run.

Most of the cost of a splat is in taking its canvas to the pixels, which they then share.
"""

from collections.abc import Sequence
from dataclasses import replace
from itertools import product

import numpy as np

from hypermol.arrays import Array
from hypermol.imaging.backend import Cloud
from hypermol.posterior.placements.carried import Carried
from hypermol.posterior.placements.cloud import Points, Splats
from hypermol.posterior.placements.protocol import Viewpoint

_AROUND = np.array([way for way in product((-1, 0, 1), repeat=3) if any(way)])


class BentTree(Splats):
    """Its parts go by their index in the molecule, the root first."""

    def __init__(self, parts: list[int], root: Points, domains: Sequence[Carried]) -> None:
        self.parts, self.root, self.domains = parts, root, domains
        self.members = [root, *(domain.points for domain in domains)]
        clouds = [member.cloud for member in self.members]
        most = max(len(cloud.masses) for cloud in clouds)
        padded = [np.pad(c.masses, [(0, most - len(c.masses)), (0, 0)]) for c in clouds]
        arrays = [c.points for c in clouds], padded, [c.modes for c in clouds]
        starts = np.cumsum([0, *(cloud.points.shape[1] for cloud in clouds[:-1])])
        points, masses, modes = (np.concatenate(each, -1) for each in arrays)
        radius = root.cloud.radius + 2 * sum(cloud.radius for cloud in clouds[1:])
        super().__init__(Cloud(points, masses, modes, radius, tuple(starts)), root.backend)
        outlines = np.array([c.points[:, (_AROUND @ c.points).argmax(1)] for c in clouds])
        self._outlines = np.pad(outlines, [(0, 0), (0, 1), (0, 0)], constant_values=1)

    def _radius(self, viewpoint: Viewpoint) -> float:
        """Of a canvas that just holds it in these images, with room to bend."""
        assert viewpoint.carriages is not None
        maps = viewpoint.axes[:, None, :2].astype(np.float32) @ viewpoint.carriages
        places = maps.swapaxes(0, 1).reshape(len(self.parts), -1, 4) @ self._outlines
        return float(np.fmin(np.abs(places).max() + self.root.room, self.cloud.radius))

    def viewpoint(self, each: Sequence[Viewpoint]) -> Viewpoint:
        """From those of its parts. It lasts as long as they do."""
        root, known = each[0], each[0].memo.get("tree")
        if known is not None and all(a is b for a, b in zip(known[0], each[1:], strict=True)):
            return known[1]
        carriages = np.empty((len(root.axes), len(each), 3, 4), np.float32)
        carriages[:, 0] = np.eye(3, 4)
        for run, (domain, own) in enumerate(zip(self.domains, each[1:], strict=True), 1):
            bent = domain.bent(own)
            assert bent.carriages is not None
            carriages[:, run] = bent.carriages[:, 0]
            carriages[:, run, :, 3] = np.vecmat(bent.center - root.center, root.axes)
        root.memo["tree"] = each[1:], replace(root, carriages=carriages)
        return root.memo["tree"][1]

    def weights(self, each: Sequence[Array]) -> Array:
        """(n, S Q) from those of its parts."""
        weights = np.zeros((len(each[0]), len(each), len(self.cloud.masses)), np.float32)
        for run, own in enumerate(each):
            weights[:, run, : own.shape[1]] = own
        return weights.reshape(len(weights), -1)

    def parameter_gradient(self, forces: Array) -> Array:
        """(K, D) by the flow's parameters, from the forces (K, 3, M) on all its points."""
        each = zip(self.members, self.cloud.runs, strict=True)
        return np.sum([member.parameter_gradient(forces[..., run]) for member, run in each], 0)
