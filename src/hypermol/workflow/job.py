"""A reconstruction's progress, and the checkpoint that holds it."""

from dataclasses import dataclass, field, fields, is_dataclass
from typing import Any

from hypermol.arrays import Array
from hypermol.inference.chain import Chain
from hypermol.inference.march import March
from hypermol.inference.record import PoseMean, Record
from hypermol.inference.state import BodyState, ChainState, Globals, Locals, PosePrior
from hypermol.parallel.team import Peers, reconcile
from hypermol.spill import Shelf


@dataclass
class Job:
    """Each stage's outcome; None, or too few, where a stage is still to come."""

    draws: int  # wanted of each chain
    rotations: Array | None = None  # (N, 3, 3) that a search found
    origins: Array | None = None  # (N, 2) Å
    model_text: str | None = None  # the model that was found automatically
    chains: list[Chain] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)  # warnings so far
    seconds: float = 0.0
    identity: str = ""  # a digest of the inputs and options

    @property
    def sweeps(self) -> int:
        """How many have been made; a search and an automatic model count as one each."""
        early = (self.rotations is not None) + (self.model_text is not None)
        return early + sum(chain.state.sweep for chain in self.chains)


def share_job(job: Job, peers: Peers, shelf: Shelf) -> Job:
    """The first process's job. Its marginals are too large to send whole, and follow in pieces."""
    held = [chain.record.marginals for chain in job.chains]
    shapes = [{knob: array.shape for knob, array in own.items()} for own in held]
    for chain in job.chains:
        chain.record.marginals = {}
    job, shapes = peers.gather((job, shapes))[0]
    if peers.rank:
        held = [{knob: shelf.zeros(shape) for knob, shape in own.items()} for own in shapes]
    for chain, marginals in zip(job.chains, held, strict=True):
        chain.record.marginals = marginals
        for array in marginals.values():
            reconcile(peers, array, owners=1)
    return job


# These names and their fields are part of the checkpoint's format. A field that is added needs a
# default, and one that is renamed or dropped needs a migration in `from_tree`.
_TYPES = {
    kind.__name__: kind
    for kind in (
        Job,
        Chain,
        March,
        Record,
        PoseMean,
        ChainState,
        Globals,
        Locals,
        BodyState,
        PosePrior,
    )
}


def to_tree(value: Any) -> Any:
    """A job as nested dicts and lists."""
    if is_dataclass(value):
        own = {f.name: to_tree(getattr(value, f.name)) for f in fields(value)}
        return {"type": type(value).__name__, "fields": own}
    if isinstance(value, dict):
        return {"items": [[key, to_tree(item)] for key, item in value.items()]}
    return [to_tree(item) for item in value] if isinstance(value, list) else value


def from_tree(tree: Any) -> Any:
    """The inverse of `to_tree`."""
    if isinstance(tree, dict) and "items" in tree:
        return {key: from_tree(item) for key, item in tree["items"]}
    if isinstance(tree, dict):
        return _TYPES[tree["type"]](**{k: from_tree(v) for k, v in tree["fields"].items()})
    return [from_tree(item) for item in tree] if isinstance(tree, list) else tree
