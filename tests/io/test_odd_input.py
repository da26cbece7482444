"""Files that are typed oddly, or that hold values which cannot be meant."""

import re
import unicodedata

import mrcfile
import numpy as np
import pytest
from io_samples import (
    OPTICS,
    assert_same,
    cs,
    cs_fields,
    everything,
    rows,
    simple_star,
    stack,
    star,
)

from hypermol.errors import InputError, InputWarning
from hypermol.io.read import read_particles
from hypermol.io.write import write_star

pytestmark = pytest.mark.filterwarnings("error")

RETYPED = {
    "upper-case labels": lambda text: re.sub(
        r"(?m)^(_|data_|loop_)\w*", lambda m: m[0].upper(), text
    ),
    "lower-case labels": lambda text: re.sub(r"(?m)^_\w*", lambda m: m[0].lower(), text),
    "no-break spaces": lambda text: text.replace(" ", "\u00a0"),
    "ideographic spaces": lambda text: text.replace(" ", "\u3000"),
    "no-break line ends": lambda text: text.replace("\n", "\u202f\n\u00a0"),
    "minus signs": lambda text: text.replace("-", "\u2212"),
    "curly quotes": lambda text: re.sub(r"\S+@\S+", "\u201c\\g<0>\u201d", text),
}


@pytest.mark.parametrize("how", [*RETYPED, "a code page"])
def test_a_retyped_file_reads_and_is_written_as_the_clean_one(tmp_path, how):
    path = simple_star(tmp_path, rlnCoordinateX=[-7] * 6, rlnMicrographName=["m.mrc"] * 6)
    clean = read_particles(path)
    write_star(tmp_path / "clean.star", clean)
    text = RETYPED.get(how, RETYPED["no-break spaces"])(path.read_text()) + "\n"
    path.write_text(text, encoding="utf-8" if how in RETYPED else "cp1252")
    write_star(tmp_path / "out.star", read_particles(path))
    assert (tmp_path / "out.star").read_bytes() == (tmp_path / "clean.star").read_bytes()


@pytest.mark.parametrize("quote", ["", '"'])
@pytest.mark.parametrize(
    "name", ["tête", "头部", "सिर", "voilà", "a\u00a0b", "1\u20132", "l\u2019eau"]
)
def test_names_in_any_script_survive(tmp_path, name, quote):
    images = stack(tmp_path / f"{name}.mrcs")
    table = rows(rlnImageName=[f"{quote}{i + 1}@{name}.mrcs{quote}" for i in range(6)])
    optics = OPTICS | {"rlnOpticsGroupName": [quote + name + quote]}
    particles = read_particles(star(tmp_path / "p.star", optics=optics, particles=table))
    write_star(tmp_path / "out.star", particles)
    back = read_particles(tmp_path / "out.star")
    np.testing.assert_array_equal(everything(back), images)
    assert back.source.optics["rlnOpticsGroupName"][0].decode() == name


@pytest.mark.parametrize(
    ("named", "stored"),
    [
        (">J12/a.mrc", "J12/a.mrcs"),
        ("J12/a.mrcs", "J12/a.mrc"),
        ("J12/a.MRC:mrcs", "J12/a.mrcs"),
        ("/gone/P3/J12/extract/a.mrc", "J12/extract/a.mrcs"),
        ("tête.mrcs", unicodedata.normalize("NFD", "tête.mrcs")),
    ],
)
def test_a_stack_under_another_spelling_is_found(tmp_path, named, stored):
    images = stack(tmp_path / stored)
    if (tmp_path / named).exists():
        pytest.skip("this file system takes both spellings for one")
    paths = star(tmp_path / "p.star", optics=OPTICS, particles=rows(file=named))
    for path in (paths, cs(tmp_path / "p.cs", cs_fields(file=named.encode()))):
        with pytest.warns(InputWarning, match="in its place"):
            np.testing.assert_array_equal(everything(read_particles(path)), images)
        np.testing.assert_array_equal(everything(read_particles(path, datadir=tmp_path)), images)


def test_the_name_as_it_stands_comes_first(tmp_path):
    images = stack(tmp_path / "J12/a.mrc")
    stack(tmp_path / "J12/a.mrcs", seed=1)
    path = star(tmp_path / "p.star", optics=OPTICS, particles=rows(file=">J12/a.mrc"))
    np.testing.assert_array_equal(everything(read_particles(path)), images)


def test_a_negative_defocus_throughout_is_refused_in_every_format(tmp_path):
    path = simple_star(tmp_path, rlnDefocusU=[-15000] * 6, rlnDefocusV=[-14000] * 6)
    negated = {name: -cs_fields()[name] for name in ("ctf/df1_A", "ctf/df2_A")}
    for file in (path, cs(tmp_path / "p.cs", cs_fields() | negated)):
        with pytest.raises(InputError, match="every defocus is negative"):
            read_particles(file)


@pytest.mark.parametrize(
    ("columns", "message"),
    [
        ({"rlnDefocusU": [2e4] * 4 + [-2e4] * 2}, "negative.*2 of 6"),
        ({"rlnDefocusU": [1500] * 6, "rlnDefocusV": [1400] * 6}, "in nm"),
        ({"rlnDefocusV": [0] * 6}, "defocus is 0 for every"),
        ({"rlnDefocusU": [1.5e8] * 6}, "reaches 1.5e"),
        ({"rlnCtfBfactor": [1e5] * 6}, "B-factor"),
        ({"rlnCtfScalefactor": [0, 1, 1, 1, 1, 1]}, "0 for 1 of 6"),
        ({"rlnOriginXAngst": [300] * 6}, "outside the box"),
        ({"rlnAnglePsi": [-999, 1, 2, 3, 4, 5]}, "1 of 6 .* -999"),
    ],
)
def test_unlikely_values_are_named(tmp_path, columns, message):
    with pytest.warns(InputWarning, match=message):
        read_particles(simple_star(tmp_path, **columns))


def test_a_phase_plate_may_be_in_focus(tmp_path):
    columns = {"rlnDefocusU": [500] * 6, "rlnDefocusV": [0] * 6, "rlnPhaseShift": [90] * 6}
    assert read_particles(simple_star(tmp_path, **columns)).defocus[0, 0] == 500


@pytest.mark.parametrize("value", [-999, 999, -9999])
def test_placeholders_are_no_poses(tmp_path, value):
    labels = "AngleRot", "AngleTilt", "AnglePsi", "OriginXAngst", "OriginYAngst"
    with pytest.warns(InputWarning, match=f"{value}.* stands for unknown"):
        particles = read_particles(
            simple_star(tmp_path, **{f"rln{x}": [value] * 6 for x in labels})
        )
    assert particles.rotations is None and not particles.origins.any()


def test_a_scale_that_was_never_filled_in_is_one(tmp_path):
    clean = read_particles(simple_star(tmp_path))
    with pytest.warns(InputWarning, match="rlnCtfScalefactor is 0 for every"):
        particles = read_particles(simple_star(tmp_path, rlnCtfScalefactor=[0] * 6))
    assert_same(particles, clean)


def test_the_header_is_compared_with_the_pixel_size(tmp_path):
    path = simple_star(tmp_path)
    for size in (1, 2.02, 4):
        with mrcfile.open(tmp_path / "p.mrcs", "r+") as file:
            file.voxel_size = size
        if size < 4:
            read_particles(path)
    with pytest.warns(InputWarning, match=r"taken as 2 Å.*p\.mrcs says 4 Å"):
        assert read_particles(path).optics[0].pixel_size == 2
    read_particles(path, optics={"pixel_size": 4})
