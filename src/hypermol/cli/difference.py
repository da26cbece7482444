"""`hypermol difference`."""

from collections.abc import Hashable, Iterator, Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from hypermol.cli.maps import Overwrite, RunPath
from hypermol.errors import InputError

if TYPE_CHECKING:
    import pandas as pd


def _sentence(row: Mapping[Hashable, Any]) -> str:
    place = "near ({}, {}, {}) Å".format(*(round(row[axis]) for axis in "xyz"))
    travel = f"by {row['travel_angstrom']:.1f} Å"
    against = f" relative to '{row['parent']}'" if isinstance(row["parent"], str) else ""
    angle = "{turn_degrees:.1f}° ({turn_low:.1f} to {turn_high:.1f})".format_map(row)
    what = {
        "turns": f"turns by {angle}{against}, which moves its mass {travel}",
        "moves": f"moves {travel}{against}",
        "bends": f"bends, which moves its mass {travel}",
        "comes": f"appears, {place}",
        "goes": f"is lost, {place}",
        "changes": f"changes its density by {100 * row['density_change']:.0f} %, most {place}",
    }
    return f"  '{row['part']}' {what[row['change']]}."


def _lines(table: "pd.DataFrame") -> Iterator[str]:
    changed = table["change"] != "none"
    yield from map(_sentence, table[changed].to_dict("records"))
    if not changed.all():
        yield f"  No clear change in: {', '.join(table['part'][~changed])}."
    if table["change"].isin(["turns", "moves", "bends"]).any():
        yield "Ranges are 90 % intervals. A distance is the root mean square over the part's mass."


def difference(
    run_path: RunPath,
    basin: Annotated[
        list[int] | None, typer.Option(metavar="N", help="A basin; 1 is the fullest.")
    ] = None,
    pooled: Annotated[list[int] | None, typer.Option(metavar="N", help="A pooled basin.")] = None,
    output: Annotated[
        Path | None, typer.Option("--output", "-o", help="Also write the table as a .csv file.")
    ] = None,
    overwrite: Overwrite = False,
) -> None:
    """Say what turns between two states, as in: hypermol difference RUN --basin 1 --basin 2"""
    from hypermol.analysis.states import difference as states
    from hypermol.io.spreadsheet import csv_text
    from hypermol.runs.outputs import prepare
    from hypermol.runs.run import open_run
    from hypermol.runs.storage import write_text

    named = [(number, False) for number in basin or ()] + [(n, True) for n in pooled or ()]
    if len(set(named)) != 2 or len(named) != 2:
        raise InputError(
            "name two different states, as in --basin 1 --basin 2 or --pooled 1 --pooled 2"
        )
    if output is not None and output.suffix.lower() != ".csv":
        raise InputError(f"{output}: the table's name ends in .csv")
    run = open_run(run_path)
    table = states.difference(run, *(states.Side.of(run, *each) for each in named))
    if output is not None:
        prepare([output], overwrite=overwrite)
        write_text(output, csv_text(table))
    first, last = (
        f"pooled basin {n} ({run.pooled_basins[n - 1]['pattern']})" if is_pooled else f"basin {n}"
        for n, is_pooled in named
    )
    typer.echo("\n".join([f"From {first} to {last}:", *_lines(table)]))
