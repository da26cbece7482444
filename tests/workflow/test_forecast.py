"""The time to go, on a clock that the test keeps."""

import re
from types import SimpleNamespace

import numpy as np
import pytest

from hypermol.workflow.forecast import Forecaster, channel_growth, in_words

UNITS = {"s": 1, "min": 60, "h": 3600}


def ranges(text):
    found = re.findall(r"About (\d+) (\w+) to (\d+) (\w+) to go", text)
    return [(int(a) * UNITS[one], int(b) * UNITS[other]) for a, one, b, other in found]


@pytest.mark.parametrize("seconds", [(1.2, 3), (14, 89), (91, 700), (5000, 5500), (4e4, 9e5)])
def test_a_range_is_rounded_outwards_and_not_far(seconds):
    ((low, high),) = ranges(f"About {in_words(np.array(seconds))} to go")
    assert seconds[0] / 2 <= low <= seconds[0] and seconds[1] <= high <= 2 * seconds[1]


def test_the_forecasts_hold_a_usual_march_and_narrow():
    """The pretzel's sweeps, at 30 µs and 0.1 µs a pixel for each particle. One compiles."""
    data = SimpleNamespace(usable=range(100_000), width=224.0, box=64, top=32)
    problem, said, ahead = SimpleNamespace(data=data, free_poses=False), [], []
    stages = [0] * 12 + [1] * 4 + [2] * 3 + [3] * 4 + [4] * 20
    bands, rows = [8, 11, 15, 19, 19], [12_000, 24_000, 48_000, 96_000, 100_000]
    times = [rows[stage] * (30 + 0.16 * bands[stage] ** 2) * 1e-6 for stage in stages]
    times = [times[0] + 60, *times[1:], 7 * 100_000 * (30 + 0.16 * 32**2) * 1e-6]
    forecaster = Forecaster(SimpleNamespace(say=said.append), 1)
    for sweep, stage in enumerate(stages):
        chain = SimpleNamespace(
            trace={"kept": [stage == 4], "band_angstrom": [224 / bands[stage]]},
            warm_up=SimpleNamespace(stage=stage),
            record=SimpleNamespace(draws=stages[: sweep + 1].count(4)),
        )
        forecaster.time(problem, chain, (20, 20), 0, times[sweep])
        ahead += [sum(times[sweep + 1 :])] * (len(said) - len(ahead))
    first, second = ranges(" ".join(said))
    assert first[0] < ahead[0] < first[1] and second[0] < ahead[1] < second[1]
    assert second[1] / second[0] < first[1] / first[0] < 20
    (count, unit), *_ = re.findall(r"most likely (\d+) (\w+)", said[1])
    assert ahead[1] / 2 < int(count) * UNITS[unit] < 2 * ahead[1]


def test_a_forecast_allows_for_classes_and_draws_that_are_yet_to_come():
    data = SimpleNamespace(usable=range(200), width=224.0, box=24, top=12)
    body = SimpleNamespace(density=SimpleNamespace(channels=range(8)))
    chain = SimpleNamespace(
        trace={"kept": [False], "band_angstrom": [20.0]},
        warm_up=SimpleNamespace(stage=0, done=False),
        record=SimpleNamespace(draws=0),
        variables=SimpleNamespace(bodies=[body]),
    )

    def longest(classes, draws):
        layout = SimpleNamespace(
            bodies=[SimpleNamespace(component=SimpleNamespace(classes=classes))]
        )
        problem, said = SimpleNamespace(data=data, free_poses=False, layout=layout), []
        forecaster = Forecaster(SimpleNamespace(say=said.append), 1)
        for _ in range(4):
            forecaster.time(problem, chain, draws, 0, 1.0, channel_growth(problem, chain))
        return ranges(*said)[0][1]

    assert longest(64, (8, 8)) > 6 * longest(2, (8, 8))
    assert longest(2, (8, 40)) > longest(2, (8, 8)) + 32


def test_a_run_speaks_before_it_looks_for_a_model_and_after(hinge, capsys):
    hinge.run("auto", quiet=False)
    before, after = capsys.readouterr().err.split("Found:")
    assert len(ranges(before)) == 1 and ranges(after)
