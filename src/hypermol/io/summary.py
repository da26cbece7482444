"""What a particle set holds, as plain values."""

import math
from typing import Any

import numpy as np

from hypermol.imaging.optics import OpticsGroup
from hypermol.imaging.rotations import matrix_to_euler
from hypermol.io.groups import REQUIRED
from hypermol.io.particles import Particles
from hypermol.io.read import missing_settings
from hypermol.io.relion import ANGLES
from hypermol.io.saved import source_of
from hypermol.io.table import is_blank


def summarize(particles: Particles) -> dict[str, Any]:
    """A description fit for JSON; what the input leaves unknown is None.

    `box` and `pixel_size` are the first particle's; `optics` has every group's.
    """
    source, images = source_of(particles)
    counts = np.bincount(particles.group).tolist()
    groups = [_describe(g, count) for g, count in zip(particles.optics, counts, strict=True)]
    first = groups[particles.group[0]]
    angles = None
    if particles.rotations is not None:
        angles = matrix_to_euler(particles.rotations[0]).tolist()
        typed = [source.particles.get(label, np.array([np.nan]))[:1] for label in ANGLES]
        if not any(is_blank(column) for column in typed):  # the file's own, of equal triples
            angles = [float(column[0]) for column in typed]
    has_ctf = not all(group.ctf_corrected for group in particles.optics)
    defocus = (particles.tilts or particles).defocus[:, :2]
    return {
        "path": str(particles.path),
        "format": source.format,
        "side_files": [str(file) for file in source.side_files],
        "count": len(particles),
        "box": first["box"],
        "pixel_size": first["pixel_size"],
        "has_poses": particles.rotations is not None,
        "half_sets": None if particles.half is None else np.bincount(particles.half).tolist(),
        "defocus_range": [float(defocus.min()), float(defocus.max())] if has_ctf else None,
        "stacks": len(images.stacks),
        "missing_stacks": [stack.name for stack in images.stacks if stack.path is None],
        "missing_settings": missing_settings(particles.optics),
        "optics": groups,
        "tilts": _tilts(particles),
        "first": {
            "image": int(images.index[0]) + 1,
            "stack": images.stacks[images.stack[0]].path,
            "angles": angles,
            "origin": [_known(value) for value in particles.origins[0].tolist()],
            "defocus": particles.defocus[0].tolist(),
            "phase_shift": float(particles.phase_shift[0]),
            "voltage": first["voltage"],
        },
    }


def _tilts(particles: Particles) -> dict[str, Any] | None:
    """None for single particles. `widest_degrees` is from a particle's first tilt."""
    if (tilts := particles.tilts) is None:
        return None
    return {
        "tomograms": len(tilts.names),
        "images": len(tilts),
        "fewest": int(tilts.counts.min()),
        "most": int(tilts.counts.max()),
        "widest_degrees": round(
            float(np.degrees(np.arccos(min(tilts.stage[:, 2, 2].min(), 1)))), 1
        ),
    }


def _known(value: float) -> float | None:
    return None if math.isnan(value) else value


def _describe(group: OpticsGroup, count: int) -> dict[str, Any]:
    effects = {
        "beam tilt": any(group.beam_tilt),
        "odd Zernike terms": any(group.odd_zernike),
        "even Zernike terms": any(group.even_zernike),
        "magnification matrix": group.magnification != (1, 0, 0, 1),
        "detector MTF": bool(group.mtf_curve),
        "premultiplied": group.premultiplied,
        "phase-flipped": group.phase_flipped,
        "no CTF": group.ctf_corrected,
    }
    return {
        "name": group.name,
        "count": count,
        "box": group.box or None,
        **{field: _known(getattr(group, field)) for field in REQUIRED},
        "applied": [name for name, present in effects.items() if present],
    }
