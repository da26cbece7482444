"""The report's plots. Each is drawn once, for both the page and its files."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial

import pandas as pd
from matplotlib.axes import Axes

from hypermol.analysis.findings.populations import compared_pairs, dependence_in_words
from hypermol.analysis.findings.resolution import shared_by_halves
from hypermol.analysis.findings.spare import additive_knobs
from hypermol.io.spreadsheet import csv_text
from hypermol.model.spelling import file_stem
from hypermol.paper import tables
from hypermol.paper.knobs import ranked_pairs
from hypermol.paper.palette import domain_colours, knob_colours, part_colours
from hypermol.paper.plots import occupancy, quality, tomograms
from hypermol.paper.plots.boxes import box_plots
from hypermol.paper.plots.canvas import PALE, bars, new_axes, styled, svg_of
from hypermol.runs.layout import PLOTTED_TOMOGRAMS
from hypermol.runs.run import Run

_MOST_KNOBS, _MOST_PAIRS, _MOST_PARTS, _MOST_BARS = 12, 3, 4, 20

# A plot's name, title and caption, and a function that draws it and gives its numbers.
# `runs.handover` must know each name, to tell these files from a user's.
_Planned = tuple[str, str, str, Callable[[Axes], pd.DataFrame]]


@dataclass(frozen=True)
class Plot:
    """A figure, with what to read from it and the numbers that it shows."""

    stem: str  # of its two files
    title: str
    caption: str
    svg: str
    csv: str


def draw_plots(run: Run) -> list[Plot]:
    """Every plot that applies to this run: those of results, then those of quality."""
    plots = []
    with styled():
        planned = *_results(run), *_tomograms(run), *_knobs(run), *box_plots(run), *_quality(run)
        for name, title, caption, draw in planned:
            numbers = draw(axes := new_axes())
            svg = svg_of(axes.figure)
            plots.append(Plot(file_stem(name), title, caption, svg, csv_text(numbers)))
    return plots


def _turns(table: pd.DataFrame, colour: dict[str, str], axes: Axes) -> pd.DataFrame:
    shown = table.dropna(subset="turn_degrees")[:_MOST_BARS]
    names, angles = list(shown["name"]), shown[["turn_degrees", "turn_low", "turn_high"]]
    bars(axes, names, angles.to_numpy(float), [colour.get(n, PALE) for n in names], "Turn (°)")
    return table


def _shares(table: pd.DataFrame, labels: list[str], axes: Axes) -> pd.DataFrame:
    shares = 100 * table[["share", "share_low", "share_high"]].to_numpy(float)[:_MOST_BARS]
    bars(axes, labels[:_MOST_BARS], shares, [PALE], "Particles (%)")
    return table


def _results(run: Run) -> Iterator[_Planned]:
    summary, lines = run.summary, "Lines are 90 % intervals."
    if any("turn_degrees" in domain for domain in tables.every_domain(summary)):
        colour = domain_colours(run.mean_volume, summary)
        caption = f"Each domain's turn against the one that carries it. {lines}"
        yield "domains", "Turns", caption, partial(_turns, tables.domain_table(summary), colour)
    if len(summary.get("pooled_basins", ())) > 1:
        table = tables.pooled_table(summary)
        caption = f"States that the symmetry makes the same count as one. {lines}"
        yield (
            "pooled_basins",
            "Pooled states",
            caption,
            partial(_shares, table, list(table["name"])),
        )
    if len(summary.get("basins", ())) > 1:
        table = tables.basin_table(summary)
        labels = [f"basin {number}" for number in table["basin"]]
        caption = f"Each distinct state's share of the particles that are not junk. {lines}"
        yield "basins", "States (basins)", caption, partial(_shares, table, labels)


def _tomograms(run: Run) -> Iterator[_Planned]:
    if (places := tomograms.Places.of(run)) is None:
        return
    caption = (
        "Each particle counts for its likeliest state. To test whether tomograms really differ, "
        "use hypermol compare --by rlnTomoName. The CSV lists the particles of all tomograms."
    )
    yield "tomograms", "States by tomogram", caption, partial(tomograms.shares, places)
    caption = "Where each state's particles lie, seen from above"
    caption += " and, below that, from the side." if places.axes == 3 else "."
    for number, name in enumerate(places.fullest(PLOTTED_TOMOGRAMS * (places.axes > 0)), 1):
        draw = partial(tomograms.tomogram, places, name)
        yield f"tomogram_{number}", f"Tomogram {name}", caption, draw


def _knobs(run: Run) -> Iterator[_Planned]:
    summary, volume, knobs = run.summary, run.mean_volume, {knob.name: knob for knob in run.knobs}
    colour, grey = knob_colours(volume), "Pale grey knobs are not supported."
    groups = {part.name: names for part in volume.parts if (names := additive_knobs(volume, part))}
    grouped = {name for names in groups.values() for name in names}
    for name in [name for name in knobs if name not in grouped][:_MOST_KNOBS]:
        caption = "How the particles are spread along this knob, with a 90 % interval."
        caption += " The knob is not supported." * (not summary["knobs"][name]["supported"])
        draw = partial(occupancy.occupancy, run, knobs[name], colour[name])
        yield f"occupancy_{name}", f"Particles along {name}", caption, draw
    for part, names in list(groups.items())[:_MOST_PARTS]:
        found = {name: summary["knobs"][name] for name in names}
        sizes = {name: size for name in names if (size := knobs[name].size_angstrom) is not None}
        if sizes:
            caption = f"How far each knob moves the mass of a typical particle (r.m.s.). {grey}"
            draw = partial(occupancy.sizes, sizes, found, colour[names[0]])
            yield f"sizes_{part}", f"Sizes of the knobs of {part}", caption, draw
        caption = f"How the particles are spread along each knob, with a 90 % interval. {grey}"
        draw = partial(occupancy.occupancies, found, colour[names[0]])
        yield f"occupancies_{part}", f"Particles along the knobs of {part}", caption, draw
    compared = compared_pairs(summary)
    for pair in ranked_pairs(summary)[:_MOST_PAIRS]:
        (first, second), caption = pair["knobs"], "How the particles are spread over both knobs."
        caption = dependence_in_words(pair) if pair in compared else caption
        draw = partial(occupancy.joint, run, pair, knobs[first], knobs[second])
        yield f"joint_{first}_{second}", f"{first} against {second}", caption, draw


def _quality(run: Run) -> Iterator[_Planned]:
    summary, states = run.summary, run.states
    caption = "How well the maps from two halves of the particles agree."
    if shared := shared_by_halves(summary):
        caption += f" Left of the dotted line, they share fitted {shared}."
    draw = partial(quality.fsc, summary, part_colours(run.mean_volume))
    yield "fsc", "Fourier shell correlation", caption, draw
    if run.poses[0] is not None:
        caption = "Cells have equal area. Wide gaps smear the map, unless symmetry fills them."
        yield "views", "Viewing directions", caption, partial(quality.views, run.poses[0])
    if any(trace["log_likelihood"] for trace in summary["traces"]):
        caption = "It climbs as finer detail is let in. Over the kept draws it should be level."
        yield "trace", "Fit to the images", caption, partial(quality.trace, summary["traces"])
    if "contrast" in states:
        caption = "How strong each image is, against the map. A peak near 0 means empty images."
        draw = partial(quality.contrast, states["contrast"].to_numpy())
        yield "contrast", "Contrast", caption, draw
    if "junk_probability" in states:
        caption = "The probability that an image is not of this molecule. Junk gets a low weight."
        yield "junk", "Junk", caption, partial(quality.junk, states["junk_probability"].to_numpy())
