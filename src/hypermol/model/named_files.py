"""The files that a model names, and the text of a model file that names copies beside it."""

import json
import re
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path

from hypermol.model.components import Model

_NAMING = re.compile(r'(?m)^(mask|atoms|start) = (".*")$')  # as `model_to_toml` writes it
_ORIGIN = re.compile(r'(?m)^# (\S+) is a copy of (".*")$')
_ENDING = re.compile(r"(\.\w+)?(\.gz|\.bz2|\.xz)?$")


def data_files(model: Model) -> dict[Path, str]:
    """Each mask, atomic model and black box's start, by absolute path: a name for its copy."""
    files: dict[Path, str] = {}
    for component in model.components:
        for key in ("mask", "atoms", "start"):
            if (file := getattr(component, key)) is not None and component.copy_of is None:
                ending = _ENDING.search(Path(file).name)
                name = f"{key}_{component.name}{ending[0] if ending else ''}"
                files.setdefault(Path(file).absolute(), name)
    return files


def code_files(model: Model) -> list[Path]:
    """The Python files that it names."""
    codes = [c.black_box for c in model.components] + [prior.function for prior in model.priors]
    sources = (code.rpartition(":")[0] for code in codes if isinstance(code, str))
    return [Path(source) for source in sources if source.endswith(".py")]


def renamed(text: str, names: Mapping[str, str]) -> str:
    """A text from `model_to_toml`, with other names for some of its files."""

    def rename(line: re.Match[str]) -> str:
        name = names.get(json.loads(line[2]))
        return line[0] if name is None else f"{line[1]} = {_quoted(name)}"

    return _NAMING.sub(rename, text)


def named_files(text: str) -> list[str]:
    """Those of such a text."""
    return [json.loads(name) for _, name in _NAMING.findall(text)]


def with_copies(text: str, copies: Mapping[str, str]) -> str:
    """The same, naming `copies` (by their originals) in its own folder. Comments say of what."""
    used = {file: name for file, name in copies.items() if file in named_files(text)}
    notes = "".join(f"# {name} is a copy of {_quoted(file)}\n" for file, name in used.items())
    return renamed(text, used) + f"\n{notes}" * bool(notes)


def originals(text: str, folder: Path) -> dict[str, str]:
    """By name, the originals of the copies that a text was parted from on its way to `folder`."""
    found = {}
    for name, file in _ORIGIN.findall(text):
        with suppress(OSError, ValueError):
            if not (folder / name).exists():
                found[name] = json.loads(file)
    return found


def _quoted(name: str) -> str:
    return json.dumps(name, ensure_ascii=False).replace("\x7f", "\\u007f")
