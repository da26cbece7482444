"""Small simulated sets, and runs on them that several tests read."""

import json
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path

import mrcfile
import numpy as np
import pytest
import starfile

import hypermol
from hypermol.io.maps import read_map
from hypermol.model.spec import Component, Model, load_model
from hypermol.runs.run import Run
from hypermol.simulate.dataset import simulate
from hypermol.simulate.scores import pose_error
from hypermol.simulate.truth import Truth
from hypermol.workflow.demo import particle_maps, score_knobs

QUICK = {"poses": "fixed", "draws": 4, "threads": 1, "quiet": True}


@dataclass(frozen=True)
class Case:
    """A data set with its truth."""

    truth: Truth
    folder: Path

    def model(self, file="model.toml", priors=(), **changes) -> Model:
        """One of its model files, with keys changed by component: `left={"order": 3}`."""
        components = load_model(self.truth.folder / file).components
        settings = (own.settings() | changes.get(own.name, {}) for own in components)
        kept = ({k: v for k, v in own.items() if v is not None} for own in settings)
        return Model([Component(**own) for own in kept], priors)

    def run(self, model=None, output=None, star="posed.star", **options) -> Run:
        model = model or self.truth.folder / "model.toml"
        return hypermol.reconstruct(self.folder / star, model, output, **QUICK | options)

    def arguments(self, output, *more, star="posed.star") -> list[str]:
        """The command line of `run`. An option among `more` takes the place of the usual one."""
        usual = {"--model": self.truth.folder / "model.toml", "--poses": "fixed", "--draws": 4}
        usual |= {"--threads": 1, "-o": output}
        kept = [word for pair in usual.items() if pair[0] not in more for word in pair]
        words = ["reconstruct", self.folder / star, *kept, *more]
        return [str(word) for word in words]

    def altered(self, folder, change) -> "Case":
        """A copy in `folder`, whose images (N, box, box) went through `change`."""
        folder.mkdir(exist_ok=True)
        images = change(mrcfile.read(self.folder / "particles.mrcs").copy())
        with mrcfile.new(folder / "particles.mrcs") as stack:
            stack.set_data(np.zeros(images.shape, np.float32))
            stack.data[:] = images
        for star in self.folder.glob("*.star"):
            (folder / star.name).write_bytes(star.read_bytes())
        return replace(self, folder=folder)

    def tables(self):
        return starfile.read(self.folder / "posed.star")

    def correlation(self, run) -> float:
        """That of the true knob which the run follows worst."""
        return min(score.correlation for score in score_knobs(self.truth, run).values())

    def likeness(self, run, name="consensus.mrc") -> float:
        """The correlation of a map's voxels with the true consensus."""
        found = read_map(run.path / name).data
        return np.corrcoef(found.ravel(), self.truth.consensus().ravel())[0, 1]

    def motion_likeness(self, run) -> float:
        """The correlation of how the first particles' maps differ, found and true."""
        found = np.array(particle_maps(run))
        true = np.array([self.truth.map(state) for state in self.truth.states[: len(found)]])
        return np.corrcoef((found - found.mean(0)).ravel(), (true - true.mean(0)).ravel())[0, 1]

    def pose_error(self, run) -> float:
        """In degrees, in the best frame and hand."""
        return pose_error(run.poses[0], self.truth.exposures.rotations)


@pytest.fixture(scope="session")
def scene(tmp_path_factory):
    """Simulate a scene, once per session."""

    @cache
    def make(name, count=500, box=20, snr=2.0, seed=0) -> Case:
        folder = tmp_path_factory.mktemp("scene")
        return Case(simulate(name, folder, count=count, box=box, snr=snr, seed=seed), folder)

    return make


@pytest.fixture(scope="session")
def pretzel(scene):
    return scene("pretzel")


@pytest.fixture(scope="session")
def hinge(scene):
    """The cheapest set with a knob."""
    return scene("hinge", count=300, box=16)


@pytest.fixture(scope="session")
def pretzel_run(pretzel, tmp_path_factory):
    return pretzel.run(output=tmp_path_factory.mktemp("run"), draws=12)


@pytest.fixture(scope="session")
def hinge_run(hinge, tmp_path_factory):
    return hinge.run(output=tmp_path_factory.mktemp("run"))


@pytest.fixture(scope="session")
def results():
    """The files of a run that must not depend on how it was brought about."""

    def read(folder: Path) -> dict:
        names = ("states.csv", "consensus.mrc", "half1.mrc", "half2.mrc", "variability.mrc")
        excess = json.loads((folder / "summary.json").read_text()).get("excess")
        return {name: (folder / name).read_bytes() for name in names} | {"excess": excess}

    return read
