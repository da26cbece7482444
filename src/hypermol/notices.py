"""Warnings as users get them: hypermol's own as they are, and a library's in hypermol's words."""

import logging
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from hypermol.errors import InputWarning

log = logging.getLogger(__name__)

_FOR_DEVELOPERS = (
    DeprecationWarning,
    FutureWarning,
    ImportWarning,
    PendingDeprecationWarning,
    ResourceWarning,
    SyntaxWarning,
)


@contextmanager
def own_warnings() -> Iterator[list[str]]:
    """Let only InputWarnings be shown. Gives the list of those that were, which grows."""
    said: list[str] = []
    with warnings.catch_warnings():
        usual = warnings.showwarning

        def show(message: Any, category: type[Warning], file: str, line: int, *rest: Any) -> None:
            if issubclass(category, _FOR_DEVELOPERS):
                log.debug("%s, line %d: %s", file, line, message)
                return
            if not issubclass(category, InputWarning):
                place, text = "/".join(Path(file).parts[-2:]), " ".join(str(message).split())
                message = InputWarning(
                    f"something unexpected in {place}, line {line}: {text.rstrip('.')}. Check the "
                    "input and the results."
                )
            said.append(str(message))
            usual(message, InputWarning, file, line, *rest)

        warnings.showwarning = show  # type: ignore[assignment]
        yield said
