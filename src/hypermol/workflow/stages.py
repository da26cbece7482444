"""The stages of a reconstruction in their order, each saved when it ends."""

from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from time import monotonic

from hypermol.abinitio.steps import Steps
from hypermol.analysis.chains.settling import needs_more
from hypermol.analysis.chains.verdict import parameters_unmixed
from hypermol.discovery.clues import Given
from hypermol.discovery.describe import blindness, chain_from, in_a_line, model_text
from hypermol.discovery.loop import find_fit
from hypermol.heldout.residuals import sample_residuals
from hypermol.io.maps import Map
from hypermol.maps.finish import Maps, final_maps
from hypermol.model.components import Model
from hypermol.model.layout import Layout
from hypermol.model.spec import model_from_toml, model_to_toml
from hypermol.posterior.problem import Problem
from hypermol.progress import Progress
from hypermol.runs.folder import RunFolder
from hypermol.runs.result import Result
from hypermol.sampling.chain import Chain, keep_draw
from hypermol.sampling.sweep import Sampler
from hypermol.spill import Shelf
from hypermol.warmup.schedule.march import new_chain, warm_up
from hypermol.warmup.schedule.onward import carry_on
from hypermol.workflow.background import loading
from hypermol.workflow.boxes import with_gains
from hypermol.workflow.checkpoints import Saver
from hypermol.workflow.earlier import Earlier
from hypermol.workflow.forecast import Forecaster, channel_growth
from hypermol.workflow.job import Job
from hypermol.workflow.limits import Needs
from hypermol.workflow.options import BOX_DRAWS, DRAWS_APART, Options
from hypermol.workflow.orientation import find_poses, search_length
from hypermol.workflow.results import assemble
from hypermol.workflow.supports import misplaced
from hypermol.workflow.tabulation import hyper_volume

_PREVIEW_EVERY = 10.0  # seconds


@dataclass
class Runner:
    """Takes a job from wherever it stands to its result. Only one process has the folder."""

    problem: Problem
    options: Options
    job: Job
    folder: RunFolder | None
    progress: Progress
    started: float  # by `monotonic`, less the time of earlier sittings
    budget: Callable[[Layout], Needs]  # refuses a model that cannot fit
    shelf: Shelf  # for sums that have a row per particle
    earlier: Earlier | None = None  # the run that the chain starts from
    _previewed: float = 0.0
    _traffic: Counter[str] = field(default_factory=Counter)  # bytes, in the sweeps that were kept
    _kept: int = 0

    def __post_init__(self) -> None:
        self._forecaster = Forecaster(self.progress, self.options.chains)
        self._saver = Saver(self.job, self.folder, self.problem.team, self.started)

    def run(
        self,
        model: Model | None,
        focus: Layout | None,
        reference: Map | None,
        needed_later: Sequence[str],
    ) -> Result | None:
        """`model` is None if it is to be found, within the one component of `focus` if given.

        Processes without the folder get no result.
        """
        if self.earlier is not None and not self.job.chains:
            self._take_over(self.earlier)
        unposed = self.options.poses == "search" and self.job.rotations is None
        unknown = model is None and self.job.model_text is None
        if unposed or unknown:
            self._forecaster.before_search(self.problem, self.job.draws, unposed, unknown)
        if self.options.poses == "search":
            components = model.components if model else ()
            self._search(reference, any(not (c.copy_of or c.state or c.motion) for c in components))
        if self.folder is not None and not self.job.chains and self.job.model_text is None:
            self._check_supports(focus)
        model = model or self._find_model(focus)
        needs = self.budget(self.problem.layout)
        room = self.problem.team.peers.gather((needs.map_draws, needs.band))  # machines may differ
        map_draws, self.problem.data.top = map(min, zip(*room, strict=True))
        bends = any(component.motion == "flow" for component in model.components)
        paths = any(component.path_space is not None for component in model.components)
        if self.options.usual_draws and not any(chain.trace for chain in self.job.chains):
            self.job.draws, self.job.most_draws = self.options.draw_range(bends, paths)
            if self.problem.custom.boxes:
                self.job.draws, self.job.most_draws = BOX_DRAWS
        for number in range(self.options.chains):
            if number:
                self.problem = with_gains(self.problem, self.job.chains[0].variables)
            if number == len(self.job.chains):
                self.problem.team.stage = "start"
                self.job.chains.append(
                    new_chain(self.problem, self.options.seed, number, self._warn)
                )
            self._sample(self.job.chains[number], number)
        self.progress.stage("final maps")
        self.problem.team.stage = "maps"
        cores = self.options.threads * self.problem.team.peers.size
        modules = needed_later if cores > 1 and self.folder is not None else ()
        with self.problem.team.timed("maps"), loading(modules):  # the GIL is mostly free
            maps = final_maps(
                self.problem,
                self.job.chains[0].variables,
                self.job.chains[0].record,
                map_draws,
                self.progress.advance,
            )
        with self.problem.team.timed("residuals"):
            residuals = sample_residuals(self.problem, self.job.chains[0].variables)
        self.problem.data.cache.release()
        if self.folder is None:
            return None
        self.progress.stage("results")
        self.problem.team.stage = "results"
        with self.problem.team.timed("results"):
            result = assemble(
                self.problem,
                self.job,
                self.options,
                maps,
                residuals,
                self.job.model_text or model_to_toml(model),
                self.shelf,
            )
        if self._traffic:
            per_sweep = {kind: size // self._kept for kind, size in self._traffic.items()}
            result.summary["bytes_per_sweep"] = per_sweep
        return result

    def _warn(self, warning: str) -> None:
        if warning not in self.job.notes:
            self.job.notes.append(warning)
            if self.folder is not None:
                self.progress.warn(warning)

    def _take_over(self, earlier: Earlier) -> None:
        job, problem, searching = self.job, self.problem, self.options.poses == "search"
        self.progress.stage(f"starting from {earlier.path}")
        self.progress.say(earlier.describe())
        problem.team.stage, problem.anchored = "start", not searching
        chain = earlier.chain(problem, self.options.seed)
        if searching:
            found = chain.variables.particles
            job.rotations, job.origins = found.rotations.copy(), found.origins.copy()
        job.chains, job.notes = [chain], [*dict.fromkeys(job.notes + earlier.notes)]
        self._saver.step_ended(save=True)

    def _search(self, reference: Map | None, steady: bool) -> None:
        job, data = self.job, self.problem.data
        if job.rotations is None:
            self.problem.team.stage = "poses"
            done = job.search.setdefault("steps", 0)
            self.progress.stage("searching for poses", search_length(self.options, steady) - done)
            steps = Steps(job.search, self._searched, self._saver.step_ended)
            job.rotations, job.origins, notes = find_poses(
                self.problem, self.options, reference, steps, steady
            )
            job.notes, job.search = job.notes + notes, {}
            self._saver.step_ended(save=True)
        assert job.origins is not None
        self.problem.anchored = False  # these poses came from the same images
        data.particles = replace(data.particles, rotations=job.rotations, origins=job.origins)

    def _searched(self) -> None:
        self.job.search["steps"] += 1
        self.progress.advance()

    def _check_supports(self, focus: Layout | None) -> None:
        particles, layout = self.problem.data.particles, focus or self.problem.layout
        for note in misplaced(particles, layout, focus is None, self.options.threads):
            self.progress.warn(note)
            self.job.notes += [note] * (note not in self.job.notes)

    def _find_model(self, within: Layout | None) -> Model:
        job, problem = self.job, self.problem
        if job.model_text is None:
            self.progress.stage("looking for motion")
            problem.team.stage = "model"
            given = Given(within.model.components[0] if within else None, self.options.symmetry)
            steps = Steps(job.search, self.progress.advance, self._saver.step_ended)
            search, level = find_fit(problem, self.options.seed, given, steps)
            job.model_text, job.search = model_text(search, problem.data.width), {}
            job.chains = list(filter(None, [chain_from(problem, search, level)]))
            for warning in blindness(problem, search, level):
                self._warn(warning)
            self._saver.step_ended(save=True)
        model = model_from_toml(job.model_text)
        self.problem = problem.of(model)
        self.progress.say(in_a_line(model))
        return model

    def _sample(self, chain: Chain, number: int) -> None:
        label, shown = f"chain {number + 1}: " * (self.options.chains > 1), None
        while chain.record.draws < self.job.draws:
            stage, band = chain.stage, self.problem.data.width / chain.variables.band
            if stage != shown:
                most = max(self.job.draws, self.job.most_draws)
                total = most - chain.record.draws if chain.warm_up.done else None
                self.progress.stage(f"{label}{stage}, to {band:.1f} Å", total)
                shown = stage
            start, later = monotonic(), self.options.chains - number - 1
            self._advance(chain)
            draws = self.job.draws, max(self.job.draws, self.job.most_draws)
            growth = channel_growth(self.problem, chain)
            self._forecaster.time(self.problem, chain, draws, later, monotonic() - start, growth)
            self.progress.advance(f"log-likelihood {chain.trace['log_likelihood'][-1]:.2f}")
            if chain.record.draws == self.job.draws <= self.job.most_draws:
                self._judge(chain)
            ended = chain.stage != stage or chain.record.draws == self.job.draws
            self._saver.step_ended(chain, save=ended)
            if ended or monotonic() - self._previewed > _PREVIEW_EVERY:
                self._preview(chain, label + chain.stage)

    def _judge(self, chain: Chain) -> None:
        """Ask for more draws, or fix their number: for later chains and for --extend too."""
        job, peers = self.job, self.problem.team.peers
        if (
            job.draws < job.most_draws
            and peers.gather(needs_more(chain, job.most_draws) or parameters_unmixed(chain))[0]
        ):
            job.draws = min(job.draws + DRAWS_APART, job.most_draws)
        else:
            job.most_draws = 0

    def _advance(self, chain: Chain) -> None:
        traffic = self.problem.team.peers.traffic
        kept, before = chain.warm_up.done, traffic.copy()
        self.problem = self.problem.of(chain.fit.model)
        self.problem.team.stage = "draws" if kept else "warm-up"
        if kept:
            keep_draw(
                self.problem, chain, Sampler(self.options.steps, self.options.minibatch), self.shelf
            )
            self._traffic += traffic - before
            self._kept += 1
        elif self.earlier is not None:
            carry_on(self.problem, chain)
        else:
            first = self.job.chains[0]
            warm_up(self.problem, chain, None if chain is first else first.variables)

    def _preview(self, chain: Chain, stage: str) -> None:
        """Publish the present draw for a viewer."""
        self._previewed, state = monotonic(), chain.variables
        if self.folder is not None:
            status = {
                "stage": stage,
                "sweep": self.job.sweeps,
                "band_angstrom": self.problem.data.width / state.band,
                "seconds": self._previewed - self.started,
                "trace": chain.trace,
            }
            maps = Maps(state.band, [body.density.channels for body in state.bodies])
            self.folder.save_progress(status, hyper_volume(self.problem, state, maps))
