"""States as points in one space, whatever kinds of knob they have."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Self

import numpy as np
from scipy.special import ndtri

from hypermol.analysis.motions.coarse import first_alike
from hypermol.analysis.states.positions import find_spread
from hypermol.arrays import Array
from hypermol.runs.volume import HyperVolume, Knob

_CLASSES_APART = 4.0  # along each class's own axis: no kernel reaches half way to another
_FEW = 3  # intervals, among which a kernel finds clusters unaided
_ITERATIONS = 20
_GAUSSIAN = 0.05  # r.m.s. departure of the quantiles; two clusters that just show have 0.1
_SHRUNK = 0.02


@dataclass(frozen=True)
class _Axis:
    """One knob's coordinates: a line or a ring of unit variance, or a corner for each class."""

    knob: Knob
    index: int  # among all knobs
    scale: float = 1.0
    corners: Array | None = None  # (classes, distinct maps) 1 where a class has that map
    classes: Array | None = None  # (distinct maps,) the fullest class that has each

    def place(self, values: Array) -> Array:
        if self.corners is not None:
            return self.corners[values.astype(int)] * _CLASSES_APART
        if self.knob.kind == "circle":
            return (
                np.stack([np.cos(2 * np.pi * values), np.sin(2 * np.pi * values)], -1) * self.scale
            )
        return (values[..., None] - self.knob.median) * self.scale

    def value(self, point: Array) -> float:
        if self.classes is not None:
            return float(self.classes[point.argmax()])
        if self.knob.kind == "circle":
            return float(np.arctan2(point[1], point[0]) / (2 * np.pi) % 1)
        return float(np.clip(point[0] / self.scale + self.knob.median, 0, 1))


def _least_gap(values: Array) -> float:
    """Between the means of a knob's separate positions, given a draw (n,); 0 for a continuum.

    Such positions are set as far apart as classes, or a few flat knobs beside them would hide them.
    """
    positions = np.digitize(values, find_spread(values, None).borders)
    means = [values[positions == position].mean() for position in np.unique(positions)]
    return float(np.diff(means).min()) if len(means) > 1 else 0.0


def _revealing(points: Array) -> Array:
    """A matrix (d, d) that shrinks the directions in which points (n, d) are merely Gaussian.

    Those hold no clusters, and each would thin out the points that a kernel sees. The others are
    found by independent component analysis (Hyvärinen's fixed point).
    """
    centred = points - points.mean(0)
    variances, axes = np.linalg.eigh(centred.T @ centred / len(points))
    whitening = (axes / np.sqrt(variances.clip(1e-3))) @ axes.T
    white, turn = centred @ whitening, np.eye(len(axes), dtype=points.dtype)
    for _ in range(_ITERATIONS):
        bent = np.tanh(white @ turn)
        left, _, right = np.linalg.svd(white.T @ bent / len(white) - turn * (1 - bent**2).mean(0))
        turn = left @ right
    normal = ndtri((np.arange(len(points)) + 0.5) / len(points))
    odd = np.sqrt(np.square(np.sort((white @ turn).T) - normal).mean(1))
    shown = odd >= min(_GAUSSIAN + 2 / np.sqrt(len(points)), np.sort(odd)[-2])
    return whitening @ turn * np.where(shown, 1, _SHRUNK)


@dataclass(frozen=True)
class Chart:
    """Coordinates over some of the knobs. The others stand at their medians."""

    knobs: tuple[Knob, ...]
    axes: tuple[_Axis, ...]
    mixing: Array | None = None  # (d, d) applied last; it mixes only the intervals

    @classmethod
    def over(cls, volume: HyperVolume, names: list[str], values: Array) -> Self:
        """For the named knobs, given a draw (n, K) of all. Classes with one map fall together."""
        axes, switches = [], set()
        hinges = {term.knob for part in volume.parts if part.hinged for term in part.path_terms}
        for index, (knob, column) in enumerate(zip(volume.knobs, values.T, strict=True)):
            if knob.name not in names:
                continue
            if knob.kind == "discrete":
                order = np.argsort(-np.bincount(column.astype(int), minlength=knob.classes))
                firsts = order[first_alike(volume, [{knob.name: float(c)} for c in order])]
                classes, corner = np.unique(firsts[np.argsort(order)], return_inverse=True)
                corners = np.eye(len(classes), dtype=np.float32)[corner]
                axes.append(_Axis(knob, index, 1.0, corners, classes))
            elif knob.name in hinges and (gap := _least_gap(column)):
                axes.append(_Axis(knob, index, _CLASSES_APART * np.sqrt(2) / gap))
                switches.add(knob.name)
            else:
                spread = np.sqrt(_Axis(knob, index).place(column).var(0).sum())
                axes.append(_Axis(knob, index, 1 / max(float(spread), 0.01)))
        plain = cls(volume.knobs, tuple(axes))
        lines = [
            columns.start
            for axis, columns in plain._columns()
            if axis.knob.kind == "interval" and axis.knob.name not in switches
        ]
        if len(lines) <= max(_FEW - len(switches), 2):
            return plain
        points = plain.place(values)
        mixing = np.eye(points.shape[1], dtype=np.float32)
        mixing[np.ix_(lines, lines)] = _revealing(points[:, lines])
        return replace(plain, mixing=mixing)

    def place(self, values: Array) -> Array:
        """Points (n, d), float32, from all knobs' values (n, K)."""
        columns = [axis.place(values[:, axis.index]) for axis in self.axes]
        points = np.concatenate(columns or [np.zeros((len(values), 1))], 1, dtype=np.float32)
        return points if self.mixing is None else points @ self.mixing

    def on_rings(self, points: Array) -> Array:
        """Points (n, d) that lie within a circle's ring, moved out to it."""
        points = points.copy()
        for axis, columns in self._columns():
            if axis.knob.kind == "circle":
                radii = np.linalg.norm(points[:, columns], axis=1, keepdims=True)
                points[:, columns] *= axis.scale / radii.clip(1e-6)
        return points

    def settled(self, points: Array) -> Array:
        """The same, and those between classes moved to the nearest."""
        points = self.on_rings(points)
        for axis, columns in self._columns():
            if axis.classes is not None:
                corners = np.eye(len(axis.classes)) * _CLASSES_APART
                points[:, columns] = corners[points[:, columns].argmax(1)]
        return points

    def drawn_in(self, points: Array, targets: Array, left: float) -> Array:
        """Points (n, d) with only a share `left` of the way to their targets; classes stay."""
        moved = targets + np.float32(left) * (points - targets)
        for axis, columns in self._columns():
            if axis.classes is not None:
                moved[:, columns] = points[:, columns]
        return moved

    def state(self, point: Array) -> dict[str, float]:
        """Every knob's value at a point (d,)."""
        point = point if self.mixing is None else np.linalg.solve(self.mixing.T, point)
        found = {
            axis.knob.name: round(axis.value(point[columns]), 4)
            for axis, columns in self._columns()
        }
        return {knob.name: knob.median for knob in self.knobs} | found

    def _columns(self) -> Iterator[tuple[_Axis, slice]]:
        start = 0
        for axis in self.axes:
            size = 1 + (axis.knob.kind == "circle") if axis.classes is None else len(axis.classes)
            yield axis, slice(start, start + size)
            start += size
