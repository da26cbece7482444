"""An input as the first release read it, for the runs that began then.

A chain can only go on with the likelihood that it began with.
"""

import warnings
from dataclasses import replace
from pathlib import Path

import numpy as np

from hypermol.imaging.rotations import euler_to_matrix
from hypermol.io import relion
from hypermol.io.files import warn
from hypermol.io.groups import MAGNIFICATION, REQUIRED, TILT, optics_groups, optics_rows
from hypermol.io.particles import Particles
from hypermol.io.saved import fingerprint, source_of
from hypermol.io.table import numbers


def as_first_read(particles: Particles, folder: Path, stored: str | None) -> Particles:
    """The particles as the run in this folder took them. `stored` is its fingerprint of them."""
    if stored is None or fingerprint(particles) == stored:
        return particles
    steps = {
        "without ctf/anisomag and ctf/tilt_A": _without_aberrations,
        "without blob/sign": lambda found: replace(found, sign=None),
        "with placeholders (999, or a CTF scale of 0) taken as values": _with_placeholders,
        "without the detector's MTF": _without_mtf,  # last, since most such files were read
    }
    older, last, differences = particles, fingerprint(particles), []
    for difference, step in steps.items():
        with warnings.catch_warnings(action="ignore"):  # the reader has given them
            older = step(older)
        before, last = last, fingerprint(older)
        differences += [difference] * (last != before)
        if last == stored:
            ways = ", and ".join(differences)
            warn(folder, f"this run was made {ways}, and goes on so; a new run would not")
            return older
    return particles


def _without_aberrations(particles: Particles) -> Particles:
    """A .cs file's particles, less the two terms and the groups that only those told apart."""
    source = source_of(particles)[0]
    if source.records is None:
        return particles
    kept = {k: column for k, column in source.particles.items() if k not in (*MAGNIFICATION, *TILT)}
    source, path, optics = source.with_particles(kept), particles.path, particles.optics
    settings = {field: {getattr(group, field) for group in optics} for field in REQUIRED}
    common = {field: values.pop() for field, values in settings.items() if len(values) == 1}
    box = np.array([group.box for group in optics])[particles.group]
    plain, group = optics_groups(path, source, optics_rows(path, source), box, common)
    members = particles.group[np.unique(group, return_index=True)[1]]
    merged = tuple(
        replace(
            optics[i],
            name=spelling.name,
            magnification=spelling.magnification,
            beam_tilt=spelling.beam_tilt,
        )
        for i, spelling in zip(members, plain, strict=True)
    )
    return replace(particles, optics=merged, group=group, source=source)


def _with_placeholders(particles: Particles) -> Particles:
    path, source = particles.path, source_of(particles)[0]
    table, rotations, origins = source.particles, particles.rotations, particles.origins.copy()
    pixel_size = np.array([group.pixel_size for group in particles.optics])[particles.group]
    for axis, labels in enumerate(zip(relion.ORIGINS, relion.PIXEL_ORIGINS, strict=True)):
        angstroms, pixels = (numbers(path, table, label) for label in labels)
        if angstroms is not None:
            origins[:, axis] = angstroms
        elif pixels is not None:
            origins[:, axis] = pixels * pixel_size
    rot, tilt, psi = (numbers(path, table, label) for label in relion.ANGLES)
    if rotations is None and rot is not None and tilt is not None:
        angles = np.stack([rot, tilt, np.zeros_like(rot) if psi is None else psi], axis=1)
        if relion.is_unknown(angles).any():
            rotations = euler_to_matrix(angles)
    scale = relion.ctf_columns(path, source, optics_rows(path, source))[1][-1]
    return replace(particles, rotations=rotations, origins=origins, ctf_scale=scale)


def _without_mtf(particles: Particles) -> Particles:
    return replace(
        particles, optics=tuple(replace(group, mtf_curve=()) for group in particles.optics)
    )
