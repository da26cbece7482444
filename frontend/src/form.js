// The fields of the component that is being edited.
import { run } from "./data.js";
import { h } from "./dom.js";
import {
  comesAndGoes,
  hasKnobCount,
  isHinge,
  mayShareKnobs,
  mostKnobs,
  moveTo,
  originalOf,
  parentsFor,
} from "./edits.js";

const labelled = (label, control) => h("label", { class: "field" }, h("span", {}, label), control);

/** `typed` is called when a value has changed, and `reshaped` when other fields may apply too. */
export function form(items, item, extent, { typed, reshaped }) {
  function input(value, store, attributes = {}) {
    const oninput = ({ target }) => {
      const isLeftOut = target.placeholder && !target.value && !target.validity.badInput;
      store(target.type === "text" ? target.value.trim() : isLeftOut ? null : target.valueAsNumber);
      typed();
    };
    const shown = Number.isNaN(value) ? null : value;
    return h("input", { type: "number", step: "any", value: shown, ...attributes, oninput });
  }
  const field = (label, key, attributes) =>
    labelled(
      label,
      input(item[key], (value) => (item[key] = value), attributes),
    );
  function menu(key, none) {
    const onchange = ({ target }) => {
      const before = item[key];
      item[key] = target.value || null;
      item.classes ||= 2;
      if (key === "motion" && isHinge(item) !== (before === "hinge")) item.knobs = null;
      // A flow is usually wanted for its many knobs, which one driven by the state would not have.
      if (item.motion === "flow" && (key === "motion" || !before)) item.separate_motion = true;
      else if (key === "motion" && before === "flow") item.separate_motion = false;
      reshaped();
    };
    const text = (value) => (item.parent && value === "discrete" ? "comes and goes" : value);
    const option = (value) => h("option", { value, selected: item[key] === value }, text(value));
    // Only a root can bend, and its flow reaches all its domains.
    const offered = (value) => !item.parent || value !== "flow" || item[key] === value;
    const options = [h("option", { value: "" }, none), run.menus[key].filter(offered).map(option)];
    return h("select", { onchange, name: key }, options);
  }
  function parentMenu(none) {
    const others = [...new Set([null, ...parentsFor(items, item), item.parent ?? null])];
    const onchange = ({ target }) => ((item.parent = others[target.selectedIndex]), reshaped());
    const option = (other) =>
      h("option", { selected: other === (item.parent ?? null) }, other?.name ?? none);
    return labelled("Parent", h("select", { onchange, name: "parent" }, others.map(option)));
  }
  function tick(label, checked, store) {
    const onchange = ({ target }) => (store(target.checked), reshaped());
    return h(
      "label",
      { class: "chip" },
      h("input", { type: "checkbox", checked, onchange }),
      label,
    );
  }
  const place = (value, a) =>
    labelled(
      `${"xyz"[a]} (Å)`,
      input(value, (x) => moveTo(items, item, item.center.with(a, x))),
    );
  const size = input(item.radius, (r) => (slider.value = item.radius = r), { min: 1 });
  const reach = { type: "range", min: 1, max: Math.ceil(0.6 * extent), step: 1 };
  const slider = input(item.radius, (r) => (size.value = item.radius = r), {
    ...reach,
    "aria-label": "Size",
  });
  const name = field("Name", "name", { type: "text" });
  const symmetry = labelled("Symmetry", menu("symmetry", "none"));
  if (item.copy_of) {
    const parent = originalOf(items, item).parent && parentMenu("the original's");
    return h("div", { class: "form" }, name, parent, symmetry, item.center.map(place));
  }
  const classes = { min: 2, max: run.limits.classes, step: 1 };
  const knobs = { min: 1, max: mostKnobs(item), step: 1 };
  const ignore = (nuisance) => Object.assign(item, { nuisance, state: null, motion: null });
  return h(
    "div",
    { class: "form" },
    [name, parentMenu("none"), symmetry],
    item.center?.map(place),
    item.radius != null && [labelled("Radius (Å)", size), slider],
    !item.nuisance && [
      labelled("State", menu("state", "rigid")),
      labelled("Motion", menu("motion", "none")),
    ],
    item.state === "discrete" && !comesAndGoes(item) && field("Classes", "classes", classes),
    hasKnobCount(item) &&
      field("Knobs", "knobs", { ...knobs, placeholder: isHinge(item) ? "1" : "learned" }),
    mayShareKnobs(item) &&
      tick("Moves independently of its state", item.separate_motion, (apart) => {
        item.separate_motion = apart;
      }),
    tick("Nuisance, such as detergent: it varies, with no knob", item.nuisance, ignore),
  );
}
