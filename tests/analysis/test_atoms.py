"""`hypermol atoms`, against motions known in closed form and against the run's own maps."""

import gzip
from dataclasses import replace

import gemmi
import numpy as np
import pytest
from scipy import ndimage
from scipy.spatial.transform import Rotation
from synthetic import BOX, PIXEL, TIP, TRUNK, bending_volume, linear_terms, synthetic_run

from hypermol.runs import storage
from hypermol.runs.storage import write_json
from hypermol.runs.volume import Knob, Term

MIDDLE = BOX // 2 * PIXEL
BODY = np.array([*TRUNK, TIP]) + np.r_[0, 0, -6]
CAP = np.array([[0, 0, 42], [0, 0, 52], [12, 0, 52]])
PATCH = np.array([[0, 40, -8]])
EVERYTHING = np.vstack([BODY, CAP, PATCH])


def write_pdb(path, places, residues=None):
    numbers = residues or range(1, len(places) + 1)
    line = "ATOM  {:5}  CA  GLY A{:4}    {:8.3f}{:8.3f}{:8.3f}  1.00  0.00           C\n"
    rows = enumerate(zip(numbers, np.add(places, MIDDLE), strict=True), 1)
    path.write_text("".join(line.format(i, number, *xyz) for i, (number, xyz) in rows))
    return path


def read(path):
    """(models, atoms, 3) from the box centre, as gemmi reads them."""
    structure = gemmi.read_structure(str(path))
    return np.array([[c.atom.pos.tolist() for c in model.all()] for model in structure]) - MIDDLE


def settings(option, state):
    return [word for name, value in state.items() for word in (option, f"{name}={value}")]


def with_idle_patch(run):
    """The run, with no support from the images for the patch's free state."""
    for name in ("patch.1", "patch.2"):
        run.summary["knobs"][name]["supported"] = False
    write_json(run.path / "summary.json", run.summary)
    return run


@pytest.fixture(scope="module")
def run(tmp_path_factory):
    folder = tmp_path_factory.mktemp("run")
    return with_idle_patch(synthetic_run(folder, 60, bending=bending_volume(classes=True)))


@pytest.fixture
def atoms(run, command, tmp_path, monkeypatch):
    """Runs the command on in.pdb, which fits the run at rest, and returns what it printed."""
    monkeypatch.chdir(tmp_path)
    write_pdb(tmp_path / "in.pdb", EVERYTHING)
    rest = {knob.name: 0.5 for knob in run.knobs if knob.kind == "interval"}

    def call(line, *more, model="in.pdb", fits=rest, status=0, on=run.path):
        done = command("atoms", str(on), model, *line.split(), *more, *settings("--fits", fits))
        assert done.status == status, done.err
        return done.out + done.err

    return call


def test_each_part_carries_its_own_residues(atoms, run):
    assert "100% of the residues" in atoms("--state all.1=0.9 --state cap.1=0.75 -o out.pdb")
    (found,) = read("out.pdb")
    curve = run.volume.bodies[0].modes.fields[0, 0, 8, 7, 7] / 8**2  # the first mode is x = c z²
    nodes = np.arange(-56, 57, 8)
    sway = 2.8 * 2.5 * curve * np.interp(BODY[:, 2] + 6, nodes, nodes**2)
    wanted = [BODY + np.outer(sway, [1, 0, 0]), [[0, 0, 42], [0, 0, 52], [0, 12, 52]], PATCH]
    assert sway.max() > 10
    np.testing.assert_allclose(found, np.vstack(wanted), atol=2e-3)


def test_a_particles_atoms_lie_in_its_map(atoms, run, tmp_path):
    atoms("--particles 3,7-8 -o models --state all=0")
    names = sorted(path.name for path in (tmp_path / "models").iterdir())
    assert names == [f"particle_00000{number}.pdb" for number in (3, 7, 8)]

    def under(places, state):
        density = run.map(state | {"all": 0})
        return ndimage.map_coordinates(density, (places.T[::-1] + MIDDLE) / PIXEL)

    rest = under(EVERYTHING, {})
    for number in 3, 7, 8:
        moved, state = read(f"models/particle_00000{number}.pdb")[0], run.particle_state(number)
        assert (under(moved, state) / rest).min() > 0.7 > (under(EVERYTHING, state) / rest).min()


def test_a_model_fits_the_mean_shape_unless_a_state_is_named(atoms, run):
    good = run.states[run.states["junk_probability"] < 0.5]
    mean = {k.name: good[f"{k.name}_draw"].mean() for k in run.knobs if k.kind == "interval"}
    atoms("-o mean.pdb", *settings("--state", mean), fits={})
    np.testing.assert_allclose(read("mean.pdb")[0], EVERYTHING, atol=2e-3)
    far = dict.fromkeys(mean, 0.5) | {"all.1": 0.9, "all.2": 0.3, "cap.1": 0.95, "cap.2": 0.1}
    atoms("-o far.pdb", *settings("--state", far))
    atoms("-o back.pdb", model="far.pdb", fits=far)
    np.testing.assert_allclose(read("back.pdb")[0], EVERYTHING, atol=1e-2)


@pytest.mark.parametrize("name", ["out.pdb", "out.cif.gz"])
def test_a_series_is_one_file_of_many_models(atoms, tmp_path, name):
    document = gemmi.read_structure("in.pdb").make_mmcif_document()
    (tmp_path / "in.cif.gz").write_bytes(gzip.compress(document.as_string().encode()))
    atoms(f"--along cap.1 --frames 5 -o {name}", model=name.replace("out", "in"))
    turned = [[-12, 0, 52], [0, -12, 52], [12, 0, 52], [0, 12, 52], [-12, 0, 52]]
    np.testing.assert_allclose(read(name)[:, -2], turned, atol=2e-3)


def test_a_residue_stays_whole_and_a_loose_one_follows_its_neighbour(atoms, tmp_path):
    across = [[3, 0, 24], [3, 0, 42], [3, 0, 47], [3, 0, 52]]  # from the trunk into the cap
    numbers = [*range(1, len(EVERYTHING) + 1), 90, 90, 90, 90, 91]
    write_pdb(tmp_path / "in.pdb", [*EVERYTHING, *across, [40, 0, 70]], numbers)
    atoms("--state cap.1=1 -o out.pdb")
    wanted = np.multiply([*across, [40, 0, 70]], [-1, -1, 1])
    np.testing.assert_allclose(read("out.pdb")[0, -5:], wanted, atol=2e-3)


def test_a_copy_goes_along_the_path_in_its_own_frame_and_the_origin_counts(atoms, tmp_path):
    volume, turn = bending_volume(), Rotation.from_rotvec([0, 1.2, 0])
    step, center = np.array([0, 0, 1.0, 6, 0, 0]), np.array([40.0, 0, -40])
    path = {"path_terms": (), "motion_knob": "cap.1", "path": np.outer([-0.5, 0.5], step)}
    first = replace(volume.parts[2], **path)
    copy = replace(first, name="patch", center=center, rotation=turn.as_matrix())
    volume = replace(volume, parts=(first, replace(copy, motion_knob="cap.2")))
    other = synthetic_run(tmp_path, 20, bending=volume)
    origin = np.full(3, 25.0)
    storage.write_json(other.path / "summary.json", {**other.summary, "map_origin": origin})
    local = CAP - [0, 0, 46]
    write_pdb(tmp_path / "in.pdb", np.vstack([CAP, center + turn.apply(local)]) + origin)
    atoms("--state cap.2=1 -o out.pdb", on=other.path, fits={"cap.1": 0.5, "cap.2": 0.5})
    moved = center + turn.apply(Rotation.from_rotvec(step[:3] / 2).apply(local) + step[3:] / 2)
    np.testing.assert_allclose(read("out.pdb")[0] - origin, np.vstack([CAP, moved]), atol=2e-3)


@pytest.mark.parametrize(
    ("line", "places", "message"),
    [
        ("-o x.pdb", EVERYTHING - MIDDLE, "does not lie in the run's density: only 0%"),
        ("-o x.pdb", EVERYTHING + np.r_[12, -14, 0], "does not lie in the run's density"),
        ("-o x.pdb", EVERYTHING + np.r_[0, 0, 14], "does not lie in the run's density: only 6"),
        ("-o x.pdb", PATCH, "none of its residues lies in what moves (all, cap)"),
        ("-o x.pdb --along patch.1", EVERYTHING, "'patch.1' moves no atom"),
        ("-o x.pdb --along cap.1", BODY, "those that do are all.1, all.2"),
        ("-o x.pdb --along cap.1 --particles 1", BODY, "choose one"),
        ("-o x.pdb --frames 3", BODY, "--along"),
        ("-o x.pdb --state all.1=2", BODY, "from 0 to 1"),
        ("-o x.pdb --fits al=0", BODY, "no knob 'al'"),
        ("-o x.cif", BODY, "end it in .pdb"),
        ("-o in.pdb --overwrite", BODY, "is the input"),
        ("-o d --particles 60-61", BODY, "1 to 60"),
    ],
)
def test_a_mistake_gets_a_message_and_no_file(atoms, tmp_path, line, places, message):
    before = write_pdb(tmp_path / "in.pdb", places).read_text()
    assert message in atoms(line, status=2)
    assert [path.read_text() for path in tmp_path.iterdir()] == [before]


def test_nothing_is_overwritten_unasked(atoms, tmp_path):
    (tmp_path / "particle_000002.pdb").write_text("mine")
    assert "exists" in atoms("--particles 1-2 -o .", status=2)
    assert not (tmp_path / "particle_000001.pdb").exists()


def test_no_model_of_an_earlier_list_remains(atoms, tmp_path):
    atoms("--particles 1-3 -o models")
    atoms("--particles 2 -o models --overwrite")
    assert [path.name for path in (tmp_path / "models").iterdir()] == ["particle_000002.pdb"]


def test_a_run_in_which_nothing_moves_says_so(atoms, tmp_path):
    volume = bending_volume()
    still = synthetic_run(tmp_path, 20, bending=replace(volume, parts=volume.parts[1:2]))
    still = with_idle_patch(still)
    assert "nothing in this run moves" in atoms("-o x.pdb", on=still.path, fits={}, status=2)


def test_a_doubtful_fit_gets_a_warning(atoms, tmp_path):
    write_pdb(tmp_path / "in.pdb", np.vstack([EVERYTHING, BODY[:8] + np.r_[0, -60, 0]]))
    assert "warning: in.pdb: only 71% of its residues" in atoms("-o x.pdb")
    write_pdb(tmp_path / "in.pdb", EVERYTHING + np.r_[0, 5.5, 0])
    assert "warning: in.pdb: a shift would put it in more density" in atoms("-o y.pdb")


def test_a_basin_stands_for_its_state(atoms, run):
    atoms("--basin 3 -o basin.pdb")
    atoms("-o state.pdb", *settings("--state", run.summary["basins"][2]["state"]))
    atoms("-o median.pdb")
    np.testing.assert_array_equal(read("basin.pdb"), read("state.pdb"))
    assert np.abs(read("basin.pdb") - read("median.pdb")).max() > 1


def with_knob(volume, knob, *parts):
    """The synthetic basins need an interval, so an idle one stays."""
    return replace(volume, knobs=(knob, volume.knobs[-1]), parts=parts)


def test_a_flow_tied_to_classes_starts_from_its_mean_shape(atoms, tmp_path):
    volume = bending_volume(classes=True, free=False)
    sizes = np.array([-3.0, 3.0])
    part = replace(volume.parts[0], mode_terms=(Term("all", np.outer(sizes, [1, 0, 0, 0])),))
    other = synthetic_run(tmp_path, 60, bending=with_knob(volume, volume.knobs[0], part))
    mean = sizes[other.states.query("junk_probability < 0.5")["all_draw"].astype(int)].mean()
    nodes, curve = np.arange(-56, 57, 8), volume.bodies[0].modes.fields[0, 0, 8, 7, 7] / 8**2
    sway = np.outer(curve * np.interp(BODY[:, 2] + 6, nodes, nodes**2), [1, 0, 0])
    write_pdb(tmp_path / "in.pdb", BODY + mean * sway)
    atoms("--along all -o out.pdb", on=other.path, fits={})
    np.testing.assert_allclose(read("out.pdb"), [BODY + size * sway for size in sizes], atol=0.01)


def test_an_arm_that_goes_round_is_found_wherever_the_model_has_it(atoms, tmp_path):
    volume, steps = bending_volume(), np.linspace(0, 1, 65)
    turns = np.outer(2 * np.pi * (steps - 0.5), [0, 0, 1])
    path = np.c_[turns, Rotation.from_rotvec(turns).apply([25, 0, 0])]
    arm = replace(volume.parts[2], path_terms=(), motion_knob="cap", path=path)
    parts = replace(volume.parts[0], mode_terms=()), arm
    other = synthetic_run(
        tmp_path, 60, bending=with_knob(volume, Knob("cap", "circle", 0.5), *parts)
    )

    def whole(value):
        turn = Rotation.from_euler("z", 360 * (value - 0.5), degrees=True)
        return np.vstack([BODY, turn.apply(CAP + np.r_[25, 0, 0])])

    write_pdb(tmp_path / "in.pdb", whole(0.85))
    assert "'cap' at cap=0.85" in atoms("--state cap=0.25 -o out.pdb", on=other.path, fits={})
    np.testing.assert_allclose(read("out.pdb")[0], whole(0.25), atol=1)


def test_a_free_body_is_found_far_from_its_mean(atoms, tmp_path):
    volume, moves = (
        bending_volume(),
        [[0, 0, 0.8, 0, 0, 0], [0, 0, 0, 14, 0, 0], [0.7, 0, 0, 0, 0, 0]],
    )
    cap = replace(volume.parts[2], path_terms=linear_terms("cap", moves))
    other = synthetic_run(tmp_path, 200, bending=replace(volume, parts=(*volume.parts[:2], cap)))

    def whole(*values):
        step = 7 * (np.array(values) - 0.5) @ moves
        moved = Rotation.from_rotvec(step[:3]).apply(CAP - [0, 0, 46]) + step[3:] + [0, 0, 46]
        return np.vstack([BODY, moved])

    write_pdb(tmp_path / "in.pdb", whole(0.75, 0.78, 0.6))
    state = settings("--state", {"cap.1": 0.3, "cap.2": 0.4, "cap.3": 0.5})
    still = {f"all.{number}": 0.5 for number in range(1, 5)}
    assert "'cap' at cap.1=0.7" in atoms("-o out.pdb", *state, on=other.path, fits=still)
    np.testing.assert_allclose(read("out.pdb")[0], whole(0.3, 0.4, 0.5), atol=2)


def test_a_rare_domain_goes_with_its_own_part(atoms, tmp_path):
    volume = bending_volume()
    empty = np.array([[1.0], *[[0.0]] * 7])  # the cap is there in one class of eight
    cap = replace(volume.parts[2], shape_knobs=("there",), weights=empty)
    knobs = (*volume.knobs, Knob("there", "discrete", 1.0, 8))
    other = synthetic_run(
        tmp_path, 60, bending=replace(volume, knobs=knobs, parts=(*volume.parts[:2], cap))
    )
    atoms("--state cap.1=0.75 -o out.pdb", on=other.path)
    np.testing.assert_allclose(read("out.pdb")[0, -2], [0, 12, 52], atol=2e-3)
