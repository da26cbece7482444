import json

from io_samples import old_rows, simple_star, star


def test_json_is_one_object_even_with_warnings(tmp_path, command):
    done = command("inspect", simple_star(tmp_path, rlnPhaseShift=["nan"] * 6), "--json")
    found = json.loads(done.out)
    assert done.status == 0 and done.err.count("rlnPhaseShift") == len(found["warnings"]) == 1
    expected = {"count": 6, "box": 8, "pixel_size": 2, "has_poses": True, "missing_stacks": []}
    assert {key: found[key] for key in expected} == expected
    first = [found["first"][key] for key in ("angles", "origin", "defocus", "voltage")]
    assert first == [[30, 60, 100], [1.5, -2.5], [15000, 14000, 30], 300]


def test_what_is_missing_is_reported_and_is_no_error(tmp_path, command):
    path = star(tmp_path / "p.star", images=old_rows(file="gone.mrcs", rlnVoltage=None))
    done = command("inspect", path, "--json")
    found = json.loads(done.out)
    assert (done.status, found["missing_stacks"], found["box"]) == (0, ["gone.mrcs"], None)
    assert found["first"]["voltage"] is None
    text = command("inspect", path).out
    assert "0 of 1 found" in text and "give --datadir, --voltage" in text
    assert "200 kV" in command("inspect", path, "--voltage", 200).out


def test_bad_input_is_one_message(tmp_path, command):
    done = command("inspect", simple_star(tmp_path, rlnOpticsGroup=[2] * 6))
    assert (done.status, done.out, done.err.count("\n")) == (2, "", 1) and "p.star" in done.err
