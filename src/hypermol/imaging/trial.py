"""Every operation of a backend on a few random images, to compare it with the CPU's kernels."""

from dataclasses import dataclass, replace

import numpy as np

from hypermol.arrays import Array
from hypermol.imaging.backend import Backend, Cloud, NumbaBackend, View
from hypermol.imaging.lattice import lattice, pad_pixels
from hypermol.imaging.rotations import exp_map

OPERATIONS = ("project", "backproject", "statistics", "derivatives", "pose_gram", "splat", "gather")
COUNT, HALF = 5, 6  # images, and the table's half size
_POINTS, _MODES = 32, 2  # of the cloud
_BOX, _WIDTH = 20, 48.0  # pixels, and Å
_NODES = 26.0  # per 1/Å: the outermost pixels just stay within the table
_TOLERANCE = 2e-3  # of the largest value. Rounding gives 1e-5, and products in TF32 up to 1e-3


@dataclass(frozen=True)
class Case:
    """The arguments of all operations; `Backend` has their shapes."""

    table: Array
    view: View
    weights: Array
    levers: Array
    images: Array
    slopes: Array
    cloud: Cloud
    amplitudes: Array


def random_case(channels: int) -> Case:
    """More pixels than one tile holds, the last of them padding."""
    rng, k = np.random.default_rng(channels), lattice(_BOX).index.T / _WIDTH

    def normal(*shape: int) -> Array:
        return rng.standard_normal(shape, np.float32)

    table = normal(2 * HALF + 1, 2 * HALF + 1, HALF + 1, 2 * channels).view(np.complex64)
    table[:, :, 0] += table[::-1, ::-1, 0].conj()
    frames = (_NODES * exp_map(2 * normal(COUNT, 3))).astype(np.float32, "C")
    transfer = pad_pixels(normal(COUNT, k.shape[1]))
    view, size = View(pad_pixels(k), frames, 9 * normal(COUNT, 2), transfer), transfer.shape[1]
    images, slopes = normal(COUNT, 2, size), normal(COUNT, 3, 2, size)
    weights, levers = normal(COUNT, channels), 5 * normal(COUNT, 3)
    masses, modes = normal(channels, _POINTS), normal(_MODES, 3, _POINTS)
    cloud = Cloud(4 * normal(3, _POINTS), masses, modes, _WIDTH / 2)
    return Case(table, view, weights, levers, images, slopes, cloud, normal(COUNT, _MODES))


def run(backend: Backend, operation: str, case: Case) -> list[Array]:
    """The outputs of one operation. Those that are added to do not start at zero."""
    table, channels = backend.upload(case.table), case.weights.shape[1]
    images, slopes = case.images.copy(), case.slopes.copy()
    if operation == "project":
        backend.project(table, case.view, case.weights, images)
        return [images]
    if operation == "backproject":
        backend.backproject(table, case.view, case.weights, images)
        return [backend.download(table, channels)]
    if operation == "statistics":
        return list(backend.statistics(table, case.view, images, channels))
    if operation == "derivatives":
        backend.derivatives(table, case.view, case.weights, case.levers, slopes)
        return list(slopes.swapaxes(0, 1))
    if operation == "pose_terms":
        return list(backend.pose_terms(table, case.view, case.weights, case.levers, images))
    if operation == "pose_gram":
        return [backend.pose_gram(case.view.k, slopes, images)]
    cloud, view = case.cloud, replace(case.view, frames=case.view.frames / np.float32(_NODES))
    arguments = cloud, view, lattice(_BOX).index, case.weights, case.amplitudes, images
    if operation == "splat":
        backend.splat(*arguments)
        return [images]
    outputs = [cloud.masses.copy(), cloud.modes.copy(), np.zeros((COUNT, 5 + _MODES), np.float32)]
    backend.gather(*arguments, *outputs)
    return outputs


def disagreement(backend: Backend) -> str | None:
    """In words, the first operation that a backend gets wrong, if any."""
    case = random_case(3)
    for operation in OPERATIONS:
        outputs = (run(tried, operation, case) for tried in (backend, NumbaBackend()))
        for got, wanted in zip(*outputs, strict=True):
            error = np.abs(got - wanted).max() / np.abs(wanted).max()
            if not error <= _TOLERANCE:
                return f"{operation} is off by {error:.1%}"
    return None
