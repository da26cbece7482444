"""An input's metadata in a run folder, and a fingerprint by which to know the input again."""

import hashlib
import json
import os
import zipfile
import zlib
from dataclasses import asdict, replace
from pathlib import Path
from typing import Any

import numpy as np

from hypermol.arrays import Array
from hypermol.errors import InputError
from hypermol.imaging.optics import OpticsGroup
from hypermol.io.files import replacing, require_file
from hypermol.io.limits import MAX_CS_HEADER
from hypermol.io.particles import Particles
from hypermol.io.source import Source
from hypermol.io.stacks import Stack, StackImages
from hypermol.io.tilts import Tilts

SOURCE_FILE = "source.npz"
_VERSION = 1
_ARRAYS = (
    "group",
    "defocus",
    "phase_shift",
    "bfactor",
    "ctf_scale",
    "rotations",
    "origins",
    "half",
)
_SAMPLED_IMAGES = 64


def source_of(particles: Particles) -> tuple[Source, StackImages]:
    """The tables and stacks behind particles that were read from a file."""
    if particles.source is None or not isinstance(particles.images, StackImages):
        raise ValueError("only particles that were read from a file can be written")
    return particles.source, particles.images


def save_source(folder: str | os.PathLike[str], particles: Particles) -> None:
    """Keep all that the input says, but for its images, in one file in this folder."""
    source, images = source_of(particles)
    description: dict[str, Any] = {
        "version": _VERSION,
        "path": str(particles.path),
        "format": source.format,
        "main": source.main,
        "side_files": [str(file) for file in source.side_files],
        "labels": {name: list(table) for name, table in source.blocks.items()},
        "optics": [asdict(group) for group in particles.optics],
        "stacks": [asdict(stack) for stack in images.stacks],
    }
    arrays = {name: getattr(particles, name) for name in _ARRAYS}
    arrays |= {"stack": images.stack, "index": images.index, "records": source.records}
    arrays["sign"] = particles.sign
    if particles.tilts is not None:
        description["tomograms"] = particles.tilts.names
        arrays |= {f"tilts_{name}": values for name, values in _tilt_arrays(particles).items()}
    arrays["description"] = np.frombuffer(json.dumps(description).encode(), np.uint8)
    for block, table in enumerate(source.blocks.values()):
        arrays |= {f"column_{block}_{i}": column for i, column in enumerate(table.values())}
    with (
        replacing(Path(folder) / SOURCE_FILE) as temporary,
        zipfile.ZipFile(temporary, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive,
    ):
        for name, array in arrays.items():
            if array is not None:
                with archive.open(f"{name}.npy", "w", force_zip64=True) as member:
                    version = (2, 0) if name == "records" else None  # room for a long header
                    np.lib.format.write_array(member, array, version, allow_pickle=False)


def _tilt_arrays(particles: Particles) -> dict[str, Array]:
    if particles.tilts is None:
        return {}
    images, arrays = particles.tilts.images, particles.tilts.arrays()
    stored = isinstance(images, StackImages) and {"stack": images.stack, "index": images.index}
    return arrays | (stored or {})


def load_source(folder: str | os.PathLike[str]) -> Particles:
    """The particles that `save_source` kept. No other file is opened until images are read."""
    path = Path(folder) / SOURCE_FILE
    require_file(path)
    try:
        with (
            path.open("rb") as file,
            np.load(file, allow_pickle=False, max_header_size=MAX_CS_HEADER) as archive,
        ):
            arrays = dict(archive)
        description = json.loads(arrays["description"].tobytes())
        if description["version"] == _VERSION:
            return _rebuild(description, arrays)
    except (OSError, EOFError, ValueError, KeyError, zipfile.BadZipFile, zlib.error) as error:
        raise InputError(f"{path}: truncated or damaged ({str(error)[:100]})") from error
    raise InputError(
        f"{path}: it has format {description['version']}, and this hypermol reads {_VERSION}"
    )


def _rebuild(description: dict[str, Any], arrays: dict[str, Array]) -> Particles:
    blocks = {
        name: {label: arrays[f"column_{block}_{i}"] for i, label in enumerate(labels)}
        for block, (name, labels) in enumerate(description["labels"].items())
    }
    sides = tuple(map(Path, description["side_files"]))
    stacks = [Stack(**fields) for fields in description["stacks"]]
    values: dict[str, Any] = {name: arrays.get(name) for name in _ARRAYS}
    if tilts := {k.removeprefix("tilts_"): v for k, v in arrays.items() if k.startswith("tilts_")}:
        images = StackImages(stacks, tilts.pop("stack"), tilts.pop("index"))
        values["tilts"] = Tilts(images, names=tuple(description["tomograms"]), **tilts)
    return Particles(
        path=Path(description["path"]),
        images=StackImages(stacks, arrays["stack"], arrays["index"]),
        optics=tuple(
            OpticsGroup(**{field: _frozen(value) for field, value in group.items()})
            for group in description["optics"]
        ),
        source=Source(
            description["format"], blocks, description["main"], arrays.get("records"), sides
        ),
        sign=arrays.get("sign"),
        **values,
    )


def _frozen(value: Any) -> Any:
    return tuple(map(_frozen, value)) if isinstance(value, list) else value


def checksums(images: Array) -> Array:
    """(n,) of every pixel of each of the images (n, D, D), which `fingerprint` only samples."""
    return np.array([zlib.crc32(np.ascontiguousarray(image).data) for image in images], np.int64)


def fingerprint(particles: Particles) -> str:
    """A hash of what a run depends on: the metadata, and images sampled evenly through the set.

    Paths and names are left out, so data that were only moved keep their fingerprint.
    """
    digest = hashlib.sha256()
    digest.update(json.dumps([asdict(replace(g, name="")) for g in particles.optics]).encode())
    arrays = [getattr(particles, name) for name in _ARRAYS]
    if isinstance(particles.images, StackImages):
        arrays += [particles.images.stack, particles.images.index]
    if particles.sign is not None and np.ptp(particles.sign):  # one sign for all changes nothing
        arrays.append(particles.sign)
    for array in (*arrays, *_tilt_arrays(particles).values()):
        # Rounded, because sines and cosines differ in their last bit between machines.
        digest.update(b"none" if array is None else (np.round(array, 6) + 0.0).tobytes())
    for row in np.unique(np.linspace(0, len(particles) - 1, _SAMPLED_IMAGES).astype(int)):
        digest.update(particles.images.read(np.array([row])).tobytes())
    return digest.hexdigest()
