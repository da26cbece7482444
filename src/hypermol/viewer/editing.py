"""A run's model as the page's editor shows it, and the model file that the edits make."""

from collections.abc import Mapping
from typing import Any

from pydantic import BaseModel, ConfigDict

from hypermol.errors import InputError
from hypermol.imaging.symmetry import point_group
from hypermol.model.components import MAX_CLASSES, MAX_KNOBS, MAX_WAYS, MOTIONS
from hypermol.model.layout import resolve, rigid_model
from hypermol.model.spec import Component, Model, Prior, load_model, model_to_toml
from hypermol.model.spelling import choices
from hypermol.runs import layout
from hypermol.runs.run import Run

_STATE_KEYS = ("classes", "separate_motion", "state_basis", "order", "decay", "smoothness")
# A copy may repeat these from its original, but then they would outlive an edit of that.
_ORIGINAL_KEYS = (*_STATE_KEYS, "radius", "balls", "state", "motion", "knobs", "nuisance")
_GROUPS = (*(f"C{n}" for n in range(2, 17)), *(f"D{n}" for n in range(2, 9)), "T", "O", "I")


class Edit(BaseModel):
    """One component in the editor. It can name no file: masks and code stay as the run had them."""

    model_config = ConfigDict(extra="forbid")

    was: str | None = None  # its name in the run's model; None for a new ball
    name: str
    center: list[float] | None = None
    radius: float | None = None
    state: str | None = None
    classes: int = 0
    motion: str | None = None
    separate_motion: bool | None = None  # None leaves it as it was
    knobs: int | None = None  # of a hinge, a flow or a free part; None for the default
    # These three stay as they were unless they are given.
    parent: str | None = None  # by its new name
    symmetry: str | None = None
    nuisance: bool = False


def for_editor(run: Run) -> dict[str, Any]:
    """What the page's editor starts from: an Edit for each component, and what it may choose."""
    model, fault = _model_of(run)
    states = choices(Component.model_fields["state"].annotation)
    groups = dict.fromkeys((*_GROUPS, *(c.symmetry for c in model.components if c.symmetry)))
    return {
        "components": [_editable(component) for component in model.components],
        "model_fault": fault,
        "menus": {"state": list(states), "motion": list(MOTIONS), "symmetry": list(groups)},
        "groups": {name: point_group(name).round(4) for name in groups},
        "limits": {"classes": MAX_CLASSES, "knobs": MAX_KNOBS, "ways": MAX_WAYS},
    }


def edited_model(run: Run, edits: list[Edit]) -> str:
    """The text of the run's model after the edits, checked as `reconstruct` would check it.

    A key that the editor does not know stays as it was.
    """
    model = _model_of(run)[0]
    before = {component.name: component.settings() for component in model.components}
    renamed = {edit.was: edit.name for edit in edits if edit.was is not None}
    components = []
    for edit in edits:
        given = edit.model_dump(include={"parent", "symmetry", "nuisance"}, exclude_unset=True)
        fields = before.get(edit.was or "", {}) | given
        fields |= _references(fields, edit, renamed)
        fields = _copy(fields, edit) if fields.get("copy_of") else _original(fields, edit)
        components.append(Component(**fields))
    priors = [
        Prior(on=p.on, function=p.function, component=p.component and renamed[p.component])
        for p in model.priors
        if p.component is None or p.component in renamed
    ]
    edited = Model(components, priors)
    resolve(edited, _width(run))
    return model_to_toml(edited)


def _editable(component: Component) -> dict[str, Any]:
    keys = Edit.model_fields.keys() - {"was", "knobs"} | {"copy_of", "rotation"}
    fields = {key: getattr(component, key) for key in keys}
    return fields | {"was": component.name, "knobs": component.knob_count}


def _references(
    fields: Mapping[str, Any], edit: Edit, renamed: Mapping[str, str]
) -> dict[str, Any]:
    """The keys that name other components, by their new names. A removed hinge leads nothing."""
    found = {"follows": renamed.get(fields.get("follows", ""))}
    for key, kind in (("copy_of", "a copy"), ("parent", "a domain")):
        if fields.get(key) and key not in edit.model_fields_set:
            if fields[key] not in renamed:
                raise InputError(f"'{edit.name}' is {kind} of '{fields[key]}', which was removed")
            found[key] = renamed[fields[key]]
    return found


def _copy(fields: Mapping[str, Any], edit: Edit) -> dict[str, Any]:
    return _without(fields, *_ORIGINAL_KEYS) | {"name": edit.name, "center": edit.center}


def _original(before: Mapping[str, Any], edit: Edit) -> dict[str, Any]:
    fields = _without(before, "knobs")
    place = edit.center and tuple(edit.center), edit.radius
    if edit.radius and place != (fields.get("center"), fields.get("radius")):
        fields.pop("balls", None)  # the page shows one ball, and that is what was edited
    if edit.state != fields.get("state"):
        fields = _without(fields, *_STATE_KEYS)
    fields |= edit.model_dump(include={"name", "center", "radius", "state", "motion"})
    if edit.separate_motion is not None:
        fields["separate_motion"] = edit.separate_motion
    if edit.state == "discrete":
        fields["classes"] = edit.classes
    if edit.motion is None or edit.state is None:
        fields.pop("separate_motion", None)
    if fields.get("nuisance"):
        fields.pop("follows")
    return fields | {"knobs": edit.knobs} if Component(**fields).has_free_knobs else fields


def _without(fields: Mapping[str, Any], *keys: str) -> dict[str, Any]:
    return {key: value for key, value in fields.items() if key not in keys}


def _width(run: Run) -> float:
    return run.mean_volume.box * run.pixel_size


def _model_of(run: Run) -> tuple[Model, str | None]:
    """The run's model or, if its file cannot be used, one rigid ball and the reason."""
    try:
        return load_model(run.path / layout.MODEL), None
    except InputError as error:
        fault = f"This starts from one rigid ball, since the run's model cannot be read: {error}"
        return rigid_model(_width(run)), fault
