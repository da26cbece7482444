"""What is reported of domains in a tree, against hinges whose axes and angles are known."""

from dataclasses import replace

import numpy as np
import pytest
from jointed import (
    BEADS,
    CELLS,
    JOINTS,
    MOLECULE,
    PARENTS,
    beads_at,
    draws_of,
    tree_result,
    tree_states,
    tree_volume,
)
from scipy.special import softmax
from synthetic import bending_volume, blobs, linear_terms

from hypermol.analysis.export.flip import mirror_volume
from hypermol.analysis.findings.domains import list_domains, mirrored_domain
from hypermol.analysis.findings.interpret import interpreted
from hypermol.analysis.findings.statements import statements
from hypermol.analysis.motions.anatomy import knobs_of, tied_to
from hypermol.analysis.motions.changes import change_along
from hypermol.analysis.motions.coarse import coarsened
from hypermol.analysis.motions.turns import find_turn, shows_turns
from hypermol.analysis.states.basins import find_basins
from hypermol.runs.render import render
from hypermol.runs.volume import Knob, StoredBody, Term

VOLUME = coarsened(tree_volume())
PARTS = {part.name: part for part in VOLUME.parts}
CENTRES = (np.arange(CELLS) + 0.5) / CELLS


@pytest.fixture(scope="module")
def result():
    return tree_result()


def turn_of(name, values, volume=VOLUME, supported=None):
    draws, part = draws_of(volume, values), next(p for p in volume.parts if p.name == name)
    rows = np.arange(draws.cells.shape[1])
    return find_turn(volume, tied_to(volume, part), draws, rows, supported or list(values))


def posterior(truth, noise, prior, rng):
    """Four draws (4, N) of a knob that is seen with Gaussian noise, under a prior (CELLS,)."""
    offsets = (truth + rng.normal(0, noise, len(truth)))[:, None] - CENTRES
    below = softmax(np.log(prior + 1e-30) - 0.5 * (offsets / noise) ** 2, 1).cumsum(1)
    return ((below < rng.random((4, len(truth), 1))).sum(2) + 0.5) / CELLS


def bumps(centres, width, shares=1.0):
    return (shares * np.exp(-0.5 * ((CENTRES[:, None] - centres) / width) ** 2)).sum(1)


def test_every_domain_is_listed_where_the_first_basin_has_it(result):
    domains, state = result.summary["domains"], result.summary["basins"][0]["state"]
    assert [(d["name"], d["parent"]) for d in domains] == [(n, PARENTS.get(n)) for n in MOLECULE]
    assert [d["knobs"] for d in domains] == [["core.1", "core.2"], *([n] for n in MOLECULE[1:])]
    beads = np.array([len(BEADS[name]) for name in MOLECULE])
    assert [d["mass_share"] for d in domains] == pytest.approx(beads / beads.sum(), rel=0.25)
    for domain in domains:
        assert domain["center"] == pytest.approx(beads_at(domain["name"], state).mean(0), abs=1.5)
        keys = {"axis", "pivot", "turn_degrees", "turn_low", "turn_high"}
        assert keys & set(domain) == (keys if domain["name"] in JOINTS else set())


@pytest.mark.parametrize(("name", "angle"), [("arm", 63), ("hand", 60), ("lid", 55), ("lid_2", 55)])
def test_a_turn_is_about_its_own_joint_as_the_parent_carries_that(result, name, angle):
    (domain,) = (entry for entry in result.summary["domains"] if entry["name"] == name)
    axis, pivot = JOINTS[name].axis, JOINTS[name].pivot
    if name == "hand":
        at = result.summary["basins"][0]["state"]["arm"]
        axis, pivot = JOINTS["arm"].turn(at).apply(axis), JOINTS["arm"].moved(pivot, at)
    assert domain["turn_degrees"] == pytest.approx(angle, abs=2)
    assert 0 < domain["turn_degrees"] - domain["turn_low"] < 2
    assert domain["axis"] == pytest.approx(axis, abs=0.01)
    assert np.linalg.norm(np.cross(domain["pivot"] - pivot, axis)) < 0.3
    assert domain["pivot"] == pytest.approx(pivot, abs=3)
    first, last = (beads_at(name, {name: end}).mean(0) for end in domain["turn_ends"])
    assert domain["travel_angstrom"] == pytest.approx(np.linalg.norm(last - first), abs=1.5)
    assert domain["travel_most_angstrom"] > domain["travel_angstrom"] + 5


def test_statements_give_angles_and_losses_and_only_for_supported_knobs(result):
    said = " ".join(result.summary["statements"])
    assert "'arm' turns by 6" in said and "relative to 'arm', between two positions" in said
    assert "Each of the 2 copies of 'lid' turns by 5" in said and "belt" not in said
    missing = 100 * np.mean(tree_states(1500)["tag"] == 0)
    assert f"'tag' is missing in {missing:.1f} %" in said
    knobs = {
        n: k | {"supported": n == "arm", "margin": 0.0} for n, k in result.summary["knobs"].items()
    }
    fewer = interpreted(replace(result, summary=result.summary | {"knobs": knobs}), result.draws)
    assert " ".join(fewer.summary["statements"]).count(" turns ") == 1
    assert [d["name"] for d in fewer.summary["domains"] if "axis" in d] == ["arm"]


def test_a_paths_length_is_how_much_the_map_changes_along_it(result):
    path = result.summary["paths"][0]
    states = [{k: x[i] for k, x in path["states"].items()} for i in range(0, 13, 3)]
    maps = np.array([render(VOLUME, state).ravel() for state in states])
    first = render(VOLUME, result.summary["basins"][0]["state"])
    length = np.linalg.norm(np.diff(maps, axis=0), axis=1).sum() / np.linalg.norm(first)
    assert path["distance"][-1] == pytest.approx(length, rel=0.15)


def test_too_few_particles_are_no_proof_of_a_rigid_molecule(result):
    def said(margin, error):
        margins = {"supported": False, "margin": margin, "margin_error": error}
        knobs = {name: knob | margins for name, knob in result.summary["knobs"].items()}
        return statements(result.summary | {"knobs": knobs}, VOLUME, {}, [])[0]

    assert "too few particles to tell" in said(4.6, 2.3)
    assert "too few particles to tell" in said(-0.5, 2.3)
    assert said(0.02, 0.05).startswith("No motion")


@pytest.mark.parametrize("share", [0.02, 0.5])
def test_two_positions_are_two_basins_however_rare_the_second(share):
    rng, joint = np.random.default_rng(0), JOINTS["hand"]
    centres = joint.value(np.array([0.0, 50.0]))
    truth = centres[1 * (rng.random(4000) < share)] + rng.normal(0, 0.03, 4000)
    prior = bumps(centres, 0.03, np.array([1 - share, share]))
    values = {"hand": posterior(truth, 0.06, prior, rng), "core.1": rng.normal(0.5, 0.14, 4000)}
    turn, rows = turn_of("hand", values), np.arange(4000)
    assert (turn.positions, turn.degrees) == (2, pytest.approx(50, abs=1.5))
    assert turn.rarer[0] == pytest.approx(share, abs=0.008 + share / 20)
    assert (
        len(find_basins(VOLUME, draws_of(VOLUME, values), list(values), rows, rows < 0).basins) == 2
    )


@pytest.mark.parametrize("shape", ["flat", "bell"])
def test_a_continuum_is_one_basin_and_is_measured_on_draws_not_on_shrunken_means(shape):
    rng, rows = np.random.default_rng(1), np.arange(8000)
    truth, prior = rng.normal(0.5, 0.12, 8000), bumps([0.5], 0.12)
    if shape == "flat":  # under the two Gaussians that fit it best
        truth, prior = rng.uniform(0.1, 0.9, 8000), bumps([0.305, 0.695], 0.125)
    values = {"arm": posterior(truth, 0.11, prior, rng)}
    turn, wanted = turn_of("arm", values), 80 * np.ptp(np.quantile(truth, [0.05, 0.95]))
    assert (turn.positions, turn.degrees) == (1, pytest.approx(wanted, rel=0.04))
    assert len(find_basins(VOLUME, draws_of(VOLUME, values), ["arm"], rows, rows < 0).basins) == 1


def test_of_three_notches_the_two_fullest_count_and_strays_are_no_position():
    rng, joint = np.random.default_rng(2), JOINTS["hand"]
    angles = rng.choice([0, 25, 60], 5000, p=[0.1, 0.6, 0.3]) + rng.normal(0, 2, 5000)
    turn = turn_of("hand", {"hand": joint.value(angles)})
    assert (turn.positions, turn.degrees) == (3, pytest.approx(35, abs=1))
    angles = np.r_[rng.normal(10, 5, 9950), rng.normal(65, 1, 50)]
    turn = turn_of("hand", {"hand": joint.value(angles)})
    assert (turn.positions, turn.degrees) == (1, pytest.approx(2 * 1.645 * 5, abs=1))


def test_the_interval_holds_the_true_turn_nine_times_in_ten():
    rng = np.random.default_rng(3)
    turns = [turn_of("arm", {"arm": rng.normal(0.5, 0.12, 300)}) for _ in range(20)]
    true, widths = 80 * 2 * 1.645 * 0.12, [turn.high - turn.low for turn in turns]
    assert sum(turn.low <= true <= turn.high for turn in turns) >= 13
    assert np.mean(widths) == pytest.approx(2 * 1.645 * 80 * 0.12 * 2.91 / 300**0.5, rel=0.25)


def test_copies_are_pooled_and_an_absent_domain_says_nothing_of_its_turn():
    rng, joint = np.random.default_rng(4), JOINTS["lid"]
    shut, opened = (joint.value(rng.normal(angle, 2, 2000)) for angle in (0, 40))
    turn = turn_of("lid", {"lid": shut, "lid_2": opened})
    assert turn.degrees == pytest.approx(40, abs=1) and turn.rarer[0] == pytest.approx(0.5)
    goes = replace(PARTS["hand"], shape_knobs=("tag",), weights=PARTS["tag"].weights)
    volume, there = replace(VOLUME, parts=(*VOLUME.parts[:2], goes)), rng.random(2000) < 0.5
    values = {"hand": np.where(there, rng.uniform(0.4, 0.6, 2000), rng.random(2000)), "tag": there}
    assert turn_of("hand", values, volume).degrees == pytest.approx(0.9 * 0.2 * 84, abs=1)


def test_of_two_ways_the_widest_counts_however_the_knobs_share_them():
    rng, ways = np.random.default_rng(5), np.array([[0, 1.0, 0], [0, 0, 1.0]])
    mixing = np.array([[0.8, 0.6], [-0.6, 0.8]])
    terms = linear_terms("way", np.c_[mixing @ ways, np.zeros((2, 3))] / 3.5)
    knobs = (*VOLUME.knobs, *(Knob(term.knob, "interval", 0.5) for term in terms))
    parts = (PARTS["core"], replace(PARTS["arm"], path_terms=terms))
    angles = np.radians(rng.uniform([-30, -20], [30, 20], (6000, 2)))
    values = dict(zip(("way.1", "way.2"), 0.5 + mixing @ angles.T / 2, strict=True))
    turn = turn_of("arm", values, replace(VOLUME, knobs=knobs, parts=parts))
    assert turn.degrees == pytest.approx(54, abs=1.5) and abs(turn.axis[1]) > 0.99


def test_a_free_body_has_a_turn_and_a_flow_or_a_mere_ball_has_none():
    volume, rng = bending_volume(), np.random.default_rng(6)
    values = {"cap.1": rng.uniform(0.4, 0.6, 3000), "all.1": rng.random(3000)}
    turn = turn_of("cap", values, volume)
    assert turn.degrees == pytest.approx(0.9 * 72, abs=2) and turn.axis[2] == pytest.approx(1)
    assert turn_of("all", values, volume) is None
    cap = volume.parts[2]
    assert shows_turns(volume, cap, 14.0) and not shows_turns(
        volume, replace(cap, radius=1.2), 14.0
    )
    spun = replace(cap, path_terms=linear_terms("cap", [[0, 0, 3, 0, 0, 0]]))
    assert turn_of("cap", {"cap.1": rng.random(3000)}, replace(volume, parts=(spun,))) is None
    for size, sigma, sign in (3, 1.0, 1), (5, 1.0, -1), (15, 6.0, 1):
        ball = StoredBody(4.0, sign * blobs(size, 4.0, [1, 0, 0], sigma)[None])
        assert not shows_turns(replace(volume, bodies=(ball,) * 3), cap, 14.0)


def test_a_knob_belongs_to_its_hinge_and_not_to_what_follows_that():
    bend = Term("arm", np.outer([-1, 1], [1, 0]))
    core = replace(PARTS["core"], mode_terms=(*PARTS["core"].mode_terms, bend))
    volume = replace(VOLUME, parts=(core, *VOLUME.parts[1:]))
    assert knobs_of(volume, core) == ["core.1", "core.2"]
    change = change_along(volume, volume.knobs[2], np.linspace(0, 1, 201), {})
    assert (change.part, change.degrees) == ("arm", pytest.approx(72))


def test_the_other_hand_has_the_mirrored_entries():
    values, state = tree_states(1500), {"arm": 0.2}

    def domains(volume):
        return list_domains(volume, {n: turn_of(n, values, volume) for n in JOINTS}, state)

    for found, entry in zip(domains(mirror_volume(VOLUME)), domains(VOLUME), strict=True):
        for key, value in mirrored_domain(entry).items():
            assert found[key] == (value if "knob" in key else pytest.approx(value, abs=0.11))
