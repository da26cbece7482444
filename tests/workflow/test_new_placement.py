"""A new kind of motion is one small class, and needs no edit to the source."""

from dataclasses import dataclass

import numpy as np

from hypermol.model.components import MOTIONS, Component, Model
from hypermol.posterior.placements.affine import KEYS, Affine
from hypermol.posterior.placements.protocol import PLACEMENTS, motion
from hypermol.schema import KINDS, stored
from hypermol.simulate.microscope import clean_images
from hypermol.simulate.scene import frequencies, to_real


@dataclass
class Swell(Affine):
    """A step is the logarithm of the body's size."""

    @staticmethod
    def deviations(radius):
        return np.ones(1)

    def transform(self, steps):
        return np.exp(steps)[..., None] * np.eye(3), np.zeros((len(steps), 3))


@dataclass
class Blobs:
    """Gaussians whose transform is written out: their places and widths grow with the size."""

    width: float
    places: np.ndarray  # (K, 3) in box widths

    def transform(self, k, sizes):
        k = k * sizes[..., None]
        waves = np.exp(-2j * np.pi * k @ self.places.T).sum(-1)
        return waves * np.exp(-2 * (0.05 * np.pi) ** 2 * np.square(k).sum(-1))

    def slices(self, sizes, rotations, box):
        k = np.stack(np.broadcast_arrays(*frequencies(box, 2)[::-1]), -1)
        return self.transform(k @ rotations[:, None, :2], sizes[:, None, None])

    def map(self, size, box):
        k = np.stack(np.broadcast_arrays(*frequencies(box, 3)[::-1]), -1)
        return to_real(self.transform(k, np.array(size)), box, 3)


def test_a_part_that_swells_is_recovered(hinge, rng, tmp_path, monkeypatch):
    for registry in PLACEMENTS, MOTIONS, KINDS:  # so that other tests do not see it
        monkeypatch.setitem(registry, "swell", False)
    motion("swell")(stored("swell", KEYS)(Swell))
    seen, count, box = hinge.truth.exposures, 300, 16  # only its views and CTFs are borrowed
    places = 0.11 * np.array([[1, 1, 1], [1, -1, -1], [-1, 1, -1], [-1, -1, 1], [0, 1.5, 0.5]])
    blobs, sizes = Blobs(box * hinge.truth.pixel_size, places), rng.uniform(0.8, 1.25, count)
    images = clean_images(blobs, sizes, seen, np.arange(count), box)
    case = hinge.altered(tmp_path, lambda _: rng.normal(images, images.std()))

    part = Component(name="size", center=(0, 0, 0), radius=0.35 * blobs.width, motion="swell")
    run = case.run(Model([part]))

    assert abs(np.corrcoef(run.states["size"], sizes)[0, 1]) > 0.95
    assert run.summary["knobs"]["size"]["supported"]
    assert len(run.volume.bodies[0].channels) == 1  # so the maps differ by the motion alone
    small, large = np.argsort(sizes)[[15, -15]]
    found = run.particle_map(large + 1) - run.particle_map(small + 1)
    true = blobs.map(sizes[large], box) - blobs.map(sizes[small], box)
    assert np.corrcoef(found.ravel(), true.ravel())[0, 1] > 0.9
