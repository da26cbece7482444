"""Loading the Python code that a model names, which happens only on request."""

import hashlib
import importlib
import sys
import traceback
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from types import ModuleType
from typing import Any

from hypermol.errors import InputError
from hypermol.model.components import Model

MADE_IN_PYTHON = "(made in Python)"  # in a run's model file, for code that no name can load


def check_permission(model: Model, allow_code: bool) -> None:
    """Refuse, before any work is done, a model that names code which may not be run."""
    for code in [c.black_box for c in model.components] + [p.function for p in model.priors]:
        if isinstance(code, str) and (refusal := _refusal(code, allow_code)):
            raise InputError(f"{model.source or 'model'}: {refusal}")


def load_object(code: Any, allow_code: bool = False) -> Any:
    """What "file.py:name" or "package.module:name" stands for. An object stands for itself."""
    if not isinstance(code, str):
        return code
    if refusal := _refusal(code, allow_code):
        raise InputError(refusal)
    source, _, name = code.rpartition(":")
    with blame(f"loading {source}"):
        is_file = source.endswith(".py")
        module = _run_file(Path(source)) if is_file else importlib.import_module(source)
    if not callable(getattr(module, name, None)):
        raise InputError(f"{source} defines no function or class {name!r}")
    return getattr(module, name)


@contextmanager
def blame(action: str) -> Iterator[None]:
    """Tell a failure in a user's code as bad input, with the line of theirs where it arose."""
    try:
        yield
    except InputError:
        raise
    except Exception as error:
        libraries = (str(Path(__file__).parents[1]), sys.prefix, sys.base_prefix, "<")
        frames = traceback.extract_tb(error.__traceback__)
        theirs = [frame for frame in frames if not frame.filename.startswith(libraries)]
        where = f" at {theirs[-1].filename}, line {theirs[-1].lineno}" if theirs else ""
        raise InputError(f"{action} failed{where}: {type(error).__name__}: {error}") from error


def _refusal(code: str, allowed: bool) -> str | None:
    if code.startswith(MADE_IN_PYTHON):
        return (
            f"{code.rpartition(':')[2]} was made in a Python session, and this file cannot make it "
            "again. Give the Model from Python, as model=..., or name here a file that defines it, "
            "with its options"
        )
    if allowed:
        return None
    return (
        f"the model names Python code, {code}. If you trust it, pass --allow-code "
        "(from Python, allow_code=True)"
    )


def _run_file(path: Path) -> ModuleType:
    if not path.is_file():
        raise InputError(f"{path}: no such file")
    source = path.read_bytes()
    name = "hypermol_user_" + hashlib.sha256(bytes(path.resolve()) + source).hexdigest()[:16]
    if name not in sys.modules:
        module = sys.modules[name] = ModuleType(name)
        module.__file__ = str(path)
        try:
            exec(compile(source, str(path), "exec"), module.__dict__)
        except BaseException:
            del sys.modules[name]
            raise
    return sys.modules[name]
