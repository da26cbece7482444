"""The decorators of all Numba code. A cache saves time, and the lack of one stops nothing."""

from collections.abc import Callable
from contextlib import suppress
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


class _Cache(FunctionCache):
    """Numba's cache, but one that is full, over its quota or another user's is passed over."""

    def load_overload(self, signature: Any, context: Any) -> Any:
        """With only the runtime: Numba itself loads its whole compiler first, for half a second."""
        rtsys.initialize(context)
        with suppress(OSError):
            return self._load_overload(signature, context)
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
