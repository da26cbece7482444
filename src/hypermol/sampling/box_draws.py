"""Every kept draw of a black box: its parameters, its gain, and each particle's knobs."""

from dataclasses import dataclass, field

import numpy as np

from hypermol.arrays import Array
from hypermol.posterior.densities import Tabulated
from hypermol.posterior.states.grid import GridState
from hypermol.posterior.states.real import RealKnobs
from hypermol.posterior.variables import Variables
from hypermol.schema import stored

_MOST_VALUES = (
    1 << 18
)  # of its knobs in one draw: a megabyte. Beyond, particles are left out evenly


def _knob_values(variables: Variables, body: int) -> dict[str, Array]:
    """(N,) by knob, as the module takes them."""
    found: dict[str, Array] = {}
    for name in (variables.parts[part].shape for part in variables.parts_of(body)):
        state, values = variables.states[name], variables.particles.states[name]
        if isinstance(state, GridState):
            values = state.space.grid[values]
        elif isinstance(state, RealKnobs):
            values = state.in_units(values)
        found |= {knob.name: line for knob, line in zip(state.knobs(name), values.T, strict=True)}
    return found


@stored("black box draws", "parameters gains knobs")
@dataclass
class BoxDraws:
    """An entry for each draw in every list."""

    parameters: list[Array] = field(default_factory=list)  # (D,)
    gains: list[float] = field(default_factory=list)
    knobs: dict[str, list[Array]] = field(default_factory=dict)  # by name (n,)

    def add(self, variables: Variables, body: int) -> None:
        density, knobs = variables.bodies[body].density, _knob_values(variables, body)
        assert isinstance(density, Tabulated)
        self.parameters.append(np.array(density.parameters, np.float32))
        self.gains.append(density.gain)
        for name, values in knobs.items():
            step = -(-len(values) * len(knobs) // _MOST_VALUES)
            self.knobs.setdefault(name, []).append(values[::step].astype(np.float32))
