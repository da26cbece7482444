// Following a run that has not finished.
import { ask, run } from "./data.js";
import { h } from "./dom.js";

const POLL_MS = 2000;

/** What the controls are built for. A change in it takes a fresh page. */
const outline = ({ finished, volume: v }) =>
  JSON.stringify([
    finished,
    v?.box,
    v?.knobs.map((k) => k.name),
    v?.parts.map((p) => [p.name, p.parent, p.mode_terms.terms.length, p.path_terms.terms.length]),
  ]);

function facts({ updated, format_version, ...status }) {
  const shown = Object.entries(status).filter(([, value]) => typeof value !== "object");
  const words = shown.map(([key, value]) => {
    const name = key.replace("_angstrom", " (Å)").replaceAll("_", " ");
    const isFraction = typeof value === "number" && !Number.isInteger(value);
    return h(
      "span",
      {},
      `${name} `,
      h("b", {}, String(isFraction ? +value.toPrecision(4) : value)),
    );
  });
  if (!updated) return [h("span", {}, "waiting for its first sweep")];
  return [...words, h("span", {}, `last heard from ${new Date(updated).toLocaleString()}`)];
}

export function progressNote() {
  return h("p", { class: "note progress" });
}

/** Keeps `note` and the stage, if there is one, up with the job. */
export async function follow(note, stage) {
  const title = h("b", {}, "Not finished");
  note.replaceChildren(title, ...facts(run.status));
  for (let stamp = run.stamp; ;) {
    await new Promise((resolve) => setTimeout(resolve, POLL_MS));
    try {
      const latest = await (await ask("run")).json();
      if (outline(latest) !== outline(run)) return location.reload();
      if (latest.stamp !== stamp) await stage?.replace(latest.volume, latest.stamp);
      stamp = latest.stamp;
      note.replaceChildren(title, ...facts(latest.status));
    } catch (error) {
      note.replaceChildren(title, h("span", {}, error.message));
    }
  }
}
