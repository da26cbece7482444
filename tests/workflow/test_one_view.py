"""A set in which nearly all images show one view, and junk that gathers in some views."""

import numpy as np
import pytest
from blob_sets import density, molecule, photograph
from scipy.spatial.transform import Rotation

import hypermol
from hypermol.analysis.findings.views import coverage_left, junk_by_view

NO_GROUP = np.eye(3)[None]


def one_view(count, others, seed=0):
    """Poses within about 3° of one view but for a share of `others`, and which those are."""
    rng = np.random.default_rng(seed)
    rare, spins = rng.random(count) < others, np.outer(rng.uniform(0, 360, count), [0, 0, 1])
    near = Rotation.from_rotvec(spins, True) * Rotation.from_rotvec(
        rng.normal(0, 1.2, (count, 3)), True
    )
    near = (near * Rotation.from_rotvec([0.5, 0.9, 0.2])).as_matrix()
    return np.where(rare[:, None, None], Rotation.random(count, rng).as_matrix(), near), rare


@pytest.mark.parametrize(("others", "views"), [(0.03, 0), (0.03, 1), (0.03, 2), (0.2, 0)])
def test_the_few_other_views_stay_in_and_make_the_map(tmp_path, others, views):
    (rotations, rare), centres = one_view(1200, others, views), molecule(count=30)
    star = photograph(centres, 1200, 16, rotations=Rotation.from_matrix(rotations)).write(tmp_path)
    options = {"poses": "fixed", "draws": 4, "threads": 1, "quiet": True}
    run = hypermol.reconstruct(star, "rigid", tmp_path / "run", **options)
    assert np.mean(run.states["junk_probability"][rare] > 0.5) < 0.15
    assert np.corrcoef(run.map().ravel(), density(centres, 16).ravel())[0, 1] > 0.7


def test_junk_that_takes_the_rare_views_is_named_and_coverage_is_judged_without_it():
    rotations, rare = one_view(4000, 0.035)
    assert "Junk follows the viewing direction" in junk_by_view(rotations, rare)[0]
    assert "too few directions" in coverage_left(rotations, rotations, rare, NO_GROUP)[0]
    assert not coverage_left(rotations, rotations, rare & False, NO_GROUP)
    assert not coverage_left(rotations[~rare], rotations, rare, NO_GROUP)  # the checks have said so


@pytest.mark.parametrize("share", [0.0, 0.1, 0.5, 0.7, 1.0])
def test_junk_in_all_views_alike_is_no_cause_for_alarm(share):
    for count, others in (300, 1.0), (4000, 0.4):
        rotations, junk = one_view(count, others)[0], np.random.default_rng(1).random(count) < share
        assert not junk_by_view(rotations, junk) + coverage_left(None, rotations, junk, NO_GROUP)
