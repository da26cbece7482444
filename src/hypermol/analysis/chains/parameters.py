"""Whether the parameters of black boxes have mixed. Their draws are the result, not just means."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from hypermol.analysis.chains.diagnostics import diagnose
from hypermol.arrays import Array
from hypermol.runs.boxes import StoredBox
from hypermol.runs.result import Quantity

_MOST_ENTRIES = 200  # of one parameter that are judged, evenly spread


def entry(draws: Array, place: Any) -> Array:
    """(chain, draw) of one entry of a parameter."""
    return np.moveaxis(draws, (0, 1), (-2, -1))[place]


def entries(draws: Array) -> dict[tuple[int, ...], Quantity]:
    """By index, for the entries of one parameter (chain, draw, ...) that are judged."""
    size = int(np.prod(draws.shape[2:]))
    places = (
        np.unravel_index(i, draws.shape[2:]) for i in range(0, size, -(-size // _MOST_ENTRIES))
    )
    return {tuple(map(int, place)): diagnose(entry(draws, place)) for place in places if size}


def worst(draws: Array) -> Quantity:
    """The highest R-hat among a parameter's entries, and the fewest effective draws."""
    judged = entries(draws).values() if draws.size else ()
    r_hats = [quantity["r_hat"] for quantity in judged if quantity["r_hat"] is not None]
    counts = [quantity["ess"] for quantity in judged if quantity["ess"] is not None]
    return {"r_hat": max(r_hats, default=None), "ess": min(counts, default=None)}


def parameter_series(boxes: Mapping[str, StoredBox]) -> dict[str, Array]:
    """Draws (chain, draw, ...), by their names among a verdict's quantities."""
    series: dict[str, Array] = {}
    for component, box in boxes.items():
        series |= {f"{component}: parameter {name}": x for name, x in box.parameters.items()}
        series[f"{component}: scale"] = box.scale
    return series
