"""map, movie, select and flip, as a user types them."""

import shutil
from dataclasses import replace

import mrcfile
import numpy as np
import pandas as pd
import pytest
import starfile
from scipy.spatial.transform import Rotation
from synthetic import (
    BOX,
    MODEL,
    PIXEL,
    bending_volume,
    blobs,
    synthetic_particles,
    synthetic_result,
    synthetic_run,
)

from hypermol.analysis.export.flip import flip_run, mirror_volume
from hypermol.cli.app import main
from hypermol.imaging.rotations import euler_to_matrix
from hypermol.model.layout import resolve
from hypermol.model.spec import load_model
from hypermol.runs.folder import RunFolder
from hypermol.runs.render import render
from hypermol.runs.run import open_run

ANGLES = ["rlnAngleRot", "rlnAngleTilt", "rlnAnglePsi"]


@pytest.fixture(scope="module")
def run(tmp_path_factory):
    return synthetic_run(tmp_path_factory.mktemp("run"))


@pytest.fixture
def hypermol(run, tmp_path, monkeypatch, capsys):
    """Runs a command on the run in an empty folder, checks its status and returns its output."""
    monkeypatch.chdir(tmp_path)

    def call(line, status=0, on=run.path):
        command, *rest = line.split()
        with pytest.raises(SystemExit) as stop:
            main([command, str(on), *rest])
        printed = "".join(capsys.readouterr())
        assert stop.value.code == status, printed
        return printed

    return call


def rows_of(path):
    return starfile.read(path)["particles"]


def test_map_at_particles_and_at_a_state(hypermol, run, tmp_path):
    hypermol("map --particles 2-3,200 -o maps")
    names = sorted(file.name for file in (tmp_path / "maps").iterdir())
    assert names == ["particle_000002.mrc", "particle_000003.mrc", "particle_000200.mrc"]
    assert np.array_equal(mrcfile.read("maps/particle_000200.mrc"), run.particle_map(200))
    hypermol("map --state left=0.2 --state flap.2=1 -o x.mrc --fsc")
    assert np.array_equal(mrcfile.read("x.mrc"), run.map({"left": 0.2, "flap.2": 1}))
    curve = pd.read_csv("x_fsc.csv")
    assert curve["resolution_angstrom"].iloc[-1] == 2 * PIXEL
    assert curve["fsc"].iloc[2] > 0.9 > curve["fsc"].iloc[-1]


def test_kinds_of_map(hypermol, run):
    for options, expected in [
        ("--half 2", run.half_map(2)),
        ("--draw 3", run.draw_map(3)),
        ("--sd", run.sd_map()),
        ("--component rotor", run.component_map("rotor")),
    ]:
        hypermol(f"map {options} -o x.mrc --overwrite")
        assert np.array_equal(mrcfile.read("x.mrc"), expected)
    assert "B-factor" in hypermol("map --sharpen -o sharp.mrc")
    assert mrcfile.read("sharp.mrc").max() > run.map().max()


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("map --state lft=0.2 -o x.mrc", "no knob 'lft'"),
        ("map --state left=2 -o x.mrc", "from 0 to 1"),
        ("map --state left -o x.mrc", "left=0.2"),
        ("map --state left=0 --state left=1 -o x.mrc", "twice"),
        ("map --particles 0-3 -o d", "1 to 200"),
        ("map --particles 5-3 -o d", "rising"),
        ("map --particles 1-3 --component arm -o d", "no component 'arm'"),
        ("map --sd --half 1 -o x.mrc", "choose one"),
        ("map --bfactor -1e9 -o x.mrc", "beyond reason"),
        ("movie left --state left=0 -o d", "cannot also be set"),
        ("select --state left=0.8:0.2 -o x.star", "not a circle"),
        ("select --state left=0.5 -o x.star", "give a range"),
        ("select --state ligand=3 -o x.star", "no class 3"),
        ("select --state left=2:3 -o x.star", "no particle"),
        ("select --state left=0:1 -o x.cs", "only cryoSPARC"),
        ("select --bins left=0 -o x.star", "number of bins"),
    ],
)
def test_a_mistake_gets_a_message_and_no_file(hypermol, tmp_path, line, message):
    assert message in hypermol(line, 2)
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize(
    ("line", "taken"),
    [
        ("map -o x.mrc", "x.mrc"),
        ("map --particles 1-3 -o .", "particle_000003.mrc"),
        ("movie left -o .", "play.cxc"),
        ("select --bins left=2 -o x.star", "x_2.star"),
        ("flip -o .", "states.csv"),
    ],
)
def test_nothing_is_overwritten_unasked(hypermol, tmp_path, line, taken):
    (tmp_path / taken).write_text("mine")
    assert taken in hypermol(line, 2)
    assert [file.read_text() for file in tmp_path.iterdir()] == ["mine"]


def test_the_run_and_its_input_are_never_overwritten(hypermol, run):
    assert "own files" in hypermol(f"map -o {run.path}/consensus.mrc --overwrite", 2)
    assert "input" in hypermol(f"select -o {run.path.parent}/data/input.star --overwrite", 2)
    assert "run itself" in hypermol(f"flip -o {run.path} --overwrite", 2)


def test_movie(hypermol, run, tmp_path):
    hypermol("movie rotor --frames 4 --state left=1 -o m")
    assert list(pd.read_csv("m/frames.csv")["rotor"]) == [0, 0.25, 0.5, 0.75]
    assert np.array_equal(mrcfile.read("m/frame_0004.mrc"), run.map(rotor=0.75, left=1))
    hypermol("movie ligand -o m --overwrite")
    frames = sorted(file.name for file in (tmp_path / "m").glob("*.mrc"))
    assert len(frames) == 3
    assert f"open {' '.join(frames)} vseries true" in (tmp_path / "m/play.cxc").read_text()


def test_select_keeps_the_inputs_own_rows(hypermol, run):
    s, given = run.states, rows_of(run.path.parent / "data/input.star")
    low, high = np.sort(s["left"])[[20, 90]].tolist()
    for options, wanted in [
        (f"--state left={low}:{high}", s["left"].rank().between(21, 91)),
        ("--state rotor=0.9:0.1", abs(s["rotor"] - 0.5) >= 0.4),
        ("--state ligand=0,2 --state head=0.6:", (s["ligand"] != 1) & (s["head"] >= 0.6)),
        ("--max-junk 0.5", s["particle"] % 20 != 0),
        ("--min-junk 0.5", s["particle"] % 20 == 0),
    ]:
        hypermol(f"select {options} -o x.star --overwrite")
        pd.testing.assert_frame_equal(rows_of("x.star"), given[wanted].reset_index(drop=True))


def test_bins_share_out_every_particle(hypermol, run):
    def means(name):
        return run.states["left"].iloc[rows_of(name)["rlnImageName"].str[:6].astype(int) - 1]

    hypermol("select --bins left=4 -o w.star")
    widths = [means(f"w_{n}.star") for n in range(1, 5)]
    assert sum(map(len, widths)) == 200
    assert all(values.between(n / 4, (n + 1) / 4).all() for n, values in enumerate(widths))
    hypermol("select --bins left=4 --equal-counts -o c.star")
    assert set(means("c_2.star")) == set(np.sort(run.states["left"])[50:100])


def test_select_writes_found_poses_only_on_request(hypermol, tmp_path):
    particles = synthetic_particles(tmp_path / "data", 30)
    rotations = Rotation.random(30, rng=3).as_matrix()
    result = replace(synthetic_result(30), rotations=rotations, origins=np.full((30, 2), 1.5))
    with RunFolder.claim("found", {}) as folder:
        folder.finish(result, particles)
    shutil.rmtree("data")
    wanted = result.states["left"] <= 0.5
    for flag, expected in (("", particles.rotations), ("--refined", rotations)):
        hypermol(f"select --state left=:0.5 -o x.star --overwrite {flag}", on="found")
        rows = rows_of("x.star")
        assert np.allclose(euler_to_matrix(rows[ANGLES].to_numpy()), expected[wanted], atol=1e-5)
    assert (rows["rlnOriginYAngst"] == 1.5).all()


def test_flip_mirrors_every_state_and_keeps_every_image(hypermol, run):
    hypermol("flip -o other")
    other, opposite = open_run("other"), -np.arange(BOX) % BOX
    state = {"head": 0.9, "right": 0.1, "rotor": 0.3}
    assert np.abs(other.map(state) - run.map(state)[opposite]).max() < 1e-3
    assert np.abs(other.draw_map(2, state) - run.draw_map(2, state)[opposite]).max() < 1e-3
    original = mrcfile.read(run.path / "variability.mrc")
    assert np.array_equal(mrcfile.read("other/variability.mrc"), original[opposite])
    old, new = (
        euler_to_matrix(rows_of(r.path / "particles.star")[ANGLES].to_numpy()) for r in (run, other)
    )
    assert np.allclose((new @ [3, 5, -7])[:, :2], (old @ [3, 5, 7])[:, :2], atol=1e-4)
    placed = resolve(load_model("other/model.toml"), BOX * PIXEL).parts
    assert np.allclose([p.center for p in placed], [p.center for p in other.volume.parts])
    assert (other.path / "report.html").stat().st_size > 10_000


def test_flip_mirrors_masks_and_turned_copies(run, tmp_path):
    copy = shutil.copytree(run.path, tmp_path / "copy")
    mask = (blobs(40, 4.0, [[8, 0, -20], [0, 16, -4]], 10) > 0.5).astype(np.float32)
    mrcfile.write(copy / "base.mrc", mask, voxel_size=4.0)
    text = MODEL.replace("center = [0.0, 0.0, -15.0]\nradius = 42.0", 'mask = "base.mrc"')
    (copy / "model.toml").write_text(text.replace("[0.0, 0.0, 180.0]", "[20.0, -30.0, 100.0]"))
    flip_run(open_run(copy), tmp_path / "flipped").path.rename(tmp_path / "moved")
    old, new = (resolve(load_model(f / "model.toml"), 160) for f in (copy, tmp_path / "moved"))
    mirror = np.diag([1, 1, -1])
    assert np.allclose(new.parts[2].rotation @ mirror, mirror @ old.parts[2].rotation)
    assert np.allclose(new.parts[0].center, mirror @ old.parts[0].center, atol=0.01)
    assert np.array_equal(new.bodies[0].support(21, 3.0), old.bodies[0].support(21, 3.0)[::-1])


def test_flip_mirrors_balls(run, tmp_path):
    copy = shutil.copytree(run.path, tmp_path / "copy")
    text = MODEL.replace("radius = 42.0", "balls = [[8, 0, -30, 20], [0, 16, -4, 12]]")
    (copy / "model.toml").write_text(text)
    folders = copy, flip_run(open_run(copy), tmp_path / "flipped").path
    old, new = (resolve(load_model(f / "model.toml"), 160).bodies[0] for f in folders)
    assert np.array_equal(new.support(21, 3.0), old.support(21, 3.0)[::-1])
    assert not np.array_equal(new.support(21, 3.0), old.support(21, 3.0))


@pytest.fixture(scope="module")
def bending(tmp_path_factory):
    return synthetic_run(tmp_path_factory.mktemp("run"), 60, bending=bending_volume(16, True))


def test_maps_movies_and_selections_of_a_flow(hypermol, bending):
    volume, states = bending_volume(16, True), bending.states
    hypermol("map --particles 5 -o .", on=bending.path)
    own = {knob.name: states[knob.name][4] for knob in volume.knobs}
    assert np.abs(mrcfile.read("particle_000005.mrc") - render(volume, own)).max() < 1e-4
    hypermol("movie all.12 --frames 3 --state cap.1=1 -o m", on=bending.path)
    first, last = (mrcfile.read(f"m/frame_000{number}.mrc") for number in (1, 3))
    assert np.abs(last - render(volume, {"all.12": 1, "cap.1": 1})).max() < 1e-4
    assert np.abs(last - first).max() > 0.2 and abs(last.sum() / first.sum() - 1) < 1e-4
    assert "B-factor" in hypermol("map --state all.1=0.8 --sharpen -o x.mrc", on=bending.path)
    hypermol("select --state all.2=0.5: --state all=1 -o x.star", on=bending.path)
    assert len(rows_of("x.star")) == ((states["all.2"] >= 0.5) & (states["all"] == 1)).sum() > 0


def test_flip_keeps_a_flows_model_and_states(hypermol, bending):
    hypermol("flip -o other", on=bending.path)
    other, opposite = open_run("other"), -np.arange(BOX) % BOX
    assert np.abs(other.particle_map(9) - bending.particle_map(9)[opposite]).max() < 1e-3
    assert other.knobs == bending.knobs
    flow, patch, cap = (own.settings() for own in load_model("other/model.toml").components)
    assert (flow["motion"], flow["knobs"], flow["center"]) == ("flow", 16, (0, 0, 6))
    assert (patch["state"], cap["motion"]) == ("free", "free")


@pytest.mark.parametrize("nodes", [15, 6])
def test_flows_and_free_bodies_are_mirrored(nodes):
    volume, opposite = bending_volume(5), -np.arange(BOX) % BOX
    flow, kept = volume.bodies[0], (..., *[slice(7 - nodes // 2, 7 + (nodes + 1) // 2)] * 3)
    modes = replace(flow.modes, fields=flow.modes.fields[kept], draws=flow.modes.draws[kept])
    volume = replace(volume, bodies=(replace(flow, modes=modes), *volume.bodies[1:]))
    state = {knob.name: 0.75 for knob in volume.knobs}
    for which in {}, {"draw": 2}:
        mirrored = render(mirror_volume(volume), state, **which)
        assert np.abs(mirrored - render(volume, state, **which)[opposite]).max() < 1e-3
