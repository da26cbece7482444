"""A run's model as the page's editor shows it, and the model file that the edits make."""

from typing import Any

from pydantic import BaseModel, ConfigDict

from hypermol.errors import InputError
from hypermol.model.components import MAX_CLASSES, MAX_KNOBS, MOTIONS
from hypermol.model.layout import resolve, rigid_model
from hypermol.model.spec import Component, Model, Prior, load_model, model_to_toml
from hypermol.model.spelling import choices
from hypermol.runs import layout
from hypermol.runs.run import Run

_STATE_KEYS = ("classes", "separate_motion", "state_basis", "order", "decay", "smoothness")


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
    knobs: int | None = None  # of a flow or a free part; None for as many as the images support


def for_editor(run: Run) -> dict[str, Any]:
    """What the page's editor starts from: an Edit for each component, and what it may choose."""
    model, fault = _model_of(run)
    states = choices(Component.model_fields["state"].annotation)
    return {
        "components": [_editable(component) for component in model.components],
        "model_fault": fault,
        "menus": {"state": list(states), "motion": list(MOTIONS)},
        "limits": {"classes": MAX_CLASSES, "knobs": MAX_KNOBS},
    }


def _editable(component: Component) -> dict[str, Any]:
    keys = Edit.model_fields.keys() - {"was", "knobs"} | {"copy_of", "rotation"}
    fields = {key: getattr(component, key) for key in keys}
    return fields | {"was": component.name, "knobs": component.knob_count}


def edited_model(run: Run, edits: list[Edit]) -> str:
    """The text of the run's model after the edits, checked as `reconstruct` would check it."""
    model = _model_of(run)[0]
    before = {component.name: component.settings() for component in model.components}
    renamed = {edit.was: edit.name for edit in edits}
    components = []
    for edit in edits:
        fields = dict(before.get(edit.was or "", {}))
        if original := fields.get("copy_of"):
            if original not in renamed:
                raise InputError(f"'{edit.name}' is a copy of '{original}', which was removed")
            fields = {key: fields.get(key) for key in ("rotation", "symmetry")}
            fields |= {"name": edit.name, "center": edit.center, "copy_of": renamed[original]}
        else:
            place = edit.center and tuple(edit.center), edit.radius
            if edit.radius and place != (fields.get("center"), fields.get("radius")):
                fields.pop("balls", None)  # the page shows one ball, and that is what was edited
            if edit.state != fields.get("state"):
                fields = {key: value for key, value in fields.items() if key not in _STATE_KEYS}
            fields.pop("knobs", None)
            fields |= edit.model_dump(exclude={"was", "knobs", "separate_motion"})
            if edit.separate_motion is not None:
                fields["separate_motion"] = edit.separate_motion
            if edit.state != "discrete":
                del fields["classes"]
            if edit.motion is None or edit.state is None:
                fields.pop("separate_motion", None)
            if Component(**fields).has_free_knobs:
                fields["knobs"] = edit.knobs
        components.append(Component(**fields))
    priors = [
        Prior(on=p.on, function=p.function, component=p.component and renamed[p.component])
        for p in model.priors
        if p.component is None or p.component in renamed
    ]
    edited = Model(components, priors)
    resolve(edited, _width(run))
    return model_to_toml(edited)


def _width(run: Run) -> float:
    return run.mean_volume.box * run.pixel_size


def _model_of(run: Run) -> tuple[Model, str | None]:
    """The run's model or, if its file cannot be used, one rigid ball and the reason."""
    try:
        return load_model(run.path / layout.MODEL), None
    except InputError as error:
        fault = f"This starts from one rigid ball, since the run's model cannot be read: {error}"
        return rigid_model(_width(run)), fault
