"""The built-in scenes. Lengths are in Å; the seed scatters the atoms within fixed outlines."""

from collections.abc import Callable, Sequence
from dataclasses import replace

import numpy as np
from scipy.interpolate import CubicSpline
from scipy.special import ndtr

from hypermol.arrays import Array
from hypermol.simulate.assembly import Assembly, Piece, Vector
from hypermol.simulate.flexible import flexible
from hypermol.simulate.scene import component_text

ATOM_VOLUME = 90.0  # Å³ of outline for each pseudo-atom


def _in_unit_ball(rng: np.random.Generator, count: int) -> Array:
    directions = rng.standard_normal((count, 3))
    lengths = np.cbrt(rng.random((count, 1)))
    return directions * lengths / np.linalg.norm(directions, axis=1, keepdims=True)


def _lump(rng: np.random.Generator, center: Vector, half_axes: Vector) -> Array:
    """Atoms that fill an ellipsoid."""
    count = round(4 / 3 * np.pi * np.prod(half_axes) / ATOM_VOLUME)
    return _in_unit_ball(rng, count) * half_axes + center


def _tube(rng: np.random.Generator, radius: float, through: Sequence[Vector]) -> Array:
    """Atoms about a smooth curve through the points."""
    distance = np.r_[0, np.linalg.norm(np.diff(through, axis=0), axis=1).cumsum()]
    count = round(np.pi * radius**2 * distance[-1] / ATOM_VOLUME)
    spine = CubicSpline(distance, through)(np.linspace(0, distance[-1], count))
    return spine + radius * _in_unit_ball(rng, count)


def _turn(atoms: Array, axis: int, degrees: Array) -> Array:
    """Atoms (M, 3) or (B, M, 3), turned about a coordinate axis by angles (B, 1) or (B, M)."""
    first, second = (axis + 1) % 3, (axis + 2) % 3
    cosine, sine = np.cos(np.radians(degrees)), np.sin(np.radians(degrees))
    turned = np.array(np.broadcast_to(atoms, (len(degrees), *atoms.shape[-2:])))
    turned[..., first] = cosine * atoms[..., first] - sine * atoms[..., second]
    turned[..., second] = sine * atoms[..., first] + cosine * atoms[..., second]
    return turned


def _uniform(knobs: int) -> Callable[[np.random.Generator, int], Array]:
    return lambda rng, count: rng.random((count, knobs))


def pretzel(rng: np.random.Generator) -> Assembly:
    """A rigid knot with two identical arms that bend independently, 35° each way."""
    dough: list[Vector] = [
        (-28, 18, -56), (-10, 16, -34), (12, 10, -10), (34, 0, 4), (54, -8, -14),
        (50, -12, -42), (26, -6, -62), (-6, -2, -68), (-36, -8, -54), (-52, 2, -28),
        (-46, 8, -2), (-22, -4, 4), (0, -16, -14), (16, -26, -34), (26, -38, -44),
    ]  # fmt: skip
    base = np.vstack([_tube(rng, 7, dough), _lump(rng, (-28, 32, -48), (13, 16, 13))])
    arm = np.vstack(
        [
            _tube(rng, 7, [(0, 0, 0), (0, -4, 22), (0, 2, 42)]),
            _lump(rng, (0, 8, 46), (10, 16, 10)),
        ]
    )

    def bend(atoms: Array, states: Array) -> Array:
        along = np.clip(atoms[:, 2] / 46, 0, 1)
        return _turn(atoms, 1, 70 * (states - 0.5) * np.sqrt(along))

    left = Piece("left", arm, (-40, 4, 8), state="interval", movement=bend)
    right = replace(left, name="right", origin=(38, 0, 10), rotation=(10, 15, 115), twin_of=left)
    return Assembly((Piece("base", base), left, right), _uniform(2))


def frozen(rng: np.random.Generator) -> Assembly:
    """The pretzel with both arms held still; its model files offer the knobs all the same."""
    return replace(pretzel(rng), distribution=lambda _, count: np.full((count, 2), 0.5))


def coupled(rng: np.random.Generator) -> Assembly:
    """The pretzel with arms that tend to bend together. Each knob alone is still uniform."""

    def together(rng: np.random.Generator, count: int) -> Array:
        return ndtr(rng.multivariate_normal([0, 0], [[1, 0.8], [0.8, 1]], count, method="cholesky"))

    return replace(pretzel(rng), distribution=together)


def cat(rng: np.random.Generator) -> Assembly:
    """A sitting cat whose head turns all the way round, and favours two directions."""
    body = np.vstack(
        [
            _lump(rng, (-4, 0, -36), (25, 19, 22)),
            _tube(rng, 11, [(0, 0, -22), (6, 0, -4), (6, 0, 10)]),
            _tube(rng, 6, [(12, 12, -18), (28, 14, -40), (32, 14, -62)]),
            _tube(rng, 6, [(12, -12, -18), (34, -18, -22), (48, -24, -8)]),
            _tube(rng, 5, [(-24, 0, -46), (-48, 10, -48), (-58, 28, -28), (-48, 36, -6)]),
        ]
    )
    head = np.vstack(
        [
            _lump(rng, (4, 0, 18), (19, 17, 15)),
            _lump(rng, (27, 0, 14), (13, 9, 9)),
            _tube(rng, 6, [(0, 10, 28), (-4, 20, 46)]),
            _tube(rng, 6, [(0, -10, 28), (-4, -20, 46)]),
        ]
    )

    def look(atoms: Array, states: Array) -> Array:
        return _turn(atoms, 2, 360 * states)

    def directions(rng: np.random.Generator, count: int) -> Array:
        habit = rng.choice(3, (count, 1), p=[0.35, 0.25, 0.4])
        mean, concentration = np.array([[0.2, 0.62, 0.0], [5.0, 8.0, 0.0]])[:, habit]
        return (mean + rng.vonmises(0.0, concentration) / (2 * np.pi)) % 1

    turning = Piece("head", head, (6, 0, 10), state="circle", movement=look)
    return Assembly((Piece("body", body), turning), directions)


def _stand(rng: np.random.Generator) -> Piece:
    """An open, lopsided coil below the centre of the box, for other pieces to stand on."""
    coil: list[Vector] = [
        (44, -18, -50), (26, 34, -46), (-26, 38, -36), (-48, -4, -28), (-16, -38, -20),
        (14, -18, -12), (0, 0, -4),
    ]  # fmt: skip
    return Piece("base", np.vstack([_tube(rng, 9, coil), _lump(rng, (44, -24, -40), (15, 15, 20))]))


def hinge(rng: np.random.Generator) -> Assembly:
    """A door that swings through 70° without changing shape."""
    door = np.vstack(
        [
            _tube(rng, 7, [(0, 0, 2), (0, 16, 22), (0, 14, 50), (0, -12, 52), (0, -16, 28)]),
            _lump(rng, (10, -14, 30), (13, 10, 10)),
        ]
    )

    def swing(atoms: Array, states: Array) -> Array:
        return _turn(atoms, 1, 70 * (states - 0.5))

    swinging = Piece("door", door, state="interval", movement=swing, moves_rigidly=True)
    return Assembly((_stand(rng), swinging), _uniform(1))


def subunit(rng: np.random.Generator) -> Assembly:
    """A subunit that 35 % of the particles lack."""
    atoms = np.vstack(
        [_lump(rng, (0, 0, 18), (18, 13, 16)), _tube(rng, 7, [(8, 0, 26), (26, 12, 40)])]
    )

    def present(rng: np.random.Generator, count: int) -> Array:
        return (rng.random((count, 1)) < 0.65).astype(float)

    return Assembly((_stand(rng), Piece("subunit", atoms, state="discrete")), present)


def joystick(rng: np.random.Generator) -> Assembly:
    """A stalk with a two-dimensional state: it leans 25° each way about x and about y."""
    stalk = np.vstack(
        [_tube(rng, 8, [(0, 0, 0), (0, 0, 38)]), _lump(rng, (3, 0, 46), (18, 13, 13))]
    )

    def lean(atoms: Array, states: Array) -> Array:
        degrees = 50 * (states - 0.5)
        return _turn(_turn(atoms, 0, degrees[:, :1]), 1, degrees[:, 1:])

    leaning = Piece("stalk", stalk, state="square", movement=lean)
    return Assembly((_stand(rng), leaning), _uniform(2))


def flex(rng: np.random.Generator) -> Assembly:
    """A trunk with two unlike arms and a foot. It bows, twists, flaps its arms and leans."""
    atoms = np.vstack(
        [
            _tube(rng, 10, [(4, 0, -48), (-4, 6, -20), (2, -4, 10), (0, 4, 42)]),
            _lump(rng, (5, 10, 50), (14, 17, 12)),
            _tube(rng, 7, [(-6, -2, 12), (-28, -8, 18), (-46, 2, 26)]),
            _lump(rng, (-50, 8, 28), (11, 15, 12)),
            _tube(rng, 7, [(6, 0, 2), (28, 10, 0), (48, 2, -4), (52, -18, 8)]),
            _tube(rng, 7, [(0, -6, -44), (-14, -26, -46), (-20, -40, -30)]),
            _lump(rng, (14, 18, -48), (13, 16, 11)),
        ]
    )
    (x, y, z), none = atoms.T, np.zeros(len(atoms))
    bow, twist = (none, z**2, -2 * y * z), (-y * z, x * z, none)
    flap, lean = (none, none, x**2), (z**2, none, none)
    fields = [np.column_stack(field) for field in (bow, twist, flap, lean)]
    return flexible(atoms, fields, (3.2, 2.7, 2.3, 2.0))


class _Trimer(Assembly):
    """Its model file has one lid, as a domain that the three-fold axis repeats."""

    def model_files(self) -> dict[str, str]:
        core, lid = self.pieces[:2]
        shut, (_, radius) = replace(lid, movement=None).support(), core.support()
        root = component_text("core", center=(0, 0, -20), radius=radius, symmetry="C3")
        keys = {"center": shut[0], "radius": shut[1], "motion": "hinge", "symmetry": "C3"}
        return {"model.toml": f"{root}\n{component_text('lid', parent='core', **keys)}"}


def trimer(rng: np.random.Generator) -> Assembly:
    """A three-fold spike. Each of its lids is open by 60° in 30 % of the particles, by itself."""
    third = np.vstack(
        [
            _tube(rng, 6, [(6, 4, -78), (0, 12, -56), (-4, 20, -36), (6, 18, -14), (14, 4, 6)]),
            _lump(rng, (20, 16, -30), (11, 11, 15)),
            _tube(rng, 7, [(22, 12, -20), (34, 0, -4), (35, -10, 16)]),
            _lump(rng, (52, -12, -2), (14, 10, 11)),
        ]
    )
    angles = np.array([[0.0], [120.0], [240.0]])
    flap = np.vstack(
        [
            _tube(rng, 6, [(0, 2, 2), (0, 14, 10), (-2, 26, 10)]),
            _lump(rng, (-4, 30, 10), (11, 14, 9)),
            _tube(rng, 5, [(-8, 26, 10), (-22, 20, 12)]),
        ]
    )

    def lift(atoms: Array, states: Array) -> Array:
        return _turn(atoms, 0, 75 * (states - 0.1))

    def shut_or_open(rng: np.random.Generator, count: int) -> Array:
        return rng.normal(0.1 + 0.8 * (rng.random((count, 3)) < 0.3), 0.025).clip(0, 1)

    places = _turn(np.array([[35.0, -10.0, 20.0]]), 2, angles)[:, 0]
    lids = [
        Piece(name, flap, tuple(place), (0, 0, angle), "interval", lift)
        for name, place, (angle,) in zip(("lid", "lid_2", "lid_3"), places, angles, strict=True)
    ]
    return _Trimer((Piece("core", np.vstack([*_turn(third, 2, angles)])), *lids), shut_or_open)


TOYS = {
    toy.__name__: toy
    for toy in (pretzel, frozen, coupled, cat, hinge, subunit, joystick, flex, trimer)
}
