"""Which part each residue of an atomic model belongs to."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
import pandas as pd
from scipy.spatial import KDTree
from scipy.special import softmax

from hypermol.analysis.motions.lodging import Lodging, Particles, lodge
from hypermol.arrays import Array
from hypermol.io.structures import Structure
from hypermol.runs.carry import carry
from hypermol.runs.result import Domain, Summary
from hypermol.runs.run import State
from hypermol.runs.tables import full_state
from hypermol.runs.volume import HyperVolume, StoredPart

_SOLVENT = 0.3  # of the typical density: a residue in less lies outside the molecule
# At a boundary a residue also reads the density of its neighbours, within about this many Å.
_SPREAD, _NEIGHBOURS, _SHARPENINGS = 3.0, 16, 4


@dataclass(frozen=True)
class Ownership:
    """A structure's R residues in a molecule's parts."""

    sites: list[Lodging]  # by part
    found: Mapping[str, State]  # by part: the knobs that were searched for
    readings: Array  # (parts, R) each part's density under each residue
    solvent: float  # a residue in less lies outside the molecule
    owners: Array  # (R,) indices of parts

    @property
    def inside(self) -> Array:
        """Which residues (R,) lie in density."""
        return self.readings.sum(0) > self.solvent


class Members(NamedTuple):
    """Which residues (R,) each has, by name."""

    domains: dict[str, Array]
    blocks: dict[str, Array]


def by_residue(structure: Structure, values: Array) -> Array:
    """The means (R, ...) over each residue's atoms, of values (N,) or (N, 3)."""
    if values.ndim > 1:
        return np.column_stack([by_residue(structure, column) for column in values.T])
    return np.bincount(structure.residues, values) / np.bincount(structure.residues)


def typical_density(sites: list[Lodging]) -> float:
    """The density in which the molecule's mass lies, on average."""
    first, second = (
        sum(site.voxel_size**3 * (site.values.clip(0) ** power).sum() for site in sites)
        for power in (1, 2)
    )
    return float(second / first) if first else np.inf


def knob_draws(volume: HyperVolume, states: pd.DataFrame, fits: State) -> Particles:
    """Each knob's draws over the particles that are not junk, or its value in `fits`."""
    full_state(volume, fits)
    good = states["junk_probability"] < 0.5
    states = states[good] if good.any() else states
    draws = {knob.name: states[f"{knob.name}_draw"].to_numpy(float) for knob in volume.knobs}
    return draws | {name: np.array([value]) for name, value in fits.items()}


def _owners(volume: HyperVolume, structure: Structure, readings: Array, inside: Array) -> Array:
    """Each residue's part (R,). One outside the density goes with the nearest one inside."""
    centres = by_residue(structure, structure.positions)
    proper = [i for i, part in enumerate(volume.parts) if not part.nuisance] or [0]
    if not inside.any():
        return np.full(len(inside), proper[0])
    tree, held = KDTree(centres[inside]), readings[proper][:, inside].clip(0) + 1e-30
    distances, near = tree.query(tree.data, range(1, min(_NEIGHBOURS, tree.n) + 1))
    kernel = softmax(-0.5 * (distances / _SPREAD) ** 2, axis=1)
    shares = seen = held / held.sum(0)
    for _ in range(_SHARPENINGS):  # towards the shares that, once blurred, are those of the maps
        shares = (shares + seen - [np.vecdot(kernel, row[near]) for row in shares]).clip(0, 1)
        shares /= shares.sum(0) + 1e-30
    return np.array(proper)[shares.argmax(0)][tree.query(centres)[1]]


def find_owners(
    volume: HyperVolume, structure: Structure, middle: Array, particles: Particles
) -> Ownership:
    """Give each residue to the part in whose density it lies; the box's centre is at `middle`."""
    sites, found = lodge(volume, structure.positions - middle, particles)
    solvent = _SOLVENT * typical_density(sites)
    readings = np.array([by_residue(structure, site.density()) for site in sites])
    owners = _owners(volume, structure, readings, readings.sum(0) > solvent)
    return Ownership(sites, found, readings, solvent, owners)


def nearest_block(
    volume: HyperVolume, part: StoredPart, blocks: Sequence[Domain], points: Array, state: State
) -> Array:
    """Which of a flow's blocks, as listed at `state`, holds each of its body's points (P, 3)."""
    places = carry(volume, part, points, state)
    return np.argmin([KDTree(block["points"]).query(places)[0] for block in blocks], 0)


def find_members(
    volume: HyperVolume, structure: Structure, ownership: Ownership, summary: Summary
) -> Members:
    """The residues of each part but nuisances, and of the blocks that the summary lists."""
    found, listed = Members({}, {}), {d["name"]: d for d in summary.get("domains", [])}
    for index, part in enumerate(volume.parts):
        if part.nuisance:
            continue
        own = found.domains[part.name] = ownership.owners == index
        if part.name in listed and (blocks := listed[part.name].get("blocks")):
            points = by_residue(structure, ownership.sites[index].points)
            nearest = nearest_block(volume, part, blocks, points, summary["basins"][0]["state"])
            for number, block in enumerate(blocks):
                found.blocks[block["name"]] = own & (nearest == number)
    return found
