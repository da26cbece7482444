"""What `hypermol view` can be asked about one run. It only reads the run's folder."""

import io
import math
from contextlib import suppress
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, Literal
from zipfile import ZipFile

import numpy as np
from pydantic import BaseModel, ConfigDict

from hypermol.analysis.export.lasso import within_lasso
from hypermol.analysis.export.maps import MapOptions, write_maps
from hypermol.analysis.export.select import Focus, export, select_rows
from hypermol.arrays import Array
from hypermol.errors import InputError
from hypermol.io.maps import write_on_grid
from hypermol.io.saved import load_source, source_of
from hypermol.paper.palette import PALETTE
from hypermol.paper.plots.plan import draw_plots
from hypermol.runs import layout
from hypermol.runs.run import Run, open_run, read_progress
from hypermol.viewer.editing import Edit, edited_model, for_editor
from hypermol.viewer.page import Page, finished_page, progress_page
from hypermol.viewer.payload import Limits, on_grid, pack
from hypermol.volumes.local_resolution import filter_locally, local_resolution

_CHANGED = "The run has changed since this page was opened. Reload the page."
_MAP_FILES = {
    "consensus": layout.CONSENSUS,
    "variability": layout.VARIABILITY,
    "unexplained": layout.UNEXPLAINED,
}


class Request(BaseModel):
    """What the page posts. Nothing in it can name a file."""

    model_config = ConfigDict(extra="forbid")

    stamp: str  # which state of the folder the page shows
    knobs: dict[str, float] = {}
    source: Literal["knobs", "consensus", "variability", "unexplained"] = "knobs"  # which map
    ranges: dict[str, tuple[float, float]] = {}  # of posterior means, or of classes
    basins: list[int] = []
    pooled: int | None = None  # a pooled basin, for a map or particles in its frame
    lasso: str | None = None  # as `hypermol select --lasso` takes it
    suffix: Literal[".star", ".cs", ".zip"] = ".star"  # .zip holds a .cs file and its .csg
    shown: list[str] | None = None  # components; by default, all
    components: list[Edit] = []


class ServedRun:
    """A run folder that a job may still be writing. Use it from one thread at a time."""

    def __init__(self, path: Path, box: int | None = None) -> None:
        self._path = path
        self._limits = Limits(size=math.inf, grid=box or math.inf)
        self._seen: list[str | None] = []
        self._pages: dict[str, Page] = {}  # the latest, and the one a browser may still be loading
        self._manifest: dict[str, Any] = {}
        self._run: Run | None = None
        self._measured: tuple[Request, Array] | None = None  # the last local resolution
        self.manifest()

    def manifest(self) -> dict[str, Any]:
        """The page's description of the run as it now stands."""
        times = [self._written(name) for name in (layout.SUMMARY, layout.PREVIEW, layout.PROGRESS)]
        if times != self._seen:
            stamp = times[0] or times[1] or "0"
            progress = read_progress(self._path)
            self._run = open_run(self._path) if progress.finished else None
            extras = {"served": True, "stamp": stamp}
            if self._run:
                page = finished_page(self._run, draw_plots(self._run), self._limits)
                extras |= {**for_editor(self._run), "palette": PALETTE}
                if source_of(load_source(self._path))[0].records is not None:
                    extras["suffixes"] = [".cs", ".star"]
            else:
                page = progress_page(self._path, progress, self._limits)
            self._pages = dict([*list(self._pages.items())[-1:], (stamp, page)])
            self._manifest, self._seen = page.manifest | extras, times
        return self._manifest

    def block(self, stamp: str, name: str) -> bytes:
        """A block that the manifest of this stamp named."""
        if stamp not in self._pages or name not in self._pages[stamp].blocks:
            raise InputError(_CHANGED)
        return self._pages[stamp].blocks[name]()

    def map(self, request: Request) -> bytes:
        """One of the run's own maps, or what `hypermol map` writes of the components on show."""
        run = self._finished(request)
        if request.source != "knobs":
            if request.source not in self._manifest["volume"]["maps"]:
                raise InputError(f"This run has no {request.source} map.")
            return (run.path / _MAP_FILES[request.source]).read_bytes()
        with TemporaryDirectory() as folder:
            file = Path(folder) / "map.mrc"
            options = MapOptions(components=_shown(request), pooled=request.pooled)
            write_maps(run, {file: request.knobs if request.pooled is None else {}}, options)
            return file.read_bytes()

    def local(self, request: Request) -> bytes:
        """A block of two rows on the page's grid: the map filtered to its local resolution, and
        that resolution's reciprocal in 1/Å."""
        _, filtered, resolution = self._local(request)
        volume, grid = self._finished(request).mean_volume, self._manifest["volume"]["grid"]
        return pack(on_grid(volume, np.array([filtered, 1 / resolution]), grid), 16)

    def local_maps(self, request: Request) -> bytes:
        """A zip file of the map, filtered and not, and of its local resolution in Å."""
        run = self._finished(request)
        names = ("unfiltered.mrc", "filtered.mrc", "local_resolution.mrc")
        with TemporaryDirectory() as folder:
            for name, values in zip(names, self._local(request), strict=True):
                write_on_grid(
                    Path(folder) / name, values, run.pixel_size, run.summary.get("map_origin")
                )
            return _zipped(Path(folder))

    def count(self, request: Request) -> bytes:
        """How many particles lie in the basins, the ranges and the lasso, in digits."""
        return b"%d" % len(self._rows(request))

    def particles(self, request: Request) -> bytes:
        """What `hypermol select` writes for these basins, these ranges and this lasso."""
        both, stem = request.suffix == ".zip", "selected"
        if len(request.basins) == 1 and not request.ranges and request.lasso is None:
            stem = f"basin{request.basins[0]}"
        if request.pooled is not None:
            stem = f"pooled{request.pooled}"
        with TemporaryDirectory() as folder:
            file = Path(folder) / f"{stem}{'.cs' if both else request.suffix}"
            run, focus = self._finished(request), Focus(pooled=request.pooled)
            export(run, self._rows(request), file, focus=focus)
            return _zipped(file.parent) if both else file.read_bytes()

    def model(self, request: Request) -> bytes:
        """The model file of these components."""
        return edited_model(self._finished(request), request.components).encode()

    def _rows(self, request: Request) -> Array:
        run = self._finished(request)
        ranges, classes = dict(request.ranges), {}
        for knob in run.knobs:
            if knob.kind == "discrete" and knob.name in ranges:  # its mean lies between classes
                low, high = ranges.pop(knob.name)
                classes[knob.name] = [c for c in range(knob.classes) if low <= c <= high]
        rows = select_rows(
            run, ranges, classes=classes, basins=request.basins, pooled=request.pooled
        )
        return within_lasso(run, rows, request.lasso)

    def _local(self, request: Request) -> Array:
        run = self._finished(request)
        if self._measured is None or self._measured[0] != request:
            first, second, mean = (
                run.render(request.knobs, components=_shown(request), half=half)
                for half in (1, 2, None)
            )
            found = local_resolution(first, second, run.pixel_size)
            filtered = filter_locally(mean, found, run.pixel_size)
            self._measured = request, np.array([mean, filtered, found])
        return self._measured[1]

    def _finished(self, request: Request) -> Run:
        if request.stamp != self.manifest()["stamp"]:
            raise InputError(_CHANGED)
        if self._run is None:
            raise InputError("The run has not finished.")
        return self._run

    def _written(self, name: str) -> str | None:
        with suppress(OSError):
            return str((self._path / name).stat().st_mtime_ns)
        return None


def _shown(request: Request) -> list[str] | None:
    if request.shown == []:
        raise InputError("Every component is hidden. Tick one beside Show.")
    return request.shown


def _zipped(folder: Path) -> bytes:
    """Files that belong together. A browser may rename a download, but not what is in it."""
    stream = io.BytesIO()
    with ZipFile(stream, "w") as archive:
        for file in sorted(folder.iterdir()):
            archive.write(file, file.name)
    return stream.getvalue()
