"""Giving a later chain what the first has learned and then held, so that they can be compared."""

from copy import deepcopy

from hypermol.posterior.states.grid import GridState
from hypermol.posterior.variables import Variables
from hypermol.warmup.edits import set_functions
from hypermol.warmup.starts.paths import path_of, set_cells


def share_model(now: Variables, first: Variables) -> None:
    """The same channels on the same envelopes. The chains must be at one band."""
    for index, (own, other) in enumerate(zip(now.bodies, first.bodies, strict=True)):
        if isinstance(now.shape_of(index), GridState):
            set_functions(now, index, len(other.density.channels))
        if (path := path_of(first, index)) is not None:
            set_cells(now, index, path.space.shape[0])
        envelope = own.density.envelope = deepcopy(other.density.envelope)
        own.density.channels = own.density.channels * (True if envelope is None else envelope)


def share_priors(now: Variables, first: Variables) -> None:
    """The same priors on channels, poses and clutter, once nothing is left to fit them again."""
    now.pose_prior, now.lumps = deepcopy(first.pose_prior), first.lumps.copy()
    for own, other in zip(now.bodies, first.bodies, strict=True):
        own.density.prior = other.density.prior.copy()
