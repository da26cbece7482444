"""The STAR syntax, without its meaning: named blocks of columns.

Rows are read a batch at a time into one byte array per column, so a million particles take
about as much memory as their file, and every value can be written back as it was typed.
"""

import os
import re
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from hypermol.arrays import Array
from hypermol.errors import InputError
from hypermol.io.files import reading, replacing, text_chunks, warn
from hypermol.io.limits import MAX_STAR_COLUMNS, MAX_STAR_LINE, MAX_STAR_VALUE
from hypermol.io.table import Table, as_bytes, length, show
from hypermol.io.typography import is_typeset, plain_line, plain_word

_WORD = re.compile(rb"""(['"])(.*?)\1(?=\s|$)|(#.*)|(\S+)""")
_KEYWORD = re.compile(rb"\s*(?:(_)|(loop_)(?!\S)|(data_)[^\s/@]*\s*(?:#|$))", re.IGNORECASE)
_NEEDS_QUOTES = re.compile(
    rb"""^(?:[.?]?$|['"#_;$]|(?:data|loop|save|stop|global)_)|[^!-~]""", re.I
)
_BATCH = 200_000  # values written at a time


class _Block:
    """A block while it is being read."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self.labels: list[str] = []
        self.looped = False
        self.pending: list[bytes] = []
        self.pieces: list[list[Array]] = []

    def add_label(self, words: list[bytes], number: int) -> None:
        label, where = os.fsdecode(words[0][1:]), f"{self.path}, line {number}"
        if label in self.labels:
            raise InputError(f"{where}: the column {show(words[0])} appears twice")
        if len(self.labels) >= MAX_STAR_COLUMNS:
            raise InputError(f"{where}: more than {MAX_STAR_COLUMNS} columns")
        if self.looped and (self.pending or self.pieces):
            raise InputError(f"{where}: the label {show(words[0])} follows the table's rows")
        if not self.looped and len(words) != 2:
            raise InputError(f"{where}: {show(words[0])} needs one value, or a loop_ line above")
        self.labels.append(label)
        if not self.looped:
            self.pending.append(words[1])

    def add_plain_rows(self, chunk: bytes) -> bool:
        """Take a chunk whole, if it is nothing but full rows without quotes or comments."""
        width = len(self.labels)
        if not self.looped or width < 3 or any(byte in chunk for byte in b"\0\"#'"):
            return False
        if is_typeset(chunk):
            return False
        text = np.frombuffer(b"\n" + chunk + b"\n".ljust(MAX_STAR_VALUE), np.uint8)
        space = (text == 32) | ((text >= 9) & (text <= 13))
        starts, ends = (np.flatnonzero(space[1:] != space[:-1]) + 1).reshape(-1, 2).T
        per_line = np.diff(np.searchsorted(starts, np.flatnonzero((text == 10) | (text == 13))))
        sizes = ends - starts
        if not np.isin(per_line, (0, width)).all() or sizes.max(initial=0) > MAX_STAR_VALUE:
            return False
        batch = []
        for index in range(width if len(starts) else 0):
            size = sizes[index::width]
            longest = int(size.max(initial=1))
            cells = sliding_window_view(text, longest)[starts[index::width]]
            cells *= np.arange(longest) < size[:, None]
            batch.append(cells.view(f"S{longest}")[:, 0])
        self.pieces += [batch] if batch else []
        return True

    def flush(self) -> None:
        width, batch = len(self.labels), []
        for index, label in enumerate(self.labels):
            cells = self.pending[index::width]
            longest = max(map(len, cells), default=1)
            if longest > MAX_STAR_VALUE:
                raise InputError(f"{self.path}: a value of {label} exceeds {MAX_STAR_VALUE} bytes")
            batch.append(np.array(cells, f"S{max(longest, 1)}"))
        self.pieces.append(batch)
        self.pending.clear()

    def table(self) -> Table:
        self.flush()
        return {
            label: np.concatenate([batch.pop(0) for batch in self.pieces]) for label in self.labels
        }


def read_star(path: Path) -> dict[str, Table]:
    """Every block by its name after `data_`. A block of label-value pairs is a table of one row."""
    with reading(path) as file:
        blocks = _parse(path, text_chunks(path, file))
    if not blocks:
        raise InputError(f"{path}: not a STAR file: it has no data_ block")
    return {name: block.table() for name, block in blocks.items()}


def _parse(path: Path, chunks: Iterable[bytes]) -> dict[str, _Block]:
    blocks: dict[str, _Block] = {}
    block = _Block(path)
    number, chunk = 0, b""
    for chunk in chunks:
        if block.add_plain_rows(chunk):
            number += chunk.count(b"\n")
            continue
        for line in chunk.splitlines():
            number += 1
            block = _parse_line(path, line, number, block, blocks)
        if block.looped and block.pending:
            block.flush()
    if block.looped and chunk[-1:].strip() and b"#" not in chunk.splitlines()[-1]:
        warn(path, "its last line has no line end; if the file was cut short, so is the last value")
    return blocks


def _parse_line(
    path: Path, line: bytes, number: int, block: _Block, blocks: dict[str, _Block]
) -> _Block:
    """Take in one line, and return the block that is open after it."""
    if 0 in line or len(line) >= MAX_STAR_LINE:
        raise InputError(f"{path}, line {number}: binary data or an endless line, not STAR")
    if is_typeset(line):
        words, line = _typeset_words(path, line, number, block), plain_line(line)
    elif 34 in line or 35 in line or 39 in line:  # a quote or a comment
        words = _words(path, line, number, line)
    else:
        words = line.split()
    if not words:
        return block
    fits = block.looped and len(words) == len(block.labels)
    keyword = None if fits and len(words) > 2 else _KEYWORD.match(line)
    if keyword is None and fits:
        block.pending += words
    elif keyword and keyword[3]:
        name = os.fsdecode(words[0][5:])
        if name in blocks:
            raise InputError(
                f"{path}, line {number}: a second block {show(words[0])}; "
                "join STAR files with relion_star_handler --combine"
            )
        block = blocks[name] = _Block(path)
    elif keyword and blocks and keyword[1]:
        block.add_label(words, number)
    elif keyword and blocks and not block.labels and len(words) == 1:
        block.looped = True
    elif block.looped and not keyword:
        raise InputError(
            f"{path}, line {number}: {len(words)} values where the table has "
            f"{len(block.labels)} columns; the file is truncated, or a path with spaces "
            "lacks its quotes"
        )
    else:
        cause = "this does not belong here" if blocks else "not a STAR file: no data_ before"
        raise InputError(f"{path}, line {number}: {cause}: '{show(line.strip()[:60])}'")
    return block


def _typeset_words(path: Path, line: bytes, number: int, block: _Block) -> list[bytes]:
    """The words of a line with unusual spaces. One in a file's name stays, if the row then fits."""
    words = [plain_word(word) for word in _words(path, line, number, plain_line(line))]
    width = len(block.labels)
    if block.looped and len(words) > width == len(line.split()) and words[0][:1] != b"_":
        return _words(path, line, number, line)
    return words


def _words(path: Path, line: bytes, number: int, plain: bytes) -> list[bytes]:
    """The words of a line, cut where its `plain` form has spaces and quotes."""
    words = []
    for match in _WORD.finditer(plain):
        quote, _, comment, bare = match.groups(b"")
        if comment:
            break
        if bare[:1] in (b"'", b'"'):
            raise InputError(f"{path}, line {number}: a quote is opened and never closed")
        words.append(line[slice(*match.span(2))] if quote else bare)
    return words


def write_blocks(path: Path, blocks: Mapping[str, Table], comment: bytes = b"") -> None:
    """Write a STAR file atomically, marked as RELION 3.1 if it has an optics block."""
    with replacing(path) as temporary, temporary.open("wb") as file:
        if comment:
            file.write(b"# " + comment + b"\n")
        for name, table in blocks.items():
            if "optics" in blocks:
                file.write(b"\n# version 30001\n")
            file.write(b"\ndata_" + os.fsencode(name) + b"\n\n")
            file.writelines(_block_lines(path, table, name == "general" and length(table) == 1))
            file.write(b"\n")


def _block_lines(path: Path, table: Table, pairs: bool) -> Iterator[bytes]:
    labels = [b"_" + os.fsencode(label) for label in table]
    if pairs:
        for label, column in zip(labels, table.values(), strict=True):
            yield label + b" " + _cells(path, column)[0] + b"\n"
    elif table:
        yield b"loop_\n"
        yield from (b"%s #%d\n" % (label, index) for index, label in enumerate(labels, 1))
        step = max(_BATCH // len(table), 1)
        for start in range(0, length(table), step):
            cells = [_cells(path, column[start : start + step]) for column in table.values()]
            yield b"\n".join(map(b" ".join, zip(*cells, strict=True))) + b"\n"


def _cells(path: Path, column: Array) -> list[bytes]:
    cells: list[bytes] = as_bytes(column).tolist()
    numerals = not b"".join(cells).translate(None, b"0123456789+-.e")
    if numerals and b"" not in cells and b"." not in cells:
        return cells
    return [_quoted(path, cell) if _NEEDS_QUOTES.search(cell) else cell for cell in cells]


def _quoted(path: Path, cell: bytes) -> bytes:
    if not re.search(rb"[\r\n]", cell):
        for quote in sorted((b'"', b"'"), key=cell.count):
            if not re.search(quote + rb"\s", cell):
                return quote + cell + quote
    raise InputError(f"{path}: the value '{show(cell)}' cannot be written in a STAR file")
