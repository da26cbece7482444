"""Unless draws are asked for, a run goes on until it has settled, and no longer than its budget."""

import pytest

from hypermol.runs.folder import RunFolder
from hypermol.workflow import stages
from hypermol.workflow.options import DRAWS, Options


def draws_of(run):
    return [sum(trace["kept"]) for trace in run.summary["traces"]]


def settle_at(monkeypatch, draws):
    monkeypatch.setattr(stages, "needs_more", lambda chain, most: chain.record.draws < draws)


def test_a_run_stops_once_its_errors_are_within_their_limits(hinge):
    state = hinge.run(draws=None).summary["convergence"]
    within = all(own["error"] <= own["limit"] for own in state["errors"].values())
    assert {"door: mean states", "door: shares", "door: size"} < set(state["errors"])
    assert state["settled"] == within
    assert 8 <= state["draws"] <= 40
    assert within or state["draws"] >= 20


def test_the_budget_ends_a_run_that_never_settles(hinge, monkeypatch):
    settle_at(monkeypatch, 1000)
    monkeypatch.setitem(DRAWS, "fixed", 7)
    assert draws_of(hinge.run(draws=None, box=12)) == [14]


def test_it_resumes_and_extends_as_if_the_draws_had_been_given(
    hinge, results, tmp_path, monkeypatch
):
    settle_at(monkeypatch, 16)
    save, options = RunFolder.save_checkpoint, {"box": 12, "chains": 2}

    def stop_once_raised(folder, tree):
        save(folder, tree)
        if tree["draws"] == 16:
            raise KeyboardInterrupt

    with monkeypatch.context() as patch, pytest.raises(KeyboardInterrupt):
        patch.setattr("hypermol.workflow.checkpoints._SAVE_EVERY", 0)
        patch.setattr(RunFolder, "save_checkpoint", stop_once_raised)
        hinge.run(output=tmp_path, draws=None, **options)
    assert draws_of(hinge.run(output=tmp_path, draws=None, resume=True, **options)) == [16, 16]
    settle_at(monkeypatch, 1000)
    assert draws_of(hinge.run(output=tmp_path, draws=1, extend=True, **options)) == [17, 17]
    given = hinge.run(draws=17, **options)
    assert results(tmp_path) == results(given.path)


def test_a_flow_has_half_the_range():
    assert Options("fixed").draw_range(bends=False) == (8, 40)
    assert Options("fixed").draw_range(bends=False, paths=True) == (12, 40)
    assert Options("fixed").draw_range(bends=True) == (8, 20)
