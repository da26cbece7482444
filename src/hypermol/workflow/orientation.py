"""The pose search, from no poses to poses in a frame that a model file can be written in."""

from dataclasses import replace

import numpy as np

from hypermol.analysis.align import Alignment, align_maps, transform_poses
from hypermol.analysis.regions import occupied
from hypermol.arrays import Array
from hypermol.imaging.symmetry import point_group
from hypermol.inference import search
from hypermol.inference.problem import Problem
from hypermol.io.maps import Map, resample
from hypermol.model.layout import resolve, rigid_model
from hypermol.progress import Progress
from hypermol.runs.placement import place
from hypermol.workflow.options import Options

_POOR_FIT = 0.5  # correlation with the map to align to
UNKNOWN_HAND = (
    "The hand is undetermined: images fit a molecule and its mirror image equally well. "
    "`hypermol flip` mirrors a run, and --align-to takes the hand from a known map."
)


def find_poses(
    problem: Problem, options: Options, reference: Map | None, progress: Progress
) -> tuple[Array, Array, list[str]]:
    """Rotations (N, 3, 3), origins (N, 2) and warnings: centred, or in the reference's frame."""
    data, group = problem.data, point_group(options.symmetry)
    layout = resolve(rigid_model(0.9 * data.width), data.width, options.symmetry)
    rigid = replace(problem, layout=layout, free_poses=True, anchored=False, custom=None, steps={})
    progress.stage("searching for poses", search.STEPS + 10)
    state = search.search_poses(rigid, options.seed, progress.advance)
    search.rough_consensus(rigid, state, progress.advance)
    density, voxel = state.shared.bodies[0].channels[0], rigid.grids(state.band)[0].voxel
    if reference is None:
        points, masses = occupied(density, voxel)
        centre = group.mean(0) @ np.average(points, 0, masses) if len(points) else np.zeros(3)
        alignment, notes = Alignment(np.eye(3), -centre, False, 1.0), [UNKNOWN_HAND]
    else:
        box = min(data.box, 48)
        pixel, half_width = data.width / box, data.box // 2 * data.pixel_size
        found = place(density, voxel, np.zeros(3), np.eye(3), box, pixel)
        known = resample(reference, box, pixel, half_width=half_width)
        alignment, notes = align_maps(found, known, pixel, group if len(group) > 1 else None), []
        if alignment.correlation < _POOR_FIT:
            notes.append(
                f"The map that the search found correlates only {alignment.correlation:.2f} with "
                f"{options.align_to}, so the frame may be wrong. Try another --seed."
            )
    return *transform_poses(alignment, state.particles.rotations, state.particles.origins), notes
