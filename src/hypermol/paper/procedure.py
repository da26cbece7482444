"""The methods paragraph: what this run did, in the past tense, and nothing that it did not."""

import tomllib
from contextlib import suppress
from typing import Any

from hypermol import __version__
from hypermol.analysis.findings.populations import compared_pairs
from hypermol.analysis.findings.resolution import (
    is_independent,
    is_limited,
    is_nyquist,
    shared_by_halves,
)
from hypermol.analysis.findings.words import counted, listed, percent
from hypermol.analysis.motions.anatomy import presence_knob
from hypermol.io.particles import Particles
from hypermol.paper.tables import every_domain
from hypermol.runs.result import Summary
from hypermol.runs.run import Run
from hypermol.runs.volume import HyperVolume, StoredPart
from hypermol.warmup.settings import WARM_UP

_POSES = {
    "fixed": "Poses were kept as in the input.",
    "refine": "Poses were refined from those of the input, together with the states.",
    "search": "Poses were found ab initio, and refined together with the states.",
}


def origin_of(run: Run) -> dict[str, Any]:
    """The record of the job that did the work: for a mirrored run, that of its original."""
    record = run.record
    while "mirror_of" in record:
        record = record["mirror_of"]
    return record


def version_of(run: Run) -> str:
    return str(origin_of(run).get("versions", {}).get("hypermol", __version__))


def _entries(run: Run) -> list[dict[str, Any]]:
    """The components in model.toml, which a user may have spoilt since."""
    with suppress(tomllib.TOMLDecodeError):
        return list(tomllib.loads(run.model_text).get("component", ()))
    return []


def groups_of(run: Run) -> list[str]:
    """The point groups that the command or the model named, but for C1."""
    names = [origin_of(run).get("options", {}).get("symmetry")]
    names += [entry.get("symmetry") for entry in _entries(run)]
    return [name for name in dict.fromkeys(str(n).upper() for n in names if n) if name != "C1"]


def _behaviour(part: StoredPart) -> str:
    if part.nuisance:
        return "density that varies, of which only the mean was kept"
    free = part.path_terms and not part.hinged
    traits = {
        "bending smoothly": part.mode_terms,
        "turning on a hinge": part.hinged,
        "moving along a path": part.path is not None,
        "moving as a free rigid body": free,
        "present or absent": presence_knob(part),
        "changing its density": part.weight_terms or (part.shape_knobs and not presence_knob(part)),
    }
    said = listed([trait for trait, holds in traits.items() if holds] or ["rigid"])
    return said + f", carried by '{part.parent}'" * bool(part.parent)


def _components(volume: HyperVolume) -> str:
    families: dict[int, list[StoredPart]] = {}
    for part in volume.parts:
        families.setdefault(part.body, []).append(part)
    return listed(
        [
            f"{len(parts)} copies of " * (len(parts) > 1)
            + f"'{parts[0].name}' ({_behaviour(parts[0])})"
            for parts in families.values()
        ]
    )


def _model(run: Run) -> list[str]:
    identity, how = origin_of(run).get("identity", {}), "was specified beforehand"
    if "--from" in identity:
        how = "was taken from an earlier run, as were the starting maps and states"
    elif str(identity.get("the model")).split("\n")[0] == "auto":
        how = "was chosen automatically from the images"
    sentences = [f"The model {how}, and consisted of {_components(run.mean_volume)}."]
    if coded := [f"'{entry['name']}'" for entry in _entries(run) if "black_box" in entry]:
        sentences.append(f"The density of {listed(coded)} was computed by custom code.")
    if groups := groups_of(run):
        free = ", while each particle's state was free to break it" * bool(run.knobs)
        sentences.append(f"{listed(groups)} symmetry was imposed on the model{free}.")
    return sentences


def _sampling(summary: Summary) -> list[str]:
    state, knobs = summary["convergence"], summary["knobs"]
    what = "The maps and each particle's state were" if knobs else "The map was"
    sentences = [
        f"{what} sampled from the posterior distribution by Markov chain Monte Carlo "
        f"({counted(state['chains'], 'chain')} of {counted(state['draws'], 'draw')} after a "
        f"warm-up{', from minibatches and so approximate' * state['approximate']})."
    ]
    if not state["converged"]:
        sentences.append("Sampling was not shown to have converged.")
    sentences.append(
        "Images that were empty or unlike the molecule were down-weighted as junk "
        f"({percent(summary['junk_fraction'])})."
    )
    if knobs:
        sentences.append(
            "A coordinate of the state was accepted only if it improved the prediction of images "
            f"that had been kept out of the fit by more than {WARM_UP.sure:g} standard errors; "
            f"{sum(knob['supported'] for knob in knobs.values())} of {len(knobs)} did."
        )
    return sentences


def _measures(summary: Summary) -> list[str]:
    applies = {
        "A domain's turn was measured relative to the domain that carries it, between its two most "
        "populated positions or, if it had no separate ones, across the central 90 % of the "
        "particles.": any("turn_degrees" in domain for domain in every_domain(summary)),
        "A smooth bend was summarised by the rigid blocks that fit it best.": any(
            domain.get("blocks") for domain in summary.get("domains", ())
        ),
        "Distinct states were defined as modes of the distribution of the particles' states that "
        "are separated by a significant minimum.": len(summary.get("basins", ())) > 1,
        "States that are equivalent under the symmetry were pooled.": (
            len(summary.get("pooled_basins", ())) > 1
        ),
        "Dependence between parts was tested with allowance for the uncertainty of each particle's "
        "state and for the number of pairs.": bool(compared_pairs(summary)),
        "All intervals are 90 % intervals, given the model.": bool(summary["knobs"]),
    }
    return [sentence for sentence, holds in applies.items() if holds]


def _resolution(summary: Summary) -> list[str]:
    reached, measure = summary["resolution_angstrom"], "Fourier shell correlation (FSC)"
    within = "between the mean maps of two half sets, within the regions of the model,"
    if reached is None:
        return [f"The {measure} {within} did not support an estimate of resolution."]
    said = f"fell to 0.143 at {reached:.1f} Å"
    if is_limited(summary):
        end = "the Nyquist limit" if is_nyquist(summary) else "the limit of the maps"
        said = f"stayed above 0.143 up to {end} of {reached:.1f} Å"
    sentences = [f"The {measure} {within} {said}."]
    if shared := shared_by_halves(summary):
        sentences.append(
            f"The half sets shared {shared}, which were fitted to no detail finer than "
            f"{summary['sampling_limit_angstrom']:.1f} Å, so that "
            + (
                "only beyond that are they independent."
                if is_independent(summary)
                else "this is not a gold-standard resolution."
            )
        )
    return sentences


def procedure(run: Run, particles: Particles) -> str:
    """The paragraph, as plain text."""
    summary = run.summary
    sentences = [
        f"Structural variability was analysed with hypermol {version_of(run)}, which implements "
        "the hyper-molecule method of Lederman, Andén and Singer.",
        f"The analysis used {summary['particles']:,} particles, in a box of {summary['box']} "
        f"pixels of {summary['pixel_size']:.3g} Å.",
        *["The tilt images of a particle shared one pose and one state."] * bool(particles.tilts),
        _POSES[summary["poses"]],
        *["Each particle's defocus was refined."] * ("defocus_error_angstrom" in summary),
        *_model(run),
        *_sampling(summary),
        *_measures(summary),
        *_resolution(summary),
        *["The result was then mirrored to change its hand."] * ("mirror_of" in run.record),
    ]
    return " ".join(sentences)
