"""`select --component`, `--subtract` and `--pooled`, against beads whose motions are known."""

import shutil
from dataclasses import replace

import mrcfile
import numpy as np
import pytest
from jointed import BEADS, JOINTS, beads_at, tree_run
from synthetic import BOX, PIXEL

from hypermol.analysis.export.frames import cohorts_of, reframed
from hypermol.analysis.export.subtraction import subtracted
from hypermol.errors import InputError
from hypermol.imaging.optics import ctf, odd_phase
from hypermol.io.cryosparc import records_of
from hypermol.io.new_stacks import NewStacks
from hypermol.io.read import read_particles
from hypermol.io.write import load_source, write_selection
from hypermol.parallel.team import Team

LENS = (1.04, 0.05, -0.02, 0.97)


@pytest.fixture(scope="module")
def run(tmp_path_factory):
    return tree_run(tmp_path_factory.mktemp("tree"), 400)


@pytest.fixture
def select(run, command, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return lambda line: command("select", run.path, *line.split())


def seen(beads, rotation, origin, lens=(1, 0, 0, 1)):
    """Where an image shows beads (B, 3)."""
    return beads @ rotation[:2].T @ np.reshape(lens, (2, 2)) - origin


def with_optics(particles, **settings):
    return replace(particles, optics=(replace(particles.optics[0], **settings),))


@pytest.mark.parametrize("name", ["hand", "lid_2", "core"])
def test_one_fixed_domain_at_the_new_poses_is_seen_where_each_particle_has_it(run, name):
    particles, rows = with_optics(load_source(run.path), magnification=LENS), np.arange(0, 400, 7)
    poses = reframed(run, particles, run.poses, cohorts_of(run, rows, [name], None))
    fixed, misses = beads_at(name, run.basin_state(1)), []
    for row in rows:
        own, given = beads_at(name, run.particle_state(row + 1)), (p[row] for p in run.poses)
        misses.append(seen(fixed, poses[0][row], poses[1][row], LENS) - seen(own, *given, LENS))
    assert np.abs(misses).max() < 0.8  # the bend's strain, which no pose undoes
    assert np.abs(np.mean(misses, 1)).max() < 0.05


def test_the_origin_of_a_tilt_series_moves_in_depth_too(run, rng):
    particles, rows = replace(load_source(run.path), tilts=object()), np.arange(20)
    given = run.poses[0], rng.normal(0, 5, (400, 3))
    rotations, origins = reframed(run, particles, given, cohorts_of(run, rows, ["hand"], None))
    for row in rows:
        own = beads_at("hand", run.particle_state(row + 1)) @ given[0][row].T - given[1][row]
        fixed = beads_at("hand", run.basin_state(1)) @ rotations[row].T - origins[row]
        np.testing.assert_allclose(fixed, own, atol=0.8)
    with pytest.raises(InputError, match="Leave out --subtract"):
        NewStacks.beside(run.path / "x.star", particles, rows).check(particles)


def test_a_pooled_basins_particles_all_show_its_pattern(run, select):
    for line in ("--pooled 2 -o all.star", "--pooled 2 --component lid -o all.star --overwrite"):
        assert select(line).status == 0
        found, rows = read_particles("all.star"), run.pool(2).rows
        assert len(found) == len(rows) > 100
        opened, misses = beads_at("lid", {"lid": JOINTS["lid"].value(55)}), []
        for index, row in enumerate(rows):
            state = run.particle_state(row + 1)
            own = beads_at(max(("lid", "lid_2"), key=state.get), state)
            there = seen(opened, found.rotations[index], found.origins[index])
            misses.append(np.abs(there - seen(own, run.poses[0][row], run.poses[1][row])).max())
        assert max(misses) < (1.5 if "component" in line else 7)


def projections(particles, row, beads):
    """The image of unit Gaussians of 6 Å, from their transform in closed form."""
    optics, line = particles.optics[0], np.fft.fftfreq(BOX, PIXEL)
    k = np.stack(np.meshgrid(line, line), -1).reshape(-1, 2)
    mk = k @ np.reshape(optics.magnification, (2, 2)).T
    places = seen(beads, particles.rotations[row], particles.origins[row], optics.magnification)
    values = np.exp(-2j * np.pi * k @ places.T).sum(1) * (2 * np.pi * 36 / PIXEL**2) ** 1.5
    values *= np.exp(-2 * (6 * np.pi) ** 2 * (mk**2).sum(1) + 1j * odd_phase(optics, mk))
    values *= ctf(optics, mk, particles.defocus[row], 0, 0, 1)[0]
    return np.fft.fftshift(np.fft.ifft2(values.reshape(BOX, BOX)).real)


@pytest.mark.parametrize(
    "settings", [{}, {"magnification": LENS, "odd_zernike": (9, -6), "premultiplied": True}]
)
def test_all_but_the_named_domains_is_subtracted_at_each_particles_state(run, settings):
    particles, rows = with_optics(load_source(run.path), **settings), np.arange(8)
    cohorts = cohorts_of(run, rows, ["hand", "lid"], None)
    batches = list(subtracted(run, particles, cohorts, Team(2)))
    assert np.concatenate([batch[0] for batch in batches]).tolist() == rows.tolist()
    taken = particles.images.read(rows) - np.concatenate([batch[1] for batch in batches])
    for row, image in zip(rows, taken, strict=True):
        state = run.particle_state(row + 1)
        rest = [n for n in BEADS if n not in ("hand", "lid") and (n != "tag" or state["tag"])]
        wanted = projections(particles, row, np.vstack([beads_at(n, state) for n in rest]))
        assert np.linalg.norm(image - wanted) < 0.1 * np.linalg.norm(wanted)


def test_the_blocks_of_a_flow_share_it_out(run):
    particles, rows = load_source(run.path), np.arange(3)
    blocks = [block["name"] for block in run.summary["domains"][0]["blocks"]]

    def left(*names):
        return next(subtracted(run, particles, cohorts_of(run, rows, names, None), Team()))[1]

    alone = [left(name, "tag") - left("tag") for name in blocks]
    np.testing.assert_allclose(sum(alone), left("core", "tag") - left("tag"), atol=1e-3)
    assert len(blocks) > 1 and min(np.abs(images).max() for images in alone) > 0.1


def test_the_command_leaves_out_what_lacks_the_domain_and_names_the_new_images(run, select):
    done = select("--component tag --subtract --bins arm=2 -o out/t.star")
    having = np.flatnonzero(run.states["tag"])
    assert f"{400 - len(having)} more are left out" in done.out and "t_images.mrcs" in done.out
    images, given = mrcfile.read("out/t_images.mrcs"), load_source(run.path)
    wanted = next(subtracted(run, given, cohorts_of(run, having, ["tag"], None), Team()))[1]
    np.testing.assert_allclose(images, wanted, atol=0.05)
    upper, chosen = read_particles("out/t_2.star"), run.states["arm"].to_numpy()[having] >= 0.5
    np.testing.assert_array_equal(upper.images.read(np.arange(len(upper))), images[chosen])
    originals = upper.source.particles["rlnImageOriginalName"]
    assert originals.tolist() == given.source.particles["rlnImageName"][having[chosen]].tolist()


@pytest.mark.parametrize(
    ("line", "said"),
    [
        ("--subtract", "needs --component"),
        ("--component arm --component hand", "one --component only"),
        ("--component elbow", "core block 1"),
        ("--pooled 9", "pooled basins 1 to 3"),
        ("--component arm --subtract", "x_images.mrcs: exists"),
    ],
)
def test_a_refusal_writes_nothing(select, tmp_path, line, said):
    (tmp_path / "x_images.mrcs").write_text("mine")
    done = select(f"{line} -o x.star")
    assert done.status and said in done.err
    assert [file.read_text() for file in tmp_path.iterdir()] == ["mine"]


def test_a_cs_file_points_at_its_new_stacks_and_never_loses_the_old(run, tmp_path):
    shutil.copy(load_source(run.path).images.stacks[0].path, tmp_path / "a_images.mrcs")
    mrcfile.write(tmp_path / "small.mrcs", np.ones((2, 16, 16), np.float32))
    fields = {
        "uid": np.arange(5, dtype="<u8"),
        "blob/path": np.array([b"a_images.mrcs"] * 3 + [b"small.mrcs"] * 2),
        "blob/idx": np.array([0, 1, 2, 0, 1], "<u4"),
        "blob/psize_A": np.float32([5, 5, 5, 10, 10]),
    }
    settings = {"accel_kv": 300, "cs_mm": 2.7, "amp_contrast": 0.1, "df1_A": 1e4, "df2_A": 1e4}
    fields |= {
        f"ctf/{k}": np.full(5, x, "<f4") for k, x in (settings | {"df_angle_rad": 0}).items()
    }
    with (tmp_path / "in.cs").open("wb") as file:
        np.save(file, records_of(fields))
    particles, rows = read_particles(tmp_path / "in.cs"), np.array([0, 2, 4])
    with pytest.raises(InputError, match="holds the input's images"):
        NewStacks.beside(tmp_path / "a.cs", particles, rows[:2]).check(particles)
    stacks = NewStacks.beside(tmp_path / "out/b.cs", particles, rows)
    stacks.write((rows[some], particles.images.read(rows[some]) + 1) for some in ([2], [1, 0]))
    for name in ("b.cs", "b.star"):
        write_selection(tmp_path / "out" / name, stacks.named_in(particles), rows)
        found = read_particles(tmp_path / "out" / name)
        for index, row in enumerate(rows):
            new, old = found.images.read(np.array([index])), particles.images.read(np.array([row]))
            np.testing.assert_array_equal(new, old + 1)
    assert np.load(tmp_path / "out/b.cs")["uid"].tolist() == rows.tolist()
