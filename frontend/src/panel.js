// The controls beside the picture.
import { savePicture } from "./capture.js";
import { compareCard } from "./compare.js";
import { ask, run } from "./data.js";
import { checkbox, choice, dot, h, notify, save, succeeded, task } from "./dom.js";
import { hasAxes, hasBlocks } from "./domains.js";
import { Editor } from "./editor.js";
import { knobList } from "./knobs.js";
import { landscapeCard } from "./landscape.js";
import { movers } from "./motion.js";
import { nameOfShown, pooledAt } from "./names.js";
import { selectionCard } from "./selection.js";

function setting(label, ...controls) {
  const about = { class: "setting", "data-setting": label };
  return h("div", about, h("span", {}, label), h("div", { class: "row" }, controls));
}

function thresholdSetting(stage) {
  const oninput = () => {
    stage.threshold.level = slider.valueAsNumber * stage.threshold.peak;
    stage.set();
  };
  const range = { type: "range", min: 0.005, max: 1, step: 0.005, oninput };
  const slider = h("input", { ...range, class: "grow", "aria-label": "Threshold" });
  const readout = h("output");
  const show = () => {
    slider.value = stage.threshold.level / stage.threshold.peak;
    readout.textContent = stage.threshold.level.toPrecision(3);
  };
  show();
  stage.addEventListener("change", show);
  return setting("Threshold", slider, readout);
}

function displaySection(stage) {
  const { parts, maps, draws, knobs } = run.volume;
  const measurable = run.served && run.finished;
  const sources = {
    knobs: "At the knobs",
    ...(maps.consensus && { consensus: "Consensus" }),
    ...(maps.variability && { variability: "Variability" }),
    ...(maps.unexplained && { unexplained: "Unexplained" }),
  };
  const colourings = {
    component: parts.some((part) => part.parent !== null)
      ? "Domain"
      : parts.length > 1
        ? "Component"
        : "Plain",
    ...(hasBlocks && { blocks: "Blocks" }),
    ...(movers(run.volume).length > 0 && { motion: "Motion" }),
    ...(draws && { uncertainty: "Uncertainty" }),
    ...(maps.variability && { variability: "Variability" }),
    ...(run.finished && { resolution: "Resolution" }),
  };
  async function recolour(colouring) {
    if (colouring === "resolution" && !measurable) {
      stage.set();
      throw new Error(`Local resolution needs the half maps. Run: hypermol view ${run.path}`);
    }
    if (colouring === "uncertainty") {
      document.body.style.cursor = "progress";
      await stage.molecule.loadDraws().finally(() => (document.body.style.cursor = ""));
    }
    if (!["component", "variability"].includes(colouring)) stage.set({ source: "knobs" });
    stage.set({ colouring });
    succeeded();
  }
  const toggle = (part, index) =>
    checkbox([dot(part.colour), part.name, part.nuisance && " (mean)"], true, (shown) => {
      stage.hidden[shown ? "delete" : "add"](index);
      stage.set({ source: "knobs" });
    });
  const source = choice("Map", sources, "knobs", (source) => stage.set({ source }));
  const colouring = choice("Colour", colourings, stage.colouring, (value) =>
    recolour(value).catch((error) => notify(error.message, true)),
  );
  const dust = checkbox("Hide dust", stage.hideDust, (hideDust) => stage.set({ hideDust }));
  const axes = checkbox("Axes", stage.showAxes, (showAxes) => stage.set({ showAxes }));
  const filter = checkbox("Filter to local resolution", false, (filtered) =>
    stage.set({ filtered, source: "knobs" }),
  );
  stage.addEventListener("change", () => {
    source.press(stage.source);
    colouring.press(stage.colouring);
    axes.control.checked = stage.showAxes;
    filter.control.checked = stage.filtered;
  });

  const downloadMap = async () => {
    const [local, name] = [stage.local.isWanted, nameOfShown(stage)];
    const response = await (local
      ? ask("local-maps", stage.local.request)
      : ask("map", {
          ...stage.local.request,
          source: stage.source,
          pooled: pooledAt(stage) || null,
        }));
    save(await response.blob(), `${name}.${local ? "zip" : "mrc"}`);
  };
  return h(
    "section",
    { class: "stack" },
    thresholdSetting(stage),
    maps.consensus &&
      (knobs.length > 0 || maps.variability || maps.unexplained) &&
      setting("Map", source),
    Object.keys(colourings).length > 1 && setting("Colour", colouring),
    parts.length > 1 && setting("Show", h("div", { class: "chips" }, parts.map(toggle))),
    h(
      "div",
      { class: "row wrap" },
      stage.scene && [hasAxes && axes, dust],
      measurable && filter,
      h("span", { class: "grow" }),
      task("Save picture", () => savePicture(stage)),
      measurable && task("Download map", downloadMap),
    ),
  );
}

function knobSection(stage, selection) {
  if (!run.volume.knobs.length)
    return h("section", { class: "brief hint" }, "This model is rigid: it has no knobs.");
  return h("section", { class: "stack" }, knobList(stage, selection));
}

/** All the controls. `cloud` is null unless a finished run has knobs. */
export function panel(stage, selection, cloud) {
  const compare = run.basins?.length > 1 && compareCard(stage); // first: it finds the path to draw
  const landscape = cloud && stage.knobs.size > 1 && landscapeCard(stage, selection, cloud);
  const cards = [landscape, compare].filter(Boolean);
  const explore = cards.length > 0 && h("section", { class: "stack explore" }, cards);
  const side = h("div", { class: "side" }, explore, controls(stage, selection));
  return run.finished ? [side, selectionCard(selection, cloud)] : [side];
}

function controls(stage, selection) {
  const knobs = knobSection(stage, selection);
  if (!run.components) return h("aside", {}, knobs, displaySection(stage));
  const editor = new Editor(stage);
  const swap = (tab) => {
    editor.open = knobs.hidden = tab === "model";
    editor.element.hidden = tab !== "model";
    const backdrop = run.volume.maps.variability ? "variability" : "consensus";
    stage.set({ source: tab === "model" ? backdrop : "knobs" });
  };
  editor.element.hidden = true;
  const tabs = choice("Task", { knobs: "Explore", model: "Edit the model" }, "knobs", swap);
  return h("aside", {}, h("nav", {}, tabs), knobs, editor.element, displaySection(stage));
}
