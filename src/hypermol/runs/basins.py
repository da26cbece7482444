"""A run's basins as they are stored: their columns, and the way from any one to any other."""

from collections.abc import Collection
from itertools import pairwise

import numpy as np
from scipy.sparse.csgraph import dijkstra

from hypermol.runs.result import BasinPath, Summary

POOLED = "pooled_basin"  # `basin_columns` of this name are those of the pooled basins


def basin_columns(knobs: Collection[str], name: str = "basin") -> tuple[str, str]:
    """The names in states.csv of the likeliest basin and its probability. Knobs keep their own."""
    while name in knobs or f"{name}_probability" in knobs:
        name += "_"
    return name, f"{name}_probability"


def path_between(summary: Summary, first: int, last: int) -> BasinPath:
    """The likeliest path between two different basins, joined from those between neighbours.

    It has the least ∫ exp(free energy) over its length: the most diffusive flux goes along it.
    """
    costs, legs = np.zeros((len(summary["basins"]) + 1,) * 2), {}
    for path in summary["paths"]:
        a, b = path["basins"]
        legs[a, b], legs[b, a] = path, _reversed(path)
        costs[a, b] = np.trapezoid(np.exp(path["free_energy_kt"]), path["distance"]) + 1e-6
    before = dijkstra(costs, directed=False, indices=last, return_predecessors=True)[1]
    visited = [first]
    while visited[-1] != last:
        visited.append(int(before[visited[-1]]))
    whole, *rest = (legs[pair] for pair in pairwise(visited))
    for leg in rest:
        whole = BasinPath(
            basins=visited,
            states={
                knob: values + leg["states"][knob][1:] for knob, values in whole["states"].items()
            },
            distance=whole["distance"] + [whole["distance"][-1] + d for d in leg["distance"][1:]],
            free_energy_kt=whole["free_energy_kt"] + leg["free_energy_kt"][1:],
            populated=whole["populated"] + leg["populated"][1:],
        )
    return whole


def _reversed(path: BasinPath) -> BasinPath:
    return BasinPath(
        basins=path["basins"][::-1],
        states={knob: values[::-1] for knob, values in path["states"].items()},
        distance=[path["distance"][-1] - d for d in path["distance"][::-1]],
        free_energy_kt=path["free_energy_kt"][::-1],
        populated=path["populated"][::-1],
    )
