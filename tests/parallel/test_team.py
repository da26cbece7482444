"""How work is dealt out to threads."""

from contextlib import closing
from threading import Event

import numpy as np
import pytest
import sampler_toys as toys

from hypermol.parallel.team import Team
from hypermol.spill import FileArray, Shelf


def test_a_stalled_thread_holds_up_only_its_own_sum_and_changes_no_order():
    others_done = Event()

    def visit(item, sums):
        if item == 0:
            assert others_done.wait(60)
        sums.append(item)
        if len(sums) == 4 and item % 3:
            finished.append(item)
        if len(finished) == 2:
            others_done.set()

    finished = []
    with closing(Team(2)) as team:
        assert team.accumulate(visit, range(12), list) == [[*range(i, 12, 3)] for i in range(3)]


def test_a_failure_in_a_thread_reaches_the_caller():
    with closing(Team(3)) as team, pytest.raises(ZeroDivisionError):
        team.accumulate(lambda item, sums: sums.append(1 / (item - 5)), range(12), list)


@pytest.fixture(scope="module")
def many():
    groups = [toys.optics(8, 4.0)] * 2
    return toys.random_particles(groups, 12_000, np.random.default_rng(0))


def test_chunks_hold_every_row_once_with_one_group_and_like_views(many):
    problem, state = toys.set_up(many, [toys.CORE])
    chunks = problem.chunks(state, problem.data.usable)
    assert sorted(np.concatenate([chunk.rows for chunk in chunks])) == [*range(len(many))]
    assert all((many.group[chunk.rows] == chunk.group).all() for chunk in chunks)
    views = [many.rotations[chunk.rows, 2] for chunk in chunks]
    assert np.mean([np.abs(own @ own.T).mean() for own in views]) > 0.75  # 0.5 by chance


def test_images_on_disk_are_asked_for_before_they_are_read(many, tmp_path, monkeypatch):
    problem, state = toys.set_up(many, [toys.CORE])
    problem.data = toys.observe(many, None, problem.team, shelf=Shelf(tmp_path))
    asked, expect = set(), FileArray.expect
    monkeypatch.setattr(
        FileArray, "expect", lambda own, rows, n: asked.update(rows) or expect(own, rows, n)
    )
    chunks = problem.chunks(state, problem.data.usable)
    assert len(asked) < len(many) / 4
    for chunk in chunks:
        assert asked.issuperset(chunk.rows)
        problem.data.images(chunk.rows, problem.data.by_pixel(np.ones(state.band)))
