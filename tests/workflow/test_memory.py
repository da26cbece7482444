"""What gives way when memory is short, and that no result depends on it."""

from dataclasses import replace

import pytest

from hypermol.errors import InputError
from hypermol.io.read import read_particles
from hypermol.maps.finish import DRAWS
from hypermol.model.components import Component, Model
from hypermol.model.layout import resolve, rigid_model
from hypermol.model.spec import model_to_toml
from hypermol.spill import FileArray
from hypermol.workflow import limits
from hypermol.workflow.options import Options


@pytest.fixture
def files(monkeypatch):
    """The arrays that are made on disk."""
    made, make = [], FileArray.__init__
    monkeypatch.setattr(FileArray, "__init__", lambda own, *a: made.append(own) or make(own, *a))
    return made


def pretend(monkeypatch, **sizes):
    estimate = limits.estimate
    monkeypatch.setattr(limits, "estimate", lambda *a, **k: replace(estimate(*a, **k), **sizes))


@pytest.mark.parametrize(("sizes", "count"), [({"images": 5e9}, 1), ({"sums": 5e9}, 3)], ids=str)
def test_what_does_not_fit_stays_on_disk(
    hinge, hinge_run, results, files, monkeypatch, sizes, count
):
    pretend(monkeypatch, **sizes)
    run = hinge.run(memory=2)
    assert len(files) == count  # the images; the knob's sums, and their pool
    assert all(own.path.is_relative_to(run.path) and not own.path.exists() for own in files)
    assert results(run.path) == results(hinge_run.path)


def test_a_run_goes_on_under_another_budget(hinge, results, files, monkeypatch, tmp_path):
    options = {"chains": 2, "draws": 3}
    for name in "ab":
        hinge.run(output=tmp_path / name, **options)
    hinge.run(output=tmp_path / "a", extend=True, **options)
    pretend(monkeypatch, sums=5e9)
    hinge.run(output=tmp_path / "b", extend=True, memory=2, **options)
    assert len(files) == 4
    assert results(tmp_path / "a") == results(tmp_path / "b")


def test_fewer_draws_of_the_maps_are_stored(hinge, hinge_run, results, monkeypatch):
    pretend(monkeypatch, draw=0.4e9)
    run = hinge.run(memory=2)
    assert (run.draws, hinge_run.draws) == (3, DRAWS)
    assert results(run.path) == results(hinge_run.path)


def test_knobs_do_not_add_to_the_least_that_a_job_needs(pretzel):
    def needs(model, **options):
        layout, settings = resolve(model, 224.0), Options("fixed", **options)
        return limits.estimate(20_000_000, 32, 224.0, layout, settings, 1)

    few, many = (pretzel.model(left={"state": "discrete", "classes": n}) for n in (8, 60))
    assert needs(many).sums > 1.5 * needs(few).sums
    assert needs(many).least < 1.1 * needs(few).least
    tight = needs(many, memory=1.1 * needs(many).least / 1e9)
    assert tight.images_on_disk and tight.sums_on_disk
    assert "GB on disk" in tight.describe()


def test_the_evidence_on_many_classes_is_budgeted(pretzel):
    def least(classes):
        layout = resolve(pretzel.model(left={"state": "discrete", "classes": classes}), 224.0)
        return limits.estimate(20_000, 16, 224.0, layout, Options("fixed"), 1).least

    grams = 20_000 * 63**2 * 4  # bytes, of one copy
    assert 2 * grams < least(64) - least(2) < 5 * grams


def test_room_is_made_for_the_model_that_auto_may_find(hinge):
    particles, width = read_particles(hinge.folder / "posed.star"), 300.0
    found = Model([Component(name="all", center=(0, 0, 0), radius=0.4 * width, state="square")])

    def needs(model, memory=1000):
        layout = model and resolve(model, width)
        return limits.budget(particles, 256, width, Options("fixed", memory=memory), 1, layout)

    rigid = needs(rigid_model(width)).least
    assert needs(None).least > needs(found).least > 2 * rigid
    assert needs(None, 1.1 * rigid / 1e9).images_on_disk  # and it is not refused
    with pytest.raises(InputError, match="--memory allows"):
        needs(None, 0.3 * rigid / 1e9)


def test_a_large_box_needs_no_option(hinge):
    particles, width = read_particles(hinge.folder / "posed.star"), 400.0
    model = Model([Component(name="all", center=(0, 0, 0), radius=170, state="square")])
    layout, options = resolve(model, width), Options("fixed", memory=16, threads=2)
    assert limits.estimate(len(particles), 400, width, layout, options, 1).least > 50e9
    needs = limits.budget(particles, 400, width, options, 1, layout)
    assert needs.least < 16e9 and needs.map_draws == DRAWS
    assert 50 < needs.band < 200
    assert f"detail down to {width / needs.band:.1f} Å" in needs.describe()


def test_maps_that_end_for_lack_of_memory_say_so(pretzel, pretzel_run, monkeypatch):
    pretend(monkeypatch, band=6)
    summary = pretzel.run("rigid").summary
    curve = summary["fsc"]["consensus"]
    assert curve[6] > 0.5 and not any(curve[7:])
    assert any("lack of memory" in warning for warning in summary["warnings"])
    assert not any("lack of memory" in warning for warning in pretzel_run.summary["warnings"])


def test_a_found_model_that_does_not_fit_is_refused_before_it_is_sampled(hinge, monkeypatch):
    estimate, model = limits.estimate, hinge.model()

    def costly_knobs(count, box, width, layout, *rest, **more):
        return replace(
            estimate(count, box, width, layout, *rest, **more), maps=5e9 * len(layout.varying)
        )

    monkeypatch.setattr(limits, "estimate", costly_knobs)
    monkeypatch.setattr("hypermol.workflow.stages.model_text", lambda *_: model_to_toml(model))
    monkeypatch.delattr("hypermol.workflow.stages.warm_up")
    with pytest.raises(InputError, match=r"needs about 5\.\d+ GB"):
        hinge.run("auto", memory=2)
