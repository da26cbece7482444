"""What the parts of a stored molecule are to each other, and where their mass lies."""

import itertools
from typing import NamedTuple

import numpy as np

from hypermol.arrays import Array
from hypermol.runs.run import State
from hypermol.runs.tables import density_knobs, find_knob, motion_knobs, rows_at
from hypermol.runs.volume import HyperVolume, StoredPart

FAINT = 0.1  # of the highest density: less is taken for noise when masses are summed


class Mass(NamedTuple):
    """A body's denser voxels."""

    points: Array  # (P, 3) Å from its centre
    masses: Array  # (P,) density times volume; none is zero


def owner_of(volume: HyperVolume, knob: str) -> StoredPart:
    """The part whose knob this is. Others may follow a hinge's."""
    driven = [part for part in volume.parts if knob in density_knobs(part) + motion_knobs(part)]
    return next((p for p in driven if p.hinged and knob in motion_knobs(p)), driven[0])


def knobs_of(volume: HyperVolume, part: StoredPart) -> list[str]:
    """The knobs that a part owns, in the volume's order."""
    used = (k.name for k in volume.knobs if k.name in density_knobs(part) + motion_knobs(part))
    return [name for name in used if owner_of(volume, name) is part]


def carried_by(volume: HyperVolume, part: StoredPart) -> list[StoredPart]:
    """A part, and all the domains that hang from it."""
    return [other for other in volume.parts if any(p is part for p in volume.lineage(other))]


def tied_to(volume: HyperVolume, part: StoredPart) -> list[StoredPart]:
    """A domain and its copies, which share a map, a hinge and a prior; any other part alone."""
    if part.parent is None:
        return [part]
    return [p for p in volume.parts if p.body == part.body and p.parent is not None]


def followers(volume: HyperVolume, knob: str) -> list[StoredPart]:
    """The parts, other than its owner, that a knob bends or whose density it changes."""
    driven = [part for part in volume.parts if knob in density_knobs(part) + motion_knobs(part)]
    return [part for part in driven if part is not owner_of(volume, knob)]


def presence_knob(part: StoredPart) -> str | None:
    """The knob by which a domain comes and goes, if it does: it is absent in class 0."""
    goes = part.parent is not None and len(part.shape_knobs) == 1 and not part.weights[0].any()
    return part.shape_knobs[0] if goes else None


def whole_density(volume: HyperVolume, part: StoredPart, state: State) -> Array:
    """The body's density (n, n, n) at a state, but in the class that has the most."""
    channels = volume.bodies[part.body].channels
    names = [name for name in part.shape_knobs if find_knob(volume, name).classes]
    classes = itertools.product(*(range(find_knob(volume, name).classes) for name in names))
    states = ({**state, **dict(zip(names, each, strict=True))} for each in classes)
    maps = (np.tensordot(rows_at(volume, part, each).weights, channels, 1) for each in states)
    return max(maps, key=lambda values: np.square(values.clip(0)).sum())


def mass_of(values: Array, voxel_size: float, level: float) -> Mass:
    """The voxels of a density (n, n, n) from a level up; the highest one at least."""
    dense = values >= min(level, values.max())
    points = (np.argwhere(dense)[:, ::-1] - len(dense) // 2) * voxel_size
    return Mass(points, np.abs(values[dense]) * voxel_size**3 + 1e-30)


def spread_through(mass: Mass, count: int) -> Array:
    """So many of its points (count, 3), each dense and far from the earlier ones."""
    chosen, gaps = [mass.points[mass.masses.argmax()]], np.full(len(mass.points), np.inf)
    for _ in range(count - 1):
        gaps = np.minimum(gaps, np.square(mass.points - chosen[-1]).sum(1))
        chosen.append(mass.points[(gaps * mass.masses).argmax()])
    return np.array(chosen)
