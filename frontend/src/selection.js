// Brushed ranges of knobs and a lasso, and the particles in them.
import { ask, run } from "./data.js";
import { button, h, notify, save, task } from "./dom.js";
import { lastValue } from "./spread.js";

const quoted = (word) => (/^[\w.:=/+-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`);

export class Selection extends EventTarget {
  ranges = new Map(); // knob's name → [low, high]
  lasso = null; // {knobs: two names, corners: their values}

  setLasso(lasso) {
    this.lasso = lasso;
    this.dispatchEvent(new Event("change"));
  }

  get isEmpty() {
    return this.ranges.size === 0 && !this.lasso;
  }

  set(name, range) {
    if (range) this.ranges.set(name, range);
    else this.ranges.delete(name);
    this.dispatchEvent(new Event("change"));
  }

  get request() {
    const lasso = this.lasso && [...this.lasso.knobs, ...this.lasso.corners].join(" ");
    return { ranges: Object.fromEntries(this.ranges), lasso };
  }

  get command() {
    const states = [...this.ranges].flatMap(([name, ends]) => [
      "--state",
      `${name}=${ends.join(":")}`,
    ]);
    if (this.lasso) states.push("--lasso", this.request.lasso);
    const words = ["hypermol", "select", run.path, ...states, "-o", `selected${run.suffixes[0]}`];
    return words.map(quoted).join(" ");
  }
}

function rangeRow(selection, knob) {
  const { name } = knob;
  const step = knob.kind === "discrete" ? 1 : 0.01;
  const onchange = () => {
    const range = ends.map((end) => end.valueAsNumber);
    if (range.every(Number.isFinite)) selection.set(name, range);
  };
  const limits = { type: "number", min: 0, max: lastValue(knob), step, onchange };
  const ends = ["from", "to"].map((end) =>
    h("input", { ...limits, "aria-label": `${name} ${end}` }),
  );
  const clear = { class: "small", "aria-label": `Clear the range of ${name}` };
  const row = h(
    "div",
    { class: "row", hidden: true },
    h("b", { class: "name grow" }, name),
    [ends[0], "to", ends[1]],
    button("Clear", () => selection.set(name, null), clear),
  );
  selection.addEventListener("change", () => {
    row.hidden = !selection.ranges.has(name);
    selection.ranges.get(name)?.forEach((value, i) => (ends[i].value = value));
  });
  return row;
}

function estimate(selection, cloud) {
  const chosen = cloud.chosen(selection);
  const count = Math.round((run.particles * chosen.filter(Boolean).length) / chosen.length);
  return `About ${count.toLocaleString("en")} particles`;
}

function lassoRow(selection) {
  const label = h("b", { class: "name grow" });
  const clear = { class: "small", "aria-label": "Clear the lasso" };
  const row = h(
    "div",
    { class: "row" },
    label,
    button("Clear", () => selection.setLasso(null), clear),
  );
  selection.addEventListener("change", () => {
    row.hidden = !selection.lasso;
    label.textContent = `Lasso on ${selection.lasso?.knobs.join(" and ")}`;
  });
  return row;
}

/** Without a server, the count is taken from the `cloud`, if there is one. */
export function selectionCard(selection, cloud) {
  const [command, count] = [h("pre"), h("span", { class: "count grow" })];
  // cryoSPARC imports a .cs file only through its .csg, so the two come in one zip file.
  const download = (format) =>
    task(`Download ${format === ".cs" ? ".cs + .csg" : format}`, async () => {
      const suffix = format === ".cs" ? ".zip" : format;
      const response = await ask("particles", { ...selection.request, suffix });
      save(await response.blob(), `selected${suffix}`);
    });
  const copy = () => navigator.clipboard.writeText(selection.command).then(() => notify("Copied."));
  const actions = run.served ? run.suffixes.map(download) : task("Copy command", copy);
  const card = h(
    "div",
    { class: "stack selection", hidden: true },
    h("h3", {}, "Selected particles"),
    run.volume.knobs.map((knob) => rangeRow(selection, knob)),
    lassoRow(selection),
    h("div", { class: "row wrap" }, count, actions),
    command,
  );
  let timer;
  async function recount() {
    const asked = selection.command;
    const text = await ask("count", selection.request).then(
      async (response) => `${(await response.json()).toLocaleString("en")} particles`,
      (error) => error.message,
    );
    if (asked === selection.command) count.textContent = text;
  }
  selection.addEventListener("change", () => {
    card.hidden = selection.isEmpty;
    command.textContent = selection.command;
    count.textContent = run.served ? "…" : cloud ? estimate(selection, cloud) : "";
    clearTimeout(timer);
    if (run.served && !card.hidden) timer = setTimeout(recount, 150);
  });
  return card;
}
