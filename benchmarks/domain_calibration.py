"""How often the 90 % intervals of turns, shares and a flow's occupancy hold the truth.

    python benchmarks/domain_calibration.py
    python benchmarks/domain_calibration.py --sets 10 --count 8000 --keep DIR

Each set is a molecule of its own, with two domains on a core. One swings, flat or bell-shaped,
through 25 to 65°. The other is open by 30 to 60° in 15 to 45 % of the particles. In every fourth
set the core also bends, by a skewed amount. The SNR is drawn between 0.15 and 0.6. Each set is
reconstructed with its model file, fixed poses and the default options.

The truth is that of the population which the particles were drawn from. A bend is measured along
the run's own displacement field, from the particles' mean shape. A run that does not give it
exactly one knob has no true occupancy, and is left out of that row.
"""

import argparse
import sys
from collections import defaultdict
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np
from calibration import reconstruct_plainly
from scipy.spatial import KDTree

from hypermol import InputError, Run, open_run
from hypermol.arrays import Array
from hypermol.imaging.rotations import exp_map
from hypermol.model.spec import Component, Model
from hypermol.runs.carry import carry
from hypermol.runs.result import Domain
from hypermol.simulate import toys
from hypermol.simulate.assembly import MARGIN, Assembly, Piece
from hypermol.simulate.dataset import invent, simulate
from hypermol.simulate.scene import KnobKind

JOINTS = {  # each domain's pivot, and how the toy door is turned to stand there
    "swing": (np.array([0.0, 10, 10]), np.eye(3)),
    "switch": (np.array([-16.0, -32, -12]), exp_map(np.radians([100, 0, 0]))),
}
POPULATION = 400_000  # particles that stand for all
WOBBLE = 3.0  # degrees about each of the switch's positions
Figures = dict[str, list[float]]


@dataclass(frozen=True)
class _Whole(Piece):
    """Its states are the two angles in degrees, and the bend in standard deviations."""

    @property
    def knobs(self) -> dict[str, KnobKind]:
        return dict.fromkeys([*JOINTS, "bend"], "interval")


@dataclass(frozen=True)
class Molecule:
    """One set's truth. Lengths are in Å, and angles in degrees."""

    atoms: dict[str, Array]  # by component, at rest
    axes: dict[str, Array]
    swing: float  # across the middle 90 %
    flat: bool
    switch: float
    share: float
    bend: float  # r.m.s.; 0 for a rigid core
    skew: float
    snr: float

    @classmethod
    def drawn(cls, seed: int) -> "Molecule":
        rng = np.random.default_rng([seed, 1])
        core, door = (piece.atoms for piece in toys.hinge(rng).pieces)
        atoms, axes = {"core": core + np.array([0, 10, 14])}, {}
        for name, (pivot, turn) in JOINTS.items():
            spun = turn @ exp_map(np.array([0, 0, rng.uniform(0, 2 * np.pi)]))
            atoms[name] = pivot + 0.9 * door[rng.random(len(door)) < 0.8] @ spun.T
            axes[name] = turn @ exp_map(np.array([0, 0, rng.uniform(0, 2 * np.pi)]))[0]
        return cls(
            atoms,
            axes,
            swing=rng.uniform(25, 65),
            flat=rng.random() < 0.5,
            switch=rng.uniform(30, 60),
            share=rng.uniform(0.15, 0.45),
            bend=rng.uniform(2.5, 4) * (seed % 4 == 1),
            skew=rng.uniform(0, 0.35),
            snr=0.15 * 4 ** rng.random(),
        )

    def states(self, rng: np.random.Generator, count: int) -> Array:
        flat, bell = rng.uniform(-0.5, 0.5, count) / 0.9, rng.normal(0, 1 / 3.29, count)
        switch = self.switch * (rng.random(count) < self.share) + rng.normal(0, WOBBLE, count)
        shape = 4 / self.skew**2 / 9  # of a gamma distribution, whose skewness is thrice `skew`
        bend = (rng.gamma(shape, size=count) - shape) / np.sqrt(shape)
        return np.c_[self.swing * (flat if self.flat else bell), switch, bend]

    def field(self, points: Array) -> Array:
        """The core twists about y. This is the displacement (P, 3) by one standard deviation."""

        def twist(places: Array) -> Array:
            x, y, z = (places - self.atoms["core"].mean(0)).T
            return np.c_[z * y, 0 * y, -x * y] * np.exp(-(x**2 + y**2 + z**2) / 80**2)[:, None]

        return (
            self.bend * twist(points) / np.sqrt(np.square(twist(self.atoms["core"])).sum(1).mean())
        )

    def moved(self, atoms: Array, states: Array) -> Array:
        pieces = [np.broadcast_to(self.atoms["core"], (len(states), *self.atoms["core"].shape))]
        for (name, (pivot, _)), angles in zip(JOINTS.items(), states.T, strict=False):
            turns = exp_map(np.outer(np.radians(angles), self.axes[name]))
            pieces.append((self.atoms[name] - pivot) @ turns.mT + pivot)
        return np.concatenate(pieces, 1) + states[:, 2, None, None] * self.field(atoms)

    def scene(self) -> Assembly:
        whole = _Whole("all", np.vstack(list(self.atoms.values())), movement=self.moved)
        return Assembly((whole,), self.states)

    def model(self) -> Model:
        keys = {"core": {"motion": "flow"} if self.bend else {}}
        keys |= {name: {"parent": "core", "motion": "hinge"} for name in JOINTS}
        components = []
        for name, atoms in self.atoms.items():
            center = (atoms.min(0) + atoms.max(0)) / 2
            radius = np.linalg.norm(atoms - center, axis=1).max() + MARGIN
            components.append(Component(name=name, center=center, radius=radius, **keys[name]))
        return Model(components)


def _held(entry: Domain, true: float) -> list[float]:
    """Whether the interval holds the true turn; the error and half the width, in degrees."""
    if "turn_degrees" not in entry:
        return [0.0, np.nan, np.nan]
    low, high = entry["turn_low"], entry["turn_high"]
    return [low <= true <= high, entry["turn_degrees"] - true, (high - low) / 2]


def judge_share(run: Run, molecule: Molecule, states: Array) -> list[float]:
    """Basin 1 stands for the position that most of its particles have. A lone one is a miss."""
    opened = np.mean(states[run.basin_rows(1), 1] > molecule.switch / 2) > 0.5
    first, true = run.basins[0], molecule.share if opened else 1 - molecule.share
    low, high = first["share_low"], first["share_high"]
    return [low <= true <= high, first["share"] - true, (high - low) / 2]


def judge_occupancy(
    run: Run, name: str, molecule: Molecule, states: Array, everyone: Array
) -> list[float]:
    """Of the bend's knob, over the bins that hold 1 % of the particles."""
    atoms, core = molecule.atoms["core"], run.mean_volume.parts[0]
    low, high = (carry(run.mean_volume, core, atoms - core.center, {name: x}) for x in (0.0, 1.0))
    rate = np.vdot(molecule.field(atoms), high - low) / np.vdot(high - low, high - low)
    values = run.states[name].mean() + rate * (everyone[:, 2] - states[:, 2].mean())
    knob = run.summary["knobs"][name]
    true = np.histogram(values.clip(0, 1), len(knob["occupancy"]), (0, 1))[0] / len(values)
    found, low, high = (
        np.array(knob[f"occupancy{end}"])[true > 0.01] for end in ("", "_low", "_high")
    )
    true = true[true > 0.01]
    error, reach = np.sqrt(np.mean((found - true) ** 2)), np.mean(high - low) / 2
    return [np.mean((low <= true) & (true <= high)), error, reach]


def judge_blocks(run: Run, molecule: Molecule, everyone: Array) -> list[float]:
    """The second block's turn, against rigid fits to the true bend of it and of its parent."""
    blocks, atoms = run.summary["domains"][0]["blocks"], molecule.atoms["core"]
    owners = np.argmin([KDTree(block["points"]).query(atoms)[0] for block in blocks], 0)
    turns = []
    for points in (atoms[owners == 0], atoms[owners == 1]):
        slopes = np.cross(np.eye(3), (points - points.mean(0))[:, None]).mT.reshape(-1, 3)
        turns.append(np.linalg.lstsq(slopes, molecule.field(points).ravel())[0])
    reach = np.ptp(np.quantile(everyone[:, 2], [0.05, 0.95]))
    return _held(blocks[1], np.degrees(np.linalg.norm(turns[1] - turns[0])) * reach)


def judge(run: Run, molecule: Molecule, states: Array) -> Figures:
    domains = {entry["name"]: entry for entry in run.summary["domains"]}
    figures = {
        "Turn across a continuum": _held(domains["swing"], molecule.swing),
        "Turn between two positions": _held(domains["switch"], molecule.switch),
        "Share of a basin": judge_share(run, molecule, states),
    }
    if molecule.bend:
        everyone = molecule.states(np.random.default_rng(0), POPULATION)
        knobs = [
            name for name in domains["core"]["knobs"] if run.summary["knobs"][name]["supported"]
        ]
        if len(knobs) == 1:
            held = judge_occupancy(run, knobs[0], molecule, states, everyone)
            figures["Bins of a flow's occupancy"] = held
        if len(domains["core"].get("blocks", [])) > 1:
            figures["Turn of a flow's block"] = judge_blocks(run, molecule, everyone)
    return figures


def measure(seed: int, folder: Path, count: int, box: int) -> Figures:
    """The figures of one set. Data and a run that the folder holds already are used again."""
    molecule, output = Molecule.drawn(seed), folder / "run"
    scene, sizes = molecule.scene(), {"count": count, "box": box, "snr": molecule.snr, "seed": seed}
    if not folder.exists():
        simulate(scene, folder, **sizes)
    if not (output / "summary.json").exists():
        reconstruct_plainly(folder / "posed.star", molecule.model(), output, "fixed", seed)
    return judge(open_run(output), molecule, invent(scene, folder, **sizes, harsh=False)[0].states)


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("--sets", type=int, default=100)
    parser.add_argument("--count", type=int, default=2000)
    parser.add_argument("--box", type=int, default=24)
    parser.add_argument("--seed", type=int, default=0, help="of the first set")
    parser.add_argument("--keep", type=Path, metavar="DIR", help="keep the data and runs here")
    options, found = parser.parse_args(), defaultdict(list)
    with TemporaryDirectory(prefix="hypermol-") as scratch:
        for seed in range(options.seed, options.seed + options.sets):
            folder = (options.keep or Path(scratch)) / f"{options.count}-{options.box}-{seed}"
            figures = measure(seed, folder, options.count, options.box)
            print(seed, np.round(list(figures.values()), 3).tolist(), file=sys.stderr, flush=True)
            for name, values in figures.items():
                found[name].append(values)
    print("| Interval | Sets | Holds the truth | Error, r.m.s. | Half width |\n" + "|---" * 5 + "|")
    for name, rows in found.items():
        held, errors, reaches = np.array(rows, float).T
        share = f"{100 * held.mean():.0f} ± {100 * held.std() / np.sqrt(len(held)):.0f} %"
        error, reach = np.sqrt(np.nanmean(errors**2)), np.nanmean(reaches)
        print(f"| {name} | {len(held)} | {share} | {error:.3g} | {reach:.3g} |")


if __name__ == "__main__":
    try:
        main()
    except InputError as error:
        sys.exit(f"error: {error}")
