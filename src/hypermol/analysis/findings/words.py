"""How figures and lists are written, in every sentence and table about a run."""

from collections.abc import Iterable, Sequence


def percent(share: float) -> str:
    return f"{100 * share:.1f} %"


def share_range(share: float, low: float, high: float) -> str:
    """A share of the particles, with its interval."""
    return f"{percent(share)} ({100 * low:.1f} to {100 * high:.1f})"


def angle_range(degrees: float, low: float, high: float) -> str:
    """An angle with its interval, in whole degrees unless that would hide the interval."""
    digits = int(degrees < 9.95 or high - low < 2)
    return f"{degrees:.{digits}f}° ({low:.{digits}f} to {high:.{digits}f})"


def length(angstrom: float) -> str:
    return f"{angstrom:.{int(angstrom < 9.95)}f} Å"


def place(point: Iterable[float]) -> str:
    return "({}, {}, {}) Å".format(*(round(x) for x in point))


def listed(words: Sequence[str], last: str = "and") -> str:
    """As in "a, b and c"."""
    return f" {last} ".join(filter(None, [", ".join(words[:-1]), words[-1]]))


def counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'s' * (number != 1)}"


def named(noun: str, names: Sequence[str]) -> str:
    """As in "knobs left and right"."""
    return f"{noun}{'s' * (len(names) > 1)} {listed(names)}"


def capital(text: str) -> str:
    return text[:1].upper() + text[1:]
