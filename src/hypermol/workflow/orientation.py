"""The pose search, from no poses to poses in a frame that a model file can be written in."""

import logging
from dataclasses import replace
from functools import partial
from pathlib import Path

import numpy as np

from hypermol.abinitio import search
from hypermol.abinitio.steps import Steps
from hypermol.arrays import Array
from hypermol.discovery.supports import occupied
from hypermol.errors import InputError
from hypermol.imaging.symmetry import point_group
from hypermol.io.files import warn
from hypermol.io.frames import Frame
from hypermol.io.maps import Map, read_map, resample
from hypermol.io.particles import Particles
from hypermol.model.layout import resolve, rigid_model
from hypermol.observed.observations import working_box
from hypermol.posterior.custom import Custom
from hypermol.posterior.problem import Problem
from hypermol.posterior.variables import Variables
from hypermol.volumes.align import Alignment, align_maps, transform_map, transform_poses
from hypermol.volumes.resample import place
from hypermol.workflow.options import Options

log = logging.getLogger(__name__)

_CLASSES = 3
_POOR_FIT = 0.5  # correlation with the map to align to
_DENSE = 0.2  # of the way from a map's solvent to its peak: what counts as its molecule
# The box stays where it is while it holds this share of what it could, and must hold the least.
_HELD, _LEAST_HELD = 0.9, 0.2
UNKNOWN_HAND = (
    "The hand is undetermined: images fit a molecule and its mirror image equally well. "
    "`hypermol flip` mirrors a run, and --align-to takes the hand from a known map."
)


def frame_of(particles: Particles, reference: Map | None = None) -> Frame:
    """Where the particles' box lies in a viewer."""
    stored = particles.optics[0]
    center = None if reference is None else reference.box_center
    return Frame(working_box(particles)[1], stored.box // 2 * stored.pixel_size, center)


def read_reference(path: Path, particles: Particles) -> Map:
    """The map to align to, with its `box_center`. The box moves to a molecule outside it."""
    map, frame = read_map(path), frame_of(particles)
    if not map.data.max() > map.data.min():
        raise InputError(f"{path}: the map is blank, so nothing can be aligned to it")
    solvent, peak = np.quantile(map.data, [0.5, 0.9999])
    level = solvent + _DENSE * (peak - solvent)
    dense = np.argwhere(map.data > level if map.data.max() > level else map.data >= level)[:, ::-1]
    points = map.origin + map.pixel_size * dense
    voxel = map.origin + map.pixel_size * dense.mean(0).round()
    centers = frame.center_in(map), map.middle, voxel
    shares = [np.mean(np.abs(points - center).max(1) <= frame.width / 2) for center in centers]
    if max(shares) < _LEAST_HELD:
        raise InputError(
            f"{path}: its molecule is far larger than the particles' box, which is "
            f"{frame.width:g} Å wide. Check the pixel size in its header, {map.pixel_size:g} Å"
        )
    first = int(np.argmax(np.array(shares) >= _HELD * max(shares)))
    if first:
        warn(
            path,
            "its molecule lies outside the particles' box, so the box was moved onto it. The "
            f"box's centre is at ({', '.join(f'{x:.1f}' for x in centers[first])}) Å in this map, "
            "and the run's maps will lie over it. A model's centers count from there",
        )
    return replace(map, box_center=centers[first])


def search_length(options: Options, steady: bool) -> int:
    """How many steps `find_poses` takes at most."""
    count = 1 if steady else _CLASSES
    loose = count > 1 and len(point_group(options.symmetry)) == 1
    later = search.CLASS_STEPS * (count > 1) + 10 * count + search.RECONCILING_STEPS * loose
    return search.STEPS + later


def find_poses(
    problem: Problem, options: Options, reference: Map | None, steps: Steps, steady: bool
) -> tuple[Array, Array, list[str]]:
    """Rotations (N, 3, 3), origins (N, 2) and warnings: centred, or in the reference's frame.

    A molecule is `steady` if some of it is known to be rigid, which then holds the frame.
    """
    data, group = problem.data, point_group(options.symmetry)
    layout = resolve(rigid_model(0.9 * data.width), data.width, options.symmetry)
    rigid = replace(problem, layout=layout, free_poses=True, anchored=False, custom=Custom())
    count, handless = 1 if steady else _CLASSES, data.particles.tilts is None  # tilts show a hand
    loose = count > 1 and len(group) == 1
    state = steps.outcome("map", partial(search.search_map, rigid, options.seed))
    box, symmetry = min(data.box, 48), group if len(group) > 1 else None
    pixel, found = data.width / box, np.zeros((box,) * 3, np.float32)
    rotations, origins = state.particles.rotations, state.particles.origins

    def mean_map(fitted: Variables) -> Array:
        density, voxel = fitted.bodies[0].density.channels[0], rigid.grids(fitted.band)[0].voxel
        return place(density, voxel, np.zeros(3), np.eye(3), box, pixel)

    for member, rows in search.classify(rigid, state, count, steps.within("classes")):
        density = mean_map(member)
        poses = member.particles.rotations[rows], member.particles.origins[rows]
        if found.any() and density.any():
            alignment = align_maps(density, found, pixel, symmetry, handless)
            log.debug("a class of %d: %s", len(rows), alignment)
            density, poses = (
                transform_map(alignment, density, pixel),
                transform_poses(alignment, *poses),
            )
        rotations[rows], origins[rows] = poses
        found += density * (len(rows) / len(rotations))
    if loose:
        state = search.reconcile_states(
            rigid, (rotations, origins), options.seed, steps.within("frame")
        )
        rotations, origins, found = (
            state.particles.rotations,
            state.particles.origins,
            mean_map(state),
        )
    if reference is None:
        points, masses = occupied(found, pixel)
        centre = group.mean(0) @ np.average(points, 0, masses) if len(points) else np.zeros(3)
        alignment, notes = Alignment(np.eye(3), -centre, False, 1.0), [UNKNOWN_HAND] * handless
    else:
        known = resample(reference, box, pixel)
        alignment, notes = align_maps(found, known, pixel, symmetry, handless), []
        if alignment.correlation < _POOR_FIT:
            notes.append(
                f"The map that the search found correlates only {alignment.correlation:.2f} with "
                f"{options.align_to}, so the frame may be wrong. Try another --seed."
            )
    return *transform_poses(alignment, rotations, origins), notes
