// Brushed ranges of knobs, and the particles in them.
import { ask, run } from "./data.js";
import { button, h, save, task } from "./dom.js";
import { lastValue } from "./spread.js";

const quoted = (word) => (/^[\w.:=/+-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`);

export class Selection extends EventTarget {
  ranges = new Map(); // knob's name → [low, high]

  set(name, range) {
    if (range) this.ranges.set(name, range);
    else this.ranges.delete(name);
    this.dispatchEvent(new Event("change"));
  }

  get request() {
    return { ranges: Object.fromEntries(this.ranges) };
  }

  get command() {
    const states = [...this.ranges].flatMap(([name, ends]) => [
      "--state",
      `${name}=${ends.join(":")}`,
    ]);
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

export function selectionCard(selection) {
  const [command, count] = [h("pre"), h("span", { class: "count grow" })];
  const download = (suffix) =>
    task(`Download ${suffix}`, async () => {
      const response = await ask("particles", { ...selection.request, suffix });
      save(await response.blob(), `selected${suffix}`);
    });
  const card = h(
    "div",
    { class: "stack selection", hidden: true },
    h("h3", {}, "Selected particles"),
    run.volume.knobs.map((knob) => rangeRow(selection, knob)),
    run.served && h("div", { class: "row wrap" }, count, run.suffixes.map(download)),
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
    card.hidden = selection.ranges.size === 0;
    command.textContent = selection.command;
    count.textContent = "…";
    clearTimeout(timer);
    if (run.served && !card.hidden) timer = setTimeout(recount, 150);
  });
  return card;
}
