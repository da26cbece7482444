"""Does a knob predict images that the molecule was not fitted to, better than a rigid part does?

What else could make images differ is given every chance first: each image's contrast, pose, defocus
and B-factor are free, and only what is orthogonal to all of those counts.
"""

from dataclasses import replace

import numpy as np

from hypermol.arrays import Array
from hypermol.blocks.geometry import align, gaussian_of
from hypermol.heldout.compare import lead
from hypermol.imaging.planes import subtract
from hypermol.linear.system import System
from hypermol.observed.chunks import Chunk
from hypermol.posterior.batch import Batch, by_exposure
from hypermol.posterior.likelihood import Evidence
from hypermol.posterior.molecule import Molecule
from hypermol.posterior.problem import Problem
from hypermol.posterior.states.angles import Angles
from hypermol.posterior.states.gaussian import GaussianState
from hypermol.posterior.states.grid import GridState
from hypermol.posterior.variables import STILL, Variables

_STATIONS = 16  # along a path
_DIFFERENCE = 0.1  # of a coordinate, in finite differences
# If so many images put every knob so many standard errors ahead, the rest are not asked.
_AT_FIRST, _BEYOND_DOUBT = 400, 10.0


def nuisance_images(molecule: Molecule, batch: Batch) -> Array:
    """(n, K, 2 E, P): the prediction, and its change with pose (5 or 6), defocus and B-factor."""
    data, (kx, ky) = molecule.problem.data, batch.k
    value, across, around = np.moveaxis(molecule.slopes(batch), 1, 0)
    turned = np.stack([-value[:, 1], value[:, 0]], 1)
    square = (kx**2 + ky**2) / np.max(kx**2 + ky**2)
    optics = data.transfer(batch.chunk.group, int(data.lattice.shell[len(batch.index) - 1]))
    factors = data.exposures.factors[batch.exposures.ravel()]
    if batch.gain.ndim == 1:
        slope = optics.raw(factors, batch.gain, True)
    else:
        slope = optics.raw(factors, quadrature=True) * optics.noise_left(factors) * batch.gain
    focus = by_exposure(molecule.predict(replace(batch, transfer=slope * square)))
    pose = [kx * across, ky * across, around, kx * turned, ky * turned]
    if batch.stage is not None:
        slopes = np.stack([-pose[1], pose[0], *pose[2:]], 1).reshape(len(value), 5, -1)
        slopes = batch.pose_chain().astype(np.float32) @ slopes
        pose = list(slopes.swapaxes(0, 1).reshape(-1, *value.shape))
    shape = len(batch.exposures), -1, len(kx)
    return np.stack([each.reshape(shape) for each in (value, *pose, focus, square * value)], 1)


def clean_evidence(
    basis: Array, misfit: Array, nuisance: Array, contrast: Array
) -> tuple[Evidence, Array]:
    """Evidence on the weights of basis images (n, Q, 2, P), the nuisance images projected out.

    Also the log-likelihood (n,) with all those weights at zero.
    """
    count, size = basis.shape[:2]
    rows = np.concatenate([basis, misfit[:, None], nuisance], 1).reshape(count, -1, misfit[0].size)
    gram = (rows @ rows.swapaxes(1, 2)).astype(float)
    upper, cross, others = gram[:, : size + 1], gram[:, size + 1 :], gram[:, size + 1 :, size + 1 :]
    others = others * (1 + 1e-4 * np.eye(others.shape[1])) + 1e-20 * np.eye(others.shape[1])
    left = upper[..., : size + 1] - upper[..., size + 1 :] @ np.linalg.solve(
        others, cross[..., : size + 1]
    )
    a = contrast[:, None]
    seen = Evidence(a * left[:, :size, size], a[..., None] ** 2 * left[:, :size, :size])
    return seen, -left[:, size, size] / 2


def _grid_basis(molecule: Molecule, name: str, batch: Batch) -> tuple[Array, Array]:
    """Images (n, Q, 2, P) of a state's part, and their weights (G, Q) at each of its cells."""
    part, state, count = (
        molecule.variables.owner(name),
        molecule.variables.states[name],
        len(batch.exposures),
    )
    assert isinstance(state, GridState)
    if molecule.variables.parts[part].motion != name:
        units = (np.tile(unit, (count, 1)) for unit in np.eye(state.functions.shape[1]))
        images = [molecule.add(part, batch, batch.blank(), unit) for unit in units]
        return np.stack(images, 1), state.functions
    moved = molecule.variables.dependents(name)
    lines = state.lines(_STATIONS // len(state.space.axes) ** 2)
    weights: Array = np.ones((1, 1))
    for at, cells in zip(lines, state.space.shape, strict=True):
        hats = [np.interp(np.arange(cells), at, row) for row in np.eye(len(at))]
        weights = np.kron(weights, np.stack(hats, 1))
    stations = (batch.at(name, np.full(count, cell)) for cell in state.crossings(lines))
    return np.stack([molecule.predict(station, moved) for station in stations], 1), weights


def state_evidence(
    molecule: Molecule,
    name: str,
    batch: Batch,
    images: Array,
    nuisance: Array,
    change: Array | int = 0,
) -> tuple[Evidence, Array, Array]:
    """The `clean_evidence` on a state, and the weights (G, Q) of each cell if it has cells.

    Where it has coordinates instead, the evidence is on those, as it is near their present values.
    The batch's images differ by `change` from those that the nuisance images were made of.
    """
    parts, values = molecule.variables.dependents(name), batch.particles.states[name]
    alone, weights = molecule.predict(batch, parts), np.zeros(0)
    if molecule.variables.states[name].smooth:
        steps = (batch.at(name, values + step) for step in _DIFFERENCE * np.eye(values.shape[1]))
        basis = np.stack(
            [(molecule.predict(step, parts) - alone) / _DIFFERENCE for step in steps], 1
        )
        alone = np.einsum("nk,nkcp->ncp", values, basis)
    else:
        basis, weights = _grid_basis(molecule, name, batch)
    contrast = batch.particles.contrast
    misfit = images - contrast[:, None, None].astype(np.float32) * (nuisance[:, 0] + change - alone)
    return *clean_evidence(basis, misfit, nuisance, contrast), weights


def _turn_scores(
    molecule: Molecule, name: str, batch: Batch, images: Array, nuisance: Array
) -> Array:
    """As `State.margins`, for a hinge. No slope reaches its mean, so it is put there."""
    state, parts = gaussian_of(molecule.variables, name), molecule.variables.dependents(name)
    seen, rest_alone, _ = state_evidence(molecule, name, batch, images, nuisance)
    moving, held = rest_alone + state.posterior(seen)[3], []
    for others in (np.delete(np.eye(state.size), knob, 1) for knob in range(state.size)):
        still = batch.at(name, batch.particles.states[name] @ (others @ others.T))
        change = molecule.predict(still, parts) - molecule.predict(batch, parts)
        seen, rest_alone, _ = state_evidence(molecule, name, still, images, nuisance, change)
        held.append(rest_alone + state.along(others).posterior(seen.along(others))[3])
    return np.stack(np.broadcast_arrays(moving[:, None], np.transpose(held)))


def _scores(molecule: Molecule, batch: Batch, images: Array) -> Array:
    """(2, n, knobs) log marginal likelihoods at the batch's poses: with each knob, and without."""
    nuisance, scores = nuisance_images(molecule, batch), []
    for name, state in molecule.variables.states.items():
        if isinstance(state, Angles):
            scores.append(_turn_scores(molecule, name, batch, images, nuisance))
        elif state.knobs(name):
            seen, rest_alone, weights = state_evidence(molecule, name, batch, images, nuisance)
            scores.append(rest_alone[:, None] + state.margins(seen, weights))
    return np.concatenate(scores, -1)


def _margins(molecule: Molecule, chunk: Chunk) -> Array:
    """(n, knobs) the log marginal likelihood with each knob, less that with the knob averaged.

    The nuisance images stand only for small errors of pose, and given poses can be degrees off. So
    each side gets the better of the poses that suit the moving molecule and its mean shape.
    """
    shaped, scores = any(part.shape != STILL for part in molecule.variables.parts), []
    for model in (molecule, molecule.averaged())[: 1 + shaped]:
        batch, images = molecule.open(chunk)
        align(model, batch, images, 3)
        scores.append(_scores(molecule, batch, images))
    moving, still = np.max(scores, 0)
    return moving - still


def _marginal(molecule: Molecule, chunk: Chunk) -> tuple[Array, Array]:
    batch, images = molecule.open(chunk)
    align(molecule, batch, images, 3)
    nuisance, contrast = nuisance_images(molecule, batch), batch.particles.contrast
    misfit = subtract(images, nuisance[:, 0], contrast)
    total = drawn = clean_evidence(nuisance[:, :0], misfit, nuisance, contrast)[1]
    for name, state in molecule.variables.states.items():
        if name != STILL:
            seen, rest_alone, weights = state_evidence(molecule, name, batch, images, nuisance)
            if isinstance(state, GaussianState):  # whose margins are under a standard prior
                total = total + rest_alone + state.posterior(seen)[3] - drawn
            else:
                total = total + rest_alone + state.margins(seen, weights)[0, :, 0] - drawn
    return chunk.rows, total


def marginal_likelihoods(problem: Problem, variables: Variables, rows: Array) -> Array:
    """(n,) the rows' log-likelihoods, each taken for a particle.

    Each state is integrated out with the others held, which is exact if they are independent.
    """
    molecule, scores = Molecule(problem, variables), np.zeros(len(problem.data.flags))
    chunks = problem.chunks(variables, rows, bulk=3)
    for visited, values in problem.team.collect(lambda chunk: _marginal(molecule, chunk), chunks):
        scores[visited] = values
    return scores[rows]


def mean_molecule(problem: Problem, variables: Variables, training: Array) -> Molecule:
    """The molecule with its channels at their conditional mean, which is less noisy."""
    mean = variables.fork()
    System(problem, mean, training).approach_mean()
    return Molecule(problem, mean)


def knob_margins(
    problem: Problem, variables: Variables, training: Array, rows: Array
) -> dict[str, list[float]]:
    """By knob: the mean margin in log-likelihood on the rows, and its standard error."""
    knobs, rows = [knob.name for knob in variables.knobs()], variables.members(rows)
    if not knobs or len(rows) < 2:
        return {knob: [0.0, 0.0] for knob in knobs}
    molecule, margins = mean_molecule(problem, variables, training), []
    rows = np.random.default_rng(0).permutation(rows)
    for some in np.split(rows, [_AT_FIRST] if len(rows) > _AT_FIRST else []):
        chunks = problem.chunks(variables, some, bulk=3)
        margins += problem.team.collect(lambda chunk: _margins(molecule, chunk), chunks)
        seen = rows[: sum(map(len, margins))]
        found = lead(np.concatenate(margins), len(np.unique(problem.data.image[seen])))
        if found.shows(_BEYOND_DOUBT).all():
            break
    return {k: [float(m), float(e)] for k, m, e in zip(knobs, *found, strict=True)}
