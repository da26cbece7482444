"""Giving a later chain what the first has learned and then held, so that they can be compared."""

from copy import deepcopy

from hypermol.posterior.states.grid import GridState
from hypermol.posterior.variables import Variables
from hypermol.warmup.edits import set_functions
from hypermol.warmup.starts.paths import path_of, set_cells


def share_model(variables: Variables, first: Variables) -> None:
    """The same channels on the same envelopes. The chains must be at one band."""
    for index, (body, other) in enumerate(zip(variables.bodies, first.bodies, strict=True)):
        if isinstance(variables.shape_of(index), GridState):
            set_functions(variables, index, len(other.density.channels))
        if (path := path_of(first, index)) is not None:
            set_cells(variables, index, path.space.shape[0])
        envelope = body.density.envelope = deepcopy(other.density.envelope)
        body.density.channels = body.density.channels * (True if envelope is None else envelope)


def share_priors(variables: Variables, first: Variables) -> None:
    """The same priors on channels, poses and clutter, once nothing is left to fit them again."""
    variables.pose_prior, variables.lumps = deepcopy(first.pose_prior), first.lumps.copy()
    for body, other in zip(variables.bodies, first.bodies, strict=True):
        body.density.prior = other.density.prior.copy()
