"""Where a stored part's points go at a state. Maps, atoms and the other hand all come from here.

A body's point p goes to center + rotation @ (exp(w) @ p + s) + u(p). The *station* (w, s) is the
part's own turn and shift, followed by those of the parts above it. The bend u is that of its tree's
root, read where the point lies at rest; a root's own bend would turn with its station, but no
run gives a part both. The projectors and the viewer are tested against this.
"""

import itertools
from collections.abc import Callable, Mapping
from dataclasses import replace

import numpy as np
import scipy.sparse

from hypermol.arrays import Array
from hypermol.imaging.rotations import exp_map
from hypermol.runs.tables import Rows, rows_at
from hypermol.runs.volume import HyperVolume, Modes, StoredPart

_MOST_STEPS, _ARRIVED = 30, 1e-3  # in undoing a bend; Å

MIRROR_POINT = np.array([1.0, 1.0, -1.0])  # what a mirror in z does to a position,
MIRROR_AXIAL = -MIRROR_POINT  # to a rotation vector,
MIRROR_MATRIX = np.outer(MIRROR_POINT, MIRROR_POINT)  # and to a rotation matrix


def carry(
    volume: HyperVolume, part: StoredPart, points: Array, state: Mapping[str, float]
) -> Array:
    """Where the mass at `points` (P, 3) of the part's body lies at one state.

    Points are x, y, z in Å from the body's centre, and the result from the box's. A knob not named
    is at its median.
    """
    return carrier(volume, part, np.asarray(points, float))(rows_at(volume, part, state))


def pose(part: StoredPart, station: Array) -> tuple[Array, Array]:
    """The body's rotation (3, 3) and centre (3,) in the box, at one station; or at many."""
    turn = part.rotation @ exp_map(station[..., :3])
    return turn, part.center + station[..., 3:] @ part.rotation.T


def modes_of(volume: HyperVolume, part: StoredPart) -> Modes | None:
    """Those that bend a part, in the frame of its tree's root."""
    root = volume.lineage(part)[-1]
    return volume.bodies[root.body].modes if root.mode_terms else None


def carrier(
    volume: HyperVolume, part: StoredPart, points: Array, draw: int | None = None
) -> Callable[[Rows], Array]:
    """`carry` for many states, from their rows. It bends by the mean modes, or by a draw's."""
    root, modes = volume.lineage(part)[-1], modes_of(volume, part)
    if modes is not None:
        at_rest = (points @ part.rotation.T + part.center - root.center) @ root.rotation
        blend = _trilinear(modes, at_rest)
        fields = modes.fields if draw is None or modes.draws is None else modes.draws[draw]

    def carried(rows: Rows) -> Array:
        turn, center = pose(part, rows.station)
        if modes is None:
            return points @ turn.T + center
        frame = turn if root is part else root.rotation
        field = frame @ np.tensordot(rows.amplitudes, fields, 1).reshape(3, -1)
        return points @ turn.T + center + blend @ field.T

    return carried


def carried_from(volume: HyperVolume, part: StoredPart, places: Array, rows: Rows) -> Array:
    """The body's points (P, 3) that go to `places` (P, 3) at one state: `carrier`'s inverse."""
    turn, center = pose(part, rows.station)
    points = (places - center) @ turn
    for _ in range(_MOST_STEPS):  # each shrinks the miss by the strain
        miss = places - carrier(volume, part, points)(rows)
        points = points + miss @ turn
        if np.abs(miss).max() < _ARRIVED:
            break
    return points


def bends_at(modes: Modes, points: Array) -> Array:
    """(1 + draws, P, 3, M) Å by which each mode moves points (P, 3): the mean, then each draw."""
    fields = modes.fields[None] if modes.draws is None else np.r_[modes.fields[None], modes.draws]
    flat = _trilinear(modes, points) @ fields.reshape(-1, fields.shape[-1] ** 3).T
    return flat.reshape(len(points), *fields.shape[:3]).transpose(1, 0, 3, 2)


def bends_in_box(volume: HyperVolume, part: StoredPart, points: Array) -> Array:
    """(M, P, 3) Å that a unit of each amplitude adds to the places of a body's points (P, 3)."""
    modes, carried = modes_of(volume, part), carrier(volume, part, points)
    count = 0 if modes is None else len(modes.fields)
    rest, *bent = (carried(Rows(np.ones(1), np.zeros(6), u)) for u in np.eye(count + 1, count, -1))
    return np.reshape(bent, (count, *points.shape)) - rest


def mirrored_part(part: StoredPart) -> StoredPart:
    """The part that carries mirrored points to mirrored places, once its modes are mirrored too."""
    signs = np.r_[MIRROR_AXIAL, MIRROR_POINT]
    return replace(
        part,
        center=part.center * MIRROR_POINT,
        rotation=part.rotation * MIRROR_MATRIX,
        path=None if part.path is None else part.path * signs,
        path_terms=tuple(replace(term, table=term.table * signs) for term in part.path_terms),
    )


def _trilinear(modes: Modes, points: Array) -> scipy.sparse.csr_array:
    """The matrix (P, m³) that takes values at the nodes to values at the points."""
    size = modes.fields.shape[-1]
    position = np.clip(points / modes.spacing + size // 2, 0, size - 1)
    low = position.astype(int)
    beyond = position - low
    corners = np.array(list(itertools.product((0, 1), repeat=3)))
    nodes = np.minimum(low[:, None] + corners, size - 1) @ [1, size, size**2]
    shares = np.where(corners, beyond[:, None], 1 - beyond[:, None]).prod(-1)
    starts = np.arange(len(points) + 1) * len(corners)
    return scipy.sparse.csr_array((shares.ravel(), nodes.ravel(), starts), (len(points), size**3))
