"""methods.md: a methods paragraph, and the tables of data and results that a paper needs."""

from collections.abc import Iterable, Iterator
from functools import partial

import numpy as np

from hypermol.analysis.findings.populations import compared_pairs, pooled_names, strength_in_words
from hypermol.analysis.findings.resolution import is_limited, is_nyquist
from hypermol.analysis.findings.words import angle_range, length, percent, share_range
from hypermol.io.particles import Particles
from hypermol.io.saved import load_source
from hypermol.paper import markdown
from hypermol.paper.procedure import groups_of, origin_of, procedure, version_of
from hypermol.paper.tables import every_domain
from hypermol.runs.result import Basin, Domain, PooledBasin, Summary
from hypermol.runs.run import Run

_UNKNOWN = "(fill in)"
_MOST_ROWS = 40  # of a table of states or pairs; plots/ and summary.json have all
_INTRODUCTION = (
    "A draft to adapt. Its figures are those of summary.json, and ranges in brackets are 90 % "
    "intervals. hypermol does not replace this file once you have edited it."
)
_REFERENCE = (
    "R. R. Lederman, J. Andén and A. Singer. Hyper-Molecules: on the Representation and Recovery "
    "of Dynamical Structures, with Application to Flexible Macro-Molecular Structures in Cryo-EM."
)


def _values(numbers: Iterable[float]) -> str:
    """One figure, or the range of those of several optics groups."""
    ends = np.quantile(list(numbers), [0, 1])
    return " to ".join(dict.fromkeys(f"{end:.4g}" for end in ends))


def _resolution(summary: Summary) -> str:
    if (reached := summary["resolution_angstrom"]) is None:
        return "none could be measured"
    limit = " (Nyquist limit)" if is_nyquist(summary) else " (limit of the maps)"
    return f"{reached:.1f}" + limit * is_limited(summary)


def _data(run: Run, particles: Particles) -> Iterator[tuple[str, str]]:
    summary = run.summary
    optics, defocus = particles.optics, particles.defocus[:, :2].mean(1) / 1e4
    low, high = np.quantile(defocus, [0.01, 0.99])
    yield "Microscope and detector", _UNKNOWN
    yield "Magnification", _UNKNOWN
    yield "Electron exposure (e⁻/Å²)", _UNKNOWN
    yield "Voltage (kV)", _values(group.voltage for group in optics)
    yield "Spherical aberration (mm)", _values(group.spherical_aberration for group in optics)
    yield "Amplitude contrast", _values(group.amplitude_contrast for group in optics)
    yield "Defocus range of 98 % of the images (µm)", f"{low:.1f} to {high:.1f}"
    yield "Pixel size of the images (Å)", _values(group.pixel_size for group in optics)
    yield "Box of the images (pixels)", _values(group.box for group in optics)
    yield "Pixel size of the maps (Å)", _values([summary["pixel_size"]])
    yield "Box of the maps (pixels)", str(summary["box"])
    yield "Symmetry imposed", ", ".join(groups_of(run)) or "C1"
    if particles.tilts is not None:
        yield "Tomograms (no.)", f"{len(particles.tilts.names):,}"
        yield "Tilt images of particles (no.)", f"{particles.image_count:,}"
    yield "Initial particles (no.)", f"{summary['particles']:,}"
    yield "Final particles, without junk (no.)", f"{sum(run.states['junk_probability'] < 0.5):,}"
    yield "Map resolution (Å)", _resolution(summary)
    yield "FSC threshold", "0.143"
    yield "Map sharpening B factor (Å²)", "not sharpened"
    yield "Software", f"hypermol {version_of(run)}"


def _domain(domain: Domain) -> list[str]:
    turn = travel = ""
    if "turn_degrees" in domain:
        turn = angle_range(domain["turn_degrees"], domain["turn_low"], domain["turn_high"])
    if "travel_angstrom" in domain:
        travel = f"{length(domain['travel_angstrom'])}; {length(domain['travel_most_angstrom'])}"
    return [domain["name"], domain["parent"] or "", percent(domain["mass_share"]), turn, travel]


def _domains(summary: Summary) -> Iterator[str]:
    if not (domains := every_domain(summary)):
        return
    head = ["Domain", "Carried by", "Share of the mass", "Turn", "Travel of its centre; far edge"]
    rows = list(map(_domain, domains))
    if any("residues" in domain for domain in domains):
        head.append("Residues")
        rows = [[*row, d.get("residues", "")] for row, d in zip(rows, domains, strict=True)]
    yield "## Domains"
    yield markdown.table(head, rows)
    yield (
        "A turn's interval covers the noise in the images. It takes the domain as rigid and its "
        "boundary as right, which can add an error of a few percent of the angle."
        + " Blocks are the rigid pieces that best describe a part's smooth bend, and are counted "
        "in that part's mass too." * any("blocks" in domain for domain in domains)
    )


def _state(nyquist: float, name: str, basin: Basin | PooledBasin) -> list[str]:
    share = share_range(basin["share"], basin["share_low"], basin["share_high"])
    reached = basin.get("resolution_angstrom")
    resolved = (
        f"{reached:.1f}" + " (Nyquist limit)" * (reached < 1.001 * nyquist) if reached else ""
    )
    return [name, share, f"{basin['particles']:,}", resolved]


def _states(summary: Summary) -> Iterator[str]:
    pooled, basins = summary.get("pooled_basins", []), summary.get("basins", [])
    row = partial(_state, 2 * summary["pixel_size"])
    rows = [row(f"basin {number}", basin) for number, basin in enumerate(basins, 1)]
    if len(pooled) > 1:
        rows = list(map(row, pooled_names(summary), pooled))
    if len(rows) < 2:
        return
    yield "## States"
    yield markdown.table(["State", "Share", "Particles (no.)", "Resolution (Å)"], rows[:_MOST_ROWS])
    yield (
        "A share allows for each particle's uncertainty, whereas the count gives each particle to "
        "its likeliest state, so the two need not agree. A state's map comes from the model, which "
        "all particles inform: its resolution is not that of its own particles alone."
        + f" These are the fullest of {len(rows)} states."
        * (len(rows) > _MOST_ROWS)
    )


def _pairs(summary: Summary) -> Iterator[str]:
    rows = [
        [" and ".join(pair["knobs"]), strength, "yes" if pair["coupled"] else "not found"]
        for pair in compared_pairs(summary)
        if (strength := strength_in_words(pair))
    ]
    if rows:
        yield "## Dependence between parts"
        yield markdown.table(["Knobs", "Strength", "Coupled"], rows[:_MOST_ROWS])
        yield (
            "Independent parts have an odds ratio of 1 and a correlation of 0. About one interval "
            "in ten misses that by chance, so a pair is called coupled only if it is far from it."
        )


def _cautions(summary: Summary) -> Iterator[str]:
    state = summary["convergence"]
    if cautions := summary["warnings"] + [state["verdict"]] * (not state["converged"]):
        yield "## Before you publish"
        yield "\n".join(f"- {markdown.escaped(caution)}" for caution in cautions)


def methods_text(run: Run) -> str:
    """The whole file."""
    summary, record = run.summary, origin_of(run)
    particles = load_source(run.path)
    launches = [record, *record.get("resumed", ())]
    commands = "\n".join(dict.fromkeys(str(launch.get("command", "")) for launch in launches))
    found = summary.get("statements", [])
    blocks = [
        "# Methods and results",
        _INTRODUCTION,
        *_cautions(summary),
        "## Methods",
        markdown.escaped(procedure(run, particles)),
        "## Data collection and processing",
        markdown.table(["Item", "Value"], _data(run, particles)),
        *["## Results", markdown.escaped(" ".join(found))] * bool(found),
        *_domains(summary),
        *_states(summary),
        *_pairs(summary),
        "## Command and reference",
        markdown.code(commands),
        _REFERENCE,
    ]
    return "\n\n".join(blocks) + "\n\n"
