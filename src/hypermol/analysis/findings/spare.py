"""Knobs that a part is offered in number. Some of them may be left over, which is no fault."""

from collections.abc import Mapping, Sequence

from hypermol.runs.result import KnobSummary
from hypermol.runs.volume import HyperVolume, StoredPart


def additive_knobs(volume: HyperVolume, part: StoredPart) -> list[str]:
    """The knobs of the part's flow, free state or free motion: many, and much alike."""
    hinges = (term.knob for other in volume.parts if other.hinged for term in other.path_terms)
    others = {*part.shape_knobs, *hinges}
    terms = (*part.mode_terms, *part.weight_terms, *part.path_terms)
    return [term.knob for term in terms if term.knob not in others]


def additive_groups(volume: HyperVolume) -> list[list[str]]:
    """Each part's `additive_knobs`."""
    return [additive_knobs(volume, part) for part in volume.parts]


def spare_knobs(knobs: Mapping[str, KnobSummary], groups: Sequence[Sequence[str]]) -> list[str]:
    """Those that are not supported, in groups that have a knob that is."""
    used = [group for group in groups if any(knobs[name]["supported"] for name in group)]
    return [name for group in used for name in group if not knobs[name]["supported"]]
