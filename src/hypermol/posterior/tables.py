"""The tables that one pass back-projects into: one for each accumulator, or one for them all."""

from threading import Lock
from typing import Any

from hypermol.arrays import Array
from hypermol.imaging.backend import Backend, View, table_bytes
from hypermol.parallel.dealing import in_turn
from hypermol.parallel.team import Team, accumulators

_SMALL = 8e6  # bytes: tables that take less, all together, are not worth sharing
_FEW = 2  # threads. They keep their own, which is quicker: a slab's pixels must be picked out
_THINNEST = 6  # planes, of the mean slab: an arc of pixels already crosses several of those


def copies(half: int, channels: int, threads: int) -> int:
    """How many tables of a size a pass has."""
    count = accumulators(threads)
    return count if threads <= _FEW or count * table_bytes(half, channels) <= _SMALL else 1


class Tables:
    """A shared table is cut into slabs. Each takes the chunks in order, on any free thread."""

    def __init__(self, backend: Backend, team: Team, half: int, channels: int) -> None:
        self.backend, self.team, self.half, self.channels = backend, team, half, channels
        self._is_shared = copies(half, channels, team.threads) < accumulators(team.threads)
        self._shared, self._lock = list[Any](), Lock()
        self._slabs = max(min(team.threads // 2, 2 * half // _THINNEST), 1)

    def zeros(self) -> Any:
        """The table of one more accumulator."""
        if not self._is_shared:
            return self.backend.zeros(self.half, self.channels)
        with self._lock:
            self._shared = self._shared or [self.backend.zeros(self.half, self.channels)]
            return self._shared[0]

    def add(self, table: Any, view: View, weights: Array, images: Array) -> None:
        """Back-project into it, by the end of the pass. The arguments must stay as they are."""
        if not self._is_shared:
            self.backend.backproject(table, view, weights, images)
            return
        tasks = self.backend.by_slab(table, view, weights, images, self._slabs)
        for number, task in enumerate(tasks):
            in_turn((id(table), number), task)

    def total(self, tables: list[Any]) -> Array:
        """The sum of some, as a complex table. They are used up, since they set the peak memory."""
        first, *others = {id(table): table for table in tables}.values()
        tables.clear()
        self._shared = []

        def add(part: slice) -> None:
            for other in others:
                first[:, part] += other[:, part]

        self.team.map(add, self.team.slices(first.shape[1]) if others else ())
        others.clear()
        return self.backend.download(first, self.channels)
