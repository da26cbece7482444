"""What word processors and web pages put in place of a STAR file's spaces, quotes and signs."""

import re

_SPACES = "\u00a0\u202f\u205f\u2060\u3000\ufeff" + "".join(map(chr, range(0x2000, 0x200C)))
_QUOTES = "\u2018\u2019\u201c\u201d\u201e"
_DASHES = "\u2212\u2013"


def _any_of(characters: str) -> bytes:
    return f"(?:{'|'.join(characters)})".encode()


_SPACE, _DASH = re.compile(_any_of(_SPACES)), re.compile(_any_of(_DASHES))
_CURLY = re.compile(rb"(?<!\S)%s(.*?)%s(?!\S)" % (_any_of(_QUOTES), _any_of(_QUOTES)))
_TYPESET = re.compile(_any_of(_SPACES + _QUOTES + _DASHES))
_NUMBERS = re.compile(rb"\[?(?:[-+]?[.0-9]++(?:[eE][-+]?[0-9]++)?(?:,|\]?$))+")
_LEGACY_SPACE = b"\xa0"  # the no-break space of the Windows and ISO code pages


def is_typeset(text: bytes) -> bool:
    """Whether a text has any such character."""
    return not text.isascii() and (bool(_TYPESET.search(text)) or _has_legacy_space(text))


def _has_legacy_space(text: bytes) -> bool:
    return _LEGACY_SPACE in text and "\udca0" in text.decode(errors="surrogateescape")


def plain_line(line: bytes) -> bytes:
    """The line with ASCII spaces and quotes. Every other byte keeps its place."""
    line = _SPACE.sub(lambda space: b" " * len(space[0]), line)
    if _has_legacy_space(line):
        line = line.replace(_LEGACY_SPACE, b" ")
    return _CURLY.sub(rb'  "\1"  ', line)  # each of these quotes takes three bytes


def plain_word(word: bytes) -> bytes:
    """A number with ASCII signs; any other word as it is."""
    signed = _DASH.sub(b"-", word)
    return signed if _NUMBERS.fullmatch(signed) else word
