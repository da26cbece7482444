"""Holding a run to the user's code that it began with, and naming that code in its model file."""

import inspect
import json
import re
import sys
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

import numpy as np

from hypermol.arrays import Array
from hypermol.errors import InputError
from hypermol.model.components import Model
from hypermol.model.layout import Layout
from hypermol.model.usercode import MADE_IN_PYTHON, load_object
from hypermol.posterior.custom import Custom
from hypermol.runs import layout as files
from hypermol.runs.record import read_record

Signatures = dict[str, dict[str, Any]]  # by what the code is, in words

_CODE = re.compile(r'(?m)^(black_box|function) = ".*"$')


def _probes(layout: Layout, custom: Custom, count: int) -> Iterator[tuple[str, Any, Any]]:
    """Each group of priors, in words and loaded, with some variables for it."""
    rng, knobs = np.random.default_rng(0), dict[str, Array]()
    for part in layout.parts:
        classes = layout.bodies[part.body].component.classes
        knobs |= {name: rng.random(count) for name in (part.motion_knob,) if name}
        for name in part.shape_knobs:
            knobs[name] = rng.integers(classes, size=count) if classes else rng.random(count)
    yield "states", custom.states, knobs
    poses = {"rotation": np.linalg.qr(rng.standard_normal((count * bool(custom.imaging), 3, 3)))[0]}
    others = {"shift": rng.standard_normal((count, 2)), "contrast": rng.normal(1, 0.1, count)}
    yield "imaging", custom.imaging, poses | others
    for index, prior in custom.coefficients.items():
        variables = {"channels": rng.standard_normal((2, 8, 8, 8)), "voxel_size": np.array(4.0)}
        if index in custom.boxes:
            start = custom.starts[index]
            variables = custom.boxes[index].by_name(start + 0.1 * rng.random(len(start)))
        yield f"the coefficients of {layout.bodies[index].name}", prior, variables


def signatures(layout: Layout, custom: Custom, count: int) -> Signatures:
    """Of all of a user's code, in a run of `count` particles."""
    if not custom:
        return {}
    from hypermol.model.signatures import behaviour, prior_behaviour, text_digest

    found: Signatures = {}
    for index, box in custom.boxes.items():
        maker = load_object(layout.bodies[index].component.black_box, allow_code=True)
        text = [text_digest(maker), text_digest(box.module)]
        found[f"the black box of {layout.bodies[index].name}"] = {
            "text": text,
            "behaviour": behaviour(box),
        }
    for what, prior, variables in _probes(layout, custom, count):
        if prior is not None:
            text = [text_digest(function) for function in prior.functions]
            found[f"the prior on {what}"] = {
                "text": text,
                "behaviour": prior_behaviour(prior, variables),
            }
    return found


def check_unchanged(folder: Path, now: Signatures) -> None:
    """Refuse to add draws of one model to those of another. An earlier release noted nothing."""
    if not now or not (folder / files.CHECKPOINT).exists():
        return
    from hypermol.model.signatures import behaves_alike

    before = read_record(folder).get("code", {})
    for what in sorted(before.keys() & now.keys()):
        texts = zip(before[what]["text"], now[what]["text"], strict=False)
        edited = any(old and new and old != new for old, new in texts)
        if edited or not behaves_alike(before[what]["behaviour"], now[what]["behaviour"]):
            raise InputError(
                f"{folder}: cannot be resumed with other settings: the code of {what} has changed, "
                "so its draws would be of another model. Nothing was changed. Restore the code, "
                "or start again with --overwrite."
            )


def _importable_name(code: Any) -> str | None:
    """What a model file can call a class or a function, if another process could load it."""
    module, name = sys.modules.get(getattr(code, "__module__", "")), getattr(code, "__name__", "")
    file = getattr(module, "__file__", None)
    if module is None or module.__name__ == "__main__" or getattr(module, name, None) is not code:
        return None
    if not (inspect.isclass(code) or inspect.isroutine(code)) or file is None:
        return None
    alone = not module.__package__ and file.endswith(".py")  # found only beside the user's script
    return f"{Path(file).absolute() if alone else module.__name__}:{name}"


def _survives(value: Any) -> bool:
    """Whether an option comes back from a model file as what it was, or as a list for a tuple."""
    if isinstance(value, Mapping):
        return all(isinstance(key, str) and _survives(item) for key, item in value.items())
    if isinstance(value, list | tuple):
        return all(map(_survives, value))
    return isinstance(value, str | int | float)


def repeatable_text(text: str, model: Model) -> str:
    """A model's text, in which code from Python is named so as to load, or is marked."""
    components = (c for c in model.components if c.black_box is not None)
    codes = iter(
        [
            *((c.black_box, c.options) for c in components),
            *((p.function, None) for p in model.priors),
        ]
    )

    def named(line: re.Match[str]) -> str:
        code, options = next(codes)
        name = code if isinstance(code, str) else _importable_name(code)
        if name is not None and _survives(options or {}):
            return (
                line[0]
                if isinstance(code, str)
                else f"{line[1]} = {json.dumps(name, ensure_ascii=False)}"
            )
        cause = "It" if name is None else "One of its options"
        label = json.loads(line[0].partition(" = ")[2]).rpartition(":")[2]
        return (
            f"# {cause} was an object in a Python session, so this file cannot repeat the run.\n"
            f'{line[1]} = "{MADE_IN_PYTHON}:{label}"'
        )

    return _CODE.sub(named, text)
