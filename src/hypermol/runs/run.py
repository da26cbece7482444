"""Reading a run folder: `open_run`, and the maps that a finished run can make."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any, cast

import numpy as np
import pandas as pd

from hypermol.arrays import Array
from hypermol.errors import InputError
from hypermol.runs import layout, storage
from hypermol.runs.basins import POOLED, basin_columns, path_between
from hypermol.runs.boxes import StoredBox, boxes_of
from hypermol.runs.code import RunCode
from hypermol.runs.draws import StateDraws
from hypermol.runs.pooled import Pool
from hypermol.runs.render import render
from hypermol.runs.result import Basin, BasinPath, PooledBasin, Summary
from hypermol.runs.volume import HyperVolume, Knob
from hypermol.runs.volume_file import read_samples, read_volume

if TYPE_CHECKING:
    import torch

    from hypermol.model.components import Model

State = Mapping[str, float]

# Before 3.1, pandas reads a float back exactly only when asked; from then on, asking is deprecated.
_OLD_PANDAS = tuple(map(int, pd.__version__.split(".")[:2])) < (3, 1)
_EXACT_FLOATS: dict[str, Any] = {"float_precision": "round_trip"} if _OLD_PANDAS else {}


class Run:
    """A finished run. Its files are read when first needed.

    Maps are float32 arrays (box, box, box), indexed [z, y, x]. A state is given by keyword, as in
    `run.map(left=0.2)`, or as a mapping, as in `run.map({"left.1": 0.2})`; a knob not named is at
    its median. Particles, basins, half sets and draws count from 1.
    """

    def __init__(
        self, path: str | Path, *, model: "Model | None" = None, allow_code: bool = False
    ) -> None:
        self.path, self._code = (
            Path(path).absolute(),
            RunCode(Path(path).absolute(), model, allow_code),
        )
        self.record = _read_record(Path(path))
        if not (self.path / layout.SUMMARY).exists():
            raise InputError(
                f"{path}: this run has not finished. If its job has stopped, continue it with "
                "--resume."
            )
        self.summary = cast(Summary, storage.read_json(self.path / layout.SUMMARY))

    def __repr__(self) -> str:
        return f"Run({str(self.path)!r})"

    @cached_property
    def states(self) -> pd.DataFrame:
        """states.csv: a row per particle, in input order."""
        file = self.path / layout.STATES
        try:
            states = pd.read_csv(file, keep_default_na=False, **_EXACT_FLOATS)
        except (OSError, ValueError) as error:
            raise InputError(f"{file}: cannot be read ({error})") from error
        count = self.summary["particles"]
        for name in ("particle", *(knob.name for knob in self.knobs)):
            if name not in states or not pd.api.types.is_numeric_dtype(states[name]):
                raise InputError(f"{file}: column '{name}' is missing, or not all numbers")
        if not np.array_equal(states["particle"], np.arange(1, count + 1)):
            raise InputError(f"{file}: no longer lists particles 1 to {count} in order")
        return states

    @cached_property
    def mean_volume(self) -> HyperVolume:
        """The posterior mean of the hyper-molecule; quicker to load than `volume`."""
        return read_volume(self.path / layout.VOLUME)

    @cached_property
    def volume(self) -> HyperVolume:
        """The hyper-molecule, with its half sets and posterior draws."""
        return read_samples(self.path / layout.SAMPLES, self.mean_volume)

    @cached_property
    def model_text(self) -> str:
        """model.toml: the model that was used."""
        try:
            return (self.path / layout.MODEL).read_text("utf-8")
        except (OSError, ValueError) as error:
            raise InputError(f"{self.path / layout.MODEL}: cannot be read ({error})") from error

    @cached_property
    def _poses(self) -> dict[str, Any]:
        return dict(storage.read_tree(self.path / layout.POSES))

    @property
    def has_own_poses(self) -> bool:
        """Whether `poses` differ from the input's."""
        return bool(self._poses["refined"])

    @property
    def poses(self) -> tuple[Array, Array]:
        """Rotations (N, 3, 3) from map to image, and origins (N, 2) in Å, as in particles.star."""
        return self._poses["rotations"], self._poses["origins"]

    @property
    def defocus_offsets(self) -> Array | None:
        """(N,) Å that particles.star adds to both of the input's defoci; None if it keeps them."""
        return self._poses.get("defocus")

    @property
    def knobs(self) -> tuple[Knob, ...]:
        """The coordinates of the state."""
        return self.mean_volume.knobs

    @property
    def pixel_size(self) -> float:
        """Of every map, in Å."""
        return self.mean_volume.pixel_size

    @property
    def draws(self) -> int:
        """How many posterior draws of the molecule are stored."""
        return min(0 if body.draws is None else len(body.draws) for body in self.volume.bodies)

    def map(self, state: State | None = None, /, **knobs: float) -> Array:
        """The posterior mean map at one state."""
        return self.render({**(state or {}), **knobs})

    def particle_state(self, number: int) -> dict[str, float]:
        """A particle's posterior mean state; for a discrete knob, its class (see `classes`)."""
        if not 1 <= number <= len(self.states):
            raise InputError(
                f"{self.path}: has particles 1 to {len(self.states)}, and no particle {number}"
            )
        return {
            k.name: float(
                (self.classes(k) if k.kind == "discrete" else self.states[k.name]).iloc[number - 1]
            )
            for k in self.knobs
        }

    def classes(self, knob: Knob) -> "pd.Series[Any]":
        """Each particle's class: its most probable one if stored, or else nearest to its mean."""
        return self.states.get(f"{knob.name}_class", self.states[knob.name].round())

    def particle_map(self, number: int) -> Array:
        """The map at a particle's own state."""
        return self.render(self.particle_state(number))

    @property
    def basins(self) -> list[Basin]:
        """The populated states, fullest first."""
        if "basins" not in self.summary:
            raise InputError(
                f"{self.path}: was stored by an earlier release, without basins. To work them "
                "out, repeat its reconstruct command with --extend."
            )
        return self.summary["basins"]

    def basin_state(self, number: int) -> dict[str, float]:
        """A basin's state, for `map`, `half_map` and the others."""
        if not 1 <= number <= len(self.basins):
            known = f"basins 1 to {len(self.basins)}" if len(self.basins) > 1 else "one basin"
            raise InputError(f"{self.path}: has {known}, and no basin {number}")
        return dict(self.basins[number - 1]["state"])

    def basin_rows(self, number: int) -> Array:
        """The input's rows, from 0, whose likeliest basin this is; less probable junk."""
        self.basin_state(number)
        return self._rows_of(number, "basin")

    def _rows_of(self, number: int, name: str) -> Array:
        column = basin_columns(self.summary["knobs"], name)[0]
        if column not in self.states:
            raise InputError(f"{self.path / layout.STATES}: column '{column}' is missing")
        return np.flatnonzero(
            (self.states[column] == number) & (self.states["junk_probability"] < 0.5)
        )

    @property
    def pooled_basins(self) -> list[PooledBasin]:
        """The patterns of the tied domains, fullest first; none if nothing is tied."""
        return self.summary.get("pooled_basins", [])

    def pooled_state(self, number: int) -> dict[str, float]:
        """A pooled basin's state, in the frame in which the copies show its pattern."""
        if not (count := len(self.pooled_basins)):
            raise InputError(
                f"{self.path}: has no pooled basins. They need domains that a symmetry ties "
                "together (`parent` and `symmetry` in the model file). Use --basin instead."
            )
        if not 1 <= number <= count:
            known = f"pooled basins 1 to {count}" if count > 1 else "one pooled basin"
            raise InputError(f"{self.path}: has {known}, and no pooled basin {number}")
        return dict(self.pooled_basins[number - 1]["state"])

    def pool(self, number: int) -> Pool:
        """A pooled basin's rows, less probable junk, and how each is turned into its frame."""
        self.pooled_state(number)
        rows = self._rows_of(number, POOLED)
        return Pool.of(self.mean_volume, self.state_draws, number - 1, rows)

    def basin_path(self, first: int, last: int) -> BasinPath:
        """The likeliest path from one basin to another, with its free-energy profile."""
        self.basin_state(first), self.basin_state(last)
        if first == last:
            raise InputError(f"a path needs two basins, and both ends are basin {first}")
        return path_between(self.summary, first, last)

    @cached_property
    def state_draws(self) -> StateDraws:
        """The particles' last joint draws, with their basins."""
        self.basin_state(1)
        return StateDraws(**storage.read_tree(self.path / layout.DRAWS))

    @cached_property
    def _boxes(self) -> dict[str, StoredBox]:
        boxes = boxes_of(self.path)
        if not boxes and "black_boxes" in self.summary:
            raise InputError(f"{self.path / layout.BOXES}: is missing")
        if not boxes and re.search(r"(?m)^black_box =", self.model_text):
            raise InputError(
                f"{self.path}: was stored by an earlier release, which kept no parameters. To "
                "draw them, repeat its reconstruct command with --extend."
            )
        if not boxes:
            raise InputError(f"{self.path}: its model has no black box, and so no such parameters")
        return boxes

    def parameters(self, component: str) -> dict[str, Array]:
        """A black box's kept draws: by the name of each parameter, an array (chain, draw, ...)."""
        if component not in self._boxes:
            known = ", ".join(self._boxes)
            raise InputError(f"{self.path}: has no black box {component!r}; it has {known}")
        return {name: draws.copy() for name, draws in self._boxes[component].parameters.items()}

    def posterior(self) -> dict[str, Array]:
        """All black boxes' joint draws as ArviZ takes them: arrays (chain, draw, ...) by name.

        "arm:axis" is a parameter of the component "arm", and "arm scale" its overall scale. A
        knob has its own name, and an entry for each particle in the module's units.
        """
        draws: dict[str, Array] = {}
        for component, box in self._boxes.items():
            draws |= {f"{component}:{k}": v for k, v in self.parameters(component).items()}
            draws[f"{component} scale"] = box.scale.copy()
            draws |= {knob: values.copy() for knob, values in box.knobs.items()}
        return draws

    def module(self, component: str) -> "torch.nn.Module":
        """A new copy of a black box's module, with the first chain's mean parameters."""
        means = {name: draws[0].mean(0) for name, draws in self.parameters(component).items()}
        return self._code.module(component, means)

    def half_map(self, half: int, state: State | None = None, /, **knobs: float) -> Array:
        """The map at one state from half set 1 or 2."""
        return self.render({**(state or {}), **knobs}, half=half)

    def draw_map(self, draw: int, state: State | None = None, /, **knobs: float) -> Array:
        """One posterior draw of the map at one state."""
        return self.render({**(state or {}), **knobs}, draw=draw)

    def sd_map(self, state: State | None = None, /, **knobs: float) -> Array:
        """The map's posterior standard deviation at one state."""
        return self.render({**(state or {}), **knobs}, sd=True)

    def component_map(self, name: str, state: State | None = None, /, **knobs: float) -> Array:
        """One component alone, in its place."""
        return self.render({**(state or {}), **knobs}, components=[name])

    def render(
        self,
        state: State,
        *,
        components: list[str] | None = None,
        half: int | None = None,
        draw: int | None = None,
        sd: bool = False,
        pooled: int | None = None,
    ) -> Array:
        """Any of the maps above, of some components or of all; perhaps of a pooled basin."""
        make = render if pooled is None else self.pool(pooled).render
        if (half is not None) + (draw is not None) + sd > 1:
            raise InputError("choose one of a half map, a draw and the standard deviation")
        if half is not None:
            if half not in (1, 2):
                raise InputError(f"the half sets are 1 and 2, not {half}")
            return make(self.volume, state, parts=components, half=half - 1)
        if draw is not None:
            if not 1 <= draw <= self.draws:
                raise InputError(f"{self.path}: stores {self.draws} draws, and no draw {draw}")
            return make(self.volume, state, parts=components, draw=draw - 1)
        if not sd:
            return make(self.mean_volume, state, parts=components)
        if self.draws < 2:
            raise InputError(f"{self.path}: stores too few draws for a standard deviation")
        mean, squares = np.zeros((2, *(self.volume.box,) * 3), np.float32)
        for index in range(self.draws):  # Welford's update, so that one draw is in memory at a time
            step = make(self.volume, state, parts=components, draw=index) - mean
            mean += step / (index + 1)
            squares += step**2 * (index / (index + 1))
        return np.sqrt(squares / (self.draws - 1))


def open_run(path: str | Path, *, model: "Model | None" = None, allow_code: bool = False) -> Run:
    """The finished run in this folder.

    Only what calls a black box needs more: `allow_code` for the code that its model.toml names,
    or the `model` itself if that was made in Python.
    """
    return Run(path, model=model, allow_code=allow_code)


def code_of(run: Run) -> RunCode:
    """What loads the run's black boxes."""
    return run._code


@dataclass(frozen=True)
class RunProgress:
    """How far a job has come."""

    record: dict[str, Any]  # run.json
    finished: bool
    status: dict[str, Any]  # as last published, with "updated"; empty before that and at the end
    volume: HyperVolume | None  # the latest estimate; None before the first and at the end


def read_progress(path: str | Path) -> RunProgress:
    """The state of a run that may still be going on."""
    path = Path(path)
    record, status, volume = _read_record(path), {}, None
    try:
        status = storage.read_json(path / layout.PROGRESS)
        volume = read_volume(path / layout.PREVIEW)
    except InputError as error:
        if not isinstance(error.__cause__, FileNotFoundError):
            raise
    return RunProgress(record, (path / layout.SUMMARY).exists(), status, volume)


def _read_record(path: Path) -> dict[str, Any]:
    if not path.is_dir():
        cause = "is a file, not a run folder" if path.exists() else "there is no such folder"
        raise InputError(f"{path}: {cause}")
    if not (path / layout.RECORD).exists():
        raise InputError(f"{path}: is not a hypermol run (it has no {layout.RECORD})")
    return storage.read_json(path / layout.RECORD)
