"""Files that appear whole or not at all, and nested data in them without pickles."""

import errno
import json
import math
import os
import zipfile
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import IO, Any, BinaryIO

import numpy as np

from hypermol.errors import InputError
from hypermol.io.files import replacing
from hypermol.spill import MEMORY, FileArray, Rows, Shelf, row_blocks

FORMAT_VERSION = 3


def sync(path: Path) -> None:
    """Flush a folder's entries to disk, where the file system can."""
    with suppress(OSError):
        descriptor = os.open(path, os.O_RDONLY)
        try:
            os.fsync(descriptor)
        finally:
            os.close(descriptor)


@contextmanager
def atomic(path: Path) -> Iterator[BinaryIO]:
    """A stream that replaces `path` once it is complete and on disk. On failure, `path` stays."""
    with replacing(path, make_folders=False) as partial, partial.open("wb") as stream:
        yield stream
    sync(path.parent)


def write_text(path: Path, text: str) -> None:
    """Write UTF-8 text atomically."""
    with atomic(path) as stream:
        stream.write(text.encode(errors="backslashreplace"))


def plain(value: Any) -> Any:
    """`value` in the types of strict JSON; a number that is not finite becomes None."""
    if isinstance(value, np.ndarray | np.generic):
        value = value.tolist()
    if isinstance(value, Mapping):
        return {str(key): plain(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [plain(item) for item in value]
    if isinstance(value, float):
        return value if math.isfinite(value) else None
    return value if isinstance(value, str | int | None) else str(value)


def write_json(path: Path, content: Mapping[str, Any]) -> None:
    """Write an object, with the format version, atomically."""
    write_text(path, json.dumps(plain({**content, "format_version": FORMAT_VERSION}), indent=1))


def read_json(path: Path) -> dict[str, Any]:
    """What `write_json` wrote, once its format version is checked."""
    try:
        content = json.loads(path.read_bytes())
    except OSError as error:
        raise InputError(f"{path}: cannot be read ({error.strerror})") from error
    except ValueError as error:
        raise InputError(f"{path}: is damaged or cut short ({error})") from error
    return _checked(path, content)


def _checked(path: Path, content: Any) -> dict[str, Any]:
    version = content.get("format_version") if isinstance(content, dict) else None
    if not isinstance(version, int):
        raise InputError(f"{path}: was not written by hypermol (it has no format version)")
    if version > FORMAT_VERSION:
        raise InputError(
            f"{path}: has format version {version}, and this hypermol reads up to "
            f"{FORMAT_VERSION}. Upgrade hypermol to open it."
        )
    return dict(content)


def write_tree(path: Path, tree: Any) -> None:
    """Store nested dicts, lists and tuples of arrays, numbers, strings and None, bit for bit."""
    arrays: dict[str, Any] = {}

    def encode(node: Any) -> Any:
        if isinstance(node, np.ndarray | np.generic | FileArray) and not node.dtype.hasobject:
            name = f"a{len(arrays)}"
            arrays[name] = node
            return {"scalar" if isinstance(node, np.generic) else "array": name}
        if isinstance(node, Mapping):
            return {"dict": [[encode(key), encode(item)] for key, item in node.items()]}
        if isinstance(node, list | tuple):
            return {"list" if isinstance(node, list) else "tuple": [encode(n) for n in node]}
        if isinstance(node, str | int | float | None):
            return node
        raise TypeError(f"a {type(node).__name__} cannot be stored")

    index = json.dumps({"format_version": FORMAT_VERSION, "tree": encode(tree)})
    arrays["index"] = np.frombuffer(index.encode(), np.uint8)
    with atomic(path) as stream, zipfile.ZipFile(stream, "w") as archive:
        for name in list(arrays):  # popped, as `encode` refers to itself and is slow to be freed
            with archive.open(f"{name}.npy", "w", force_zip64=True) as member:
                _write_array(member, arrays.pop(name))


def _write_array(member: IO[bytes], array: Rows) -> None:
    if not isinstance(array, FileArray):
        np.lib.format.write_array(member, np.asarray(array), allow_pickle=False)
        return
    header = {"descr": array.dtype.str, "fortran_order": False, "shape": array.shape}
    np.lib.format.write_array_header_1_0(member, header)
    for block in row_blocks(array):
        member.write(array[block].tobytes())


def _read_array(archive: zipfile.ZipFile, name: str, shelf: Shelf = MEMORY) -> Any:
    with archive.open(f"{name}.npy") as member:
        if shelf == MEMORY:
            array: Rows = np.lib.format.read_array(member, allow_pickle=False)
        else:
            np.lib.format.read_magic(member)
            shape, _, dtype = np.lib.format.read_array_header_1_0(member)
            array = shelf.zeros(shape, dtype)
            for block in row_blocks(array):
                size = (block.stop - block.start) * math.prod(shape[1:]) * dtype.itemsize
                array[block] = np.frombuffer(member.read(size), dtype).reshape(-1, *shape[1:])
        member.read()  # the checksum is compared at the member's end
    return array


@contextmanager
def _opened(path: Path) -> Iterator[tuple[zipfile.ZipFile, Any]]:
    """A stored tree's archive and index. Whatever goes wrong with it becomes one message."""
    try:
        with zipfile.ZipFile(path) as archive:
            index = json.loads(_read_array(archive, "index").tobytes())
            yield archive, _checked(path, index)["tree"]
    except (InputError, MemoryError):
        raise
    except (FileNotFoundError, PermissionError) as error:
        raise InputError(f"{path}: cannot be read ({error.strerror})") from error
    except Exception as error:  # zipfile and numpy report damage in a dozen types
        if isinstance(error, OSError) and error.errno in (errno.ENOSPC, errno.EDQUOT):
            raise  # the shelf's trouble, not the file's
        raise InputError(f"{path}: is damaged, cut short or not from hypermol ({error})") from error


def check_tree(path: Path) -> None:
    """Refuse a file that `read_tree` would, without taking the memory."""
    with _opened(path) as (archive, _):
        if (member := archive.testzip()) is not None:
            raise ValueError(f"wrong checksum of {member}")


def read_tree(path: Path, shelves: Mapping[str, Shelf] | None = None) -> Any:
    """What `write_tree` stored. The archive's checksums catch a damaged file.

    Arrays below a dict's key that is among the `shelves` are put on that shelf.
    """

    def decode(node: Any, shelf: Shelf) -> Any:
        if not isinstance(node, dict):
            return node
        ((kind, content),) = node.items()
        if kind == "dict":
            pairs = ((decode(key, MEMORY), item) for key, item in content)
            return {key: decode(item, (shelves or {}).get(key, shelf)) for key, item in pairs}
        if kind in ("list", "tuple"):
            items = [decode(item, shelf) for item in content]
            return items if kind == "list" else tuple(items)
        array = _read_array(archive, content, shelf)
        return array if kind == "array" else array[()]

    with _opened(path) as (archive, index):
        return decode(index, MEMORY)
