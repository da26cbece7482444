// The basins, side by side. A click on one sets the molecule.
import { Vector3 } from "three";
import { NEUTRAL, byValue } from "./colours.js";
import { run } from "./data.js";
import { button, h } from "./dom.js";
import { sample } from "./grid.js";
import { basinAt, counted, knobNamed, reading } from "./names.js";
import { Selection, downloadButtons } from "./selection.js";
import { drawThumbnail } from "./thumbnail.js";

const [PIXELS, GRID] = [144, 64];
const EXCESS = [0.08, 0.4]; // over the consensus, as shares of the threshold: from grey to blue
const RESTED_MS = 400;

const percentage = (share) => (100 * share).toFixed(share < 0.001 ? 2 : 1);

/** The stage's own view, or one along y. */
function viewOf({ scene, extent }) {
  const [right, up, back] = [new Vector3(1, 0, 0), new Vector3(0, 0, 1), new Vector3(0, -1, 0)];
  if (!scene) return { right, up, back, center: new Vector3(), radius: extent / 2 };
  scene.camera.updateMatrixWorld();
  scene.camera.matrixWorld.extractBasis(right, up, back);
  return { right, up, back, center: scene.home.center, radius: 1.08 * scene.home.radius };
}

/** Keeps the pictures at the stage's view and threshold, drawing one at a time once those rest. */
function keepDrawn(stage, canvases, element) {
  const grids = [];
  let timer, drawn;
  function draw(index, view, level) {
    if (index === canvases.length) return element.setAttribute("aria-busy", false);
    const size = Math.min(GRID, stage.size);
    const grid = (grids[index] ??= stage.molecule.densityAt(run.basins[index].state, size));
    const mean = (x, y, z) => sample(stage.maps.consensus, x, y, z);
    const excess = (x, y, z) => 1 - mean(x, y, z) / level;
    drawThumbnail(
      canvases[index],
      grid,
      level,
      byValue(excess, EXCESS, [NEUTRAL, "#2f86dc"]),
      view,
    );
    timer = setTimeout(draw, 0, index + 1, view, level);
  }
  function check() {
    const [view, { level }] = [viewOf(stage), stage.levels.density];
    const key = String([...view.right, ...view.up, level].map((value) => value.toFixed(5)));
    if (key === drawn) return;
    element.setAttribute("aria-busy", true);
    clearTimeout(timer);
    timer = setTimeout(draw, drawn ? RESTED_MS : 0, 0, view, level);
    drawn = key;
  }
  stage.addEventListener("view", check);
  stage.addEventListener("change", check);
  setTimeout(check);
}

/** The particles of the basin that was last on show: their number, and buttons that take them. */
function particlesRow(stage, selection) {
  const [last, label] = [new Selection(), h("span", { class: "members" })];
  const show = () => {
    const number = basinAt(stage);
    if (!number) return;
    last.basins = [number];
    label.textContent = `Basin ${number}: ${counted(run.basins[number - 1].particles)}`;
  };
  show();
  stage.addEventListener("change", show);
  const small = { class: "small" };
  const select = () => selection.setBasins([...selection.basins, ...last.basins]);
  return [
    label,
    button("Select them", select, small),
    run.served && downloadButtons(() => last, "Download them as", small),
  ];
}

export function gallery(stage, selection) {
  const { basins } = run;
  const canvases = basins.map(() => h("canvas", { width: PIXELS, height: PIXELS }));
  const cards = basins.map((basin, i) => {
    const { share, share_low: low, share_high: high, resolution_angstrom: resolution } = basin;
    const content = [
      canvases[i],
      h("span", { class: "number" }, String(i + 1)),
      h("b", {}, `${percentage(share)} %`),
      h("span", { class: "hint" }, `${percentage(low)}–${percentage(high)} %`),
      h(
        "span",
        { class: "hint" },
        resolution == null ? "unresolved" : `${resolution.toFixed(1)} Å`,
      ),
    ];
    const state = Object.entries(basin.state)
      .filter(([name]) => !knobNamed(name).basins)
      .map(([name, at]) => `${name}: ${reading(knobNamed(name), at)}`);
    const title = [`Basin ${i + 1}: ${counted(basin.particles)}`, ...state].join("\n");
    return button(content, () => stage.goTo(basin.state), { class: "basin", title });
  });
  const show = () => {
    const number = basinAt(stage);
    cards.forEach((card, i) => card.setAttribute("aria-pressed", i + 1 === number));
  };
  show();
  stage.addEventListener("change", show);
  const help =
    "Share, its 90 % interval, and resolution. Blue is denser than the consensus. Click to show.";
  const element = h(
    "section",
    { class: "gallery", "aria-busy": "true" },
    h(
      "div",
      { class: "row wrap about" },
      h("b", {}, `${basins.length} states (basins)`),
      h("span", { class: "hint grow", title: help }, help),
      particlesRow(stage, selection),
    ),
    h("div", { class: "basins" }, cards),
  );
  keepDrawn(stage, canvases, element);
  return element;
}
