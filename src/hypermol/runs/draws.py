"""The particles' last posterior draws, over all knobs together."""

from dataclasses import dataclass

import numpy as np

from hypermol.arrays import Array
from hypermol.runs.volume import Knob


@dataclass(frozen=True)
class StateDraws:
    """T draws of N particles' states. The K knobs are in the order of the hyper-volume's."""

    cells: Array  # (T, N, K) each knob's cell, or class
    edges: list[Array]  # by knob (cells + 1,) on the reported scale
    basins: Array | None = None  # (T, N) from 0
    image: Array | None = None  # (N,) the first row that shows the same image, if any repeats
    # Only if domains are tied; see `runs.pooled`.
    pooled: Array | None = None  # (T, N) the pooled basin, from 0
    pooled_blur: Array | None = None  # by a particle's true pooled basin, its draws' chances
    elements: Array | None = None  # (N,) which of the group's turns each particle into its frame
    pooled_states: Array | None = None  # (pooled basins, elements, K)

    def images(self, rows: Array) -> Array | None:
        """`image` (n,) of some rows."""
        return None if self.image is None else self.image[rows]

    def values(self, knobs: tuple[Knob, ...], cells: Array, within: Array | float = 0.5) -> Array:
        """The knobs' values (..., K) at so much of the way through some cells (..., K)."""
        values = cells + np.zeros(cells.shape, np.float32)
        shares = np.broadcast_to(within, cells.shape)
        for index, (knob, edges) in enumerate(zip(knobs, self.edges, strict=True)):
            if knob.kind != "discrete":
                column = cells[..., index]
                values[..., index] = edges[column] + shares[..., index] * np.diff(edges)[column]
        return values
