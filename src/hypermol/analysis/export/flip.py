"""The other hand of a finished run. Projection images cannot tell the two apart."""

import shutil
import warnings
from dataclasses import replace
from pathlib import Path
from typing import Any, Literal

import numpy as np

from hypermol.analysis.findings.domains import mirrored_domain
from hypermol.analysis.findings.statements import mirrored
from hypermol.arrays import Array
from hypermol.errors import InputError, InputWarning
from hypermol.imaging.symmetry import contains, point_group
from hypermol.io.maps import Map, read_from_grid, read_mask, resample, write_map
from hypermol.io.relocate import relocated
from hypermol.io.write import load_source
from hypermol.model.named_files import data_files, renamed, with_copies
from hypermol.model.spec import Component, Model, load_model, model_to_toml
from hypermol.model.support_files import file_region
from hypermol.runs import layout
from hypermol.runs.boxes import boxes_of
from hypermol.runs.carry import MIRROR_AXIAL, MIRROR_MATRIX, MIRROR_POINT, mirrored_part
from hypermol.runs.folder import Reporter, RunFolder
from hypermol.runs.result import Result
from hypermol.runs.run import Run
from hypermol.runs.volume import HyperVolume, StoredBody
from hypermol.volumes.resample import mirror_map


def mirror_volume(volume: HyperVolume) -> HyperVolume:
    """The hyper-volume whose map at every state is this one's, mirrored in z."""
    bodies, parts = map(_mirror_body, volume.bodies), map(mirrored_part, volume.parts)
    return replace(volume, bodies=tuple(bodies), parts=tuple(parts))


def _mirror_grid(array: Any, beyond: Literal["constant", "edge"]) -> Any:
    """An even grid grows, since its first plane has no mirror image inside it."""
    if array is None:
        return None
    growth = [(0, 0)] * (array.ndim - 3) + [(0, 1 - array.shape[-1] % 2)] * 3
    return mirror_map(np.pad(array, growth, beyond))


def _mirror_body(body: StoredBody) -> StoredBody:
    def vectors(fields: Any) -> Any:
        signs = MIRROR_POINT.astype(np.float32)[:, None, None, None]
        return None if fields is None else _mirror_grid(fields, "edge") * signs

    values = {
        k: _mirror_grid(getattr(body, k), "constant") for k in ("channels", "halves", "draws")
    }
    if (modes := body.modes) is not None:
        modes = replace(modes, fields=vectors(modes.fields), draws=vectors(modes.draws))
    return replace(body, modes=modes, **values)


def flip_run(
    run: Run, path: str | Path, *, overwrite: bool = False, report: Reporter | None = None
) -> Run:
    """Write the run mirrored in z: its maps, parts, motions, poses and model. States stay.

    The new run has no checkpoint, so it cannot be extended.
    """
    path = Path(path)
    if path.resolve() == run.path.resolve():
        raise InputError(f"{path}: is the run itself; the mirrored run needs a folder of its own")
    particles = relocated(load_source(run.path), [run.path, path.parent])
    if particles.tilts is not None:
        raise InputError(
            f"{run.path}: is a run on tilt series, whose tilt angles decide the hand, so no poses "
            "fit the mirrored map. If its hand is wrong, so is the sign of the tilt angles: invert "
            "them where the tomograms were made, and extract the particles again"
        )
    model, masks = _mirror_model(run)

    def other_hand(name: str) -> Array:
        return mirror_map(read_from_grid(run.path / name, run.summary.get("map_origin")))

    consensus, *halves, variability = map(other_hand, layout.MAPS)
    rotations, origins = run.poses
    summary = run.summary.copy()
    if "statements" in summary:
        summary["statements"] = [mirrored(statement) for statement in summary["statements"]]
    if "domains" in summary:
        summary["domains"] = [mirrored_domain(domain) for domain in summary["domains"]]
    if "place" in summary.get("excess", ()):
        summary["excess"] = summary["excess"].copy()
        summary["excess"]["place"] = (MIRROR_POINT * summary["excess"]["place"]).tolist()
    left_out = run.path / layout.UNEXPLAINED
    result = Result(
        volume=mirror_volume(run.volume),
        states=run.states,
        rotations=rotations * MIRROR_MATRIX,
        origins=origins,
        consensus=consensus,
        halves=np.array(halves),
        variability=variability,
        model_text=model_to_toml(model),
        summary=summary,
        draws=run.state_draws if (run.path / layout.DRAWS).exists() else None,
        unexplained=other_hand(left_out.name) if left_out.exists() else None,
        defocus=run.defocus_offsets,
        boxes={name: box.mirrored() for name, box in boxes_of(run.path).items()},
    )
    record = {"inputs": {"run": run.path}, "mirror_of": run.record}
    reads = [particles.path, *data_files(load_model(run.path / layout.MODEL))]
    with RunFolder.claim(path, record, overwrite=overwrite, reads=reads) as folder:
        names, copies = {}, {}
        for name, (mask, pixel_size) in masks.items():
            write_map(file := folder.add_file(name), mask, pixel_size)
            names[name] = file.name
        for file, name in data_files(model).items():
            if name.startswith("start") and file.is_file():
                copies[str(file)] = shutil.copyfile(file, folder.add_file(name)).name
        text = with_copies(renamed(result.model_text, names), copies)
        folder.finish(replace(result, model_text=text), particles, report)
    return Run(path)


def _mirror_model(run: Run) -> tuple[Model, dict[str, tuple[Array, float]]]:
    """The mirrored model, and the masks that it names: by file name, with their pixel sizes."""
    model = load_model(run.path / layout.MODEL)
    width = run.mean_volume.box * run.pixel_size
    components, masks = [], {}
    for component in model.components:
        changes: dict[str, Any] = {}
        for key, signs in (("center", MIRROR_POINT), ("rotation", MIRROR_AXIAL)):
            if (vector := getattr(component, key)) is not None:
                changes[key] = tuple((vector * signs + 0.0).tolist())
        if component.balls is not None:
            changes["balls"] = tuple((x, y, 0.0 - z, r) for x, y, z, r in component.balls)
        if component.support_file is not None:
            changes |= dict.fromkeys(("mask", "atoms", "residues", "box_center"))
        if component.support_file is not None and component.copy_of is None:
            changes["mask"] = f"mask_{component.name}.mrc"  # relative, so the folder can move
            centred, pixel_size = _as_mask(component, width)
            masks[changes["mask"]] = (mirror_map(centred), pixel_size)
        if component.black_box is not None:
            _warn(f"the black box of '{component.name}' is mirrored in the maps, not in the model")
        components.append(component.model_copy(update=changes))
    named = {c.symmetry for c in components} | {run.record.get("options", {}).get("symmetry")}
    for name in filter(None, named):
        group = point_group(name)
        if not all(contains(group, turn * MIRROR_MATRIX) for turn in group):
            _warn(f"the mirrored run has symmetry {name} about other axes than RELION's")
    return Model(components, model.priors), masks


def _as_mask(component: Component, width: float) -> tuple[Array, float]:
    """A support's file as a mask of the whole box, and its pixel size. Atoms have one hand only."""
    if component.mask is None:
        region = file_region(component, width)
        mask = Map(region.inside, region.voxel_size, tuple(region.first), np.zeros(3))
    else:
        center = None if component.box_center is None else np.array(component.box_center)
        mask = replace(read_mask(component.mask), box_center=center)
    size = 2 * int(np.ceil(width / 2 / mask.pixel_size)) + 1
    return resample(mask, size, mask.pixel_size, half_width=width / 2), mask.pixel_size


def _warn(message: str) -> None:
    warnings.warn(message, InputWarning, stacklevel=4)
