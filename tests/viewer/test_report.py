"""report.html and its plots, read without a browser."""

import base64
import hashlib
import json
import re
import shutil
from dataclasses import replace
from importlib.resources import files
from xml.etree import ElementTree

import matplotlib
import numpy as np
import pytest
from synthetic import bending_volume, blobs, synthetic_particles, synthetic_result

from hypermol.imaging.rotations import euler_to_matrix
from hypermol.paper.plots.quality import view_counts
from hypermol.runs.folder import RunFolder
from hypermol.runs.run import open_run
from hypermol.runs.volume import HyperVolume, Modes, StoredBody, StoredPart
from hypermol.viewer.payload import Limits, make_payload
from hypermol.viewer.report import write_report
from hypermol.viewer.verdicts import verdicts


def manifest_of(path):
    return json.loads(re.search(r'id="run">(.*?)</script>', path.read_text("utf-8"))[1])


def unpack(raw, rows, length, bits, **_):
    scales = np.frombuffer(raw, "<f4", rows)
    return scales[:, None] * np.frombuffer(raw, f"<i{bits // 8}", offset=4 * rows).reshape(
        -1, length
    )


def in_ball(volumes, size, ball, **_):
    offsets = np.indices((size,) * 3) - size // 2
    return np.array(volumes)[:, (offsets**2).sum(0) <= ball]


def test_the_page_holds_the_channels_to_16_bits(reported):
    text = (reported.path / "report.html").read_text("utf-8")
    bodies = manifest_of(reported.path / "report.html")["volume"]["bodies"]
    block, truth = bodies[2]["channels"], in_ball(reported.volume.bodies[2].channels, **bodies[2])
    raw = base64.b64decode(re.search(rf'id="{block["id"]}">(.*?)<', text)[1])
    assert np.abs(unpack(raw, **block) - truth).max() < truth.max() / 2**15


def test_the_plots_are_files_and_the_same_as_in_the_page(reported):
    saved = {file.name: file.read_text("utf-8") for file in (reported.path / "plots").iterdir()}
    shown = manifest_of(reported.path / "report.html")["plots"]
    assert saved == {f"{p['stem']}.{kind}": p[kind] for p in shown for kind in ("svg", "csv")}
    wanted = ("fsc", "views", "trace", "contrast", "junk", "occupancy_flap.1", "joint_left_right")
    assert {f"{name}.svg" for name in wanted} <= set(saved)
    words = set(ElementTree.fromstring(saved["fsc.svg"]).itertext())
    assert {"Resolution (Å)", "consensus", "left", "10.0"} <= words


def test_verdicts_follow_the_summary(reported):
    found = {v["topic"]: v for v in manifest_of(reported.path / "report.html")["verdicts"]}
    knobs = found["Motion and composition"]
    assert (knobs["headline"], knobs["status"]) == ("6 of 7 knobs supported", "warn")
    assert "flap.2 is not supported (gain 0.01 ± 0.1)." in knobs["lines"]
    assert found["Sampling"]["status"] == "good"
    assert found["Particles"]["headline"] == "5.0 % junk"


@pytest.mark.parametrize(
    ("r_hat", "draws", "status", "said"),
    [
        (1.04, 16, "good", "has converged"),
        (1.84, 2.3, "warn", "noise: its R-hat is 1.84, with 2 effective draws"),
        (1.25, 14, "plain", "noise: its R-hat is 1.25"),
        (1.01, 4, "plain", "4 effective draws"),
    ],
)
def test_sampling_is_green_only_if_its_numbers_are(reported, r_hat, draws, status, said):
    state = reported.summary["convergence"]
    quantities = state["quantities"] | {"noise": {"r_hat": r_hat, "ess": draws}}
    found = verdicts(reported.summary | {"convergence": state | {"quantities": quantities}}, [])[1]
    assert (found.topic, found.status) == ("Sampling", status)
    assert said in found.lines[0]
    assert ("has converged" in " ".join(found.lines)) == (status == "good")


@pytest.mark.parametrize(("error", "status"), [(0.3, "good"), (0.8, "warn")])
def test_a_short_chain_is_shown_with_its_errors(reported, error, status):
    state = reported.summary["convergence"] | {
        "converged": error < 0.5,
        "settled": error < 0.5,
        "quantities": {"noise": {"r_hat": None, "ess": None}},
        "errors": {"left: mean states": {"error": error, "limit": 0.5}},
    }
    found = verdicts(reported.summary | {"convergence": state}, [])[1]
    assert found.status == status
    assert f"left by about {100 * error:.0f} % of its uncertainty. Up to 50 %" in found.lines[-1]


def test_knobs_are_green_only_with_clear_margins_and_nothing_left_over(sixteen):
    summary, groups = sixteen.summary, [list(sixteen.summary["knobs"])]
    assert verdicts(summary | {"unexplained": True}, groups)[0].status == "warn"
    knobs = summary["knobs"] | {"all.2": summary["knobs"]["all.2"] | {"margin": 0.15}}
    found = verdicts(summary | {"knobs": knobs}, groups)[0]
    assert (found.status, found.lines[0].endswith("all.2.")) == ("plain", True)


def test_a_discrete_knob_has_a_share_and_a_band_for_each_class(reported):
    knobs = {k["name"]: k for k in manifest_of(reported.path / "report.html")["volume"]["knobs"]}
    shares, low, high = np.array(knobs["ligand"]["occupancy"])
    counted = np.bincount(reported.states["ligand"].astype(int)) / len(reported.states)
    assert shares == pytest.approx(counted, abs=0.02)
    assert ((low < counted) & (counted < high)).all()


def test_a_rigid_run_of_noise_has_a_report_that_says_so(tmp_path):
    result = synthetic_result(20)
    body = StoredBody(5.0, np.zeros_like(result.volume.bodies[0].channels))
    volume = replace(result.volume, knobs=(), bodies=(body,), parts=result.volume.parts[:1])
    summary = result.summary | {"knobs": {}, "pairs": [], "traces": [], "resolution_angstrom": None}
    summary["fsc"] = {"consensus": [float("nan")] * 17}
    summary["convergence"] |= {"converged": False}
    result = replace(result, volume=volume, summary=summary, variability=0 * result.variability)
    with RunFolder.claim(tmp_path / "run", {}) as folder:
        folder.finish(result, synthetic_particles(tmp_path / "data", 20))
    with matplotlib.rc_context({"text.usetex": True}):  # a user's setting: not used, and not lost
        manifest = manifest_of(write_report(open_run(tmp_path / "run")))
        assert matplotlib.rcParams["text.usetex"]
    assert [v["status"] for v in manifest["verdicts"]] == ["warn", "warn", "plain"]
    assert manifest["verdicts"][1]["headline"] == "No resolution"
    assert (manifest["volume"]["draws"], list(manifest["volume"]["maps"])) == (0, ["consensus"])


@pytest.mark.parametrize("size", [47, 48])
def test_a_large_volume_is_reduced_to_fit_and_stays_in_place(size):
    centres = [[12.0, -9.0, 4.0], [-10.0, 6.0, -14.0]]
    channels = np.array([blobs(size, 2.0, centre, 8.0) for centre in centres])
    body = StoredBody(2.0, channels, draws=np.array([channels * (1 + k / 100) for k in range(10)]))
    part = StoredPart("all", 0, np.zeros(3), np.eye(3), 46.0, np.ones(2))
    volume = HyperVolume(size, 2.0, (), (body,), (part,))
    payload = make_payload(volume, {"consensus": channels[0]}, Limits(size=250_000, grid=160))
    assert 200_000 < sum(len(make()) for make in payload.blocks.values()) < 251_000
    assert payload.description["grid"] < size
    assert payload.description["draws"] == 4
    (small,) = payload.description["bodies"]
    found = unpack(payload.blocks[small["channels"]["id"]](), **small["channels"])
    truth = [blobs(small["size"], small["voxel_size"], centre, 8.0) for centre in centres]
    assert np.abs(found - in_ball(truth, **small)).max() < 2e-3


def test_sixteen_knobs_make_few_plots_and_a_short_verdict(sixteen):
    manifest = manifest_of(sixteen.path / "report.html")
    plots = {plot["stem"]: plot["svg"] for plot in manifest["plots"]}
    joints = {f"joint_all.{a}_all.{b}" for a, b in ((9, 10), (8, 10), (8, 9))}
    usual = {"basins", "fsc", "views", "trace", "contrast", "junk"}
    assert set(plots) == usual | joints | {"sizes_all", "occupancies_all"}
    assert {"1", "16"} <= set(ElementTree.fromstring(plots["occupancies_all"]).itertext())
    motion = manifest["verdicts"][0]
    assert (motion["headline"], motion["status"]) == ("10 of 16 knobs supported", "good")
    assert motion["lines"][0] == "all.1 is a real motion (gain 2.4 ± 0.1)."
    assert len(motion["lines"]) < 20
    assert (sixteen.path / "report.html").stat().st_size < 3e6


def test_a_flow_with_no_supported_knob_is_a_warning(sixteen):
    knobs = {name: knob | {"supported": False} for name, knob in sixteen.summary["knobs"].items()}
    assert verdicts(sixteen.summary | {"knobs": knobs}, [list(knobs)])[0].status == "warn"


@pytest.mark.parametrize("nodes", [21, 22])
def test_large_modes_count_towards_the_limit_and_their_draws_are_thinned(nodes):
    volume = bending_volume(16, free=False)
    x = (np.arange(nodes, dtype=np.float32) - nodes // 2) * 6
    fields = np.broadcast_to(x, (16, 3, nodes, nodes, nodes))
    modes = Modes(6.0, fields, np.array([fields * (1 + (-1) ** k) for k in range(6)]))
    volume = replace(volume, bodies=(replace(volume.bodies[0], modes=modes),))
    payload = make_payload(volume, {}, Limits(size=1.35e6, grid=160))
    assert sum(len(make()) for make in payload.blocks.values()) < 1.36e6
    thinned = payload.description["bodies"][0]["mode_draws"]
    found = unpack(payload.blocks[thinned["rows"]["id"]](), **thinned["rows"])[0, :11]
    assert (thinned["size"], thinned["step"]) == (11, 12.0)
    assert found / found[-1] == pytest.approx(np.linspace(-1, 1, 11), abs=0.01)


def test_views_are_counted_by_rot_and_tilt():
    angles = np.array([[100.0, 20.0, 33.0], [-170.0, 100.0, -80.0], [-170.0, 110.0, 5.0]])
    counts = view_counts(euler_to_matrix(angles), 4)
    assert (counts[0, 6], counts[2, 0], counts.sum()) == (1, 2, 3)


def test_the_command_writes_the_report_again(command, reported, tmp_path):
    copy = shutil.copytree(reported.path, tmp_path / "moved")
    (copy / "report.html").unlink()
    assert command("view", copy, "--report").status == 0
    assert manifest_of(copy / "report.html")["name"] == "moved"


def test_the_bundle_was_built_from_these_sources(pytestconfig):
    sources = sorted((pytestconfig.rootpath / "frontend" / "src").iterdir())
    text = b"".join(file.read_bytes() for file in sources).replace(b"\r\n", b"\n")
    for name in ("viewer.js", "style.css"):
        banner = (files("hypermol.viewer") / "assets" / name).read_text("utf-8")[:200]
        assert hashlib.sha256(text).hexdigest() in banner, "in frontend/, run: npm run build"


def test_the_report_carries_the_licences_of_its_libraries(reported):
    text = (reported.path / "report.html").read_text("utf-8")
    assert "three.js authors" in text
    assert text.count("Permission is hereby granted") == 2
