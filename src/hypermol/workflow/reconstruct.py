"""From particle files to a finished run folder."""

import hashlib
import shutil
from collections.abc import Iterator, Mapping, Sequence
from contextlib import ExitStack, closing, contextmanager
from dataclasses import asdict, replace
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory
from time import monotonic
from typing import Any

import scipy.fft
from threadpoolctl import threadpool_limits

from hypermol.analysis.findings.resolution import resolution_in_words
from hypermol.analysis.findings.words import percent
from hypermol.arrays import Array
from hypermol.checks.findings import Finding, alarms
from hypermol.errors import InputError
from hypermol.imaging.backend import Backend, NumbaBackend
from hypermol.io.files import is_file
from hypermol.io.maps import Map
from hypermol.io.particles import Particles
from hypermol.io.saved import fingerprint
from hypermol.io.stacks import StackImages
from hypermol.model.atom_supports import atoms_digest
from hypermol.model.components import Component, Model
from hypermol.model.layout import Layout, resolve, rigid_model
from hypermol.model.named_files import code_files, data_files, with_copies
from hypermol.model.spec import model_from_toml, model_to_toml
from hypermol.model.support_files import pinned
from hypermol.model.usercode import check_permission
from hypermol.observed.observations import Observations, blocks, observe, working_box
from hypermol.parallel.distributed import jointly
from hypermol.parallel.team import Peers, Team
from hypermol.posterior.custom import Custom, load_custom, torch_threads
from hypermol.posterior.problem import Problem
from hypermol.progress import Progress
from hypermol.runs.folder import Reporter, RunFolder
from hypermol.runs.record import folder_to_resume
from hypermol.runs.result import Summary
from hypermol.schema import to_tree
from hypermol.spill import MEMORY, Shelf
from hypermol.stopping import shielded
from hypermol.workflow import limits, resuming, user_code
from hypermol.workflow.earlier import Earlier
from hypermol.workflow.given_images import as_kept
from hypermol.workflow.job import Job, share_job
from hypermol.workflow.options import Options, choose_model
from hypermol.workflow.orientation import frame_of, read_reference
from hypermol.workflow.results import set_aside
from hypermol.workflow.stages import Runner
from hypermol.workflow.vetting import recall, settle_rows, vet

_FEWEST = 8  # pixels across a box, and particles
_FEWEST_TILTED = 4  # particles of a tilt series: two in each half set
_NAMED = 10  # particles in a message


def run_job(
    particles: Particles,
    model: str | Path | Model,
    output: Path,
    options: Options,
    inputs: Mapping[str, Any],
    peers: Peers,
    report: Reporter,
    *,
    resume: bool = False,
    extend: bool = False,
    overwrite: bool = False,
    quiet: bool = False,
    started: float | None = None,
    needed_later: Sequence[str] = (),
    said: Sequence[str] = (),
    earlier: Earlier | None = None,
) -> None:
    """Check everything, then run. The first of the peers writes the result and its `report`.

    The modules that are `needed_later` are loaded meanwhile, if the job has more than one core.
    Warnings that were `said` already are kept for the summary. The chain starts from an `earlier`
    run's, if there is one.
    """
    started, folder, custom = started or monotonic(), None, Custom()
    with ExitStack() as stack:
        with jointly(peers):
            box, width = working_box(particles, options.box)
            reference = (
                None if options.align_to is None else read_reference(options.align_to, particles)
            )
            frame, chosen = frame_of(particles, reference), choose_model(model, width)
            frame, chosen = (earlier.frame, earlier.model) if earlier else (frame, chosen)
            stated = pinned(chosen or _searched(width, options), frame)
            chosen, layout = chosen and stated, resolve(stated, width, options.symmetry)
            focus = layout if options.focus else None
            _check(particles, box, chosen, layout, options, bool(reference or earlier))
        with jointly(peers):
            mends, findings, closed = None, list[Finding](), False
            if peers.rank == 0:  # which alone decides, and only as a run begins
                identity = _identity(particles, chosen, layout, options, reference)
                identity |= {"--from": earlier.identity + "\n"} if earlier else {}
                if resume and not extend and not overwrite:
                    closed = resuming.close_finished(output, identity, options, report)
                if resume or extend:
                    mends = recall(folder_to_resume(output, identity, extend))
                if mends is None and not closed:
                    mends, findings = vet(particles, chosen or rigid_model(width), width, options)
        mends, findings, closed = peers.gather((mends, findings, closed))[0]
        if closed:
            return
        with jointly(peers):
            chosen, options = mends.model(chosen), mends.options(options)
            layout = resolve(chosen or rigid_model(width), width, options.symmetry)
            budget = partial(limits.budget, particles, box, width, options, peers.size)
            backend = _backend(options.device)
            needs = budget(None if chosen is None else layout)
            if chosen is not None:
                allowed, seed = options.allow_code, options.seed
                custom = load_custom(chosen, layout, box, width / box, allowed, seed)
            custom = custom.of_particles(len(particles))
            code = user_code.signatures(layout, custom, len(particles))
            if peers.rank == 0 and (resume or extend):
                user_code.check_unchanged(folder_to_resume(output, identity, extend), code)
        said = list(said)  # what is said of the folder from here on is no part of the result
        with jointly(peers):
            if peers.rank == 0:
                record = {"identity": identity, "inputs": dict(inputs), "options": asdict(options)}
                claim = RunFolder.claim(
                    output,
                    record | mends.record() | ({"code": code} if code else {}),
                    resume=resume,
                    overwrite=overwrite,
                    extend=extend,
                    reads=_files_read(particles, stated, inputs),
                )
                folder = stack.enter_context(claim)
                copies, kept = _keep_copies(folder, stated), as_kept(particles, folder)
            layout_of = partial(_layout_of, layout, width)
            images, sums = _shelves(needs, folder, stack)
            job, aimed, changed = Job(options.draws), options, False
            if folder is not None:
                job, aimed, changed = resuming.open_job(folder, options, extend, sums, layout_of)
        draws, usual = peers.gather((aimed.draws, aimed.usual_draws))[0]
        options = replace(options, draws=draws, usual_draws=usual)
        job = share_job(job, peers, sums, layout_of)
        resumed_at, started = job.sweeps, started - job.seconds
        progress = stack.enter_context(Progress(quiet or folder is None))
        stack.enter_context(_parting(folder, job, progress))
        team = stack.enter_context(closing(Team(options.threads, peers)))
        stack.enter_context(threadpool_limits(1, "blas"))  # the team's threads call it side by side
        stack.enter_context(scipy.fft.set_workers(options.threads))  # of this thread alone
        stack.enter_context(torch_threads(custom, options.threads))
        progress.say(needs.describe())
        if resumed_at:
            goal = f"{job.draws} draws{' or more' * bool(job.most_draws)}"
            progress.say(f"Going on from sweep {resumed_at}, to {goal} per chain.")
        notes = [*said, *_warn(particles, findings, progress, peers)]
        if not resumed_at:
            job.notes = [*dict.fromkeys(job.notes + notes)]
        with _storing_aim(folder if changed else None, job):
            steps = len(blocks(particles, peers))
            progress.stage(f"reading {particles.image_count:,} images", steps)
            data = observe(
                mends.particles(particles), box, team, options.seed, images, progress.advance
            )
            with jointly(peers):
                resuming.check_images(output, particles, job.checksums, data.checksums)
            job.checksums = data.checksums
        findings = settle_rows(data, mends, options)
        if not resumed_at:
            job.notes = [*dict.fromkeys(job.notes + _warn(particles, findings, progress, peers))]
        _announce(data, progress, folder is not None)
        shown = job.notes[:] if quiet and not resumed_at else []
        problem = Problem(
            data,
            layout,
            backend,
            team,
            options.poses != "fixed",
            custom=custom,
        )
        team.passes, team.stage = job.passes, "reading"
        team.count_pass(1.0)
        team.timings["reading"] = monotonic() - started - job.seconds
        runner = Runner(problem, options, job, folder, progress, started, budget, sums, earlier)
        result = runner.run(chosen, focus, reference, needed_later)
        if folder is None or result is None:
            return
        result.summary["timings"] = dict(team.timings)
        result.summary["passes"] = {stage: round(n, 2) for stage, n in team.passes.items()}
        seconds = team.stage_seconds()
        seconds["reading"] += team.timings["reading"]
        result.summary["stage_seconds"] = {stage: round(s, 2) for stage, s in seconds.items()}
        result.summary["resumed_at_sweep"] = resumed_at
        result.summary["seconds"] = monotonic() - started
        origin = frame.center - box // 2 * width / box
        result.summary["map_origin"] = (origin.round(6) + 0.0).tolist()
        text = user_code.repeatable_text(result.model_text, layout.model)
        folder.stage(result := replace(result, model_text=with_copies(text, copies)), kept)
        summary, job.chains = result.summary, []
        del result, runner, problem, data  # the report reads the files, and needs the room
        folder.publish(report)
        _conclude(summary, progress, shown)


@contextmanager
def _parting(folder: RunFolder | None, job: Job, progress: Progress) -> Iterator[None]:
    """See that a job that is stopped has a checkpoint, and tell whoever stopped it how to go on."""
    try:
        yield
    except (KeyboardInterrupt, SystemExit):
        if folder is not None and folder.is_held() and not folder.is_finished():
            if not folder.checkpoint.exists():  # so it is in the first step of a chain or a search
                with shielded():
                    folder.save_checkpoint(to_tree(replace(job, chains=[], search={})))
            progress.warn(f"{folder.path}: stopped. The checkpoint is intact: go on with --resume.")
        raise


@contextmanager
def _storing_aim(folder: RunFolder | None, job: Job) -> Iterator[None]:
    """Store a new number of draws as the block ends or is stopped, but not if it refuses."""

    def store() -> None:
        if folder is not None:
            with shielded():
                folder.save_checkpoint(to_tree(job))
                folder.save_progress({"stage": "extending", "sweep": job.sweeps})

    try:
        yield
    except (KeyboardInterrupt, SystemExit):
        store()
        raise
    store()


def _files_read(particles: Particles, model: Model, inputs: Mapping[str, Any]) -> Iterator[Path]:
    yield from (Path(file) for name, file in inputs.items() if name != "datadir")
    yield from (*data_files(model), *code_files(model))
    yield from particles.source.side_files if particles.source else ()
    if isinstance(particles.images, StackImages):
        yield from (Path(stack.path) for stack in particles.images.stacks if stack.path)


def _keep_copies(folder: RunFolder, model: Model) -> dict[str, str]:
    """Copy the model's files as they are at the start, for the result. Gives the copies' names."""
    files = {file: name for file, name in data_files(model).items() if is_file(file)}
    return {
        str(file): shutil.copyfile(file, folder.add_file(name)).name for file, name in files.items()
    }


def _shelves(
    needs: limits.Needs, folder: RunFolder | None, stack: ExitStack
) -> tuple[Shelf, Shelf]:
    """Where the images go, and where the particles' sums."""
    if not (needs.images_on_disk or needs.sums_on_disk):
        return MEMORY, MEMORY
    disk = Shelf(folder.scratch if folder else Path(stack.enter_context(TemporaryDirectory())))
    return disk if needs.images_on_disk else MEMORY, disk if needs.sums_on_disk else MEMORY


def _searched(width: float, options: Options) -> Model:
    """Where `auto` is to look."""
    if options.focus is None:
        return rigid_model(width)
    return Model(
        [Component(name="focus", mask=options.focus, state="interval")], source=Path("--focus")
    )


def _check(
    particles: Particles,
    box: int,
    model: Model | None,
    layout: Layout,
    options: Options,
    framed: bool,
) -> None:
    """A search is `framed` if a map or an earlier run says where it is to end."""
    fewest = _FEWEST if particles.tilts is None else _FEWEST_TILTED
    if box < _FEWEST or len(particles) < fewest:
        what = "images" if particles.tilts is None else "particles"
        raise InputError(
            f"{particles.path}: has {len(particles)} {what}, {box} pixels across; a run needs at "
            f"least {fewest} {what}, and {_FEWEST} pixels"
        )
    if options.poses != "search" and particles.rotations is None:
        raise InputError(
            f"{particles.path}: has no poses for --poses {options.poses}; use --poses search"
        )
    if options.focus is not None and model is not None:
        raise InputError(f"{options.focus}: --focus goes with --model auto only")
    if options.focus is not None and options.poses == "search" and not framed:
        raise InputError(
            f"{options.focus}: a search ends in an arbitrary frame, where this mask would be "
            "misplaced. Give --align-to a map in the mask's frame."
        )
    if model is None:
        return
    check_permission(model, options.allow_code)
    if options.poses == "search" and not framed and len(layout.parts) > 1:
        raise InputError(
            f"{model.source or 'model'}: a search ends in an arbitrary frame, where these "
            "components would be misplaced. Give --align-to a map in the model's frame, or use "
            "--model auto."
        )


def _backend(device: str | None) -> Backend:
    if device is None:
        return NumbaBackend()
    from hypermol.imaging.twin import TorchBackend

    return TorchBackend(device)


def _digest(values: Array) -> str:
    return hashlib.sha256(values.tobytes()).hexdigest()[:16]


def _identity(
    particles: Particles,
    model: Model | None,
    layout: Layout,
    options: Options,
    reference: Map | None,
) -> dict[str, Any]:
    """What the result depends on. Files count by their content, so they may have moved."""
    text = "auto" if model is None else model_to_toml(model)
    naming = ("mask =", "atoms =", "start =")
    lines = [line for line in text.splitlines() if not line.startswith(naming)]
    masks = [_digest(body.support(24, body.radius / 11)) for body in layout.bodies]
    masks += [atoms_digest(body.component.atoms) for body in layout.bodies if body.component.atoms]
    return options.identity() | {
        "the particles": fingerprint(particles) + "\n",
        "the model": "\n".join(lines + masks),
        "--align-to": reference and _digest(reference.data) + "\n",
    }


def _layout_of(given: Layout, width: float, found: str | None) -> Layout:
    """That of the model that was found, from its text; or else the given one."""
    return resolve(model_from_toml(found), width, given.symmetry) if found else given


def _warn(
    particles: Particles, findings: list[Finding], progress: Progress, peers: Peers
) -> list[str]:
    """The warnings that the checks give, which the first process shows at once."""
    notes = alarms(particles.path, findings)
    for note in () if peers.rank else notes:
        progress.warn(note)
    return notes


def _announce(data: Observations, progress: Progress, warn: bool) -> None:
    shade = "dark on bright, so they were negated" if data.sign < 0 else "bright on dark"
    progress.say(f"Box {data.box} at {data.pixel_size:.3f} Å. The particles are {shade}.")
    for reason, numbers in set_aside(data.flags).items() if warn else ():
        listed = ", ".join(map(str, numbers[:_NAMED])) + ", …" * (len(numbers) > _NAMED)
        progress.warn(
            f"{data.particles.path}: {len(numbers)} set aside ({reason}): particles {listed}"
        )


def _conclude(summary: Summary, progress: Progress, shown: Sequence[str]) -> None:
    """Warnings are repeated at the end of a long log, but for those just `shown`."""
    progress.say(f"Resolution: {resolution_in_words(summary)}")
    progress.say(f"Junk: {percent(summary['junk_fraction'])} of the images.")
    if "defocus_error_angstrom" in summary:
        error = summary["defocus_error_angstrom"]
        progress.say(f"The input's defoci are off by about {error:.0f} Å, and were refined.")
    for warning in summary["warnings"]:
        if warning not in shown:
            progress.warn(warning)
    progress.say(summary["convergence"]["verdict"])
    for statement in summary["statements"]:
        progress.say(statement)
