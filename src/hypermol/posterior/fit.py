"""A model with its variables: what a search improves, and what a chain goes on from."""

from dataclasses import dataclass, replace
from typing import Self

from hypermol.model.components import Model
from hypermol.model.spec import model_from_toml, model_to_toml
from hypermol.posterior.variables import Variables
from hypermol.schema import stored, stored_as_text

stored_as_text("model", Model, model_to_toml, model_from_toml)


@stored("fit", "model variables")
@dataclass(frozen=True)
class Fit:
    """The variables' bodies and parts are in the order of the model's layout: see `Problem.of`."""

    model: Model
    variables: Variables

    def fork(self) -> Self:
        """A copy that shares nothing that changes."""
        return replace(self, variables=self.variables.fork())
