"""Whole runs of black boxes that go wrong or lie in a tree, and of particles given from Python."""

import box_sets
import mrcfile
import numpy as np
import pytest
import starfile
import torch

import hypermol
from hypermol.io.read import read_particles
from hypermol.model.spec import Component, Model, Prior, load_model

QUICK = {"poses": "fixed", "draws": 2, "threads": 1, "quiet": True}
SMALL = {"hinges": 1, "beads": 5}
BALL = """
import torch

WIDTH = 14  # Å

class Ball(torch.nn.Module):
    def __init__(self, site):
        super().__init__()
        self.mass = torch.nn.Parameter(torch.tensor(0.02))  # within a step of impossible values

    def density(self, points, states):
        return torch.exp(-(points - 20 * (states[:, None] - 0.5)).square().sum(-1) / 2 / WIDTH**2)

    def log_prior(self):
        return torch.distributions.LogNormal(-4, 1.0).log_prob(self.mass)
"""


@pytest.fixture(scope="module")
def swinging():
    """Arguments for 150 images of one hinge, and its true angles."""
    rng = np.random.default_rng(0)
    degrees, module = rng.uniform(-35, 35, (150, 1)), box_sets.Chain(box_sets.site(16), **SMALL)
    return box_sets.photograph(module, degrees, 16, 1.0, rng)[0], degrees[:, 0]


def test_arrays_tables_and_files_give_one_result(hinge, hinge_run, results, command, tmp_path):
    star = hinge.folder / "posed.star"
    own, images = read_particles(star), mrcfile.read(hinge.folder / "particles.mrcs")
    tables, model = starfile.read(star), hinge.truth.folder / "model.toml"
    tables["particles"] = tables["particles"].filter(regex="Subset|OpticsGroup")
    arrays = {"rotations": own.rotations, "origins": own.origins, "defocus": own.defocus}
    run = hypermol.reconstruct(
        tables, model, tmp_path / "run", stack=images, **arrays, **QUICK | {"draws": 4}
    )
    assert results(run.path) == results(hinge_run.path)
    assert (
        command("select", run.path, "--state", "door=0:0.5", "-o", tmp_path / "a.star").status == 0
    )
    chosen = read_particles(tmp_path / "a.star").images
    np.testing.assert_array_equal(chosen.read(np.arange(5)), images[chosen.index[:5]])


def test_the_likelihood_of_a_runs_own_images_is_a_sum_over_its_cells(hinge_run, monkeypatch):
    """Sampled states against all 64, each image made by itself."""
    from hypermol.heldout import marginal
    from hypermol.posterior.likelihood import overlaps, particle_odds

    sampled = hypermol.predict(hinge_run, threads=1).log_likelihood

    def every_cell(self, update):
        variables, count = update.molecule.variables, len(update.images)
        trials = (update.batch.at("door", np.full(count, cell)) for cell in range(64))
        seen = (overlaps(update.images, update.molecule.predict(trial)) for trial in trials)
        odds = np.array([particle_odds(*pair, variables.contrast_sd)[0] for pair in seen])
        update.notes["odds"] = np.logaddexp.reduce(
            odds.T + np.log(variables.states["door"].prior), 1
        )

    monkeypatch.setattr(marginal.Weigh, "step", every_cell)
    misses = sampled - hypermol.predict(hinge_run, threads=1).log_likelihood
    assert abs(misses.mean()) < 0.02 < misses.std() * 10 < 2


def test_a_misplaced_module_is_named(swinging):
    class Misplaced(box_sets.Chain):
        def coordinates(self, states):
            offsets = torch.randn(20, 3, generator=torch.Generator().manual_seed(0))
            return super().coordinates(states) + 12 * torch.nn.functional.normalize(offsets)

    run = hypermol.reconstruct(
        **swinging[0], model=box_sets.model_of(Misplaced, options=SMALL), **QUICK
    )
    box = run.summary["black_boxes"]["arm"]
    assert run.summary["resolution_angstrom"] < 25
    assert not box["fits"]
    assert min(box["fsc"][2:7]) < 0.5
    assert any("black box of arm fits the images poorly" in w for w in run.summary["warnings"])
    assert not run.summary["convergence"]["converged"]


def test_real_knobs_on_a_domain_with_free_poses(swinging):
    class Arm(box_sets.Chain):
        """Without the lump that stands still, and with a standard normal knob."""

        def __init__(self, site):
            super().__init__(site, **SMALL)
            self.knobs, self.center = None, torch.tensor(site.center).float()

        def coordinates(self, states):
            return super().coordinates(20 * states)[:, 5:] - self.center

    base = Component(name="base", center=(-34, -12, 0), radius=26)
    keys = {"parent": "base", "state": "free", "knobs": 1, "black_box": Arm}
    model = Model([base, Component(name="arm", center=(15, 12, 0), radius=50, **keys)])
    run = hypermol.reconstruct(**swinging[0], model=model, **QUICK | {"poses": "refine"})
    assert np.abs(20 * run.states["arm.1_value"] - swinging[1]).mean() < 7
    assert [(d["name"], d["parent"]) for d in run.summary["domains"]] == [
        ("base", None),
        ("arm", "base"),
    ]


def test_a_module_in_a_file(hinge, command, tmp_path):
    """Its prior raises for a negative mass, it gives no coordinates, and then it is edited."""
    (code := tmp_path / "ball.py").write_text(BALL)
    model, folder = hinge.model(door={"black_box": f"{code}:Ball"}), tmp_path / "run"
    run = hinge.run(model, folder, allow_code=True, draws=6)
    masses = run.parameters("door")["mass"]
    assert masses.shape == (1, 6)
    assert masses.min() > 0 < np.ptp(masses)
    assert load_model(folder / "model.toml").components[1].black_box == f"{code}:Ball"

    atom = "ATOM      1  CA  ALA A   1      10.000  10.000  10.000  1.00 20.00           C\n"
    (tmp_path / "fit.pdb").write_text(atom)
    refused = command("atoms", folder, tmp_path / "fit.pdb", "-o", tmp_path / "out.pdb")
    assert "Give its module a method coordinates" in " ".join(refused.err.split())

    before = {file: file.read_bytes() for file in folder.glob("*.*")}
    for edit in [("14", "15"), ("-4, 1.0", "-4, 2.0"), ("(-1) / 2", "(-1).clamp(max=1e9) / 2")]:
        code.write_text(BALL.replace(*edit))
        with pytest.raises(hypermol.InputError, match="code of the black box of door has changed"):
            hinge.run(model, folder, allow_code=True, extend=True)
    assert before == {file: file.read_bytes() for file in folder.glob("*.*")}
    code.write_text(BALL.replace("# Å", "# in Å, of the ball"))
    longer = hinge.run(model, folder, allow_code=True, extend=True, draws=1)
    np.testing.assert_array_equal(longer.parameters("door")["mass"][:, :6], masses)
    assert longer.module("door").mass.item() == pytest.approx(
        longer.parameters("door")["mass"].mean()
    )


def test_a_prior_on_states_can_use_each_particles_label(hinge):
    late, shapes = torch.arange(300) % 3 == 0, set()

    def by_label(knobs):
        shapes.add(tuple(knobs["door"].shape))
        return ((knobs["door"] > 0.5) == late).float().log()

    run = hinge.run(hinge.model(priors=[Prior(on="states", function=by_label)]))
    assert shapes == {(300,)}
    np.testing.assert_array_equal(run.states["door"] > 0.5, late)
