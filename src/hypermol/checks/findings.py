"""What a check found."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Literal

from hypermol.errors import InputError

if TYPE_CHECKING:  # `--help` loads this file, and must not wait for NumPy
    from hypermol.arrays import Array

Outcome = Literal["good", "untested", "mended", "warning", "refused"]


@dataclass(frozen=True)
class Finding:
    """One check's outcome, and a sentence or two for the user."""

    check: str
    outcome: Outcome
    message: str


def refuse(path: Path, findings: Sequence[Finding]) -> None:
    """Stop at what no run can come of."""
    for finding in findings:
        if finding.outcome == "refused":
            raise InputError(f"{path}: {finding.message}")


def alarms(path: Path, findings: Sequence[Finding]) -> list[str]:
    """The warnings that these findings about a file make."""
    return [
        f"{path}: {finding.message}"
        for finding in findings
        if finding.outcome in ("mended", "warning")
    ]


def sureness(gains: "Array") -> float:
    """By how many standard errors gains (n,) exceed zero."""
    return float(gains.mean() * len(gains) ** 0.5 / (gains.std() + 1e-30))


def listed(names: list[str], most: int = 3) -> str:
    """The first few of some names."""
    more = len(names) - most
    return ", ".join(names[:most]) + (f" and {more:,} more" if more > 0 else "")
