"""Each method that the benchmarks compare: run it on a simulated set, and score what it finds."""

import pickle
import sys
from dataclasses import dataclass, field

import numpy as np
from measure import Cost, measure

from hypermol import open_run
from hypermol.io.maps import read_map
from hypermol.simulate import scores
from hypermol.simulate.truth import EXAMPLES, Truth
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


def hypermol(truth: Truth, model: str, poses: str, ranks: int, options: list[object]) -> Outcome:
    """The whole `hypermol reconstruct` command."""
    launcher = f"-m torch.distributed.run --master-addr 127.0.0.1 --nproc-per-node {ranks}".split()
    command: list[object] = [sys.executable, *launcher * (ranks > 1), "-m", "hypermol"]
    command += ["reconstruct", STAR_FILES[poses], "-o", RUN, "--overwrite"]
    command += ["--model", model, "--poses", poses, *options]
    if poses == "search":
        command += ["--align-to", "reference.mrc"]
    cost = measure(command, truth.folder, "hypermol.log")
    run = open_run(truth.folder / RUN)
    knobs = score_knobs(truth, run).values()
    filled = truth.exposures.contrast > 0
    error = scores.pose_error(run.poses[0][filled], truth.exposures.rotations[filled])
    verdicts = [knob["supported"] for knob in run.summary["knobs"].values()]
    return Outcome(
        "hypermol",
        cost,
        score_maps(truth, particle_maps(run)),
        [knob.state_r2 for knob in knobs],
        [knob.correlation for knob in knobs],
        [knob.coverage for knob in knobs if knob.coverage is not None],
        None if poses == "fixed" else error,
        f"{sum(verdicts)} of {len(verdicts)}",
    )


def relion_reconstruct(truth: Truth) -> Outcome:
    """One map for all particles, from their true poses, on one thread."""
    command = ["relion_reconstruct", "--i", "posed.star", "--o", "relion.mrc", "--ctf"]
    cost = measure(command, truth.folder, "relion.log")
    if truth.box % 2:  # RELION's map of an odd box is wrong, so only its cost is of use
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
