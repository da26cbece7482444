"""The processes that torchrun starts, joined through torch.distributed."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import timedelta
from typing import Any

import numpy as np

from hypermol.arrays import Array
from hypermol.inference.team import Alone, Peers

_PATIENCE = timedelta(
    hours=2
)  # for a process that is alive but slow; a dead one is noticed at once


class TorchPeers:
    """`Peers` on gloo, or on NCCL when the kernels run on GPUs."""

    def __init__(self, device: str | None) -> None:
        import torch
        import torch.distributed as dist

        self._torch, self._dist = torch, dist
        on_gpu = device is not None and device.startswith("cuda")
        self._device = torch.device(device if on_gpu and device else "cpu")
        if on_gpu:
            torch.cuda.set_device(self._device)
        dist.init_process_group("nccl" if on_gpu else "gloo", timeout=_PATIENCE)
        self.rank, self.size = dist.get_rank(), dist.get_world_size()

    @contextmanager
    def _exchange(self) -> Iterator[None]:
        try:
            yield
        except RuntimeError as error:
            raise ConnectionError(
                f"rank {self.rank} lost another process of this job. The last checkpoint is "
                "intact: start again with --resume, on any number of ranks."
            ) from error

    def total(self, values: Array) -> Array:
        tensor = self._torch.from_numpy(np.array(values, order="C")).to(self._device)
        with self._exchange():
            self._dist.all_reduce(tensor)
        return tensor.cpu().numpy()

    def gather(self, value: Any) -> list[Any]:
        values: list[Any] = [None] * self.size
        with self._exchange():
            self._dist.all_gather_object(values, value)
        return values

    def close(self) -> None:
        self._dist.destroy_process_group()


@contextmanager
def join_peers(device: str | None) -> Iterator[tuple[Peers, str | None]]:
    """This job's processes, and this one's device: of several on a machine, each has its own GPU."""
    if int(os.environ.get("WORLD_SIZE", 1)) == 1 or "MASTER_ADDR" not in os.environ:
        yield Alone(), device
        return
    if device == "cuda":
        device = f"cuda:{os.environ.get('LOCAL_RANK', 0)}"
    peers = TorchPeers(device)
    try:
        yield peers, device
    finally:
        peers.close()
