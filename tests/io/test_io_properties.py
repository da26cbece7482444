"""Round trips are exact; a damaged file is read or refused, and never anything else."""

import os
from contextlib import suppress
from unittest.mock import patch

import gemmi
import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from io_samples import assert_same, cs, cs_fields, ctf_table, pickled, simple_star

from hypermol.errors import InputError
from hypermol.io.maps import read_map, write_map
from hypermol.io.read import read_particles
from hypermol.io.saved import load_source, save_source
from hypermol.io.star import read_star
from hypermol.io.write import write_tables

EXAMPLES = int(os.environ.get("HYPERMOL_EXAMPLES", "60"))
quick = settings(max_examples=EXAMPLES, derandomize=True, deadline=None, database=None)
pytestmark = pytest.mark.filterwarnings("ignore::hypermol.errors.InputWarning")
pieces = st.sampled_from([*"ab/@ \t#_';$.é", "data_", "loop_"])
texts = st.lists(pieces, max_size=5).map("".join)


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("properties")


@quick
@given(
    st.lists(st.tuples(texts, st.floats(allow_nan=False), st.integers(0, 2**64 - 1)), min_size=1)
)
def test_tables_round_trip_and_gemmi_reads_the_same(folder, cells):
    words, reals, uids = map(list, zip(*cells, strict=True))
    frame = pd.DataFrame({"word": words, "real": reals, "uid": np.array(uids, np.uint64)})
    write_tables(folder / "t.star", {"t": frame})
    table = read_star(folder / "t.star")["t"]
    assert [cell.decode() for cell in table["word"]] == words
    assert table["real"].astype(float).tolist() == reals
    assert [int(cell) for cell in table["uid"]] == uids
    block = gemmi.cif.read_file(str(folder / "t.star"))[0]
    assert [gemmi.cif.as_string(cell) for cell in block.find_loop("_word")] == words


@quick
@given(st.data())
def test_the_table_does_not_depend_on_where_chunks_end(folder, data):
    """Chunks of plain rows are split by NumPy, all others line by line."""
    words = st.sampled_from(["1", "-2.5e3", "é@x", "data_1", "_a", "b'"])
    table = data.draw(st.lists(st.lists(words, min_size=3, max_size=3), max_size=12))
    gap = data.draw(st.sampled_from([" ", "\t", "  \t"]))
    end = data.draw(st.sampled_from(["\n", "\r\n", " \n\n "]))
    lines = ["data_t", "loop_", "_a", "_b", "_c", *map(gap.join, table), "data_u", "_d 1", "_e 2"]
    (folder / "t.star").write_bytes(end.join(lines).encode())
    with patch("hypermol.io.files._CHUNK", data.draw(st.integers(1, 40))):
        blocks = read_star(folder / "t.star")
        assert [
            [c.decode() for c in row] for row in zip(*blocks["t"].values(), strict=True)
        ] == table
        assert blocks["u"]["e"].tolist() == [b"2"]
        lines[5 + len(table) : 5 + len(table)] = ["1 2", "1 2 3 4"]
        (folder / "t.star").write_text("\n".join(lines), encoding="utf-8")
        with pytest.raises(InputError, match=f"line {6 + len(table)}: 2 values"):
            read_star(folder / "t.star")


@pytest.fixture(scope="module", params=["p.star", "p.cs", "p.mrcs", "c.pkl", "m.mrc", "source.npz"])
def sample(request, tmp_path_factory):
    """A sound file's path and bytes, and the call that reads it."""
    folder = tmp_path_factory.mktemp("sample")
    extra = {"rlnOddZernike": ["[1,2]"], "rlnCtfDataAreCtfPremultiplied": [0]}
    save_source(folder, read_particles(simple_star(folder, extra, rlnPhaseShift=[12.25] * 6)))
    cs(folder / "p.cs", cs_fields())
    pickled(folder / "c.pkl", ctf_table())
    write_map(folder / "m.mrc", np.ones((4, 4, 4)), 1.0)
    path = folder / request.param
    readers = {
        "p.mrcs": lambda: read_particles(folder / "p.star"),
        "c.pkl": lambda: read_particles(folder / "p.mrcs", ctf_file=path),
        "m.mrc": lambda: read_map(path),
        "source.npz": lambda: load_source(folder),
    }
    return path, path.read_bytes(), readers.get(path.name, lambda: read_particles(path))


@quick
@given(st.data())
def test_a_truncated_file_is_refused(sample, data):
    path, sound, read = sample
    path.write_bytes(sound)
    whole = read()
    kept = sound[: data.draw(st.integers(0, len(sound) - 1))]
    path.write_bytes(kept)
    try:
        found = read()
    except InputError as error:
        assert path.name in str(error)
        return
    # Text has no stated length: cut at the end of a row, it is a shorter table.
    assert path.suffix == ".star" and len(found) == kept.count(b"@")
    np.testing.assert_array_equal(found.defocus, whole.defocus[: len(found)])


@quick
@given(st.data())
def test_an_altered_file_never_gives_a_traceback(sample, data):
    path, sound, read = sample
    path.write_bytes(sound)
    whole, altered = read(), bytearray(sound)
    reach = 220 if ".mrc" in path.name else len(sound)
    edits = st.tuples(st.integers(0, reach - 1), st.integers(0, 255))
    for place, value in data.draw(st.lists(edits, min_size=1, max_size=4)):
        altered[place] = value
    path.write_bytes(altered)
    with suppress(InputError):
        found = read()
        if path.name == "m.mrc":
            assert np.isfinite(found.data).all() and found.pixel_size > 0
        elif path.name == "source.npz":
            assert_same(found, whole)
        else:
            assert np.isfinite(found.defocus).all() and np.isfinite(found.origins).all()
            assert all(group.box == 8 and group.pixel_size > 0 for group in found.optics)
