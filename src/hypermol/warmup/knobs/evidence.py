"""What the images of a sweep have said of some states."""

import numpy as np

from hypermol.arrays import Array
from hypermol.blocks.protocol import Sweep
from hypermol.posterior.likelihood import Evidence


def evidence_on(sweep: Sweep, names: list[str], rows: Array) -> Evidence:
    """The evidence that a sweep kept on some like states, from particles among the rows."""
    kept = sweep.notes["evidence"]
    chosen = np.isin(kept, sweep.variables.members(rows))
    chosen = chosen if chosen.any() else np.isin(kept, rows)
    return Evidence.joined([sweep.evidence(name).take(chosen) for name in names])
