// Basins, brushed ranges of knobs and a lasso, and the particles that lie in all three.
import { ask, run } from "./data.js";
import { button, h, notify, save, succeeded, task } from "./dom.js";
import { counted, isDiscrete, knobNamed } from "./names.js";
import { lastValue } from "./spread.js";

const quoted = (word) =>
  /^[\w.,:=/+-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
const classesIn = ([low, high]) => Array.from({ length: high - low + 1 }, (_, i) => low + i);

export class Selection extends EventTarget {
  basins = []; // their numbers
  ranges = new Map(); // knob's name → [low, high], of the posterior mean or of the class
  lasso = null; // {knobs: two names, corners: their values}

  #changed() {
    succeeded();
    this.dispatchEvent(new Event("change"));
  }

  setBasins(numbers) {
    this.basins = [...new Set(numbers)].sort((a, b) => a - b);
    this.#changed();
  }

  setLasso(lasso) {
    this.lasso = lasso;
    this.#changed();
  }

  set(name, range) {
    if (range) this.ranges.set(name, range);
    else this.ranges.delete(name);
    this.#changed();
  }

  /** Takes a range that was dragged out. Classes that are basins are taken as those. */
  brush(knob, range) {
    if (!knob.basins) return this.set(knob.name, range);
    const numbers = classesIn(range).map((value) => knob.basins[value]);
    const whole = numbers.every(Boolean);
    this.basins = whole ? numbers.sort((a, b) => a - b) : [];
    this.set(knob.name, whole ? null : range);
  }

  get isEmpty() {
    return this.basins.length === 0 && this.isOfBasins;
  }

  get isOfBasins() {
    return this.ranges.size === 0 && !this.lasso;
  }

  /** The name of its file, less the suffix. */
  get stem() {
    return this.isOfBasins && this.basins.length === 1 ? `basin${this.basins[0]}` : "selected";
  }

  get request() {
    const lasso = this.lasso && [...this.lasso.knobs, ...this.lasso.corners].join(" ");
    return { basins: this.basins, ranges: Object.fromEntries(this.ranges), lasso };
  }

  get command() {
    const options = this.basins.flatMap((number) => ["--basin", String(number)]);
    for (const [name, ends] of this.ranges) {
      const wanted = isDiscrete(knobNamed(name)) ? classesIn(ends).join(",") : ends.join(":");
      options.push("--state", `${name}=${wanted}`);
    }
    if (this.lasso) options.push("--lasso", this.request.lasso);
    const words = ["hypermol", "select", run.path, ...options, "-o", this.stem + run.suffixes[0]];
    return words.map(quoted).join(" ");
  }
}

/** A pooled basin's particles, with what `downloadButtons` needs of a Selection. */
export function pooledSelection(number) {
  const stem = `pooled${number}`;
  const words = ["hypermol", "select", run.path, "--pooled", String(number)];
  const command = [...words, "-o", stem + run.suffixes[0]].map(quoted).join(" ");
  return { stem, command, request: { pooled: number } };
}

/** Why two typed numbers are no range of a knob; nothing if they are one. */
function faultOf(knob, [low, high]) {
  const fits = (end) =>
    end >= 0 && end <= lastValue(knob) && (!isDiscrete(knob) || Number.isInteger(end));
  const kind = isDiscrete(knob) ? "whole number" : "number";
  if (!fits(low) || !fits(high))
    return `Each end of the range of ${knob.name} needs a ${kind} from 0 to ${lastValue(knob)}.`;
  if (low > high && knob.kind !== "circle")
    return `The range of ${knob.name} needs its lower end first.`;
}

function rangeRow(selection, knob, onFault) {
  const { name } = knob;
  const step = isDiscrete(knob) ? 1 : 0.01;
  const onchange = () => {
    const range = ends.map((end) => end.valueAsNumber);
    const fault = faultOf(knob, range);
    if (fault) onFault(fault);
    else selection.set(name, range);
  };
  const limits = { type: "number", min: 0, max: lastValue(knob), step, onchange };
  const ends = ["from", "to"].map((end) =>
    h("input", { ...limits, "aria-label": `${name} ${end}` }),
  );
  const clear = { class: "small", "aria-label": `Clear the range of ${name}` };
  const row = h(
    "div",
    { class: "row", hidden: true },
    h("b", { class: "name grow" }, isDiscrete(knob) ? `${name}, classes` : name),
    [ends[0], "to", ends[1]],
    button("Clear", () => selection.set(name, null), clear),
  );
  selection.addEventListener("change", () => {
    row.hidden = !selection.ranges.has(name);
    selection.ranges.get(name)?.forEach((value, i) => (ends[i].value = value));
  });
  return row;
}

/** A row that says `text()`, unless that is nothing. */
function plainRow(selection, what, text, clear) {
  const label = h("b", { class: "name grow" });
  const about = { class: "small", "aria-label": `Clear the ${what}` };
  const row = h("div", { class: "row" }, label, button("Clear", clear, about));
  selection.addEventListener("change", () => {
    label.textContent = text() || "";
    row.hidden = !label.textContent;
  });
  return row;
}

function estimate(selection, cloud) {
  if (selection.isOfBasins)
    return counted(selection.basins.reduce((sum, n) => sum + run.basins[n - 1].particles, 0));
  const chosen = cloud.chosen(selection);
  const share = chosen.filter(Boolean).length / chosen.length;
  return `About ${counted(Math.round(run.particles * share))}`;
}

/** A button for each format that saves the particles of `chosen()`, which is like a Selection. */
export const downloadButtons = (chosen, verb = "Download", attributes = {}) =>
  run.suffixes.map((format) => {
    // cryoSPARC imports a .cs file only through its .csg, so the two come in one zip file.
    const [label, suffix] = format === ".cs" ? [".cs + .csg", ".zip"] : [format, format];
    const download = async () => {
      const { request, stem } = chosen();
      save(await (await ask("particles", { ...request, suffix })).blob(), stem + suffix);
    };
    return task(`${verb} ${label}`, download, attributes);
  });

/** Without a server, the count is taken from the `cloud`. */
export function selectionCard(selection, cloud) {
  const [command, count] = [h("pre"), h("span", { class: "count grow" })];
  const copy = () => navigator.clipboard.writeText(selection.command).then(() => notify("Copied."));
  const actions = h(
    "div",
    { class: "row" },
    run.served ? downloadButtons(() => selection) : task("Copy command", copy),
  );
  const fault = h("p", { class: "fault", role: "alert" });
  // While a field holds no range, nothing is offered: it would be of the range before.
  const showFault = (text) => {
    fault.textContent = text;
    fault.hidden = !text;
    count.hidden = actions.hidden = command.hidden = Boolean(text);
  };
  const basins = ({ length } = selection.basins) =>
    length && `Basin${length > 1 ? "s" : ""} ${selection.basins.join(", ")}`;
  const lasso = () => selection.lasso && `Lasso on ${selection.lasso.knobs.join(" and ")}`;
  const card = h(
    "div",
    { class: "stack selection", hidden: true },
    h("div", { class: "row wrap" }, h("h3", {}, "Selected"), count, actions),
    plainRow(selection, "basins", basins, () => selection.setBasins([])),
    run.volume.knobs.map((knob) => rangeRow(selection, knob, showFault)),
    plainRow(selection, "lasso", lasso, () => selection.setLasso(null)),
    fault,
    command,
  );
  let timer;
  async function recount() {
    const asked = selection.command;
    const text = await ask("count", selection.request).then(
      async (response) => counted(await response.json()),
      (error) => error.message,
    );
    if (asked === selection.command) count.textContent = text;
  }
  selection.addEventListener("change", () => {
    showFault("");
    card.hidden = selection.isEmpty;
    command.textContent = selection.command;
    count.textContent = run.served ? "…" : estimate(selection, cloud);
    clearTimeout(timer);
    if (run.served && !card.hidden) timer = setTimeout(recount, 150);
  });
  return card;
}
