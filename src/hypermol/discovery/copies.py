"""Regions that a symmetry relates, as one component and its copies, each with its own state."""

import logging
from collections.abc import Callable, Sequence

import numpy as np

from hypermol.arrays import Array
from hypermol.discovery.orbits import FittedRegion, orbits
from hypermol.discovery.settings import DISCOVERY
from hypermol.discovery.supports import Ball
from hypermol.discovery.trials import Trial, TrialSetup
from hypermol.discovery.turns import Consensus, about, moved
from hypermol.imaging.rotations import exp_map, log_map
from hypermol.imaging.symmetry import point_group
from hypermol.model.components import MAX_COMPONENTS, Component
from hypermol.warmup.schedule.stages import body_gains

log = logging.getLogger(__name__)

Fitted = tuple[Trial, dict[str, str]]  # with a note on each component
Fit = Callable[
    [TrialSetup, list[Component]], Fitted
]  # gives open components the states that suit them

_SEEDS = 3  # regions, the strongest, whose like is looked for among the others
_ALIKE = 0.75  # cosine between two regions' covariances, where only they have the symmetry
_UNLIKE = 0.5  # two motions at right angles have 1; a part in 20 % and in 50 % of images has 0.3
_NO_WORSE = 2.0  # standard errors by which copies may be behind
_SLACK = 0.01  # or this share of the regions' gain, by which two fits of one model differ


def symmetric(components: Sequence[Component], group: str) -> list[Component]:
    """The components, of which the rigid ones name the point group and are centred on its axes."""
    rotations = point_group(group)

    def held(own: Component) -> Component:
        center = rotations.mean(0) @ np.array(own.center)
        keys = {"center": (center.round(1) + 0.0).tolist(), "symmetry": group}
        return Component(**own.settings() | keys)

    return [held(c) if len(rotations) > 1 and not (c.state or c.motion) else c for c in components]


def total_gain(trial: Trial) -> float:
    """That of all parts together, on the choosing images."""
    gains = body_gains(trial.sweep, trial.setup.choosing)[0]
    return float(sum(gains[part.body] for part in trial.sweep.variables.parts))


def margin_in_words(lead: float, error: float) -> str:
    return f"{round(lead, 2) + 0.0:.2f} ± {error:.2f} in log-likelihood per particle"


def _on_an_axis(regions: list[FittedRegion]) -> tuple[str, Array] | None:
    """A ring of regions about an axis of the box that vary alike, whatever the rest is like.

    Lumps that come and go are too plain to tell by.
    """
    moving = [own for own in regions if own.component.classes != 2]
    for fold in range(len(moving), 1, -1):
        for name, axis in zip("zyx", np.eye(3)[::-1], strict=True):
            turns = about(exp_map(np.outer(np.arange(fold), 2 * np.pi / fold * axis)), np.zeros(3))
            for first in (own for own in moving[:_SEEDS] if len(own.images(turns)) == fold):
                ring = [(own, first.turn_to(own, turns[1:])) for own in moving if own is not first]
                alike = [first.likeness(own, turn) for own, turn in ring if turn is not None]
                log.debug("a %d-fold on %s relates regions with cosines %s", fold, name, alike)
                if sum(cosine > _ALIKE for cosine in alike) >= fold - 1:
                    return f"a {fold}-fold on {name} that the regions have", turns
    return None


def _shared(sites: list[FittedRegion], turns: Array, given: bool) -> list[Component]:
    """Open regions, then their copies. Only a `given` group is trusted to copy a lone region."""
    originals, copies = [], []
    for number, (first, members, ball) in enumerate(orbits(sites, turns), 1):
        name = f"region{number}"
        originals.append(ball.region(name))
        images = first.images(turns) if given or members > 1 or first.margin else turns[:1]
        for count, turn in enumerate(images[1:], 2):
            center = moved(turn, np.array([originals[-1].center]))[0].round(2) + 0.0
            rotation = (np.degrees(log_map(turn[:3, :3])).round(2) + 0.0).tolist()
            copies.append(
                Component(name=f"{name}_{count}", copy_of=name, center=center, rotation=rotation)
            )
    return originals + copies


def _unlikeness(trial: Trial, body: int) -> float:
    """By what share the covariance of one copy's density differs from that of them all, at most.

    One state can string unlike motions together, and give each copy a stretch of its own. That
    predicts as well as separate regions do, and means nothing.
    """
    variables, rows = trial.sweep.variables, trial.sweep.variables.members(trial.sweep.training)
    channels = variables.bodies[body].density.channels[1:]
    root = np.linalg.qr(channels.reshape(len(channels), -1).T).R
    names = (variables.parts[part].shape for part in variables.parts_of(body))
    each = [
        variables.states[n].weights(variables.particles.states[n][rows])[:, 1:] @ root.T
        for n in names
    ]
    pooled = np.cov(np.concatenate(each).T)
    gaps = [np.linalg.norm(np.cov(own.T) - pooled) for own in each]
    return float(np.max(gaps) / (np.linalg.norm(pooled) + 1e-30))


def with_copies(apart: Fitted, fit: Fit, density: Array, voxel: float, group: str) -> Fitted:
    """The regions as copies, where a symmetry relates them and that predicts no worse.

    The symmetry is the point `group`, or else one that the consensus `density` or the regions have.
    """
    (trial, notes), rotations = apart, point_group(group)
    given, data = len(rotations) > 1, trial.setup.problem.data
    expanded = 2 * len(np.unique(data.image)) <= len(data.image)  # each subunit has its rows then
    if expanded:
        return apart
    sites = [
        FittedRegion.of(trial, index) for index, own in enumerate(trial.components) if own.state
    ]
    if given:
        origin, turns = f"the given {group}", about(rotations, np.zeros(3))
    elif whole := Consensus(density, voxel).group():
        origin, turns = f"the {whole[0]} that the consensus has", whole[1]
    elif ring := _on_an_axis(sites):
        origin, turns = ring
    else:
        return apart
    sites = [own.subunit(turns) if len(own.images(turns)) < len(turns) else own for own in sites]
    base = Component(name="base", **Ball.of(trial.components[0]).place())
    components = [*symmetric([base], group), *_shared(sites, turns, given)]
    if not components[-1].copy_of or len(components) > MAX_COMPONENTS:
        return apart
    shared, new = fit(trial.setup, components)
    lead, error = shared.lead(trial)
    least = -max(_NO_WORSE * error, _SLACK * total_gain(trial))
    if any(own.margin for own in sites):  # a region that is cut up is no simpler for it
        least = DISCOVERY.sure * error
    unlike = max(_unlikeness(shared, body) for body in range(1, len(shared.sweep.variables.bodies)))
    log.debug("copies' covariances differ by %.2f", unlike)
    words = f"by {origin} gained {margin_in_words(lead, error)}"
    if unlike > _UNLIKE or lead < least:
        name = sites[0].component.name
        words += " but differ in how they vary" * (unlike > _UNLIKE)
        return trial, notes | {name: f"{notes[name]} Copies {words}, so there are none."}
    for copy in (own for own in components if own.copy_of):
        new[copy.name] = f"A copy of {copy.copy_of}, with a state of its own."
    first = next(own for own in components if own.copy_of)
    new[first.name] += f" Over a model without, copies {words}."
    return shared, new
