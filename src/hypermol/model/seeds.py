"""A few weighted points that stand for a map or an atomic model, for a black box to start from."""

from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

import numpy as np
from scipy.spatial import KDTree

from hypermol.arrays import Array
from hypermol.errors import InputError
from hypermol.io.assemblies import one_molecule
from hypermol.io.frames import Frame
from hypermol.io.maps import read_map, resample
from hypermol.io.structures import read_structure, suffix_of
from hypermol.model.residue_lists import named_atoms

if TYPE_CHECKING:  # it loads torch, which `cluster` has no use for
    from hypermol.model.blackbox import Site

_ACROSS = 49  # voxels across the ball, on which a map is sampled
_CONTOUR = 0.2  # of a map's peak in the ball; what is fainter counts as solvent


def seed_points(
    site: "Site", count: int, residues: str | None = None
) -> tuple[Array, Array, float]:
    """At most `count` cluster centres (M, 3) of what `site.start` holds within the ball.

    They are in Å about the component's centre, and come with their shares (M,) of the mass and
    the clusters' standard deviation in Å. With no `start` they fill the inner half of the ball.
    Of an atomic model only some `residues` may be taken, such as "H:1-235, L". Their shares are
    then of the whole ball's mass, so that several such sets add up to it.
    """
    if count < 1:
        raise InputError(f"count should be 1 or more, not {count}")
    if site.start is not None and suffix_of(site.start):
        points, masses, chosen = _atoms(site.start, site, residues)
    elif residues is not None:
        raise InputError("residues are those of an atomic model: name one as the component's start")
    else:
        points, masses = _voxels(site)
        chosen = masses > 0
    inside = (np.linalg.norm(points, axis=1) <= site.radius) & (masses > 0)
    whole = masses[inside].sum()
    inside &= chosen
    if not inside.any():
        raise InputError(
            f"{site.start}: nothing in {residues or 'it'} lies within the component; fit it into "
            "a map of these particles first"
        )
    centers, shares, spread = cluster(points[inside], masses[inside], count)
    return centers, shares * (masses[inside].sum() / whole), max(spread, site.pixel_size / 2)


def _voxels(site: "Site") -> tuple[Array, Array]:
    spacing = site.radius / (_ACROSS // 2)
    points = (np.indices((_ACROSS,) * 3).reshape(3, -1)[::-1].T - _ACROSS // 2) * spacing
    distances = np.linalg.norm(points, axis=1) / site.radius
    if site.start is None:
        return points, (distances**3 <= 0.5).astype(float)
    map = replace(read_map(site.start), box_center=site.box_center)
    values = resample(map, _ACROSS, spacing, site.center, half_width=site.box * site.pixel_size / 2)
    masses = values.ravel() * (distances <= 1)
    return points, np.where(masses > _CONTOUR * masses.max(), masses, 0)


def _atoms(path: Path, site: "Site", residues: str | None) -> tuple[Array, Array, Array]:
    """The molecule's atoms, their electrons (a water has none), and which are chosen."""
    structure = read_structure(path)
    whole, box_center = one_molecule(structure), site.box_center
    points, masses = structure.positions[whole], (structure.electrons * ~structure.water)[whole]
    if box_center is None:
        box_center = Frame(site.box * site.pixel_size).center_near(points.mean(axis=0))
    chosen = whole if residues is None else named_atoms(structure, residues)
    return points - box_center - site.center, masses, chosen[whole]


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
