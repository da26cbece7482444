"""The model file: TOML with a [[component]] table per region, and optional [[prior]] tables."""

import codecs
import json
import re
import tomllib
import unicodedata
from collections.abc import Mapping
from pathlib import Path
from textwrap import wrap
from typing import Any

import numpy as np

from hypermol.errors import InputError
from hypermol.io.files import reading, warn
from hypermol.model.components import Component, EntryError, Model, Prior
from hypermol.model.multibody import is_star, load_bodies
from hypermol.model.named_files import originals
from hypermol.model.spelling import respelled

__all__ = ["Component", "Model", "Prior", "load_model", "model_to_toml"]

FORMAT_VERSION = 1
_MAX_BYTES = 1 << 20
_TABLES: dict[str, Any] = {"component": Component, "prior": Prior}
_CURLY = "\u201c\u201d\u201e\u00ab\u00bb", "\u2018\u2019\u201a"  # double and single quotes
_TOKEN = re.compile(
    r"(?P<comment>#.*)"
    r"""|(?P<string>"{3}(?s:.*?)"{3}|'{3}(?s:.*?)'{3}|"(?:\\.|[^"\\\n])*+"|'[^'\n]*')"""
    + "".join(
        f"|[{plain}{curly}](?P<{name}>[^{plain}{curly}\n]*+)[{plain}{curly}]"
        for name, plain, curly in zip(("double", "single"), "\"'", _CURLY, strict=True)
    )
    + r"|(?P<truth>\b(?i:true|false)\b(?![\w\s-]*=))|[^\0-\x7f]"
)


def load_model(path: str | Path) -> Model:
    """Read and check a model file. Paths in it become absolute; no code that it names is run.

    It is TOML, or the STAR file that lists the bodies of a RELION multi-body job.
    """
    path = Path(path)
    if is_star(path):
        return load_bodies(path)
    return model_from_toml(_read_text(path), path)


def model_from_toml(text: str, path: Path = Path("model.toml")) -> Model:
    """The model in a text, as though that were the file at `path`."""
    text = re.sub(r"(?m)\A\s*```\w*$|^```\s*\Z", "", _TOKEN.sub(_plain, text))  # a pasted fence
    text = re.sub(r"(?im)^[ \t]*\[\[ *(component|prior) *\]\]", lambda head: head[0].lower(), text)
    try:
        typed = tomllib.loads(text)
    except (ValueError, RecursionError) as error:
        raise InputError(f"{path}: not valid TOML: {error}") from None
    document = {respelled(key, ("version", *_TABLES)): value for key, value in typed.items()}
    if len(document) < len(typed):
        raise InputError(f"{path}: one key is given twice, in two spellings")
    lines = text.split("\n")
    version = document.pop("version", FORMAT_VERSION)
    if str(version) != str(FORMAT_VERSION):
        raise InputError(f"{path}: version {version!r}, but this hypermol reads {FORMAT_VERSION}")
    for key, tables in document.items():
        where = _where(path, _find(lines, rf"\[*\s*{re.escape(key)}\b", 0, len(lines)))
        if key not in _TABLES:
            raise InputError(f"{where}: unknown key {key!r}; each region starts with [[component]]")
        if not isinstance(tables, list) or not all(isinstance(t, dict) for t in tables):
            raise InputError(f"{where}: start each {key} with [[{key}]], in double brackets")
    if not document.get("component"):
        raise InputError(f"{path}: no [[component]] in it")

    def located(error: EntryError, table: str, index: int | None) -> InputError:
        return InputError(f"{_where(path, _line_of(lines, table, index, error.key))}: {error}")

    entries: dict[str, list[Any]] = {"component": [], "prior": []}
    names = [
        v for t in document["component"] for k, v in t.items() if respelled(k, ["name"]) == "name"
    ]
    moved = originals(text, path.parent)
    for table, kind in _TABLES.items():
        for index, fields in enumerate(document.get(table, [])):
            try:
                spelled = _referring(kind.respell(fields), names)
                entries[table].append(kind(**_anchored(spelled, path.parent, moved)))
            except EntryError as error:
                raise located(error, table, index) from None
    try:
        return Model(entries["component"], entries["prior"], source=path)
    except EntryError as error:
        raise located(error, "component", error.index) from None


def model_to_toml(model: Model, notes: Mapping[str, str] | None = None) -> str:
    """The text of a model file, with absolute paths, so that it reads the same from any folder.

    A Python object is recorded by the name of its class or function. `notes` become comments
    above the components that they name.
    """
    tables = [("component", component.settings()) for component in model.components]
    tables += [("prior", {k: v for k, v in prior if v is not None}) for prior in model.priors]
    blocks = [
        "".join(f"# {line}\n" for line in wrap((notes or {}).get(fields.get("name", ""), ""), 96))
        + f"[[{table}]]\n"
        + "".join(f"{key} = {_toml(value)}\n" for key, value in fields.items())
        for table, fields in tables
    ]
    return "\n".join([f"version = {FORMAT_VERSION}\n", *blocks])


def _read_text(path: Path) -> str:
    with reading(path, decompress=False) as file:
        raw = file.read(_MAX_BYTES + 1)
    wide = raw.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    encoding = (
        "utf-32" if raw.startswith(codecs.BOM_UTF32_LE) else "utf-16" if wide else "utf-8-sig"
    )
    text = raw.decode(encoding, errors="replace" if wide else "surrogateescape")
    if len(raw) > _MAX_BYTES or "\0" in text:
        raise InputError(f"{path}: not a model file, which is a short text in TOML")
    text = re.sub(r"\r\n?", "\n", text)
    if re.search("[\udc80-\udcff]", text):
        text = re.sub("[\udc80-\udcff]", _western, text)
        for token in _TOKEN.finditer(text):
            if not token["comment"] and not (guess := _plain(token)).isascii():
                warn(path, f"it is not UTF-8, so {guess} is a guess; save it as UTF-8")
    return text


def _western(stray: re.Match[str]) -> str:
    return stray[0].encode(errors="surrogateescape").decode("cp1252", errors="replace")


def _plain(token: re.Match[str]) -> str:
    """TOML's own form of what a word processor or an input method typed outside a string."""
    if token["comment"] or token["string"]:
        return token[0]
    if token.lastgroup in ("double", "single"):
        return json.dumps(token[token.lastgroup].strip(), ensure_ascii=False)
    if token["truth"]:
        return token[0].lower()
    if token[0].isspace() or unicodedata.category(token[0]) == "Cf":
        return " " if token[0].isspace() else ""
    wide = unicodedata.east_asian_width(token[0]) == "F"
    plain = unicodedata.normalize("NFKC", token[0]) if wide else token[0]
    return "-" if plain in "\u2212\u2013\u2011" else plain


def _referring(fields: dict[str, Any], names: list[Any]) -> dict[str, Any]:
    """The fields, with the components that they refer to spelled as those are named."""
    known = [name for name in names if isinstance(name, str)]
    return {
        key: respelled(value, known)
        if key in ("copy_of", "parent", "follows", "component")
        else value
        for key, value in fields.items()
    }


def _anchored(fields: dict[str, Any], folder: Path, moved: Mapping[str, str]) -> dict[str, Any]:
    """The fields, with the files they name made absolute. Those that have `moved` are elsewhere."""

    def anchor(key: str, value: Any) -> Any:
        if not isinstance(value, str):
            return value
        if key in ("mask", "atoms", "start") or (
            key in ("black_box", "function") and ".py:" in value
        ):
            base = Path.home() if value.startswith("~/") else folder.absolute()
            return str(base / moved.get(value, value.removeprefix("~/")))
        return value

    return {key: anchor(key, value) for key, value in fields.items()}


def _find(lines: list[str], pattern: str, start: int, stop: int) -> int | None:
    return next((i for i in range(start, stop) if re.match(rf"(?i)\s*{pattern}", lines[i])), None)


def _line_of(lines: list[str], table: str, index: int | None, key: str | None) -> int | None:
    """The line (from 0) of a key in the index-th table of its kind, or else of that table."""
    heads = [i for i, line in enumerate(lines) if re.match(rf"\s*\[\[\s*{table}\s*\]\]", line)]
    if index is None or index >= len(heads):
        return None
    start = heads[index]
    stop = _find(lines, r"\[\[", start + 1, len(lines)) or len(lines)
    return (_find(lines, rf"{re.escape(key)}\s*=", start, stop) if key else None) or start


def _where(path: Path, line: int | None) -> str:
    return str(path) if line is None else f"{path}, line {line + 1}"


def _toml(value: Any) -> str:
    if isinstance(value, np.ndarray | np.generic):
        value = value.tolist()
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, int | float):
        return repr(value)
    if isinstance(value, list | tuple):
        return f"[{', '.join(map(_toml, value))}]"
    if isinstance(value, dict):
        return "{" + ", ".join(f"{_toml(str(k))} = {_toml(v)}" for k, v in value.items()) + "}"
    if isinstance(value, Path):
        value = str(value.absolute())
    elif not isinstance(value, str):
        named = value if hasattr(value, "__name__") else type(value)
        value = f"{named.__module__}:{named.__name__.strip('<>')}"
    return json.dumps(value, ensure_ascii=False).replace("\x7f", "\\u007f")
