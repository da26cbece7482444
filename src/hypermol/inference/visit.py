"""One pass over the images: each particle's own variables are updated, and its misfit summed."""

from dataclasses import dataclass, field
from typing import Literal

import numpy as np

from hypermol.arrays import Array
from hypermol.imaging.planes import add_noise, energy_by_pixel, subtract
from hypermol.inference import states
from hypermol.inference.alignment import imaging_prior, update_poses
from hypermol.inference.backprojection import Backprojection
from hypermol.inference.contrast import clutter_odds, draw_kind_and_contrast
from hypermol.inference.molecule import Batch, Molecule, open_batch
from hypermol.inference.motion import draw_along_path
from hypermol.inference.problem import Chunk, Problem
from hypermol.inference.state import CLUTTER, PARTICLE, ChainState, Locals
from hypermol.inference.states import Evidence
from hypermol.spill import Rows

Sums = Literal["none", "plain", "perturbed"]

_WATCHED = 1000  # particles whose conditionals are followed from draw to draw
_HEARD = 24_000  # particles whose evidence is kept, which is as many as a curve is fitted to


@dataclass(frozen=True)
class Plan:
    """What one sweep does."""

    rows: Array  # the particles to visit
    exact: bool = False  # every step leaves the posterior invariant
    held_out: Array | None = None  # (N,) bool: these are updated, but teach the molecule nothing
    regrid: bool = False  # grid the data's weights anew
    listen: bool = False  # keep the evidence on each part, from the first of the rows
    poses: bool = True  # if they are free
    tally: dict[str, Rows] | None = None  # by knob (N, cells): the conditionals are added to these


@dataclass
class Findings:
    """What a pass learned of n particles. What is bulky is kept of only m, the `sampled`."""

    rows: Array
    particles: Locals  # without what the pass left alone
    junk: Array  # (n,) probability
    score: Array  # (n,) log-likelihood against an empty image
    gains: Array  # (n, parts) log-likelihood of a part's states against its mean alone
    pose_errors: Array  # (n, 5) posterior deviations, from the burn-in's pose steps; else (n, 0)
    marginals: dict[str, Array] = field(default_factory=dict)  # by knob (m, cells), if exact
    evidence: dict[int, Evidence] = field(default_factory=dict)  # by part, if listening
    sampled: Array = field(default_factory=lambda: np.zeros(0, bool))  # (n,)

    def thin(self, sampled: Array) -> None:
        """Drop what is bulky of all but some particles."""
        self.sampled = sampled
        self.marginals = {knob: values[sampled] for knob, values in self.marginals.items()}
        self.evidence = {part: seen.take(sampled) for part, seen in self.evidence.items()}

    @staticmethod
    def joined(pieces: "list[Findings]") -> "Findings":
        first = pieces[0]

        def column(name: str, owners: list[Findings] | list[Locals]) -> Array:
            return np.concatenate([getattr(owner, name) for owner in owners])

        own = [piece.particles for piece in pieces]
        return Findings(
            column("rows", pieces),
            Locals(*(column(name, own) for name in vars(first.particles))),
            column("junk", pieces),
            column("score", pieces),
            column("gains", pieces),
            column("pose_errors", pieces),
            {k: np.concatenate([p.marginals[k] for p in pieces]) for k in first.marginals},
            {k: Evidence.joined([p.evidence[k] for p in pieces]) for k in first.evidence},
            column("sampled", pieces),
        )


@dataclass
class _Share:
    """A share of the pass, which one thread at a time adds to."""

    sums: Backprojection
    misfit: Array  # (groups, band) summed |residual|², not whitened
    found: list[tuple[int, Findings]] = field(default_factory=list)


def visit_particles(
    problem: Problem, state: ChainState, plan: Plan, sums: Sums
) -> tuple[Findings, list[Backprojection], Array]:
    """Update the plan's particles in place.

    Gives the findings, the back-projected misfit in shares, and the misfit's summed power by group
    and shell over the images that are not clutter. "perturbed" sums have fresh noise added to
    the misfit, which turns solving for the coefficients into drawing them.
    """
    molecule, data = Molecule(problem, state), problem.data
    sampled, usable = np.zeros(len(data.flags), bool), data.usable
    sampled[usable[:: len(usable) // _WATCHED + 1] if plan.exact else plan.rows[:_HEARD]] = True
    unposed = not (problem.free_poses and plan.poses)
    settled = not any(body.searching for body in state.shared.bodies)

    def visit(chunk: Chunk, share: _Share) -> None:
        rng, batch = state.rng(0, chunk.number), open_batch(problem, state, chunk)
        images, particles = data.images(chunk.rows, batch.gain), batch.particles
        found, prediction = _update(molecule, state, plan, batch, images, rng)
        contrast = particles.contrast * (particles.kind == PARTICLE)
        residual = subtract(images, prediction, contrast)
        power = data.by_shell(energy_by_pixel(residual, particles.kind < CLUTTER), state.band)
        share.misfit[chunk.group] += power * state.shared.noise[chunk.group, : state.band] / 2
        if plan.held_out is not None:
            contrast = contrast * ~plan.held_out[chunk.rows]
        if sums == "perturbed":
            add_noise(residual, rng)
        if sums != "none":
            share.sums.add(batch, residual, contrast)
        for knob, tally in (plan.tally or {}).items():
            tally[chunk.rows] += found.marginals[knob]
        found.thin(sampled[chunk.rows])
        found.particles = found.particles.without(poses=unposed, latent=settled)
        share.found.append((chunk.number, found))

    def start() -> _Share:
        return _Share(
            Backprojection(molecule, plan.regrid), np.zeros((len(data.power), state.band))
        )

    chunks = problem.chunks(plan.rows, state.band, state.particles.rotations)
    shares, peers = problem.team.accumulate(visit, chunks, start), problem.team.peers
    pieces = [piece for own in peers.gather([f for s in shares for f in s.found]) for piece in own]
    found = Findings.joined([piece for _, piece in sorted(pieces, key=lambda piece: piece[0])])
    state.particles.put(found.rows, found.particles)
    return found, [s.sums for s in shares], peers.total(np.sum([s.misfit for s in shares], 0))


def _update(
    molecule: Molecule,
    state: ChainState,
    plan: Plan,
    batch: Batch,
    images: Array,
    rng: np.random.Generator,
) -> tuple[Findings, Array]:
    """Pose, then each part's state in turn, then kind and contrast. Gives the prediction too."""
    problem, count = molecule.problem, len(images)
    errors: Array = np.zeros((count, 0))
    absent = None
    if problem.free_poses and plan.poses:
        prediction, curvature = update_poses(molecule, batch, images, rng, plan.exact)
        if not plan.exact:
            errors = np.diagonal(np.linalg.inv(curvature + 1e-6 * np.eye(5)), 0, 1, 2) ** 0.5
    else:
        # The part that is drawn first need not be projected in the state that it is about to leave.
        absent = _first_shape(molecule)
        prediction = molecule.predict(batch, without=absent)
    gains = np.zeros((count, len(molecule.parts)), np.float32)
    found = Findings(batch.chunk.rows, batch.particles, np.zeros(0), np.zeros(0), gains, errors)
    for part in range(len(molecule.parts)):
        _update_part(molecule, part, part != absent, plan, batch, images, prediction, rng, found)
    clutter = clutter_odds(problem.data, state.shared, batch, images, state.band)
    before = batch.particles.take(np.arange(count)) if problem.custom else None
    found.junk, found.score = draw_kind_and_contrast(
        batch, images, prediction, clutter, state.shared, rng, plan.exact
    )
    if before is not None:  # that draw was a proposal, which a user's prior may turn down
        change = imaging_prior(problem, batch.particles) - imaging_prior(problem, before)
        undone = np.flatnonzero(np.log(rng.random(count)) > change)
        batch.particles.put(undone, before.take(undone))
    return found, prediction


def _has_shapes(molecule: Molecule, part: int) -> bool:
    """Whether a part has channels whose weights are drawn while it stays in its place."""
    problem, body = molecule.problem, molecule.shared.bodies[molecule.parts[part].body]
    tied = molecule.travels(part) and problem.shape_dial(part) == problem.motion_dial(part)
    return len(body.channels) > 1 and not tied


def _first_shape(molecule: Molecule) -> int | None:
    """The part whose shape is drawn first, unless a motion is drawn before it."""
    for part in range(len(molecule.parts)):
        if _has_shapes(molecule, part):
            return part
        if molecule.travels(part):
            break
    return None


def _update_part(
    molecule: Molecule,
    part: int,
    present: bool,
    plan: Plan,
    batch: Batch,
    images: Array,
    prediction: Array,
    rng: np.random.Generator,
    found: Findings,
) -> None:
    """Draw one part's states, and update the prediction, in which it is `present` or not."""
    problem, particles, shared = molecule.problem, batch.particles, molecule.shared
    body = shared.bodies[molecule.parts[part].body]
    informed = (particles.kind == PARTICLE) | (not plan.exact)
    shape, motion = problem.shape_dial(part), problem.motion_dial(part)
    drawn: dict[int, Array] = {}
    if _has_shapes(molecule, part):
        before = molecule.weights(part, particles) * present
        seen = states.evidence(molecule, part, batch, images, prediction, before).scaled(informed)
        if body.functions is None:
            latent, found.gains[:, part] = states.draw_latent(seen, rng)
            particles.latent[:, part, : latent.shape[1]] = latent
        elif shape is not None:
            scores = seen.log_likelihood(body.functions[:, 1:])
            scores += states.log_prior(molecule, shape, particles)
            drawn[shape], found.gains[:, part] = states.normalise(scores)
            if plan.exact and problem.method("states") == "mh":
                space = problem.dials[shape].space
                cells = states.random_walk(scores, particles.cells[:, shape], space.shape, rng)
                drawn[shape] = np.eye(scores.shape[1], dtype=np.float32)[cells]
            particles.cells[:, shape] = states.choose(drawn[shape], rng)
        molecule.add(part, batch, prediction, molecule.weights(part, particles) - before)
        if plan.listen:
            found.evidence[part] = seen
    if motion is not None and molecule.travels(part):
        drawn[motion], gain = draw_along_path(
            molecule, motion, batch, images, prediction, informed, rng
        )
        found.gains[:, part] += gain
    if plan.exact:
        for index, probabilities in drawn.items():
            dial = problem.dials[index]
            joint = probabilities.reshape(-1, *dial.space.shape)
            for axis, knob in enumerate(dial.knobs, 1):
                others = tuple(a for a in range(1, joint.ndim) if a != axis)
                found.marginals[knob] = joint.sum(others, np.float32)
