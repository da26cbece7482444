"""Some of the images, at low resolution, with all that the metadata say of them."""

from dataclasses import dataclass, fields, replace
from typing import Any

import numpy as np

from hypermol.arrays import Array
from hypermol.imaging.lattice import Lattice
from hypermol.io.particles import ImageSource, Particles
from hypermol.observed.observations import observe, relative_signs, working_box
from hypermol.parallel.team import Team

_BOX = 32  # enough to show a molecule's shape, and an error of 2 % in its size
_PIXELS = 50_000_000  # to read, which is what takes the time,
_FEWEST, _MOST = 600, 4000  # in so many images


@dataclass(frozen=True)
class Sample:
    """n usable images on the P pixels of a small lattice. Pixels have unit power, on average."""

    lattice: Lattice
    width: float  # Å
    noise: Array  # (band,) the power that each shell was divided by
    sign: int  # -1 if the images were negated as a whole, to be bright on dark
    rows: Array  # (n,)
    image: Array  # (n,) the first of these rows with the same pixels
    spectra: Array  # (n, P) complex, not centred
    transfer: Array  # (n, P) from the molecule to the spectra
    lenses: Array  # (n, 2, 2) from the lattice's frequencies, as rows, to the specimen's
    rotations: Array  # (n, 3, 3)
    origins: Array  # (n, 2) Å

    def __len__(self) -> int:
        return len(self.rows)

    def __getitem__(self, chosen: Array | slice) -> "Sample":
        by_row = ("rows", "image", "spectra", "transfer", "lenses", "rotations", "origins")
        return replace(self, **{name: getattr(self, name)[chosen] for name in by_row})

    def centred(self) -> Array:
        """The spectra (n, P), each moved by its origin."""
        phase = (-2 * np.pi / self.width * self.origins @ self.lattice.index.T).astype(np.float32)
        return self.spectra * (np.cos(phase) + np.complex64(1j) * np.sin(phase))


@dataclass(frozen=True)
class _Chosen:
    images: ImageSource
    rows: Array

    def read(self, rows: Array) -> Array:
        return self.images.read(self.rows[rows])


def choose_rows(particles: Particles) -> Array:
    """As many random rows as can be read in a second or so, ascending. Always the same ones."""
    count = np.clip(_PIXELS // max(group.box for group in particles.optics) ** 2, _FEWEST, _MOST)
    return np.sort(np.random.default_rng(0).permutation(len(particles))[:count])


def read_sample(
    particles: Particles, rows: Array, team: Team, like: Sample | None = None, box: int = _BOX
) -> Sample:
    """The usable ones of some rows, with their stated signs; scaled `like` another if given."""
    values = {field.name: getattr(particles, field.name) for field in fields(particles)}
    taken: dict[str, Any] = {k: v[rows] for k, v in values.items() if isinstance(v, np.ndarray)}
    taken |= {"images": _Chosen(particles.images, rows), "source": None, "sign": None}
    few = replace(particles, **taken)
    few = replace(few, sign=relative_signs(particles)[rows])
    data = observe(few, min(box, working_box(particles)[0]), team)
    grid, band, usable = data.lattice, data.box // 2, data.usable
    pixels, groups = len(grid.shell), few.group[usable]
    sign = data.sign * int(relative_signs(few)[0] * relative_signs(particles)[rows[0]])
    noise = data.power[groups].mean(0) if like is None else like.noise
    gain = data.by_pixel(noise**-0.5)
    planes = data.images(usable, gain)[..., :pixels]
    transfer, lenses = np.empty((len(usable), pixels), np.float32), np.empty((len(usable), 2, 2))
    for group in np.unique(groups):
        in_group, optics = groups == group, particles.optics[group]
        transfer[in_group] = data.transfer(group, band)(
            data.exposures.factors[usable[in_group]], gain
        )[:, :pixels]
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
        rows[usable],
        rows[data.image[usable]],
        planes[:, 0] + np.complex64(1j) * planes[:, 1],
        transfer,
        lenses,
        rotations[usable],
        few.origins[usable],
    )
