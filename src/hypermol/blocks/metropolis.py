"""Metropolis-Hastings steps on each particle's pose and smooth knobs: the paper's equation (16).

A local proposal is Gaussian about a damped Gauss-Newton step, with that particle's own curvature,
in the coordinates of the exponential map. The Haar measure's density in them is the same for a step
and its reverse, so it cancels. A few poses get a jump instead, which is its own reverse.
"""

from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from hypermol.arrays import Array
from hypermol.imaging.rotations import exp_map, random_rotations
from hypermol.posterior.pose_prior import LOOSEST_TURN


@dataclass(frozen=True)
class Rule:
    """How steps are proposed and accepted."""

    # Of the Gauss-Newton step, and how often each is taken. Above 1 it overshoots on purpose, which
    # makes up for how the states and the map hold a pose where it was; short steps serve poses
    # whose posterior is far from Gaussian.
    strides: tuple[float, ...] = (0.5, 1.0, 1.25)
    shares: tuple[float, ...] = (0.1, 0.3, 0.6)
    drift: float = 1.0  # 0 makes a random walk, with no use of the gradient
    jumps: float = 0.04  # share of proposals: enough to find a wrong view within a run


EXACT = Rule()
EXACT_WITH_KNOBS = Rule((0.5, 1.0), (0.3, 0.7))  # their curvature is too rough to overshoot by
RANDOM_WALK = Rule((1.0,), (1.0,), drift=0.0)


class Position(NamedTuple):
    """Of n particles. A step is a turn about the image's axes, one of the origin, then the knobs'.

    Where poses are held, it is the knobs' alone.
    """

    rotations: Array  # (n, 3, 3)
    origins: Array  # (n, 2) Å, or (n, 3) with a depth
    knobs: Array  # (n, K)

    def moved(self, steps: Array) -> "Position":
        held = steps.shape[1] - self.knobs.shape[1]
        knobs = (self.knobs + steps[:, held:]).astype(np.float32)
        if not held:
            return self._replace(knobs=knobs)
        origins = self.origins + steps[:, 3:held]
        return Position(exp_map(steps[:, :3]) @ self.rotations, origins, knobs)


class Evaluation(NamedTuple):
    """A log-density at n positions."""

    position: Position
    value: Array  # (n,)
    gradient: Array  # (n, d)
    curvature: Array  # (n, d, d) positive definite
    prediction: Array  # (n, ...) whatever the caller wants back for the position that is chosen

    @property
    def posed(self) -> bool:
        return self.gradient.shape[1] > self.position.knobs.shape[1]

    def where(self, condition: Array, other: "Evaluation") -> "Evaluation":
        """This evaluation where the condition (n,) holds, else the other."""
        pairs = zip([*self.position, *self[1:]], [*other.position, *other[1:]], strict=True)
        chosen = [pick(condition, a, b) for a, b in pairs]
        return Evaluation(Position(*chosen[:3]), *chosen[3:])


Target = Callable[[Position], Evaluation]


def pick(condition: Array, chosen: Array, other: Array) -> Array:
    """Rows of one array where the condition (n,) holds, else of the other."""
    if chosen is other:
        return chosen
    return np.where(condition.reshape(-1, *[1] * (chosen.ndim - 1)), chosen, other)


def _proposal(point: Evaluation, stride: Array, drift: float = 1.0) -> tuple[Array, Array]:
    """Mean (n, d) and the Cholesky factor of the precision: exact for a Gaussian target."""
    turns = np.arange(point.gradient.shape[1]) < 3 * point.posed
    curvature = point.curvature + np.diag(turns / LOOSEST_TURN**2)
    mean = stride[:, None] * np.linalg.solve(curvature, point.gradient[..., None])[..., 0]
    return drift * mean, np.linalg.cholesky(curvature / (stride * (2 - stride))[:, None, None])


def propose(
    point: Evaluation, stride: Array, rng: np.random.Generator, drift: float = 1.0
) -> tuple[Array, Array, Array]:
    """Steps (n, d), with the mean and the factor of the proposal that they were drawn from."""
    mean, factor = _proposal(point, stride, drift)
    noise = np.linalg.solve(factor.mT, rng.standard_normal((*mean.shape, 1)))[..., 0]
    return mean + noise, mean, factor


def _log_density(steps: Array, mean: Array, factor: Array) -> Array:
    volume = np.log(np.diagonal(factor, axis1=1, axis2=2)).sum(1)
    return volume - np.square(np.vecmat(steps - mean, factor)).sum(1) / 2


def metropolis(
    target: Target, point: Evaluation, rule: Rule, rng: np.random.Generator
) -> tuple[Evaluation, Array]:
    """One step from a known point. Gives the proposals, evaluated, and which are accepted."""
    count = len(point.value)
    stride = rng.choice(rule.strides, count, p=rule.shares)
    steps, mean, factor = propose(point, stride, rng, rule.drift)
    tried, jumps = with_jumps(point, steps, rule, rng)
    new = target(tried)
    reverse = _log_density(-steps, *_proposal(new, stride, rule.drift))
    reverse = np.where(jumps, 0, reverse - _log_density(steps, mean, factor))
    reverse[np.linalg.norm(steps[:, : 3 * point.posed], axis=1) >= np.pi] = -np.inf  # the map's cut
    ratio = new.value - point.value + reverse
    return new, np.log(rng.random(count)) < ratio


def with_jumps(
    point: Evaluation, steps: Array, rule: Rule, rng: np.random.Generator
) -> tuple[Position, Array]:
    """Where steps (n, d) lead, and which poses (n,) jump instead. Their steps are set to zero."""
    jumps = rng.random(len(steps)) < rule.jumps * point.posed
    steps[jumps] = 0
    tried = point.position.moved(steps)
    if jumps.any():
        tried.rotations[jumps] = _jump(tried.rotations[jumps], rng)
    return tried, jumps


def _jump(rotations: Array, rng: np.random.Generator) -> Array:
    """Any rotation at all, or the view from behind, which projections make easy to mistake."""
    count = len(rotations)
    azimuth = rng.uniform(0, np.pi, count)
    flips = exp_map(np.pi * np.c_[np.cos(azimuth), np.sin(azimuth), np.zeros(count)])
    return pick(rng.random(count) < 0.5, flips, random_rotations(rng, count)) @ rotations


def climb(target: Target, position: Position, steps: int) -> Evaluation:
    """Damped Gauss-Newton steps towards the nearest maximum."""
    point, stride = target(position), np.ones(len(position.knobs))
    for _ in range(steps):
        new = target(point.position.moved(_proposal(point, stride)[0]))
        better = new.value > point.value
        point, stride = new.where(better, point), np.where(better, 1, stride / 3)
    return point
