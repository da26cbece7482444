"""Which residues of an atomic model a state of the molecule lacks."""

from collections.abc import Callable, Collection
from dataclasses import dataclass, replace

import numpy as np
from scipy import ndimage

from hypermol.analysis.motions.anatomy import presence_knob
from hypermol.analysis.motions.lodging import BLUR, Lodging, Particles
from hypermol.analysis.motions.sites import EMPTY
from hypermol.arrays import Array
from hypermol.runs.run import State
from hypermol.runs.tables import density_knobs, rows_at, rows_over
from hypermol.runs.volume import HyperVolume, StoredPart

_SAMPLE = 1000  # particles that show how empty and how full a place gets


@dataclass(frozen=True)
class Loss:
    """Residues whose density comes and goes with some of a part's knobs."""

    part: StoredPart
    knobs: tuple[str, ...]
    residues: Array  # (r,)
    readings: Array  # (Q, r) of the part's channels
    middles: Array  # (r,) with less than this, a residue is more than half gone

    def lacking(self, volume: HyperVolume, state: State) -> Array:
        """The residues that one state lacks."""
        state = {name: state[name] for name in self.knobs if name in state}
        weights = rows_at(volume, self.part, state).weights
        return self.residues[weights @ self.readings < self.middles]


def losing_knobs(part: StoredPart, compositional: Collection[str]) -> tuple[str, ...]:
    """The knobs that take a domain away, or density of a part, among those known to do so."""
    return tuple(k for k in density_knobs(part) if k in compositional or k == presence_knob(part))


def domain_loss(part: StoredPart, residues: Array) -> Loss:
    """A domain that comes and goes takes all its residues (r,) along."""
    ones = np.ones(len(residues))
    return Loss(part, part.shape_knobs, residues, np.eye(part.weights.shape[1], 1) * ones, ones / 2)


def density_loss(
    volume: HyperVolume,
    part: StoredPart,
    site: Lodging,
    knobs: tuple[str, ...],
    particles: Particles,
    by_residue: Callable[[Array], Array],
    others: Array,
    solvent: float,
) -> Loss:
    """The residues at which some knobs empty the density, as `find_sites` has that.

    `others` (R,) is what the other parts add there. A place with under `solvent` is not full.
    """
    sigma = BLUR / site.voxel_size
    channels = volume.bodies[part.body].channels
    blurred = (ndimage.gaussian_filter(channel, sigma, mode="constant") for channel in channels)
    readings = np.array([by_residue(replace(site, values=values).density()) for values in blurred])
    states = {knob.name: np.array([knob.median]) for knob in volume.knobs}
    states |= {name: particles[name][:: len(particles[name]) // _SAMPLE + 1] for name in knobs}
    weights, near = rows_over(volume, part, states).weights, np.flatnonzero(readings.any(0))
    ranges = weights.astype(np.float32) @ readings[:, near].astype(np.float32)
    low, high = np.quantile(ranges, [0.01, 0.99], 0) + others[near]
    goes = (low < EMPTY * high) & (high > solvent)
    residues = near[goes]
    return Loss(
        part, knobs, residues, readings[:, residues], (low + high)[goes] / 2 - others[residues]
    )
