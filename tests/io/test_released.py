"""Inputs that are now read otherwise than the first release read them."""

import warnings

import numpy as np
import pytest
from io_samples import cs, cs_fields, simple_star, stack, star

from hypermol.errors import InputWarning
from hypermol.io.read import read_particles
from hypermol.io.released import as_first_read
from hypermol.io.saved import fingerprint


def cs_with(folder, fields):
    stack(folder / "p.mrcs")
    return cs(folder / "p.cs", cs_fields() | fields)


def with_mtf(folder):
    curve = {"rlnresolutioninversepixel": [0, 0.5], "rlnmtfvalue": [1, 0.4]}
    star(folder / "mtf.star", mtf=curve)
    optics = {"rlnMtfFileName": ["mtf.star"], "rlnMicrographOriginalPixelSize": [1.0]}
    return simple_star(folder, optics)


# Each particle has a tilt of its own, in two exposure groups and at two voltages.
ABERRATIONS = {
    "ctf/tilt_A": 1e3 * np.arange(12.0)[::-1].reshape(6, 2),
    "ctf/anisomag": np.tile([0.01, 0, 0, -0.01], (6, 1)),
    "ctf/exp_group_id": np.array([4, 4, 1, 1, 4, 1]),
    "ctf/accel_kv": np.array([300.0, 200, 200, 300, 300, 300]),
}
INPUTS = {
    "ctf/tilt_A": lambda folder: cs_with(folder, ABERRATIONS),
    "blob/sign": lambda folder: cs_with(folder, {"blob/sign": np.array([1.0, -1] * 3)}),
    "999": lambda folder: simple_star(folder, rlnAngleRot=[999] * 6, rlnOriginXAngst=[999, 1] * 3),
    "scale of 0": lambda folder: simple_star(folder, rlnCtfScalefactor=[0] * 6),
    "MTF": with_mtf,
}
# What the first release's own reader and `fingerprint` gave for them.
RELEASED = {
    "ctf/tilt_A": "ae81a9b4bead6b88f11a1664775d08e372699171cc2f4053734f176c79d7deef",
    "blob/sign": "f0e603a5ee7fadb60785e297ecfc4fa20747baef37b8a555c2e3c3aeff29be84",
    "999": "d1059c18429fda709cf3696bf7e4518d869db0ae0048e7c79315d8a7bb80a3db",
    "scale of 0": "33f076f22f5c34dfcd4fcf3d1e75911afea2338bbbf6ce3e3324e1201bc93b7b",
    "MTF": "20c2786c4be46e9d848266f083b0d88f6588fe2ac4823609f8b068a9ed45a6b4",
}


def read(name, folder):
    with warnings.catch_warnings(action="ignore"):
        return read_particles(INPUTS[name](folder))


@pytest.mark.parametrize("name", INPUTS)
def test_a_run_of_the_first_release_goes_on_as_it_began(name, tmp_path):
    particles = read(name, tmp_path)
    assert fingerprint(particles) != RELEASED[name]
    with pytest.warns(InputWarning, match=f"this run was made [^,]*(, or[^,]*)?{name}"):
        assert fingerprint(as_first_read(particles, tmp_path, RELEASED[name])) == RELEASED[name]


@pytest.mark.filterwarnings("error")
def test_any_other_run_gets_the_present_reading(tmp_path):
    particles = read("ctf/tilt_A", tmp_path)
    for stored in (None, fingerprint(particles), RELEASED["blob/sign"]):
        assert as_first_read(particles, tmp_path, stored) is particles
