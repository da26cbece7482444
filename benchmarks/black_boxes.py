"""Black boxes with real knobs: how well their states are found, at what cost, and their intervals.

    python benchmarks/black_boxes.py chain
    python benchmarks/black_boxes.py calibration --sets 40

chain        Three hinges in one chain, on 3,000 images of 32 pixels at an SNR of 0.3. The axes
             start wrong, by a draw from their prior. It is run as a module of coordinates, as one
             that sums its own transform, and with the true parameters held; and as a built-in flow.
calibration  One hinge, on tiny sets whose parameters are drawn from the module's prior.
"""

import argparse
import sys
from pathlib import Path
from time import process_time

import numpy as np

import hypermol
import hypermol.api
from hypermol.model.spec import Component, Model
from hypermol.simulate.scores import state_r2

sys.path.insert(0, str(Path(__file__).parents[1] / "tests"))
import box_sets

RUN = {"poses": "fixed", "threads": 1, "quiet": True}
SWING = 35.0  # degrees either way, over which each hinge is uniform


def chain(arguments: argparse.Namespace) -> None:
    rng = np.random.default_rng(arguments.seed)
    truth = box_sets.Chain(box_sets.site(32)).draw_parameters(rng).requires_grad_(False)
    states = rng.uniform(-SWING, SWING, (3000, 3))
    given = box_sets.photograph(truth, states, 32, 0.3, rng)[0]
    flow = Component(name="arm", center=(0, 0, 0), radius=box_sets.WIDTH / 2, motion="flow")
    models = {
        "flow": Model([flow]),
        "true parameters": box_sets.model_of(truth),
        "coordinates": box_sets.model_of(box_sets.Chain),
        "fourier": box_sets.model_of(box_sets.SummedChain),
    }
    few = {key: value if key == "optics" else value[:50] for key, value in given.items()}
    hypermol.reconstruct(**few, model="rigid", draws=1, **RUN)  # which loads the libraries
    print("| Model | `state_r2` by hinge | CPU seconds | Draws | Converged |\n" + "|---" * 5 + "|")
    for name in arguments.models or models:
        start, draws = (
            process_time(),
            12 if name == "true parameters" else None,
        )  # only states count
        output = arguments.output and arguments.output / name
        run = hypermol.reconstruct(
            **given, model=models[name], output=output, overwrite=True, draws=draws, **RUN
        )
        seconds, verdict = process_time() - start, run.summary["convergence"]
        found = run.states[[knob.name for knob in run.knobs]].to_numpy()
        scores = ", ".join(f"{state_r2(found, true[:, None]):.3f}" for true in states.T)
        cells = name, scores, f"{seconds:.0f}", verdict["draws"], verdict["converged"]
        print("|", " | ".join(map(str, cells)), "|", flush=True)


def calibration(arguments: argparse.Namespace) -> None:
    hypermol.api._write_report = lambda *_: None  # which would take a third of the time
    held, errors, converged = [], [], []
    options = {"hinges": 1, "beads": 5}
    for number in range(arguments.sets):
        rng = np.random.default_rng([arguments.seed, number])
        truth = box_sets.Chain(box_sets.site(16), **options).draw_parameters(rng)
        given = box_sets.photograph(truth, rng.uniform(-SWING, SWING, (100, 1)), 16, 0.3, rng)[0]
        model = box_sets.model_of(box_sets.Chain, options=options)
        run = hypermol.reconstruct(**given, model=model, seed=number, draws=arguments.draws, **RUN)
        draws = np.concatenate(
            [x[0].reshape(x.shape[1], -1) for x in run.parameters("arm").values()], 1
        )
        true = np.concatenate([x.detach().numpy().ravel() for x in truth.parameters()])
        low, high = np.quantile(draws, [0.05, 0.95], 0, method="weibull")  # exact for few draws
        held.append((low <= true) & (true <= high))
        errors.append((draws.mean(0) - true) / draws.std(0, ddof=1))
        converged.append(run.summary["convergence"]["converged"])
        print(
            number, len(draws), converged[-1], held[-1].sum(), errors[-1].round(1), file=sys.stderr
        )
    print(f"90 % intervals hold {np.mean(held):.1%} of {np.size(held)} true parameters.")
    print("By parameter:", np.mean(held, 0).round(2))
    print(f"Errors are {np.sqrt(np.mean(np.square(errors))):.2f} posterior deviations, r.m.s.")
    print(f"{sum(converged)} of {len(converged)} runs converged.")


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawTextHelpFormatter
    )
    parser.add_argument("case", choices=["chain", "calibration"])
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--sets", type=int, default=40, help="of the calibration")
    parser.add_argument("--draws", type=int, help="of each set, in place of the default")
    parser.add_argument("--models", nargs="+", help="of the chain: only these")
    parser.add_argument("--output", type=Path, help="a folder that keeps the chain's runs")
    arguments = parser.parse_args()
    {"chain": chain, "calibration": calibration}[arguments.case](arguments)


if __name__ == "__main__":
    main()
