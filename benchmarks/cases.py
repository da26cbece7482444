"""The data sets of the benchmarks, and how hypermol is run on each."""

from dataclasses import dataclass
from pathlib import Path

import methods
import numpy as np
import starfile
from methods import STAR_FILES, Outcome

from hypermol.io.write import write_tables
from hypermol.progress import Progress
from hypermol.simulate.dataset import invent, simulate
from hypermol.simulate.truth import Truth
from hypermol.workflow.machine import available_threads


@dataclass(frozen=True)
class Case:
    """A data set, and how hypermol is run on it."""

    scene: str = "pretzel"
    model: str = "model.toml"
    poses: str = "fixed"
    count: int = 10_000
    box: int = 64
    snr: float = 0.05
    harsh: bool = False
    threads: int = available_threads()
    seed: int = 0
    ranks: int = 1
    prolate: bool = False
    memory: float | None = None
    rough: bool = True  # poses that are refined start from rough.star, and not the true ones
    misfocus: float = 0.0  # Å: the error of the defoci that are recorded
    repeats: int = 1
    given: str = ""  # the name of another program's set for it
    given_model: str = ""  # that set's model file, if it has another name
    folder: Path | None = None  # that set, if it is to be used
    beside: str = ""  # a case whose time in RELION is the yardstick, in place of its own

    def __str__(self) -> str:
        data = self.folder or (
            f"{'harsh ' * self.harsh}{self.scene}, {self.count:,} images, box {self.box},"
            f" SNR {self.snr:.3g}{f', defoci {self.misfocus:g} Å off' * bool(self.misfocus)}"
        )
        return (
            f"{data}, seed {self.seed}; --model {self.model}"
            f"{' with prolates' * self.prolate} --poses {self.poses}"
            f" --threads {self.threads}{f' --memory {self.memory}' * bool(self.memory)}"
            f"{f', on {self.ranks} ranks' * (self.ranks > 1)}"
        )

    @property
    def data(self) -> str:
        """A name for the data set, which several cases may share."""
        sizes = f"{self.count}x{self.box}-{self.snr:.3g}-{self.seed}"
        own = f"{'harsh-' * self.harsh}{'misfocused-' * bool(self.misfocus)}{self.scene}-{sizes}"
        return f"given-{self.given}" if self.folder else own

    @property
    def star(self) -> str:
        return STAR_FILES[self.poses if self.rough else "fixed"]

    def prepare(self, folder: Path) -> Truth | Path:
        """Simulate the set in a folder, or put links to the given one's files there."""
        if self.folder is None:
            return self.simulate(folder, reuse=True)
        folder.mkdir(parents=True, exist_ok=True)
        for file in self.folder.iterdir():
            if not methods.is_output(file):
                (folder / file.name).unlink(missing_ok=True)
                (folder / file.name).symlink_to(file)
        return folder

    def simulate(self, folder: Path, reuse: bool = False) -> Truth:
        """Write the data set, unless it is there to `reuse`."""
        options = {key: getattr(self, key) for key in ("count", "box", "snr", "seed", "harsh")}
        if reuse and (folder / "unposed.star").exists():
            return invent(self.scene, folder, **options)[0]
        with Progress() as progress:
            truth = simulate(self.scene, folder, **options, progress=progress)
        for name in STAR_FILES.values() if self.misfocus else ():
            tables = starfile.read(folder / name)
            errors = np.random.default_rng(self.seed).normal(0, self.misfocus, (self.count, 1))
            tables["particles"][["rlnDefocusU", "rlnDefocusV"]] += errors
            write_tables(folder / name, tables)
        return truth

    def reconstruct(self, truth: Truth | Path) -> Outcome:
        """Run hypermol on it."""
        model = methods.folder_of(truth) / self.model
        if self.prolate:
            text = model.read_text().replace("\nradius", '\nbasis = "prolate"\nradius')
            (model := model.with_stem("prolate")).write_text(text)
        options: list[object] = ["--threads", self.threads, "--seed", self.seed]
        options += ["--memory", self.memory] if self.memory else []
        return methods.hypermol(truth, self.star, model.name, self.poses, self.ranks, options)


CASES = {
    "pretzel": Case(),
    "one-thread": Case(threads=1),
    "two-ranks": Case(threads=1, ranks=2),
    "prolate": Case(prolate=True),
    "shared": Case(model="model_shared.toml"),
    "auto": Case(model="auto"),
    "harsh": Case(harsh=True),
    "refine": Case(poses="refine"),
    "search": Case(poses="search"),
    "frozen": Case("frozen"),
    "coupled": Case("coupled"),
    "cat": Case("cat"),
    "hinge": Case("hinge"),
    "hinge-motion": Case("hinge", "model_motion.toml"),
    "subunit": Case("subunit"),
    "joystick": Case("joystick"),
    "flow": Case("flex"),
    "flow-refine": Case("flex", poses="refine"),
    "free": Case("flex", "model_free.toml"),
    "paper": Case("pretzel", "model_shared.toml", "search", 20_000, 151, 1 / 30),
    "100k": Case(count=100_000),
    "100k-streamed": Case(count=100_000, memory=0.85),
    "100k-box128": Case(count=100_000, box=128),
    "box256": Case(box=256),
    "million": Case(count=1_000_000, box=32),
}
_MODES = {"scene": "flex", "snr": 0.12, "count": 20_000}
# Real sizes, with default options. Each `given` is the folder that stands in for it under --sets.
SIZED = {
    "fixed": Case(given="pretzel", repeats=3),
    "default": Case(model="auto", poses="refine", given="pretzel", repeats=3),
    "few": Case(
        "frozen", "auto", "refine", 1402, rough=False, given="few", repeats=3, beside="fixed"
    ),
    "modes": Case(**_MODES, model="auto", given="modes", repeats=3),
    "modes-full": Case("flex", "auto", count=50_000, box=128, snr=0.04, given="modes-full"),
    "circle-full": Case("cat", "auto", count=100_000, box=128, snr=0.0344, given="circle-full"),
    "still": Case("frozen", "rigid", box=192, snr=0.03, harsh=True, misfocus=300, given="still"),
    "flow-20k": Case(**_MODES, given="modes", given_model="model_flow.toml"),
    "flow-200k": Case(
        **_MODES | {"count": 200_000}, given="modes-200k", given_model="model_flow.toml"
    ),
    "100k-two-threads": Case(count=100_000, threads=2, given="pretzel-100k"),
    "100k-one-thread": Case(count=100_000, threads=1, given="pretzel-100k"),
    "100k-two-ranks": Case(count=100_000, threads=1, ranks=2, given="pretzel-100k"),
}
CASES |= SIZED
RATIOS = {  # of two cases' times
    "ten times the particles take {:.1f} times as long": ("flow-200k", "flow-20k"),
    "two threads are {:.2f} times as fast as one": ("100k-one-thread", "100k-two-threads"),
    "two ranks get {:.2f} of the speed-up of two threads": ("100k-two-threads", "100k-two-ranks"),
}
