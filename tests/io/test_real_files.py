"""Files that other programs wrote. Skipped where they are not at hand."""

import gemmi
import mrcfile
import numpy as np
import pytest
import starfile
from io_samples import SHARED, assert_same, everything

from hypermol.errors import InputError
from hypermol.io.maps import read_map
from hypermol.io.pickles import load_arrays
from hypermol.io.read import read_particles
from hypermol.io.stacks import open_stack
from hypermol.io.write import write_star

pytestmark = [
    pytest.mark.skipif(not SHARED.is_dir(), reason="needs the real data"),
    pytest.mark.filterwarnings("ignore::hypermol.errors.InputWarning"),
]
PFCRT = "metadata/FinalRefinement-OriginalParticles-PfCRT.star"
READ = {  # count, box, pixel size, poses
    "betagal/picked_wrong_defocus.star": (2374, 64, 3.54, False),
    "betagal/posed.star": (1402, 64, 3.54, True),
    PFCRT: (5, 0, 1.035, True),
    "metadata/cryosparc_J2_particles_exported.cs": (22, 300, 1.345, False),
    "metadata/cryosparc_P12_J24_001_particles.cs": (2019, 180, 2.95, True),
    "metadata/isecc_zernike_magmat.star": (1, 300, 1.1, True),
    "metadata/pyem_written.star": (24, 64, 3.54, True),
    "metadata/relion31.6opticsgroups.star": (139, 196, 1.25, True),
    "metadata/relion5.star": (17, 448, 0.89, True),
    "relion_projections/rln_proj_65_centered.star": (4, 65, 1, True),
    "relion_projections/rln_proj_65_shifted.star": (4, 65, 1, True),
    "stacks/aspire_sample/sample_particles_relion30.star": (17, 200, 1.338, True),
    "stacks/aspire_sample/sample_particles_relion31.star": (17, 200, 1.4, True),
    "stacks/cryodrgn_relion31/relion31.star": (5, 256, 2.806, True),
    "stacks/cryodrgn_relion31/relion31.v2.star": (5, 256, 2.806, True),
    "stacks/empiar10076_7/empiar_10076_7.cs": (7, 320, 1.309998, False),
    "stacks/empiar10076_7/empiar_10076_7.star": (7, 320, 1.309998, False),
}
REFUSED = {
    "metadata/cryolike_particle_data.star": "names no particle images",
    "metadata/relion_3.1_optics2.star": "tomography",
}


def read(name):
    return read_particles(SHARED / name, strict=not name.startswith("metadata"))


@pytest.mark.parametrize("name", READ)
def test_read_and_written_back(name, tmp_path):
    particles = read(name)
    first = particles.optics[0]
    found = len(particles), first.box, first.pixel_size, particles.rotations is not None
    assert found == pytest.approx(READ[name], rel=1e-6)
    write_star(tmp_path / "out.star", particles)
    given = {"amplitude_contrast": 0.1} if name == PFCRT else {}
    before, after = (
        read_particles(path, strict=False, optics=given)
        for path in (particles.path, tmp_path / "out.star")
    )
    assert_same(before, after)
    if name.endswith(".star"):
        blocks = starfile.read(particles.path, always_dict=True)
        (table,) = (table for table in blocks.values() if "rlnImageName" in table)
        written = starfile.read(tmp_path / "out.star")["particles"]
        assert all(
            written[label].equals(table[label]) for label in table if label != "rlnImageName"
        )


@pytest.mark.parametrize("name", REFUSED)
def test_refused(name):
    with pytest.raises(InputError, match=REFUSED[name]):
        read(name)


@pytest.mark.parametrize("prefix", ["stacks/aspire", "stacks/cryodrgn", "stacks/empiar"])
def test_paired_files_agree(prefix):
    a, b = (read(name) for name in READ if name.startswith(prefix))
    np.testing.assert_allclose(a.defocus, b.defocus, atol=2e-3)
    if a.rotations is not None:  # ASPIRE's two files give particle 15 different angles
        np.testing.assert_array_equal(a.rotations[:14], b.rotations[:14])
    np.testing.assert_array_equal(everything(a), everything(b))


@pytest.mark.parametrize(
    ("name", "poses", "ctf", "box"),
    [
        ("metadata/cryosparc_P12_J24_001_particles.cs", "pose.cs.pkl", "ctf2.pkl", 180),
        (PFCRT, "pose.star.pkl", "ctf1.pkl", 300),
    ],
)
def test_cryodrgn_read_the_same(name, poses, ctf, box):
    particles, folder = read(name), SHARED / "metadata"
    rotations, fractions = load_arrays(folder / poses)
    np.testing.assert_allclose(particles.rotations, rotations, atol=2e-6)
    width = box * particles.optics[0].pixel_size
    np.testing.assert_allclose(particles.origins, fractions * width, atol=1e-4)
    files = {"poses_file": folder / poses, "ctf_file": folder / ctf}
    theirs = read_particles(particles.path, strict=False, **files)
    np.testing.assert_allclose(theirs.defocus, particles.defocus, atol=2e-3)
    np.testing.assert_allclose(theirs.origins, particles.origins, atol=1e-4)


def test_relions_origin_moves_the_particle_the_other_way():
    centred, shifted = (read(name) for name in READ if name.startswith("relion_projections"))
    x, y = shifted.origins[0].astype(int)
    moved = np.roll(everything(centred)[0], (-y, -x), (0, 1))
    assert (x, y) == (6, 10)
    assert np.corrcoef(moved.ravel(), everything(shifted)[0].ravel())[0, 1] > 0.999


def test_half_precision_images():
    particles = read("betagal/picked_wrong_defocus.star")
    theirs = mrcfile.read(particles.images.stacks[0].path)
    np.testing.assert_array_equal(particles.images.read(np.arange(len(theirs))), theirs)
    assert open_stack("", SHARED / "mrc/float16.mrc").dtype == "<f2"
    with pytest.raises(InputError, match="single image"):
        read_map(SHARED / "mrc/float16.mrc")


@pytest.mark.parametrize("name", ["3pqr-mode0.ccp4", "EMD-3001.map", "emd_3197.map.gz"])
def test_maps_lie_where_gemmi_puts_them(name):
    ours, theirs = read_map(SHARED / "mrc" / name), gemmi.read_ccp4_map(str(SHARED / "mrc" / name))
    theirs.setup(np.nan, gemmi.MapSetup.NoSymmetry)
    offsets = np.random.default_rng(0).integers(-3, 4, (100, 3))
    voxels = np.array(ours.data.shape) // 2 + offsets
    places = voxels[:, ::-1] * ours.pixel_size + ours.origin
    expected = [theirs.grid.interpolate_value(gemmi.Position(*place)) for place in places]
    np.testing.assert_allclose(ours.data[tuple(voxels.T)], expected, atol=1e-3 * ours.data.max())
