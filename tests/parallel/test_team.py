"""How work is dealt out to threads."""

from contextlib import closing
from dataclasses import replace
from functools import partial
from threading import Event
from time import sleep

import numpy as np
import pytest
import sampler_toys as toys
from dense_posterior import dense_case

from hypermol.imaging.backend import NumbaBackend
from hypermol.linear.system import System
from hypermol.parallel.dealing import in_turn
from hypermol.parallel.team import Team
from hypermol.posterior import tables
from hypermol.posterior.backprojection import gradients, keep_weights, moments
from hypermol.spill import FileArray, Shelf
from hypermol.warmup.edits import forget_weights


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


def test_tasks_of_one_key_are_done_in_the_items_order_however_threads_overtake(rng):
    done, delays = {key: [] for key in "abc"}, rng.random((60, 4)) ** 4 / 500

    def task(key, item, delay):
        before = len(done[key])
        sleep(delay)
        done[key][before:] = [item]  # two at once would lose one

    def visit(item, _):
        sleep(delays[item, 3])
        for key, delay in zip("abc"[: 1 + item % 3], delays[item], strict=False):
            in_turn(key, partial(task, key, item, delay))

    with closing(Team(8)) as team:
        team.accumulate(visit, range(60), list)
    assert done == {key: [i for i in range(60) if i % 3 >= n] for n, key in enumerate("abc")}


def test_items_do_not_run_far_ahead_of_a_slow_task():
    begun, leads = [], []

    def task(item):
        sleep(0.002)
        leads.append(len(begun) - item)

    def visit(item, _):
        begun.append(item)
        in_turn("one", partial(task, item))

    with closing(Team(4)) as team:
        team.accumulate(visit, range(100), list)
    assert len(leads) == 100 and max(leads) <= 3 * 4


def test_a_failure_in_a_task_reaches_the_caller():
    with closing(Team(4)) as team, pytest.raises(ZeroDivisionError):
        team.accumulate(lambda i, _: in_turn(0, lambda: 1 / (i - 5)), range(40), list)


def test_threads_that_share_a_table_repeat_their_sums_exactly(monkeypatch):
    case, made, zeros = dense_case(0), [], NumbaBackend.zeros
    monkeypatch.setattr(NumbaBackend, "zeros", lambda *a: made.append(a) or zeros(*a))
    monkeypatch.setattr(tables, "_THINNEST", 1)

    def sums(threads):
        made.clear()
        with closing(Team(threads)) as team:
            problem, variables = replace(case.problem, team=team), case.variables.fork()
            forget_weights(variables)
            shares = System(problem, variables, np.tile(problem.data.usable, 9)).backproject()
            found = gradients(shares)
            keep_weights(shares, moments(shares))
        found += [body.density.weight for body in variables.bodies]
        count = len(made) - len(variables.bodies)  # less those that are projected
        return np.concatenate([values.ravel() / abs(values).max() for values in found]), count

    alone, few = sums(1)
    for room, count in (1e9, 3), (0, 1):  # whole tables in turn, and the slabs of one
        monkeypatch.setattr(tables, "_ROOM", room)
        (first, shared), (second, _) = sums(7), sums(7)
        assert shared == count * few
        np.testing.assert_array_equal(first, second)
        np.testing.assert_allclose(first, alone, atol=1e-4)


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
