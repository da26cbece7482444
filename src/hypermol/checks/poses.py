"""Whether the given poses fill Fourier space, and whether they fit the images."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import chain

import numpy as np

from hypermol.arrays import Array
from hypermol.checks.findings import Finding, Outcome
from hypermol.checks.groups import hemisphere
from hypermol.checks.sample import Sample
from hypermol.checks.sketch import agreements

_REACH = np.sin(np.radians(3))  # from a slice, within which it tells of a direction
_VIEWS, _DIRECTIONS = 6000, 600
_THIN = 0.02  # of the slices that even views would give a direction; with fewer it counts as empty
_HOPELESS, _POOR = 0.25, 0.5  # shares of Fourier space: views within 11° and 27° of one
_SURE = 3.5  # standard errors
_FEWEST = 60  # images, below which even good poses may not show
_FEWEST_PARTICLES = 30  # and of a tilt series, whose images count by particle
_RIVAL_IMAGES, _COPIES = 1500, 20  # no more are needed, and more take time
_BETTER = 1.25  # times as much of the images, that another reading of the poses must explain
_UNSEEN = 0.004  # of the box: an error of the origins that the sample's shells do not show
_STRAYS = 0.99  # quantile of the origins, beyond which they may be anything
_CAUSES = (
    "Usual causes: rows that no longer match the stack (sorted, filtered or extracted again), "
    "angles from 2D classification or in another convention, origins in other units, a wrong pixel "
    "size, or faint or empty images. --poses search does without the poses."
)


def check_coverage(rotations: Array, group: Array) -> Finding:
    """The share of directions in Fourier space that the slices reach, with a group's (S, 3, 3)."""
    rng = np.random.default_rng(0)
    views = rotations[rng.permutation(len(rotations))[: max(_VIEWS // len(group), 500)], 2]
    views = (views @ group).reshape(-1, 3).astype(np.float32)
    counts = (np.abs(views @ hemisphere(_DIRECTIONS).T.astype(np.float32)) < _REACH).sum(0)
    possible = 1 - (1 - _REACH) ** (len(views) // len(group))  # so few random views would reach
    reached, filled = np.mean(counts > 0), np.mean(counts > _THIN * _REACH * len(views))
    if filled >= _POOR * possible:
        return Finding("coverage", "good", f"the views fill {filled:.0%} of Fourier space")
    outcome: Outcome = "refused" if reached < _HOPELESS * possible else "warning"
    return Finding(
        "coverage",
        outcome,
        f"the poses leave {1 - filled:.0%} of Fourier space empty, so "
        + ("there is no map to be had" if outcome == "refused" else "the map will be smeared")
        + ", and half maps agree only on the rest. Usual causes: angles that are placeholders, in "
        "radians or from 2D classification (use --poses search), poses of a symmetric refinement "
        "(give its --symmetry), or one preferred view.",
    )


def significance(scores: Array) -> float:
    """By how many standard errors `agreements` exceed zero, on the best of three bands."""
    band = scores.shape[1]
    sums = np.cumsum(scores, 1, dtype=float)[:, [band // 4, band // 2, band - 1]]
    return float(np.max(sums.mean(0) * np.sqrt(len(sums)) / (sums.std(0) + 1e-300)))


def check_poses(sample: Sample, group: Array, pixel_size: Array) -> Finding:
    """Whether a map from half of the images predicts the others, and no misreading does better.

    `pixel_size` (N,) is that of every row's image as it is stored, in Å.
    """
    if len(sample) < _FEWEST:
        return Finding("poses", "untested", f"{len(sample)} images are too few to test the poses")
    if (count := len(np.unique(sample.rows))) < _FEWEST_PARTICLES:
        return Finding("poses", "untested", f"{count} particles are too few to test the poses")
    sure = significance(agreements(sample))
    if sure <= _SURE and len(group) > 1:  # which a nearly round molecule may need, to show
        sure = significance(agreements(sample, group[:: -(-len(group) // _COPIES)]))
    if rival := _better_reading(sample[:: -(-len(sample) // _RIVAL_IMAGES)], pixel_size):
        how = "poorly" if sure > _SURE else "no better than random ones"
        return Finding(
            "poses",
            "warning",
            f"the poses fit the images {how}, and fit much better {rival}. The file was probably "
            "converted wrongly: convert it again, or use --poses search.",
        )
    if sure > _SURE:
        return Finding("poses", "good", f"they beat random ones by {sure:.0f} standard errors")
    return Finding(
        "poses",
        "warning",
        f"the poses fit a sample of {len(sample):,} images no better than random ones, so expect "
        f"a map of nothing. {_CAUSES}",
    )


def _misreadings(sample: Sample) -> Iterator[tuple[str, Sample]]:
    """What converters get wrong, put right."""
    turns, shifts = sample.rotations, sample.origins
    yield "with each rotation inverted", replace(sample, rotations=turns.swapaxes(1, 2))
    for origins in (shifts, shifts * [1, -1]):
        mirrored = replace(sample, rotations=turns * [[1], [-1], [-1]], origins=origins)
        yield "if the images are mirrored", mirrored
    if shifts.any():
        for how, origins in {
            "negated": -shifts,
            "in x and y swapped": shifts[:, ::-1],
            "left out, as for images that are centred already": 0 * shifts,
            "halved, as after binning": shifts / 2,
            "doubled, as after a change of units": shifts * 2,
        }.items():
            yield f"with the origins {how}", replace(sample, origins=origins)


def _other_units(sample: Sample, pixel_size: Array) -> Iterator[tuple[str, Sample]]:
    """Origins in other units than the file's, where they would then lie inside the box."""
    pixel, width = pixel_size[sample.rows, None], sample.width
    for how, factor in {
        "taken as fractions of the box": np.full_like(pixel, width),
        "taken as fractions of the box, and not as pixels": width / pixel,
        "taken as pixels, and not as fractions of the box": pixel / width,
        "taken as pixels, and not as Å": pixel,
        "taken as Å, and not as pixels": 1 / pixel,
    }.items():
        origins = sample.origins * factor
        inside = np.quantile(np.abs(origins), _STRAYS) < width / 2
        untried = np.abs(np.log2(factor)).max() > 1  # less is near enough to halving or doubling
        if inside and untried and np.std(origins - sample.origins) > _UNSEEN * width:
            yield f"with the origins {how}", replace(sample, origins=origins)


def _better_reading(sample: Sample, pixel_size: Array) -> str | None:
    given = agreements(sample)
    best, most, least = None, 0.0, max(given.sum(), 0)
    # Origins that are all but zero say nothing, so any sure gain speaks for larger ones.
    idle = np.abs(sample.origins).std() < _UNSEEN * sample.width
    for how, rival in chain(_misreadings(sample), _other_units(sample, pixel_size)):
        scores, margin = agreements(rival), 1 if idle and "fractions" in how else _BETTER
        sure = min(significance(scores), significance(scores - given)) > 5
        if sure and scores.sum() > max(most, margin * least):
            best, most = how, scores.sum()
    return best
