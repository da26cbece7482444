"""The `inspect` command."""

import json
import warnings
from collections.abc import Iterator
from dataclasses import asdict
from pathlib import Path
from typing import Annotated, Any

import typer

from hypermol.checks.findings import alarms, refuse
from hypermol.errors import InputError, InputWarning
from hypermol.notices import own_warnings

_LISTED = 8  # side files, optics groups and missing stacks in the text; --json has them all

Datadir = Annotated[Path | None, typer.Option(help="Folder that the image paths start from.")]
Passthrough = Annotated[Path | None, typer.Option(help="cryoSPARC's passthrough .cs file.")]
Stack = Annotated[Path | None, typer.Option(help="The images of cisTEM's STAR file.")]
PosesFile = Annotated[Path | None, typer.Option(help="cryoDRGN's pose pickle.")]
CtfFile = Annotated[Path | None, typer.Option(help="cryoDRGN's CTF pickle.")]
PhaseFlipped = Annotated[
    bool, typer.Option("--phase-flipped", help="The images were already phase-flipped.")
]
PixelSize = Annotated[float | None, typer.Option(help="Pixel size in Å, in place of the file's.")]
Voltage = Annotated[float | None, typer.Option(help="Voltage in kV, in place of the file's.")]
SphericalAberration = Annotated[
    float | None, typer.Option(help="Cs in mm, in place of the file's.")
]
AmplitudeContrast = Annotated[
    float | None, typer.Option(help="Amplitude contrast, 0 to 1, in place of the file's.")
]


def inspect(
    particles: Annotated[
        Path, typer.Argument(help="A STAR or .cs file, an optimisation set, or cryoDRGN's stacks.")
    ],
    as_json: Annotated[bool, typer.Option("--json", help="Print one JSON object.")] = False,
    check: Annotated[
        bool, typer.Option("--check", help="Test the metadata on a sample of the images.")
    ] = False,
    symmetry: Annotated[str | None, typer.Option(help="A point group for --check to test.")] = None,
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
    """Read and check a particle file, and say what is in it."""
    from hypermol.io.read import read_particles
    from hypermol.io.summary import summarize

    if symmetry is not None and not check:
        raise InputError("--symmetry goes with --check")
    with own_warnings() as said:
        found = read_particles(
            particles,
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
            strict=check,
        )
        summary, findings = summarize(found), []
        if check:
            from hypermol.checks.examine import check_alone

            findings = check_alone(found, symmetry or "C1")
            summary["checks"] = [asdict(finding) for finding in findings]
        for note in alarms(found.path, findings):
            warnings.warn(note, InputWarning, stacklevel=1)
    summary["warnings"] = list(dict.fromkeys(said))
    if as_json:
        print(json.dumps(summary, indent=2, allow_nan=False))
    else:
        for heading, text in _report(summary):
            print(f"{heading:<11}" + "".join(c if c.isprintable() else "?" for c in text))
    refuse(found.path, findings)


def _report(summary: dict[str, Any]) -> Iterator[tuple[str, str]]:
    yield "File", f"{summary['path']} ({summary['format']})"
    yield from _listing("With", summary["side_files"])
    yield "Particles", f"{summary['count']:,}"
    if summary["tilts"]:
        yield "Tilts", _tilts_line(summary["tilts"])
    yield "Poses", "given" if summary["has_poses"] else "none"
    halves, defocus = summary["half_sets"], summary["defocus_range"]
    yield "Half sets", f"{halves[0]:,} and {halves[1]:,}" if halves else "none"
    yield "Defocus", f"{defocus[0] / 1e4:.2f} to {defocus[1] / 1e4:.2f} µm" if defocus else "none"
    yield from _listing("Optics", [_optics_line(group) for group in summary["optics"]])
    missing = summary["missing_stacks"]
    yield "Stacks", f"{summary['stacks'] - len(missing):,} of {summary['stacks']:,} found"
    yield from _listing("Missing", missing)
    needs = ["--datadir"] * bool(missing)
    needs += ["--" + field.replace("_", "-") for field in summary["missing_settings"]]
    if needs:
        yield "To run", "give " + ", ".join(needs)
    for number, finding in enumerate(summary.get("checks", ())):
        # An alarm's whole message is on stderr.
        detail = f": {finding['message']}" * (finding["outcome"] in ("good", "untested"))
        yield "" if number else "Checks", f"{finding['check']:<10}{finding['outcome']}{detail}"


def _listing(heading: str, lines: list[str]) -> Iterator[tuple[str, str]]:
    for number, line in enumerate(lines[:_LISTED]):
        yield "" if number else heading, line
    if len(lines) > _LISTED:
        yield "", f"and {len(lines) - _LISTED:,} more"


def _tilts_line(tilts: dict[str, Any]) -> str:
    each = " to ".join(map(str, dict.fromkeys([tilts["fewest"], tilts["most"]])))
    return (
        f"{tilts['images']:,} images from {tilts['tomograms']:,} tilt series: {each} of each "
        f"particle, up to {tilts['widest_degrees']:.0f}° from its first"
    )


def _optics_line(group: dict[str, Any]) -> str:
    keys = ("box", "pixel_size", "voltage", "spherical_aberration", "amplitude_contrast")
    box, size, kv, cs, q = ("?" if group[key] is None else f"{group[key]:.5g}" for key in keys)
    settings = f"{box} px of {size} Å, {kv} kV, Cs {cs} mm, amplitude contrast {q}"
    return ", ".join(
        [f"{group['name']}: {group['count']:,} particles", settings, *group["applied"]]
    )
