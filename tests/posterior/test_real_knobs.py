"""A black box with real knobs: its images and derivatives, and the steps that draw what it has."""

from dataclasses import replace
from functools import partial

import box_sets
import numpy as np
import pytest
import sampler_toys as toys
import torch
from chance import drifts, drifts_over
from part_kinds import photograph, predicted, with_real_knobs
from scipy.stats import invwishart

from hypermol.blocks.blackboxes import BlackBox
from hypermol.blocks.geometry import geometry_target, position_of
from hypermol.blocks.particles import Pass
from hypermol.blocks.protocol import Sweep
from hypermol.model.spec import Component
from hypermol.posterior import box_target
from hypermol.posterior.box_target import BoxTarget
from hypermol.posterior.molecule import Molecule
from hypermol.posterior.placements import calls
from hypermol.posterior.states import gaussian
from hypermol.sampling.sweep import Sampler, exact_blocks, run


class Cloud(box_sets.Chain):
    """The same beads as a density in space."""

    def density(self, points, states):
        squares = torch.cdist(points, self.coordinates(states)).square()
        return (
            torch.exp(-squares / (2 * self.width**2)).sum(-1) / (2 * np.pi * self.width**2) ** 1.5
        )


def scene(kind=box_sets.Chain, count=6, hinges=2, box=12, **keys):
    options = {"hinges": hinges, "beads": 2, "spread": 0.3}
    keys = {"center": (4, -6, 2), "radius": 70, "options": options} | keys
    return with_real_knobs(box_sets.model_of(kind, **keys).components, count, box, box_sets.WIDTH)


def error(got, wanted):
    return np.linalg.norm(got - wanted) / np.linalg.norm(wanted)


@pytest.mark.parametrize("kind", [box_sets.Chain, box_sets.SummedChain, Cloud])
def test_images_are_direct_sums(kind):
    problem, variables = scene(kind, box=32 if kind is Cloud else 12, count=3)
    batch, own = toys.whole_batch(problem, variables)[0], variables.particles
    degrees = torch.tensor(30 * own.states["arm"])  # the range of ±60° is ±2
    beads = problem.custom.boxes[0].module.coordinates(degrees).detach().numpy()
    places = ((beads + np.array([4, -6, 2])) @ own.rotations.mT)[..., :2] - own.origins[:, None]
    blur = np.exp(-2 * (3.5 * np.pi) ** 2 * np.square(batch.k).sum(0))
    wanted = np.exp(-2j * np.pi * places @ batch.k).sum(1) * blur * batch.transfer
    wanted *= variables.bodies[0].density.gain * problem.grids(variables.band)[0].unit
    found = toys.as_complex(predicted(problem, variables))
    assert error(found, wanted) < (0.05 if kind is Cloud else 1e-4)


@pytest.mark.parametrize("kind", [box_sets.Chain, box_sets.SummedChain])
@pytest.mark.parametrize("carried", [False, True])
def test_gradients_and_curvatures_by_pose_and_knobs(kind, carried, rng, monkeypatch):
    """A hinge that carries it is stepped in the same block. Only some graphs are kept."""
    monkeypatch.setattr(calls, "_GRAPH_BYTES", 1)
    monkeypatch.setattr("hypermol.model.blackbox.BlackBox.batch", lambda *_: 2)
    keys = {"black_box": kind, "options": {"hinges": 2, "beads": 2}, "state": "free"}
    arm = Component(
        name="arm", center=(0, 4, 0), radius=60, parent="door" if carried else None, **keys
    )
    door = [Component(name="door", center=(-20, 0, 0), radius=30, motion="hinge")] * carried
    problem, variables = with_real_knobs([arm, *door], 5, 12, box_sets.WIDTH)
    images, names = photograph(problem, variables, rng), ("arm", "door")[: 1 + carried]
    batch = toys.whole_batch(problem, variables)[0]
    start = position_of(batch, names)
    target = geometry_target(Molecule(problem, variables), batch, images, names, start.knobs, None)
    here, size = target(start), 5 + start.knobs.shape[1]
    steps = 0.01 * np.eye(size)[:, None].repeat(5, 1)
    pairs = [(target(start.moved(step)), target(start.moved(-step))) for step in steps]
    slopes = np.transpose([(up.value - down.value) / 0.02 for up, down in pairs])
    for column in range(size):
        assert error(here.gradient[:, column], slopes[:, column]) < 0.03
    changes = np.stack(
        [(up.prediction - down.prediction).reshape(5, -1) / 0.02 for up, down in pairs], 1
    )
    flat = replace(batch, transfer=0 * batch.transfer)
    prior = geometry_target(Molecule(problem, variables), flat, images, names, start.knobs, None)
    assert error(here.curvature - prior(start).curvature, changes @ changes.mT) < 0.05


@pytest.mark.parametrize("learned", [True, False])
def test_the_gradient_by_parameters_gain_and_stretch(learned, rng):
    problem, variables = scene(count=20)
    state = variables.states["arm"]
    variables.states["arm"] = type(state).on(problem.custom.boxes[0].knobs, learned)
    variables.bodies[0].density.usual_gain = 1.02 * variables.bodies[0].density.gain
    photograph(problem, variables, rng)
    target = BoxTarget(problem, variables, 0, problem.data.usable)
    there = target.position + 0.02 * rng.standard_normal(len(target.position))
    gradient = target(there)[1]
    assert len(gradient) == 8 + 1 + 6

    def value(step):
        target.return_to(there)
        return target(there + step)[0]

    slopes = np.array([(value(h) - value(-h)) / 0.006 for h in 0.003 * np.eye(len(there))])
    for group in np.split(np.arange(len(there)), [4, 8, 9]):
        assert error(gradient[group], slopes[group]) < 0.03


@pytest.mark.parametrize("learned", [True, False])
def test_parameters_and_knobs_keep_their_joint_posterior(learned, rng):
    """Each trial draws all from the prior, and images from that. A blind step is caught."""
    problem, variables = scene(count=4, box=8)
    density, box = variables.bodies[0].density, problem.custom.boxes[0]
    state = variables.states["arm"] = type(variables.states["arm"]).on(box.knobs, learned)
    density.usual_gain, own, rows = density.gain, variables.particles, problem.data.usable
    spreads = 0.3 * np.repeat([box_sets.TILT_SD, box_sets.SHIFT_SD], 4)

    def measure(images):
        model = own.contrast[:, None, None] * predicted(problem, variables)
        return {
            "misfit": np.square(images - model).sum(dtype=float),
            "parameters": np.square(density.parameters / spreads).sum(),
            "gain": np.log(density.gain / density.usual_gain) ** 2,
            "contrast": np.square(own.contrast - 1).sum(),
            "size of the knobs": np.linalg.slogdet(own.states["arm"].T @ own.states["arm"])[1],
            "mean of the knobs": np.square(own.states["arm"].mean(0)).sum(),
        }

    def trial(likelihood):
        density.parameters = spreads * rng.standard_normal(8)
        density.gain = density.usual_gain * np.exp(rng.normal(0, box_target.GAIN_SD))
        own.contrast[:] = rng.normal(1, variables.contrast_sd, 4)
        if learned:
            state.centres = rng.normal(0, gaussian.CENTRE_SD, state.centres.shape)
            freedom = gaussian.EXTRA_FREEDOM
            state.covariance = invwishart.rvs(3 + freedom, freedom * np.eye(2), random_state=rng)
        own.states["arm"] = state.sample(4, rng)
        images = photograph(problem, variables, rng)
        before, variables.noise = measure(images), variables.noise / likelihood
        run(Sweep(problem, variables, rows), [BlackBox(0, "hmc")])
        variables.noise = variables.noise * likelihood
        return {key: after - before[key] for key, after in measure(images).items()}

    trial(1.0)  # which adapts
    assert not drifts_over(partial(trial, 1.0), 60)
    assert "misfit" in drifts_over(partial(trial, 0.01), 100, until="misfit")


@pytest.mark.parametrize("sweep", [0, 2])
def test_each_particles_knobs_keep_their_posterior(sweep, rng):
    problem, variables = scene(count=1500, box=8)
    variables.sweep, own = sweep, variables.particles
    images = photograph(problem, variables, rng)

    def measure():
        misfits = np.square(images - predicted(problem, variables)).sum((1, 2), dtype=float)
        first, second = own.states["arm"].T.copy()
        return {
            "misfit": misfits,
            "first": first,
            "second": second,
            "squares": first**2 + second**2,
        }

    before, blocks = measure(), exact_blocks(problem, variables, Sampler())[0].blocks[:2]
    assert [type(block).__name__ for block in blocks] == ["Geometry", "Swing"]
    run(Sweep(problem, variables, problem.data.usable), [Pass(problem.data.usable, blocks)])
    assert not drifts({key: after - before[key] for key, after in measure().items()})
