"""One posterior per knob from all chains, on the scale of arc length.

Each chain finds its own direction, phase and order of classes, and its own warp. The warp goes with
the change to arc length; the rest is matched to the first chain's before anything is averaged.
"""

from dataclasses import dataclass
from itertools import permutations

import numpy as np
from scipy.optimize import linear_sum_assignment
from scipy.stats import rankdata

from hypermol.arrays import Array
from hypermol.inference.problem import Dial
from hypermol.inference.record import Record

BINS = 20
_PIECES = 16  # that a cell is cut into, to be shared among other cells


@dataclass(frozen=True)
class KnobPosterior:
    """A knob in the cells of the first chain."""

    name: str
    kind: str
    edges: Array  # (cells + 1,) from 0 to 1
    marginals: Array  # (N, cells) each particle's posterior
    prior: Array  # (cells,) the mean occupancy
    histograms: Array  # (draws, BINS or classes) the occupancy in every draw of every chain
    agreement: float | None  # the least correlation of another chain's means with the first's
    chain_error: float = (
        0.0  # the Monte Carlo variance of a mean state, over its posterior variance
    )

    @property
    def centres(self) -> Array:
        """The knob's value (cells,) in the middle of each cell."""
        return _centres(self.kind, self.edges)


def _centres(kind: str, edges: Array) -> Array:
    return np.arange(len(edges) - 1.0) if kind == "discrete" else (edges[1:] + edges[:-1]) / 2


def mean_state(kind: str, centres: Array, marginals: Array) -> Array:
    """Posterior means (N,); circular on a circle."""
    if kind != "circle":
        return marginals @ centres.astype(marginals.dtype)
    cosine, sine = (
        marginals @ f(2 * np.pi * centres).astype(marginals.dtype) for f in (np.cos, np.sin)
    )
    return np.arctan2(sine, cosine) / (2 * np.pi) % 1


def overlap(edges: Array, others: Array, sign: float = 1.0, phase: float = 0.0) -> Array:
    """The share (cells, other cells) of each cell that lands in each other one."""
    pieces = (np.arange((len(edges) - 1) * _PIECES) + 0.5) / _PIECES
    landed = (sign * np.interp(pieces, np.arange(len(edges)), edges) + phase) % 1
    cells = np.clip(np.searchsorted(others, landed) - 1, 0, len(others) - 2)
    return np.eye(len(others) - 1)[cells].reshape(len(edges) - 1, _PIECES, -1).mean(1)


@dataclass(frozen=True)
class _Match:
    """How one chain's knob lies on another's."""

    agreement: float
    sign: float = 1.0
    phase: float = 0.0
    classes: Array | None = None  # (classes, classes) a permutation


def _match(kind: str, own: tuple[Array, Array], first: tuple[Array, Array]) -> _Match:
    """From two chains' (edges, marginals)."""
    if kind == "discrete":
        order = linear_sum_assignment(own[1].T @ first[1], maximize=True)[1]
        same = np.mean(order[own[1].argmax(1)] == first[1].argmax(1))
        return _Match(float(same), classes=np.eye(len(order))[order])
    a, b = (mean_state(kind, _centres(kind, edges), marginals) for edges, marginals in (own, first))
    ranks = rankdata([a, b], axis=1) / len(a)
    if kind == "interval":
        correlation = float(np.nan_to_num(np.corrcoef(ranks)[0, 1]))
        return _Match(abs(correlation), float(np.copysign(1, correlation)))
    fits = {s: abs(np.exp(2j * np.pi * (ranks[1] - s * ranks[0])).mean()) for s in (1.0, -1.0)}
    sign = max(fits, key=lambda s: fits[s])
    phase = np.angle(np.exp(2j * np.pi * (b - sign * a)).mean()) / (2 * np.pi)
    return _Match(float(fits[sign]), sign, float(phase))


def _summary(record: Record, knob: str) -> tuple[Array, Array]:
    return np.mean(record.scales[knob], 0), record.marginals[knob] / np.float32(record.draws)


def pool(dial: Dial, records: list[Record], informed: Array) -> list[KnobPosterior]:
    """The dial's knobs. Particles that are not `informed` (N,) get the prior."""
    kinds = dial.space.axes
    first = [_summary(records[0], knob) for knob in dial.knobs]
    matches = [[(knob, _Match(1.0, classes=np.eye(dial.space.shape[0]))) for knob in dial.knobs]]
    for record in records[1:]:
        options = []
        for names in permutations(dial.knobs):
            pairs = zip(kinds, (_summary(record, name) for name in names), first, strict=True)
            found = [_match(k, (a[0], a[1][informed]), (b[0], b[1][informed])) for k, a, b in pairs]
            options.append(list(zip(names, found, strict=True)))
        matches.append(max(options, key=lambda option: sum(m.agreement for _, m in option)))
    posteriors = []
    for axis, (knob, kind, (edges, _)) in enumerate(zip(dial.knobs, kinds, first, strict=True)):
        marginals, priors, histograms = np.zeros_like(first[axis][1]), [], []
        for record, matched in zip(records, matches, strict=True):
            name, match = matched[axis]

            def onto(own: Array, others: Array, match: _Match = match, kind: str = kind) -> Array:
                if kind == "discrete" and match.classes is not None:
                    return match.classes
                return overlap(own, others, match.sign, match.phase)

            own_edges, own = _summary(record, name)
            marginals += own @ onto(own_edges, edges).astype(np.float32) / len(records)
            priors.append(np.mean(record.occupancy[name], 0) @ onto(own_edges, edges))
            draws = zip(record.occupancy[name], record.scales[name], strict=True)
            histograms += [
                cells @ onto(scale, np.linspace(0, 1, BINS + 1)) for cells, scale in draws
            ]
        prior = np.maximum(np.mean(priors, 0), 1e-12)
        marginals[~informed] = prior
        marginals /= marginals.sum(1, keepdims=True)
        agreement = min((matched[axis][1].agreement for matched in matches[1:]), default=None)
        errors = [
            r.chain_error(matched[axis][0])
            for r, matched in zip(records, matches, strict=True)
            if r.watched
        ]
        error = sum(errors) / len(records) ** 2
        posteriors.append(
            KnobPosterior(
                knob, kind, edges, marginals, prior, np.array(histograms), agreement, error
            )
        )
    return posteriors
