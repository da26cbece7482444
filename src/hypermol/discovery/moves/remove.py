"""Do without a domain that no longer earns its place: another part has taken its work."""

from collections.abc import Iterator
from functools import partial

import numpy as np

from hypermol.discovery.clues import Clues
from hypermol.discovery.moves.protocol import Proposal
from hypermol.discovery.places import CORE, dissolved

_SLIGHT = 4  # times the least gain of practical size: a knob that gains more is not put to the test
_BESIDE_A_FLOW = 1.0  # nats: a hinge that gains less may have been a bend, which the flow now has


def remove(clues: Clues) -> Iterator[Proposal]:
    model, layout = clues.fit.model, clues.problem.layout
    needed = {CORE, *(name for c in model.components for name in (c.parent, c.follows))}
    needed.add(clues.latest)  # nothing has come since, and chance alone would undo it
    for spec in (spec for spec in layout.bodies if spec.name not in needed):
        # Density that changes with a hinge may have been a bend too. It has no knob to judge by.
        follows = spec.component.follows and not spec.component.parent
        bent = (spec.component.ways or follows) and model.named(CORE).motion
        least = max(_SLIGHT * clues.trials.floor, _BESIDE_A_FLOW * bool(bent))
        if (follows and bent) or clues.gains.get(spec.name, np.inf) < least:
            start = partial(dissolved, clues.problem, clues.fit, [spec.name], clues.look.grid)
            key = f"without {spec.name}" + f" at band {clues.fit.variables.band}" * bool(bent)
            yield Proposal(key, spec.name, "It was not needed.", 0.0, start)
