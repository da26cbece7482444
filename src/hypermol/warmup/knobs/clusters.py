"""Clusters of points, and a guess at their order along a curve: the shortest route through them."""

import numpy as np

from hypermol.arrays import Array


def k_means(points: Array, count: int, rng: np.random.Generator) -> tuple[Array, Array]:
    """Centres (count, d) by k-means, started far apart, and each point's label."""
    centres = points[rng.integers(len(points))][None]
    odds = np.full(len(points), np.inf)
    for _ in range(count - 1):
        odds = np.minimum(odds, np.square(points - centres[-1]).sum(1) + 1e-30)
        centres = np.vstack([centres, points[rng.choice(len(points), p=odds / odds.sum())]])
    for _ in range(8):
        labels = (points @ centres.T - np.square(centres).sum(1) / 2).argmax(1)
        members = np.eye(count)[labels]
        centres = (members.T @ points + 1e-9 * centres) / (members.sum(0)[:, None] + 1e-9)
    return centres, labels


def _shortened(order: Array, costs: Array) -> tuple[float, Array]:
    """A closed route and its cost, once no stretch of it is worth reversing."""
    while True:
        after = np.roll(order, -1)
        legs = costs[order, after]
        savings = legs[:, None] + legs - costs[np.ix_(order, order)] - costs[np.ix_(after, after)]
        i, j = np.unravel_index(np.triu(savings, 1).argmax(), savings.shape)
        if i == j or savings[i, j] <= 1e-9 * legs.sum():
            return float(legs.sum()), order
        order[i + 1 : j + 1] = order[i + 1 : j + 1][::-1]


def rank_along(points: Array, stops: int, closed: bool, rng: np.random.Generator) -> Array:
    """A place from 0 to 1 for each of the points (n, d), on a loop or on a path with two ends."""
    centres, labels = k_means(points.astype(float), stops, rng)
    costs = np.square(centres[:, None] - centres).sum(-1)
    costs = np.pad(costs, (0, 0 if closed else 1))  # a stop at no distance joins a path's ends
    routes = (_shortened(rng.permutation(len(costs)), costs) for _ in range(12))
    order = min(routes, key=lambda found: found[0])[1]
    order = np.roll(order, -1 - order.argmax())[:stops]
    return (order.argsort()[labels] + rng.random(len(labels))) / stops
