"""The likeliest paths between neighbouring basins, and the free energy along them."""

from collections.abc import Callable
from dataclasses import replace
from functools import lru_cache

import numpy as np
from scipy.sparse.csgraph import dijkstra, minimum_spanning_tree
from scipy.special import erf

from hypermol.analysis.states.chart import Chart
from hypermol.analysis.states.modes import Landscape, nearest
from hypermol.arrays import Array
from hypermol.runs.render import render
from hypermol.runs.result import BasinPath
from hypermol.runs.tables import density_knobs, moving_knobs
from hypermol.runs.volume import HyperVolume

_STATIONS = 13  # of which every third is rendered
_FEWEST = 3.0  # particles within the kernel: with none seen, there may be so many (95 %)
_ENOUGH, _NARROWEST = 300, 0.08  # particles in the kernel at every basin; its width in the chart
_MOST_PATHS = 120  # all pairs of 16 basins. Of more, the easiest, and enough to connect all
_NOTCHES = 50  # of a domain's knob: a degree or two, which a coarse map does not show


def _routes(view: Landscape, owners: Array, centres: Array) -> dict[tuple[int, int], Array]:
    """By pair of basins that touch, the points (m, d) of the way with the least ∫ ds / density."""
    a, b = view.pairs.T
    starts = [
        np.flatnonzero(owners == basin)[nearest(centre[None], view.landmarks[owners == basin])[0]]
        for basin, centre in enumerate(centres)
    ]
    costs = np.zeros((len(owners),) * 2)
    lengths = np.linalg.norm(view.landmarks[a] - view.landmarks[b], axis=1)
    costs[a, b] = lengths / np.maximum(view.levels, _FEWEST) + 1e-6
    totals, before = dijkstra(costs, directed=False, indices=starts, return_predecessors=True)
    touching = np.zeros((len(centres),) * 2, bool)
    touching[owners[a], owners[b]] = True
    between = np.triu(touching | touching.T, 1) * totals[:, starts]
    easy = between <= np.sort(between[between > 0])[:_MOST_PATHS][-1]
    routes = {}
    for first, last in np.argwhere(between * easy + minimum_spanning_tree(between).toarray()):
        visited = [starts[first]]
        while visited[-1] != starts[last]:
            visited.append(before[last, visited[-1]])
        inner = view.landmarks[visited[1:-1]]
        routes[int(first), int(last)] = np.vstack([centres[first], inner, centres[last]])
    return routes


def _stations(route: Array) -> Array:
    """Equal steps along a route. Its corners, which are the landmarks' accidents, are rounded."""
    along = np.r_[0, np.linalg.norm(np.diff(route, axis=0), axis=1).cumsum()]
    steps = np.linspace(0, along[-1], _STATIONS)
    points = np.column_stack([np.interp(steps, along, column) for column in route.T])
    points[1:-1] = (points[:-2] + 2 * points[1:-1] + points[2:]) / 4
    return points


def _profile(view: Landscape, points: Array, top: float) -> tuple[Array, Array]:
    """The free energy (m,) at stations (m, d), above a density `top`; and if particles are there.

    A kernel would reach from an empty gap into the basins beside it. So each station counts only
    the particles in its own slice across the path, and the kernel is left to act sideways.
    """
    steps = np.gradient(points, axis=0)
    lengths = np.linalg.norm(steps, axis=1).clip(1e-6)
    along = view.points @ steps.T - np.vecdot(points, steps)
    counts = np.sum(view.weights(points) * (np.abs(along) <= lengths**2 / 2).T, 1)
    energy = -np.log(np.maximum(counts, _FEWEST) / erf(lengths / (np.sqrt(8) * view.width)))
    # A basin has one height, whichever way a path leaves it.
    ends = np.log(top / np.maximum(view.density(points[[0, -1]]), _FEWEST))
    first, last = ends - energy[[0, -1]]
    return energy + np.linspace(first, last, len(points)), counts >= _FEWEST


def _renderer(volume: HyperVolume) -> Callable[..., Array]:
    """The map at all knobs' values. Most domains stand still along a path, and are placed once."""
    names = [knob.name for knob in volume.knobs]

    @lru_cache(64)
    def whole(*values: float) -> Array:
        return render(volume, dict(zip(names, values, strict=True)))

    @lru_cache(512)
    def alone(name: str, *state: tuple[str, float]) -> Array:
        return render(volume, dict(state), parts=[name])

    def by_part(*values: float) -> Array:
        state = {k: round(x * _NOTCHES) / _NOTCHES for k, x in zip(names, values, strict=True)}
        knobs = {p.name: density_knobs(p) + moving_knobs(volume, p) for p in volume.parts}
        return np.sum([alone(n, *((k, state[k]) for k in its)) for n, its in knobs.items()], 0)

    return by_part if any(part.parent for part in volume.parts) else whole


def likeliest_paths(
    volume: HyperVolume, chart: Chart, view: Landscape, owners: Array, centres: Array
) -> list[BasinPath]:
    """Paths that connect all basins: those at `centres` (B, d), which own the landmarks (M,)."""
    if len(centres) < 2:
        return []
    map_at = _renderer(volume)
    norm = np.linalg.norm(map_at(*chart.state(centres[0]).values())) or 1.0
    routes = _routes(view, owners, centres)
    while view.width > _NARROWEST:  # a wide kernel fills in the barriers
        narrower = replace(view, width=view.width / 2**0.5)
        if narrower.density(centres).min() < _ENOUGH:
            break
        view = narrower
    top, paths = max(view.density(centres[:1])[0], _FEWEST), []
    for (first, last), route in routes.items():
        points = chart.on_rings(_stations(route))
        states = [chart.state(point) for point in points]
        maps = np.array([map_at(*state.values()).ravel() for state in states[::3]])
        steps = np.linalg.norm(np.diff(maps, axis=0), axis=1).astype(float) / norm
        steps = np.repeat(steps / 3, 3)
        energy, populated = _profile(view, points, top)
        paths.append(
            BasinPath(
                basins=[first + 1, last + 1],
                states={name: [state[name] for state in states] for name in states[0]},
                distance=np.r_[0, steps.cumsum()].round(5).tolist(),
                free_energy_kt=energy.round(3).tolist(),
                populated=populated.tolist(),
            )
        )
    return paths
