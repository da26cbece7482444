"""The names under which a checkpoint stores things, which are not those of the classes.

A dataclass is entered with `stored`. It may then be renamed or moved, and so may its fields: only a
change to the strings given to `stored` is a change of format.
"""

from collections.abc import Callable
from dataclasses import fields
from typing import Any, TypeVar

T = TypeVar("T")

KINDS: dict[str, tuple[Any, dict[str, str]]] = {}  # by stored name: the class, its fields by key
_NAMES: dict[type, str] = {}
_TEXTS: dict[str, tuple[type, Callable[[Any], str], Callable[[str], Any]]] = {}


def stored(kind: str, keys: str = "") -> Callable[[type[T]], type[T]]:
    """Store a dataclass as `kind`, with one of the words of `keys` for each field, in order."""

    def enter(cls: Any) -> Any:
        names = [field.name for field in fields(cls) if field.init]
        KINDS[kind], _NAMES[cls] = (cls, dict(zip(keys.split(), names, strict=True))), kind
        return cls

    return enter


def stored_as_text(
    kind: str, cls: type[T], write: Callable[[T], str], read: Callable[[str], T]
) -> None:
    """Store as `kind` a class that has a text format of its own."""
    _TEXTS[kind] = cls, write, read


def to_tree(value: Any) -> Any:
    """A value as nested dicts, lists and tuples."""
    if (kind := _NAMES.get(type(value))) is not None:
        entries = {key: to_tree(getattr(value, name)) for key, name in KINDS[kind][1].items()}
        return {"is": kind} | entries
    for kind, (cls, write, _) in _TEXTS.items():
        if isinstance(value, cls):
            return {"is": kind, "text": write(value)}
    if isinstance(value, dict):
        return {"items": [[key, to_tree(item)] for key, item in value.items()]}
    return [to_tree(item) for item in value] if isinstance(value, list) else value


def from_tree(tree: Any) -> Any:
    """The inverse of `to_tree`. A key that the tree lacks leaves its field at the default."""
    if not isinstance(tree, dict):
        return [from_tree(item) for item in tree] if isinstance(tree, list) else tree
    if "is" not in tree:
        return {key: from_tree(item) for key, item in tree["items"]}
    if tree["is"] in _TEXTS:
        return _TEXTS[tree["is"]][2](tree["text"])
    cls, names = KINDS[tree["is"]]
    return cls(**{names[key]: from_tree(item) for key, item in tree.items() if key != "is"})
