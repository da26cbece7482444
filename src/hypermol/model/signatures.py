"""Telling whether a user's code is still what a run began with.

Its text shows an edit that only some states would meet. What it computes shows an edit to a file
that it imports, to a variable that it reads, or to the arguments that an object was made with.
"""

import ast
import hashlib
import inspect
import textwrap
from collections.abc import Callable, Mapping
from contextlib import suppress
from pathlib import Path
from typing import Any

import numpy as np
import torch

from hypermol.arrays import Array
from hypermol.model.blackbox import IMPOSSIBLE, BlackBox
from hypermol.model.checker import probe_frequencies
from hypermol.model.priors import LogPrior

_NUDGE = 0.1  # of each parameter: at its start, a prior's width or a hinge's place may not show
_ALIKE = 1e-4  # of the largest number in a list: other processors round differently


def text_digest(code: Any) -> str | None:
    """Of a function's or a class's source, without its comments and layout; None if there is none.

    What comes with hypermol has none either, since an upgrade is no edit.
    """
    owner = code if inspect.isclass(code) or inspect.isroutine(code) else type(code)
    with suppress(OSError, TypeError, SyntaxError):
        if not Path(inspect.getfile(owner)).is_relative_to(Path(__file__).parents[1]):
            text = ast.unparse(ast.parse(textwrap.dedent(inspect.getsource(owner))))
            return hashlib.sha256(text.encode()).hexdigest()[:16]
    return None


def _numbers(compute: Callable[[], Any]) -> list[float]:
    try:
        with torch.no_grad():
            return np.nan_to_num(np.ravel(compute()).astype(float), posinf=0, neginf=0).tolist()
    except IMPOSSIBLE:
        return []


def behaviour(box: BlackBox, with_prior: bool = True) -> list[list[float]]:
    """A few of its values, at its present parameters and at others nearby."""
    rng, start, found = np.random.default_rng(0), box.position(), []
    k, states = probe_frequencies(rng, box.site)[:, ::3], box.spread_states(4)
    nearby = start + _NUDGE * np.where(start == 0, 1, start) * rng.random(len(start))
    found.append(_numbers(lambda: start[:: len(start) // 32 + 1]))
    for compute in [lambda: torch.view_as_real(box.fourier(k, states).resolve_conj())] + [
        box.log_prior
    ] * with_prior:
        for position in (nearby, start):
            box.move_to(position)
            found.append(_numbers(lambda compute=compute: compute().numpy()))  # type: ignore[misc]
    return [*found[:3], [x for ends in box.knobs.values() for x in ends], *found[3:]]


def prior_behaviour(prior: LogPrior, variables: Mapping[str, Array]) -> list[list[float]]:
    """Its values at some variables: a few, and their sum of squares."""
    values = np.array(_numbers(lambda: prior.values(variables)))
    return [values[:32].tolist(), [float(values @ values)]]


def behaves_alike(before: list[list[float]], after: list[list[float]]) -> bool:
    """Whether two lists of such numbers agree, as far as both go."""
    return all(
        len(old) == len(new) and np.allclose(old, new, 0, _ALIKE * np.abs([0, *old]).max())
        for old, new in zip(before, after, strict=False)
    )
