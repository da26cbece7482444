"""A flow under each of a run's options."""

import shutil

import numpy as np
import pytest
from flow_sets import ON_ITS_OWN, atom_error, supported, worst_r2
from workflow.test_ranks import torchrun
from workflow.test_resuming import stop_after

import hypermol
from hypermol.model.spec import model_to_toml
from hypermol.simulate.dataset import simulate
from hypermol.workflow.limits import Needs


@pytest.fixture(scope="module")
def model(hinge):
    """The hinge's door as a flow, beside its rigid stand."""
    return hinge.model(door=ON_ITS_OWN)


@pytest.fixture(scope="module")
def plain(hinge, model):
    return hinge.run(model)


def assert_the_door_swings(hinge, run):
    assert supported(run) == ["door.1"]
    assert hinge.correlation(run) > 0.92
    assert atom_error(hinge, run) < 0.5


def test_a_flow_beside_a_rigid_part(hinge, plain):
    assert_the_door_swings(hinge, plain)


@pytest.mark.parametrize(
    "options",
    [
        {"minibatch": 100},
        {"steps": {"coefficients": "hmc", "poses": "mh"}},
    ],
    ids=lambda options: next(iter(options)),
)
def test_other_samplers(hinge, model, options):
    assert_the_door_swings(hinge, hinge.run(model, **options))


def test_the_torch_path(hinge, model, device):
    assert_the_door_swings(hinge, hinge.run(model, device=device, draws=2))


def test_refined_poses_among_junk(hinge, seed, tmp_path):
    truth = simulate("flex", tmp_path, count=1000, box=20, snr=2, seed=seed, harsh=True)
    case = type(hinge)(truth, tmp_path)
    run, empty = case.run(star="rough.star", poses="refine"), truth.exposures.contrast == 0
    assert np.mean((run.states["junk_probability"] > 0.5) == empty) > 0.99
    assert case.pose_error(run) < 3  # from 4.4°
    assert len(supported(run)) == 4
    assert worst_r2(case, run) > 0.75
    assert atom_error(case, run, count=300) < 0.55


def test_searched_poses(scene, seed):
    case = scene("flex", count=400, box=16, snr=4.0, seed=seed)
    options = {"poses": "search", "align_to": case.folder / "reference.mrc"}
    run = case.run(case.model(all={"knobs": 4}), star="unposed.star", **options)
    assert case.pose_error(run) < 5
    assert atom_error(case, run) < 0.8


def test_chains_agree_knob_by_knob(scene, seed):
    case = scene("flex", count=1000, box=18, snr=2.0, seed=seed)
    run = case.run(chains=2)
    agreement = run.summary["convergence"]["chain_agreement"]
    assert len(agreement) == 4
    assert min(agreement.values()) > 0.95
    assert worst_r2(case, run) > 0.8


def test_images_on_disk_change_nothing(hinge, model, plain, results, monkeypatch):
    monkeypatch.setattr(Needs, "images_on_disk", True)
    monkeypatch.setattr(Needs, "sums_on_disk", True)
    assert results(hinge.run(model).path) == results(plain.path)


def test_two_ranks(hinge, model, tmp_path):
    (file := tmp_path / "flow.toml").write_text(model_to_toml(model))
    ended = torchrun("-m", "hypermol", *hinge.arguments(tmp_path / "run", "--model", file))
    assert ended.returncode == 0, ended.stderr
    assert_the_door_swings(hinge, hypermol.open_run(tmp_path / "run"))


def test_a_run_stopped_after_every_sweep_equals_one_left_alone(
    hinge, results, tmp_path, monkeypatch
):
    model = hinge.model(door={"motion": "flow", "state": "free"})
    options = {"poses": "refine", "star": "rough.star", "box": 12, "draws": 3}
    whole, run, stops = hinge.run(model, **options), None, 0
    monkeypatch.setattr("hypermol.workflow.checkpoints._SAVE_EVERY", 0)
    stop_after(monkeypatch, 1)
    while run is None and stops < 100:
        try:
            run = hinge.run(model, tmp_path, resume=stops > 0, **options)
        except KeyboardInterrupt:
            stops += 1
    assert stops >= len(whole.summary["traces"][0]["stage"])
    assert results(tmp_path) == results(whole.path)


def test_an_extended_run_equals_a_longer_one(hinge, model, plain, results, tmp_path):
    folder = shutil.copytree(plain.path, tmp_path / "run")
    hinge.run(model, folder, extend=True, draws=3)
    assert results(folder) == results(hinge.run(model, draws=7).path)
