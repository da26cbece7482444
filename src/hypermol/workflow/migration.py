"""Checkpoints of earlier format versions, each rewritten as the next version stores it.

Version 1 stored dataclasses by their fields' names, and left their meaning to the model's layout.
Only stored names appear here, so no change to a class touches this file.
"""

from collections.abc import Callable
from typing import Any

import numpy as np

from hypermol.model.layout import Layout
from hypermol.model.spec import model_to_toml
from hypermol.model.states import StateSpace

Tree = dict[str, Any]
_UNKNOWN = np.zeros(0, np.float32)


def _plain(tree: Any) -> Any:
    """With each dataclass as a dict of its fields. Dicts stay as they were stored."""
    if isinstance(tree, dict) and "fields" in tree:
        return {key: _plain(item) for key, item in tree["fields"].items()}
    return [_plain(item) for item in tree] if isinstance(tree, list) else tree


def _items(pairs: dict[Any, Any]) -> Tree:
    return {"items": [list(pair) for pair in pairs.items()]}


def _coordinates(kind: str, size: int) -> Tree:
    prior = {"shares": np.ones(1), "centres": np.zeros((1, size)), "covariance": np.eye(size)}
    return {"is": kind, "reach": np.full(size, 3.5)} | prior


def _grid(space: StateSpace, functions: Any, bumps: Any) -> Tree:
    keys = {"kind": space.kind, "axes": space.axes, "cells": space.shape, "basis": space.basis}
    functions = np.ones((len(space.grid), 1)) if functions is None else functions
    return {
        "is": "grid",
        "space": {"is": "state space"} | keys,
        "functions": functions,
        "bumps": bumps,
    }


def _body(old: Tree, motion: str | None, radius: float) -> Tree:
    known = {
        key: _UNKNOWN if old[key] is None else old[key] for key in ("weight", "prior", "scales")
    }
    density = {"is": "voxels", "channels": old["channels"], "envelope": old["envelope"]}
    density |= {"weight": known["weight"], "prior": known["prior"]}
    if old["parameters"] is not None:
        density |= {"is": "black box", "scales": known["scales"]}
        density |= {"parameters": old["parameters"], "gain": old["gain"]}
    placement: Tree = {"is": "fixed"}
    if old["path"] is not None:
        placement = {"is": motion, "parameters": _steps(old["path"], motion), "radius": radius}
    return {"is": "body", "density": density, "placement": placement}


def _steps(path: Any, motion: str | None) -> Any:
    return path[:, 3:].copy() if motion == "shift" else path


def _chain(old: Tree, layout: Layout) -> Tree:
    state, record, shared = old["state"], old["record"], old["state"]["shared"]
    states, parts, column = {"": _coordinates("gaussian", 0)}, [], 0
    values: dict[str, Callable[[Tree], Any]] = {
        "": lambda old_particles: old_particles["cells"][:, :0].astype("f4")
    }
    for index, spec in enumerate(layout.parts):
        component, body = layout.bodies[spec.body].component, shared["bodies"][spec.body]
        spaces = {spec.name: component.space} if component.space else {}
        moving = component.motion_name(spec.name) if component.motion else ""
        if moving and moving not in spaces and component.path_space:
            spaces[moving] = component.path_space
        motion, size = moving * (body["path"] is not None), len(body["channels"]) - 1
        shape = moving if moving and not motion else spec.name * bool(component.space)
        for name, space in spaces.items():
            if name == shape and size and body["functions"] is None:
                states[name] = _coordinates("search", size)
                values[name] = lambda old_particles, i=index, d=size: old_particles["latent"][
                    :, i, :d
                ].copy()  # type: ignore[misc]
            elif name in (shape, motion):
                functions = body["functions"] if name == shape else None
                states[name] = _grid(space, functions, shared["occupancy"][column])
                values[name] = lambda old_particles, c=column: old_particles["cells"][:, c].copy()  # type: ignore[misc]
            column += 1
        keys = {"body": spec.body, "shape": shape, "motion": motion}
        parts.append({"is": "part", "adjustment": shared["adjustments"][index].copy()} | keys)

    def particles(old_particles: Tree) -> Tree:
        kept = {key: old_particles[key] for key in ("rotations", "origins", "contrast", "kind")}
        return {
            "is": "particles",
            "states": _items({k: get(old_particles) for k, get in values.items()}),
        } | kept

    motions = [spec.component.motion for spec in layout.bodies]
    bodies = zip(shared["bodies"], motions, (spec.radius for spec in layout.bodies), strict=True)
    variables = {
        "is": "variables",
        "bodies": [_body(*entry) for entry in bodies],
        "parts": parts,
        "states": _items(states),
        "particles": particles(state["particles"]),
        "pose_prior": {"is": "pose prior", "shift": shared["poses"].pop("nudge")} | shared["poses"],
        **{key: shared[key] for key in ("noise", "kinds", "contrast_sd", "step_sizes")},
        **{key: state[key] for key in ("band", "seed", "sweep")},
    }
    paths = dict(record.pop("paths")["items"])
    record |= {
        "is": "record",
        "poses": record["poses"] and {"is": "pose mean"} | record["poses"],
        "snapshots": [particles(snapshot) for snapshot in record["snapshots"]],
        "adjustments": paths.pop(-1, np.zeros(6)),
        "placements": _items({i: _steps(path, motions[i]) for i, path in paths.items()}),
    }
    rest = {"warm_up": {"is": "warm-up"} | old["march"], "record": record, "trace": old["trace"]}
    return {"is": "chain", "variables": variables} | rest


def from_version_1(tree: Tree, layout_of: Callable[[str | None], Layout]) -> Tree:
    """`layout_of` takes the text of the model that was found, if one was."""
    job = _plain(tree)
    chains = [_chain(chain, layout_of(job["model_text"])) for chain in job["chains"]]
    return job | {"is": "job", "chains": chains}


def from_version_2(tree: Tree, layout_of: Callable[[str | None], Layout]) -> Tree:
    """Its chains held variables without their model, which was the job's. Later trees stay."""

    def with_model(chain: Tree) -> Tree:
        if "fit" in chain:
            return chain
        model = {"is": "model", "text": model_to_toml(layout_of(tree["model_text"]).model)}
        fit = {"is": "fit", "model": model, "variables": chain["variables"]}
        return {key: item for key, item in chain.items() if key != "variables"} | {"fit": fit}

    return tree | {"chains": [with_model(chain) for chain in tree["chains"]]}
