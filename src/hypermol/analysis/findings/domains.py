"""The molecule's domains, as summary.json lists them: their places, masses and turns."""

from collections.abc import Mapping

import numpy as np
from scipy.spatial import KDTree

from hypermol.analysis.motions.anatomy import Mass, knobs_of, mass_of, whole_density
from hypermol.analysis.motions.turns import Turn, stations_of
from hypermol.arrays import Array
from hypermol.imaging.rotations import exp_map
from hypermol.runs.carry import MIRROR_AXIAL, MIRROR_POINT, carry, pose
from hypermol.runs.result import Domain
from hypermol.runs.run import State
from hypermol.runs.tables import full_state, rows_at
from hypermol.runs.volume import HyperVolume, StoredPart

_FAINT = 0.1  # of the molecule's highest density: less is taken for noise
_TOUCH = 4.0  # Å: a domain's mass counts for e times less with each such step from its parent


def _rounded(vector: Array, digits: int) -> list[float]:
    return (np.round(vector.astype(float), digits) + 0.0).tolist()


def _joint(domain: Mass, parent: Mass) -> Array:
    """Where (3,) two masses in the box meet. The faint rims that blur gives them count little."""
    distances, others = KDTree(parent.points).query(domain.points)
    weights = domain.masses * parent.masses[others] * np.exp((distances.min() - distances) / _TOUCH)
    return np.average((domain.points + parent.points[others]) / 2, 0, weights)


def _line(volume: HyperVolume, part: StoredPart, turn: Turn, state: State) -> tuple[Array, Array]:
    """A turn's axis and a point on it, where the part's parents have them at one state."""
    matrix, center = pose(part, rows_at(volume, part, state).station)
    states = {name: np.array([value]) for name, value in full_state(volume, state).items()}
    (station,) = stations_of(volume, part, states)
    frame = matrix @ exp_map(station[:3]).T
    return frame @ turn.axis, center + frame @ (turn.point - station[3:])


def list_domains(volume: HyperVolume, turns: Mapping[str, Turn], state: State) -> list[Domain]:
    """An entry for each part but nuisances, given the turns by part. The volume is coarse."""
    parts = [part for part in volume.parts if not part.nuisance]
    densities = [whole_density(volume, part, state) for part in parts]
    level, placed = _FAINT * max((values.max() for values in densities), default=0), {}
    for part, values in zip(parts, densities, strict=True):
        points, masses = mass_of(values, volume.bodies[part.body].voxel_size, level)
        placed[part.name] = Mass(carry(volume, part, points, state), masses)
    total, domains = sum(mass.masses.sum() for mass in placed.values()), []
    for part in parts:
        mass = placed[part.name]
        center = np.average(mass.points, 0, mass.masses)
        entry = Domain(
            name=part.name,
            parent=part.parent,
            knobs=knobs_of(volume, part),
            center=_rounded(center, 1),
            mass_share=round(float(mass.masses.sum() / total), 4),
        )
        if (turn := turns.get(part.name)) is not None:
            axis, point = _line(volume, part, turn, state)
            joint = _joint(mass, placed[part.parent]) if part.parent in placed else center
            entry["axis"] = _rounded(axis, 4)
            entry["pivot"] = _rounded(point + axis * (axis @ (joint - point)), 1)
            entry["turn_degrees"] = round(turn.degrees, 2)
            entry["turn_low"], entry["turn_high"] = round(turn.low, 2), round(turn.high, 2)
        domains.append(entry)
    return domains


def mirrored_domain(domain: Domain) -> Domain:
    """The same entry in the other hand."""
    other = domain.copy()
    other["center"] = _rounded(MIRROR_POINT * domain["center"], 1)
    if "axis" in domain:
        other["axis"] = _rounded(MIRROR_AXIAL * domain["axis"], 4)
        other["pivot"] = _rounded(MIRROR_POINT * domain["pivot"], 1)
    return other
