"""Write a scene as a RELION data set, with its model files and its truth."""

import math
import shutil
from collections.abc import Iterator, Sequence
from dataclasses import replace
from os import PathLike
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np
import pandas as pd

from hypermol.arrays import Array
from hypermol.errors import InputError
from hypermol.imaging.rotations import exp_map, matrix_to_euler
from hypermol.io.write import write_tables
from hypermol.progress import Progress
from hypermol.simulate import microscope, tilt_series
from hypermol.simulate.assembly import Assembly
from hypermol.simulate.scene import Scene
from hypermol.simulate.series import read_series
from hypermol.simulate.tilt_files import WRITERS, Imager
from hypermol.simulate.toys import TOYS
from hypermol.simulate.truth import EXAMPLES, Truth, new_stack, write_truth

STACK = "particles.mrcs"
BOXES = range(8, 513)
ROUGH_ANGLE = 5.0  # degrees, the root mean square error of rough.star's rotations
ROUGH_SHIFT = 2.0  # Å, and of its origins
_PILOT = 500  # images on which the signal's variance is measured

FilePath = str | PathLike[str]
Source = FilePath | Sequence[FilePath] | Assembly


def simulate(
    scene: Source,
    out: FilePath,
    *,
    count: int = 10_000,
    box: int = 64,
    snr: float = 0.05,
    seed: int = 0,
    harsh: bool = False,
    tilts: int | None = None,
    form: str = "relion5",
    progress: Progress | None = None,
) -> Truth:
    """Write `count` images of `box` pixels into the folder `out`, which is new or empty.

    `scene` is an assembly, or names a built-in one, or the maps or atomic models that are its
    frames. `snr` is the signal's variance over the whole box to the noise's; infinity gives no
    noise. `harsh` adds a preferred view, coloured noise and empty images. With `tilts`, each
    particle has about so many images, in the `form` of RELION 5 or of Warp, and `snr` is that of
    the first. See docs/simulate.md for the files.
    """
    out, progress = Path(out), progress or Progress(quiet=True)
    _check_options(count, box, snr, seed)
    _check_tilts(tilts, form)
    images = count * (tilts or 1)
    _check_folder(out, needed=4 * box**2 * (images + (EXAMPLES + 3) * box) + 600 * images)
    truth, for_poses, for_noise = invent(
        scene, out, count=count, box=box, snr=snr, seed=seed, harsh=harsh
    )

    out.mkdir(parents=True, exist_ok=True)
    with TemporaryDirectory(prefix=".unfinished-", dir=out) as name:
        staging = Path(name)
        noisy = for_noise if snr < math.inf else None
        if tilts is None:
            _write_stack(staging / STACK, truth, noisy, harsh, progress)
            _write_stars(staging, truth, for_poses)
        else:
            rotations, width = truth.exposures.rotations, truth.scene.width
            series = tilt_series.draw_series(for_poses, rotations, width, tilts)
            series = tilt_series.centred(series) if form == "warp" else series
            seen = series.untilted(truth.exposures.contrast)
            truth = _calibrated(replace(truth, exposures=seen, gain=1.0), snr)
            posed = {"posed": series, "rough": _rough(series, for_poses)}
            WRITERS[form](staging, truth, posed, _imager(truth, series, noisy, harsh, progress))
        progress.stage("Writing the truth")
        write_truth(truth, staging)
        for file_name, text in truth.scene.model_files().items():
            (staging / file_name).write_text(text)
        for path in sorted(staging.iterdir()):
            path.rename(out / path.name)
    return truth


def invent(
    scene: Source,
    out: Path,
    *,
    count: int,
    box: int,
    snr: float,
    seed: int,
    harsh: bool,
) -> tuple[Truth, np.random.Generator, np.random.Generator]:
    """The truth of that data set, with nothing written; and streams for pose errors and noise."""
    # Separate streams, so that the molecule does not depend on the count, nor the poses on the box.
    for_atoms, for_states, for_poses, for_noise = np.random.default_rng(seed).spawn(4)
    molecule = _load_scene(scene, for_atoms, box)
    states = molecule.draw(for_states, count)
    exposures = microscope.draw_exposures(for_poses, count, molecule.width, harsh)
    truth = _calibrated(Truth(out, molecule, box, states, exposures, gain=1.0), snr)
    return truth, for_poses, for_noise


def _check_options(count: int, box: int, snr: float, seed: int) -> None:
    if count < 1:
        raise InputError(f"--count must be at least 1, not {count}")
    if box not in BOXES:
        raise InputError(f"--box must be between {BOXES[0]} and {BOXES[-1]} pixels, not {box}")
    if not snr > 0:
        raise InputError(f"--snr must be above 0, not {snr}")
    if seed < 0:
        raise InputError(f"--seed must be 0 or more, not {seed}")


def _check_tilts(tilts: int | None, form: str) -> None:
    if tilts is not None and tilts not in (known := tilt_series.TILTS):
        raise InputError(f"--tilts must be between {known[0]} and {known[-1]}, not {tilts}")
    if form not in WRITERS:
        raise InputError(f"--form is {' or '.join(WRITERS)}, not {form!r}")
    if tilts is None and form == "warp":
        raise InputError("--form goes with --tilts")


def _check_folder(out: Path, needed: int) -> None:
    require_unused(out)
    free = shutil.disk_usage(next(p for p in (out, *out.absolute().parents) if p.exists())).free
    if needed > free:
        raise InputError(
            f"{out}: the data set needs {needed / 1e9:.1f} GB, and the disk has {free / 1e9:.1f} GB"
            " free; lower --count or --box"
        )


def require_unused(folder: Path) -> None:
    """Refuse an output folder that holds anything."""
    if folder.exists() and (not folder.is_dir() or any(folder.iterdir())):
        raise InputError(f"{folder}: exists already; name a new or empty folder with -o")


def _load_scene(scene: Source, rng: np.random.Generator, box: int) -> Scene:
    if isinstance(scene, Assembly):
        return scene
    names = [scene] if isinstance(scene, str | PathLike) else list(scene)
    if len(names) == 1 and names[0] in TOYS:
        return TOYS[str(names[0])](rng)
    paths = [Path(name) for name in names]
    for path in paths:
        if not path.exists():
            raise InputError(f"{path}: no such file. The built-in scenes are {', '.join(TOYS)}")
    return read_series(paths, box)


def _batches(truth: Truth, among: Array) -> list[Array]:
    """The given particles, in batches that are cheap to image and small in memory."""
    size = int(np.clip(2**21 // truth.box**2, 1, 128))
    ordered = among[truth.scene.order(truth.states[among])]
    return np.split(ordered, range(size, len(among), size))


def _clean(truth: Truth, batches: list[Array]) -> Iterator[Array]:
    for rows in batches:
        images = microscope.clean_images(
            truth.scene, truth.states, truth.exposures, rows, truth.box
        )
        yield truth.gain * images


def _calibrated(truth: Truth, snr: float) -> Truth:
    """The truth with the gain at which the noise has unit variance (or, if none, the signal)."""
    pilot = _batches(truth, np.flatnonzero(truth.exposures.contrast)[:_PILOT])
    variances = np.concatenate([images.var((1, 2), float) for images in _clean(truth, pilot)])
    return replace(truth, gain=math.sqrt((snr if snr < math.inf else 1) / variances.mean()))


def _write_stack(
    path: Path, truth: Truth, rng: np.random.Generator | None, coloured: bool, progress: Progress
) -> None:
    """Stream the images to disk; without `rng`, they have no noise."""
    count, box = len(truth.states), truth.box
    batches = _batches(truth, np.arange(count))
    progress.stage(f"Imaging {count:,} particles", len(batches))
    start = new_stack(path, count, truth, mode=2)
    # Plain writes: pages of a mapped file count as memory, and a full disk would kill the process.
    with path.open("r+b") as file:
        for rows, images in zip(batches, _clean(truth, batches), strict=True):
            if rng is not None:
                images += microscope.noise(rng, len(rows), box, truth.scene.width, coloured)
            for row, image in zip(rows, images, strict=True):
                file.seek(start + int(row) * image.nbytes)
                file.write(image.tobytes())
            progress.advance()


def _imager(
    truth: Truth,
    series: tilt_series.Series,
    rng: np.random.Generator | None,
    coloured: bool,
    progress: Progress,
) -> Imager:
    """What makes one particle's tilt images; without `rng`, they have no noise."""
    progress.stage(f"Imaging {len(truth.states):,} particles", len(truth.states))

    def image(row: int, tilts: Array, premultiplied: bool) -> Array:
        size = len(tilts), truth.box, truth.scene.width
        noise = 0.0 if rng is None else microscope.noise(rng, *size, coloured)
        progress.advance()
        return tilt_series.tilt_images(truth, series, row, tilts, noise, premultiplied)

    return image


def _rough(series: tilt_series.Series, rng: np.random.Generator) -> tilt_series.Series:
    turns, nudges = rng.normal(0, 1 / np.sqrt(3), (2, len(series.origins), 3))
    rotations = series.rotations @ exp_map(np.radians(ROUGH_ANGLE) * turns)
    return replace(series, rotations=rotations, origins=series.origins + ROUGH_SHIFT * nudges)


def _write_stars(folder: Path, truth: Truth, rng: np.random.Generator) -> None:
    seen, count = truth.exposures, len(truth.states)
    optics = {
        "rlnOpticsGroupName": "opticsGroup1",
        "rlnOpticsGroup": 1,
        "rlnVoltage": microscope.VOLTAGE,
        "rlnSphericalAberration": microscope.SPHERICAL_ABERRATION,
        "rlnAmplitudeContrast": microscope.AMPLITUDE_CONTRAST,
        "rlnImagePixelSize": truth.pixel_size,
        "rlnImageSize": truth.box,
        "rlnImageDimensionality": 2,
    }
    unposed = pd.DataFrame({"rlnImageName": [f"{row + 1:06}@{STACK}" for row in range(count)]})
    unposed[["rlnDefocusU", "rlnDefocusV", "rlnDefocusAngle"]] = seen.defocus.round(6)
    unposed["rlnPhaseShift"] = 0.0  # without the column, cryoDRGN reads NaN
    unposed["rlnOpticsGroup"] = 1
    unposed["rlnRandomSubset"] = 1 + np.arange(count) % 2

    def posed(rotations: Array, origins: Array) -> pd.DataFrame:
        names = ["rlnAngleRot", "rlnAngleTilt", "rlnAnglePsi", "rlnOriginXAngst", "rlnOriginYAngst"]
        poses = np.hstack([matrix_to_euler(rotations), origins]).round(6)
        return unposed.join(pd.DataFrame(poses, columns=names))

    turns = exp_map(rng.normal(0, np.radians(ROUGH_ANGLE) / np.sqrt(3), (count, 3)))
    nudges = rng.normal(0, ROUGH_SHIFT / np.sqrt(2), (count, 2))
    for name, particles in [
        ("unposed.star", unposed),
        ("posed.star", posed(seen.rotations, seen.origins)),
        ("rough.star", posed(seen.rotations @ turns, seen.origins + nudges)),
    ]:
        write_tables(folder / name, {"optics": pd.DataFrame([optics]), "particles": particles})
