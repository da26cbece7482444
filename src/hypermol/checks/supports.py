"""Whether a model's supports lie on the molecule, judged on a rough map that knows no support."""

from dataclasses import dataclass

import numpy as np
from scipy.ndimage import distance_transform_edt

from hypermol.arrays import Array
from hypermol.checks.sample import Sample
from hypermol.checks.sketch import half_maps
from hypermol.model.components import Component
from hypermol.model.layout import BodySpec, Layout, PartSpec

_FEWEST = 60  # images
# Deviations of the blur, as shares of the box. The first that leaves the map quiet is taken.
_BLURS = (0.018, 0.026, 0.036)
_QUIET, _USABLE = 0.05, 0.12  # the noise's deviation, in units of the molecule's typical density
_RIM = 0.42  # of the box; from there outwards most voxels are solvent
_ALL_AROUND = 0.8  # of those voxels, which a mask of a molecule does not cover
_DENSE = 0.5  # of the typical density: the molecule's surface
_FAINT = 0.08  # of the same. A domain that one particle in six has is denser than this
_LEFT_OUT = 0.1  # of the molecule; a tight support leaves out less
# A mask is a piece of the molecule with a margin, so without the margin it correlates with the map.
# Its mirror image must correlate so well, and by so much more, to be preferred.
_SNUG, _BETTER, _WIDEST_MARGIN = 0.45, 0.2, 30.0  # the last in Å


@dataclass(frozen=True)
class _Map:
    """On a grid (n, n, n) that holds the ball which fits the box."""

    values: Array  # 0 in solvent and outside the ball, and about 1 in the molecule
    points: Array  # (n, n, n, 3) Å
    radii: Array  # in widths of the box
    voxel_size: float
    blur: float  # Å
    noise: float

    def distances(self, inside: Array) -> Array:
        """From each voxel to the nearest that is `inside`, in Å."""
        if not inside.any():
            return np.full(inside.shape, np.inf)
        return distance_transform_edt(~inside, self.voxel_size)


def check_supports(sample: Sample, layout: Layout, whole: bool = True) -> list[str]:
    """A warning for each support that is misplaced, and one if a `whole` model leaves some out."""
    rough = _rough_map(sample)
    if rough is None:
        return []
    missed = rough.values > max(_DENSE, 4 * rough.noise)
    total, insides = rough.values[missed].sum(), []
    for index, body in enumerate(layout.bodies):
        insides.append(_insides(rough, body, [p for p in layout.parts if p.body == index]))
        covered = np.any(list(insides[-1].values()), 0)
        missed &= rough.distances(covered) > rough.blur + _travel(body)
    found = []
    for body, by_part in zip(layout.bodies, insides, strict=True):
        file = body.component.support_file
        for number, (name, inside) in enumerate(by_part.items()):
            fault = _of_file(rough, body.component, inside, missed) if file and not number else None
            if fault := fault or _in_solvent(rough, body.component, inside):
                found.append(f"the support of '{name}'{f', {file},' * bool(file)} {fault}")
                break
    if whole and rough.values[missed].sum() > _LEFT_OUT * total:
        place = ", ".join(f"{x:.0f}" for x in _thickest(rough, missed).round() + 0.0)
        found.append(
            f"{rough.values[missed].sum() / total:.0%} of the molecule lies outside every support, "
            f"most of all around [{place}] Å. The model cannot show that density, and may take it "
            "for a motion. Add a component there, or enlarge one."
        )
    return found


def _rough_map(sample: Sample) -> _Map | None:
    """None if the images are too few or too faint to show a molecule."""
    for blur in np.array(_BLURS) * sample.width if len(sample) >= _FEWEST else ():
        halves, points = half_maps(sample, blur)
        halves, points = np.fft.fftshift(halves, (1, 2, 3)), np.fft.fftshift(points, (0, 1, 2))
        radii, values = np.linalg.norm(points, axis=-1) / sample.width, halves.mean(0)
        ball = radii <= 0.5
        values = (values - np.median(values[ball & (radii > _RIM)])) * ball
        dense = values[values > _DENSE**2 * values.max()]
        typical = float(dense @ dense / dense.sum()) if len(dense) else np.nan
        noise = float(np.std((halves[0] - halves[1])[ball])) / 2 / typical
        if noise < (_USABLE if blur == _BLURS[-1] * sample.width else _QUIET):
            voxel_size = float(points[0, 0, 1, 0] - points[0, 0, 0, 0])
            return _Map(values / typical, points, radii, voxel_size, blur, noise)
    return None


def _insides(rough: _Map, body: BodySpec, parts: list[PartSpec]) -> dict[str, Array]:
    """By part, which of the map's voxels lie in a body's support as the model states it."""
    step = rough.voxel_size / 2
    half = int(body.radius / step) + 3
    stated, insides = body.stated(2 * half + 1, step), {}
    for part in parts:
        cells = np.rint((rough.points - part.center) @ part.rotation / step).clip(-half, half)
        x, y, z = np.moveaxis(cells.astype(int) + half, -1, 0)
        insides[part.name] = stated[z, y, x]
    return insides


def _travel(body: BodySpec) -> float:
    """How far outside its stated support a body's density may be seen, in Å."""
    return body.radius if body.component.motion or body.component.parent else body.room


def _thickest(rough: _Map, chosen: Array) -> Array:
    """The place (3,) in Å that is deepest within some voxels."""
    depth = rough.distances(~chosen) + rough.values
    return rough.points.reshape(-1, 3)[np.where(chosen, depth, 0).argmax()]


def _of_file(rough: _Map, component: Component, inside: Array, missed: Array) -> str | None:
    """What is wrong with a file's support. All but what moves is a fair mask for what does not."""
    if inside[(rough.radii > _RIM) & (rough.radii <= 0.5)].mean() > _ALL_AROUND:
        hole = ~inside & (rough.values > _DENSE)
        if hole.any() and (component.state or component.motion or missed[hole].mean() > _LEFT_OUT):
            return (
                "looks inverted: it covers the solvent, and has a hole where there is density. A "
                "mask is 1 on the part that it selects and 0 elsewhere, so give 1 minus this one."
            )
    elif _fits_mirrored(rough, inside):
        return (
            "fits the particles' map much better in the mirror, so it is probably of the other "
            "hand. Make it from, or fit it into, a map that was refined with these poses."
        )
    return None


def _in_solvent(rough: _Map, component: Component, inside: Array) -> str | None:
    held = rough.values[inside & (rough.radii <= 0.5)]
    if len(held) and np.quantile(held, 0.98) < _FAINT + 2 * rough.noise and not component.nuisance:
        return (
            "lies in solvent: the particles' map has no density there, so what is found in it "
            "will be noise. Check its place against that map. A center is in Å from the box's "
            "centre, and a file must lie over the map in ChimeraX."
        )
    return None


def _fits_mirrored(rough: _Map, inside: Array) -> bool:
    depth = rough.distances(~inside)
    near = (rough.distances(inside) < 2 * rough.blur) & (rough.radii <= 0.5)
    margins = np.arange(0, min(_WIDEST_MARGIN, depth.max() / 1.5), rough.voxel_size / 2)
    cores = np.array([depth[near] > margin for margin in margins], float)

    def fit(values: Array) -> float:
        """Of the support less whichever margin suits the map best."""
        a, b = cores - cores.mean(1, keepdims=True), values[near] - values[near].mean()
        spread = np.sqrt(np.square(a).sum(1) * (b @ b + len(b) * _FAINT**2))
        return float(np.max(a @ b / (spread + 1e-9)))

    mirrored = [np.flip(rough.values, axis) for axis in range(3)] + [rough.values.T]
    best = max(map(fit, mirrored)) if len(margins) and near.any() else 0.0
    return best > _SNUG and best > fit(rough.values) + _BETTER
