"""The particles inside an outline that was drawn over two knobs."""

from collections.abc import Sequence

import numpy as np

from hypermol.arrays import Array
from hypermol.errors import InputError
from hypermol.model.spelling import composed
from hypermol.runs.render import find_knob
from hypermol.runs.run import Run


def knob_values(run: Run, name: str) -> Array:
    """Each particle's posterior mean (N,) of a knob, or its class if the knob is discrete."""
    knob = find_knob(run.mean_volume, name)
    return (run.classes(knob) if knob.kind == "discrete" else run.states[name]).to_numpy(float)


def within_lasso(run: Run, rows: Array, lasso: str | None) -> Array:
    """Those of `rows` that lie in a polygon written as 'KNOB KNOB X,Y X,Y X,Y …', if any is."""
    if lasso is None:
        return rows
    words = lasso.split()
    try:
        corners = [(float(x), float(y)) for x, y in (word.split(",") for word in words[2:])]
    except ValueError:
        corners = []
    if len(corners) < 3 or not np.isfinite(corners).all():
        raise InputError(
            "--lasso takes two knobs and at least three corners, as in "
            "--lasso 'left right 0,0 0.5,0 0.5,0.5'"
        )
    x, y = (knob_values(run, composed(name))[rows] for name in words[:2])
    return rows[_inside(x, y, corners)]


def _inside(x: Array, y: Array, corners: Sequence[tuple[float, float]]) -> Array:
    """Whether the outline winds about each point. A hand that overshoots leaves no hole."""
    turns = np.zeros(len(x), int)
    for (x0, y0), (x1, y1) in zip(corners, [*corners[1:], corners[0]], strict=True):
        side = (x1 - x0) * (y - y0) - (y1 - y0) * (x - x0)
        turns += (y0 <= y) & (y < y1) & (side > 0)
        turns -= (y1 <= y) & (y < y0) & (side < 0)
    return turns != 0
