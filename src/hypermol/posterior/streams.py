"""The names of a chain's random streams. Each serves one kind of step."""

from enum import Enum, unique


@unique
class Stream(Enum):
    """A value is part of the seed, so changing one changes every result that depends on it."""

    # Kept draws
    PARTICLES = (0,)
    CURVATURE_SAMPLE = (1,)
    CHANNELS = (2,)
    KIND_SHARES = (3, 0)
    CONTRAST_SPREAD = (3, 1)
    OCCUPANCY = (3, 2)
    DEFOCUS_SPREAD = (3, 3)
    MINIBATCHES = (6,)
    BLACK_BOX = (11,)  # in the warm-up too, which has other sweeps
    NOISE = (12,)
    SOLVING_SAMPLE = (14,)
    CHECKING_SAMPLE = (15,)
    OCCUPANCY_RECORD = (21,)
    LANGEVIN = (40,)
    PLACEMENTS = (41,)

    # The warm-up, and the searches before it
    PLACEMENT_SAMPLE = (4,)
    ORDERING = (5,)
    VIEWS = (7,)
    EARLIER_RUN = (80,)
    SEARCH_BATCH = (8,)
    SEARCH_CLASSES = (13,)
    NEW_SHAPE = (16,)
    NEW_COORDINATES = (17,)
    NEW_MOTION = (18,)
    MIXTURE = (19,)
    DEFOCUS_SAMPLE = (22,)
    FREE_BODY = (23,)
    CLUSTERS = (24,)
    ROAMING = (25,)
    SPINS = (26,)
    PATH_CELLS = (42,)
    PATH_SAMPLE = (43,)
    DOMAINS = (47,)
    HINGE = (48,)
    DIRECTIONS = (70,)
    MOVES = (71,)

    # Results
    STATE_COLUMNS = (9,)
    PLACEMENT_DRAWS = (20,)
    RESIDUALS = (31,)
    MAP_DRAWS = (46,)
