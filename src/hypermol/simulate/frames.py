"""One conformation from a user's file: a map, or one model of a PDB or mmCIF file."""

from dataclasses import dataclass
from pathlib import Path

import numpy as np
import scipy.fft

from hypermol.arrays import Array
from hypermol.errors import InputError
from hypermol.imaging.nufft import spectrum_at
from hypermol.io.maps import read_map
from hypermol.io.structures import read_structure
from hypermol.simulate.atoms import atom_spectra, project
from hypermol.simulate.scene import frequencies, radii, to_real

ATOM_SIGMA = 1.0  # Å
_PADDING = 1.4  # the box's width over the molecule's diameter


@dataclass(frozen=True)
class AtomFrame:
    """Gaussian atoms. Lengths are fractions of the box's width, from its centre."""

    positions: Array  # (M, 3)
    masses: Array  # (M,)
    sigma: float

    def slices(self, rotations: Array, box: int) -> Array:
        """Spectra (B, box, box // 2 + 1) of the projections along views (B, 3, 3)."""
        per_call = max(1, 2**20 // len(self.masses))
        parts = []
        for views in np.split(rotations, range(per_call, len(rotations), per_call)):
            masses = np.broadcast_to(self.masses, (len(views), len(self.masses)))
            parts.append(atom_spectra(project(self.positions, views), masses, self.sigma, box))
        return np.concatenate(parts)

    def spectrum(self, box: int) -> Array:
        """The map's spectrum (box, box, box // 2 + 1)."""
        return atom_spectra(self.positions[None], self.masses[None], self.sigma, box)[0]


@dataclass(frozen=True)
class MapFrame:
    """A map (n, n, n) centred on n // 2, with nothing beyond its Nyquist sphere."""

    volume: Array

    def slices(self, rotations: Array, box: int) -> Array:
        """Spectra (B, box, box // 2 + 1) of the projections along views (B, 3, 3)."""
        n = len(self.volume)
        held = 2 * radii(box, 2) < n
        ky, kx = (np.broadcast_to(axis, held.shape)[held] for axis in frequencies(box, 2))
        points = (np.column_stack([kx, ky]) @ rotations[:, :2]).reshape(-1, 3)
        values = spectrum_at(self.volume, points / n)
        spectra = np.zeros((len(rotations), *held.shape), np.complex64)
        spectra[:, held] = values.reshape(len(rotations), -1)
        return spectra

    def spectrum(self, box: int) -> Array:
        """The map's spectrum (box, box, box // 2 + 1), cropped or padded."""
        n = len(self.volume)
        spectrum = scipy.fft.rfftn(np.fft.ifftshift(self.volume))
        kz, ky, kx = frequencies(box, 3)
        return spectrum[kz % n, ky % n, np.minimum(kx, n // 2)] * (2 * radii(box, 3) < n)


def read_map_frames(paths: list[Path], box: int) -> tuple[list[MapFrame], float]:
    """A frame per map, no finer than `box` needs, and the maps' common width in Å."""
    frames, widths = [], []
    for path in paths:
        read = read_map(path)
        n = len(read.data)
        if read.data.shape != (n, n, n):
            raise InputError(f"{path}: a frame must be a cube, not {read.data.shape[::-1]} voxels")
        if np.ptp(read.data) == 0:
            raise InputError(f"{path}: the map is empty")
        widths.append(n * read.pixel_size)
        if not np.isclose(widths[-1], widths[0], rtol=1e-3):
            raise InputError(
                f"{path}: its box is {widths[-1]:g} Å wide, but that of {paths[0]} is {widths[0]:g}"
            )
        frame = MapFrame(read.data)
        frames.append(MapFrame(to_real(frame.spectrum(box), box, 3)) if n > box else frame)
    return frames, widths[0]


def read_atom_frames(paths: list[Path]) -> tuple[list[AtomFrame], float]:
    """A frame per model, all moved by one shift into a box that holds them, and its width in Å."""
    models = [model for path in paths for model in _read_models(path)]
    middle = np.mean([atoms[:, :3].mean(axis=0) for atoms in models], axis=0)
    reach = max(np.linalg.norm(atoms[:, :3] - middle, axis=1).max() for atoms in models)
    width = 8.0 * np.ceil(2 * _PADDING * (reach + 3 * ATOM_SIGMA) / 8)
    frames = [AtomFrame((a[:, :3] - middle) / width, a[:, 3], ATOM_SIGMA / width) for a in models]
    return frames, float(width)


def _read_models(path: Path) -> list[Array]:
    """Per model, rows of x, y, z in Å and mass: the atomic number, times the occupancy."""
    structure, models = read_structure(path), []
    for number in range(structure.models.max() + 1):
        kept = (structure.models == number) & (structure.electrons > 1) & ~structure.water
        if not kept.any():
            raise InputError(f"{path}: model {number + 1} has no atoms but hydrogens and waters")
        # Trajectory tools often leave the occupancy at 0 throughout.
        occupancy = structure.occupancy[kept] if structure.occupancy[kept].any() else 1.0
        models.append(np.c_[structure.positions[kept], structure.electrons[kept] * occupancy])
    return models
