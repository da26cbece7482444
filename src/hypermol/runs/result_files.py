"""The files of a finished run."""

from pathlib import Path
from typing import Any

from hypermol.io.maps import overlay_origin, write_on_grid
from hypermol.io.particles import Particles
from hypermol.io.write import save_source, write_star
from hypermol.runs import layout, storage
from hypermol.runs.boxes import write_boxes
from hypermol.runs.result import Result
from hypermol.runs.volume_file import write_samples, write_volume


def write_result(path: Path, result: Result, particles: Particles) -> None:
    """All but the record and the report, into a folder that exists."""
    states = result.states
    box, pixel_size, stored = result.volume.box, result.volume.pixel_size, particles.optics[0]
    usual = overlay_origin(box, pixel_size, stored.box, stored.pixel_size)
    origin = result.summary.get("map_origin", usual)
    half = (states["half"] == max(states["half"].max(), 1)).to_numpy()  # from 0 or from 1
    save_source(path, particles)
    poses: dict[str, Any] = {"rotations": result.rotations, "origins": result.origins}
    poses["defocus"] = result.defocus
    write_star(path / layout.PARTICLES, particles, half=half, **poses)
    poses["refined"] = result.rotations is not None
    if result.rotations is None:
        poses |= {"rotations": particles.rotations, "origins": particles.origins}
    storage.write_tree(path / layout.POSES, poses)
    maps = (result.consensus, *result.halves, result.variability)
    for name, density in zip(layout.MAPS, maps, strict=True):
        write_on_grid(path / name, density, pixel_size, origin)
    if result.unexplained is not None:
        write_on_grid(path / layout.UNEXPLAINED, result.unexplained, pixel_size, origin)
    write_volume(path / layout.VOLUME, result.volume)
    write_samples(path / layout.SAMPLES, result.volume)
    if result.draws is not None:
        storage.write_tree(path / layout.DRAWS, vars(result.draws))
    if result.boxes:
        write_boxes(path / layout.BOXES, result.boxes)
    storage.write_text(path / layout.STATES, states.to_csv(None, index=False))
    storage.write_text(path / layout.MODEL, result.model_text)
    storage.write_json(path / layout.SUMMARY, {**result.summary, "map_origin": origin})
