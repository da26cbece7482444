"""Black boxes with real knobs, and images of them made by direct sums.

The benchmarks use these too.
"""

import numpy as np
import torch

from hypermol.model.blackbox import Site
from hypermol.model.spec import Component, Model
from hypermol.simulate import microscope

WIDTH = 160.0  # Å, of the box
OPTICS = {
    "voltage": microscope.VOLTAGE,
    "spherical_aberration": microscope.SPHERICAL_ABERRATION,
    "amplitude_contrast": microscope.AMPLITUDE_CONTRAST,
}
JOINTS = np.array([[-14.0, -8, 0], [12, 4, 4], [30, 20, -4]])
MIDDLES = np.array([[-34.0, -12, 0], [-1, -2, 2], [22, 12, 0], [36, 36, -8]])
AXES = np.array([[0.0, 0.3, 1], [0.2, -1, 0.3], [1, -0.3, 0.4]])
ACROSS = np.linalg.svd(AXES[:, None])[2]  # each axis, and two directions across it
TILT_SD, SHIFT_SD = 0.3, 3.0  # radians and Å, of the prior


def turned(points, axis, pivot, degrees):
    """Points (B, M, 3) turned about a unit axis through a pivot, by angles (B,)."""
    angle, arms = torch.deg2rad(degrees)[:, None, None], points - pivot
    along = (arms @ axis)[..., None] * axis
    around = torch.linalg.cross(axis.expand_as(arms), arms)
    return pivot + along + (arms - along) * angle.cos() + around * angle.sin()


class Chain(torch.nn.Module):
    """Lumps of beads in a row, each hinged on the last. It gives only their coordinates."""

    def __init__(self, site, hinges=3, beads=15, spread=1.0):
        super().__init__()
        rng, self.count, self.spread = np.random.default_rng(0), hinges, spread
        self.knobs = dict.fromkeys(("shoulder", "elbow", "wrist")[:hinges], (-60, 60))
        lumps = [rng.normal(middle, 7, (beads, 3)) for middle in MIDDLES]
        self.lumps = [torch.tensor(lump, dtype=torch.float32) for lump in lumps]
        self.frames = torch.tensor(ACROSS[:hinges], dtype=torch.float32)
        self.tilts = torch.nn.Parameter(torch.zeros(hinges, 2))
        self.shifts = torch.nn.Parameter(torch.zeros(hinges, 2))
        self.width = 3.5

    def axes(self):
        tilted = self.frames[:, 0] + (self.tilts[:, None] @ self.frames[:, 1:])[:, 0]
        return torch.nn.functional.normalize(tilted, dim=1)

    def coordinates(self, states):
        axes, moved = self.axes(), torch.cat(self.lumps[self.count :]).expand(len(states), -1, 3)
        pivots = states.new_tensor(JOINTS[: self.count])
        pivots = pivots + (self.shifts[:, None] @ self.frames[:, 1:])[:, 0]
        for hinge in reversed(range(self.count)):
            moved = turned(moved, axes[hinge], pivots[hinge], states[:, hinge])
            moved = torch.cat([self.lumps[hinge].expand(len(states), -1, 3), moved], 1)
        return moved

    def log_prior(self):
        scores = torch.cat([self.tilts / TILT_SD, self.shifts / SHIFT_SD]) / self.spread
        return -scores.square().sum() / 2

    def draw_parameters(self, rng):
        with torch.no_grad():
            for parameter, sd in (self.tilts, TILT_SD), (self.shifts, SHIFT_SD):
                parameter.copy_(torch.tensor(rng.normal(0, sd * self.spread, parameter.shape)))
        return self


class SummedChain(Chain):
    """The same molecule, which sums its own transform."""

    def fourier(self, k, states):
        phases = -2 * np.pi * k @ self.coordinates(states).mT
        blur = torch.exp(-2 * (np.pi * self.width) ** 2 * k.square().sum(-1))
        return torch.complex(phases.cos().sum(-1), phases.sin().sum(-1)) * blur


def site(box):
    return Site(radius=WIDTH / 2, pixel_size=WIDTH / box)


def model_of(black_box, state="free", **keys):
    keys = {"center": (0, 0, 0), "radius": WIDTH / 2, "state": state} | keys
    return Model([Component(name="arm", black_box=black_box, **keys)])


def clean_images(points, width, seen, box):
    """Of Gaussians of equal mass on points (N, M, 3)."""
    ky, kx = np.meshgrid(*[np.fft.fftfreq(box, WIDTH / box)] * 2, indexing="ij")
    places = (points @ seen.rotations.mT)[..., :2] - seen.origins[:, None]
    x, y = (np.exp(-2j * np.pi * axis[..., None] * kx[0]) for axis in np.moveaxis(places, 2, 0))
    spectra = y.mT @ x * np.exp(-2 * (np.pi * width) ** 2 * (kx**2 + ky**2))
    spectra *= microscope.transfer(seen.defocus, kx, ky) * seen.contrast[:, None, None]
    return np.fft.fftshift(np.fft.ifft2(spectra).real, (1, 2))


def photograph(module, states, box, snr, rng):
    """Arguments of `hypermol.reconstruct` for images of a module's beads; and the clean images.

    The SNR is the signal's variance over the noise's, over the whole box.
    """
    seen = microscope.draw_exposures(rng, len(states), WIDTH, harsh=False)
    with torch.no_grad():
        points = module.coordinates(torch.tensor(states, dtype=torch.float32)).double().numpy()
    clean = clean_images(points, float(module.width), seen, box)
    clean *= np.sqrt(snr / clean.var((1, 2)).mean())
    given = {
        "particles": (clean + rng.standard_normal(clean.shape)).astype(np.float32),
        "rotations": seen.rotations,
        "origins": seen.origins,
        "defocus": seen.defocus,
        "optics": OPTICS | {"pixel_size": WIDTH / box},
    }
    return given, clean
