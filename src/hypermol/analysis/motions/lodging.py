"""Where an atomic model's atoms lie in a part's own body, and at which state it has that part."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import reduce

import numpy as np
from scipy import ndimage
from scipy.optimize import minimize

from hypermol.arrays import Array
from hypermol.runs.carry import carried_from, pose
from hypermol.runs.run import State
from hypermol.runs.tables import Rows, find_knob, motion_knobs, rows_at, rows_over
from hypermol.runs.volume import HyperVolume, StoredPart

_BLUR = 2.0  # Å: a residue then reads its surroundings, not the gaps between its neighbours
_TRIED, _ATOMS = 300, 3000  # particles' states, and atoms, in the search for a rigid part
_BETTER = 1.3  # times the density under the atoms; a part that is 4 Å off loses less
_CORE = 0.5  # of a part's typical density: atoms that only graze it lie in less


@dataclass(frozen=True)
class Lodging:
    """All atoms, as they lie in one part's body."""

    points: Array  # (N, 3) Å
    values: Array  # (n, n, n) the body's density, blurred
    voxel_size: float
    turn: Array  # (3, 3) from the body to the box
    rows: Rows  # of the part, as the model has it
    found: State  # the knobs that were searched for, if the model does not fit their mean

    def density(self, shift: Array | None = None) -> Array:
        """At each atom (N,), once the model is shifted in the box."""
        points = self.points if shift is None else self.points + shift @ self.turn
        voxels = points.T[::-1] / self.voxel_size + len(self.values) // 2
        return ndimage.map_coordinates(self.values, voxels, order=1)


def _density(volume: HyperVolume, part: StoredPart, particles: Mapping[str, Array]) -> Array:
    """The body's mean; or the most that any class has, so that a rare domain has its place too."""
    body, weights = volume.bodies[part.body], rows_over(volume, part, particles).weights
    classes = any(find_knob(volume, name).classes for name in part.shape_knobs)
    weights = np.unique(weights, axis=0) if classes else weights.mean(0)[None]
    maps = (np.tensordot(row, body.channels, 1) for row in weights.astype(np.float32))
    blurred = (ndimage.gaussian_filter(m, _BLUR / body.voxel_size, mode="constant") for m in maps)
    return reduce(np.maximum, blurred)


def lodge(
    volume: HyperVolume, part: StoredPart, places: Array, particles: Mapping[str, Array]
) -> Lodging:
    """Atoms (N, 3) in a part, given each knob's draws, or the one value that the model fits.

    A flow is taken at its mean shape. So is a rigid part, unless it is clearly elsewhere: one that
    turns far may never be at its mean, and one that goes round has none.
    """
    body, knobs = volume.bodies[part.body], [find_knob(volume, n) for n in motion_knobs(part)]
    values, each = _density(volume, part, particles), rows_over(volume, part, particles)

    def lodged(rows: Rows, atoms: Array, found: State) -> Lodging:
        points = carried_from(volume, part, atoms, rows)
        return Lodging(points, values, body.voxel_size, pose(part, rows.station)[0], rows, found)

    usual = Rows(*(rows.mean(0) for rows in each))
    free = [knob for knob in knobs if np.ptp(particles[knob.name]) > 0]
    if part.mode_terms or not free:
        return lodged(usual, places, {})
    means, few = (
        {k.name: particles[k.name].mean() for k in knobs},
        places[:: len(places) // _ATOMS + 1],
    )
    if all(knob.kind == "interval" for knob in free):
        usual = rows_at(volume, part, means)

    def at(point: Array, atoms: Array = few) -> Lodging:
        state = {k.name: float(np.clip(x, 0, k.top)) for k, x in zip(free, point, strict=True)}
        return lodged(rows_at(volume, part, means | state), atoms, state)

    def miss(point: Array) -> float:
        return -float(at(point).density().sum())

    best = min(
        np.unique(np.column_stack([particles[k.name][:_TRIED] for k in free]), axis=0), key=miss
    )
    if not any(knob.classes for knob in free):
        best = minimize(
            miss, best, method="Nelder-Mead", options={"xatol": 1e-3, "fatol": np.inf}
        ).x
    there, here = at(best).density().clip(0), lodged(usual, few, {}).density().clip(0)
    typical = np.square(values.clip(0)).sum() / (values.clip(0).sum() + 1e-30)
    round_ = any(knob.kind == "circle" for knob in free)
    if there @ there > _CORE * typical * there.sum() and (
        round_ or there.sum() > _BETTER * here.sum()
    ):
        return at(best, places)
    return lodged(usual, places, {})
