"""Time, peak memory and quality of whole runs on simulated data, beside other programs'.

    python benchmarks/recovery.py pretzel cat
    python benchmarks/recovery.py --kernels --repeats 3 pretzel one-thread two-ranks
    python benchmarks/recovery.py sizes
    python benchmarks/recovery.py --sets DIR --score 'score.py {set} {run}' fixed mine:auto:refine
    python benchmarks/recovery.py --list

`sizes` is every case of real size. With --sets, those use another program's sets, in the folders of
DIR that --list names, and SET:MODEL:POSES is a case on any other. A set has posed.star, and
rough.star, unposed.star, reference.mrc or a model file if a case needs them. It is left unchanged.

Prints Markdown tables of the runs and of their stages; docs/simulate.md defines the scores. The
first run after an install also compiles the kernels, so run `hypermol demo` once before timing.
"""

import argparse
import shlex
import shutil
import statistics
import subprocess
import sys
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from pathlib import Path
from tempfile import mkdtemp

import methods
from cases import CASES, RATIOS, SIZED, Case
from measure import Cost, hardware
from methods import Outcome

from hypermol import InputError

HEADER = (
    "| Case | Method | Seconds | × relion_reconstruct | Peak GB | FSC area | State R²"
    " | Knob correlation | 90 % coverage | Knobs supported | Pose error | Remarks |\n"
    + "|---" * 12
    + "|"
)
SIZES = {"count": int, "box": int, "snr": float, "threads": int, "seed": int}


@dataclass
class Times:
    """By case, so far."""

    ours: dict[str, float] = field(default_factory=dict)  # seconds
    relion: dict[str, Outcome | None] = field(default_factory=dict)
    stages: dict[str, dict[str, tuple[float, float]]] = field(default_factory=dict)  # see `Outcome`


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
        "; ".join(outcome.remarks).replace("|", r"\|"),
    ]
    return f"| {' | '.join(cells)} |"


def stage_table(times: Times) -> Iterator[str]:
    """Each stage's passes over the images and its seconds, in each case's first run."""
    yield from ("| Case | Stage | Passes | Seconds |", "|---" * 4 + "|")
    for name, stages in times.stages.items():
        for stage, (passes, seconds) in stages.items():
            yield f"| {name} | {stage} | {passes:.1f} | {seconds:.1f} |"


def _median(outcomes: list[Outcome]) -> Outcome:
    seconds = statistics.median(outcome.cost.seconds for outcome in outcomes)
    gigabytes = max(outcome.cost.gigabytes for outcome in outcomes)
    return replace(outcomes[0], cost=Cost(seconds, gigabytes))


def _scored(outcome: Outcome, folder: Path, command: str | None) -> Outcome:
    """With the last line that a scoring command prints for hypermol's run."""
    if not command:
        return outcome
    words = [
        word.replace("{set}", str(folder)).replace("{run}", str(folder / methods.RUN))
        for word in shlex.split(command)
    ]
    done = subprocess.run(words, stdout=subprocess.PIPE, text=True, check=False)
    last = done.stdout.strip().rpartition("\n")[2]
    remark = f"the scoring ended with status {done.returncode}" if done.returncode else last
    return replace(outcome, remarks=(*outcome.remarks, remark))


def _rows(
    cases: dict[str, Case], folder: Path, options: argparse.Namespace, times: Times
) -> Iterator[str]:
    """Of cases that share their data. They take turns, so that a slow spell hits all alike."""
    name, case = next(iter(cases.items()))
    truth, relion, found = case.prepare(folder), list[Outcome](), defaultdict(list)
    repeats = {label: options.repeats or own.repeats for label, own in cases.items()}
    for turn in range(max(repeats.values())):
        if shutil.which("relion_reconstruct") and not case.beside:
            relion.append(methods.relion_reconstruct(truth))
        for label, own in cases.items():
            if turn < repeats[label]:
                score = options.score if turn == 0 else None
                found[label].append(_scored(own.reconstruct(truth), folder, score))
    yardstick = _median(relion) if relion else times.relion.get(case.beside)
    if relion:
        yield row(name, _median(relion), yardstick)
    for label, outcomes in found.items():
        times.ours[label], times.relion[label] = _median(outcomes).cost.seconds, yardstick
        times.stages[label] = outcomes[0].stages
        yield row(label, _median(outcomes), yardstick)
    if isinstance(truth, Path):
        return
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
    parser.add_argument("--repeats", type=int, metavar="N", help="give medians of so many runs")
    parser.add_argument("--sets", type=Path, metavar="DIR", help="another program's sets")
    parser.add_argument("--score", metavar="COMMAND", help="run it on each {set} and {run}")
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
    if options.repeats is not None and options.repeats < 1:
        parser.error("--repeats must be at least 1")
    if options.score and not shutil.which(next(iter(shlex.split(options.score)), "")):
        parser.error(f"--score: cannot run {options.score}")
    for asked, program in (options.relion_classes, "relion_refine"), (options.cryodrgn, "cryodrgn"):
        if asked and not shutil.which(program):
            parser.error(f"{program} is not installed")
    return options


def _case(name: str, sets: Path | None) -> Case:
    """By its name, or as SET:MODEL:POSES; on its set in that folder, if one is given."""
    words = name.split(":")
    if name in CASES:
        case = CASES[name]
    elif sets and len(words) == 3 and words[2] in methods.STAR_FILES:
        rough = words[2] != "refine" or (sets / words[0] / "rough.star").exists()
        case = Case(given=words[0], model=words[1], poses=words[2], rough=rough)
    else:
        raise InputError(f"no case {name}; choose from sizes, {', '.join(CASES)}")
    if sets is None or not case.given:
        return case
    folder, case = sets.absolute() / case.given, replace(case, model=case.given_model or case.model)
    for file in ("posed.star", case.star, *[case.model] * (case.model not in ("auto", "rigid"))):
        if not (folder / file).is_file():
            raise InputError(f"{folder / file}: no such file, and case {name} needs it")
    return replace(case, folder=folder)


def _chosen(options: argparse.Namespace) -> dict[str, Case]:
    """In order, each after the one that it is measured beside."""
    cases = {}
    for name in (own for word in options.cases for own in (SIZED if word == "sizes" else [word])):
        for own in filter(None, (_case(name, options.sets).beside, name)):
            cases[own] = resized(_case(own, options.sets), options)
    return cases


def main() -> None:
    options = _parse()
    if options.list:
        for name, case in CASES.items():
            given = f" (with --sets: {Path('DIR', case.given, case.given_model)})"
            print(f"{name:<16} {case}" + given * bool(case.given))
        return
    cases, times = _chosen(options), Times()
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
        for line in _rows(sharing, folder, options, times):
            print(line, flush=True)
        if not options.keep:  # after a failure it stays, for the logs
            shutil.rmtree(folder)
    print("", *stage_table(times), sep="\n")
    print("", *(f"- {name}: {case}" for name, case in cases.items()), sep="\n")
    for text, (above, below) in RATIOS.items():
        if above in times.ours and below in times.ours:
            print("- " + text.format(times.ours[above] / times.ours[below]))


if __name__ == "__main__":
    try:
        main()
    except InputError as error:
        sys.exit(f"error: {error}")
