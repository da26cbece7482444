"""What a run's resolution is, and what it is not."""

import numpy as np

from hypermol.runs.result import Summary
from hypermol.volumes.fsc import stays_above


def is_limited(summary: Summary) -> bool:
    """Whether the resolution is where the maps end, and not where their halves stop agreeing."""
    curve = np.array(summary["fsc"]["consensus"], float)
    return summary["resolution_angstrom"] is not None and stays_above(curve)


def is_nyquist(summary: Summary) -> bool:
    """Whether the half maps agree out to the finest detail that the pixels hold."""
    return is_limited(summary) and summary["fsc"]["consensus"][-1] != 0


def is_independent(summary: Summary) -> bool:
    """Whether the half maps agree on finer detail than any that poses and states were fitted to."""
    reached = summary["resolution_angstrom"]
    return reached is not None and reached < 0.999 * summary["sampling_limit_angstrom"]


def resolution_in_words(summary: Summary) -> str:
    """A sentence or two on the resolution of the mean map."""
    reached = summary["resolution_angstrom"]
    if reached is None:
        return "The two half maps do not agree well enough to give a resolution."
    if is_nyquist(summary):
        return (
            f"The two half maps still agree at {reached:.1f} Å, the finest detail that these "
            "pixels hold (the Nyquist limit). Smaller pixels may show more."
        )
    if is_limited(summary):
        return (
            f"The two half maps still agree at {reached:.1f} Å, where the maps end. The images may "
            "hold finer detail."
        )
    return (
        f"The mean map has a resolution of {reached:.1f} Å: there the agreement of its two half "
        "maps (FSC) falls to 0.143."
    )


def shared_by_halves(summary: Summary) -> str | None:
    """What was fitted to both half sets together, such as "poses and states"; None if nothing."""
    fitted = ["poses"] * (summary["poses"] != "fixed") + ["states"] * bool(summary["knobs"])
    return " and ".join(fitted) if fitted and summary["sampling_limit_angstrom"] else None
