"""The check of a user's supports, which comes as soon as there are poses."""

from contextlib import closing

from hypermol.checks.sample import choose_rows, read_sample
from hypermol.checks.supports import check_supports
from hypermol.io.particles import Particles
from hypermol.model.layout import Layout
from hypermol.observed.observations import working_box
from hypermol.parallel.team import Team


def misplaced(particles: Particles, layout: Layout, whole: bool, threads: int) -> list[str]:
    """Warnings about a layout's supports. A `whole` one is meant to hold all of the molecule."""
    body, width = layout.bodies[0], working_box(particles)[1]
    if len(layout.parts) == 1 and body.region is None and body.radius >= width / 2:
        return []
    with closing(Team(threads)) as team:
        sample = read_sample(particles, choose_rows(particles), team)
    source = layout.model.source or "model"
    return [f"{source}: {note}" for note in check_supports(sample, layout, whole)]
