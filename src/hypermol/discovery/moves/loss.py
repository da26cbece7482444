"""A domain that comes and goes: the difference between a coordinate's two ends has one sign."""

from collections.abc import Iterator

from hypermol.discovery.clues import Clues
from hypermol.discovery.hanging import hung, parted
from hypermol.discovery.moves.protocol import Proposal
from hypermol.discovery.places import carve, new_name
from hypermol.posterior.fit import Fit
from hypermol.warmup.starts.installing import give_presence

_ONE_SIGN = 0.8  # share of the difference; a motion has a half


def loss(clues: Clues) -> Iterator[Proposal]:
    coordinate, name = clues.coordinates[0], new_name(clues.fit.model, "domain")
    found = clues.loss(coordinate)

    def start() -> Fit:
        fit, body = hung(clues, name, found.density, state="discrete", classes=2)
        give_presence(clues.trials.of(fit), fit.variables, body, found, clues.look.rows)
        carve(clues.trials.of(fit), fit, name, clues.look.grid)
        return parted(clues, fit)

    if found.explained > _ONE_SIGN:
        key, stake = f"loss {clues.where(coordinate)}", clues.stake(coordinate.axis[:, None])
        yield Proposal(
            key, name, "It is there in some particles and missing in others.", stake, start
        )
