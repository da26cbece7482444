"""A user's own scene: a series of frames, of which each particle shows one."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from hypermol.arrays import Array
from hypermol.errors import InputError
from hypermol.io.structures import suffix_of
from hypermol.simulate.frames import AtomFrame, MapFrame, read_atom_frames, read_map_frames
from hypermol.simulate.scene import KnobKind, component_text, radii, to_real

KNOB = "moving"
MOST_CLASSES = 4  # a longer series is taken for steps along one movement
_MAP_NAME = re.compile(r"\.(mrc|map|ccp4)(\.gz|\.bz2)?$", re.IGNORECASE)
_COARSE = 32  # the box on which supports are found

Frame = AtomFrame | MapFrame


@dataclass(frozen=True)
class Series:
    """Equally likely frames. See `Scene` for the methods."""

    frames: Sequence[Frame]
    width: float

    @property
    def knobs(self) -> dict[str, KnobKind]:
        if len(self.frames) == 1:
            return {}
        return {KNOB: "discrete" if len(self.frames) <= MOST_CLASSES else "interval"}

    @property
    def _step(self) -> float:
        """The knob's change from one frame to the next."""
        return 1 / (len(self.frames) - 1) if self.knobs.get(KNOB) == "interval" else 1.0

    def _indices(self, states: Array) -> Array:
        return np.rint(states.sum(axis=1) / self._step).astype(int)

    def _shown(self, states: Array) -> Iterator[tuple[Frame, Array]]:
        """Each frame that some of the states show, and which of them do."""
        indices = self._indices(states)
        return ((self.frames[index], indices == index) for index in np.unique(indices))

    def draw(self, rng: np.random.Generator, count: int) -> Array:
        return self._step * rng.integers(len(self.frames), size=(count, len(self.knobs)))

    def order(self, states: Array) -> Array:
        return np.argsort(self._indices(states), kind="stable")

    def slices(self, states: Array, rotations: Array, box: int) -> Array:
        spectra = np.empty((len(states), box, box // 2 + 1), np.complex64)
        for frame, rows in self._shown(states):
            spectra[rows] = frame.slices(rotations[rows], box)
        return spectra

    def spectrum(self, states: Array, box: int) -> Array:
        mean = np.zeros((box, box, box // 2 + 1), np.complex64)
        for frame, rows in self._shown(states):
            mean += float(rows.mean()) * frame.spectrum(box)
        return mean

    def model_files(self) -> dict[str, str]:
        """A rigid ball about the molecule, and one with the knob about where the frames differ."""
        soften = np.exp(-((radii(_COARSE, 3) / (_COARSE / 4)) ** 2))
        maps = np.array([to_real(soften * f.spectrum(_COARSE), _COARSE, 3) for f in self.frames])
        texts = [component_text("base", **self._ball(maps.mean(axis=0)))]
        if kind := self.knobs.get(KNOB):
            classes = len(self.frames) if kind == "discrete" else None
            ball = self._ball(maps.std(axis=0))
            texts.append(component_text(KNOB, **ball, state=kind, classes=classes))
        return {"model.toml": "\n".join(texts)}

    def _ball(self, strength: Array) -> dict[str, object]:
        """The centre and radius in Å of a ball about the voxels that stand out in a coarse map."""
        excess, voxel = strength - np.median(strength), self.width / _COARSE
        points = (np.argwhere(excess >= 0.15 * excess.max())[:, ::-1] - _COARSE // 2) * voxel
        center = (points.min(axis=0) + points.max(axis=0)) / 2
        radius = np.linalg.norm(points - center, axis=1).max() + 1.5 * voxel
        return {"center": center, "radius": min(radius, self.width / 2)}


def read_series(paths: Sequence[Path], box: int) -> Series:
    """The frames in these files, in the order given; a folder stands for its files, by number."""
    files = [file for path in paths for file in (_listed(path) if path.is_dir() else [path])]
    if not files:
        raise InputError("name a built-in scene, or the files of one")
    atoms = [file for file in files if suffix_of(file)]
    if not atoms:
        return Series(*read_map_frames(files, box))
    if len(atoms) < len(files):
        raise InputError(f"{atoms[0]}: a series holds either maps or atomic models, not both")
    return Series(*read_atom_frames(files))


def _listed(folder: Path) -> list[Path]:
    """A folder's maps or models, with frame_2 before frame_10."""

    def by_number(path: Path) -> list[str | int]:
        return [int(s) if s.isdecimal() else s for s in re.split(r"(\d+)", path.name)]

    files = [
        path
        for path in folder.iterdir()
        if not path.name.startswith(".") and (_MAP_NAME.search(path.name) or suffix_of(path))
    ]
    if not files:
        raise InputError(f"{folder}: holds no maps (.mrc, .map) and no models (.pdb, .cif)")
    return sorted(files, key=by_number)
