"""Images with all of the molecule taken out but some domains, at the input's own box.

What is subtracted is the run's posterior mean at each particle's pose, state and contrast. It is
damped where the images leave it unsure, so it adds next to no noise.
"""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import partial
from typing import Protocol, Self

import numpy as np
import scipy.fft

from hypermol.analysis.export.frames import Cohort, Portion, particle_states
from hypermol.arrays import Array
from hypermol.imaging.nufft import spectrum_at, spectrum_of_masses
from hypermol.imaging.optics import ctf, mtf, odd_phase
from hypermol.io.particles import Particles
from hypermol.observed.observations import relative_signs, steadied
from hypermol.observed.pixels import screened
from hypermol.parallel.team import Team
from hypermol.progress import Progress
from hypermol.runs.bending import occupied
from hypermol.runs.carry import bends_in_box, modes_of, pose
from hypermol.runs.run import Run
from hypermol.runs.tables import Rows, rows_over
from hypermol.runs.volume import StoredPart

_PIXELS = 2**23  # of the images that a thread has in hand
_POINTS = 2**20  # of a bent part, over all the particles that are projected at once
_PILOT = 300  # images of an optics group that show how much their noise levels differ


@dataclass(frozen=True)
class _Plane:
    """The P Fourier pixels of an optics group's images that the run's maps reach."""

    box: int
    width: float  # Å
    lens: Array  # (2, 2) the magnification
    index: Array  # (P, 2) kx and ky, in cycles per box

    @classmethod
    def of(cls, particles: Particles, group: int, limit: float) -> Self:
        """Up to `limit`, in 1/Å."""
        optics = particles.optics[group]
        width, lens = optics.box * optics.pixel_size, np.reshape(optics.magnification, (2, 2))
        reach = (optics.box - 1) // 2
        index = np.mgrid[: reach + 1, -reach : reach + 1].reshape(2, -1).T
        return cls(optics.box, width, lens, index[np.hypot(*(index @ lens.T).T) < limit * width])

    @property
    def k(self) -> Array:
        """(P, 2) 1/Å at the specimen."""
        return self.index @ self.lens.T / self.width

    def images(self, spectra: Array) -> Array:
        """(n, box, box) from spectra (n, P) about the box's centre."""
        (kx, ky), box = self.index.T, self.box
        planes = np.zeros((len(spectra), box, box // 2 + 1), np.complex64)
        planes[:, ky, kx] = spectra * np.exp(-2j * np.pi * (box // 2) / box * (kx + ky))
        return scipy.fft.irfft2(planes, (box, box))


class _Rest(Protocol):
    """What is to be subtracted of one part."""

    part: StoredPart
    voxel_size: float

    def sums(self, rows: Rows, axes: Array, plane: _Plane) -> Array:
        """(n, P) its voxels' Fourier sums, seen along the box's axes (n, 2, 3) of each image."""
        ...


@dataclass
class _Unbent:
    part: StoredPart
    voxel_size: float
    channels: Array  # (Q, n, n, n)

    def sums(self, rows: Rows, axes: Array, plane: _Plane) -> Array:
        (turns, centers), k = pose(self.part, rows.station), plane.k @ axes
        cycles, total = (k @ turns).reshape(-1, 3) * self.voxel_size, np.zeros(k.shape[:2], complex)
        for weights, channel in zip(rows.weights.T, self.channels, strict=True):
            total += weights[:, None] * spectrum_at(channel, cycles).reshape(total.shape)
        return total * np.exp(-2j * np.pi * np.matvec(k, centers))


@dataclass
class _Bent:
    part: StoredPart
    voxel_size: float
    values: Array  # (Q, V) of the voxels that hold mass
    basis: Array  # (3 + 3 M, V) their places in the body, then how each mode moves them

    def sums(self, rows: Rows, axes: Array, plane: _Plane) -> Array:
        (turns, centers), (kx, ky) = pose(self.part, rows.station), plane.index.T
        seen = plane.lens.T @ axes / plane.width
        bends = (rows.amplitudes[:, None, :, None] * seen[:, :, None]).reshape(len(seen), 2, -1)
        factors = np.concatenate([seen @ turns, bends], 2).astype(np.float32)
        size, found = 2 * int(np.abs(plane.index).max()) + 2, []
        step = _POINTS // max(self.values.shape[1], 1) + 1
        for some in (slice(start, start + step) for start in range(0, len(seen), step)):
            places, masses = (factors[some] @ self.basis).mT, rows.weights[some] @ self.values
            found.append(spectrum_of_masses(places, masses, size)[:, ky, kx])
        return np.concatenate(found) * np.exp(
            -2j * np.pi * np.matvec(seen, centers) @ plane.index.T
        )


def _rests(run: Run, kept: list[Portion]) -> Iterator[_Rest]:
    volume = run.mean_volume
    for part in volume.parts:
        body, own = volume.bodies[part.body], [each for each in kept if each.part is part]
        if any(portion.block is None for portion in own):
            continue
        if modes_of(volume, part) is None:
            yield _Unbent(part, body.voxel_size, body.channels)
            continue
        points, values = occupied(body.channels, body.voxel_size)
        left = ~np.any([np.zeros(len(points), bool), *(p.holds(run, points) for p in own)], 0)
        fields = np.concatenate([points[left][None], bends_in_box(volume, part, points[left])])
        basis = fields.mT.reshape(3 * len(fields), -1).astype(np.float32)
        yield _Bent(part, body.voxel_size, values[:, left], basis)


def _size(run: Run, particles: Particles, group: int) -> int:
    """How many of an optics group's pixels span the run's box."""
    return round(run.mean_volume.box * run.pixel_size / particles.optics[group].pixel_size)


def _levels(images: Array, size: int) -> Array:
    """(n,) the noise levels of images, as the run measured them on their middle `size` pixels."""
    first = images.shape[-1] // 2 - size // 2
    return screened(images[:, first : first + size, first : first + size].copy())[1]


def _cleared(
    run: Run, particles: Particles, rests: list[_Rest], pilots: Mapping[int, Array], rows: Array
) -> tuple[Array, Array]:
    """Some rows of one optics group, and their images less the `rests`.

    The `pilots` are the noise levels of a sample of each group.
    """
    volume, group, states = run.mean_volume, particles.group[rows[0]], particle_states(run, rows)
    optics, images = particles.optics[group], particles.images.read(rows)
    plane, axes = _Plane.of(particles, group, 0.5 / volume.pixel_size), run.poses[0][rows, :2]
    spectra = np.zeros((len(rows), len(plane.index)), complex)
    for rest in rests:
        tables = rows_over(volume, rest.part, states)
        each = Rows(*(np.broadcast_to(t, (len(rows), t.shape[1])) for t in tables))
        held = np.hypot(*plane.k.T) < 0.5 / rest.voxel_size
        spectra += rest.sums(each, axes, plane) * held * (rest.voxel_size / volume.pixel_size) ** 3
    offsets = np.zeros(len(rows)) if run.defocus_offsets is None else run.defocus_offsets[rows]
    defocus, detected = (
        particles.defocus[rows] + np.outer(offsets, [1, 1, 0]),
        plane.index / plane.width,
    )
    others = particles.phase_shift[rows], particles.bfactor[rows], particles.ctf_scale[rows]
    phases = odd_phase(optics, plane.k) + 2 * np.pi * run.poses[1][rows] @ detected.T
    spectra *= ctf(optics, plane.k, defocus, *others) * mtf(optics, detected) * np.exp(1j * phases)
    # From the run's units, in which an image's noise is 1 and the molecule is bright.
    pilot, size = pilots[group], _size(run, particles, group)
    levels = steadied(np.r_[pilot, _levels(images, size)], size)[len(pilot) :]
    gains = levels * run.summary["sign"] * relative_signs(particles)[rows] * size / volume.box
    own = run.states.iloc[rows]
    gains *= np.where(own["set_aside"], 0, own["contrast"])
    return rows, images - plane.images(spectra * gains[:, None])


def _chunks(particles: Particles, rows: Array, threads: int) -> list[Array]:
    """The rows in pieces of one optics group."""
    chunks = []
    for group in np.unique(particles.group[rows]):
        own = rows[particles.group[rows] == group]
        count = max(len(own) * particles.optics[group].box ** 2 // _PIXELS + 1, threads)
        chunks += np.array_split(own, min(count, len(own)))
    return chunks


def subtracted(
    run: Run, particles: Particles, cohorts: list[Cohort], team: Team
) -> Iterator[tuple[Array, Array]]:
    """Rows (n,) of the cohorts, a few at a time, with their images (n, D, D) less the rest."""
    pieces = [_chunks(particles, cohort.rows, team.threads) for cohort in cohorts]
    total, pilots = sum(map(len, pieces)), {}
    for group in np.unique(np.concatenate([particles.group[cohort.rows] for cohort in cohorts])):
        members = np.flatnonzero(particles.group == group)
        pilot = particles.images.read(members[:: len(members) // _PILOT + 1])
        pilots[group] = _levels(pilot, _size(run, particles, group))
    with Progress(quiet=total <= team.threads * len(cohorts)) as progress:
        progress.stage("Subtracting", total)
        for cohort, chunks in zip(cohorts, pieces, strict=True):
            clear = partial(_cleared, run, particles, list(_rests(run, cohort.kept)), pilots)
            for start in range(0, len(chunks), team.threads):
                for batch in team.map(clear, chunks[start : start + team.threads]):
                    yield batch
                    progress.advance()
