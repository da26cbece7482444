// What is on show, and the work of turning that into a picture. Controls change it through `set`.
import { Color } from "three";
import { NEUTRAL, RAMP, SAND, byComponent, byValue, painted, plain, rangeOn } from "./colours.js";
import { combine, loadBlock } from "./data.js";
import { button, choice, h } from "./dom.js";
import { AT_REST, addSpline, emptyGrid, levels, pooled, sample, spline } from "./grid.js";
import { Molecule } from "./molecule.js";
import { Scene } from "./scene.js";
import { Slices } from "./slices.js";
import { surface } from "./surface.js";

const DRAFT_SIZE = 72; // the grid while a knob moves, where the full one is too slow
const SLOW_MS = 50;
const POOL = 1.7; // voxels over which uncertainty is averaged: a few draws alone give speckle
const LEGENDS = {
  uncertainty: "Posterior standard deviation",
  variability: "Standard deviation over particles",
};

const startOf = ({ kind, median }) => +median.toFixed(kind === "discrete" ? 0 : 2);

export class Stage extends EventTarget {
  static async load(volume) {
    const [size, maps] = [volume.grid, {}];
    const step = (volume.box * volume.pixel_size) / size;
    for (const [name, block] of Object.entries(volume.maps))
      maps[name] = { values: combine(await loadBlock(block), [1]), size, step };
    return new Stage(volume, await Molecule.load(volume), maps);
  }

  source = "knobs"; // or the name of a map
  colouring = "component"; // or a key of LEGENDS
  hideDust = false;
  hidden = new Set(); // parts, by index
  balls = [];
  #grids = new Map();
  #ranges = {};
  #cost = 0;

  constructor(volume, molecule, maps) {
    super();
    Object.assign(this, { volume, molecule, maps });
    this.knobs = new Map(volume.knobs.map((knob) => [knob.name, startOf(knob)]));
    this.extent = volume.box * volume.pixel_size;
    // Small maps are interpolated to a finer grid, which rounds off the surface's facets.
    const size = volume.grid;
    this.size = Math.max(size, Math.min(3 * size, 112));
    this.levels = { density: levels(this.#onStoredGrid()) };
    if (maps.variability) this.levels.variability = levels(maps.variability);
    this.scene = Scene.create(this.extent);
    this.slices = new Slices(this.extent, () => this.set());
    this.view = this.scene ? "surface" : "slices";
    this.legend = h("div", { class: "legend", hidden: true });
    this.scale = h("div", { class: "scale" });
    this.element = h("div", { class: "stage" }, this.slices.element, this.#overlay(), this.legend);
  }

  #overlay() {
    if (!this.scene)
      return h("p", { class: "corner hint" }, "This browser has no WebGL, so here are sections.");
    const views = { surface: "Surface", slices: "Sections" };
    const look = (axis) =>
      button(axis, () => this.scene.look(axis), { title: `Look along ${axis}` });
    return [
      this.scene.canvas,
      this.scale,
      h("span", { class: "hint how" }, "Drag to turn, scroll to zoom"),
      h(
        "div",
        { class: "corner" },
        choice("View", views, this.view, (view) => this.set({ view })),
        h("div", { class: "choice axes" }, ["x", "y", "z"].map(look)),
      ),
    ];
  }

  /** Draws the first picture, once `element` is in the page. */
  start() {
    this.scene?.connect({
      onView: (pixel) => this.#showScale(pixel),
      onBall: (index, center) =>
        this.dispatchEvent(new CustomEvent("ball", { detail: { index, center } })),
    });
    // Seen square on, a part that swings towards the eye would seem to stand still.
    const aslant = this.knobs.size > 0;
    this.scene?.frame(surface(this.#onStoredGrid(), this.threshold.level, true), aslant);
    this.update();
    this.#cost = 0; // the first picture also pays for the parts that never move
  }

  /** Takes a newer estimate of the same parts and knobs, and keeps the view. */
  async replace(volume, stamp) {
    Object.assign(this, { volume, molecule: await Molecule.load(volume, stamp) });
    const { peak } = levels(this.#onStoredGrid());
    this.levels.density = { peak, level: (peak * this.threshold.level) / this.threshold.peak };
    this.set();
  }

  #onStoredGrid() {
    return this.molecule.density(this.placedParts(), this.volume.grid);
  }

  /** The level and the peak of the map on show. */
  get threshold() {
    return this.levels[this.source === "variability" ? "variability" : "density"];
  }

  set(changes = {}) {
    Object.assign(this, changes);
    this.dispatchEvent(new Event("change"));
    clearTimeout(this.refinement);
    this.element.setAttribute("aria-busy", true);
    this.pending ||= requestAnimationFrame(() => {
      this.pending = 0;
      const draft = this.#cost > SLOW_MS && this.size > DRAFT_SIZE && this.view === "surface";
      this.update(draft ? DRAFT_SIZE : this.size);
      if (draft) this.refinement = setTimeout(() => this.update(), 250);
    });
  }

  turn(name, value) {
    this.knobs.set(name, value);
    this.set({ source: "knobs" });
  }

  setBalls(balls) {
    this.balls = balls;
    this.scene?.setBalls(balls);
    if (this.view === "slices") this.set();
  }

  placedParts() {
    const shown = [...this.volume.parts.keys()].filter((index) => !this.hidden.has(index));
    return shown.map((index) => this.molecule.place(index, this.knobs));
  }

  #resampled(name, size) {
    const key = `${name} ${size}`;
    if (!this.#grids.has(key)) {
      const target = emptyGrid(size, this.extent / size);
      this.#grids.set(key, addSpline(target, spline(this.maps[name]), AT_REST));
    }
    return this.#grids.get(key);
  }

  /** Brings the picture up to date now, on a grid of `size` points a side. */
  update(size = this.size) {
    const began = performance.now();
    const placed = this.source === "knobs" ? this.placedParts() : null;
    const grid = placed ? this.molecule.density(placed, size) : this.#resampled(this.source, size);
    const paint = this.#painter(placed, grid);
    this.element.dataset.view = this.view;
    if (this.view === "slices") {
      this.slices.draw(grid, this.threshold, paint, new Color(), this.balls);
    } else {
      const mesh = (of, { level }) => surface(of, level, this.hideDust);
      const ghost =
        this.source === "variability" &&
        mesh(this.#resampled("consensus", size), this.levels.density);
      this.scene.setMeshes(painted(mesh(grid, this.threshold), paint), ghost);
      this.scene.redraw();
    }
    if (size !== this.size) return;
    this.#cost = performance.now() - began;
    this.element.setAttribute("aria-busy", false);
  }

  #painter(placed, grid) {
    const { source, colouring, maps } = this;
    let at = null;
    if (colouring === "uncertainty" && placed)
      at = pooled(
        this.molecule.uncertainty(placed),
        this.extent,
        (POOL * this.extent) / this.volume.grid,
      );
    if (colouring === "variability" && source !== "variability")
      at = (x, y, z) => sample(maps.variability, x, y, z);
    this.legend.hidden = !at;
    if (!at) return placed ? byComponent(placed) : plain(source === "consensus" ? NEUTRAL : SAND);

    // The range is set once, so that a colour means the same at every setting of the knobs.
    const range = (this.#ranges[colouring] ??= rangeOn(surface(grid, this.threshold.level), at));
    const [low, high] = range.map((end) => Math.round((100 * end) / this.threshold.level));
    this.legend.replaceChildren(
      LEGENDS[colouring],
      h("div", { class: "ramp", style: { background: `linear-gradient(90deg, ${RAMP})` } }),
      h(
        "div",
        { class: "ends" },
        h("span", {}, `${low} %`),
        h("span", {}, `${high} % of threshold`),
      ),
    );
    return byValue(at, range);
  }

  #showScale(pixel) {
    const decade = 10 ** Math.floor(Math.log10(130 * pixel));
    const length = decade * [5, 2, 1].find((digit) => digit * decade <= 130 * pixel);
    this.scale.textContent = `${length} Å`;
    this.scale.style.width = `${length / pixel}px`;
  }

  /** The present picture on a canvas about `width` pixels wide; read it at once. */
  picture(width) {
    this.update();
    if (this.view === "slices") return this.slices.picture();
    this.scene.draw(width / this.scene.canvas.clientWidth);
    return this.scene.canvas;
  }
}
