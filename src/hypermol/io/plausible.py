"""Values that are well formed, but that no microscope or refinement gives."""

from dataclasses import replace
from pathlib import Path

import numpy as np

from hypermol.arrays import Array
from hypermol.errors import InputError
from hypermol.io.files import warn
from hypermol.io.particles import Particles
from hypermol.io.stacks import StackImages

_NEAR_FOCUS = 3500.0  # Å; without a phase plate a whole set is not this close, unless it is in nm
_FAR_FROM_FOCUS = 5e5  # Å; ten times the largest in use
_BLURRED = 5000.0  # Å²; a B-factor that leaves 4% of the signal at 20 Å
_CALIBRATION = 0.02  # by how much a refined pixel size ordinarily differs from the nominal one
_UNSET_PIXEL_SIZES = (0.0, 1.0)  # what programs leave in a header when they know none


def checked(path: Path, particles: Particles) -> Particles:
    """The particles, mended where there is one sure reading. All else that is odd is named."""
    has_ctf = ~np.array([group.ctf_corrected for group in particles.optics])[particles.group]
    if has_ctf.any():
        _check_defocus(path, particles.defocus[has_ctf, :2], particles.phase_shift[has_ctf].any())
        _check_bfactor(path, particles.bfactor[has_ctf])
        particles = replace(particles, ctf_scale=_scale(path, particles))
    _check_origins(path, particles)
    if particles.lineage.filament is not None:
        warn(
            path,
            "its particles are segments of filaments (rlnHelicalTubeID or filament/filament_uid). "
            "Helical symmetry is not applied: segments are treated as single particles",
        )
    if isinstance(particles.images, StackImages):
        _check_pixel_size(path, particles, particles.images)
    return particles


def _share(rows: Array) -> str:
    return "every particle" if rows.all() else f"{rows.sum():,} of {len(rows):,} particles"


def _check_defocus(path: Path, defocus: Array, phase_plate: bool) -> None:
    negative, largest = defocus.mean(axis=1) < 0, np.abs(defocus).max()
    if negative.all() and not (phase_plate and largest < _NEAR_FOCUS):
        raise InputError(
            f"{path}: every defocus is negative ({defocus.min():g} to {defocus.max():g} Å), which "
            "means overfocus and would invert the map; underfocus is written as a positive number"
        )
    if negative.any():
        advice = "If they were taken at underfocus, as is usual, change its sign"
        warn(
            path,
            f"the defocus is negative, which means overfocus, for {_share(negative)}. {advice}",
        )
    if largest > _FAR_FROM_FOCUS:
        warn(path, f"the defocus reaches {largest / 1e4:.3g} µm; it should be given in Å")
    if phase_plate:
        return
    if (unset := (defocus == 0).any(axis=1)).any():
        warn(path, f"a defocus is 0 for {_share(unset)}. Estimate the CTF, or leave those out")
    elif largest < _NEAR_FOCUS:
        warn(path, f"no defocus exceeds {largest:g} Å; if that is in nm, give it in Å")


def _check_bfactor(path: Path, bfactor: Array) -> None:
    if bfactor.min() < -_BLURRED:
        raise InputError(f"{path}: a CTF's B-factor of {bfactor.min():g} Å² is no envelope")
    if (blurred := bfactor > _BLURRED).any():
        warn(
            path,
            f"the CTF's B-factor is over {_BLURRED:g} Å², which leaves almost no signal, "
            f"for {_share(blurred)}. Check that column, or leave those particles out",
        )


def _scale(path: Path, particles: Particles) -> Array:
    """The CTF's scale (N,), with 1 for the optics groups in which it was never filled in."""
    scale = particles.ctf_scale
    unset = (np.bincount(particles.group, scale != 0) == 0)[particles.group]
    if unset.any():
        warn(path, f"rlnCtfScalefactor is 0 for {_share(unset)}, and is read as 1")
    if (empty := (scale == 0) & ~unset).any():
        warn(path, f"rlnCtfScalefactor is 0 for {_share(empty)}, which add nothing to the maps")
    return np.where(unset, 1.0, scale)


def _check_origins(path: Path, particles: Particles) -> None:
    width = np.array([group.pixel_size * (group.box or np.nan) for group in particles.optics])
    outside = np.abs(particles.origins).max(axis=1) > width[particles.group] / 2
    if outside.any():
        advice = "Check that origins in Å and in pixels are not mixed up"
        warn(path, f"the origin lies outside the box for {_share(outside)}. {advice}")


def _check_pixel_size(path: Path, particles: Particles, images: StackImages) -> None:
    used = particles.pixel_sizes
    header = np.array([stack.pixel_size for stack in images.stacks])[images.stack]
    differs = ~np.isin(header, _UNSET_PIXEL_SIZES) & (np.abs(used - header) > _CALIBRATION * header)
    if differs.any():
        row = int(differs.argmax())
        warn(
            path,
            f"the pixel size is taken as {used[row]:.5g} Å, but the header of "
            f"{images.stacks[images.stack[row]].path} says {header[row]:.5g} Å. If the header is "
            "right, correct the file or give --pixel-size",
        )
