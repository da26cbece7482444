"""Rough maps from two halves of a sample, and how alike two such pairs are.

Nothing here is solved for. A map is kept as its back-projected images and weights, and is divided
only where it is looked at. Its spherical mean is left out, which fits any pose and any symmetry.
"""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cache

import numpy as np
import scipy.fft

from hypermol.arrays import Array
from hypermol.checks.sample import Sample
from hypermol.imaging.backend import NumbaBackend, View
from hypermol.imaging.lattice import Lattice, lattice, pad_pixels, to_planes
from hypermol.imaging.rotations import random_rotations

Mask = Callable[[Array], Array]  # from points (..., 3) in Å to weights from 0 to 1

_NODES = 1.5  # of a table, per shell. Fewer would blur the rim, and more leave gaps between slices
_PLANES = 20  # on which maps are compared
_FILLED = 0.25  # share of a shell's voxels whose noise is independent, as seen on those planes
_TINY = 1e-20
_BACKEND = NumbaBackend()


@cache
def _rings(box: int) -> Array:
    """(P, R) 1 where a pixel lies at exactly the R-th radius."""
    ring = np.unique(np.square(lattice(box).index).sum(1), return_inverse=True)[1]
    return np.eye(ring.max() + 1, dtype=np.float32)[ring]


def _ring_means(grid: Lattice, sums: Array, weights: Array) -> Array:
    """(P,) the real part of sums (n, P) over weights (n, P), pooled at each radius."""
    rings = _rings(grid.box)
    return rings @ (sums.real.sum(0) @ rings / (weights.sum(0) @ rings + _TINY))


def by_shell(grid: Lattice, values: Array) -> Array:
    """Sums (..., band) of values (..., P)."""
    return np.add.reduceat(values, grid.starts(grid.box // 2)[:-1], -1)


def _view(grid: Lattice, frames: Array) -> View:
    """For frames (n, 2, 3), which take a pixel's place in the lattice to one in the map."""
    full = np.zeros((len(frames), 3, 3), np.float32)
    full[:, :2] = _NODES * frames
    ones = pad_pixels(np.ones((len(frames), len(grid.shell)), np.float32))
    return View(pad_pixels(grid.index.T), full, np.zeros((len(frames), 2), np.float32), ones)


def _backproject(grid: Lattice, views: list[View], values: Array) -> Array:
    table = _BACKEND.zeros(int(_NODES * (grid.box // 2 + 1)) + 2, 1)
    planes, ones = to_planes(values), np.ones((len(values), 1), np.float32)
    for view in views:
        _BACKEND.backproject(table, view, ones, planes)
    nodes = _BACKEND.download(table, 1)
    nodes[:, :, 0] += nodes[::-1, ::-1, 0].conj()  # the other half of each image
    return _BACKEND.upload(nodes)


def _project(grid: Lattice, view: View, table: Array) -> Array:
    out = np.zeros((len(view.frames), 2, view.k.shape[1]), np.float32)
    _BACKEND.project(table, view, np.ones((len(out), 1), np.float32), out)
    return (out[:, 0] + np.complex64(1j) * out[:, 1])[:, : len(grid.shell)]


def pulls(sample: Sample) -> Array:
    """(n, P) the centred images less their spherical mean, times their transfer."""
    weighted, weights = sample.centred() * sample.transfer, np.square(sample.transfer)
    return weighted - weights * _ring_means(sample.lattice, weighted, weights)


@dataclass(frozen=True)
class Slices:
    """Two half maps on some central planes."""

    lattice: Lattice
    values: Array  # (2, planes, P) complex
    weights: Array  # (planes, P) how well both are known there


@dataclass(frozen=True)
class Sketch:
    """The maps of a sample's even and odd images."""

    lattice: Lattice
    width: float  # Å
    sums: tuple[Array, ...]
    weights: tuple[Array, ...]

    @classmethod
    def of(cls, sample: Sample, pulled: Array) -> "Sketch":
        """`pulled` (n, P) is from `pulls`, of this sample or of a larger one."""
        grid, frames = sample.lattice, sample.lenses @ sample.rotations[:, :2]
        views = [_view(grid, frames[half::2]) for half in (0, 1)]
        sums, weights = (
            tuple(_backproject(grid, [view], values[half::2]) for half, view in enumerate(views))
            for values in (pulled, np.square(sample.transfer))
        )
        return cls(grid, sample.width, sums, weights)

    def slices(
        self, turn: Array | None = None, stretch: Array | None = None, shift: Array | None = None
    ) -> Slices:
        """The maps on fixed planes: turned (3, 3), stretched (2, 2) or shifted (3,) by Å."""
        frames = _planes() if turn is None else _planes() @ turn
        view = _view(self.lattice, frames if stretch is None else stretch @ frames)
        sums = np.stack([_project(self.lattice, view, table) for table in self.sums])
        weights = np.stack([_project(self.lattice, view, table).real for table in self.weights])
        if shift is not None:
            sums = sums * np.exp(2j * np.pi / self.width * (frames @ shift) @ self.lattice.index.T)
        return Slices(self.lattice, sums / (weights + _TINY), _in_series(*weights))

    def masked(self, mask: Mask) -> "Sketch":
        """The maps times a mask in real space."""
        side = self.sums[0].shape[1]
        line = np.fft.fftfreq(side) * _NODES * self.width
        inside = mask(np.stack(np.meshgrid(line, line, line, indexing="ij")[::-1], -1))
        sums = []
        for tables in zip(self.sums, self.weights, strict=True):
            total, weight = (_BACKEND.download(table, 1)[..., 0] for table in tables)
            weight = weight.real + 1e-3 * np.median(weight.real[weight.real > 0])
            density = scipy.fft.irfftn(np.fft.ifftshift(total / weight, (0, 1)), (side,) * 3)
            spectrum = np.fft.fftshift(scipy.fft.rfftn(density * inside), (0, 1))
            sums.append(_BACKEND.upload((spectrum * weight)[..., None]))
        return replace(self, sums=tuple(sums))


def agreements(sample: Sample, group: Array | None = None) -> Array:
    """(particles, band) by shell, the odd images' inner products with the map of the even ones.

    If the poses say nothing of the images, each has a mean of zero. That map may be given the
    symmetry of a group (S, 3, 3).
    """
    grid, pulled, frames = sample.lattice, pulls(sample), sample.lenses @ sample.rotations[:, :2]
    turns, odd = np.eye(3)[None] if group is None else group, _view(grid, frames[1::2])
    even = [_view(grid, frames[::2] @ turn) for turn in turns]
    total, weight = (
        _project(grid, odd, _backproject(grid, even, values[::2]))
        for values in (pulled, np.square(sample.transfer))
    )
    predicted = total / (weight.real + 0.3 * weight.real.mean(0) + _TINY)
    firsts = np.flatnonzero(np.diff(sample.rows[1::2], prepend=-1))
    return np.add.reduceat(by_shell(grid, (pulled[1::2] * predicted.conj()).real), firsts)


def predictions(sample: Sample, spherical: bool = True) -> Array:
    """(n, P) the map of the even images on each odd one's slice, and the reverse; with no CTF.

    Its `spherical` mean may be left out.
    """
    grid, frames = sample.lattice, sample.lenses @ sample.rotations[:, :2]
    weighted, weights = sample.centred() * sample.transfer, np.square(sample.transfer)
    views, seen = [_view(grid, frames[half::2]) for half in (0, 1)], np.empty_like(weighted)
    for half in (0, 1):
        mean = _ring_means(grid, weighted[half::2], weights[half::2])
        total, weight = (
            _project(grid, views[1 - half], _backproject(grid, [views[half]], values))
            for values in (weighted[half::2] - weights[half::2] * mean, weights[half::2])
        )
        varied = total / (weight.real + 0.3 * weight.real.mean(0) + _TINY)
        seen[1 - half :: 2] = mean * spherical + varied
    return seen


def half_maps(sample: Sample, blur: float) -> tuple[Array, Array]:
    """The even and the odd images' maps (2, D, D, D), and their voxels' places (D, D, D, 3) in Å.

    They keep their spherical mean, and are blurred by a Gaussian of this deviation in Å.
    """
    sketch, maps = Sketch.of(sample, sample.centred() * sample.transfer), []
    side = sketch.sums[0].shape[1]
    line = np.fft.fftfreq(side) * _NODES * sample.width
    fading = np.exp(-2 * (np.pi * blur * np.fft.fftfreq(side) * side / _NODES / sample.width) ** 2)
    fading = fading[:, None, None] * fading[:, None] * fading[: side // 2 + 1]
    for tables in zip(sketch.sums, sketch.weights, strict=True):
        total, weight = (_BACKEND.download(table, 1)[..., 0] for table in tables)
        weight = weight.real + 0.1 * np.median(weight.real[weight.real > 0])
        maps.append(
            scipy.fft.irfftn(np.fft.ifftshift(total / weight, (0, 1)) * fading, (side,) * 3)
        )
    return np.array(maps), np.stack(np.meshgrid(line, line, line, indexing="ij")[::-1], -1)


@dataclass(frozen=True)
class Likeness:
    """How two molecules compare, with the maps' noise taken out."""

    correlation: float  # 1 if they are the same but for their strength
    error: float  # of that
    plain: float  # the correlation of the maps as they are, which is steadier
    share: float  # how much of the first is in the second, at the first's strength
    share_error: float


def likeness(first: Slices, second: Slices) -> Likeness:
    """Shells count by how well the first's halves agree in them."""
    grid, weights = first.lattice, _in_series(first.weights, second.weights)
    (a, b), (c, d) = (
        [half - _ring_means(grid, weights * half, weights) for half in sketch.values]
        for sketch in (first, second)
    )

    def inner(x: Array, y: Array) -> Array:
        return by_shell(grid, (weights * (x * y.conj()).real).sum(0)).astype(float)

    signals = np.array([inner(a, b), inner(c, d)])
    noises = np.array([inner(a - b, a - b), inner(c - d, c - d)]) / 2
    totals = np.maximum(signals + noises, _TINY)
    shell = np.arange(1, len(totals[0]) + 1)
    seen = by_shell(grid, weights.sum(0)) ** 2 / (by_shell(grid, (weights**2).sum(0)) + _TINY)
    seen /= len(weights) * np.diff(grid.starts(len(shell)))
    free = np.maximum(_FILLED * 4 * np.pi * shell**2 * seen, 1)
    trust = np.maximum(signals[0] / totals[0] - free**-0.5, 0) * shell
    emphasis = trust / totals[0]
    power, cross = signals @ emphasis, (inner(a, d) + inner(b, c)) @ emphasis / 2
    if power[0] <= 0:
        return Likeness(0.0, np.inf, 0.0, 0.0, np.inf)
    plain = trust @ (inner(a + b, c + d) / np.sqrt(np.prod(4 * totals - 2 * noises, 0) + _TINY))
    spread = np.sqrt(np.sum(emphasis**2 * totals[0] * noises[1] / (2 * free))) / power[0]
    common = float(plain / trust.sum()), float(cross / power[0]), float(spread)
    if power[1] <= 0:
        return Likeness(0.0, np.inf, *common)
    error = np.linalg.norm(emphasis * (noises / power[:, None]).mean(0) / np.sqrt(free))
    return Likeness(float(cross / np.sqrt(power.prod())), float(error), *common)


@cache
def _planes() -> Array:
    return random_rotations(np.random.default_rng(0), _PLANES)[:, :2]


def _in_series(first: Array, second: Array) -> Array:
    """The weight of a difference of two values that have these weights."""
    return first * (second / (first + second + _TINY))
