"""Fitted regions under a group of turns: which of them it relates, and what it cuts them into."""

import logging
from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np
from scipy.ndimage import gaussian_filter

from hypermol.arrays import Array
from hypermol.discovery.regions import CLEAR, MARGIN
from hypermol.discovery.supports import Ball, enclose, shaped
from hypermol.discovery.trials import Trial
from hypermol.discovery.turns import moved, sample
from hypermol.model.components import Component
from hypermol.posterior.grids import Grid

log = logging.getLogger(__name__)

_ENTANGLED = 0.35  # six arms that bend apart have 0.1, and a trimer that bends as a whole 0.6


@dataclass(frozen=True, eq=False)
class FittedRegion:
    """A region as it has been fitted, or a subunit of one. Places are in Å from the box centre."""

    component: Component
    grid: Grid
    modes: Array  # (M, n, n, n) about the component's centre, with weights of variance 1
    middle: Array  # (3,) of its variance
    spread: float  # and the root mean square distance of that from there
    points: Array  # (P, 3) that fill its support,
    margin: float = 0.0  # but for so many Å, which a subunit must be given

    @classmethod
    def of(cls, trial: Trial, index: int) -> "FittedRegion":
        variables, own = trial.sweep.variables, trial.components[index]
        grid = trial.sweep.problem.grids(variables.band)[index]
        modes, step = variables.bodies[index].density.channels[1:], grid.spec.radius / 8
        inside, center = grid.mask > 0, np.array(own.center)
        place = _middle(grid.points(inside) + center, np.square(modes).sum(0)[inside], 0.1)
        cells = np.argwhere(grid.spec.support(17, step))[:, ::-1] - 8
        return cls(own, grid, modes, place[0], max(place[1], grid.voxel), cells * step + center)

    def _at(self, points: Array) -> Array:
        """The modes (M, P) at points (P, 3)."""
        points = points - self.component.center
        return np.array([sample(mode, self.grid.voxel, points) for mode in self.modes])

    def _places(self, turns: Array) -> Array:
        return moved(turns, self.middle[None])[:, 0]

    def images(self, turns: Array) -> Array:
        """Those of a group's turns that take it to places apart, the identity first."""
        places, kept = self._places(turns), [0]
        for index, place in enumerate(places):
            if np.linalg.norm(places[kept] - place, axis=1).min() > self.spread:
                kept.append(index)
        return turns[kept]

    def turn_to(self, other: "FittedRegion", turns: Array) -> Array | None:
        """The one of the turns that takes it to the other's place."""
        gaps = np.linalg.norm(self._places(turns) - other.middle, axis=1)
        return turns[gaps.argmin()] if gaps.min() < min(self.spread, other.spread) else None

    def likeness(self, other: "FittedRegion", turn: Array) -> float:
        """The cosine between its covariance, turned, and the other's."""
        a, b = self._at(self.points), other._at(moved(turn, self.points))
        sizes = np.linalg.norm(a @ a.T) * np.linalg.norm(b @ b.T)
        return float(np.square(a @ b.T).sum() / max(sizes, 1e-300))

    def subunit(self, turns: Array) -> "FittedRegion":
        """One of the pieces that a group relates, if they vary apart; or else itself.

        Subunits that adjoin, or outnumber the modes, are found as one region. But its liveliest
        point varies together only with its own subunit.
        """
        energy = gaussian_filter(np.square(self.modes).sum(0), 1.0)
        energy = energy - 3 * np.quantile(energy[self.grid.mask > 0], 0.25)  # the noise's
        clear = (energy >= CLEAR * energy.max()) | (energy == energy.max())
        points, peak = self.grid.points(clear) + self.component.center, energy[clear].argmax()
        covariance = sum(own[:, peak] @ own for own in map(self._at, moved(turns, points)))
        middle, spread = _middle(points, np.square(covariance), 0.25)
        piece = replace(self, middle=middle, spread=max(spread, self.grid.voxel))
        images = piece.images(turns)
        if len(images) <= len(self.images(turns)):
            return self
        back = moved(np.linalg.inv(images), points)
        nearest = np.linalg.norm(back - middle, axis=-1).argmin(0)
        if _entanglement(self._at(points), nearest) > _ENTANGLED:
            return self
        points = back[nearest, np.arange(len(points))]
        return replace(piece, points=points, margin=MARGIN * self.grid.voxel)


def _entanglement(values: Array, pieces: Array) -> float:
    """How far the same modes serve the pieces (P,) that points are in, from their values (M, P).

    It is the mean cosine between two pieces' Gram matrices: 0 if each has modes of its own.
    """
    grams = np.array([((values * (pieces == own)) @ values.T).ravel() for own in np.unique(pieces)])
    grams /= np.linalg.norm(grams, axis=1, keepdims=True).clip(1e-300)
    cosines = (grams @ grams.T)[np.triu_indices(len(grams), 1)]
    log.debug("subunits share their modes with cosines %s", cosines)
    return float(cosines.mean()) if len(cosines) else 1.0


def _middle(points: Array, weights: Array, share: float) -> tuple[Array, float]:
    """The mean of the points that have that share of the most weight, and their spread."""
    weights = (weights + 1e-30) * (weights >= share * weights.max())
    middle = np.average(points, 0, weights)
    return middle, float(np.sqrt(np.average(np.square(points - middle).sum(1), weights=weights)))


def orbits(sites: list[FittedRegion], turns: Array) -> Iterator[tuple[FittedRegion, int, Ball]]:
    """The first site of each orbit, how many are in it, and a support there that suits them all."""
    while sites:
        first, images = sites[0], sites[0].images(turns)
        met = {own: first.turn_to(own, images) for own in sites if len(images) > 1}
        back = {own: np.linalg.inv(turn) for own, turn in met.items() if turn is not None}
        ball = Ball.of(first.component)
        if back:
            points = np.concatenate([moved(turn, own.points) for own, turn in back.items()])
            margin = max(own.margin for own in back)
            ball = shaped(enclose(points, margin), points, margin)
        yield first, len(back), ball
        sites = [own for own in sites[1:] if own not in back]
