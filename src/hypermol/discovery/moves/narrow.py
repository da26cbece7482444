"""One way fewer for a hinge that hardly turns in it any more: another part has taken its work."""

from collections.abc import Iterator
from functools import partial

from hypermol.discovery.clues import Clues
from hypermol.discovery.moves.hinge import turns_wide
from hypermol.discovery.moves.protocol import Proposal
from hypermol.discovery.places import body_of
from hypermol.posterior.fit import Fit
from hypermol.warmup.knobs.hinges import drop_way
from hypermol.warmup.remodel import amended


def _start(clues: Clues, name: str, ways: int) -> Fit:
    fit = amended(clues.problem, clues.fit, name, knobs=ways if ways > 1 else None)
    drop_way(fit.variables, body_of(clues.trials.of(fit), name))
    return fit


def narrow(clues: Clues) -> Iterator[Proposal]:
    components = clues.fit.model.components
    leaders = {other.follows for other in components}
    for name, ways in ((c.name, c.ways - 1) for c in components if c.ways > 1):
        if name not in leaders and not turns_wide(clues, name, clues.fit):
            key = f"{name} down to {ways} at band {clues.fit.variables.band}"
            words = "It needs one way fewer."
            yield Proposal(key, name, words, 0.0, partial(_start, clues, name, ways))
