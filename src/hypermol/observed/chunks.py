"""The order in which a pass visits the images."""

from dataclasses import dataclass

import numpy as np

from hypermol.arrays import Array
from hypermol.observed.observations import Observations
from hypermol.parallel.team import Team

_PIXELS = 350_000  # Fourier pixels that a thread takes at once: they stay in its cache
# So many threads take that much each. More take less, down to a quarter, or what they have in hand
# would set the peak memory.
_MANY, _LEAST = 8, 1 / 4


@dataclass(frozen=True)
class Chunk:
    """Particles of one optics group, with equally many exposures, that are visited together."""

    number: int
    group: int
    rows: Array


def cut_chunks(
    data: Observations, team: Team, rows: Array, band: int, rotations: Array, bulk: int = 1
) -> list[Chunk]:
    """This process's share of the rows in chunks, with similar views next to each other.

    A chunk is a square patch of the half sphere. Its views read the same parts of a table, which
    then stay in the processor's cache. Work that holds `bulk` times the usual number of images per
    particle gets smaller chunks.
    """
    peers, pixels = team.peers, data.lattice.count(band)
    rows = rows[rows % peers.size == peers.rank]
    counts = data.exposures.counts
    most = int(counts[rows].max(initial=1))
    room = round(_PIXELS * np.clip(_MANY / team.threads, _LEAST, 1))
    size = max(int(np.clip(room // pixels, 32, 640)) // (bulk * most), 1)
    x, y, z = rotations[rows, 2].astype(np.float32).T
    strip = np.floor(np.arccos(np.abs(z).clip(max=1)) * np.sqrt(len(rows) / (2 * np.pi * size)))
    place = 8 * strip + np.arctan2(np.where(z < 0, -y, y), np.where(z < 0, -x, x))
    groups, pieces = data.particles.group, []
    kinds = groups[rows].astype(int) * most + counts[rows] - 1
    order = np.argsort(kinds * 1e5 + place)
    for members in np.split(rows[order], np.flatnonzero(np.diff(kinds[order])) + 1):
        each = int(np.clip(len(members) // 32, 2, max(team.threads, 2)))
        each = each if most == 1 else 1  # a tilt series has many chunks as it is
        pieces += np.array_split(members, each * max(-(-len(members) // (each * size)), 1))
    pieces = [piece for piece in pieces if len(piece)]
    cached = [data.exposures.image[data.exposures.of(piece).ravel()] for piece in pieces]
    data.cache.expect(cached, pixels, 2 * team.threads)
    return [
        Chunk(number * peers.size + peers.rank, int(groups[piece[0]]), piece)
        for number, piece in enumerate(pieces)
    ]
