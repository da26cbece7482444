"""Atomic models carried along a run's motions."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache, partial
from pathlib import Path
from typing import Self

import numpy as np
from scipy.spatial import KDTree

from hypermol.analysis.export.steered import Steered, boxed_parts, fitted, steer, tracks_of
from hypermol.analysis.export.strain import Strain, residue_lines, residue_table
from hypermol.analysis.export.subunits import assembled
from hypermol.analysis.motions.anatomy import presence_knob
from hypermol.analysis.motions.coarse import coarsened
from hypermol.analysis.motions.lacking import Loss, density_loss, domain_loss, losing_knobs
from hypermol.analysis.motions.lodging import Lodging
from hypermol.analysis.motions.meshes import Mesh, drifting_knobs, fitting_state
from hypermol.analysis.motions.owners import (
    Members,
    Ownership,
    by_residue,
    find_members,
    find_owners,
    knob_draws,
    typical_density,
)
from hypermol.arrays import Array
from hypermol.errors import InputError
from hypermol.io.assemblies import as_series
from hypermol.io.files import together, warn
from hypermol.io.spreadsheet import csv_text
from hypermol.io.structures import Structure, suffix_of, write_structure
from hypermol.progress import Progress
from hypermol.runs import layout
from hypermol.runs.carry import carrier
from hypermol.runs.outputs import prepare
from hypermol.runs.run import Run, State
from hypermol.runs.storage import write_text
from hypermol.runs.tables import density_knobs, full_state, motion_knobs, moving_knobs, rows_at
from hypermol.runs.volume import HyperVolume, StoredPart

_REFUSED, _DOUBTED = 0.5, 0.85  # shares of the residues that lie inside
# Half of a large model may lie in density by chance, but then a shift of about a helix's width
# loses nothing. A true fit loses 8 % or more, even in a map blurred by 6 Å.
_SHIFTS = 8.0 * np.vstack([np.zeros(3), np.eye(3), -np.eye(3)])  # Å
_CLEARLY = 1.05
# A model of more than the particles show has an atom this near to nearly all of their density.
# A shift into the missing part then loses nothing, but the average shift still loses _CLEARLY,
# which it seldom does for a misplaced model that covers the density by chance.
_NEAR, _COVERED = 4.0, 0.95  # Å beyond the atoms' own spacing; a share of the mass


@dataclass(frozen=True)
class _Load:
    """The atoms that one moving part carries."""

    part: StoredPart
    atoms: Array  # (n,) indices into the structure
    knobs: tuple[str, ...]  # that move them
    places: Callable[[State], Array]  # (n, 3) Å from the box's centre
    offset: Array  # (n, 3) Å from the run's frame to the file's

    @classmethod
    def of(
        cls,
        volume: HyperVolume,
        part: StoredPart,
        site: Lodging,
        given: Array,
        atoms: Array,
        mesh: Mesh | None,
    ) -> Self:
        """For some atoms (n,) of the file's positions (N, 3). The `mesh` is laid for those."""
        carry = carrier(volume, part, site.points[atoms])

        def places(state: State) -> Array:
            moved = carry if mesh is None else carrier(volume, part, mesh.points(state))
            return moved(rows_at(volume, part, state))

        knobs = (*moving_knobs(volume, part), *(mesh.start if mesh else ()))
        return cls(part, atoms, knobs, places, given[atoms] - carry(site.rows))


@dataclass(frozen=True)
class MovingModel:
    """An atomic model whose residues belong to a run's parts."""

    volume: HyperVolume
    structure: Structure
    loads: tuple[_Load, ...]
    losses: tuple[Loss, ...]
    inside: float  # the share of residues that lie in the density
    members: Members
    steered: tuple[Steered, ...] = ()  # by black boxes

    def at(self, state: State) -> Array:
        """All atoms' positions (N, 3) in Å; a knob not named is at its median."""
        positions = self.structure.positions.copy()
        for load in self.loads:
            positions[load.atoms] = load.places(state) + load.offset
        for some in self.steered:
            positions[some.atoms] = some.at(self.volume, state)
        return positions

    def absent(self, state: State) -> Array:
        """Which atoms (N,) a state lacks."""
        lacking = [loss.lacking(self.volume, state) for loss in self.losses]
        return np.isin(self.structure.residues, np.concatenate([[], *lacking]))

    def require_moved_by(self, knob: str) -> None:
        """Refuse a knob along which all atoms would stay as they are."""
        knobs = [name for load in self.loads for name in load.knobs]
        knobs += [name for loss in self.losses for name in loss.knobs]
        knobs += [name for some in self.steered for name in some.knobs(self.volume)]
        if knob not in knobs:
            raise InputError(
                f"knob '{knob}' moves no atom of {self.structure.path}; those that do are "
                + ", ".join(dict.fromkeys(knobs))
            )


def attach(run: Run, structure: Structure, fits: State) -> MovingModel:
    """Give each residue to the part in whose density it lies.

    The structure lies over the run's maps. It fits the state `fits`, and otherwise the mean shape;
    see `lodge`.
    """
    volume, knobs = run.mean_volume, run.summary["knobs"]
    changing = [name for name, knob in knobs.items() if knob.get("nature") == "composition"]
    boxed = [part.name for part in boxed_parts(run)]
    drifting = {
        p.name: () if p.name in boxed else drifting_knobs(volume, p, run.summary)
        for p in volume.parts
    }
    active = {
        p.name: motion_knobs(p) + drifting[p.name] + losing_knobs(p, changing) for p in volume.parts
    }
    tracks = tracks_of(run, structure, any(active.values()))
    active |= {p.name: density_knobs(p) for p in volume.parts if p.name in tracks}
    _require_motion(run, [name for names in active.values() for name in names])
    structure = assembled(run, structure)
    middle = np.add(run.summary.get("map_origin", 0.0), volume.box // 2 * volume.pixel_size)

    known: State = fitted(volume, tracks, structure, middle, fits)
    ownership, known = _owned(run, structure, middle, drifting, known)
    sites, found, owners = ownership.sites, ownership.found, ownership.owners
    proper = [site for part, site in zip(volume.parts, sites, strict=True) if not part.nuisance]
    share = _check_fit(run, structure, sites, proper, ownership.inside, middle)

    loads, losses, steered, coarse = [], [], [], cache(partial(coarsened, volume))
    for index, (part, site) in enumerate(zip(volume.parts, sites, strict=True)):
        atoms = np.flatnonzero(owners[structure.residues] == index)
        if part.name in tracks:
            steered += steer(volume, part, tracks[part.name], structure, atoms, site, fits)
            continue
        start = {name: known[name] for name in drifting[part.name]}
        if len(atoms) and (start or moving_knobs(volume, part)):
            mesh = Mesh.of(coarse(), part, start, site.points[atoms]) if start else None
            loads.append(_Load.of(volume, part, site, structure.positions, atoms, mesh))
        if presence_knob(part) is not None:
            losses.append(domain_loss(part, np.flatnonzero(owners == index)))
        elif names := losing_knobs(part, changing):
            others = ownership.readings.sum(0) - ownership.readings[index]
            free, means = knob_draws(volume, run.states, {}), partial(by_residue, structure)
            losses.append(
                density_loss(volume, part, site, names, free, means, others, ownership.solvent)
            )
    losses = [loss for loss in losses if len(loss.residues)]
    if not (loads or losses or steered):
        moving = ", ".join(name for name, names in active.items() if names)
        raise InputError(f"{structure.path}: none of its residues lies in what moves ({moving})")
    if held := [name for name in found if any(load.part.name == name for load in loads)]:
        states = (" ".join(f"{k}={x:.2f}" for k, x in found[name].items()) for name in held)
        places = ", ".join(f"'{name}' at {state}" for name, state in zip(held, states, strict=True))
        warn(structure.path, f"has {places}, and is carried from there")
    members = find_members(volume, structure, ownership, run.summary)
    return MovingModel(
        volume, structure, tuple(loads), tuple(losses), share, members, tuple(steered)
    )


def _owned(
    run: Run,
    structure: Structure,
    middle: Array,
    drifting: Mapping[str, tuple[str, ...]],
    fits: State,
) -> tuple[Ownership, State]:
    """The residues' parts; and `fits`, with the values at which the `drifting` knobs fit best."""
    volume, particles = run.mean_volume, knob_draws(run.mean_volume, run.states, fits)
    ownership, shapes = find_owners(volume, structure, middle, particles), {}
    for part, site in zip(volume.parts, ownership.sites, strict=True):
        if sought := {name: particles[name] for name in drifting[part.name] if name not in fits}:
            others = sum(other.density() for other in ownership.sites) - site.density()
            shapes[part.name] = fitting_state(volume, part, site, others, sought)
    if not shapes:
        return ownership, fits
    fits = {**fits, **{name: x for state in shapes.values() for name, x in state.items()}}
    ownership = find_owners(volume, structure, middle, knob_draws(volume, run.states, fits))
    found = {name: {**ownership.found.get(name, {}), **state} for name, state in shapes.items()}
    return replace(ownership, found={**ownership.found, **found}), fits


def _require_motion(run: Run, knobs: list[str]) -> None:
    if not knobs:
        cause = "its knobs only exchange density" if run.knobs else "it has no knobs"
        raise InputError(
            f"{run.path}: nothing in this run moves in a way that atoms can follow: {cause}. "
            'Reconstruct with motion = "flow", "hinge", "rigid" or "free".'
        )
    if not any(run.summary["knobs"][name]["supported"] for name in knobs):
        warn(run.path, "the images support none of its motions, so the atoms may follow noise")
    for name, knob in run.summary["knobs"].items():
        moves = knob["supported"] and knob.get("nature") == "motion"
        if moves and knob["kind"] == "discrete" and name not in knobs:
            warn(
                run.path,
                f"the atoms do not follow knob '{name}': its classes have no states between them "
                'to follow the density through. Give that domain motion = "hinge" and a parent.',
            )


def _check_fit(
    run: Run,
    structure: Structure,
    sites: list[Lodging],
    proper: list[Lodging],
    inside: Array,
    middle: Array,
) -> float:
    """The share of residues, waters apart, that are `inside` (R,). A misfit is refused.

    The `proper` sites are those that are no nuisance, and so should have atoms.
    """
    dry = by_residue(structure, structure.water) == 0
    share = float(inside[dry].mean() if dry.any() else inside.mean())
    here, *nearby = (sum(site.density(shift).mean() for site in sites) for shift in _SHIFTS)
    consensus = run.path / layout.CONSENSUS
    if share < _DOUBTED and here > _CLEARLY * np.mean(nearby) and _covered(proper) > _COVERED:
        warn(
            structure.path,
            f"only {share:.0%} of its residues lie in the density, but they account for all of it, "
            "as when signal was subtracted from the particles. The images say nothing of the "
            "other residues, which follow their nearest neighbours. If nothing was subtracted, "
            f"check its fit into {consensus}",
        )
        return share
    if share < (_REFUSED if here > _CLEARLY * max(nearby) else _DOUBTED):
        at = ", ".join(f"{x:.0f}" for x in structure.positions.mean(0))
        raise InputError(
            f"{structure.path}: does not lie in the run's density: only {share:.0%} of its "
            f"residues do. Its centre is at ({at}) Å, and the maps' at {np.mean(middle):.0f} Å on "
            f"each axis. Fit it into {consensus} and save it in that map's frame. If it fits one "
            "state rather than the mean, name that with --fits; if only its mirror image fits, "
            "use hypermol flip."
        )
    if share < _DOUBTED:
        warn(
            structure.path,
            f"only {share:.0%} of its residues lie in the density, and the others follow their "
            f"nearest neighbours. Check its fit into {consensus}",
        )
    elif max(nearby) > _CLEARLY * here:
        warn(
            structure.path, f"a shift would put it in more density. Check its fit into {consensus}"
        )
    return share


def _covered(sites: list[Lodging]) -> float:
    """The share of the molecule's denser mass that has an atom near it. Blur spreads the rest."""
    level, near, total = typical_density(sites), 0.0, 0.0
    for site in sites:
        dense = site.values > level
        voxels = (np.argwhere(dense)[:, ::-1] - len(dense) // 2) * site.voxel_size
        tree = KDTree(site.points)
        gaps = tree.query(voxels)[0] - np.median(tree.query(site.points, k=2)[0][:, 1])
        masses = site.values[dense] * site.voxel_size**3
        near, total = near + masses[gaps < _NEAR + site.voxel_size / 2].sum(), total + masses.sum()
    return near / total if total else 0.0


def write_models(
    model: MovingModel,
    files: Mapping[Path, Sequence[State]],
    table: Path | None = None,
    *,
    overwrite: bool = False,
) -> list[str]:
    """Write each file with the model at its state; with several states, a model for each.

    Gives what there is to say of its residues. The `table` gets a row for each.
    """
    structure, strain = model.structure, Strain.of(model.structure)
    for path, states in files.items():
        if suffix_of(path) != structure.suffix:
            raise InputError(f"{path}: has the input's format, so end it in {structure.suffix}")
        if path.resolve() == structure.path.resolve():
            raise InputError(f"{path}: is the input; choose another name")
        for state in states:
            full_state(model.volume, state)
    prepare([*files, *filter(None, [table])], overwrite=overwrite)
    with together(), Progress(quiet=len(files) == 1) as progress:
        progress.stage("Writing models", len(files))
        for path, states in files.items():
            frames = [model.at(state) for state in states]
            shown, rows = as_series(structure) if len(frames) > 1 else (structure, slice(None))
            absent = [model.absent(state) for state in states]
            write_structure(path, shown, [f[rows] for f in frames], [a[rows] for a in absent])
            for frame, lacking in zip(frames, absent, strict=True):
                strain.add(frame, lacking)
            progress.advance()
        if table is not None:
            write_text(table, csv_text(residue_table(strain, model.members)))
    return residue_lines(strain, model.members)
