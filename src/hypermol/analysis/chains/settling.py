"""Whether more draws would change what is reported.

Each quantity's Monte Carlo error must be small beside its posterior deviation, or else negligible.
"""

from collections.abc import Collection, Mapping

import numpy as np

from hypermol.arrays import Array
from hypermol.runs.result import Settling
from hypermol.sampling.chain import Chain
from hypermol.sampling.record import Record
from hypermol.warmup.settings import WARM_UP

_FEWEST = 4  # draws of a chain, for its halves to have any scatter
_SMALL = 0.5  # of a posterior deviation: the error of the mean is then 12 % above the least
_SLIGHT_STATE = 0.01  # of a knob's range
_SLIGHT_SHARE = 0.01  # of all particles
_SLIGHT_SIZE = 0.01  # of a quantity itself
_CUTS = np.linspace(0, 1, 6)[1:-1]  # a basin's share is that of a stretch between such places


def supported_knobs(chain: Chain) -> dict[str, str]:
    """The kind of each knob that predicts held-out images, by name."""
    margins = chain.warm_up.margins or {}
    return {
        knob.name: knob.kind
        for knob in chain.variables.knobs()
        if margins[knob.name][0] > max(WARM_UP.sure * margins[knob.name][1], WARM_UP.slight_gain)
    }


def whole_series(records: list[Record]) -> dict[str, Array]:
    """The series (chains, draws) that every draw has an entry in."""
    return {
        name: np.array([record.series[name] for record in records])
        for name in records[0].series
        if all(len(record.series.get(name, ())) == records[0].draws for record in records)
    }


def concerns(name: str, knobs: Collection[str]) -> bool:
    """Whether a series is of the whole run or of one of these knobs."""
    return ":" not in name or any(knob in knobs for knob in name.split(":")[0].split("+"))


def _by_halves(draws: Array, slight: float | Array) -> Settling:
    """Of the worst of K quantities (chains, draws, K), from how the chains' halves differ."""
    halves = np.array_split(draws, 2, axis=1)
    means = np.concatenate([half.mean(1) for half in halves])
    errors = means.std(0, ddof=1) / np.sqrt(len(means))
    deviations = np.sqrt(np.mean([half.var(1, ddof=1) for half in halves], (0, 1)))
    limits = np.maximum(_SMALL * deviations, slight)
    worst = np.argmax(errors / limits)
    return {"error": float(errors[worst]), "limit": float(limits[worst])}


def _shares(record: Record, knob: str, kind: str) -> Settling:
    """Of each class, or of the particles below each of a few places on the knob.

    Within a peak many cross such a place if the scale gives only slightly, which is slight too.
    """
    if kind == "discrete":
        return _by_halves(np.array([record.occupancy[knob]]), _SLIGHT_SHARE)
    places = _CUTS + _SLIGHT_STATE * np.c_[[-0.5, 0, 0.5]]
    draws = zip(record.scales[knob], record.occupancy[knob], strict=True)
    below = np.array(
        [np.interp(places, edges, np.r_[0, occupancy.cumsum()]) for edges, occupancy in draws]
    )
    crossing = np.mean(below[:, 2] - below[:, 0], 0)
    return _by_halves(below[None, :, 1], np.maximum(crossing, _SLIGHT_SHARE))


def settling(records: list[Record], knobs: Mapping[str, str]) -> dict[str, Settling]:
    """By quantity, given the supported knobs' kinds. States and shares are the first chain's.

    A knob's information is left out. It creeps up for as long as the map sharpens, and matters only
    through the states, which are judged themselves.
    """
    first, found = records[0], dict[str, Settling]()
    if first.draws < _FEWEST:
        return found
    for knob, kind in knobs.items():
        if knob in first.watched:
            error = np.sqrt(first.chain_error(knob, _SLIGHT_STATE / _SMALL))
            found[f"{knob}: mean states"] = {"error": float(error), "limit": _SMALL}
        if knob in first.occupancy:
            found[f"{knob}: shares"] = _shares(first, knob, kind)
    for name, series in whole_series(records).items():
        if concerns(name, knobs) and not name.endswith(": information"):
            relative = series[..., None] / max(abs(series.mean()), 1e-30)
            found[name.replace(": motion size", ": size")] = _by_halves(relative, _SLIGHT_SIZE)
    return found


def unsettled(found: Mapping[str, Settling]) -> list[str]:
    """The quantities that are beyond their limits, the farthest first."""
    return [name for name in by_strain(found) if found[name]["error"] > found[name]["limit"]]


def by_strain(found: Mapping[str, Settling]) -> list[str]:
    """All quantities, from the highest error over limit down."""
    return sorted(found, key=lambda name: -found[name]["error"] / found[name]["limit"])


def needs_more(chain: Chain, most: int) -> bool:
    """Whether a chain has not settled, and yet may within so many draws.

    From half of them on, it is given up if its errors would stay too large even if they fell as one
    over the draws. That is as fast as they do: once a drift has ended.
    """
    found, share = settling([chain.record], supported_knobs(chain)), chain.record.draws / most
    strain = max((judged["error"] / judged["limit"] for judged in found.values()), default=0.0)
    return strain > 1 and (share < 0.5 or strain * share <= 1)
