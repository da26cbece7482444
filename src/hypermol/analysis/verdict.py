"""Plain judgements of a run: has it converged, and is there reason to doubt a knob?"""

import numpy as np

from hypermol.analysis.coupling import dependence
from hypermol.analysis.diagnostics import diagnose
from hypermol.analysis.pooling import KnobPosterior, overlap
from hypermol.arrays import Array
from hypermol.linear.solver import TOLERANCE
from hypermol.runs.result import Convergence
from hypermol.sampling.chain import Chain

_SAMPLE = 50_000  # particles
MIXED = 1.1  # R-hat up to which the halves of chains are usually taken to agree
_NEGLIGIBLE = 0.02  # a quantity that drifts by less than this share of itself changes no conclusion
_AGREEMENT = 0.9  # of two chains' mean states
_STUCK = 0.02  # an acceptance rate at which a run of usual length never moves
_FOLLOWS = 0.15  # share of a knob's variance
_ENDS_MEET = 0.35  # distance of an interval's ends, over its widest
_LEFTOVER = 0.6  # variance that a knob leaves, over the noise's
_IMPERFECT = 0.1  # the same over the knob's margin: clear images show any knob to be a little off


def r_hat_limit(draws: int) -> float:
    """The R-hat that chains of this length reach by chance, when neighbouring draws are alike."""
    return max(1.05, 1 + 10 / draws)


def _spread(series: Array) -> float:
    """The range of the means of the halves of chains (chains, draws), relative to their size."""
    means = np.array([half.mean(1) for half in np.array_split(series, 2, axis=1)])
    return float(np.ptp(means) / max(abs(means.mean()), 1e-30))


def convergence(chains: list[Chain], knobs: list[KnobPosterior], approximate: bool) -> Convergence:
    """The verdict, from quantities that no ambiguity changes and from the supported knobs."""
    records, draws = [chain.record for chain in chains], chains[0].record.draws
    names = [
        name
        for name in records[0].series
        if all(len(r.series.get(name, ())) == draws for r in records)
    ]
    quantities = {name: diagnose(np.array([r.series[name] for r in records])) for name in names}
    agreement = {knob.name: knob.agreement for knob in knobs if knob.agreement is not None}
    r_hats = {name: q["r_hat"] for name, q in quantities.items() if q["r_hat"] is not None}
    real = {knob.name for knob in knobs}  # what an unsupported knob does is noise in any case
    drifting = [
        name
        for name, value in r_hats.items()
        if value > r_hat_limit(draws)
        and (":" not in name or real & set(name.split(":")[0].split("+")))
        and _spread(np.array([r.series[name] for r in records])) > _NEGLIGIBLE
    ]
    apart = [name for name, value in agreement.items() if value < _AGREEMENT]
    problems = []
    if not r_hats:
        problems.append(f"{draws} draws are too few to judge by. Add more with --extend.")
    if drifting:
        worst = max(drifting, key=lambda name: r_hats[name])
        problems.append(f"R-hat of {worst} is {r_hats[worst]:.2f}. Add draws with --extend.")
    if apart:
        problems.append(
            f"The chains order {', '.join(apart)} differently, which more draws seldom mend. "
            "Try a tighter support, another state space, or more particles."
        )
    if max(record.solve_error for record in records) > TOLERANCE:
        problems.append(
            "The maps' draws were not solved to tolerance. Try fewer overlapping components."
        )
    acceptance = {
        name: float(np.mean([rate for record in records for rate in record.acceptance[name]]))
        for name in records[0].acceptance
    }
    if stuck := [name for name, rate in acceptance.items() if rate < _STUCK]:
        problems.append(f"Hardly a step of the {' or '.join(stuck)} was accepted.")
    text = "Not converged. " + " ".join(problems)
    if not problems and len(chains) > 1:
        text = f"Converged: {len(chains)} chains of {draws} draws agree."
    elif not problems:
        text = (
            f"No sign of drift in {draws} draws. One chain cannot show that it missed another "
            "solution; --chains 4 can."
        )
    highest = max(r_hats.values(), default=1.0)
    if not problems and highest > MIXED:
        text += f" R-hat reaches {highest:.2f}, so this is provisional; --extend adds draws."
    return Convergence(
        converged=not problems,
        verdict=text + " The draws came from minibatches, and are approximate." * approximate,
        chains=len(chains),
        draws=draws,
        approximate=approximate,
        quantities=quantities,
        chain_agreement=agreement,
        acceptance=acceptance,
    )


def doubts(knobs: list[KnobPosterior], rows: Array, suspects: dict[str, Array]) -> list[str]:
    """A warning for each knob that follows one of the suspects, which have a row per particle."""
    warnings = []
    for knob in knobs:
        for name, quantity in suspects.items():
            share = dependence(knob, rows, quantity)
            if share > _FOLLOWS:
                warnings.append(
                    f"Knob {knob.name} follows {name}, which explains {share:.0%} of its variance. "
                    "It may be an artefact of that rather than real."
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
    gaps, margins = chain.record.gaps, chain.warm_up.margins or {}
    warnings = [
        f'The two ends of knob {knob.name} look alike. Try state = "circle".'
        for knob in supported
        if knob.name in gaps and (gaps[knob.name] < _ENDS_MEET or _ends_confused(knob))
    ]
    if unsettled := chain.warm_up.unsettled:
        warnings.append(
            f"The warm-up had not settled at {min(unsettled):.1f} Å when that stage ran out of "
            "sweeps. Compare --chains 2, or another --seed."
        )
    for name, variance in chain.warm_up.leftover.items():
        explained = sum(own[0] for knob, own in margins.items() if knob.split(".")[0] == name)
        if variance > max(_LEFTOVER, _IMPERFECT * explained):
            warnings.append(
                f"Component {name} still varies once its knob is accounted for. Try a state with "
                "two knobs, or split it into two components."
            )
    return warnings
