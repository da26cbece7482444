"""A scene put together from pieces, each a cloud of pseudo-atoms with a movement of its own."""

from collections.abc import Callable
from dataclasses import dataclass, field
from itertools import product

import numpy as np

from hypermol.arrays import Array
from hypermol.imaging.rotations import exp_map
from hypermol.simulate.atoms import atom_spectra, project
from hypermol.simulate.scene import KnobKind, component_text

WIDTH = 224.0  # Å
ATOM_SIGMA = 2.0  # Å
MARGIN = 8.0  # Å from a piece's farthest atom to the edge of its support

Vector = tuple[float, float, float]
Movement = Callable[[Array, Array], Array]  # atoms (M, 3) and knobs (B, k) to atoms (B, M, 3)


@dataclass(frozen=True)
class Piece:
    """Atoms that one component of a model describes."""

    name: str
    atoms: Array  # (M, 3) Å, in the piece's own frame
    origin: Vector = (0.0, 0.0, 0.0)  # where that frame stands in the box, Å
    rotation: Vector = (0.0, 0.0, 0.0)  # and how it is turned: a rotation vector in degrees
    state: str | None = None  # as in a model file; a "discrete" piece is absent (0) or there (1)
    movement: Movement | None = None
    moves_rigidly: bool = False
    twin_of: "Piece | None" = None  # an unturned piece with the same atoms and movement

    @property
    def knobs(self) -> dict[str, KnobKind]:
        """The piece's knobs, named as its component's are."""
        match self.state:
            case "square":
                return {f"{self.name}.1": "interval", f"{self.name}.2": "interval"}
            case "interval" | "circle" | "discrete" as kind:
                return {self.name: kind}
        return {}

    def shape(self, states: Array) -> Array:
        """The atoms (B, M, 3) in the piece's own frame, at its knobs' values (B, k)."""
        if self.movement is None:
            return np.broadcast_to(self.atoms, (len(states), *self.atoms.shape))
        return self.movement(self.atoms, states)

    def place(self, points: Array) -> Array:
        """Points (..., 3) of the piece's own frame, in the box."""
        return points @ exp_map(np.radians(self.rotation)).T + self.origin

    def masses(self, states: Array) -> Array:
        """The atoms' masses (B, M)."""
        present = states if self.state == "discrete" else np.ones((len(states), 1))
        return np.repeat(present, len(self.atoms), axis=1)

    def extremes(self) -> Array:
        """States (B, k) among which the atoms go as far as they ever do."""
        return np.array(list(product(np.linspace(0, 1, 9), repeat=len(self.knobs))))

    def support(self) -> tuple[Array, float]:
        """The centre (3,) and radius in Å of a ball that holds the piece in every state."""
        points = self.shape(self.extremes()).reshape(-1, 3)
        middle = np.round((points.min(axis=0) + points.max(axis=0)) / 2)
        radius = np.linalg.norm(points - middle, axis=1).max() + MARGIN
        return self.place(middle), float(np.ceil(radius))

    def component(self, *, shared: bool, motion: bool) -> str:
        """The piece in a model file: as a copy if `shared`, on a path if `motion`, where it can."""
        center, radius = self.support()
        if shared and self.twin_of:
            return component_text(
                self.name, copy_of=self.twin_of.name, center=center, rotation=self.rotation
            )
        if motion and self.moves_rigidly:
            return component_text(self.name, center=center, radius=radius, motion="rigid")
        classes = 2 if self.state == "discrete" else None
        return component_text(
            self.name, center=center, radius=radius, state=self.state, classes=classes
        )


@dataclass(frozen=True)
class Assembly:
    """Pieces and the joint distribution of their knobs. See `Scene` for the methods."""

    pieces: tuple[Piece, ...]
    distribution: Callable[[np.random.Generator, int], Array]
    width: float = field(default=WIDTH, init=False)

    @property
    def knobs(self) -> dict[str, KnobKind]:
        return {name: kind for piece in self.pieces for name, kind in piece.knobs.items()}

    def atoms(self, states: Array) -> tuple[Array, Array]:
        """All atoms' positions (B, M, 3) in Å and masses (B, M), at states (B, K)."""
        ends = np.cumsum([len(piece.knobs) for piece in self.pieces])
        pairs = list(zip(self.pieces, np.split(states, ends[:-1], axis=1), strict=True))
        return (
            np.concatenate([piece.place(piece.shape(state)) for piece, state in pairs], axis=1),
            np.concatenate([piece.masses(state) for piece, state in pairs], axis=1),
        )

    def draw(self, rng: np.random.Generator, count: int) -> Array:
        return self.distribution(rng, count)

    def order(self, states: Array) -> Array:
        return np.arange(len(states))

    def slices(self, states: Array, rotations: Array, box: int) -> Array:
        positions, masses = self.atoms(states)
        return atom_spectra(project(positions, rotations / WIDTH), masses, ATOM_SIGMA / WIDTH, box)

    def spectrum(self, states: Array, box: int) -> Array:
        positions, masses = self.atoms(states)
        positions, masses = positions.reshape(1, -1, 3), masses.reshape(1, -1) / len(states)
        return atom_spectra(positions / WIDTH, masses, ATOM_SIGMA / WIDTH, box)[0]

    def model_files(self) -> dict[str, str]:
        def text(*, shared: bool = False, motion: bool = False) -> str:
            return "\n".join(piece.component(shared=shared, motion=motion) for piece in self.pieces)

        plain = text()
        others = {"model_shared.toml": text(shared=True), "model_motion.toml": text(motion=True)}
        return {"model.toml": plain} | {name: t for name, t in others.items() if t != plain}
