"""A finished run's molecule, put to images that it may not have seen."""

from collections.abc import Sequence
from contextlib import ExitStack, closing
from dataclasses import dataclass, replace
from functools import partial
from typing import NamedTuple

import numpy as np
import scipy.fft
from threadpoolctl import threadpool_limits

from hypermol.arrays import Array
from hypermol.blocks.geometry import Geometry
from hypermol.blocks.metropolis import EXACT_WITH_KNOBS
from hypermol.blocks.noise import NOISE_PRIOR
from hypermol.blocks.particles import Pass, SumMisfit
from hypermol.blocks.protocol import ChunkUpdate, ParticleBlock, Sweep
from hypermol.errors import InputError
from hypermol.heldout.marginal import NoteJunk, Weigh, log_likelihoods
from hypermol.imaging.backend import NumbaBackend
from hypermol.imaging.lattice import Lattice
from hypermol.io.particles import Particles
from hypermol.io.relocate import relocated
from hypermol.io.write import load_source
from hypermol.model.layout import resolve
from hypermol.observed.observations import observe, working_box
from hypermol.parallel.team import Team
from hypermol.posterior.custom import Custom, torch_threads
from hypermol.posterior.densities import Called
from hypermol.posterior.likelihood import overlaps, particle_odds
from hypermol.posterior.problem import Problem
from hypermol.posterior.variables import Latents, Variables
from hypermol.runs import layout, storage
from hypermol.runs.run import Run, code_of
from hypermol.sampling.sweep import run as run_blocks
from hypermol.sampling.sweep import state_blocks
from hypermol.warmup.edits import set_band
from hypermol.warmup.steps.box_search import search_real_knobs
from hypermol.workflow.job import read_job

_SETTLING, _KEPT, _TRIES = 10, 6, 6  # sweeps before and while images are weighed; proposals in each
_FIRST_BAND = 8  # shells on which random states find their way: finer ones have false optima
_SAME_WIDTH = 0.005


class Prediction(NamedTuple):
    """For N particles, in the input's order. One that a run would set aside has NaN throughout.

    Images are in the run's box, normalised as it reads them: a bright molecule, a mean of 0 and a
    background of deviation 1, with nothing beyond Nyquist's circle.
    """

    images: Array  # (N, box, box) the posterior mean of each, with its CTF and its contrast
    residuals: Array  # (N, box, box) what was observed, less that
    log_likelihood: Array  # (N,) with the states, the contrast and being junk integrated out


def own_particles(run: Run) -> Particles:
    """The run's input, with the poses and defoci that it ended on."""
    particles = relocated(load_source(run.path), [run.path])
    rotations, origins = run.poses
    offsets = 0 if run.defocus_offsets is None else np.outer(run.defocus_offsets, [1, 1, 0])
    return replace(
        particles, rotations=rotations, origins=origins, defocus=particles.defocus + offsets
    )


def _check(run: Run, particles: Particles) -> None:
    box, wanted = run.summary["box"], run.summary["box"] * run.summary["pixel_size"]
    largest, width = working_box(particles)
    if abs(width - wanted) > _SAME_WIDTH * wanted or largest < box:
        raise InputError(
            f"{particles.path}: its images span {width:.1f} Å in {largest} pixels, and {run.path} "
            f"needs {wanted:.1f} Å in {box} or more"
        )
    if particles.tilts is not None:
        raise InputError(
            f"{particles.path}: holds tilt series, and only single images are predicted"
        )
    if particles.rotations is None:
        raise InputError(f"{particles.path}: has no poses, and images are predicted at given ones")
    if not (run.path / layout.CHECKPOINT).exists():
        raise InputError(
            f"{run.path}: has no {layout.CHECKPOINT}, which holds the fitted model. For a mirrored "
            "run, use the one that it was made from."
        )


def _fitted(run: Run, problem: Problem) -> Variables:
    """The first chain's shared variables at their means, and random states for these images."""
    tree = storage.read_tree(run.path / layout.CHECKPOINT)
    chain, data = read_job(tree, lambda _: problem.layout).chains[0], problem.data
    variables, count = chain.record.mean_placement(chain.variables), len(data.flags)
    rng, given = np.random.default_rng(0), data.particles
    assert given.rotations is not None
    states = {name: state.sample(count, rng) for name, state in variables.states.items()}
    poses = given.rotations.astype(float), given.origins.astype(float)
    variables.particles = Latents(*poses, np.ones(count), np.zeros(count, np.int8), states)
    variables.noise, variables.lumps = data.power.copy(), np.zeros(0, np.float32)
    for index, (body, stored) in enumerate(
        zip(variables.bodies, run.mean_volume.bodies, strict=True)
    ):
        if isinstance(density := body.density, Called):
            kept = chain.record.box_draws(chain.variables, index)
            density.parameters, density.gain = (
                np.mean(kept.parameters, 0),
                float(np.mean(kept.gains)),
            )
            problem.custom.boxes[index] = code_of(run).black_box(problem.layout.bodies[index].name)
        elif len(stored.channels) == len(
            density.channels
        ):  # a nuisance's other channels are not stored
            density.channels = stored.channels
    return variables


class _FitContrast:
    """Give each image its contrast's posterior mean. None is junk, so all find their states."""

    def step(self, update: ChunkUpdate) -> None:
        seen, sd = (
            overlaps(update.images, update.prediction()),
            update.molecule.variables.contrast_sd,
        )
        update.batch.particles.contrast[:] = particle_odds(*seen, sd)[1]


def _to_images(planes: Array, lattice: Lattice) -> Array:
    """Images (n, box, box) from planes (n, 2, P) of the whole lattice: its transform undone."""
    box, (kx, ky) = lattice.box, lattice.index.T
    values = (planes[:, 0] + 1j * planes[:, 1])[:, : len(kx)]
    values = values * box * np.exp(-2j * np.pi * (kx + ky) * (box // 2) / box)
    spectra = np.zeros((len(values), box, box // 2 + 1), np.complex64)
    spectra[:, ky, kx] = values
    spectra[:, -ky[kx == 0], 0] = values[:, kx == 0].conj()
    return scipy.fft.irfft2(spectra, (box, box))


@dataclass(frozen=True)
class _AddImages:
    """Add a sweep's share to the predicted images and to the residuals."""

    sums: Array  # (2, N, box, box)

    def step(self, update: ChunkUpdate) -> None:
        batch, lattice = update.batch, update.molecule.problem.data.lattice
        whitening = np.where(batch.gain > 0, batch.gain, 1)[..., None, :] * _KEPT
        for total, planes in zip(
            self.sums, (update.images - update.residual, update.residual), strict=True
        ):
            total[batch.chunk.rows] += _to_images(planes / whitening, lattice)


def _sweep(problem: Problem, variables: Variables, watchers: Sequence[ParticleBlock]) -> Sweep:
    rows = problem.data.usable
    blocks = state_blocks(variables, partial(Geometry, EXACT_WITH_KNOBS), posed=False)
    return run_blocks(
        Sweep(problem, variables, rows), [Pass(rows, [*blocks, _FitContrast(), *watchers])]
    )


def _settle(problem: Problem, variables: Variables) -> None:
    """Find the states on ever more shells, and the noise that these images have under the model."""
    data, whole = problem.data, [body.density.channels for body in variables.bodies]
    bands = np.geomspace(min(_FIRST_BAND, data.top), data.top, _SETTLING // 2).round().astype(int)
    for turn, band in enumerate(bands.repeat(2).tolist()):
        for body, channels in zip(variables.bodies, whole, strict=True):
            body.density.channels = channels
        set_band(problem, variables, band)
        for index in problem.custom.boxes if turn % 3 == 0 else ():
            search_real_knobs(problem, variables, index, data.usable)
        sweep = _sweep(problem, variables, [SumMisfit()])
        pixels = np.outer(sweep.images, np.diff(data.lattice.starts(band))) + NOISE_PRIOR
        variables.noise[:, :band] = (sweep.misfit + NOISE_PRIOR * data.power[:, :band]) / pixels


def predict_images(run: Run, particles: Particles, threads: int) -> Prediction:
    """See `hypermol.predict`."""
    _check(run, particles)
    box, count = run.summary["box"], len(particles)
    placed = resolve(
        code_of(run).model(), box * run.summary["pixel_size"], run.record["options"]["symmetry"]
    )
    with closing(Team(threads)) as team, threadpool_limits(1, "blas"), ExitStack() as stack:
        problem = Problem(
            observe(particles, box, team), placed, NumbaBackend(), team, custom=Custom()
        )
        variables = _fitted(run, problem)
        stack.enter_context(torch_threads(problem.custom, threads))
        _settle(problem, variables)
        sums, odds = np.zeros((2, count, box, box), np.float32), np.full((_KEPT, count), np.nan)
        for row in odds:
            notes = _sweep(problem, variables, [Weigh(_TRIES), NoteJunk(), _AddImages(sums)]).notes
            row[notes["rows"]] = notes["odds"]
    rows, scores = notes["rows"], np.full(count, np.nan)
    scores[rows] = log_likelihoods(odds[:, rows], notes["empty"], notes["clutter"], variables.kinds)
    sums[:, problem.data.flags > 0] = np.nan
    return Prediction(sums[0], sums[1], scores)
