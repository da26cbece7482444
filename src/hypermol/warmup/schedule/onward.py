"""The short warm-up of a chain that starts from a finished one, on finer images or more of them.

It keeps the model and the knobs as they are. It places the particles that are new, and widens the
band for as long as that is worth it.
"""

from copy import deepcopy
from dataclasses import dataclass, replace

import numpy as np

from hypermol.arrays import Array
from hypermol.blocks.noise import Noise
from hypermol.blocks.particles import Pass, SumMisfit
from hypermol.blocks.protocol import Sweep
from hypermol.heldout.compare import lead
from hypermol.heldout.predict import knob_margins
from hypermol.heldout.split import split
from hypermol.linear.system import System
from hypermol.observed.chunks import Chunk
from hypermol.posterior.densities import Tabulated
from hypermol.posterior.fit import Fit
from hypermol.posterior.likelihood import overlaps
from hypermol.posterior.molecule import Molecule
from hypermol.posterior.placements.flow import Flow
from hypermol.posterior.problem import Problem
from hypermol.posterior.streams import Stream
from hypermol.posterior.variables import Latents, Variables
from hypermol.sampling.chain import Chain, WarmUp
from hypermol.sampling.sweep import run
from hypermol.warmup.edits import forget_weights, set_band, start_variables
from hypermol.warmup.knobs.evidence import evidence_on
from hypermol.warmup.poses.rescue import rescue_poses, scan_poses
from hypermol.warmup.schedule import stages
from hypermol.warmup.schedule.envelopes import tighten
from hypermol.warmup.schedule.march import geometry_of, overreached, widen
from hypermol.warmup.settings import WARM_UP
from hypermol.warmup.steps.adaptation import relearn
from hypermol.warmup.steps.defocus import open_defocus
from hypermol.warmup.steps.lumps import find_lumps
from hypermol.warmup.steps.sweep import KeepEvidence, place_particles, rough_sweep

_PLACINGS = 4  # passes over new particles: a smooth knob takes that many steps from rest
_SWEEPS = 2  # at a band: one fits the maps to it, and one the particles
_COMPARED, _FEWEST = 1000, 100  # images that show whether the molecule fits: at most, and at least
_CERTIFYING = 3000  # new particles that judge the knobs again, at most


class Misfit(Exception):
    """The images do not show the molecule. Its text says how that is known."""


@dataclass(frozen=True)
class Inherited:
    """The last draw of a finished chain, and how its images relate to those of a new one."""

    variables: Variables
    warm_up: WarmUp
    rows: Array  # (N,) each new row's among its own, or -1
    box: int
    width: float  # Å

    def newcomers(self, problem: Problem) -> Array:
        """The usable rows that it did not have, in a random order."""
        order = split(problem, self.variables.seed[0]).order
        return order[self.rows[order] < 0]


def _particles(problem: Problem, old: Variables, blank: Latents, rows: Array) -> Latents:
    """Those that were there as they were, and the others at rest in the input's poses."""
    known, kept = np.flatnonzero(rows >= 0), old.particles.take(rows[rows >= 0])
    blank.states = {}
    for name, values in old.particles.states.items():
        shape = len(rows), *values.shape[1:]
        blank.states[name] = np.full(shape, old.states[name].typical, values.dtype)
    kept.defocus = blank.defocus  # the input may have them mended, so they are looked for anew
    blank.put(known, kept if problem.free_poses else kept.without_poses())
    return blank


def _take_over(problem: Problem, inherited: Inherited, seed: int) -> Variables:
    """The variables for the new images, at about the resolution that they had."""
    data, old = problem.data, inherited.variables
    band = min(round(old.band * data.width / inherited.width), stages.band_limit(problem))
    blank = start_variables(problem, band, [seed, 0])
    bodies, parts, states = deepcopy((old.bodies, old.parts, old.states))
    particles = _particles(problem, old, blank.particles, inherited.rows)
    variables = replace(blank, bodies=bodies, parts=parts, states=states, particles=particles)
    variables.sweep, variables.kinds, variables.contrast_sd = old.sweep, old.kinds, old.contrast_sd
    for body in bodies:  # a density's unit goes with the box: see `Grid.unit`
        body.density.rescale((inherited.box / data.box) ** 2 * (data.width / inherited.width) ** 3)
        if isinstance(body.density, Tabulated):
            body.density.usual_gain = 0.0  # it was that of the other images' scale
    sizes = zip(bodies, problem.grids(band), strict=True)
    if any(body.density.channels.shape[-1] != grid.n for body, grid in sizes):
        set_band(problem, variables, band)
        tighten(problem, variables, inherited.width / old.band)
    forget_weights(variables)
    return variables


def _overlaps(problem: Problem, variables: Variables, rows: Array) -> tuple[Array, Array]:
    """As `likelihood.overlaps`, in the order of the rows' numbers."""
    molecule = Molecule(problem, variables)

    def visit(chunk: Chunk) -> tuple[Array, Array, Array]:
        batch, images = molecule.open(chunk)
        return chunk.rows, *overlaps(images, molecule.predict(batch))

    found = problem.team.collect(visit, problem.chunks(variables, rows))
    visited, along, energy = map(np.concatenate, zip(*found, strict=True))
    return along[visited.argsort()], energy[visited.argsort()]


def _check_fit(problem: Problem, variables: Variables, rows: Array) -> None:
    """Refuse images that the molecule matches no better in their poses than in each other's."""
    mixed = replace(variables, particles=deepcopy(variables.particles))
    others = variables.rng(Stream.EARLIER_RUN).permutation(rows)
    mixed.particles.rotations[rows] = variables.particles.rotations[others]
    own, foreign = (
        along / np.sqrt(energy + 1e-30)
        for along, energy in (_overlaps(problem, each, rows) for each in (variables, mixed))
    )
    if not lead(own - foreign).shows(WARM_UP.sure):
        raise Misfit("it matches them no better in their poses than in any others")


def _match_scale(problem: Problem, variables: Variables, rows: Array) -> None:
    """Images that were binned or normalised otherwise show the same molecule on another scale."""
    along, energy = _overlaps(problem, variables, rows)
    if along.sum() <= 0:
        raise Misfit("they are unlike its projections")
    for body in variables.bodies:
        body.density.rescale(float(along.sum() / energy.sum()))


def carried_chain(problem: Problem, inherited: Inherited, seed: int) -> Chain:
    """A chain with the inherited molecule, and a pose and a state for every particle."""
    variables, was = _take_over(problem, inherited, seed), inherited.warm_up
    order, new = split(problem, seed).order, inherited.newcomers(problem)
    known = variables.members(order[inherited.rows[order] >= 0])
    if len(new) and not problem.anchored:
        found = scan_poses(problem, variables, new, "best")
        variables.particles.rotations[new] = found.rotations
        variables.particles.origins[new] = found.origins
    elif len(new) >= _FEWEST:
        _check_fit(problem, variables, new[:_COMPARED])
    _match_scale(problem, variables, (known if len(known) >= _FEWEST else order)[:_COMPARED])
    sample = order[:_CERTIFYING]
    run(Sweep(problem, variables, sample), [Pass(sample, [SumMisfit()]), Noise()])
    for turn in range(_PLACINGS if len(new) else 0):
        place_particles(problem, variables, new, known if len(known) else None)
        if problem.free_poses and turn == 1:
            rescue_poses(problem, variables, new, np.array(was.gains or [0.0]))
    margins = was.margins
    if len(new) > len(known) / 10 >= _FEWEST / 10:  # more than judged the knobs, and as unseen
        relearn(problem, variables, known)
        margins = knob_margins(problem, variables, known, new[:_CERTIFYING])
    warm_up = WarmUp(leftover=was.leftover, margins=margins, unsettled=was.unsettled)
    return Chain(Fit(problem.layout.model, variables), warm_up)


def _known_flows(sweep: Sweep) -> Array:
    """(bodies,) bool: flows whose knobs are known too well to pay for a finer cloud of points."""
    variables, known = sweep.variables, np.zeros(len(sweep.variables.bodies), bool)
    for index, body in enumerate(variables.bodies):
        names = [variables.parts[part].motion for part in variables.parts_of(index)]
        if isinstance(body.placement, Flow) and ("gram", names[0]) in sweep.notes:
            information = np.diag(evidence_on(sweep, names, sweep.training).metric)
            known[index] = np.mean(1 / (1 + information)) < WARM_UP.left_open
    return known


def _widened(sweep: Sweep, march: WarmUp) -> bool:
    """Go on to a wider band, if that promises enough."""
    problem, variables, rows = sweep.problem, sweep.variables, sweep.training
    system, limit = System(problem, variables, rows), stages.band_limit(problem)
    if march.capped or variables.band >= limit:
        return False
    informed = stages.body_gains(sweep, rows).shows(WARM_UP.sure)
    ahead = stages.information_ahead(system, informed, _known_flows(sweep))
    if ahead < (WARM_UP.worth_with_poses if problem.free_poses else WARM_UP.worth):
        return False
    for index, gridded in enumerate(system.gridded):
        images = len(rows) * len(variables.parts_of(index))
        stages.refine_shape(problem, variables, index, gridded.information.sum(1) / images)
    march.stage, march.sweeps = march.stage + 1, 0
    widen(sweep, march, stages.wider_band(variables.band, limit, 1 + 0.8 * ahead))
    return True


def carry_on(problem: Problem, chain: Chain) -> None:
    """One sweep, and whatever it shows to be due."""
    variables, march, rows = chain.variables, chain.warm_up, problem.data.usable
    watchers, geometry = [KeepEvidence.of(problem, rows)], geometry_of(problem, march)
    sweep = rough_sweep(problem, variables, rows, watchers=watchers, geometry=geometry)
    chain.log(sweep)
    march.sweeps += 1
    if overreached(System(problem, variables, rows), march):
        return
    if problem.free_poses and (march.stage, march.sweeps) == (0, 1):
        find_lumps(sweep)
    fitted = march.sweeps >= _SWEEPS + problem.free_poses
    if (fitted or march.stage == 0) and _widened(sweep, march):  # the first band comes fitted
        return
    if fitted:
        open_defocus(problem, variables, None)
        march.done = True
