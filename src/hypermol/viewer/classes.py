"""Classes that are basins. They count from 0 in no order, and basins from 1, fullest first."""

from hypermol.runs.result import Summary
from hypermol.runs.volume import Knob


def basins_by_class(summary: Summary, knob: Knob) -> list[int | None] | None:
    """Each class's basin, if this knob's classes alone tell the basins apart; otherwise None.

    A class that is too rare to be a basin, or too like another class, has None.
    """
    basins = summary.get("basins", [])
    if knob.kind != "discrete" or len(basins) < 2:
        return None
    numbers = {round(basin["state"][knob.name]): i for i, basin in enumerate(basins, 1)}
    return [numbers.get(c) for c in range(knob.classes)] if len(numbers) == len(basins) else None
