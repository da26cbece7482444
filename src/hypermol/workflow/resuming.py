"""Going on with a run: what must be as it was, and how many draws are then wanted."""

import hashlib
import json
from collections.abc import Callable, Mapping
from dataclasses import asdict, replace
from pathlib import Path
from typing import Any

import numpy as np

from hypermol.arrays import Array
from hypermol.errors import InputError
from hypermol.io.particles import Particles
from hypermol.io.stacks import StackImages
from hypermol.model.layout import Layout
from hypermol.model.named_files import named_files, renamed
from hypermol.runs import layout as files
from hypermol.runs.folder import NO_CHECKPOINT, Reporter, RunFolder, settle
from hypermol.runs.record import check_identity, folder_to_resume, read_record
from hypermol.runs.run import open_run
from hypermol.runs.storage import plain, read_json
from hypermol.spill import Shelf
from hypermol.workflow.job import Job, read_job
from hypermol.workflow.options import Options


def close_finished(
    run: Path, identity: Mapping[str, Any], options: Options, report: Reporter
) -> bool:
    """If a job was stopped with its result whole, do the little that it left, and say so."""
    if handing_over := (run / files.WHOLE).is_dir():
        settle(run)
    missing = [files.PROGRESS] if handing_over else [files.PROGRESS, files.REPORT]
    if not (run / files.SUMMARY).exists() or any((run / name).exists() for name in missing):
        return False
    if folder_to_resume(run, identity, extend=False) != run:
        return False
    check_identity(run, read_record(run).get("identity", {}), plain(identity))
    done = _draws_in_result(run)
    if not options.usual_draws and options.draws != done:
        raise InputError(
            f"{run}: this run finished with {done} draws, not {options.draws}. Leave out --draws "
            "to write its report, or use --extend to add draws."
        )
    if not (run / files.REPORT).exists():
        report(open_run(run), run)
    return True


def open_job(
    folder: RunFolder,
    options: Options,
    extend: bool,
    shelf: Shelf,
    layout_of: Callable[[str | None], Layout],
) -> tuple[Job, Options, bool]:
    """The checkpoint's job or a new one, the options that hold for it, and if its aim is new."""
    identity = json.dumps(folder.record["identity"], sort_keys=True)
    identity = hashlib.sha256(identity.encode()).hexdigest()
    tree = folder.load_checkpoint({"marginals": shelf})
    if tree is None:
        return Job(options.draws, identity=identity), options, False

    def refocused(text: str | None) -> str | None:
        """A found model's only file is the focus, which may have moved."""
        return text and renamed(text, dict.fromkeys(named_files(text), str(options.focus)))

    try:
        job = read_job(tree, lambda text: layout_of(refocused(text)))
    except (KeyError, TypeError, AttributeError):
        raise InputError(f"{folder.checkpoint}: not the checkpoint of a reconstruction") from None
    if job.identity != identity:
        raise InputError(
            f"{folder.checkpoint}: belongs to another run, with other inputs or options"
        )
    job.model_text = refocused(job.model_text)
    job.notes = [note for note in job.notes if not note.endswith(NO_CHECKPOINT)]
    before = job.draws, job.most_draws
    options = _aim(job, folder, options, extend)
    folder.amend({"options": asdict(options)})
    return job, options, before != (job.draws, job.most_draws)


def _aim(job: Job, folder: RunFolder, options: Options, extend: bool) -> Options:
    """Set the draws of a job that goes on. Gives the options as they then apply to the whole run.

    `--draws` is the number to add with `--extend`, and else the total. A stopped extension also
    goes on under the command that began the run, or under its own with `--resume`.
    """
    done = _draws_in_result(folder.checkpoint.parent)
    adding = 0 < done < job.draws  # an extension that was stopped
    kept = [chain.record.draws for chain in job.chains]
    if extend and not adding and kept == [job.draws] * options.chains:
        wanted = job.draws + options.draws
    elif options.usual_draws:
        usual = folder.earlier.get("options", {}).get("usual_draws", False)
        return options if usual else replace(options, draws=job.draws, usual_draws=False)
    elif adding and extend:
        wanted = done + options.draws
    elif adding and options.draws in (done, job.draws - done):
        wanted = job.draws
    else:
        wanted = options.draws
    if wanted < max(kept, default=0):
        raise InputError(
            f"{folder.path}: --draws {options.draws} would end this run at {wanted} draws, and it "
            f"has {max(kept)} already. Nothing was changed. Ask for more, or leave out --draws."
        )
    job.draws, job.most_draws = wanted, 0
    return replace(options, draws=wanted, usual_draws=False)


def _draws_in_result(run: Path) -> int:
    """Of each chain; 0 if there is no result."""
    if not (run / files.SUMMARY).exists():
        return 0
    return int(read_json(run / files.SUMMARY)["convergence"]["draws"])


def check_images(run: Path, particles: Particles, before: Array | None, found: Array) -> None:
    """Refuse images whose checksums (N,) are not those that the run began with, if it kept them."""
    changed = np.flatnonzero(found != (found if before is None else before))
    if len(changed):
        images, row = particles.images, changed[0]
        where = particles.path
        if isinstance(images, StackImages):
            where = Path(images.stacks[images.stack[row]].path or where)
        raise InputError(
            f"{where}: the images have changed since the run in {run} began ({len(changed):,} of "
            f"{len(found):,}, first that of particle {row + 1}), so it cannot go on with them. "
            "Nothing was changed. Restore the images, or start again with --overwrite."
        )
