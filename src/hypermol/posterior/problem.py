"""What stays fixed while a chain runs: the images, the model's layout, and who computes."""

from dataclasses import dataclass, field, replace
from typing import Self

from hypermol.arrays import Array
from hypermol.imaging.backend import Backend
from hypermol.model.components import Model
from hypermol.model.layout import Layout, resolve
from hypermol.observed.chunks import Chunk, cut_chunks
from hypermol.observed.observations import Observations
from hypermol.parallel.team import Team
from hypermol.posterior.custom import Custom
from hypermol.posterior.grids import OVERSAMPLING, Grid, make_grids
from hypermol.posterior.variables import Variables


@dataclass
class Problem:
    """The posterior of the paper's equation (29), to be sampled."""

    data: Observations
    layout: Layout
    backend: Backend
    team: Team
    free_poses: bool = False
    anchored: bool = True  # the input's poses say roughly where the particles are
    custom: Custom = field(default_factory=Custom)
    oversampling: float = OVERSAMPLING  # of the tables
    _grids: dict[int, list[Grid]] = field(default_factory=dict, init=False)
    _regions: list[Grid] = field(default_factory=list, init=False)

    def of(self, model: Model) -> Self:
        """The same images under a model. A user's code stays with the components that it is for."""
        if model is self.layout.model:
            return self
        layout = resolve(model, self.data.width, self.layout.symmetry)
        names = {body.name: index for index, body in enumerate(layout.bodies)}
        moved = {i: names[b.name] for i, b in enumerate(self.layout.bodies) if b.name in names}
        return replace(self, layout=layout, custom=self.custom.renumbered(moved))

    def without_code(self) -> Self:
        """The same with no black box and no prior of a user's."""
        return replace(self, custom=Custom())

    def grids(self, band: int) -> list[Grid]:
        """Each body's grid at a band. Only the last band's are remembered."""
        if band not in self._grids:
            self._grids = {band: self._make_grids(band)}
        return self._grids[band]

    def regions(self, variables: Variables) -> list[Grid]:
        """The grids of a chain's band, narrowed to its bodies' envelopes."""
        envelopes = [body.density.envelope for body in variables.bodies]
        if all(envelope is None for envelope in envelopes):
            return self.grids(variables.band)
        known = self._regions
        if not known or any(a is not b.envelope for a, b in zip(envelopes, known, strict=True)):
            known = self._regions = self._make_grids(variables.band, envelopes)
        return known

    def _make_grids(self, band: int, envelopes: list[Array | None] | None = None) -> list[Grid]:
        unit = 1 / (self.data.pixel_size**3 * self.data.box)
        return make_grids(self.layout, self.data.reach(band), unit, envelopes, self.oversampling)

    def chunks(self, variables: Variables, rows: Array, bulk: int = 1) -> list[Chunk]:
        """This process's share of the rows, as a pass at the chain's band visits them."""
        self.team.count_pass(len(rows) / len(self.data.flags))
        return cut_chunks(
            self.data, self.team, rows, variables.band, variables.particles.rotations, bulk
        )
