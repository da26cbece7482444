"""An example of every state, density and placement, for the contract that all must keep.

States and motions are read from what a model file accepts, so a new one has examples at once.
"""

import importlib
import pkgutil

import numpy as np
import sampler_toys as toys
from scipy.ndimage import gaussian_filter

import hypermol.posterior
from hypermol import schema
from hypermol.model.components import Component, Model
from hypermol.model.spelling import choices
from hypermol.posterior.blackboxes import Tabulation
from hypermol.posterior.custom import load_custom
from hypermol.posterior.densities import Called, Tabulated
from hypermol.posterior.molecule import Molecule
from hypermol.posterior.placements.affine import Affine
from hypermol.posterior.placements.protocol import PLACEMENTS
from hypermol.posterior.states.gaussian import GaussianState, Search
from hypermol.posterior.states.real import RealKnobs

for _module in pkgutil.walk_packages(hypermol.posterior.__path__, "hypermol.posterior."):
    importlib.import_module(_module.name)


def stored_with(method):
    """The classes in the schema that have a method."""
    return {kind for kind, _ in schema.KINDS.values() if hasattr(kind, method)}


def blob(site):
    """A black box: one Gaussian that goes from one end to another. Its prior is standard."""
    import torch

    class Blob(torch.nn.Module):
        def __init__(self):
            super().__init__()
            self.ends = torch.nn.Parameter(torch.tensor([[-1.0, 0.5, 0], [1.0, 0, 0.5]]))

        def fourier(self, k, states):
            centres = 2 * torch.lerp(self.ends[0], self.ends[1], states)
            phases = -2 * np.pi * (k * centres[:, None]).sum(-1)
            return torch.polar(torch.exp(-2 * (2.5 * np.pi) ** 2 * k.square().sum(-1)), phases)

        def log_prior(self):
            return -self.ends.square().sum() / 2

    return Blob()


SHAPES = {
    kind: {"state": kind, "classes": 3 * (kind == "discrete")}
    for kind in choices(Component.model_fields["state"].annotation)
} | {"mixture": {"state": "free"}, "search": {"state": "free"}}
MOTIONS = {
    f"{motion} motion" + f" with {state} state" * bool(state): {"motion": motion, "state": state}
    for motion in PLACEMENTS
    for state in (None, "interval", "free")
} | {"flow of a mixture": {"motion": "flow"}}
DENSITIES = {
    "still": {},
    "prolate": {"state": "interval", "basis": "prolate"},
    "nuisance": {"nuisance": True},
    "black box": {"state": "interval", "black_box": blob},
}
EXAMPLES = SHAPES | MOTIONS | DENSITIES


def mixture():
    centres, covariance = np.array([[-1.0, 0.3], [0.8, 1], [0.5, -1]]), [[0.3, 0.1], [0.1, 0.2]]
    return GaussianState(np.array([0.5, 0.3, 0.2]), centres, np.array(covariance), np.full(2, 3.5))


def example(name, count, seed=0, box=10, energy=30.0, copy=True, **settings):
    """The problem and chain of a smooth random part, and a turned copy of it as the last part.

    An image of both has about this `energy` over the noise. The images are still only noise.
    """
    rng = np.random.default_rng(seed)
    components = [Component(name="arm", center=(4, 1, 0), radius=10, **EXAMPLES[name])]
    components += [toys.TWIN] * copy
    particles = toys.random_particles([toys.optics(box, 40 / box)], count, rng)
    problem, variables = toys.set_up(particles, components, seed=seed, **settings)
    for own, state in list(variables.states.items())[1:]:
        if "mixture" in name or name == "search":
            state = Search.standard(2) if name == "search" else mixture()
        elif not state.smooth:
            state.shares = rng.dirichlet(np.ones(len(state.shares)))
        variables.set_state(own, state, state.sample(count, rng))
    body, grid = variables.bodies[0], problem.grids(variables.band)[0]
    if "black_box" in EXAMPLES[name]:
        problem.custom = load_custom(Model(components), problem.layout, box, 40 / box, True, 0)
        body.density = Tabulated(body.density.channels, parameters=problem.custom.starts[0])
        body.density.channels = Tabulation(problem, variables, 0).channels(body.density.parameters)
    else:
        rough = rng.standard_normal(body.density.channels.shape, np.float32)
        inner = np.linalg.norm(np.indices(grid.mask.shape) - grid.n // 2, axis=0) * grid.voxel < 7
        smooth = gaussian_filter(rough * inner, 2 / grid.voxel, axes=(1, 2, 3))
        smooth[1:] /= 2
        body.density.channels = grid.space.project(smooth)
    body.density.rescale(np.sqrt(energy * count / np.square(predicted(problem, variables)).sum()))
    toys.fix_prior(problem, variables, 1 / body.density.channels.var())
    body.placement.tune(grid, body.density)
    return problem, variables


def with_real_knobs(components, count, box, width, energy=30.0):
    """The problem and chain of a model whose first component is a black box with real knobs.

    No table stands for its images, so it has tests of its own. Other components have no density.
    """
    rng = np.random.default_rng(0)
    particles = toys.random_particles([toys.optics(box, width / box)], count, rng)
    problem, variables = toys.set_up(particles, components)
    problem.custom = load_custom(Model(components), problem.layout, box, width / box, True, 0)
    state, part = RealKnobs.on(problem.custom.boxes[0].knobs, True), variables.parts[0]
    part.motion, body = part.shape, variables.bodies[0]
    variables.set_state(part.shape, state, state.sample(count, rng))
    body.placement = Affine(np.zeros((state.size, 0)))
    body.density = Called(body.density.channels, parameters=problem.custom.starts[0])
    body.density.channels = Tabulation(problem, variables, 0).channels(body.density.parameters)
    body.density.rescale(np.sqrt(energy * count / np.square(predicted(problem, variables)).sum()))
    return problem, variables


def predicted(problem, variables):
    """The sampler's own whitened images (N, 2, P), at contrast 1."""
    return Molecule(problem, variables).predict(toys.whole_batch(problem, variables)[0])


def photograph(problem, variables, rng):
    """Make the observed images those of the model. Gives them whitened, as a pass reads them."""
    whitened = variables.particles.contrast[:, None, None] * predicted(problem, variables)
    whitened = toys.as_complex(whitened + rng.standard_normal(whitened.shape))
    toys.store_spectra(problem.data, whitened[:, : len(problem.data.lattice.shell)] / np.sqrt(2))
    return toys.whole_batch(problem, variables)[1]
