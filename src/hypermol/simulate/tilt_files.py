"""Write simulated tilt series, as RELION 5 or as Warp 1 would."""

from collections.abc import Callable, Mapping
from pathlib import Path

import numpy as np
import pandas as pd

from hypermol.arrays import Array
from hypermol.imaging.rotations import matrix_to_euler
from hypermol.io.write import write_tables
from hypermol.simulate import microscope
from hypermol.simulate.tilt_series import HAND, SIZE, Series
from hypermol.simulate.truth import Truth, new_stack

Imager = Callable[[int, Array, bool], Array]  # as `tilt_images`, from a row, tilts and a treatment

_ANGLES = ["rlnAngleRot", "rlnAngleTilt", "rlnAnglePsi"]
_DEFOCUS = ["rlnDefocusU", "rlnDefocusV", "rlnDefocusAngle"]
_MICROSCOPE = {
    "rlnVoltage": microscope.VOLTAGE,
    "rlnSphericalAberration": microscope.SPHERICAL_ABERRATION,
    "rlnAmplitudeContrast": microscope.AMPLITUDE_CONTRAST,
}


def _name(tomogram: int) -> str:
    return f"TS_{tomogram + 1:02}"


def write_relion(folder: Path, truth: Truth, posed: Mapping[str, Series], image: Imager) -> None:
    """An optimisation set for each of the `posed` series, and one without poses."""
    series, count = posed["posed"], len(truth.states)
    names = [_name(number) for number in series.tomogram]
    stacks = [f"stacks/{name}/{row + 1}_stack2d.mrcs" for row, name in enumerate(names)]
    for row, stack in enumerate(stacks):
        images = image(row, np.flatnonzero(series.visible[row]), True).astype(np.float16)
        start = new_stack(folder / stack, len(images), truth, mode=12)
        with (folder / stack).open("r+b") as file:
            file.seek(start)
            file.write(images.tobytes())
    shared = _MICROSCOPE | {"rlnOpticsGroupName": "optics1"}
    shared |= {"rlnTomoTiltSeriesPixelSize": truth.pixel_size}
    _write_tomograms(folder, series, shared, truth.pixel_size)
    optics = shared | {"rlnOpticsGroup": 1, "rlnCtfDataAreCtfPremultiplied": 1}
    optics |= {"rlnImageDimensionality": 2, "rlnTomoSubtomogramBinning": 1.0}
    optics |= {"rlnImagePixelSize": truth.pixel_size, "rlnImageSize": truth.box}
    table = pd.DataFrame({"rlnTomoName": names, "rlnImageName": stacks, "rlnOpticsGroup": 1})
    table["rlnTomoParticleName"] = [f"{name}/{row + 1}" for row, name in enumerate(names)]
    table["rlnTomoVisibleFrames"] = [
        str(flags).replace(" ", "") for flags in series.visible.astype(int).tolist()
    ]
    table[[f"rlnCenteredCoordinate{axis}Angst" for axis in "XYZ"]] = series.places.round(6)
    table["rlnRandomSubset"] = 1 + np.arange(count) % 2
    tables = {"unposed": table}
    for name, each in posed.items():
        tables[name] = table.copy()
        tables[name][_ANGLES] = matrix_to_euler(each.rotations).round(6)
        tables[name][[f"rlnOrigin{axis}Angst" for axis in "XYZ"]] = each.origins.round(6)
    for name, particles in tables.items():
        general = pd.DataFrame([{"rlnTomoSubTomosAre2DStacks": 1}])
        blocks = {"general": general, "optics": pd.DataFrame([optics]), "particles": particles}
        write_tables(folder / f"{name}_particles.star", blocks)
        (folder / f"{name}.star").write_text(
            f"data_\n\n_rlnTomoParticlesFile {name}_particles.star\n"
            "_rlnTomoTomogramsFile tomograms.star\n"
        )


def _write_tomograms(
    folder: Path, series: Series, shared: Mapping[str, object], pixel_size: float
) -> None:
    sizes = {f"rlnTomoSize{a}": round(s / pixel_size) for a, s in zip("XYZ", SIZE, strict=True)}
    rows = []
    for number, axis in enumerate(series.axes):
        name, file = _name(number), f"tilt_series/{_name(number)}.star"
        tilts = pd.DataFrame({"rlnTomoXTilt": 0.0, "rlnTomoYTilt": series.angles})
        tilts[["rlnTomoZRot", "rlnTomoXShiftAngst", "rlnTomoYShiftAngst"]] = axis, 0.0, 0.0
        tilts["rlnMicrographPreExposure"], tilts[_DEFOCUS] = series.dose, series.defocus[number]
        tilts["rlnCtfScalefactor"] = np.cos(np.radians(series.angles))
        write_tables(folder / file, {name: tilts.round(6)})
        own = {"rlnTomoName": name, "rlnTomoHand": HAND, "rlnTomoTiltSeriesStarFile": file}
        rows.append(own | dict(shared) | sizes)
    write_tables(folder / "tomograms.star", {"global": pd.DataFrame(rows)})


def write_warp(folder: Path, truth: Truth, posed: Mapping[str, Series], image: Imager) -> None:
    """One stack, and a particle series for each of the `posed` series, whose origins are zero."""
    series, by_dose = posed["posed"], np.argsort(posed["posed"].dose)
    shown = [by_dose[visible[by_dose]] for visible in series.visible]
    owner, tilt = np.arange(len(shown)).repeat(series.visible.sum(1)), np.concatenate(shown)
    start = new_stack(folder / "particles.mrcs", len(tilt), truth, mode=2)
    with (folder / "particles.mrcs").open("r+b") as file:
        file.seek(start)
        for row, tilts in enumerate(shown):
            file.write(image(row, tilts, False).tobytes())
    names = [_name(number) for number in series.tomogram[owner]]
    table = pd.DataFrame({"rlnImageName": [f"{n + 1:06}@particles.mrcs" for n in range(len(tilt))]})
    table["rlnMicrographName"] = [f"{a}_{b + 1:03}.mrc" for a, b in zip(names, tilt, strict=True)]
    table["rlnGroupName"] = [f"{a}_{b + 1:06}" for a, b in zip(names, owner, strict=True)]
    seen = [series.stage(row, tilts)[:, :2] @ series.places[row] for row, tilts in enumerate(shown)]
    table[["rlnCoordinateX", "rlnCoordinateY"]] = (np.vstack(seen) + SIZE[:2]) / truth.pixel_size
    table[_DEFOCUS] = np.vstack([series.exposures(*each).defocus for each in enumerate(shown)])
    table["rlnCtfBfactor"] = 0.0 - 4 * series.dose[tilt]
    table["rlnCtfScalefactor"] = np.cos(np.radians(series.angles[tilt]))
    table["rlnRandomSubset"] = 1 + owner % 2
    table = table.assign(rlnMagnification=1e4, rlnDetectorPixelSize=truth.pixel_size, **_MICROSCOPE)
    for name, each in posed.items():
        rotations = np.concatenate([each.exposures(*own).rotations for own in enumerate(shown)])
        table[_ANGLES] = matrix_to_euler(rotations)
        write_tables(folder / f"{name}.star", {"": table.round(6)})


WRITERS = {"relion5": write_relion, "warp": write_warp}
