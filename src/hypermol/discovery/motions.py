"""Trying a motion in place of added density: a body on a path, a free body, or a flow."""

from functools import partial

from hypermol.blocks.protocol import Sweep
from hypermol.discovery.notes import Notes, behind, ranking, rekeyed
from hypermol.discovery.settings import DISCOVERY
from hypermol.discovery.spaces import rank_states
from hypermol.discovery.trials import Trial
from hypermol.model.components import Component
from hypermol.posterior.streams import Stream
from hypermol.warmup.edits import open_motion, open_shape
from hypermol.warmup.knobs.ordering import gather_evidence
from hypermol.warmup.schedule.stages import body_gains
from hypermol.warmup.starts.free_bodies import start_free_body
from hypermol.warmup.starts.paths import path_of, start_path

SEVERAL_KNOBS = "square", "free"  # states
_STATES = {
    "interval": "an interval",
    "circle": "a circle",
    "square": "a square",
    "free": "a free state",
}


def _on_a_path(trial: Trial, index: int) -> tuple[Trial, str]:
    components, keys = list(trial.components), {"state": "circle", "order": 1}
    closed = trial.components[index].state == "circle"
    components[index] = rekeyed(components[index], motion="rigid", **keys if closed else {})
    other = trial.changed(components, partial(start_path, index=index))
    path = path_of(other.sweep.variables, index)
    return other, "a body that turns full circle" if path and path.winds else "a body on a path"


def _set_free(trial: Trial, index: int) -> tuple[Trial, str]:
    components = list(trial.components)
    components[index] = rekeyed(components[index], motion="free")
    look = trial.changed(
        components, lambda sweep: open_motion(sweep.problem, sweep.variables, index)
    )
    return look.changed(components, partial(start_free_body, index=index)), "a free body"


def with_bodies(trial: Trial, notes: Notes) -> tuple[Trial, list[Component]]:
    """Regions on a base become rigid bodies where that predicts better. It adds to the notes.

    Also gives the components to run with. A body on a path that leads only a little may not be
    rigid at a finer band, so there it keeps its state's channels.
    """
    found, gains = list(trial.components), body_gains(trial.sweep, trial.setup.choosing)[0]
    regions = [index for index, own in enumerate(trial.components) if own.state in _STATES]
    for index in regions[: DISCOVERY.bodies] if len(trial.components) > 1 else ():
        name, state = trial.components[index].name, trial.components[index].state or ""
        other, words = (_set_free if state in SEVERAL_KNOBS else _on_a_path)(trial, index)
        lead, error = other.lead(trial)
        if lead > DISCOVERY.sure * error:
            notes[name] = f"Found: {words}. Second: {_STATES[state]} alone, {behind(lead)}."
            trial, found[index] = other, other.components[index]
            slight = lead - DISCOVERY.sure * error < DISCOVERY.rigid_lead * gains[index]
            if slight and state not in SEVERAL_KNOBS:
                found[index] = rekeyed(found[index], motion="rigid", state=state)
        else:
            notes[name] += f" {words.capitalize()} was {behind(-lead)}."
    return trial, found


def with_state(bent: Trial) -> tuple[Trial, Component, str]:
    """A flow with a state for what still varies in its density: a trial, its component, a note."""
    (*base, flow), index = bent.components, len(bent.components) - 1
    own = {"motion": "flow", "separate_motion": True}

    def look_again(sweep: Sweep) -> None:
        variables, part = sweep.variables, sweep.variables.parts[index]
        part.motion = f"{flow.name}.motion"
        variables.set_state(
            part.motion, variables.states.pop(flow.name), variables.particles.states.pop(flow.name)
        )
        open_shape(sweep.problem, variables, index)

    trial = bent.changed([*base, rekeyed(flow, state="interval", **own)], look_again)
    if not len(trial.real_modes(index)):
        return bent, flow, "Nothing else varies."
    rng = trial.sweep.variables.rng(Stream.ORDERING, index)
    ranked = rank_states(gather_evidence(trial.sweep, index, rng), rng, DISCOVERY.classes_in_a_flow)
    if ranked[0].keys["state"] in SEVERAL_KNOBS:  # then it is not the flow that explains
        return bent, flow, "Its density still varies, in several ways."
    keys = ranked[0].keys | ({} if "classes" in ranked[0].keys else {"order": 4})
    return trial, rekeyed(flow, **keys, **own), f"Its density varies too. {ranking(ranked)}"
