"""Some of the images, at low resolution, with all that the metadata say of them."""

from dataclasses import dataclass, replace

import numpy as np

from hypermol.arrays import Array
from hypermol.imaging.lattice import Lattice
from hypermol.io.particles import Particles
from hypermol.observed.observations import observe, relative_signs, working_box
from hypermol.parallel.team import Team

_BOX = 32  # enough to show a molecule's shape, and an error of 2 % in its size
_PIXELS = 50_000_000  # to read, which is what takes the time,
_FEWEST, _MOST = 600, 4000  # in so many images
_TILTED, _FEWEST_TILTED = 2, 60  # times as many of a tilt series, as they are faint; and particles


@dataclass(frozen=True)
class Sample:
    """n usable images on the P pixels of a small lattice. Pixels have unit power, on average.

    A particle of a tilt series has several. Those are all at even places or all at odd ones, as
    far as can be, so that the two make maps of different particles.
    """

    lattice: Lattice
    width: float  # Å
    noise: Array  # (band,) the power that each shell was divided by
    sign: int  # -1 if the images were negated as a whole, to be bright on dark
    rows: Array  # (n,) of the particles
    exposures: Array  # (n,) in the table of a tilt series; otherwise the rows again
    image: Array  # (n,) the first of these rows with the same pixels
    spectra: Array  # (n, P) complex, not centred
    transfer: Array  # (n, P) from the molecule to the spectra
    lenses: Array  # (n, 2, 2) from the lattice's frequencies, as rows, to the specimen's
    rotations: Array  # (n, 3, 3)
    origins: Array  # (n, 2) Å

    def __len__(self) -> int:
        return len(self.rows)

    def __getitem__(self, chosen: Array | slice) -> "Sample":
        by_row = (
            "rows",
            "exposures",
            "image",
            "spectra",
            "transfer",
            "lenses",
            "rotations",
            "origins",
        )
        return replace(self, **{name: getattr(self, name)[chosen] for name in by_row})

    def centred(self) -> Array:
        """The spectra (n, P), each moved by its origin."""
        phase = (-2 * np.pi / self.width * self.origins @ self.lattice.index.T).astype(np.float32)
        return self.spectra * (np.cos(phase) + np.complex64(1j) * np.sin(phase))


def choose_rows(particles: Particles) -> Array:
    """As many random rows as can be read in a second or so, ascending. Always the same ones."""
    count = np.clip(_PIXELS // max(group.box for group in particles.optics) ** 2, _FEWEST, _MOST)
    if particles.tilts is not None:
        count = max(_TILTED * count * len(particles) // len(particles.tilts), _FEWEST_TILTED)
    return np.sort(np.random.default_rng(0).permutation(len(particles))[:count])


def read_sample(
    particles: Particles, rows: Array, team: Team, like: Sample | None = None, box: int = _BOX
) -> Sample:
    """The usable ones of some rows, with their stated signs; scaled `like` another if given."""
    few = replace(particles.take(rows), sign=relative_signs(particles)[rows])
    data = observe(few, min(box, working_box(particles)[0]), team)
    grid, band, table = data.lattice, data.box // 2, data.exposures
    chosen = np.flatnonzero(data.flags[table.owner] == 0)
    chosen = chosen[_alternating(table.owner[chosen])]
    pixels, owners = len(grid.shell), table.owner[chosen]
    sign = data.sign * int(relative_signs(few)[0] * relative_signs(particles)[rows[0]])
    noise = data.power[table.noise_group[chosen]].mean(0) if like is None else like.noise
    gain, groups = data.by_pixel(noise**-0.5), few.group[owners]
    planes = table.weighted(chosen, data.images(table.image[chosen], gain)[..., :pixels])
    transfer, lenses = np.empty((len(chosen), pixels), np.float32), np.empty((len(chosen), 2, 2))
    for group in np.unique(groups):
        in_group, optics = groups == group, particles.optics[group]
        factors = table.factors[chosen[in_group]]
        transfer[in_group] = data.transfer(group, band)(factors, gain)[:, :pixels]
        stretch = data.width / (data.sizes[group] * optics.pixel_size)
        lenses[in_group] = stretch * np.reshape(optics.magnification, (2, 2)).T
    # An image of gold or of a carbon edge is not to outvote many of particles.
    energy = np.square(planes).sum((1, 2)) + 1e-20
    planes *= np.minimum(2 * np.median(energy) / energy, 1)[:, None, None]
    if like is not None:
        planes, sign = planes * (sign * like.sign), like.sign
    rotations = np.tile(np.eye(3), (len(rows), 1, 1)) if few.rotations is None else few.rotations
    return Sample(
        grid,
        data.width,
        noise,
        sign,
        rows[owners],
        (rows if particles.tilts is None else particles.tilts.of(rows))[table.image[chosen]],
        rows[data.image[owners]],
        planes[:, 0] + np.complex64(1j) * planes[:, 1],
        table.weighted(chosen, transfer),
        lenses,
        table.rotations(chosen, rotations),
        table.origins(chosen, few.origins),
    )


def _alternating(owners: Array) -> Array:
    """The order (n,) that takes an image of an even particle, then one of an odd, and so on."""
    odd, places = np.unique(owners, return_inverse=True)[1] % 2 == 1, np.zeros(len(owners), int)
    places[~odd], places[odd] = 2 * np.arange(np.sum(~odd)), 2 * np.arange(np.sum(odd)) + 1
    return np.argsort(places)
