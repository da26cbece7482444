"""The moves of the search, in the order in which they are asked."""

from hypermol.discovery.moves.absorb import absorb
from hypermol.discovery.moves.bend import bend
from hypermol.discovery.moves.body import body
from hypermol.discovery.moves.follow import follow
from hypermol.discovery.moves.hinge import hinge
from hypermol.discovery.moves.joint import joint
from hypermol.discovery.moves.loss import loss
from hypermol.discovery.moves.narrow import narrow
from hypermol.discovery.moves.nuisance import nuisance, nuisance_in_flow
from hypermol.discovery.moves.protocol import Move
from hypermol.discovery.moves.region import channels, region
from hypermol.discovery.moves.remove import remove
from hypermol.discovery.moves.split import split
from hypermol.discovery.moves.stiffen import stiffen
from hypermol.discovery.moves.symmetry import symmetry
from hypermol.discovery.moves.tie import tie
from hypermol.discovery.moves.ways import ways

# What has a place and a knob of its own comes first, or a flow would take up part of it.
OF_A_COORDINATE: tuple[Move, ...] = (loss, hinge, ways, split, region, body)  # as rivals
# Each is tried in turn, until one gains.
OF_THE_REST: tuple[Move, ...] = (
    tie,
    nuisance,
    nuisance_in_flow,
    follow,
    stiffen,
    absorb,
    joint,
    bend,
    channels,
    remove,
    narrow,
    symmetry,
)
