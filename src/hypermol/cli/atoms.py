"""`hypermol atoms`."""

from pathlib import Path
from typing import Annotated

import typer

from hypermol.cli.maps import (
    AtBasin,
    AtPooled,
    Frames,
    Overwrite,
    RunPath,
    States,
    at_basin,
    parse_state,
    particle_states,
)
from hypermol.errors import InputError
from hypermol.model.spelling import composed


def atoms(
    run_path: RunPath,
    model_path: Annotated[
        Path,
        typer.Argument(metavar="MODEL", help="A PDB or mmCIF file, fitted into the run's maps."),
    ],
    output: Annotated[
        Path,
        typer.Option(
            "--output", "-o", help="A file in the model's format; with --particles, a folder."
        ),
    ],
    state: States = None,
    particles: Annotated[
        str | None,
        typer.Option(metavar="LIST", help="A file at each particle's own state, e.g. 1-24,30."),
    ] = None,
    basin: AtBasin = None,
    pooled: AtPooled = None,
    along: Annotated[
        str | None,
        typer.Option(
            metavar="KNOB",
            parser=composed,
            help="One file of many models, at equal steps of this knob.",
        ),
    ] = None,
    frames: Frames = None,
    fits: Annotated[
        list[str] | None,
        typer.Option(
            metavar="KNOB=VALUE",
            help="The state that MODEL fits (repeatable). Default: the mean shape, with each "
            "hinge where MODEL has it.",
        ),
    ] = None,
    table: Annotated[
        Path | None,
        typer.Option(metavar="FILE.csv", help="Also list each residue's domain and its strain."),
    ] = None,
    overwrite: Overwrite = False,
) -> None:
    """Carry an atomic model to a state, as in: hypermol atoms RUN fit.pdb --along all.1 -o m.pdb"""
    from hypermol.analysis.export.atoms import attach, write_models
    from hypermol.analysis.export.maps import states_along
    from hypermol.analysis.export.stale import earlier_particles
    from hypermol.io.structures import read_structure
    from hypermol.runs.outputs import superseding
    from hypermol.runs.run import open_run

    if along is not None and particles is not None:
        raise InputError("choose one of --particles and --along")
    if frames is not None and along is None:
        raise InputError("--frames counts the models of --along")
    if pooled is not None and (basin is not None or particles is not None):
        raise InputError("choose one of --particles, --basin and --pooled")
    if table is not None and table.suffix.lower() != ".csv":
        raise InputError(f"{table}: the table's name ends in .csv")
    run, given, structure = open_run(run_path), parse_state(state), read_structure(model_path)
    start = at_basin(run, basin, particles) if pooled is None else run.pooled_state(pooled)
    given = {k: v for k, v in start.items() if k != along} | given
    model = attach(run, structure, parse_state(fits, "--fits"))
    if along is not None:
        files = {output: states_along(run, along, frames, given)}
        model.require_moved_by(along)
    elif particles is not None:
        states = particle_states(run, particles, given, output, structure.suffix)
        files = {path: [frames] for path, frames in states.items()}
    else:
        files = {output: [given]}
    earlier = earlier_particles(files) - {model_path.resolve()} if particles and overwrite else ()
    with superseding(earlier, overwrite=overwrite):
        lines = write_models(model, files, table, overwrite=overwrite)
    what = f"{len(files):,} models in {output}" if len(files) > 1 else next(iter(files))
    typer.echo(f"Wrote {what}. {model.inside:.0%} of the residues lie in the density.")
    if table is None and any(" more stretches" in line for line in lines):
        lines.append("For the whole lists, add --table residues.csv.")
    typer.echo("\n".join(lines))
