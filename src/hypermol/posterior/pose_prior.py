"""The prior on each image's rotation and origin: P(R, q | μ) of the paper's equation (29)."""

from dataclasses import dataclass, field

import numpy as np

from hypermol.arrays import Array
from hypermol.imaging.rotations import log_map
from hypermol.schema import stored

LOOSEST_TURN = 0.3  # radians: the widest prior about the input, and the widest local proposal


@stored("pose prior", "turn shift lost spread middle")
@dataclass
class PosePrior:
    """Normal about the input's pose, but for a share of particles that may be anywhere."""

    turn: float = 0.1  # radians per axis
    shift: float = 3.0  # Å per axis
    lost: float = 0.1  # that share
    spread: float = 10.0  # Å per axis: their origins are normal about the middle
    middle: Array = field(default_factory=lambda: np.zeros(2))  # of x and y; that of a depth is 0

    def centred(self, origins: Array) -> Array:
        """Origins (n, 2), or (n, 3) with a depth, less the middle."""
        return origins - np.pad(self.middle, (0, origins.shape[1] - 2))


def _normal(offsets: Array, sd: float) -> Array:
    return -np.square(offsets).sum(1) / (2 * sd**2) - offsets.shape[1] * np.log(
        sd * (2 * np.pi) ** 0.5
    )


def _anchoring(prior: PosePrior, deviations: Array, far: Array) -> tuple[Array, Array]:
    """The prior's log-density by the Haar measure, and the chance that a pose is not lost."""
    haar = np.sinc(np.linalg.norm(deviations[:, :3], axis=1) / (2 * np.pi)) ** 2 / (8 * np.pi**2)
    near = _normal(deviations[:, :3], prior.turn) + _normal(deviations[:, 3:], prior.shift)
    near += np.log((1 - prior.lost) / haar)
    total = np.logaddexp(near, far + np.log(prior.lost))
    return total, np.exp(near - total)


def deviation(rotations: Array, origins: Array, anchors: tuple[Array, Array]) -> Array:
    """The steps (n, 5 or 6) that lead from the anchors' poses to these."""
    return np.c_[log_map(rotations @ anchors[0].swapaxes(1, 2)), origins - anchors[1]]


def pose_log_prior(
    prior: PosePrior, rotations: Array, origins: Array, anchors: tuple[Array, Array] | None
) -> tuple[Array, Array, Array]:
    """The prior's value (n,), and for proposals its gradient and diagonal curvature (n, 5 or 6)."""
    offsets, axes = np.c_[np.zeros((len(origins), 3)), prior.centred(origins)], origins.shape[1]
    value = _normal(offsets[:, 3:], prior.spread)
    curvature = np.tile([0, 0, 0] + [prior.spread**-2] * axes, (len(origins), 1))
    gradient = -curvature * offsets
    if anchors is not None:
        deviations = deviation(rotations, origins, anchors)
        value, held = _anchoring(prior, deviations, value)
        tight = held[:, None] * np.array([prior.turn**-2] * 3 + [prior.shift**-2] * axes)
        loose = 1 - held[:, None]
        gradient, curvature = loose * gradient - tight * deviations, loose * curvature + tight
    return value, gradient, curvature


def learn_pose_prior(
    prior: PosePrior,
    rotations: Array,
    origins: Array,
    anchors: tuple[Array, Array] | None,
    errors: Array,
) -> PosePrior:
    """The prior that fits these poses.

    Input poses were usually fitted to the same noise, and look better than they are. So the prior
    about them is never tighter than `errors` (5 or 6,), what one particle typically leaves open.
    """
    middle = origins.mean(0)[:2]
    offsets = PosePrior(middle=middle).centred(origins)
    spread = max(float(np.sqrt(np.mean(offsets**2))), float(errors[3:].mean()))
    if anchors is None:
        return PosePrior(lost=1.0, spread=spread, middle=middle)
    deviations = deviation(rotations, origins, anchors)
    held = _anchoring(prior, deviations, _normal(prior.centred(origins), prior.spread))[1] + 1e-9
    squares = np.average(deviations**2, 0, held)
    turn = min(max(np.sqrt(squares[:3].mean()), errors[:3].mean()), LOOSEST_TURN)
    shift = min(max(np.sqrt(squares[3:].mean()), errors[3:].mean()), spread)
    lost = np.clip(1 - held.mean(), 0.01, 0.99)
    return PosePrior(float(turn), float(shift), float(lost), spread, middle)
