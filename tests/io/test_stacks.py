import os
import struct
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
from io_samples import OPTICS, everything, rows, simple_star, stack, star

from hypermol.errors import InputError, InputWarning
from hypermol.io.read import read_particles

pytestmark = pytest.mark.filterwarnings("error")


def sloppy_header(count, box, mode, order="<", extended=0):
    """Sizes and mode only: no map id, no byte-order stamp, no cell."""
    head = struct.pack(order + "4i", box, box, count, mode).ljust(92, b"\0")
    return (head + struct.pack(order + "i", extended)).ljust(1024 + extended, b"\0")


@pytest.mark.parametrize("order", "<>")
@pytest.mark.parametrize(("mode", "kind"), [(0, "i1"), (1, "i2"), (2, "f4"), (6, "u2"), (12, "f2")])
def test_every_mode_and_byte_order(tmp_path, mode, kind, order):
    path = simple_star(tmp_path)
    images = np.random.default_rng(0).integers(-100, 100, (6, 8, 8)) + 40000 * (mode == 6)
    data = sloppy_header(6, 8, mode, order, 80) + images.astype(order + kind).tobytes()
    (tmp_path / "p.mrcs").write_bytes(data + b"padding")
    read = everything(read_particles(path))
    assert read.dtype == np.float32
    np.testing.assert_array_equal(read, images)


def test_any_rows_in_any_order_from_several_threads(tmp_path):
    images = np.concatenate([stack(tmp_path / f"{n}.mrcs", 100, seed=n) for n in range(2)])
    order = np.random.default_rng(0).permutation(200)
    table = rows(200, rlnImageName=[f"{i % 100 + 1}@{i // 100}.mrcs" for i in order])
    particles = read_particles(star(tmp_path / "p.star", optics=OPTICS, particles=table))
    batches = [np.array(batch, int) for batch in ([], [199], [5, 5, 3], range(200))]
    with ThreadPoolExecutor(2) as pool:
        for batch, read in zip(batches, pool.map(particles.images.read, batches), strict=True):
            np.testing.assert_array_equal(read, images[order[batch]])


@pytest.mark.parametrize(
    ("damage", "message"),
    [
        (lambda data: data[:-1], "truncated"),
        (lambda data: b"", "truncated"),
        (lambda data: b"<html>" * 500, "not an MRC file"),
        (lambda data: data[:12] + b"\4" + data[13:], "mode 4"),
        (lambda data: b"\4" + data[1:], "not square"),
    ],
)
def test_one_bad_stack_among_many_is_named(tmp_path, damage, message):
    for number in range(6):
        stack(tmp_path / f"{number}.mrcs")
    (tmp_path / "4.mrcs").write_bytes(damage((tmp_path / "4.mrcs").read_bytes()))
    with pytest.raises(InputError, match=rf"4\.mrcs.*{message}"):
        read_particles(simple_star(tmp_path, rlnImageName=[f"1@{n}.mrcs" for n in range(6)]))


def test_a_stack_that_shrinks_later_is_an_error_too(tmp_path):
    particles = read_particles(simple_star(tmp_path))
    os.truncate(tmp_path / "p.mrcs", 1500)
    with pytest.raises(InputError, match=r"p\.mrcs.*shorter"):
        everything(particles)


def project(folder, names=("Extract/job2/p.mrcs",)):
    table = rows(len(names), rlnImageName=[f"1@{name}" for name in names])
    return star(folder / "Refine3D/job1/x.star", optics=OPTICS, particles=table)


def test_stacks_are_found_from_elsewhere_and_decoys_are_passed_over(tmp_path, monkeypatch):
    path, right = project(tmp_path / "a"), stack(tmp_path / "a/Extract/job2/p.mrcs")
    stack(path.parent / "p.mrcs", seed=1)
    monkeypatch.chdir(tmp_path)
    np.testing.assert_array_equal(everything(read_particles("a/Refine3D/job1/x.star")), right[:1])
    (tmp_path / "link.star").symlink_to(path)
    np.testing.assert_array_equal(everything(read_particles("link.star")), right[:1])
    other = stack(tmp_path / "b/Extract/job2/p.mrcs", seed=2)
    monkeypatch.chdir(tmp_path / "b")
    with pytest.warns(InputWarning, match="b/Extract/job2/p.mrcs is meant"):
        np.testing.assert_array_equal(everything(read_particles(path)), right[:1])
    np.testing.assert_array_equal(everything(read_particles(path, datadir=".")), other[:1])


def test_a_flattened_or_moved_project_is_found_with_a_warning(tmp_path):
    path = project(tmp_path, ["/gone/project/Extract/job2/p.mrcs"])
    for place in (path.parent, tmp_path / "Extract/job2"):
        images = stack(place / "p.mrcs", seed=len(place.parts) + len(str(place)))
        with pytest.warns(InputWarning, match="in its place"):
            np.testing.assert_array_equal(everything(read_particles(path)), images[:1])


def test_two_stacks_never_shrink_to_one_file(tmp_path):
    path = project(tmp_path, ["Extract/job2/p.mrcs", "Extract/job3/p.mrcs"])
    stack(path.parent / "p.mrcs")
    for datadir in (None, path.parent):
        with pytest.raises(InputError, match=r"Extract/job2/p\.mrcs was not found"):
            read_particles(path, datadir=datadir)


LIMITED = """
import re, resource, sys
from pathlib import Path
import numpy as np
from hypermol.io.read import read_particles

def peak():
    return int(re.search(r"VmHWM:\\s*(\\d+)", Path("/proc/self/status").read_text())[1])

resource.setrlimit(resource.RLIMIT_NOFILE, (32, 32))
particles, before = read_particles(sys.argv[1]), peak()
batches = np.array_split(np.arange(len(particles)), 30)
print(sum(len(particles.images.read(batch)) for batch in batches), peak() - before)
"""


@pytest.mark.skipif(sys.platform != "linux", reason="reads /proc")
def test_many_stacks_and_a_huge_one_take_few_descriptors_and_little_memory(tmp_path):
    names = []
    for number, count in enumerate([1] * 100 + [5000]):  # sparse files; the last has 330 MB
        file = tmp_path / f"{number}.mrcs"
        file.write_bytes(sloppy_header(count, 128, 2))
        os.truncate(file, 1024 + count * 128 * 128 * 4)
        names += [f"{i + 1}@{file.name}" for i in range(count)]
    optics, table = OPTICS | {"rlnImageSize": [128]}, rows(len(names), rlnImageName=names)
    path = star(tmp_path / "p.star", optics=optics, particles=table)
    count, grown = map(int, subprocess.check_output([sys.executable, "-c", LIMITED, path]).split())
    assert count == 5100 and grown < 80_000  # kB
