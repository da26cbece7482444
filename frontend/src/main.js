// Puts the page together.
import { Cloud } from "./cloud.js";
import { run } from "./data.js";
import { h, notify } from "./dom.js";
import { commandCard, evidence, findings, heading, reductionNote } from "./evidence.js";
import { fromBody } from "./frames.js";
import { gallery } from "./gallery.js";
import { panel } from "./panel.js";
import { follow, progressNote } from "./progress.js";
import { Selection } from "./selection.js";
import { Stage } from "./stage.js";

/** What scripts and tests may ask of the page. */
const forScripts = (stage) => ({
  stage,
  /** The map at the knobs, x fastest, on the stored grid. */
  map: () => stage.molecule.density(stage.placedParts(), run.volume.grid).values,
  /** Where points of a part's body lie at a state, which is an object of every knob's value. */
  carry(index, points, state) {
    const place = fromBody(stage.molecule.pose(index, new Map(Object.entries(state))));
    return points.map((point) => [...place(...point)]);
  },
});

async function main() {
  const note = run.finished ? reductionNote() : progressNote();
  const waiting = run.volume ? "Loading the molecule…" : "The first estimate will appear here.";
  const viewer = h("div", { class: "viewer" }, h("p", { class: "hint waiting" }, waiting));
  const below = run.finished ? evidence() : h("div", { id: "evidence" }, commandCard());
  document.body.append(
    h("main", {}, h("div", { class: "screen" }, heading(), findings(), note, viewer), below),
  );

  const stage = run.volume && (await Stage.load(run.volume));
  if (stage) {
    const cloud = run.sample && (await Cloud.load());
    const selection = new Selection();
    viewer.replaceChildren(stage.element, ...panel(stage, selection, cloud));
    const states = gallery(stage, selection);
    if (states) viewer.prepend(states);
    stage.start();
    window.hypermol = forScripts(stage);
  }
  if (!run.finished) follow(note, stage);
}

main().catch((error) => {
  notify(`The molecule cannot be shown: ${error.message}`, true);
  throw error;
});
