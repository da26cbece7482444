import numpy as np
import pytest
from io_samples import ctf_table, everything, pickled, simple_star, stack
from scipy.spatial.transform import Rotation

from hypermol.errors import InputError, InputWarning
from hypermol.io.pickles import load_arrays
from hypermol.io.read import read_particles

pytestmark = pytest.mark.filterwarnings("error")
ROTATIONS = Rotation.random(6, random_state=0).as_matrix().astype("f4")
SHIFTS = np.tile(np.float32([0.25, -0.125]), (6, 1))


def read(folder, name="p.mrcs", poses=(ROTATIONS, SHIFTS), table=None):
    table = ctf_table() if table is None else table
    files = pickled(folder / "pose.pkl", poses), pickled(folder / "ctf.pkl", table)
    return read_particles(folder / name, poses_file=files[0], ctf_file=files[1])


@pytest.mark.parametrize("name", ["p.mrcs", "list.txt", "p.star"])
def test_a_downsampled_set_with_its_pickles(tmp_path, name):
    simple_star(tmp_path, {"rlnImageSize": [32], "rlnImagePixelSize": [0.5]})
    images = stack(tmp_path / "p.mrcs")
    stack(tmp_path / "z.mrcs", images=images[:4])
    stack(tmp_path / "sub/a b.mrcs", images=images[4:])
    (tmp_path / "list.txt").write_bytes(b"\xef\xbb\xbfz.mrcs\r\n\r\nsub/a b.mrcs")
    particles = read(tmp_path, name)
    (group,) = particles.optics
    assert (group.box, group.pixel_size, group.voltage) == (8, 2, 300)
    assert particles.origins[0].tolist() == [4, -2]
    assert particles.defocus[5].tolist() == [15500, 14000, 30] and particles.phase_shift[0] == 45
    np.testing.assert_allclose(particles.rotations, ROTATIONS, atol=1e-6)
    np.testing.assert_array_equal(everything(particles), images)


def test_optional_parts_may_be_absent(tmp_path):
    stack(tmp_path / "p.mrcs")
    for poses in (ROTATIONS, (ROTATIONS,), (ROTATIONS, None)):
        assert not read(tmp_path, poses=poses).origins.any()
    table = ctf_table()
    table[:, 8] = np.nan
    with pytest.warns(InputWarning, match=r"ctf\.pkl: rlnPhaseShift is NaN"):
        assert not read(tmp_path, table=table).phase_shift.any()


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"table": ctf_table(5)}, r"ctf\.pkl: it has 5 rows, but there are 6 images"),
        ({"table": (ROTATIONS, SHIFTS)}, r"ctf\.pkl: expected a CTF table"),
        ({"poses": ctf_table()}, r"pose\.pkl: expected rotations"),
        ({"poses": (ROTATIONS, 8 * SHIFTS)}, "fraction of the box"),
        ({"poses": -ROTATIONS}, "not a rotation"),
        ({"poses": np.full(6, None)}, "not of numbers"),
        ({"poses": {"a": 1}}, "not a pickle of NumPy arrays"),
    ],
)
def test_refusals(tmp_path, change, message):
    stack(tmp_path / "p.mrcs")
    with pytest.raises(InputError, match=message):
        read(tmp_path, **change)


def test_a_stack_alone_asks_for_its_ctf(tmp_path):
    stack(tmp_path / "p.mrcs")
    with pytest.raises(InputError, match="--ctf-file"):
        read_particles(tmp_path / "p.mrcs")


@pytest.mark.parametrize("protocol", range(6))
def test_every_pickle_protocol_and_memory_order(tmp_path, protocol):
    arrays = [ROTATIONS, ROTATIONS.T, ROTATIONS.swapaxes(1, 2), SHIFTS.astype(">f8")]
    loaded = load_arrays(pickled(tmp_path / "a.pkl", arrays, protocol))
    for ours, original in zip(loaded, arrays, strict=True):
        np.testing.assert_array_equal(ours, original)


def test_a_pickle_cannot_call_anything(tmp_path, capsys):
    class Talkative:
        def __reduce__(self):
            return print, ("called",)

    with pytest.raises(InputError, match=r"builtins\.print, which was not run"):
        load_arrays(pickled(tmp_path / "a.pkl", Talkative()))
    assert capsys.readouterr().out == ""
