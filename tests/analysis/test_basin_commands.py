"""The commands that take basins, and `compare`, as a user types them."""

import json
import shutil

import mrcfile
import numpy as np
import pandas as pd
import pytest
import starfile
from synthetic import synthetic_result, synthetic_star

from hypermol.analysis.export.maps import MapOptions, write_path_movie
from hypermol.io.read import read_particles
from hypermol.runs.folder import RunFolder
from hypermol.runs.run import open_run

COUNT = 600


@pytest.fixture(scope="module")
def run(tmp_path_factory):
    """Its input has a column `dose` that follows the basins, and one `day` that does not."""
    folder, result = tmp_path_factory.mktemp("basins"), synthetic_result(COUNT)
    star, rng = synthetic_star(folder / "data", COUNT), np.random.default_rng(0)
    tables = starfile.read(star)
    dosed = rng.random(COUNT) < np.where(result.states["basin"] == 2, 0.8, 0.3)
    tables["particles"]["dose"] = np.where(dosed, 10, 2)
    tables["particles"]["day"] = ["sun"] * 3 + ["mon", "tue", "wed"] * (COUNT // 3 - 1)
    starfile.write(tables, star)
    with RunFolder.claim(folder / "run", {}) as claimed:
        claimed.finish(result, read_particles(star))
    return open_run(folder / "run")


@pytest.fixture
def hypermol(run, command, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def call(line, status=0, on=run.path):
        name, *rest = line.split()
        done = command(name, str(on), *rest)
        assert done.status == status, done.err
        return done.out + done.err

    return call


def test_a_basins_maps_and_particles(hypermol, run):
    state = run.summary["basins"][1]["state"]
    hypermol("map --basin 2 -o two.mrc")
    hypermol("map --basin 2 --half 1 --state ligand=0 -o half.mrc")
    np.testing.assert_allclose(mrcfile.read("two.mrc"), run.map(state), atol=1e-6)
    np.testing.assert_allclose(
        mrcfile.read("half.mrc"), run.half_map(1, state, ligand=0), atol=1e-6
    )
    assert np.abs(run.map(state) - run.map()).max() > 0.1

    hypermol("select --basin 2 --basin 3 -o rest.star")
    names = starfile.read("rest.star")["particles"]["rlnImageName"]
    wanted = run.states.query("basin > 1 and junk_probability < 0.5")["particle"]
    assert [int(name.split("@")[0]) for name in names] == wanted.tolist()
    assert len(wanted) == sum(basin["particles"] for basin in run.basins[1:])


def test_a_movie_passes_through_the_basin_between(hypermol, run):
    low, middle, high = np.argsort([basin["state"]["left"] for basin in run.basins]) + 1
    printed = hypermol(f"movie --from {high} --to {low} --frames 5 -o way")
    assert f"visits basins {high}, {middle}, {low}" in printed and "kT" not in printed
    frames = pd.read_csv("way/frames.csv")
    assert frames["left"].tolist() == pytest.approx([0.75, 0.625, 0.5, 0.4, 0.3])
    assert frames["populated"].tolist() == [True, False, True, True, True]
    last = mrcfile.read("way/frame_0005.mrc")
    np.testing.assert_allclose(last, run.map(run.basin_state(low)), atol=1e-5)


def test_a_movie_between_classes_claims_no_barrier(run, tmp_path):
    path = run.basin_path(1, 2)
    name = next(knob.name for knob in run.knobs if knob.kind == "discrete")
    states = path["states"] | {name: [0] + [1] * (len(path["distance"]) - 1)}
    note = write_path_movie(run, path | {"states": states}, tmp_path / "way", MapOptions())[0]
    assert "no barrier" in note and "kT" not in note


def test_groups_that_differ_and_groups_that_do_not(hypermol, run):
    assert "differ beyond chance in: the basins, knob left." in hypermol(
        "compare --by dose -o d.csv"
    )
    table = pd.read_csv("d.csv").query("state == 'basin 2'")
    good = run.states["junk_probability"] < 0.5
    doses = starfile.read(run.path / "particles.star")["particles"]["dose"]
    counted = (run.states["basin"] == 2)[good].groupby(doses[good]).mean()
    assert table["group"].tolist() == [2, 10]
    assert table["share"].tolist() == pytest.approx(counted.tolist(), abs=1e-4)
    assert table["difference"].iloc[1] == pytest.approx(counted[10] - counted[2], abs=1e-4)
    assert "flap.2" not in set(pd.read_csv("d.csv")["knob"])

    printed = hypermol("compare --by _day --against tue")
    assert "No group differs from tue" in printed and "day = sun" in printed


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("map --basin 4 -o m.mrc", "has basins 1 to 3, and no basin 4"),
        ("map --basin 1 --particles 1 -o maps", "choose one"),
        ("select --basin 0 -o s.star", "no basin 0"),
        ("movie --from 1 -o way", "either a knob, or two basins"),
        ("movie left --from 1 --to 2 -o way", "either a knob, or two basins"),
        ("movie --from 2 --to 2 -o way", "needs two basins"),
        ("compare --by dosage", "no column 'dosage', only rlnOpticsGroup"),
        ("compare --by rlnAngleRot", "at most 50 groups"),
        ("compare --by OpticsGroupName", "needs two values"),
        ("compare --by dose --against 3", "are 2, 10"),
    ],
)
def test_bad_requests(hypermol, tmp_path, line, cause):
    assert cause in hypermol(line, 2)
    assert not list(tmp_path.iterdir())


def test_a_run_without_basins_says_how_to_get_them(hypermol, run, tmp_path):
    old = shutil.copytree(run.path, tmp_path / "old")
    (old / "draws.npz").unlink()
    summary = json.loads((old / "summary.json").read_text())
    kept = {k: v for k, v in summary.items() if k not in ("basins", "paths", "statements")}
    (old / "summary.json").write_text(json.dumps(kept))
    for line in ("map --basin 1 -o m.mrc", "movie --from 1 --to 2 -o way", "compare --by dose"):
        assert "--extend" in hypermol(line, 2, old)
    hypermol("map -o m.mrc", on=old)


def test_the_other_hand_has_the_same_basins_in_mirrored_places(hypermol, run):
    hypermol("flip -o other")
    other = open_run("other")
    assert other.basins == run.basins
    assert "near (32, 0, -18) Å" in other.summary["statements"][1]
    assert hypermol("compare --by dose", on=other.path) == hypermol("compare --by dose")
