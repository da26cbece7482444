import numpy as np
import pytest
import torch

from hypermol.errors import InputError
from hypermol.model.blackbox import BlackBox, Site, load_black_box
from hypermol.model.checker import check_component
from hypermol.model.layout import resolve
from hypermol.model.priors import LogPrior, load_prior
from hypermol.model.spec import Component, Model, Prior, load_model, model_to_toml
from hypermol.model.states import state_space
from hypermol.model.usercode import check_permission

SITE = Site(radius=24.0, pixel_size=2.0, space=state_space("interval"))
SIGMA = 3.0
STATES = torch.tensor([[0.0], [1.0]])


class Blob(torch.nn.Module):
    def __init__(self):
        super().__init__()
        self.path = torch.nn.Parameter(torch.tensor([[2.0, -4.0, 6.0], [4.0, 0.0, -2.0]]))

    def center(self, states):
        return (self.path[0] + states * self.path[1])[:, None]


class FourierBlob(Blob):
    def fourier(self, k, states):
        phase = -2j * np.pi * (k * self.center(states)).sum(-1)
        return torch.exp(phase - 2 * (np.pi * SIGMA) ** 2 * k.square().sum(-1))


class DensityBlob(Blob):
    def density(self, points, states):
        squares = (points - self.center(states)).square().sum(-1)
        return torch.exp(-squares / (2 * SIGMA**2)) / (2 * np.pi * SIGMA**2) ** 1.5


def test_a_density_gives_the_closed_form_transform_and_its_gradient():
    k = torch.tensor(np.random.default_rng(0).uniform(-0.1, 0.1, (2, 50, 3))).float()
    results = []
    for module in (FourierBlob(), DensityBlob()):
        box = BlackBox(module, SITE)
        target = box.target(lambda box=box: [box.fourier(k, STATES).imag.sum()])
        results.append((box.fourier(k, STATES).detach(), target(box.position())[1]))
    for closed, summed in zip(*results, strict=True):
        np.testing.assert_allclose(summed, closed, atol=1e-4)


@pytest.mark.parametrize("kind", [FourierBlob, DensityBlob])
@pytest.mark.parametrize(("n", "voxel_size"), [(24, 2.0), (31, 1.5)])
def test_volumes_hold_the_density(kind, n, voxel_size):
    points = torch.tensor(np.indices((n, n, n))[::-1].reshape(3, -1).T - n // 2) * voxel_size
    with torch.no_grad():
        expected = DensityBlob().density(points[None], STATES).reshape(2, n, n, n)
        found = BlackBox(kind(), SITE).volumes(STATES, n, voxel_size)
    np.testing.assert_allclose(found, expected, atol=1e-3 * expected.max().item())


@pytest.mark.parametrize("kind", [FourierBlob, DensityBlob])
def test_checker_passes_sound_modules_and_leaves_them_alone(kind):
    module = kind()
    check_component(module, SITE)
    assert torch.equal(module.path, kind().path)


@pytest.mark.parametrize(
    ("spoil", "message"),
    [
        (lambda v: v.real, "complex tensor"),
        (lambda v: v.T, "of shape"),
        (lambda v: v.detach().numpy(), "not ndarray"),
        (lambda v: v * 1j, "complex conjugate"),
        (lambda v: v / 0, "not finite"),
        (lambda v: v * torch.rand(1), "different values"),
        (lambda v: v - v.mean(0), "other images"),
        (lambda v: v.detach(), "gradient of its values in 'path'"),
        (lambda v: 0.8 * v + 0.2 * v.detach(), "gradient of its values in 'path'"),
        (lambda v: v.absent, r"test_blackbox.py, line \d+: AttributeError"),
    ],
)
def test_checker_finds_faults(spoil, message):
    class Spoilt(FourierBlob):
        def fourier(self, k, states):
            return spoil(super().fourier(k, states))

    with pytest.raises(InputError, match=f"Spoilt: .*{message}"):
        check_component(Spoilt(), SITE)


def test_checker_wants_a_method():
    with pytest.raises(InputError, match="neither fourier"):
        check_component(Blob(), SITE)


CODE = """
import pathlib, torch
pathlib.Path(__file__).with_name("ran").touch()

class Point(torch.nn.Module):
    def __init__(self, site, mass):
        super().__init__()
        self.mass = torch.nn.Parameter(torch.tensor(mass * site.radius))

    def fourier(self, k, states):
        return self.mass + 0j * k[..., 0]

def ends(knobs):
    return knobs["a"] ** 2
"""
MODEL = """
[[component]]
name = "a"
center = [0, 0, 0]
radius = 20
state = "interval"
black_box = "code.py:Point"
options = {mass = 0.5}
[[prior]]
on = "states"
function = "code.py:ends"
"""


def named_in_a_file(folder, code=CODE):
    (folder / "code.py").write_text(code)
    (folder / "model.toml").write_text(MODEL)
    return load_model(folder / "model.toml")


def test_code_runs_only_when_allowed(tmp_path):
    model = named_in_a_file(tmp_path)
    layout = resolve(model, 100)
    for refused in (
        lambda: check_permission(model, allow_code=False),
        lambda: load_black_box(layout, 0, 50, 2.0),
        lambda: load_prior(model, "states"),
    ):
        with pytest.raises(InputError, match="--allow-code"):
            refused()
    assert not (tmp_path / "ran").exists()
    assert load_black_box(layout, 0, 50, 2.0, allow_code=True).position() == [10]
    assert load_prior(model, "states", allow_code=True).values({"a": [3]}) == [9]
    assert (tmp_path / "ran").exists()


@pytest.mark.parametrize(
    ("code", "message"),
    [
        ("x = 1\n1 / 0", "code.py, line 2: ZeroDivisionError"),
        ("def (", "SyntaxError.*line 1"),
        ("", "defines no function or class 'Point'"),
        ("def Point(site, mass): return 3", "not a int"),
        ("def Point(site): pass", "unexpected keyword argument 'mass'"),
    ],
)
def test_broken_code_is_bad_input(tmp_path, code, message):
    with pytest.raises(InputError, match=f"component 'a'.*{message}"):
        load_black_box(resolve(named_in_a_file(tmp_path, code), 100), 0, 50, 2.0, allow_code=True)


def test_objects_from_python_need_no_permission():
    module = FourierBlob()
    model = Model([Component(name="a", center=(0, 0, 0), radius=20, black_box=module)])
    box = load_black_box(resolve(model, 100), 0, 50, 2.0)
    box.move_to(np.arange(6.0))
    assert box.module.path[1, 2] == 5 and module.path[1, 2] == -2
    assert ':FourierBlob"' in model_to_toml(model)


def test_priors_add_up_and_have_gradients():
    priors = [
        Prior(on="coefficients", component="a", function=lambda v: -v["channels"].square().sum()),
        Prior(on="coefficients", component="a", function=lambda v: v["channels"].sum()),
        Prior(on="imaging", function=lambda v: v["contrast"].sum()),
        Prior(on="states", function=lambda v: v["a"].log()),
    ]
    model = Model([Component(name="a", center=(0, 0, 0), radius=20)], priors)
    channels = np.array([1.0, -2.0])
    prior = load_prior(model, "coefficients", "a")
    value, gradient = prior.with_gradient({"channels": channels}, "channels")
    assert value == -6
    np.testing.assert_allclose(gradient, 1 - 2 * channels)
    with pytest.raises(InputError, match=r"returned shape \(\), not \(3,\)"):
        load_prior(model, "imaging").values({"contrast": np.ones(3)})
    assert load_prior(model, "states").values({"a": [0.0]}) == [-np.inf]
    with pytest.raises(InputError, match="NaN"):
        load_prior(model, "states").values({"a": [-1.0]})


@pytest.mark.parametrize("mode", [0.0, 0.3, 1.0, 7.0, 250.0])
@pytest.mark.parametrize("sd", [0.01, 0.3, 5.0])
def test_a_module_that_starts_at_its_priors_mode_passes(mode, sd):
    class AtMode(FourierBlob):
        def __init__(self):
            super().__init__()
            self.place = torch.nn.Parameter(torch.full((3,), mode))
            self.mass = torch.nn.Parameter(torch.tensor(np.exp(-(sd**2))).float())

        def log_prior(self):
            normal = -((self.place - mode) / sd).square().sum() / 2
            return normal + torch.distributions.LogNormal(0, sd).log_prob(self.mass) * (sd < 1)

    check_component(AtMode(), SITE)


def test_impossible_parameters_have_no_probability():
    class Positive(FourierBlob):
        def log_prior(self):
            return torch.distributions.LogNormal(0, 0.3).log_prob(self.path[0, 0])

    box = BlackBox(Positive(), SITE)
    start = box.position()
    assert box.target(tuple)(-start)[0] == -np.inf < box.target(tuple)(start)[0]


class Beads(Blob):
    width, masses = SIGMA, torch.ones(1)

    def coordinates(self, states):
        return self.center(states)


def test_beads_are_gaussians():
    k = torch.tensor(np.random.default_rng(0).uniform(-0.1, 0.1, (2, 50, 3))).float()
    beads, closed = BlackBox(Beads(), SITE), BlackBox(FourierBlob(), SITE)
    with torch.no_grad():
        np.testing.assert_allclose(beads.fourier(k, STATES), closed.fourier(k, STATES), atol=1e-5)
        volumes = [box.volumes(STATES, 24, 2.0) for box in (beads, closed)]
    np.testing.assert_allclose(*volumes, atol=1e-6)


@pytest.mark.parametrize(
    ("attributes", "keys", "message"),
    [
        ({}, {"state": "free"}, "give the module the range of each knob"),
        ({"knobs": {"a": (0, 1)}}, {}, 'needs state = "free"'),
        ({"knobs": {"a": (0, 1)}}, {"state": "free", "knobs": 2}, "leave out knobs = 2"),
        ({"knobs": {"a": (1, 1)}}, {"state": "free"}, r"needs a range \(low, high\)"),
        ({"knobs": {"a": 30}}, {"state": "free"}, r"needs a range \(low, high\)"),
        ({"knobs": {"a b": (0, 1)}}, {"state": "free"}, "needs another name"),
        ({"knobs": {f"k{i}": (0, 1) for i in range(17)}}, {"state": "free"}, "1 to 16 real knobs"),
    ],
)
def test_real_knobs_that_are_misstated(attributes, keys, message):
    module = type("Own", (Beads,), attributes)()
    model = Model([Component(name="arm", center=(0, 0, 0), radius=20, black_box=module, **keys)])
    with pytest.raises(InputError, match=message):
        load_black_box(resolve(model, 100), 0, 32, 100 / 32)


def test_real_knobs_must_reach_autograd():
    class Detached(Beads):
        def coordinates(self, states):
            return self.center(states.detach())

    site = Site(radius=24.0, pixel_size=2.0, knobs=1)
    check_component(Beads(), site)
    with pytest.raises(InputError, match="gradient of its values in the knobs is wrong"):
        check_component(Detached(), site)


@pytest.mark.parametrize("count", [40, 20_000])
@pytest.mark.parametrize("labelled", [False, True])
def test_a_prior_sees_particles_in_the_inputs_order(count, labelled):
    times, sizes = torch.arange(count) / count if labelled else torch.tensor(0.5), []

    def drift(knobs):
        sizes.append(len(knobs["arm"]))
        return -(knobs["arm"] - times).square()

    rows, values = np.array([17, 3, 30]), np.random.default_rng(0).random((4, 3))
    found = LogPrior("states", (drift,), count).at_rows(rows, {"arm": values})
    np.testing.assert_allclose(found, -((values - (rows / count if labelled else 0.5)) ** 2), 1e-4)
    assert sizes[-1] == (count if labelled or count == 40 else 12)
