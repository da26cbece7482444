"""The report that every run ends with: report.html, and its plots as files."""

from pathlib import Path

from hypermol.runs import layout, storage
from hypermol.runs.run import Run
from hypermol.viewer.page import finished_page, to_html
from hypermol.viewer.payload import Limits
from hypermol.viewer.plots import draw_plots

# Base 64 makes these bytes 26.7 MB, which leaves room for the script and the plots within 30 MB.
LIMITS = Limits(size=20e6, grid=160)


def write_report(run: Run, home: Path | None = None) -> Path:
    """Write RUN/report.html, which needs no server and no network, and RUN/plots/*.svg.

    `home` is the folder that the page names, if the run is yet to be moved there.
    """
    plots = draw_plots(run)
    (run.path / layout.PLOTS).mkdir(exist_ok=True)
    for plot in plots:
        storage.write_text(run.path / layout.PLOTS / plot.file, plot.svg)
    page = finished_page(run, plots, LIMITS)
    home = (home or run.path).resolve()
    manifest = page.manifest | {"name": home.name, "path": str(home)}
    storage.write_text(run.path / layout.REPORT, to_html(manifest, page.blocks))
    return run.path / layout.REPORT
