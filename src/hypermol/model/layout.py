"""A model placed in a box: bodies, which own coefficients, and parts, which put them in place."""

from dataclasses import dataclass, field, replace
from functools import reduce
from itertools import chain

import numpy as np
from scipy.ndimage import affine_transform, distance_transform_edt

from hypermol.arrays import Array
from hypermol.errors import InputError
from hypermol.imaging.rotations import exp_map
from hypermol.imaging.symmetry import contains, generate, point_group
from hypermol.model.balls import Balls
from hypermol.model.components import Component, Model, claim_columns
from hypermol.model.masks import Region, bounding_center
from hypermol.model.support_files import file_region

MAX_PARTS = 360
_NEAR = 0.05  # of a radius: a centre this near an axis is on it, and two this near are one place
# How far a domain's boundary may move out of its support: a share of its radius, and at least Å.
_ROOM, _LEAST_ROOM = 0.25, 10.0
_HELD = 0.6  # of a domain's radius: so much of it lies within the ball of its tree's root
_TURN = 0.05  # radians: two rotations this near are one


@dataclass(frozen=True, eq=False)
class BodySpec:
    """One set of coefficients, in coordinates about its own centre."""

    name: str
    component: Component
    radius: float  # Å; a ball about the centre that holds the support
    symmetry: Array  # (S, 3, 3) rotations about the centre that leave the density unchanged
    region: Region | Balls | None = field(default=None, repr=False)  # None for one ball
    room: float = 0.0  # Å by which the support reaches beyond what the model states

    def support(self, n: int, voxel_size: float) -> Array:
        """Where the density may be non-zero: bool (n, n, n) as [z, y, x], centred on n // 2."""
        stated = self.stated(n, voxel_size)
        if not self.room or not stated.any():
            return stated
        return distance_transform_edt(~stated, voxel_size) <= self.room

    def stated(self, n: int, voxel_size: float) -> Array:
        """The same without the room."""
        if self.region is None:
            squares = ((np.arange(n) - n // 2) * voxel_size) ** 2
            return squares[:, None, None] + squares[:, None] + squares <= self.radius**2
        inside = self.region.on_grid(n, voxel_size)
        middle = np.full(3, n // 2)
        turned = (
            affine_transform(inside, turn, middle - turn @ middle, order=0, mode="grid-constant")
            for turn in self.symmetry[1:, ::-1, ::-1]
        )
        return reduce(np.logical_or, turned, inside)


@dataclass(frozen=True, eq=False)
class PartSpec:
    """A body in its place: the body's point p lies at center + rotation @ p."""

    name: str
    body: int  # index into Layout.bodies
    center: Array  # (3,) x, y, z in Å from the box centre
    rotation: Array  # (3, 3) active
    is_copy: bool  # its place is a guess: by copy_of, or by the symmetry of what is no domain
    shape_knobs: tuple[str, ...]
    motion_knob: str | None
    parent: int | None = None  # index into Layout.parts: the part that carries it
    leader: int | None = None  # and the hinge that it follows


@dataclass(frozen=True, eq=False)
class Layout:
    """Every body and every part. The first part of a body is its original, unturned."""

    bodies: tuple[BodySpec, ...]
    parts: tuple[PartSpec, ...]
    model: Model
    symmetry: str  # see `resolve`

    def lineage(self, part: int) -> list[int]:
        """A part, its parent, and so on to the root of its tree."""
        parent = self.parts[part].parent
        return [part] if parent is None else [part, *self.lineage(parent)]

    def in_tree(self, body: int) -> bool:
        """Whether a body is a domain, or carries any."""
        linked = ((part, self.parts[part.parent]) for part in self.parts if part.parent is not None)
        return any(body in (part.body, parent.body) for part, parent in linked)

    @property
    def varying(self) -> list[BodySpec]:
        """The bodies that have a state or a motion."""
        return [body for body in self.bodies if not _is_still(body.component)]


def rigid_model(width: float) -> Model:
    """One rigid ball that fills a box of `width` Å."""
    return Model([Component(name="molecule", center=(0, 0, 0), radius=width / 2)])


def resolve(model: Model, width: float, symmetry: str = "C1") -> Layout:
    """Check a model against a box of `width` Å, read its masks, and make all its copies.

    `symmetry` is the point group of the components that neither deform nor move.
    """
    group = point_group(symmetry)
    bodies: list[BodySpec] = []
    parts: list[PartSpec] = []
    try:
        for original in (c for c in model.components if c.copy_of is None):
            body, center = _body(original, _group_of(original, original, group), width)
            parts += _parts(model, body, len(bodies), center, group, width)
            bodies.append(body)
        _check_parts(bodies, parts)
    except InputError as error:
        raise InputError(f"{model.source or 'model'}: {error}") from None
    layout = Layout(tuple(bodies), _linked(model, parts), model, symmetry)
    return replace(layout, bodies=tuple(_with_room(layout, index) for index in range(len(bodies))))


def _linked(model: Model, parts: list[PartSpec]) -> tuple[PartSpec, ...]:
    """The parts with their parents and leaders: of a symmetry's copies, the one turned as it is."""
    named = {component.name for component in model.components}
    sources = [p.name if p.name in named else p.name.rpartition("_")[0] for p in parts]
    turns = [
        p.rotation @ parts[sources.index(s)].rotation.T for p, s in zip(parts, sources, strict=True)
    ]

    def link(index: int, key: str) -> int | None:
        name = model.inherited(model.named(sources[index]), key)
        if key == "follows" and name == model.lineage(model.named(sources[index]))[-1].name:
            return index  # what follows itself has copies that follow themselves
        others = [other for other, source in enumerate(sources) if source == name]
        alike = (other for other in others if contains(turns[other][None], turns[index], _TURN))
        return next(chain(alike, others), None)

    return tuple(
        replace(part, parent=link(index, "parent"), leader=link(index, "follows"))
        for index, part in enumerate(parts)
    )


def _with_room(layout: Layout, index: int) -> BodySpec:
    """A body of a tree, with room for its boundary to move. A root's ball reaches its domains."""
    body = layout.bodies[index]
    if not layout.in_tree(index):
        return body
    room = max(_ROOM * body.radius, _LEAST_ROOM) if body.component.parent else _LEAST_ROOM
    room *= bool(body.component.parent or body.region)
    radius = body.radius + room
    for number, part in enumerate(layout.parts):
        root = layout.parts[layout.lineage(number)[-1]]
        if root.body == index and root is not part:
            gap = float(np.linalg.norm(part.center - root.center))
            radius = max(radius, gap + _HELD * layout.bodies[part.body].radius)
    region = body.region or Balls(np.array([[0, 0, 0, body.radius]]))
    return body if radius == body.radius else replace(body, radius=radius, region=region, room=room)


def _is_still(original: Component) -> bool:
    varies = original.state, original.motion, original.parent, original.follows, original.nuisance
    return not any(varies)


def _group_of(component: Component, original: Component, group: Array) -> Array:
    if component.symmetry is not None:
        return point_group(component.symmetry)
    return group if _is_still(original) else group[:1]


def _body(component: Component, group: Array, width: float) -> tuple[BodySpec, Array]:
    """The body of an original component, and its centre."""
    region: Region | Balls | None = None
    if component.balls is not None:
        region = _balls(component, width)
        center, radius = np.array(component.center or region.center()), component.radius or 0.0
        radius = radius or region.about(center).reach()
    elif component.support_file is None:
        center, radius = np.array(component.center), float(component.radius or 0)
    else:
        try:
            region = file_region(component, width)
        except InputError as error:
            raise InputError(f"component {component.name!r}: {error}") from None
        center = np.array(component.center or bounding_center(region.outline()))
        radius = region.about(center).reach()
    _check_ball(component.name, center, radius, width, filled=region is None)
    symmetry = group[:1]
    kept = _stabiliser(group, center, _NEAR * radius)
    only_bends = component.motion == "flow" and not component.state and len(kept) == len(group) > 1
    if only_bends or (_is_still(component) and component.black_box is None):
        symmetry = kept
        on_axis = symmetry.mean(axis=0) @ center
        center, radius = on_axis, radius + float(np.linalg.norm(on_axis - center))
    region = region and region.about(center)
    return BodySpec(component.name, component, radius, symmetry, region), center


def _balls(component: Component, width: float) -> Balls:
    """A component's `balls`, each of which must add to its support."""
    rows, limit = np.array(component.balls), None
    if component.center is not None and component.radius is not None:
        limit = np.r_[component.center, component.radius]
    for number, row in enumerate(rows, 1):
        _check_ball(component.name, row[:3], row[3], width, False, f"ball {number} at")
        if limit is not None and np.linalg.norm(row[:3] - limit[:3]) >= row[3] + limit[3]:
            raise InputError(
                f"component {component.name!r}: ball {number} lies outside its radius. Like its "
                "center, balls are in Å from the box centre; radius may be left out"
            )
    return Balls(rows, limit)


def _stabiliser(group: Array, center: Array, tolerance: float) -> Array:
    """The subgroup whose fixed axis or point passes within `tolerance` Å of a centre."""
    near = generate(group[np.linalg.norm(group @ center - center, axis=1) <= 2 * tolerance])
    return near if np.linalg.norm(near.mean(axis=0) @ center - center) <= tolerance else group[:1]


def _check_ball(
    name: str, center: Array, radius: float, width: float, filled: bool, what: str = "center"
) -> None:
    box = f"the box, which runs from {-width / 2:g} to {width / 2:g} Å about its centre"
    where = f"component {name!r}: {what} [{', '.join(f'{x:g}' for x in center)}]"
    if np.abs(center).max() > width / 2:
        raise InputError(f"{where} is outside {box}")
    if radius > width:
        raise InputError(f"{where} with radius {radius:g} Å is far larger than {box}")
    if radius < width / 200:
        raise InputError(f"{where} with radius {radius:g} Å is a mere speck in {box}")
    steps = (np.arange(24) - 11.5) / 12
    cube = np.stack(np.meshgrid(steps, steps, steps), axis=-1).reshape(-1, 3)
    ball = center + radius * cube[np.linalg.norm(cube, axis=1) <= 1]
    share = np.mean(np.abs(ball).max(axis=1) <= width / 2)
    box_share = share * 4 / 3 * np.pi * (radius / width) ** 3
    if filled and max(share, box_share) < 0.5:
        raise InputError(f"{where} with radius {radius:g} Å lies mostly outside {box}")


def _parts(
    model: Model, body: BodySpec, index: int, center: Array, group: Array, width: float
) -> list[PartSpec]:
    """The original, the copies that the model names, then their images under symmetry."""
    original = body.component

    def part(name: str, center: Array, rotation: Array, is_copy: bool) -> PartSpec:
        return PartSpec(name, index, center, rotation, is_copy, *original.knobs(name))

    named = [(original, part(body.name, center, np.eye(3), False))]
    for copy in model.components:
        lineage = model.lineage(copy)
        if copy is not original and lineage[-1] is original:
            place = np.array(copy.center)
            _check_ball(copy.name, place, body.radius, width, filled=body.region is None)
            turns = [exp_map(np.radians(c.rotation or (0.0, 0.0, 0.0))) for c in lineage]
            named.append((copy, part(copy.name, place, reduce(np.matmul, turns), True)))

    parts = [first for _, first in named]
    for component, first in named:
        turns_of_group = _group_of(component, original, group)
        is_copy = first.is_copy or not (_is_still(original) or original.parent)
        number = 1
        for turn in turns_of_group[1:]:
            place, rotation = turn @ first.center, turn @ first.rotation
            if not any(_same_place(body, other, place, rotation) for other in parts):
                number += 1
                parts.append(part(f"{first.name}_{number}", place, rotation, is_copy))
        spread = np.linalg.norm(turns_of_group @ first.center - first.center, axis=1).max()
        copied = len(turns_of_group) > len(body.symmetry) and not _is_still(original)
        if copied and spread <= _NEAR * body.radius:
            raise InputError(
                f"component {first.name!r}: symmetry = {component.symmetry!r} leaves its center "
                "where it is, so the copies would coincide; center it on one of the subunits"
            )
    return parts


def _same_place(body: BodySpec, part: PartSpec, center: Array, rotation: Array) -> bool:
    if np.linalg.norm(part.center - center) > _NEAR * body.radius:
        return False
    return not _is_still(body.component) or contains(
        body.symmetry, part.rotation.T @ rotation, _TURN
    )


def _check_parts(bodies: list[BodySpec], parts: list[PartSpec]) -> None:
    if len(parts) > MAX_PARTS:
        raise InputError(f"symmetry makes {len(parts)} parts, and the limit is {MAX_PARTS}")
    names: set[str] = set()
    columns: set[str] = set()
    for part in parts:
        if part.name in names:
            raise InputError(f"component {part.name!r}: a symmetry copy gets that name; rename it")
        names.add(part.name)
        claim_columns(columns, bodies[part.body].component, part.name)
