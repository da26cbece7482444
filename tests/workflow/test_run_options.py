"""The options of `reconstruct`, what a run writes, and what is refused."""

import json
import tempfile
from copy import deepcopy
from dataclasses import replace

import numpy as np
import pandas as pd
import pytest

import hypermol
from hypermol.analysis.chains.diagnostics import diagnose
from hypermol.errors import InputError
from hypermol.io.maps import read_map
from hypermol.model.spec import load_model
from hypermol.sampling.chain import keep_draw
from hypermol.warmup.settings import WARM_UP
from hypermol.workflow.supports import misplaced


def test_the_files_of_a_finished_run(pretzel, pretzel_run):
    path = pretzel_run.path
    states, summary = (
        pd.read_csv(path / "states.csv"),
        json.loads((path / "summary.json").read_text()),
    )
    assert states["particle"].tolist() == list(range(1, 501))
    assert np.isfinite(states.to_numpy(float)).all()
    for knob in ("left", "right"):
        low, mean, high, draw = (states[knob + end] for end in ("_low", "", "_high", "_draw"))
        assert ((low >= 0) & (low < high) & (high <= 1)).all()
        assert mean.between(low, high).mean() > 0.99
        assert 0.8 < draw.between(low, high).mean() < 0.97
        occupancy = summary["knobs"][knob]["occupancy"]
        assert (len(occupancy), sum(occupancy)) == (20, pytest.approx(1))
        assert np.abs(np.subtract(occupancy, 0.05)).sum() / 2 < 0.15  # the truth is uniform
    assert summary["resolution_angstrom"] == pytest.approx(2 * pretzel.truth.pixel_size, rel=0.15)
    assert summary["seconds"] > 0
    assert summary["resumed_at_sweep"] == 0
    halves = [read_map(path / name).data for name in ("half1.mrc", "half2.mrc")]
    assert not np.array_equal(*halves)
    assert min(pretzel.likeness(pretzel_run, f"half{n}.mrc") for n in (1, 2)) > 0.9
    assert load_model(path / "model.toml").components == pretzel.model().components
    assert list(path.glob("checkpoint*"))
    assert "<html" in (path / "report.html").read_text()
    assert hypermol.open_run(path).map(left=0.2).shape == (20, 20, 20)


def test_one_seed_and_thread_count_give_one_result(hinge, results):
    same, again, other = (hinge.run(threads=2, poses="refine", seed=seed) for seed in (1, 1, 2))
    assert results(same.path) == results(again.path)
    assert results(same.path)["states.csv"] != results(other.path)["states.csv"]
    assert hinge.correlation(same) > 0.9


def test_an_odd_box(scene):
    odd = scene("hinge", count=300, box=17)
    run = odd.run()
    assert odd.correlation(run) > 0.95
    assert odd.likeness(run) > 0.95


def test_chains_are_pooled_whichever_way_they_run(hinge):
    run = hinge.run(chains=3, draws=16)
    convergence = run.summary["convergence"]
    assert convergence["chain_agreement"]["door"] > 0.95
    kept = np.array([trace["log_likelihood"][-16:] for trace in run.summary["traces"]])
    r_hat = convergence["quantities"]["log_likelihood"]["r_hat"]
    assert r_hat == pytest.approx(diagnose(kept)["r_hat"])
    apart = kept + 3 * kept.std() * np.arange(3)[:, None]
    assert r_hat < 1 + 10 / 16 < diagnose(apart)["r_hat"]
    assert hinge.correlation(run) > 0.95
    assert (run.states["door_high"] - run.states["door_low"]).mean() < 0.25
    assert hinge.motion_likeness(run) > 0.7


@pytest.mark.parametrize(
    "options",
    [
        {"minibatch": 100},
        {"steps": {"coefficients": "mala", "states": "mh", "poses": "mh"}, "poses": "refine"},
        {"steps": {"coefficients": "hmc"}},
        {"steps": {"coefficients": "mh"}},
    ],
    ids=str,
)
def test_other_samplers(hinge, hinge_run, options, monkeypatch):
    """The warm-up alone would make a good map, so each block must be seen to move the chain."""
    points = []

    def watched(problem, chain, *rest):
        keep_draw(problem, chain, *rest)
        points.append(deepcopy(chain.variables))

    monkeypatch.setattr("hypermol.workflow.stages.keep_draw", watched)
    run = hinge.run(**options, draws=12)
    first, last = points[0], points[-1]
    assert not np.array_equal(*(own.bodies[1].density.channels for own in (first, last)))
    assert np.mean(first.particles.states["door"] != last.particles.states["door"]) > 0.3
    turned = (first.particles.rotations != last.particles.rotations).any((1, 2)).mean()
    assert turned > 0.5 if "poses" in options else turned == 0
    assert abs(np.corrcoef(last.particles.states["door"], hinge.truth.states[:, 0])[0, 1]) > 0.85
    rates = run.summary["convergence"]["acceptance"]
    assert set(rates) == set(options.get("steps", ()))
    assert all(0.05 < rate < 0.99 for rate in rates.values()), rates
    assert hinge.correlation(run) > 0.85
    assert hinge.likeness(run) > 0.93
    assert not run.states.equals(hinge_run.states)
    assert run.summary["convergence"]["approximate"] == ("minibatch" in options)


def test_a_stage_that_runs_out_of_sweeps_says_so(hinge, hinge_run, monkeypatch):
    monkeypatch.setattr("hypermol.warmup.schedule.march.WARM_UP", replace(WARM_UP, most_sweeps=2))
    hurried, calm = (" ".join(run.summary["warnings"]) for run in (hinge.run(), hinge_run))
    assert "had not settled" in hurried
    assert "had not settled" not in calm


def test_the_torch_path(scene, monkeypatch, device):
    import torch

    def check_then_forget(*arguments):
        """The CPU's kernels serve to check the device and the supports, and for nothing after."""
        found = misplaced(*arguments)
        for kernel in ("project", "backproject", "statistics", "derivatives", "pose_gram"):
            monkeypatch.delattr(f"hypermol.imaging.kernels.{kernel}")
        return found

    monkeypatch.setattr("hypermol.workflow.stages.misplaced", check_then_forget)
    small = scene("subunit", count=100, box=12)
    with torch.device("meta"):  # a tensor that is made without the run's device holds no values
        run = small.run(device=device, poses="refine", star="rough.star", draws=2)
    assert abs(np.corrcoef(run.states["subunit"], small.truth.states[:, 0])[0, 1]) > 0.9
    assert small.likeness(run) > 0.9


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        ("--poses loose", "--poses is one of"),
        ("--poses search", "--align-to"),
        ("--align-to reference.mrc", "--poses search"),
        ("--poses search --align-to absent.mrc", "absent.mrc"),
        ("--model absent.toml", "absent.toml"),
        ("--symmetry X9", "X9"),
        ("--box 64", "larger than its images"),
        ("--box 2", "--box"),
        ("--chains 0", "--chains"),
        ("--draws -1", "--draws"),
        ("--seed -1", "--seed"),
        ("--threads 0", "--threads"),
        ("--minibatch 1", "--minibatch"),
        ("--memory 0.1", "--memory"),
        ("--memory nan", "--memory"),
        ("--device abacus", "abacus"),
        ("--step states=hmc", "states=exact|mh"),
        ("--step mala", "--step"),
        ("--resume --overwrite", "not both"),
    ],
)
def test_a_bad_option_is_refused_at_once(hinge, command, tmp_path, monkeypatch, words, cause):
    monkeypatch.delattr("hypermol.workflow.reconstruct.observe")  # no image may be read
    ended = command(*hinge.arguments(tmp_path / "run", *words.split()))
    assert ended.status == 2
    assert cause in ended.err
    assert len(ended.err.splitlines()) == 1
    assert not list(tmp_path.iterdir())


def test_poses_cannot_be_kept_if_there_are_none(hinge, tmp_path, monkeypatch):
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))
    with pytest.raises(InputError, match=r"unposed\.star: has no poses"):
        hinge.run(star="unposed.star")
    assert not list(tmp_path.iterdir())
