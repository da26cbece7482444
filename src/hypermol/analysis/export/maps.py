"""Map files from a finished run: single states, and series along a knob or between basins."""

import json
import re
import warnings
from collections.abc import Mapping
from dataclasses import dataclass
from functools import partial
from pathlib import Path

import numpy as np
import pandas as pd

from hypermol.arrays import Array
from hypermol.errors import InputError, InputWarning
from hypermol.io.files import discard, latest, together
from hypermol.io.maps import read_map, write_on_grid
from hypermol.progress import Progress
from hypermol.runs.outputs import prepare
from hypermol.runs.render import find_knob, full_state
from hypermol.runs.result import BasinPath
from hypermol.runs.run import Run, State
from hypermol.runs.storage import write_text
from hypermol.volumes.fsc import fsc, resolution, stays_above
from hypermol.volumes.local_resolution import filter_locally, local_resolution
from hypermol.volumes.sharpen import WILSON_LIMIT, estimate_bfactor, sharpen

SCRIPT = "play.cxc"
FSC_HEADER = "shell,frequency_per_angstrom,resolution_angstrom,fsc\n"
_FRAMES = 24


@dataclass(frozen=True)
class MapOptions:
    """Which kind of map to make; by default the posterior mean of the whole molecule."""

    components: list[str] | None = None
    half: int | None = None  # 1 or 2
    draw: int | None = None  # from 1
    sd: bool = False
    sharpen: bool = False
    bfactor: float | None = None  # Å², negative to sharpen; None to estimate it
    fsc: bool = False  # write the half-map FSC beside each map
    local_resolution: bool = False  # and a map of the resolution in Å
    local_filter: bool = False  # leave out, place by place, what is finer than that
    pooled: int | None = None  # of this pooled basin, from 1, in its frame


def write_maps(
    run: Run, states: Mapping[Path, State], options: MapOptions, *, overwrite: bool = False
) -> list[str]:
    """Write each state's map to its path. Returns notes on the first: resolution and B-factor.

    An estimated B-factor is that of the first map, so that the maps can be compared.
    """
    sharp = options.sharpen or options.bfactor is not None
    if sharp and (options.sd or options.half is not None):
        raise InputError("a half map or a standard deviation is not sharpened")
    if options.local_filter and (options.sd or options.half is not None):
        raise InputError("a half map or a standard deviation is not filtered")
    local = {p: p.with_stem(f"{p.stem}_resolution") for p in states if options.local_resolution}
    tables = {path: path.with_name(f"{path.stem}_fsc.csv") for path in states if options.fsc}
    bfactor, notes = options.bfactor, []
    with together(), Progress(quiet=len(states) == 1) as progress:
        for number, (path, state) in enumerate(states.items()):
            make = partial(run.render, state, components=options.components, pooled=options.pooled)
            density = make(half=options.half, draw=options.draw, sd=options.sd)
            if sharp or options.fsc or local or options.local_filter:
                first, second = make(half=1), make(half=2)
            if sharp or options.fsc:
                curve = fsc(first, second)
                reached = resolution(curve, len(density), run.pixel_size)
                if number == 0 and reached is None:
                    notes.append("The half maps do not agree at any resolution.")
                elif number == 0 and stays_above(curve):
                    notes.append(
                        f"The FSC is still above 0.143 at {reached:.1f} Å, where the map ends."
                    )
                elif number == 0:
                    notes.append(f"Resolution at FSC 0.143: {reached:.1f} Å.")
            if sharp:
                if bfactor is None:
                    bfactor = estimate_bfactor(density, curve, run.pixel_size)
                    notes.append(f"Estimated B-factor: {bfactor:.0f} Å².")
                    _warn_if_coarse(reached)
                density = sharpen(density, curve, run.pixel_size, bfactor)
            if local or options.local_filter:
                places = local_resolution(first, second, run.pixel_size)
                if options.local_filter:
                    density = filter_locally(density, places, run.pixel_size)
                if number == 0:
                    notes.append(_local_note(first + second, places, local.get(path)))
            if number == 0:  # by now, whatever is wrong with the request has shown
                prepare([*states, *tables.values(), *local.values()], overwrite=overwrite)
                progress.stage("Writing maps", len(states))
            write_on_grid(path, density, run.pixel_size, run.summary.get("map_origin"))
            if local:
                write_on_grid(local[path], places, run.pixel_size, run.summary.get("map_origin"))
            if options.fsc:
                write_text(tables[path], _fsc_table(curve, len(density) * run.pixel_size))
            progress.advance()
    return notes


def _local_note(density: Array, places: Array, path: Path | None) -> str:
    low, high = np.quantile(places[density >= contour(density)], [0.05, 0.95])
    where = "" if path is None else f", in {path}"
    return f"Local resolution at FSC 0.5{where}: {low:.1f} to {high:.1f} Å in 90 % of the molecule."


def _warn_if_coarse(reached: float | None) -> None:
    if reached is not None and reached > 0.8 * WILSON_LIMIT:
        message = f"at {reached:.1f} Å an estimated B-factor is rough; try others with --bfactor"
        warnings.warn(message, InputWarning, stacklevel=3)


def _fsc_table(curve: Array, width: float) -> str:
    rows = (f"{s},{s / width:.6f},{width / s:.3f},{curve[s]:.6f}\n" for s in range(1, len(curve)))
    return FSC_HEADER + "".join(rows)


def states_along(run: Run, name: str, frames: int | None, others: State) -> list[dict[str, float]]:
    """States at equal steps of a knob, or one per class. Others are as given, or at the median."""
    knob = find_knob(run.mean_volume, name)
    if name in others:
        raise InputError(f"the series runs along '{name}', so that knob cannot also be set")
    if knob.kind == "discrete" and frames not in (None, knob.classes):
        raise InputError(f"knob '{name}' is discrete: it has {knob.classes} frames")
    count = knob.classes or frames or _FRAMES
    values = np.linspace(0, knob.top, count, endpoint=knob.kind != "circle")
    rest = full_state(run.mean_volume, others)
    return [rest | {name: float(value)} for value in values]


def write_movie(
    run: Run,
    knob_name: str,
    folder: Path,
    options: MapOptions,
    *,
    frames: int | None = None,
    others: State | None = None,
    overwrite: bool = False,
) -> list[str]:
    """Write maps at equal steps along a knob, a table of them, and a ChimeraX script."""
    series = states_along(run, knob_name, frames, others or {})
    title = f"along the knob {json.dumps(knob_name).replace(';', ',')}"
    circle = find_knob(run.mean_volume, knob_name).kind == "circle"
    return _write_frames(run, series, {}, folder, options, overwrite, title, circle)


def write_path_movie(
    run: Run,
    path: BasinPath,
    folder: Path,
    options: MapOptions,
    *,
    frames: int | None = None,
    others: State | None = None,
    overwrite: bool = False,
) -> list[str]:
    """The same along a path between basins. The table has the free energy too."""
    stations = np.arange(len(path["distance"]))
    steps, columns = np.linspace(0, stations[-1], frames or _FRAMES), {}
    closest = steps.round().astype(int)
    for knob in run.knobs:
        values = np.array(path["states"][knob.name])
        if knob.kind == "discrete":
            columns[knob.name] = values[closest]
        elif knob.kind == "circle":
            columns[knob.name] = np.interp(steps, stations, np.unwrap(values, period=1)) % 1
        else:
            columns[knob.name] = np.interp(steps, stations, values)
    series = [
        {name: float(column[frame]) for name, column in columns.items()} | dict(others or {})
        for frame in range(len(steps))
    ]
    energy = path["free_energy_kt"]
    profile = {
        "free_energy_kt": np.interp(steps, stations, energy),
        "populated": np.array(path["populated"])[closest],
    }
    visited = ", ".join(map(str, path["basins"]))
    rise = f"rises {max(energy) - energy[0]:.1f} kT"
    if not all(path["populated"]):
        rise = (
            "crosses a stretch where too few particles lie to measure a barrier. The frames there "
            "only join the two sides, and need not be the way that the molecule takes"
        )
    if any(k.kind == "discrete" and len(set(path["states"][k.name])) > 1 for k in run.knobs):
        rise = "changes class. The model has no states between classes, so it measures no barrier"
    note = f"The path visits basins {visited}, and {rise}."
    title = f"from basin {path['basins'][0]} to basin {path['basins'][-1]}"
    return [note, *_write_frames(run, series, profile, folder, options, overwrite, title, False)]


@together()
def _write_frames(
    run: Run,
    series: list[dict[str, float]],
    more: Mapping[str, Array],
    folder: Path,
    options: MapOptions,
    overwrite: bool,
    title: str,
    loop: bool,
) -> list[str]:
    """A movie's files. The table gets `more` columns after the knobs."""
    names = [f"frame_{number:04}.mrc" for number in range(1, len(series) + 1)]
    states = {folder / name: state for name, state in zip(names, series, strict=True)}
    extras = [folder / SCRIPT, folder / "frames.csv"]
    if not overwrite and any(path.exists() for path in extras):
        prepare(extras)
    notes = write_maps(run, states, options, overwrite=overwrite)
    if overwrite:
        for path in folder.iterdir():  # the tail of an earlier, longer movie
            if re.fullmatch(r"frame_\d{4}\.mrc", path.name) and path.name not in names:
                discard(path)

    table = pd.DataFrame(list(states.values()), pd.Index(names, name="file"))
    table = pd.concat([table, pd.DataFrame(dict(more), table.index)], axis=1)
    write_text(extras[1], table.to_csv(float_format="%.6g"))
    level = contour(read_map(latest(folder / names[0])).data)
    write_text(extras[0], _script(title, names, level, loop))
    return notes


def contour(density: Array) -> float:
    """A contour level: a third of the way up to the map's bright voxels."""
    return float(np.quantile(density[density >= 0.2 * density.max()], 0.95)) / 3


def _script(title: str, names: list[str], level: float, loop: bool) -> str:
    """ChimeraX runs a script in the script's folder, so no path of the user's appears in it."""
    direction = "forward" if loop else "oscillate"
    return (
        f"# The molecule {title}. Open this file in a new ChimeraX session.\n"
        f"open {' '.join(names)} vseries true\n"
        f"volume #1 style surface step 1 level {level:.4g} color cornflowerblue\n"
        "set bgColor white\n"
        "lighting soft\n"
        "view\n"
        f"vseries play #1 direction {direction} loop true maxFrameRate 12\n"
    )
