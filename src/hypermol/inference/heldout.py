"""Does a knob predict images that the molecule was not fitted to, better than a rigid part does?

What else could make images differ is given every chance first: each image's contrast, pose, defocus
and B-factor are free, and only what is orthogonal to all of those counts.
"""

from dataclasses import replace

import numpy as np
from scipy.special import logsumexp

from hypermol.arrays import Array
from hypermol.inference.alignment import pose_target
from hypermol.inference.molecule import Batch, Molecule, open_batch
from hypermol.inference.occupancy import cell_prior
from hypermol.inference.poses import climb
from hypermol.inference.problem import Chunk, Problem
from hypermol.inference.state import PARTICLE, ChainState
from hypermol.inference.states import Evidence

_STATIONS = 16  # along a path


def nuisance_images(molecule: Molecule, batch: Batch) -> Array:
    """(n, 8, 2, P): the prediction, and its change with pose (five), defocus and B-factor."""
    data, (kx, ky) = molecule.problem.data, batch.k
    value, across, around = np.moveaxis(molecule.slopes(batch), 1, 0)
    turned = np.stack([-value[:, 1], value[:, 0]], 1)
    square = (kx**2 + ky**2) / np.max(kx**2 + ky**2)
    band = int(data.lattice.shell[np.count_nonzero(batch.gain) - 1])
    slope = data.transfer(batch.chunk.group, band).raw(
        data.factors[batch.chunk.rows], batch.gain, True
    )
    focus = molecule.predict(replace(batch, transfer=slope * square))
    return np.stack(
        [value, kx * across, ky * across, around, kx * turned, ky * turned, focus, square * value],
        1,
    )


def clean_evidence(
    basis: Array, misfit: Array, nuisance: Array, contrast: Array
) -> tuple[Evidence, Array]:
    """Evidence on the weights of basis images (n, Q, 2, P), the nuisance images projected out.

    Also the log-likelihood (n,) with all those weights at zero.
    """
    count, size = basis.shape[:2]
    rows = np.concatenate([basis, misfit[:, None], nuisance], 1).reshape(count, -1, misfit[0].size)
    gram = (rows @ rows.swapaxes(1, 2)).astype(float)
    own, cross, others = gram[:, : size + 1], gram[:, size + 1 :], gram[:, size + 1 :, size + 1 :]
    others = others * (1 + 1e-4 * np.eye(others.shape[1])) + 1e-20 * np.eye(others.shape[1])
    left = own[..., : size + 1] - own[..., size + 1 :] @ np.linalg.solve(
        others, cross[..., : size + 1]
    )
    a = contrast[:, None]
    seen = Evidence(a * left[:, :size, size], a[..., None] ** 2 * left[:, :size, :size])
    return seen, -left[:, size, size] / 2


def channel_images(molecule: Molecule, part: int, batch: Batch) -> Array:
    """(n, Q, 2, P) the images of each of a part's channels."""
    count = len(molecule.shared.bodies[molecule.parts[part].body].channels)
    images = [batch.blank() for _ in range(count)]
    for out, weights in zip(images, np.eye(count), strict=True):
        molecule.add(part, batch, out, np.tile(weights, (len(out), 1)))
    return np.stack(images, 1)


def _basis(molecule: Molecule, index: int, batch: Batch) -> tuple[Array, Array]:
    """Images (n, Q, 2, P) of a dial's part, and their weights (G, Q) at each of its cells."""
    dial = molecule.problem.dials[index]
    functions = molecule.shared.bodies[molecule.parts[dial.part].body].functions
    if functions is not None and not dial.moves:
        return channel_images(molecule, dial.part, batch), functions
    sizes = [min(cells, _STATIONS // len(dial.space.shape) ** 2) for cells in dial.space.shape]
    weights: Array = np.ones((1, 1))
    stations: list[Array] = []
    for size, cells, axis in zip(sizes, dial.space.shape, dial.space.axes, strict=True):
        at = np.rint(np.linspace(0, cells - 1, cells if axis == "discrete" else size)).astype(int)
        hats = np.stack([np.interp(np.arange(cells), at, row) for row in np.eye(len(at))], 1)
        weights, stations = np.kron(weights, hats), [*stations, at]
    images = []
    for cell in np.ravel_multi_index(np.ix_(*stations), dial.space.shape).ravel():
        trial = replace(
            batch, particles=replace(batch.particles, cells=batch.particles.cells.copy())
        )
        trial.particles.cells[:, index] = cell
        images.append(batch.blank())
        molecule.add(dial.part, trial, images[-1])
    return np.stack(images, 1), weights


def _margins(molecule: Molecule, batch: Batch, images: Array) -> Array:
    """(n, knobs) the log marginal likelihood with each knob, less that with the knob averaged.

    The nuisance images stand only for small errors of pose, and given poses can be degrees off. So
    each side gets the better of the poses that suit the moving molecule and its rigid mean.
    """
    own, scores = batch.particles, []
    start = own.rotations, own.origins
    for model in (molecule, molecule.averaged()):
        own.rotations, own.origins, _ = climb(pose_target(model, batch, images), *start, 3)
        scores.append(_scores(molecule, batch, images))
    moving, still = np.max(scores, 0)
    return moving - still


def _scores(molecule: Molecule, batch: Batch, images: Array) -> Array:
    """(2, n, knobs) log marginal likelihoods at the batch's poses: with each knob, and without."""
    nuisance, contrast, scores = nuisance_images(molecule, batch), batch.particles.contrast, []
    for index, dial in enumerate(molecule.problem.dials):
        basis, weights = _basis(molecule, index, batch)
        own = batch.blank()
        molecule.add(dial.part, batch, own)
        misfit = images - contrast[:, None, None].astype(np.float32) * (nuisance[:, 0] - own)
        seen, rest_alone = clean_evidence(basis, misfit, nuisance, contrast)
        prior = cell_prior(dial.space, molecule.shared.occupancy[index])
        moving = logsumexp(seen.log_likelihood(weights) + np.log(prior), 1)
        weights, prior = weights.reshape(*dial.space.shape, -1), prior.reshape(dial.space.shape)
        for axis in range(prior.ndim):
            rest = prior.sum(axis).reshape(-1)
            still = (weights * prior[..., None]).sum(axis).reshape(len(rest), -1) / rest[:, None]
            without = logsumexp(seen.log_likelihood(still) + np.log(rest), 1)
            scores.append(rest_alone + np.stack([moving, without]))
    return np.stack(scores, -1)


def knob_margins(problem: Problem, state: ChainState, rows: Array) -> dict[str, list[float]]:
    """By knob: the mean margin in log-likelihood per held-out particle, and its standard error."""
    knobs = [knob for dial in problem.dials for knob in dial.knobs]
    rows = rows[state.particles.kind[rows] == PARTICLE]
    if not knobs or len(rows) < 2:
        return {knob: [0.0, 0.0] for knob in knobs}
    molecule = Molecule(problem, state)

    def visit(chunk: Chunk) -> Array:
        batch = open_batch(problem, state, chunk)
        return _margins(molecule, batch, problem.data.images(chunk.rows, batch.gain))

    chunks = problem.chunks(rows, state.band, state.particles.rotations, bulk=3)
    margins = np.concatenate(problem.team.collect(visit, chunks))
    errors = margins.std(0, ddof=1) / np.sqrt(len(margins))
    return {k: [float(m), float(e)] for k, m, e in zip(knobs, margins.mean(0), errors, strict=True)}
