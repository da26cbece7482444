"""Black boxes and priors of a user's own, in whole runs."""

import numpy as np
import pytest

import hypermol
from hypermol.model.mixture import GaussianMixture
from hypermol.model.spec import Prior, model_to_toml

SLIDER = """
import torch

class Slider(torch.nn.Module):
    def __init__(self, site):
        super().__init__()
        self.ends = torch.nn.Parameter(torch.tensor([[-1.0, 0, 0], [1.0, 0, 0]]))
        self.log_width = torch.nn.Parameter(torch.zeros(()))

    def density(self, points, states):
        centres = 10 * torch.lerp(self.ends[0], self.ends[1], states)
        scaled = (points - centres[:, None]) / (14 * self.log_width.exp())
        return torch.exp(-scaled.square().sum(-1) / 2)
"""


def mixture(run, count=8):
    """It starts from a map that was found from the images, as a user's would."""
    start = run.path / "consensus.mrc"
    return {"black_box": GaussianMixture, "start": start, "options": {"count": count}}


def test_the_gaussian_mixture_follows_both_arms(pretzel, pretzel_run):
    run = pretzel.run(pretzel.model(left=mixture(pretzel_run), right=mixture(pretzel_run)))
    assert pretzel.correlation(run) > 0.9
    assert pretzel.motion_likeness(run) > 0.8
    assert run.sd_map().max() > 1e-3 * run.map().max()
    assert all(knob["supported"] for knob in run.summary["knobs"].values())


def test_the_gaussian_mixture_needs_no_map_to_start_from(hinge):
    run = hinge.run(hinge.model(door={"black_box": GaussianMixture, "options": {"count": 4}}))
    assert hinge.correlation(run) > 0.9
    assert hinge.motion_likeness(run) > 0.7


@pytest.mark.parametrize("method", ["mala", "mh"])
def test_a_black_box_is_sampled_by_other_methods(hinge, hinge_run, method):
    run = hinge.run(hinge.model(door=mixture(hinge_run, 4)), steps={"black_box": method}, draws=8)
    assert hinge.correlation(run) > 0.9
    draws = run.volume.bodies[1].draws
    assert 1e-4 < draws.std(0).max() / draws.max() < 0.1


def test_a_density_from_a_file_runs_only_when_allowed(hinge, command, tmp_path):
    (tmp_path / "slider.py").write_text(SLIDER)
    text = model_to_toml(hinge.model()) + 'black_box = "slider.py:Slider"\n'
    (tmp_path / "model.toml").write_text(text)
    arguments = hinge.arguments(tmp_path / "run", "--model", tmp_path / "model.toml")
    refused = command(*arguments)
    assert refused.status == 2
    assert "--allow-code" in refused.err
    assert command(*arguments, "--allow-code").status == 0
    (tmp_path / "slider.py").unlink()  # a run opens without the code that made it
    run = hypermol.open_run(tmp_path / "run")
    assert hinge.correlation(run) > 0.85
    assert hinge.motion_likeness(run) > 0.35  # one blob is a crude door


def test_a_black_box_without_a_state(hinge, hinge_run):
    run = hinge.run(hinge.model(base=mixture(hinge_run, 16)))
    assert hinge.correlation(run) > 0.9
    assert hinge.likeness(run) > 0.93


def test_a_prior_on_states_ties_two_knobs(pretzel, pretzel_run):
    def together(knobs):
        return -((knobs["left"] - knobs["right"]) ** 2) / (2 * 0.01**2)

    def link(run):
        return abs(run.states["left"].corr(run.states["right"]))

    run = pretzel.run(pretzel.model(priors=[Prior(on="states", function=together)]))
    assert link(run) > 0.8
    assert link(pretzel_run) < 0.15


def test_a_prior_on_imaging_narrows_the_contrast(hinge, hinge_run):
    def narrow(imaging):
        return -((imaging["contrast"] - 1) ** 2) / (2 * 0.02**2)

    run = hinge.run(hinge.model(priors=[Prior(on="imaging", function=narrow)]))
    assert run.states["contrast"].std() < 0.5 * hinge_run.states["contrast"].std()
    assert hinge.correlation(run) > 0.9


def test_a_prior_on_imaging_can_forbid_contrasts(hinge, hinge_run):
    def bounded(imaging):
        return ((imaging["contrast"] - 1).abs() < 0.05).float().log()

    run = hinge.run(hinge.model(priors=[Prior(on="imaging", function=bounded)]))
    spreads = [(own.states["contrast"] - 1).abs().max() for own in (run, hinge_run)]
    assert spreads[0] < 0.05 < spreads[1]


def test_a_prior_on_imaging_holds_the_shifts(scene):
    hinge = scene("hinge", count=300, box=16, snr=0.2)

    def centred(imaging):
        return -imaging["shift"].square().sum(1) / (2 * 0.5**2)

    model = hinge.model(priors=[Prior(on="imaging", function=centred)])
    held, free = (hinge.run(own, poses="refine").poses[1] for own in (model, None))
    assert held.std() < 0.6 < free.std()


def test_a_prior_on_coefficients_removes_negative_density(hinge, hinge_run):
    scale = float(hinge_run.volume.bodies[0].channels.max())

    def positive(body):
        return -(body["channels"].clamp(max=0) / (0.003 * scale)).square().sum() / 2

    def negative(run):
        return np.linalg.norm(run.volume.bodies[0].channels.clip(max=0))

    prior = Prior(on="coefficients", component="base", function=positive)
    run = hinge.run(hinge.model(priors=[prior]))
    assert negative(run) < 0.6 * negative(hinge_run)
    assert hinge.likeness(run) > 0.9


def test_a_prior_on_a_black_box_holds_its_parameters(hinge, hinge_run):
    def still(parameters):
        return -(parameters["paths"][1:] / 1e-3).square().sum() / 2

    prior = Prior(on="coefficients", component="door", function=still)
    run = hinge.run(hinge.model(priors=[prior], door=mixture(hinge_run, 4)))
    assert np.abs(run.map(door=0.1) - run.map(door=0.9)).max() < 0.05 * run.map().max()
