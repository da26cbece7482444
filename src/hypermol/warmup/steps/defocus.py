"""Whether the input's defoci have errors that the images can tell; and the final maps' defoci."""

import logging
from dataclasses import replace

import numpy as np

from hypermol.arrays import Array
from hypermol.blocks.defocus import CENTRES, cell_shares
from hypermol.observed.chunks import Chunk
from hypermol.posterior.defocus import FocusCurves, adjustable, without_ctf
from hypermol.posterior.molecule import Molecule
from hypermol.posterior.problem import Problem
from hypermol.posterior.streams import Stream
from hypermol.posterior.variables import PARTICLE, Latents, Variables

log = logging.getLogger(__name__)

_SAMPLE = 1000  # images that decide
_COARSEST = 500.0  # Å, a typical image's Cramér-Rao bound: beyond it, there is little to gain
# Share of the information that must lie past the CTF's first zero. Before it a defocus only scales
# the shells, and the model's least error would take all defoci along.
_IN_RINGS = 0.8
_SPREADS = np.geomspace(40, 1200, 50)  # Å. Less than the first does no harm even at 2 Å
_OFFSETS = np.arange(-4000, 4001, 16.0)
_SURE = 10.0  # nats over the sample. Chance gives as much once in 100,000 times
_VOTE = 3.0  # nats that one image counts for at most, so that a few lumps of ice decide nothing


def _adjustable(problem: Problem, rows: Array) -> Array:
    particles = problem.data.particles
    return rows[adjustable(particles, particles.group[rows])]


def _curves(molecule: Molecule, chunk: Chunk) -> FocusCurves:
    batch, images = molecule.open(chunk)
    return FocusCurves.of(molecule, batch, images, without_ctf(molecule, batch))


def _evidence(scores: Array) -> Array:
    """(n, spreads) of each against exact defoci, from log-likelihoods (n, offsets)."""
    priors = np.exp(-np.square(_OFFSETS[:, None] / _SPREADS) / 2)
    top = scores.max(1, keepdims=True)
    weights = np.exp(np.maximum(scores - top, -30), dtype=float)
    return np.log(weights @ (priors / priors.sum(0))) + top


def defocus_spread(molecule: Molecule) -> float:
    """The likeliest deviation (Å) of the input's defoci, or 0 unless the images show an error.

    Noise that the model misjudges would pass for one. But a true error is the same in the inner
    and the outer shells, so each must also predict the other.
    """
    problem, variables = molecule.problem, molecule.variables
    rows = _adjustable(problem, variables.members(problem.data.usable))
    if not len(rows):
        return 0.0
    chunks = problem.chunks(
        variables, variables.rng(Stream.DEFOCUS_SAMPLE).permutation(rows)[:_SAMPLE]
    )
    found = problem.team.collect(lambda chunk: _curves(molecule, chunk), chunks)
    information = np.concatenate([curves.information for curves in found]).mean(0).cumsum()
    phases = found[0].rates * np.median(abs(problem.data.exposures.factors[rows, 0]))
    early = information[phases < np.pi].max(initial=0)
    if information[-1] * _COARSEST**2 < 1 or early > (1 - _IN_RINGS) * information[-1]:
        return 0.0
    middle = int(np.searchsorted(information, information[-1] / 2))
    inner, outer = (
        np.concatenate([curves.at(_OFFSETS, shells) for curves in found])
        for shells in (slice(middle), slice(middle, None))
    )
    whole = _evidence(inner + outer)
    best = whole.sum(0).argmax()
    mutual = whole - _evidence(inner) - _evidence(outer)
    tests = [evidence[:, best].clip(-_VOTE, _VOTE).sum() for evidence in (whole, mutual)]
    figures = variables.band, information[-1] ** -0.5, _SPREADS[best], *tests
    log.debug("defocus at band %d: bound %.0f, sd %.0f, evidence %.0f, mutual %.0f", *figures)
    return float(_SPREADS[best]) if min(tests) > _SURE else 0.0


def open_defocus(problem: Problem, variables: Variables, first: Variables | None) -> None:
    """Sample the defoci from here on if the band shows errors; in a later chain, as the `first`."""
    if not variables.defocus_sd:
        variables.defocus_sd = (
            first.defocus_sd if first else defocus_spread(Molecule(problem, variables))
        )
        variables.particles.defocus = np.zeros(
            len(variables.particles.kind) if variables.defocus_sd else 0
        )


def refocus(problem: Problem, variables: Variables, snapshots: list[Latents]) -> list[Latents]:
    """The snapshots with each defocus at its mean, given the map of `variables` at its band.

    The final maps go further than the chain, and so tell more. This sets `variables.defocus_sd`. It
    projects every particle once, but only a sample if the images show no error.
    """
    molecule = Molecule(problem, replace(variables, particles=snapshots[-1]))
    sd = variables.defocus_sd = defocus_spread(molecule) or variables.defocus_sd
    if not sd:
        return snapshots

    def means(chunk: Chunk) -> tuple[Array, Array]:
        shares = cell_shares(_curves(molecule, chunk), sd, np.ones(len(chunk.rows)))
        return chunk.rows, sd * shares @ CENTRES

    shown, usable = (
        np.any([snapshot.kind == PARTICLE for snapshot in snapshots], 0),
        problem.data.usable,
    )
    chunks = problem.chunks(molecule.variables, _adjustable(problem, usable[shown[usable]]))
    offsets = np.zeros(len(shown))
    for rows, found in problem.team.collect(means, chunks):
        offsets[rows] = found
    return [replace(snapshot, defocus=offsets) for snapshot in snapshots]
