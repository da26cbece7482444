"""The stages of a reconstruction in their order, each saved when it ends."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from time import monotonic

from hypermol.inference.chain import Chain, advance, new_chain
from hypermol.inference.finish import Maps, final_maps
from hypermol.inference.problem import Problem
from hypermol.io.maps import Map
from hypermol.model.components import Model
from hypermol.model.layout import resolve
from hypermol.model.spec import model_from_toml, model_to_toml
from hypermol.parallel.team import reconcile
from hypermol.progress import Progress
from hypermol.runs.folder import RunFolder
from hypermol.runs.result import Result
from hypermol.workflow.automatic import find_model
from hypermol.workflow.background import loading
from hypermol.workflow.job import Job, to_tree
from hypermol.workflow.options import Options
from hypermol.workflow.orientation import find_poses
from hypermol.workflow.results import assemble
from hypermol.workflow.tabulation import hyper_volume

_SAVE_EVERY = 120.0  # seconds
_PREVIEW_EVERY = 10.0


@dataclass
class Runner:
    """Takes a job from wherever it stands to its result. Only one process has the folder."""

    problem: Problem
    options: Options
    job: Job
    folder: RunFolder | None
    progress: Progress
    started: float  # by `monotonic`, less the time of earlier sittings
    map_draws: int
    _saved: float = 0.0
    _previewed: float = 0.0
    _traffic: Counter[str] = field(default_factory=Counter)  # bytes, in the sweeps that were kept
    _kept: int = 0

    def run(
        self, model: Model | None, reference: Map | None, needed_later: Sequence[str]
    ) -> Result | None:
        """`model` is None if it is to be found. Processes without the folder get no result."""
        self._saved = monotonic()
        if self.options.poses == "search":
            components = model.components if model else ()
            self._search(reference, any(not (c.copy_of or c.state or c.motion) for c in components))
        model = model or self._find_model()
        for number in range(self.options.chains):
            if number == len(self.job.chains):
                self.job.chains.append(new_chain(self.problem, self.options.seed, number))
            self._sample(self.job.chains[number], number)
        self.progress.stage("final maps")
        cores = self.options.threads * self.problem.team.peers.size
        modules = needed_later if cores > 1 and self.folder is not None else ()
        with self.problem.timed("maps"), loading(modules):  # when the GIL is mostly free
            maps = final_maps(
                self.problem,
                self.job.chains[0].state,
                self.job.chains[0].record,
                self.map_draws,
                self.progress.advance,
            )
        self.problem.data.cache.release()
        if self.folder is None:
            return None
        self.progress.stage("results")
        with self.problem.timed("results"):
            result = assemble(self.problem, self.job, self.options, maps, model_to_toml(model))
        if self._traffic:
            per_sweep = {kind: size // self._kept for kind, size in self._traffic.items()}
            result.summary["bytes_per_sweep"] = per_sweep
        return result

    def _search(self, reference: Map | None, steady: bool) -> None:
        job, data = self.job, self.problem.data
        if job.rotations is None:
            job.rotations, job.origins, notes = find_poses(
                self.problem, self.options, reference, self.progress, steady
            )
            job.notes += notes
            self._save()
        assert job.origins is not None
        self.problem.anchored = False  # these poses came from the same images
        data.particles = replace(data.particles, rotations=job.rotations, origins=job.origins)

    def _find_model(self) -> Model:
        if self.job.model_text is None:
            self.job.model_text = model_to_toml(
                find_model(self.problem, self.options, self.progress)
            )
            self._save()
        model = model_from_toml(self.job.model_text)
        layout = resolve(model, self.problem.data.width, self.options.symmetry)
        self.problem = replace(self.problem, layout=layout)
        moving = [f"{c.name} ({c.state})" for c in model.components if c.state]
        self.progress.say(f"Moving regions: {', '.join(moving) or 'none, so the model is rigid'}")
        return model

    def _sample(self, chain: Chain, number: int) -> None:
        label, shown = f"chain {number + 1}: " * (self.options.chains > 1), None
        while chain.record.draws < self.job.draws:
            stage, band = chain.stage, self.problem.data.width / chain.state.band
            if stage != shown:
                total = self.job.draws - chain.record.draws if chain.march.done else None
                self.progress.stage(f"{label}{stage}, to {band:.1f} Å", total)
                shown = stage
            self._advance(chain)
            self.progress.advance(f"log-likelihood {chain.trace['log_likelihood'][-1]:.2f}")
            ended = chain.stage != stage or chain.record.draws == self.job.draws
            peers = self.problem.team.peers
            if peers.gather(ended or monotonic() - self._saved > _SAVE_EVERY)[0]:
                for marginals in chain.record.marginals.values():
                    reconcile(peers, marginals, owners=peers.size)
                self._save()
            if ended or monotonic() - self._previewed > _PREVIEW_EVERY:
                self._preview(chain, label + chain.stage)

    def _advance(self, chain: Chain) -> None:
        traffic = self.problem.team.peers.traffic
        kept, before = chain.march.done, traffic.copy()
        advance(self.problem, chain, self.options.minibatch)
        if kept:
            self._traffic += traffic - before
            self._kept += 1

    def _save(self) -> None:
        self._saved = monotonic()
        self.job.seconds = self._saved - self.started
        if self.folder is not None:
            with self.problem.timed("checkpoints"):
                self.folder.save_checkpoint(to_tree(self.job))

    def _preview(self, chain: Chain, stage: str) -> None:
        """Publish the present draw for a viewer."""
        self._previewed, state = monotonic(), chain.state
        if self.folder is not None:
            status = {
                "stage": stage,
                "sweep": self.job.sweeps,
                "band_angstrom": self.problem.data.width / state.band,
                "seconds": self._previewed - self.started,
                "trace": chain.trace,
            }
            maps = Maps(state.band, [body.channels for body in state.shared.bodies])
            self.folder.save_progress(status, hyper_volume(self.problem, state.shared, maps))
