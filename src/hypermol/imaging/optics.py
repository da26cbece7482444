"""The microscope's settings that a group of particles shares."""

from dataclasses import dataclass


@dataclass(frozen=True)
class OpticsGroup:
    """One optics group, in RELION's conventions (see docs/conventions.md)."""

    name: str
    box: int  # pixels, as stored
    pixel_size: float  # Å, as stored
    voltage: float  # kV
    spherical_aberration: float  # mm
    amplitude_contrast: float  # 0 to 1
    magnification: tuple[float, float, float, float] = (1.0, 0.0, 0.0, 1.0)  # M, row-major
    odd_zernike: tuple[float, ...] = ()  # radians
    even_zernike: tuple[float, ...] = ()  # radians
    beam_tilt: tuple[float, float] = (0.0, 0.0)  # mrad
    premultiplied: bool = False  # the images were multiplied by their CTF
    phase_flipped: bool = False  # the images were multiplied by the sign of their CTF
    ctf_corrected: bool = False  # the transfer function is 1
