"""`hypermol simulate` and `hypermol demo`."""

import shlex
from pathlib import Path
from typing import Annotated

import typer

Seed = Annotated[int, typer.Option(help="Decides the molecule's atoms, the poses and the noise.")]


def simulate(
    scene: Annotated[
        list[str],
        typer.Argument(
            metavar="SCENE",
            help="pretzel, frozen, coupled, cat, hinge, subunit, joystick, flex or trimer; or"
            " frames: maps, a folder of maps, or a PDB or mmCIF file of several models.",
        ),
    ],
    output: Annotated[
        Path, typer.Option("--output", "-o", metavar="DIR", help="A new or empty folder.")
    ],
    count: Annotated[int, typer.Option(help="The number of particles.")] = 10_000,
    box: Annotated[int, typer.Option(help="Pixels along an edge; the width in Å is fixed.")] = 64,
    snr: Annotated[
        float, typer.Option(help="Signal variance over the whole box to noise variance.")
    ] = 0.05,
    seed: Seed = 0,
    harsh: Annotated[
        bool, typer.Option("--harsh", help="A preferred view, coloured noise, 5 % empty images.")
    ] = False,
    tilts: Annotated[
        int | None, typer.Option(help="Write tilt series, of so many tilts from -60° to 60°.")
    ] = None,
    form: Annotated[str, typer.Option(help="Of the tilt series: relion5 or warp.")] = "relion5",
) -> None:
    """Write a RELION data set of a moving molecule, with its model file and its truth."""
    from hypermol.progress import Progress
    from hypermol.simulate import dataset

    with Progress() as progress:
        truth = dataset.simulate(
            scene,
            output,
            count=count,
            box=box,
            snr=snr,
            seed=seed,
            harsh=harsh,
            tilts=tilts,
            form=form,
            progress=progress,
        )
    star, model = (shlex.quote(str(output / name)) for name in ("posed.star", "model.toml"))
    what = "images" if tilts is None else f"particles, in {tilts} tilts"
    typer.echo(
        f"Wrote {count:,} {what} of {box} pixels at {truth.pixel_size:.3g} Å to {output}. Next:\n"
        f"  hypermol reconstruct {star} --model {model} --poses fixed -o RUN"
    )


def demo(
    output: Annotated[
        Path | None,
        typer.Option(
            "--output",
            "-o",
            metavar="DIR",
            help="A new or empty folder. Default: the first unused of demo, demo-2, demo-3 …",
        ),
    ] = None,
    seed: Seed = 0,
    threads: Annotated[int | None, typer.Option(min=1, help="Default: every core.")] = None,
) -> None:
    """Simulate a small molecule with two moving arms, recover it, and score the result."""
    from hypermol.api import reconstruct
    from hypermol.workflow.demo import describe, run_demo

    typer.echo(describe(*run_demo(reconstruct, output, seed=seed, threads=threads)))
