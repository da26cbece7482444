"""Work that can be saved after any of its steps, and taken up again there."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any, TypeVar

T = TypeVar("T")


@dataclass(frozen=True)
class Steps:
    """To go on, the work is run again from its top with what was `kept`, and skips what is done.

    So whatever a step changes must be something that is kept, and code between steps must bear
    being repeated. The names are stored in checkpoints.
    """

    kept: dict[str, Any]
    advance: Callable[[], None]  # after each step of a loop
    pause: Callable[[], None] = lambda: None  # wherever `kept` may be saved

    def keep(self, name: str, make: Callable[[], T]) -> T:
        """A value that is made once."""
        if name not in self.kept:
            self.kept[name] = make()
        value: T = self.kept[name]
        return value

    def each(self, name: str, items: Sequence[T]) -> Iterator[T]:
        """The items of a loop that are still to do."""
        for index in range(self.kept.get(name, 0), len(items)):
            yield items[index]
            self.kept[name] = index + 1
            self.advance()
            self.pause()

    def within(self, name: str) -> "Steps":
        """Steps whose names are their own."""
        return replace(self, kept=self.kept.setdefault(name, {}))

    def outcome(self, name: str, work: Callable[["Steps"], T]) -> T:
        """The same as `keep`, for long work. What it kept on the way is dropped."""
        if name not in self.kept:
            self.kept[name] = work(self.within(f"towards {name}"))
            del self.kept[f"towards {name}"]
            self.pause()
        value: T = self.kept[name]
        return value
