"""All the checks in their order, and what they would change."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from hypermol.arrays import Array
from hypermol.checks.centre import check_centre
from hypermol.checks.ctf import check_ctf
from hypermol.checks.findings import Finding
from hypermol.checks.hand import check_hand
from hypermol.checks.noise import shared_noise
from hypermol.checks.poses import check_coverage, check_poses
from hypermol.checks.rows import check_halves, check_repeats, expansion
from hypermol.checks.sample import Sample, choose_rows, read_sample
from hypermol.checks.signs import check_signs
from hypermol.checks.sketch import Sketch, pulls
from hypermol.checks.sources import check_classes, check_sources
from hypermol.checks.stacks import Provenance
from hypermol.checks.symmetry import Imposed, check_symmetry
from hypermol.checks.tilts import check_tilts
from hypermol.imaging.symmetry import point_group
from hypermol.io.particles import Particles
from hypermol.observed.observations import blocks, relative_signs
from hypermol.observed.repeats import copies, joined, listed_repeats, one_of_each, signatures
from hypermol.parallel.team import Team


@dataclass
class Examination:
    """What was found in a sample, and how the input is to be read."""

    image: Array  # (N,) the first row with the same image, as far as is known without reading all
    signs: Array  # (N,) 1 for most rows, and -1 for those of the opposite contrast
    findings: list[Finding]
    groups: dict[str, str] = field(default_factory=dict)  # to impose, in place of a given one
    alike: Array | None = None  # for `Particles.alike`


def examine(particles: Particles, imposed: Sequence[Imposed], team: Team) -> Examination:
    """Check the sign; and, if there are poses, them and all that takes a map.

    The team is of one process. The outcome depends on the input alone. Of a tilt series, the first
    exposures serve wherever no map is needed.
    """
    single, where = particles.first_exposures(), Provenance.of(particles)
    sample = read_sample(single, choose_rows(single), team)
    image = _repeats(particles, sample, team)
    # In a tomogram, particles that lie above each other share their noise, and are no repeats.
    alike = shared_noise(particles, image, team) if particles.tilts is None else None
    if alike is not None:
        image = joined(image, listed_repeats(replace(particles, alike=alike)))
    # One row of each image, lest the checks' own halves agree on noise.
    sample = sample[one_of_each(np.arange(len(sample)), image[sample.rows])]
    finding, signs = check_signs(single, sample, where, team)
    found, rows = Examination(image, signs, [finding], alike=alike), sample.rows
    flips = (signs * relative_signs(particles))[rows, None]
    sample, rotations = replace(sample, spectra=sample.spectra * flips), particles.rotations
    if particles.tilts is not None:
        signed = replace(particles, sign=signs)
        sample = read_sample(signed, one_of_each(choose_rows(particles), image), team)
        found.findings.append(check_tilts(particles.tilts, sample, rotations is not None))
        found.findings.append(check_hand(signed, rows, team))
        rotations = None if rotations is None else sample.rotations
    if rotations is None:
        found.findings.append(Finding("poses", "untested", "there are none"))
        return found
    imposed = [given for given in imposed if len(point_group(given.name)) > 1]
    largest = max((point_group(given.name) for given in imposed), key=len, default=np.eye(3)[None])
    found.findings.append(check_coverage(rotations, largest))
    if found.findings[-1].outcome != "refused":
        found.findings += [
            check_poses(sample, largest, particles.pixel_sizes),
            check_ctf(replace(single, sign=signs), rows, where, team),
            check_centre(sample),
            *check_sources(particles, sample, where),
            *check_classes(particles, sample),
        ]
        _check_groups(found, sample, imposed, expansion(particles, image) if imposed else None)
    return found


def check_alone(particles: Particles, symmetry: str) -> list[Finding]:
    """Every check, as for a rigid model with this point group, without reading all images."""
    point_group(symmetry)
    found = examine(particles, [Imposed(symmetry, optional=True)], Team())
    return found.findings + check_rows(particles, found.image, np.arange(len(particles)))


def check_rows(particles: Particles, image: Array, usable: Array) -> list[Finding]:
    """What is done about images on several rows, and about the half sets."""
    return [check_repeats(particles, image), check_halves(particles, image, usable)]


def _repeats(particles: Particles, sample: Sample, team: Team) -> Array:
    """(N,) each row's first with the same image. If the sample has copies, all are read."""
    image, signed = listed_repeats(particles), np.zeros(len(particles), np.int64)
    signed[sample.rows] = sample.image + 1
    if len(sample) < len(particles) and np.sum(image[sample.image] != image[sample.rows]) > 2:

        def sign(rows: Array) -> None:
            signed[rows] = signatures(particles.images.read(rows))

        team.map(sign, blocks(particles, team.peers))
    return joined(copies(signed), image)


def _check_groups(
    found: Examination, sample: Sample, imposed: Sequence[Imposed], expanded: str | None
) -> None:
    for given in imposed:
        twice = f"the rows are symmetry-expanded by {expanded} already"
        if expanded is None:
            finding, name = check_symmetry(Sketch.of(sample, pulls(sample)), given)
        elif given.optional:
            message = f"{twice}, so the symmetry {given.name} is not imposed a second time."
            finding, name = Finding("symmetry", "mended", message), "C1"
        else:
            message = (
                f"{twice}, and the model makes copies by {given.name} as well, so each subunit is "
                "counted several times. Give the particles as they were before the expansion, or "
                "describe one subunit without symmetry."
            )
            finding, name = Finding("symmetry", "warning", message), given.name
        found.findings.append(finding)
        if name != given.name:
            found.groups[given.name] = name
