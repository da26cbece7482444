"""`hypermol view`."""

import os
import platform
import sys
from contextlib import suppress
from pathlib import Path
from typing import Annotated

import typer


def _has_desktop() -> bool:
    """Whether a browser started here would appear in front of the user."""
    if "SSH_CONNECTION" in os.environ or not sys.stdout.isatty():
        return False
    return platform.system() != "Linux" or bool({"DISPLAY", "WAYLAND_DISPLAY"} & set(os.environ))


def view(
    run_path: Annotated[
        Path, typer.Argument(metavar="RUN", help="A run's folder, finished or not.")
    ],
    port: Annotated[
        int | None,
        typer.Option(min=0, max=65535, help="Default: 8642, or a free one if that is taken."),
    ] = None,
    box: Annotated[
        int | None,
        typer.Option(min=16, metavar="N", help="Show maps at N voxels a side, for a slow link."),
    ] = None,
    browser: Annotated[bool, typer.Option(help="Open the page, if there is a desktop.")] = True,
    report: Annotated[
        bool, typer.Option("--report", help="Only write report.html and plots/ again.")
    ] = False,
) -> None:
    """Turn a run's knobs in the browser, export maps and particles, and draw a model."""
    import webbrowser

    from hypermol.runs.run import open_run
    from hypermol.viewer.report import write_report
    from hypermol.viewer.server import listen
    from hypermol.viewer.site import ServedRun

    if report:
        typer.echo(f"Wrote {write_report(open_run(run_path))}.")
        return
    with listen(ServedRun(run_path, box), port) as server, suppress(KeyboardInterrupt):
        tunnel = f"ssh -N -L {server.port}:127.0.0.1:{server.port} {platform.node()}"
        typer.echo(f"Showing {run_path} at {server.url}")
        typer.echo(f"From another computer, first run there: {tunnel}\nStop with Ctrl-C.")
        if browser and _has_desktop():
            webbrowser.open(server.url)
        server.serve_forever()
