"""Sound input files, changed at random. `python mutations.py FOLDER FIRST COUNT` tries many."""

import gzip
import json
import pickle
import random
import re
import sys
import traceback
import warnings
from pathlib import Path

import numpy as np
from io_samples import OPTICS, cistem_rows, cs, cs_fields, ctf_table, old_rows, rows, stack, star

from hypermol.errors import InputError, InputWarning
from hypermol.io.read import read_particles
from hypermol.io.saved import load_source, save_source
from hypermol.io.summary import summarize
from hypermol.io.write import write_selection, write_star

NUMBERS = [0, -1, 1, 2, 0.5, -999, 1e-320, 1e-30, 1e29, -1e29, 1e38, 1e308, 2**31, 2**63]
NUMBERS += [np.nan, np.inf]
WORDS = [str(number).encode() for number in NUMBERS] + [b"9" * 400, b"a" * 300, b"\xff", b"\0"]
WORDS += (
    b"""'' " ' # ; _ @ 1@ @p 1@. 1@.. 1@/ 1@> 1@:mrcs [] [1e308] [nan] [, data_ loop_""".split()
)
WORDS += [word.encode() for word in ("\u00a0", "\u201c", "\u2212", "\u0661", "1@\u00e9.mrc", "?")]
TYPES = ["?", "i1", "u8", ">f4", "f2", "f8", "g", "S1", "S9", "U3", "c8", "M8[s]"]
SHAPES = [(), (0,), (1,), (2,), (3,), (4,), (2, 2), (1, 3), (2, 0)]


def _star_texts(folder):
    optics = OPTICS | {
        "rlnOddZernike": ["[1,2]"],
        "rlnEvenZernike": ["[0,1,2]"],
        "rlnMagMat00": [1.01],
        "rlnBeamTiltX": [0.1],
        "rlnMtfFileName": ["mtf.star"],
        "rlnMicrographOriginalPixelSize": [1],
        "rlnCtfDataAreCtfPremultiplied": [0],
    }
    more = {"rlnCtfScalefactor": [1] * 6, "rlnCtfBfactor": [9] * 6, "rlnPhaseShift": [3] * 6}
    more |= {"rlnGroupName": ["g"] * 6, "rlnMicrographName": ["m"] * 6}
    star(folder / "mtf.star", mtf={"rlnResolutionInversePixel": [0, 1], "rlnMtfValue": [1, 0.5]})
    forms = [
        {"optics": optics, "particles": rows(**more, cryosparc_blob_sign=[1, -1] * 3)},
        {"": old_rows(rlnOriginZ=[0] * 6)},
        {"": cistem_rows(cisTEMStackFilename=["p.mrcs"] * 6)},
    ]
    return [star(folder / "x.star", **blocks).read_bytes() for blocks in forms]


def _bytes(rng, data):
    data, at = bytearray(data), rng.randrange(len(data) + 1)
    size, source = rng.choice([1, 1, 1, 2, 4, 30]), rng.randrange(len(data) + 1)
    pieces = [b"", rng.randbytes(size), b"\xff" * size, data[source : source + size]]
    data[at : at + rng.choice([0, size, size, size, len(data)])] = rng.choice(pieces)
    return bytes(data)


def _text(rng, data):
    lines = data.split(b"\n")
    line, other = rng.randrange(len(lines)), rng.randrange(len(lines))
    column, word = rng.randrange(len(lines[line].split()) or 1), rng.choice(WORDS + data.split())
    word = rng.choice([word, rng.choice(WORDS)])

    def changed(text):
        words = text.split()
        return b" ".join([*words[:column], word, *words[column + 1 :]])

    match rng.randrange(6):
        case 0:
            lines[line : line + rng.choice([0, 1, 6])] = rng.choice([[], [lines[other]]])
        case 1:
            lines[line] = changed(lines[line])
        case 2:
            labels = re.findall(rb"_\w+", b" ".join(f"_{x}".encode() for x in old_rows()) + data)
            return data.replace(rng.choice(labels), rng.choice(labels), 1)
        case 3:
            return _bytes(rng, data)
        case _:
            width = len(lines[line].split())
            lines = [changed(x) if len(x.split()) == width > 2 else x for x in lines]
    return b"\n".join(lines)


def _cs_fields(rng):
    fields = cs_fields() | {
        "ctf/anisomag": np.full((6, 4), 0.01, "f4"),
        "ctf/tilt_A": np.full((6, 2), 900, "f4"),
        "ctf/trefoil_A": np.zeros((6, 2), "f4"),
        "ctf/bfactor": np.zeros(6, "f4"),
        "location/micrograph_path": np.array(["m.mrc"] * 6, "S"),
        "location/micrograph_shape": np.full((6, 2), 90, "u4"),
        **{f"location/{key}": np.full(6, 0.5, "f4") for key in ("center_x_frac", "center_y_frac")},
        "location/micrograph_psize_A": np.ones(6, "f4"),
    }
    if rng.random() < 0.4:
        one = {k.partition("/")[2]: fields.pop(k) for k in list(fields) if k.startswith("align")}
        one["class_posterior"] = np.ones(6, "f4")
        several = {f"alignments3D_multi/{k}": np.stack([v, v], 1) for k, v in one.items()}
        apart = {f"alignments_class_{n}/{k}": v for k, v in one.items() for n in (0, 1)}
        fields |= rng.choice([several, apart])
    return fields


def _array(rng, array):
    with warnings.catch_warnings(action="ignore"):
        match rng.randrange(4):
            case 0:
                return np.resize(array, (len(array), *rng.choice(SHAPES)))
            case 1 if array.dtype.kind in "iuf":
                return array.astype(rng.choice(TYPES))
            case 1:
                return np.ones(array.shape, rng.choice(TYPES))
        text = array.dtype.kind not in "iuf"
        array = (
            np.zeros(array.shape, "S400") if text else array.astype(rng.choice([array.dtype, "f8"]))
        )
        value = rng.choice(WORDS) if text else np.array(float(rng.choice(NUMBERS)))
        array[rng.choice([slice(None), rng.randrange(len(array))])] = value
        return array


def mutant(folder, seed):
    """Write one changed input, and give the arguments that read it."""
    rng = random.Random(seed)
    times = range(rng.choice([1, 1, 2, 3]))
    if seed % 3 == 0:
        data = rng.choice(_star_texts(folder))
        for _ in times:
            data = _text(rng, data)
        if rng.random() < 0.05:
            data = _bytes(
                rng,
                rng.choice([gzip.compress(data, mtime=0), data.decode("latin1").encode("utf-16")]),
            )
        (folder / "x.star").write_bytes(data)
        return {"path": folder / "x.star"}
    raw = rng.random() < 0.3
    if seed % 3 == 1:
        fields, files = _cs_fields(rng), {"path": folder / "x.cs"}
        for _ in () if raw else times:
            name = rng.choice(list(fields))
            fields[name] = _array(rng, fields[name])
            if name != "uid" and rng.random() < 0.2:
                del fields[name]
        if rng.random() < 0.3:
            side = {k: fields.pop(k) for k in list(fields) if k.startswith(("ctf", "loc"))}
            files["passthrough"] = cs(folder / "side.cs", side | {"uid": cs_fields()["uid"]})
        target = cs(files["path"], fields)
    else:
        target, key = folder / "x.pkl", rng.choice(["poses_file", "ctf_file"])
        arrays = [np.tile(np.eye(3), (6, 1, 1)), np.zeros((6, 2))]
        arrays = [ctf_table()] if key == "ctf_file" else arrays
        for _ in () if raw else times:
            at = rng.randrange(len(arrays))
            arrays[at] = _array(rng, arrays[at])
            if arrays[at].shape == (6, 9) and rng.random() < 0.7:
                arrays[at] = ctf_table().astype(float)
                arrays[at][:, rng.randrange(9)] = rng.choice(NUMBERS)
        target.write_bytes(pickle.dumps(tuple(arrays), rng.randrange(6)))
        files = {"path": star(folder / "x.star", optics=OPTICS, particles=rows()), key: target}
        raw |= rng.random() < 0.4
    for _ in times if raw else ():
        target.write_bytes(_bytes(rng, target.read_bytes()))
    return files


def is_read(folder, seed):
    """Whether a mutant is read. If so it is also described and written; if not, it is named."""
    files, strict = mutant(folder, seed), seed % 5 > 0
    with warnings.catch_warnings(action="error"):
        warnings.simplefilter("ignore", InputWarning)
        try:
            particles = read_particles(**files, strict=strict)
            json.dumps(summarize(particles), allow_nan=False)
            if strict:
                for values in (particles.defocus, particles.origins, particles.ctf_scale):
                    assert np.isfinite(values).all()
                assert np.isfinite(particles.images.read(np.array([0]))).all()
                save_source(folder, particles)
                write_star(folder / "out.star", particles, half=np.arange(len(particles)) % 2)
                poses = np.eye(3)[None], np.zeros((1, 2))
                for suffix in {".star", files["path"].suffix}:
                    write_selection(folder / f"one{suffix}", load_source(folder), [0], *poses)
        except InputError as error:
            message = str(error)
            assert str(folder) in message and message.isprintable() and len(message) < 700, message
            return False
        if strict:
            assert len(read_particles(folder / "out.star")) == len(particles)
    return True


if __name__ == "__main__":
    scratch, first, count = Path(sys.argv[1]).absolute(), *map(int, sys.argv[2:])
    stack(scratch / "p.mrcs")
    read = 0
    for number in range(first, first + count):
        try:
            read += is_read(scratch, number)
        except Exception as failure:
            place = [
                f for f in traceback.extract_tb(failure.__traceback__) if "hypermol" in f.filename
            ][-1:]
            print(
                number, *(f"{Path(f.filename).name}:{f.lineno}" for f in place), repr(failure)[:200]
            )
    print(f"{read} of {count} were read")
