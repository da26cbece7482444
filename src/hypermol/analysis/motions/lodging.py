"""Where an atomic model's atoms lie in each part's body, and at which state it has the parts."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import reduce

import numpy as np
from scipy import ndimage
from scipy.optimize import minimize

from hypermol.analysis.motions.anatomy import carried_by
from hypermol.arrays import Array
from hypermol.runs.carry import carried_from, pose
from hypermol.runs.run import State
from hypermol.runs.tables import Rows, find_knob, motion_knobs, rows_over
from hypermol.runs.volume import HyperVolume, Knob, StoredPart

BLUR = 2.0  # Å: a residue then reads its surroundings, not the gaps between its neighbours
_TRIED, _ATOMS = 300, 3000  # particles' states, and atoms, in the search for a rigid part
_STEPS = {1: 33, 2: 13, 3: 7}  # along each of a hinge's knobs, by their number
_BETTER = 1.3  # times the density under the atoms; a part that is 4 Å off loses less
_CORE = 0.5  # of a part's typical density: atoms that only graze it lie in less
_FLOOR = 0.1  # of the highest density: so much is allowed everywhere, for noise and stray atoms
_AVERAGED = 20_000  # particles that give the mean shape

Particles = Mapping[str, Array]  # each knob's draws, or the one value that the model fits


@dataclass(frozen=True)
class Lodging:
    """All atoms, as they lie in one part's body."""

    points: Array  # (N, 3) Å
    values: Array  # (n, n, n) the body's density, blurred
    voxel_size: float
    turn: Array  # (3, 3) from the body to the box
    rows: Rows  # of the part, as the model has it

    def density(self, shift: Array | None = None) -> Array:
        """At each atom (N,), once the model is shifted in the box."""
        points = self.points if shift is None else self.points + shift @ self.turn
        voxels = points.T[::-1] / self.voxel_size + len(self.values) // 2
        return ndimage.map_coordinates(self.values, voxels, order=1)


def _density(volume: HyperVolume, part: StoredPart, particles: Particles) -> Array:
    """The body's mean; or the most that any class has, so that a rare domain has its place too."""
    body, weights = volume.bodies[part.body], rows_over(volume, part, particles).weights
    classes = any(find_knob(volume, name).classes for name in part.shape_knobs)
    weights = np.unique(weights, axis=0) if classes else weights.mean(0)[None]
    maps = (np.tensordot(row, body.channels, 1) for row in weights.astype(np.float32))
    blurred = (ndimage.gaussian_filter(m, BLUR / body.voxel_size, mode="constant") for m in maps)
    return reduce(np.maximum, blurred)


def _held(state: State) -> dict[str, Array]:
    return {name: np.array([value]) for name, value in state.items()}


@dataclass(frozen=True)
class _Fitting:
    """A run's parts, to lay atoms into."""

    volume: HyperVolume
    densities: Mapping[str, Array]  # by part

    def lodged(self, part: StoredPart, atoms: Array, particles: Particles) -> Lodging:
        """With the part at its mean over the particles."""
        rows = Rows(*(rows.mean(0) for rows in rows_over(self.volume, part, particles)))
        points, turn = carried_from(self.volume, part, atoms, rows), pose(part, rows.station)[0]
        voxel_size = self.volume.bodies[part.body].voxel_size
        return Lodging(points, self.densities[part.name], voxel_size, turn, rows)

    def best(
        self,
        parts: list[StoredPart],
        atoms: Array,
        knobs: list[Knob],
        starts: Array,
        rest: State,
        others: Array | None = None,
    ) -> dict[str, float]:
        """The knobs' values that put most of the parts' density under the atoms, from (S, K).

        Given the `others`' density (N,) there, it is the likelihood of atoms that were drawn from
        all the density. Atoms that other parts explain then no longer draw these towards them.
        """

        def state(point: Array) -> dict[str, float]:
            return {k.name: float(np.clip(x, 0, k.top)) for k, x in zip(knobs, point, strict=True)}

        def miss(point: Array) -> float:
            held = _held({**rest, **state(point)})
            under = np.sum([self.lodged(part, atoms, held).density() for part in parts], 0)
            return -float(np.sum(under if others is None else np.log(others + under.clip(0))))

        best = min(starts, key=miss)
        if not any(knob.classes for knob in knobs):
            inward = np.eye(len(best) + 1, len(best), -1) * np.where(best > 0.5, -0.03, 0.03)
            options = {"xatol": 1e-3, "fatol": np.inf, "initial_simplex": best + inward}
            best = minimize(miss, best, method="Nelder-Mead", options=options).x
        return state(best)

    def holds(self, part: StoredPart, atoms: Array, state: State) -> float:
        """The density under the atoms, summed; or 0 if they only graze the part."""
        values, under = self.densities[part.name].clip(0), self.lodged(part, atoms, _held(state))
        typical, there = np.square(values).sum() / (values.sum() + 1e-30), under.density().clip(0)
        return float(there.sum()) * bool(there @ there > _CORE * typical * there.sum())


def _usual(volume: HyperVolume, particles: Particles, found: Mapping[str, State]) -> Particles:
    """With the knobs that were found, and other turns' at their means: a mean of turns is none."""
    usual = dict(particles)
    for part in volume.parts:
        names = () if part.mode_terms else motion_knobs(part)
        if all(find_knob(volume, name).kind == "interval" for name in names):
            usual |= _held({name: particles[name].mean() for name in names})
    return usual | _held({name: x for state in found.values() for name, x in state.items()})


def _starts(part: StoredPart, knobs: list[Knob], particles: Particles) -> Array:
    """(S, K) all over a hinge's range, since a model may have a rare position; or particles'."""
    if not part.hinged:
        return np.unique(np.column_stack([particles[k.name][:_TRIED] for k in knobs]), axis=0)
    steps = _STEPS[len(knobs)]
    return np.indices((steps,) * len(knobs)).reshape(len(knobs), -1).T / (steps - 1)


def _search(fitting: _Fitting, atoms: Array, particles: Particles) -> dict[str, State]:
    """By rigid part that the model does not have at its mean, its knobs. Parents come first."""
    volume, found = fitting.volume, dict[str, State]()
    state = {name: float(values.mean()) for name, values in particles.items()}
    for part in sorted(volume.parts, key=lambda part: len(volume.lineage(part))):
        knobs = [find_knob(volume, n) for n in motion_knobs(part) if np.ptp(particles[n]) > 0]
        if part.mode_terms or not knobs:
            continue
        best = fitting.best([part], atoms, knobs, _starts(part, knobs, particles), state)
        there = fitting.holds(part, atoms, state | best)
        if not (part.hinged or any(knob.kind == "circle" for knob in knobs)):
            usual = _usual(volume, particles, found)
            there *= there > _BETTER * fitting.lodged(part, atoms, usual).density().clip(0).sum()
        if there:
            found[part.name], state = best, state | best
    floor = _FLOOR * max(values.max() for values in fitting.densities.values()) + 1e-30
    for part in (part for part in volume.parts if part.name in found and part.parent not in found):
        # A domain is a lever that shows its parent's angle better than the parent's own map does.
        limb, usual = carried_by(volume, part), _usual(volume, particles, found)
        names = [name for other in limb for name in found.get(other.name, ())]
        rest = (other for other in volume.parts if all(other is not moved for moved in limb))
        others = sum(fitting.lodged(other, atoms, usual).density() for other in rest)
        knobs, start = [find_knob(volume, n) for n in names], np.array([[state[n] for n in names]])
        state |= fitting.best(limb, atoms, knobs, start, state, np.maximum(others, 0) + floor)
    return {name: {knob: state[knob] for knob in knobs} for name, knobs in found.items()}


def lodge(
    volume: HyperVolume, places: Array, particles: Particles
) -> tuple[list[Lodging], dict[str, State]]:
    """Atoms (N, 3) in each of the parts; and by part, the knobs that were found for it.

    A flow is taken at its mean shape, and a hinge wherever the model has it. Any other rigid part
    is at its mean unless it is clearly elsewhere: one that turns far may never be at its mean, and
    one that goes round has none.
    """
    particles = {name: draws[:: len(draws) // _AVERAGED + 1] for name, draws in particles.items()}
    fitting = _Fitting(volume, {p.name: _density(volume, p, particles) for p in volume.parts})
    found = _search(fitting, places[:: len(places) // _ATOMS + 1], particles)
    held = _usual(volume, particles, found)
    return [fitting.lodged(part, places, held) for part in volume.parts], found
