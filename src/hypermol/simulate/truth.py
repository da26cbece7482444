"""The answers to a simulated data set."""

from dataclasses import dataclass
from pathlib import Path

import mrcfile
import numpy as np
import pandas as pd
from scipy.ndimage import gaussian_filter

from hypermol.arrays import Array
from hypermol.io.maps import write_map
from hypermol.simulate.assembly import Assembly
from hypermol.simulate.microscope import Exposures
from hypermol.simulate.scene import Scene, radii, to_real

EXAMPLES = 12  # the first particles, whose true maps are kept
_CONSENSUS_PARTICLES = 200
_BLUR = 6.0  # Å, a standard deviation


@dataclass(frozen=True)
class Truth:
    """A data set's folder, and what lies behind its N images."""

    folder: Path
    scene: Scene
    box: int
    states: Array  # (N, K), in the order of scene.knobs
    exposures: Exposures
    gain: float  # from the scene's units to the images'

    @property
    def pixel_size(self) -> float:
        """In Å."""
        return self.scene.width / self.box

    @property
    def table(self) -> pd.DataFrame:
        """A row per particle: its number, each knob, and its contrast (0 in an empty image)."""
        knobs = dict(zip(self.scene.knobs, self.states.T, strict=True))
        numbers = np.arange(1, len(self.states) + 1)
        return pd.DataFrame({"particle": numbers, **knobs, "contrast": self.exposures.contrast})

    def map(self, states: Array) -> Array:
        """The map (box, box, box) at a state (K,), or the mean over states (B, K).

        Summed along z, it is the image of the unturned particle before the CTF.
        """
        spectrum = self.scene.spectrum(np.atleast_2d(states), self.box)
        return to_real(self.gain * spectrum, self.box, 3)

    def consensus(self) -> Array:
        """The mean map over the first 200 particles."""
        return self.map(self.states[:_CONSENSUS_PARTICLES])

    def atoms(self, states: Array) -> Array:
        """A built-in scene's atoms (B, M, 3) at states (B, K), in Å as they lie over its maps."""
        assert isinstance(self.scene, Assembly)
        return self.scene.atoms(states)[0] + self.box // 2 * self.pixel_size


def blurred(volume: Array, width: float, sigma: float) -> Array:
    """A map whose box is `width` Å wide, under a Gaussian blur of `sigma` Å."""
    envelope = np.exp(-2 * (np.pi * sigma * radii(len(volume), 3) / width) ** 2)
    spectrum = np.fft.rfftn(volume) * envelope.astype(np.float32)
    return np.fft.irfftn(spectrum, volume.shape, (0, 1, 2))


def _pdb(positions: Array) -> str:
    """Each pseudo-atom as a residue of its own."""
    line = "ATOM  {0:5}  CA  UNK A{0:4}    {1:8.3f}{2:8.3f}{3:8.3f}  1.00  0.00           C\n"
    return "".join(line.format(number, *xyz) for number, xyz in enumerate(positions, 1)) + "END\n"


def new_stack(path: Path, count: int, truth: Truth, mode: int) -> int:
    """Make room for so many images. Gives where the first goes."""
    path.parent.mkdir(parents=True, exist_ok=True)
    with mrcfile.new_mmap(path, (count, truth.box, truth.box), mrc_mode=mode) as stack:
        stack.set_image_stack()
        stack.voxel_size = truth.pixel_size
        stack.header.label[0] = "Simulated by hypermol"  # in place of the time of day
        return int(stack.header.nbytes)


def write_truth(truth: Truth, folder: Path) -> None:
    """Write reference.mrc and truth/ into `folder`."""
    kept, width = folder / "truth", truth.scene.width
    kept.mkdir()
    truth.table.to_csv(kept / "states.csv", index=False)
    if isinstance(truth.scene, Assembly):
        (kept / "atoms.pdb").write_text(_pdb(truth.atoms(truth.states.mean(0, keepdims=True))[0]))
    consensus = truth.consensus()
    write_map(kept / "consensus.mrc", consensus, truth.pixel_size)
    write_map(folder / "reference.mrc", blurred(consensus, width, _BLUR), truth.pixel_size)

    change = np.zeros_like(consensus)
    for number, state in enumerate(truth.states[:EXAMPLES], 1):
        example = truth.map(state)
        write_map(kept / f"particle_{number:06}.mrc", example, truth.pixel_size)
        change += np.abs(example - consensus)
    moves = change.max() > 1e-2 * consensus.max()
    interest = blurred(change if moves else consensus, width, _BLUR)
    inside = (interest > 0.15 * interest.max()).astype(np.float32)
    mask = gaussian_filter(inside, _BLUR / 2 / truth.pixel_size)
    write_map(kept / "moving.mrc", mask, truth.pixel_size)
