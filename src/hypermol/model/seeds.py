"""A few weighted points that stand for a map or an atomic model, for a black box to start from."""

from pathlib import Path
from typing import TYPE_CHECKING

import numpy as np
from scipy.spatial import KDTree

from hypermol.arrays import Array
from hypermol.errors import InputError
from hypermol.io.maps import read_map, resample
from hypermol.io.structures import read_structure, suffix_of

if TYPE_CHECKING:  # it loads torch, which `cluster` has no use for
    from hypermol.model.blackbox import Site

_ACROSS = 49  # voxels across the ball, on which a map is sampled
_CONTOUR = 0.2  # of a map's peak in the ball; what is fainter counts as solvent


def seed_points(site: "Site", count: int) -> tuple[Array, Array, float]:
    """At most `count` cluster centres (M, 3) of what `site.start` holds within the ball.

    They are in Å about the component's centre, and come with their shares (M,) of the mass and
    the clusters' standard deviation in Å. With no `start` they fill the inner half of the ball.
    """
    if count < 1:
        raise InputError(f"count should be 1 or more, not {count}")
    if site.start is not None and suffix_of(site.start):
        points, masses = _atoms(site.start, site)
    else:
        points, masses = _voxels(site)
    inside = (np.linalg.norm(points, axis=1) <= site.radius) & (masses > 0)
    if not inside.any():
        raise InputError(
            f"{site.start}: nothing in it lies within the component; fit it into a map of "
            "these particles first"
        )
    centers, shares, spread = cluster(points[inside], masses[inside], count)
    return centers, shares, max(spread, site.pixel_size / 2)


def _voxels(site: "Site") -> tuple[Array, Array]:
    spacing = site.radius / (_ACROSS // 2)
    points = (np.indices((_ACROSS,) * 3).reshape(3, -1)[::-1].T - _ACROSS // 2) * spacing
    distances = np.linalg.norm(points, axis=1) / site.radius
    if site.start is None:
        return points, (distances**3 <= 0.5).astype(float)
    half_width = site.box // 2 * site.pixel_size
    values = resample(read_map(site.start), _ACROSS, spacing, site.center, half_width=half_width)
    masses = values.ravel() * (distances <= 1)
    return points, np.where(masses > _CONTOUR * masses.max(), masses, 0)


def _atoms(path: Path, site: "Site") -> tuple[Array, Array]:
    """The first model's atoms, and their numbers of electrons; a water has none."""
    structure = read_structure(path)
    points = structure.positions[structure.models == 0]
    masses = (structure.electrons * ~structure.water)[structure.models == 0]
    # Fitted into a map whose origin is its corner, as RELION's is, or into one centred on 0.
    frames = (site.box // 2 * site.pixel_size, 0.0)
    box_center = min(frames, key=lambda c: np.linalg.norm(points.mean(axis=0) - site.center - c))
    return points - box_center - site.center, masses


def cluster(points: Array, masses: Array, count: int) -> tuple[Array, Array, float]:
    """Weighted k-means, which SciPy's is not."""
    masses = masses.astype(float) / masses.sum(dtype=float)
    rng = np.random.default_rng(0)
    centers = points[[rng.choice(len(points), p=masses)]]
    nearest = np.sum((points - centers[0]) ** 2, axis=1)
    while len(centers) < count and nearest.any():  # start far from one another
        odds = masses * nearest
        centers = np.vstack([centers, points[rng.choice(len(points), p=odds / odds.sum())]])
        nearest = np.minimum(nearest, np.sum((points - centers[-1]) ** 2, axis=1))
    for _ in range(12):
        _, labels = np.unique(KDTree(centers).query(points)[1], return_inverse=True)
        shares = np.bincount(labels, masses)
        centers = np.stack([np.bincount(labels, masses * x) / shares for x in points.T], axis=1)
    return centers, shares, float(np.sqrt(masses @ np.mean((points - centers[labels]) ** 2, 1)))
