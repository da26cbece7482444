"""How far the blocks of each flow turn against each other."""

from collections.abc import Collection
from typing import NamedTuple

import numpy as np

from hypermol.analysis.motions.flow_blocks import Block, find_blocks
from hypermol.analysis.motions.turns import Leeway, Turn, find_turn
from hypermol.arrays import Array
from hypermol.runs.draws import StateDraws
from hypermol.runs.run import State
from hypermol.runs.volume import HyperVolume

_LEEWAY = Leeway(1.5, 7.5, 7.5)  # one map fills a flow, but its springs hold its bends back


class Jointed(NamedTuple):
    """A flow as blocks."""

    blocks: list[Block]
    turns: list[Turn | None]  # of each. The first has one only if it is alone: against the box
    share: float  # of the motion's variance


def _scale_error(block: Block) -> float:
    """The relative deviation of the block's turns, among the draws of the flow's modes."""
    mean, *others = block.twists[..., :3].reshape(len(block.twists), -1)
    sizes = [draw @ mean / (mean @ mean + 1e-30) - 1 for draw in others]
    return float(np.sqrt(np.mean(np.square(sizes)))) if others else 0.0


def flows_of(
    volume: HyperVolume, draws: StateDraws, rows: Array, supported: Collection[str], state: State
) -> dict[str, Jointed]:
    """By part, of those that a supported knob of their own bends. The volume is coarse."""
    flows = {}
    for part in volume.parts:
        blocks, share = find_blocks(volume, part, draws, rows, supported, state)
        turns = [
            find_turn(volume, [block.hinge], draws, rows, supported, _scale_error(block), _LEEWAY)
            if block.parent is not None or len(blocks) == 1
            else None
            for block in blocks
        ]
        if blocks:
            flows[part.name] = Jointed(blocks, turns, share)
    return flows
