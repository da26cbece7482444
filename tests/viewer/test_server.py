"""`hypermol view`, asked over HTTP on loopback."""

import io
import json
import re
import shutil
import signal
import subprocess
import sys
import tomllib
import zipfile
from http.client import HTTPConnection
from urllib.parse import urlsplit

import numpy as np
import pytest

from hypermol.runs.run import open_run
from hypermol.viewer.editing import Edit, edited_model


def ask(address, path, body=None, **headers):
    connection = HTTPConnection(urlsplit(address).netloc, timeout=60)
    try:
        if body is not None:
            body = json.dumps({"stamp": described(address)["stamp"], **body})
        connection.request("GET" if body is None else "POST", path, body, headers)
        response = connection.getresponse()
        return response.status, response.read()
    finally:
        connection.close()


def described(address):
    return json.loads(ask(address, "/run")[1])


def edits(address):
    """The run's components, as the page would send them back untouched."""
    components, shown = described(address)["components"], ("copy_of", "rotation")
    return {c["name"]: {k: v for k, v in c.items() if k not in shown} for c in components}


@pytest.mark.parametrize(
    ("headers", "status"),
    [
        ({}, 200),
        ({"Host": "localhost:9000", "Origin": "http://localhost:9000"}, 200),  # through a tunnel
        ({"Host": "[::1]:9000"}, 200),
        ({"Host": "example.org"}, 403),
        ({"Host": "localhost.example.org"}, 403),
        ({"Origin": "http://example.org"}, 403),
        ({"Origin": "null"}, 403),
        ({"Host": "localhost:9000", "Origin": "http://localhost:9001"}, 403),
    ],
)
def test_host_and_origin_are_checked(address, headers, status):
    assert ask(address, "/", **headers)[0] == status
    assert ask(address, "/count", {}, **headers)[0] == status


@pytest.mark.parametrize("path", ["/run.json", "/../data/input.star", "/block/../states.csv"])
def test_no_address_is_a_file(address, path):
    assert ask(address, path) == (404, b"There is no such page.")


@pytest.mark.parametrize(
    ("path", "body", "reason"),
    [
        ("/map", {"knobs": {"lft": 0.2}}, "no knob 'lft'"),
        ("/map", {"knobs": {"left": 7}}, "from 0 to 1"),
        ("/map", {"knobs": {"left": "open"}}, "valid number"),
        ("/map", {"shown": []}, "Every component is hidden"),
        ("/map", {"source": "unexplained"}, "no unexplained map"),
        ("/count", {"basins": [4]}, "no basin 4"),
        ("/model", {"components": [{"name": "a", "classes": 2.5}]}, "'classes' needs a whole"),
        ("/map", {"stamp": "1"}, "Reload the page"),
        ("/particles", {"ranges": {"left": [0, 0]}}, "no particle"),
        ("/count", {"lasso": "left right 0,0 1,1"}, "three corners"),
        ("/count", {"lasso": "left right 0,0 1,1 nan,0"}, "three corners"),
        ("/count", {"lasso": "left rite 0,0 1,1 1,0"}, "no knob 'rite'"),
        ("/local", {"shown": ["leg"]}, "leg"),
        ("/particles", {"suffix": ".cs"}, "only cryoSPARC input"),
        ("/model", {"components": [{"name": "a", "mask": "a.mrc"}]}, "mask"),
        ("/model", {"components": [{"name": "a", "center": [900, 0, 0], "radius": 9}]}, "outside"),
        ("/model", {"components": [{"name": "b", "was": "right", "center": [0, 0, 0]}]}, "removed"),
    ],
)
def test_a_bad_request_is_told_why(address, path, body, reason):
    status, text = ask(address, path, body)
    assert status == 400
    assert reason in text.decode()


def test_cryosparc_input_comes_back_as_its_own_rows(classed_address, classed):
    address, records = classed_address, np.load(classed.path.parent / "input.cs")
    assert described(address)["suffixes"] == [".cs", ".star"]
    raw = ask(address, "/particles", {"ranges": {"left": [0, 0.5]}, "suffix": ".cs"})[1]
    assert np.array_equal(np.load(io.BytesIO(raw)), records[classed.states["left"] <= 0.5])
    both = ask(address, "/particles", {"ranges": {"left": [0, 0.5]}, "suffix": ".zip"})[1]
    with zipfile.ZipFile(io.BytesIO(both)) as archive:
        assert archive.read("selected.cs") == raw
        assert "metafile: '>selected.cs'" in archive.read("selected.csg").decode()


def test_an_untouched_model_comes_back_as_it_was(address, reported):
    text = ask(address, "/model", {"components": list(edits(address).values())})[1]
    assert (
        tomllib.loads(text.decode())["component"] == tomllib.loads(reported.model_text)["component"]
    )


def test_edits_keep_what_the_editor_does_not_show(serve, reported, tmp_path):
    copy = shutil.copytree(reported.path, tmp_path / "run")
    text = reported.model_text.replace('"interval"', '"interval"\norder = 5')
    text = text.replace('"circle"', '"circle"\norder = 7\nbasis = "prolate"')
    (copy / "model.toml").write_text(text)
    address = serve(copy)
    components = edits(address)
    components["left"] |= {"name": "arm", "radius": 30}
    components["rotor"]["state"] = None
    text = ask(address, "/model", {"components": list(components.values())})[1].decode()
    found = {c["name"]: c for c in tomllib.loads(text)["component"]}
    assert (found["arm"]["order"], found["arm"]["radius"]) == (5, 30)
    assert (found["right"]["copy_of"], found["right"]["rotation"]) == ("arm", [0, 0, 180])
    assert set(found["rotor"]) == {"name", "center", "radius", "basis"}


def test_a_shaped_support_stays_until_its_ball_is_edited(serve, reported, tmp_path):
    copy, balls = shutil.copytree(reported.path, tmp_path / "run"), [[20, 0, 10, 30]]
    text = reported.model_text.replace('name = "left"', f'name = "left"\nballs = {balls}')
    (copy / "model.toml").write_text(text)
    address = serve(copy)

    def saved(**changes):
        components = edits(address)
        components["left"] |= changes
        text = ask(address, "/model", {"components": list(components.values())})[1].decode()
        return next(c for c in tomllib.loads(text)["component"] if c["name"] == "left")

    assert saved(state="square")["balls"] == balls
    assert "balls" not in saved(radius=31)


def test_what_cannot_be_shown_is_refused(command, address, reported, tmp_path):
    finished = command("view", tmp_path)
    assert (finished.status, "not a hypermol run" in finished.err) == (2, True)
    finished = command("view", reported.path, "--port", urlsplit(address).port)
    assert (finished.status, "choose another with --port" in finished.err) == (2, True)


def test_the_command_serves_until_interrupted(reported):
    words = [sys.executable, "-m", "hypermol", "view", reported.path, "--port", "0", "--box", "16"]
    with subprocess.Popen(
        words,
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        text=True,
        preexec_fn=lambda: signal.signal(
            signal.SIGINT, signal.SIG_DFL
        ),  # ignored in background jobs
    ) as job:
        try:
            address = re.search(r"http://127\.0\.0\.1:\d+/", job.stdout.readline())[0]
            assert described(address)["volume"]["grid"] == 16
            job.send_signal(signal.SIGINT)
            assert (job.communicate(timeout=60)[1], job.returncode) == ("", 0)
        finally:
            job.kill()


def test_a_domain_of_residues_keeps_them_when_its_parent_is_renamed(reported, tmp_path):
    run = open_run(shutil.copytree(reported.path, tmp_path / "run"))
    atom = "ATOM  {0:5}  CA  ALA H{0:4}    {1:8.3f}  80.000  80.000  1.00  0.00           C\n"
    (tmp_path / "fit.pdb").write_text("".join(atom.format(i, 90 + 3.8 * i) for i in range(1, 6)))
    arm = {"name": "arm", "parent": "base", "motion": "hinge"}
    arm |= {"atoms": str(tmp_path / "fit.pdb"), "residues": "H:1-4"}
    lines = "".join(f"{key} = {json.dumps(value)}\n" for key, value in arm.items())
    (run.path / "model.toml").write_text(f"{reported.model_text}\n[[component]]\n{lines}")
    base = Edit(was="base", name="core", center=[0, 0, -15], radius=42)
    text = edited_model(run, [base, Edit(was="arm", name="arm", motion="hinge", knobs=2)])
    assert tomllib.loads(text)["component"][1] == arm | {"parent": "core", "knobs": 2}
