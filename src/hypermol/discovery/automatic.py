"""`--model auto`: find what varies, try each kind of explanation, and keep what predicts best."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

import numpy as np

from hypermol.abinitio.search import rough_consensus
from hypermol.arrays import Array
from hypermol.discovery.copies import symmetric, total_gain, with_copies
from hypermol.discovery.growth import grown
from hypermol.discovery.motions import SEVERAL_KNOBS, with_bodies, with_state
from hypermol.discovery.notes import Notes, behind, ranking, rekeyed
from hypermol.discovery.regions import molecule_ball, moving_regions, occupied
from hypermol.discovery.settings import DISCOVERY
from hypermol.discovery.spaces import Option, rank_states
from hypermol.discovery.supports import OPEN, Ball
from hypermol.discovery.trials import Trial, TrialSetup
from hypermol.heldout.split import split
from hypermol.model.components import MAX_CLASSES, Component, Model
from hypermol.model.layout import rigid_model
from hypermol.model.spec import model_to_toml
from hypermol.posterior.problem import Problem
from hypermol.posterior.streams import Stream
from hypermol.warmup.edits import start_variables
from hypermol.warmup.knobs.ordering import gather_evidence, order_knobs
from hypermol.warmup.schedule.stages import band_limit, body_gains, first_band, flow_band

_ASIDE = 0.35  # of its radius: a ball further off the middle is the range of one part
_STILL = "Nothing varies beyond noise, on held-out images."


def _first_sign(
    setup: TrialSetup, components: list[Component], radius: float
) -> tuple[Trial, Array]:
    """The last component's real modes, at the lowest resolution at which it shows any."""
    for cycles in DISCOVERY.cycles:
        band = round(cycles * setup.problem.data.width / (2 * radius))
        trial = replace(setup, band=min(band, band_limit(setup.problem))).begin(components)
        modes = trial.real_modes(len(components) - 1)
        if len(modes):
            break
        setup = replace(setup, start=trial.sweep.variables)
    return trial, modes


def _regions(modes: Array, voxel: float, body: Ball, mass: tuple[Array, Array]) -> list[Component]:
    """A ball about each place that varies by itself, on a rigid base unless one holds all."""
    found = moving_regions(modes, voxel)
    balls = [ball.within(body) for ball in found]
    central = [b for b in balls if np.linalg.norm(b.center - body.center) < _ASIDE * b.radius]
    if not balls or any(np.average(b.holds(mass[0]), weights=mass[1]) > 0.9 for b in central):
        return [body.region("region1")]
    regions = (ball.region(f"region{number}") for number, ball in enumerate(balls, 1))
    return [Component(name="base", **body.place()), *regions]


def _added_density(setup: TrialSetup, components: list[Component]) -> tuple[Trial, Notes]:
    """Each open component with the state that suits it."""
    trial, bodies = setup.begin(components), [i for i, own in enumerate(components) if own.state]

    def rank(index: int) -> list[Option]:
        rng = trial.sweep.variables.rng(Stream.ORDERING, index)
        return rank_states(gather_evidence(trial.sweep, index, rng), rng, MAX_CLASSES)

    components, notes = list(components), {}
    for index, ranked in zip(bodies, setup.problem.team.spread(rank, bodies), strict=True):
        components[index] = rekeyed(components[index], **ranked[0].keys)
        notes[components[index].name] = ranking(ranked)
    ordered = [index for index in bodies if components[index].space is not None]
    if not ordered:  # free states go on in the coordinates that they have
        return replace(trial, components=components), notes
    return trial.changed(components, partial(order_knobs, bodies=ordered)), notes


def _needed(regions: Trial) -> list[Component]:
    """Its components, open again, without regions that show nothing or only echo stronger ones."""
    gains, errors = body_gains(regions.sweep, regions.setup.choosing)
    base, *others = regions.components
    balls = [Ball.of(own) for own in regions.components]
    kept = [base]
    for index, own in enumerate(others, 1):
        gaps = np.linalg.norm([ball.center - balls[index].center for ball in balls], axis=1)
        around = gains[gaps < balls[index].radius].sum()
        shows = gains[index] > max(errors[index], DISCOVERY.echo * around)
        if shows or index == 1:
            kept.append(rekeyed(own, state=OPEN))
    return kept


def _is_plain(regions: Trial, points: Array, masses: Array) -> bool:
    """Whether each region has one knob, and much of the mass is in none: no flow says it better."""
    problem, moved = regions.sweep.problem, np.zeros(len(points), bool)
    for part in problem.layout.parts[1:]:
        moved |= (
            np.linalg.norm(points - part.center, axis=1) < problem.layout.bodies[part.body].radius
        )
    states = {own.state for own in regions.components[1:]}
    single = regions.components[0].state is None and states.isdisjoint(SEVERAL_KNOBS)
    return single and bool(np.average(~moved, weights=masses) > DISCOVERY.bulk)


def _or_as_classes(regions: Trial, notes: Notes, body: Ball) -> tuple[Trial, Notes]:
    """Classes of the whole, if likelier. Parts that come and go together blur each other's."""
    states, gains = (
        [own.state for own in regions.components],
        body_gains(regions.sweep, regions.setup.choosing)[0],
    )
    threaded = [
        state in SEVERAL_KNOBS or (state != "discrete" and gain > DISCOVERY.clear)
        for state, gain in zip(states, gains, strict=True)
    ]
    if len(states) < 3 or not any(threaded):
        return regions, notes
    whole, new = _added_density(regions.setup, [body.region("region1")])
    if not whole.components[0].classes or (lead := whole.lead(regions)[0]) < 0:
        return regions, notes
    return whole, {"region1": f"{new['region1']} {len(states) - 1} regions were {behind(lead)}."}


def _on_a_base(whole: Trial, notes: Notes, group: str) -> tuple[list[Component], Notes]:
    """A free body on a rigid base, if that is likelier: one that roams all about looks central."""
    ball, (lone,) = Ball.of(whole.components[0]), whole.components
    base = symmetric([Component(name="base", **ball.place())], group)
    parted, new = _added_density(whole.setup, [*base, rekeyed(lone, state=OPEN)])
    parted, found = with_bodies(parted, new)
    lead, error = parted.lead(whole)
    if found[-1].motion and lead > DISCOVERY.sure * error:
        return found, new
    return whole.components, notes


def find_model(
    problem: Problem,
    seed: int,
    focus: Component | None,
    advance: Callable[[], None],
    group: str = "C1",
) -> str:
    """The text of a model for the images of a problem whose own model is one rigid ball.

    With a component to `focus` on, the rest of the molecule is taken to be rigid. What is rigid
    gets the point `group`.
    """
    width, sides = problem.data.width, split(problem, seed, seeking=True)
    variables = start_variables(problem, first_band(problem), [seed, 2000])
    rows = sides.order[~sides.certifying[sides.order]]
    rough_consensus(problem, variables, rows, advance)
    density, voxel = variables.bodies[0].density.channels[0], problem.grids(variables.band)[0].voxel
    body, mass = molecule_ball(density, voxel), occupied(density, voxel)
    body = body if body.radius <= width / 2 else Ball(np.zeros(3), width / 2)
    base, place = [], Component(name="all", **body.place())
    if focus is not None:
        base, place = [Component(name="base", **body.place())], focus
        base = symmetric(base, group)

    setup = TrialSetup(problem, variables, variables.band, rows[: DISCOVERY.rows], sides, advance)
    components = [*base, rekeyed(place, state=OPEN)]
    first, modes = _first_sign(setup, components, body.radius)
    if not len(modes):
        return model_to_toml(
            Model(symmetric(rigid_model(width).components, group)), {"molecule": _STILL}
        )
    if focus is None:
        grid = first.sweep.problem.grids(first.sweep.variables.band)[0]
        components = symmetric(_regions(modes, grid.voxel, body, mass), group)

    band = max(first.sweep.variables.band, flow_band(problem))
    setup = replace(
        setup, start=first.sweep.variables, band=band, rows=rows[: DISCOVERY.trial_rows]
    )
    regions, notes = _added_density(setup, components)
    if focus is None:
        if len(needed := _needed(regions)) < len(components):
            regions, notes = _added_density(setup, needed)
        regions, notes = grown((regions, notes), _added_density, modes, grid.voxel, body, group)
        regions, notes = _or_as_classes(regions, notes, body)
        regions, notes = with_copies((regions, notes), _added_density, density, voxel, group)
    gain = total_gain(regions)
    plain, (regions, found) = (
        _is_plain(regions, *mass),
        with_bodies(regions, notes),
    )
    if not plain:
        bent = setup.begin([*base, rekeyed(place, motion="flow")])
        lead, error = bent.lead(regions)
        if lead > -DISCOVERY.hopeless * gain:
            bent, flow, rest = with_state(bent)
            lead, error = bent.lead(regions)
        if lead > max(DISCOVERY.sure * error, DISCOVERY.flow_lead * gain):
            note = f"Found: a flow. Second: regions of their own, {behind(lead)}. {rest}"
            notes = {flow.name: note, "base": "All else, taken as rigid."}
            return model_to_toml(Model([*base, flow]), notes)
        notes[regions.components[-1].name] += (
            f" A flow in place of all regions was {behind(-lead)}."
        )
    if len(found) == 1 and found[0].state in SEVERAL_KNOBS:
        found, notes = _on_a_base(regions, notes, group)
    return model_to_toml(Model(found), notes | {"base": "All that does not vary."})
