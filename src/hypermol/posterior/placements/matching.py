"""How well a few points of a cloud match an image, in many places, with no image made for each.

The product of a point's image with another is that other's value at the point, once it has been
taken back through the CTF. So each place costs one reading of a plane for every point.
"""

import numpy as np
import scipy.fft

from hypermol.arrays import Array
from hypermol.imaging.backend import Cloud
from hypermol.imaging.canvas import Canvas
from hypermol.imaging.planes import loop
from hypermol.posterior.placements.protocol import Viewpoint

_CELLS = 3  # of a plane, for each shell of the band. Two would just hold it


def _planes(viewpoint: Viewpoint, images: Array, side: int) -> Array:
    """(n, side, side) the product of images (n, 2, P) with that of a unit mass at each cell.

    The side is even, and the image's centre lies at half of it.
    """
    index, used = viewpoint.index, len(viewpoint.index)
    signs = np.where(index[:, 0] < 0, -1, 1)
    x, y = index.T * signs
    weights = viewpoint.transfer[:, :used] * (np.where(x > 0, 0.5, 1) * (-1.0) ** (x + y)).astype(
        np.float32
    )
    spectra = np.zeros((len(images), side, x.max() + 1), np.complex64)
    spectra.real[:, y, x] = images[:, 0, :used] * weights
    spectra.imag[:, y, x] = images[:, 1, :used] * weights * signs.astype(np.float32)
    columns = scipy.fft.ifft(spectra, axis=1, norm="forward", overwrite_x=True)
    return scipy.fft.irfft(columns, side, norm="forward")


@loop
def _read(planes: Array, masses: Array, places: Array, slopes: Array, steps: Array) -> Array:
    """Bilinearly. Places (n, 2, L) and their slopes (n, d, 2, L) are in cells."""
    side, out = planes.shape[1], np.empty(steps.shape[:2])
    x, y = np.empty((2, len(masses)), np.float32)
    edge = np.float32(side - 1.001)
    for i in range(len(planes)):
        plane = planes[i].reshape(-1)
        for c in range(steps.shape[1]):
            x[:], y[:], total = places[i, 0], places[i, 1], np.float32(0)
            for way in range(steps.shape[2]):
                step, along_x, along_y = steps[i, c, way], slopes[i, way, 0], slopes[i, way, 1]
                for p in range(len(masses)):
                    x[p] += step * along_x[p]
                    y[p] += step * along_y[p]
            for p in range(len(masses)):
                u = min(x[p], edge) if x[p] > 0 else np.float32(0)
                v = min(y[p], edge) if y[p] > 0 else np.float32(0)
                column, row = np.uint32(u), np.uint32(v)
                u, v, at = (
                    u - np.float32(column),
                    v - np.float32(row),
                    row * np.uint32(side) + column,
                )
                below = at + np.uint32(side)
                near = plane[at] + u * (plane[at + np.uint32(1)] - plane[at])
                far = plane[below] + u * (plane[below + np.uint32(1)] - plane[below])
                total += masses[p] * (near + v * (far - near))
            out[i, c] = total
    return out


def matches(
    cloud: Cloud, chosen: Array, viewpoint: Viewpoint, images: Array, fields: Array, steps: Array
) -> Array:
    """(n, C) the products of images (n, 2, P) with those of the mean masses of some points (L,).

    They are moved from where the viewpoint has them, by steps (n, C, d) along fields (d, 3, L).
    """
    canvas = Canvas.of(viewpoint.k, viewpoint.index, 0.0)
    side = 2 * scipy.fft.next_fast_len(-(-_CELLS * canvas.band // 2), real=True)
    to_cells, rest = canvas.to_cells * side / canvas.period, cloud.points[:, chosen]
    maps = (to_cells @ viewpoint.axes[:, :2]).astype(np.float32)
    bent = np.tensordot(viewpoint.amplitudes.astype(np.float32), cloud.modes[..., chosen], 1)
    if viewpoint.carriages is None:
        bent += rest
    else:
        runs = np.searchsorted(cloud.starts, chosen, "right") - 1
        for run in np.unique(runs):
            carriage = viewpoint.carriages[:, run]
            bent[..., runs == run] += carriage[..., :3] @ rest[:, runs == run] + carriage[..., 3:]
    middle = side // 2 + (viewpoint.center[:, :2] - viewpoint.origins) @ to_cells.T
    planes = _planes(viewpoint, images, side)
    arrays = maps @ bent + middle[..., None], maps[:, None] @ fields.astype(np.float32), steps
    return _read(planes, cloud.masses[0, chosen], *(a.astype(np.float32, "C") for a in arrays))
