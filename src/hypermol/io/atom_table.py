"""What the PDB and mmCIF formats have in common: atoms, copies of them, and how they are saved."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple, Protocol

from hypermol.arrays import Array


class Atom(NamedTuple):
    """One row of a file."""

    model: object
    residue: object  # any key that changes from one residue to the next
    chain: str  # as a viewer names it: the author's
    strand: str  # what an assembly's operators name: mmCIF's label_asym_id, or else the chain
    number: float  # of the residue, the author's; NaN if it has none
    insertion: str
    residue_name: str
    name: str
    element: str
    alternate: str  # the letter of its conformer, if it has several
    occupancy: float
    x: float
    y: float
    z: float


@dataclass(frozen=True)
class Operator:
    """Puts a copy of some strands at `matrix` (3, 4) times (x, y, z, 1)."""

    matrix: Array
    strands: frozenset[str] | None = None  # None for all


@dataclass(frozen=True)
class Subunit:
    """Some of a file's atoms, with new names for those chains and strands that need them."""

    rows: Array  # (n,) from 0, rising
    chains: Mapping[str, str]
    strands: Mapping[str, str]


class AtomFile(Protocol):
    """A file's text, which is kept so that whatever is not understood is written back."""

    def atoms(self) -> list[Atom]: ...

    def assemblies(self) -> list[list[Operator]]:
        """Each way in which the header says that the molecule is built from the atoms."""

    def without_assemblies(self) -> "AtomFile": ...

    def rebuilt(self, subunits: Sequence[Subunit], one_conformer: bool = False) -> "AtomFile":
        """A file of one model, of these atoms in this order.

        Renamed chains get copies of their bonds and secondary structure. With `one_conformer`,
        no atom is marked as an alternate.
        """

    def text(self, frames: Sequence[Array], absent: Sequence[Array]) -> bytes:
        """The file with atoms at [(N, 3)], or with its first model at each of [(n, 3), ...].

        `absent` has a bool (n,) for each frame: those atoms get occupancy 0.
        """
