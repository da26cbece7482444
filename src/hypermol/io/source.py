"""What an input said in its own words, kept so that it can be written back whole."""

from dataclasses import dataclass, replace
from pathlib import Path

from hypermol.arrays import Array
from hypermol.io.table import Table


@dataclass(frozen=True)
class Source:
    """The input as STAR blocks: its own if it was RELION's, otherwise a translation."""

    format: str  # "RELION 3.0", "RELION 3.1+", "cryoSPARC", "cryoDRGN", "cisTEM" or a tilt series
    blocks: dict[str, Table]
    main: str = "particles"  # the block with a row per particle
    records: Array | None = None  # a .cs file's rows, joined with its passthrough
    side_files: tuple[Path, ...] = ()  # passthrough, pickles and tables of tilts that were read

    @property
    def particles(self) -> Table:
        return self.blocks[self.main]

    @property
    def optics(self) -> Table:
        """The optics table; empty if the particles' rows carry their own settings."""
        return self.blocks.get("optics", {})

    def with_particles(self, table: Table) -> "Source":
        return replace(self, blocks={**self.blocks, self.main: table})
