"""Each check on small sets whose fault is known, and on sound ones that resemble them."""

import re
from dataclasses import replace

import numpy as np
import pytest
from blob_sets import molecule, photograph
from scipy.spatial.transform import Rotation

from hypermol.checks.examine import check_alone, examine
from hypermol.checks.symmetry import Imposed
from hypermol.imaging.symmetry import point_group
from hypermol.io.read import read_particles
from hypermol.parallel.team import Team

pytestmark = pytest.mark.filterwarnings("error::RuntimeWarning")

LUMP = molecule()
FIRST = photograph(LUMP)


def second(centres=LUMP, **settings):
    return photograph(centres, 200, seed=1, **{"stack": "b.mrcs"} | settings)


def near_one_view(count, degrees):
    rng = np.random.default_rng(0)
    spins = Rotation.from_euler("z", rng.uniform(0, 7, (count, 1)))
    return spins * Rotation.from_rotvec(rng.normal(0, np.radians(degrees), (count, 3)))


@pytest.fixture
def alarms(tmp_path):
    """What a set's checks have to say, as (check, outcome): message."""

    def run(blobs, symmetry="C1"):
        found = check_alone(blobs.read(tmp_path), symmetry)
        quiet = ("good", "untested")
        return {(f.check, f.outcome): f.message for f in found if f.outcome not in quiet}

    return run


SOUND = {
    "joined": lambda: FIRST + second(),
    "dark throughout": lambda: (FIRST + second()).times(-1),
    "in other grey levels": lambda: FIRST + second().times(50),
    "at half the dose": lambda: FIRST + second(snr=0.25),
    "with other views": lambda: FIRST + second(rotations=near_one_view(200, 15)),
    "in another state": lambda: FIRST + second(np.r_[1.3 * LUMP[:4], LUMP[4:]]),
    "a stack per micrograph": lambda: FIRST.having(stack=[f"{i // 12}.mrcs" for i in range(300)]),
    "faint": lambda: photograph(LUMP, snr=0.05),
    "a handful": lambda: photograph(LUMP, 9, snr=0.05),
}


@pytest.mark.parametrize("name", SOUND)
def test_a_sound_set_raises_no_alarm(alarms, name):
    assert alarms(SOUND[name]()) == {}


@pytest.mark.parametrize("symmetry", ["C1", "D2"])
def test_real_particles_pass_every_check(sample_data, symmetry):
    found = check_alone(read_particles(sample_data / "betagal" / "posed.star"), symmetry)
    assert {finding.outcome for finding in found} == {"good"}


@pytest.mark.parametrize(
    ("blobs", "cause"),
    [
        (FIRST.posed(Rotation.random(300, 5)), "no better than random"),
        (FIRST.having(image=np.roll(np.arange(300), 1)), "no better than random"),
        (photograph(LUMP, snr=0), "no better than random"),
        (FIRST.posed(FIRST.rotations.inv()), "each rotation inverted"),
        (replace(FIRST, images=np.roll(FIRST.images[:, ::-1], 1, 1)), "mirrored"),
        (FIRST.having(**{k: -v for k, v in FIRST.rows.filter(like="Origin").items()}), "negated"),
    ],
)
def test_poses_that_do_not_fit_are_named(alarms, blobs, cause):
    ((key, message),) = alarms(blobs).items()
    assert key == ("poses", "warning")
    assert cause in message


@pytest.mark.parametrize(
    ("degrees", "outcome"), [(0.01, "refused"), (2, "refused"), (8, "warning")]
)
def test_views_that_leave_fourier_space_empty_are_named(alarms, degrees, outcome):
    found = alarms(photograph(LUMP, rotations=near_one_view(300, degrees)))
    assert list(found) == [("coverage", outcome)]


def test_views_in_one_asymmetric_unit_fill_it_under_their_group(alarms):
    turns = Rotation.create_group("O")
    copies = Rotation.random(300, 0).as_matrix()[:, None] @ turns.as_matrix()
    nearest = (copies[:, :, 2] @ [0.25, 0.5, 0.83]).argmax(1)
    views = Rotation.from_matrix(copies[np.arange(300), nearest])
    blobs = photograph(molecule(0, turns), rotations=views, snr=2)
    assert alarms(blobs, "O") == {}


def test_side_views_alone_fill_fourier_space(alarms):
    angles = np.random.default_rng(0).uniform(0, 360, (300, 3)) * [1, 0, 1] + [0, 90, 0]
    sides = Rotation.from_euler("ZYZ", angles, degrees=True).inv()
    assert alarms(photograph(LUMP, rotations=sides)) == {}


OPPOSITE = FIRST + second().times(-1)
JOINS = {
    "two stacks": OPPOSITE,
    "shuffled": OPPOSITE.taking(np.random.default_rng(0).permutation(500)),
    "as many of each": OPPOSITE.taking(np.arange(100, 500)),
    "without poses": OPPOSITE.without("rlnAngleRot", "rlnAngleTilt", "rlnAnglePsi"),
    "one stack": OPPOSITE.having(stack="a.mrcs"),
    "small stacks": OPPOSITE.having(stack=[f"{i // 20 * 7 % 25}.mrcs" for i in range(500)]),
}


@pytest.mark.parametrize("name", JOINS)
def test_each_row_of_a_joined_set_gets_its_sign(tmp_path, monkeypatch, name):
    monkeypatch.setattr("hypermol.checks.sample._MOST", 250)  # the rest are read when needed
    found = examine(JOINS[name].read(tmp_path), [], Team())
    truth = np.where(JOINS[name].rows["image"] < 300, 1, -1)
    wrong = min(np.sum(found.signs != truth), np.sum(found.signs != -truth))
    assert wrong <= (2 if name == "one stack" else 0)
    assert [f.check for f in found.findings if f.outcome in ("mended", "warning")] == ["sign"]


@pytest.mark.parametrize(("factor", "bright", "dark"), [(1, "a", "b"), (-1, "b", "a")])
def test_each_source_s_sign_is_reported(alarms, factor, bright, dark):
    message = alarms(OPPOSITE.times(factor))["sign", "mended"]
    assert f"bright on dark: {bright}.mrcs" in message
    assert f"negated: {dark}.mrcs" in message


def test_a_stated_sign_is_used_unless_the_images_deny_it(tmp_path):
    stated = np.where(np.arange(300) % 3, 1, -1)  # too finely mixed for the images to tell
    found = examine(replace(FIRST.times(stated).read(tmp_path), sign=-stated), [], Team())
    assert found.signs.tolist() == stated.tolist()
    assert "blob/sign" in found.findings[0].message
    stated = np.where(np.arange(500) < 300, 1, -1)
    found = examine(replace((FIRST + second()).read(tmp_path), sign=stated), [], Team())
    assert (found.signs == 1).all()
    assert "not used" in found.findings[0].message


@pytest.mark.parametrize("larger", [0.75, 1.08, 1.33])
@pytest.mark.parametrize("apart", [{"stack": "b.mrcs"}, {"stack": "a.mrcs", "rlnOpticsGroup": 2}])
def test_another_magnification_is_measured(alarms, larger, apart):
    (message,) = alarms(FIRST + second(larger * LUMP).having(**apart)).values()
    assert float(re.search(r"is (\S+) times as large", message)[1]) == pytest.approx(larger, 0.03)
    assert float(re.search(r"it is (\S+) Å, not 10", message)[1]) == pytest.approx(
        10 / larger, 0.03
    )


def test_a_stated_magnification_is_no_fault(tmp_path):
    particles = (FIRST + second(1.2 * LUMP).having(rlnOpticsGroup=2)).read(tmp_path)
    larger = replace(particles.optics[1], magnification=(1.2, 0, 0, 1.2))
    defocus = particles.defocus / 1.2 ** (2 * particles.group[:, None])  # the CTF is magnified too
    optics = particles.optics[0], larger
    found = check_alone(replace(particles, optics=optics, defocus=defocus), "C1")
    assert {finding.outcome for finding in found} == {"good"}


@pytest.mark.parametrize(
    ("other", "cause"),
    [
        (second(Rotation.from_euler("x", 2).apply(LUMP)), "frames or hands"),
        (second(LUMP * [1, 1, -1]), "frames or hands"),
        (second(snr=0.02), "in scale"),
        (second().posed(Rotation.random(200, 1)), "in scale"),
    ],
)
def test_a_set_that_does_not_belong_is_named(alarms, other, cause):
    message = alarms(FIRST + other)["sources", "warning"]
    assert re.search(r"b\.mrcs \(200 particles\).* a\.mrcs \(300 particles\)", message)
    assert cause in message


def turned(name, axes="z", degrees=0.0):
    """One of SciPy's groups, whose Dn has a 2-fold on x, in another setting."""
    turn = Rotation.from_euler(axes, degrees, degrees=True)
    return turn * Rotation.create_group(name) * turn.inv()


def distance(name, turns):
    """In degrees, from the furthest of some turns to a group."""
    traces = np.einsum("aij,bij->ab", turns.as_matrix(), point_group(name)).max(1)
    return np.degrees(np.arccos(np.clip((traces.min() - 1) / 2, -1, 1)))


@pytest.mark.parametrize(
    ("name", "turns", "degrees"),
    [
        ("D3", turned("D3", "z", 90), 1e-4),  # cryoSPARC's
        ("D7", turned("D7", "z", 90), 1e-4),
        ("D2", turned("D2", "z", 45), 1e-4),
        ("C3", turned("C3", "y", 90), 1e-4),
        ("T", turned("T"), 1e-4),  # 2-folds on x, y and z
        ("I3", turned("I"), 1e-4),
        ("C4", turned("C4", "xy", [20, 35]), 2),
        ("D2", turned("D2", "xyz", [20, 35, 10]), 2),
    ],
)
def test_a_group_s_setting_is_found(tmp_path, name, turns, degrees):
    particles = photograph(molecule(1, turns), 400, 24, snr=2).read(tmp_path)
    other = examine(particles, [Imposed(name)], Team()).groups[name]
    assert distance(other, turns) < degrees < 10 < distance(name, turns)
    again = examine(particles, [Imposed(other)], Team())
    assert (again.groups, again.findings[-1].outcome) == ({}, "good")


def test_cryosparc_s_two_fold_is_named(alarms):
    message = alarms(photograph(molecule(0, turned("D3", "z", 90))), "d3")["symmetry", "mended"]
    assert re.search("2-fold on x.*molecule has a 3-fold on z and a 2-fold on y", message)


@pytest.mark.parametrize(
    ("centres", "name", "advice"),
    [(LUMP, "C2", "less symmetry"), (molecule(0, turned("C3")), "C4", "C3 does hold")],
)
def test_a_symmetry_that_the_molecule_lacks_is_named(alarms, centres, name, advice):
    assert advice in alarms(photograph(centres), name)["symmetry", "warning"]


def test_parts_that_are_free_of_a_symmetry_do_not_count_against_it(tmp_path):
    place = np.array([30.0, 0, 60])
    centres = np.r_[molecule(0, turned("C3")) * [1, 1, 0.3] - [0, 0, 20], [place] * 5]
    particles = photograph(centres, snr=2).read(tmp_path)
    outcomes = [
        examine(particles, [Imposed("C3", exempt)], Team()).findings[-1].outcome
        for exempt in ((), ((place, 25.0),))
    ]
    assert outcomes == ["warning", "good"]
