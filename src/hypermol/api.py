"""`hypermol.reconstruct`, the whole job with its report as one call, and `hypermol.predict`."""

import os
import weakref
from collections.abc import Iterator, Mapping
from contextlib import ExitStack, contextmanager
from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory
from time import monotonic
from typing import TYPE_CHECKING, Any

from numpy.typing import ArrayLike

from hypermol.errors import InputError
from hypermol.io.arrays import is_path, read_given
from hypermol.io.released import as_first_read
from hypermol.model.components import Model
from hypermol.notices import own_warnings
from hypermol.parallel.distributed import join_peers, jointly
from hypermol.runs import layout, storage
from hypermol.runs.run import Run, open_run
from hypermol.stopping import stoppable
from hypermol.workflow.earlier import read_earlier
from hypermol.workflow.machine import available_threads
from hypermol.workflow.options import DRAWS, Options
from hypermol.workflow.reconstruct import run_job

if TYPE_CHECKING:
    from hypermol.workflow.prediction import Prediction

Given = str | Path | ArrayLike | Mapping[str, Any]  # particles; a DataFrame is like an array

_SLOW_TO_LOAD = ("arviz_stats.base", "hypermol.viewer.report")  # and not needed until the end


def reconstruct(
    particles: Given,
    model: str | Path | Model = "auto",
    output: str | Path | None = None,
    *,
    start_from: str | Path | Run | None = None,
    poses: str | None = None,
    align_to: str | Path | None = None,
    focus: str | Path | None = None,
    symmetry: str = "C1",
    box: int | None = None,
    chains: int = 1,
    draws: int | None = None,
    seed: int = 0,
    threads: int | None = None,
    device: str | None = None,
    memory: float | None = None,
    minibatch: int | None = None,
    steps: Mapping[str, str] | None = None,
    allow_code: bool = False,
    resume: bool = False,
    extend: bool = False,
    overwrite: bool = False,
    quiet: bool = False,
    datadir: str | Path | None = None,
    passthrough: str | Path | None = None,
    stack: str | Path | ArrayLike | None = None,
    poses_file: str | Path | None = None,
    ctf_file: str | Path | None = None,
    phase_flipped: bool = False,
    optics: Mapping[str, float | None] | None = None,
    rotations: ArrayLike | None = None,
    origins: ArrayLike | None = None,
    defocus: ArrayLike | None = None,
) -> Run:
    """Recover a hyper-molecule from particle images, and give the finished run.

    `particles` is a file, what `starfile.read` gives of one, or images (N, D, D). A table's images
    may be given as `stack`. With either, `rotations` (N, 3, 3), `origins` (N, 2) in Å and `defocus`
    (N, 3) or (N,) in Å may be given as arrays.

    `model` is a model file, a `Model`, "rigid" or "auto". Without `output`, the run lives in a
    temporary folder for as long as the returned object does. The other arguments are the options of
    `hypermol reconstruct`; `start_from` is its `--from`, a finished run to go on from,
    `steps` maps a block to its method, and `optics` may hold `pixel_size`,
    `voltage`, `spherical_aberration` and `amplitude_contrast`. Bad input raises `InputError`.
    Ctrl-C raises `KeyboardInterrupt` and SIGTERM `SystemExit`, each once the work is saved.

    Under torchrun only rank 0 returns; the others leave by `SystemExit(0)` when their work is done.
    """
    started = monotonic()
    sides: dict[str, Any] = {
        "datadir": datadir,
        "passthrough": passthrough,
        "stack": stack,
        "poses_file": poses_file,
        "ctf_file": ctf_file,
    }
    named = sides | {"particles": particles, "align_to": align_to, "focus": focus}
    source = named["from"] = start_from.path if isinstance(start_from, Run) else start_from
    if not isinstance(model, Model) and model not in ("auto", "rigid"):
        named["model"] = model
    inputs = {name: str(Path(file).absolute()) for name, file in named.items() if is_path(file)}
    flags = {"resume": resume, "extend": extend, "overwrite": overwrite, "quiet": quiet}
    arrays = {"rotations": rotations, "origins": origins, "defocus": defocus}
    with (
        stoppable(),
        own_warnings() as said,
        ExitStack() as cleanup,
        _scratch(particles) as scratch,
    ):
        if output is None:
            output = cleanup.enter_context(TemporaryDirectory(prefix="hypermol-"))
        path = Path(output)
        with join_peers(device) as (peers, own_device):
            with jointly(peers):
                options = Options(
                    poses=poses or "search",
                    align_to=None if align_to is None else Path(align_to),
                    focus=None if focus is None else Path(focus).absolute(),
                    symmetry=symmetry,
                    box=box,
                    chains=chains,
                    draws=1 if draws is None else draws,
                    seed=seed,
                    threads=available_threads() if threads is None else threads,
                    device=own_device,
                    minibatch=minibatch,
                    steps=dict(steps or {}),
                    memory=memory,
                    allow_code=allow_code,
                )
                found = read_given(
                    particles, scratch, arrays, **sides, phase_flipped=phase_flipped, optics=optics
                )
                if resume or extend:
                    found = as_first_read(found, path, _stored_fingerprint(path, extend))
                if poses is None and found.rotations is not None:
                    options = replace(options, poses="refine")
                earlier = None
                if source is not None:
                    earlier = read_earlier(Path(source), path, found, model, options, poses)
                    options = earlier.options(options)
                if draws is None:
                    options = replace(options, draws=DRAWS[options.poses], usual_draws=True)
            run_job(
                found,
                model,
                path,
                options,
                inputs,
                peers,
                _write_report,
                started=started,
                needed_later=_SLOW_TO_LOAD,
                said=said,
                earlier=earlier,
                **flags,
            )
        if peers.rank:
            raise SystemExit(0)
        run = open_run(
            path, model=model if isinstance(model, Model) else None, allow_code=allow_code
        )
        weakref.finalize(run, cleanup.pop_all().close)
    return run


def predict(
    run: Run, particles: Given | None = None, *, threads: int | None = None, **reading: Any
) -> "Prediction":
    """What a run's molecule predicts of some images: `images`, `residuals`, `log_likelihood`.

    The particles are the run's own, or any others with poses, given as to `reconstruct`; so are
    its arguments that say how to read them. Two runs in one box can be compared by the
    log-likelihoods that they give to particles which neither has seen.
    """
    from hypermol.workflow.prediction import own_particles, predict_images

    arrays = {name: reading.pop(name, None) for name in ("rotations", "origins", "defocus")}
    threads = available_threads() if threads is None else Options("fixed", threads=threads).threads
    if particles is None:
        if reading or any(values is not None for values in arrays.values()):
            raise InputError(f"{run.path}: its own particles are read as they were; name others")
        return predict_images(run, own_particles(run), threads)
    with _scratch(particles) as scratch:
        return predict_images(run, read_given(particles, scratch, arrays, **reading), threads)


@contextmanager
def _scratch(particles: Given) -> Iterator[Path]:
    """A folder for the files that stand for particles given from Python."""
    if is_path(particles):
        yield Path()
        return
    with TemporaryDirectory(prefix="hypermol-") as folder:
        yield Path(folder)


def _write_report(run: Run, home: Path) -> None:
    from hypermol.viewer.report import write_report

    try:
        write_report(run, home)
    except OSError as error:
        raise InputError(
            f"{home / layout.REPORT}: cannot be written ({error.strerror or error}). No work is "
            "lost: once it can be, repeat the command with --resume."
        ) from error


def _stored_fingerprint(path: Path, extend: bool) -> str | None:
    """Of the particles of the run there. Claiming the folder tells what is wrong with it."""
    if not extend and os.path.exists(path / layout.NEXT / layout.RECORD):
        path /= layout.NEXT
    try:
        return str(storage.read_json(path / layout.RECORD)["identity"]["the particles"]).strip()
    except (InputError, KeyError, TypeError):
        return None
