"""The colour of each part and knob: the same in the viewer, the plots and the figure."""

from hypermol.runs.result import Summary
from hypermol.runs.tables import density_knobs, motion_knobs
from hypermol.runs.volume import HyperVolume, StoredPart

_HUES = {"#3d8fd9": "blue", "#f08c2e": "orange", "#3fae7f": "green", "#d65f94": "pink"}
_HUES |= {"#8e74d6": "purple", "#d9b72b": "yellow", "#3bb6c9": "cyan", "#d9534a": "red"}
_PALE = {"#c3cad4": "grey", "#d6cdbd": "beige", "#a9b5ae": "grey-green"}
_ALONE = "#7fb0de"  # a molecule in which nothing moves
PALETTE, _GREYS = tuple(_HUES), tuple(_PALE)
COLOUR_NAMES = _HUES | _PALE | {_ALONE: "light blue"}
_SLATE = "#5d7190"  # for the knobs of a grey part: pale grey means "not supported"


def _knobs_of(part: StoredPart) -> tuple[str, ...]:
    return (*density_knobs(part), *motion_knobs(part))


def part_colours(volume: HyperVolume) -> dict[str, str]:
    """By name. Beside moving parts, still ones are grey, and so is a root that carries domains."""
    carriers = {part.parent for part in volume.parts}
    moving = [p for p in volume.parts if _knobs_of(p) and (p.parent or p.name not in carriers)]
    chosen = {part.name: PALETTE[i % len(PALETTE)] for i, part in enumerate(moving)}
    still = [part for part in volume.parts if part.name not in chosen]
    hues = _GREYS if moving else (_ALONE, *PALETTE[1:])
    return chosen | {part.name: hues[i % len(hues)] for i, part in enumerate(still)}


def knob_colours(volume: HyperVolume) -> dict[str, str]:
    """By name: that of the knob's part."""
    of_part, chosen = part_colours(volume), dict[str, str]()
    # A hinge comes last, so that its knobs have its colour and not that of what follows it.
    for part in sorted(volume.parts, key=lambda part: part.hinged):
        colour = of_part[part.name]
        chosen |= dict.fromkeys(_knobs_of(part), _SLATE if colour in _GREYS else colour)
    return chosen


def domain_colours(volume: HyperVolume, summary: Summary) -> dict[str, str]:
    """`part_colours`, and those of each flow's blocks. The block that carries the rest is grey."""
    chosen = part_colours(volume)
    used = sum(colour in PALETTE for colour in chosen.values())
    blocks = [block for domain in summary.get("domains", ()) for block in domain.get("blocks", ())]
    carried = [block["name"] for block in blocks if block["parent"] is not None]
    chosen |= {block["name"]: _GREYS[0] for block in blocks}
    return chosen | {name: PALETTE[i % len(PALETTE)] for i, name in enumerate(carried, used)}
