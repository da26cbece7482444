"""The settings of a reconstruction, checked before any work is done."""

import math
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from hypermol.errors import InputError
from hypermol.imaging.symmetry import point_group
from hypermol.model.components import Model
from hypermol.model.layout import rigid_model
from hypermol.model.spec import load_model
from hypermol.sampling.sweep import STEPS

POSE_MODES = ("fixed", "refine", "search")
DRAWS = {"fixed": 20, "refine": 26, "search": 32}  # the freer the poses, the slower states mix
_FLOW_DRAWS = 0.5  # of those, if a part bends: its sweeps are dear, and its knobs mix at once
# Unless draws are asked for, a chain is judged every few, from the fewest to twice the usual.
# That many make one round of the blocks, and end on a snapshot for the final maps.
DRAWS_APART = 4
_FEWEST_DRAWS = {"fixed": 8, "refine": 12, "search": 20}
_PATH_ROUNDS = 3  # at least: a draw on a path sees only a few cells of its conditional
# Of a model with a black box, whose parameters are reported draw by draw: as many as an R-hat
# needs, and at most.
BOX_DRAWS = 40, 60
_RANGES = {
    "box": (12, 1024),
    "chains": (1, 64),
    "draws": (1, 100_000),
    "seed": (0, 2**63 - 1),
    "threads": (1, 1024),
    "minibatch": (16, 10**9),
}


@dataclass(frozen=True)
class Options:
    """See `hypermol.reconstruct`."""

    poses: str
    align_to: Path | None = None
    focus: Path | None = None
    symmetry: str = "C1"
    box: int | None = None
    chains: int = 1
    draws: int = DRAWS["fixed"]
    usual_draws: bool = False  # they were not asked for, and go on until all has settled
    seed: int = 0
    threads: int = 1
    device: str | None = None
    minibatch: int | None = None
    steps: dict[str, str] = field(default_factory=dict)
    memory: float | None = None  # GB
    allow_code: bool = False

    def __post_init__(self) -> None:
        if self.poses not in POSE_MODES:
            raise InputError(f"--poses is one of {', '.join(POSE_MODES)}, not {self.poses!r}")
        if self.align_to is not None and self.poses != "search":
            raise InputError(f"{self.align_to}: --align-to goes with --poses search only")
        point_group(self.symmetry)
        for name, (low, high) in _RANGES.items():
            value = getattr(self, name)
            if value is not None and not (low <= value <= high and value == int(value)):
                raise InputError(f"--{name} is a whole number from {low} to {high}, not {value}")
        if self.memory is not None and not 0 < self.memory < math.inf:
            raise InputError(f"--memory is a positive number of GB, not {self.memory}")
        for block, method in self.steps.items():
            if method not in STEPS.get(block, ()):
                known = ", ".join(f"{name}={'|'.join(methods)}" for name, methods in STEPS.items())
                raise InputError(f"--step {block}={method} is not one of {known}")

    def draw_range(self, bends: bool, paths: bool = False) -> tuple[int, int]:
        """The fewest and the most draws of a chain, by whether a part is a flow, or on a path."""
        share = _FLOW_DRAWS if bends else 1
        rounds = math.ceil(share * _FEWEST_DRAWS[self.poses] / DRAWS_APART)
        rounds = max(rounds, _PATH_ROUNDS if paths else 2)
        return rounds * DRAWS_APART, round(2 * share * self.draws)

    def identity(self) -> dict[str, Any]:
        """What a resumed run must share with its beginning."""
        names = ("poses", "symmetry", "box", "chains", "seed", "minibatch")
        steps = {f"--step {block}": method for block, method in self.steps.items()}
        return {f"--{name}": getattr(self, name) for name in names} | steps


def choose_model(model: str | Path | Model, width: float) -> Model | None:
    """None for `auto`."""
    if isinstance(model, Model):
        return model
    return (
        None if model == "auto" else rigid_model(width) if model == "rigid" else load_model(model)
    )
