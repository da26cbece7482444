"""The few parameters that say where parts are: motions' paths, and the placement of copies."""

from dataclasses import dataclass

import numpy as np

from hypermol.arrays import Array
from hypermol.imaging.planes import subtract
from hypermol.inference.molecule import Batch, Molecule, inner, open_batch, path_functions
from hypermol.inference.problem import Chunk, Problem
from hypermol.inference.state import PARTICLE, ChainState
from hypermol.mcmc.preconditioners import Dense
from hypermol.mcmc.samplers import evaluate, mala

_SAMPLE = 4000  # particles that the burn-in fits these to


def left_jacobian(vectors: Array) -> Array:
    """J (..., 3, 3) with exp(w + d) ≈ exp(J d) exp(w), for rotation vectors w (..., 3)."""
    angle = np.maximum(np.linalg.norm(vectors, axis=-1), 1e-4)[..., None, None]
    cross = np.cross(np.eye(3), vectors[..., None, :])
    first, second = (1 - np.cos(angle)) / angle**2, (angle - np.sin(angle)) / angle**3
    return np.eye(3) + first * cross + second * (cross @ cross)


@dataclass(frozen=True)
class _Block:
    """Rows of six parameters, a turn and a shift, of which some columns are free."""

    values: Array  # (J, 6), a view into the chain's state
    columns: slice
    deviations: Array  # (6,) of the prior
    parts: list[int]
    is_path: bool


class Travel:
    """Their log-posterior given all else, as a function of one flat vector."""

    def __init__(self, problem: Problem, state: ChainState, rows: Array, copies: bool) -> None:
        self.problem, self.state, self.blocks = problem, state, _blocks(problem, state, copies)
        rows = rows[state.particles.kind[rows] == PARTICLE]
        self.blocks = self.blocks if len(rows) else []
        if self.blocks:
            self.chunks = problem.chunks(rows, state.band, state.particles.rotations)
            self.molecule = Molecule(problem, state)
            self.curvature = np.zeros((0, 0))

    @property
    def position(self) -> Array:
        return np.concatenate([block.values[:, block.columns].ravel() for block in self.blocks])

    def move_to(self, position: Array) -> None:
        for block in self.blocks:
            free = block.values[:, block.columns]
            free[:], position = position[: free.size].reshape(free.shape), position[free.size :]
        self.molecule.relocate()

    def __call__(self, position: Array) -> tuple[float, Array]:
        """The value and gradient. `curvature` is left at the Gauss-Newton matrix there."""
        self.move_to(position)
        terms = self.problem.team.collect(self._visit, self.chunks)
        value, gradient, curvature = (np.sum(column, 0) for column in zip(*terms, strict=True))
        prior = np.concatenate(
            [np.tile(block.deviations[block.columns], len(block.values)) for block in self.blocks]
        )
        self.curvature = curvature + np.diag(prior**-2)
        return value - np.sum((position / prior) ** 2) / 2, gradient - position / prior**2

    def _visit(self, chunk: Chunk) -> tuple[float, Array, Array]:
        molecule, batch = self.molecule, open_batch(self.problem, self.state, chunk)
        images, contrast = (
            self.problem.data.images(chunk.rows, batch.gain),
            batch.particles.contrast,
        )
        prediction = molecule.predict(batch)
        residual = subtract(images, prediction, contrast)
        value = (
            contrast @ inner(images, prediction) - contrast**2 @ inner(prediction, prediction) / 2
        )
        size = len(self.position)
        gradient, curvature = np.zeros(size), np.zeros((size, size))
        for part in sorted({part for block in self.blocks for part in block.parts}):
            slopes = batch.blank(3)
            molecule.add_slopes(part, batch, slopes, own_pivot=True)
            gram = self.problem.backend.pose_gram(batch.k, slopes, residual)
            jacobians = [self._jacobian(block, part, batch) for block in self.blocks]
            jacobian = contrast[:, None, None] * np.concatenate(jacobians, 2)
            gradient += np.einsum("nij,ni->j", jacobian, gram[:, :5, 6])
            curvature += jacobian.reshape(-1, size).T @ (gram[:, :5, :5] @ jacobian).reshape(
                -1, size
            )
        return float(value), gradient, curvature

    def _jacobian(self, block: _Block, part: int, batch: Batch) -> Array:
        """(n, 5, parameters): how a block turns a part about the image's axes, and moves it."""
        particles, count = batch.particles, len(batch.transfer)
        if part not in block.parts:
            return np.zeros((count, 5, block.values[:, block.columns].size))
        functions, turn = np.ones((count, 1)), self.problem.layout.parts[part].rotation
        dial = self.problem.motion_dial(part)
        if block.is_path and dial is not None:
            functions = path_functions(self.problem.dials[dial].space, len(block.values))
            functions, turn = functions[particles.cells[:, dial]], self.molecule.turns[part]
        axes = particles.rotations @ turn
        jacobian = np.zeros((count, 5, 6))
        jacobian[:, :3, :3] = axes @ left_jacobian(functions @ block.values[:, :3])
        jacobian[:, 3:, 3:] = -axes[:, :2]
        if not block.is_path:  # turning a part also swings it about, if its path has taken it away
            home = particles.rotations @ self.molecule.centers[part]
            away = self.molecule.placement(part, particles)[1] - home
            jacobian[:, 3:, :3] = np.cross(away[..., None], jacobian[:, :3, :3], axis=1)[:, :2]
        return (functions[:, None, :, None] * jacobian[:, :, None, block.columns]).reshape(
            count, 5, -1
        )


def _blocks(problem: Problem, state: ChainState, copies: bool) -> list[_Block]:
    blocks = []
    for index, (spec, body) in enumerate(
        zip(problem.layout.bodies, state.shared.bodies, strict=True)
    ):
        parts = problem.parts_of(index)
        if body.path is not None:
            columns = slice(0 if spec.component.motion == "rigid" else 3, 6)
            blocks.append(_Block(body.path, columns, np.repeat([1, spec.radius], 3), parts, True))
        for part in parts:
            if copies and problem.layout.parts[part].is_copy:
                values = state.shared.adjustments[part : part + 1]
                blocks.append(_Block(values, slice(6), np.repeat([0.3, 10], 3), [part], False))
    return blocks


def fit_travel(problem: Problem, state: ChainState, rows: Array, copies: bool) -> None:
    """One Gauss-Newton step, on a sample of the rows. Copies stay put unless `copies`."""
    sample = state.rng(4).choice(rows, min(_SAMPLE, len(rows)), replace=False)
    travel = Travel(problem, state, sample, copies)
    if travel.blocks:
        gradient = travel(travel.position)[1]
        # A body is fitted to all its copies at once, which hides part of each one's misplacement.
        boosts = [
            np.full(b.values[:, b.columns].size, 1 if b.is_path else 1.8) for b in travel.blocks
        ]
        step = np.linalg.solve(travel.curvature, gradient) * np.concatenate(boosts)
        travel.move_to(travel.position + step)
        state.shared.travel = travel.curvature / len(sample)


def draw_travel(problem: Problem, state: ChainState, rows: Array) -> None:
    """One MALA step, shaped by the curvature that the burn-in found."""
    travel = Travel(problem, state, rows, problem.free_poses)
    if travel.blocks and state.shared.travel is not None:
        point = evaluate(travel, travel.position)
        shape = Dense.from_precision(state.shared.travel * len(rows))
        step = 1.3 * len(point.position) ** (-1 / 6)
        travel.move_to(mala(state.rng(4), travel, point, step, shape).point.position)
