// Puts the page together.
import { Cloud } from "./cloud.js";
import { run } from "./data.js";
import { h, notify } from "./dom.js";
import { commandCard, evidence, findings, heading, reductionNote } from "./evidence.js";
import { gallery } from "./gallery.js";
import { panel } from "./panel.js";
import { follow, progressNote } from "./progress.js";
import { Selection } from "./selection.js";
import { Stage } from "./stage.js";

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
    if (run.basins?.length > 1) viewer.prepend(gallery(stage, selection));
    stage.start();
    // For scripts and tests: the map that the page computes, x fastest, on the stored grid.
    const map = () => stage.molecule.density(stage.placedParts(), run.volume.grid).values;
    window.hypermol = { stage, map };
  }
  if (!run.finished) follow(note, stage);
}

main().catch((error) => {
  notify(`The molecule cannot be shown: ${error.message}`, true);
  throw error;
});
