// Placing and sizing the balls of a model, and saving them as model.toml. It needs the server.
import { ask, run } from "./data.js";
import { button, dot, h, save, task } from "./dom.js";
import { ballsOf, comesAndGoes, editsOf, faultOf, isHinge, itemsOf, moveTo } from "./edits.js";
import { form } from "./form.js";

const tenths = (value) => Math.round(10 * value) / 10;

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

function kindOf(item) {
  if (item.copy_of || item.nuisance) return item.copy_of ? "copy" : "nuisance";
  const travel = item.motion === "flow" ? "bends" : isHinge(item) ? "turns" : "travels";
  const traits = [comesAndGoes(item) ? "comes and goes" : item.state, item.motion && travel];
  return traits.filter(Boolean).join(", ") || "rigid";
}

export class Editor {
  #open = false;
  #saved; // the edits as they were last saved, in JSON

  constructor(stage) {
    this.stage = stage;
    const colourOf = (name) => run.volume.parts.find((part) => part.name === name)?.colour;
    this.items = itemsOf(run.components);
    for (const [i, item] of this.items.entries())
      item.colour = colourOf(item.name) ?? run.palette[i % run.palette.length];
    this.list = h("div", { class: "stack" });
    this.text = h("pre", { hidden: true });
    const help = "Choose a component, then drag its ball in the picture or type its place.";
    this.element = h(
      "section",
      { class: "stack editor" },
      h("p", { class: "hint" }, help),
      run.model_fault && h("p", { class: "note warn" }, run.model_fault),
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
      moveTo(this.items, this.items[index], center.map(tenths));
      this.#select(this.items[index]);
    });
    this.#saved = this.#json;
    window.addEventListener("beforeunload", (event) => {
      if (this.#json !== this.#saved) event.preventDefault(); // the browser then asks
    });
    this.#rebuild();
  }

  get #json() {
    return JSON.stringify(editsOf(this.items));
  }

  set open(open) {
    this.#open = open;
    this.#showBalls();
  }

  #showBalls() {
    this.stage.setBalls(this.#open ? ballsOf(this.items) : []);
  }

  #select(chosen) {
    for (const item of this.items) item.selected = item === chosen;
    this.#rebuild();
  }

  #add() {
    const taken = (key, value) => this.items.some((item) => item[key] === value);
    let number = 1;
    while (taken("name", `region${number}`)) number++;
    const moving = ballsOf(this.items).filter((ball) => ball.moves);
    const center = liveliestPoint(this.stage, moving);
    this.items.push({
      name: `region${number}`,
      center,
      exact: center,
      radius: Math.round(this.stage.extent / 7),
      state: "interval",
      colour: run.palette.find((colour) => !taken("colour", colour)) ?? run.palette[0],
    });
    this.#select(this.items.at(-1));
  }

  async #save() {
    const faulty = this.items.find((item) => faultOf(this.items, item));
    if (faulty) {
      this.#select(faulty);
      throw new Error(`Nothing was saved. ${faultOf(this.items, faulty)}`);
    }
    const sent = this.#json;
    const text = await (await ask("model", { components: JSON.parse(sent) })).text();
    this.#saved = sent;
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
    const name = h("b", { class: "name grow" });
    const opener = [dot(item.colour), name, h("span", { class: "hint" }, kindOf(item))];
    const head = h(
      "div",
      { class: "row" },
      button(opener, () => this.#select(item.selected ? null : item), { class: "opener row grow" }),
      button("Remove", remove, { class: "small", "aria-label": `Remove ${item.name}` }),
    );
    const fault = h("p", { class: "fault" });
    const describe = () => {
      name.textContent = item.name;
      fault.textContent = faultOf(this.items, item) ?? "";
      fault.hidden = !fault.textContent;
    };
    describe();
    const typed = () => (describe(), (this.text.hidden = true), this.#showBalls());
    const reshaped = () => this.#rebuild();
    const fields = item.selected && form(this.items, item, this.stage.extent, { typed, reshaped });
    return h("div", { class: "ball stack" }, head, fields, fault);
  }
}
