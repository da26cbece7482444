"""Pooled basins, on a ring of four lids whose patterns are known."""

from dataclasses import replace

import mrcfile
import numpy as np
import pandas as pd
import pytest
from jointed import JOINTS, beads_at, draws_of, tree_run, tree_volume
from scipy.spatial.transform import Rotation
from scipy.special import expit
from synthetic import BOX, PIXEL

from hypermol.analysis.export.flip import mirror_volume
from hypermol.analysis.states.basins import find_basins
from hypermol.analysis.states.compare import compare_groups, contrast_groups
from hypermol.analysis.states.difference import Side, difference
from hypermol.analysis.states.knob_positions import knob_positions
from hypermol.analysis.states.patterns import find_pooled
from hypermol.runs.carry import carry
from hypermol.runs.pooled import Pool
from hypermol.runs.render import render
from hypermol.runs.symmetry import find_symmetry
from hypermol.runs.volume import Knob

LIDS = ["lid", "lid_2", "lid_3", "lid_4"]
SHUT, OPEN = JOINTS["lid"].value(np.array([0, 55]))
QUARTERS = Rotation.from_euler("z", [[0], [90], [180], [270]], degrees=True).as_matrix()


def ring(turns=QUARTERS):
    """The tree's bending core and its tag, neither of which has the symmetry, and some lids."""
    tree = tree_volume()
    core, lid, tag = (tree.parts[index] for index in (0, 3, 5))
    names = [f"lid_{number + 1}" if number else "lid" for number in range(len(turns))]
    lids = (
        replace(
            lid,
            name=name,
            center=turn @ lid.center,
            rotation=turn,
            path_terms=(replace(lid.path_terms[0], knob=name),),
        )
        for name, turn in zip(names, turns, strict=True)
    )
    knobs = (*tree.knobs[:2], *(Knob(name, "interval", SHUT) for name in names), tree.knobs[-1])
    return replace(tree, knobs=knobs, parts=(core, *lids, tag))


RING = ring()


def pooled(opened, volume=RING, **others):
    """From draws (T, N, copies) of which lids are open."""
    rng, rows = np.random.default_rng(0), np.arange(opened.shape[1])
    angles = np.where(opened, OPEN, SHUT) + rng.normal(0, 0.03, opened.shape)
    names = [knob.name for knob in volume.knobs[2:-1]]
    draws = draws_of(volume, dict(zip(names, np.moveaxis(angles, -1, 0), strict=True)) | others)
    positions = knob_positions(volume, draws, rows, [*names, *others])
    return find_pooled(volume, find_symmetry(volume), draws, positions, rows, rows < 0)


def pool_of(found, pattern, volume=RING):
    index = [basin["pattern"] for basin in found.basins].index(pattern)
    return Pool.of(volume, found.draws, index, np.flatnonzero(found.likeliest == index + 1))


@pytest.fixture(scope="module")
def sure():
    opened = np.random.default_rng(1).random((3000, 4)) < 0.35
    return opened, pooled(np.array([opened] * 4))


def test_lids_have_their_basins_beside_knobs_that_are_flat(rng):
    opened = rng.random((5000, 3)) < 0.3
    lids = rng.normal(np.where(opened, OPEN, SHUT), 0.06) + rng.normal(0, 0.02, (4, 5000, 3))
    flat = rng.uniform(0.1, 0.9, (5000, 3)) + rng.normal(0, 0.02, (4, 5000, 3))
    names = [*LIDS[:3], "lid_4", "core.1", "core.2"]
    draws = draws_of(
        RING, dict(zip(names, np.moveaxis(np.dstack([lids, flat]), -1, 0), strict=True))
    )
    found = find_basins(RING, draws, names, np.arange(5000), np.zeros(5000, bool))
    shares = [basin["share"] for basin in found.basins]
    assert 4 <= len(shares) <= 8  # a pattern of a few hundred particles may join its neighbour
    assert shares[0] == pytest.approx(np.mean(~opened.any(1)), abs=0.01)


def test_sixteen_patterns_of_four_lids_are_six_pooled_basins(sure):
    opened, found = sure
    across = (opened.sum(1) == 2) & (opened[:, 0] == opened[:, 2])
    true = np.where(
        across, "1010", np.array(["0000", "1000", "1100", "1110", "1111"])[opened.sum(1)]
    )
    patterns = np.array([basin["pattern"] for basin in found.basins])
    assert np.array_equal(patterns[found.likeliest - 1], true)
    shares = [basin["share"] for basin in found.basins]
    assert shares == sorted(shares, reverse=True)
    for basin in found.basins:
        share = np.mean(true == basin["pattern"])
        assert basin["share"] == pytest.approx(share, abs=1e-4)
        width = 2 * 1.645 * np.sqrt(share * (1 - share) / 3000)
        assert basin["share_high"] - basin["share_low"] == pytest.approx(width, rel=0.05)
        assert basin["turned"] == basin["pattern"].count("1")
        wanted = [OPEN if digit == "1" else SHUT for digit in basin["pattern"]]
        assert [basin["state"][name] for name in basin["knobs"]] == pytest.approx(wanted, abs=0.02)


@pytest.mark.parametrize("volume", [RING, mirror_volume(RING)])
def test_each_particle_shows_the_pattern_once_it_is_turned(sure, volume):
    opened, found = sure
    pool, views = pool_of(found, "1100", volume), Rotation.random(3000, 0).as_matrix()
    posed = pool.posed(views)

    def tips(lids):
        state = dict(zip(LIDS, np.where(lids, OPEN, SHUT), strict=True))
        return np.vstack([carry(volume, p, [[9.0, 3, -8]], state) for p in volume.parts[1:5]])

    assert len(np.unique(pool.choices)) == 4
    for row in pool.rows[:20]:
        seen, common = tips(opened[row]) @ views[row].T, tips([1, 1, 0, 0]) @ posed[row].T
        assert np.linalg.norm(seen[:, None] - common, axis=2).min(1).max() < 1e-6
    assert not pool_of(found, "0000", volume).choices.any()


def test_the_map_has_the_pattern_and_what_lacks_the_symmetry_is_spread_out(sure):
    pool = pool_of(sure[1], "1000")
    for parts in (LIDS, ["lid"]):
        wanted = render(RING, {"lid": OPEN}, parts=parts)
        found = pool.render(RING, {}, parts=parts)
        assert np.linalg.norm(found - wanted) < 0.1 * np.linalg.norm(wanted)
    alone, spread = render(RING, {}, parts=["tag"]), pool.render(RING, {}, parts=["tag"])
    assert spread.sum() == pytest.approx(alone.sum(), rel=0.02)
    assert spread.max() == pytest.approx(alone.max() / 4, rel=0.25)


def test_cooperation_that_the_prior_lacks_is_not_lost():
    rng, count, signal = np.random.default_rng(2), 20_000, 2.2
    together = rng.random((count, 1)) < 0.3
    opened = np.where(together, rng.random((count, 1)), rng.random((count, 4))) < 0.4
    readings = rng.normal(signal * opened)
    chances = expit(signal * (readings - signal / 2) + np.log(0.4 / 0.6))
    draws = rng.random((4, count, 4)) < chances
    found = pooled(draws)
    index = [basin["pattern"] for basin in found.basins].index("1111")
    true = opened.all(1).mean()
    assert draws.all(2).mean() < true - 0.04
    assert found.basins[index]["share"] == pytest.approx(true, abs=0.015)
    groups, blur = together[:, 0] * 1, found.draws.pooled_blur
    table = contrast_groups(found.draws.pooled, len(blur), groups, blur=blur)
    wanted = [opened[groups == group].all(1).mean() for group in (0, 1)]
    assert table["share"][table["label"] == index].tolist() == pytest.approx(wanted, abs=0.035)


def test_a_dihedral_group_makes_every_single_lid_the_same():
    flipped = np.diag([1.0, -1, -1]) @ QUARTERS
    volume = ring(np.r_[QUARTERS, flipped])
    opened = np.eye(9, 8, dtype=bool)[np.arange(900) % 9]
    found = pooled(np.array([opened] * 4), volume)
    assert [(b["pattern"], b["particles"]) for b in found.basins] == [
        ("10000000", 800),
        ("00000000", 100),
    ]
    pool = pool_of(found, "10000000", volume)
    own = np.array([part.center for part in volume.parts[1:9]])[pool.rows % 9]
    assert np.allclose(np.matvec(pool.turns, own), volume.parts[1].center)


def test_copies_under_no_group_are_not_pooled():
    assert find_symmetry(ring(QUARTERS[:2])) is None
    assert find_symmetry(ring(QUARTERS[:1])) is None


@pytest.fixture(scope="module")
def run(tmp_path_factory):
    return tree_run(tmp_path_factory.mktemp("tree"), 400)


def test_the_command_writes_a_pooled_map_with_its_fsc(run, command, tmp_path):
    path = tmp_path / "one_up.mrc"
    up = run.states[["lid", "lid_2"]].to_numpy() > 0.5
    assert [(b["pattern"], b["particles"]) for b in run.pooled_basins] == [
        (pattern, np.sum(up.sum(1) == pattern.count("1"))) for pattern in ("00", "10", "11")
    ]
    assert np.array_equal(run.states["pooled_basin"], 1 + up.sum(1))
    done = command("map", str(run.path), "--pooled", "2", "--fsc", "-o", str(path))
    assert f"{run.pooled_basins[1]['resolution_angstrom']:.1f} Å" in done.out
    density, lids = mrcfile.read(path), {"lid": OPEN, "lid_2": SHUT}

    def at(state):
        beads = np.vstack([beads_at(name, state)[1:] for name in lids])
        return density[tuple(np.rint(beads / PIXEL + BOX // 2).astype(int).T[::-1])]

    assert at(lids).min() > 3 * np.abs(at({"lid": SHUT, "lid_2": OPEN})[[1, 2, 4, 5]]).max()
    for wrong, said in [("4", "pooled basins 1 to 3"), ("1 --basin 1", "choose one")]:
        done = command("map", str(run.path), "--pooled", *wrong.split(), "-o", str(path))
        assert done.status and said in done.err


def test_groups_are_compared_by_their_pooled_basins(run):
    table = compare_groups(run, "rlnRandomSubset")
    one_up = (run.states[["lid", "lid_2"]] > 0.5).sum(axis=1) == 1
    found = table["share"][table["state"] == "pooled 2 (10)"]
    assert found.tolist() == pytest.approx(one_up.groupby(run.states["half"]).mean(), abs=0.002)


def test_the_difference_between_two_states_names_what_turns_and_what_goes(run, command, tmp_path):
    file = tmp_path / "difference.csv"
    said = command("difference", run.path, "--pooled", 2, "--pooled", 3, "-o", file).out
    table = pd.read_csv(file, index_col="part")
    assert "'lid_2' turns by 5" in said and "relative to 'core'" in said
    assert table.index[table["change"] != "none"].tolist() == ["lid_2"]
    lid = table.loc["lid_2"]
    assert 52 < lid["turn_low"] < 55 < lid["turn_high"] < 59  # a small part may turn further
    assert lid[["axis_x", "axis_y", "axis_z"]].tolist() == pytest.approx([0, 1, 0], abs=0.01)
    ways = beads_at("lid_2", {"lid_2": OPEN}) - beads_at("lid_2", {})
    assert lid["travel_angstrom"] == pytest.approx(np.sqrt(np.square(ways).sum(1).mean()), rel=0.15)
    lost = 1 + [basin["state"]["tag"] for basin in run.basins].index(0)
    assert "'tag' is lost" in command("difference", run.path, "--basin", 1, "--basin", lost).out
    assert "two different states" in command("difference", run.path, "--basin", 1).err


def test_pooled_basins_are_compared_in_the_frames_in_which_they_differ_least():
    def side(pattern):
        return Side(dict(zip(LIDS, map(float, pattern), strict=True)), {}, True)

    assert side("1100").facing(side("0010"), find_symmetry(RING)).state["lid_3"] == 1


def test_a_bend_is_told_with_how_far_it_moves_the_mass(run):
    state = run.basin_state(1)
    straight, bent = (Side(state | {"core.1": value}, {}, False) for value in (0.1, 0.9))
    table = difference(run, straight, bent).set_index("part")
    ways = beads_at("core", {"core.1": 0.9}) - beads_at("core", {"core.1": 0.1})
    assert table["change"]["core"] == "bends" and table["change"]["arm"] == "none"
    wanted = np.sqrt(np.square(ways).sum(1).mean())
    assert table["travel_angstrom"]["core"] == pytest.approx(wanted, rel=0.3)
