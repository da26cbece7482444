"""The likelihood of an offset to both of a particle's defoci, at every offset at once.

An offset δ turns the CTF s into s cos θ + c sin θ, where c is its quadrature and θ is δ times a
rate that depends on the frequency's length alone. With one rate for each shell, an image's
log-likelihood is a short sum of sines and cosines of δ.
"""

from dataclasses import dataclass, replace

import numpy as np

from hypermol.arrays import Array
from hypermol.imaging.jit import compiled
from hypermol.io.particles import Particles
from hypermol.posterior.batch import Batch
from hypermol.posterior.molecule import Molecule


def adjustable(particles: Particles, groups: Array) -> Array:
    """Whether the defoci of some optics groups (n,) may be sampled.

    Images that were treated for their CTF go with the defocus that they were treated for. In a tilt
    series a particle has none of its own: each tilt's follows from its place in the tomogram.
    """
    used, members = np.unique(groups, return_inverse=True)
    optics = (particles.optics[group] for group in used)
    treated = [one.premultiplied or one.phase_flipped or one.ctf_corrected for one in optics]
    return ~np.array(treated, bool)[members] & (particles.tilts is None)


def without_ctf(molecule: Molecule, batch: Batch) -> Array:
    """The molecule's images (n, 2, P) before the CTF and the whitening, at contrast 1."""
    return molecule.predict(replace(batch, transfer=np.ones_like(batch.transfer)))


@dataclass(frozen=True)
class FocusCurves:
    """The log-likelihoods of n images by their offset from the input's defocus, shell by shell."""

    sums: Array  # (n, 5, band) factors of cos θ, sin θ, cos 2θ and sin 2θ; then the squared slope
    rates: Array  # (band,) radians per Å

    @classmethod
    def of(cls, molecule: Molecule, batch: Batch, images: Array, plain: Array) -> "FocusCurves":
        """From whitened images, and the molecule's `without_ctf`."""
        data, band = molecule.problem.data, molecule.variables.band
        transfer, starts = data.transfer(batch.chunk.group, band), data.lattice.starts(band)
        factors, gain = data.exposures.factors[batch.chunk.rows], batch.gain * transfer.envelope
        waves = transfer.raw(factors, gain), transfer.raw(factors, gain, quadrature=True)
        sums = _shell_sums(images, plain, *waves, batch.particles.contrast, starts)
        return cls(sums, 2 * np.pi * data.by_shell(transfer.terms[0], band) / np.diff(starts))

    @property
    def information(self) -> Array:
        """(n, band) Fisher's, in 1/Å²."""
        return self.sums[:, 4] * self.rates**2

    def at(self, offsets: Array, shells: slice = slice(None)) -> Array:
        """(n, G) at offsets (G,) in Å, against no offset."""
        angles = np.outer(self.rates[shells], offsets).astype(np.float32)
        cos, sin = np.cos(angles), np.sin(angles)
        waves = np.concatenate([cos - 1, sin, -2 * sin**2, 2 * sin * cos])
        return self.sums[:, :4, shells].reshape(len(self.sums), len(waves)) @ waves


@compiled(fastmath={"contract", "reassoc"})
def _shell_sums(
    images: Array, plain: Array, ctf: Array, quadrature: Array, contrast: Array, starts: Array
) -> Array:
    out = np.empty((len(images), 5, len(starts) - 1), np.float32)
    for i in range(len(images)):
        for shell in range(len(starts) - 1):
            first, last = starts[shell], starts[shell + 1]
            real, imag = plain[i, 0, first:last], plain[i, 1, first:last]
            seen_real, seen_imag = images[i, 0, first:last], images[i, 1, first:last]
            s, c = ctf[i, first:last], quadrature[i, first:last]
            on_s = on_c = on_ss = on_sc = on_cc = np.float32(0)
            for p in range(len(s)):
                along = real[p] * seen_real[p] + imag[p] * seen_imag[p]
                energy = real[p] * real[p] + imag[p] * imag[p]
                on_s += along * s[p]
                on_c += along * c[p]
                on_ss += energy * s[p] * s[p]
                on_sc += energy * s[p] * c[p]
                on_cc += energy * c[p] * c[p]
            scale = contrast[i]
            out[i, 0, shell], out[i, 1, shell] = scale * on_s, scale * on_c
            out[i, 2, shell] = scale**2 * (on_cc - on_ss) / 4
            out[i, 3, shell], out[i, 4, shell] = -(scale**2) * on_sc / 2, scale**2 * on_cc
    return out
