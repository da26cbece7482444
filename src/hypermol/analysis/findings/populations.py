"""Which states there are, and what depends on what, in words."""

from collections import Counter

from hypermol.analysis.findings.words import counted, listed, share_range
from hypermol.runs.result import Basin, PairSummary, PooledBasin, Summary

_LISTED, _COUPLED = 5, 3  # states, and coupled pairs, that get words of their own
_NUMBERS = ("none", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine")


def _number(count: int) -> str:
    return _NUMBERS[count] if count < len(_NUMBERS) else str(count)


def _pattern_in_words(summary: Summary, basin: PooledBasin) -> str:
    words, names, pieces = [], list(basin["knobs"]), basin["pattern"].split("/")
    kinds = {summary["knobs"][name]["kind"] for name in names}
    for digits in pieces:
        own, names = names[: len(digits)], names[len(digits) :]
        knob = summary["knobs"][own[0]]
        count, verb = len(digits) - digits.count("0"), "turned"
        if len(knob.get("class_shares", ())) == 2:  # a domain that comes and goes
            count, verb = sum(basin["state"][name] == 0 for name in own), "missing"
        whose = f" of {knob['component']}" * (len(pieces) > len(kinds))
        words.append(f"{_number(count)}{whose} {verb}")
    return ", ".join(words)


def pooled_names(summary: Summary) -> list[str]:
    """What each pooled basin is called, as in "two turned". Its pattern tells namesakes apart."""
    basins = summary.get("pooled_basins", [])
    names = [_pattern_in_words(summary, basin) for basin in basins]
    counts = Counter(names)
    return [
        name + f" (pattern {basin['pattern']})" * (counts[name] > 1)
        for name, basin in zip(names, basins, strict=True)
    ]


def _share(basin: Basin | PooledBasin) -> str:
    return share_range(basin["share"], basin["share_low"], basin["share_high"])


def _pooled_in_words(summary: Summary) -> str:
    """The fullest ones, from the fewest turned."""
    pooled = list(zip(pooled_names(summary), summary["pooled_basins"], strict=True))
    told = pooled if len(pooled) <= _LISTED + 1 else pooled[:_LISTED]
    told = sorted(told, key=lambda entry: entry[1]["turned"])
    shares = [f"{name} in {_share(basin)}" for name, basin in told]
    shares += [f"and {len(pooled) - len(told)} rarer ones"] * (len(told) < len(pooled))
    text = f"once those that the symmetry makes the same are pooled: {'; '.join(shares)}."
    return text + " A pattern has a digit for each copy." * ("pattern" in text)


def states_in_words(summary: Summary) -> str:
    """A sentence on the pooled basins if there are several, and else on the basins."""
    basins, pooled = summary["basins"], summary.get("pooled_basins", [])
    kept = sum(basin["particles"] for basin in basins)
    subject = f"The {kept:,} particles{' that are not junk' * (kept < summary['particles'])}"
    if len(pooled) > 1:
        return f"{subject} are in {len(pooled)} states, {_pooled_in_words(summary)}"
    if len(basins) == 1:
        return (
            f"{subject} form one continuous population: no gap divides them into distinct states."
        )
    shares = list(map(_share, basins))
    held = f"which hold {listed(shares)}"
    if len(basins) > _LISTED:
        held = f"of which the fullest holds {shares[0]} and the rarest {shares[-1]}"
    return f"{subject} are in {len(basins)} distinct states (basins), {held}."


def strength_in_words(pair: PairSummary) -> str | None:
    """A pair's odds ratio or correlation, with its interval; None for a run that stored neither."""
    if "odds_ratio" in pair:
        name, figures = "odds ratio", (pair["odds_ratio"], pair["odds_low"], pair["odds_high"])
    elif "correlation" in pair:
        ends = pair["correlation_low"], pair["correlation_high"]
        name, figures = "correlation", (pair["correlation"], *ends)
    else:
        return None
    middle, low, high = (f"{figure:z.2f}" for figure in figures)
    return f"{name} {middle}, from {low} to {high}"


def compared_pairs(summary: Summary) -> list[PairSummary]:
    """Those of two parts' supported knobs, the most dependent first. Others are never coupled."""

    def counts(pair: PairSummary) -> bool:
        first, second = (summary["knobs"][name] for name in pair["knobs"])
        apart = first["component"] != second["component"]
        return first["supported"] and second["supported"] and (apart or pair["coupled"])

    pairs = filter(counts, summary["pairs"])
    return sorted(pairs, key=lambda pair: (not pair["coupled"], -pair["mutual_information"]))


def dependence_in_words(pair: PairSummary) -> str:
    """A sentence on one of the `compared_pairs`."""
    names, strength = listed(pair["knobs"]), strength_in_words(pair)
    said = f"{names} depend on each other"
    said = said if pair["coupled"] else f"No dependence was found between {names}"
    return f"{said} ({strength})." if strength else f"{said}."


def coupling_in_words(summary: Summary) -> list[str]:
    """What depends on what."""
    if not (pairs := compared_pairs(summary)):
        return []
    coupled = [pair for pair in pairs if pair["coupled"]]
    if not coupled:
        return ["No part's state was found to depend on another's."]
    sentences = [f"The states of {dependence_in_words(pair)}" for pair in coupled[:_COUPLED]]
    if (more := len(coupled) - _COUPLED) > 0:
        sentences.append(f"summary.json has {counted(more, 'more such pair')}.")
    return [" ".join(sentences)]
