"""Do groups of particles, such as those with and without a ligand, populate other states?

All groups were sampled under one prior, which pulls them together. Whether they differ is tested on
the posteriors as they are; by how much is estimated with that pull undone (see `shares`).
"""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np
import pandas as pd
from scipy.special import ndtr

from hypermol.analysis.states.shares import REACH_90, Shares, effective_count, share_interval
from hypermol.arrays import Array
from hypermol.errors import InputError
from hypermol.io.files import warn
from hypermol.io.particles import Particles
from hypermol.io.saved import load_source, source_of
from hypermol.io.table import Table, distinct, show
from hypermol.io.write import star_blocks
from hypermol.observed.repeats import listed_repeats
from hypermol.runs.run import Run

# The chance that equal groups differ in any row: 1 in 20, less a margin for skewed means.
_FALSE_ALARMS = 0.04
_BINS = 5  # of a continuous knob: undoing the pull on finer ones leaves mostly noise
_MOST_GROUPS = 50
_FEWEST = 20  # images in a group, for its mean to be about normal


def contrast_groups(
    labels: Array, count: int, groups: Array, image: Array | None = None, blur: Array | None = None
) -> pd.DataFrame:
    """A row for each group and label, from draws (T, n) of labels and groups (n,) from 0.

    Differences are from group 0. `p_value` is for that row alone, and is missing in group 0.
    Rows of one `image` (n,) count once in their group. Give the labels' `confusion` as `blur`, if
    that is known better than their own draws show it.
    """
    shares, masks = Shares.of(labels, count), groups == np.arange(groups.max() + 1)[:, None]
    drawn, shares = shares.mean, shares if blur is None else shares.unblurred(blur)
    image = np.arange(len(groups)) if image is None else image
    sizes = np.array([[effective_count(mask.sum(), image[mask])] for mask in masks])
    members = [shares.each[mask].astype(float) for mask in masks]
    raw = np.array([member_rows.mean(0) for member_rows in members])
    estimates = shares.mean + (raw - drawn) @ shares.gain.T
    variances = np.array([(member_rows @ shares.gain.T).var(0) for member_rows in members])
    # A group that happens to lack a rare state does not know its share to be exactly 0.
    variances = (variances + (shares.gain**2).sum(1) * (shares.mean > 0) / sizes) / sizes
    low, high = share_interval(estimates, np.sqrt(variances))
    differences, reach = estimates - estimates[0], REACH_90 * np.sqrt(variances + variances[0])
    # For the same reason a rare state's mean is skewed, and a group's own scatter then the larger.
    scatter = (
        np.maximum([member_rows.var(0) for member_rows in members], shares.each.var(0, dtype=float))
        / sizes
    )
    scores = np.abs(raw - raw[0]) / np.sqrt(scatter + scatter[0] + 1e-30)
    against = {
        "difference": differences.clip(-1, 1),
        "difference_low": (differences - reach).clip(-1, 1),
        "difference_high": (differences + reach).clip(-1, 1),
        "p_value": 2 * ndtr(-scores),
    }
    for values in against.values():
        values[0] = np.nan
    columns = dict(zip(("group", "label"), np.indices(raw.shape), strict=True))
    columns |= {"share": estimates.clip(0, 1), "share_low": low, "share_high": high} | against
    return pd.DataFrame({name: values.ravel() for name, values in columns.items()})


def differing(p_values: "pd.Series[float]") -> "pd.Series[bool]":
    """Which rows differ, allowing for how many were tested (Bonferroni)."""
    return p_values * p_values.count() < _FALSE_ALARMS


def _columns(run: Run, particles: Particles) -> Table:
    """The input's columns (N,), of its optics groups too, numbered as in particles.star."""
    source = source_of(particles)[0]
    blocks = star_blocks(particles, np.arange(len(particles)))
    optics, group = blocks["optics"], blocks["particles"]["rlnOpticsGroup"]
    rows = pd.Index(optics["rlnOpticsGroup"].astype(float)).get_indexer(group.astype(float))
    columns = {label: values[rows] for label, values in optics.items()} | blocks["particles"]
    columns |= source.particles | {"rlnOpticsGroup": group}
    if source.records is not None:
        columns |= {key: source.records[key] for key in source.records.dtype.names or ()}
    # More than two values are not half sets, but groups of the user's.
    if len(np.unique(columns.get("rlnRandomSubset", ()))) <= 2:
        columns["rlnRandomSubset"] = run.states["half"].to_numpy()
    return columns


def _column(run: Run, columns: Table, name: str) -> Array:
    usable = {label: values for label, values in columns.items() if values.ndim == 1}
    for label in (name, name.removeprefix("_"), f"rln{name}"):
        if label in usable:
            return usable[label]
    raise InputError(f"{run.path}: its input has no column '{name}', only {', '.join(usable)}")


def _groups(
    run: Run, name: str, column: Array, image: Array, against: str | None
) -> tuple[Array, list[str]]:
    """Each row's group (n,), -1 if that is too small, and the groups' values, reference first."""
    codes, firsts = distinct(column)
    if len(firsts) > _MOST_GROUPS:
        raise InputError(
            f"{run.path}: column '{name}' has {len(firsts):,} values; at most {_MOST_GROUPS} "
            "groups can be compared"
        )
    values = [show(value) for value in column[firsts]]
    sizes = [len(np.unique(image[codes == group])) for group in range(len(values))]
    numbers = pd.to_numeric(pd.Series(values, dtype=object), errors="coerce").to_numpy(float)
    order = [group for group in np.lexsort((values, numbers)) if sizes[group] >= _FEWEST]
    if len(order) < 2:
        raise InputError(
            f"{run.path}: column '{name}' needs two values that each have {_FEWEST} or more "
            "particles that are not junk"
        )
    if small := [value for value, size in zip(values, sizes, strict=True) if size < _FEWEST]:
        warn(run.path, f"left out, with under {_FEWEST} particles: {name} = {', '.join(small)}")
    if against is not None:
        wanted = pd.to_numeric(against, errors="coerce")
        named = [group for group in order if against == values[group] or wanted == numbers[group]]
        if not named:
            listed = ", ".join(values[group] for group in order)
            raise InputError(f"--against {against}: the values of '{name}' are {listed}")
        order.sort(key=lambda group: group != named[0])
    ranks = np.full(len(values), -1)
    ranks[order] = range(len(order))
    return ranks[codes], [values[group] for group in order]


def compare_groups(run: Run, name: str, against: str | None = None) -> pd.DataFrame:
    """The shares of pooled basins, basins and each supported knob's bins, by a column's values."""
    draws, good = run.state_draws, np.flatnonzero(run.states["junk_probability"] < 0.5)
    assert draws.basins is not None
    particles = load_source(run.path)
    image = listed_repeats(particles) if draws.image is None else draws.image
    column = _column(run, _columns(run, particles), name)
    groups, values = _groups(run, name, column[good], image[good], against)
    rows, groups = good[groups >= 0], groups[groups >= 0]
    if len(draws.cells) < 2:
        raise InputError(f"{run.path}: has one draw, too few to compare; add some with --extend")

    def table(
        knob: str, labels: Array, states: Sequence[str], blur: Array | None = None
    ) -> pd.DataFrame:
        count = len(states if blur is None else blur)
        found = contrast_groups(labels, count, groups, image[rows], blur)
        found = found[found["label"] < len(states)].copy()
        group, label = found.pop("group"), found.pop("label")
        head = {"knob": knob, "state": np.array(states)[label], "group": np.array(values)[group]}
        head["particles"] = np.bincount(groups)[group]
        return pd.DataFrame(head, found.index).join(found)

    tables, ends = [], np.linspace(0, 1, _BINS + 1)
    if draws.pooled is not None and len(pooled := run.pooled_basins) > 1:
        names = [f"pooled {n} ({basin['pattern']})" for n, basin in enumerate(pooled, 1)]
        tables.append(table("", draws.pooled[:, rows], names, draws.pooled_blur))
    if len(run.basins) > 1:
        names = [f"basin {number + 1}" for number in range(len(run.basins))]
        tables.append(table("", draws.basins[:, rows], names))
    for index, knob in enumerate(run.knobs):
        if not run.summary["knobs"][knob.name]["supported"]:
            continue
        labels, names = draws.cells[:, rows, index], [f"class {c}" for c in range(knob.classes)]
        if knob.kind != "discrete":  # whole cells, whose edges are nearest to equal steps
            edges = draws.edges[index]
            cuts = np.unique(np.abs(edges - ends[:, None]).argmin(1))
            labels = np.digitize(labels, cuts[1:-1])
            names = [f"{low:.2f} to {high:.2f}" for low, high in pairwise(edges[cuts])]
        tables.append(table(knob.name, labels, names))
    if not tables:
        raise InputError(f"{run.path}: has no supported knob, so there are no states to compare")
    whole = pd.concat(tables, ignore_index=True)
    return whole.assign(differs=differing(whole["p_value"]))
