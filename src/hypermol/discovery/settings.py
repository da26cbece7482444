"""The numbers that decide how far the search looks, and which fit wins."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Settings:
    """Scores and gains are log-likelihoods per particle."""

    cycles: float = 12.0  # across the molecule, in the first band
    widest: int = 16  # shells in that band at most: cost grows with their cube
    evidence: float = 5e5  # summed score of the first rows, which shows what is large,
    fewest_rows: int = 3000  # and how many they are at least
    more_rows: int = 8  # times as many, whenever no move gains, until all are in use
    tilts: float = 0.9  # of a tilt series' signal. That is in under half of its images
    held: int = 1000  # images that judge, at least: a state of 2 % has twenty
    modes: tuple[int, int] = (7, 15)  # of a small and a large look: the kernels take eight at once
    plain: int = 2  # Gaussian coordinates of a look, the largest, that are tried as domains
    around: int = 5  # voxels about a restless lump, within which the rest of its part is sought
    most_rounds: int = 8  # at one band, each of which has one look
    most_sweeps: int = 14  # of a candidate
    calm: float = 0.1  # rise of its score in a sweep, at which it has settled
    slack: float = 0.05  # share of what is at stake that a simpler account may leave


SEARCH = Settings()
