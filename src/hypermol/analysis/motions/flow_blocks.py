"""A flow told as a few blocks that each move as one, and hang from each other.

The body is cut into small patches. Neighbours are joined where one rigid motion describes both
best, until a further join would leave too much of the motion undescribed.
"""

from collections.abc import Collection
from dataclasses import dataclass, replace

import numpy as np
from scipy.sparse.csgraph import breadth_first_order, minimum_spanning_tree
from scipy.spatial import KDTree

from hypermol.analysis.motions.anatomy import (
    FAINT,
    Mass,
    knobs_of,
    mass_of,
    spread_through,
    whole_density,
)
from hypermol.arrays import Array
from hypermol.runs.carry import bends_at
from hypermol.runs.draws import StateDraws
from hypermol.runs.run import State
from hypermol.runs.volume import HyperVolume, StoredPart, Term

_PATCHES = 120  # of under 1 % of the mass each, which is how finely a border is drawn
_ENOUGH = 0.9  # of each knob's variance. Blocks never hold all of a smooth bend
_MOST = 6  # blocks: more are no simpler than the flow itself
_LIGHTEST = 0.03  # of the body's mass: the turn of a few voxels is too unsure to report
_TOUCHING = 1.8  # voxels apart: across a face, an edge or a corner
_ROUNDS = 8  # of moving patches to a better block, and of centring the patches


@dataclass(frozen=True)
class Block:
    """Some of a flow's mass."""

    hinge: StoredPart  # the rigid motion that the block makes against its parent, as a part's
    parent: int | None  # an earlier block; None for the heaviest
    mass: Mass  # in the flow's body
    patches: Array  # (S, 3) Å in that body: a place belongs to the block that has the nearest
    twists: Array  # (1 + draws, M, 6) of each mode, against the parent: the mean, then draws


@dataclass(frozen=True)
class _Sums:
    """The normal equations of a rigid fit to M fields, for each of some groups of points."""

    gram: Array  # (G, 6, 6)
    pull: Array  # (G, 6, M)

    @classmethod
    def of(cls, mass: Mass, fields: Array, groups: Array) -> "_Sums":
        """From fields (P, 3, M) and each point's group (P,)."""
        turns = np.cross(np.eye(3), mass.points[:, None]).mT
        slopes = np.concatenate([turns, np.broadcast_to(np.eye(3), turns.shape)], 2)
        weighted = slopes.mT * mass.masses[:, None, None]
        return cls(weighted @ slopes, weighted @ fields).pooled(groups)

    def pooled(self, groups: Array) -> "_Sums":
        members = np.eye(groups.max() + 1)[groups].T
        return _Sums(np.tensordot(members, self.gram, 1), np.tensordot(members, self.pull, 1))

    def twists(self) -> Array:
        """(G, 6, M). A lone point or a line has turns that move nothing, and is given none."""
        ridge = 1e-6 * self.gram[:, 3:4, 3:4] * np.eye(6)
        return np.linalg.solve(self.gram + ridge, self.pull)

    def described(self) -> Array:
        """(G, M) the weighted squares that the fit accounts for."""
        return (self.pull * self.twists()).sum(1)

    def joined(self, first: Array, second: Array) -> "_Sums":
        return _Sums(self.gram[first] + self.gram[second], self.pull[first] + self.pull[second])


def _numbered(labels: Array) -> Array:
    return np.unique(labels, return_inverse=True)[1]


def _patches(mass: Mass) -> tuple[Array, Array]:
    """Centres (S, 3) that are spread evenly through the mass, and each point's patch (P,)."""
    points, found = mass.points, spread_through(mass, min(_PATCHES, len(mass.points) // 4 + 1))
    for _ in range(_ROUNDS):
        patch = _numbered(KDTree(found).query(points)[1])
        sums = np.column_stack([np.bincount(patch, mass.masses * x) for x in points.T])
        found = sums / np.bincount(patch, mass.masses)[:, None]
    used, patch = np.unique(KDTree(found).query(points)[1], return_inverse=True)
    return found[used], patch


def _contacts(mass: Mass, patch: Array, centres: Array, voxel_size: float) -> Array:
    """(S, S) how much mass two patches have in touch. Islands count as touching their nearest."""
    pairs = KDTree(mass.points).query_pairs(_TOUCHING * voxel_size, output_type="ndarray")
    contacts = np.zeros((len(centres),) * 2)
    np.add.at(contacts, tuple(patch[pairs].T), mass.masses[pairs].min(1))
    bridges = minimum_spanning_tree(np.linalg.norm(centres[:, None] - centres, axis=2))
    contacts += 1e-6 * mass.masses.mean() * (bridges.toarray() > 0)
    return (contacts + contacts.T) * (1 - np.eye(len(centres)))


def _between(contacts: Array, labels: Array) -> Array:
    members = np.eye(labels.max() + 1)[labels]
    return members.T @ contacts @ members * (1 - np.eye(labels.max() + 1))


def _join_two(sums: _Sums, contacts: Array, labels: Array) -> Array:
    """Labels (S,) with one block fewer: the two neighbours that lose least by moving as one."""
    blocks = sums.pooled(labels)
    first, second = np.nonzero(np.triu(_between(contacts, labels)))
    alone = blocks.described()
    losses = alone[first] + alone[second] - blocks.joined(first, second).described()
    best = losses.sum(1).argmin()
    return _numbered(np.where(labels == second[best], first[best], labels))


def _settled(sums: _Sums, contacts: Array, labels: Array) -> Array:
    """With each patch in the block, of those that it touches, that moves most as it does."""
    for _ in range(_ROUNDS):
        twists, members = sums.pooled(labels).twists(), np.eye(labels.max() + 1)[labels]
        fit = 2 * np.einsum("sim,bim->sb", sums.pull, twists)
        fit -= np.einsum("sij,bij->sb", sums.gram, twists @ twists.mT)
        labels = _numbered(np.where(contacts @ members > 0, fit, -np.inf).argmax(1))
    return labels


def _partition(sums: _Sums, contacts: Array, whole: Array) -> tuple[Array, float]:
    """Each patch's block (S,), heaviest first, and their share of the `whole` squares (M,)."""
    labels, masses = np.arange(len(contacts)), sums.gram[:, 3, 3]
    best = np.zeros(len(contacts), int)
    while labels.max() > 0:
        labels = _join_two(sums, contacts, labels)
        if labels.max() >= _MOST:
            continue
        labels = _settled(sums, contacts, labels)
        if np.bincount(labels, masses).min() < _LIGHTEST * masses.sum():
            continue
        if best.any() and (sums.pooled(labels).described().sum(0) < _ENOUGH * whole).any():
            break
        best = labels
    order = np.argsort(-np.bincount(best, masses), kind="stable")
    return np.argsort(order)[best], float(sums.pooled(best).described().sum() / whole.sum())


def find_blocks(
    volume: HyperVolume,
    part: StoredPart,
    draws: StateDraws,
    rows: Array,
    supported: Collection[str],
    state: State,
) -> tuple[list[Block], float]:
    """A flow's blocks, parents first, and the share of its motion that they describe.

    Only its own supported knobs count, and there are none without those. The volume is coarse.
    """
    own = set(knobs_of(volume, part)) & set(supported)
    terms = tuple(term for term in part.mode_terms if term.knob in own)
    if not terms:
        return [], 0.0
    body, density = volume.bodies[part.body], whole_density(volume, part, state)
    bare = StoredPart(part.name, part.body, part.center, part.rotation, part.radius, np.ones(1))
    values = draws.values(volume.knobs, draws.cells[-1, rows]).T
    spreads = {knob.name: column.std() for knob, column in zip(volume.knobs, values, strict=True)}
    steps = np.array([(term.table[-1] - term.table[0]) * spreads[term.knob] for term in terms])

    assert body.modes is not None
    mass = mass_of(density, body.voxel_size, FAINT * density.max())
    (centres, patch), fields = _patches(mass), bends_at(body.modes, mass.points)
    moves = fields[0] @ steps.T  # by one standard deviation of each knob
    if not (whole := mass.masses @ np.square(moves).sum(1)).any():
        return [], 0.0
    contacts = _contacts(mass, patch, centres, body.voxel_size)
    labels, share = _partition(_Sums.of(mass, moves, patch), contacts, whole)

    twists = np.stack([_Sums.of(mass, each, labels[patch]).twists().mT for each in fields], 1)
    tree = minimum_spanning_tree(-_between(contacts, labels))
    order, parents = breadth_first_order(tree, 0, directed=False)
    blocks = []
    for label in order:
        parent = order.tolist().index(parents[label]) if label else None
        against = twists[label] - (twists[parents[label]] if label else 0)
        turns = tuple(Term(term.knob, term.table @ against[0]) for term in terms)
        held = Mass(*(column[labels[patch] == label] for column in mass))
        hinge = replace(bare, path_terms=turns, hinged=True)
        blocks.append(Block(hinge, parent, held, centres[labels == label], against))
    return blocks, share
