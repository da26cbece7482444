"""Whether an imposed point group holds in the map that is made without it."""

from dataclasses import dataclass
from functools import partial

import numpy as np
from scipy.optimize import minimize

from hypermol.arrays import Array
from hypermol.checks.findings import Finding
from hypermol.checks.groups import (
    axes_of,
    frame,
    hemisphere,
    in_words,
    telling,
    turned_name,
    usual_settings,
)
from hypermol.checks.sketch import Likeness, Sketch, likeness
from hypermol.imaging.rotations import exp_map
from hypermol.imaging.symmetry import point_group

_SURE = 4.0  # standard errors
_ROUGH = 0.12  # error of a correlation, above which the map is too poor to judge by
_CLOSE = 0.04  # less than 1 in correlation: what interpolation and uneven views can cost
_BROKEN = 0.75  # correlation. A molecule with one subunit in another state has more
_NEARLY = 0.85  # correlation
_AXES = 400  # tried in a search, about 7° apart
_EDGE = 0.06  # of the box, over which a mask rises


@dataclass(frozen=True)
class Imposed:
    """A point group that a run would impose."""

    name: str
    exempt: tuple[
        tuple[Array, float], ...
    ] = ()  # centre and radius (Å) of parts that are free of it
    optional: bool = False  # the model keeps all its parts without it


def check_symmetry(sketch: Sketch, imposed: Imposed) -> tuple[Finding, str]:
    """Also the name of the group to impose: the given one, or the setting in which it holds."""
    name, group = imposed.name, point_group(imposed.name)
    given = _worst(_within(sketch, imposed, group), group)
    if given.error > _ROUGH:
        return Finding("symmetry", "untested", f"the sample's map is too poor to test {name}"), name
    measure = f"the map without symmetry correlates {min(given.correlation, 1):.2f} with its turns"
    advice = None
    if not _holds(given):
        plain = name.partition("@")[0].strip().upper()
        for search in (_usual_setting, _any_setting):
            other = search(sketch, plain)
            turned = point_group(other)
            found = _worst(_within(sketch, imposed, turned), turned)
            gained = found.correlation - given.correlation
            if gained < max(_SURE * found.error, 2 * (1 - found.correlation), _CLOSE):
                continue
            # Among all axes, some suit a mere lump fairly well. Among a few, that is no accident.
            if _holds(found) or (search is _usual_setting and found.correlation > _NEARLY):
                message = (
                    f"{name} has {in_words(group)}, and there {measure}. The molecule has "
                    f"{in_words(turned)} ({min(found.correlation, 1):.2f}), so the poses "
                    f"follow another convention. They keep their frame, and {other} is imposed."
                )
                return Finding("symmetry", "mended", message), other
            advice = f"{other}, with {in_words(turned)}, comes nearest ({found.correlation:.2f})."
    if given.correlation + _SURE / 2 * given.error > _BROKEN:
        return Finding("symmetry", "good", f"{name} holds: {measure}"), name
    message = (
        f"the symmetry {name} does not hold, about its axes or any others through the box's "
        f"centre: {measure}. Imposing it will blur the map. "
    ) + (advice or _advice(sketch, imposed, group))
    return Finding("symmetry", "warning", message), name


def _holds(like: Likeness) -> bool:
    return like.error <= _ROUGH and 1 - like.correlation < _CLOSE + _SURE / 2 * like.error


def _worst(sketch: Sketch, group: Array) -> Likeness:
    unturned = sketch.slices()
    likes = [likeness(unturned, sketch.slices(turn)) for turn in telling(group)]
    return min(likes, key=lambda like: like.correlation + like.error)


def _within(sketch: Sketch, imposed: Imposed, group: Array) -> Sketch:
    """The maps without the exempt parts, and without the places that the group takes them to."""

    def mask(points: Array) -> Array:
        clear = np.full(points.shape[:-1], np.inf)
        for centre, radius in imposed.exempt:
            for place in np.unique((group @ centre).round(3), axis=0):
                clear = np.minimum(clear, np.linalg.norm(points - place, axis=-1) - radius)
        return np.clip(clear / (_EDGE * sketch.width), 0, 1)

    return sketch.masked(mask) if imposed.exempt else sketch


def _misfit(sketch: Sketch, turns: Array, setting: Array) -> float:
    """Less for a setting (3, 3) in which the map is more like its turns (k, 3, 3)."""
    unturned = sketch.slices()
    return -sum(likeness(unturned, sketch.slices(setting @ g @ setting.T)).plain for g in turns)


def _usual_setting(sketch: Sketch, name: str) -> str:
    misfits = {n: _misfit(sketch, telling(point_group(n)), np.eye(3)) for n in usual_settings(name)}
    return min(misfits, key=lambda setting: misfits[setting])


def _any_setting(sketch: Sketch, name: str) -> str:
    """Find the main axis, then the spin about it, and refine both."""
    group = point_group(name)
    axes, folds = axes_of(group)
    main, upright = folds.argmax(), frame(axes[folds.argmax()])
    settings = [frame(axis).T @ upright for axis in hemisphere(_AXES)]
    settings.sort(key=partial(_misfit, sketch, group[1 + main][None]))
    misfit = partial(_misfit, sketch, telling(group))
    angles = np.radians(np.arange(0, 360 / folds.max(), 8 if len(group) > folds.max() else 360))
    spins = exp_map(np.outer(angles, axes[main]))
    start = min((setting @ spin for setting in settings[:3] for spin in spins), key=misfit)
    options = {"initial_simplex": 0.06 * np.eye(4, 3), "xatol": 2e-3, "fatol": 1, "maxfev": 80}
    best = minimize(
        lambda x: misfit(exp_map(x) @ start), np.zeros(3), method="Nelder-Mead", options=options
    )
    return turned_name(name, exp_map(best.x) @ start, 1)


def _advice(sketch: Sketch, imposed: Imposed, group: Array) -> str:
    highest, within = int(axes_of(group)[1].max()), _within(sketch, imposed, group)
    for fold in range(max(highest + 2, 8), 1, -1):
        if _holds(_worst(within, point_group(f"C{fold}"))):
            return f"C{fold} does hold."
    return "The molecule may have less symmetry, or its axes may miss the centre."
