import numpy as np
import pytest
from io_samples import OPTICS, assert_same, cistem_rows, everything, rows, simple_star, stack, star

from hypermol.errors import InputError, InputWarning
from hypermol.io.read import read_particles

pytestmark = pytest.mark.filterwarnings("error")


@pytest.fixture
def read(tmp_path):
    stack(tmp_path / "images.mrc")

    def read(**columns):
        path = star(tmp_path / "c.star", **{"": cistem_rows(**columns)})
        return read_particles(path, stack=tmp_path / "images.mrc")

    return read


def test_it_reads_as_relions_file_of_the_same_particles(tmp_path, read):
    ours, relions = read(), read_particles(simple_star(tmp_path))
    assert_same(ours, relions)
    shuffled = read(cisTEMPositionInStack=[3, 1, 6, 2, 2, 4])
    np.testing.assert_array_equal(everything(shuffled), everything(relions)[[2, 0, 5, 1, 1, 3]])


@pytest.mark.parametrize(("value", "unit"), [(np.pi / 2, "radians"), (90, "degrees")])
def test_the_phase_shift_in_either_unit(read, value, unit):
    with pytest.warns(InputWarning, match=unit):
        assert read(cisTEMPhaseShift=[value] * 6).phase_shift == pytest.approx(90)


@pytest.mark.parametrize("label", ["cisTEMBeamTiltX", "cisTEMImageShiftY", "cisTEMImageActivity"])
def test_what_is_not_applied_is_named(read, label):
    with pytest.warns(InputWarning, match=label):
        read(**{label: [-1] * 6})


@pytest.mark.parametrize(
    ("columns", "message"),
    [
        ({"cisTEMPositionInStack": range(6)}, "counting from 1"),
        ({"cisTEMPositionInStack": range(2, 8)}, "holds only 6"),
        ({"cisTEMPixelSize": [0] * 6}, "--pixel-size"),
        ({"cisTEMParticleGroup": [1] * 6, "cisTEMPreExposure": range(6)}, "tomography"),
    ],
)
def test_refusals(read, columns, message):
    with pytest.raises(InputError, match=message):
        read(**columns)


def test_the_stack_is_asked_for_unless_the_file_names_it(tmp_path):
    images = stack(tmp_path / "images.mrc")
    with pytest.raises(InputError, match=r"c\.star.*--stack"):
        read_particles(star(tmp_path / "c.star", a=cistem_rows()))
    path = star(tmp_path / "c.star", a=cistem_rows(cisTEMStackFilename=["'images.mrc'"] * 6))
    np.testing.assert_array_equal(everything(read_particles(path)), images)
    with pytest.raises(InputError, match="names its own stacks"):
        read_particles(simple_star(tmp_path), stack=tmp_path / "images.mrc")


def test_relions_table_without_names_matches_a_stack_by_order(tmp_path):
    images = stack(tmp_path / "images.mrc")
    path = star(tmp_path / "r.star", optics=OPTICS, particles=rows(rlnImageName=None))
    particles = read_particles(path, stack=tmp_path / "images.mrc")
    np.testing.assert_array_equal(everything(particles), images)
    stack(tmp_path / "images.mrc", count=7)
    with pytest.raises(InputError, match=r"6 rows.*7 images"):
        read_particles(path, stack=tmp_path / "images.mrc")
