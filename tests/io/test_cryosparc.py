import numpy as np
import pytest
from io_samples import assert_same, cs, cs_fields, everything, stack
from scipy.spatial.transform import Rotation

from hypermol.errors import InputError, InputWarning
from hypermol.io.read import read_particles
from hypermol.io.write import load_source, save_source, write_selection

pytestmark = pytest.mark.filterwarnings("error")


@pytest.fixture(autouse=True)
def images(tmp_path):
    return stack(tmp_path / "p.mrcs")


def part(fields, *prefixes, rows=slice(None)):
    return {k: v[rows] for k, v in fields.items() if k.startswith(("uid", *prefixes))}


def matrices(vectors):
    return Rotation.from_rotvec(vectors).as_matrix().swapaxes(1, 2)


def test_values_arrive_in_relions_conventions(tmp_path, images):
    fields = cs_fields(file=">p.mrcs")
    fields["alignments3D/pose"][2] = 0
    particles = read_particles(cs(tmp_path / "p.cs", fields))
    assert particles.origins[0].tolist() == [6, -2]  # shifts are in the alignment's 2 Å pixels
    assert (particles.optics[0].pixel_size, particles.optics[0].spherical_aberration) == (4, 2.7)
    np.testing.assert_allclose(particles.rotations, matrices(fields["alignments3D/pose"]), 0, 1e-6)
    np.testing.assert_allclose(particles.defocus[1], [15100, 14000, 30], atol=1e-5)
    np.testing.assert_allclose(particles.phase_shift, 45, atol=1e-5)
    assert particles.half.tolist() == [0, 1] * 3
    np.testing.assert_array_equal(everything(particles), images)
    fields["alignments3D/psize_A"][:] = 0
    assert read_particles(cs(tmp_path / "p.cs", fields)).origins[0].tolist() == [12, -4]


@pytest.mark.parametrize("layout", ["a field per class", "one field"])
def test_the_likeliest_of_a_hundred_classes(tmp_path, layout):
    rng, fields = np.random.default_rng(0), cs_fields()
    shapes = {"pose": (3,), "shift": (2,), "class_posterior": (), "psize_A": ()}
    values = {key: rng.uniform(0.1, 1, (6, 100, *s)).astype("f4") for key, s in shapes.items()}
    if layout == "one field":
        classes = {f"alignments3D_multi/{key}": value for key, value in values.items()}
    else:
        classes = {
            f"alignments_class_{k}/{key}": values[key][:, k] for k in range(100) for key in values
        }
    cs(tmp_path / "J5_passthrough_particles.cs", fields)  # holds an earlier job's poses too
    particles = read_particles(cs(tmp_path / "J5_particles.cs", part(fields) | classes))
    best = np.arange(6), values["class_posterior"].argmax(axis=1)
    np.testing.assert_allclose(particles.rotations, matrices(values["pose"][best]), atol=1e-6)
    expected = values["shift"][best] * values["psize_A"][best][:, None]
    np.testing.assert_allclose(particles.origins, expected, atol=1e-6)
    write_selection(tmp_path / "out.cs", particles, np.arange(6))
    assert_same(read_particles(tmp_path / "out.cs"), particles)


def test_a_shuffled_passthrough_is_found_and_joined_on_uid(tmp_path, images):
    fields, chosen = cs_fields(), [4, 0, 3]
    whole = read_particles(cs(tmp_path / "whole.cs", part(fields, "", rows=chosen)))
    main = cs(tmp_path / "J7_003_particles.cs", part(fields, "align", rows=chosen))
    with pytest.raises(InputError, match="--passthrough"):
        read_particles(main)
    stale = fields | {"alignments3D/pose": 0 * fields["alignments3D/pose"]}
    cs(tmp_path / "J7_passthrough_particles.cs", part(stale, "", rows=[5, 3, 1, 0, 2, 4]))
    wrong = fields | {"blob/idx": fields["blob/idx"][::-1]}
    other_job = cs(tmp_path / "J70_passthrough_particles.cs", wrong)
    assert_same(read_particles(main), whole)
    np.testing.assert_array_equal(everything(read_particles(main)), images[chosen])
    named = read_particles(main, passthrough=other_job)
    np.testing.assert_array_equal(everything(named), images[::-1][chosen])
    cs(tmp_path / "J7_passthrough_particles_class_1.cs", wrong)
    with pytest.raises(InputError, match="choose one with --passthrough"):
        read_particles(main)


def test_a_passthrough_that_lacks_particles_says_which(tmp_path):
    cs(tmp_path / "passthrough_particles.cs", part(cs_fields(), "blob", "ctf", rows=slice(1, None)))
    with pytest.raises(InputError, match=f"lacks 1 of the 6 .* uid {2**64 - 1}"):
        read_particles(cs(tmp_path / "particles.cs", part(cs_fields(), "align")))


@pytest.mark.parametrize(("name", "width"), [("ctf/trefoil_A", 2), ("ctf/tetra_A", 4)])
def test_aberrations_that_are_not_applied_are_named(tmp_path, name, width):
    read_particles(cs(tmp_path / "p.cs", cs_fields() | {name: np.zeros((6, width), "f4")}))
    with pytest.warns(InputWarning, match=name):
        read_particles(cs(tmp_path / "p.cs", cs_fields() | {name: np.ones((6, width), "f4")}))


def test_refusals(tmp_path):
    path = cs(tmp_path / "p.cs", cs_fields())
    cases = {path.read_bytes()[:-1]: "truncated", b"\x95CSDAT...": "compressed", b"text": "not a"}
    cases[cs(path, cs_fields() | {"extra": np.full(6, None)}).read_bytes()] = "Python objects"
    for content, message in cases.items():
        path.write_bytes(content)
        with pytest.raises(InputError, match=rf"p\.cs.*{message}"):
            read_particles(path)


def test_signs_are_read_stored_and_written(tmp_path):
    signs = np.float32([1, -1, -1, 1, -1, -1])
    particles = read_particles(cs(tmp_path / "p.cs", cs_fields() | {"blob/sign": signs}))
    save_source(tmp_path, particles)
    write_selection(tmp_path / "out.star", particles, np.arange(6))
    assert particles.sign.tolist() == load_source(tmp_path).sign.tolist() == signs.tolist()
    back = read_particles(tmp_path / "out.star")
    assert (back.sign * back.ctf_scale).tolist() == signs.tolist()
    assert (
        read_particles(cs(tmp_path / "p.cs", cs_fields() | {"blob/sign": 0 * signs})).sign is None
    )


def test_one_image_has_one_id_under_any_name(tmp_path):
    stack(tmp_path / "other.mrcs")
    (tmp_path / "link.mrcs").symlink_to("p.mrcs")
    names = ["p.mrcs", "./p.mrcs", "link.mrcs", "other.mrcs", f"{tmp_path}/p.mrcs", "p.mrcs"]
    fields = {"blob/path": np.array(names, "S"), "blob/idx": np.uint32([2, 2, 2, 2, 2, 3])}
    file, place = read_particles(cs(tmp_path / "p.cs", cs_fields() | fields)).image_ids()
    assert (file == file[0]).tolist() == [True, True, True, False, True, True]
    assert place.tolist() == [2, 2, 2, 2, 2, 3]


def test_merged_magnifications_become_relions_matrices(tmp_path):
    offsets = np.float32([[0, 0, 0, 0], [1 / 3, 0, 0, 1 / 3], [-0.5, 0, 0, -0.5]] * 2)
    offsets[3] = [0, 0.25, 0, 0]
    particles = read_particles(cs(tmp_path / "p.cs", cs_fields() | {"ctf/anisomag": offsets}))
    found = [particles.optics[group].magnification for group in particles.group[:4]]
    assert found == [(1, 0, 0, 1), (0.75, 0, 0, 0.75), (2, 0, 0, 2), (1, -0.25, 0, 1)]
    for value in (np.nan, 1 / 0.01, -1):
        offsets[3] = [value, 0, 0, value]
        with pytest.raises(InputError, match=r"anisomag|rlnMagMat"):
            read_particles(cs(tmp_path / "p.cs", cs_fields() | {"ctf/anisomag": offsets}))


def test_the_tilt_is_an_angle_times_cs(tmp_path):
    fields = cs_fields() | {"ctf/tilt_A": np.float32([[13500, -27000]] * 6)}
    particles = read_particles(cs(tmp_path / "p.cs", fields))
    assert particles.optics[0].beam_tilt == pytest.approx((0.5, -1))
    with pytest.warns(InputWarning, match="tilt_A: not applied"):
        particles = read_particles(cs(tmp_path / "p.cs", fields | {"ctf/cs_mm": np.zeros(6)}))
    assert particles.optics[0].beam_tilt == (0, 0)
