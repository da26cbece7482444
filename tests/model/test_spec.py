import re
import unicodedata

import numpy as np
import pytest

from hypermol.errors import InputError, InputWarning
from hypermol.model.spec import Component, Model, load_model, model_to_toml

PRETZEL = """\
[[component]]  # lengths in Å
name = "base"
center = [0, 0, -24]
radius = 72

[[component]]
name = "left"
center = [38.0, 0.0, 22.0]
radius = 48.0
state = "interval"

[[component]]
name = "right"
copy_of = "left"
center = [-38.0, 0.0, 22.0]
rotation = [0.0, 0.0, 180.0]
"""
STATE = 'state = "interval"'


def load(folder, text, encoding="utf-8"):
    path = folder / "model.toml"
    path.write_bytes(text.encode(encoding))
    return load_model(path)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_file_and_python_agree(tmp_path, encoding):
    assert load(tmp_path, PRETZEL.replace("\n", "\r\n"), encoding) == Model(
        [
            Component(name="base", center=np.array([0, 0, -24]), radius=np.float32(72)),
            Component(name="left", center=[38, 0, 22], radius=48, state="interval"),
            Component(name="right", copy_of="left", center=(-38, 0, 22), rotation=(0, 0, 180)),
        ]
    )


@pytest.mark.parametrize(
    "retype",
    [
        lambda text: text.replace(" ", "\u00a0"),
        lambda text: text.replace(" ", "\u3000").replace(",", "\uff0c").replace("=", "\uff1d"),
        lambda text: text.replace("-", "\u2212").replace("\n", "\u200b\n"),
        lambda text: re.sub('"(.*)"', "\u201c\\1\u201d", text),
        lambda text: re.sub('"(.*)"', "\u2018\\1\u2019", text),
        lambda text: re.sub('"(.*)"', '"\\1\u201d', text),
        lambda text: re.sub('"(.*)"', "\u00ab\u00a0\\1\u00a0\u00bb", text),
        lambda text: re.sub(r"(?m)^\w+", lambda key: key[0].upper(), text),
        lambda text: f"```toml\n{text}```\n",
        lambda text: text.replace("component", "Component", 2) + "separate_motion = False\n",
        lambda text: text.replace("interval", "Interval ").replace('of = "left', 'of = "Left'),
    ],
)
def test_a_retyped_file_reads_as_the_clean_one(tmp_path, retype):
    typed, clean = load(tmp_path, retype(PRETZEL)), load(tmp_path, PRETZEL)
    assert model_to_toml(typed) == model_to_toml(clean)


@pytest.mark.parametrize("name", ["tête", "头部", "सिर", "머리", "سر", "κεφάλι"])
def test_names_in_any_script_and_form(tmp_path, name):
    text = PRETZEL.replace('name = "left"', f'name = "{unicodedata.normalize("NFD", name)}"')
    model = load(tmp_path, text.replace("left", name))
    assert model.components[1].name == model.components[2].copy_of == name


def test_strings_keep_their_characters(tmp_path):
    path = "l\u2019eau\u00a0\u201cTrue\u201d \u2013 #1.mrc"
    model = load(tmp_path, f'[[component]]\nname = "a"\nMask = "{path}"  # it\u2019s "odd\n')
    assert model.components[0].mask == tmp_path / path


def test_a_guessed_code_page_is_named(tmp_path):
    with pytest.warns(InputWarning, match='not UTF-8, so "tête"'):
        model = load(tmp_path, PRETZEL.replace("base", "tête"), "cp1252")
    assert model.components[0].name == "tête"


def test_written_text_reads_the_same_from_another_folder(tmp_path):
    more = """
[[component]]
name = "30S"
mask = 'masks/a "b" \\c.mrc'
black_box = "box.py:Blobs"
options = {count = 3, "odd key" = [1e-8, true, "é"]}
[[prior]]
on = "coefficients"
component = "30S"
function = "package.module:prior"
"""
    model = load(tmp_path, PRETZEL + more)
    assert model.components[3].mask == tmp_path / 'masks/a "b" \\c.mrc'
    assert model.components[3].black_box == f"{tmp_path}/box.py:Blobs"
    (tmp_path / "run").mkdir()
    assert load(tmp_path / "run", model_to_toml(model)) == model


def test_a_copy_may_repeat_what_its_original_says(tmp_path):
    assert load(tmp_path, f"{PRETZEL}{STATE}\nradius = 48\n").components[2].copy_of == "left"


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("radius = 48.0", "raduis = 48.0", "line 9: component 'left': unknown key.*mean 'radius'"),
        ("radius = 48.0", "radius = -1", "line 9: .*radius should be greater than 0"),
        ("radius = 48.0", "radius = nan", "line 9: .*radius"),
        ("radius = 48.0", "radius = true", "line 9: .*should be a number"),
        ("radius = 48.0", "radius = 48,0", "not valid TOML.*line 9"),
        ("radius = 48.0", "RADIUS =\u00a0\u22121", "line 9: .*radius should be greater"),
        ("radius = 48.0", "radius = 4\nRadius = 5", "line 9: radius is given twice"),
        ("radius = 48.0", "radius = 4\u00b2", "not valid TOML.*line 9"),
        ("radius = 48.0", "", "line 6: .*either radius"),
        ("radius = 48.0", "balls = [1, 2, 3, 4]", "balls should have four numbers for each"),
        ("radius = 48.0", "balls = []", "balls should be 1 to 64"),
        ("radius = 48.0", "balls = [[1, 2, 3, -4]]", "balls should be greater than 0"),
        ("radius = 48.0", 'balls = [[1, 2, 3, 4]]\nmask = "m.mrc"', "either balls or mask"),
        ("radius = 48.0", 'radius = 4\nmask = "m.mrc"', "line 6: .*either radius"),
        ("[0, 0, -24]", "[0, 0]", "line 3: .*three numbers"),
        ('name = "base"', "", "line 1: .*name is missing"),
        ('name = "base"', 'name = "left"', "line 7: two components are named"),
        ('name = "base"', 'name = "a.b"', "line 1: .*letters"),
        ('name = "base"', 'name = "consensus"', "whole map"),
        ('name = "right"', 'name = "contrast"', "line 13: .*two columns 'contrast'"),
        ('name = "right"', 'name = "left_low"', "two columns 'left_low'"),
        ('copy_of = "left"', 'copy_of = "lift"', "line 14: component 'right'.*'lift'"),
        ('copy_of = "left"', 'copy_of = "right"', "line 14: .*circle: right -> right"),
        ('copy_of = "left"', 'copy_of = "left"\nstate = "circle"', "line 15: .*takes its state"),
        (STATE, 'state = "line"', "line 10: .*'interval'"),
        (STATE, 'state = "discrete"', "needs classes"),
        (STATE, f"{STATE}\nclasses = 3", "classes needs"),
        (STATE, f"{STATE}\norder = 999", "line 11: .*order.*32"),
        (STATE, f"{STATE}\nseparate_motion = true", "both state and motion"),
        (STATE, f"{STATE}\nrotation = [0, 0, 9]", "needs copy_of"),
        (STATE, 'state = "circle"\nstate_basis = "legendre"', "cosine or hat"),
        (STATE, "order = 4", "order needs a state"),
        (STATE, 'symmetry = "X2"', "unknown symmetry"),
        (STATE, 'black_box = "box.py"', "a.py:Name"),
        ("[[component]]  #", "[[components]]  #", "line 1: unknown key 'components'"),
        (PRETZEL, '[component]\nname = "a"', "double brackets"),
        (PRETZEL, "", "no .*component"),
        (PRETZEL, "\0\0\0", "not a model file"),
        (PRETZEL, "version = 2\n" + PRETZEL, "version 2"),
        (PRETZEL, PRETZEL * 22, "1 to 64 components"),
        (PRETZEL, PRETZEL + '[[prior]]\non = "poses"\nfunction = "a.py:f"', "line 18: prior"),
    ],
    ids=lambda text: text[:30],
)
def test_mistakes_are_located(tmp_path, old, new, message):
    with pytest.raises(InputError, match=rf"model\.toml.*{message}"):
        load(tmp_path, PRETZEL.replace(old, new))


def test_mistakes_outside_a_file(tmp_path):
    with pytest.raises(InputError, match=r"absent\.toml"):
        load_model(tmp_path / "absent.toml")
    with pytest.raises(InputError, match="component 'a': center is missing"):
        Component(name="a", radius=3)
