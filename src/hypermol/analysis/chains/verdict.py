"""Plain judgements of a run: has it converged, and is there reason to doubt a knob?"""

from collections.abc import Collection, Mapping

import numpy as np

from hypermol.analysis.chains.diagnostics import diagnose
from hypermol.analysis.chains.parameters import parameter_series, worst
from hypermol.analysis.chains.pooling import KnobPosterior, overlap
from hypermol.analysis.chains.settling import (
    concerns,
    settling,
    supported_knobs,
    unsettled,
    whole_series,
)
from hypermol.analysis.states.dependence import dependence
from hypermol.arrays import Array
from hypermol.linear.solver import TOLERANCE
from hypermol.posterior.box_target import MOST_DENSE
from hypermol.runs.boxes import StoredBox
from hypermol.runs.result import Convergence, KnobSummary, Quantity, Settling
from hypermol.sampling.chain import Chain
from hypermol.sampling.record import Record
from hypermol.warmup.settings import WARM_UP

_SAMPLE = 50_000  # particles
_MIXED = 1.1  # R-hat up to which the halves of chains are usually taken to agree
_ENOUGH_DRAWS = 10  # effective ones; with fewer, R-hat itself is not to be trusted
_JUDGED = 8  # draws of all chains, for any verdict
_RANKED = 40  # and for R-hat, which chance alone takes beyond its limit in fewer
_AGREEMENT = 0.9  # of two chains' mean states
_STUCK = 0.02  # an acceptance rate at which a run of usual length never moves
_FOLLOWS = 0.15  # share of a knob's variance
_ENDS_MEET = 0.35  # distance of an interval's ends, over its widest
_LEFTOVER = 0.6  # variance that a knob leaves, over the noise's
_IMPERFECT = 0.1  # the same over the knob's margin: clear images show any knob to be a little off
_PLAIN = 0.5  # a margin at which single images begin to be placed: nobody would call that rigid
_IN_WORDS = {
    "mean states": "each particle's value of {}",
    "shares": "the populations along {}",
    "size": "the size of the change along {}",
    "size of change": "the size of the change along {}",
    "motion size": "the size of the change along {}",
    "information": "how much an image says about {}",
    "log_likelihood": "the fit to the images",
    "noise": "the level of the noise",
}
EXTEND = "To sample further, repeat the command with --extend."


def _mixing(records: list[Record], knobs: dict[str, str]) -> dict[str, Quantity]:
    """R-hat and effective draws of each series, where they mean something."""
    return {
        name: diagnose(series)
        if series.size >= _RANKED and concerns(name, knobs)
        else Quantity(r_hat=None, ess=None)
        for name, series in whole_series(records).items()
    }


def poorly_mixed(quantities: dict[str, Quantity]) -> tuple[float, str] | None:
    """The highest R-hat among the quantities that have not mixed, and a sentence on it."""
    poor = [
        (quantity["r_hat"], round(quantity["ess"]), name)
        for name, quantity in quantities.items()
        if quantity["r_hat"] is not None and quantity["ess"] is not None
        if quantity["r_hat"] > _MIXED or quantity["ess"] < _ENOUGH_DRAWS
    ]
    if not poor:
        return None
    r_hat, draws, name = max(poor)
    return r_hat, (
        f"The draws are too few, or too much alike, to pin down {_plainly(name)}: its R-hat is "
        f"{r_hat:.2f}, with {draws} effective draw{'s' * (draws != 1)}. It should be at most "
        f"{_MIXED}, with {_ENOUGH_DRAWS} or more."
    )


def _plainly(quantity: str) -> str:
    """A name in `errors` or `quantities`, in words."""
    knob, _, what = quantity.rpartition(": ")
    if what.startswith("parameter "):
        return f"the {what} of {knob}"
    return _IN_WORDS[what].format(knob) if what in _IN_WORDS else quantity


def error_of(name: str, settling: Settling) -> str:
    """A sentence on a quantity's Monte Carlo error and its limit."""
    error, limit = 100 * settling["error"], 100 * settling["limit"]
    whole = {"mean states": "of its uncertainty", "shares": "of all particles"}
    digits = 0 if limit >= 10 else 2
    return (
        f"More draws could shift {_plainly(name)} by about {error:.{digits}f} % "
        f"{whole.get(name.rpartition(': ')[2], 'of itself')}. Up to {limit:.{digits}f} % is "
        "accepted."
    )


def _faults(
    records: list[Record], agreement: dict[str, float], rates: dict[str, float]
) -> list[str]:
    """A sentence on each thing that more draws would not mend."""
    faults = []
    if apart := [name for name, value in agreement.items() if value < _AGREEMENT]:
        faults.append(
            f"The chains put the particles in different orders along {', '.join(apart)}, which "
            "more draws seldom mend. Try more particles, or a model file that gives that component "
            "a smaller region or another kind of state."
        )
    if max(record.solve_error for record in records) > TOLERANCE:
        faults.append(
            "The maps were not solved accurately. Try a model with fewer components that overlap."
        )
    if stuck := [name for name, rate in rates.items() if rate < _STUCK]:
        faults.append(
            f"The {' and '.join(stuck)} hardly changed during sampling, so intervals may be too "
            "narrow. Compare a run with another --seed."
        )
    return faults


def parameters_unmixed(chain: Chain) -> bool:
    """Whether more draws are due for the sake of a chain's black boxes, and would help.

    Proposals that do not follow the correlations of many parameters would need thousands.
    """
    series = [np.c_[draws.parameters, draws.gains][None] for draws in chain.record.boxes.values()]
    if not series or max(draws.shape[2] for draws in series) > MOST_DENSE + 1:
        return False
    quantities = {str(number): worst(draws) for number, draws in enumerate(series)}
    return bool(poorly_mixed(quantities | _mixing([chain.record], supported_knobs(chain))))


def convergence(
    chains: list[Chain],
    knobs: list[KnobPosterior],
    approximate: bool,
    boxes: Mapping[str, StoredBox] | None = None,
) -> Convergence:
    """The verdict, given the supported knobs. Every figure that it comes with counts towards it."""
    records, draws = [chain.record for chain in chains], chains[0].record.draws
    kinds = {knob.name: knob.kind for knob in knobs}
    errors, quantities = settling(records, kinds), _mixing(records, kinds)
    parameters = parameter_series(boxes or {})
    ranked = {name: x for name, x in parameters.items() if x.shape[0] * x.shape[1] >= _RANKED}
    quantities |= {name: worst(series) for name, series in ranked.items()}
    agreement = {knob.name: knob.agreement for knob in knobs if knob.agreement is not None}
    acceptance = {
        name: float(np.mean([rate for record in records for rate in record.acceptance[name]]))
        for name in records[0].acceptance
    }
    problems, poor = _faults(records, agreement, acceptance), poorly_mixed(quantities)
    if not errors or draws * len(chains) < _JUDGED:
        problems.insert(0, f"{draws} draws are too few to tell if sampling has settled. {EXTEND}")
    elif open_ones := unsettled(errors):
        unsure = _plainly(open_ones[0])
        problems.insert(0, f"Sampling has not settled: {unsure} may still shift. {EXTEND}")
    elif len(ranked) < len(parameters):
        problems.append(f"A black box's parameters need {_RANKED} draws to be judged. {EXTEND}")
    if problems:
        text = " ".join(problems)
    elif poor:
        text = f"The results have settled, but their intervals may be too narrow. {EXTEND}"
    elif len(chains) > 1:
        text = f"Sampling has converged: {len(chains)} independent chains of {draws} draws agree."
    else:
        text = (
            f"The results have settled in {draws} draws. To check that another start leads to the "
            "same results, run with --chains 4."
        )
    return Convergence(
        converged=not (problems or poor),
        settled=not problems,
        verdict=text + " The draws came from minibatches, and are approximate." * approximate,
        chains=len(chains),
        draws=draws,
        approximate=approximate,
        errors=errors,
        quantities=quantities,
        chain_agreement=agreement,
        acceptance=acceptance,
    )


def without_motion(state: Convergence, knobs: Collection[str]) -> Convergence:
    """The same, with "size of change" for the "motion size" of these knobs, which are no motion."""
    renamed = state.copy()
    names = {
        name: name.replace(": motion size", ": size of change") if concerns(name, knobs) else name
        for name in state["quantities"]
    }
    renamed["quantities"] = {new: state["quantities"][old] for old, new in names.items()}
    for old, new in names.items():
        renamed["verdict"] = renamed["verdict"].replace(f"of {old}", f"of {new}")
    return renamed


def undecided(knob: KnobSummary) -> bool:
    """Whether too few images were held out either to support a knob or to rule out a plain one."""
    missed = min(knob["margin"], 0) + WARM_UP.sure * knob["margin_error"]  # the most that could be
    return not knob["supported"] and missed > _PLAIN


def doubts(knobs: list[KnobPosterior], rows: Array, suspects: dict[str, Array]) -> list[str]:
    """A warning for each knob that follows one of the suspects, which have a row per particle."""
    warnings = []
    for knob in knobs:
        for name, quantity in suspects.items():
            share = dependence(knob, rows, quantity)
            if share > _FOLLOWS:
                warnings.append(
                    f"Knob {knob.name} follows {name}, which explains {share:.0%} of its variance. "
                    "It may be an artefact of that. Before you report it, check in the viewer that "
                    "it changes one part of the molecule, and not the whole map."
                )
    return warnings


def _ends_confused(knob: KnobPosterior) -> bool:
    """Whether images take one end for the other more often than states half the range apart."""
    eighths = overlap(np.r_[0, knob.prior.cumsum()] / knob.prior.sum(), np.linspace(0, 1, 9))
    shares = knob.marginals[:: len(knob.marginals) // _SAMPLE + 1] @ eighths.astype(np.float32)
    both = shares.T @ shares + 1e-9
    both /= np.sqrt(np.outer(both.diagonal(), both.diagonal()))
    return bool(both[0, -1] > max(2 * both.diagonal(4).mean(), 0.02 * both.diagonal(1).mean()))


def misfits(chain: Chain, supported: list[KnobPosterior]) -> list[str]:
    """A warning for each state space that seems to be the wrong one, and for a hurried warm-up."""
    gaps = chain.record.gaps
    warnings = [
        f"The two ends of knob {knob.name} look alike, so the motion may go full circle. "
        'Try state = "circle" for its component in the model file.'
        for knob in supported
        if knob.name in gaps and (gaps[knob.name] < _ENDS_MEET or _ends_confused(knob))
    ]
    if hurried := chain.warm_up.unsettled:
        warnings.append(
            f"The warm-up had not settled at {min(hurried):.1f} Å when that stage ran out of "
            "steps. To see if that matters, compare a run with another --seed."
        )
    return warnings


def still_varying(chain: Chain) -> list[str]:
    """The components whose state leaves much of their variation undescribed."""
    margins = chain.warm_up.margins or {}

    def explained(name: str) -> float:
        return sum(margin[0] for knob, margin in margins.items() if knob.split(".")[0] == name)

    return [
        name
        for name, variance in chain.warm_up.leftover.items()
        if variance > max(_LEFTOVER, _IMPERFECT * explained(name))
    ]
