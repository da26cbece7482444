"""The places in a part where density comes and goes, and the share of particles that have it."""

from dataclasses import dataclass, replace

import numpy as np

from hypermol.analysis.states.shares import Shares
from hypermol.arrays import Array
from hypermol.runs.carry import carry
from hypermol.runs.draws import StateDraws
from hypermol.runs.run import State
from hypermol.runs.tables import rows_over
from hypermol.runs.volume import HyperVolume, StoredPart
from hypermol.volumes.resample import blur

_MOST = 8
_DOMAIN = 8.0  # Å of blur, so that a domain is one site
_SAMPLE = 20_000  # particles
_WEAKEST = 0.05  # of the first site's variance
EMPTY = 0.35  # of a site's density when full: with more left, it only fades
_FULL = 0.3  # of the part's highest density: with less, it was never a domain


@dataclass(frozen=True)
class Spot:
    """Density that some particles have and others lack."""

    part: str
    place: Array  # (3,) Å from the box's centre
    share: float  # of the particles, in which it is more than half there
    low: float  # 90 % interval
    high: float


def domain_site(
    volume: HyperVolume, part: str, knob: str, place: Array, draws: StateDraws, rows: Array
) -> Spot:
    """The site of a whole domain, which a knob of two classes takes away and puts there."""
    column = [each.name for each in volume.knobs].index(knob)
    shares = Shares.of(draws.cells[..., column][:, rows], 2, draws.images(rows))
    return Spot(part, place, shares.mean[1], *shares.interval()[:, 1])


def find_sites(
    volume: HyperVolume,
    part: StoredPart,
    names: list[str],
    draws: StateDraws,
    rows: Array,
    rest: State,
) -> list[Spot]:
    """The sites that the named knobs fill and empty, the most varying first. The volume is coarse.

    Each is the voxel that varies most once the earlier ones are allowed for, so that what comes and
    goes together is one site.
    """
    body = volume.bodies[part.body]
    if len(rows) > _SAMPLE:
        rows = np.random.default_rng(0).choice(rows, _SAMPLE, replace=False)

    def weights_in(cells: Array) -> Array:
        values = draws.values(volume.knobs, cells[rows]).T
        states = {knob.name: column for knob, column in zip(volume.knobs, values, strict=True)}
        held = {name: np.array([value]) for name, value in rest.items() if name not in names}
        return rows_over(volume, part, states | held).weights

    weights = weights_in(draws.cells[-1])
    channels = blur(body.channels, _DOMAIN / body.voxel_size).reshape(len(body.channels), -1)
    variances, directions = np.linalg.eigh(np.atleast_2d(np.cov(weights.T, bias=True)))
    left = (directions * np.sqrt(variances.clip(0))).T @ channels
    floor, highest = _WEAKEST * np.square(left).sum(0).max(), (weights.mean(0) @ channels).max()
    voxels, middles = [], []
    for _ in range(_MOST):
        variance = np.square(left).sum(0)
        if variance[voxel := variance.argmax()] <= floor:
            break
        left -= np.outer(left[:, voxel], left[:, voxel] @ left) / variance[voxel]
        low, high = np.quantile(weights @ channels[:, voxel], [0.01, 0.99])
        if low < EMPTY * high and high > _FULL * highest:
            voxels.append(voxel)
            middles.append((low + high) / 2)
    if not voxels:
        return []
    # With the sites' densities for channels, a draw costs a few numbers for each particle.
    seen = channels[:, voxels]
    terms = tuple(replace(term, table=term.table @ seen) for term in part.weight_terms)
    part = replace(part, weights=part.weights @ seen, weight_terms=terms)
    present = np.array([weights_in(cells) > middles for cells in draws.cells], np.uint8)
    shape = body.channels.shape[1:]
    points = (
        np.array(np.unravel_index(voxels, shape)).T[:, ::-1] - shape[0] // 2
    ) * body.voxel_size
    sites = []
    for index, place in enumerate(carry(volume, part, points, rest)):
        shares = Shares.of(present[..., index], 2, draws.images(rows))
        sites.append(Spot(part.name, place, shares.mean[1], *shares.interval()[:, 1]))
    return sites
