"""Point groups in other settings than RELION's: their names, and their axes in words."""

import numpy as np

from hypermol.arrays import Array
from hypermol.imaging.rotations import exp_map, log_map
from hypermol.imaging.symmetry import contains, point_group

_ICOSAHEDRAL = ("I1", "I2", "I3", "I4")


def axes_of(group: Array) -> tuple[Array, Array]:
    """The axis (S - 1, 3) of each turn but the identity, and that axis' fold (S - 1,)."""
    vectors = log_map(group[1:])
    axes = vectors / np.linalg.norm(vectors, axis=1, keepdims=True)
    return axes, 1 + (np.abs(axes @ axes.T) > 1 - 1e-6).sum(1)


def hemisphere(count: int) -> Array:
    """Evenly spread directions (count, 3) with z > 0, on a golden spiral."""
    z, around = (np.arange(count) + 0.5) / count, np.exp(2.399963j * np.arange(count))
    return np.c_[np.sqrt(1 - z**2)[:, None] * np.c_[around.real, around.imag], z]


def frame(axis: Array, other: Array | None = None) -> Array:
    """The rotation (3, 3) that takes an axis to z, and another direction into the xz plane."""
    normal = np.cross(axis, np.eye(3)[np.abs(axis).argmin()] if other is None else other)
    normal /= np.linalg.norm(normal)
    return np.stack([np.cross(normal, axis), normal, axis])


def turned_name(name: str, turn: Array, decimals: int) -> str:
    """The name of a group in RELION's axes, turned by (3, 3), in the plainest way."""
    group = point_group(name)
    for other in _ICOSAHEDRAL if name[0] == "I" else ():
        if all(contains(point_group(other), turn @ member @ turn.T) for member in telling(group)):
            return other
    cube, tested = point_group("O"), telling(group)
    same = [turn for turn in cube if all(contains(group, turn @ g @ turn.T) for g in tested)]
    vectors = np.degrees(log_map(turn @ np.concatenate([group, same]))).round(decimals) + 0.0
    least = min(vectors, key=lambda v: ((v % 1 != 0).sum(), v @ v, -v.sum()))
    angles = (np.format_float_positional(angle, trim="-") for angle in least)
    return f"{name}@{','.join(angles)}" if least.any() else name


def usual_settings(name: str) -> list[str]:
    """The group with one of its axes on x, y or z, and the next in a plane or on a diagonal."""
    group = point_group(name)
    (axes, folds), frames = axes_of(group), [np.eye(3)]
    for axis in axes[np.unique(folds, return_index=True)[1]]:
        cosines = axes @ axis
        others = np.flatnonzero(np.abs(cosines) < 1 - 1e-6)
        other = axes[others[np.abs(cosines[others]).argmax()]] if len(others) else None
        frames += [frame(axis, other), exp_map(np.array([0, 0, np.pi / 4])) @ frame(axis, other)]
    turns = (point_group("O")[:, None] @ np.array(frames)).reshape(-1, 3, 3)
    names: list[str] = []
    seen: list[Array] = []
    for turn in turns[np.argsort(-np.trace(turns, axis1=1, axis2=2).round(9), kind="stable")]:
        tested = turn @ telling(group) @ turn.T
        if not any(all(contains(known, turn) for turn in tested) for known in seen):
            seen.append(turn @ group @ turn.T)
            names.append(turned_name(name, turn, 10))
    return names


def telling(group: Array) -> Array:
    """A few turns (<= 5, 3, 3) of a group that hold only if all do."""
    return group[np.unique(np.linspace(1, len(group) - 1, 5).astype(int))]


def in_words(group: Array) -> str:
    """Such as "a 3-fold on z and a 2-fold on y": the main axis, and another if there is one."""
    axes, folds = axes_of(group)
    plainness = np.abs(axes).round(9) @ [0.01, 0, 0.02] + np.abs(axes).max(1).round(9) ** 99
    main = np.lexsort((plainness, folds))[-1]
    others = np.flatnonzero(np.abs(axes @ axes[main]) < 1 - 1e-6)
    words = []
    for i in [main, *sorted(others, key=lambda other: plainness[other])[-1:]]:
        longest = np.abs(axes[i]).argmax()
        axis = (axes[i] * np.sign(axes[i, longest])).round(2) + 0.0
        along = "along ({:g}, {:g}, {:g})".format(*axis)
        words.append(
            f"a {folds[i]}-fold "
            + (f"on {'xyz'[longest]}" if np.count_nonzero(axis) == 1 else along)
        )
    return " and ".join(words)


def name_of(order: int, fold: int) -> str | None:
    """The point group that has so many turns, and that highest fold."""
    if order in (fold, 2 * fold):
        return f"{'C' if order == fold else 'D'}{fold}"
    return {(12, 3): "T", (24, 4): "O", (60, 5): "I"}.get((order, fold))
