"""The images as the likelihood reads them: normalised, transformed, on one lattice, compact."""

from collections.abc import Callable
from dataclasses import dataclass, field, replace

import numpy as np
from scipy.special import j1

from hypermol.arrays import Array
from hypermol.errors import InputError
from hypermol.imaging.lattice import Lattice, lattice, pad_pixels
from hypermol.imaging.optics import odd_phase
from hypermol.imaging.planes import energy_by_image, energy_by_pixel
from hypermol.imaging.transfer import Transfer
from hypermol.io.particles import Particles
from hypermol.io.saved import checksums
from hypermol.observed.cache import Cache
from hypermol.observed.exposures import Exposures
from hypermol.observed.halves import settle_halves
from hypermol.observed.pixels import quantised, screened
from hypermol.observed.repeats import copies, joined, listed_repeats, signatures
from hypermol.parallel.team import Peers, Team
from hypermol.spill import MEMORY, Shelf

SET_ASIDE = ("not finite", "constant", "outlier pixels", "no visible tilt")  # flags 1 to 4
_BLOCK = 1 << 19  # pixels read at once
_SURVEYED = 3_000_000  # Fourier pixels of each optics group
_FEWEST = 50  # particles in a sample, however many images each has
_INNER = 32  # shells. In a large box that many pixels are too few images for these, and the sign


@dataclass
class Observations:
    """N particles in the working box."""

    particles: Particles
    lattice: Lattice
    width: float  # Å
    sizes: list[int]  # per optics group: how many of its own pixels span that width
    exposures: Exposures
    cache: Cache
    scale: Array  # by cached image: from its integers to normalised images, the sign included
    flags: Array  # (N,) 0, or 1 + the index of the reason in SET_ASIDE
    half: Array  # (N,) 0 or 1
    image: Array  # (N,) the first row that shows the same image; a split keeps such rows together
    power: Array  # (noise groups, box // 2) mean power of the images, by shell from 1
    top: int  # the highest band that may be used: box // 2, unless the memory is short
    sign: int = 1  # of most images as stored: -1 if they are dark on bright
    checksums: Array = field(default_factory=lambda: np.zeros(0, np.int64))  # (N,) of their images
    _transfers: dict[tuple[int, int], Transfer] = field(default_factory=dict)

    @property
    def box(self) -> int:
        return self.lattice.box

    @property
    def pixel_size(self) -> float:
        return self.width / self.box

    @property
    def usable(self) -> Array:
        """The rows that were not set aside."""
        return np.flatnonzero(self.flags == 0)

    def holding(self, images: int) -> int:
        """How many particles make a sample of about so many images."""
        return max(images * len(self.flags) // len(self.exposures.owner), min(images, _FEWEST))

    def transfer(self, group: int, band: int) -> Transfer:
        """A group's optics on shells 1 to `band`."""
        if (group, band) not in self._transfers:
            optics = self.particles.optics[group]
            index = self.lattice.index[: self.lattice.count(band)]
            k = index / (self.sizes[group] * optics.pixel_size)
            self._transfers[group, band] = Transfer.on(optics, k)
        return self._transfers[group, band]

    def reach(self, band: int) -> float:
        """The highest frequency, in 1/Å, that any group has within a band."""
        groups = range(len(self.sizes))
        return max(float(np.hypot(*self.transfer(g, band).k).max()) for g in groups)

    def by_pixel(self, shells: Array) -> Array:
        """Values of shells 1 to band (..., band) spread over that band's padded pixels."""
        pixels = self.lattice.count(shells.shape[-1])
        return pad_pixels(shells[..., self.lattice.shell[:pixels] - 1])

    def by_shell(self, pixels: Array, band: int) -> Array:
        """Sums (band,) of values (P,) over each shell."""
        starts = self.lattice.starts(band)
        return np.add.reduceat(pixels[: starts[-1]].astype(float), starts[:-1])

    def images(self, rows: Array, gain: Array) -> Array:
        """Planes (n, 2, P) of cached images, normalised, times a gain (P,) that sets the band."""
        return self.cache.read(rows, self.scale[rows], gain)


@dataclass(frozen=True)
class _Read:
    """What reading shows of each of M exposures."""

    levels: Array  # the deviation of its noise
    flags: Array  # as for a particle
    signatures: Array
    checksums: Array


def working_box(particles: Particles, box: int | None = None) -> tuple[int, float]:
    """The box and width (Å) that every optics group can fill, Fourier-cropped to `box` if given."""
    width = min(group.box * group.pixel_size for group in particles.optics)
    largest = min(round(width / group.pixel_size) for group in particles.optics)
    if box is not None and box > largest:
        raise InputError(f"{particles.path}: --box {box} is larger than its images, of {largest}")
    return box or largest, width


def cache_bytes(count: int, box: int) -> int:
    """The size of the cache of so many images."""
    return count * 4 * len(pad_pixels(lattice(box).shell))


def observe(
    particles: Particles,
    box: int | None,
    team: Team,
    seed: int = 0,
    shelf: Shelf = MEMORY,
    advance: Callable[[], None] = lambda: None,
) -> Observations:
    """Read every image once. The result is kept on the shelf."""
    box, width = working_box(particles, box)
    grid, count = lattice(box), len(particles)
    ranks, table = team.peers.size, Exposures.of_particles(particles, team.peers.size)
    room = int(table.image.max()) + 1
    data = Observations(
        particles,
        grid,
        width,
        sizes=[round(width / group.pixel_size) for group in particles.optics],
        exposures=table,
        cache=Cache(room, len(pad_pixels(grid.shell)), ranks, shelf),
        scale=np.zeros(room, np.float32),
        flags=np.zeros(count, np.int8),
        half=np.zeros(count, np.int8),
        image=np.arange(count),
        power=np.ones((max(len(particles.optics), table.noise_group.max() + 1), box // 2)),
        top=box // 2,
    )
    read = _Read(*(np.zeros(len(table.owner), kind) for kind in ("f4", "i1", "i8", "i8")))

    def load(rows: Array) -> None:
        _load(data, int(particles.group[rows[0]]), rows, read)
        advance()

    team.map(load, blocks(particles, team.peers))
    read, data.scale = (
        _Read(*map(team.peers.total, vars(read).values())),
        team.peers.total(data.scale),
    )
    data.flags = np.minimum.reduceat(read.flags, table.firsts)
    data.checksums = np.add.reduceat(read.checksums, table.firsts)
    usable = data.usable
    if len(usable) < 2:
        raise InputError(f"{particles.path}: fewer than two of its images are usable")
    data.image = joined(copies(read.signatures[table.firsts]), listed_repeats(particles))
    data.half = settle_halves(particles, data.image, usable, seed)
    data.scale[table.image] *= relative_signs(particles)[table.owner]
    if particles.tilts is not None:
        _weigh_tilts(data, read)
    for group in np.unique(particles.group[usable]) if particles.tilts is None else ():
        rows = usable[particles.group[usable] == group]
        data.scale[rows] /= steadied(read.levels[rows], data.sizes[group])
    for band in sorted({box // 2, min(box // 2, _INNER)}, reverse=True):
        data.power[:, :band], data.sign = _survey(data, team.peers, band)
    data.power = np.maximum(data.power, 1e-6 * data.power.max(1, keepdims=True))
    data.scale *= data.sign
    return data


def relative_signs(particles: Particles) -> Array:
    """(N,) -1 where the stated sign is the opposite of most rows', and else 1."""
    if particles.sign is None:
        return np.ones(len(particles), np.int8)
    return (particles.sign * (1 if particles.sign.sum() >= 0 else -1)).astype(np.int8)


def blocks(particles: Particles, peers: Peers) -> list[Array]:
    """This process's rows, in blocks of one optics group. `observe` advances once for each."""
    of_rank, cut = np.arange(peers.rank, len(particles), peers.size), []
    for group, optics in enumerate(particles.optics):
        rows = of_rank[particles.group[of_rank] == group]
        step = max(_BLOCK * len(particles) // (particles.image_count * optics.box**2), 1)
        cut += [rows[first : first + step] for first in range(0, len(rows), step)]
    return cut


def _load(data: Observations, group: int, rows: Array, read: _Read) -> None:
    """Cache the images of some particles of one optics group, and note what they show."""
    optics, size, tilts = data.particles.optics[group], data.sizes[group], data.particles.tilts
    chosen, first = rows if tilts is None else tilts.of(rows), optics.box // 2 - size // 2
    images = (tilts or data.particles).images.read(chosen)
    images = images[:, first : first + size, first : first + size]
    read.signatures[chosen], read.checksums[chosen] = signatures(images), checksums(images)
    images, levels, flags = screened(images)
    transfer, spectra = data.transfer(group, data.box // 2), data.lattice.transform(images)
    factors, pixels = data.exposures.factors[chosen], spectra.shape[1]
    if optics.odd_zernike or any(optics.beam_tilt):
        spectra *= np.exp(-1j * odd_phase(optics, transfer.k.T[:pixels]))
    restoration = transfer.restoration(factors)
    if restoration is not None:
        spectra *= restoration[:, :pixels]
    if tilts is not None:
        if tilts.shifts[chosen].any():
            k = data.lattice.index.T / (size * optics.pixel_size)
            spectra *= np.exp(-2j * np.pi * tilts.shifts[chosen] @ k)
        # A premultiplied tilt's background fades with its dose, and so is no measure of its noise.
        left = np.square(transfer.noise_left(factors)[:, :pixels]).sum(1)
        levels = np.linalg.norm(spectra.view(np.float32), axis=1) / np.sqrt(left + 1e-30)
        flags = np.select([factors[:, 6] == 0, flags > 0, levels == 0], [4, flags, 2])
    pairs, step = quantised(spectra.view(np.float32), transfer.k.shape[1])
    data.cache.write(data.exposures.image[chosen], pairs.swapaxes(1, 2))
    data.scale[data.exposures.image[chosen]] = step
    read.levels[chosen], read.flags[chosen] = levels, flags


def _weigh_tilts(data: Observations, read: _Read) -> None:
    """Leave out the tilts that are not usable, and weight the others by their noise.

    A particle's images get one scale, as the CTFs already say how strong each one's signal is.
    """
    table, good = data.exposures, read.flags == 0
    logs = np.log(np.where(good, read.levels, 1))
    typical = np.bincount(table.owner, logs) / np.maximum(np.bincount(table.owner, good), 1)
    data.scale[table.image] /= np.exp(typical)[table.owner]
    good[table.firsts[data.flags > 0]] = True
    weight = np.exp(typical[table.owner] - logs, dtype=np.float32)
    data.exposures = replace(table, weight=weight).only(good)


def steadied(levels: Array, size: int) -> Array:
    """Noise levels, drawn together as far as they differ only by the error of measuring them."""
    logs = np.log(levels)
    centre = np.median(logs)
    error = 2.0 / size  # of a deviation from a third of the pixels, with somewhat coloured noise
    spread = 1.48 * np.median(np.abs(logs - centre))
    share = np.clip(1 - error**2 / max(spread**2, 1e-12), 0, 1)
    return np.exp(
        np.where(np.abs(logs - centre) > 4 * error, logs, centre + share * (logs - centre))
    )


def _survey(data: Observations, peers: Peers, band: int) -> tuple[Array, int]:
    """The images' power (groups, band), and sign: a molecule is denser than what surrounds it."""
    table, particles, ones = data.exposures, data.particles, data.by_pixel(np.ones(band))
    usable = np.flatnonzero(
        (data.flags[table.owner] == 0) & (table.owner % peers.size == peers.rank)
    )
    average, weight = np.zeros((2, len(ones)))
    power, pixels = np.zeros((2, len(data.power), band))
    for group in np.unique(table.noise_group[usable]):
        chosen = usable[table.noise_group[usable] == group]
        chosen = chosen[:: -(-len(chosen) * len(ones) // _SURVEYED)]
        images = table.weighted(chosen, data.images(table.image[chosen], ones))
        transfer = data.transfer(particles.group[table.owner[chosen[0]]], band)
        energy = energy_by_image(images, ones)
        typical = energy <= 2 * np.median(energy)
        power[group] = data.by_shell(energy_by_pixel(images, typical), band)
        pixels[group] = data.by_shell(ones, band) * typical.sum()
        ctf = table.weighted(chosen, transfer(table.factors[chosen]))
        phase = (2 * np.pi * table.origins(chosen, particles.origins)).astype(
            np.float32
        ) @ transfer.k
        average += (ctf * (images[:, 0] * np.cos(phase) + images[:, 1] * np.sin(phase))).sum(0)
        weight += np.square(ctf).sum(0)
    average, weight, power, pixels = map(peers.total, (average, weight, power, pixels))
    power = np.where(pixels > 0, power / np.maximum(pixels, 1), 1)
    radius = np.hypot(*data.lattice.index[: data.lattice.count(band)].T)
    turns = 2 * np.pi * 0.34 * radius
    disc = pad_pixels(j1(turns) / turns * np.exp(-((radius / 4) ** 2)))
    return power, -1 if np.sum(disc * average / (weight + 1e-3 * weight.max())) < 0 else 1
