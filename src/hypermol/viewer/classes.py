"""What a knob's classes stand for, so that the page and the plots can call them by that."""

from hypermol.runs.result import Summary
from hypermol.runs.volume import HyperVolume, Knob


def basins_by_class(summary: Summary, knob: Knob) -> list[int | None] | None:
    """Each class's basin, if this knob's classes alone tell the basins apart; otherwise None.

    Classes count from 0 in no order, and basins from 1, fullest first. A class that is too rare
    to be a basin, or too like another class, has None.
    """
    basins = summary.get("basins", [])
    if knob.kind != "discrete" or len(basins) < 2:
        return None
    numbers = {round(basin["state"][knob.name]): i for i, basin in enumerate(basins, 1)}
    return [numbers.get(c) for c in range(knob.classes)] if len(numbers) == len(basins) else None


def is_presence(volume: HyperVolume, knob: Knob) -> bool:
    """Whether the knob says if a domain is absent, in class 0, or present."""
    parts = (part for part in volume.parts if part.shape_knobs == (knob.name,))
    return knob.classes == 2 and any(part.parent and not part.weights[0].any() for part in parts)
