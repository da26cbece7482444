"""A mask file as a region of space, which can be laid on a grid of any spacing."""

import warnings
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np
from scipy.ndimage import find_objects
from scipy.optimize import minimize

from hypermol.arrays import Array
from hypermol.errors import InputError, InputWarning
from hypermol.io.frames import Frame
from hypermol.io.maps import read_mask, resample

FINEST = 256  # voxels across the box


@dataclass(frozen=True, eq=False)
class Region:
    """A union of voxels."""

    inside: Array  # bool [z, y, x]
    voxel_size: float  # Å
    first: Array  # (3,) x, y, z in Å of the centre of voxel [0, 0, 0]

    def about(self, center: Array) -> "Region":
        """The same region, in coordinates whose origin is `center`."""
        return replace(self, first=self.first - center)

    def outline(self) -> Array:
        """Voxel centres (M, 3) in Å at both ends of every row: they have the same convex hull."""
        z, y = np.nonzero(self.inside.any(axis=2))
        rows = self.inside[z, y]
        ends = rows.argmax(axis=1), rows.shape[1] - 1 - rows[:, ::-1].argmax(axis=1)
        return self.first + self.voxel_size * np.concatenate([np.c_[x, y, z] for x in ends])

    def reach(self) -> float:
        """The radius in Å of a ball about the origin that holds the region."""
        return float(np.linalg.norm(self.outline(), axis=1).max() + self.voxel_size / 2)

    def on_grid(self, n: int, voxel_size: float) -> Array:
        """Which voxels (n, n, n) of a grid centred on n // 2 overlap the region."""
        targets = (np.arange(n) - n // 2) * voxel_size
        touching = (voxel_size + self.voxel_size) / 2 - 1e-3 * min(voxel_size, self.voxel_size)
        covered = self.inside.astype(np.float32)
        for line in self._lines():  # each product replaces the first axis by a new last one
            overlaps = np.abs(line[:, None] - targets) < touching
            covered = np.tensordot(covered, overlaps.astype(np.float32), axes=(0, 0))
        return covered > 0

    def _lines(self) -> list[Array]:
        """Voxel centres in Å along z, y and x."""
        starts = zip(self.first[::-1], self.inside.shape, strict=True)
        return [start + self.voxel_size * np.arange(count) for start, count in starts]


def read_region(path: Path, width: float, box_center: Array | None = None) -> Region:
    """What a mask file covers of a box `width` Å wide, in Å from the box centre."""
    mask = replace(read_mask(path), box_center=box_center)
    spacing = max(mask.pixel_size, width / FINEST)
    n = int(width / spacing) + 2
    placed = resample(mask, n, spacing, half_width=width / 2)
    if placed.sum() * spacing**3 < mask.data.sum() * mask.pixel_size**3 / 2:
        raise InputError(
            f"{path} lies mostly outside the box, {width:g} Å wide; check the pixel size and "
            "origin in its header"
        )
    warn_of_place(path, Frame(width).doubt_in(mask))
    inside = placed > 0
    (bounds,) = find_objects(inside.astype(np.uint8))
    corner = np.array([side.start for side in bounds[::-1]]) - n // 2
    return Region(inside[bounds].copy(), spacing, corner * spacing)


def warn_of_place(path: Path, doubt: str | None) -> None:
    """Pass on a `Frame`'s doubt about a support's file, with what to do."""
    if doubt is not None:
        advice = (
            "If that is wrong, check its pixel size and origin, or give the component a "
            "box_center: where the centre of the particles' box lies in that file"
        )
        warnings.warn(f"{path} {doubt}. {advice}", InputWarning, stacklevel=3)


def bounding_center(points: Array) -> Array:
    """The centre (3,) of the smallest ball that holds points (M, 3)."""
    middle = points.mean(axis=0)
    scale = np.abs(points - middle).max() or 1.0
    points = (points - middle) / scale
    # Fit a ball to a few points, add the one farthest from it, and repeat. The unknowns are the
    # centre c and t = radius² - |c|², in which the constraints are linear.
    core, fit = np.empty((0, 3)), np.array([0.0, 0.0, 0.0, -1.0])
    for _ in range(100):
        excess = np.sum(points**2, axis=1) - 2 * points @ fit[:3] - fit[3]
        if excess.max() < 1e-6:
            break
        core = np.vstack([core, points[excess.argmax()]])
        fit = minimize(
            lambda v: v[3] + v[:3] @ v[:3],
            fit + np.array([0, 0, 0, excess.max()]),
            method="SLSQP",
            tol=1e-12,
            constraints={
                "type": "ineq",
                "fun": lambda v, p: v[3] + 2 * p @ v[:3] - np.sum(p**2, axis=1),
                "args": (core,),
            },
        ).x
    return middle + scale * fit[:3]
