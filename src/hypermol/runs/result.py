"""Everything that a reconstruction hands over to be stored."""

from dataclasses import dataclass, field
from typing import Any, Literal, NotRequired, TypedDict

import pandas as pd

from hypermol.arrays import Array
from hypermol.runs.boxes import StoredBox
from hypermol.runs.draws import StateDraws
from hypermol.runs.volume import HyperVolume


class KnobSummary(TypedDict):
    """One knob. Histograms have 20 equal bins over the knob's range, and sum to 1."""

    kind: str
    component: str
    supported: bool  # it predicts held-out data better than a rigid part does
    margin: float  # by this much log-likelihood per particle,
    margin_error: float  # with this standard error
    occupancy: list[float]
    occupancy_low: list[float]  # 90 % credible band
    occupancy_high: list[float]
    free_energy_kt: list[float]  # above the fullest bin
    class_shares: NotRequired[list[float]]  # a discrete knob's occupancy, class by class
    size_angstrom: NotRequired[float]  # a flow's: r.m.s. displacement per standard deviation
    nature: NotRequired[Literal["motion", "composition"]]  # density moves, or comes and goes
    range: NotRequired[list[float]]  # a black box's real knob: what 0 and 1 are in its own units


class BoxSummary(TypedDict):
    """One black box."""

    scale: float  # from the module's density to the maps'
    scale_low: float  # 90 % interval
    scale_high: float
    fsc: list[float]  # by shell from 0: of its mean map with the sum of its half maps
    resolution_angstrom: float | None  # where that falls to 0.5; None if they do not agree
    fits: bool  # that is not far short of the half maps' own resolution
    map_error: NotRequired[float]  # with real knobs: of a stored map, as a share of the module's


class Basin(TypedDict):
    """A populated state: a mode of the occupancy over all knobs, and the slopes around it."""

    share: float  # of the particles that are not junk
    share_low: float  # 90 % interval
    share_high: float
    state: dict[str, float]  # every knob's value
    particles: int  # rows of states.csv that name it and are probably not junk
    resolution_angstrom: float | None  # of the half maps at `state`; None if they do not agree


class PooledBasin(TypedDict):
    """The patterns of the tied domains that the symmetry makes the same, whatever the rest does."""

    pattern: str  # each copy's position, 0 being the fullest. After a "/", what else they do
    knobs: list[str]  # that the digits stand for
    turned: int  # copies that are not in the fullest position, by the first block of digits
    share: float  # of the particles that are not junk
    share_low: float  # 90 % interval
    share_high: float
    state: dict[str, float]  # every knob's value, in the frame in which the copies show the pattern
    particles: int  # rows of states.csv that name it and are probably not junk
    resolution_angstrom: NotRequired[float | None]  # as a basin's; only of the fullest ones


class BasinPath(TypedDict):
    """The likeliest way from one basin to another. Its stations have an entry in every list."""

    basins: list[int]  # those that it visits, from 1
    states: dict[str, list[float]]  # by knob; from the first basin's state to the last one's
    distance: list[float]  # from 0: the map's change along the way, as a share of the mean map
    free_energy_kt: list[float]  # above the fullest basin
    populated: list[bool]  # if not, too few particles are there: the free energy is at least this


class Domain(TypedDict):
    """The root of a tree, a domain or a copy; or one block of a flow.

    Places are in the box, at the first basin's state.
    """

    name: str
    parent: str | None
    knobs: list[str]  # its own; not those of its parents, nor of a hinge that it follows
    center: list[float]  # of its mass, in Å
    mass_share: float  # of the molecule that has all its domains
    joint: NotRequired[list[float]]  # Å: where it meets its parent, if it has one
    residues: NotRequired[str]  # as in "A:1-235, B", if the model names an atomic model
    # The next only if the images support a turn. It is relative to the parent, and the widest.
    axis: NotRequired[list[float]]  # a unit vector
    pivot: NotRequired[list[float]]  # Å: the point of the axis nearest to `joint`, or to `center`
    turn_degrees: NotRequired[float]  # between its two fullest positions, or over the middle 90 %
    turn_low: NotRequired[float]  # 90 % interval
    turn_high: NotRequired[float]
    turn_knob: NotRequired[str]  # the knob that follows the turn most closely,
    turn_ends: NotRequired[list[float]]  # and its values where the turn begins and ends
    # Over that turn; or over the middle 90 %, for a part that shifts and does not turn.
    travel_angstrom: NotRequired[float]  # of its centre of mass
    travel_most_angstrom: NotRequired[float]  # of its far edge
    # A flow with supported knobs: the pieces of it that move as one, parents first.
    blocks: NotRequired[list["Domain"]]
    blocks_describe: NotRequired[float]  # the share of its motion's variance that they account for
    points: NotRequired[list[list[float]]]  # a block's: it holds what is nearest to these


class PairSummary(TypedDict):
    """The joint distribution of two knobs."""

    knobs: list[str]
    joint: list[list[float]]  # [bin of the first][bin of the second], equal bins, summing to 1
    mutual_information: float  # nats
    p_value: float  # of independence
    coupled: bool  # they are knobs of two parts, whose states depend on each other
    correlation: NotRequired[float]  # of their true values; not in a run of an earlier release
    correlation_low: NotRequired[float]  # 90 % interval
    correlation_high: NotRequired[float]
    odds_ratio: NotRequired[float]  # if each has two positions: of the rarer ones, or of class 1
    odds_low: NotRequired[float]
    odds_high: NotRequired[float]


class Quantity(TypedDict):
    """Convergence of one quantity; None where there are too few draws to say."""

    r_hat: float | None
    ess: float | None


class Settling(TypedDict):
    """The Monte Carlo error of something that is reported, and the most that it may be."""

    error: float  # states: in posterior deviations; shares: of all particles; else of itself
    limit: float


class Convergence(TypedDict):
    """Whether the kept draws can be trusted."""

    converged: bool
    settled: NotRequired[bool]  # all is well, but perhaps for R-hat or the effective draws
    errors: NotRequired[dict[str, Settling]]
    verdict: str  # plain sentences, with what to do if not
    chains: int
    draws: int  # kept, per chain
    approximate: bool  # the draws came from minibatches
    quantities: dict[str, Quantity]
    chain_agreement: dict[str, float]  # per knob: least rank correlation of two chains' means
    acceptance: NotRequired[dict[str, float]]  # of the Metropolis steps, by what they change


class Excess(TypedDict):
    """How much held-out residuals vary along their strongest pattern."""

    variance: float  # beyond the noise's, as a multiple of it
    variance_error: float
    limit_angstrom: float  # the test saw nothing finer
    # The rest only if the run is `unexplained`.
    place: NotRequired[list[float]]  # Å from the box's centre: where the density varies most
    radius_angstrom: NotRequired[float]  # about that place: it holds half of the variance
    share: NotRequired[float]  # the density's standard deviation there, over the density


class Trace(TypedDict):
    """One chain's history: an entry per sweep in every list."""

    stage: list[str]
    band_angstrom: list[float]
    kept: list[bool]
    log_likelihood: list[float]  # per particle, against an empty image


class Summary(TypedDict):
    """The content of summary.json, less the format version."""

    particles: int
    box: int
    pixel_size: float
    poses: str  # "fixed", "refine" or "search"
    sign: int  # -1 if the images were negated
    resolution_angstrom: float | None  # half-map FSC 0.143; None if the halves do not agree
    sampling_limit_angstrom: float  # poses and states saw nothing finer
    fsc: dict[str, list[float]]  # by shell from 0: "consensus", and per component by its name
    junk_fraction: float
    set_aside: dict[str, list[int]]  # by reason: particle numbers, from 1
    knobs: dict[str, KnobSummary]
    pairs: list[PairSummary]
    convergence: Convergence
    traces: list[Trace]
    warnings: list[str]
    seconds: float
    resumed_at_sweep: int
    # A run that an earlier release stored has none of the next seven.
    domains: NotRequired[list[Domain]]
    basins: NotRequired[list[Basin]]  # fullest first
    pooled_basins: NotRequired[list[PooledBasin]]  # fullest first; none if nothing is tied
    paths: NotRequired[list[BasinPath]]  # between neighbours; see `runs.basins.path_between`
    statements: NotRequired[list[str]]  # what was found, in plain sentences
    unexplained: NotRequired[bool]  # the images still vary in a way that the model leaves out
    excess: NotRequired[Excess]  # the figures behind that, unless there were too few images
    still_varying: NotRequired[list[str]]  # components whose state describes too little of them
    defocus_error_angstrom: NotRequired[float]  # the input's deviation, if defoci were refined
    stage_seconds: NotRequired[dict[str, float]]  # by stage, in the last sitting
    black_boxes: NotRequired[dict[str, BoxSummary]]  # by component
    passes: NotRequired[dict[str, float]]  # by stage: images visited, over the number of images
    map_origin: NotRequired[list[float]]  # Å: where a viewer has voxel [0, 0, 0] of the run's grid
    timings: NotRequired[dict[str, float]]  # seconds by block
    bytes_per_sweep: NotRequired[dict[str, int]]  # between ranks: "summed" and "gathered"
    options: NotRequired[dict[str, Any]]


@dataclass(frozen=True)
class Result:
    """A finished reconstruction of N particles."""

    volume: HyperVolume
    # particle; per knob K, K_low, K_high and K_draw; contrast, junk_probability, half, set_aside;
    # basin, pooled_basin and their probabilities, as `runs.basins.basin_columns` names them
    states: pd.DataFrame
    rotations: Array | None  # (N, 3, 3); None where the input's poses were kept
    origins: Array | None  # (N, 2) Å
    consensus: Array  # (box, box, box)
    halves: Array  # (2, box, box, box)
    variability: Array  # (box, box, box) standard deviation over particles: where it moves
    model_text: str
    summary: Summary
    draws: StateDraws | None = None
    unexplained: Array | None = None  # (box, box, box) the deviation that the model leaves out
    defocus: Array | None = None  # (N,) Å to add to both defoci; None where the input's were kept
    boxes: dict[str, StoredBox] = field(default_factory=dict)  # by component
