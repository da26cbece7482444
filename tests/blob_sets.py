"""Small particle sets of a molecule of Gaussian blobs, in any state of disrepair."""

from dataclasses import dataclass, replace

import mrcfile
import numpy as np
import pandas as pd
import starfile
from scipy.spatial.transform import Rotation

from hypermol.io.read import read_particles
from hypermol.simulate.microscope import transfer

WIDTH, BLOB = 200.0, 7.0  # Å


def molecule(seed=0, turns=None, count=14):
    """Centres (K, 3) in Å, repeated by a SciPy `Rotation` of several turns."""
    rng = np.random.default_rng(seed)
    copies = np.eye(3)[None] if turns is None else turns.as_matrix()
    count = max(count // len(copies), 3)
    centres = Rotation.random(count, rng).apply([0, 0, 1]) * rng.uniform(15, 62, (count, 1))
    return (centres @ copies.swapaxes(1, 2)).reshape(-1, 3)


def density(centres, box, blob=BLOB):
    points = (np.moveaxis(np.indices((box,) * 3)[::-1], 0, -1) - box // 2) * WIDTH / box
    return sum(np.exp(-np.square(points - c).sum(-1) / (2 * blob**2)) for c in centres)


@dataclass(frozen=True)
class BlobSet:
    """Images, and the rows of a STAR file, whose column `image` counts them from 0."""

    images: np.ndarray
    rows: pd.DataFrame

    @property
    def rotations(self):
        angles = self.rows[["rlnAngleRot", "rlnAngleTilt", "rlnAnglePsi"]].to_numpy(copy=True)
        return Rotation.from_euler("ZYZ", angles, degrees=True).inv()

    def posed(self, rotations):
        rot, tilt, psi = rotations.inv().as_euler("ZYZ", degrees=True).T
        return self.having(rlnAngleRot=rot, rlnAngleTilt=tilt, rlnAnglePsi=psi)

    def having(self, **columns):
        return replace(self, rows=self.rows.assign(**columns))

    def without(self, *labels):
        return replace(self, rows=self.rows.drop(columns=list(labels)))

    def taking(self, rows):
        return replace(self, rows=self.rows.iloc[rows].reset_index(drop=True))

    def times(self, factors):
        return replace(self, images=self.images * np.reshape(factors, (-1, 1, 1)))

    def expanded(self, turns):
        """As `relion_particle_symmetry_expand` writes it: the rows of an image together."""
        count, matrices = len(self.rows), self.rotations.as_matrix()[:, None] @ turns.as_matrix()
        rows = self.taking(np.repeat(np.arange(count), len(turns)))
        return rows.posed(Rotation.from_matrix(matrices.reshape(-1, 3, 3)))

    def __add__(self, other):
        rows = pd.concat(
            [self.rows, other.rows.assign(image=other.rows["image"] + len(self.images))]
        )
        return BlobSet(np.concatenate([self.images, other.images]), rows.reset_index(drop=True))

    def write(self, folder):
        """The STAR file's path. Each value of the column `stack` becomes a file."""
        rows, box = self.rows.copy(), self.images.shape[1]
        for name, own in rows.groupby("stack"):
            kept, place = np.unique(own["image"], return_inverse=True)
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            mrcfile.write(folder / name, self.images[kept].astype(np.float32), overwrite=True)
            rows.loc[own.index, "rlnImageName"] = [f"{i + 1}@{name}" for i in place]
        groups = np.unique(rows["rlnOpticsGroup"])
        optics = pd.DataFrame({"rlnOpticsGroup": groups}).assign(
            rlnOpticsGroupName=[f"group{number}" for number in groups],
            rlnImagePixelSize=WIDTH / box,
            rlnImageSize=box,
            rlnVoltage=300.0,
            rlnSphericalAberration=2.7,
            rlnAmplitudeContrast=0.1,
        )
        tables = {"optics": optics, "particles": rows.drop(columns=["image", "stack"])}
        starfile.write(tables, folder / "set.star")
        return folder / "set.star"

    def read(self, folder):
        return read_particles(self.write(folder))


def photograph(
    centres,
    count=300,
    box=20,
    snr=0.5,
    seed=0,
    rotations=None,
    stack="a.mrcs",
    blob=BLOB,
    defocus=(10_000, 25_000),
):
    """A set with true poses. `snr` is the signal's variance over the noise's."""
    rng = np.random.default_rng([seed, 1])
    rotations = Rotation.random(count, rng) if rotations is None else rotations
    origins, focus = rng.normal(0, 6, (count, 2)), rng.uniform(*defocus, count)
    line = np.fft.fftfreq(box, WIDTH / box)
    seen = centres @ rotations.as_matrix()[:, :2].swapaxes(1, 2) - origins[:, None]
    x, y = np.moveaxis(np.exp(-2j * np.pi * seen[..., None] * line), 2, 0)
    ky, kx = np.meshgrid(line, line, indexing="ij")
    spectra = y.swapaxes(1, 2) @ x * np.exp(-2 * (np.pi * blob) ** 2 * (kx**2 + ky**2))
    spectra *= transfer(np.c_[focus, focus, 0 * focus], kx, ky)
    images = np.fft.fftshift(np.fft.ifft2(spectra).real, (1, 2))
    images = images * np.sqrt(snr / images.var()) + rng.standard_normal(images.shape)
    rows = pd.DataFrame({"image": np.arange(count), "stack": stack, "rlnOpticsGroup": 1}).assign(
        rlnDefocusU=focus,
        rlnDefocusV=focus,
        rlnDefocusAngle=0.0,
        rlnOriginXAngst=origins[:, 0],
        rlnOriginYAngst=origins[:, 1],
    )
    return BlobSet(images, rows).posed(rotations)
