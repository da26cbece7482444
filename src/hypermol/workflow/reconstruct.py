"""From particle files to a finished run folder."""

import hashlib
from collections.abc import Mapping
from contextlib import ExitStack, closing
from dataclasses import asdict
from pathlib import Path
from tempfile import TemporaryDirectory
from time import monotonic
from typing import Any

from threadpoolctl import threadpool_limits

from hypermol.arrays import Array
from hypermol.errors import InputError
from hypermol.imaging.backend import Backend, NumbaBackend
from hypermol.inference.custom import load_custom
from hypermol.inference.distributed import join_peers
from hypermol.inference.observations import Observations, blocks, observe, working_box
from hypermol.inference.problem import Problem
from hypermol.inference.team import Peers, Team
from hypermol.io.maps import Map, read_map
from hypermol.io.particles import Particles
from hypermol.io.saved import fingerprint
from hypermol.model.components import Model
from hypermol.model.layout import Layout, resolve, rigid_model
from hypermol.model.spec import load_model, model_to_toml
from hypermol.model.usercode import check_permission
from hypermol.progress import Progress
from hypermol.runs import layout as files
from hypermol.runs.folder import RunFolder
from hypermol.runs.result import Summary
from hypermol.workflow import limits
from hypermol.workflow.job import Job, from_tree
from hypermol.workflow.options import Options
from hypermol.workflow.results import set_aside
from hypermol.workflow.stages import Runner

_FEWEST = 8  # pixels across a box, and particles
_NAMED = 10  # particles in a message


def run_job(
    particles: Particles,
    model: str | Path | Model,
    output: Path,
    options: Options,
    inputs: Mapping[str, Any],
    *,
    resume: bool = False,
    extend: bool = False,
    overwrite: bool = False,
    quiet: bool = False,
    started: float | None = None,
) -> bool:
    """Check everything, then run. True in the one process that wrote the result."""
    started = started or monotonic()
    box, width = working_box(particles, options.box)
    chosen = _choose_model(model, width)
    layout = resolve(chosen or rigid_model(width), width, options.symmetry)
    reference = None if options.align_to is None else read_map(options.align_to)
    _check(particles, box, chosen, layout, options, reference)
    custom = chosen and load_custom(
        chosen, layout, box, width / box, options.allow_code, options.seed
    )
    with ExitStack() as stack:
        peers, device = stack.enter_context(join_peers(options.device))
        needs = limits.estimate(len(particles), box, width, layout, options, peers.size)
        limits.check(particles.path, len(particles), needs, options)
        backend, folder = _backend(device), None
        identity = _identity(particles, chosen, layout, options, reference)
        record = {"identity": identity, "inputs": dict(inputs), "options": asdict(options)}
        if peers.rank == 0:
            claim = RunFolder.claim(
                output, record, resume=resume, overwrite=overwrite, extend=extend
            )
            folder = stack.enter_context(claim)
        job = _open_job(folder, peers, options, extend)
        resumed_at, started = job.sweeps, started - job.seconds
        progress = stack.enter_context(Progress(quiet or folder is None))
        team = stack.enter_context(closing(Team(options.threads, peers)))
        stack.enter_context(threadpool_limits(1, "blas"))  # the team's threads call it side by side
        progress.say(needs.describe())
        cache = None
        if needs.images_on_disk:
            cache = (
                Path(folder.scratch if folder else stack.enter_context(TemporaryDirectory()))
                / "images"
            )
        progress.stage(f"reading {len(particles):,} images", len(blocks(particles, peers)))
        data = observe(particles, box, team, options.seed, cache, progress.advance)
        _announce(data, progress, folder is not None)
        problem = Problem(
            data,
            layout,
            backend,
            team,
            options.poses != "fixed",
            custom=custom,
            steps=options.steps,
        )
        problem.timings["reading"] = monotonic() - started - job.seconds
        result = Runner(problem, options, job, folder, progress, started).run(chosen, reference)
        if folder is None or result is None:
            return False
        result.summary["timings"] = dict(problem.timings)
        result.summary["resumed_at_sweep"] = resumed_at
        result.summary["seconds"] = monotonic() - started
        folder.finish(result, particles)
        _conclude(result.summary, progress)
        return True


def _choose_model(model: str | Path | Model, width: float) -> Model | None:
    """None for `auto`."""
    if isinstance(model, Model):
        return model
    return (
        None if model == "auto" else rigid_model(width) if model == "rigid" else load_model(model)
    )


def _check(
    particles: Particles,
    box: int,
    model: Model | None,
    layout: Layout,
    options: Options,
    reference: Map | None,
) -> None:
    if min(box, len(particles)) < _FEWEST:
        raise InputError(
            f"{particles.path}: {len(particles)} images of {box} pixels; a run needs at least "
            f"{_FEWEST} of each"
        )
    if options.poses != "search" and particles.rotations is None:
        raise InputError(
            f"{particles.path}: has no poses for --poses {options.poses}; use --poses search"
        )
    if reference is not None and not reference.data.max() > reference.data.min():
        raise InputError(f"{options.align_to}: the map is blank, so nothing can be aligned to it")
    if model is None:
        return
    check_permission(model, options.allow_code)
    if options.poses == "search" and reference is None and len(layout.parts) > 1:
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
    lines = [line for line in text.splitlines() if not line.startswith(("mask =", "start ="))]
    masks = [_digest(body.support(24, body.radius / 11)) for body in layout.bodies]
    return options.identity() | {
        "the particles": fingerprint(particles) + "\n",
        "the model": "\n".join(lines + masks),
        "--align-to": reference and _digest(reference.data) + "\n",
    }


def _open_job(folder: RunFolder | None, peers: Peers, options: Options, extend: bool) -> Job:
    """The checkpoint's job or a new one, the same in every process."""
    tree = peers.gather(folder and folder.load_checkpoint())[0]
    if tree is None:
        return Job(options.draws)
    try:
        job = from_tree(tree)
        finished = len(job.chains) == options.chains and job.chains[-1].record.draws == job.draws
    except (KeyError, TypeError, AttributeError):
        where = folder.path / files.CHECKPOINT if folder else files.CHECKPOINT
        raise InputError(f"{where}: not the checkpoint of a reconstruction") from None
    job.draws += options.draws * (extend and finished)
    return job


def _announce(data: Observations, progress: Progress, warn: bool) -> None:
    shade = "dark on bright, so they were negated" if data.sign < 0 else "bright on dark"
    progress.say(f"Box {data.box} at {data.pixel_size:.3f} Å. The particles are {shade}.")
    for reason, numbers in set_aside(data.flags).items() if warn else ():
        listed = ", ".join(map(str, numbers[:_NAMED])) + ", …" * (len(numbers) > _NAMED)
        progress.warn(
            f"{data.particles.path}: {len(numbers)} set aside ({reason}): particles {listed}"
        )


def _conclude(summary: Summary, progress: Progress) -> None:
    reached = summary["resolution_angstrom"]
    progress.say(
        f"Resolution: {f'{reached:.1f} Å' if reached else 'none'}. Junk: {summary['junk_fraction']:.1%}."
    )
    for name, knob in summary["knobs"].items():
        word = "supported" if knob["supported"] else "not supported"
        progress.say(
            f"Knob {name}: {word}, margin {knob['margin']:.2f} ± {knob['margin_error']:.2f}."
        )
    for warning in summary["warnings"]:
        progress.warn(warning)
    progress.say(summary["convergence"]["verdict"])
