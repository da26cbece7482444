"""The folder that a job writes: claiming it, checkpoints, progress and the finished result."""

import errno
import platform
import shlex
import shutil
import sys
import warnings
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from datetime import UTC, datetime
from importlib import metadata
from pathlib import Path
from typing import TYPE_CHECKING, Any, Self

import filelock

from hypermol.errors import InputError, InputWarning
from hypermol.runs import layout, storage
from hypermol.runs.volume import HyperVolume
from hypermol.runs.volume_file import write_samples, write_volume
from hypermol.spill import Shelf

if TYPE_CHECKING:
    from hypermol.io.particles import Particles
    from hypermol.runs.result import Result

_LOG_SUFFIXES = (".log", ".out", ".err", ".txt")  # a job's log may be there before the job is


class RunFolder:
    """A run folder that this process holds. Get one from `claim`, and use it in a `with` block."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self.record: dict[str, Any] = {}
        self._lock = filelock.FileLock(path / layout.LOCK, thread_local=False)
        self._created = not path.exists()

    @classmethod
    def claim(
        cls,
        path: str | Path,
        record: Mapping[str, Any],
        *,
        resume: bool = False,
        overwrite: bool = False,
        extend: bool = False,
    ) -> Self:
        """Lock the folder and write run.json: `record`, with the command, versions and time.

        `resume` continues from the checkpoint if `record["identity"]`, a flat dict, is as it was;
        with no checkpoint yet, the run starts over. `extend` also resumes a finished run.
        `overwrite` removes an earlier run's own files, and no others. `record["files"]` names
        any that this job adds to the usual ones.
        """
        path, resume = Path(path), resume or extend
        if resume and overwrite:
            raise InputError(f"{path}: a run is either resumed or overwritten, not both")
        if path.exists() and not path.is_dir():
            raise InputError(f"{path}: is a file, not a run folder")
        folder = cls(path)
        with _writing(path):
            folder._check_is_ours(resume, overwrite)
            path.mkdir(parents=True, exist_ok=True)
            try:
                folder._lock.acquire(timeout=0)
            except filelock.Timeout:
                raise InputError(
                    f"{path}: another job is writing this run. Wait for it, or stop it."
                ) from None
            try:
                folder._open(storage.plain(record), resume, overwrite, extend)
            except BaseException:
                folder._lock.release()
                raise
        return folder

    def __enter__(self) -> Self:
        return self

    def __exit__(self, kind: object, *details: object) -> None:
        """Let go. A job that failed with nothing worth keeping leaves nothing behind."""
        empty = kind is not None and not any(map(self._has, (layout.CHECKPOINT, layout.SUMMARY)))
        try:
            self._remove(layout.SCRATCH)
            if empty:
                self._remove(*layout.OWNED, *self.record.get("files", ()), layout.RECORD)
        finally:
            self._lock.release()
        if empty and self._created:
            with suppress(OSError):
                self._remove(layout.LOCK)
                self.path.rmdir()

    @property
    def scratch(self) -> Path:
        """A folder for caches. It starts empty, and goes when the job ends."""
        (self.path / layout.SCRATCH).mkdir(exist_ok=True)
        return self.path / layout.SCRATCH

    def save_checkpoint(self, tree: Any) -> None:
        """Store nested dicts and lists of arrays, numbers, strings and None, atomically."""
        with _writing(self.path):
            storage.write_tree(self.path / layout.CHECKPOINT, tree)

    def load_checkpoint(self, shelves: Mapping[str, Shelf] | None = None) -> Any:
        """The last tree saved, bit for bit; None if there is none. See `storage.read_tree`."""
        if not self._has(layout.CHECKPOINT):
            return None
        return storage.read_tree(self.path / layout.CHECKPOINT, shelves)

    def save_progress(self, status: Mapping[str, Any], volume: HyperVolume | None = None) -> None:
        """Publish the job's state for a viewer. Failing to do so never stops the job."""
        with suppress(OSError):
            if volume is not None:
                write_volume(self.path / layout.PREVIEW, volume)
            storage.write_json(self.path / layout.PROGRESS, {**status, "updated": _now()})

    def finish(self, result: "Result", particles: "Particles") -> None:
        """Write the result. summary.json comes last, and marks the run as finished."""
        from hypermol.io.maps import overlay_origin, write_on_grid
        from hypermol.io.write import save_source, write_star

        path, states = self.path, result.states
        box, pixel_size, stored = result.volume.box, result.volume.pixel_size, particles.optics[0]
        usual = overlay_origin(box, pixel_size, stored.box, stored.pixel_size)
        origin = result.summary.get("map_origin", usual)
        half = (states["half"] == max(states["half"].max(), 1)).to_numpy()  # from 0 or from 1
        with _writing(path):
            self._remove(layout.SUMMARY, layout.REPORT, layout.UNEXPLAINED)
            save_source(path, particles)
            poses: dict[str, Any] = {"rotations": result.rotations, "origins": result.origins}
            poses["defocus"] = result.defocus
            write_star(path / layout.PARTICLES, particles, half=half, **poses)
            poses["refined"] = result.rotations is not None
            if result.rotations is None:
                poses |= {"rotations": particles.rotations, "origins": particles.origins}
            storage.write_tree(path / layout.POSES, poses)
            maps = (result.consensus, *result.halves, result.variability)
            for name, density in zip(layout.MAPS, maps, strict=True):
                write_on_grid(path / name, density, pixel_size, origin)
            if result.unexplained is not None:
                write_on_grid(path / layout.UNEXPLAINED, result.unexplained, pixel_size, origin)
            write_volume(path / layout.VOLUME, result.volume)
            write_samples(path / layout.SAMPLES, result.volume)
            if result.draws is not None:
                storage.write_tree(path / layout.DRAWS, vars(result.draws))
            storage.write_text(path / layout.STATES, states.to_csv(None, index=False))
            storage.write_text(path / layout.MODEL, result.model_text)
            storage.write_json(path / layout.SUMMARY, {**result.summary, "map_origin": origin})
            self._remove(layout.PROGRESS, layout.PREVIEW)

    def _has(self, name: str) -> bool:
        return (self.path / name).exists()

    def _remove(self, *names: str) -> None:
        present = {file.name: file for file in self.path.iterdir()}
        for file in (present[name] for name in names if name in present):
            if file.is_dir() and not file.is_symlink():
                shutil.rmtree(file, ignore_errors=True)
            else:
                file.unlink(missing_ok=True)

    def _check_is_ours(self, resume: bool, overwrite: bool) -> None:
        """Refuse a folder of other things before anything, even a lock, is put in it."""
        if not self.path.is_dir():
            return
        if self._has(layout.RECORD):
            storage.read_json(self.path / layout.RECORD)
            return
        names = sorted(file.name for file in self.path.iterdir())
        others = [n for n in names if not n.startswith(".") and not n.endswith(_LOG_SUFFIXES)]
        if overwrite:
            others = [name for name in others if name in layout.OWNED]
        if others:
            advice = "so there is nothing to resume" if resume else "so choose another folder"
            raise InputError(
                f"{self.path}: holds other files ({others[0]}, for one) and is not a hypermol run "
                f"(it has no {layout.RECORD}), {advice}"
            )

    def _open(self, record: dict[str, Any], resume: bool, overwrite: bool, extend: bool) -> None:
        path, finished = self.path, self._has(layout.SUMMARY)
        old = storage.read_json(path / layout.RECORD) if self._has(layout.RECORD) else {}
        launch = {"command": _command(), "started": _now(), "versions": _versions()}
        extending = extend or self._has(layout.PROGRESS)  # or was, when its job stopped
        if resume and finished and not extending:
            raise InputError(
                f"{path}: this run is finished, so there is nothing to resume. "
                "Use --extend for more draws."
            )
        if resume and self._has(layout.CHECKPOINT):
            _check_identity(path, old.get("identity", {}), record.get("identity", {}))
            try:
                storage.check_tree(path / layout.CHECKPOINT)
            except InputError as error:
                raise InputError(
                    f"{error}\nNothing was changed. Restore the file, or start again with "
                    "--overwrite."
                ) from error
            resumed = [*old.get("resumed", ()), launch]
            self.record = {**old, **record, "resumed": resumed}
        else:
            if resume and finished:
                raise InputError(f"{path}: has no {layout.CHECKPOINT}, so it cannot be extended")
            if not overwrite and (finished or self._has(layout.CHECKPOINT)):
                how = "a finished run." if finished else "a run that --resume would continue."
                raise InputError(
                    f"{path}: holds {how} Choose another folder, or replace it with --overwrite."
                )
            if resume:
                message = f"{path}: has no checkpoint to resume from; starting from the beginning"
                warnings.warn(message, InputWarning, stacklevel=3)
            doomed = (*layout.OWNED, *old.get("files", ()))
            _check_inputs_survive(path, doomed, record.get("inputs"))
            self._remove(*doomed)
            self.record = {**launch, **record}
        self._remove(layout.SCRATCH, *(file.name for file in path.glob(".*.partial")))
        storage.write_json(path / layout.RECORD, self.record)


@contextmanager
def _writing(path: Path) -> Iterator[None]:
    """Turn a failure to write into a message that says what is safe."""
    try:
        yield
    except OSError as error:
        message = f"{path}: cannot be written ({error.strerror or error})."
        if error.errno in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG, None):
            saved = (path / layout.CHECKPOINT).exists()
            message += " Make room, then --resume: the last checkpoint is intact." if saved else ""
        raise InputError(message) from error


def _check_identity(path: Path, old: dict[str, Any], new: dict[str, Any]) -> None:
    def show(value: Any) -> str:
        return "not set" if value is None else str(value)

    changes = []
    for key in {**old, **new}:
        if old.get(key) != new.get(key):
            was, now = show(old.get(key)), show(new.get(key))
            brief = len(was + now) <= 200 and "\n" not in was + now
            changes.append(f"{key} was {was} and is now {now}" if brief else f"{key} has changed")
    if changes:
        raise InputError(
            f"{path}: cannot be resumed with other settings: {'; '.join(changes)}. "
            f"Nothing was changed; {layout.RECORD} has the original command."
        )


def _check_inputs_survive(path: Path, doomed: tuple[str, ...], inputs: Any) -> None:
    """Refuse to clear a run while one of its files is the new job's input."""
    if isinstance(inputs, dict | list):
        for item in inputs.values() if isinstance(inputs, dict) else inputs:
            _check_inputs_survive(path, doomed, item)
    elif isinstance(inputs, str) and Path(inputs).name in doomed:
        target = path / Path(inputs).name
        if target.exists() and Path(inputs).resolve() == target.resolve():
            raise InputError(
                f"{inputs}: is this job's input, and replacing {path} would delete it. "
                "Choose another folder."
            )


def _now() -> str:
    return datetime.now(UTC).isoformat(timespec="seconds")


def _command() -> str:
    program, *arguments = sys.argv or [""]
    as_module = Path(program).parts[-2:] == ("hypermol", "__main__.py")
    return shlex.join(["hypermol" if as_module else Path(program).name, *arguments])


def _versions() -> dict[str, str]:
    versions = {"python": platform.python_version(), "platform": platform.platform()}
    for package in ("hypermol", "numpy", "scipy", "numba", "torch"):
        with suppress(metadata.PackageNotFoundError):
            versions[package] = metadata.version(package)
    return versions
