"""The sentences, warnings and verdicts of one run do not contradict each other."""

import pytest

from hypermol.analysis.findings.advice import left_out, unsupported
from hypermol.analysis.findings.populations import coupling_in_words, pooled_names
from hypermol.analysis.findings.spare import additive_groups
from hypermol.analysis.findings.statements import statements
from hypermol.viewer.verdicts import verdicts

QUIET = {"variance": 0.01, "variance_error": 0.02, "limit_angstrom": 18.0}
LOUD = QUIET | {"variance": 2.0, "place": [10, 0, -20], "radius_angstrom": 9.0, "share": 0.4}


@pytest.mark.parametrize("still", [[], ["arm"]])
@pytest.mark.parametrize("excess", [QUIET, LOUD])
def test_nothing_else_is_said_to_vary_only_if_no_test_finds_more(tree, still, excess):
    summary = tree.summary | {
        "still_varying": still,
        "excess": excess,
        "unexplained": excess is LOUD,
    }
    more = bool(still) or excess is LOUD
    said = " ".join(statements(summary | {"knobs": {}}, tree.mean_volume, {}, []))
    assert ("No other large variation" in said) != more
    assert len(left_out(summary, automatic=False)) == len(still) + (excess is LOUD)
    assert ("more varies" in verdicts(summary, [])[0].headline) == more


def test_the_automatic_model_is_advised_only_to_a_run_that_did_not_use_it(tree):
    summary = tree.summary | {"still_varying": ["arm"], "excess": LOUD, "unexplained": True}
    for automatic in (False, True):
        advised = ["--model auto" in warning for warning in left_out(summary, automatic)]
        assert advised == [not automatic] * 2


@pytest.mark.parametrize(
    ("idle", "fault"), [(["core.2"], False), (["core.1", "core.2"], True), (["arm"], True)]
)
def test_a_warning_on_a_knob_goes_with_an_amber_badge(tree, idle, fault):
    sure = {"margin": 2.0, "margin_error": 0.1, "supported": True}
    none = {"margin": 0.0, "margin_error": 0.01, "supported": False}
    knobs = {n: k | (none if n in idle else sure) for n, k in tree.summary["knobs"].items()}
    verdict = verdicts(tree.summary | {"knobs": knobs}, additive_groups(tree.mean_volume))[0]
    assert bool(unsupported(knobs, tree.mean_volume)) == (verdict.status == "warn") == fault


def test_a_resolution_at_the_pixels_limit_is_called_that(tree):
    summary = tree.summary | {"fsc": {"consensus": [0.9] * 17}, "resolution_angstrom": 10.0}
    (verdict,) = (v for v in verdicts(summary, []) if v.topic == "Resolution")
    assert verdict.headline == "10.0 Å, the pixel limit" and "falls" not in " ".join(verdict.lines)


def test_only_supported_knobs_are_said_to_depend_on_each_other(tree):
    pair = {"knobs": ["lid", "tag"], "mutual_information": 0.1, "coupled": True}
    pair |= {"odds_ratio": 2.04, "odds_low": 1.8, "odds_high": 2.3}
    knobs = {name: knob | {"supported": True} for name, knob in tree.summary["knobs"].items()}
    (said,) = coupling_in_words({"knobs": knobs, "pairs": [pair]})
    assert "lid and tag depend on each other (odds ratio 2.04, from 1.80 to 2.30)" in said
    knobs["tag"]["supported"] = False
    assert coupling_in_words({"knobs": knobs, "pairs": [pair]}) == []


def test_patterns_with_as_many_turned_or_missing_have_names_of_their_own():
    hinges, tags = ([f"{name}{i}" for i in range(4)] for name in ("lid", "tag"))
    knobs = {name: {"kind": "interval", "component": name} for name in hinges}
    knobs |= {
        name: {"kind": "discrete", "component": name, "class_shares": [0.2, 0.8]} for name in tags
    }

    def basin(pattern):
        present = [digit == "0" for digit in pattern[5:]]
        state = dict(zip(tags, present, strict=True))
        return {"pattern": pattern, "knobs": hinges + tags, "state": state}

    basins = list(map(basin, ["1100/0000", "1010/0000", "0000/1000"]))
    assert pooled_names({"knobs": knobs, "pooled_basins": basins}) == [
        "two turned, none missing (pattern 1100/0000)",
        "two turned, none missing (pattern 1010/0000)",
        "none turned, one missing",
    ]
