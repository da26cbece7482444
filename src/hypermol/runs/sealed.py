"""Text files that a user may edit, or have written first. Only an untouched one is replaced.

Such a file ends with a checksum, in a comment that neither Markdown nor SVG shows.
"""

import hashlib
from itertools import count
from pathlib import Path

_LARGEST = 50_000_000  # bytes; a larger file is none of these


def _seal(content: bytes) -> bytes:
    return b"<!-- hypermol %s -->\n" % hashlib.sha256(content).hexdigest()[:16].encode()


def sealed(text: str) -> str:
    """The text with its checksum, for `storage.write_text`."""
    return text + _seal(text.encode(errors="backslashreplace")).decode()


def is_untouched(path: Path) -> bool:
    """Whether this is a file of `sealed` text, as it was written."""
    try:
        small = path.is_file() and not path.is_symlink() and path.stat().st_size < _LARGEST
        content = path.read_bytes() if small else b""
    except OSError:
        return False
    return content.endswith(_seal(content[: -len(_seal(b""))]))


def free_name(path: Path) -> Path:
    """This path if writing it loses nothing; else the first such of NAME_2, NAME_3 and so on."""
    paths = (path.with_stem(f"{path.stem}_{n}") if n > 1 else path for n in count(1))
    return next(p for p in paths if not (p.exists() or p.is_symlink()) or is_untouched(p))
