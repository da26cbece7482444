"""The one rule by which a map, a mask or an atomic model is placed in the particles' box.

A file lies where ChimeraX shows it. What has to be settled is where the box lies in that scene:

1. over the map that the run is aligned to, if there is one and the file lies within that box;
2. or else over RELION's and cryoSPARC's maps, whose corner is at 0, or over maps that are centred
   on 0, whichever is nearer to the file.

A map with origin 0 says nothing of its place, and the programs that write one mean it centred.
"""

from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np

from hypermol.arrays import Array

if TYPE_CHECKING:
    from hypermol.io.maps import Map

_SAME_WIDTH = 1e-3  # relative: the rounding of a pixel size in a header
_SLIGHT = 0.01  # of the box's width: a misplacement that a support's margin takes up


@dataclass(frozen=True, eq=False)
class Frame:
    """The particles' box, and what is known of its place in a viewer."""

    width: float  # Å
    from_corner: float | None = None  # Å to its centre: D // 2 stored pixels, if D is known
    reference: Array | None = None  # (3,) its centre over the map that the run is aligned to

    @property
    def center(self) -> Array:
        """Where the run's own maps have the box's centre (3,), in Å."""
        return self._usual()[0] if self.reference is None else self.reference

    def center_near(self, middle: Array) -> Array:
        """The box's centre (3,) in the coordinates of a file whose content is about `middle`."""
        if self._over_reference(middle):
            return self.center
        return min(self._usual(), key=lambda center: float(np.linalg.norm(middle - center)))

    def center_in(self, map: "Map") -> Array:
        """The box's centre (3,) in a map's coordinates."""
        if map.box_center is not None:
            return map.box_center
        if map.has_origin:
            return self.center_near(map.middle)
        return self._usual()[0] if self.from_corner and self._as_wide(map) else map.middle

    def doubt_near(self, middle: Array) -> str | None:
        """Why `center_near` may be wrong, if it may."""
        gaps = [np.linalg.norm(middle - center) for center in self._usual()]
        if self._over_reference(middle) or max(gaps) > self.width / 2:
            return None
        over = "RELION's and cryoSPARC's maps" if gaps[0] <= gaps[1] else "maps centred on 0"
        return (
            "could be meant for maps whose corner is at 0 or for maps centred on 0, and was "
            f"placed over {over}"
        )

    def doubt_in(self, map: "Map") -> str | None:
        """Why `center_in` may not be what was meant, or what a viewer shows."""
        if map.box_center is not None:
            return None
        slight = max(_SLIGHT * self.width, map.pixel_size)
        if not map.has_origin:
            misfit = np.abs(map.extent - self.width)
            if misfit.max() / 2 <= slight:
                return None
            return (
                f"is {map.extent[misfit.argmax()]:g} Å wide and the particles' box "
                f"{self.width:g} Å, so their centres were matched, although a viewer matches "
                "their corners"
            )
        offset = float(np.linalg.norm(map.middle - self.center_in(map)))
        if self._as_wide(map) and offset > 2 * slight:
            return f"is as wide as the particles' box, but its origin puts it {offset:.0f} Å aside"
        return self.doubt_near(map.middle)

    def _usual(self) -> tuple[Array, Array]:
        return np.full(3, self.from_corner or self.width / 2), np.zeros(3)

    def _over_reference(self, middle: Array) -> bool:
        near = np.linalg.norm(middle - self.center) < self.width / 2
        return self.reference is not None and bool(near)

    def _as_wide(self, map: "Map") -> bool:
        return np.allclose(map.extent, self.width, rtol=_SAME_WIDTH)
