"""The rotations that exchange a stored molecule's tied domains."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np

from hypermol.arrays import Array
from hypermol.runs.tables import density_knobs, motion_knobs
from hypermol.runs.volume import HyperVolume, StoredPart

_TURN, _NEAR = 0.05, 0.05  # radians, and a share of its radius: a copy so near another is that one


@dataclass(frozen=True)
class Element:
    """A rotation about the box's centre that takes each tied domain to the place of another."""

    rotation: Array  # (3, 3) active
    parts: dict[str, str]  # by tied part: the one that is brought to its place
    knobs: dict[str, str]  # the same for their knobs

    def turned(self, volume: HyperVolume) -> HyperVolume:
        """The whole molecule after this rotation. Its parts and knobs keep their names."""
        turn = self.rotation
        parts = (
            replace(p, center=turn @ p.center, rotation=turn @ p.rotation) for p in volume.parts
        )
        return replace(volume, parts=tuple(parts))

    def before(self, state: Mapping[str, float]) -> dict[str, float]:
        """The state of a particle that has this one once it is turned."""
        return {self.knobs.get(name, name): value for name, value in state.items()}


@dataclass(frozen=True)
class Symmetry:
    """A point group, and the domains that it exchanges."""

    families: list[list[StoredPart]]  # each a domain and its copies
    elements: list[Element]  # the identity first


def _sources(copies: list[StoredPart], turn: Array) -> list[StoredPart] | None:
    """For each copy, the one that a rotation brings to its place; None if some place gets none."""
    rotations, centers = (np.array([getattr(p, k) for p in copies]) for k in ("rotation", "center"))
    same = np.abs(rotations[:, None] - turn @ rotations).max((2, 3)) < _TURN
    same &= np.linalg.norm(centers[:, None] - centers @ turn.T, axis=2) < _NEAR * copies[0].radius
    return [copies[index] for index in same.argmax(1)] if same.any(1).all() else None


def _element(families: list[list[StoredPart]], turn: Array) -> Element:
    parts: dict[str, str] = {}
    knobs: dict[str, str] = {}
    for copies in families:
        for pair in zip(copies, _sources(copies, turn) or (), strict=True):
            parts[pair[0].name] = pair[1].name
            knobs |= dict(zip(*(density_knobs(p) + motion_knobs(p) for p in pair), strict=False))
    return Element(turn, parts, knobs)


def find_symmetry(volume: HyperVolume) -> Symmetry | None:
    """That of the domain with the most copies under a group; None if no domain is tied.

    Domains that this group does not exchange count as the rest of the molecule.
    """
    bodies: dict[int, list[StoredPart]] = {}
    for part in volume.parts:
        if part.parent is not None and not part.nuisance:
            bodies.setdefault(part.body, []).append(part)

    def group_of(copies: list[StoredPart]) -> list[Array]:
        turns = (copies[0].rotation @ part.rotation.T for part in copies[1:])
        return [
            np.eye(3),
            *(t for t in turns if np.trace(t) < 3 - _TURN**2 and _sources(copies, t)),
        ]

    group = max(map(group_of, bodies.values()), key=len, default=[])
    if len(group) < 2:
        return None
    families = [c for c in bodies.values() if all(_sources(c, turn) for turn in group)]
    return Symmetry(families, [_element(families, turn) for turn in group])
