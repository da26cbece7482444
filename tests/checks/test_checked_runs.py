"""What runs and `inspect --check` make of the checks."""

import json
import warnings

import numpy as np
import pytest
from blob_sets import density, molecule, photograph
from scipy.spatial.transform import Rotation

import hypermol
from hypermol.errors import InputError, InputWarning
from hypermol.model.spec import Component, Model
from hypermol.workflow import reconstruct, vetting

QUICK = {"poses": "fixed", "draws": 2, "threads": 1, "quiet": True}
LUMP = molecule()
QUARTER = Rotation.from_euler("z", 90, degrees=True)
D3_ON_Y = molecule(0, QUARTER * Rotation.create_group("D3") * QUARTER.inv())
OPPOSITE = photograph(LUMP, 120, 16) + photograph(LUMP, 80, 16, seed=1, stack="b.mrcs").times(-1)


def run_on(blobs, folder, model="rigid", **options):
    return hypermol.reconstruct(blobs.write(folder), model, folder / "run", **QUICK | options)


def likeness(run, centres):
    return np.corrcoef(run.map().ravel(), density(centres, len(run.map())).ravel())[0, 1]


def warned(run, words):
    return sum(words in warning for warning in run.summary["warnings"]) == 1


def test_noise_listed_twice_has_no_resolution(tmp_path, capsys):
    noise = photograph(LUMP, 200, 16, snr=0)
    run = run_on(noise.taking(np.tile(np.arange(200), 2)), tmp_path)
    assert np.mean(run.summary["fsc"]["consensus"][4:]) < 0.143
    assert warned(run, "400 rows show 200 images")
    assert warned(run, "no better than random")
    assert capsys.readouterr().err.count("no better than random") == 1


def test_sets_of_opposite_contrast_give_the_run_of_like_ones(tmp_path):
    (tmp_path / "like").mkdir()
    like = run_on(OPPOSITE.times(np.where(np.arange(200) < 120, 1, -1)), tmp_path / "like")
    run = run_on(OPPOSITE, tmp_path)
    np.testing.assert_array_equal(run.map(), like.map())
    assert like.summary["warnings"] == []
    assert warned(run, "negated: b.mrcs (80 particles)")


@pytest.mark.parametrize("by_model", [False, True])
def test_cryosparc_s_d3_is_imposed_about_its_own_axes(tmp_path, by_model):
    ball = Component(name="ball", center=(0, 0, 0), radius=95, symmetry="D3")
    options = {"model": Model([ball])} if by_model else {"symmetry": "D3"}
    run = run_on(photograph(D3_ON_Y, 200, 20, snr=2), tmp_path, **options)
    assert likeness(run, D3_ON_Y) > 0.9
    assert warned(run, "2-fold on y")


def test_expanded_particles_are_not_symmetrised_again(tmp_path):
    turns = Rotation.create_group("C3")
    blobs = photograph(molecule(0, turns), 70, 16).expanded(turns)
    run = run_on(blobs, tmp_path, symmetry="C3")
    assert warned(run, "particles are symmetry-expanded by C3")
    assert warned(run, "not imposed a second time")
    assert (run.states["half"].to_numpy().reshape(70, 3).std(1) == 0).all()
    np.testing.assert_array_equal(run.map(), run_on(blobs, tmp_path, overwrite=True).map())


def test_an_extended_run_keeps_its_mends_without_checking_again(tmp_path, monkeypatch):
    blobs = photograph(D3_ON_Y, 120, 16) + photograph(D3_ON_Y, 80, 16, seed=1, stack="b").times(-1)
    whole = run_on(blobs, tmp_path, symmetry="D3", draws=3)
    wanted, notes = whole.map(), whole.summary["warnings"]
    run_on(blobs, tmp_path, symmetry="D3", overwrite=True)
    monkeypatch.setattr(reconstruct, "vet", None)
    run = run_on(blobs, tmp_path, symmetry="D3", draws=1, extend=True)
    assert run.summary["warnings"] == notes
    assert len(notes) == 2
    np.testing.assert_allclose(run.map(), wanted, atol=1e-4 * wanted.max())


def test_a_run_that_began_unchecked_goes_on_so(tmp_path, monkeypatch):
    blobs = OPPOSITE.taking(np.tile(np.arange(200), 2))
    with monkeypatch.context() as patch:  # as releases without the checks did
        patch.setattr(reconstruct, "vet", lambda *_: (vetting.Mends(checked=False), []))
        patch.setattr(vetting.Mends, "record", lambda _: {})
        run_on(blobs, tmp_path)
    run = run_on(blobs, tmp_path, extend=True)
    assert (run.states["half"] == np.random.default_rng(0).permutation(400) % 2 + 1).all()
    assert not warned(run, "opposite contrast")


def test_a_refusal_leaves_an_earlier_run_alone(tmp_path):
    run_on(OPPOSITE, tmp_path)
    with pytest.raises(InputError, match=r"set\.star: .*Fourier space empty.*--poses search"):
        run_on(OPPOSITE.having(rlnAngleRot=10.0, rlnAngleTilt=20.0), tmp_path, overwrite=True)
    assert likeness(hypermol.open_run(tmp_path / "run"), LUMP) > 0.8


def test_inspect_checks_alone(tmp_path, command):
    star = (photograph(D3_ON_Y) + photograph(D3_ON_Y, seed=1, stack="b").times(-1)).write(tmp_path)
    assert "checks" not in json.loads(command("inspect", star, "--json").out)
    ended = command("inspect", star, "--check", "--symmetry", "D3", "--json")
    report = json.loads(ended.out)
    mended = [own["check"] for own in report["checks"] if own["outcome"] != "good"]
    assert (ended.status, mended) == (0, ["sign", "symmetry"])
    assert ended.err.splitlines() == [f"warning: {note}" for note in report["warnings"]]
    assert len(report["warnings"]) == 2
    ended = command("inspect", OPPOSITE.having(rlnAngleTilt=0.0).write(tmp_path), "--check")
    assert ended.status == 2
    assert "coverage  refused" in ended.out
    assert "Fourier space empty" in ended.err


@pytest.mark.filterwarnings("default")
def test_a_library_s_warning_is_put_in_our_words(tmp_path, command, monkeypatch):
    def careless(*_):
        warnings.warn("soon to go", FutureWarning, stacklevel=1)
        raise InputError(f"{np.zeros(1) / 0}")

    monkeypatch.setattr(reconstruct, "vet", careless)
    ended = command("reconstruct", OPPOSITE.write(tmp_path), "-o", tmp_path / "run")
    warning, _ = ended.err.splitlines()
    assert warning.startswith("warning: something unexpected in checks/test_checked_runs.py")
    with warnings.catch_warnings(record=True) as caught, pytest.raises(InputError):
        run_on(OPPOSITE, tmp_path)
    assert [own.category for own in caught] == [InputWarning]
