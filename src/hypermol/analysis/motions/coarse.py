"""Small, blurred copies of a hyper-volume, in which many maps can be compared cheaply."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np

from hypermol.arrays import Array
from hypermol.runs.render import render
from hypermol.runs.volume import HyperVolume, StoredBody
from hypermol.volumes.resample import blur

_BOX = 32
_FINEST = 6.0  # Å to a voxel: domains and helices' bundles show, and little noise
_BLUR = 0.7  # voxels
_AGREED = 0.3  # correlation of a difference between the half sets; noise gives 0
_SLIGHT = 0.01  # of the map's norm: a smaller difference is none


def coarsened(volume: HyperVolume) -> HyperVolume:
    """The same molecule and its half sets, on at most 32 voxels a side."""
    width = volume.box * volume.pixel_size
    box = min(_BOX, volume.box, max(int(width / _FINEST), _BOX // 2))

    def shrunk(body: StoredBody) -> StoredBody:
        step = max(width / box / body.voxel_size, 1)
        blurring = (_BLUR * step, int(np.ceil(body.channels.shape[-1] / step)) | 1, step)
        halves = None if body.halves is None else blur(body.halves, *blurring)
        return StoredBody(
            body.voxel_size * step, blur(body.channels, *blurring), halves, None, body.modes
        )

    return replace(
        volume, box=box, pixel_size=width / box, bodies=tuple(map(shrunk, volume.bodies))
    )


def first_alike(volume: HyperVolume, states: Sequence[Mapping[str, float]]) -> Array:
    """For each state, the first that has the same map: the half sets agree on no difference."""
    firsts = np.arange(len(states))
    if len(states) < 2:
        return firsts
    halves = (0, 1) if all(body.halves is not None for body in volume.bodies) else (None, None)
    one, two = (
        np.array([render(volume, state, half=half).ravel() for state in states], float)
        for half in halves
    )

    def squares(gram: Array) -> Array:
        return gram.diagonal()[:, None] + gram.diagonal() - gram - gram.T

    shared, whole = squares(one @ two.T), (squares(one @ one.T) + squares(two @ two.T)) / 2
    same = shared <= np.maximum(_AGREED * whole, _SLIGHT**2 * np.vecdot(one, two).mean())
    for index in range(1, len(states)):
        earlier = np.flatnonzero(same[index, :index] & (firsts[:index] == np.arange(index)))
        if len(earlier):
            firsts[index] = earlier[shared[index, earlier].argmin()]
    return firsts
