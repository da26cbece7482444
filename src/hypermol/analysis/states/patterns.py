"""Pooled basins: the patterns of tied domains, with those that the symmetry makes the same as one.

A pattern has a digit for each copy: the position that it is in, 0 being the fullest. Of the
patterns that turn into each other, the one that sorts last stands for all, as 1000 does for 0010.
"""

from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np

from hypermol.analysis.motions.anatomy import knobs_of, presence_knob
from hypermol.analysis.states.shares import Shares, confusion, probabilities, share_interval
from hypermol.arrays import Array
from hypermol.runs.draws import StateDraws
from hypermol.runs.result import PooledBasin
from hypermol.runs.symmetry import Symmetry
from hypermol.runs.tables import density_knobs, motion_knobs
from hypermol.runs.volume import HyperVolume, Knob

_MOST = 250  # that are listed: all those of an 11-fold ring, in a byte
_SAMPLE = 40_000  # particles that typical states come from


@dataclass(frozen=True)
class Pooled:
    """What is reported. Each pooled basin's resolution is still to be entered."""

    basins: list[PooledBasin]
    likeliest: Array  # (N,) from 1; 0 for a pattern too rare to be listed
    probability: Array  # (N,)
    draws: StateDraws  # with their pooled basins


def _blocks(
    volume: HyperVolume, symmetry: Symmetry, positions: Mapping[str, Array]
) -> list[list[str]]:
    """The knobs that the digits stand for, in blocks of one for each copy. Turns come first."""
    blocks = []
    for kind in (motion_knobs, density_knobs):
        for copies in symmetry.families:
            own = ([name for name in knobs_of(volume, p) if name in kind(p)] for p in copies)
            if ways := [list(names) for names in zip(*own, strict=True)]:
                blocks.append(max(ways, key=lambda names: positions[names[0]].max()))
    return [names for names in blocks if positions[names[0]].any()] or blocks[:1]


def _digits(
    volume: HyperVolume, cells: Array, names: list[str], positions: Mapping[str, Array]
) -> Array:
    """(N, digits) of one draw's cells (N, K). A domain that is missing has not turned."""
    columns = {knob.name: column for knob, column in zip(volume.knobs, cells.T, strict=True)}
    digits = {name: positions[name][columns[name]] for name in names}
    for part in volume.parts:
        if (presence := presence_knob(part)) is not None:
            for name in set(names) & set(knobs_of(volume, part)) - {presence}:
                digits[name] *= columns[presence] > 0
    return np.column_stack(list(digits.values())).astype(np.uint8)


def _standard(digits: Array, orders: Array) -> tuple[Array, Array]:
    """Each row's (n, D) pattern (n,) as bytes, and the first of the orders (S, D) that gives it."""
    kind = f"S{digits.shape[1]}"  # bytes sort as their digits do, once none is zero
    patterns, elements = np.zeros(len(digits), kind), np.zeros(len(digits), np.uint8)
    for index, order in enumerate(orders):
        turned = np.ascontiguousarray(digits[:, order] + 1).view(kind)[:, 0]
        later = turned > patterns
        patterns[later], elements[later] = turned[later], index
    return patterns, elements


def _labels(listed: Array, patterns: Array) -> Array:
    """Where some patterns are among the listed ones (B,), which are sorted; B for any other."""
    index = np.searchsorted(listed, patterns).clip(max=len(listed) - 1)
    return np.where(listed[index] == patterns, index, len(listed)).astype(np.uint8)


def _blur(listed: Array, orders: Array, digits: Array, ends: Array) -> Array:
    """The `confusion` (B + 1, B + 1) of the pooled basins, from that of one copy's position.

    `digits` (T, n, D) are draws, in blocks that have those `ends`.
    """
    count, tables = int(digits.max()) + 1, []
    for block in np.split(digits[:, :: len(digits[0]) // _SAMPLE + 1], ends, 2):
        tables += [confusion(block.reshape(len(block), -1), count)] * block.shape[2]
    true, blur = listed.view(np.uint8).reshape(len(listed), -1) - 1, np.eye(len(listed) + 1)
    for index, pattern in enumerate(true):
        drawn = np.unique(pattern[orders], axis=0)
        chances = np.array(tables)[np.arange(len(tables)), true[:, None], drawn]
        blur[:-1, index] = chances.prod(2).sum(1)
    return blur / blur.sum(1, keepdims=True)


def _typical(knob: Knob, values: Array, positions: Array) -> float:
    """The middle of some values (n,), within the fullest of their positions (n,)."""
    values = values[positions == np.bincount(positions).argmax()]
    if knob.kind == "circle":
        return float(np.angle(np.exp(2j * np.pi * values).mean()) / (2 * np.pi) % 1)
    return float(np.bincount(values.astype(int)).argmax() if knob.classes else np.median(values))


def _states(
    volume: HyperVolume, symmetry: Symmetry, values: Array, places: Array, elements: Array
) -> tuple[Array, Array]:
    """A pooled basin's state (K,), and those (S, K) of its particles before each element's turn.

    From its particles' values and positions (n, K), and elements (n,).
    """
    names = [knob.name for knob in volume.knobs]
    orders = np.array([[names.index(e.knobs.get(n, n)) for n in names] for e in symmetry.elements])
    values, places = (np.take_along_axis(table, orders[elements], 1) for table in (values, places))
    whole = np.array(list(map(_typical, volume.knobs, values.T, places.T)))
    states = np.tile(whole, (len(orders), 1))
    # A bend may go with which of the copies has turned, so that it is another for each element.
    smooth = (term.knob for part in volume.parts for term in part.mode_terms + part.weight_terms)
    free = [names.index(name) for name in set(smooth) - symmetry.elements[0].knobs.keys()]
    for index in np.unique(elements):
        rows = elements == index
        for k in free:
            states[index, k] = _typical(volume.knobs[k], values[rows, k], places[rows, k])
    return whole, np.take_along_axis(states, np.argsort(orders, 1), 1)


def find_pooled(
    volume: HyperVolume,
    symmetry: Symmetry,
    draws: StateDraws,
    positions: Mapping[str, Array],
    good: Array,
    aside: Array,
) -> Pooled | None:
    """The pooled basins among the rows that are `good`; None if the tied domains have no knob.

    Particles that are `aside` (N,) say nothing, and get the fullest.
    """
    if not (blocks := _blocks(volume, symmetry, positions)):
        return None
    names, rng = [name for block in blocks for name in block], np.random.default_rng(0)
    orders = np.array([[names.index(e.knobs[name]) for name in names] for e in symmetry.elements])
    ends = np.cumsum([len(block) for block in blocks])[:-1]
    digits = np.array([_digits(volume, cells, names, positions) for cells in draws.cells])
    patterns, elements = map(np.array, zip(*(_standard(d, orders) for d in digits), strict=True))
    listed, counts = np.unique(patterns[:, good], return_counts=True)
    listed = listed[np.sort(np.argsort(-counts, kind="stable")[:_MOST])]
    count, labels = len(listed), np.array([_labels(listed, draw) for draw in patterns])
    # The prior takes the copies as independent, and so hides part of any cooperation among them.
    blur = _blur(listed, orders, digits[:, good], ends)
    shares = Shares.of(labels[:, good], count + 1, draws.images(good)).unblurred(blur)
    order = np.r_[np.argsort(-shares.mean[:count], kind="stable"), count]
    labels = np.argsort(order).astype(np.uint8)[labels]
    estimates, errors = shares.mean[order], shares.error[order]

    each = probabilities(labels, count + 1)
    each[aside] = estimates
    likeliest = each.argmax(1)
    votes = np.where(labels == likeliest, elements, len(orders))
    chosen = probabilities(votes, len(orders) + 1)[:, :-1].argmax(1).astype(np.uint8)

    basins, states = [], []
    for index, (low, high) in enumerate(share_interval(estimates, errors).T[:count]):
        when, rows = np.nonzero(labels[:, good] == index)
        some = rng.permutation(len(rows))[:_SAMPLE]
        when, rows = when[some], good[rows[some]]
        cells = draws.cells[when, rows]
        values = draws.values(volume.knobs, cells, rng.random(cells.shape, np.float32))
        places = np.array(
            [positions[k.name][c] for k, c in zip(volume.knobs, cells.T, strict=True)]
        )
        state, by_element = _states(volume, symmetry, values, places.T, elements[when, rows])
        pattern = np.frombuffer(listed[order[index]], np.uint8) - 1
        pieces = np.split(pattern, ends)
        states.append(by_element)
        basins.append(
            PooledBasin(
                pattern="/".join("".join(np.base_repr(min(d, 35), 36) for d in p) for p in pieces),
                knobs=names,
                turned=int(np.count_nonzero(pieces[0])),
                share=float(estimates[index]),
                share_low=float(low),
                share_high=float(high),
                state={
                    k.name: round(x, 4) for k, x in zip(volume.knobs, state.tolist(), strict=True)
                },
                particles=int(np.sum(likeliest[good] == index)),
            )
        )
    draws = replace(draws, pooled=labels, elements=chosen, pooled_states=np.array(states))
    draws = replace(draws, pooled_blur=blur[np.ix_(order, order)])
    return Pooled(basins, (likeliest + 1) % (count + 1), each.max(1), draws)
