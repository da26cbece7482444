"""Particles' poses in the frame of one domain, or of a pooled basin."""

from dataclasses import dataclass

import numpy as np

from hypermol.analysis.motions.anatomy import FAINT, Mass, mass_of, presence_knob, whole_density
from hypermol.analysis.motions.owners import nearest_block
from hypermol.arrays import Array
from hypermol.errors import InputError
from hypermol.io.particles import Particles
from hypermol.runs.carry import bends_in_box, pose
from hypermol.runs.run import Run, State
from hypermol.runs.tables import find_knob, rows_over
from hypermol.runs.volume import HyperVolume, StoredPart

_POINTS = 20_000  # of a domain's mass: they give its rigid share of a bend to a percent
_RIDGE = 1e-3  # Å² of spread in every direction, so that a lone voxel turns as its station does


@dataclass(frozen=True)
class Portion:
    """A part, or one block of a flow."""

    part: StoredPart
    block: int | None = None

    def holds(self, run: Run, points: Array) -> Array:
        """Which of the body's points (P, 3) are its own."""
        if self.block is None:
            return np.ones(len(points), bool)
        (entry,) = (d for d in run.summary["domains"] if d["name"] == self.part.name)
        blocks, state = entry["blocks"], run.basin_state(1)
        return nearest_block(run.mean_volume, self.part, blocks, points, state) == self.block


@dataclass(frozen=True)
class Cohort:
    """Particles that are brought into the frame alike."""

    rows: Array
    turn: Array  # (3, 3) of the whole molecule, about the box's centre
    state: State  # the one that the frame shows, before that turn
    kept: list[Portion]  # the first is held still; none, if only the whole is turned


def find_portion(run: Run, name: str) -> Portion:
    """The component or block of this name, or an error that lists them."""
    parts = {part.name: part for part in run.mean_volume.parts}
    known = {name: Portion(part) for name, part in parts.items()}
    for domain in run.summary.get("domains", []):
        for index, block in enumerate(domain.get("blocks", [])):
            known.setdefault(block["name"], Portion(parts[domain["name"]], index))
    if name not in known:
        raise InputError(f"there is no component '{name}': there are {', '.join(known)}")
    return known[name]


def cohorts_of(run: Run, rows: Array, names: list[str], pooled: int | None) -> list[Cohort]:
    """The rows by the turn that they need. In a pooled basin a name is that of a place."""
    if pooled is None:
        state = run.basin_state(1) if "basins" in run.summary else {}
        return [Cohort(rows, np.eye(3), state, [find_portion(run, name) for name in names])]
    pool, state, cohorts = run.pool(pooled), run.pooled_state(pooled), []
    for index, element in enumerate(pool.elements):
        kept = [find_portion(run, element.parts.get(name, name)) for name in names]
        its = np.intersect1d(rows, pool.rows[pool.choices == index])
        cohorts.append(Cohort(its, element.rotation, element.before(state), kept))
    return cohorts


def rows_having(run: Run, cohorts: list[Cohort]) -> Array:
    """Their rows, ascending, less those that probably lack the domain that is to be held still."""
    found = []
    for cohort in cohorts:
        name = presence_knob(cohort.kept[0].part) if cohort.kept else None
        there = None if name is None else run.classes(find_knob(run.mean_volume, name)).to_numpy()
        found.append(cohort.rows if there is None else cohort.rows[there[cohort.rows] > 0])
    return np.sort(np.concatenate(found))


def particle_states(run: Run, rows: Array) -> dict[str, Array]:
    """By knob, the values (n,) that `Run.particle_state` gives."""
    columns = {k.name: run.classes(k) if k.classes else run.states[k.name] for k in run.knobs}
    return {name: column.to_numpy(float)[rows] for name, column in columns.items()}


def _mass(run: Run, portion: Portion) -> Mass:
    volume, part = run.mean_volume, portion.part
    density = whole_density(volume, part, {})
    mass = mass_of(density, volume.bodies[part.body].voxel_size, FAINT * density.max())
    own = np.flatnonzero(portion.holds(run, mass.points))
    own = np.random.default_rng(0).permutation(own)[:_POINTS]
    return Mass(mass.points[own], mass.masses[own])


def _rigid_fits(
    volume: HyperVolume, part: StoredPart, mass: Mass, states: dict[str, Array]
) -> tuple[Array, Array]:
    """How the mass lies at some states: its turn (n, 3, 3) and its centre (n, 3) in the box.

    A bend counts by the rigid motion that is nearest to it.
    """
    rows, shares = rows_over(volume, part, states), mass.masses / mass.masses.sum()
    (turns, centers), middle = pose(part, rows.station), shares @ mass.points
    arms, bends = mass.points - middle, bends_in_box(volume, part, mass.points).mT * shares
    products = turns @ ((arms.T * shares) @ arms + _RIDGE * np.eye(3))
    left, _, right = np.linalg.svd(products + np.tensordot(rows.amplitudes, bends @ arms, 1))
    left[..., 2] *= np.sign(np.linalg.det(left @ right))[:, None]
    return left @ right, centers + turns @ middle + rows.amplitudes @ bends.sum(2)


def reframed(
    run: Run, particles: Particles, poses: tuple[Array, Array], cohorts: list[Cohort]
) -> tuple[Array, Array]:
    """All particles' rotations (N, 3, 3) and origins (N, 2 or 3), with the cohorts' in their frame.

    A domain then lies in every particle where the cohort's state and turn put it.
    """
    rotations, origins = np.array(poses[0], float), np.array(poses[1], float)
    lenses = np.array([optics.magnification for optics in particles.optics]).reshape(-1, 2, 2)
    for cohort in (cohort for cohort in cohorts if len(cohort.rows)):
        rows, volume = cohort.rows, run.mean_volume
        if cohort.kept:
            part, mass = cohort.kept[0].part, _mass(run, cohort.kept[0])
            shown = {k.name: np.array([cohort.state.get(k.name, k.median)]) for k in run.knobs}
            (home,), (middle,) = _rigid_fits(volume, part, mass, shown)
            turns, centers = _rigid_fits(volume, part, mass, particle_states(run, rows))
            shifts = np.matvec(rotations[rows], centers - turns @ home.T @ middle)
            if particles.tilts is None:  # otherwise the origin is a place in the specimen
                shifts = np.vecmat(shifts[:, :2], lenses[particles.group[rows]])
            origins[rows] -= shifts
            rotations[rows] = rotations[rows] @ turns @ home.T
        rotations[rows] = rotations[rows] @ cohort.turn.T
    return rotations, origins
