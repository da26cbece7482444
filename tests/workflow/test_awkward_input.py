"""Inputs of the kinds that break reconstructions."""

from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
import starfile

import hypermol
from hypermol.io.maps import read_map
from hypermol.io.write import write_tables
from hypermol.observed import observations


def test_a_negative_stack_gives_the_same_map(hinge, hinge_run, results, tmp_path):
    run = hinge.altered(tmp_path, np.negative).run()
    assert (hinge_run.summary["sign"], run.summary["sign"]) == (1, -1)
    assert results(run.path) == results(hinge_run.path)


@pytest.mark.filterwarnings("ignore:Data array contains")
def test_bad_images_are_named_and_harm_no_others(hinge, tmp_path, capsys):
    def spoil(images):
        images[4, 3, 3], images[9], images[19, 8, 8] = np.nan, 2.5, 1e9
        return images

    run = hinge.altered(tmp_path, spoil).run(poses="refine")
    assert run.summary["set_aside"] == {"not finite": [5], "constant": [10], "outlier pixels": [20]}
    assert "particles 10" in capsys.readouterr().err
    aside = run.states[run.states["set_aside"]]
    assert aside["particle"].tolist() == [5, 10, 20]
    assert (aside["door_high"] - aside["door_low"] > 0.7).all()
    assert np.isfinite(run.states.to_numpy(float)).all()
    assert hinge.correlation(run) > 0.92
    assert hinge.likeness(run) > 0.93


def test_empty_images_are_called_junk(hinge, tmp_path):
    def empty(images):
        images[:30] = np.random.default_rng(0).standard_normal(images[:30].shape)
        return images

    junk = hinge.altered(tmp_path, empty).run().states["junk_probability"]
    assert junk[:30].min() > 0.9
    assert junk[30:].mean() < 0.02


def test_a_last_batch_of_one_image(hinge, hinge_run, monkeypatch):
    monkeypatch.setattr(observations, "_BLOCK", 299 * 16**2)
    run = hinge.run()
    assert run.states["contrast"].iloc[-1] == pytest.approx(hinge.truth.exposures.contrast[-1], 0.2)
    assert hinge.correlation(run) > 0.95


def test_optics_groups_of_different_pixel_size(scene, tmp_path):
    coarse, fine = (scene("hinge", count=300, box=box) for box in (16, 24))  # the same particles
    tables = []
    for group, case in enumerate((coarse, fine), 1):
        optics, rows = case.tables().values()
        rows["rlnImageName"] = rows["rlnImageName"].str.replace("@", f"@{case.folder}/")
        optics["rlnOpticsGroupName"] = f"group{group}"
        tables.append([own.assign(rlnOpticsGroup=group) for own in (optics, rows[group - 1 :: 2])])
    optics, rows = map(pd.concat, zip(*tables, strict=True))
    write_tables(tmp_path / "posed.star", {"optics": optics, "particles": rows.sort_index()})
    run = replace(coarse, folder=tmp_path).run()
    assert coarse.likeness(run) > 0.95
    for first in (0, 1):
        found, true = run.states["door"][first::2], coarse.truth.states[first::2, 0]
        assert abs(np.corrcoef(found, true)[0, 1]) > 0.93


def test_rows_exported_after_cropping_are_the_input_s_own(scene, command, tmp_path):
    coarse, fine = (scene("hinge", count=300, box=box) for box in (16, 24))
    case, tables = fine.altered(tmp_path / "data", np.asarray), fine.tables()
    tables["particles"]["labNote"] = [f"note{row}" for row in range(300)]
    write_tables(case.folder / "posed.star", tables)
    run = case.run(box=16)
    assert read_map(run.path / "consensus.mrc").pixel_size == pytest.approx(14)
    assert coarse.likeness(run) > 0.95
    assert (
        command("select", run.path, "--state", "door=0:0.2", "-o", tmp_path / "few.star").status
        == 0
    )
    few, chosen = starfile.read(tmp_path / "few.star"), run.states["door"] <= 0.2
    pd.testing.assert_frame_equal(few["optics"], tables["optics"])
    given = tables["particles"][chosen].reset_index(drop=True)
    names = few["particles"].pop("rlnImageName").str.split("@", expand=True)
    pd.testing.assert_frame_equal(few["particles"], given.drop(columns="rlnImageName"))
    assert names[0].astype(int).tolist() == run.states["particle"][chosen].tolist()
    assert set(names[1]) == {"particles.mrcs"}


@pytest.mark.parametrize(("count", "model"), [(8, None), (21, "auto")])
def test_a_handful_of_particles_claims_no_motion(scene, count, model):
    few = scene("hinge", count=count, box=12, snr=0.1)
    run = few.run(model, poses="refine", draws=1)
    assert np.isfinite(run.states.to_numpy(float)).all()
    assert not any(knob["supported"] for knob in run.summary["knobs"].values())


@pytest.mark.parametrize(
    "name",
    [
        "aspire_sample/sample_particles_relion30.star",
        "aspire_sample/sample_particles_relion31.star",
        "cryodrgn_relion31/relion31.star",
        "cryodrgn_relion31/relion31.v2.star",
        "empiar10076_7/empiar_10076_7.cs",
        "empiar10076_7/empiar_10076_7.star",
    ],
)
def test_tiny_real_sets_run_or_are_refused(sample_data, command, tmp_path, name):
    file, output = sample_data / "stacks" / name, tmp_path / "run"
    ended = command("reconstruct", file, "-o", output, "--box", 16, "--draws", 2, "--threads", 1)
    if name.startswith("aspire"):
        assert ended.status == 0
        assert np.isfinite(hypermol.open_run(output).map()).all()
    else:
        assert ended.status == 2
        assert f"{file}: " in ended.err
        assert "needs at least 8" in ended.err
        assert not output.exists()
