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

from hypermol.checks.examine import check_rows, examine
from hypermol.checks.findings import Finding, refuse
from hypermol.checks.symmetry import Imposed
from hypermol.errors import InputError
from hypermol.io.particles import Particles
from hypermol.model.components import Model
from hypermol.model.layout import Layout, resolve
from hypermol.observed.halves import random_halves
from hypermol.observed.observations import Observations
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

    def record(self) -> dict[str, Any]:
        return {RECORD_KEY: asdict(self)}

    def particles(self, given: Particles) -> Particles:
        if not self.negated:
            return replace(given, sign=None)
        bits = np.frombuffer(zlib.decompress(base64.b64decode(self.negated)), np.uint8)
        return replace(given, sign=1 - 2 * np.unpackbits(bits, count=len(given)).astype(np.int8))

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
        if mends.negated:
            zlib.decompress(base64.b64decode(mends.negated))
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
    bits, negated = np.packbits(found.signs < 0), ""
    if bits.any():
        negated = base64.b64encode(zlib.compress(bits.tobytes())).decode()
    return Mends(negated=negated, groups=found.groups), found.findings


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
