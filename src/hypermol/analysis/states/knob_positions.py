"""Which position each cell of a knob belongs to, such as shut or open. Tied copies share theirs."""

from collections.abc import Collection, Iterator

import numpy as np

from hypermol.analysis.motions.anatomy import knobs_of, presence_knob, tied_to
from hypermol.analysis.states.positions import find_spread
from hypermol.arrays import Array
from hypermol.observed.repeats import one_of_each
from hypermol.runs.draws import StateDraws
from hypermol.runs.volume import HyperVolume, StoredPart

_SAMPLE = 20_000  # particles, of all copies together
_SEAMS = 16  # places where a circle may be cut open


def _tied_knobs(volume: HyperVolume) -> Iterator[list[tuple[StoredPart, str]]]:
    """Each knob with its part, together with the same of the part's copies."""
    for part in volume.parts:
        if (copies := tied_to(volume, part))[0] is part:
            for names in zip(*(knobs_of(volume, copy) for copy in copies), strict=True):
                yield list(zip(copies, names, strict=True))


def _labels(values: Array, places: Array, kind: str) -> Array:
    """The positions, fullest first, of some places on a knob, given one or two draws (T, n)."""
    if kind == "circle":
        seam = (np.histogram(values, _SEAMS, (0, 1))[0].argmin() + 0.5) / _SEAMS
        values, places = (values - seam) % 1, (places - seam) % 1
    if kind == "discrete":
        borders = np.arange(places.max()) + 0.5
    else:
        borders = find_spread(values[-1], values[0] if len(values) > 1 else None).borders
    counts = np.bincount(np.digitize(values.ravel(), borders), minlength=len(borders) + 1)
    return np.argsort(np.argsort(-counts, kind="stable"))[np.digitize(places, borders)]


def knob_positions(
    volume: HyperVolume, draws: StateDraws, rows: Array, supported: Collection[str]
) -> dict[str, Array]:
    """By knob, each cell's position (cells,), from 0 for the fullest among some rows.

    Classes are positions. A continuum has only position 0, and so has a knob that is not supported.
    """
    rng, columns = np.random.default_rng(0), {k.name: i for i, k in enumerate(volume.knobs)}
    rows = rng.permutation(one_of_each(rows, draws.image))[:_SAMPLE]
    cells = draws.cells[:: max(len(draws.cells) - 1, 1), rows]
    values = draws.values(volume.knobs, cells, rng.random(cells.shape, np.float32))
    tables = {
        name: np.zeros(len(draws.edges[column]) - 1, draws.cells.dtype)
        for name, column in columns.items()
    }
    for tied in _tied_knobs(volume):
        samples, places, kind = [], [], volume.knobs[columns[tied[0][1]]].kind
        for part, name in tied:
            there, edges = np.ones(len(rows), bool), draws.edges[columns[name]]
            if (presence := presence_knob(part)) is not None and presence != name:
                there &= cells[..., columns[presence]].all(0)
            samples.append(values[:, there, columns[name]][:, : _SAMPLE // len(tied)])
            middles = (edges[1:] + edges[:-1]) / 2
            places.append(np.arange(len(middles)) if kind == "discrete" else middles)
        if (sample := np.hstack(samples)).size and any(name in supported for _, name in tied):
            for (_, name), labels in zip(
                tied, _labels(sample, np.array(places), kind), strict=True
            ):
                tables[name][:] = labels
    return tables
