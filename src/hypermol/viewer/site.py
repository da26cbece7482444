"""What `hypermol view` can be asked about one run. It only reads the run's folder."""

import math
from contextlib import suppress
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, Literal

from pydantic import BaseModel, ConfigDict

from hypermol.analysis.maps import MapOptions, write_maps
from hypermol.analysis.select import export, select_rows
from hypermol.errors import InputError
from hypermol.io.saved import load_source, source_of
from hypermol.runs import layout
from hypermol.runs.run import Run, open_run, read_progress
from hypermol.viewer.editing import Edit, editable_components, edited_model, menus
from hypermol.viewer.page import Page, finished_page, progress_page
from hypermol.viewer.payload import PALETTE, Limits
from hypermol.viewer.plots import draw_plots

_CHANGED = "The run has changed since this page was opened. Reload the page."


class Request(BaseModel):
    """What the page posts. Nothing in it can name a file."""

    model_config = ConfigDict(extra="forbid")

    stamp: str  # which state of the folder the page shows
    knobs: dict[str, float] = {}
    ranges: dict[str, tuple[float, float]] = {}
    suffix: Literal[".star", ".cs"] = ".star"
    components: list[Edit] = []


class Site:
    """A run folder that a job may still be writing. Use it from one thread at a time."""

    def __init__(self, path: Path, box: int | None = None) -> None:
        self._path = path
        self._limits = Limits(size=math.inf, grid=box or math.inf)
        self._seen: list[str | None] = []
        self._pages: dict[str, Page] = {}  # the latest, and the one a browser may still be loading
        self._manifest: dict[str, Any] = {}
        self._run: Run | None = None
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
                extras |= {"components": editable_components(self._run), "palette": PALETTE}
                extras["menus"] = menus()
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
        """The file that `hypermol map` writes at these knobs."""
        with TemporaryDirectory() as folder:
            file = Path(folder) / "map.mrc"
            write_maps(self._finished(request), {file: request.knobs}, MapOptions())
            return file.read_bytes()

    def count(self, request: Request) -> bytes:
        """How many particles lie in the ranges, in digits."""
        return b"%d" % len(select_rows(self._finished(request), request.ranges))

    def particles(self, request: Request) -> bytes:
        """The file that `hypermol select` writes for these ranges."""
        run = self._finished(request)
        with TemporaryDirectory() as folder:
            file = Path(folder) / f"selected{request.suffix}"
            export(run, select_rows(run, request.ranges), file)
            return file.read_bytes()

    def model(self, request: Request) -> bytes:
        """The model file of these components."""
        return edited_model(self._finished(request), request.components).encode()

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
