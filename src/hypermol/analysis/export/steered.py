"""Atoms that follow the coordinates of a black box: each goes with the nearest of its points."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
from scipy.optimize import least_squares, minimize
from scipy.spatial import KDTree

from hypermol.analysis.motions.lodging import Lodging
from hypermol.analysis.motions.owners import by_residue
from hypermol.arrays import Array
from hypermol.errors import InputError
from hypermol.io.files import warn
from hypermol.io.structures import Structure
from hypermol.model.spec import model_from_toml
from hypermol.runs.boxes import Track, boxes_of
from hypermol.runs.carry import carrier
from hypermol.runs.run import Run
from hypermol.runs.tables import density_knobs, find_knob, full_state, moving_knobs, rows_at
from hypermol.runs.volume import HyperVolume, StoredPart

_ROUGH = 0.5  # Å: stored coordinates that are off by more are warned of
_ATOMS, _ROUNDS = 5000, 4  # that refine that state, and how often each finds its point anew
_NEIGHBOURS = 16  # of a point, among which are those that turn with it
_RIGID = 0.05  # Å by which the distance between two points of one rigid piece varies, at most
_COMPARED, _STATES = (
    500,
    64,
)  # points that say which state a model has, and states that show rigidity


def boxed_parts(run: Run) -> list[StoredPart]:
    """Those that are black boxes with knobs."""
    parts = run.mean_volume.parts
    components = {part.body: part.name for part in parts[::-1]}
    named = [c.name for c in model_from_toml(run.model_text).components if c.black_box is not None]
    return [part for part in parts if components[part.body] in named and density_knobs(part)]


def tracks_of(run: Run, structure: Structure, others_move: bool) -> dict[str, Track]:
    """By part, for black boxes with knobs. One that has none is refused, unless others move."""
    volume, boxes, tracks = run.mean_volume, boxes_of(run.path), {}
    components = {part.body: part.name for part in volume.parts[::-1]}
    parts = boxed_parts(run)
    for part in parts:
        if (box := boxes.get(components[part.body])) is not None and box.track is not None:
            tracks[part.name] = box.track
    if lacking := next((part.name for part in parts if part.name not in tracks), None):
        cause = (
            f"the black box of '{lacking}' gives its density, but not where its atoms go. Give its "
            "module a method coordinates(states) that returns places (B, M, 3), and "
            + ("reconstruct again" if boxes else "repeat the run: an earlier release stored it")
        )
        if not (tracks or others_move):
            raise InputError(f"{run.path}: {cause}")
        warn(run.path, f"{cause}. Until then its own knobs move no atom")
    if rough := [name for name, track in tracks.items() if track.error > _ROUGH]:
        warn(
            structure.path,
            f"the run keeps the coordinates of '{rough[0]}' only to about "
            f"{tracks[rough[0]].error:.1f} Å. Run.module gives the exact ones",
        )
    return tracks


def _points(track: Track, part: StoredPart, state: Mapping[str, float]) -> Array:
    return np.asarray(track.at(np.array([[state[name] for name in density_knobs(part)]]))[0])


def _fitting_state(
    volume: HyperVolume, part: StoredPart, track: Track, atoms: Array, given: Mapping[str, float]
) -> dict[str, float]:
    """The part's knobs at which its points lie nearest to atoms (N, 3) in its frame, if free."""
    names, tree = density_knobs(part), KDTree(atoms)
    free = np.array([name not in given for name in names])
    held, every = (
        np.array([given.get(name, 0.0) for name in names]),
        len(track.mean) // _COMPARED + 1,
    )
    few = Track(track.blend, track.mean[::every], track.modes[:, ::every], 0.0)

    def misses(states: Array) -> Array:
        return tree.query(few.at(np.where(free, states, held)))[0].mean(1)

    best = track.blend.centres[misses(track.blend.centres).argmin()]
    if free.any() and all(find_knob(volume, name).kind != "discrete" for name in names):
        search = {"method": "Nelder-Mead", "bounds": [(0, 1)] * len(names)}
        best = minimize(lambda state: misses(state[None])[0], best.clip(0, 1), **search).x
    return dict(zip(names, np.where(free, best, held).tolist(), strict=True))


def _centred_state(
    volume: HyperVolume,
    part: StoredPart,
    track: Track,
    atoms: Array,
    state: dict[str, float],
    given: Mapping[str, float],
) -> dict[str, float]:
    """A nearby state at which each point lies amid the part's atoms (n, 3) that are nearest to it.

    Points that each stand for many atoms have one of those close by over a range of states.
    """
    free = [name for name in state if name not in given and not find_knob(volume, name).classes]
    if not free or KDTree(atoms).query(_points(track, part, state))[0].mean() < _ROUGH:
        return state
    atoms = atoms[:: len(atoms) // _ATOMS + 1]

    def misses(values: Array, leaders: Array) -> Array:
        tried = state | dict(zip(free, values, strict=True))
        return np.ravel(_points(track, part, tried)[leaders] - atoms)

    for _ in range(_ROUNDS):
        leaders = KDTree(_points(track, part, state)).query(atoms)[1]
        start = np.clip([state[name] for name in free], 0, 1)
        found = least_squares(misses, start, bounds=(0, 1), diff_step=1e-3, args=(leaders,)).x
        state = state | dict(zip(free, found.tolist(), strict=True))
    return state


def fitted(
    volume: HyperVolume,
    tracks: Mapping[str, Track],
    structure: Structure,
    middle: Array,
    fits: Mapping[str, float],
) -> dict[str, float]:
    """`fits`, and the state that a structure has in each black box that no other part carries."""
    found = dict(fits)
    for part in volume.parts:
        if part.name in tracks and not moving_knobs(volume, part):
            atoms = (structure.positions - middle - part.center) @ part.rotation
            found |= _fitting_state(volume, part, tracks[part.name], atoms, fits)
    return found


@dataclass(frozen=True)
class Steered:
    """Some atoms of one part. Each turns with the rigid neighbours of its point."""

    part: StoredPart
    atoms: Array  # (n,) indices into the structure
    track: Track
    leaders: Array  # (n,) the point that each follows
    arms: Array  # (n, 3) Å from there, in the model as given
    neighbours: Array  # (M, k) of each point
    spokes: Array  # (M, k, 3) the ways to them in that model, times how rigidly each is joined
    offset: Array  # (n, 3) Å from the run's frame to the file's

    def knobs(self, volume: HyperVolume) -> tuple[str, ...]:
        """All that move them."""
        return density_knobs(self.part) + moving_knobs(volume, self.part)

    def at(self, volume: HyperVolume, state: Mapping[str, float]) -> Array:
        """The atoms' positions (n, 3) in the file's frame."""
        points = _points(self.track, self.part, full_state(volume, state))
        overlap = (points[self.neighbours] - points[:, None]).mT @ self.spokes
        left, _, right = np.linalg.svd(overlap + 1e-6 * np.eye(3))
        left[..., 2] *= np.linalg.det(left @ right)[:, None]
        places = points[self.leaders] + np.matvec((left @ right)[self.leaders], self.arms)
        return carrier(volume, self.part, places)(rows_at(volume, self.part, state)) + self.offset


def steer(
    volume: HyperVolume,
    part: StoredPart,
    track: Track,
    structure: Structure,
    atoms: Array,
    site: Lodging,
    fits: Mapping[str, float],
) -> list[Steered]:
    """The part's `atoms` (n,), if it has any.

    A residue stays whole, unless the module has about as many points as there are atoms.
    """
    if not len(atoms):
        return []
    state, places = _fitting_state(volume, part, track, site.points, fits), site.points[atoms]
    points = _points(track, part, _centred_state(volume, part, track, places, state, fits))
    tree = KDTree(points)
    middles = by_residue(structure, site.points)[structure.residues[atoms]]
    leaders = tree.query(places if 2 * len(points) > len(places) else middles)[1]
    neighbours = tree.query(points, range(1, min(_NEIGHBOURS, len(points)) + 1))[1]
    others = (track.at(centre[None])[0] for centre in track.blend.centres[:_STATES])
    strain = np.std([np.linalg.norm(p[neighbours] - p[:, None], axis=2) for p in others], 0)
    spokes = (points[neighbours] - points[:, None]) / (1 + (strain / _RIGID) ** 2)[..., None]
    offset = structure.positions[atoms] - carrier(volume, part, places)(site.rows)
    arms = places - points[leaders]
    return [Steered(part, atoms, track, leaders, arms, neighbours, spokes, offset)]
