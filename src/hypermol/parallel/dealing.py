"""Dealing a pass's items to threads, such that every sum is added up in one order."""

from collections import defaultdict, deque
from collections.abc import Callable, Hashable
from threading import Condition, local

Task = Callable[[], object]

_visiting = local()


def in_turn(key: Hashable, task: Task) -> None:
    """Have a task done after all those of its key from earlier items, and never beside one.

    So threads can add to one sum without a copy each. Outside a `Dealer`'s visit it is done now.
    """
    left = getattr(_visiting, "tasks", None)
    if left is None:
        task()
    else:
        left.append((key, task))


def item_in_hand() -> int:
    """The number of the item that this thread is visiting, or 0."""
    return int(getattr(_visiting, "item", 0))


class Dealer:
    """Item i belongs to lane i % lanes. A lane's items are visited in order, one at a time.

    A free thread does a task that a visit has left, or else visits the first item that it may. So
    a slow core holds up only its own lane, until too many tasks wait for their turn.
    """

    def __init__(self, visit: Callable[[int, int], None], count: int, lanes: int) -> None:
        """`visit` takes the numbers of an item and its lane."""
        self._visit, self._count, self._lanes = visit, count, lanes
        self._ready = set(range(min(lanes, count)))  # the next item of each idle lane
        self._early: dict[int, list[tuple[Hashable, Task]]] = {}  # by item, visited out of turn
        self._turn = 0  # all items before it are visited, and their tasks queued
        self._queues: dict[Hashable, deque[Task]] = defaultdict(deque)
        self._busy: set[Hashable] = set()
        self._changed, self._stopped = Condition(), False

    def stop(self) -> None:
        """Let each thread end after what it has in hand."""
        with self._changed:
            self._stopped = True
            self._changed.notify_all()

    def work(self) -> None:
        """What each thread calls. It returns when nothing is left to begin."""
        try:
            while (job := self._next()) is not None:
                job()
        except BaseException:
            self.stop()
            raise

    def _next(self) -> Task | None:
        with self._changed:
            while not self._stopped and (self._turn < self._count or any(self._queues.values())):
                if (job := self._task() or self._item()) is not None:
                    self._changed.notify()  # there may be more, and each who is woken looks again
                    return job
                self._changed.wait()
            self._changed.notify_all()
            return None

    def _task(self) -> Task | None:
        free = [key for key, queue in self._queues.items() if queue and key not in self._busy]
        if not free:
            return None
        key = max(free, key=lambda key: len(self._queues[key]))
        task = self._queues[key].popleft()
        self._busy.add(key)

        def do() -> None:
            task()
            with self._changed:
                self._busy.remove(key)

        return do

    def _item(self) -> Task | None:
        """Tasks hold on to their images, so no more than about one a lane may wait."""
        if not self._ready or 2 * max(map(len, self._queues.values()), default=0) > self._lanes:
            return None
        item = min(self._ready)
        if item > self._turn and 2 * sum(map(bool, self._early.values())) > self._lanes:
            return None
        self._ready.remove(item)
        return lambda: self._do_item(item)

    def _do_item(self, item: int) -> None:
        tasks = _visiting.tasks = list[tuple[Hashable, Task]]()
        _visiting.item = item
        try:
            self._visit(item, item % self._lanes)
        finally:
            _visiting.tasks, _visiting.item = None, 0
        with self._changed:
            self._early[item] = tasks
            while self._turn in self._early:
                for key, task in self._early.pop(self._turn):
                    self._queues[key].append(task)
                self._turn += 1
            if item + self._lanes < self._count:
                self._ready.add(item + self._lanes)
