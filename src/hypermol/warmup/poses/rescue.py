"""Global pose moves of the warm-up, for particles that sit in a wrong view or have none yet."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import Literal

import numpy as np

from hypermol.arrays import Array
from hypermol.blocks.geometry import align
from hypermol.imaging.rotations import exp_map
from hypermol.observed.chunks import Chunk
from hypermol.posterior.batch import Batch, open_batch, read_images
from hypermol.posterior.molecule import Molecule
from hypermol.posterior.problem import Problem
from hypermol.posterior.states.grid import GridState
from hypermol.posterior.streams import Stream
from hypermol.posterior.variables import Latents, Variables
from hypermol.warmup.poses import tilted_views
from hypermol.warmup.poses.views import Scan, Templates, one_per_orbit, scan, view_grid

_BAND, _DEGREES = 9, 12.0  # a finer band would fall between the views
_HOPELESS = -8.0  # log-probability on the grid of a rival that is not worth refining
_LARGE = 0.08  # a part whose states add this share to the log-likelihood is unlike its mean
_STATIONS = 6  # states at which such a part is tried


def scan_poses(
    problem: Problem,
    variables: Variables,
    rows: Array,
    mode: Literal["best", "draw", "rival"],
    degrees: float = _DEGREES,
    band: int = _BAND,
    setting: tuple[str, int] | None = None,
) -> Scan:
    """Scan some rows, on a grid that is turned a little every sweep.

    Parts are at their means, but for the one whose (state, cell) is the `setting`.
    """
    if (stage := problem.data.exposures.stage) is not None:
        degrees, band = max(degrees, tilted_views.DEGREES), min(band, tilted_views.BAND)
    molecule, low = Molecule(problem, variables), replace(variables, band=min(variables.band, band))
    chunks = problem.chunks(low, np.sort(rows))
    group = problem.layout.bodies[0].symmetry if len(problem.layout.parts) == 1 else np.eye(3)[None]
    grid = one_per_orbit(
        view_grid(degrees) @ exp_map(variables.rng(Stream.VIEWS).normal(0, 0.3, 3)), group
    )
    kinds = {problem.data.transfer(chunk.group, low.band).k.tobytes(): chunk for chunk in chunks}
    make: Callable[..., Templates | tilted_views.TiltedTemplates] = Templates.of
    if stage is not None:
        make = partial(tilted_views.TiltedTemplates.of, planes=tilted_views.shared_planes(stage))
    templates = {
        k: make(molecule, open_batch(problem, low, chunk), grid, setting)
        for k, chunk in kinds.items()
    }
    step = problem.data.width / (3.3 * low.band)

    def visit(chunk: Chunk) -> tuple[Array, ...]:
        batch = open_batch(problem, low, chunk)
        rng = variables.rng(Stream.VIEWS, chunk.number) if mode == "draw" else None
        images, template = read_images(problem.data, batch), templates[batch.k.tobytes()]
        avoid = batch.particles.rotations[:, None] @ group if mode == "rival" else None
        if isinstance(template, tilted_views.TiltedTemplates):
            return chunk.rows, *template.scan(batch, images, rng, avoid)
        return chunk.rows, *scan(template, batch, images, variables.pose_prior, step, rng, avoid)

    visited, *columns = map(np.concatenate, zip(*problem.team.collect(visit, chunks), strict=True))
    back = np.argsort(visited)[rows.argsort().argsort()]
    return Scan(*(column[back] for column in columns))


def _settings(variables: Variables, gains: Array) -> list[tuple[str, int] | None]:
    """States spread over the occupancy of the body that gains most, if that is much."""
    body = int(gains.argmax())
    if gains[body] < _LARGE or not isinstance(state := variables.shape_of(body), GridState):
        return [None]
    prior, levels = (
        state.prior**0.5,
        (np.arange(_STATIONS) + variables.rng(Stream.VIEWS).random()) / _STATIONS,
    )
    cells = np.unique(np.searchsorted(prior.cumsum() / prior.sum(), levels))
    return [(variables.original(body).shape, int(cell)) for cell in cells]


def _settle(molecule: Molecule, batch: Batch, images: Array, steps: int) -> Array:
    """Take the batch to nearby likeliest poses and states. Gives their log-posterior (n,)."""
    prediction = np.array(align(molecule, batch, images, steps).prediction)
    prior = np.zeros(len(images))
    for index, part in enumerate(molecule.variables.parts):
        if part.shape in molecule.variables.shapes():
            state, before = molecule.variables.states[part.shape], molecule.weights(index, batch)
            seen = molecule.evidence(index, batch, images, prediction, before)
            batch.particles.states[part.shape], log_prior = state.likeliest(seen)
            molecule.add(index, batch, prediction, molecule.weights(index, batch) - before)
            prior += log_prior
    return align(molecule, batch, images, 1).value + prior


def rescue_poses(problem: Problem, variables: Variables, rows: Array, gains: Array) -> None:
    """Give each particle the best of all other views, refined, if that beats its own.

    `gains` is the share of a particle's log-likelihood that each body's states account for.
    """
    if not len(rows):
        return
    rival = replace(
        variables, particles=variables.particles.take(np.arange(len(problem.data.flags)))
    )
    best, total = np.full((2, len(rows)), -np.inf)
    for setting in _settings(variables, gains):
        found = scan_poses(problem, variables, rows, "rival", setting=setting)
        better = found.chosen > best
        best, total = np.maximum(best, found.chosen), np.maximum(total, found.evidence)
        rival.particles.rotations[rows[better]] = found.rotations[better]
        rival.particles.origins[rows[better]] = found.origins[better]
        if setting is not None:
            rival.particles.states[setting[0]][rows[better]] = setting[1]
    molecule = Molecule(problem, variables)

    def visit(chunk: Chunk) -> tuple[Array, Latents]:
        (batch, images), other = molecule.open(chunk), open_batch(problem, rival, chunk)
        better = _settle(molecule, other, images, 2) > _settle(molecule, batch, images, 0)
        other.particles.kind[:] = variables.particles.kind[chunk.rows]  # a sweep decides that
        return chunk.rows[better], other.particles.take(np.flatnonzero(better))

    chunks = problem.chunks(rival, rows[best - total > _HOPELESS])
    for rescued, particles in problem.team.collect(visit, chunks):
        variables.particles.put(rescued, particles)
