"""The optimisation sets of RELION 5 and WarpTools: a row and a stack of tilts for each particle."""

import os
from dataclasses import replace
from pathlib import Path

import numpy as np

from hypermol.arrays import Array
from hypermol.errors import InputError
from hypermol.imaging.rotations import euler_to_matrix
from hypermol.io import relion
from hypermol.io.files import absolute
from hypermol.io.groups import optics_rows
from hypermol.io.particles import Particles
from hypermol.io.saved import source_of
from hypermol.io.source import Source
from hypermol.io.stacks import StackImages
from hypermol.io.table import Table, distinct, length, numbers, show
from hypermol.io.tilts import FAINTEST, Tilts, by_dose
from hypermol.io.tomography.gather import merged_optics, with_tilts
from hypermol.io.tomography.tomograms import NAME, Tomogram, find_files, read_tomograms

FORMAT = "RELION 5 tilt series"
PARTICLES_FILE, TOMOGRAMS_FILE = "rlnTomoParticlesFile", "rlnTomoTomogramsFile"
ORIGINS = (*relion.ORIGINS, "rlnOriginZAngst")
_VISIBLE, _FLAT = "rlnTomoVisibleFrames", "rlnTomoSubTomosAre2DStacks"
_SUBTOMOGRAM = tuple(f"rlnTomoSubtomogram{angle}" for angle in ("Rot", "Tilt", "Psi"))
_CENTRED = tuple(f"rlnCenteredCoordinate{axis}Angst" for axis in "XYZ")
_COORDINATES = tuple(f"rlnCoordinate{axis}" for axis in "XYZ")
_WILDEST = 1000.0  # degrees. WarpTools before 2.0.0dev26 converted its angles to degrees twice


def follow(path: Path, blocks: dict[str, Table], datadir: Path | None) -> Source | None:
    """The particles that an optimisation set names, or None if the file is of another kind.

    The side files are the particles' and the tomograms'. A file that hypermol wrote is its own
    optimisation set: it lists particles, and names the tomograms file.
    """
    named = {
        label: os.fsdecode(table[label][0])
        for table in blocks.values()
        for label in (PARTICLES_FILE, TOMOGRAMS_FILE)
        if label in table and length(table) and table[label][0]
    }
    if not named:
        if _has_stacks(blocks):
            raise InputError(
                f"{path}: these are particles of tilt series, but it does not say where their "
                "tomograms are described. Name the optimisation set of the same job, whose name "
                "ends in optimisation_set.star"
            )
        return None
    particles_file = absolute(path)
    if PARTICLES_FILE in named or "particles" not in blocks:
        particles_file = _named_file(path, named, PARTICLES_FILE, datadir)
        blocks = relion.read_blocks(particles_file)
    _require_stacks(particles_file, blocks)
    sides = particles_file, _named_file(path, named, TOMOGRAMS_FILE, datadir)
    return Source(FORMAT, blocks, side_files=sides)


def _named_file(path: Path, named: dict[str, str], label: str, datadir: Path | None) -> Path:
    if label not in named:
        raise InputError(
            f"{path}: this optimisation set has no {label}. Name that of the job that extracted "
            "or refined the particles"
        )
    (found,) = find_files(path, [named[label]], datadir)
    if found is None:
        raise InputError(
            f"{path}: its {label}, {show(named[label])}, was not found. Copy it from the project "
            "along with this file, or give the project's folder with --datadir"
        )
    return found


def _has_stacks(blocks: dict[str, Table]) -> bool:
    flag = blocks.get("general", {}).get(_FLAT, np.zeros(0))
    return len(flag) > 0 and flag[0].strip(b"0.") == b"1" and NAME in blocks.get("particles", {})


def _require_stacks(path: Path, blocks: dict[str, Table]) -> None:
    table = blocks.get("particles", {})
    if "rlnImageName" not in table or NAME not in table:
        raise InputError(
            f"{path}: it lists no extracted particles: it has no data_particles with {NAME} and "
            f"rlnImageName. {relion.EXTRACT_TILTS}"
        )
    if not length(table):
        raise InputError(f"{path}: the particle table has no rows")
    if not _has_stacks(blocks):
        raise InputError(
            f"{path}: its particles are 3D subtomograms ({_FLAT} is not 1), and the tilt images "
            f"themselves are needed. {relion.EXTRACT_TILTS}"
        )


def unfold(particles: Particles, datadir: Path | None) -> Particles:
    """Particles as read from their table, with the exposures that their tomograms give."""
    source, images = source_of(particles)
    (path, tomograms_file), table = source.side_files[:2], source.particles
    if any(optics.ctf_corrected for optics in particles.optics):
        raise InputError(
            f"{path}: its stacks are projections of a reconstructed tomogram, not the tilt images "
            f"themselves (rlnCtfDataAreCtfCorrected is 1). {relion.EXTRACT_TILTS}"
        )
    _check_angles(path, table)
    tomogram, first = distinct(table[NAME])
    tomograms = read_tomograms(tomograms_file, table[NAME][first].tolist(), datadir)
    subtomograms = euler_to_matrix(_columns(path, table, _SUBTOMOGRAM))
    origins = np.matvec(subtomograms, _columns(path, table, ORIGINS))
    places = _places(path, source, tomograms, tomogram) - origins
    owner, tilt, index = _slices(path, table, tomograms, tomogram, images)

    def of_tilts(field: str) -> Array:
        return np.concatenate([getattr(one, field) for one in tomograms])[tilt]

    shown = (index >= 0) & (of_tilts("ctf_scale") > FAINTEST)
    kept = by_dose(owner, of_tilts("dose"), shown)
    owner, tilt, index, shown = owner[kept], tilt[kept], index[kept], shown[kept]
    stage, where = of_tilts("stage"), tomogram[owner]
    slope, weighted = np.array([(one.slope, one.weighted) for one in tomograms])[where].T
    depth = slope * np.vecdot(stage[:, 2], places[owner])
    untilted = stage[np.unique(owner, return_index=True)[1]]
    tilts = Tilts(
        images=StackImages(images.stacks, images.stack[owner], index.clip(min=0)),
        owner=owner,
        stage=stage @ untilted.mT[owner],
        shifts=np.zeros((len(owner), 2)),
        defocus=of_tilts("defocus") + np.outer(depth, [1, 1, 0]),
        depth=depth,
        phase_shift=of_tilts("phase_shift"),
        bfactor=of_tilts("bfactor"),
        ctf_scale=of_tilts("ctf_scale") * shown,
        dose=of_tilts("dose") * weighted,
        names=tuple(one.name for one in tomograms),
        tomogram=tomogram,
        places=places,
        frames=untilted @ subtomograms,
    )
    sides = tuple(dict.fromkeys([*source.side_files, *(one.file for one in tomograms)]))
    kind = "WarpTools tilt series" if tomograms[0].of_warp else FORMAT
    particles = replace(
        particles,
        rotations=None if particles.rotations is None else tilts.frames @ particles.rotations,
        origins=np.matvec(untilted, origins),
        source=replace(source, format=kind, side_files=sides),
    )
    return with_tilts(merged_optics(particles), tilts)


def _columns(path: Path, table: Table, labels: tuple[str, ...]) -> Array:
    """(N, labels), with zeros for a column that is missing."""
    columns = (numbers(path, table, label) for label in labels)
    return np.stack([np.zeros(length(table)) if c is None else c for c in columns], 1)


def _check_angles(path: Path, table: Table) -> None:
    angles = _columns(path, table, relion.ANGLES)
    wild = np.abs(np.where(relion.is_unknown(angles), 0, angles)).max(1)
    if wild.max() > _WILDEST:
        raise InputError(
            f"{path}: particle {wild.argmax() + 1} has an angle of {wild.max():g}°. Versions of "
            "WarpTools before 2.0.0dev26 wrote such angles; export the particles with a later one"
        )


def _places(path: Path, source: Source, tomograms: list[Tomogram], tomogram: Array) -> Array:
    """(N, 3) Å from the tomogram's centre to that of each particle's box."""
    table = source.particles
    if all(label in table for label in _CENTRED):
        return _columns(path, table, _CENTRED)
    if not all(label in table for label in _COORDINATES):
        raise InputError(
            f"{path}: it does not say where the particles lie, on which their defocus depends: it "
            f"needs {', '.join(_CENTRED)}"
        )
    pixel, of_warp = np.array([(one.pixel_size, one.of_warp) for one in tomograms])[tomogram].T
    middle = np.array([one.size / 2 * one.pixel_size for one in tomograms])
    for number in np.flatnonzero(np.isnan(middle).any(1)):
        raise InputError(
            f"{source.side_files[1]}: {tomograms[number].name} lacks rlnTomoSizeX, Y and Z or "
            "rlnTomoTiltSeriesPixelSize, without which rlnCoordinateX, Y and Z say nothing"
        )
    if (binned := numbers(path, source.optics, "rlnImagePixelSize", "optics row")) is not None:
        pixel = np.where(of_warp, binned[optics_rows(path, source)], pixel)
    return _columns(path, table, _COORDINATES) * pixel[:, None] - middle[tomogram]


def _slices(
    path: Path, table: Table, tomograms: list[Tomogram], tomogram: Array, images: StackImages
) -> tuple[Array, Array, Array]:
    """For each particle and tilt: the particle, the row among all tomograms' tilts, and the slice.

    The slice of a tilt that does not show the particle is -1.
    """
    sizes = np.array([len(one.dose) for one in tomograms])
    counts = sizes[tomogram]
    owner, starts = np.arange(len(counts)).repeat(counts), counts.cumsum() - counts
    row, visible = np.arange(len(owner)) - starts[owner], _visible(path, table, counts)
    seen = np.add.reduceat(visible, starts)
    stored = np.array([stack.count for stack in images.stacks])[images.stack]
    for wrong in np.flatnonzero((stored > 0) & (stored != seen) & (stored != counts)):
        raise InputError(
            f"{images.stacks[images.stack[wrong]].path}: it holds {stored[wrong]} images, but "
            f"particle {wrong + 1} of {path} is visible in {seen[wrong]} of its {counts[wrong]} "
            "tilts. The stacks and the table are not from one extraction, or tilts were removed "
            "since: extract the particles again, and name that job's optimisation set"
        )
    before = visible.cumsum() - visible
    index = np.where((stored == counts)[owner], row, before - before[starts][owner])
    return owner, (sizes.cumsum() - sizes)[tomogram[owner]] + row, np.where(visible, index, -1)


def _visible(path: Path, table: Table, counts: Array) -> Array:
    """The flags, 0 or 1, of each particle's `counts` (N,) tilts, one particle after another."""
    if _VISIBLE not in table:
        return np.ones(counts.sum(), int)
    cells = [cell.translate(None, b"[], ") for cell in table[_VISIBLE].tolist()]
    for row, (cell, count) in enumerate(zip(cells, counts.tolist(), strict=True)):
        if len(cell) != count or cell.strip(b"01"):
            raise InputError(
                f"{path}: particle {row + 1} has {_VISIBLE} = '{show(table[_VISIBLE][row])}'; "
                f"expected a 0 or 1 for each of the {count} tilts of {show(table[NAME][row])}. If "
                "tilts were removed after the extraction, extract the particles again"
            )
    return (np.frombuffer(b"".join(cells), np.uint8) == ord("1")).astype(int)
