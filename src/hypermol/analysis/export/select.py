"""Choosing particles by state, and handing them back in the input's own format."""

import re
import warnings
from collections.abc import Collection, Mapping, Sequence
from contextlib import closing
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from hypermol.analysis.export.frames import Cohort, cohorts_of, reframed, rows_having
from hypermol.analysis.export.subtraction import subtracted
from hypermol.arrays import Array
from hypermol.errors import InputError, InputWarning
from hypermol.io.files import together, warn
from hypermol.io.new_stacks import NewStacks
from hypermol.io.particles import Particles
from hypermol.io.relocate import relocated
from hypermol.io.write import load_source, selection_files, selection_note, write_selection
from hypermol.parallel.team import Team
from hypermol.runs.outputs import prepare, superseding
from hypermol.runs.render import find_knob
from hypermol.runs.run import Run

_BIN = "one of a series of bins"  # the note by which a later series knows what it may remove
_FINER = 1.5  # times the resolution. Poses fitted to so much less of the images are the poorer
_SAME_FRAME = np.radians(20)  # refining moves most poses by less
_MOST_THREADS = 16  # each holds hundreds of MB, and the disk keeps up with no more


@dataclass(frozen=True)
class Focus:
    """The frame that particles are posed in, and what their images keep."""

    components: Sequence[str] = ()  # the first is held still
    subtract: bool = False  # all but the components
    pooled: int | None = None
    threads: int = 1

    def __post_init__(self) -> None:
        if self.subtract and not self.components:
            raise InputError("--subtract needs --component, to name what stays in the images")
        if len(self.components) > 1 and not self.subtract:
            raise InputError(
                "particles can be posed for one --component only. Further ones go with "
                "--subtract, which then leaves them in the images too"
            )

    def cohorts(self, run: Run, rows: Array) -> list[Cohort]:
        return cohorts_of(run, rows, list(self.components), self.pooled)

    def rows(self, run: Run, rows: Array) -> Array:
        """Those of some rows that are in the pooled basin, and have the first component."""
        return rows_having(run, self.cohorts(run, rows))


_WHOLE = Focus()


def select_rows(
    run: Run,
    ranges: Mapping[str, tuple[float, float]],
    *,
    classes: Mapping[str, Collection[float]] | None = None,
    basins: Collection[int] = (),
    pooled: int | None = None,
    min_junk: float | None = None,
    max_junk: float | None = None,
) -> Array:
    """The input's rows, from 0, of the particles that meet every condition.

    `ranges` bound posterior means, ends included; on a circle, (0.9, 0.1) runs across the seam.
    `classes` lists the wanted classes of discrete knobs. `min_junk` and `max_junk` bound the
    probability of being junk, which is taken as 1 for a particle that was set aside. `basins` keeps
    the particles of any of those basins, and `pooled` those of that pooled basin.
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
    if pooled is not None:
        chosen &= np.isin(range(len(states)), run.pool(pooled).rows)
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
    focus: Focus = _WHOLE,
) -> list[Path]:
    """Write input rows (from 0) as .star or .cs; if `refined`, with the run's poses, CTFs, halves.

    Stacks that have moved since the run are looked for again, in `datadir` if that is given.
    The rows are among the `focus`'s own. Gives the stacks that were written for them.
    """
    particles = _input(run, Path(path), datadir)
    return _write(run, particles, {Path(path): rows}, refined, overwrite, focus, Path(path))


def export_bins(
    run: Run,
    bins: Sequence[Array],
    path: Path,
    refined: bool = False,
    *,
    overwrite: bool = False,
    datadir: Path | None = None,
    focus: Focus = _WHOLE,
) -> tuple[dict[Path, Array], list[Path]]:
    """`export` each bin that has rows as NAME_1, NAME_2 …, in place of an earlier such series.

    Gives each file's rows, and the new stacks, which the bins share.
    """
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
        stacks = _write(run, particles, written, refined, overwrite, focus, path, _BIN)
    for file in sorted(named.keys() - written.keys()):
        warnings.warn(f"{file} is not written: its bin is empty", InputWarning, stacklevel=2)
    for file in sorted(others - earlier):
        warn(file, "was there before, and is not one of these bins. Move it, lest it pass for one.")
    return written, stacks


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
    focus: Focus,
    name: Path,
    note: str = "",
) -> list[Path]:
    """All files are checked before one is written. New stacks are called after `name`."""
    if not selections or not all(len(rows) for rows in selections.values()):
        raise InputError(f"{run.path}: no particle meets the conditions, so nothing was written")
    every = np.unique(np.concatenate(list(selections.values())))
    cohorts, stacks = focus.cohorts(run, every), None
    if focus.subtract:
        stacks = NewStacks.beside(name, particles, every)
        stacks.check(particles)
    new = stacks.files if stacks else []
    prepare([*(f for path in selections for f in selection_files(path)), *new], overwrite=overwrite)
    rotations, origins = _poses(run, particles, refined, focus, cohorts)
    defocus, half = (run.defocus_offsets, run.states["half"] == 2) if refined else (None, None)
    listed = stacks.named_in(particles) if stacks else particles
    with together():
        for path, rows in selections.items():
            write_selection(path, listed, np.asarray(rows), rotations, origins, defocus, half, note)
        if stacks:
            with closing(Team(min(focus.threads, _MOST_THREADS))) as team:
                stacks.write(subtracted(run, particles, cohorts, team))
    return new


def _poses(
    run: Run, particles: Particles, refined: bool, focus: Focus, cohorts: list[Cohort]
) -> tuple[Array, Array] | tuple[None, None]:
    """Of all particles; None where the input's stand as they are."""
    given = particles.rotations
    if focus.components:  # a domain's motion was fitted together with the run's poses
        return reframed(run, particles, run.poses, cohorts)
    if refined and run.has_own_poses and given is not None:
        _warn_if_coarser(run, particles)
    if focus.pooled is not None:
        if refined or given is None or not _same_frame(given, run.poses[0]):
            return reframed(run, particles, run.poses, cohorts)
        return reframed(run, particles, (given, particles.origins), cohorts)
    if refined and run.has_own_poses:
        return run.poses
    if given is None:
        warnings.warn(
            f"{particles.path} has no poses, so neither has the selection; to reconstruct from "
            "it, add the run's with --refined",
            InputWarning,
            stacklevel=4,
        )
    return None, None


def _same_frame(first: Array, second: Array) -> bool:
    """Whether two sets of rotations (N, 3, 3) are of one map, unlike after a search or a flip."""
    return bool(np.median(np.einsum("nij,nij->n", first, second)) > 1 + 2 * np.cos(_SAME_FRAME))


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
