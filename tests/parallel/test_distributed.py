"""How failures between processes are told. Torch's collectives are mocked."""

import numpy as np
import pytest
import torch.distributed as dist

from hypermol.parallel.distributed import join_peers

NCCL = "NCCL error\nLast error:\nno space in /dev/shm.\nException raised from a.cpp:7\nframe #0"


def fail(*_, **__):
    raise RuntimeError(NCCL)


@pytest.fixture(autouse=True)
def broken_job(monkeypatch):
    monkeypatch.setenv("WORLD_SIZE", "2")
    monkeypatch.setenv("MASTER_ADDR", "127.0.0.1")
    monkeypatch.setattr(dist, "init_process_group", lambda *_, **__: None)
    monkeypatch.setattr(dist, "get_rank", lambda: 1)
    monkeypatch.setattr(dist, "get_world_size", lambda: 2)
    for name in ("all_reduce", "broadcast", "destroy_process_group"):
        monkeypatch.setattr(dist, name, fail)


@pytest.mark.parametrize("exchange", ["total", "gather"])
def test_a_failed_exchange_gives_its_cause(exchange):
    told = "rank 1 .* no space in /dev/shm. The last checkpoint is intact"
    with pytest.raises(ConnectionError, match=told), join_peers(None) as (peers, _):
        getattr(peers, exchange)(np.ones(3))


def test_a_failed_start_gives_its_cause(monkeypatch):
    monkeypatch.setattr(dist, "init_process_group", fail)
    with pytest.raises(ConnectionError, match=r"could not meet: .* /dev/shm$"), join_peers(None):
        pass
