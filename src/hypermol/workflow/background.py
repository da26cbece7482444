"""Loading modules beside the sampler, so that their time is shared among the cores too."""

import sys
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from importlib import import_module
from threading import Thread

# Seconds that a thread waits for the GIL. At Python's own 0.005, workers that return from a kernel
# would stand idle for as long as the loading goes on.
_TURN = 0.0002


def _load(modules: Sequence[str]) -> None:
    usual = sys.getswitchinterval()
    sys.setswitchinterval(_TURN)
    for name in modules:
        with suppress(Exception):  # it fails again where it is used, and is reported there
            import_module(name)
    sys.setswitchinterval(usual)


@contextmanager
def loading(modules: Sequence[str]) -> Iterator[None]:
    """Import modules in a thread while the block runs."""
    thread = Thread(target=_load, args=(modules,))
    thread.start()
    try:
        yield
    finally:
        thread.join()
