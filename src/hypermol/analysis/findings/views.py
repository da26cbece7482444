"""Whether what was taken for junk has cost the map some of its views."""

import numpy as np
from scipy.spatial import KDTree
from scipy.special import bdtrc

from hypermol.arrays import Array
from hypermol.checks.poses import check_coverage

_NEIGHBOURS, _MOSTLY = 12, 9  # images of like view; with so many of them junk, the view is lost
_SAMPLE = 50_000  # images
_FEWEST, _LEAST_SHARE = 20, 0.005  # images in such views, and their share, that are worth a warning
_CHANCE = 3.0  # times as many as there would be if junk were spread evenly over the views


def junk_by_view(rotations: Array, junk: Array) -> list[str]:
    """A warning if junk (N,) gathers in some views of the poses (N, 3, 3)."""
    step = len(junk) // _SAMPLE + 1
    views, junk = rotations[::step, 2], junk[::step]
    if len(junk) <= _FEWEST:
        return []
    near = KDTree(np.r_[views, -views]).query(views, _NEIGHBOURS)[1] % len(views)
    lost = junk[near].sum(1) >= _MOSTLY
    expected = bdtrc(_MOSTLY - 1, _NEIGHBOURS, junk.mean())
    if lost.all() or lost.sum() < _FEWEST or lost.mean() < _LEAST_SHARE + _CHANCE * expected:
        return []
    return [
        f"Junk follows the viewing direction: {junk[lost].mean():.0%} of the images in some views "
        f"were taken for junk, against {junk[~lost].mean():.0%} in the others. Those views hold "
        f"{lost.mean():.1%} of the images. Either junk was aligned into them, or they are rare "
        "views that the map could not predict, and it lacks them now. Look at those images "
        "(hypermol select --min-junk 0.5)."
    ]


def coverage_left(given: Array | None, rotations: Array, junk: Array, group: Array) -> list[str]:
    """A warning if what is not junk leaves Fourier space empty, unless the `given` poses did."""
    known = given is not None and check_coverage(given, group).outcome != "good"
    if known or junk.all() or check_coverage(rotations[~junk], group).outcome == "good":
        return []
    return [
        "The particles that are not junk show the molecule from too few directions, and leave most "
        "of Fourier space empty. The map is smeared along their view, and the resolution holds "
        "only across it. Add images of other views, for example from a tilted grid."
    ]
