"""What the simulator needs to know of a moving molecule.

Spectra here are unnormalised Fourier transforms about the box centre, in the layout of
`numpy.fft.rfftn`, so that a map summed along z is its projection.
"""

from collections.abc import Mapping
from typing import Literal, Protocol

import numpy as np

from hypermol.arrays import Array

KnobKind = Literal["interval", "circle", "discrete"]


class Scene(Protocol):
    """A molecule with K true knobs. Continuous ones run over 0 to 1; classes count from 0."""

    @property
    def width(self) -> float:
        """The edge of the box in Å, whatever the number of pixels."""
        ...

    @property
    def knobs(self) -> Mapping[str, KnobKind]:
        """The kind of each knob by name, in the order of the states' columns."""
        ...

    def draw(self, rng: np.random.Generator, count: int) -> Array:
        """States (count, K) from the molecule's own distribution."""
        ...

    def order(self, states: Array) -> Array:
        """The order (N,) in which particles at states (N, K) are cheapest to image."""
        ...

    def slices(self, states: Array, rotations: Array, box: int) -> Array:
        """Spectra (B, box, box // 2 + 1) of the projections at states (B, K), views (B, 3, 3)."""
        ...

    def spectrum(self, states: Array, box: int) -> Array:
        """The spectrum (box, box, box // 2 + 1) of the mean map over states (B, K)."""
        ...

    def model_files(self) -> dict[str, str]:
        """The text of the model files that suit the molecule, by file name."""
        ...


def frequencies(box: int, dimensions: int) -> tuple[Array, ...]:
    """Frequencies in cycles per box along the axes of a spectrum, x last, ready to broadcast."""
    full = np.fft.ifftshift(np.arange(box) - box // 2)
    axes = [full] * (dimensions - 1) + [np.arange(box // 2 + 1)]
    return np.meshgrid(*axes, indexing="ij", sparse=True)


def radii(box: int, dimensions: int) -> Array:
    """The length of each frequency of a spectrum, in cycles per box."""
    return np.sqrt(sum(axis**2 for axis in frequencies(box, dimensions)))


def to_real(spectra: Array, box: int, dimensions: int) -> Array:
    """Images or maps, float32 and centred on index box // 2, from their spectra.

    An even box cannot tell the two Nyquist frequencies apart, so it holds neither.
    """
    for axis in frequencies(box, dimensions):
        spectra = spectra * (2 * np.abs(axis) < box)
    axes = tuple(range(-dimensions, 0))
    real = np.fft.irfftn(spectra, (box,) * dimensions, axes)
    return np.fft.fftshift(real, axes).astype(np.float32, copy=False)


def component_text(name: str, **keys: object) -> str:
    """One component of a model file. Lengths and angles are rounded to a tenth."""
    lines = ["[[component]]", f'name = "{name}"']
    for key, value in keys.items():
        if isinstance(value, str):
            lines.append(f'{key} = "{value}"')
        elif value is not None:
            lines.append(f"{key} = {(np.round(np.asarray(value), 1) + 0).tolist()}")
    return "\n".join(lines) + "\n"
