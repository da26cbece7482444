"""When a job is saved, such that a stop loses at most the step that it is in.

A long step is saved as it ends, so a stop during the next is obeyed at once. Short steps are saved
only now and then, so a stop waits for the one in hand, and all are saved together.
"""

from dataclasses import dataclass, field
from time import monotonic

from hypermol import stopping
from hypermol.parallel.team import Team, reconcile
from hypermol.runs.folder import RunFolder
from hypermol.sampling.chain import Chain
from hypermol.schema import to_tree
from hypermol.workflow.job import Job

_SAVE_EVERY = 120.0  # seconds at most, which is what a job that is killed outright may lose
_SOONEST, _SHARE = 2.0, 0.02  # otherwise as often as costs this share of the time
# A step is long if a scheduler's grace, 10 to 30 s, might not cover another; unless saving it
# would cost more than this share of its time.
_LONG, _SHARE_OF_LONG = 4.0, 0.1


@dataclass
class Saver:
    """Every process of a job calls it alike. Only one has the folder."""

    job: Job
    folder: RunFolder | None
    team: Team
    started: float  # by `monotonic`, less the time of earlier sittings
    _saved: float = field(default_factory=monotonic)
    _stepped: float = field(default_factory=monotonic)
    _cost: float = 0.0  # seconds, of the last checkpoint

    def step_ended(self, chain: Chain | None = None, *, save: bool = False) -> None:
        """The job is fit to be saved. It is if that is asked for or due, or if a stop waits."""
        votes = self.team.peers.gather((save or self._is_due(), stopping.note_unsaved()))
        stop = max(signal for _, signal in votes)
        if votes[0][0] or stop:
            for marginals in chain.record.marginals.values() if chain else ():
                reconcile(self.team.peers, marginals, owners=self.team.peers.size)
            self._save()
            stopping.note_saved(stop)
        self._stepped = monotonic()

    def _is_due(self) -> bool:
        moment = monotonic()
        long = moment - self._stepped > max(_LONG, self._cost / _SHARE_OF_LONG)
        return long or moment - self._saved > min(max(_SOONEST, self._cost / _SHARE), _SAVE_EVERY)

    def _save(self) -> None:
        start = monotonic()
        self.job.seconds = start - self.started
        if self.folder is not None:
            with self.team.timed("checkpoints"):
                self.folder.save_checkpoint(to_tree(self.job))
        self._saved = monotonic()
        self._cost = self._saved - start
