"""Putting a whole result in the place of an earlier one, so that no crash can lose both.

The result is first renamed to RUN/.whole, which decides the matter. Every later step can be
repeated, so the next job finishes what a killed one began.
"""

import os
import shutil
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path
from typing import Any

from hypermol.errors import InputError
from hypermol.model.spelling import file_stem
from hypermol.runs import layout, storage
from hypermol.runs.sealed import is_untouched
from hypermol.stopping import shielded

_PLAN = ".plan.json"  # what is to go first


def own_files(run: Path) -> list[str]:
    """Those that hypermol wrote in a run folder, but for its record. summary.json is first."""
    added, plots = [], []
    with suppress(InputError, TypeError):
        added = [str(name) for name in storage.read_json(run / layout.RECORD).get("files", ())]
    with suppress(InputError, KeyError, TypeError):
        plots = _plot_names(storage.read_json(run / layout.SUMMARY))
    names = [name for name in (*layout.OWNED, *added) if name != layout.PLOTS]
    methods = sorted(run.glob(layout.METHODS.replace(".", "*.")))
    names += [file.name for file in methods if is_untouched(file)]
    return _present(run, names) + [
        f"{layout.PLOTS}/{name}" for name in _present(run / layout.PLOTS, plots)
    ]


def _present(folder: Path, names: Iterable[str]) -> list[str]:
    """Only a folder's own entries, whatever the names say."""
    entries = {file.name for file in folder.iterdir()} if folder.is_dir() else set()
    return [name for name in dict.fromkeys(names) if name in entries]


def _plot_names(summary: dict[str, Any]) -> list[str]:
    """Every plot and table that this run may have. Any other file in plots/ is the user's."""
    names = ["fsc", "views", "trace", "contrast", "junk"]
    names += ["domains", "basins", "pooled_basins"]
    names += ["tomograms", *(f"tomogram_{n + 1}" for n in range(layout.PLOTTED_TOMOGRAMS))]
    for name, knob in summary["knobs"].items():
        part = knob.get("component")
        names += [f"occupancy_{name}", f"occupancies_{part}", f"sizes_{part}"]
    for name in summary.get("black_boxes", ()):
        numbers = range(1, layout.PARAMETER_PLOTS + 1)
        names += [f"fit_{name}", *(f"parameters_{name}_{number}" for number in numbers)]
    names += ["_".join(["joint", *pair["knobs"]]) for pair in summary["pairs"]]
    return [f"{file_stem(name)}{suffix}" for name in names for suffix in (".svg", ".csv")]


def hand_over(result: Path, run: Path, replaces: bool) -> None:
    """Move the files of the folder `result` into `run`, and remove the earlier result's.

    If it `replaces` that run, the checkpoint in RUN/.next takes the place of the run's own.
    """
    old = [name for name in own_files(run) if replaces or name != layout.CHECKPOINT]
    storage.write_json(result / _PLAN, {"remove": old, "replaces": replaces})
    with shielded():
        result.rename(run / layout.WHOLE)
        complete_handover(run)


def complete_handover(run: Path) -> None:
    """Do what is left of a handover, if one was begun. summary.json goes first and comes last."""
    whole = run / layout.WHOLE
    if not whole.is_dir():
        return
    with shielded():
        if (whole / _PLAN).exists():
            _make_way(run, whole)
        for plot in sorted((whole / layout.PLOTS).glob("*")):
            (run / layout.PLOTS).mkdir(exist_ok=True)
            shutil.move(plot, run / layout.PLOTS / plot.name)
        files = [file for file in whole.iterdir() if file.name != layout.PLOTS]
        for file in sorted(files, key=lambda file: file.name == layout.SUMMARY):
            file.replace(run / file.name)
        shutil.rmtree(whole)
        storage.sync(run)


def _make_way(run: Path, whole: Path) -> None:
    plan, successor = storage.read_json(whole / _PLAN), run / layout.NEXT
    for name in plan["remove"]:
        folder = run / layout.PLOTS if name.startswith(f"{layout.PLOTS}/") else run
        (folder / Path(name).name).unlink(missing_ok=True)
    with suppress(OSError):  # the user's files are in it
        (run / layout.PLOTS).rmdir()
    if plan["replaces"]:
        with suppress(FileNotFoundError):
            (successor / layout.CHECKPOINT).replace(whole / layout.CHECKPOINT)
        shutil.rmtree(successor, ignore_errors=True)
    (whole / _PLAN).unlink()


def check_inputs_survive(run: Path, inputs: Iterable[Path]) -> None:
    """Refuse to replace a run while one of its files is read by the job that would replace it."""
    home = run.resolve()
    names = (*own_files(run), layout.RECORD, layout.PLOTS, layout.NEXT, layout.SCRATCH)
    doomed = {home / name for name in names if os.path.lexists(run / name)}
    for file in inputs if doomed else ():
        for place in (file.resolve(), file.parent.resolve() / file.name):  # either may be a link
            if place.is_relative_to(home) and not doomed.isdisjoint((place, *place.parents)):
                raise InputError(
                    f"{file}: is this job's input, and belongs to the run that it would replace "
                    f"({run}). Copy it elsewhere, or choose another folder for the new run."
                )
