import shutil
from dataclasses import replace
from pathlib import Path

import mrcfile
import numpy as np
import pytest
import starfile
from io_samples import (
    OPTICS,
    assert_same,
    cistem_rows,
    cs,
    cs_fields,
    ctf_table,
    everything,
    needs_relion,
    old_rows,
    pickled,
    relion,
    rows,
    simple_star,
    stack,
    star,
)

from hypermol.errors import InputError
from hypermol.imaging.rotations import random_rotations
from hypermol.io.read import read_particles
from hypermol.io.saved import fingerprint, load_source, save_source
from hypermol.io.write import write_selection, write_star

pytestmark = pytest.mark.filterwarnings("error::hypermol.errors.InputWarning")
ROTATIONS = random_rotations(np.random.default_rng(0), 6)
ORIGINS = np.random.default_rng(1).uniform(-3, 3, (6, 2))
UIDS = [2**64 - 1 - i for i in range(6)]


@pytest.fixture(
    params=["RELION 3.0", "RELION 3.1", "cryoSPARC", "cryoDRGN", "STAR and pickles", "cisTEM"]
)
def particles(request, tmp_path):
    folder = tmp_path / "my project"
    stack(folder / "p.mrcs")
    if request.param == "RELION 3.0":
        return read_particles(star(folder / "p.star", images=old_rows(rlnBeamTiltX=[0, 1] * 3)))
    if request.param == "RELION 3.1":
        return read_particles(simple_star(folder, {"rlnEvenZernike": ["[0,1,2]"]}, mine=UIDS))
    if request.param == "cryoSPARC":
        stack(folder / "J1/p.mrc")
        return read_particles(cs(folder / "J2/p.cs", cs_fields(file="J1/p.mrc")))
    if request.param == "cisTEM":
        stack(folder / "c.mrc")
        return read_particles(star(folder / "c.star", a=cistem_rows()), stack=folder / "c.mrc")
    path = folder / "p.mrcs" if request.param == "cryoDRGN" else simple_star(folder)
    poses = pickled(folder / "pose.pkl", (ROTATIONS[::-1].copy(), ORIGINS / 50))
    return read_particles(path, poses_file=poses, ctf_file=pickled(folder / "ctf.pkl", ctf_table()))


def test_our_output_reads_back_unchanged_after_a_move(particles, tmp_path):
    write_star(tmp_path / "run/particles.star", particles)
    (tmp_path / "run").rename(tmp_path / "moved")
    back = read_particles(tmp_path / "moved/particles.star")
    assert_same(back, particles)
    assert fingerprint(back) == fingerprint(particles)
    write_star(tmp_path / "again.star", back)
    assert (tmp_path / "again.star").read_bytes() == back.path.read_bytes()


@pytest.mark.parametrize("write", [write_star, write_selection])
def test_new_poses_are_written(particles, tmp_path, write):
    write(tmp_path / "out.star", particles, np.array([4, 1]), ROTATIONS, ORIGINS[[4, 1]])
    back = read_particles(tmp_path / "out.star")
    np.testing.assert_allclose(back.rotations, ROTATIONS[[4, 1]], atol=1e-12)
    np.testing.assert_allclose(back.origins, ORIGINS[[4, 1]], atol=1e-12)
    np.testing.assert_array_equal(back.defocus, particles.defocus[[4, 1]])
    np.testing.assert_array_equal(everything(back), everything(particles)[[4, 1]])


@needs_relion
def test_relion_reconstruct_takes_our_output_from_any_folder(particles, tmp_path):
    write_star(tmp_path / "run/out.star", particles, half=np.array([1, 1, 0, 0, 0, 0]))
    relion("relion_reconstruct", "--i", "run/out.star", "--o", "a.mrc", "--ctf", cwd=tmp_path)
    ours = mrcfile.read(tmp_path / "a.mrc")
    assert ours.shape == (8, 8, 8) and ours.std() > 0
    assert read_particles(tmp_path / "run/out.star").half.tolist() == [1, 1, 0, 0, 0, 0]
    if particles.source.format.startswith("RELION") and not particles.source.side_files:
        write_selection(tmp_path / "all.star", particles, np.arange(6))
        for path in (particles.path, tmp_path / "all.star"):
            output = tmp_path / f"{path.stem}.mrc"
            options = "--i", Path("..") / path.relative_to(tmp_path), "--o", output, "--ctf"
            relion("relion_reconstruct", *options, cwd=particles.path.parent)
            np.testing.assert_allclose(ours, mrcfile.read(output), atol=1e-4 * ours.std())


def test_a_selection_keeps_every_column_and_optics_row_as_typed(tmp_path):
    stack(tmp_path / "Extract/p.mrcs")
    optics = {label: column * 2 for label, column in OPTICS.items()}
    optics |= {"rlnOpticsGroup": [1, 4], "rlnOpticsGroupName": ["a", "b"], "lab": ["007", "x"]}
    table = rows(file="Extract/p.mrcs", uid=UIDS, tiny=["1.0e-8"] * 6, note=['"it\'s a b"'] * 6)
    particles = read_particles(star(tmp_path / "p.star", optics=optics, particles=table))
    write_selection(tmp_path / "two.star", particles, np.isin(np.arange(6), [1, 4]))
    lines = (tmp_path / "two.star").read_text().splitlines()
    original = particles.path.read_text().splitlines()
    dropped = tuple(f"00000{n}@" for n in (1, 3, 4, 6))
    assert [x for x in lines[1:] if x] == [x for x in original if x and not x.startswith(dropped)]


def test_a_cs_selection_keeps_its_records(tmp_path):
    stack(tmp_path / "p.mrcs")
    particles = read_particles(cs(tmp_path / "p.cs", cs_fields()))
    write_selection(tmp_path / "two.cs", particles, [4, 1])
    assert np.load(tmp_path / "two.cs").tobytes() == np.load(particles.path)[[4, 1]].tobytes()
    write_selection(tmp_path / "two.star", particles, [4, 1])
    table = starfile.read(tmp_path / "two.star")["particles"]
    assert table["cryosparc_uid"].tolist() == [UIDS[4], UIDS[1]]
    assert table["rlnImageName"].tolist() == ["000005@p.mrcs", "000002@p.mrcs"]


@pytest.mark.parametrize("had_poses", [True, False])
def test_a_cs_selection_takes_new_poses(tmp_path, had_poses):
    stack(tmp_path / "p.mrcs")
    fields = {k: v for k, v in cs_fields().items() if had_poses or not k.startswith("align")}
    particles = read_particles(cs(tmp_path / "p.cs", fields))
    write_selection(tmp_path / "two.cs", particles, [4, 1], ROTATIONS, ORIGINS)
    back = read_particles(tmp_path / "two.cs")
    np.testing.assert_allclose(back.rotations, ROTATIONS[[4, 1]], atol=1e-6)
    np.testing.assert_allclose(back.origins, ORIGINS[[4, 1]], atol=1e-6)


def test_offsets_go_to_both_defoci_in_every_format(particles, tmp_path):
    offsets = np.arange(6) * 100.5 - 200
    wanted = particles.defocus + np.outer(offsets, [1, 1, 0])
    write_star(tmp_path / "all.star", particles, defocus=offsets)
    np.testing.assert_allclose(read_particles(tmp_path / "all.star").defocus, wanted, atol=0.01)
    some = particles.path.with_name("two" + particles.path.suffix.replace(".mrcs", ".star"))
    write_selection(some, particles, [4, 1], defocus=offsets)
    np.testing.assert_allclose(read_particles(some).defocus, wanted[[4, 1]], atol=0.01)


def test_settings_that_were_given_are_written(tmp_path):
    given = {"pixel_size": 1.9, "voltage": 200}
    path = simple_star(tmp_path, rlnVoltage=[300] * 6)
    particles = read_particles(path, optics=given, phase_flipped=True)
    write_star(tmp_path / "out.star", particles)
    assert_same(read_particles(tmp_path / "out.star"), particles)


def test_refusals(tmp_path):
    particles = read_particles(simple_star(tmp_path))
    for name, message in {
        "p.star": "is the input",
        "a.cs": "only cryoSPARC",
        "a": "end in",
    }.items():
        with pytest.raises(InputError, match=message):
            write_selection(tmp_path / name, particles, [0])
    assert len(read_particles(particles.path)) == 6


def test_a_saved_source_selects_without_the_input(particles, tmp_path):
    name = "out" + particles.path.suffix.replace(".mrcs", ".star")
    write_selection(tmp_path / "before" / name, particles, [5, 2], ROTATIONS, ORIGINS)
    save_source(tmp_path / "run", particles)
    shutil.rmtree(tmp_path / "my project")
    loaded = load_source(tmp_path / "run")
    assert_same(loaded, particles)
    write_selection(tmp_path / name, loaded, [5, 2], ROTATIONS, ORIGINS)
    assert (tmp_path / name).read_bytes() == (tmp_path / "before" / name).read_bytes()


def test_the_fingerprint_follows_the_data_and_not_their_place(tmp_path):
    particles = read_particles(simple_star(tmp_path / "a"))
    mark = fingerprint(particles)
    assert fingerprint(read_particles(simple_star(tmp_path / "b"))) == mark
    assert fingerprint(replace(particles, defocus=particles.defocus + 0.01)) != mark
    assert fingerprint(read_particles(particles.path, phase_flipped=True)) != mark
    stack(tmp_path / "a/p.mrcs", seed=1)
    assert fingerprint(particles) != mark
