"""The order in which proposals are fitted, with gains that are made up."""

from types import SimpleNamespace

import pytest

from hypermol.discovery.loop import _best
from hypermol.discovery.moves.protocol import Proposal
from hypermol.heldout.compare import Lead


def raced(*claims):
    """The gains of those fitted and the winner's, of proposals with these stakes and gains."""
    fitted = []
    trials = SimpleNamespace(
        settle=lambda fit, _: fitted.append(fit),
        race=lambda old, rivals, _: (best := max(old, *rivals), Lead(best - old, 0.1)),
    )
    proposals = [Proposal("", "", "", stake, lambda gain=gain: gain) for stake, gain in claims]
    found = _best(trials, 0.0, proposals)
    return fitted, found and found[0]


@pytest.mark.parametrize(
    ("narrow", "fitted", "winner"), [(6.0, [6.0], 6.0), (3.0, [3.0, 7.0], 7.0)]
)
def test_a_wider_claim_is_fitted_only_if_a_narrow_one_leaves_some_of_it(narrow, fitted, winner):
    assert raced((5.0, 7.0), (2.0, narrow)) == (fitted, winner)


def test_nothing_wins_if_nothing_gains():
    assert raced((5.0, -1.0), (2.0, -0.5)) == ([-0.5, -1.0], None)
