"""One posterior per knob from all chains, on the scale of arc length.

Each chain finds its own direction, phase and order of classes, and its own warp. The warp goes with
the change to arc length; the rest is matched to the first chain's before anything is averaged.
"""

from dataclasses import dataclass
from itertools import permutations

import numpy as np
from scipy.optimize import linear_sum_assignment

from hypermol.arrays import Array
from hypermol.posterior.states.protocol import KnobAxis
from hypermol.sampling.record import Record
from hypermol.spill import MEMORY, Rows, Shelf, row_blocks

BINS = 20
_PIECES = 16  # that a cell is cut into, to be shared among other cells
_SAMPLE = 50_000  # particles that chains are matched on


@dataclass(frozen=True)
class KnobPosterior:
    """A knob in the cells of the first chain."""

    name: str
    kind: str
    edges: Array  # (cells + 1,) from 0 to 1
    marginals: Rows  # (N, cells) each particle's posterior
    prior: Array  # (cells,) the mean occupancy
    histograms: Array  # (draws, BINS or classes) the occupancy in every draw of every chain
    agreement: float | None  # the least correlation of another chain's means with the first's
    chain_error: float = 0.0  # a mean state's Monte Carlo variance, over its posterior variance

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

    def onto(self, kind: str, edges: Array, others: Array) -> Array:
        """The share of each of this chain's cells that lands in each of some others."""
        if kind == "discrete" and self.classes is not None:
            return self.classes
        return overlap(edges, others, self.sign, self.phase)


def _match(kind: str, later: tuple[Array, Array], first: tuple[Array, Array]) -> _Match:
    """From two chains' (edges, marginals)."""
    if kind == "discrete":
        order = linear_sum_assignment(later[1].T @ first[1], maximize=True)[1]
        same = np.mean(order[later[1].argmax(1)] == first[1].argmax(1))
        return _Match(float(same), classes=np.eye(len(order))[order])
    a, b = (
        mean_state(kind, _centres(kind, edges), marginals) for edges, marginals in (later, first)
    )
    from scipy.stats import rankdata  # slow to load, and one chain has no need of it

    ranks = rankdata([a, b], axis=1) / len(a)
    if kind == "interval":
        correlation = float(np.nan_to_num(np.corrcoef(ranks)[0, 1]))
        return _Match(abs(correlation), float(np.copysign(1, correlation)))
    fits = {s: abs(np.exp(2j * np.pi * (ranks[1] - s * ranks[0])).mean()) for s in (1.0, -1.0)}
    sign = max(fits, key=lambda s: fits[s])
    phase = np.angle(np.exp(2j * np.pi * (b - sign * a)).mean()) / (2 * np.pi)
    return _Match(float(fits[sign]), sign, float(phase))


def _edges(record: Record, knob: str) -> Array:
    return np.mean(record.scales[knob], 0)


def _matches(
    knobs: list[KnobAxis], records: list[Record], rows: Array
) -> list[list[tuple[str, _Match]]]:
    """By chain, and by knob of the first chain: which of its own knobs that is, and how it lies."""

    def seen(record: Record, knob: str) -> tuple[Array, Array]:
        return _edges(record, knob), record.marginals[knob][rows] / np.float32(record.draws)

    matches = [[(knob.name, _Match(1.0, classes=np.eye(knob.cells))) for knob in knobs]]
    for record in records[1:]:
        options = [
            [
                (name, _match(knob.kind, seen(record, name), seen(records[0], knob.name)))
                for name, knob in zip(names, knobs, strict=True)
            ]
            for names in permutations(knobs[0].peers)
        ]
        matches.append(max(options, key=lambda option: sum(m.agreement for _, m in option)))
    return matches


def _mixed(terms: list[tuple[Rows, Array]], prior: Array, informed: Array, shelf: Shelf) -> Rows:
    """The normalised sum of marginals (N, cells), each times its matrix; or else the prior."""
    pooled = shelf.zeros((len(informed), len(prior)))
    for block in row_blocks(pooled):
        shares = np.sum([term[block] @ matrix.astype(np.float32) for term, matrix in terms], 0)
        shares[~informed[block]] = prior
        pooled[block] = shares / shares.sum(1, keepdims=True)
    return pooled


def pool(
    knobs: list[KnobAxis], records: list[Record], informed: Array, shelf: Shelf = MEMORY
) -> list[KnobPosterior]:
    """Knobs that are each other's peers. Particles that are not `informed` (N,) get the prior."""
    rows = np.flatnonzero(informed)
    matches, posteriors = _matches(knobs, records, rows[:: len(rows) // _SAMPLE + 1]), []
    for unmatched, *matched in zip(knobs, *matches, strict=True):
        knob, kind = unmatched.name, unmatched.kind
        edges, terms, priors, histograms, error = _edges(records[0], knob), [], [], [], 0.0
        for record, (name, match) in zip(records, matched, strict=True):
            matrix = match.onto(kind, _edges(record, name), edges)
            terms.append((record.marginals[name], matrix / record.draws))
            priors.append(np.mean(record.occupancy[name], 0) @ matrix)
            histograms += [
                cells @ match.onto(kind, scale, np.linspace(0, 1, BINS + 1))
                for cells, scale in zip(record.occupancy[name], record.scales[name], strict=True)
            ]
            error += record.chain_error(name) / len(records) ** 2 if record.watched else 0
        prior = np.maximum(np.mean(priors, 0), 1e-12)
        marginals = _mixed(terms, prior, informed, shelf)
        agreement = min((match.agreement for _, match in matched[1:]), default=None)
        posteriors.append(
            KnobPosterior(
                knob, kind, edges, marginals, prior, np.array(histograms), agreement, error
            )
        )
    return posteriors
