"""Point groups as rotation matrices, in RELION's axes."""

import re
from collections.abc import Iterable

import numpy as np

from hypermol.arrays import Array
from hypermol.errors import InputError
from hypermol.imaging.rotations import exp_map

MAX_FOLD = 99

_TURNED = re.compile("([^@]*)@" + ",".join([r"\s*(-?[0-9]{1,3}(?:\.[0-9]+)?)\s*"] * 3))
_GOLDEN = (1 + 5**0.5) / 2
_X, _Z, _DIAGONAL = (1.0, 0.0, 0.0), (0.0, 0.0, 1.0), (1.0, 1.0, 1.0)
# Two generators, each a fold and its axis.
_POLYHEDRAL = {
    "T": [(3, _Z), (2, (0.0, 2**0.5, 1.0))],
    "O": [(4, _Z), (3, _DIAGONAL)],
    "I1": [(5, (_GOLDEN, 0.0, 1.0)), (2, _Z)],
    "I2": [(5, (1.0, 0.0, _GOLDEN)), (2, _Z)],
    "I3": [(5, _Z), (5, (-2.0, 0.0, 1.0))],
    "I4": [(5, _Z), (5, (2.0, 0.0, 1.0))],
}
_POLYHEDRAL["I"] = _POLYHEDRAL["I2"]


def point_group(name: str) -> Array:
    """The rotations (S, 3, 3) of Cn, Dn, T, O, I (the same as I2) or I1 to I4, identity first.

    "D3@0,0,90" is D3 with its axes turned by that rotation vector, in degrees.
    """
    if turned := _TURNED.fullmatch(name):
        turn = exp_map(np.radians([float(angle) for angle in turned.groups()[1:]]))
        return np.round(turn @ point_group(turned[1]) @ turn.T, 14) + 0.0
    key = name.strip().upper()
    axial = re.fullmatch(r"([CD])([0-9]{1,3})", key)
    if axial and 1 <= int(axial[2]) <= MAX_FOLD:
        generators = [(int(axial[2]), _Z)] + [(2, _X)] * (axial[1] == "D")
    elif key in _POLYHEDRAL:
        generators = _POLYHEDRAL[key]
    else:
        raise InputError(
            f"unknown symmetry {name!r}: use Cn or Dn (n from 1 to {MAX_FOLD}), T, O, I or I1 to I4"
        )
    return generate(
        exp_map(2 * np.pi / fold * np.array(axis) / np.linalg.norm(axis))
        for fold, axis in generators
    )


def generate(generators: Iterable[Array]) -> Array:
    """All products (S, 3, 3) of some elements of a point group, identity first."""
    group = [np.eye(3)]
    factors: list[Array] = []
    for generator in generators:
        if contains(np.array(group), generator):
            continue
        factors.append(generator)
        for element in group:  # the list grows until it is closed
            for product in np.array(factors) @ element:
                if not contains(np.array(group), product):
                    group.append(product)
    return np.round(group, 14) + 0.0


def contains(group: Array, rotation: Array, tolerance: float = 1e-6) -> bool:
    """Whether a rotation (3, 3) is among those of a group (S, 3, 3), entry by entry."""
    return bool(np.abs(group - rotation).max(axis=(1, 2)).min() <= tolerance)
