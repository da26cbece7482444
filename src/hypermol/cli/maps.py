"""`hypermol map` and `hypermol movie`, and the options that commands on a run share."""

import re
import shlex
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from hypermol.errors import InputError
from hypermol.model.spelling import composed

if TYPE_CHECKING:
    from hypermol.runs.run import Run

RunPath = Annotated[Path, typer.Argument(metavar="RUN", help="A finished run's folder.")]
Overwrite = Annotated[bool, typer.Option("--overwrite", help="Replace what is already there.")]
States = Annotated[
    list[str] | None,
    typer.Option(
        "--state",
        metavar="KNOB=VALUE",
        help="Set a knob (repeatable). Others are at their medians.",
    ),
]
AtBasin = Annotated[
    int | None,
    typer.Option("--basin", metavar="N", help="At this basin's state; 1 is the fullest."),
]
AtPooled = Annotated[
    int | None,
    typer.Option(
        "--pooled", metavar="N", help="This pooled basin, with its particles turned into one frame."
    ),
]
Frames = Annotated[int | None, typer.Option(min=2, max=9999, help="Default: 24, or one per class.")]
_Components = Annotated[
    list[str] | None,
    typer.Option(
        "--component", metavar="NAME", parser=composed, help="Only this component (repeatable)."
    ),
]
_Sharpen = Annotated[
    bool, typer.Option("--sharpen", help="Weight by the half-map FSC, and apply a B-factor.")
]
_Bfactor = Annotated[
    float | None,
    typer.Option(metavar="B", help="Sharpen with this B in Å², e.g. -100. Default: estimated."),
]


def by_knob(settings: list[str] | None, example: str) -> dict[str, str]:
    """The texts of KNOB=TEXT settings, by knob."""
    texts: dict[str, str] = {}
    for setting in settings or ():
        name, _, text = map(composed, setting.partition("="))
        if not name or not text:
            raise InputError(f"'{setting}' should be written like {example}")
        if name in texts:
            raise InputError(f"knob '{name}' is given twice")
        texts[name] = text
    return texts


def parse_state(settings: list[str] | None, option: str = "--state") -> dict[str, float]:
    """The values of KNOB=VALUE settings, by knob."""
    state = {}
    for name, text in by_knob(settings, f"{option} left=0.2").items():
        try:
            state[name] = float(text)
        except ValueError:
            raise InputError(f"{option} {name}={text}: '{text}' is not one number") from None
    return state


def at_basin(run: "Run", basin: int | None, particles: str | None) -> dict[str, float]:
    """The state that --basin names, if any."""
    if basin is not None and particles is not None:
        raise InputError("choose one of --particles and --basin")
    return {} if basin is None else run.basin_state(basin)


def _numbers(text: str, count: int) -> list[int]:
    """The particle numbers in a list such as 1-24,30."""
    numbers: set[int] = set()
    for piece in re.split(r"[,\s]+", re.sub(r"\s*[-–]\s*", "-", text).strip(", ")):
        match = re.fullmatch(r"([0-9]{1,18})(?:-([0-9]{1,18}))?", piece)
        if not match or int(match[1]) > int(match[2] or match[1]):
            raise InputError(f"--particles {text}: write numbers and rising ranges, as in 1-24,30")
        first, last = int(match[1]), int(match[2] or match[1])
        if first < 1 or last > count:
            raise InputError(f"--particles {text}: the run has particles 1 to {count}")
        numbers.update(range(first, last + 1))
    return sorted(numbers)


def particle_states(
    run: "Run", listed: str, given: dict[str, float], folder: Path, suffix: str
) -> dict[Path, dict[str, float]]:
    """Each listed particle's file, and its state but for the knobs that are `given`."""
    return {
        folder / f"particle_{number:06}{suffix}": run.particle_state(number) | given
        for number in _numbers(listed, len(run.states))
    }


def map_(
    run_path: RunPath,
    output: Annotated[
        Path,
        typer.Option("--output", "-o", help="An .mrc file; with --particles, a folder."),
    ],
    state: States = None,
    particles: Annotated[
        str | None,
        typer.Option(metavar="LIST", help="A map at each particle's own state, e.g. 1-24,30."),
    ] = None,
    basin: AtBasin = None,
    pooled: AtPooled = None,
    component: _Components = None,
    half: Annotated[int | None, typer.Option(help="From half set 1 or 2 alone.")] = None,
    draw: Annotated[int | None, typer.Option(help="This posterior draw, from 1.")] = None,
    sd: Annotated[bool, typer.Option("--sd", help="The posterior standard deviation.")] = False,
    sharpen: _Sharpen = False,
    bfactor: _Bfactor = None,
    fsc: Annotated[
        bool, typer.Option("--fsc", help="Also write the half-map FSC, as NAME_fsc.csv.")
    ] = False,
    local_resolution: Annotated[
        bool,
        typer.Option("--local-resolution", help="Also write NAME_resolution.mrc, to colour by."),
    ] = False,
    local_filter: Annotated[
        bool, typer.Option("--local-filter", help="Filter each place to its own resolution.")
    ] = False,
    unmasked: Annotated[
        bool,
        typer.Option("--unmasked", help="With --half: from the images, with no mask or filter."),
    ] = False,
    datadir: Annotated[
        Path | None, typer.Option(help="With --unmasked: where the image paths now start from.")
    ] = None,
    overwrite: Overwrite = False,
) -> None:
    """Write the map at a state, as in: hypermol map RUN --state left=0.2 -o left.mrc"""
    from hypermol.analysis.export.maps import MapOptions, write_maps
    from hypermol.analysis.export.stale import earlier_maps
    from hypermol.runs.outputs import superseding
    from hypermol.runs.run import open_run

    if pooled is not None and (basin is not None or particles is not None):
        raise InputError("choose one of --particles, --basin and --pooled")
    run = open_run(run_path)
    given = at_basin(run, basin, particles) | parse_state(state)
    if particles is None:
        if output.suffix.lower() not in (".mrc", ".map"):
            raise InputError(f"{output}: a map's name ends in .mrc or .map")
        states = {output: given}
    else:
        states = particle_states(run, particles, given, output, ".mrc")
    kind = half, draw, sd, sharpen, bfactor, fsc, local_resolution, local_filter
    options, plain = (
        MapOptions(component or None, *kind, pooled),
        MapOptions(half=half, pooled=pooled),
    )
    if unmasked and (half is None or state or particles or options != plain):
        raise InputError(
            "--unmasked makes a half map straight from the images: give --half 1 or 2, and besides "
            "only --basin, --pooled or --datadir"
        )
    if datadir is not None and not unmasked:
        raise InputError("--datadir goes with --unmasked; other maps need no images")
    earlier = earlier_maps(states, options, series=particles is not None) if overwrite else []
    with superseding(earlier, overwrite=overwrite):
        if unmasked and half is not None:
            from hypermol.analysis.export.unmasked import write_unmasked_half

            count = write_unmasked_half(
                run, half, output, basin, datadir, pooled=pooled, overwrite=overwrite
            )
            notes = [f"It is made of {count:,} images."]
        else:
            notes = write_maps(run, states, options, overwrite=overwrite)
    what = f"{len(states):,} maps in {output}" if len(states) > 1 else next(iter(states))
    typer.echo(" ".join([f"Wrote {what}.", *notes]))


def movie(
    run_path: RunPath,
    output: Annotated[Path, typer.Option("--output", "-o", metavar="DIR", help="For the frames.")],
    knob: Annotated[
        str | None, typer.Argument(metavar="[KNOB]", parser=composed, help="The knob to turn.")
    ] = None,
    first: Annotated[
        int | None, typer.Option("--from", metavar="N", help="In place of a knob: from this basin,")
    ] = None,
    last: Annotated[
        int | None, typer.Option("--to", metavar="N", help="along the likeliest path, to this one.")
    ] = None,
    frames: Frames = None,
    state: States = None,
    component: _Components = None,
    sharpen: _Sharpen = False,
    bfactor: _Bfactor = None,
    overwrite: Overwrite = False,
) -> None:
    """Write a series of maps along a knob or between basins, with a ChimeraX script to play it."""
    from hypermol.analysis.export.maps import SCRIPT, MapOptions, write_movie, write_path_movie
    from hypermol.runs.run import open_run

    options = MapOptions(component or None, sharpen=sharpen, bfactor=bfactor)
    run, others = open_run(run_path), parse_state(state)
    how: dict[str, Any] = {"frames": frames, "others": others, "overwrite": overwrite}
    if knob is not None and first is None and last is None:
        notes = write_movie(run, knob, output, options, **how)
    elif knob is None and first is not None and last is not None:
        notes = write_path_movie(run, run.basin_path(first, last), output, options, **how)
    else:
        raise InputError("name either a knob, or two basins as in --from 1 --to 2")
    play = f"Play them with:\n  chimerax {shlex.quote(str(output / SCRIPT))}"
    typer.echo(" ".join([f"Wrote the frames in {output}.", *notes, play]))
