"""Metropolis-Hastings steps on each particle's rotation and origin, and the prior on those.

A local proposal is Gaussian about a damped Gauss-Newton step, with that particle's own curvature,
in the coordinates of the exponential map. The Haar measure's density in them is the same for a step
and its reverse, so it cancels. A few particles get a jump instead, which is its own reverse.
"""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from hypermol.arrays import Array
from hypermol.imaging.rotations import exp_map, log_map, random_rotations
from hypermol.inference.state import PosePrior

_JUMPS = 0.04  # share of proposals
# Of the Gauss-Newton step. Above 1 it overshoots on purpose, which makes up for how the states and
# the map hold a pose where it was; short steps serve poses whose posterior is far from Gaussian.
_STRIDES, _STRIDE_SHARES = (0.5, 1.0, 1.25), (0.1, 0.3, 0.6)
_LOOSEST_TURN = 0.3  # radians: the widest local proposal, and the widest prior about the input


@dataclass(frozen=True)
class Fit:
    """A log-density at n poses. Steps are a turn about the image's axes, then one of the origin."""

    value: Array  # (n,)
    gradient: Array  # (n, 5)
    curvature: Array  # (n, 5, 5) positive definite
    prediction: Array  # (n, ...) whatever the caller wants back for the pose that is chosen

    def where(self, condition: Array, other: "Fit") -> "Fit":
        """This fit where the condition (n,) holds, else the other."""
        pairs = zip(vars(self).values(), vars(other).values(), strict=True)
        return Fit(*(pick(condition, a, b) for a, b in pairs))


Target = Callable[[Array, Array], Fit]  # of rotations (n, 3, 3) and origins (n, 2)


def pick(condition: Array, chosen: Array, other: Array) -> Array:
    """Rows of one array where the condition (n,) holds, else of the other."""
    return np.where(condition.reshape(-1, *[1] * (chosen.ndim - 1)), chosen, other)


def move(rotations: Array, origins: Array, steps: Array) -> tuple[Array, Array]:
    """Poses after steps (n, 5)."""
    return exp_map(steps[:, :3]) @ rotations, origins + steps[:, 3:]


def _proposal(fit: Fit, stride: Array, blind: bool = False) -> tuple[Array, Array]:
    """Mean (n, 5) and the Cholesky factor of the precision: exact for a Gaussian target."""
    curvature = fit.curvature + np.diag([_LOOSEST_TURN**-2] * 3 + [0, 0])
    mean = stride[:, None] * np.linalg.solve(curvature, fit.gradient[..., None])[..., 0]
    return mean * (not blind), np.linalg.cholesky(
        curvature / (stride * (2 - stride))[:, None, None]
    )


def _log_density(steps: Array, mean: Array, factor: Array) -> Array:
    volume = np.log(np.diagonal(factor, axis1=1, axis2=2)).sum(1)
    return volume - np.square(np.vecmat(steps - mean, factor)).sum(1) / 2


def metropolis(
    target: Target,
    rotations: Array,
    origins: Array,
    fit: Fit,
    rng: np.random.Generator,
    exact: bool,
    blind: bool = False,
) -> tuple[Array, Array, Fit]:
    """One step from poses whose fit is known. Unless `exact`, any step uphill is taken too.

    A `blind` step is a random walk, which makes no use of the gradient.
    """
    count = len(rotations)
    stride = np.ones(count)
    if exact and not blind:
        stride = rng.choice(_STRIDES, count, p=_STRIDE_SHARES)
    mean, factor = _proposal(fit, stride, blind)
    noise = np.linalg.solve(factor.swapaxes(1, 2), rng.standard_normal((count, 5, 1)))[..., 0]
    steps = mean + noise
    new_rotations, new_origins = move(rotations, origins, steps)
    jumps = rng.random(count) < _JUMPS
    new_rotations[jumps] = _jump(rotations[jumps], rng)
    new_origins[jumps] = origins[jumps]
    new = target(new_rotations, new_origins)
    reverse = _log_density(-steps, *_proposal(new, stride, blind)) - _log_density(
        steps, mean, factor
    )
    reverse[np.linalg.norm(steps[:, :3], axis=1) >= np.pi] = -np.inf  # past the map's cut
    reverse[jumps] = 0
    ratio = new.value - fit.value + (reverse if exact else np.maximum(reverse, 0))
    accept = np.log(rng.random(count)) < ratio
    chosen = pick(accept, new_rotations, rotations), pick(accept, new_origins, origins)
    return *chosen, new.where(accept, fit)


def _jump(rotations: Array, rng: np.random.Generator) -> Array:
    """Any rotation at all, or the view from behind, which projections make easy to mistake."""
    count = len(rotations)
    azimuth = rng.uniform(0, np.pi, count)
    flips = exp_map(np.pi * np.c_[np.cos(azimuth), np.sin(azimuth), np.zeros(count)])
    return pick(rng.random(count) < 0.5, flips, random_rotations(rng, count)) @ rotations


def climb(target: Target, rotations: Array, origins: Array, steps: int) -> tuple[Array, Array, Fit]:
    """Damped Gauss-Newton steps towards the nearest maximum."""
    fit, stride = target(rotations, origins), np.ones(len(rotations))
    for _ in range(steps):
        trial = move(rotations, origins, _proposal(fit, stride)[0])
        new = target(*trial)
        better = new.value > fit.value
        rotations, origins = pick(better, trial[0], rotations), pick(better, trial[1], origins)
        fit, stride = new.where(better, fit), np.where(better, 1, stride / 3)
    return rotations, origins, fit


def _normal(offsets: Array, sd: float) -> Array:
    return -np.square(offsets).sum(1) / (2 * sd**2) - offsets.shape[1] * np.log(
        sd * (2 * np.pi) ** 0.5
    )


def _anchoring(prior: PosePrior, deviations: Array, far: Array) -> tuple[Array, Array]:
    """The prior's log-density by the Haar measure, and the chance that a pose is not lost."""
    haar = np.sinc(np.linalg.norm(deviations[:, :3], axis=1) / (2 * np.pi)) ** 2 / (8 * np.pi**2)
    near = _normal(deviations[:, :3], prior.turn) + _normal(deviations[:, 3:], prior.nudge)
    near += np.log((1 - prior.lost) / haar)
    total = np.logaddexp(near, far + np.log(prior.lost))
    return total, np.exp(near - total)


def deviation(rotations: Array, origins: Array, anchors: tuple[Array, Array]) -> Array:
    """The steps (n, 5) that lead from the anchors' poses to these."""
    return np.c_[log_map(rotations @ anchors[0].swapaxes(1, 2)), origins - anchors[1]]


def pose_prior(
    prior: PosePrior, rotations: Array, origins: Array, anchors: tuple[Array, Array] | None
) -> tuple[Array, Array, Array]:
    """The prior's value (n,), and for proposals its gradient and diagonal curvature (n, 5)."""
    offsets = np.c_[np.zeros((len(origins), 3)), origins - prior.middle]
    value = _normal(offsets[:, 3:], prior.spread)
    curvature = np.tile([0, 0, 0, prior.spread**-2, prior.spread**-2], (len(origins), 1))
    gradient = -curvature * offsets
    if anchors is not None:
        deviations = deviation(rotations, origins, anchors)
        value, held = _anchoring(prior, deviations, value)
        tight = held[:, None] * np.array([prior.turn**-2] * 3 + [prior.nudge**-2] * 2)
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
    about them is never tighter than `errors` (5,), what one image typically leaves open.
    """
    middle = origins.mean(0)
    spread = max(float(np.sqrt(np.mean((origins - middle) ** 2))), float(errors[3:].mean()))
    if anchors is None:
        return PosePrior(lost=1.0, spread=spread, middle=middle)
    deviations = deviation(rotations, origins, anchors)
    held = _anchoring(prior, deviations, _normal(origins - prior.middle, prior.spread))[1] + 1e-9
    squares = np.average(deviations**2, 0, held)
    turn = min(max(np.sqrt(squares[:3].mean()), errors[:3].mean()), _LOOSEST_TURN)
    nudge = min(max(np.sqrt(squares[3:].mean()), errors[3:].mean()), spread)
    lost = np.clip(1 - held.mean(), 0.01, 0.99)
    return PosePrior(float(turn), float(nudge), float(lost), spread, middle)
