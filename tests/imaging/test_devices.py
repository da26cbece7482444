"""What guards a run on a torch device. Accelerators are mocked."""

import numpy as np
import pytest
import torch
from torch.overrides import TorchFunctionMode

from hypermol.errors import InputError
from hypermol.imaging import twin
from hypermol.imaging.backend import NumbaBackend
from hypermol.imaging.trial import OPERATIONS, random_case, run
from hypermol.imaging.twin import TorchBackend


class Accelerator(TorchFunctionMode):
    """Treats "meta" as a GPU without doubles or complex numbers, left only through `cpu`."""

    def __torch_function__(self, function, types, args=(), kwargs=None):
        if function is torch.Tensor.cpu:
            assert args[0].is_meta
            return torch.zeros(args[0].shape, dtype=args[0].dtype)
        result = function(*args, **kwargs or {})
        if isinstance(result, torch.Tensor):
            assert result.is_meta, f"{function} left the device"
            assert result.dtype != torch.float64 and not result.is_complex(), function
        return result


class Faulty(TorchFunctionMode):
    """A device on which what the function of this name gives goes through `fault`."""

    def __init__(self, name, fault):
        super().__init__()
        self.name, self.fault = name, fault

    def __torch_function__(self, function, types, args=(), kwargs=None):
        result = function(*args, **kwargs or {})
        return self.fault(result) if function.__name__ == self.name else result


def raising(error):
    def fault(_):
        raise error

    return fault


@pytest.mark.parametrize("operation", OPERATIONS)
def test_twin_keeps_every_tensor_real_and_on_its_device(operation, monkeypatch):
    monkeypatch.setattr(twin, "disagreement", lambda _: None)  # "meta" has no values
    case = random_case(3)
    with Accelerator():
        backend = TorchBackend("meta")
        assert backend.zeros(6, 3).shape == backend.upload(case.table).shape
        shapes = [out.shape for out in run(backend, operation, case)]
    assert shapes == [out.shape for out in run(NumbaBackend(), operation, case)]


@pytest.mark.parametrize("device", ["abacus", "cuda:99", "meta"])
def test_a_device_that_cannot_compute_is_refused(device):
    with pytest.raises(InputError, match=f"--device {device}: torch cannot use it"):
        TorchBackend(device)


@pytest.mark.parametrize(
    ("name", "fault", "operation"),
    [
        ("sin", lambda values: 1.02 * values, "project"),
        ("cos", lambda values: values * np.nan, "project"),
        ("index_add_", lambda table: table[::2].zero_(), "backproject"),
        ("matmul", lambda m: m.tril() if m.shape[1:] == (3, 3) else m, "statistics"),
        ("matmul", lambda m: m.tril() if m.shape[1:] == (7, 7) else m, "pose_gram"),
    ],
)
def test_a_device_that_computes_wrongly_is_refused(name, fault, operation):
    with Faulty(name, fault), pytest.raises(InputError, match=rf"\({operation} is off by"):
        TorchBackend("cpu")


@pytest.mark.parametrize("operation", OPERATIONS)
def test_a_call_in_pieces_gives_the_same(operation, monkeypatch):
    case, backend = random_case(3), TorchBackend("cpu")
    monkeypatch.setattr(twin, "_SCRATCH", 250_000)  # two of the five images
    pieces, whole = (run(own, operation, case) for own in (backend, NumbaBackend()))
    for got, wanted in zip(pieces, whole, strict=True):
        np.testing.assert_allclose(got, wanted, atol=5e-5 * np.abs(wanted).max())


@pytest.mark.parametrize("operation", OPERATIONS)
@pytest.mark.parametrize(
    "error",
    [
        torch.OutOfMemoryError("CUDA out of memory. Tried to allocate 2.00 GiB."),
        RuntimeError("MPS backend out of memory (MPS allocated: 9.0 GB)"),
    ],
)
def test_running_out_of_memory_names_the_device(operation, error):
    backend = TorchBackend("cpu:0")  # it takes turns, as accelerators do
    with Faulty("stack", raising(error)), pytest.raises(MemoryError, match="--device cpu:0"):
        run(backend, operation, random_case(3))
    assert backend.zeros(2, 1).numel() == 5 * 5 * 3 * 2  # the turn was given up


def test_another_failure_is_not_called_a_lack_of_memory():
    backend = TorchBackend("cpu")
    with Faulty("stack", raising(RuntimeError("illegal access"))), pytest.raises(RuntimeError):
        run(backend, "project", random_case(3))


@pytest.mark.parametrize("device", ["cuda:1", "mps"])
def test_tables_must_fit_what_is_free_on_the_device(device, monkeypatch):
    monkeypatch.setattr(torch.cuda, "mem_get_info", lambda _: (15 * 10**8, 16 * 10**9))
    monkeypatch.setattr(torch.cuda, "memory_reserved", lambda _: 5 * 10**8)
    monkeypatch.setattr(torch.mps, "recommended_max_memory", lambda: 2 * 10**9)
    twin.check_room(device, 1.4e9)
    with pytest.raises(InputError, match=rf"--device {device}: .* 2\.10 GB there, and 2\.00 are"):
        twin.check_room(device, 1.6e9)
