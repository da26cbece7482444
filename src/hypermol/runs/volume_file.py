"""A hyper-volume on disk: its means in one file, its halves and draws in another."""

from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np

from hypermol.arrays import Array
from hypermol.model.blend import Blend
from hypermol.runs.storage import read_tree, write_tree
from hypermol.runs.volume import HyperVolume, Knob, Modes, StoredBody, StoredPart, Term

_TERMS = ("weight_terms", "path_terms", "mode_terms")


def write_volume(path: Path, volume: HyperVolume) -> None:
    """Store all but the halves and draws."""
    tree = {
        "box": int(volume.box),
        "pixel_size": float(volume.pixel_size),
        "knobs": [vars(knob) for knob in volume.knobs],
        "bodies": [_body_tree(body) for body in volume.bodies],
        "parts": [_part_tree(part) for part in volume.parts],
    }
    write_tree(path, tree)


def read_volume(path: Path) -> HyperVolume:
    """A volume without halves and draws."""
    tree = read_tree(path)
    return HyperVolume(
        tree["box"],
        tree["pixel_size"],
        tuple(Knob(**knob) for knob in tree["knobs"]),
        tuple(_body(**body) for body in tree["bodies"]),
        tuple(_part(part) for part in tree["parts"]),
    )


def _body_tree(body: StoredBody) -> dict[str, Any]:
    tree = {"voxel_size": float(body.voxel_size), "channels": np.asarray(body.channels, np.float32)}
    if body.modes is not None:
        fields = np.asarray(body.modes.fields, np.float32)
        tree["modes"] = {"spacing": float(body.modes.spacing), "fields": fields}
    if body.blend is not None:
        tree["blend"] = vars(body.blend)
    return tree


def _body(voxel_size: float, channels: Array, modes: Any = None, blend: Any = None) -> StoredBody:
    return StoredBody(
        voxel_size, channels, None, None, modes and Modes(**modes), blend and Blend(**blend)
    )


def _part_tree(part: StoredPart) -> dict[str, Any]:
    return vars(part) | {key: [vars(term) for term in getattr(part, key)] for key in _TERMS}


def _part(tree: dict[str, Any]) -> StoredPart:
    terms: dict[str, Any] = {
        key: tuple(Term(**term) for term in tree.get(key, ())) for key in _TERMS
    }
    return StoredPart(**tree | terms)


def write_samples(path: Path, volume: HyperVolume) -> None:
    """Store the halves and draws as half-precision departures from the mean."""
    tree = [
        {
            "halves": _pack(body.halves, body.channels),
            "draws": _pack(body.draws, body.channels),
            "modes": body.modes and _pack(body.modes.draws, body.modes.fields),
        }
        for body in volume.bodies
    ]
    write_tree(path, tree)


def read_samples(path: Path, volume: HyperVolume) -> HyperVolume:
    """`volume` with its halves and draws."""
    bodies = tuple(
        replace(
            body,
            halves=_unpack(stored["halves"], body.channels),
            draws=_unpack(stored["draws"], body.channels),
            modes=body.modes
            and replace(body.modes, draws=_unpack(stored["modes"], body.modes.fields)),
        )
        for body, stored in zip(volume.bodies, read_tree(path), strict=True)
    )
    return replace(volume, bodies=bodies)


def _pack(samples: Array | None, mean: Array) -> list[dict[str, Any]] | None:
    if samples is None or not len(samples):
        return None
    packed = []
    for sample in samples:
        departure = np.asarray(sample - mean, np.float32)
        scale = np.abs(departure).max((-3, -2, -1), keepdims=True)
        scale[scale == 0] = 1
        packed.append({"scale": scale, "departure": (departure / scale).astype(np.float16)})
    return packed


def _unpack(packed: list[dict[str, Any]] | None, mean: Array) -> Array | None:
    if packed is None:
        return None
    samples = np.empty((len(packed), *mean.shape), np.float32)
    for sample, stored in zip(samples, packed, strict=True):
        sample[...] = mean + stored["scale"] * stored["departure"]
    return samples
