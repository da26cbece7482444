"""Models whose components hang from each other."""

import numpy as np
import pytest

from hypermol.errors import InputError
from hypermol.model.layout import resolve
from hypermol.model.spec import model_from_toml, model_to_toml


def model(**components):
    """Each is a ball, with some more lines; those that are not the core lie off the axis."""
    tables = (
        f'[[component]]\nname = "{name}"\n{lines}\n'
        + (
            "center = [0, 0, 5]\nradius = 50\n"
            if name == "core"
            else "center = [40, 0, 20]\nradius = 20\n"
        )
        for name, lines in components.items()
    )
    return model_from_toml("".join(tables))


HINGE = 'motion = "hinge"\n'


@pytest.mark.parametrize(
    ("components", "message"),
    [
        (
            {"core": "", "door": 'parent = "cor"'},
            "line 8.*parent names 'cor', but the components are core, door",
        ),
        ({"door": 'parent = "door"'}, "parent runs in a circle: door -> door"),
        ({"a": 'parent = "b"', "b": 'parent = "c"', "c": 'parent = "b"'}, "a -> b -> c -> b"),
        ({"core": "", "door": 'parent = "core"\nmotion = "flow"'}, "a domain cannot have motion"),
        ({"door": HINGE + "knobs = 4"}, "at most 3 for a hinge"),
        ({"core": "", "lid": 'parent = "core"\nstate = "discrete"\nclasses = 3'}, "classes = 2"),
        ({"belt": 'nuisance = true\nstate = "free"'}, "state does not apply to a nuisance"),
        ({"core": "nuisance = true", "door": 'parent = "core"'}, "can carry no domain"),
        ({"core": "", "gap": 'follows = "core"'}, 'a component with motion = "hinge"'),
        ({"door": HINGE, "gap": 'follows = "door"\nstate = "free"'}, "does not go with follows"),
        ({"contrast": HINGE}, "two columns 'contrast'"),
    ],
)
def test_a_model_that_means_nothing_is_refused(components, message):
    with pytest.raises(InputError, match=message):
        model(**components)


def test_symmetry_ties_domains_at_exact_places_under_a_symmetric_flow():
    tied = HINGE + 'symmetry = "C3"\n'
    given = model(
        hand=tied + 'parent = "Arm"',
        core='motion = "flow"\nsymmetry = "C3"',
        arm=tied + 'parent = "core"',
    )
    layout = resolve(model_from_toml(model_to_toml(given)), 200.0)
    parents = {p.name: p.parent is not None and layout.parts[p.parent].name for p in layout.parts}
    assert parents == {
        "core": False,
        **{f"arm{end}": "core" for end in ("", "_2", "_3")},
        **{f"hand{end}": f"arm{end}" for end in ("", "_2", "_3")},
    }
    assert not any(part.is_copy for part in layout.parts)
    assert [len(body.symmetry) for body in layout.bodies] == [1, 3, 1]


def test_a_domain_has_room_beyond_its_support():
    core, door = resolve(model(core="", door='parent = "core"'), 200.0).bodies
    reach = np.linalg.norm(np.indices((64,) * 3) - 32, axis=0)
    assert reach[door.stated(64, 1.0)].max() == 20
    assert (
        reach[door.support(64, 1.0)].max() == pytest.approx(door.radius, abs=0.5)
        and door.radius > 25
    )
    assert core.radius > np.hypot(40, 15)
