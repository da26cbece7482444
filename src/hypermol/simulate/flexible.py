"""A molecule that bends as a whole, in several ways at once."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from hypermol.arrays import Array
from hypermol.simulate.assembly import Assembly, Piece
from hypermol.simulate.scene import KnobKind, component_text

SPAN = 7.0  # standard deviations from 0 to 1 of a knob


@dataclass(frozen=True)
class _Bending(Piece):
    ways: int = 0

    @property
    def knobs(self) -> dict[str, KnobKind]:
        return {f"{self.name}.{number + 1}": "interval" for number in range(self.ways)}

    def extremes(self) -> Array:
        """Each knob at its ends: no particle is that far out in two ways at once."""
        return 0.5 + np.vstack([np.eye(self.ways), -np.eye(self.ways)]) / 2


class _Flexible(Assembly):
    def model_files(self) -> dict[str, str]:
        (piece,) = self.pieces
        center, radius = piece.support()
        return {
            "model.toml": component_text(piece.name, center=center, radius=radius, motion="flow"),
            "model_free.toml": component_text(
                piece.name, center=center, radius=radius, state="free"
            ),
        }


def flexible(atoms: Array, fields: Sequence[Array], sizes: Sequence[float]) -> Assembly:
    """Atoms (M, 3) that move along smooth fields (M, 3), by independent Gaussian amounts.

    Each field loses what a rigid motion or an earlier field could do, since images cannot tell
    whose that is. It then moves the atoms by its size in Å, root mean square.
    """
    rigid = [np.broadcast_to(axis, atoms.shape) for axis in np.eye(3)]
    rigid += [np.cross(axis, atoms) for axis in np.eye(3)]
    basis, triangle = np.linalg.qr(np.reshape([*rigid, *fields], (-1, atoms.size)).T)
    units = (basis * np.sign(np.diag(triangle))).T[len(rigid) :].reshape(-1, *atoms.shape)
    return bending(atoms, units * np.sqrt(len(atoms)) * np.reshape(sizes, (-1, 1, 1)))


def bending(atoms: Array, modes: Array) -> Assembly:
    """Atoms (M, 3) that each knob moves by its mode (K, M, 3), in Å per standard deviation."""

    def bend(atoms: Array, states: Array) -> Array:
        return atoms + np.tensordot(SPAN * (states - 0.5), modes, 1)

    def draw(rng: np.random.Generator, count: int) -> Array:
        return rng.normal(0.5, 1 / SPAN, (count, len(modes))).clip(0, 1)

    return _Flexible((_Bending("all", atoms, movement=bend, ways=len(modes)),), draw)
