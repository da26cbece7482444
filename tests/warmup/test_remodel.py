"""Edits of a fit keep what they do not touch, and leave the fit that they were given."""

import numpy as np
import part_kinds as kinds
import pytest
import sampler_toys as toys

from hypermol.model.components import Component
from hypermol.posterior.fit import Fit
from hypermol.schema import from_tree, to_tree
from hypermol.warmup.remodel import added, changed, remodelled, removed


@pytest.fixture
def start():
    problem, variables = kinds.example("free motion with interval state", 20)
    return problem, Fit(problem.layout.model, variables)


def images(problem, fit):
    return kinds.predicted(problem.of(fit.model), fit.variables)


def arrays(tree):
    if isinstance(tree, np.ndarray):
        return [tree]
    items = tree.values() if isinstance(tree, dict) else tree if isinstance(tree, list) else ()
    return [array for item in items for array in arrays(item)]


def test_a_fork_and_an_edit_share_no_array_with_the_fit(start):
    problem, fit = start
    before = arrays(to_tree(fit))
    for other in fit.fork(), added(problem, fit, toys.CORE):
        assert not any(np.shares_memory(a, b) for a in before for b in arrays(to_tree(other)))


def test_components_come_and_go_by_name_whatever_their_order(start):
    problem, fit = start
    wanted, more = images(problem, fit), added(problem, fit, toys.SLIDER)
    np.testing.assert_array_equal(images(problem, more), wanted)  # a new body is blank
    more.variables.bodies[1].density.channels += 1
    assert np.abs(images(problem, more) - wanted).max() > 0.1

    turned = remodelled(problem, more, type(fit.model)(more.model.components[::-1]))
    assert [part.body for part in turned.variables.parts] == [0, 1, 1]
    np.testing.assert_allclose(images(problem, turned), images(problem, more), atol=1e-4)
    back = removed(problem, turned, "slider")
    np.testing.assert_array_equal(images(problem, back), wanted)
    assert (
        set(back.variables.states)
        == set(back.variables.particles.states)
        == set(fit.variables.states)
    )


def test_a_changed_component_keeps_only_its_mean_density(start):
    problem, fit = start
    rigid = changed(problem, fit, "arm", motion=None, state=None).variables
    assert not rigid.knobs()
    np.testing.assert_array_equal(
        rigid.bodies[0].density.channels, fit.variables.bodies[0].density.channels[:1]
    )
    assert len(fit.variables.knobs()) == 6


def test_a_stored_fit_holds_its_model(start):
    problem, fit = start
    edited = added(problem, fit, toys.CORE)
    loaded = from_tree(to_tree(edited))
    assert [component.name for component in loaded.model.components] == ["arm", "twin", "core"]
    np.testing.assert_array_equal(images(problem, loaded), images(problem, edited))


def test_a_root_keeps_its_map_when_a_new_domain_widens_its_box(start):
    problem, fit = start
    tip = Component(name="tip", parent="arm", center=(14, 1, 0), radius=5, motion="hinge")
    more = added(problem, fit, tip)
    assert problem.of(more.model).layout.bodies[0].radius > problem.layout.bodies[0].radius
    wanted = images(problem, fit)
    assert np.linalg.norm(images(problem, more) - wanted) < 0.1 * np.linalg.norm(wanted)
