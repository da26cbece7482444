"""Every particle of a tilt series against a grid of all views, about the origin that it has.

At low frequency, tilts that are a few degrees apart show the same. So each particle's are pooled on
a few planes that all particles share, and one matrix product then scores every view.
"""

from dataclasses import dataclass, replace

import numpy as np

from hypermol.arrays import Array
from hypermol.posterior.batch import Batch, by_exposure
from hypermol.posterior.likelihood import choose, normalise
from hypermol.posterior.molecule import Molecule
from hypermol.warmup.poses.views import HALF_TURN, SAME_VIEW, Scan, Templates

BAND, DEGREES = 7, 15.0  # coarser than for one image: all tilts together tell a view at that band
_NEAR = 1 + 2 * np.cos(np.radians(DEGREES / 2))  # the trace of a turn from a tilt to its plane
_MOST_PLANES = 24
_SAMPLED = 600  # tilts, among which the planes are chosen


def shared_planes(stage: Array) -> Array:
    """(B, 3, 3) some of the stages (M, 3, 3), each the one that is near to most of those left."""
    few = stage[np.random.default_rng(0).permutation(len(stage))[:_SAMPLED]]
    near = few.reshape(-1, 9) @ few.reshape(-1, 9).T > _NEAR
    left, chosen = np.ones(len(few), bool), list[int]()
    while left.any() and len(chosen) < _MOST_PLANES:
        chosen.append(int(np.count_nonzero(near & left, 1).argmax()))
        left &= ~near[chosen[-1]]
    return few[chosen]


@dataclass(frozen=True)
class TiltedTemplates:
    """The mean molecule seen from V rotations, on B planes of P pixels."""

    rotations: Array  # (V, 3, 3)
    planes: Array  # (B, 3, 3)
    terms: Array  # (B 3 P, V) each slice's real part, its imaginary part and its square

    @classmethod
    def of(
        cls,
        molecule: Molecule,
        batch: Batch,
        grid: Array,
        setting: tuple[str, int] | None,
        planes: Array,
    ) -> "TiltedTemplates":
        """As `Templates.of`. The `grid` has in-plane angles of half a turn only."""
        rotations, one = np.concatenate([grid, HALF_TURN @ grid]), batch.take(np.zeros(1, int))
        flat = replace(
            one,
            exposures=one.exposures[:, :1],
            stage=None,
            gain=np.ones_like(one.transfer[0]),
            transfer=one.transfer[:1],
        )
        terms = np.empty((len(planes), 3, batch.k.shape[1], len(rotations)), np.float32)
        for plane, out in zip(planes, terms, strict=True):
            seen = Templates.of(molecule, flat, plane @ rotations, setting)
            out[:2], out[2] = seen.images, seen.squares
        return cls(rotations, planes, terms.reshape(-1, len(rotations)))

    def scan(
        self, batch: Batch, images: Array, rng: np.random.Generator | None, avoid: Array | None
    ) -> Scan:
        """As `views.scan`, but origins stay as they are."""
        assert batch.stage is not None
        images, count = by_exposure(images), len(images)
        centring = np.exp(-2j * np.pi * batch.poses()[1] @ batch.k).astype(np.complex64)
        weighted = batch.transfer * centring * (images[:, 0] + 1j * images[:, 1])
        terms = np.stack([weighted.real, weighted.imag, -np.square(batch.transfer) / 2], 1)
        nearest = (batch.stage.reshape(-1, 9) @ self.planes.reshape(-1, 9).T).argmax(1)
        pooling = np.eye(len(self.planes), dtype=np.float32)[nearest.reshape(count, -1)].mT
        pooled = pooling @ terms.reshape(count, pooling.shape[2], -1)
        scores = pooled.reshape(count, -1) @ self.terms - np.log(len(self.rotations))
        evidence = normalise(scores)[1]
        if avoid is not None:
            traces = avoid.reshape(count, -1, 9) @ self.rotations.reshape(-1, 9).T
            scores[traces.max(1) > SAME_VIEW] -= 1e4
        shares, chosen = normalise(scores)
        picks = scores.argmax(1) if rng is None else choose(shares, rng)
        return Scan(self.rotations[picks], batch.particles.origins, evidence, chosen)
