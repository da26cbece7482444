"""A reconstruction's progress, and the checkpoint that holds it."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

from hypermol.arrays import Array
from hypermol.model.layout import Layout
from hypermol.parallel.team import Peers, reconcile
from hypermol.sampling.chain import Chain
from hypermol.schema import from_tree, stored
from hypermol.spill import Shelf
from hypermol.workflow.migration import from_version_1


@stored("job", "draws rotations origins model_text chains notes seconds identity most_draws")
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
    most_draws: int = 0  # that `draws` may yet be raised to, while the first chain has not settled

    @property
    def sweeps(self) -> int:
        """How many have been made; a search and an automatic model count as one each."""
        early = (self.rotations is not None) + (self.model_text is not None)
        return early + sum(chain.variables.sweep for chain in self.chains)


def share_job(job: Job, peers: Peers, shelf: Shelf) -> Job:
    """The first process's job. Its marginals are too large to send whole, and follow in pieces."""
    held = [chain.record.marginals for chain in job.chains]
    shapes = [{knob: array.shape for knob, array in sums.items()} for sums in held]
    for chain in job.chains:
        chain.record.marginals = {}
    job, shapes = peers.gather((job, shapes))[0]
    if peers.rank:
        held = [{knob: shelf.zeros(shape) for knob, shape in by_knob.items()} for by_knob in shapes]
    for chain, marginals in zip(job.chains, held, strict=True):
        chain.record.marginals = marginals
        for array in marginals.values():
            reconcile(peers, array, owners=1)
    return job


def read_job(tree: Any, layout_of: Callable[[str | None], Layout]) -> Job:
    """The job in a checkpoint of any version. `layout_of` takes its `model_text`."""
    job = from_tree(from_version_1(tree, layout_of) if "type" in tree else tree)
    if not isinstance(job, Job):
        raise TypeError(type(job))
    return job
