"""The particles that the page's landscape is drawn from."""

import numpy as np

from hypermol.analysis.export.lasso import knob_values
from hypermol.arrays import Array
from hypermol.runs.run import Run

_MOST_PARTICLES = 20_000
_MOST_VALUES = 400_000  # 1 MB of the page; symmetry copies can make hundreds of knobs


def particle_sample(run: Run) -> Array:
    """Rows (2 K + 2, n) of all particles, or of a fair sample if they are many.

    They are each knob's mean or class, each knob's draw, the basin that `hypermol select` puts
    the particle in (0 for none), and 1 for a particle that is not junk.
    """
    states, names = run.states, [knob.name for knob in run.knobs]
    count = min(len(states), _MOST_PARTICLES, _MOST_VALUES // (2 * len(names)))
    rows = np.random.default_rng(0).choice(len(states), count, replace=False)
    good = (states["junk_probability"] < 0.5) & ~states["set_aside"].astype(bool)
    columns = [knob_values(run, name) for name in names]
    columns += [states[f"{name}_draw"].to_numpy() for name in names]
    basins = np.zeros(len(states))
    for number in range(1, len(run.summary.get("basins", [])) + 1):
        basins[run.basin_rows(number)] = number
    return np.array([column[rows] for column in (*columns, basins, good.to_numpy())], np.float32)
