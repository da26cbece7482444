"""The processes that torchrun starts, joined through torch.distributed."""

import os
import pickle
import warnings
from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from datetime import timedelta
from typing import Any

import numpy as np

from hypermol.arrays import Array
from hypermol.errors import InputError, InputWarning
from hypermol.parallel.team import Alone, Peers

_PATIENCE = timedelta(hours=2)  # with a process that is slow; a dead one is noticed at once


def _cause(error: Exception) -> str:
    """Torch's own words on one line, without its C++ stack. NCCL gives the reason last."""
    words = str(error).partition("Exception raised from")[0].split()
    return " ".join(words).rstrip(".") or type(error).__name__


class TorchPeers:
    """`Peers` on gloo, or on NCCL when the kernels run on GPUs."""

    def __init__(self, device: str | None) -> None:
        import torch
        import torch.distributed as dist

        self._torch, self._dist = torch, dist
        on_gpu = device is not None and device.startswith("cuda")
        self._device = torch.device(device if on_gpu and device else "cpu")
        if on_gpu:
            if (self._device.index or 0) >= torch.cuda.device_count():
                raise InputError(f"--device {device}: this machine has no such GPU")
            torch.cuda.set_device(self._device)
        try:
            dist.init_process_group("nccl" if on_gpu else "gloo", timeout=_PATIENCE)
        except (RuntimeError, ValueError) as error:
            raise ConnectionError(f"the job's processes could not meet: {_cause(error)}") from error
        self.rank, self.size = dist.get_rank(), dist.get_world_size()
        self.traffic: Counter[str] = Counter()

    @contextmanager
    def _exchange(self) -> Iterator[None]:
        try:
            yield
        except RuntimeError as error:
            raise ConnectionError(
                f"rank {self.rank} failed to exchange with the other processes: {_cause(error)}. "
                "The last checkpoint is intact: start again with --resume, on any number of ranks."
            ) from error

    def total(self, values: Array) -> Array:
        with self._exchange():  # a GPU reports a failure only when its result is fetched
            tensor = self._torch.from_numpy(np.array(values, order="C")).to(self._device)
            self._dist.all_reduce(tensor)
            sums = tensor.cpu().numpy()
        self.traffic["summed"] += values.nbytes
        return sums

    def gather(self, value: Any) -> list[Any]:
        """Torch's `all_gather_object` pads and copies so much that it takes twice as long."""
        sent = np.frombuffer(bytearray(pickle.dumps(value, pickle.HIGHEST_PROTOCOL)), np.uint8)
        sizes = self.total(len(sent) * (np.arange(self.size) == self.rank))
        values = [
            sent if rank == self.rank else np.empty(n, np.uint8) for rank, n in enumerate(sizes)
        ]
        with self._exchange():
            tensors = [self._torch.from_numpy(each).to(self._device) for each in values]
            for work in [self._dist.broadcast(t, r, async_op=True) for r, t in enumerate(tensors)]:
                work.wait()
            values = [tensor.cpu().numpy() for tensor in tensors]
        self.traffic["gathered"] += sum(map(len, values))
        return [pickle.loads(each.data) for each in values]

    def close(self) -> None:
        with suppress(RuntimeError):  # after a failed exchange, it would hide the cause
            self._dist.destroy_process_group()


@contextmanager
def join_peers(device: str | None) -> Iterator[tuple[Peers, str | None]]:
    """This job's processes, and this one's device: on one machine, each has a GPU of its own."""
    if int(os.environ.get("WORLD_SIZE", 1)) == 1 or "MASTER_ADDR" not in os.environ:
        yield Alone(), device
        return
    if device == "cuda":
        device = f"cuda:{os.environ.get('LOCAL_RANK', 0)}"
    peers = TorchPeers(device)
    try:
        with warnings.catch_warnings():
            if peers.rank:  # the first says the same
                warnings.simplefilter("ignore", InputWarning)
            yield peers, device
    finally:
        peers.close()


@contextmanager
def jointly(peers: Peers) -> Iterator[None]:
    """Checks that stop every process if they fail in any, with one message, from the first.

    The others leave with status 0, or torchrun would end the first before it has spoken.
    """
    failure = None
    try:
        yield
    except InputError as error:
        if peers.size == 1:
            raise
        failure = f"rank {peers.rank}: " * (peers.rank > 0) + str(error)
    failure = next(filter(None, peers.gather(failure)), None)
    if failure is not None:
        raise SystemExit(0) if peers.rank else InputError(failure)
