"""A user's own code in the model: black boxes and priors. Torch is loaded only if there is any."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING, Any

from hypermol.arrays import Array
from hypermol.errors import InputError
from hypermol.model.components import Model
from hypermol.model.layout import Layout

if TYPE_CHECKING:
    from hypermol.model.blackbox import BlackBox
    from hypermol.model.priors import LogPrior


@dataclass(frozen=True)
class Custom:
    """All of it, loaded and checked."""

    boxes: "dict[int, BlackBox]" = field(default_factory=dict)  # by body
    starts: dict[int, Array] = field(default_factory=dict)  # their parameters as they were made
    coefficients: "dict[int, LogPrior]" = field(default_factory=dict)  # by body
    states: "LogPrior | None" = None
    imaging: "LogPrior | None" = None
    gains: dict[int, float] = field(
        default_factory=dict
    )  # by body: the first chain's, for later ones

    def __bool__(self) -> bool:
        return any(vars(self).values())

    def of_particles(self, count: int) -> "Custom":
        """The same for a run of so many particles."""
        states, imaging = (p and replace(p, count=count) for p in (self.states, self.imaging))
        return replace(self, states=states, imaging=imaging)

    def renumbered(self, bodies: dict[int, int]) -> "Custom":
        """That of some bodies, under the new index that each is given."""
        by_body: dict[str, Any] = {
            key: {bodies[i]: item for i, item in getattr(self, key).items() if i in bodies}
            for key in ("boxes", "starts", "coefficients", "gains")
        }
        return replace(self, **by_body)


@contextmanager
def torch_threads(custom: Custom, count: int) -> Iterator[None]:
    """Hold a user's code to the job's threads. With real knobs, each of those calls it itself."""
    if not custom:
        yield
        return
    import torch

    before = torch.get_num_threads()
    torch.set_num_threads(1 if any(box.knobs for box in custom.boxes.values()) else count)
    try:
        yield
    finally:
        torch.set_num_threads(before)


def load_custom(
    model: Model, layout: Layout, box: int, pixel_size: float, allow_code: bool, seed: int
) -> Custom:
    """Empty if the model is all built in."""
    bodies = [i for i, body in enumerate(layout.bodies) if body.component.black_box is not None]
    if not bodies and not model.priors:
        return Custom()
    from hypermol.model.blackbox import load_black_box
    from hypermol.model.checker import check_component
    from hypermol.model.priors import load_prior

    boxes = {i: load_black_box(layout, i, box, pixel_size, allow_code, seed) for i in bodies}
    for black_box in boxes.values():
        check_component(black_box.module, black_box.site)
    priors = [load_prior(model, "coefficients", body.name, allow_code) for body in layout.bodies]
    for index, black_box in boxes.items():  # later on, a failure only rejects a proposal
        if (prior := priors[index]) is not None and not prior(black_box.parameters).isfinite():
            raise InputError(
                f"the prior on the coefficients of {layout.bodies[index].name!r} forbids the "
                "parameters that its black box starts with"
            )
    return Custom(
        boxes,
        {index: black_box.position() for index, black_box in boxes.items()},
        {index: prior for index, prior in enumerate(priors) if prior is not None},
        load_prior(model, "states", None, allow_code),
        load_prior(model, "imaging", None, allow_code),
    )
