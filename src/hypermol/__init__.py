"""Recover moving molecules from cryo-EM particle images."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from hypermol.errors import InputError

if TYPE_CHECKING:
    from hypermol.api import predict, reconstruct
    from hypermol.runs.run import Run, open_run

__version__ = "0.1.0"
__all__ = ["InputError", "Run", "__version__", "open_run", "predict", "reconstruct"]

# Imported on first use: the numerical libraries take seconds to load, and `--help` needs none.
_LAZY = {
    "Run": "hypermol.runs.run",
    "open_run": "hypermol.runs.run",
    "predict": "hypermol.api",
    "reconstruct": "hypermol.api",
}


def __getattr__(name: str) -> Any:
    if name not in _LAZY:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(_LAZY[name]), name)


def __dir__() -> list[str]:
    return list(__all__)
