"""The steps on one particle's pose and states, on targets whose answer is known."""

import numpy as np
import pytest
import sampler_toys as toys
from chance import FALSE_ALARM, limit
from scipy.spatial.transform import Rotation
from scipy.special import softmax
from scipy.stats import chisquare, kstest

from hypermol.blocks import metropolis, paths, shapes
from hypermol.blocks.metropolis import EXACT, EXACT_WITH_KNOBS, RANDOM_WALK, Evaluation, Position
from hypermol.blocks.protocol import ChunkUpdate, Totals
from hypermol.posterior.likelihood import Evidence, choose, normalise
from hypermol.posterior.molecule import Molecule
from hypermol.posterior.pose_prior import PosePrior, pose_log_prior
from hypermol.posterior.states.gaussian import GaussianState
from hypermol.posterior.variables import EMPTY

COUNT = 12_000
MODE = Rotation.from_rotvec([0.4, -1.1, 0.7]).as_matrix()
ANGLES = np.linspace(0, np.pi, 4001)


def angle_cdf(concentration):
    """Of the turn from the mode, under the matrix-Fisher density exp(κ trace) by Haar's measure."""
    density = np.exp(2 * concentration * (np.cos(ANGLES) - 1)) * (1 - np.cos(ANGLES))
    running = density.cumsum() - density / 2
    return running / running[-1]


def lean(rotations):
    """The origin's mean, which depends on the rotation."""
    return 3 * rotations[:, :2, 2]


def fisher_target(concentration):
    """Its curvature varies with the pose, and is not the true one: only proposals use it."""

    def target(position):
        rotations, origins, _ = position
        turn, offset = rotations @ MODE.T, origins - lean(rotations)
        trace = np.trace(turn, axis1=1, axis2=2)
        by_turn = concentration * (turn - turn.mT)[:, [1, 2, 0], [2, 0, 1]]
        by_turn += np.cross(3 * rotations[:, :, 2], np.c_[offset, 0 * trace])
        value = concentration * trace - np.square(offset).sum(1) / 2
        stiffness = np.exp(
            1.5 * np.tanh(concentration * (3 - trace) / 3 + np.square(offset).sum(1) - 2)
        )
        curvature = stiffness[:, None, None] * np.diag([2 * concentration] * 3 + [1, 1])
        return Evaluation(position, value, np.c_[by_turn, -offset], curvature, origins)

    return target


def walk(concentration, rule, rng, steps=15):
    """From true draws: a Bonferroni p-value after the steps, and the share of poses that moved."""
    cdf, target = angle_cdf(concentration), fisher_target(concentration)
    axes = rng.standard_normal((COUNT, 3))
    axes *= (np.interp(rng.random(COUNT), cdf, ANGLES) / np.linalg.norm(axes, axis=1))[:, None]
    start = rotations = Rotation.from_rotvec(axes).as_matrix() @ MODE
    origins = lean(rotations) + rng.standard_normal((COUNT, 2))
    fit = target(Position(rotations, origins, np.zeros((COUNT, 0))))
    for _ in range(steps):
        tried, accepted = metropolis.metropolis(target, fit, rule, rng)
        fit = tried.where(accepted, fit)
    rotations, origins, _ = fit.position
    np.testing.assert_array_equal(fit.prediction, origins)
    turns = Rotation.from_matrix(rotations @ MODE.T).as_rotvec()
    angles = np.linalg.norm(turns, axis=1)
    uniform = [np.interp(angles, ANGLES, cdf), *(0.5 + turns.T / angles / 2)]
    tests = [kstest(values, "uniform") for values in uniform]
    tests.append(kstest(np.square(origins - lean(rotations)).sum(1), "chi2", (2,)))
    return len(tests) * min(test.pvalue for test in tests), np.mean(
        (rotations != start).any((1, 2))
    )


@pytest.mark.parametrize(
    "rule", [EXACT, EXACT_WITH_KNOBS, RANDOM_WALK], ids=["long", "short", "blind"]
)
@pytest.mark.parametrize("concentration", [0.7, 200.0])
def test_pose_steps_keep_a_matrix_fisher_target(concentration, rule, rng):
    p_value, moved = walk(concentration, rule, rng)
    assert p_value > FALSE_ALARM
    assert moved > 0.5


@pytest.mark.parametrize("rule", [EXACT, RANDOM_WALK], ids=["guided", "blind"])
@pytest.mark.parametrize("concentration", [0.7, 200.0])
def test_without_the_reverse_density_they_do_not(concentration, rule, rng, monkeypatch):
    monkeypatch.setattr(metropolis, "_log_density", lambda steps, *_: np.zeros(len(steps)))
    assert walk(concentration, rule, rng)[0] < 1e-6


def test_the_pose_prior_integrates_to_one():
    prior, radii = PosePrior(turn=0.3, shift=1.5, lost=0.2, spread=4.0), np.arange(0.05, 25, 0.1)
    angle, radius = (a.ravel() for a in np.meshgrid(ANGLES[20::40], radii))
    rotations = Rotation.from_rotvec(np.outer(angle, [0.6, 0, 0.8])).as_matrix() @ MODE
    anchors = MODE[None], np.zeros((1, 2))
    density = np.exp(pose_log_prior(prior, rotations, np.outer(radius, [1, 0]), anchors)[0])
    measure = (1 - np.cos(angle)) / 100 * 2 * np.pi * radius * 0.1
    assert density @ measure == pytest.approx(1, abs=2e-3)


def gibbs_in_a_row(scores, cells, shape, rng):
    tried = paths.candidates(shape, cells, rng)
    return tried[np.arange(len(cells)), choose(normalise(scores[tried])[0], rng)]


def random_walk(scores, cells, shape, rng):
    scores = np.broadcast_to(scores, (len(cells), len(scores)))
    return shapes.random_walk(scores, cells, shape, rng)[0]


def cells_after(step, shape, rng):
    """From true draws of a rough target: the p-value after some steps, and the share that moved."""
    scores = np.random.default_rng(0).uniform(-1, 1, np.prod(shape))
    shares = np.exp(scores) / np.exp(scores).sum()
    count = 40_000  # in pieces: NumPy 2.4 unravels a column of over 8192 indices wrongly
    start = cells = rng.choice(len(shares), count, p=shares)
    for _ in range(5):
        cells = np.concatenate([step(scores, own, shape, rng) for own in np.split(cells, 5)])
    counts = np.bincount(cells, minlength=len(shares))
    return chisquare(counts, count * shares).pvalue, np.mean(cells != start)


@pytest.mark.parametrize("step", [gibbs_in_a_row, random_walk])
@pytest.mark.parametrize("shape", [(64,), (24, 24), (3,), (13,)], ids=str)
def test_steps_among_cells_keep_their_target(step, shape, rng):
    p_value, moved = cells_after(step, shape, rng)
    assert p_value > FALSE_ALARM
    assert moved > 0.4


def test_a_row_centred_on_the_present_cell_does_not(rng, monkeypatch):
    monkeypatch.setattr(paths, "candidates", lambda s, c, _: (c[:, None] + np.arange(-3, 4)) % s[0])
    assert cells_after(gibbs_in_a_row, (64,), rng)[0] < 1e-6


def test_a_moving_part_is_drawn_by_its_likelihood():
    rng, count = np.random.default_rng(0), 5
    particles = toys.random_particles([toys.optics(8, 4.0)], count, rng)
    problem, variables = toys.set_up(particles, [toys.ARM, toys.SLIDER])
    toys.set_coefficients(
        problem, variables, rng.normal(0, 9, len(toys.get_coefficients(problem, variables)))
    )
    variables.particles.contrast[:] = rng.uniform(0.5, 1.5, count)
    (batch, images), molecule = toys.whole_batch(problem, variables), Molecule(problem, variables)
    informed = np.arange(count) > 0
    batch.particles.kind[~informed] = EMPTY
    update = ChunkUpdate(Totals(molecule), batch, images, informed, rng)
    paths.AlongPath("slider").step(update)
    shares = update.posteriors["slider"]
    np.testing.assert_allclose(update.prediction(), molecule.predict(batch), atol=1e-4)
    scores = np.empty(shares.shape)
    for cell in range(shares.shape[1]):
        variables.particles.states["slider"][:] = cell
        mean = variables.particles.contrast[:, None] * toys.plain_prediction(problem, variables)
        misfit = toys.as_complex(images)[:, : mean.shape[1]] / np.sqrt(2) - mean
        scores[:, cell] = -np.sum(np.abs(misfit) ** 2, 1) * informed
    assert shares.max() > 0.25  # twice an even share: the images do tell
    np.testing.assert_allclose(shares, softmax(np.where(shares > 0, scores, -np.inf), 1), atol=2e-3)


def test_free_coordinates_follow_their_closed_form(rng):
    gram, linear, count = np.array([[3.0, 1], [1, 0.5]]), np.array([2.0, -1]), 20_000
    seen = Evidence(np.tile(linear, (count, 1)), np.tile(gram, (count, 1, 1)))
    draws, _, marginal = GaussianState.standard(2).condition(seen, rng)
    points = np.mgrid[-8:8:0.05, -8:8:0.05].reshape(2, -1).T
    density = np.exp(points @ linear - np.vecdot(points @ (gram + np.eye(2)), points) / 2)
    assert marginal[0] == pytest.approx(np.log(density.sum() * 0.05**2 / (2 * np.pi)))
    root = np.linalg.cholesky(np.cov(points.T, aweights=density, ddof=0))
    standard = np.linalg.solve(root, (draws - np.average(points, 0, density)).T)
    assert np.abs(standard.mean(1)).max() < limit(5) / np.sqrt(count)
    assert (
        np.abs(np.cov(standard) - np.eye(2)) < limit(5) * np.sqrt((1 + np.eye(2)) / count)
    ).all()
