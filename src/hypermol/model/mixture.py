"""An example of a black box: a mixture of Gaussians whose centres move with the state."""

import math

import torch
from torch import Tensor
from torch.nn import Module, Parameter

from hypermol.model.blackbox import Site
from hypermol.model.seeds import seed_points


class GaussianMixture(Module):
    """`count` blobs. Each follows a path made of the first `terms` state functions."""

    start: Tensor
    shares: Tensor

    def __init__(self, site: Site, count: int = 24, terms: int = 4) -> None:
        super().__init__()
        centers, shares, width = seed_points(site, count)
        self.site, self.width = site, width
        self.terms = site.space.count(terms) if site.space else 1
        self.register_buffer("start", torch.tensor(centers).float())
        self.register_buffer("shares", torch.tensor(shares).float())
        # Paths are in units of the width, so that all parameters have scales near 1.
        self.paths = Parameter(torch.zeros(self.terms, len(centers), 3))
        self.log_masses = Parameter(torch.zeros(len(centers)))
        self.log_widths = Parameter(torch.zeros(len(centers)))

    def fourier(self, k: Tensor, states: Tensor) -> Tensor:
        """The transform (B, P) at frequencies (B, P, 3) in 1/Å, for states (B, knobs)."""
        weights = k.new_ones(len(k), 1)
        if self.site.space:
            weights = k.new_tensor(self.site.space.functions(states.cpu().numpy(), self.terms))
        centers = self.width * torch.einsum("bt,tmx->bmx", weights, self.paths) + self.start
        phases = -2 * math.pi * k @ centers.mT
        spreads = 2 * (math.pi * self.width * self.log_widths.exp()) ** 2
        exponents = self.log_masses - k.square().sum(-1, keepdim=True) * spreads
        sizes = exponents.clamp(min=-30).exp() * self.shares
        return torch.complex((sizes * phases.cos()).sum(-1), (sizes * phases.sin()).sum(-1))

    def log_prior(self) -> Tensor:
        """Blobs travel a fraction of the radius, on smooth paths, and keep roughly their size."""
        reach = self.site.radius / self.width / 3 / torch.arange(self.terms).clamp(min=1)
        scores = (self.paths / reach.to(self.paths)[:, None, None], self.log_masses)
        return -torch.stack([s.square().sum() for s in (*scores, 2 * self.log_widths)]).sum() / 2
