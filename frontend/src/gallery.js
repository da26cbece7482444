// The basins, or the pooled ones, side by side. A click on one sets the molecule.
import { Vector3 } from "three";
import { NEUTRAL, byValue } from "./colours.js";
import { run } from "./data.js";
import { button, choice, h, notify, task } from "./dom.js";
import { sample } from "./grid.js";
import { basinAt, counted, knobNamed, numberAt, pooledAt, reading } from "./names.js";
import { tableButton } from "./plots.js";
import { Selection, downloadButtons, pooledSelection } from "./selection.js";
import { drawThumbnail } from "./thumbnail.js";

const [PIXELS, GRID] = [144, 64];
const EXCESS = [0.08, 0.4]; // over the consensus, as shares of the threshold: from grey to blue
const RESTED_MS = 400;
const MOST_POOLED = 40;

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
function keepDrawn(stage, basins, canvases, element) {
  const grids = [];
  let timer, drawn;
  function draw(index, view, level) {
    if (index === canvases.length) return element.setAttribute("aria-busy", false);
    const size = Math.min(GRID, stage.size);
    const grid = (grids[index] ??= stage.molecule.densityAt(basins[index].state, size));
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

/** The same for the pooled basins. Without a server, there is a command to copy. */
function pooledRow(stage) {
  const [label, small] = [h("span", { class: "members" }), { class: "small" }];
  let last = pooledSelection(1);
  const show = () => {
    const number = pooledAt(stage);
    if (!number) return;
    const { name, particles } = run.pooled[number - 1];
    last = pooledSelection(number);
    label.textContent = `Pooled state ${number} (${name}): ${counted(particles)}`;
  };
  show();
  stage.addEventListener("change", show);
  const copy = () =>
    navigator.clipboard.writeText(last.command).then(() => notify(`Copied: ${last.command}`));
  return [
    label,
    run.served
      ? downloadButtons(() => last, "Download them as", small)
      : task("Copy the command for them", copy, small),
  ];
}

function card(stage, basin, number, canvas) {
  const { name, share, share_low: low, share_high: high, resolution_angstrom: resolution } = basin;
  const resolved = resolution == null ? "unresolved" : `${resolution.toFixed(1)} Å`;
  const content = [
    canvas,
    h("span", { class: "number" }, `${name ? "P" : ""}${number}`),
    h("b", {}, `${percentage(share)} %`),
    h("span", { class: "hint" }, `${percentage(low)}–${percentage(high)} %`),
    name ? h("span", { class: "pattern" }, name) : h("span", { class: "hint" }, resolved),
  ];
  const state = Object.entries(basin.state)
    .filter(([name]) => !knobNamed(name).basins)
    .map(([name, at]) => `${name}: ${reading(knobNamed(name), at)}`);
  const title = [`${name ?? `Basin ${number}`}: ${counted(basin.particles)}`, ...state].join("\n");
  return button(content, () => stage.goTo(basin.state), { class: "basin", title });
}

/** `about` stands above the cards. */
function shelf(stage, basins, about) {
  const canvases = basins.map(() => h("canvas", { width: PIXELS, height: PIXELS }));
  const cards = basins.map((basin, i) => card(stage, basin, i + 1, canvases[i]));
  const show = () => {
    const number = numberAt(stage, basins);
    cards.forEach((card, i) => card.setAttribute("aria-pressed", i + 1 === number));
  };
  show();
  stage.addEventListener("change", show);
  const element = h(
    "section",
    { class: "gallery", "aria-busy": "true" },
    h("div", { class: "row wrap about" }, about),
    h("div", { class: "basins" }, cards),
  );
  keepDrawn(stage, basins, canvases, element);
  return element;
}

/** Null if there is only one state. Each kind of state is drawn when it is first asked for. */
export function gallery(stage, selection) {
  const { basins = [], pooled = [] } = run;
  const titles = {
    ...(pooled.length > 1 && { pooled: `${pooled.length} pooled states` }),
    ...(basins.length > 1 && { basins: `${basins.length} states (basins)` }),
  };
  const [kinds, made] = [Object.keys(titles), {}];
  function make(kind) {
    const swap = (other) => (
      made[kind].replaceWith((made[other] ??= make(other))),
      heading.press(kind)
    );
    const heading =
      kinds.length > 1 ? choice("States", titles, kind, swap) : h("b", {}, titles[kind]);
    const hint = (text) => h("span", { class: "hint grow", title: text }, text);
    if (kind === "pooled") {
      const help = hint(
        "Share and 90 % interval. States that the symmetry makes the same count as one.",
      );
      const about = [heading, help, pooledRow(stage), tableButton("pooled_basins")];
      return shelf(stage, pooled.slice(0, MOST_POOLED), about);
    }
    const help = hint(
      "Share, 90 % interval and resolution. Blue is denser than the mean map. Click to show.",
    );
    return shelf(stage, basins, [
      heading,
      help,
      particlesRow(stage, selection),
      tableButton("basins"),
    ]);
  }
  return kinds.length ? (made[kinds[0]] = make(kinds[0])) : null;
}
