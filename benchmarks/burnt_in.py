"""A chain on a simulated pretzel, ready for its kept draws."""

from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory

from threadpoolctl import threadpool_limits

from hypermol.imaging.backend import NumbaBackend
from hypermol.io.read import read_particles
from hypermol.model.layout import resolve
from hypermol.model.spec import load_model
from hypermol.observed.observations import observe
from hypermol.parallel.team import Team
from hypermol.posterior.problem import Problem
from hypermol.sampling.chain import Chain
from hypermol.simulate.dataset import simulate
from hypermol.warmup.schedule.march import new_chain, warm_up
from hypermol.workflow.machine import available_threads


@contextmanager
def burnt_in(count: int, box: int, snr: float) -> Iterator[tuple[Problem, Chain]]:
    """With fixed poses, on all cores."""
    with closing(Team(available_threads())) as team, threadpool_limits(1):
        with TemporaryDirectory() as folder:
            truth = simulate("pretzel", Path(folder), count=count, box=box, snr=snr)
            data = observe(read_particles(truth.folder / "posed.star"), None, team)
            layout = resolve(load_model(truth.folder / "model.toml"), data.width)
        problem = Problem(data, layout, NumbaBackend(), team)
        chain = new_chain(problem, 0, 0)
        while not chain.warm_up.done:
            warm_up(problem, chain)
        yield problem, chain
