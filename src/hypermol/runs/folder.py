"""The folder that a job writes: claiming it, checkpoints, progress and the finished result."""

import errno
import os
import shutil
import stat
import uuid
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import TYPE_CHECKING, Any, Self

from hypermol.errors import InputError
from hypermol.io.files import warn
from hypermol.runs import layout, storage
from hypermol.runs.handover import check_inputs_survive, complete_handover, hand_over, own_files
from hypermol.runs.lock import Lock
from hypermol.runs.record import check_identity, folder_to_resume, launch, read_record, timestamp
from hypermol.runs.run import Run
from hypermol.runs.volume import HyperVolume
from hypermol.runs.volume_file import write_volume
from hypermol.spill import Shelf

if TYPE_CHECKING:
    from hypermol.io.particles import Particles
    from hypermol.runs.result import Result

NO_CHECKPOINT = "has no checkpoint to resume from; starting from the beginning"
_LOG_SUFFIXES = (".log", ".out", ".err", ".txt")  # a job's log may be there before the job is

Reporter = Callable[[Run, Path], object]  # takes a run, and the folder that it is meant for


class RunFolder:
    """A run folder that this process holds. Get one from `claim`, and use it in a `with` block.

    A job that replaces a run keeps its record, checkpoint and progress in RUN/.next, so that the
    earlier run stays whole until `publish`. The record names the job, which writes nothing more
    once it finds another name there, or none.
    """

    _lock: Lock

    def __init__(self, path: Path) -> None:
        self.path = self._work = path
        self.record: dict[str, Any] = {}
        self.earlier: dict[str, Any] = {}  # the record that a resumed run had
        self._job = uuid.uuid4().hex
        self._created, self._advanced = not path.exists(), False
        self._added: list[str] = []

    @classmethod
    def claim(
        cls,
        path: str | Path,
        record: Mapping[str, Any],
        *,
        resume: bool = False,
        overwrite: bool = False,
        extend: bool = False,
        reads: Iterable[Path] = (),
    ) -> Self:
        """Lock the folder and write run.json: `record`, with the command, versions and time.

        `resume` continues from the checkpoint if `record["identity"]`, a flat dict, is as it was;
        with no checkpoint yet, the run starts over. `extend` also resumes a finished run.
        `overwrite` replaces an earlier run's own files, and no others, as the job finishes; it is
        refused if the job `reads` one of them.
        """
        path, resume = Path(path), resume or extend
        if resume and overwrite:
            raise InputError(f"{path}: a run is either resumed or overwritten, not both")
        with _writing(path):
            if path.exists() and not path.is_dir():
                raise InputError(f"{path}: is a file, not a run folder")
            folder = cls(path)
            _check_is_a_run(path, resume, overwrite)
            path.mkdir(parents=True, exist_ok=True)
            folder._lock = Lock(path / layout.LOCK)
            try:
                complete_handover(path)
                folder._open(storage.plain(record), resume, overwrite, extend, reads)
            except BaseException:
                folder._lock.release()
                raise
        return folder

    def __enter__(self) -> Self:
        return self

    def __exit__(self, kind: object, error: object, trace: object) -> None:
        """Let go. A job that failed before it saved anything leaves the folder as it found it."""
        held = self.is_held()
        try:
            if held:
                shutil.rmtree(self.path / layout.SCRATCH, ignore_errors=True)
            if held and kind is not None and not self._advanced:
                with suppress(OSError):
                    self._withdraw()
        finally:
            self._lock.release()
        if held and self._created and not (self.path / layout.RECORD).exists():
            with suppress(OSError):
                (self.path / layout.LOCK).unlink()
                self.path.rmdir()
        if not held and isinstance(error, OSError):  # as its files in the scratch folder are gone
            raise self._lost() from error

    @property
    def scratch(self) -> Path:
        """A folder for caches. It starts empty, and goes when the job ends."""
        return self.path / layout.SCRATCH

    @property
    def checkpoint(self) -> Path:
        return self._work / layout.CHECKPOINT

    def is_held(self) -> bool:
        """Whether the folder at this path is still the one that was claimed."""
        try:
            return bool(storage.read_json(self._work / layout.RECORD).get("job") == self._job)
        except InputError as error:  # a file server's hiccup is no reason to give up
            return not isinstance(error.__cause__, FileNotFoundError | NotADirectoryError)

    def is_finished(self) -> bool:
        """Whether this job's result is in place, with its report."""
        return not self._staged.exists() and (self.path / layout.REPORT).exists()

    def add_file(self, name: str) -> Path:
        """Where to write a further file of the result. It is numbered if its name is a user's."""
        stem, dot, ending = name.partition(".")
        taken, number = set(os.listdir(self.path)) - set(own_files(self.path)), 1
        while name.casefold() in {other.casefold() for other in (*taken, *self._added)}:
            number += 1
            name = f"{stem}_{number}{dot}{ending}"
        self._added.append(name)
        return self._staged / name

    def save_checkpoint(self, tree: Any) -> None:
        """Store nested dicts and lists of arrays, numbers, strings and None, atomically."""
        with self._holding():
            storage.write_tree(self._staged.with_suffix(".npz"), tree)
            self._require_held()  # which a long write gives time to change
            self._advanced = True
            self._staged.with_suffix(".npz").replace(self.checkpoint)
            storage.sync(self._work)

    def load_checkpoint(self, shelves: Mapping[str, Shelf] | None = None) -> Any:
        """The last tree saved, bit for bit; None if there is none. See `storage.read_tree`."""
        return storage.read_tree(self.checkpoint, shelves) if self.checkpoint.exists() else None

    def save_progress(self, status: Mapping[str, Any], volume: HyperVolume | None = None) -> None:
        """Publish the job's state for a viewer. A failure to write never stops the job."""
        with self._holding(), suppress(OSError):
            if volume is not None:
                write_volume(self._work / layout.PREVIEW, volume)
            storage.write_json(self._work / layout.PROGRESS, {**status, "updated": timestamp()})

    def amend(self, entries: Mapping[str, Any]) -> None:
        """Change the record."""
        self.record |= storage.plain(entries)
        with self._holding():
            storage.write_json(self._work / layout.RECORD, self.record)

    def finish(
        self, result: "Result", particles: "Particles", report: Reporter | None = None
    ) -> None:
        """`stage`, then `publish`."""
        self.stage(result, particles)
        self.publish(report)

    def stage(self, result: "Result", particles: "Particles") -> None:
        """Write the result where it disturbs no earlier one."""
        from hypermol.runs.result_files import write_result

        with self._holding():
            record = self.record | {"files": self._added}
            storage.write_json(self._staged / layout.RECORD, record)
            write_result(self._staged, result, particles)

    def publish(self, report: Reporter | None = None) -> None:
        """Give that result its `report`, and put it in place.

        If the report fails or is stopped, the rest is still put there, unless a result would go.
        """
        with self._holding():
            try:
                if report is not None:
                    report(Run(self._staged), self.path)
            except BaseException:
                if not (self.path / layout.SUMMARY).exists():
                    self._hand_over()
                raise
            self._hand_over()

    @property
    def _staged(self) -> Path:
        return self.scratch / self._job

    def _hand_over(self) -> None:
        self._require_held()
        replaces, self._advanced = self._work != self.path, True
        try:
            hand_over(self._staged, self.path, replaces)
        finally:
            if not self._staged.exists():
                self._work = self.path

    def _lost(self) -> InputError:
        return InputError(
            f"{self.path}: was deleted, moved or taken over by another job while this one ran, so "
            "this job has stopped and left it alone. If it was moved, go on there with --resume."
        )

    def _require_held(self) -> None:
        if not self.is_held():
            raise self._lost()

    @contextmanager
    def _holding(self) -> Iterator[None]:
        self._require_held()
        self._lock.touch()
        with _writing(self.path, self._work):
            try:
                yield
            except OSError:
                if not (self.path / layout.WHOLE).exists():  # the record may be on its way
                    self._require_held()
                raise

    def _withdraw(self) -> None:
        if self.earlier:
            storage.write_json(self._work / layout.RECORD, self.earlier)
        elif self._work != self.path:
            shutil.rmtree(self._work)
        else:
            for name in (layout.PROGRESS, layout.PREVIEW, layout.RECORD):
                (self.path / name).unlink(missing_ok=True)

    def _open(
        self,
        record: dict[str, Any],
        resume: bool,
        overwrite: bool,
        extend: bool,
        reads: Iterable[Path],
    ) -> None:
        path, identity = self.path, record.get("identity", {})
        work = self._work = folder_to_resume(path, identity, extend) if resume else path
        finished, saved = (work / layout.SUMMARY).exists(), self.checkpoint.exists()
        extending = extend or (work / layout.PROGRESS).exists()  # or was, when its job stopped
        if resume and finished and not extending:
            raise InputError(
                f"{path}: this run is finished, so there is nothing to resume. "
                "Use --extend for more draws."
            )
        if resume and finished and not saved:
            raise InputError(f"{path}: has no {layout.CHECKPOINT}, so it cannot be extended")
        if resume and (saved or work != path):
            check_identity(path, read_record(work).get("identity", {}), identity)
        if work != path or not (resume and saved):
            self._check_may_replace(overwrite or work != path, reads)
        _check_permissions(path)
        if resume and saved:
            _check_checkpoint(self.checkpoint)
            self.earlier = read_record(work)
            resumed = [*self.earlier.get("resumed", ()), launch()]
            self.record = {**self.earlier, **record, "resumed": resumed, "job": self._job}
        else:
            if resume:
                warn(path, NO_CHECKPOINT)
            self._clear()
            self.record = {**launch(), **record, "job": self._job}
        for file in {*path.glob(".*.partial"), *self._work.glob(".*.partial")}:
            file.unlink()
        if self.scratch.is_symlink():
            self.scratch.unlink()
        shutil.rmtree(self.scratch, ignore_errors=True)
        self._staged.mkdir(parents=True)
        storage.write_json(self._work / layout.RECORD, self.record)

    def _check_may_replace(self, allowed: bool, reads: Iterable[Path]) -> None:
        finished = (self.path / layout.SUMMARY).exists()
        if not allowed and (finished or self._holds_work()):
            how = "a finished run." if finished else "a run that --resume would continue."
            raise InputError(
                f"{self.path}: holds {how} Choose another folder, or replace it with --overwrite."
            )
        check_inputs_survive(self.path, reads)

    def _holds_work(self) -> bool:
        names = (layout.SUMMARY, layout.CHECKPOINT, f"{layout.NEXT}/{layout.CHECKPOINT}")
        return any((self.path / name).exists() for name in names)

    def _clear(self) -> None:
        """Make a place for a new job: beside an earlier run, if that came to anything."""
        shutil.rmtree(self.path / layout.NEXT, ignore_errors=True)
        if self._holds_work():
            self._work = self.path / layout.NEXT
            self._work.mkdir()
        else:
            self._work = self.path
            for name in own_files(self.path):
                (self.path / name).unlink()


def settle(path: Path) -> None:
    """Put in place a whole result that a killed job had begun to."""
    with _writing(path):
        lock = Lock(path / layout.LOCK)
        try:
            complete_handover(path)
            shutil.rmtree(path / layout.SCRATCH, ignore_errors=True)
        finally:
            lock.release()


@contextmanager
def _writing(path: Path, work: Path | None = None) -> Iterator[None]:
    """Turn a failure to write into a message that names the obstacle, and says what is safe."""
    try:
        yield
    except PermissionError as error:
        named = Path(os.fsdecode(error.filename or path))
        raise _denied(next(filter(os.path.lexists, (named, *named.parents)), path)) from error
    except OSError as error:
        message = f"{path}: cannot be written ({error.strerror or error})."
        if error.errno in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG, None):
            saved = any((folder / layout.CHECKPOINT).exists() for folder in (work or path, path))
            message += " Make room, then --resume: the last checkpoint is intact." if saved else ""
        raise InputError(message) from error


def _denied(obstacle: Path) -> InputError:
    return InputError(
        f"{obstacle}: permission denied. Ask its owner to let you write to it (chmod g+w), or "
        "work in a folder of your own: a copy of a run can be resumed or extended."
    )


def _check_permissions(path: Path) -> None:
    """Refuse at the start what would fail only as the result is put in place."""
    for folder in filter(Path.is_dir, (path, path / layout.PLOTS, path / layout.NEXT)):
        if not os.access(folder, os.W_OK | os.X_OK):
            raise _denied(folder)
    status = path.stat()
    if status.st_mode & stat.S_ISVTX and os.geteuid() not in (0, status.st_uid):
        for name in own_files(path):  # in a sticky folder, only its owner may replace a file
            if (path / name).lstat().st_uid != os.geteuid():
                raise _denied(path / name)


def _check_is_a_run(path: Path, resume: bool, overwrite: bool) -> None:
    """Refuse a folder of other things before anything, even a lock, is put in it."""
    if not path.is_dir() or read_record(path):
        return
    names = sorted(file.name for file in path.iterdir())
    others = [n for n in names if not n.startswith(".") and not n.endswith(_LOG_SUFFIXES)]
    if overwrite:
        others = [name for name in others if name in layout.OWNED]
    if others:
        advice = "so there is nothing to resume" if resume else "so choose another folder"
        raise InputError(
            f"{path}: holds other files ({others[0]}, for one) and is not a hypermol run "
            f"(it has no {layout.RECORD}), {advice}"
        )


def _check_checkpoint(file: Path) -> None:
    try:
        storage.check_tree(file)
    except InputError as error:
        if isinstance(error.__cause__, PermissionError):
            raise
        raise InputError(
            f"{error}\nNothing was changed. Restore the file, or start again with --overwrite."
        ) from error
