"""The coordinates of a look: the directions in it that are each one way of varying.

A domain that switches, swings or is lost makes the particles fall into two groups along one
direction, or lie flat. A sum of two such is nearer to Gaussian than either, which parts them.
"""

import logging
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from typing import NamedTuple, Self

import numpy as np
from scipy.ndimage import gaussian_filter
from scipy.special import expit

from hypermol.arrays import Array
from hypermol.posterior.densities import mix
from hypermol.warmup.starts.look import Look

log = logging.getLogger(__name__)

# Deviations between two groups that are taken as separate, with and without a dip between them.
# The halves of a flat spread have 3.5 and no dip; a rare group has no dip, however far off.
_APART, _DIP = (3.0, 4.5), 0.6
_END = 0.3  # share of the particles at either end of a continuum
_STATIONS = (0.25, 0.5, 0.75)  # on the way from one end to the other
_SAME = 0.9  # correlation of two coordinates that are one
_SHAPED = 0.015  # nats a particle by which two Gaussians fit better than one; a flat one has 0.05
_SAMPLE = 6000  # particles that say which directions are far from Gaussian
TAKEN = 0.5  # share of a coordinate that other knobs explain, above which it is theirs
_SLICES = 8  # of a coordinate, within which the others' spread is measured
_ADDED = 0.85  # share of a change that has one sign. Mixtures of motions reach 0.75
_SKEWED = 0.5
_DEPENDS = 0.05  # mean square change of another direction's variance from slice to slice


@dataclass(frozen=True, eq=False)
class Coordinate:
    """One way in which the particles differ."""

    values: Array  # (n,) about 0 at one end, and 1 at the other
    ends: Array  # (2, m, m, m) the maps there
    between: list[tuple[float, Array]]  # values on the way, if any, with their maps
    axis: Array  # (Q,) of length 1: the modes' weights change along it
    shaped: bool  # whether the values are far from Gaussian
    apart: bool  # and whether they fall into two separate groups

    @property
    def change(self) -> Array:
        return self.ends[1] - self.ends[0]

    def reversed(self) -> Self:
        between = [(1 - value, density) for value, density in self.between]
        return replace(self, values=1 - self.values, ends=self.ends[::-1], between=between)


class _Line(NamedTuple):
    """A direction among white values."""

    way: Array  # (Q,) of length 1
    gain: float = 0.0  # of two Gaussians over one
    cut: float | None = None  # the place between those, if they are apart


def _two_groups(white: Array, start: Array) -> _Line:
    """Fit two Gaussians of one covariance to white points (n, Q), from a guess (n,) at one."""
    members = start + 1e-6 * white[:, 0] ** 2
    for _ in range(30):
        share, way = members.mean().clip(0.002, 0.998), members @ white
        line = white @ (way := way / np.linalg.norm(way))
        ends = [np.average(line, weights=side.clip(1e-9)) for side in (1 - members, members)]
        squares = np.square(line - np.c_[ends])
        variance = max(np.mean(squares[0] + members * (squares[1] - squares[0])), 1e-4)
        scores = np.log(np.c_[[1 - share, share]]) - squares / (2 * variance)
        members = expit(scores[1] - scores[0])
    gain = float(np.logaddexp(*scores).mean() - np.log(variance) / 2 + 0.5)
    cut = float(np.mean(ends))
    gap = ends[1] - ends[0]
    near = [np.count_nonzero(abs(line - place) < gap / 5) for place in (cut, *ends)]
    least = _APART[0 if near[0] < _DIP * min(near[1:]) else 1]
    apart = gap > least * np.sqrt(variance) and line.min() < cut < line.max()
    return _Line(way, gain, cut if apart else None)


def _orthonormal(matrix: Array) -> Array:
    left, _, right = np.linalg.svd(matrix)
    return left @ right


def _independent(white: Array, rng: np.random.Generator) -> Array:
    """(Q, Q) columns along which white points are independent (Hyvärinen's FastICA)."""
    ways = _orthonormal(rng.standard_normal((white.shape[1],) * 2))
    for _ in range(60):
        bent = np.tanh(white @ ways)
        ways = _orthonormal(white.T @ bent / len(white) - ways * (1 - bent**2).mean(0))
    return ways


def _localised(modes: Array) -> Array:
    """(M, M) rows that combine modes (M, V) to be as concentrated as can be (quartimax)."""
    turn, modes = np.eye(len(modes)), modes / np.abs(modes).max()
    for _ in range(60):
        turned = turn @ modes
        turn = _orthonormal((np.square(turned) * turned) @ modes.T)
    return turn


def _one_signed(modes: Array) -> list[Array]:
    """The combination (M,) of modes (M, V) that only adds density, if there is one.

    A motion keeps the mass, so that is a part that comes and goes, however faint among bends.
    """
    unmix, change = np.linalg.pinv(modes @ modes.T) @ modes, np.ones(modes.shape[1])
    for _ in range(20):  # each makes the change more skewed
        way = unmix @ np.square(change.clip(0))
        change = (way := way / (np.linalg.norm(way) + 1e-30)) @ modes
    return [way] * bool(np.square(change.clip(0)).sum() > _ADDED * np.square(change).sum())


def whitened(look: Look) -> tuple[Array, Array]:
    """The values (n, Q) with mean 0 and covariance 1, and the matrix that takes them back."""
    sample = look.values[look.training]
    sizes, axes = np.linalg.eigh(np.atleast_2d(np.cov(sample.T)))
    root = axes * np.sqrt(sizes.clip(1e-12))
    return (look.values - sample.mean(0)) @ np.linalg.inv(root).T, root.T


def known_share(values: Array, others: Array) -> float:
    """How much of the variance of values (n,) is a smooth function of others (n, K).

    A turn is curved, so its linear model has the powers of its angle as coordinates too.
    """
    others = (others - others.mean(0)) / (others.std(0) + 1e-12)
    pairs = (others[:, :, None] * others[:, None])[:, *np.triu_indices(others.shape[1])]
    terms = np.c_[np.ones(len(values)), others, pairs, others**3, others**4]
    left = (values - terms @ np.linalg.lstsq(terms, values)[0]).var()
    return float(1 - left / (values.var() + 1e-30) / max(1 - terms.shape[1] / len(values), 0.1))


def overlap(first: Coordinate, second: Coordinate) -> float:
    """The cosine between the places that two coordinates change."""
    a, b = (gaussian_filter(np.square(c.change), 1.0).ravel() for c in (first, second))
    return float(a @ b / (np.linalg.norm(a) * np.linalg.norm(b) + 1e-30))


def _dependent(white: Array, way: Array) -> Array:
    """Orthonormal columns (Q, q): a direction, all that depend on it, and all that on those.

    Their spread changes along it (Cook's sliced average variance estimation).
    """
    found, done, size = way[:, None], 0, white.shape[1]
    chance = 2 * size * _SLICES / len(white)
    while done < found.shape[1] < size:
        slices = np.array_split(white[np.argsort(white @ found[:, done])], _SLICES)
        others = np.eye(size) - found @ found.T
        gaps = others @ np.array([np.eye(size) - np.cov(piece.T) for piece in slices]) @ others
        sizes, ways = np.linalg.eigh((gaps @ gaps).mean(0))
        found, done = np.c_[found, ways[:, sizes > _DEPENDS + chance][:, ::-1]], done + 1
    return found


def _is_shaped(line: _Line, white: Array) -> bool:
    """A line that is only skewed is no sign: weak modes are, as views differ in what they show."""
    even = abs(np.mean((white @ line.way) ** 3)) < _SKEWED
    return line.gain > _SHAPED and (line.cut is not None or even)


def _foremost(line: _Line, white: Array, energy: Array) -> _Line:
    """Of all that depend on a line, the one that changes the map most.

    The powers of a wide swing's angle add up to a step, which would pass for two groups. The line
    stays if that other is Gaussian and does not explain it: a bend of a domain that switches.
    """
    ways = _dependent(white, line.way)
    way = ways @ np.linalg.eigh(ways.T @ energy @ ways)[1][:, -1]
    places, along = white @ way[:, None], white @ line.way
    own = _two_groups(places, places[:, 0] > 0 if line.cut is None else along > line.cut)
    own = own._replace(way=way * own.way)
    return own if own.gain > _SHAPED or known_share(along, places) > TAKEN else line


def _distinct(lines: Iterable[_Line]) -> list[_Line]:
    kept: list[_Line] = []
    for line in lines:
        if all(abs(line.way @ other.way) < _SAME for other in kept):
            kept.append(line)
    return kept


def _lines(look: Look, white: Array, back: Array, rng: np.random.Generator) -> Iterator[_Line]:
    """Those far from Gaussian, the largest first. Then a loss, the largest, and the most local."""
    sample, changes = white[look.training][:_SAMPLE], back @ look.modes[:, look.modes.any(0)]
    starts, energy = (sample @ _independent(sample, rng)).T, changes @ changes.T
    starts = starts * np.sign((starts**3).sum(1, keepdims=True))
    tried = (_two_groups(sample, start > cut) for start in starts for cut in (0, 1.5))
    shaped = sorted(
        (line for line in tried if _is_shaped(line, sample)), key=lambda each: -each.gain
    )
    foremost = _distinct(_foremost(line, sample, energy) for line in _distinct(shaped))
    yield from sorted(
        foremost, key=lambda line: (line.gain <= _SHAPED, -line.way @ energy @ line.way)
    )
    sizes, rest = np.linalg.eigh(sum((np.outer(line.way, line.way) for line in shaped), 0 * back))
    if (rest := rest[:, sizes < 0.5]).size:
        modes = rest.T @ changes
        yield from (_Line(rest @ way) for way in _one_signed(modes))
        yield _Line(rest @ np.linalg.eigh(modes @ modes.T)[1][:, -1])
        turn = _localised(modes)
        yield from (_Line(rest @ way) for way in turn[np.argsort(-np.square(turn @ modes).sum(1))])


def _coordinate(look: Look, places: Array, line: _Line) -> Coordinate:
    """From the particles' places (n,) on a line."""
    cut = line.cut
    low, high = np.quantile(places[look.training], [_END, 1 - _END]) if cut is None else (cut, cut)
    groups = [look.training & side for side in (places <= low, places >= high)]
    first, second = (places[group].mean() for group in groups)
    values, middle = (places - first) / (second - first), look.values[look.training].mean(0)
    on_the_way = (look.training & (abs(values - at) < _STATIONS[0] / 2) for at in _STATIONS)
    groups += [group for group in on_the_way if cut is None and group.any()]
    means = np.array([look.values[group].mean(0) - middle for group in groups])
    maps, axis = look.mean + mix(means, look.modes), means[1] - means[0]
    between = [(values[g].mean(), density) for g, density in zip(groups, maps, strict=True)][2:]
    shaped, apart = line.gain > _SHAPED, cut is not None
    return Coordinate(values, maps[:2], between, axis / np.linalg.norm(axis), shaped, apart)


def coordinates(look: Look, rng: np.random.Generator) -> list[Coordinate]:
    """All that differ from each other. Those that are far from Gaussian come first."""
    if not len(look.modes) or look.training.sum() <= 2 * len(look.modes):
        return []
    white, back = whitened(look)
    lines = _distinct(_lines(look, white, back, rng))
    log.debug("lines gain %s", [(round(line.gain, 3), line.cut is not None) for line in lines])
    return [_coordinate(look, white @ line.way, line) for line in lines]


def family(look: Look, coordinate: Coordinate) -> Array:
    """Orthonormal axes (Q, q) of all directions that depend on a coordinate, itself included."""
    white, back = whitened(look)
    way = (coordinate.values - coordinate.values.mean()) @ white
    ways = _dependent(white[look.training][:_SAMPLE], way / np.linalg.norm(way))
    return np.linalg.qr(back.T @ ways)[0]
