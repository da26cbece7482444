"""Choosing particles by state, and handing them back in the input's own format."""

import re
import warnings
from collections.abc import Collection, Mapping, Sequence
from pathlib import Path

import numpy as np

from hypermol.arrays import Array
from hypermol.errors import InputError, InputWarning
from hypermol.io.files import warn
from hypermol.io.particles import Particles
from hypermol.io.relocate import relocated
from hypermol.io.write import load_source, selection_files, selection_note, write_selection
from hypermol.runs.outputs import prepare, superseding
from hypermol.runs.render import find_knob
from hypermol.runs.run import Run

_BIN = "one of a series of bins"  # the note by which a later series knows what it may remove
_FINER = 1.5  # times the resolution. Poses fitted to so much less of the images are the poorer


def select_rows(
    run: Run,
    ranges: Mapping[str, tuple[float, float]],
    *,
    classes: Mapping[str, Collection[float]] | None = None,
    basins: Collection[int] = (),
    min_junk: float | None = None,
    max_junk: float | None = None,
) -> Array:
    """The input's rows, from 0, of the particles that meet every condition.

    `ranges` bound posterior means, ends included; on a circle, (0.9, 0.1) runs across the seam.
    `classes` lists the wanted classes of discrete knobs. `min_junk` and `max_junk` bound the
    probability of being junk, which is taken as 1 for a particle that was set aside. `basins` keeps
    the particles of any of those basins.
    """
    states = run.states
    chosen = np.ones(len(states), bool)
    for name, (low, high) in ranges.items():
        circle = find_knob(run.mean_volume, name).kind == "circle"
        chosen &= _in_range(states[name].to_numpy(), name, low, high, circle)
    for name, wanted in (classes or {}).items():
        knob = find_knob(run.mean_volume, name)
        if knob.kind != "discrete":
            raise InputError(f"knob '{name}' is continuous: give a range, as in {name}=0:0.2")
        if unknown := set(wanted) - set(range(knob.classes)):
            raise InputError(
                f"knob '{name}' has classes 0 to {knob.top:g}, and no class {min(unknown):g}"
            )
        chosen &= np.isin(run.classes(knob), list(wanted))
    if basins:
        chosen &= np.isin(range(len(states)), np.concatenate([run.basin_rows(b) for b in basins]))
    if min_junk is not None or max_junk is not None:
        junk = np.where(
            states["set_aside"].to_numpy().astype(bool), 1.0, states["junk_probability"]
        )
        chosen &= (junk >= (min_junk or 0)) & (junk <= (1 if max_junk is None else max_junk))
    return np.flatnonzero(chosen)


def _in_range(values: Array, name: str, low: float, high: float, circle: bool) -> Array:
    if np.isnan([low, high]).any():
        raise InputError(f"the range of knob '{name}' is not two numbers")
    if circle and any(np.isfinite(end) and not 0 <= end <= 1 for end in (low, high)):
        raise InputError(
            f"knob '{name}' is a circle from 0 to 1; a range across its seam is written 0.9:0.1"
        )
    if low <= high:
        return (values >= low) & (values <= high)
    if not circle:
        raise InputError(f"knob '{name}' is not a circle, so its range cannot run {low:g}:{high:g}")
    return (values >= low) | (values <= high)


def split_rows(
    run: Run, rows: Array, name: str, count: int, *, equal_counts: bool = False
) -> list[Array]:
    """The rows in `count` bins along a knob, each row in exactly one.

    The bins divide the knob's whole range equally, or with `equal_counts` the rows. A mean on a
    boundary goes up. A discrete knob has a bin per class.
    """
    knob = find_knob(run.mean_volume, name)
    values = run.states[name].to_numpy()[rows]
    if not 1 <= count <= len(run.states):
        raise InputError(f"the number of bins must be from 1 to {len(run.states)}, not {count}")
    if knob.kind == "discrete":
        if count != knob.classes or equal_counts:
            raise InputError(f"knob '{name}' is discrete: its bins are its {knob.classes} classes")
        bins = run.classes(knob).to_numpy()[rows]
    elif equal_counts:
        bins = values.argsort(kind="stable").argsort() * count // max(len(rows), 1)
    else:
        bins = np.digitize(values, np.arange(1, count) / count)
    return [rows[bins == index] for index in range(count)]


def export(
    run: Run,
    rows: Array,
    path: str | Path,
    refined: bool = False,
    *,
    overwrite: bool = False,
    datadir: Path | None = None,
) -> None:
    """Write input rows (from 0) as .star or .cs; if `refined`, with the run's poses, CTFs, halves.

    Stacks that have moved since the run are looked for again, in `datadir` if that is given.
    """
    _write(run, _input(run, Path(path), datadir), {Path(path): rows}, refined, overwrite)


def export_bins(
    run: Run,
    bins: Sequence[Array],
    path: Path,
    refined: bool = False,
    *,
    overwrite: bool = False,
    datadir: Path | None = None,
) -> dict[Path, Array]:
    """`export` each bin that has rows as NAME_1, NAME_2 …, in place of an earlier such series."""
    digits = len(str(len(bins)))
    named = {
        path.parent / f"{path.stem}_{number:0{digits}}{path.suffix}": rows
        for number, rows in enumerate(bins, 1)
    }
    written = {file: rows for file, rows in named.items() if len(rows)}
    form = re.compile(rf"{re.escape(path.stem)}_[0-9]+{re.escape(path.suffix)}")
    others = {f for f in path.parent.glob("*") if form.fullmatch(f.name)} - written.keys()
    particles = _input(run, path, datadir)
    given = particles.path.resolve()
    earlier = {f for f in others if selection_note(f) == _BIN and f.resolve() != given}
    with superseding((f for file in earlier for f in selection_files(file)), overwrite=overwrite):
        _write(run, particles, written, refined, overwrite, _BIN)
    for file in sorted(named.keys() - written.keys()):
        warnings.warn(f"{file} is not written: its bin is empty", InputWarning, stacklevel=2)
    for file in sorted(others - earlier):
        warn(file, "was there before, and is not one of these bins. Move it, lest it pass for one.")
    return written


def _input(run: Run, output: Path, datadir: Path | None) -> Particles:
    if output.suffix.lower() not in (".star", ".cs"):
        raise InputError(f"{output}: a selection's name ends in .star or .cs")
    return relocated(load_source(run.path), [run.path, output.parent], datadir)


def _write(
    run: Run,
    particles: Particles,
    selections: Mapping[Path, Array],
    refined: bool,
    overwrite: bool,
    note: str = "",
) -> None:
    """All files are checked before one is written."""
    if not selections or not all(len(rows) for rows in selections.values()):
        raise InputError(f"{run.path}: no particle meets the conditions, so nothing was written")
    prepare((file for path in selections for file in selection_files(path)), overwrite=overwrite)
    rotations, origins = run.poses if refined and run.has_own_poses else (None, None)
    if rotations is None and particles.rotations is None:
        warnings.warn(
            f"{particles.path} has no poses, so neither has the selection; to reconstruct from "
            "it, add the run's with --refined",
            InputWarning,
            stacklevel=3,
        )
    if rotations is not None and particles.rotations is not None:
        _warn_if_coarser(run, particles)
    defocus, half = (run.defocus_offsets, run.states["half"] == 2) if refined else (None, None)
    for path, rows in selections.items():
        write_selection(path, particles, np.asarray(rows), rotations, origins, defocus, half, note)


def _warn_if_coarser(run: Run, particles: Particles) -> None:
    """Say so if the images may hold much more than the run's poses were fitted to."""
    limit, reached = run.summary["sampling_limit_angstrom"], run.summary["resolution_angstrom"]
    stored = max(optics.pixel_size for optics in particles.optics)
    cropped = run.summary["box"] < round(run.summary["box"] * run.summary["pixel_size"] / stored)
    finest = 2 * stored if cropped or reached is None else reached
    if limit > _FINER * finest:
        warn(
            run.path,
            f"its poses were fitted only to {limit:.1f} Å, and the images go to {finest:.1f} Å. "
            "--refined puts them in place of the input's, which are better if they were refined "
            "further. If so, leave --refined out; or refine the selection again.",
        )
