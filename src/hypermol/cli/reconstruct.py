"""The `reconstruct` command."""

import atexit
import gc
import shlex
from pathlib import Path
from typing import Annotated

import typer
from typer import Option

from hypermol.cli.inspect import (
    AmplitudeContrast,
    CtfFile,
    Datadir,
    Passthrough,
    PhaseFlipped,
    PixelSize,
    PosesFile,
    SphericalAberration,
    Stack,
    Voltage,
)


def reconstruct(
    particles: Annotated[
        Path, typer.Argument(help="A STAR or .cs file, or cryoDRGN's stack or .txt list.")
    ],
    output: Annotated[Path, Option("--output", "-o", help="The run folder to write.")],
    model: Annotated[
        str,
        Option(help="A model file, a multi-body STAR file, 'rigid', or 'auto' to find what moves."),
    ] = "auto",
    start_from: Annotated[
        Path | None,
        Option("--from", help="Start from this run, for a larger box or more particles."),
    ] = None,
    poses: Annotated[
        str | None,
        Option(help="fixed, refine or search. By default refine, or search if there are none."),
    ] = None,
    align_to: Annotated[
        Path | None, Option(help="A map whose frame and hand a search takes.")
    ] = None,
    focus: Annotated[
        Path | None, Option(help="A mask: --model auto looks for motion only there.")
    ] = None,
    symmetry: Annotated[
        str, Option(help="Point group of the rigid components: Cn, Dn, T, O, I.")
    ] = "C1",
    box: Annotated[int | None, Option(help="Fourier-crop the images to this many pixels.")] = None,
    chains: Annotated[int, Option(help="Independent chains, to check one against another.")] = 1,
    draws: Annotated[
        int | None, Option(help="Draws to keep per chain, or to add. Default: until settled.")
    ] = None,
    seed: Annotated[int, Option(help="One seed and thread count give one result.")] = 0,
    threads: Annotated[int | None, Option(help="By default, one per core.")] = None,
    device: Annotated[str | None, Option(help="Run the kernels in torch, on cpu, cuda, …")] = None,
    memory: Annotated[
        float | None, Option(help="GB to stay within; what does not fit goes to disk.")
    ] = None,
    minibatch: Annotated[
        int | None,
        Option(help="Approximate draws, by Langevin steps on this many images at a time."),
    ] = None,
    step: Annotated[
        list[str] | None,
        Option(
            help="A block's sampler: coefficients=exact|mala|hmc|mh, states=exact|mh, "
            "poses=mala|mh, black_box=hmc|mala|mh."
        ),
    ] = None,
    allow_code: Annotated[
        bool, Option("--allow-code", help="Run the Python code that the model names.")
    ] = False,
    resume: Annotated[bool, Option("--resume", help="Continue a run that was stopped.")] = False,
    extend: Annotated[bool, Option("--extend", help="Add draws to a finished run.")] = False,
    overwrite: Annotated[bool, Option("--overwrite", help="Replace an earlier run.")] = False,
    quiet: Annotated[bool, Option("--quiet", help="Show warnings only.")] = False,
    datadir: Datadir = None,
    passthrough: Passthrough = None,
    stack: Stack = None,
    poses_file: PosesFile = None,
    ctf_file: CtfFile = None,
    phase_flipped: PhaseFlipped = False,
    pixel_size: PixelSize = None,
    voltage: Voltage = None,
    spherical_aberration: SphericalAberration = None,
    amplitude_contrast: AmplitudeContrast = None,
) -> None:
    """Recover a molecule and its motions from particle images."""
    gc.disable()  # the libraries make no garbage, and looking for it is a fifth of their loading
    from hypermol import api

    gc.freeze()
    gc.enable()
    atexit.register(gc.freeze)
    api.reconstruct(
        particles,
        model,
        output,
        start_from=start_from,
        poses=poses,
        align_to=align_to,
        focus=focus,
        symmetry=symmetry,
        box=box,
        chains=chains,
        draws=draws,
        seed=seed,
        threads=threads,
        device=device,
        memory=memory,
        minibatch=minibatch,
        steps={block: method for block, _, method in (text.partition("=") for text in step or [])},
        allow_code=allow_code,
        resume=resume,
        extend=extend,
        overwrite=overwrite,
        quiet=quiet,
        datadir=datadir,
        passthrough=passthrough,
        stack=stack,
        poses_file=poses_file,
        ctf_file=ctf_file,
        phase_flipped=phase_flipped,
        optics={
            "pixel_size": pixel_size,
            "voltage": voltage,
            "spherical_aberration": spherical_aberration,
            "amplitude_contrast": amplitude_contrast,
        },
    )
    if not quiet:
        print(f"Open {output / 'report.html'}, or run: hypermol view {shlex.quote(str(output))}")
