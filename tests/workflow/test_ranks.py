"""Jobs of several processes, started by torchrun on loopback."""

import os
import shutil
import socket
import subprocess
import sys

import numpy as np
import pytest
from blob_sets import density, molecule, photograph
from scipy.spatial.transform import Rotation

import hypermol
from hypermol.runs.folder import RunFolder
from hypermol.runs.storage import read_tree
from hypermol.workflow.job import from_tree

# The second rank dies without a word, once the chain is sampling.
DYING = """
import os
from hypermol.cli.app import main
from hypermol.workflow import checkpoints, stages

checkpoints._SOONEST = checkpoints._LONG = 1e6  # however busy the machine is

def keep_draw(problem, chain, *rest, usual=stages.keep_draw):
    if problem.team.peers.rank == 1 and chain.record.draws == 2:
        os.kill(os.getpid(), 9)
    usual(problem, chain, *rest)

stages.keep_draw = keep_draw
main()
"""

# Every rank keeps its images and sums on disk.
CRAMPED = """
from hypermol.cli.app import main
from hypermol.workflow.limits import Needs

Needs.images_on_disk = Needs.sums_on_disk = True
main()
"""


def torchrun(*words):
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        port = probe.getsockname()[1]
    where = ["--master-addr", "127.0.0.1", "--master-port", str(port)]
    command = [sys.executable, "-m", "torch.distributed.run", "--nproc-per-node", "2", *where]
    loopback = {"GLOO_SOCKET_IFNAME": "lo0" if sys.platform == "darwin" else "lo"}
    return subprocess.run(
        [*command, *words], capture_output=True, text=True, env=os.environ | loopback, timeout=600
    )


def test_two_ranks_do_as_well_as_one(pretzel, pretzel_run, tmp_path):
    ended = torchrun("-m", "hypermol", *pretzel.arguments(tmp_path, "--draws", 12))
    assert ended.returncode == 0, ended.stderr
    assert ended.stdout.count("report.html") == ended.stderr.count("Resolution:") == 1
    run = hypermol.open_run(tmp_path)
    for score in (pretzel.correlation, pretzel.likeness, pretzel.motion_likeness):
        assert score(run) == pytest.approx(score(pretzel_run), abs=0.02)
    sent = run.summary["bytes_per_sweep"]
    assert sent["summed"] > sum(body.channels.nbytes for body in run.volume.bodies)
    assert sent["gathered"] > 500 * 8  # every rank learns every contrast
    assert "bytes_per_sweep" not in pretzel_run.summary


def test_a_job_outlives_a_rank_and_changes_its_number_of_ranks(hinge, tmp_path, monkeypatch):
    folder, save = tmp_path / "run", RunFolder.save_checkpoint
    with monkeypatch.context() as patch, pytest.raises(SystemExit):
        patch.setattr(RunFolder, "save_checkpoint", lambda *a: sys.exit(save(*a)))
        hinge.run(output=folder, poses="refine")
    first = (folder / "checkpoint.npz").read_bytes()
    (tmp_path / "dying.py").write_text(DYING)
    arguments = hinge.arguments(folder, "--poses", "refine", "--resume")
    ended = torchrun(tmp_path / "dying.py", *arguments)
    assert ended.returncode != 0
    assert "checkpoint is intact" in ended.stderr
    assert (folder / "checkpoint.npz").read_bytes() != first
    run = hinge.run(output=folder, poses="refine", resume=True)
    assert run.summary["resumed_at_sweep"] == run.summary["traces"][0]["kept"].index(True)
    assert hinge.correlation(run) > 0.92


def test_ranks_add_to_the_sums_of_a_checkpoint(hinge, hinge_run, tmp_path):
    folder = shutil.copytree(hinge_run.path, tmp_path / "run")
    (tmp_path / "cramped.py").write_text(CRAMPED)
    ended = torchrun(tmp_path / "cramped.py", *hinge.arguments(folder, "--extend", "--draws", 3))
    assert ended.returncode == 0, ended.stderr
    old, new = (
        from_tree(read_tree(own / "checkpoint.npz")).chains[0].record.marginals["door"]
        for own in (hinge_run.path, folder)
    )
    np.testing.assert_allclose((new - old).sum(1), 3, atol=1e-3)
    assert (new >= old).all()


def test_bad_input_gives_one_message(hinge, tmp_path):
    (tmp_path / "thesis.tex").write_text("mine")
    ended = torchrun("-m", "hypermol", *hinge.arguments(tmp_path))
    messages = [line for line in ended.stderr.splitlines() if line.startswith("error:")]
    assert ended.returncode != 0
    assert len(messages) == 1
    assert "thesis.tex" in messages[0]
    assert os.listdir(tmp_path) == ["thesis.tex"]


def test_ranks_mend_their_input_alike(tmp_path):
    quarter = Rotation.from_euler("z", 90, degrees=True)
    centres = molecule(0, quarter * Rotation.create_group("D3") * quarter.inv())
    blobs = photograph(centres, 121, 16) + photograph(centres, 80, 16, seed=1, stack="b").times(-1)
    star = (blobs + blobs.having(stack="c")).write(tmp_path)  # each copy falls to the other rank
    options = [
        "--model",
        "rigid",
        "--poses",
        "fixed",
        "--symmetry",
        "D3",
        "--draws",
        "2",
        "--quiet",
    ]
    ended = torchrun("-m", "hypermol", "reconstruct", star, "-o", tmp_path / "run", *options)
    assert ended.returncode == 0, ended.stderr
    for words in ("opposite contrast", "2-fold on y", "402 rows show 201 images"):
        assert ended.stderr.count(words) == 1
    run = hypermol.open_run(tmp_path / "run")
    assert run.states["half"][:201].tolist() == run.states["half"][201:].tolist()
    assert run.summary["junk_fraction"] < 0.05
    assert np.corrcoef(run.map().ravel(), density(centres, 16).ravel())[0, 1] > 0.9
