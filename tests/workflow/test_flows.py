"""Flows, free states and free bodies in every kind of model, against the simulated truth."""

import numpy as np
import pytest
from flow_sets import ON_ITS_OWN, atom_error, knocker, ring, supported, worst_r2
from scipy.ndimage import binary_dilation

from hypermol.io.maps import write_map
from hypermol.io.structures import read_structure
from hypermol.model.spec import Component, Model
from hypermol.simulate.toys import TOYS
from hypermol.workflow.demo import score_knobs

FLEX = {"count": 1000, "box": 18, "snr": 2.0}


@pytest.fixture(scope="module")
def flex(scene, seed):
    """Four ways to bend. With fewer images, too few are held out to vouch for every knob."""
    return scene("flex", **FLEX, seed=seed)


@pytest.fixture(scope="module")
def flow(flex):
    return flex.run()


def sizes(run):
    return [knob["size_angstrom"] for knob in run.summary["knobs"].values()]


def test_a_flow_finds_its_knobs(flex, flow):
    assert supported(flow) == ["all.1", "all.2", "all.3", "all.4"]
    assert worst_r2(flex, flow) > 0.8
    assert flex.motion_likeness(flow) > 0.85


def test_knobs_come_largest_first_with_their_true_sizes(flex, flow):
    atoms = flex.truth.atoms(flex.truth.states)
    moved = (atoms - atoms.mean(0)).reshape(len(atoms), -1)
    draws = flow.states[[f"{name}_draw" for name in supported(flow)]]
    fields = np.linalg.lstsq((draws - draws.mean()) / draws.std(), moved)[0]
    true = np.linalg.norm(fields, axis=1) / np.sqrt(atoms.shape[1])
    np.testing.assert_allclose(sizes(flow)[:4], true, rtol=0.2)
    # The order is fixed before the draws, which may then swap a near tie.
    np.testing.assert_allclose(sizes(flow), sorted(sizes(flow), reverse=True), rtol=0.03)


def test_atoms_follow_the_flow(flex, flow, command, tmp_path):
    rest = flex.folder / "truth" / "atoms.pdb"
    assert command("atoms", flow.path, rest, "--particles", "1-12", "-o", tmp_path).status == 0
    found = [read_structure(file).positions for file in sorted(tmp_path.glob("*.pdb"))]
    true = flex.truth.atoms(flex.truth.states[:12])
    assert np.linalg.norm(found - true) < 0.5 * np.linalg.norm(
        read_structure(rest).positions - true
    )


def test_knobs_to_spare_leave_the_true_ones_supported(flex):
    run = flex.run(flex.model(all={"knobs": 16}))
    assert len(run.knobs) == 16
    assert 3 <= len(supported(run)) <= 5
    assert worst_r2(flex, run) > 0.8


def test_one_knob_in_a_mask_takes_a_large_share(flex, tmp_path):
    density = flex.truth.consensus()
    inside = binary_dilation(density > 0.15 * density.max())
    write_map(tmp_path / "mask.mrc", inside.astype(np.float32), flex.truth.pixel_size)
    run = flex.run(
        Model([Component(name="all", mask=tmp_path / "mask.mrc", motion="flow", knobs=1)])
    )
    assert supported(run) == [knob.name for knob in run.knobs] == ["all.1"]
    assert atom_error(flex, run, 200) < 0.9  # the largest true motion alone would leave 0.79


def test_a_free_state_finds_its_knobs(flex):
    run = flex.run(flex.folder / "model_free.toml")
    assert 3 <= len(supported(run)) <= 5
    assert np.median([own.state_r2 for own in score_knobs(flex.truth, run).values()]) > 0.7
    assert not any("size_angstrom" in knob for knob in run.summary["knobs"].values())


def test_clusters_stay_clusters_in_a_free_state(scene, seed):
    case = scene("subunit", count=400, box=16, seed=seed)
    run = case.run(case.model(subunit={"state": "free", "classes": None}))
    assert supported(run) == ["subunit.1"]
    draws, there = run.states["subunit.1_draw"], case.truth.states[:, 0] == 1
    gap = abs(draws[there].mean() - draws[~there].mean())
    assert gap > 10 * max(draws[there].std(), draws[~there].std())


def test_a_still_molecule_has_no_supported_knob(scene, seed):
    case = scene("frozen", count=400, box=20, seed=seed)
    run = case.run(Model([Component(name="all", center=(0, 0, 0), radius=95, motion="flow")]))
    assert supported(run) == []
    assert case.likeness(run) > case.likeness(case.run("rigid")) - 0.005


@pytest.mark.parametrize(
    ("keys", "knobs"),
    [
        ({"motion": "flow"}, ["door"]),
        ({"motion": "free", "state": None}, ["door.1"]),
        ({"motion": "flow", "state": "square", "separate_motion": True}, ["door.motion.1"]),
        (
            {"motion": "flow", "state": "discrete", "classes": 17, "separate_motion": True},
            ["door.motion.1"],
        ),
    ],
    ids=["flow tied to an interval", "free body", "flow of a square", "flow of 17 channels"],
)
def test_a_door_beside_a_rigid_stand(hinge, keys, knobs):
    run = hinge.run(hinge.model(door=keys))
    assert supported(run) == knobs
    assert hinge.correlation(run) > 0.92
    assert atom_error(hinge, run) < 0.5


@pytest.mark.parametrize("state", ["discrete", "interval", "free"])
def test_a_lump_comes_and_goes_while_the_door_bends(scene, seed, monkeypatch, state):
    monkeypatch.setitem(TOYS, "knocker", knocker)
    case = scene("knocker", count=500, box=16, seed=seed)
    keys = {"motion": "flow", "state": state, "separate_motion": True, "radius": 56}
    model = case.model(door=keys | {"classes": 2 if state == "discrete" else None})
    run = case.run(Model(model.components[:2]))
    scores = score_knobs(case.truth, run)
    assert scores["door"].found.startswith("door.motion")
    assert scores["lump"].found in ("door", "door.1")
    assert worst_r2(case, run) > 0.8


def test_a_copy_bends_on_its_own(pretzel):
    run = pretzel.run(pretzel.model("model_shared.toml", left=ON_ITS_OWN))
    assert {"left.1", "right.1"} <= set(supported(run))
    assert len(run.volume.bodies) == 2
    assert worst_r2(pretzel, run) > 0.9
    assert atom_error(pretzel, run) < 0.5


def test_symmetric_copies_bend_each_on_its_own(scene, seed, monkeypatch):
    monkeypatch.setitem(TOYS, "ring", ring)
    case = scene("ring", count=300, box=16, seed=seed)
    run = case.run(Model(case.model(a0=ON_ITS_OWN | {"symmetry": "C3"}).components[:1]))
    assert len({score.found for score in score_knobs(case.truth, run).values()}) == 3
    assert len(run.volume.bodies) == 1
    assert worst_r2(case, run) > 0.85
    assert atom_error(case, run) < 0.5


@pytest.mark.parametrize(
    ("lines", "cause"),
    [
        ('motion = "flow"\nknobs = 0', "knobs should be greater than or equal to 1"),
        ('state = "free"\nknobs = 17', "knobs should be less than or equal to 16"),
        ('motion = "flow"\nknobs = true', "knobs should be a number"),
        ('motion = "free"\nknobs = 7', "at most 6 for a rigid body"),
        ("knobs = 2", "knobs counts those of a free state"),
        ('motion = "flow"\nstate = "interval"\nknobs = 2', "a flow of its own"),
        ('motion = "flow"\nseparate_motion = true', "needs both state and motion"),
        ('state = "free"\norder = 4', "order does not apply to a free state"),
        ('state = "flow"', "state should be"),
        ('motion = "flows"', "motion should be"),
    ],
)
def test_misused_keys_get_one_message(hinge, command, tmp_path, lines, cause):
    file = tmp_path / "wrong.toml"
    file.write_text(f'[[component]]\nname = "all"\ncenter = [0, 0, 0]\nradius = 80\n{lines}\n')
    ended = command(*hinge.arguments(tmp_path / "run", "--model", file))
    assert ended.status == 2
    (message,) = ended.err.strip().splitlines()
    assert str(file) in message
    assert cause in message
    assert not (tmp_path / "run").exists()
