"""The user's code of a finished run, loaded again for those who ask for it."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import TYPE_CHECKING

import numpy as np

from hypermol.arrays import Array
from hypermol.errors import InputError
from hypermol.runs import layout, storage

if TYPE_CHECKING:
    import torch

    from hypermol.model.blackbox import BlackBox
    from hypermol.model.components import Model


@dataclass(frozen=True)
class RunCode:
    """The run's own model.toml gives the structure, and names the code unless `given` has it."""

    run: Path
    given: "Model | None"
    allowed: bool

    def model(self) -> "Model":
        """Without a user's priors, which nothing after the run needs."""
        from hypermol.model.spec import load_model

        stored = load_model(self.run / layout.MODEL)
        code = {
            own.name: {"black_box": own.black_box, "options": own.options}
            for own in (self.given.components if self.given else ())
            if own.black_box is not None
        }
        components = [own.model_copy(update=code.get(own.name)) for own in stored.components]
        return replace(stored, components=components, priors=())

    def black_box(self, component: str) -> "BlackBox":
        """As it was made at the start of the run. It is refused if its code has changed since."""
        from hypermol.model.blackbox import load_black_box
        from hypermol.model.layout import resolve
        from hypermol.model.signatures import behaves_alike, behaviour

        record, summary = (storage.read_json(self.run / n) for n in (layout.RECORD, layout.SUMMARY))
        if "mirror_of" in record:
            raise InputError(
                f"{self.run}: is a mirrored run, and a module's code cannot be mirrored. Use the "
                "run that it was made from."
            )
        options, box, pixel_size = record["options"], summary["box"], summary["pixel_size"]
        placed = resolve(self.model(), box * pixel_size, options["symmetry"])
        index = [body.name for body in placed.bodies].index(component)
        made = load_black_box(placed, index, box, pixel_size, self.allowed, options["seed"])
        known = record.get("code", {}).get(f"the black box of {component}")
        if known is not None and not behaves_alike(known["behaviour"], behaviour(made, False)):
            raise InputError(
                f"{self.run}: the black box of {component} no longer computes what it did in this "
                "run. Restore its code and its options."
            )
        return made

    def module(self, component: str, parameters: Mapping[str, Array]) -> "torch.nn.Module":
        """A black box's module, with these parameters."""
        box = self.black_box(component)
        box.move_to(np.concatenate([np.zeros(0), *(np.ravel(x) for x in parameters.values())]))
        return box.module
