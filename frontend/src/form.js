// The fields of the component that is being edited.
import { run } from "./data.js";
import { h } from "./dom.js";
import { hasKnobCount, mayShareKnobs, moveTo } from "./edits.js";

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
      // A flow is usually wanted for its many knobs, which one driven by the state would not have.
      if (item.motion === "flow" && (key === "motion" || !before)) item.separate_motion = true;
      else if (key === "motion" && before === "flow") item.separate_motion = false;
      reshaped();
    };
    const option = (value) => h("option", { selected: item[key] === value }, value);
    const options = [h("option", { value: "" }, none), run.menus[key].map(option)];
    return h("select", { onchange, name: key }, options);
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
  const { classes, knobs } = run.limits;
  const name = field("Name", "name", { type: "text" });
  if (item.copy_of) return h("div", { class: "form" }, name, item.center.map(place));
  return h(
    "div",
    { class: "form" },
    name,
    labelled("State", menu("state", "rigid")),
    labelled("Motion", menu("motion", "none")),
    item.center?.map(place),
    item.radius != null && [labelled("Radius (Å)", size), slider],
    item.state === "discrete" && field("Classes", "classes", { min: 2, max: classes, step: 1 }),
    hasKnobCount(item) &&
      field("Knobs", "knobs", { min: 1, max: knobs, step: 1, placeholder: "learned" }),
    mayShareKnobs(item) &&
      tick("Moves independently of its state", item.separate_motion, (apart) => {
        item.separate_motion = apart;
      }),
  );
}
