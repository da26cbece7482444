"""Reading and writing tilt series: simulated ones, and real ones if ../shared/data is there."""

import shutil

import numpy as np
import pytest
import starfile
from tilt_sets import copied, edit, edit_stack, tilt_set

from hypermol.errors import InputError, InputWarning
from hypermol.imaging.rotations import euler_to_matrix, exp_map
from hypermol.imaging.transfer import Transfer, transfer_factors
from hypermol.io.read import read_particles
from hypermol.io.relocate import relocated
from hypermol.io.write import fingerprint, load_source, save_source, write_selection, write_star

ANGLES = ["rlnAngleRot", "rlnAngleTilt", "rlnAnglePsi"]
WARP = "warp1_cryodrgn/sta_testing_bin8.star"
WARPTOOLS = "warptools_tomodrgn/warptools_test_4-tomos_10-ptcls_box-32_angpix-12"
WARPTOOLS += "_optimisation_set.star"
TUTORIAL = "relion5_tutorial/Refine3D/job023/run_optimisation_set.star"
FORMS = ["relion5", "warp"]


@pytest.fixture(scope="module")
def sets(tmp_path_factory):
    return {form: tilt_set(tmp_path_factory.mktemp(form), form) for form in FORMS}


def image_poses(particles):
    return particles.tilts.poses(particles.rotations, particles.origins)


def exposure(particles, row, image):
    """The rotation, origin, depth and CTF at (0.02, 0.01) 1/Å, of a stack's image from 1."""
    tilts = particles.tilts
    (at,) = np.flatnonzero((tilts.owner == row) & (tilts.images.index == image - 1))
    columns = tilts.defocus, tilts.phase_shift, tilts.bfactor, tilts.ctf_scale, tilts.dose
    transfer = Transfer.on(particles.optics[particles.group[row]], np.array([[0.02, 0.01]]))
    ctf = transfer.raw(transfer_factors(*columns)[[at]])[0, 0]
    return *(values[at] for values in image_poses(particles)), tilts.depth[at], ctf


@pytest.mark.parametrize(
    ("file", "image", "angles", "origin", "depth", "ctf"),
    [
        (WARP, 1, (113.1491, 88.02, -95.35435), (0, 0), None, 0.635079),
        (WARP, 39, (125.4157, 145.9242, -88.60172), (0, 0), None, 0.339809),
        (TUTORIAL, 1, (33.4911, 25.2392, -105.5391), (-0.6208, 0.7033), -1757.07, 0.745002),
        (TUTORIAL, 9, (105.9943, 8.5296, -176.2968), (-0.5372, 1.7205), -1133.15, 0.954087),
        (WARPTOOLS, 2, (100.7147, 96.8467, -156.9753), (0, 0), -2053.30, 0.374081),
        (WARPTOOLS, 19, (35.2708, 107.5835, -169.0086), (0, 0), -85.32, 0.813715),
    ],
)
def test_real_files_give_the_values_of_their_programs_formulas(
    sample_data, file, image, angles, origin, depth, ctf
):
    particles = read_particles(sample_data / "tilts" / file, strict=False)
    found = exposure(particles, 0, image)
    np.testing.assert_allclose(found[0], euler_to_matrix(np.array(angles)), atol=3e-6)
    np.testing.assert_allclose(found[1], origin, atol=1e-4)
    assert depth is None or found[2] == pytest.approx(depth, abs=0.02)
    assert found[3] == pytest.approx(ctf, abs=2e-6)


def test_real_particles_lie_where_relion_extracted_them_again(sample_data, tmp_path):
    project = sample_data / "tilts" / "relion5_tutorial"
    (tmp_path / "set.star").write_text(
        "data_\n_rlnTomoParticlesFile Select/job018/particles.star\n"
        "_rlnTomoTomogramsFile Denoise/job008/tomograms.star\n"
    )
    before = read_particles(tmp_path / "set.star", datadir=project, strict=False)
    after = read_particles(project / "Extract/job020/optimisation_set.star", strict=False)
    assert np.abs(before.origins).max() > 1
    np.testing.assert_allclose(before.tilts.places, after.tilts.places, atol=1e-4)


def test_real_rotations_and_defoci_are_those_of_another_reader(sample_data):
    particles = read_particles(sample_data / "tilts" / TUTORIAL, strict=False)
    other = starfile.read(sample_data / "tilts/relion5_tutorial/cryodrgn431_parse_relion.star")
    other = other.set_index("rlnImageName")
    images = particles.tilts.images
    names = zip(images.index, images.stack, strict=True)
    other = other.loc[[f"{i + 1:06}@{images.stacks[stack].name}" for i, stack in names]]
    np.testing.assert_allclose(image_poses(particles)[0], euler_to_matrix(other[ANGLES]), atol=1e-6)
    np.testing.assert_allclose(particles.tilts.defocus[:, 0], other["rlnDefocusU"], atol=7)


@pytest.mark.parametrize("form", FORMS)
def test_a_row_is_a_particle_at_its_first_exposure(sets, form):
    particles, truth = read_particles(sets[form].folder / "posed.star"), sets[form].exposures
    assert len(particles) == 12 and particles.half.tolist() == [0, 1] * 6
    assert len(np.unique(particles.tilts.counts)) > 1 and particles.tilts.names == ("TS_01",)
    np.testing.assert_allclose(particles.rotations, truth.rotations, atol=1e-6)
    np.testing.assert_allclose(particles.origins[:, :2], truth.origins, atol=1e-5)
    np.testing.assert_allclose(particles.defocus, truth.defocus, atol=1e-3)


@pytest.mark.parametrize("form", FORMS)
@pytest.mark.filterwarnings("ignore:.*pixel size is")
def test_poses_go_back_in_the_inputs_own_form(sets, form, tmp_path, rng):
    given = read_particles(sets[form].folder / "posed.star", optics={"pixel_size": 13.0})
    rotations = exp_map(rng.normal(0, 0.1, (12, 3))) @ given.rotations
    origins, half, rows = rng.normal(0, 3, (12, 3)), np.arange(12) // 6, np.array([7, 2, 3])
    write_star(tmp_path / "all.star", given, None, rotations, origins, half)
    write_selection(tmp_path / "some.star", given, rows, rotations, origins, half=half)
    wanted = given.tilts.poses(rotations, origins)
    for file, chosen in ("all.star", np.arange(12)), ("some.star", rows):
        again, images = read_particles(tmp_path / file), given.tilts.of(chosen)
        assert again.source.format == given.source.format and again.optics == given.optics
        assert again.half.tolist() == half[chosen].tolist()
        for found, values in zip(image_poses(again), wanted, strict=True):
            np.testing.assert_allclose(found, values[images], atol=1e-6)
        read = again.tilts.images.read(np.arange(len(images)))
        np.testing.assert_array_equal(read, given.tilts.images.read(images))
    table = list(starfile.read(tmp_path / "some.star", always_dict=True).values())[-1]
    assert len(table) == (3 if form == "relion5" else given.tilts.counts[rows].sum())


@pytest.mark.parametrize("form", FORMS)
def test_a_run_keeps_its_tilts_and_finds_them_after_a_move(sets, form, tmp_path):
    given = read_particles(copied(sets[form], tmp_path) / "posed.star")
    save_source(tmp_path, given)
    wanted = fingerprint(given), given.tilts.images.read(np.arange(20))
    shutil.move(tmp_path / "copy", tmp_path / "moved")
    found = relocated(load_source(tmp_path), [], tmp_path / "moved")
    assert fingerprint(found) == wanted[0]
    np.testing.assert_array_equal(found.tilts.images.read(np.arange(20)), wanted[1])
    write_selection(tmp_path / "some.star", found, np.arange(3))
    assert len(read_particles(tmp_path / "some.star")) == 3


def test_another_hand_is_another_input(sets, tmp_path):
    folder = copied(sets["relion5"], tmp_path)
    before = read_particles(folder / "posed.star")
    edit(folder / "tomograms.star", lambda table: table.assign(rlnTomoHand=1))
    after = read_particles(folder / "posed.star")
    assert fingerprint(after) != fingerprint(before)
    np.testing.assert_allclose(after.tilts.depth, -before.tilts.depth)


def test_a_stack_may_keep_the_tilts_that_do_not_show_its_particle(sets, tmp_path):
    folder = copied(sets["relion5"], tmp_path)
    before = read_particles(folder / "posed.star")
    wanted = before.tilts.images.read(np.arange(len(before.tilts)))
    for _, row in starfile.read(folder / "posed_particles.star")["particles"].iterrows():
        flags = np.array(row["rlnTomoVisibleFrames"].strip("[]").split(","), int)
        edit_stack(folder / row["rlnImageName"], lambda images, f=flags: images[f.cumsum() - 1])
    after = read_particles(folder / "posed.star").tilts
    np.testing.assert_array_equal(after.images.read(np.arange(len(after))), wanted)


def test_a_bfactor_per_dose_replaces_the_dose_weight(sets, tmp_path):
    folder = copied(sets["relion5"], tmp_path)
    before = read_particles(folder / "posed.star").tilts
    edit(folder / "tomograms.star", lambda table: table.assign(rlnCtfBfactorPerElectronDose=3))
    after = read_particles(folder / "posed.star").tilts
    assert not after.dose.any()
    np.testing.assert_allclose(after.bfactor, 3 * before.dose)


def test_a_series_may_be_shuffled_and_have_deselected_tilts(sets, tmp_path):
    path = copied(sets["warp"], tmp_path) / "posed.star"
    before = read_particles(path)

    def change(table):
        table.loc[1, "rlnCtfScalefactor"] *= 1e-4
        table.loc[2, "rlnRandomSubset"] = 2
        return table.sort_values("rlnMicrographName", kind="stable", ascending=False)

    edit(path, change)
    with pytest.warns(InputWarning, match="rlnRandomSubset differs"):
        after = read_particles(path)
    assert sorted(after.images.index) == before.images.index.tolist()
    assert sorted(after.tilts.images.index) == np.delete(before.tilts.images.index, 1).tolist()
    write_star(tmp_path / "out.star", after)
    assert len(starfile.read(tmp_path / "out.star")) == len(before.tilts)


def change(file, block=None, **columns):
    return lambda folder: edit(folder / file, lambda table: table.assign(**columns), block)


def without(file, *labels):
    return lambda folder: edit(folder / file, lambda table: table.drop(columns=list(labels)))


def replaced(file, old, new):
    return lambda folder: (folder / file).write_text((folder / file).read_text().replace(old, new))


PARTICLES, TILTS, STACK = (
    "posed_particles.star",
    "tilt_series/TS_01.star",
    "stacks/TS_01/2_stack2d.mrcs",
)
SPOILED = {
    "3D subtomograms.*as 2D stacks": replaced(PARTICLES, "2DStacks 1", "2DStacks 0"),
    "TS_01.star was not found.*--datadir": lambda folder: (folder / TILTS).unlink(),
    "tomograms.star, was not found": lambda folder: (folder / "tomograms.star").unlink(),
    "2_stack2d.mrcs was not found": lambda folder: (folder / STACK).unlink(),
    "2_stack2d.mrcs: it holds 3 images, but particle 2.*extract": lambda folder: edit_stack(
        folder / STACK, lambda images: images[:3]
    ),
    "each of the 6 tilts of TS_01": lambda folder: edit(folder / TILTS, lambda table: table[:6]),
    "does not list the tomogram TS_9": change(PARTICLES, rlnTomoName="TS_9"),
    "angle of 4000°.*WarpTools": change(PARTICLES, rlnAnglePsi=4000),
    "no rlnTomoYTilt; align": without(TILTS, "rlnTomoYTilt"),
    "tilt 1 has rlnDefocusU = 'x'": change(TILTS, rlnDefocusU="x"),
    "where the particles lie": without(PARTICLES, "rlnCenteredCoordinateZAngst"),
    "no extracted particles": without(PARTICLES, "rlnImageName"),
    "projections of a reconstructed": change(PARTICLES, "optics", rlnCtfDataAreCtfCorrected=1),
    "are no rotation": change(TILTS, **{f"rlnTomoProj{axis}": "[1,0,0,0]" for axis in "XYZ"}),
    "has no rlnTomoTomogramsFile": replaced("posed.star", "tomograms.star", '""'),
    "Name the optimisation set": lambda folder: shutil.copy(
        folder / PARTICLES, folder / "posed.star"
    ),
}


@pytest.mark.parametrize("message", SPOILED)
def test_a_spoiled_set_is_refused_with_its_cause(sets, tmp_path, message):
    SPOILED[message](folder := copied(sets["relion5"], tmp_path))
    with pytest.raises(InputError, match=f"^{folder}.*{message}"):
        read_particles(folder / "posed.star")


@pytest.mark.parametrize(
    ("spoil", "message"),
    [
        (without("posed.star", *ANGLES), "has no angles"),
        (change("posed.star", rlnVoltage=lambda table: 200 + table.index % 2), "differ in their"),
        (lambda folder: edit_stack(folder / "particles.mrcs", lambda x: x[:50]), "holds only 50"),
        (lambda folder: edit(folder / "posed.star", lambda t: t.loc[t.index.repeat(2)]), "two im"),
    ],
)
def test_a_spoiled_series_is_refused_with_its_cause(sets, tmp_path, spoil, message):
    spoil(folder := copied(sets["warp"], tmp_path))
    with pytest.raises(InputError, match=f"posed.star.*{message}"):
        read_particles(folder / "posed.star")


def test_inspect_counts_particles_and_tilts(sets, command):
    shown = command("inspect", sets["relion5"].folder / "posed.star").out
    assert "Particles  12\n" in shown and "up to 60° from its first" in shown
