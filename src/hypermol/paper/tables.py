"""The results as tables of numbers: domains, states and couplings."""

from typing import Any

import pandas as pd

from hypermol.analysis.findings.populations import pooled_names
from hypermol.runs.result import Domain, Summary

_SHARE = ["share", "share_low", "share_high"]
_FIGURES = ("mass_share", "turn_degrees", "turn_low", "turn_high")
_TRAVEL = ("travel_angstrom", "travel_most_angstrom")


def every_domain(summary: Summary) -> list[Domain]:
    """The domains, each followed by its blocks; none if the molecule is one piece and stays so."""
    found = [e for d in summary.get("domains", ()) for e in (d, *d.get("blocks", ()))]
    return found if len(found) > 1 or any("turn_degrees" in d for d in found) else []


def domain_table(summary: Summary) -> pd.DataFrame:
    """A row for each of `every_domain`. What was not measured is empty."""

    def row(domain: Any) -> dict[str, Any]:
        cells = {key: domain.get(key) for key in ("name", "parent", *_FIGURES, *_TRAVEL)}
        for key in ("center", "axis", "pivot"):
            vector = domain.get(key, [None] * 3)
            cells |= {f"{key}_{axis}": x for axis, x in zip("xyz", vector, strict=True)}
        return cells | {"residues": domain.get("residues")}

    return pd.DataFrame(list(map(row, every_domain(summary))))


def basin_table(summary: Summary) -> pd.DataFrame:
    """A row for each basin."""
    table = pd.DataFrame(summary["basins"], columns=[*_SHARE, "particles", "resolution_angstrom"])
    table.insert(0, "basin", table.index + 1)
    return table


def pooled_table(summary: Summary) -> pd.DataFrame:
    """A row for each pooled basin."""
    columns = ["pattern", "turned", *_SHARE, "particles", "resolution_angstrom"]
    table = pd.DataFrame(summary["pooled_basins"], columns=columns)
    table.insert(0, "name", pooled_names(summary))
    table.insert(0, "pooled_basin", table.index + 1)
    return table
