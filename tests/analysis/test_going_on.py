"""`select` and `compare` on runs whose input is awkward, or has moved."""

import json
import shutil
from dataclasses import replace
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
import starfile
from blob_formats import write_cs
from blob_sets import molecule, photograph
from synthetic import synthetic_result

from hypermol.io.read import read_particles
from hypermol.runs.folder import RunFolder

COUNT = 120
ROW = np.arange(COUNT)
BLOBS = photograph(molecule(), COUNT, 32)


@pytest.fixture(scope="module")
def result():
    return synthetic_result(COUNT)


@pytest.fixture(scope="module")
def refined(result):
    return replace(result, rotations=BLOBS.rotations.as_matrix(), origins=np.ones((COUNT, 2)))


@pytest.fixture
def hypermol(command, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def call(line, status=0):
        done = command(*line.split())
        assert done.status == status, done.err
        return done.out + done.err

    return call


def finish(result, path, folder, **options):
    with RunFolder.claim(folder, {}) as claimed:
        claimed.finish(result, read_particles(path, **options))


def listing(folder):
    return sorted(path.name for path in Path(folder).iterdir())


@pytest.mark.parametrize("modern", [True, False])
def test_each_body_s_table_is_cut_with_the_particles(hypermol, result, tmp_path, modern):
    star = BLOBS.write(tmp_path)
    tables = starfile.read(star)
    if not modern:
        settings = tables.pop("optics").iloc[0].filter(regex="Volt|Spher|Ampl").to_dict()
        settings |= {"rlnDetectorPixelSize": 6.25, "rlnMagnification": 1e4}
        origins = ["rlnOriginXAngst", "rlnOriginYAngst"]
        tables["particles"] = tables["particles"].drop(columns=origins).assign(**settings)
    tables |= {f"images_body_{b}": pd.DataFrame({"rlnAngleRot": b * ROW}) for b in (1, 2)}
    starfile.write(tables | {"notes": pd.DataFrame({"remark": ["a", "b"]})}, star)
    finish(result, star, tmp_path / "run")
    hypermol("select run --state left=0:0.5 -o some.star")
    written, rows = starfile.read("some.star"), ROW[result.states["left"] <= 0.5]
    assert ("optics" in written) == modern
    for body in (1, 2):
        assert written[f"images_body_{body}"]["rlnAngleRot"].tolist() == (body * rows).tolist()
    assert len(written["notes"]) == 2


def test_coarser_poses_do_not_replace_the_input_s_without_a_word(hypermol, refined, tmp_path):
    finish(refined, photograph(molecule(), COUNT, 50).write(tmp_path), tmp_path / "run")
    assert "fitted only to 14.0 Å" in hypermol("select run --refined -o a.star")
    assert "warning" not in hypermol("select run -o b.star")
    summary = json.loads(Path("run/summary.json").read_text()) | {"sampling_limit_angstrom": 10.0}
    Path("run/summary.json").write_text(json.dumps(summary))
    assert "warning" not in hypermol("select run --refined -o c.star")


def test_refined_selections_have_the_run_s_halves(hypermol, refined, tmp_path):
    finish(refined, write_cs(BLOBS, tmp_path, posed=False), tmp_path / "run")
    for suffix in ("cs", "star"):
        hypermol(f"select run --refined -o all.{suffix}")
    halves = refined.states["half"].tolist()
    assert (np.load("all.cs")["alignments3D/split"] + 1).tolist() == halves
    assert starfile.read("all.star")["particles"]["rlnRandomSubset"].tolist() == halves


def stack_of(path):
    (name,) = set(starfile.read(path)["particles"]["rlnImageName"].str.partition("@")[2])
    return Path(name.removesuffix(":mrcs"))


def test_the_stacks_of_a_moved_project_are_found_again(hypermol, result, tmp_path):
    finish(result, write_cs(BLOBS, tmp_path / "old", "J2/set.cs"), tmp_path / "old/runs/a")
    shutil.move("old", "new")
    assert "warning" not in hypermol("select new/runs/a -o out/x.star")
    assert stack_of("out/x.star").samefile("new/J1/extract/all.mrc")
    assert "is the input" in hypermol("select new/runs/a -o new/J2/set.cs --overwrite", 2)
    hypermol("flip new/runs/a -o mirror")
    assert stack_of("mirror/particles.star").samefile("new/J1/extract/all.mrc")

    shutil.move("new/runs/a", "alone")
    write_cs(BLOBS.taking(ROW[:9]), tmp_path)  # another project's stack of that name
    assert "no longer there" in hypermol("select alone -o out/y.star")
    assert stack_of("out/y.star") == Path("J1/extract/all.mrc")
    assert "warning" not in hypermol("select alone -o out/z.star --datadir new")
    assert stack_of("out/z.star").samefile("new/J1/extract/all.mrc")


@pytest.mark.parametrize("numbers", [(2, 1), (9, 4)])
def test_exposure_groups_have_one_numbering(hypermol, result, tmp_path, numbers):
    blobs = BLOBS.having(rlnOpticsGroup=np.where(ROW < 40, *numbers))
    finish(result, write_cs(blobs, tmp_path), tmp_path / "run")
    tables = starfile.read("run/particles.star")
    assert tables["particles"]["rlnOpticsGroup"].tolist() == [2] * 40 + [1] * 80
    names = [f"opticsGroup{number}" for number in sorted(numbers)]
    assert tables["optics"]["rlnOpticsGroupName"].tolist() == names
    assert "76 with 1, 38 with 2." in hypermol("compare run --by rlnOpticsGroup")


@pytest.mark.parametrize("suffixes", [["star"], ["cs", "csg"]])
def test_no_bin_of_an_earlier_series_remains(hypermol, result, tmp_path, suffixes):
    finish(result, write_cs(BLOBS, tmp_path), tmp_path / "run")
    line = f"select run -o bins/b.{suffixes[0]} --equal-counts --bins left="
    hypermol(line + "10")
    assert "is left from an earlier command" in hypermol(line + "3", 2)
    assert len(listing("bins")) == 10 * len(suffixes)
    hypermol(line + "5 --overwrite")
    hypermol(f"select run -o bins/b_2024.{suffixes[0]}")  # the user's own
    assert "b_2024" in hypermol(line + "3 --overwrite")
    assert listing("bins") == sorted(f"b_{n}.{s}" for n in (1, 2, 3, 2024) for s in suffixes)


def test_a_bin_that_has_become_empty_goes(hypermol, result, tmp_path):
    finish(result, BLOBS.write(tmp_path), tmp_path / "run")
    hypermol("select run -o bins/b.star --bins left=2")
    hypermol("select run -o bins/b.star --bins left=2 --state left=0:0.4 --overwrite")
    assert listing("bins") == ["b_1.star"]


def test_nothing_stays_beside_maps_that_are_replaced(hypermol, result, tmp_path):
    finish(result, BLOBS.write(tmp_path), tmp_path / "run")
    hypermol("map run -o one/a.mrc --fsc --local-resolution")
    hypermol("map run -o one/a.mrc --state left=0 --overwrite")
    assert listing("one") == ["a.mrc"]
    hypermol("map run -o one/a_resolution.mrc")  # a map of its own, by that name
    hypermol("map run -o one/a.mrc --overwrite")
    assert listing("one") == ["a.mrc", "a_resolution.mrc"]

    hypermol("map run -o many --particles 1-2 --fsc")
    hypermol("map run -o many --particles 3")
    assert len(listing("many")) == 5
    hypermol("map run -o many --particles 2 --overwrite")
    assert listing("many") == ["particle_000002.mrc"]


@pytest.mark.parametrize("beside", ["project", "elsewhere"])
def test_a_relative_mtf_is_found_from_what_is_written(hypermol, result, tmp_path, beside):
    (project := tmp_path / "project").mkdir()
    tables = starfile.read(BLOBS.write(project))
    tables["optics"] = tables["optics"].assign(
        rlnMtfFileName="mtf.star", rlnMicrographOriginalPixelSize=1.0
    )
    curve = pd.DataFrame({"rlnResolutionInversePixel": [0, 0.5], "rlnMtfValue": [1, 0.25]})
    starfile.write({"mtf": curve}, project / "mtf.star")
    (tmp_path / beside).mkdir(exist_ok=True)
    starfile.write(tables, tmp_path / beside / "in.star")
    finish(result, tmp_path / beside / "in.star", tmp_path / "run", datadir=project)
    hypermol("select run -o out/some.star")
    for file in ("run/particles.star", "out/some.star"):
        assert read_particles(file).optics[0].mtf_curve == ((0, 1), (0.5, 0.25))


def test_a_group_s_name_is_no_formula(hypermol, result, tmp_path):
    names = ["@SUM(1)", "=1+1", "-2.5", "+drug"]
    finish(result, BLOBS.having(sample=names * 30).write(tmp_path), tmp_path / "run")
    hypermol("compare run --by sample -o t.csv")
    assert set(pd.read_csv("t.csv")["group"]) == {"'@SUM(1)", "'=1+1", "-2.5", "'+drug"}


def test_the_run_s_own_halves_can_be_compared(hypermol, result, tmp_path):
    finish(result, BLOBS.write(tmp_path), tmp_path / "run")
    assert "60 with 1, 54 with 2." in hypermol("compare run --by rlnRandomSubset")


def test_listing_each_image_four_times_narrows_no_interval(hypermol, result, tmp_path):
    blobs, rows = BLOBS.having(day=ROW // 60), np.repeat(ROW, 4)
    draws = replace(
        result.draws, cells=result.draws.cells[:, rows], basins=result.draws.basins[:, rows]
    )
    states = result.states.iloc[rows].assign(particle=np.arange(len(rows)) + 1)
    summary = result.summary | {"particles": len(rows)}
    expanded = replace(result, states=states, draws=draws, summary=summary)
    for name, (found, given) in {"a": (result, blobs), "b": (expanded, blobs.taking(rows))}.items():
        finish(found, given.write(tmp_path), tmp_path / name)
        hypermol(f"compare {name} --by day -o {name}.csv")
    once, often = (pd.read_csv(f"{name}.csv").drop(columns="particles") for name in "ab")
    pd.testing.assert_frame_equal(once, often, atol=1e-3)
