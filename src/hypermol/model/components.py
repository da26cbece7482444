"""A model as its user states it: components and priors, checked but not yet placed in a box."""

import difflib
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Annotated, Any, Literal, Self

import numpy as np
from pydantic import (
    BaseModel,
    BeforeValidator,
    ConfigDict,
    Field,
    ValidationError,
    model_validator,
)
from pydantic.fields import FieldInfo

from hypermol.errors import InputError
from hypermol.imaging.symmetry import point_group
from hypermol.model.residue_lists import parse_residues
from hypermol.model.spelling import MAX_NAME, choices, composed, is_name, respelled
from hypermol.model.states import StateSpace, state_space

MAX_COMPONENTS = 64
MAX_ORDER = 32
MAX_CLASSES = 64
MAX_KNOBS = 16
MAX_BALLS = 64
# The motions, and whether each has knobs of its own, on no assumed curve, unless a state drives it.
MOTIONS = {"shift": False, "rigid": False, "flow": True, "free": True, "hinge": True}
MAX_WAYS = 3  # in which a hinge turns
_RIGID = ("shift", "rigid", "free", "hinge")  # the motions that a domain may have

_COLUMNS = ("particle", "contrast", "junk_probability", "half", "set_aside")
_PLACEMENT = (
    "name",
    "copy_of",
    "center",
    "rotation",
    "symmetry",
    "parent",
    "follows",
)  # a copy's own


class EntryError(InputError):
    """A mistake in one component or prior, with what a reader needs to find its line."""

    def __init__(self, message: str, key: str | None = None, index: int | None = None) -> None:
        super().__init__(message)
        self.key, self.index = key, index


def _no_boolean(value: Any) -> Any:
    if isinstance(value, bool):
        raise ValueError("should be a number")
    return value


def _three(value: Any) -> Any:
    if not isinstance(value, list | tuple | np.ndarray) or len(value) != 3:
        raise ValueError("should be three numbers, [x, y, z]")
    return tuple(value)


def _balls(value: Any) -> Any:
    rows = value.tolist() if isinstance(value, np.ndarray) else value
    if not isinstance(rows, list | tuple) or not all(
        isinstance(row, list | tuple | np.ndarray) and len(row) == 4 for row in rows
    ):
        raise ValueError("should have four numbers for each, as in [[x, y, z, radius], ...]")
    if not 1 <= len(rows) <= MAX_BALLS:
        raise ValueError(f"should be 1 to {MAX_BALLS} in number")
    return tuple(map(tuple, rows))


def _residues(value: Any) -> str:
    several = isinstance(value, list | tuple) and all(isinstance(item, str) for item in value)
    text = ", ".join(value) if several else value if isinstance(value, str) else ""
    parse_residues(text)
    return text


def _motion(value: Any) -> Any:
    if (known := respelled(value, MOTIONS)) not in list(MOTIONS):
        raise ValueError(f"should be {' or '.join(map(repr, MOTIONS))}")
    return known


Number = Annotated[float, BeforeValidator(_no_boolean), Field(allow_inf_nan=False, ge=-1e9, le=1e9)]
Count = Annotated[int, BeforeValidator(_no_boolean)]
Name = Annotated[str, BeforeValidator(composed)]
Vector = Annotated[tuple[Number, Number, Number], BeforeValidator(_three)]
Length = Annotated[Number, Field(gt=0)]
Spheres = Annotated[tuple[tuple[Number, Number, Number, Length], ...], BeforeValidator(_balls)]


class _Entry(BaseModel):
    """One table of a model file. Whatever is wrong with it is told as an InputError."""

    model_config = ConfigDict(extra="forbid", frozen=True)

    def __init__(self, /, **fields: Any) -> None:
        fields = self.respell(fields)
        try:
            super().__init__(**fields)
        except ValidationError as error:
            problem = min(error.errors(), key=lambda e: e["type"] != "extra_forbidden")
            label = type(self).__name__.lower()
            if "name" in fields:
                label += f" {fields['name']!r}"
            key = str(problem["loc"][0]) if problem["loc"] else None
            raise EntryError(f"{label}: {self._explain(key, problem)}", key) from None

    @classmethod
    def _keys(cls) -> dict[str, FieldInfo]:
        """The fields, by their keys in a model file."""
        return {entry.alias or name: entry for name, entry in cls.model_fields.items()}

    @classmethod
    def respell(cls, fields: Mapping[str, Any]) -> dict[str, Any]:
        """The fields, with keys and listed values in this class's own letter case."""
        spelled: dict[str, Any] = {}
        for typed, value in fields.items():
            key = respelled(typed, cls._keys())
            if key in spelled:
                raise EntryError(f"{key} is given twice, in two spellings", typed)
            known = cls._keys().get(key)
            spelled[key] = respelled(value, choices(known.annotation)) if known else value
        return spelled

    @classmethod
    def _explain(cls, key: str | None, problem: Mapping[str, Any]) -> str:
        if key is not None and problem["type"] == "extra_forbidden":
            near = difflib.get_close_matches(key.lower(), cls._keys(), n=1)
            hint = f"did you mean {near[0]!r}?" if near else f"use {', '.join(cls._keys())}"
            return f"unknown key {key!r}; {hint}"
        if problem["type"] == "missing":
            return f"{key} is missing"
        reason = str(problem["msg"]).removeprefix("Value error, ").removeprefix("Input ")
        return reason if key is None else f"{key} {reason}, not {problem['input']!r:.60}"


def _check_code(key: str, code: Any) -> None:
    if not (re.fullmatch(r".+:\w+", code) if isinstance(code, str) else callable(code)):
        raise ValueError(f'{key} should name a file and a function or class in it, as "a.py:Name"')


class Component(_Entry):
    """One region of the molecule. Lengths are in Å from the box centre, in x, y, z order."""

    name: Name
    copy_of: Name | None = None  # share that component's coefficients, but not its state
    parent: Name | None = None  # be a domain of that component, which carries this one along
    follows: Name | None = None  # that hinge's knobs also bend this flow, or change this density
    nuisance: bool = False  # its density varies, but that is no knob
    center: Vector | None = None  # for a mask or balls, by default that of their bounding ball
    radius: Length | None = None
    balls: Spheres | None = None  # x, y, z, radius of each; their union, within `radius` if given
    mask: Path | None = None
    atoms: Path | None = None  # a fitted model: the support is where its `residues` lie
    residues: Annotated[str, BeforeValidator(_residues)] | None = None
    box_center: Vector | None = None  # where the box's centre lies in those files, and in `start`
    rotation: Vector | None = None  # rotation vector in degrees; turns a copy about its centre
    symmetry: str | None = None  # the point group that makes this component's copies
    state: Literal["interval", "circle", "square", "torus", "discrete", "free"] | None = None
    classes: Annotated[Count, Field(ge=0, le=MAX_CLASSES)] = 0
    motion: Annotated[str, BeforeValidator(_motion)] | None = None
    knob_count: Annotated[Count, Field(ge=1, le=MAX_KNOBS)] | None = Field(
        default=None, alias="knobs"
    )
    separate_motion: bool = False
    basis: Literal["voxel", "prolate"] = "voxel"
    state_basis: Literal["cosine", "legendre", "chebyshev", "hat"] | None = None
    order: Annotated[Count, Field(ge=1, le=MAX_ORDER)] | None = None  # most functions per knob
    decay: Annotated[Number, Field(ge=0, le=20)] | None = None  # prior variance ∝ order**-decay
    smoothness: Annotated[Number, Field(ge=0)] = 0.0  # weight of the adjacent-state penalty
    black_box: Any = None  # "file.py:Name", or from Python a module or a function that makes one
    start: Path | None = None  # a file for the black box to start from
    options: dict[str, Any] | None = None  # keyword arguments for the black box

    @model_validator(mode="after")
    def _check(self) -> Self:
        if not is_name(self.name):
            raise ValueError(
                f"a name has 1 to {MAX_NAME} letters, digits, '_' and '-', and no '-' first"
            )
        if self.name == "consensus":
            raise ValueError("that name stands for the whole map in the results; choose another")
        if self.symmetry is not None:
            point_group(self.symmetry)
        if self.copy_of is None:
            self._check_support()
            self._check_domain()
            self._check_state()
            self._check_black_box()
        elif self.center is None:
            raise ValueError("a copy needs a center")
        return self

    def _check_support(self) -> None:
        given = [key for key in ("balls", "mask", "atoms") if getattr(self, key) is not None]
        if len(given) > 1:
            raise ValueError(f"give either {given[0]} or {given[1]}")
        if self.atoms is None:
            self._refuse(("residues",), "needs atoms, the file that has them")
        if self.balls is None and (self.radius is None) == (self.support_file is None):
            raise ValueError(
                "give either radius (with center) or mask or balls or atoms, or make it a copy_of"
            )
        if self.support_file is None and self.start is None:
            self._refuse(("box_center",), "places a file, and needs mask, atoms or start")
        if self.radius is not None and self.center is None:
            raise ValueError("center is missing")
        if self.rotation is not None:
            raise ValueError("rotation turns a copy, and needs copy_of")

    def _check_domain(self) -> None:
        if self.nuisance:
            keys = ("state", "motion", "knobs", "follows", "black_box")
            self._refuse(keys, "does not apply to a nuisance, which has no knob")
        if self.follows is not None and self.motion != "flow":
            reason = "does not go with follows, which gives it the state of that hinge"
            self._refuse(("state", "black_box"), reason)
        if self.motion == "hinge" and (self.knob_count or 0) > MAX_WAYS:
            raise ValueError(f"knobs is at most {MAX_WAYS} for a hinge")
        if self.parent is None:
            return
        if self.motion not in (None, *_RIGID):
            raise ValueError(
                f'a domain cannot have motion = "{self.motion}"; give that to the component that '
                "has no parent, and it reaches all its domains"
            )
        if self.comes_and_goes and self.classes not in (0, 2):
            raise ValueError("a domain that comes and goes has classes = 2: absent and present")

    def _check_state(self) -> None:
        if self.classes and self.state != "discrete":
            raise ValueError('classes needs state = "discrete"')
        if self.separate_motion and not (self.state and self.motion):
            raise ValueError("separate_motion needs both state and motion")
        if self.order == 1 and (self.motion is None or self.has_own_motion):
            raise ValueError("order should be 2 or more, unless the state also drives a motion")
        if self.space is None:
            reason = "does not apply to a free state" if self.state else "needs a state"
            self._refuse(("state_basis", "order", "decay", "smoothness"), reason)
        if not self.has_free_knobs:
            self._refuse(
                ("knobs",), "counts those of a free state, a free body or a flow of its own"
            )
        elif self.motion == "free" and self.state != "free" and (self.knob_count or 0) > 6:
            raise ValueError("knobs is at most 6 for a rigid body")

    def _check_black_box(self) -> None:
        if self.black_box is None:
            self._refuse(("start", "options"), "needs a black_box")
        else:
            _check_code("black_box", self.black_box)
            built_in = ("basis", "state_basis", "order", "decay", "smoothness", "motion")
            self._refuse(built_in, "does not apply to a black_box")

    def _refuse(self, keys: Sequence[str], reason: str) -> None:
        for key in keys:
            if key in self.settings():
                raise ValueError(f"{key} {reason}")

    def settings(self) -> dict[str, Any]:
        """The fields that differ from their defaults."""
        fields = type(self).model_fields
        return {fields[k].alias or k: value for k, value in self if value != fields[k].default}

    @property
    def support_file(self) -> Path | None:
        """The mask or the atomic model that gives its support, if either does."""
        return self.mask or self.atoms

    @property
    def space(self) -> StateSpace | None:
        """The state space of the shape; None if the shape is rigid, or its state is free."""
        if self.state in (None, "free"):
            return None
        return state_space(self.state, self.classes or 2 * self.comes_and_goes, self.state_basis)

    @property
    def comes_and_goes(self) -> bool:
        """Whether it is a domain that is absent in class 0, and present in class 1."""
        return self.parent is not None and self.state == "discrete" and self.black_box is None

    @property
    def ways(self) -> int:
        """In how many ways it turns, if it is a hinge; or else 0."""
        return (self.knob_count or 1) * (self.motion == "hinge")

    @property
    def has_own_motion(self) -> bool:
        """Whether it has both a shape and a motion, each with its own state."""
        both = self.state is not None and self.motion is not None
        apart = self.separate_motion or self.comes_and_goes or self.motion == "hinge"
        return both and (apart or "free" in (self.state, self.motion))

    @property
    def has_free_motion(self) -> bool:
        """Whether its motion is driven by knobs on no assumed curve."""
        return MOTIONS.get(self.motion or "", False) and (self.has_own_motion or not self.state)

    @property
    def has_free_knobs(self) -> bool:
        return self.has_free_motion or self.state == "free"

    @property
    def path_space(self) -> StateSpace | None:
        """The state space of its motion, if that has one."""
        if self.motion is None or self.has_free_motion:
            return None
        return self.space if self.state and not self.has_own_motion else state_space("interval")

    def motion_name(self, name: str) -> str:
        """The name of the state that moves an instance of this component called `name`."""
        return f"{name}.motion" if self.has_own_motion else name

    def knobs(self, name: str) -> tuple[tuple[str, ...], str | None]:
        """The shape knobs and the motion knob of an instance of this component called `name`.

        Free knobs are not among them, since their number may be learned.
        """
        count = len(self.space.axes) if self.space else 0
        shape = (f"{name}.1", f"{name}.2") if count == 2 else (name,) * count
        if self.path_space is None:
            return shape, self.motion_name(name) if self.ways == 1 else None
        return shape, self.motion_name(name) if self.has_own_motion else (*shape, name)[0]


class Prior(_Entry):
    """A user's log-density, added to the built-in prior."""

    on: Literal["coefficients", "states", "imaging"]
    function: Any  # "file.py:name", or from Python the function itself
    component: Name | None = None  # whose coefficients

    @model_validator(mode="after")
    def _check(self) -> Self:
        _check_code("function", self.function)
        if (self.on == "coefficients") != (self.component is not None):
            raise ValueError('give component if, and only if, on = "coefficients"')
        return self


@dataclass(frozen=True)
class Model:
    """A composite hyper-molecule: the sum of its components."""

    components: Sequence[Component]
    priors: Sequence[Prior] = ()
    source: Path | None = field(default=None, compare=False)  # its file, for messages

    def __post_init__(self) -> None:
        object.__setattr__(self, "components", tuple(self.components))
        object.__setattr__(self, "priors", tuple(self.priors))
        if not 1 <= len(self.components) <= MAX_COMPONENTS:
            raise EntryError(
                f"a model has 1 to {MAX_COMPONENTS} components, not {len(self.components)}"
            )
        for index, component in enumerate(self.components):
            if any(other.name == component.name for other in self.components[:index]):
                raise EntryError(f"two components are named {component.name!r}", "name", index)
        columns = set(_COLUMNS)
        for index, component in enumerate(self.components):
            self._check_copy(component, index)
            claim_columns(columns, self.lineage(component)[-1], component.name, index)
        for index, component in enumerate(self.components):
            self._check_parent(component, index)
            self._check_leader(component, index)
        originals = [c.name for c in self.components if c.copy_of is None]
        free = [c.name for c in self.components if c.has_free_knobs]
        for prior in self.priors:
            if prior.on == "states" and free:
                raise EntryError(
                    f"a prior on states does not apply to the free knobs of {free[0]!r}"
                )
            if prior.component is not None and prior.component not in originals:
                raise EntryError(
                    f"a prior is on the coefficients of {prior.component!r}, but the components "
                    f"with coefficients of their own are {', '.join(originals)}"
                )

    def lineage(self, component: Component) -> list[Component]:
        """A component, what it is a copy of, and so on down to the original."""
        by_name = {c.name: c for c in self.components}
        chain = [component]
        while (parent := chain[-1].copy_of) is not None:
            names = [c.name for c in chain]
            if parent in names:
                problem = f"copy_of runs in a circle: {' -> '.join([*names, parent])}"
            elif parent not in by_name:
                problem = f"copy_of names {parent!r}, but the components are {', '.join(by_name)}"
            else:
                chain.append(by_name[parent])
                continue
            index = list(by_name).index(names[-1])
            raise EntryError(f"component {names[-1]!r}: {problem}", "copy_of", index)
        return chain

    def named(self, name: str) -> Component:
        return next(component for component in self.components if component.name == name)

    def inherited(self, component: Component, key: str) -> str | None:
        """The component that its `parent` or `follows` names, or else that of what it copies."""
        return next(filter(None, (getattr(other, key) for other in self.lineage(component))), None)

    def _referred(self, component: Component, key: str, index: int) -> Component | None:
        name, names = self.inherited(component, key), [other.name for other in self.components]
        if name is not None and name not in names:
            problem = f"{key} names {name!r}, but the components are {', '.join(names)}"
            raise EntryError(f"component {component.name!r}: {problem}", key, index)
        if name is not None and getattr(self.lineage(component)[-1], key) is None:
            problem = f"a copy may have {key} only if what it copies has"
            raise EntryError(f"component {component.name!r}: {problem}", key, index)
        return None if name is None else self.named(name)

    def _check_parent(self, component: Component, index: int) -> None:
        names = [component.name]
        while (parent := self._referred(self.named(names[-1]), "parent", index)) is not None:
            original, problem = self.lineage(parent)[-1], None
            if parent.name in names:
                problem = f"parent runs in a circle: {' -> '.join([*names, parent.name])}"
            elif original.nuisance or original.black_box is not None:
                problem = f"{parent.name!r} is a nuisance or a black box, and can carry no domain"
            elif original.motion not in (None, "flow", *_RIGID):
                problem = f"the motion of {parent.name!r} can carry no domain"
            if problem is not None:
                raise EntryError(f"component {component.name!r}: {problem}", "parent", index)
            names.append(parent.name)
        own, root = (self.lineage(self.named(name))[-1] for name in (names[0], names[-1]))
        if own.black_box is not None and own.state == "free" and root.motion == "flow":
            raise EntryError(
                f"component {component.name!r}: a black box with real knobs cannot be bent by the "
                f"flow of {root.name!r}. Leave out its parent, or let hinges carry it",
                "parent",
                index,
            )

    def _check_leader(self, component: Component, index: int) -> None:
        leader = self._referred(component, "follows", index)
        if leader is not None and not self.lineage(leader)[-1].ways:
            problem = f'follows should name a component with motion = "hinge", not {leader.name!r}'
            raise EntryError(f"component {component.name!r}: {problem}", "follows", index)

    def _check_copy(self, component: Component, index: int) -> None:
        original = self.lineage(component)[-1]
        for key, entry in type(component).model_fields.items():
            given = key in component.model_fields_set and key not in _PLACEMENT
            if given and getattr(component, key) not in (None, getattr(original, key)):
                key = entry.alias or key
                raise EntryError(
                    f"component {component.name!r}: a copy takes its {key} from "
                    f"{original.name!r}; leave it out",
                    key,
                    index,
                )


def claim_columns(
    columns: set[str], original: Component, name: str, index: int | None = None
) -> None:
    """Add to `columns` those of states.csv that an instance `name` needs; they must be free."""
    shape, motion = original.knobs(name)
    knobs = {*shape, motion} - {None}
    needed = {f"{knob}{end}" for knob in knobs for end in ("", "_low", "_high", "_draw")}
    if taken := needed & columns:
        raise EntryError(
            f"component {name!r}: states.csv would have two columns {min(taken)!r}; rename it",
            "name",
            index,
        )
    columns |= needed
