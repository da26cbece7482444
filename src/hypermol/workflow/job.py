"""A reconstruction's progress, and the checkpoint that holds it."""

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from typing import Any

from hypermol.arrays import Array
from hypermol.model.components import Model
from hypermol.model.layout import Layout
from hypermol.parallel.team import Peers, reconcile
from hypermol.sampling.chain import Chain
from hypermol.schema import from_tree, stored, to_tree
from hypermol.spill import Shelf
from hypermol.workflow.migration import from_version_1, from_version_2

_IDENTIFIED = ("mask", "atoms", "start", "black_box", "options")


@stored(
    "job",
    "draws rotations origins model_text chains notes seconds identity most_draws passes "
    "search checksums",
)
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
    passes: dict[str, float] = field(default_factory=dict)  # so far; see `Team.passes`
    search: dict[str, Any] = field(default_factory=dict)  # what a search under way has kept
    checksums: Array | None = None  # (N,) of the images; None until they have been read

    @property
    def sweeps(self) -> int:
        """How many have been made; a search and an automatic model count as one each."""
        early = (self.rotations is not None) + (self.model_text is not None)
        return early + sum(chain.variables.sweep for chain in self.chains)


def share_job(
    job: Job, peers: Peers, shelf: Shelf, layout_of: Callable[[str | None], Layout]
) -> Job:
    """The first process's job. Its marginals are too large to send whole, and follow in pieces."""
    held = [chain.record.marginals for chain in job.chains]
    shapes = [{knob: array.shape for knob, array in sums.items()} for sums in held]
    for chain in job.chains:
        chain.record.marginals = {}
    if peers.size > 1:  # a model may hold Python objects, which each process has for itself
        tree, shapes = peers.gather((to_tree(job), shapes))[0]
        job = read_job(tree, layout_of) if peers.rank else job
    if peers.rank:
        held = [{knob: shelf.zeros(shape) for knob, shape in by_knob.items()} for by_knob in shapes]
    for chain, marginals in zip(job.chains, held, strict=True):
        chain.record.marginals = marginals
        for array in marginals.values():
            reconcile(peers, array, owners=1)
    return job


def structure(model: Model) -> list[dict[str, Any]]:
    """A model's settings, but for its files and its code, which a run's identity stands for."""
    return [
        {key: value for key, value in c.settings().items() if key not in _IDENTIFIED}
        for c in model.components
    ]


def read_job(tree: Any, layout_of: Callable[[str | None], Layout]) -> Job:
    """The job in a checkpoint of any version. `layout_of` takes its `model_text`."""
    tree = from_version_1(tree, layout_of) if "type" in tree else tree
    job = from_tree(from_version_2(tree, layout_of))
    if not isinstance(job, Job):
        raise TypeError(type(job))
    model = layout_of(job.model_text).model
    for chain in job.chains:  # the job's own model has its Python objects, and files that moved
        if structure(chain.fit.model) == structure(model):
            chain.fit = replace(chain.fit, model=model)
    return job
