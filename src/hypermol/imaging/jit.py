"""The decorators of all Numba code. A cache saves time, and the lack of one stops nothing."""

import hashlib
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any

import numba
from numba.core.caching import FunctionCache, NullCache
from numba.core.runtime import rtsys

from hypermol.caches import spare_folder

# For what kernels call in their inner loops. It cannot allocate.
helper: Any = numba.njit(forceinline=True, error_model="numpy", _nrt=False)


def compiled(**options: Any) -> Callable[[Callable[..., Any]], Any]:
    """`numba.njit` with these options, for a kernel: it releases the GIL, and is cached."""

    def decorate(function: Callable[..., Any]) -> Any:
        kernel = numba.njit(nogil=True, error_model="numpy", **options)(function)
        kernel._cache = _cache(function)  # what `cache=True` sets
        return kernel

    return decorate


@cache
def _digest(file: Path) -> bytes:
    return hashlib.sha256(file.read_bytes()).digest()


@cache
def source_stamp(file: Path) -> str:
    """A digest of a kernel's own file and of all of `imaging`, whose helpers it may have inlined.

    Numba's own stamp is the date of the one file, so it would keep a kernel whose helper changed.
    """
    sources = [file, *sorted(Path(__file__).parent.glob("*.py"))]
    return hashlib.sha256(b"".join(map(_digest, sources))).hexdigest()


class _Cache(FunctionCache):
    """Numba's cache, but one that is full, over its quota or another user's is passed over.

    A damaged one is written anew.
    """

    def __init__(self, function: Callable[..., Any]) -> None:
        super().__init__(function)
        with suppress(OSError):  # a program without its sources keeps Numba's stamp
            self._cache_file._source_stamp = source_stamp(Path(function.__code__.co_filename))

    def load_overload(self, signature: Any, context: Any) -> Any:
        """With only the runtime: Numba itself loads its whole compiler first, for half a second."""
        rtsys.initialize(context)
        try:
            return self._load_overload(signature, context)
        except OSError:
            return None
        except Exception:  # unpickling reports damage in many types
            with suppress(OSError):
                self.flush()
            return None

    def save_overload(self, *arguments: Any) -> None:
        with suppress(OSError):
            super().save_overload(*arguments)


def _cache(function: Callable[..., Any]) -> Any:
    """In NUMBA_CACHE_DIR, beside the source or in the home; else in the spare folder, or none."""
    with suppress(RuntimeError):  # Numba can write nowhere
        return _Cache(function)
    usual, numba.config.CACHE_DIR = numba.config.CACHE_DIR, str(spare_folder("numba") or "")
    try:
        return _Cache(function)
    except RuntimeError:
        return NullCache()
    finally:
        numba.config.CACHE_DIR = usual
