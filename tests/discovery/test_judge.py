"""The one rule, on scores that are made up."""

import numpy as np

from hypermol.discovery.judge import simplest


def scores(rng, gain, count=2000):
    """The same images under two models, which differ far less than the images do."""
    images = rng.normal(100, 20, count)
    return [images, images + gain + rng.normal(0, 0.5, count)]


def test_a_richer_model_must_lead_by_more_than_chance_and_more_than_the_slack(rng):
    assert simplest(scores(rng, -0.02), 0.0) == 0
    assert simplest(scores(rng, 0.1), 0.0) == 1
    assert simplest(scores(rng, 0.1), 0.2) == 0


def test_a_gain_that_few_images_cannot_show_wins_in_many(rng):
    assert simplest(scores(rng, 0.01, 50), 0.0) == 0
    assert simplest(scores(rng, 0.01, 200_000), 0.0) == 1


def test_a_rare_state_counts_and_one_wild_image_does_not(rng):
    plain, rich = scores(rng, -0.02)
    assert simplest([plain, rich + 10.0 * (np.arange(2000) < 40)], 0.05) == 1
    assert simplest([plain, rich + 1e4 * (np.arange(2000) < 1)], 0.05) == 0


def test_the_middle_one_wins_if_the_richest_adds_nothing(rng):
    plain, better = scores(rng, 1.0)
    assert simplest([plain, better, better + rng.normal(0, 0.1, 2000)], 0.05) == 1
