"""What every run ends with: report.html, its plots and their numbers as files, and methods.md."""

from pathlib import Path

from hypermol.io.files import warn
from hypermol.paper.methods import methods_text
from hypermol.paper.plots.plan import draw_plots
from hypermol.runs import layout, storage
from hypermol.runs.run import Run
from hypermol.runs.sealed import free_name, sealed
from hypermol.viewer.page import finished_page, to_html
from hypermol.viewer.payload import Limits

# Base 64 makes these bytes 26.7 MB, which leaves room for the script and the plots within 30 MB.
LIMITS = Limits(size=20e6, grid=160)


def write_report(run: Run, home: Path | None = None) -> Path:
    """Write RUN/report.html, which needs no server and no network, RUN/plots and RUN/methods.md.

    `home` is the folder that the page names, if the run is yet to be moved there.
    """
    home, plots = (home or run.path).resolve(), draw_plots(run)
    (run.path / layout.PLOTS).mkdir(exist_ok=True)
    for plot in plots:
        storage.write_text(run.path / layout.PLOTS / f"{plot.stem}.svg", plot.svg)
        storage.write_text(run.path / layout.PLOTS / f"{plot.stem}.csv", plot.csv)
    if (name := free_name(home / layout.METHODS).name) != layout.METHODS:
        warn(home / layout.METHODS, f"has your own text, and is kept. The new text is in {name}.")
    storage.write_text(run.path / name, sealed(methods_text(run)))
    page = finished_page(run, plots, LIMITS)
    manifest = page.manifest | {"name": home.name, "path": str(home)}
    storage.write_text(run.path / layout.REPORT, to_html(manifest, page.blocks))
    return run.path / layout.REPORT
