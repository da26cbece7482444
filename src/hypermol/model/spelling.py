"""Names and keywords as people type them: in any script, letter case or Unicode form."""

import unicodedata
from collections.abc import Iterable
from typing import Any, Literal, get_args, get_origin

MAX_NAME = 48  # characters; at four bytes each, a map's file name still fits

_JOINERS = "\u200c\u200d"  # part of the spelling in Persian and in India's scripts


def composed(name: Any) -> Any:
    """A name in the one form that is stored, whether its accents were typed apart or not."""
    return unicodedata.normalize("NFC", name.strip()) if isinstance(name, str) else name


def is_name(text: str) -> bool:
    """Whether a text is one word, fit for a column's and a file's name."""
    if not 1 <= len(text) <= MAX_NAME or not (text[0].isalnum() or text[0] == "_"):
        return False
    return all(map(_is_letter, text))


def file_stem(text: str) -> str:
    """A text with _ for each character that neither a name nor a knob may have."""
    return "".join(c if _is_letter(c) or c == "." else "_" for c in text)


def _is_letter(c: str) -> bool:
    return c.isalnum() or c in "_-" + _JOINERS or unicodedata.category(c)[0] == "M"


def respelled(word: Any, known: Iterable[str]) -> Any:
    """The one known word that this differs from only in case, width or spaces; else itself."""
    if not isinstance(word, str):
        return word
    matches = [other for other in known if _folded(other) == _folded(word)]
    return matches[0] if len(matches) == 1 else word


def _folded(word: str) -> str:
    return unicodedata.normalize("NFKC", word).strip().casefold()


def choices(annotation: Any) -> list[str]:
    """The words that a field's type lists, in a Literal at any depth."""
    if get_origin(annotation) is Literal:
        return [word for word in get_args(annotation) if isinstance(word, str)]
    return [word for inner in get_args(annotation) for word in choices(inner)]
