"""A recovery through the command, from images as faint as real ones."""

import hypermol


def test_a_hinge_at_a_signal_to_noise_ratio_of_a_tenth(scene, command, seed, tmp_path):
    """From rough poses, with every option at its default but the threads."""
    case = scene("hinge", count=1200, box=32, snr=0.1, seed=seed)
    words = "--model", case.folder / "model.toml", "-o", tmp_path / "run", "--threads", 1
    ended = command("reconstruct", case.folder / "rough.star", *words)
    assert ended.status == 0, ended.err
    run = hypermol.open_run(tmp_path / "run")
    assert run.summary["knobs"]["door"]["supported"]
    assert case.correlation(run) > 0.7
    assert case.likeness(run) > 0.85
    assert case.motion_likeness(run) > 0.35
