"""The masks and atomic models that components name, and where they lie in the box."""

from contextlib import suppress
from dataclasses import replace
from pathlib import Path

import numpy as np

from hypermol.arrays import Array
from hypermol.errors import InputError
from hypermol.io.frames import Frame
from hypermol.io.maps import read_map
from hypermol.io.structures import suffix_of
from hypermol.model.atom_supports import atoms_region, middle_of
from hypermol.model.components import Component, Model
from hypermol.model.masks import Region, read_region

_SAME = 0.01  # Å


def file_region(component: Component, width: float) -> Region:
    """What a component's `support_file` covers of a box `width` Å wide."""
    center = None if component.box_center is None else np.array(component.box_center)
    if component.mask is not None:
        return read_region(component.mask, width, center)
    assert component.atoms is not None
    return atoms_region(component.atoms, component.residues, width, center)


def pinned(model: Model, frame: Frame) -> Model:
    """The model, with a `box_center` wherever `frame` says more of a file than the box's width.

    It then means the same to whatever knows only the width: a later run, `flip` or the editor.
    """
    return replace(model, components=[_pinned(component, frame) for component in model.components])


def _pinned(component: Component, frame: Frame) -> Component:
    files = [file for file in (component.support_file, component.start) if file]
    if not files or component.box_center is not None or component.copy_of is not None:
        return component
    with suppress(InputError):  # whatever uses the file says what is wrong with it
        centers, needed = zip(
            *(_center(f, frame, f == component.atoms) for f in files), strict=True
        )
        if any(needed) and np.allclose(centers, frame.center, rtol=0, atol=_SAME):
            center = tuple((frame.center.round(4) + 0.0).tolist())
            return component.model_copy(update={"box_center": center})
    return component


def _center(path: Path, frame: Frame, atoms: bool) -> tuple[Array, bool]:
    """The box's centre in a file, and whether it would be found elsewhere or doubted without."""
    plain = Frame(frame.width)
    if atoms or suffix_of(path):
        middle = middle_of(path)
        known, guess = frame.center_near(middle), plain.center_near(middle)
        doubt = plain.doubt_near(middle)
    else:
        map = read_map(path)
        known, guess, doubt = frame.center_in(map), plain.center_in(map), plain.doubt_in(map)
    settled = doubt is not None and frame.reference is not None
    return known, settled or not np.allclose(known, guess, rtol=0, atol=_SAME)
