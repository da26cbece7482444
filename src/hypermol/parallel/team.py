"""Who does the work: threads in this process, and other processes with threads of their own."""

import ctypes
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager, suppress
from itertools import pairwise
from time import perf_counter
from typing import Any, Protocol, TypeVar

import numpy as np

from hypermol.arrays import Array
from hypermol.parallel.dealing import Dealer
from hypermol.spill import Rows, row_blocks

A = TypeVar("A")
B = TypeVar("B")

_M_ARENA_MAX = -8  # as in malloc.h
_OWN_HEAPS = 4  # threads at most. Those of so few waste little


class Peers(Protocol):
    """The processes of one job. Each holds the whole chain, and visits a share of the images."""

    rank: int
    size: int
    traffic: Counter[str]  # bytes so far: of the arrays "summed", and of all values "gathered"

    def total(self, values: Array) -> Array:
        """The sum over all processes."""

    def gather(self, value: Any) -> list[Any]:
        """Every process's value, by rank."""


class Alone:
    """A job of one process."""

    rank, size = 0, 1

    def __init__(self) -> None:
        self.traffic: Counter[str] = Counter()

    def total(self, values: Array) -> Array:
        return values

    def gather(self, value: Any) -> list[Any]:
        return [value]


def accumulators(threads: int) -> int:
    """How many sums `Team.accumulate` keeps at most."""
    return threads + (threads > 1)


def _share_one_heap() -> None:
    """glibc gives each thread a heap of its own, which keeps the most that the thread ever held."""
    with suppress(AttributeError, OSError, TypeError):  # another C library
        ctypes.CDLL(None).mallopt(_M_ARENA_MAX, 1)


class Team:
    """Work is dealt out in a fixed pattern, so that sums are added in the same order every time."""

    def __init__(self, threads: int = 1, peers: Peers | None = None) -> None:
        self.threads, self.peers = threads, peers or Alone()
        if threads > _OWN_HEAPS:
            _share_one_heap()
        self._pool = ThreadPoolExecutor(threads)
        self._dealers: list[Dealer] = []  # of the pass under way, or of one that was stopped
        self.timings: dict[str, float] = defaultdict(float)  # seconds, by kind of work
        self.passes: dict[str, float] = {}  # by stage: images visited, over the number of images
        self._stages = [("", perf_counter())]  # each with its start

    @property
    def stage(self) -> str:
        """Of the job: what the passes and the seconds from now on count for."""
        return self._stages[-1][0]

    @stage.setter
    def stage(self, name: str) -> None:
        if name != self.stage:
            self._stages.append((name, perf_counter()))

    def stage_seconds(self) -> dict[str, float]:
        """The time so far, by stage."""
        seconds: dict[str, float] = defaultdict(float)
        for (name, start), (_, end) in pairwise([*self._stages[1:], ("", perf_counter())]):
            seconds[name] += end - start
        return dict(seconds)

    def count_pass(self, share: float) -> None:
        """Note that so much of the images is visited, by all processes together."""
        self.passes[self.stage] = self.passes.get(self.stage, 0.0) + share

    @contextmanager
    def timed(self, work: str) -> Iterator[None]:
        """Add the time of a `with` block to `timings`."""
        start = perf_counter()
        yield
        self.timings[work] += perf_counter() - start

    def close(self) -> None:
        """Stop the threads after the item that each has in hand."""
        for dealer in self._dealers:
            dealer.stop()
        self._pool.shutdown(cancel_futures=True)

    def map(self, function: Callable[[A], B], items: Iterable[A]) -> list[B]:
        """The function of every item, on this process's threads. It must not use the team."""
        items = list(items)
        if self.threads == 1 or len(items) < 2:
            return [function(item) for item in items]
        return list(self._pool.map(function, items))

    def spread(self, function: Callable[[A], B], items: Sequence[A]) -> list[B]:
        """The same for items that all processes have, shared among them; each gets every result."""
        rank, size = self.peers.rank, self.peers.size
        shares = self.peers.gather(self.map(function, items[rank::size]))
        return [shares[i % size][i // size] for i in range(len(items))]

    def collect(self, function: Callable[[A], B], items: Sequence[A]) -> list[B]:
        """The function of every process's own items; each gets every result."""
        return [
            result
            for from_rank in self.peers.gather(self.map(function, items))
            for result in from_rank
        ]

    def slices(self, length: int) -> list[slice]:
        """A range cut into one piece per thread."""
        cuts = [length * i // self.threads for i in range(self.threads + 1)]
        return [slice(a, b) for a, b in pairwise(cuts) if b > a]

    def accumulate(
        self, visit: Callable[[A, B], None], items: Sequence[A], start: Callable[[], B]
    ) -> list[B]:
        """Visit this process's items, which are dealt out in turn to a few accumulators.

        There is one more of those than there are threads, and a free thread takes the one that is
        furthest behind. So a slow core holds nobody up, and yet every sum keeps its order. A visit
        may leave tasks for `in_turn`, which are all done by the end.
        """
        count = max(min(accumulators(self.threads), len(items)), 1)
        sums = self.map(lambda _: start(), range(count))
        dealer = Dealer(lambda item, lane: visit(items[item], sums[lane]), len(items), count)
        self._dealers.append(dealer)
        self.map(lambda _: dealer.work(), range(self.threads))
        self._dealers.pop()
        return sums


def totals(peers: Peers, arrays: list[Array]) -> list[Array]:
    """The sums over all processes of arrays of one type, in a single exchange."""
    if peers.size == 1:
        return arrays
    flat = peers.total(np.concatenate([array.ravel() for array in arrays]))
    pieces = np.split(flat, np.cumsum([array.size for array in arrays[:-1]], dtype=int))
    return [piece.reshape(array.shape) for piece, array in zip(pieces, arrays, strict=True)]


def reconcile(peers: Peers, array: Rows, owners: int) -> None:
    """Give every process all rows of an array. Row i is taken from rank i % `owners`."""
    for block in row_blocks(array) if peers.size > 1 else ():
        owned = np.arange(block.start, block.stop) % owners == peers.rank
        array[block] = peers.total(array[block] * owned[:, None])
