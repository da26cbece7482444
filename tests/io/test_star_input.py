import codecs
import gzip

import numpy as np
import pytest
from io_samples import OPTICS, assert_same, everything, old_rows, rows, simple_star, stack, star

from hypermol.errors import InputError, InputWarning
from hypermol.io.read import read_particles

pytestmark = pytest.mark.filterwarnings("error")


def test_values_arrive_in_their_units(tmp_path):
    particles = read_particles(simple_star(tmp_path, rlnPhaseShift=[45] * 6))
    expected = [[-0.567596, 0.809456, 0.150384], [-0.339610, -0.396586, 0.852869]]
    np.testing.assert_allclose(particles.rotations[0, :2], expected, atol=1e-6)
    assert particles.origins[1].tolist() == [2.5, -3.5]
    assert particles.defocus[1].tolist() == [15100, 14100, 31]
    assert particles.half.tolist() == [0, 1, 0, 1, 0, 1]
    assert (particles.phase_shift[0], particles.bfactor[0], particles.ctf_scale[0]) == (45, 0, 1)


@pytest.mark.parametrize("block", ["", "images", "model_class_1"])
def test_relion_30_equals_31(tmp_path, block):
    new = read_particles(simple_star(tmp_path))
    assert_same(read_particles(star(tmp_path / "old.star", **{block: old_rows()})), new)


def test_origins_in_angstroms_do_not_depend_on_the_box(tmp_path):
    for box in (64, 32):
        stack(tmp_path / "p.mrcs", box=box)
        table = old_rows(rlnMagnification=[25000 * box / 64] * 6, rlnOriginX=[6 * box / 64] * 6)
        particles = read_particles(star(tmp_path / "p.star", images=table))
        assert (particles.optics[0].box, particles.origins[0, 0]) == (box, 12)


def test_each_particle_gets_its_own_group_with_the_optics_last(tmp_path):
    small, large = stack(tmp_path / "a.mrcs"), stack(tmp_path / "b.mrcs", box=12)
    optics = {label: column * 3 for label, column in OPTICS.items()} | {
        "rlnOpticsGroup": [7, 5, 2],
        "rlnOpticsGroupName": ["a", "unused", "b"],
        "rlnVoltage": [300, 100, 200],
        "rlnImageSize": [8, 8, 12],
        "rlnImagePixelSize": [2, 1, 1.5],
    }
    table = rows(3, rlnOpticsGroup=[2, 7, 2], rlnImageName=["2@b.mrcs", "1@a.mrcs", "1@b.mrcs"])
    particles = read_particles(star(tmp_path / "p.star", particles=table, optics=optics))
    own = [particles.optics[index] for index in particles.group]
    a, b = ("a", 300, 8, 2), ("b", 200, 12, 1.5)
    assert [(g.name, g.voltage, g.box, g.pixel_size) for g in own] == [b, a, b]
    assert len(particles.optics) == 2
    np.testing.assert_array_equal(particles.images.read(np.array([0, 2])), large[[1, 0]])
    np.testing.assert_array_equal(particles.images.read(np.array([1])), small[:1])


def test_a_particles_own_voltage_wins_and_the_optics_table_may_hold_its_ctf(tmp_path):
    path = simple_star(tmp_path, {"rlnPhaseShift": [80]}, rlnVoltage=[200, 300] * 3)
    particles = read_particles(path)
    assert [particles.optics[index].voltage for index in particles.group] == [200, 300] * 3
    assert (particles.phase_shift == 80).all()


def test_higher_order_optics_are_read(tmp_path):
    extra = {"rlnMagMat00": [1.02], "rlnMagMat01": [0.01], "rlnBeamTiltY": [0.5]}
    extra |= {"rlnOddZernike": ["[1,2e-1]"], "rlnEvenZernike": ['"[0, 3]"']}
    group = read_particles(simple_star(tmp_path, extra), phase_flipped=True).optics[0]
    assert (group.magnification, group.beam_tilt) == ((1.02, 0.01, 0, 1), (0, 0.5))
    assert (group.odd_zernike, group.even_zernike, group.phase_flipped) == ((1, 0.2), (0, 3), True)


SPELLINGS = {
    "crlf": lambda text: text.replace(b"\n", b"\r\n"),
    "cr": lambda text: text.replace(b"\n", b"\r"),
    "bom": lambda text: codecs.BOM_UTF8 + text,
    "utf16": lambda text: text.decode().encode("utf-16"),
    "gzip": gzip.compress,
    "blank lines": lambda text: text.replace(b"\n", b"\n \t\n"),
    "comments": lambda text: text.replace(b"\n", b" # it's so\n# caf\xe9\n"),
    "tabs": lambda text: text.replace(b" ", b"\t"),
    "case": lambda text: text.replace(b"_rlnAngleRot", b"_RLNANGLEROT").replace(b"oop_", b"OOP_"),
    "angstrom": lambda text: text.replace(b"Angst ", b"Angstrom "),
    "relion 5": lambda text: b"data_general\n_rlnTomoSubTomosAre2DStacks 0\n" + text,
}


@pytest.mark.parametrize("spelling", SPELLINGS)
def test_every_spelling_gives_the_same_table(tmp_path, spelling):
    plain = read_particles(simple_star(tmp_path))
    (tmp_path / "q.star").write_bytes(SPELLINGS[spelling](plain.path.read_bytes()))
    assert_same(read_particles(tmp_path / "q.star"), plain)


@pytest.mark.parametrize(
    ("file", "cell"),
    [
        ("my data/p 1.mrcs", '"{}@my data/p 1.mrcs"'),
        ("my data/p.mrcs", "'{}@my data/p.mrcs'"),
        ("5'end/grid#2.mrcs", "{}@5'end/grid#2.mrcs"),
        ("données/a@b.mrcs", "{}@données/a@b.mrcs"),
        ("a/p.mrc", "{}@a/p.mrc:mrcs"),
        ("a/p.mrcs", "{}@a\\p.mrcs"),
    ],
)
def test_awkward_paths(tmp_path, file, cell):
    images = stack(tmp_path / file, seed=3)
    path = simple_star(tmp_path, rlnImageName=[cell.format(i + 1) for i in range(6)])
    np.testing.assert_array_equal(everything(read_particles(path)), images)


def test_a_row_may_start_like_a_keyword(tmp_path):
    stack(tmp_path / "p.mrcs")
    table = {"rlnMicrographName": ["data_1.mrc", "_a.mrc", "loop_"] * 2} | rows()
    assert len(read_particles(star(tmp_path / "p.star", optics=OPTICS, particles=table))) == 6


@pytest.mark.parametrize(
    ("optics", "columns", "message"),
    [
        ({}, {"rlnOpticsGroup": [1, 1, 1, 9, 1, 1]}, "particle 4 .* optics group 9"),
        ({}, {"rlnDefocusU": [1e4, "nan", *[1e4] * 4]}, "particle 2 has rlnDefocusU = 'nan'"),
        ({}, {"rlnAngleRot": ["1,5"] * 6}, "particle 1 has rlnAngleRot = '1,5'"),
        ({}, {"rlnAngleRot": ["1_5"] * 6}, "particle 1 has rlnAngleRot"),
        ({}, {"rlnDefocusU": None}, "no values of rlnDefocusU"),
        ({}, {"rlnDefocusU": [1.5] * 6}, "not µm"),
        ({}, {"rlnAngleRot": [1, 2, "", 4, 5, 6]}, r"line \d+: 10 values .* 11 columns"),
        ({}, {"rlnImageName": ["1@my data.mrcs"] * 6}, "lacks its quotes"),
        ({}, {"rlnImageName": ['"1@p.mrcs'] * 6}, "never closed"),
        ({}, {"rlnImageName": ["0@p.mrcs"] * 6}, "counting from 1"),
        ({}, {"rlnImageName": ["7@p.mrcs"] * 6}, "image 7 of .*p.mrcs, which holds only 6"),
        ({}, {"rlnImageName": ["p.mrcs"] * 6}, "which of its images"),
        ({}, {"rlnImageName": None}, "names no particle images"),
        ({}, {"note": ["x" * 5000] * 6}, "exceeds 4096 bytes"),
        ({"rlnImageSize": [16]}, {}, "box of 16 pixels, but its stack holds images of 8"),
        ({"rlnVoltage": [300000]}, {}, "rlnVoltage = 300000"),
        ({"rlnAmplitudeContrast": [10]}, {}, "rlnAmplitudeContrast = 10"),
        ({"rlnImagePixelSize": [0]}, {}, "rlnImagePixelSize = 0"),
        ({"rlnOddZernike": ["[1,x]"]}, {}, "rlnOddZernike"),
        ({"rlnImageDimensionality": [3]}, {}, "tomography"),
        ({}, {"rlnTomoName": ["TS_01"] * 6}, "tomography"),
    ],
)
def test_refusals_name_the_file_and_the_cause(tmp_path, optics, columns, message):
    with pytest.raises(InputError, match=rf"p\.star.*{message}"):
        read_particles(simple_star(tmp_path, optics, **columns))


def test_a_tilt_series_is_told_from_scale_groups(tmp_path):
    tilts = {"rlnGroupName": list("aaabbb"), "rlnMicrographName": list("xyzxyz")}
    tilts |= {"rlnCtfBfactor": [-4, -8, -12] * 2, "rlnCtfScalefactor": [1, 0.9, 0.8] * 2}
    assert read_particles(
        simple_star(tmp_path, **tilts, rlnRandomSubset=None)
    ).tilts.counts.tolist() == [3, 3]
    groups = tilts | {"rlnMicrographName": list("xxyzzz"), "rlnCoordinateZ": [0] * 6}
    assert len(read_particles(simple_star(tmp_path, **groups))) == 6


def test_files_that_are_no_particle_files(tmp_path):
    text = simple_star(tmp_path).read_bytes()
    cases = {b"": "empty", b"a,b\n1,2\n": "not a STAR", bytes(range(256)): "binary"}
    cases |= {text + text: "second block", text[: text.index(b"000001@")]: "no rows"}
    for content, message in cases.items():
        (tmp_path / "q.star").write_bytes(content)
        with pytest.raises(InputError, match=message):
            read_particles(tmp_path / "q.star")
    for path, message in ((tmp_path, "folder"), (tmp_path / "none.star", "no such file")):
        with pytest.raises(InputError, match=message):
            read_particles(path)


def test_a_setting_without_a_safe_default_is_asked_for(tmp_path):
    stack(tmp_path / "p.mrcs")
    path = star(tmp_path / "p.star", images=old_rows(rlnAmplitudeContrast=None))
    with pytest.raises(InputError, match=r"rlnAmplitudeContrast.*--amplitude-contrast"):
        read_particles(path)
    group = read_particles(path, optics={"amplitude_contrast": 0.07, "voltage": 200}).optics[0]
    assert (group.amplitude_contrast, group.voltage) == (0.07, 200)


@pytest.mark.parametrize(
    ("label", "value"),
    [("rlnPhaseShift", "nan"), ("rlnCtfBfactor", "<NA>"), ("rlnCtfImage", "c")],
)
def test_what_is_not_applied_is_warned_of_by_name(tmp_path, label, value):
    plain = read_particles(simple_star(tmp_path))
    with pytest.warns(InputWarning, match=label):
        assert_same(read_particles(simple_star(tmp_path, **{label: [value] * 6})), plain)


def test_origins_in_angstroms_win_over_pixels(tmp_path):
    with pytest.warns(InputWarning, match="rlnOrigin[XY] disagrees"):
        particles = read_particles(simple_star(tmp_path, rlnOriginX=[9] * 6, rlnOriginY=[9] * 6))
    assert particles.origins[0].tolist() == [1.5, -2.5]


def test_two_dimensional_alignments_are_no_poses(tmp_path):
    path = simple_star(tmp_path, rlnAngleRot=None, rlnAngleTilt=None, rlnRandomSubset=[1] * 6)
    particles = read_particles(path)
    assert particles.rotations is None and particles.half is None
    stack(tmp_path / "p.mrcs", 60)
    star(path, optics=OPTICS, particles=rows(60, rlnAngleRot=[0] * 60, rlnAngleTilt=[0] * 60))
    with pytest.warns(InputWarning, match="no poses"):
        assert read_particles(path).rotations is None
