"""The tables that one pass back-projects into: one for each accumulator, or a few for them all."""

from functools import partial
from threading import Lock
from typing import Any

from hypermol.arrays import Array
from hypermol.imaging.backend import Backend, View, table_bytes
from hypermol.parallel.dealing import in_turn, item_in_hand
from hypermol.parallel.team import Team, accumulators

_FEW = 2  # threads. They keep tables of their own, and so never wait for each other
_ROOM = 16e6  # bytes for the tables that threads share, unless one alone is larger
_THINNEST = 10  # planes of the mean slab. In thinner ones, most of the work is to find the pixels


def _writers(threads: int) -> int:
    """How many threads may back-project into one body at once: that is a third of their work."""
    return max(threads // 3, accumulators(_FEW))


def copies(half: int, channels: int, threads: int) -> int:
    """How many tables of a size a pass has."""
    if threads <= _FEW:
        return accumulators(threads)
    return max(min(int(_ROOM // table_bytes(half, channels)), _writers(threads)), 1)


class Tables:
    """Shared tables take the chunks in turn. If there is room for too few, they are cut into slabs.

    Each table or slab takes its chunks in their order, on whichever thread is free.
    """

    def __init__(self, backend: Backend, team: Team, half: int, channels: int) -> None:
        self.backend, self.team, self.half, self.channels = backend, team, half, channels
        self._count = copies(half, channels, team.threads)
        self._slabs = min(_writers(team.threads) // self._count, 2 * half // _THINNEST)
        self._shared, self._lock = list[Any](), Lock()

    def zeros(self) -> list[Any]:
        """What one more accumulator adds to."""
        blank = partial(self.backend.zeros, self.half, self.channels)
        if self.team.threads <= _FEW:
            return [blank()]
        with self._lock:
            self._shared = self._shared or [blank() for _ in range(self._count)]
            return self._shared

    def add(self, tables: list[Any], view: View, weights: Array, images: Array) -> None:
        """Back-project into that, by the end of the pass. The arguments must stay as they are."""
        given = tables[item_in_hand() % len(tables)], view, weights, images
        if self.team.threads <= _FEW:
            self.backend.backproject(*given)
        elif self._slabs < 2:
            in_turn(id(given[0]), partial(self.backend.backproject, *given))
        else:
            for slab, task in enumerate(self.backend.by_slab(*given, self._slabs)):
                in_turn((id(given[0]), slab), task)

    def total(self, sums: list[list[Any]]) -> Array:
        """Those of some accumulators as one complex table. They are used up, to save memory."""
        first, *others = {id(table): table for tables in sums for table in tables}.values()
        for tables in sums:
            tables.clear()

        def add(part: slice) -> None:
            for other in others:
                first[:, part] += other[:, part]

        self.team.map(add, self.team.slices(first.shape[1]) if others else ())
        others.clear()
        return self.backend.download(first, self.channels)
