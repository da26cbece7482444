"""What the page is told about a run, and the HTML that carries it."""

import base64
import html
import json
from collections.abc import Callable, Mapping
from dataclasses import asdict, dataclass
from importlib.resources import files
from pathlib import Path
from string import Template
from typing import Any

from hypermol import __version__
from hypermol.analysis.findings.populations import compared_pairs, pooled_names
from hypermol.analysis.findings.spare import additive_groups
from hypermol.io.maps import read_from_grid
from hypermol.paper.knobs import (
    basins_by_class,
    hinge_scales,
    occupancy_band,
    ranked_pairs,
)
from hypermol.paper.palette import domain_colours
from hypermol.paper.plots.plan import Plot
from hypermol.paper.tables import every_domain
from hypermol.runs import layout, storage
from hypermol.runs.run import Run, RunProgress
from hypermol.viewer.landscape import particle_sample
from hypermol.viewer.payload import Limits, make_payload, pack
from hypermol.viewer.verdicts import verdicts, with_fitting_names

_MOST_PAIRS = 500  # the most coupled; symmetry copies can make thousands


@dataclass(frozen=True)
class Page:
    """The description that frontend/src/data.js calls `run`, and the blocks that it names."""

    manifest: dict[str, Any]
    blocks: Mapping[str, Callable[[], bytes]]


def finished_page(run: Run, plots: list[Plot], limits: Limits) -> Page:
    """The page of a finished run."""
    summary = with_fitting_names(run.summary)
    origin = summary.get("map_origin")
    maps = {"consensus": read_from_grid(run.path / layout.CONSENSUS, origin)}
    if (variability := read_from_grid(run.path / layout.VARIABILITY, origin)).any():
        maps["variability"] = variability
    if summary.get("unexplained") and (run.path / layout.UNEXPLAINED).exists():
        maps["unexplained"] = read_from_grid(run.path / layout.UNEXPLAINED, origin)
    payload = make_payload(run.volume, maps, limits)
    scales = hinge_scales(run.mean_volume, summary)
    for stored, knob in zip(run.knobs, payload.description["knobs"], strict=True):
        found = summary["knobs"][knob["name"]]
        knob |= {"supported": found["supported"], "occupancy": occupancy_band(found)}
        knob |= {"nature": found.get("nature"), "basins": basins_by_class(summary, stored)}
        if stored.name in scales:
            knob["angle"] = scales[stored.name]._asdict()
    groups = additive_groups(run.mean_volume)
    blocks, sample = dict(payload.blocks), None
    if run.knobs:
        values = particle_sample(run)
        blocks["sample"] = lambda: pack(values, 16)
        sample = {"id": "sample", "rows": len(values), "length": values.shape[1], "bits": 16}
    pairs = ranked_pairs(summary)[:_MOST_PAIRS]
    ranked = {name: q for name, q in summary["convergence"]["quantities"].items() if q["r_hat"]}
    compared = {tuple(pair["knobs"]) for pair in compared_pairs(summary)}
    pooled = zip(summary.get("pooled_basins", []), pooled_names(summary), strict=True)
    manifest = _heading(run.path, run.record) | {
        "finished": True,
        "volume": payload.description,
        "particles": summary["particles"],
        "seconds": summary["seconds"],
        "suffixes": [".star"],
        "pairs": [
            {
                "knobs": pair["knobs"],
                "coupled": pair["coupled"],
                "compared": tuple(pair["knobs"]) in compared,
            }
            for pair in pairs
        ],
        "sample": sample,
        "statements": summary.get("statements", []),
        "basins": summary.get("basins", []),
        "pooled": [basin | {"name": name} for basin, name in pooled],
        "domains": _domains(run),
        "paths": summary.get("paths", []),
        "verdicts": [asdict(verdict) for verdict in verdicts(summary, groups)],
        "warnings": summary["warnings"],
        "convergence": {**summary["convergence"], "quantities": ranked},
        "plots": [asdict(plot) for plot in plots],
        "model_text": run.model_text,
    }
    return Page(manifest, blocks)


def progress_page(path: Path, progress: RunProgress, limits: Limits) -> Page:
    """The page of a run that has not finished: its status, and its latest estimate if any."""
    manifest = _heading(path, progress.record) | {"finished": False, "status": progress.status}
    if progress.volume is None:
        return Page(manifest, {})
    payload = make_payload(progress.volume, {}, limits)
    return Page(manifest | {"volume": payload.description}, payload.blocks)


def to_json(content: Any) -> str:
    """Strict JSON in ASCII, with nothing in it that could end a script element."""
    return json.dumps(storage.plain(content), separators=(",", ":")).replace("<", "\\u003c")


def to_html(manifest: Mapping[str, Any], blocks: Mapping[str, Callable[[], bytes]]) -> str:
    """One self-contained document. Blocks that are not in it must come from a server."""
    embedded = (
        f'<script type="text/plain" id="{name}">{base64.b64encode(make()).decode()}</script>'
        for name, make in blocks.items()
    )
    return Template(_asset("page.html")).substitute(
        title=html.escape(manifest["name"]),
        connect="'self'" if manifest.get("served") else "'none'",
        style=_asset("style.css"),
        manifest=to_json(manifest),
        blocks="\n".join(embedded),
        licences=_asset("LICENSES.txt"),
        script=_asset("viewer.js"),
    )


def _domains(run: Run) -> list[dict[str, Any]]:
    """The rows of the table of domains. A `carrier` is the part that takes an axis along."""
    colour, listed = domain_colours(run.mean_volume, run.summary), run.summary.get("domains", ())
    flows = {
        block["name"]: domain["name"] for domain in listed for block in domain.get("blocks", ())
    }
    return [
        {key: value for key, value in domain.items() if key != "blocks"}
        | {"colour": colour.get(domain["name"]), "block_of": flows.get(domain["name"])}
        | {"carrier": flows.get(domain["name"], domain["parent"])}
        for domain in every_domain(run.summary)
    ]


def _heading(path: Path, record: Mapping[str, Any]) -> dict[str, Any]:
    return {
        "name": path.resolve().name,
        "path": str(path.resolve()),
        "version": __version__,
        "record": {key: record.get(key) for key in ("command", "started", "versions")},
    }


def _asset(name: str) -> str:
    return (files("hypermol.viewer") / "assets" / name).read_text("utf-8")
