"""Each method that the benchmarks compare: run it on a set, and score what it finds.

A set is one of our own, with its `Truth`, or another program's, of which only the folder is known.
"""

import pickle
import sys
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np
from measure import Cost, measure

from hypermol import Run, open_run
from hypermol.io.maps import read_map
from hypermol.io.read import read_particles
from hypermol.simulate import scores
from hypermol.simulate.truth import EXAMPLES, Truth
from hypermol.volumes.fsc import fsc
from hypermol.workflow.demo import particle_maps, score_knobs, score_latent, score_maps

STAR_FILES = {"fixed": "posed.star", "refine": "rough.star", "search": "unposed.star"}
RUN = "run"  # hypermol's folder, beside the images


@dataclass(frozen=True)
class Outcome:
    """A method's cost and scores. Lists have an entry per true knob that varies."""

    method: str
    cost: Cost
    fsc_area: float | None
    state_r2: list[float] = field(default_factory=list)
    correlation: list[float] = field(default_factory=list)
    coverage: list[float] = field(default_factory=list)
    pose_error: float | None = None  # degrees
    supported: str = ""
    remarks: tuple[str, ...] = ()
    stages: dict[str, tuple[float, float]] = field(default_factory=dict)  # passes and seconds


def folder_of(truth: Truth | Path) -> Path:
    return truth if isinstance(truth, Path) else truth.folder


def is_output(file: Path) -> bool:
    """Whether a file of a set has a name that hypermol's or RELION's benchmark writes to."""
    return file.name in (RUN, "relion.mrc", "relion.log", "hypermol.log")


def hypermol(
    truth: Truth | Path, star: str, model: str, poses: str, ranks: int, options: list[object]
) -> Outcome:
    """The whole `hypermol reconstruct` command."""
    launcher = f"-m torch.distributed.run --master-addr 127.0.0.1 --nproc-per-node {ranks}".split()
    command: list[object] = [sys.executable, *launcher * (ranks > 1), "-m", "hypermol"]
    command += ["reconstruct", star, "-o", RUN, "--overwrite"]
    command += ["--model", model, "--poses", poses, *options]
    if poses == "search":
        command += ["--align-to", "reference.mrc"]
    cost = measure(command, folder_of(truth), "hypermol.log")
    run = open_run(folder_of(truth) / RUN)
    verdicts = [knob["supported"] for knob in run.summary["knobs"].values()]
    supported, remarks = f"{sum(verdicts)} of {len(verdicts)}", _defocus(truth, run)
    remarks += _against_relion(folder_of(truth)) if model == "rigid" else ()
    passes, seconds = run.summary["passes"], run.summary["stage_seconds"]
    stages = {stage: (passes.get(stage, 0.0), taken) for stage, taken in seconds.items()}
    stages["loading and report"] = 0.0, cost.seconds - sum(seconds.values())
    if isinstance(truth, Path):
        return Outcome("hypermol", cost, None, supported=supported, remarks=remarks, stages=stages)
    knobs = score_knobs(truth, run).values()
    filled = truth.exposures.contrast > 0
    error = scores.pose_error(run.poses[0][filled], truth.exposures.rotations[filled])
    return Outcome(
        "hypermol",
        cost,
        score_maps(truth, particle_maps(run)),
        [knob.state_r2 for knob in knobs],
        [knob.correlation for knob in knobs],
        [knob.coverage for knob in knobs if knob.coverage is not None],
        None if poses == "fixed" else error,
        supported,
        remarks,
        stages,
    )


def _defocus(truth: Truth | Path, run: Run) -> tuple[str, ...]:
    """The defoci's error before and after; of another program's set, only what the run says."""
    if isinstance(truth, Path):
        found = run.summary.get("defocus_error_angstrom")
        return (f"finds the defoci {found:.0f} Å off",) if found else ()
    true, filled = truth.exposures.defocus[:, 0], truth.exposures.contrast > 0
    before, after = (
        np.sqrt(np.mean(np.square(read_particles(star).defocus[:, 0] - true)[filled]))
        for star in (truth.folder / "posed.star", run.path / "particles.star")
    )
    return (f"defocus error {before:.0f} Å, then {after:.0f} Å",) if max(before, after) > 1 else ()


def _against_relion(folder: Path) -> tuple[str, ...]:
    """The three shells where a rigid molecule's FSC with the truth is worst beside RELION's."""
    names = "truth/particle_000001.mrc", f"{RUN}/consensus.mrc", "relion.mrc"
    if not all((folder / name).exists() for name in names):
        return ()
    true, ours, theirs = (read_map(folder / name) for name in names)
    masks = [folder / "truth" / name for name in ("whole_mask.mrc", "moving.mrc")]
    mask = next((read_map(file).data for file in masks if file.exists()), 1)
    lead = np.subtract(*(fsc(mask * true.data, mask * own.data) for own in (ours, theirs)))[1:-1]
    lead = np.convolve(lead, np.ones(3) / 3, "valid")
    where = len(true.data) * true.pixel_size / (lead.argmin() + 2)
    return (f"FSC less RELION's is at least {lead.min():+.3f}, at {where:.1f} Å",)


def relion_reconstruct(truth: Truth | Path) -> Outcome:
    """One map for all particles, from their true poses, on one thread."""
    command = ["relion_reconstruct", "--i", "posed.star", "--o", "relion.mrc", "--ctf"]
    cost = measure(command, folder_of(truth), "relion.log")
    if isinstance(truth, Path) or truth.box % 2:  # RELION's map of an odd box is wrong
        return Outcome("relion_reconstruct", cost, None)
    maps = [read_map(truth.folder / "relion.mrc").data] * _examples(truth)
    return Outcome("relion_reconstruct", cost, score_maps(truth, maps))


def relion_classes(truth: Truth, threads: int, classes: int, iterations: int) -> Outcome:
    """RELION's 3-D classification without alignment, from the true poses and the blurred map."""
    import starfile

    (truth.folder / "classes").mkdir(exist_ok=True)
    options = (
        "--i posed.star --o classes/run --ref reference.mrc --ctf --ctf_corrected_ref --skip_align"
        f" --K {classes} --iter {iterations} --j {threads} --tau2_fudge 4 --ini_high 30"
        f" --particle_diameter {0.9 * truth.scene.width:g} --flatten_solvent --zero_mask --norm"
        " --scale --pad 2 --preread_images --dont_combine_weights_via_disc --random_seed 1"
    )
    cost = measure(["relion_refine", *options.split()], truth.folder, "relion.log")
    last = truth.folder / "classes" / f"run_it{iterations:03}"
    table = starfile.read(f"{last}_data.star")["particles"]
    rows = table["rlnImageName"].str.split("@").str[0].astype(int).to_numpy()
    chosen = table["rlnClassNumber"].to_numpy()[np.argsort(rows)]
    maps = [read_map(f"{last}_class{c:03}.mrc").data for c in chosen[: _examples(truth)]]
    r2 = score_latent(truth, np.eye(classes)[chosen - 1])
    return Outcome(f"RELION, {classes} classes", cost, score_maps(truth, maps), [*r2.values()])


def cryodrgn(truth: Truth, options: list[str]) -> Outcome:
    """cryoDRGN's autoencoder from the true poses. Only the training is timed."""

    def call(words: str, *more: str) -> Cost:
        return measure(["cryodrgn", *words.split(), *more], truth.folder, "cryodrgn.log")

    call("parse_pose_star posed.star -o poses.pkl")
    call("parse_ctf_star posed.star -o ctf.pkl")
    train = "train_vae particles.mrcs --poses poses.pkl --ctf ctf.pkl -o drgn --no-analysis"
    cost = call(train, *options)
    latent = pickle.loads((truth.folder / "drgn" / "z.pkl").read_bytes())  # written just now
    np.savetxt(truth.folder / "drgn" / "examples.txt", latent[: _examples(truth)])
    call(
        "eval_vol drgn/weights.pkl -c drgn/config.yaml --zfile drgn/examples.txt -o drgn/maps"
        f" --Apix {truth.pixel_size}"
    )
    maps = [read_map(path).data for path in sorted((truth.folder / "drgn/maps").glob("*.mrc"))]
    r2 = score_latent(truth, latent)
    return Outcome("cryoDRGN", cost, score_maps(truth, maps), [*r2.values()])


def _examples(truth: Truth) -> int:
    return min(EXAMPLES, len(truth.states))
