// Placing and sizing the balls of a model, and saving them as model.toml. It needs the server.
import { ask, run } from "./data.js";
import { button, dot, h, save, task } from "./dom.js";

const MOST_KNOBS = 16;
const isFree = ({ state, motion }) => state === "free" || motion === "free";
const mayShareKnobs = (item) => Boolean(item.state && item.motion) && !isFree(item);
const hasKnobCount = (item) =>
  isFree(item) || (item.motion === "flow" && (!item.state || item.separate_motion));
const tenths = (value) => Math.round(10 * value) / 10;
const labelled = (label, control) => h("label", { class: "field" }, h("span", {}, label), control);

/** Where the most varying point outside every moving ball lies; else the box's centre. */
function liveliestPoint(stage, balls) {
  let [best, point] = [0, [0, 0, 0]];
  const { values = [], size, step } = stage.maps.variability ?? {};
  values.forEach((value, i) => {
    if (value <= best) return;
    const p = [i, i / size, i / size ** 2].map(
      (k) => ((Math.floor(k) % size) - (size >> 1)) * step,
    );
    const holds = ({ center: c, radius }) => Math.hypot(...p.map((x, a) => x - c[a])) < radius;
    if (!balls.some(holds)) [best, point] = [value, p];
  });
  return point.map(tenths);
}

export class Editor {
  #open = false;

  constructor(stage) {
    this.stage = stage;
    const colourOf = (name) => run.volume.parts.find((part) => part.name === name)?.colour;
    this.items = run.components.map((item, i) => ({
      ...item,
      colour: colourOf(item.name) ?? run.palette[i % run.palette.length],
    }));
    this.list = h("div", { class: "stack" });
    this.text = h("pre", { hidden: true });
    const help = "Choose a component, then drag its ball in the picture or type its place.";
    this.element = h(
      "section",
      { class: "stack editor" },
      h("p", { class: "hint" }, help),
      this.list,
      h(
        "div",
        { class: "row" },
        button("Add a ball", () => this.#add()),
        task("Save model.toml", () => this.#save(), { class: "primary" }),
      ),
      this.text,
    );
    stage.addEventListener("ball", ({ detail: { index, center } }) => {
      this.items[index].center = center.map(tenths);
      this.#select(this.items[index]);
    });
    this.#rebuild();
  }

  set open(open) {
    this.#open = open;
    this.#showBalls();
  }

  #original(item) {
    const parent = item?.copy_of && this.items.find((other) => other.was === item.copy_of);
    return parent ? this.#original(parent) : item;
  }

  #balls() {
    return this.items
      .map((item, index) => {
        const { radius, state, motion } = this.#original(item);
        return { ...item, index, radius, moves: state || motion };
      })
      .filter((ball) => ball.radius && ball.center);
  }

  #showBalls() {
    this.stage.setBalls(this.#open ? this.#balls() : []);
  }

  #select(chosen) {
    for (const item of this.items) item.selected = item === chosen;
    this.#rebuild();
  }

  #add() {
    const taken = (key, value) => this.items.some((item) => item[key] === value);
    let number = 1;
    while (taken("name", `region${number}`)) number++;
    const moving = this.#balls().filter((ball) => ball.moves);
    this.items.push({
      name: `region${number}`,
      center: liveliestPoint(this.stage, moving),
      radius: Math.round(this.stage.extent / 7),
      state: "interval",
      colour: run.palette.find((colour) => !taken("colour", colour)) ?? run.palette[0],
    });
    this.#select(this.items.at(-1));
  }

  async #save() {
    const components = this.items.map(({ colour, selected, copy_of, ...edit }) => edit);
    const text = await (await ask("model", { components })).text();
    Object.assign(this.text, { textContent: text, hidden: false });
    save(new Blob([text], { type: "application/toml" }), "model.toml");
  }

  #rebuild() {
    this.text.hidden = true;
    this.list.replaceChildren(...this.items.map((item) => this.#card(item)));
    this.#showBalls();
  }

  #card(item) {
    const remove = () => {
      this.items.splice(this.items.indexOf(item), 1);
      this.#rebuild();
    };
    const travel = item.motion && (item.motion === "flow" ? "bends" : "travels");
    const kind = item.copy_of ? "copy" : [item.state, travel].filter(Boolean).join(", ") || "rigid";
    const name = h("b", { class: "name grow" }, item.name);
    const opener = [dot(item.colour), name, h("span", { class: "hint" }, kind)];
    const head = h(
      "div",
      { class: "row" },
      button(opener, () => this.#select(item.selected ? null : item), { class: "opener row grow" }),
      button("Remove", remove, { class: "small", "aria-label": `Remove ${item.name}` }),
    );
    return h("div", { class: "ball stack" }, head, item.selected && this.#form(item, name));
  }

  #form(item, heading) {
    const input = (attributes, store) => {
      const oninput = ({ target }) => {
        if (target.value !== "")
          store(target.type === "text" ? target.value : target.valueAsNumber);
        else if (target.placeholder) store(null);
        this.text.hidden = true;
        this.#showBalls();
      };
      return h("input", { type: "number", step: "any", ...attributes, oninput });
    };
    const menu = (key, none) => {
      const onchange = ({ target }) => {
        const before = item[key];
        item[key] = target.value || null;
        item.classes ||= 2;
        // A flow is usually wanted for its many knobs, which one driven by the state would not have.
        if (item.motion === "flow" && (key === "motion" || !before)) item.separate_motion = true;
        else if (key === "motion" && before === "flow") item.separate_motion = false;
        this.#rebuild();
      };
      const option = (value) => h("option", { selected: item[key] === value }, value);
      return h(
        "select",
        { onchange, name: key },
        h("option", { value: "" }, none),
        run.menus[key].map(option),
      );
    };
    const rename = (name) => (heading.textContent = item.name = name);
    const place = (value, a) =>
      labelled(
        `${"xyz"[a]} (Å)`,
        input({ value }, (x) => (item.center = item.center.with(a, x))),
      );
    const resize = (radius) => (size.value = slider.value = item.radius = radius);
    const size = input({ value: item.radius, min: 1 }, (r) => (slider.value = item.radius = r));
    const reach = { type: "range", min: 1, max: Math.ceil(0.6 * this.stage.extent), step: 1 };
    const slider = input({ ...reach, value: item.radius, "aria-label": "Size" }, resize);
    const classes = { value: item.classes, min: 2, step: 1 };
    const separate = ({ target }) => ((item.separate_motion = target.checked), this.#rebuild());
    const tick = { type: "checkbox", checked: item.separate_motion, onchange: separate };
    const count = { value: item.knobs, min: 1, max: MOST_KNOBS, step: 1, placeholder: "learned" };
    return h(
      "div",
      { class: "form" },
      labelled("Name", input({ type: "text", value: item.name }, rename)),
      !item.copy_of && [
        labelled("State", menu("state", "rigid")),
        labelled("Motion", menu("motion", "none")),
      ],
      item.center?.map(place),
      item.radius && [labelled("Radius (Å)", size), slider],
      item.state === "discrete" &&
        labelled(
          "Classes",
          input(classes, (n) => (item.classes = n)),
        ),
      hasKnobCount(item) &&
        labelled(
          "Knobs",
          input(count, (n) => (item.knobs = n)),
        ),
      mayShareKnobs(item) &&
        h("label", { class: "chip" }, h("input", tick), "Moves independently of its state"),
    );
  }
}
