"""Following density that a knob moves by weighting channels, where the model itself moves nothing.

A mesh of springs is laid in the map at one state. The knobs are then turned in small steps, and
after each the mesh is bent so that its places again have the density that they began with.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Self

import numpy as np
from scipy import ndimage
from scipy.interpolate import RBFInterpolator
from scipy.spatial import KDTree

from hypermol.analysis.motions.anatomy import FAINT, Mass, mass_of, spread_through
from hypermol.analysis.motions.lodging import Lodging, Particles
from hypermol.arrays import Array
from hypermol.runs.result import Summary
from hypermol.runs.run import State
from hypermol.runs.tables import density_knobs, find_knob, full_state, motion_knobs, rows_over
from hypermol.runs.volume import HyperVolume, StoredPart

_SPACING = 16.0  # Å between the mesh's nodes, about a small domain's radius
_FEWEST, _MOST = 12, 120  # nodes
_PLACES = 3000  # at which densities are compared
_NEIGHBOURS = 8  # of a node, that springs join it to
_STIFFNESS = 1.0  # of a spring, over the map's mean hold on a node: blur alone then strains little
_DAMPING = 0.02  # the same, of a pull that keeps a step short where the map gives no hold
_CHANGE = 0.15  # of the map's norm, in a step: the density then moves by well under its blur
_STOPS = 65  # at which the change along a way is measured
_TRIED = 500  # particles' states, among which that of an atomic model is sought


def drifting_knobs(volume: HyperVolume, part: StoredPart, summary: Summary) -> tuple[str, ...]:
    """The part's continuous knobs that are reported to move its density, and carry nothing."""
    carrying = {name for other in volume.parts for name in motion_knobs(other)}
    moving = {
        n for n, k in summary["knobs"].items() if k["supported"] and k.get("nature") == "motion"
    }
    names = (name for name in density_knobs(part) if name in moving - carrying)
    return tuple(name for name in names if not find_knob(volume, name).classes)


def _weights(volume: HyperVolume, part: StoredPart, values: Particles) -> Array:
    """(n, Q) at some knobs' values (n,), the others being at their medians."""
    medians = {name: np.array([value]) for name, value in full_state(volume, {}).items()}
    return rows_over(volume, part, medians | dict(values)).weights


def _norms(weights: Array, channels: Array) -> Array:
    flat = channels.reshape(len(channels), -1).astype(float)
    return np.sqrt(np.vecdot(weights @ (flat @ flat.T), weights).clip(1e-30))


def _read(values: Array, voxel_size: float, points: Array) -> Array:
    return ndimage.map_coordinates(values, points.T[::-1] / voxel_size + len(values) // 2, order=1)


def fitting_state(
    volume: HyperVolume, part: StoredPart, site: Lodging, others: Array, particles: Particles
) -> dict[str, float]:
    """The particle's values, of the knobs given, whose map is most like the atoms of a `site`.

    Atoms at which the `others`' density (N,) is more than the part ever has are not its own.
    """
    body = volume.bodies[part.body]
    tried = {name: draws[:: len(draws) // _TRIED + 1] for name, draws in particles.items()}
    weights = _weights(volume, part, tried)
    readings = np.array([_read(channel, body.voxel_size, site.points) for channel in body.channels])
    own = (weights @ readings).max(0) > others
    best = (weights @ readings[:, own].sum(1) / _norms(weights, body.channels)).argmax()
    return {name: float(values[best]) for name, values in tried.items()}


@dataclass(frozen=True)
class Mesh:
    """A mesh of M nodes in one part's body. The volume is coarse."""

    volume: HyperVolume
    part: StoredPart
    start: State  # of the knobs that it follows
    nodes: Array  # (M, 3) Å
    springs: Array  # (E, 2) nodes
    blend: Array  # (P, M) from the nodes' places to those at which densities are compared
    wanted: Array  # (P,) the density there at the start
    carried: Array  # (N, M) the same, to the points that it carries

    @classmethod
    def of(cls, volume: HyperVolume, part: StoredPart, start: State, points: Array) -> Self:
        """For the body's points (N, 3), as they lie at the `start`."""
        body, held = volume.bodies[part.body], {k: np.array([x]) for k, x in start.items()}
        density = np.tensordot(_weights(volume, part, held)[0], body.channels, 1)
        places, _ = mass_of(
            ndimage.maximum_filter(density, 3), body.voxel_size, 2 * FAINT * density.max()
        )
        count = np.clip(len(places) * (body.voxel_size / _SPACING) ** 3, _FEWEST, _MOST)
        places = np.random.default_rng(0).permutation(places)[:_PLACES]
        nodes = spread_through(Mass(places, np.ones(len(places))), int(min(count, len(places))))
        near = KDTree(nodes).query(nodes, min(_NEIGHBOURS + 1, len(nodes)))[1]
        springs = np.c_[near[:, :1].repeat(near.shape[1] - 1), near[:, 1:].ravel()]
        # It reproduces any affine map, and so a rigid motion of any size.
        spline = RBFInterpolator(nodes, np.eye(len(nodes)), kernel="linear", degree=1)
        wanted = _read(density, body.voxel_size, places)
        return cls(volume, part, start, nodes, springs, spline(places), wanted, spline(points))

    def _way(self, state: State) -> Array:
        """(S, Q) weights at small, equal steps from the start; on a circle, the short way round."""
        state, along, values = full_state(self.volume, state), np.linspace(0, 1, _STOPS), {}
        for name, first in self.start.items():
            if find_knob(self.volume, name).kind == "circle":
                values[name] = (first + along * ((state[name] - first + 0.5) % 1 - 0.5)) % 1
            else:
                values[name] = first + along * (state[name] - first)
        weights = _weights(self.volume, self.part, values)
        channels = self.volume.bodies[self.part.body].channels
        changes = _norms(np.diff(weights, axis=0), channels) / _norms(weights[:1], channels)
        steps = np.floor(changes.cumsum() / _CHANGE)
        return weights[[*np.flatnonzero(np.diff(steps, prepend=0)) + 1, -1, -1]]

    def _step(self, nodes: Array, density: Array, slopes: Sequence[Array]) -> Array:
        """One of Gauss and Newton."""
        voxel, places = self.volume.bodies[self.part.body].voxel_size, self.blend @ nodes
        gradients = np.column_stack([_read(slope, voxel, places) for slope in slopes]) / voxel
        by_map = (self.blend[:, :, None] * gradients[:, None]).reshape(len(places), -1)
        ends = np.eye(len(nodes))[self.springs[:, 0]] - np.eye(len(nodes))[self.springs[:, 1]]
        lengths = np.linalg.norm(ends @ nodes, axis=1)
        by_spring = (ends[:, :, None] * (ends @ nodes / lengths[:, None])[:, None]).reshape(
            len(ends), -1
        )
        hold = np.square(by_map).sum() / nodes.size + 1e-30
        curvature = by_map.T @ by_map + hold * _STIFFNESS * by_spring.T @ by_spring
        pull = (self.wanted - _read(density, voxel, places)) @ by_map
        pull += (
            hold * _STIFFNESS * (np.linalg.norm(ends @ self.nodes, axis=1) - lengths) @ by_spring
        )
        step = np.linalg.solve(curvature + hold * _DAMPING * np.eye(nodes.size), pull)
        return nodes + step.reshape(-1, 3)

    def points(self, state: State) -> Array:
        """Where (N, 3) in the body its points are at a state."""
        nodes = self.nodes
        for weights in self._way(state):
            density = np.tensordot(weights, self.volume.bodies[self.part.body].channels, 1)
            for _ in range(2):
                nodes = self._step(nodes, density, np.gradient(density)[::-1])
        return self.carried @ nodes
