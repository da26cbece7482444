"""Maps of domains in a tree, against Gaussians at places known in closed form."""

import numpy as np
import pandas as pd
import pytest
from jointed import BEADS, beads_at, states_table, tree_states, tree_volume
from synthetic import BOX, PIXEL

from hypermol.analysis.export.flip import mirror_volume
from hypermol.runs.carry import carry
from hypermol.runs.render import mean_map, moments, render
from hypermol.volumes.resample import mirror_map

VOLUME, AXIS = tree_volume(), (np.arange(BOX) - BOX // 2) * PIXEL
STATE = {"core.1": 0.9, "core.2": 0.2, "arm": 0.1, "hand": 0.8, "lid": 0.7, "lid_2": 0.1, "tag": 1}


def direct(state):
    there = [name for name in BEADS if name != "tag" or state["tag"]]
    offsets = np.vstack([beads_at(name, state) for name in there]).T[..., None] - AXIS
    return np.einsum("px,py,pz->zyx", *np.exp(-(offsets**2) / 72), optimize=True)


@pytest.mark.parametrize("there", [0, 1])
def test_a_map_has_each_domain_where_its_parents_and_the_bend_put_it(there):
    state = STATE | {"tag": there}
    assert np.abs(render(VOLUME, state) - direct(state)).max() < 0.12  # the bend strains a blob


def test_mean_maps_and_variability_are_those_of_the_particles_own_maps():
    values = tree_states(200)
    maps = np.array([direct(state) for state in pd.DataFrame(values).to_dict("records")])
    states, norm = states_table(values), np.linalg.norm
    mean, deviation = moments(VOLUME, states)
    assert norm(mean - maps.mean(0)) < 0.02 * norm(mean)
    assert norm(deviation - maps.std(0)) < 0.12 * norm(deviation)
    first, second = (mean_map(VOLUME, states, half=half) for half in (0, 1))
    assert norm((first + second) / 2 - mean) < 0.002 * norm(mean) < norm(first - second)


def test_carrying_in_the_mirrored_volume_is_the_mirror_of_carrying():
    mirrored, signs = mirror_volume(VOLUME), np.array([1, 1, -1])
    points = np.random.default_rng(0).normal(0, 12, (20, 3))
    for part, other in zip(VOLUME.parts, mirrored.parts, strict=True):
        wanted = signs * carry(VOLUME, part, points, STATE)
        np.testing.assert_allclose(carry(mirrored, other, signs * points, STATE), wanted, atol=1e-4)
    assert np.abs(render(mirrored, STATE) - mirror_map(render(VOLUME, STATE))).max() < 1e-3
