"""The real knobs of a black box, which it takes in units of its own."""

from dataclasses import dataclass, field
from typing import Self

import numpy as np

from hypermol.arrays import Array
from hypermol.model.blend import Blend
from hypermol.posterior.likelihood import Evidence
from hypermol.posterior.states.gaussian import CELLS, REACH, GaussianState
from hypermol.posterior.states.protocol import KnobAxis, Row
from hypermol.schema import stored

_CLUSTERS = 6  # of a learned prior: a few positions, or a flat range, for each of a few knobs
_RANGE_REACH = 2.0  # standard deviations of its start, from the middle of a range to an end
_STATIONS = 33  # of a stored table


@stored("real knobs", "shares centres covariance reach names ranges")
@dataclass
class RealKnobs(GaussianState):
    """A value of ±`reach` is an end of its knob's range. The module fixes what each value means.

    So the warm-up may not rescale, turn or drop them, as it does other coordinates.
    """

    names: list[str] = field(default_factory=list)
    ranges: Array = field(default_factory=lambda: np.zeros((0, 2)))  # (d, 2) in the module's units

    @classmethod
    def on(cls, ranges: dict[str, tuple[float, float]], learned: bool) -> Self:
        """Under a mixture that is to be learned, or else standard normal for good."""
        size, ends = len(ranges), np.array([*ranges.values()], float)
        if not learned:
            standard = np.ones(1), np.zeros((1, size)), np.eye(size), np.full(size, REACH)
            return cls(*standard, [*ranges], ends)
        centres = np.random.default_rng(0).normal(0, 0.5, (_CLUSTERS, size))
        mixture = np.full(_CLUSTERS, 1 / _CLUSTERS), centres - centres.mean(0), 0.75 * np.eye(size)
        return cls(*mixture, np.full(size, _RANGE_REACH), [*ranges], ends)

    @property
    def typical(self) -> Array:
        return np.asarray(self.shares @ self.centres)

    @property
    def spread(self) -> Array:
        """That of the whole mixture: how it is cut into clusters drifts, and means nothing."""
        offsets = self.centres - self.typical
        return self.covariance + offsets.T * self.shares @ offsets

    def reported(self, values: Array) -> Array:
        """(n, d) from 0 to 1 within the ranges."""
        return (values / self.reach + 1) / 2

    def in_units(self, values: Array) -> Array:
        """(n, d) as the module takes them."""
        return self.ranges[:, 0] + self.reported(values) * np.ptp(self.ranges, axis=1)

    def knobs(self, name: str) -> tuple[KnobAxis, ...]:
        names = (f"{name}.{own}" for own in self.names)
        return tuple(KnobAxis(knob, "interval", CELLS, (knob,)) for knob in names)

    def fit_prior(self, values: Array) -> None:
        self.draw_prior(values, np.random.default_rng(0))

    def recombine(self, change: Array, values: Array) -> Array:
        """Nothing: its weights shape only a stand-in, which every sweep makes anew."""
        return values

    def margins(self, seen: Evidence, points: Array) -> Array:
        """Under independent normal priors that have the mixture's means and variances."""
        mean, spread = self.typical, np.sqrt(np.diag(self.spread))
        centred = Evidence(seen.linear - seen.gram @ mean, seen.gram).along(np.diag(spread))
        return super().margins(centred, points) + seen.log_likelihood(mean[None])


@dataclass(kw_only=True)
class Blended(RealKnobs):
    """The same knobs as weights of a few channels: the form in which maps are made and stored."""

    blend: Blend  # from `reported` values to the weights
    fit: Array  # (Q, S) from the module's maps at the blend's centres to the channels
    error: float  # of a map, as a share of its norm

    def weights(self, values: Array) -> Array:
        return self.blend.at(self.reported(values))

    def tabulate(self, row: Row, edges: list[Array]) -> tuple[Array, list[Array]]:
        """Exact for one knob at a time, with the others at their means."""
        rest, terms = row(self.typical[None])[0], []
        for knob, reach in enumerate(self.reach):
            line = np.tile(self.typical, (_STATIONS, 1))
            line[:, knob] = np.linspace(-reach, reach, _STATIONS)
            terms.append(row(line) - rest)
        return rest, terms
