"""Shifting and stretching all particles' real knobs at once, and their learned prior with them.

A pivot that moves towards its arm fits as well if every angle grows. Given the angles it can hardly
move, nor they given it, so a black box's parameters are stepped together with such a stretch.

A step is the flow of an affine field, from wherever the last one ended. Flows do not commute, so
the knobs depend on the path and not only on its end. Leapfrog steps stay exact all the same: each
retraces itself when reversed, and its change of volume is counted.
"""

import numpy as np
import scipy.linalg

from hypermol.arrays import Array
from hypermol.posterior.states.gaussian import CENTRE_SD, EXTRA_FREEDOM
from hypermol.posterior.states.real import RealKnobs
from hypermol.posterior.variables import Variables

_MIXED = 4  # knobs, up to which each may also gain a share of the others


class Stretch:
    """Of one body's states. A transform (K + 1, K + 1) acts on their values with a 1 appended."""

    def __init__(self, variables: Variables, body: int, rows: Array, active: bool) -> None:
        """The `rows` are all that the prior counts. Unless `active`, it has no coordinates."""
        names = (variables.parts[part].shape for part in variables.parts_of(body))
        states = {name: variables.states[name] for name in names}
        self._states = {k: s for k, s in states.items() if active and isinstance(s, RealKnobs)}
        self._variables, self._rows = variables, rows
        self._start = {
            name: (variables.particles.states[name], state.centres, state.covariance)
            for name, state in self._states.items()
        }
        count = max((state.size for state in self._states.values()), default=0)
        self._free = np.eye(count, count + 1, dtype=bool) | (count <= _MIXED)
        self._free[:, -1] = True
        self.size = int(self._free.sum())
        self.coordinates, self._transform = np.zeros(self.size), np.eye(count + 1)
        self._known = {self.coordinates.tobytes(): self._transform}

    def move_to(self, coordinates: Array) -> None:
        """Go on from where it stands."""
        if (coordinates != self.coordinates).any():
            field = np.zeros_like(self._transform)
            field[:-1][self._free] = coordinates - self.coordinates
            self._known[coordinates.tobytes()] = scipy.linalg.expm(field) @ self._transform
            self.return_to(coordinates)

    def return_to(self, coordinates: Array) -> None:
        """Stand again where it has been."""
        self.coordinates, self._transform = coordinates, self._known[coordinates.tobytes()]
        matrix, shift = self._transform[:-1, :-1], self._transform[:-1, -1]
        for name, (values, centres, covariance) in self._start.items():
            self._variables.particles.states[name] = (values @ matrix.T + shift).astype(np.float32)
            if len(centres) > 1:
                self._states[name].centres = centres @ matrix.T + shift
                self._states[name].covariance = matrix @ covariance @ matrix.T

    def gradient(self, by_field: Array) -> Array:
        """By its coordinates, from that by the field's matrix and shift (K, K + 1)."""
        return by_field[self._free] if self.size else np.zeros(0)

    def prior(self) -> tuple[float, Array]:
        """What changes of the log-prior, with the change of volume; and its gradient."""
        value, slope = 0.0, np.zeros(self._free.shape)
        growth, eye = np.linalg.slogdet(self._transform)[1], np.eye(len(slope), len(slope) + 1)
        tied = {name for group in self._variables.tied() for name in group[1:]}
        for name, state in self._states.items():
            if len(state.shares) == 1:  # standard, and so it is the values that pay
                points, sd = self._variables.particles.states[name][self._rows].astype(float), 1.0
                power = float(len(points))
            elif name in tied:
                continue
            else:
                points, sd, inverse = state.centres, CENTRE_SD, np.linalg.inv(state.covariance)
                power = len(points) - (state.size + 1 + EXTRA_FREEDOM)
                value -= EXTRA_FREEDOM * np.trace(inverse) / 2
                slope += EXTRA_FREEDOM * inverse @ eye
            value += power * growth - np.square(points / sd).sum() / 2
            slope += power * eye - points.T @ np.c_[points, np.ones(len(points))] / sd**2
        return value, self.gradient(slope)
