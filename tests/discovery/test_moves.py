"""What each move proposes, from looks that are made up: particles whose maps are known."""

from dataclasses import replace

import numpy as np
import pytest
from discovery_scenes import rod, unmodelled

from hypermol.discovery import moves
from hypermol.discovery.clues import Clues, Given
from hypermol.discovery.moves.follow import with_follower
from hypermol.discovery.moves.joint import turning_block
from hypermol.discovery.moves.ways import widened
from hypermol.discovery.trials import Trials
from hypermol.imaging.rotations import exp_map
from hypermol.model.components import Component, Model
from hypermol.posterior.fit import Fit
from hypermol.posterior.likelihood import Evidence
from hypermol.posterior.states.angles import Angles
from hypermol.simulate.dataset import simulate
from hypermol.warmup.edits import start_variables
from hypermol.warmup.knobs.coordinates import start_motion
from hypermol.warmup.remodel import amended
from hypermol.warmup.starts import directions, ends
from hypermol.warmup.starts.directions import coordinates
from hypermol.warmup.starts.installing import give_hinge
from hypermol.warmup.starts.look import Look

COUNT, BAND = 1200, 10
_RNG = np.random.default_rng(0)
BASE = np.r_[rod(_RNG, (-45, 0, -30), (45, 0, -30), 40), rod(_RNG, (0, -35, -30), (0, 35, -45), 30)]
ARM = np.r_[rod(_RNG, (0, 0, 12), (0, 0, 50), 25), rod(_RNG, (0, 0, 50), (25, 10, 45), 15)]
ARM = np.r_[ARM, rod(_RNG, (0, 0, 30), (0, -40, 35), 25)]  # a plain rod would not show its turn
LIGAND = _RNG.normal([-55, 10, 5], 4, (12, 3))
HALF_TURN, SIDE = np.array([-1, -1, 1]), np.array([45, 0, 0])


@pytest.fixture(scope="module")
def blank(tmp_path_factory):
    """Clues of a rigid fit. Its images are never read."""
    folder = simulate("hinge", tmp_path_factory.mktemp("moves"), count=COUNT, box=20).folder
    core = Component(name="core", center=(0, 0, 0), radius=100, symmetry="C1")
    problem, rows = unmodelled(folder).of(Model([core])), np.arange(COUNT)
    trials = Trials(problem, rows[:900], rows[900:], 0.05, True, lambda: None)
    fit = Fit(problem.layout.model, start_variables(problem, BAND, [0, 0]))
    return Clues(trials, Given(), fit, None, [])


def density(grid, atoms):
    axis = (np.arange(grid.n) - grid.n // 2) * grid.voxel
    x, y, z = np.exp(-np.square(axis - atoms.T[..., None]) / (2 * 8**2)).astype(np.float32)
    return ((z[:, :, None] * y[:, None]).reshape(len(x), -1).T @ x).reshape((grid.n,) * 3)


def seeing(clues, shapes, rng, count=12):
    """With the look of particles that have these atoms, each seen with a little noise."""
    grid = clues.trials.problem.grids(BAND)[0]
    maps = np.array([density(grid, atoms).ravel() for atoms in shapes])
    changes = maps - maps.mean(0)
    sizes, ways = np.linalg.eigh(changes[:300] @ changes[:300].T)
    kept = np.flatnonzero(sizes > 0.004 * sizes.max())[::-1][:count]
    axes = (ways[:, kept] / np.sqrt(sizes[kept])).T @ changes[:300]
    spreads = (changes @ axes.T).std(0)
    weights, energy = changes @ axes.T / spreads, 40 * (spreads / spreads[0]) ** 2
    linear = weights * energy + rng.standard_normal(weights.shape) * np.sqrt(energy)
    seen, rows = Evidence(linear, np.tile(np.diag(energy), (COUNT, 1, 1))), np.arange(COUNT)
    mean, *modes = np.r_[[maps.mean(0)], axes * spreads[:, None]].reshape(-1, *grid.mask.shape)
    values, taught, held = seen.normal_posterior()[0], seen.take(rows < 900), seen.take(rows >= 900)
    look = Look(None, grid, mean, np.array(modes), rows, rows < 900, values, taught, held, held)
    return replace(
        Clues(clues.trials, clues.given, clues.fit, look, []), coordinates=coordinates(look, rng)
    )


def turned(degrees, axis=(1.0, 0, 0)):
    return ARM @ exp_map(np.radians(degrees) * np.array(axis)).T


def proposed(clues, asked=moves.OF_A_COORDINATE):
    return {move.__name__: list(found) for move in asked if (found := list(move(clues)))}


def test_a_part_that_is_there_or_not_is_a_loss_and_nothing_else(blank, rng):
    there = rng.random(COUNT) < 0.6
    clues = seeing(blank, [np.r_[BASE, LIGAND[: 12 * present]] for present in there], rng)
    assert list(proposed(clues)) == ["loss"]
    assert np.mean((clues.loss(clues.coordinates[0]).values > 0.5) == there) > 0.99


@pytest.mark.parametrize("share", [0.03, 0.4])
def test_a_switch_is_a_hinge_of_the_part_that_moves_however_rare(blank, rng, share):
    clues = seeing(blank, [np.r_[BASE, turned(50 * up)] for up in rng.random(COUNT) < share], rng)
    assert list(proposed(clues)) == ["hinge"]
    found, voxel = clues.turn(clues.coordinates[0]), clues.look.grid.voxel
    gone = ends.turned(found.density, found.twist, voxel)
    for moved, atoms in (found.density, ARM), (gone, turned(50)):
        assert np.corrcoef(moved.ravel(), density(clues.look.grid, atoms).ravel())[0, 1] > 0.9
    assert 30 < np.degrees(found.twist[0]) < 60  # voxels of 10 Å tell no more; the images will


def test_a_wide_swing_is_one_coordinate_that_follows_its_angle(blank, rng):
    angles = rng.uniform(-40, 40, COUNT)
    clues = seeing(blank, [np.r_[BASE, turned(angle)] for angle in angles], rng)
    assert list(proposed(clues)) == ["hinge"] and not clues.coordinates[0].apart
    assert abs(np.corrcoef(clues.coordinates[0].values, angles)[0, 1]) > 0.95


def test_a_slight_rocking_is_left_to_a_flow(blank, rng):
    clues = seeing(blank, [np.r_[BASE, turned(angle)] for angle in rng.normal(0, 3, COUNT)], rng)
    assert not proposed(clues)
    assert list(proposed(clues, [moves.nuisance, moves.follow, moves.bend])) == ["bend"]


def test_a_full_turn_is_offered_as_a_body_on_a_circle(blank, rng):
    shapes = [np.r_[BASE, turned(angle, (0, 0.6, 0.8))] for angle in rng.uniform(0, 360, COUNT)]
    found = proposed(seeing(blank, shapes, rng))
    assert "body" not in found
    assert [new.words for new in found["region"]] == [
        "Its density varies around a circle.",
        "It goes around in one piece.",
    ]


def test_an_arm_on_a_tether_is_offered_as_a_free_body(blank, rng):
    turns = exp_map(rng.uniform(-1, 1, (COUNT, 3)) * [1.2, 1.2, 3])
    found = proposed(seeing(blank, [np.r_[BASE, ARM @ turn.T] for turn in turns], rng))
    assert "body" in found and "region" not in found


def test_parts_that_come_and_go_together_are_offered_as_classes(blank, rng):
    parts = [LIGAND, LIGAND * HALF_TURN, LIGAND[:, [1, 0, 2]], ARM[:12]]
    patterns = [[], [0, 1], [1, 2], [0, 2, 3], [3, 1]]
    shapes = [
        np.concatenate([BASE, *(parts[i] for i in patterns[k])])
        for k in rng.integers(5, size=COUNT)
    ]
    assert "among 5 classes" in proposed(seeing(blank, shapes, rng))["region"][0].words


def test_a_faint_lumpy_belt_is_a_nuisance(blank, rng):
    around = np.linspace(0, 2 * np.pi, 40, endpoint=False)
    waves = np.array([wave(k * around) for k in range(1, 5) for wave in (np.cos, np.sin)])
    heights = 20 + rng.normal(0, 1.5, (COUNT, 8)) @ waves
    belts = (np.c_[75 * np.cos(around), 75 * np.sin(around), height] for height in heights)
    clues = seeing(blank, [np.r_[BASE, BASE, ARM, belt] for belt in belts], rng)
    assert list(proposed(clues, [moves.nuisance])) == ["nuisance"]


def with_hinge(clues, atoms, angles):
    """With a fit in which some atoms turn about x, by these angles."""
    keys = {"parent": "core", "motion": "hinge", "center": (0, 0, 0), "radius": 75}
    model = Model([*clues.fit.model.components, Component(name="arm", **keys)])
    problem = clues.trials.problem.of(model)
    variables = start_variables(problem, BAND, [0, 0])
    give_hinge(problem, variables, 1, ends.Start(0), clues.look.rows)
    variables.bodies[1].placement.parameters[0] = np.radians(angles.std()) * np.eye(6)[0]
    variables.set_state("arm", Angles.standard(1), angles[:, None] / angles.std())
    variables.bodies[1].density.channels[0] = density(problem.grids(BAND)[1], atoms)
    return replace(clues, fit=Fit(model, variables))


def test_what_varies_about_a_hinge_is_another_way_or_a_joint_and_elsewhere_is_not(blank, rng):
    (known, other), asked = rng.normal(0, 5, (2, COUNT)), [moves.ways, moves.split, moves.follow]
    twisted = seeing(blank, [np.r_[BASE, turned(angle, (0, 1, 0))] for angle in other], rng)
    assert list(proposed(with_hinge(twisted, ARM, known), asked)) == ["ways", "split"]
    apart = seeing(blank, [np.r_[BASE, ARM, LIGAND + step / 2] for step in other], rng)
    assert not proposed(with_hinge(apart, ARM, known), asked)


def with_flow(clues, field, atoms=BASE):
    """With a flow that moves its nodes (N, 3) by a field (N, 3), or one for each of its knobs."""
    problem = clues.trials.problem
    fit = amended(problem, clues.fit, "core", motion="flow")
    problem = problem.of(fit.model)
    fit.variables.bodies[0].density.channels[0] = density(problem.grids(BAND)[0], atoms)
    for body, grid in zip(fit.variables.bodies, problem.grids(BAND), strict=True):
        body.density.weight = np.ones_like(grid.radii)
    knobs, flow = start_motion(problem, fit.variables, 0, 1), fit.variables.bodies[0].placement
    fields = np.reshape(field(flow.nodes), (-1, *flow.nodes.shape))
    knobs.extend(len(fields) - 1)
    flow.parameters[:] = fields.mT.reshape(len(fields), -1)
    return replace(clues, fit=fit)


@pytest.mark.parametrize(
    ("degrees", "axis", "taken"), [(14, 2, True), (3, 2, False), (14, 0, False)]
)
def test_a_flow_hands_a_hinge_a_wide_turn_about_another_axis(blank, rng, degrees, axis, taken):
    angles, turn = rng.normal(0, 15, COUNT), np.radians(degrees) * np.eye(3)[axis]
    clues = with_hinge(seeing(blank, [np.r_[BASE, turned(a)] for a in angles], rng), ARM, angles)
    clues = with_flow(clues, lambda nodes: np.cross(turn, nodes) * (nodes[:, 2:] > -5))
    found = list(moves.stiffen(clues))
    assert len(found) == taken
    for fit in (new.start() for new in found):
        knobs = fit.variables.particles.states["arm"][:, 1]
        moved = np.outer(knobs, fit.variables.bodies[1].placement.parameters[1, :3])
        wanted = np.outer(clues.fit.variables.particles.states["core"][:, 0], turn)
        assert np.linalg.norm(moved - wanted) < 0.3 * np.linalg.norm(wanted)


@pytest.mark.parametrize("shared", [0.6, 0.0])
def test_a_hinge_absorbs_the_share_of_its_turn_that_a_flow_makes(blank, rng, shared):
    angles, turn = rng.normal(0, 15, COUNT), np.radians([5.0, 0, 0])
    clues = with_hinge(seeing(blank, [np.r_[BASE, turned(a)] for a in angles], rng), ARM, angles)
    sideways = np.array([0, 2.0, 0])
    clues = with_flow(
        clues, lambda n: [np.cross(turn, n) * (n[:, 2:] > -5), sideways * (n[:, :1] > 20)]
    )
    bends = clues.fit.variables.particles.states["core"]
    bends[:, 0] = shared * angles / angles.std() + np.sqrt(1 - shared**2) * bends[:, 0]
    found = [new.start().variables for new in moves.absorb(clues)]
    assert len(found) == bool(shared)
    for after in found:
        degrees = np.degrees(after.bodies[1].placement.parameters[0, :3])
        np.testing.assert_allclose(degrees, [angles.std() + 5 * shared, 0, 0], atol=0.8)
        (left,) = after.particles.states["core"].T
        assert abs(np.corrcoef(left, bends[:, 1])[0, 1]) > 0.98


def test_a_flow_is_tried_unseen_beside_a_swing_but_not_beside_a_switch(blank, rng):
    angles = rng.normal(0, 15, COUNT)
    clues = with_hinge(seeing(blank, [np.r_[BASE, turned(a)] for a in angles], rng), ARM, angles)
    clues = replace(clues, look=clues.look.along(np.zeros((len(clues.look.modes), 0))))
    assert [new.key for new in moves.bend(clues)] == ["bend unseen"]
    clues.fit.variables.states["arm"].covariance *= 0.01
    assert not list(moves.bend(clues))


def test_what_varies_with_a_hinge_follows_it(blank, rng):
    angles = rng.normal(0, 5, COUNT)
    clues = seeing(blank, [np.r_[BASE, ARM, LIGAND + angle / 2] for angle in angles], rng)
    assert list(proposed(with_hinge(clues, ARM, angles), [moves.follow])) == ["follow"]


@pytest.mark.parametrize("bends", [True, False])
def test_what_follows_a_hinge_is_put_to_the_test_once_the_core_bends(blank, rng, bends):
    angles = rng.normal(0, 15, COUNT)
    clues = with_hinge(seeing(blank, [np.r_[BASE, turned(a)] for a in angles], rng), ARM, angles)
    fit = with_follower(clues, clues.fit, "arm")
    fit = amended(clues.problem, fit, "core", motion="flow") if bends else fit
    clues = replace(clues, fit=fit)
    vars(clues)["gains"] = {"arm": 10.0}
    tried = [new.start().model for new in moves.remove(clues)]
    assert [[c.name for c in model.components] for model in tried] == [["core", "arm"]] * bends


@pytest.mark.parametrize("both", [True, False])
def test_a_domain_gets_a_copy_only_if_that_is_seen_to_move(blank, rng, both):
    angles = 40.0 * (rng.random((COUNT, 2)) < 0.4) * [1, both]
    shapes = [np.r_[BASE, turned(a) + SIDE, (turned(b) + SIDE) * HALF_TURN] for a, b in angles]
    clues = with_hinge(seeing(blank, shapes, rng), ARM + SIDE, angles[:, 0])
    assert bool(proposed(replace(clues, given=Given(group="C2")), [moves.tie])) == both


@pytest.mark.parametrize("degrees", [2, 12])
def test_a_hinge_loses_a_way_in_which_it_hardly_turns(blank, rng, degrees):
    angles = rng.normal(0, 15, COUNT)
    clues = with_hinge(seeing(blank, [np.r_[BASE, turned(a)] for a in angles], rng), ARM, angles)
    fit = widened(clues, 1, rng.standard_normal(COUNT), slice(None))
    fit.variables.bodies[1].placement.parameters[1] = np.radians(degrees) * np.eye(6)[1]
    found = list(moves.narrow(replace(clues, fit=fit)))
    assert len(found) == (degrees == 2)
    for after in (new.start().variables for new in found):
        twists = after.particles.states["arm"] @ after.bodies[1].placement.parameters
        np.testing.assert_allclose(np.degrees(twists), np.outer(angles, np.eye(6)[0]), atol=0.01)


def test_a_flow_is_also_tried_in_place_of_a_doubtful_hinge(blank, rng):
    angles = rng.uniform(-9, 9, COUNT)
    clues = with_hinge(seeing(blank, [np.r_[BASE, turned(a)] for a in angles], rng), ARM, angles)
    assert [new.words for new in moves.bend(clues)] == ["It bends."]
    _, alone = moves.bend(replace(clues, doubted=["arm"]))
    assert "what arm did" in alone.words


@pytest.mark.parametrize("lost", [True, False])
def test_a_loss_is_told_from_the_shifts_that_it_is_mixed_with_by_its_sign(blank, rng, lost):
    grid = blank.trials.problem.grids(BAND)[0]
    parts = (BASE, ARM[:40], ARM[40:])
    modes = [
        density(grid, x + 4 * way) - density(grid, x - 4 * way) for x in parts for way in np.eye(3)
    ]
    loss = density(grid, LIGAND[:4]).ravel()
    modes = np.r_[np.reshape(modes, (9, -1)), np.tile(loss, (int(lost), 1))]
    modes = rng.standard_normal((len(modes),) * 2) @ modes
    found = directions._one_signed(modes)
    assert len(found) == lost
    assert all(np.corrcoef(way @ modes, loss)[0, 1] > 0.9 for way in found)


@pytest.mark.parametrize(("degrees", "everywhere", "taken"), [(12, 0, 1), (3, 0, 0), (12, 1, 0)])
def test_a_flow_that_turns_one_block_far_gives_it_a_joint(blank, rng, degrees, everywhere, taken):
    clues = seeing(blank, [np.r_[BASE, turned(a)] for a in rng.normal(0, 5, COUNT)], rng)
    turn, wave = np.radians(degrees) * np.eye(3)[0], lambda nodes: 6 * np.sin(nodes[:, ::-1] / 15)
    clues = with_flow(
        clues, lambda x: np.cross(turn, x) * (x[:, 2:] > 0) + everywhere * wave(x), np.r_[BASE, ARM]
    )
    assert len(list(moves.joint(clues))) == taken


def test_the_block_that_turns_is_told_from_other_bends(rng):
    points, twist = np.r_[BASE, ARM], np.array([0.3, 0, 0, 0, 1, 0])
    arm = np.arange(len(points)) >= len(BASE)
    own = (np.cross(twist[:3], points) + twist[3:]).T * arm
    mixing = np.array([[0.6, 0.8], [-0.8, 0.6]])
    fields = np.tensordot(mixing, [own, 3 * np.sin(points.T[::-1] / 20)], 1)
    block, axis, found, explained = turning_block(points, np.ones(len(points)), fields)
    assert (block == arm).mean() > 0.97 and explained > 0.97
    np.testing.assert_allclose(found[:3] / (axis @ mixing[:, 0]), twist[:3], atol=0.03)


@pytest.mark.parametrize(("lumps", "taken"), [(5, True), (0, False)])
def test_a_flows_slight_knobs_in_a_faint_belt_become_a_nuisance(blank, rng, lumps, taken):
    around = np.linspace(0, 2 * np.pi, 90, endpoint=False)
    atoms = np.r_[
        BASE, BASE, ARM, ARM, np.c_[75 * np.cos(around), 75 * np.sin(around), 0 * around + 20]
    ]
    clues = seeing(blank, [np.r_[atoms, LIGAND + x] for x in rng.normal(0, 2, COUNT)], rng)

    def fields(nodes):
        belt, angle = np.hypot(*nodes.T[:2]) > 62, np.arctan2(*nodes.T[:2])
        lifts = [np.outer(belt * np.cos(k * angle), [0, 0, 2]) for k in range(lumps)]
        return [
            *(4 * np.sin(nodes[:, ::-1] / s) * ~belt[:, None] for s in (15, 20, 30, 50)),
            *lifts,
        ]

    clues = with_flow(clues, fields, atoms)
    found = list(moves.nuisance_in_flow(clues))
    assert len(found) == taken
    for fit in (new.start() for new in found):
        assert fit.model.components[-1].nuisance
        assert fit.variables.particles.states["core"].shape[1] == 4


def test_a_flow_is_also_tried_in_place_of_a_bell_shaped_swing(blank, rng):
    angles = rng.normal(0, 5, COUNT)
    clues = with_hinge(seeing(blank, [np.r_[BASE, turned(a)] for a in angles], rng), ARM, angles)
    vars(clues)["gains"] = {"arm": 1.0}
    assert "what arm did" in list(moves.bend(clues))[1].words


def test_a_bell_shaped_swing_is_spared_beside_a_likelier_suspect(blank, rng):
    angles = rng.normal(0, 5, COUNT)
    clues = with_hinge(seeing(blank, [np.r_[BASE, turned(a)] for a in angles], rng), ARM, angles)
    region = Component(name="region", center=(0, 40, 0), radius=30, state="interval")
    clues = replace(
        clues, fit=Fit(Model([*clues.fit.model.components, region]), clues.fit.variables)
    )
    assert "what region did" in list(moves.bend(clues))[1].words
