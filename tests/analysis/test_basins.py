"""Basins, on made-up posteriors whose truth is known."""

from dataclasses import replace

import numpy as np
import pytest
from scipy.special import softmax
from synthetic import bending_volume, blobs, noisy_body, synthetic_volume

from hypermol.analysis.motions.coarse import coarsened
from hypermol.analysis.states.basins import find_basins
from hypermol.analysis.states.modes import landscapes
from hypermol.runs.basins import basin_columns, path_between
from hypermol.runs.draws import StateDraws
from hypermol.runs.volume import HyperVolume, Knob, StoredPart

CELLS = 64


def basins_of(volume, values, supported=None, unexplained=False):
    """From draws (T, N) of some knobs' values, by name. The other knobs are at their medians."""
    shape = next(iter(values.values())).shape
    cells = [
        np.clip(
            np.broadcast_to(values.get(k.name, k.median), shape) * (1 if k.classes else CELLS),
            0,
            (k.classes or CELLS) - 1,
        ).astype(np.uint8)
        for k in volume.knobs
    ]
    edges = [np.linspace(0, 1, (k.classes or CELLS) + 1) for k in volume.knobs]
    draws, rows = StateDraws(np.stack(cells, -1), edges), np.arange(shape[1])
    return find_basins(
        coarsened(volume), draws, supported or list(values), rows, rows < 0, unexplained
    )


def posterior(truth, noise, rng, prior=None, circle=False):
    """Eight draws (8, N) of a knob that is seen with Gaussian noise, under a prior (CELLS,)."""
    offsets = (truth + rng.normal(0, noise, len(truth)))[:, None] - (np.arange(CELLS) + 0.5) / CELLS
    offsets = (offsets + 0.5) % 1 - 0.5 if circle else offsets
    scores = -0.5 * (offsets / noise) ** 2 + (0 if prior is None else np.log(prior))
    below = softmax(scores, 1).cumsum(1)
    return ((below < rng.random((8, len(truth), 1))).sum(2) + 0.5) / CELLS


def most_modes(points):
    views = landscapes(points.astype(np.float32), None, 9, np.random.default_rng(0))
    return max(view.count for view in views)


def test_a_smooth_cloud_is_one_mode_whatever_its_shape():
    rng = np.random.default_rng(0)
    turn, blur = rng.uniform(0, 2 * np.pi, 6000), rng.normal(0, 0.1, (6000, 2))
    x = rng.standard_normal(6000)
    clouds = [rng.standard_normal((6000, size)) for size in (1, 3, 16)]
    clouds += [rng.uniform(-1.7, 1.7, (6000, 2)), rng.standard_t(3, (6000, 2)) / 1.7]
    clouds += [np.c_[np.cos(turn), np.sin(turn)] * 1.4 + blur, np.c_[x, x**2 / 1.4] + blur]
    assert [most_modes(cloud) for cloud in clouds] == [1] * len(clouds)


@pytest.mark.parametrize("noise", [0.005, 0.06, 0.3])
def test_flat_knobs_are_one_basin_however_well_they_are_seen(noise):
    rng = np.random.default_rng(1)
    values = {
        name: posterior(rng.random(5000), noise, rng, circle=name == "rotor")
        for name in ("left", "rotor")
    }
    found = basins_of(synthetic_volume(), values)
    assert [(b["share"], b["share_low"], b["particles"]) for b in found.basins] == [
        (1, pytest.approx(1), 5000)
    ]
    assert not found.paths


def test_ripples_that_only_the_prior_has_are_no_basins():
    rng = np.random.default_rng(2)
    rippled = 1 + 0.8 * np.cos(8 * np.pi * np.arange(CELLS) / CELLS)
    values = posterior(rng.random(5000), 0.4, rng, rippled)
    assert most_modes((values[0, :, None] - 0.5) / values.std()) > 2
    assert len(basins_of(synthetic_volume(), {"left": values}).basins) == 1


def test_two_wells_across_a_circles_seam_and_the_barrier_between_them():
    rng, count = np.random.default_rng(3), 12000
    second = rng.random(count) < 0.3
    truth = (np.where(second, 0.25, 0.95) + rng.normal(0, 0.06, count)) % 1
    found = basins_of(synthetic_volume(), {"rotor": posterior(truth, 0.008, rng, circle=True)})
    assert [b["share"] for b in found.basins] == pytest.approx([0.7, 0.3], abs=0.02)
    assert [b["state"]["rotor"] for b in found.basins] == pytest.approx([0.95, 0.25], abs=0.02)
    assert np.mean(found.likeliest == second + 1) > 0.98
    (path,) = found.paths
    way = np.unwrap(path["states"]["rotor"], period=1)
    assert np.all(np.diff(way) > 0) and way[-1] == pytest.approx(1.25, abs=0.02)
    wells = np.exp(-0.5 * ((way[:, None] - np.array([0.95, 1.25])) / 0.06) ** 2)
    true = -np.log(wells[:, 0] + wells[:, 1] * 3 / 7)
    assert path["free_energy_kt"] == pytest.approx(true, abs=0.5)
    assert all(path["populated"]) and np.all(np.diff(path["distance"]) > 0)


@pytest.mark.parametrize(
    ("barrier", "unexplained", "basins"),
    [(0.7, False, 1), (1.7, False, 2), (1.7, True, 1), (4.0, True, 2)],
)
def test_a_dip_must_be_a_barrier_and_a_higher_one_under_too_simple_a_model(
    barrier, unexplained, basins, rng
):
    places = (np.arange(CELLS) + 0.5) / CELLS
    occupancy = softmax(-barrier * (np.abs(places - 0.5) < 0.2))
    values = {"left": np.tile(rng.choice(places, 8000, p=occupancy), (2, 1))}
    assert len(basins_of(synthetic_volume(), values, unexplained=unexplained).basins) == basins


def test_an_empty_gap_is_not_populated_by_the_basins_beside_it():
    rng, count = np.random.default_rng(8), 8000
    truth = np.where(rng.random(count) < 0.4, 0.55, 0.05) + 0.3 * rng.random(count)
    values = {"left": truth, "flap.1": rng.random(count), "flap.2": rng.random(count)}
    (path,) = basins_of(
        synthetic_volume(), {k: np.tile(v, (4, 1)) for k, v in values.items()}
    ).paths
    left, populated = np.array(path["states"]["left"]), np.array(path["populated"])
    assert not populated[np.abs(left - 0.45) < 0.05].any() and not populated.all()
    assert populated[np.abs(left - 0.45) > 0.13].all()


def test_clusters_among_sixteen_knobs():
    rng, count = np.random.default_rng(4), 6000
    labels = rng.choice(3, count, p=[0.6, 0.35, 0.05])
    truth = rng.normal(0.5, 0.14, (count, 16))
    truth[:, 14:] = np.array([[0.4, 0.45], [0.67, 0.45], [0.5, 0.9]])[labels]
    draws = truth + rng.normal(0, 0.03, (4, count, 16))
    values = {f"all.{k + 1}": draws[..., k] for k in range(16)}
    found = basins_of(bending_volume(16, free=False), values)
    assert np.mean(found.likeliest == labels + 1) > 0.98
    assert len(found.basins) == 3


def test_an_unsupported_knob_divides_nothing():
    rng = np.random.default_rng(5)
    values = {"ligand": np.tile(rng.integers(3, size=2000), (4, 1))}
    values["left"] = posterior(rng.random(2000), 0.05, rng)[:4]
    assert len(basins_of(synthetic_volume(), values).basins) == 3
    assert len(basins_of(synthetic_volume(), values, ["left"]).basins) == 1


def test_classes_with_one_map_are_one_basin():
    rng = np.random.default_rng(6)
    frames = [[[0, 0, 0]], [[0, 0, 0], [15, 0, 0]], [[0, 0, 0]], [[0, 0, 0], [0, 15, 0]]]
    body = noisy_body(rng, 16, 5.0, frames)
    noise = rng.normal(0, 0.1, body.halves.shape) * blobs(16, 5.0, [0, 0, 0], 16)
    body = replace(body, halves=(body.channels + noise).astype(np.float32))
    part = StoredPart("all", 0, np.zeros(3), np.eye(3), 35.0, np.eye(4), ("all",))
    volume = HyperVolume(24, 5.0, (Knob("all", "discrete", 1.0, 4),), (body,), (part,))
    classes = np.tile(np.repeat(range(4), [600, 700, 400, 300]), (2, 1))
    found = basins_of(volume, {"all": classes})
    assert [(b["state"]["all"], b["share"]) for b in found.basins] == [
        (0, 0.5),
        (1, 0.35),
        (3, 0.15),
    ]
    assert not any(all(path["populated"]) for path in found.paths)


def test_the_way_between_distant_basins_leads_through_a_populated_one():
    rng, count = np.random.default_rng(7), 12000
    centres = np.array([[0.2, 0.2], [0.8, 0.2], [0.5, 0.6]])
    truth = centres[rng.choice(3, count, p=[0.5, 0.3, 0.2])] + rng.normal(0, 0.05, (count, 2))
    along = rng.random((2000, 1))
    truth[:2000] = centres[np.arange(2000) % 2] * along + centres[2] * (1 - along)
    truth[:2000] += rng.normal(0, 0.04, (2000, 2))
    values = {f"flap.{k + 1}": posterior(truth[:, k], 0.01, rng) for k in range(2)}
    found = basins_of(synthetic_volume(), values)
    summary = {"basins": found.basins, "paths": found.paths}
    there, back = path_between(summary, 1, 2), path_between(summary, 2, 1)
    assert max(there["states"]["flap.2"]) > 0.45 and all(there["populated"])
    assert back["free_energy_kt"] == there["free_energy_kt"][::-1]
    assert there["states"]["flap.1"][-1] == found.basins[1]["state"]["flap.1"]


def test_columns_make_way_for_knobs():
    assert basin_columns(["left"]) == ("basin", "basin_probability")
    assert basin_columns(["basin"]) == ("basin_", "basin__probability")
