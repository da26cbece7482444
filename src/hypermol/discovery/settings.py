"""The numbers that decide which model is found."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Settings:
    """Scores are log-likelihoods per particle."""

    rows: int = 30_000  # in which variation is looked for: more would find only what is negligible
    trial_rows: int = 12_000  # on which models are compared, so that choosing costs less than a run
    cycles: tuple[float, ...] = (9.0, 14.0)  # across the molecule: where variation is looked for
    most_sweeps: int = 18  # of one exploration
    pose_period: int = 3  # sweeps: free poses cost more than all else, and a trial needs them less
    sure: float = 3.0  # standard errors by which a model must lead a simpler one
    flow_lead: float = 0.08  # of the regions' gain, within which their plainer knobs win
    rigid_lead: float = 0.1  # of a region's gain: a path that leads by so much needs no channels
    echo: float = 0.03  # of the gain of the regions within a ball: what their one knob leaves over
    hopeless: float = 0.5  # of that gain: a flow further behind is not given a state as well
    outliers: float = 0.005  # share of images, at either end, that may be junk which passed
    tie: float = 0.02  # share of a state's score, up to 3, within which the simpler state wins
    two: float = 2.5  # such ties, for present or absent: an interval also fits errors of contrast
    leftover: float = 0.3  # variance over the noise's that one knob may leave
    clear: float = 10.0  # a score at which a curve can thread classes and leave nothing over
    few_classes: int = 4  # so many are taken if they fit as well as an interval, distinct or not
    distinct: float = 0.9  # mean probability of the likeliest class; tiles of a continuum have 0.7
    filled: float = 0.4  # of the gaps between them: in clear images such tiles are certain too
    class_share: float = 0.008  # of score that a class must add: one of 1 % adds several times that
    nearly_all: float = 0.97  # of a clear score: in few images, fitted noise makes up the rest
    plain_classes: int = 12  # more that explain so much may be the places of a body that roams
    classes_in_a_flow: int = 8  # each costs a projection of the whole molecule
    bulk: float = 0.2  # of the mass: with so much outside all regions, the whole does not bend
    bodies: int = 4  # regions that are tried as rigid bodies, the strongest first


DISCOVERY = Settings()
