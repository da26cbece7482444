"""Half maps straight from the images, with no support, prior or filter, as the EMDB asks for them.

They are direct Fourier inversions at the run's poses. Nothing that moves is put back.
"""

from dataclasses import replace
from pathlib import Path

import numpy as np
import scipy.fft

from hypermol.arrays import Array
from hypermol.checks.sample import Sample, read_sample
from hypermol.errors import InputError
from hypermol.imaging.backend import NumbaBackend, View
from hypermol.imaging.lattice import pad_pixels, to_planes
from hypermol.io.maps import read_map, write_on_grid
from hypermol.io.particles import Particles
from hypermol.io.relocate import relocated
from hypermol.io.write import load_source
from hypermol.parallel.team import Team
from hypermol.progress import Progress
from hypermol.runs import layout
from hypermol.runs.outputs import prepare
from hypermol.runs.run import Run

_NODES = 2  # of the table for each shell: the box is padded so many times
_PIXELS = 2**25  # of the working box, read at once
_FLOOR = 1e-3  # of a shell's mean weight: a node with less is damped rather than blown up
_FEWEST = 4  # images
_BACKEND = NumbaBackend()


def _add(tables: list[Array], sample: Sample, contrast: Array) -> None:
    """Back-project the images times their transfer, and its square."""
    frames = np.zeros((len(sample), 3, 3), np.float32)
    frames[:, :2] = _NODES * sample.lenses @ sample.rotations[:, :2]
    transfer = sample.transfer * contrast[:, None].astype(np.float32)
    still, ones = np.zeros((len(sample), 2), np.float32), np.ones((len(sample), 1), np.float32)
    view = View(pad_pixels(sample.lattice.index.T), frames, still, pad_pixels(transfer))
    for table, values in zip(tables, (sample.centred(), transfer), strict=True):
        _BACKEND.backproject(table, view, ones, to_planes(values))


def _inverted(tables: list[Array], box: int) -> Array:
    """The density (box, box, box) from what `_add` has summed, on an arbitrary scale."""
    size, sums = _NODES * box, []
    kept = np.fft.ifftshift(np.arange(size) - size // 2)
    for table in tables:
        nodes = _BACKEND.download(table, 1)[..., 0]
        nodes[:, :, 0] += nodes[::-1, ::-1, 0].conj()  # the other half of each image
        rows = kept + len(nodes) // 2
        sums.append(nodes[np.ix_(rows, rows, np.arange(size // 2 + 1))])
    total, weight = sums[0], sums[1].real
    squares = np.square(kept / _NODES).astype(np.float32)
    radii = np.sqrt(squares[:, None, None] + squares[:, None] + squares[: size // 2 + 1])
    shells = np.rint(radii).astype(np.intp)
    typical = np.bincount(shells.ravel(), weight.ravel()) / np.bincount(shells.ravel())
    total *= (radii < box / 2) / (np.maximum(weight, _FLOOR * typical[shells]) + 1e-30)
    places = np.arange(box) - box // 2
    density = scipy.fft.irfftn(total, (size,) * 3)[np.ix_(places, places, places)]
    fading = np.sinc(places / size) ** 2  # of the table's trilinear kernel
    return density / (fading[:, None, None] * fading[:, None] * fading)


def _as_fitted(run: Run, near: Path, datadir: Path | None) -> Particles:
    """The input, with the run's poses and defoci."""
    particles = relocated(load_source(run.path), [run.path, near], datadir)
    offsets = 0.0 if run.defocus_offsets is None else np.outer(run.defocus_offsets, [1, 1, 0])
    rotations, origins = run.poses
    defocus = particles.defocus + offsets
    return replace(particles, rotations=rotations, origins=origins, defocus=defocus)


def write_unmasked_half(
    run: Run,
    half: int,
    output: Path,
    basin: int | None = None,
    datadir: Path | None = None,
    *,
    pooled: int | None = None,
    overwrite: bool = False,
) -> int:
    """Write the map of half set 1 or 2, less junk; of a basin's particles, if one is given.

    Those of a pooled basin are turned into its frame.
    It has the scale, the grid and the solvent level of the consensus. Gives the number of images.
    """
    if half not in (1, 2):
        raise InputError(f"the half sets are 1 and 2, not {half}")
    states, box = run.states, run.mean_volume.box
    rows = np.flatnonzero((states["half"] == half) & (states["junk_probability"] < 0.5))
    rows = rows if basin is None else np.intersect1d(rows, run.basin_rows(basin))
    pool = None if pooled is None else run.pool(pooled)
    rows = rows if pool is None else np.intersect1d(rows, pool.rows)
    if len(rows) < _FEWEST:
        raise InputError(f"{run.path}: half set {half} has only {len(rows)} such particles")
    prepare([output], overwrite=overwrite)
    particles, contrast = _as_fitted(run, output.parent, datadir), states["contrast"].to_numpy()
    if pool is not None:
        particles = replace(particles, rotations=pool.posed(run.poses[0]))
    tables = [_BACKEND.zeros(_NODES * (box // 2 + 1) + 2, 1) for _ in range(2)]
    images = len(rows) * particles.image_count // len(particles)
    chunks, first = np.array_split(rows, min(images * box**2 // _PIXELS + 1, len(rows) // 2)), None
    with Progress(quiet=len(chunks) == 1) as progress:
        progress.stage("Reading images", len(chunks))
        for chunk in chunks:
            sample = read_sample(particles, chunk, Team(), first, box)
            first = sample if first is None else first
            _add(tables, sample, contrast[sample.rows])
            progress.advance()
    density, consensus = _inverted(tables, box), read_map(run.path / layout.CONSENSUS).data
    # The consensus is nearly free of noise, so it is the one to regress on.
    slope, level = np.polyfit(consensus.ravel().astype(float), density.ravel(), 1)
    density = ((density - level) / (slope or 1)).astype(np.float32)
    write_on_grid(output, density, run.pixel_size, run.summary.get("map_origin"))
    return len(rows)
