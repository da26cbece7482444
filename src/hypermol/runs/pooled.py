"""A pooled basin as a run stores it: its particles, how each is turned into one frame, its map."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Self

import numpy as np

from hypermol.arrays import Array
from hypermol.runs.draws import StateDraws
from hypermol.runs.render import full_state, render
from hypermol.runs.symmetry import Element, find_symmetry
from hypermol.runs.volume import HyperVolume


@dataclass(frozen=True)
class Pool:
    """The n particles of one pooled basin. In its frame they all show its pattern."""

    rows: Array  # (n,) of the input, from 0
    choices: Array  # (n,) which of the S elements turns each into that frame
    elements: list[Element]
    states: Array  # (S, K) the knobs' typical values among each element's particles, unturned

    @classmethod
    def of(cls, volume: HyperVolume, draws: StateDraws, index: int, rows: Array) -> Self:
        """The pooled basin of this index, from 0, given its rows."""
        symmetry = find_symmetry(volume)
        assert symmetry and draws.elements is not None and draws.pooled_states is not None
        return cls(rows, draws.elements[rows], symmetry.elements, draws.pooled_states[index])

    @property
    def turns(self) -> Array:
        """(n, 3, 3) each particle's rotation about the box's centre, into the common frame."""
        return np.array([element.rotation for element in self.elements])[self.choices]

    def posed(self, rotations: Array) -> Array:
        """All particles' rotations (N, 3, 3) from map to image, with its own in the common frame.

        Their origins stay as they are.
        """
        posed = np.array(rotations)
        posed[self.rows] = rotations[self.rows] @ self.turns.mT
        return posed

    def render(
        self,
        volume: HyperVolume,
        knobs: Mapping[str, float],
        *,
        parts: Iterable[str] | None = None,
        half: int | None = None,
        draw: int | None = None,
    ) -> Array:
        """Its map, as `runs.render.render` has it. Knobs and parts are those of the common frame.

        What lacks the symmetry is averaged over the turns that its particles need.
        """
        full_state(volume, knobs)
        counts = np.bincount(self.choices if len(self.rows) else [0])
        density = np.zeros((volume.box,) * 3, np.float32)
        for index in np.flatnonzero(counts):
            element, values = self.elements[index], self.states[index].tolist()
            state = {knob.name: value for knob, value in zip(volume.knobs, values, strict=True)}
            state |= element.before(knobs)
            names = None if parts is None else [element.parts.get(name, name) for name in parts]
            turned = render(element.turned(volume), state, parts=names, half=half, draw=draw)
            density += np.float32(counts[index] / counts.sum()) * turned
        return density
