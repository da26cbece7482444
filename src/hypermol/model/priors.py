"""A user's functions as priors. Each takes a dict of torch tensors and returns a log-density.

| on           | the dict                                             | the result |
|--------------|------------------------------------------------------|------------|
| states       | each knob by its name, (N,)                          | (N,)       |
| imaging      | rotation (N, 3, 3), shift (N, 2) in Å, contrast (N,) | (N,)       |
| coefficients | a black box's parameters by their names, or          | scalar     |
|              | channels (Q, n, n, n) and voxel_size in Å            |            |

N is the number of the input's particles, in its order, so a function may use a table of its own.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any

import numpy as np
import torch
from torch import Tensor

from hypermol.arrays import Array
from hypermol.errors import InputError
from hypermol.model.components import Model
from hypermol.model.usercode import blame, load_object

# Particles beyond which a function that does not tell them apart is spared those of other chunks.
_MANY = 10_000


@dataclass(frozen=True)
class LogPrior:
    """The sum of the functions that a model puts on one group of variables."""

    on: str
    functions: tuple[Callable[[dict[str, Tensor]], Tensor], ...]
    count: int = 0  # N, if it is on particles
    _anonymous: list[bool] = field(default_factory=list, init=False)  # once that is known

    def __call__(self, variables: Mapping[str, Tensor]) -> Tensor:
        """The log-density, differentiably: a scalar for coefficients, or else one per particle."""
        shape = () if self.on == "coefficients" else next(iter(variables.values())).shape[:1]
        terms = []
        for function in self.functions:
            label = f"the prior {getattr(function, '__name__', function)} on {self.on}"
            with blame(f"{label}, given {', '.join(variables)},"):
                term = torch.as_tensor(function(dict(variables)))
            if term.shape != shape:
                raise InputError(f"{label} returned shape {tuple(term.shape)}, not {tuple(shape)}")
            if term.is_complex() or not (term < torch.inf).all():
                raise InputError(f"{label} returned NaN, +inf or a complex number")
            terms.append(term)
        return sum(terms[1:], terms[0])

    def values(self, variables: Mapping[str, Any]) -> Array:
        """The same from NumPy arrays, as a NumPy array."""
        with torch.no_grad():
            return self(_tensors(variables)).double().numpy()

    def at_rows(self, rows: Array, variables: Mapping[str, Array]) -> Array:
        """Log-densities (T, n) of the particles at some rows (n,), each at T sets of variables.

        The variables are (T, n, ...). All other particles get the first one's, and are not read.
        """
        shape = next(iter(variables.values())).shape[:2]
        if self._is_anonymous(variables):
            flat = {key: x.reshape(-1, *x.shape[2:]) for key, x in variables.items()}
            return self.values(flat).reshape(shape)
        places = np.zeros(self.count, int)
        places[rows] = np.arange(len(rows))
        sets = ({key: x[one, places] for key, x in variables.items()} for one in range(shape[0]))
        return np.array([self.values(whole)[rows] for whole in sets])

    def _is_anonymous(self, variables: Mapping[str, Array]) -> bool:
        """Whether any rows may be given in any order, because that is seen to change nothing."""
        if self.count <= _MANY:
            return not self.count
        if not self._anonymous:
            rng, shape = np.random.default_rng(0), next(iter(variables.values())).shape[:2]
            picks = np.unravel_index(rng.integers(np.prod(shape), size=self.count), shape)
            whole, order = {k: x[picks] for k, x in variables.items()}, rng.permutation(self.count)
            expected = self.values(whole)[order[1:]]
            try:
                found = self.values({key: x[order[1:]] for key, x in whole.items()})
                self._anonymous.append(np.allclose(found, expected, 1e-5, 1e-6))
            except InputError:
                self._anonymous.append(False)
        return self._anonymous[0]

    def with_gradient(self, variables: Mapping[str, Any], key: str) -> tuple[Array, Array]:
        """`values`, and the gradient of their sum in the variable `key`."""
        tensors = _tensors(variables)
        tensors[key].requires_grad_()
        result = self(tensors)
        gradient = torch.zeros_like(tensors[key])
        if result.requires_grad:
            (gradient,) = torch.autograd.grad(result.sum(), tensors[key], materialize_grads=True)
        return result.detach().double().numpy(), gradient.detach().numpy()


def load_prior(
    model: Model, on: str, component: str | None = None, allow_code: bool = False
) -> LogPrior | None:
    """The model's prior on "states", "imaging" or a component's "coefficients", if it has one."""
    chosen = [prior for prior in model.priors if (prior.on, prior.component) == (on, component)]
    functions = tuple(load_object(prior.function, allow_code) for prior in chosen)
    return LogPrior(on, functions) if functions else None


def _tensors(variables: Mapping[str, Any]) -> dict[str, Tensor]:
    return {key: torch.from_numpy(np.array(value, np.float32)) for key, value in variables.items()}
