"""RELION itself works from what is written, whatever the input was."""

import mrcfile
import numpy as np
import pytest
import starfile
from io_samples import (
    OPTICS,
    cistem_rows,
    cs,
    cs_fields,
    ctf_table,
    needs_relion,
    old_rows,
    pickled,
    relion,
    rows,
    stack,
    star,
)
from scipy.spatial.transform import Rotation

from hypermol.io.read import read_particles
from hypermol.io.write import write_selection, write_star

pytestmark = pytest.mark.filterwarnings("ignore::hypermol.errors.InputWarning")
BOX = 32
ROUNDING = 0.01  # of the map; the last digits of the angles move 0.4% of it
LARGE = OPTICS | {"rlnImageSize": [BOX]}
CLEAN = rows()
EULER = np.stack([CLEAN[f"rlnAngle{name}"] for name in ("Rot", "Tilt", "Psi")], axis=1)
TURNS = Rotation.from_euler("ZYZ", EULER, degrees=True)
ORIGINS = np.stack([CLEAN["rlnOriginXAngst"], CLEAN["rlnOriginYAngst"]], axis=1)
CTF = np.stack([CLEAN[f"rlnDefocus{name}"] for name in ("U", "V", "Angle")], axis=1)


def as_cs(folder, signs=(1,) * 6):
    images = mrcfile.read(folder / "p.mrcs") * np.reshape(signs, (6, 1, 1))
    stack(folder / "J1/p.mrc", images=images)
    fields = cs_fields(file=">J1/p.mrc") | {
        "blob/shape": np.full((6, 2), BOX),
        "blob/psize_A": np.full(6, 2.0),
        "blob/sign": -np.float32(signs),
        "ctf/df2_A": CTF[:, 1],
        "ctf/df_angle_rad": np.radians(CTF[:, 2]),
        "ctf/phase_shift_rad": np.zeros(6),
        "alignments3D/pose": TURNS.as_rotvec(),
        "alignments3D/shift": ORIGINS / 2,
    }
    return read_particles(cs(folder / "J2/p.cs", fields))


def as_cryodrgn(folder):
    table = ctf_table()
    table[:, 0], table[:, 2:5], table[:, 8] = 4 * BOX, CTF, 0
    poses = pickled(folder / "pose.pkl", (TURNS.inv().as_matrix(), ORIGINS / (2 * BOX)))
    ctf = pickled(folder / "ctf.pkl", table)
    return read_particles(folder / "p.mrcs", poses_file=poses, ctf_file=ctf)


def as_cistem(folder):
    path = star(folder / "c.star", a=cistem_rows())
    return read_particles(path, stack=(folder / "p.mrcs").rename(folder / "c.mrc"))


def as_star(folder, optics=LARGE, table=CLEAN, block="particles", **given):
    blocks = {"optics": optics} if optics else {}
    return read_particles(star(folder / "x.star", **blocks, **{block: table}), optics=given)


def renamed(folder, name):
    (folder / "p.mrcs").rename(folder / "p.mrc")
    return as_star(folder, table=rows(file=name))


SPARSE = {k: v for k, v in OPTICS.items() if k not in ("rlnImageSize", "rlnVoltage")}
FOREIGN = {
    "cryoSPARC": as_cs,
    "cryoSPARC of both signs": lambda folder: as_cs(folder, (1, -1, 1, 1, -1, 1)),
    "cryoDRGN": as_cryodrgn,
    "cisTEM": as_cistem,
}
MENDED = {
    "a stack in .mrc": lambda folder: renamed(folder, ">p.mrc"),
    "the wrong ending": lambda folder: renamed(folder, "p.mrcs"),
    "a moved stack": lambda folder: as_star(folder, table=rows(file="/gone/p.mrcs")),
    "no scale": lambda folder: as_star(folder, table=rows(rlnCtfScalefactor=[0] * 6)),
    "an empty column": lambda folder: as_star(folder, table=rows(rlnPhaseShift=["nan"] * 6)),
    "few optics": lambda folder: as_star(folder, SPARSE, block="images", voltage=300),
    "origins in pixels": lambda folder: as_star(folder, table=old_rows()),
    "3.0, corrected": lambda f: as_star(
        f, None, old_rows(rlnMagnification=[9e4] * 6), pixel_size=2
    ),
}


def reconstructed(path, cwd):
    """The inner shells of RELION's map. Its outermost changes with an angle's last digit."""
    relion("relion_reconstruct", "--i", path, "--o", "map.mrc", "--ctf", cwd=cwd)
    k = np.fft.fftfreq(BOX)
    inner = k[:, None, None] ** 2 + k[:, None] ** 2 + k**2 < 0.25**2
    return np.fft.fftn(mrcfile.read(cwd / "map.mrc"))[inner]


@pytest.fixture(scope="module")
def expected(tmp_path_factory):
    folder = tmp_path_factory.mktemp("clean")
    stack(folder / "p.mrcs", box=BOX)
    return reconstructed(as_star(folder).path, folder)


@needs_relion
@pytest.mark.parametrize("kind", FOREIGN | MENDED)
def test_relion_makes_the_same_map_as_from_its_own_file(tmp_path, expected, kind):
    folder = tmp_path / "project"
    stack(folder / "p.mrcs", box=BOX)
    particles = (FOREIGN | MENDED)[kind](folder)
    write_selection(tmp_path / "chosen.star", particles, np.arange(6))
    write_star(tmp_path / "run.star", particles)
    for name, cwd in (("chosen", tmp_path if kind in FOREIGN else folder), ("run", tmp_path)):
        found = reconstructed(tmp_path / f"{name}.star", cwd)
        assert np.linalg.norm(found - expected) < ROUNDING * np.linalg.norm(expected)


@needs_relion
def test_one_degree_would_be_noticed(tmp_path, expected):
    stack(tmp_path / "p.mrcs", box=BOX)
    turned = as_star(tmp_path, table=rows(rlnAnglePsi=CLEAN["rlnAnglePsi"] + 1))
    found = reconstructed(turned.path, tmp_path)
    assert np.linalg.norm(found - expected) > 5 * ROUNDING * np.linalg.norm(expected)


@needs_relion
def test_relion_extracts_the_same_images_again(tmp_path):
    micrograph = np.random.default_rng(0).standard_normal((60, 90)).astype(np.float32)
    (tmp_path / "J1").mkdir()
    mrcfile.write(tmp_path / "J1/m.mrc", micrograph)
    x, y = np.array([10, 21, 33, 47, 70, 81]), np.array([50, 9, 31, 12, 44, 23])
    cut = np.array([micrograph[j - 4 : j + 4, i - 4 : i + 4] for i, j in zip(x, y, strict=True)])
    stack(tmp_path / "J2/p.mrc", images=cut)
    location = {
        "location/micrograph_path": np.array([">J1/m.mrc"] * 6, "S"),
        "location/micrograph_shape": np.uint32([micrograph.shape] * 6),
        "location/micrograph_psize_A": np.full(6, 4, "f4"),
        "location/center_x_frac": np.float32(x / 90),
        "location/center_y_frac": np.float32(y / 60),
    }
    particles = read_particles(cs(tmp_path / "p.cs", cs_fields(file="J2/p.mrc") | location))
    write_selection(tmp_path / "chosen.star", particles, [1, 2, 5])
    optics = starfile.read(tmp_path / "chosen.star")["optics"].to_dict("list")
    listed = {"rlnMicrographName": ["J1/m.mrc"], "rlnOpticsGroup": [1]}
    star(tmp_path / "m.star", optics=optics, micrographs=listed)
    options = (
        "--i m.star --reextract_data_star chosen.star --part_star again.star --part_dir Again/"
    )
    relion("relion_preprocess", *options.split(), "--extract", "--extract_size", 8, cwd=tmp_path)
    (again,) = (tmp_path / "Again").rglob("*.mrcs")
    np.testing.assert_allclose(mrcfile.read(again), cut[[1, 2, 5]], atol=1e-6)


def test_a_cs_file_has_its_group_file(tmp_path):
    stack(tmp_path / "p.mrcs")
    fields = cs_fields() | {"components_mode_0/value": np.zeros(6, "f4")}
    write_selection(tmp_path / "it's.cs", read_particles(cs(tmp_path / "p.cs", fields)), [4, 1])
    kinds = {name: name for name in ("alignments3D", "blob", "ctf")}
    results = [
        f"  {name}:\n    metafile: '>it''s.cs'\n    num_items: 2\n    type: particle.{kind}\n"
        for name, kind in sorted((kinds | {"components_mode_0": "components"}).items())
    ]
    text = (tmp_path / "it's.csg").read_text()
    assert f"  type: particle\nresults:\n{''.join(results)}version: " in text
