"""Global pose moves of the burn-in, for particles that sit in a wrong view or have none yet."""

from dataclasses import replace

import numpy as np

from hypermol.arrays import Array
from hypermol.imaging.rotations import exp_map
from hypermol.inference.alignment import pose_target
from hypermol.inference.molecule import Molecule, open_batch
from hypermol.inference.poses import climb, pick
from hypermol.inference.problem import Chunk, Problem
from hypermol.inference.state import ChainState
from hypermol.inference.views import Templates, one_per_orbit, scan, view_grid

SCAN_BAND = 10  # shells at most
_SCAN_STEP = 14.0  # degrees


def scan_poses(
    problem: Problem, state: ChainState, rows: Array, draw: bool, degrees: float = _SCAN_STEP
) -> tuple[Array, Array, Array]:
    """The rows' rotations, origins and log marginal likelihoods on the grid of all poses."""
    molecule, low = Molecule(problem, state), replace(state, band=min(state.band, SCAN_BAND))
    chunks = problem.chunks(np.sort(rows), low.band, state.particles.rotations)
    grid = view_grid(degrees)
    if len(problem.layout.parts) == 1:
        grid = one_per_orbit(grid, problem.layout.bodies[0].symmetry)
    if draw:  # so that no direction of the map is favoured
        grid = grid @ exp_map(state.rng(7).normal(0, 0.1, 3))
    groups = {chunk.group: chunk for chunk in chunks}
    kinds = {problem.data.transfer(g, low.band).k.tobytes(): chunk for g, chunk in groups.items()}
    templates = {
        k: Templates.of(molecule, open_batch(problem, low, c), grid) for k, c in kinds.items()
    }
    step = problem.data.width / (3.3 * low.band)

    def visit(chunk: Chunk) -> tuple[Array, ...]:
        batch, rng = open_batch(problem, low, chunk), state.rng(7, chunk.number) if draw else None
        images, own = problem.data.images(chunk.rows, batch.gain), templates[batch.k.tobytes()]
        return chunk.rows, *scan(own, batch, images, state.shared.poses, step, rng)

    results = zip(*problem.team.collect(visit, chunks), strict=True)
    visited, rotations, origins, evidence = map(np.concatenate, results)
    back = np.argsort(visited)[rows.argsort().argsort()]
    return rotations[back], origins[back], evidence[back]


def rescue_poses(problem: Problem, state: ChainState, rows: Array) -> None:
    """Give each particle the best pose of the grid, refined, if that beats its own."""
    particles = state.particles
    rotations, origins = particles.rotations.copy(), particles.origins.copy()
    rotations[rows], origins[rows], _ = scan_poses(problem, state, rows, draw=False)
    agreement = np.einsum("nij,nij->n", rotations[rows], particles.rotations[rows])
    doubtful = rows[agreement < 1 + 2 * np.cos(np.radians(1.5 * _SCAN_STEP))]
    molecule = Molecule(problem, state)

    def visit(chunk: Chunk) -> tuple[Array, Array, Array]:
        batch = open_batch(problem, state, chunk)
        target = pose_target(molecule, batch, problem.data.images(chunk.rows, batch.gain))
        own = climb(target, batch.particles.rotations, batch.particles.origins, 1)
        other = climb(target, rotations[chunk.rows], origins[chunk.rows], 3)
        better = other[2].value > own[2].value
        return chunk.rows, pick(better, other[0], own[0]), pick(better, other[1], own[1])

    chunks = problem.chunks(doubtful, state.band, rotations)
    for visited, *poses in problem.team.collect(visit, chunks):
        particles.rotations[visited], particles.origins[visited] = poses
