"""Bringing one map into another's frame and hand.

Both maps get the same radial spectrum, which undoes blur, sharpening and offsets. A grid over all
rotations of both hands is scored at low resolution, and many of its best points are refined side
by side at finer and finer resolution, since a nearly symmetric shape shows its true fit only late.
"""

from dataclasses import dataclass

import numpy as np
import scipy.fft
from scipy import ndimage

from hypermol.arrays import Array
from hypermol.errors import InputError
from hypermol.imaging.rotations import exp_map
from hypermol.volumes.fsc import radii, shell_means
from hypermol.volumes.orientations import Freedom, starting_points
from hypermol.volumes.resample import place

MIRROR = np.diag([1.0, 1.0, -1.0])

_SEARCH_CYCLES = 3.5  # the finest wave of the global search, in cycles across the molecule
# Per round of refinement: cycles, candidates at most, their lag behind the best at most, steps.
_ROUNDS = ((4.0, 200, 1.0, 6), (7.0, 48, 0.25, 5), (12.0, 12, 0.08, 4), (12.0, 3, 0.02, 12))
_HAND_TIE = 1e-4  # of correlation: a map that fits as well either way is not mirrored


@dataclass(frozen=True)
class Alignment:
    """reference(r) ≈ moving(rotation.T @ (r - shift)), with `moving` first mirrored in z if so."""

    rotation: Array  # (3, 3) active
    shift: Array  # (3,) x, y, z in Å
    mirrored: bool
    correlation: float  # within the molecule, with every shell given about the same weight


def align_maps(
    moving: Array,
    reference: Array,
    pixel_size: float,
    group: Array | None = None,
    either_hand: bool = True,
) -> Alignment:
    """The best fit of `moving` to `reference`: cubic maps on one grid, with positive density.

    With `group`, the rotations (S, 3, 3) of the moving map's point group, only alignments after
    which the map has that same symmetry are considered.
    """
    if moving.shape != reference.shape or moving.shape != (len(moving),) * 3:
        raise InputError(f"maps of shapes {moving.shape} and {reference.shape} cannot be aligned")
    turns, freedom = starting_points(group)
    turns = turns if either_hand else turns[np.linalg.det(turns) > 0]
    spectra = _equalise(moving, reference)
    (source, _), (target, radius) = (_extent(spectrum, freedom) for spectrum in spectra)
    box = len(moving)
    side = min(box, 2 * int(1.3 * radius) + 4)
    cubes = [_cut(s, centre, side) for s, centre in zip(spectra, (source, target), strict=True)]

    shifts = np.zeros((len(turns), 3))
    scores = _Level(cubes, radius, _SEARCH_CYCLES, freedom).promise(turns, shifts)
    levels = {cycles: _Level(cubes, radius, cycles, freedom) for cycles in {r[0] for r in _ROUNDS}}
    for cycles, count, lag, steps in _ROUNDS:
        kept = _distinct_best(turns, scores, count, lag)
        turns, shifts, scores = levels[cycles].refine(turns[kept], shifts[kept], steps)

    improper = np.linalg.det(turns) < 0
    best = int(np.argmax(scores - _HAND_TIE * improper))
    turn, mirrored = turns[best], bool(improper[best])
    shift = (target - turn.T @ (source + shifts[best])) * pixel_size
    return Alignment((MIRROR @ turn if mirrored else turn).T, shift, mirrored, float(scores[best]))


def transform_poses(alignment: Alignment, rotations: Array, origins: Array) -> tuple[Array, Array]:
    """Rotations (N, 3, 3) and origins (N, 2) in Å that give the same images of the aligned map.

    Origins may have a depth (N, 3), as in a tilt series, unless the alignment is mirrored.
    """
    if alignment.mirrored:
        rotations = MIRROR @ rotations @ MIRROR
    rotations = rotations @ alignment.rotation.T
    return rotations, origins + (rotations @ alignment.shift)[:, : origins.shape[1]]


def transform_map(alignment: Alignment, moving: Array, pixel_size: float) -> Array:
    """The moving map in the reference's frame."""
    rotation = alignment.rotation @ MIRROR if alignment.mirrored else alignment.rotation
    return place(moving, pixel_size, alignment.shift, rotation, len(moving), pixel_size)


def _equalise(*maps: Array) -> list[Array]:
    """Real FFTs with the same power in every shell that both maps fill, and none elsewhere."""
    if not all(np.isfinite(m).all() and np.ptp(m) > 0 for m in maps):
        raise InputError("a map that is blank, or not all numbers, cannot be aligned")
    spectra = [scipy.fft.rfftn(((m - m.mean()) / np.ptp(m)).astype(np.float32)) for m in maps]
    powers = np.array([shell_means(np.abs(spectrum) ** 2) for spectrum in spectra])
    shells = np.arange(powers.shape[1])
    filled = (powers > 1e-8 * powers.max(1, keepdims=True)).all(0) & (shells > 0)
    if not filled.any():
        raise InputError("the two maps have no spatial frequency in common")
    gains = filled / (np.sqrt(powers) * np.hypot(shells, 2) + 1e-30)
    index = np.rint(radii(len(maps[0]))).astype(int).clip(max=len(shells))
    return [s * np.array([*g, 0], "f4")[index] for s, g in zip(spectra, gains, strict=True)]


def _extent(spectrum: Array, freedom: Freedom) -> tuple[Array, float]:
    """The molecule's centre (x, y, z) from the box centre, and its radius, in pixels."""
    box = len(spectrum)
    blur = np.exp(-0.5 * (radii(box) / min(4.0, box / 6)) ** 2)
    density = scipy.fft.irfftn(spectrum * blur, (box,) * 3)
    density -= 0.25 * density.max()
    points, mass = np.argwhere(density > 0)[:, ::-1] - box // 2, density[density > 0]
    centre = np.rint(np.average(points, 0, mass)) * freedom[3:]
    distances = np.linalg.norm(points - centre, axis=1)
    reach = np.quantile(distances, 0.99, weights=mass, method="inverted_cdf")
    return centre, float(min(1.15 * reach + box / 32, box / 2))


def _cut(spectrum: Array, centre: Array, side: int) -> Array:
    """The cube of `side` pixels about a whole-pixel centre."""
    box = len(spectrum)
    rows = ((np.arange(side) - side // 2 + box // 2 + int(c)) % box for c in centre[::-1])
    return scipy.fft.irfftn(spectrum, (box,) * 3)[np.ix_(*rows)]


class _Level:
    """The comparison at one resolution. A candidate (M, t) reads the moving cube at M p + t."""

    def __init__(self, cubes: list[Array], radius: float, cycles: float, freedom: Freedom) -> None:
        side = len(cubes[0])
        band = min(cycles / (2 * radius), 0.5)  # cycles per pixel
        window = np.cos(np.pi / 2 * (radii(side) / (side * band)).clip(max=1) ** 2)
        self.step = 1 / (5 * band)  # fine enough for linear interpolation
        size = round(side / self.step)
        self.step, self.radius, self.free = side / size, radius, np.flatnonzero(freedom)
        smooth = (scipy.fft.irfftn(scipy.fft.rfftn(c) * window, c.shape) for c in cubes)
        self.moving, fixed = (place(c, 1, np.zeros(3), np.eye(3), size, self.step) for c in smooth)

        index = np.argwhere(np.ones((size // 2,) * 3)) * 2 + size // 2 % 2
        points = (index[:, ::-1] - size // 2) * self.step
        inside = np.linalg.norm(points, axis=1) <= radius
        where, self.points = tuple(index[inside].T), points[inside]
        slope = np.stack([g[where] for g in np.gradient(fixed, self.step)[::-1]], 1)
        tangents = np.hstack([np.cross(self.points, slope), slope])[:, self.free]
        design = np.column_stack([fixed[where], tangents]).astype(float)
        self.design = design - design.mean(0)
        self.solver = np.linalg.pinv(self.design, 1e-6)

    def _sample(self, turns: Array, shifts: Array) -> Array:
        """The moving map at each candidate's points (C, P), with zero mean and unit norm."""
        size = len(self.moving)
        where = (turns[:, ::-1] / self.step).swapaxes(0, 1) @ self.points.T
        where += (shifts.T[::-1] / self.step + size // 2)[..., None]
        values = ndimage.map_coordinates(self.moving, where, order=1, mode="constant")
        values -= values.mean(1, keepdims=True)
        return values / (np.linalg.norm(values, axis=1, keepdims=True) + 1e-30)

    def promise(self, turns: Array, shifts: Array) -> Array:
        """The correlation (C,) that each candidate would reach, to first order, once refined."""
        fits = self._sample(turns, shifts) @ self.solver.T
        explained = ((fits @ (self.design.T @ self.design)) * fits).sum(1)
        return np.sign(fits[:, 0]) * np.sqrt(np.abs(explained))

    def refine(self, turns: Array, shifts: Array, steps: int) -> tuple[Array, Array, Array]:
        """Gauss-Newton steps on the reference's own derivatives; returns the correlations too."""
        for _ in range(steps):
            fits = self._sample(turns, shifts) @ self.solver.T
            move = np.zeros((len(turns), 6))
            move[:, self.free] = fits[:, 1:] / np.maximum(fits[:, :1], 1e-30)
            length = np.linalg.norm(move / [1, 1, 1, *[self.radius] * 3], axis=1, keepdims=True)
            move /= np.maximum(length / 0.25, 1)
            turns = turns @ exp_map(-move[:, :3])
            shifts = shifts - np.einsum("cij,cj->ci", turns, move[:, 3:])
        fixed = self.design[:, 0]
        return turns, shifts, self._sample(turns, shifts) @ fixed / np.linalg.norm(fixed)


def _distinct_best(turns: Array, scores: Array, count: int, lag: float) -> list[int]:
    """The best candidates, leaving out any within 4° of a better one."""
    kept: list[int] = []
    for index in np.argsort(-scores):
        if len(kept) == count or scores[index] < scores.max() - lag:
            break
        if not ((turns[kept] * turns[index]).sum((1, 2)) > 1 + 2 * np.cos(np.radians(4))).any():
            kept.append(int(index))
    return kept
