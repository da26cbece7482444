"""The checks before a run, and their mends, which the run keeps for as long as it goes on."""

import base64
import zlib
from collections.abc import Sequence
from contextlib import closing
from dataclasses import asdict, dataclass, field, replace
from pathlib import Path
from typing import Any

import numpy as np
from threadpoolctl import threadpool_limits

from hypermol.arrays import Array
from hypermol.checks.ctf import check_ctf
from hypermol.checks.examine import check_rows, examine
from hypermol.checks.findings import Finding, alarms, refuse
from hypermol.checks.pixel import check_offsets
from hypermol.checks.stacks import Provenance
from hypermol.checks.symmetry import Imposed
from hypermol.errors import InputError
from hypermol.io.particles import Particles
from hypermol.model.components import Model
from hypermol.model.layout import Layout, resolve
from hypermol.observed.halves import random_halves
from hypermol.observed.observations import Observations
from hypermol.observed.repeats import one_of_each
from hypermol.parallel.team import Team
from hypermol.runs import layout as files
from hypermol.runs.storage import read_json
from hypermol.workflow.options import Options

RECORD_KEY = "mends"  # in run.json


@dataclass(frozen=True)
class Mends:
    """How a run reads its input, where that is not as it stands."""

    checked: bool = True  # False for a run that began before there were checks
    negated: str = ""  # a bit for each row, set if its contrast is not most rows'; zlib, base64
    groups: dict[str, str] = field(default_factory=dict)  # to impose, in place of a given one
    alike: str = ""  # how far back each row's first with the same noise is; int32, zlib, base64

    def record(self) -> dict[str, Any]:
        return {RECORD_KEY: asdict(self)}

    def particles(self, given: Particles) -> Particles:
        sign = alike = None
        if self.negated:
            bits = np.unpackbits(_unpacked(self.negated, "u1"), count=len(given))
            sign = 1 - 2 * bits.astype(np.int8)
        if self.alike:  # of another length, the run is refused for its changed input
            alike = np.arange(len(given)) - np.resize(_unpacked(self.alike, "<i4"), len(given))
        return replace(given, sign=sign, alike=alike)

    def options(self, given: Options) -> Options:
        return replace(given, symmetry=self.groups.get(given.symmetry, given.symmetry))

    def model(self, given: Model | None) -> Model | None:
        if given is None or not self.groups:
            return given
        components = [
            component.model_copy(update={"symmetry": self.groups[component.symmetry]})
            if component.symmetry in self.groups
            else component
            for component in given.components
        ]
        return replace(given, components=components)


def recall(output: Path) -> Mends | None:
    """The mends of the run that a folder holds, if it has anything to go on from."""
    if not all((output / name).is_file() for name in (files.RECORD, files.CHECKPOINT)):
        return None
    stored = read_json(output / files.RECORD).get(RECORD_KEY, {"checked": False})
    try:
        mends = Mends(**stored)
        for text, kind in ((mends.negated, "u1"), (mends.alike, "<i4")):
            if text:
                _unpacked(text, kind)
    except (TypeError, ValueError, zlib.error):
        raise InputError(f"{output / files.RECORD}: is damaged (at {RECORD_KEY!r})") from None
    return mends


def vet(
    particles: Particles, model: Model, width: float, options: Options
) -> tuple[Mends, list[Finding]]:
    """Check a sample. Poses that a search will replace are not looked at."""
    if options.poses == "search":
        particles = replace(particles, rotations=None)
    with closing(Team(options.threads)) as team, threadpool_limits(1, "blas"):
        found = examine(particles, _imposed(model, width, options.symmetry), team)
    refuse(particles.path, found.findings)
    mends = Mends(negated=_packed(np.packbits(found.signs < 0)), groups=found.groups)
    if found.alike is not None:
        back = np.arange(len(particles)) - found.alike
        mends = replace(mends, alike=_packed(back.astype("<i4")))
    return mends, found.findings


def _packed(values: Array) -> str:
    return base64.b64encode(zlib.compress(values.tobytes())).decode() if values.any() else ""


def _unpacked(text: str, kind: str) -> Array:
    return np.frombuffer(zlib.decompress(base64.b64decode(text)), kind)


def settle_rows(data: Observations, mends: Mends, options: Options) -> list[Finding]:
    """What reading every image showed of repeats and halves. An unchecked run keeps its splits."""
    given, count = data.particles, len(data.flags)
    if mends.checked:
        searched = options.poses == "search"
        return check_rows(
            replace(given, rotations=None) if searched else given, data.image, data.usable
        )
    data.image = np.arange(count)
    data.half = (
        random_halves(count, options.seed) if given.half is None else given.half.astype(np.int8)
    )
    return []


def second_look(
    data: Observations, options: Options, poses: tuple[Array, Array] | None, offsets: Array | None
) -> tuple[list[str], bool]:
    """Warnings about the CTF that only a run's poses and offsets (N,) to the defoci can give.

    Also whether those offsets are errors of the defoci, and not of the pixel size.
    """
    given, findings = data.particles, []
    rows = one_of_each(data.usable, data.image)
    if options.poses == "search" and poses is not None:
        posed = replace(given, rotations=poses[0], origins=poses[1])
        findings.append(check_ctf(posed.first_exposures(), rows, Provenance.of(given), Team()))
    scaled = None if offsets is None else check_offsets(given, rows, offsets)
    return alarms(given.path, [*findings, scaled] if scaled else findings), scaled is None


def _imposed(model: Model, width: float, symmetry: str) -> Sequence[Imposed]:
    """Each point group that bears on some part, with the parts that it does not bear on."""
    layout = resolve(model, width, symmetry)
    groups = [_group(layout, body, symmetry) for body in range(len(layout.bodies))]
    named = {component.symmetry for component in model.components}
    imposed = []
    for name in sorted({name for name in (*groups, *named) if name}):
        exempt = tuple(
            (part.center, layout.bodies[part.body].radius)
            for part in layout.parts
            if groups[part.body] != name
        )
        optional = name not in named and len(resolve(model, width).parts) == len(layout.parts)
        imposed.append(Imposed(name, exempt, optional))
    return imposed


def _group(layout: Layout, body: int, symmetry: str) -> str | None:
    component = layout.bodies[body].component
    still = component.state is None and component.motion is None
    return component.symmetry or (symmetry if still else None)
