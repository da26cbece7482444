"""Time, peak memory and quality of whole runs on simulated data, beside other programs'.

    python benchmarks/recovery.py pretzel cat
    python benchmarks/recovery.py --kernels --repeats 3 pretzel one-thread two-ranks
    python benchmarks/recovery.py --list

Prints a Markdown table; docs/simulate.md defines the scores. The first run after an install also
compiles the kernels, so run `hypermol demo` once before timing anything.
"""

import argparse
import shlex
import shutil
import statistics
import sys
from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path
from tempfile import mkdtemp

import methods
from measure import Cost, hardware
from methods import Outcome

from hypermol import InputError
from hypermol.progress import Progress
from hypermol.simulate.dataset import invent, simulate
from hypermol.simulate.truth import Truth
from hypermol.workflow.options import available_threads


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

    def __str__(self) -> str:
        return (
            f"{'harsh ' * self.harsh}{self.scene}, {self.count:,} images, box {self.box},"
            f" SNR {self.snr:.3g}, seed {self.seed}; --model {self.model}"
            f"{' with prolates' * self.prolate} --poses {self.poses}"
            f" --threads {self.threads}{f' --memory {self.memory}' * bool(self.memory)}"
            f"{f', on {self.ranks} ranks' * (self.ranks > 1)}"
        )

    @property
    def data(self) -> str:
        """A name for the data set, which several cases may share."""
        sizes = f"{self.count}x{self.box}-{self.snr:.3g}-{self.seed}"
        return f"{'harsh-' * self.harsh}{self.scene}-{sizes}"

    def simulate(self, folder: Path, reuse: bool = False) -> Truth:
        """Write the data set, unless it is there to `reuse`."""
        options = {key: getattr(self, key) for key in ("count", "box", "snr", "seed", "harsh")}
        if reuse and (folder / "unposed.star").exists():
            return invent(self.scene, folder, **options)[0]
        with Progress() as progress:
            return simulate(self.scene, folder, **options, progress=progress)

    def reconstruct(self, truth: Truth) -> Outcome:
        """Run hypermol on it."""
        model = truth.folder / self.model
        if self.prolate:
            text = model.read_text().replace("\nradius", '\nbasis = "prolate"\nradius')
            (model := model.with_stem("prolate")).write_text(text)
        options: list[object] = ["--threads", self.threads, "--seed", self.seed]
        options += ["--memory", self.memory] if self.memory else []
        return methods.hypermol(truth, model.name, self.poses, self.ranks, options)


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
    "100k-one-thread": Case(count=100_000, threads=1),
    "100k-two-ranks": Case(count=100_000, threads=1, ranks=2),
    "100k-streamed": Case(count=100_000, memory=0.85),
    "100k-box128": Case(count=100_000, box=128),
    "box256": Case(box=256),
    "million": Case(count=1_000_000, box=32),
}
HEADER = (
    "| Case | Method | Seconds | × relion_reconstruct | Peak GB | FSC area | State R²"
    " | Knob correlation | 90 % coverage | Knobs supported | Pose error |\n" + "|---" * 11 + "|"
)
SIZES = {"count": int, "box": int, "snr": float, "threads": int, "seed": int}


def add_sizes(parser: argparse.ArgumentParser) -> None:
    """Options that change a case, as for a small trial."""
    for name, kind in SIZES.items():
        parser.add_argument(f"--{name}", type=kind, help=f"in place of the case's own {name}")


def resized(case: Case, options: argparse.Namespace) -> Case:
    """The case, with those of `add_sizes`' options that were given."""
    return replace(case, **{k: v for k, v in vars(options).items() if k in SIZES and v is not None})


def row(name: str, outcome: Outcome, yardstick: Outcome | None) -> str:
    """A line of the table; times are also given as multiples of the yardstick's."""
    by_knob = (outcome.state_r2, outcome.correlation, outcome.coverage)
    cells = [
        name,
        outcome.method,
        f"{outcome.cost.seconds:.1f}",
        f"{outcome.cost.seconds / yardstick.cost.seconds:.1f}" if yardstick else "",
        f"{outcome.cost.gigabytes:.2f}",
        "" if outcome.fsc_area is None else f"{outcome.fsc_area:.3f}",
        *(", ".join(f"{value:.3f}" for value in values) for values in by_knob),
        outcome.supported,
        "" if outcome.pose_error is None else f"{outcome.pose_error:.2f}°",
    ]
    return f"| {' | '.join(cells)} |"


def _median(outcomes: list[Outcome]) -> Outcome:
    seconds = statistics.median(outcome.cost.seconds for outcome in outcomes)
    gigabytes = max(outcome.cost.gigabytes for outcome in outcomes)
    return replace(outcomes[0], cost=Cost(seconds, gigabytes))


def _rows(cases: dict[str, Case], folder: Path, options: argparse.Namespace) -> Iterator[str]:
    """Of cases that share their data. They take turns, so that a slow spell hits all alike."""
    name, case = next(iter(cases.items()))
    truth, yardstick = case.simulate(folder, reuse=True), None
    jobs = [(label, own.reconstruct) for label, own in cases.items()]
    if relion := shutil.which("relion_reconstruct"):
        jobs.insert(0, (name, methods.relion_reconstruct))
    rounds = [[run(truth) for _, run in jobs] for _ in range(options.repeats)]
    for (label, _), *outcomes in zip(jobs, *rounds, strict=True):
        yardstick = yardstick or (_median(outcomes) if relion else None)
        yield row(label, _median(outcomes), yardstick)
    if options.relion_classes:
        classes = methods.relion_classes(
            truth, case.threads, options.relion_classes, options.relion_iterations
        )
        yield row(name, classes, yardstick)
    if options.cryodrgn:
        yield row(name, methods.cryodrgn(truth, shlex.split(options.cryodrgn)), yardstick)


def _parse() -> argparse.Namespace:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("cases", nargs="*", default=["pretzel"], metavar="CASE")
    parser.add_argument("--list", action="store_true", help="describe the cases")
    parser.add_argument("--keep", type=Path, metavar="DIR", help="keep the data here, or reuse it")
    parser.add_argument("--kernels", action="store_true", help="add the figures of kernels.py")
    parser.add_argument("--repeats", type=int, default=1, metavar="N", help="give median times")
    add_sizes(parser)
    parser.add_argument("--relion-classes", type=int, metavar="K", help="add 3-D classification")
    parser.add_argument("--relion-iterations", type=int, default=25, metavar="N")
    parser.add_argument(
        "--cryodrgn",
        nargs="?",
        const="--zdim 8 -n 25",
        metavar="OPTIONS",
        help="add cryoDRGN, with these options of train_vae (default: --cryodrgn='%(const)s')",
    )
    options = parser.parse_args()
    if options.repeats < 1:
        parser.error("--repeats must be at least 1")
    if unknown := set(options.cases) - set(CASES):
        parser.error(f"no case {min(unknown)}; choose from {', '.join(CASES)}")
    for asked, program in (options.relion_classes, "relion_refine"), (options.cryodrgn, "cryodrgn"):
        if asked and not shutil.which(program):
            parser.error(f"{program} is not installed")
    return options


def main() -> None:
    options = _parse()
    if options.list:
        print("\n".join(f"{name:<16} {case}" for name, case in CASES.items()))
        return
    cases = {name: resized(CASES[name], options) for name in options.cases}
    print(f"{hardware()}\n", flush=True)
    if options.kernels:
        import kernels

        kernels.report(**{k: v for k in ("count", "box") if (v := getattr(options, k))})
    print(HEADER, flush=True)
    for data in dict.fromkeys(case.data for case in cases.values()):
        folder = (
            options.keep.absolute() / data if options.keep else Path(mkdtemp(prefix="hypermol-"))
        )
        sharing = {name: case for name, case in cases.items() if case.data == data}
        for line in _rows(sharing, folder, options):
            print(line, flush=True)
        if not options.keep:  # after a failure it stays, for the logs
            shutil.rmtree(folder)
    print("", *(f"- {name}: {case}" for name, case in cases.items()), sep="\n")


if __name__ == "__main__":
    try:
        main()
    except InputError as error:
        sys.exit(f"error: {error}")
