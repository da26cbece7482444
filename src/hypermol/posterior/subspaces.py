"""The volumes that a body may be: within its support, in its spatial basis, with its symmetry."""

from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np

from hypermol.arrays import Array
from hypermol.imaging.nufft import spectrum_at, spectrum_of_masses
from hypermol.model.layout import BodySpec

if TYPE_CHECKING:
    from hypermol.model.prolate import ProlateBasis


UNTAPERED = 0.8  # of a grid's Nyquist frequency: what a rotation that is not the grid's own keeps


@dataclass(frozen=True, eq=False)
class Subspace:
    """A linear space of volumes (Q, n, n, n), given by its orthogonal projector."""

    mask: Array
    symmetry: Array  # (S, 3, 3)
    prolates: "ProlateBasis | None"

    @property
    def share(self) -> float:
        """The share of a frequency shell's degrees of freedom that it keeps."""
        return float(self.mask.mean()) / len(self.symmetry)

    @property
    def is_sharp(self) -> bool:
        """False if the projector lets a little of other volumes through, as sampled ones do."""
        return self.prolates is None and keeps_grid(self.symmetry)

    def project(self, volumes: Array) -> Array:
        volumes = volumes * self.mask
        if len(self.symmetry) > 1:
            volumes = np.stack([symmetrise(v, self.symmetry) for v in volumes]) * self.mask
        if self.prolates is not None:
            volumes = self.prolates.expand(self.prolates.reduce(volumes)) * self.mask
        return volumes


def subspace(spec: BodySpec, mask: Array, voxel: float, reach: float) -> Subspace:
    """The subspace of a body on one grid; `reach` is the band in 1/Å."""
    prolates = None
    if spec.component.basis == "prolate":
        from hypermol.model.prolate import ProlateBasis

        prolates = ProlateBasis(len(mask), voxel, spec.radius, reach)
    return Subspace(mask, spec.symmetry, prolates)


def keeps_grid(group: Array) -> bool:
    """Whether rotations (S, 3, 3) all take a cubic grid onto itself."""
    return np.allclose(group, np.rint(group), atol=1e-6)


def symmetrise(volume: Array, group: Array) -> Array:
    """The mean of a volume (n, n, n), n even, over rotations (S, 3, 3) about its centre."""
    n = len(volume)
    if keeps_grid(group):
        core, out = volume[1:, 1:, 1:], np.zeros_like(volume)
        for turn in np.rint(group[:, ::-1, ::-1]):
            flipped = np.flip(core, tuple(np.flatnonzero(turn.sum(1) < 0)))
            out[1:, 1:, 1:] += flipped.transpose(np.abs(turn).argmax(0))
        return out / np.float32(len(group))

    index = np.fft.fftfreq(n, 1 / n)
    k = np.stack(np.meshgrid(index, index, index[: n // 2 + 1], indexing="ij"), -1)
    outer = (np.linalg.norm(k, axis=-1) / (n / 2) - UNTAPERED) / (1 - UNTAPERED)
    within = outer < 1
    points = (k[within][:, ::-1] / n @ group).reshape(-1, 3)
    ball = np.linalg.norm(np.indices(volume.shape) - n // 2, axis=0) < n / 2  # corners turn out
    values = spectrum_at(ball * volume, points)
    # Summed back as plane waves on whole orbits, so that the result is symmetric and the operator
    # self-adjoint. A sharp edge in place of the taper would ring round the box.
    shares = np.cos(np.pi / 2 * outer[within].clip(0, 1)) ** 2 * (1 + (k[within][:, 2] > 0))
    waves = values.reshape(len(group), -1).mean(0) * shares / (len(group) * n**3)
    waves = np.tile(waves, len(group))
    even, odd = (spectrum_of_masses(points, part, n) for part in (waves.real, waves.imag))
    ahead, behind = even.real + odd.imag, even.real - odd.imag
    behind = np.roll(behind[::-1, ::-1], 1, (0, 1))[..., :0:-1]
    return ball * np.fft.fftshift(np.concatenate([ahead[..., :-1], behind], -1))
