"""Built-in scenes fit their model files; users' frames become scenes."""

import tomllib

import gemmi
import mrcfile
import numpy as np
import pytest
from scipy.ndimage import center_of_mass
from scipy.spatial import KDTree
from scipy.spatial.distance import pdist
from scipy.spatial.transform import Rotation

from hypermol.errors import InputError
from hypermol.model.spec import load_model
from hypermol.simulate.dataset import simulate
from hypermol.simulate.toys import TOYS


def build(name, count=40):
    rng = np.random.default_rng(3)
    scene = TOYS[name](rng)
    return scene, scene.draw(rng, count)


def components(scene, file="model.toml"):
    return tomllib.loads(scene.model_files()[file])["component"]


@pytest.mark.parametrize("name", [name for name in TOYS if name != "trimer"])
def test_each_piece_stays_in_its_support_and_in_the_box(name, tmp_path):
    scene, states = build(name)
    positions = scene.atoms(states)[0]
    assert np.linalg.norm(positions, axis=2).max() < 0.42 * scene.width
    pieces = np.split(positions, np.cumsum([len(p.atoms) for p in scene.pieces])[:-1], axis=1)
    for atoms, component in zip(pieces, components(scene), strict=True):
        assert np.linalg.norm(atoms - component["center"], axis=2).max() < component["radius"] - 4
    for file, text in scene.model_files().items():
        (tmp_path / file).write_text(text)
        assert len(load_model(tmp_path / file).components) == len(pieces)


def test_the_trimer_has_its_symmetry_and_a_model_that_holds_one_shut_lid():
    scene, states = build("trimer", 5000)
    assert (states > 0.5).mean(0) == pytest.approx(0.3, abs=0.03)
    shut, one_open = scene.atoms(np.array([[0.1, 0.1, 0.1], [0.9, 0.1, 0.1]]))[0]
    turned = Rotation.from_euler("z", 120, degrees=True).apply(shut)
    assert KDTree(shut).query(turned)[0].max() < 1e-9
    lid = np.linalg.norm(one_open - shut, axis=1) > 1e-9
    before, after = (atoms[lid] - atoms[lid].mean(0) for atoms in (shut, one_open))
    assert np.degrees(Rotation.align_vectors(after, before)[0].magnitude()) == pytest.approx(60)
    for atoms, component in zip((shut[:100], shut[lid]), components(scene), strict=True):
        assert np.linalg.norm(atoms - component["center"], axis=1).max() < component["radius"]


def test_the_shared_model_takes_one_arm_onto_the_other():
    scene, _ = build("pretzel")
    _, left, right = components(scene, "model_shared.toml")
    atoms = scene.atoms(np.array([[0.8, 0.8]]))[0][0, len(scene.pieces[0].atoms) :]
    original, copy = np.split(atoms, 2)
    turn = Rotation.from_rotvec(right["rotation"], degrees=True)
    assert right["copy_of"] == "left"
    np.testing.assert_allclose(
        turn.apply(original - left["center"]) + right["center"], copy, atol=0.1
    )


def test_flex_bends_smoothly_in_four_ways_none_of_them_rigid():
    scene, states = build("flex", 4000)
    assert list(scene.knobs) == ["all.1", "all.2", "all.3", "all.4"]
    np.testing.assert_allclose(np.cov(7 * states.T), np.eye(4), atol=0.1)
    rest, *bent = scene.atoms(0.5 + np.vstack([np.zeros(4), np.eye(4)]) / 7)[0]
    moves = np.reshape(bent - rest, (4, -1))
    sizes = np.diag([3.2, 2.7, 2.3, 2.0])
    np.testing.assert_allclose(moves @ moves.T / len(rest), sizes**2, atol=1e-9)
    for atoms in bent:
        turn = Rotation.align_vectors(atoms - atoms.mean(0), rest - rest.mean(0))[0]
        assert turn.magnitude() < 1e-6 and np.allclose(atoms.mean(0), rest.mean(0))
        assert np.abs(pdist(atoms) / pdist(rest) - 1).max() < 0.3
    assert components(scene)[0]["motion"] == "flow"
    assert components(scene, "model_free.toml")[0]["state"] == "free"


@pytest.mark.parametrize("box", [32, 33])
def test_the_true_atoms_lie_over_the_true_map(tmp_path, box):
    simulate("flex", tmp_path, count=200, box=box)
    model = gemmi.read_structure(str(tmp_path / "truth/atoms.pdb"))[0]
    middle = np.array(center_of_mass(mrcfile.read(tmp_path / "truth/consensus.mrc")))[::-1]
    np.testing.assert_allclose(
        model.calculate_center_of_mass().tolist(), middle * 224 / box, atol=0.5
    )


def test_the_door_keeps_its_shape_as_it_swings():
    scene, _ = build("hinge")
    shut, wide = scene.pieces[1].shape(np.array([[0.0], [1.0]]))
    np.testing.assert_allclose(pdist(shut), pdist(wide))
    assert np.linalg.norm(shut - wide, axis=1).max() > 50
    assert components(scene, "model_motion.toml")[1]["motion"] == "rigid"


def test_distributions_of_states():
    states = {name: build(name, 5000)[1] for name in TOYS}
    assert abs(np.corrcoef(states["pretzel"].T)[0, 1]) < 0.05
    assert np.corrcoef(states["coupled"].T)[0, 1] > 0.75
    assert np.ptp(states["frozen"]) == 0
    assert states["subunit"].mean() == pytest.approx(0.65, abs=0.03)
    tenths = np.histogram(states["cat"], np.linspace(0, 1, 11))[0]
    assert min(tenths[2], tenths[6]) > 2 * max(tenths[4], tenths[9]) > 0


def blob(x, box=24):
    z, y, columns = np.indices((box,) * 3) - box // 2
    return np.exp(-((columns - x) ** 2 + y**2 + (z - 3) ** 2) / 6, dtype=np.float32)


def test_a_folder_of_maps_is_a_movement_in_the_order_of_its_numbers(tmp_path):
    for step in range(11):
        mrcfile.write(tmp_path / f"frame_{step}.mrc", blob(step - 5), voxel_size=4)
    truth = simulate(tmp_path, tmp_path / "set", count=30, box=16)
    assert (truth.pixel_size, dict(truth.scene.knobs)) == (6, {"moving": "interval"})
    for number, (state,) in enumerate(truth.states[:5], 1):
        profile = mrcfile.read(truth.folder / f"truth/particle_{number:06}.mrc").sum((0, 1))
        x = 6 * np.average(np.arange(16) - 8, weights=profile)
        assert x == pytest.approx(40 * state - 20, abs=0.5)
    moving = load_model(truth.folder / "model.toml").components[1]
    assert moving.center == pytest.approx((0, 0, 12), abs=2)
    assert 20 < moving.radius < 45


def test_each_image_of_a_series_shows_its_own_frame(tmp_path):
    paths = [tmp_path / "light.mrc", tmp_path / "heavy.mrc"]
    for mass, path in enumerate(paths, 1):
        mrcfile.write(path, mass * blob(0), voxel_size=4)
    truth = simulate(paths, tmp_path / "set", count=150, box=12, snr=np.inf)
    masses = mrcfile.read(truth.folder / "particles.mrcs").sum((1, 2)) / truth.exposures.contrast
    np.testing.assert_allclose(masses / masses.min(), 1 + truth.states[:, 0], rtol=1e-3)


@pytest.mark.parametrize("name", ["pair.pdb", "pair.cif"])
def test_the_models_of_a_structure_are_frames(tmp_path, name):
    atom = "ATOM  {:5}  CA  ALA A{:4}    {:8.3f}{:8.3f}{:8.3f}  1.00  0.00           C\n"
    text = "".join(
        f"MODEL     {number:4}\n{atom.format(1, 1, 100, 100, 100)}"
        f"{atom.format(2, 2, 100 + gap, 100, 100)}ENDMDL\n"
        for number, gap in [(1, 8), (2, 20)]
    )
    (tmp_path / "pair.pdb").write_text(text)
    structure = gemmi.read_pdb_string(text)
    structure.setup_entities()
    structure.make_mmcif_document().write_file(str(tmp_path / "pair.cif"))
    truth = simulate(tmp_path / name, tmp_path / "set", count=8, box=48)
    assert dict(truth.scene.knobs) == {"moving": "discrete"}
    for frame, gap in enumerate([8, 20]):
        profile, x = truth.map(np.array([frame])).sum((0, 1)), truth.pixel_size * np.arange(48)
        variance = np.average(x**2, weights=profile) - np.average(x, weights=profile) ** 2
        assert variance == pytest.approx((gap / 2) ** 2 + 1, rel=0.03)


def test_a_real_structure_alone_is_rigid(sample_data, tmp_path):
    truth = simulate(sample_data / "structures/1hzh.pdb.gz", tmp_path, count=2, box=24)
    volume = mrcfile.read(tmp_path / "truth/consensus.mrc")
    assert not truth.scene.knobs
    assert volume[2:-2, 2:-2, 2:-2].sum() == pytest.approx(volume.sum(), rel=0.03)


@pytest.mark.parametrize(
    ("names", "message"),
    [
        (["a.mrc", "wide.mrc"], r"wide\.mrc: its box is 120 Å wide"),
        (["a.mrc", "empty.pdb"], "either maps or atomic models"),
        (["blank.mrc"], r"blank\.mrc: the map is empty"),
        (["empty.pdb"], r"empty\.pdb: .*no atoms"),
        (["broken.cif"], r"broken\.cif: cannot be read"),
        (["nothing"], "nothing: holds no maps"),
    ],
)
def test_unusable_frames_are_refused_before_anything_is_written(tmp_path, names, message):
    mrcfile.write(tmp_path / "a.mrc", blob(0), voxel_size=4)
    mrcfile.write(tmp_path / "wide.mrc", blob(0), voxel_size=5)
    mrcfile.write(tmp_path / "blank.mrc", 0 * blob(0), voxel_size=4)
    (tmp_path / "empty.pdb").write_text("REMARK nothing here\nEND\n")
    (tmp_path / "broken.cif").write_text("loop_ 'unclosed\n")
    (tmp_path / "nothing").mkdir()
    with pytest.raises(InputError, match=message):
        simulate([tmp_path / name for name in names], tmp_path / "set", count=4, box=16)
    assert not (tmp_path / "set").exists()
