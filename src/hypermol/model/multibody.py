"""RELION's multi-body STAR file as a model: a domain for each mask, hinged on its relative."""

import os
import re
from pathlib import Path
from typing import Any

import numpy as np

from hypermol.arrays import Array
from hypermol.errors import InputError
from hypermol.io.files import reading
from hypermol.io.locate import locate
from hypermol.io.maps import read_mask
from hypermol.io.star import read_star
from hypermol.io.table import Table, numbers, show
from hypermol.model.components import MAX_WAYS, Component, EntryError, Model
from hypermol.model.spelling import respelled

_MASK, _RELATIVE = "rlnBodyMaskName", "rlnBodyRotateRelativeTo"
_SIGMAS = tuple(f"rlnBodySigma{of}" for of in ("Angles", "Tilt", "Psi", "Offset", "OffsetAngst"))
_HEAD = 2**16  # bytes
_NO_WIDTH = 1e-3  # RELION holds a body still if all its priors are narrower


def is_star(path: Path) -> bool:
    """By RELION's labels or by its name, unless it has a model file's components."""
    with reading(path) as file:
        head = file.read(_HEAD).replace(b"\0", b"")  # as UTF-16 has between its letters
    if re.search(rb"(?im)^[ \t]*\[\[ *component", head):
        return False
    return ".star" in map(str.lower, path.suffixes) or bool(re.search(rb"(?i)_rln[a-z]", head))


def load_bodies(path: Path) -> Model:
    """Components `body1`, `body2` and so on, numbered as RELION numbers them."""
    table = _table(path)
    masks = _masks(path, table)
    widths = [w for label in _SIGMAS if (w := numbers(path, table, label, "body")) is not None]
    fixed = np.max(np.abs(widths), 0) < _NO_WIDTH if widths else np.zeros(len(masks), bool)
    try:
        sizes = [float(mask.data.sum()) * mask.pixel_size**3 for mask in map(read_mask, masks)]
    except InputError as error:
        raise InputError(f"{path}: {error}") from None
    parents = tree_of(_relatives(path, table), list(zip(fixed.tolist(), sizes, strict=True)))
    components = []
    for body, (mask, parent) in enumerate(zip(masks, parents, strict=True)):
        keys: dict[str, Any] = {} if parent is None else {"parent": f"body{parent + 1}"}
        if parent is not None and not fixed[body]:
            keys |= {"motion": "hinge", "knobs": MAX_WAYS}
        components.append(Component(name=f"body{body + 1}", mask=mask, **keys))
    try:
        return Model(components, source=path)
    except EntryError as error:
        raise InputError(f"{path}: {error}") from None


def tree_of(relatives: list[int], ranks: list[tuple[bool, float]]) -> list[int | None]:
    """Each body's parent, from the body that it turns relative to, which may be itself.

    Following those ends in a circle, which is opened at the body of the highest rank. If there are
    several circles, the highest of those bodies is the root and carries the others.
    """
    heads = set()
    for body in range(len(relatives)):
        trail = [body]
        while relatives[trail[-1]] not in trail:
            trail.append(relatives[trail[-1]])
        circle = sorted(trail[trail.index(relatives[trail[-1]]) :])
        heads.add(max(circle, key=ranks.__getitem__))
    root = max(sorted(heads), key=ranks.__getitem__)
    return [
        None if body == root else root if body in heads else relative
        for body, relative in enumerate(relatives)
    ]


def _table(path: Path) -> Table:
    for block in read_star(path).values():
        table = {respelled(label, (_MASK, _RELATIVE, *_SIGMAS)): v for label, v in block.items()}
        if len(table.get(_MASK, ())):
            return table
    raise InputError(
        f"{path}: lists no {_MASK}. The STAR file that --model takes is the one that describes "
        "the bodies of a RELION multi-body job; any other model is written in TOML"
    )


def _masks(path: Path, table: Table) -> list[Path]:
    """Their names start from RELION's project folder, which is looked for as for image stacks."""
    names = [os.fsdecode(name) for name in table[_MASK].tolist()]
    masks: list[Path] = []
    for number, (name, found) in enumerate(zip(names, locate(path, names), strict=True), 1):
        if found is None:
            raise InputError(
                f"{path}: the mask of body {number}, {show(name)}, was not found from this file's "
                "folder, from any above it or from the working directory. Run the command in the "
                "RELION project's folder"
            )
        if found in masks:
            raise InputError(f"{path}: bodies {masks.index(found) + 1} and {number} have one mask")
        masks.append(found)
    return masks


def _relatives(path: Path, table: Table) -> list[int]:
    """From 0. A body that names none, by 0 or by no such column, is relative to itself."""
    itself: Array = np.arange(len(table[_MASK]))
    given = numbers(path, table, _RELATIVE, "body")
    if given is None:
        return itself.tolist()
    if (bad := (given != given.round()) | (given > len(given))).any():
        raise InputError(
            f"{path}: body {bad.argmax() + 1} has {_RELATIVE} = {given[bad][0]:g}, but the bodies "
            f"are numbered 1 to {len(given)}"
        )
    return np.where(given < 1, itself, given - 1).astype(int).tolist()
