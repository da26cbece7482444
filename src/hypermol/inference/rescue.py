"""Global pose moves of the burn-in, for particles that sit in a wrong view or have none yet."""

from dataclasses import replace
from typing import Literal

import numpy as np

from hypermol.arrays import Array
from hypermol.imaging.rotations import exp_map
from hypermol.inference.alignment import pose_target
from hypermol.inference.molecule import Batch, Molecule, open_batch
from hypermol.inference.occupancy import cell_prior
from hypermol.inference.poses import climb
from hypermol.inference.problem import Chunk, Problem
from hypermol.inference.state import ChainState, Locals
from hypermol.inference.states import evidence
from hypermol.inference.views import Scan, Templates, one_per_orbit, scan, view_grid

_BAND, _DEGREES = 9, 12.0  # a finer band would fall between the views
_HOPELESS = -8.0  # log-probability on the grid of a rival that is not worth refining
_LARGE = 0.08  # a part whose states add this share to the log-likelihood is unlike its mean
_STATIONS = 6  # states at which such a part is tried


def scan_poses(
    problem: Problem,
    state: ChainState,
    rows: Array,
    mode: Literal["best", "draw", "rival"],
    degrees: float = _DEGREES,
    band: int = _BAND,
    setting: tuple[int, int] | None = None,
) -> Scan:
    """Scan some rows, on a grid that is turned a little every sweep.

    Parts are at their means, but for the one whose (dial, cell) is the `setting`.
    """
    molecule, low = Molecule(problem, state), replace(state, band=min(state.band, band))
    chunks = problem.chunks(np.sort(rows), low.band, state.particles.rotations)
    group = problem.layout.bodies[0].symmetry if len(problem.layout.parts) == 1 else np.eye(3)[None]
    grid = one_per_orbit(view_grid(degrees) @ exp_map(state.rng(7).normal(0, 0.3, 3)), group)
    kinds = {problem.data.transfer(chunk.group, low.band).k.tobytes(): chunk for chunk in chunks}
    templates = {
        k: Templates.of(molecule, open_batch(problem, low, chunk), grid, setting)
        for k, chunk in kinds.items()
    }
    step = problem.data.width / (3.3 * low.band)

    def visit(chunk: Chunk) -> tuple[Array, ...]:
        batch = open_batch(problem, low, chunk)
        rng = state.rng(7, chunk.number) if mode == "draw" else None
        images, own = problem.data.images(chunk.rows, batch.gain), templates[batch.k.tobytes()]
        avoid = batch.particles.rotations[:, None] @ group if mode == "rival" else None
        return chunk.rows, *scan(own, batch, images, state.shared.poses, step, rng, avoid)

    visited, *columns = map(np.concatenate, zip(*problem.team.collect(visit, chunks), strict=True))
    back = np.argsort(visited)[rows.argsort().argsort()]
    return Scan(*(column[back] for column in columns))


def _settings(problem: Problem, state: ChainState, gains: Array) -> list[tuple[int, int] | None]:
    """States spread over the occupancy of the body that gains most, if that is much."""
    body = int(gains.argmax())
    dial = problem.shape_dial(problem.parts_of(body)[0])
    if gains[body] < _LARGE or dial is None or state.shared.bodies[body].functions is None:
        return [None]
    prior = cell_prior(problem.dials[dial].space, state.shared.occupancy[dial]) ** 0.5
    levels = (np.arange(_STATIONS) + state.rng(7).random()) / _STATIONS
    return [
        (dial, int(cell))
        for cell in np.unique(np.searchsorted(prior.cumsum() / prior.sum(), levels))
    ]


def _settle(molecule: Molecule, batch: Batch, images: Array, steps: int) -> Array:
    """Take the batch to nearby likeliest poses and states. Gives their log-posterior (n,)."""
    own, target = batch.particles, pose_target(molecule, batch, images)
    own.rotations, own.origins, fit = climb(target, own.rotations, own.origins, steps)
    prediction = np.array(fit.prediction)
    for index, dial in enumerate(molecule.problem.dials):
        functions = molecule.shared.bodies[molecule.parts[dial.part].body].functions
        if functions is not None and not dial.moves:
            before = molecule.weights(dial.part, own)
            seen = evidence(molecule, dial.part, batch, images, prediction, before)
            own.cells[:, index] = seen.log_likelihood(functions[:, 1:]).argmax(1)
            molecule.add(dial.part, batch, prediction, molecule.weights(dial.part, own) - before)
    own.rotations, own.origins, fit = climb(target, own.rotations, own.origins, 1)
    return fit.value


def rescue_poses(problem: Problem, state: ChainState, rows: Array, gains: Array) -> None:
    """Give each particle the best of all other views, refined, if that beats its own.

    `gains` is the share of a particle's log-likelihood that each body's states account for.
    """
    if not len(rows):
        return
    rival = replace(state, particles=state.particles.take(np.arange(len(problem.data.flags))))
    best, total = np.full((2, len(rows)), -np.inf)
    for setting in _settings(problem, state, gains):
        found = scan_poses(problem, state, rows, "rival", setting=setting)
        better = found.chosen > best
        best, total = np.maximum(best, found.chosen), np.maximum(total, found.evidence)
        rival.particles.rotations[rows[better]] = found.rotations[better]
        rival.particles.origins[rows[better]] = found.origins[better]
        if setting is not None:
            rival.particles.cells[rows[better], setting[0]] = setting[1]
    molecule = Molecule(problem, state)

    def visit(chunk: Chunk) -> tuple[Array, Locals]:
        own, other = open_batch(problem, state, chunk), open_batch(problem, rival, chunk)
        images = problem.data.images(chunk.rows, own.gain)
        better = _settle(molecule, other, images, 2) > _settle(molecule, own, images, 0)
        return chunk.rows[better], other.particles.take(np.flatnonzero(better))

    chunks = problem.chunks(rows[best - total > _HOPELESS], state.band, rival.particles.rotations)
    for rescued, particles in problem.team.collect(visit, chunks):
        state.particles.put(rescued, particles)
