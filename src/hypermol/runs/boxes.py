"""What a run keeps of its black boxes, beside their maps."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import numpy as np

from hypermol.arrays import Array
from hypermol.model.blend import Blend
from hypermol.runs import layout
from hypermol.runs.carry import MIRROR_POINT
from hypermol.runs.storage import read_tree, write_tree


@dataclass(frozen=True)
class Track:
    """A module's coordinates at any state, at the mean of its parameters."""

    blend: Blend  # from a part's knobs, on their reported scales, to the weights of the modes
    mean: Array  # (M, 3) Å about the body's centre
    modes: Array  # (R, M, 3)
    error: float  # Å, r.m.s., at states that it was not fitted to

    def at(self, states: Array) -> Array:
        """(n, M, 3) at states (n, K)."""
        return self.mean + np.tensordot(self.blend.at(states), self.modes, 1)


@dataclass(frozen=True)
class StoredBox:
    """Arrays of draws begin with the axes (chain, draw)."""

    parameters: dict[str, Array]
    scale: Array  # from the module's density to the maps'
    knobs: dict[str, Array]  # (chain, draw, particle) in the module's units
    track: Track | None = None  # if it offers coordinates

    def mirrored(self) -> "StoredBox":
        """With its coordinates mirrored in z. Only its own code knows what parameters mean."""
        if (track := self.track) is None:
            return self
        places = {"mean": track.mean * MIRROR_POINT, "modes": track.modes * MIRROR_POINT}
        return replace(self, track=Track(track.blend, error=track.error, **places))


def write_boxes(path: Path, boxes: Mapping[str, StoredBox]) -> None:
    """Store them by the names of their components."""

    def tree(track: Track | None) -> Any:
        return track and vars(track) | {"blend": vars(track.blend)}

    write_tree(path, {name: vars(box) | {"track": tree(box.track)} for name, box in boxes.items()})


def boxes_of(run: Path) -> dict[str, StoredBox]:
    """Those of a run folder. An earlier release stored none."""
    if not (path := run / layout.BOXES).exists():
        return {}

    def track(tree: Any) -> Any:
        return tree and Track(**tree | {"blend": Blend(**tree["blend"])})

    return {
        k: StoredBox(**box | {"track": track(box["track"])}) for k, box in read_tree(path).items()
    }
