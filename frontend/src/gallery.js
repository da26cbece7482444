// The basins, side by side. A click on one sets the molecule.
import { Vector3 } from "three";
import { NEUTRAL, byValue } from "./colours.js";
import { run } from "./data.js";
import { button, h } from "./dom.js";
import { sample } from "./grid.js";
import { drawThumbnail } from "./thumbnail.js";

const [PIXELS, GRID] = [144, 64];
const EXCESS = [0.08, 0.4]; // over the consensus, as shares of the threshold: from grey to blue
const RESTED_MS = 400;

const percentage = (share) => (100 * share).toFixed(share < 0.001 ? 2 : 1);

/** The number, from 1, of the basin at whose state the knobs stand; 0 if there is none. */
export const basinAt = (stage) =>
  1 + run.basins.findIndex(({ state }) => [...stage.knobs].every(([k, at]) => state[k] === at));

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

export function gallery(stage) {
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
    const state = Object.entries(basin.state).map(([name, at]) => `${name} = ${+at.toFixed(2)}`);
    const count = basin.particles.toLocaleString("en");
    const title = [`Basin ${i + 1}: ${count} particles`, ...state].join("\n");
    return button(content, () => stage.goTo(basin.state), { class: "basin", title });
  });
  const show = () => {
    const number = basinAt(stage);
    cards.forEach((card, i) => card.setAttribute("aria-pressed", i + 1 === number));
  };
  show();
  stage.addEventListener("change", show);
  const help =
    "Share of particles, its 90 % interval, and resolution. " +
    "In these pictures, blue is denser than the consensus. Click one to show it.";
  const element = h(
    "section",
    { class: "gallery", "aria-busy": "true" },
    h(
      "p",
      { class: "about" },
      h("b", {}, `${basins.length} states (basins)`),
      h("span", { class: "hint" }, help),
    ),
    h("div", { class: "basins" }, cards),
  );
  keepDrawn(stage, canvases, element);
  return element;
}
