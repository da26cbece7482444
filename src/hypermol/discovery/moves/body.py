"""A rigid body that roams: at any one place, its density is absent from most particles."""

from collections.abc import Iterator

from hypermol.discovery.moves.protocol import Clues, Proposal
from hypermol.discovery.moves.region import opened
from hypermol.discovery.places import new_name
from hypermol.posterior.fit import Fit
from hypermol.warmup.starts.directions import family
from hypermol.warmup.starts.free_bodies import is_skewed, start_free_body


def body(clues: Clues) -> Iterator[Proposal]:
    coordinate, name = clues.coordinates[0], new_name(clues.fit.model, "body")
    if not coordinate.shaped or (coordinate.apart and clues.is_rigid(coordinate)):
        return
    look = clues.look.along(axes := family(clues.look, coordinate))

    def start() -> Fit:
        fit, sweep, index = opened(clues, look, name, motion="free")
        start_free_body(sweep, index)
        return fit

    if not clues.state(coordinate).enough and is_skewed(
        look.values, look.modes[:, look.modes.any(0)]
    ):
        stake = clues.stake(axes)
        words = "It moves freely, as one rigid piece."
        yield Proposal(
            f"{name} at band {clues.fit.variables.band}", name, words, stake, start, owed=stake
        )
