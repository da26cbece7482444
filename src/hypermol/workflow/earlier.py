"""The run that `--from` names: what a job takes over from it, and whether it fits the input."""

from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from hypermol.arrays import Array
from hypermol.errors import InputError
from hypermol.imaging.rotations import log_map
from hypermol.io.frames import Frame
from hypermol.io.matching import earlier_rows
from hypermol.io.particles import Particles
from hypermol.io.saved import load_source
from hypermol.model.components import Model
from hypermol.model.layout import Layout, resolve
from hypermol.model.spec import load_model
from hypermol.observed.observations import working_box
from hypermol.posterior.problem import Problem
from hypermol.runs import layout as files
from hypermol.runs.run import Run
from hypermol.runs.storage import read_tree
from hypermol.sampling.chain import Chain
from hypermol.warmup.schedule.onward import Inherited, Misfit, carried_chain
from hypermol.workflow.job import Job, read_job, structure
from hypermol.workflow.options import Options, choose_model
from hypermol.workflow.orientation import UNKNOWN_HAND, frame_of

_NEAR = np.radians(20)  # between two poses of a particle. In another frame, hardly any are so near
_SAME_PLACE = 1e-3  # Å


@dataclass(frozen=True)
class Earlier:
    """A finished run, as the start of another on the particles that it was read for."""

    path: Path
    identity: str  # of its inputs and options, so the same after `--extend`
    model: Model
    poses: str  # the mode of the new run
    symmetry: str
    frame: Frame  # of the new run
    notes: list[str]  # warnings that still hold
    inherited: Inherited

    def options(self, given: Options) -> Options:
        return replace(given, poses=self.poses, symmetry=self.symmetry)

    def describe(self) -> str:
        rows = self.inherited.rows
        new = int(np.sum(rows < 0))
        return f"{len(rows) - new:,} particles are as that run left them, and {new:,} are new."

    def chain(self, problem: Problem, seed: int) -> Chain:
        """One that goes on from the run's last draw, with every particle in place."""
        try:
            return carried_chain(problem, self.inherited, seed)
        except Misfit as misfit:
            raise InputError(
                f"{self.path}: its molecule does not fit the images of "
                f"{problem.data.particles.path}: {misfit}. They show another molecule, or their "
                "poses are in another frame. Leave out --from."
            ) from None


def _check_options(path: Path, output: Path, options: Options, symmetry: str) -> None:
    if path.resolve() == output.resolve():
        raise InputError(f"{output}: is the run that --from reads; give -o another folder")
    for name, given in ("--focus", options.focus), ("--align-to", options.align_to):
        if given is not None:
            raise InputError(f"{path}: --from keeps this run's model and frame; leave out {name}")
    if options.symmetry.upper() not in ("C1", symmetry.upper()):
        raise InputError(
            f"{path}: has the symmetry {symmetry}, which --from keeps; leave out --symmetry"
        )
    if options.chains > 1:
        raise InputError(
            f"{path}: chains that all start from this run would be no check on each other. Leave "
            "out --chains, or give it to the first run."
        )


def _read_job(run: Run, path: Path, layout: Layout) -> Job:
    file = path / files.CHECKPOINT
    if not file.exists():
        cause = "was mirrored by `flip`, and so " * ("mirror_of" in run.record)
        raise InputError(
            f"{path}: {cause}has no {files.CHECKPOINT}, which --from needs. To find the motion "
            f"again with its model, give --model {path / files.MODEL} in place of --from."
        )
    try:
        job = read_job(read_tree(file), lambda text: layout)
    except (KeyError, TypeError, AttributeError, IndexError):
        raise InputError(f"{file}: is not the checkpoint of this run and its model") from None
    if not job.chains or not job.chains[0].warm_up.done:
        raise InputError(f"{file}: is not the checkpoint of a finished run")
    return job


def _angles(first: Array, second: Array) -> Array:
    return np.linalg.norm(log_map(first @ second.mT), axis=1)


def _posed_alike(run: Run, was: Particles, particles: Particles, rows: Array) -> Array:
    """(N,) bool: the particles whose given pose is one that the run began or ended with."""
    known, alike = np.flatnonzero(rows >= 0), np.zeros(len(rows), bool)
    began = was.rotations if run.summary["poses"] != "search" else None
    for rotations in began, run.poses[0]:
        if rotations is not None and particles.rotations is not None:
            alike[known] |= _angles(particles.rotations[known], rotations[rows[known]]) < _NEAR
    return alike


def _frame(run: Run, was: Particles, particles: Particles) -> Frame:
    """A run that was aligned to a map stays over it."""
    frame, summary = frame_of(particles), run.summary
    if "map_origin" in summary:
        center = np.add(summary["map_origin"], summary["box"] // 2 * summary["pixel_size"])
        if not np.allclose(center, frame_of(was).center, rtol=0, atol=_SAME_PLACE):
            return replace(frame, reference=center)
    return frame


def _check_layout(path: Path, was: Layout, width: float) -> None:
    """A box of another width must hold the same parts in the same places."""
    try:
        layout = resolve(was.model, width, was.symmetry)
    except InputError as error:
        raise InputError(f"{path}: does not fit a box {width:g} Å wide ({error})") from None
    old, new = (
        np.array([[*part.center, each.bodies[part.body].radius] for part in each.parts])
        for each in (was, layout)
    )
    if old.shape != new.shape or not np.allclose(old, new, rtol=1e-3, atol=0.1):
        raise InputError(
            f"{path}: its parts would lie elsewhere in a box {width:g} Å wide. Extract the "
            "particles as wide as they were for that run, or leave out --from."
        )


def read_earlier(
    path: Path,
    output: Path,
    particles: Particles,
    model: str | Path | Model,
    options: Options,
    poses: str | None,
) -> Earlier:
    """The run at `path`, unless it cannot serve. `poses` is None if no mode was asked for."""
    run = Run(path)
    symmetry = str(run.record.get("options", {}).get("symmetry", "C1"))
    _check_options(path, output, options, symmetry)
    was = load_source(path)
    width = working_box(was)[1]
    given = choose_model(model, width)  # it may bring Python objects, which no file holds
    own = load_model(path / files.MODEL)
    if given is not None and structure(given) != structure(own):
        raise InputError(f"{path}: has another model, which --from keeps; leave out --model")
    job = _read_job(run, path, resolve(given or own, width, symmetry))
    chain = job.chains[0]
    layout = resolve(chain.fit.model, width, symmetry)
    _check_layout(path, layout, working_box(particles)[1])
    if particles.origins.shape[1] != was.origins.shape[1]:
        raise InputError(
            f"{path}: --from cannot go between tilt series and single images, as {particles.path} "
            f"would need. Give --model {path / files.MODEL} in its place."
        )
    rows = earlier_rows(was, particles)
    alike = _posed_alike(run, was, particles, rows)
    foreign = particles.rotations is None or 2 * alike.sum() < (rows >= 0).sum()
    if poses is None:
        searched = run.summary["poses"] == "search"
        unposed = particles.rotations is None or (searched and (foreign or not alike.any()))
        poses = "search" if unposed else "refine" if searched else run.summary["poses"]
    if poses != "search" and foreign and particles.rotations is not None:
        raise InputError(
            f"{path}: has its particles in other poses than {particles.path} gives them, so that "
            "file is in another frame. To go on in the run's own frame, add --poses search."
        )
    rows = rows if poses == "search" else np.where(alike, rows, -1)
    inherited = Inherited(chain.variables, chain.warm_up, rows, run.summary["box"], width)
    notes = [note for note in job.notes if note == UNKNOWN_HAND]
    frame = _frame(run, was, particles)
    return Earlier(path, job.identity, layout.model, poses, symmetry, frame, notes, inherited)
