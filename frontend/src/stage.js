// What is on show, and the work of turning that into a picture. Controls change it through `set`.
import { Color } from "three";
import { annotated, roundLength } from "./annotate.js";
import { NEUTRAL, SAND, SIGNED, byComponent, painted, plain } from "./colours.js";
import { combine, loadBlock, run } from "./data.js";
import { button, choice, h } from "./dom.js";
import { DomainMarks } from "./domains.js";
import { unbent } from "./frames.js";
import { AT_REST, addSpline, emptyGrid, levels, spline } from "./grid.js";
import { Legend } from "./legend.js";
import { LocalResolution } from "./local.js";
import { Molecule } from "./molecule.js";
import { movers } from "./motion.js";
import { carried, vertexShares } from "./preview.js";
import { Scene } from "./scene.js";
import { Slices } from "./slices.js";
import { startOf } from "./spread.js";
import { surface } from "./surface.js";

const DRAFT_SIZE = 72; // the grid while a knob moves, where the full one is too slow
const SLOW_MS = 50;
const LONGEST_BAR = 130; // pixels
const DEVIATIONS = ["variability", "unexplained"]; // maps that are shown inside the consensus

export class Stage extends EventTarget {
  static async load(volume) {
    const [size, maps] = [volume.grid, {}];
    const step = (volume.box * volume.pixel_size) / size;
    for (const [name, block] of Object.entries(volume.maps))
      maps[name] = { values: combine(await loadBlock(block), [1]), size, step };
    return new Stage(volume, await Molecule.load(volume), maps);
  }

  source = "knobs"; // or the name of a map
  colouring = "component"; // or "blocks", "motion", "uncertainty", "variability", "difference" or "resolution"
  filtered = false; // to the local resolution
  reference = null; // the basin, from 1, that a difference is taken from
  path = null; // the stations from there to another basin
  local = new LocalResolution(this);
  hideDust = false;
  showAxes = true;
  isHeld = false;
  hidden = new Set(); // parts, by index
  balls = [];
  #grids = new Map();
  #previous = null; // the outline of the last picture
  #other = null; // the reference basin's density
  #rest = null; // the unbent surface
  #cost = 0;

  constructor(volume, molecule, maps) {
    super();
    Object.assign(this, { volume, molecule, maps });
    this.knobs = new Map(volume.knobs.map((knob) => [knob.name, startOf(knob)]));
    // Between distinct states, the medians may be a place where no particle is.
    if (run.basins?.length > 1) this.knobs = new Map(Object.entries(run.basins[0].state));
    if (run.pooled?.length > 1) this.knobs = new Map(Object.entries(run.pooled[0].state));
    this.extent = volume.box * volume.pixel_size;
    // Small maps are interpolated to a finer grid, which rounds off the surface's facets.
    const size = volume.grid;
    this.size = Math.max(size, Math.min(3 * size, 112));
    this.levels = { density: levels(this.#onStoredGrid()) };
    for (const name of DEVIATIONS) if (maps[name]) this.levels[name] = levels(maps[name]);
    // At a lower level it would cover the whole molecule, and show no place.
    if (maps.unexplained) this.levels.unexplained.level = this.levels.unexplained.peak / 2;
    this.scene = Scene.create(this.extent);
    this.slices = new Slices(this.extent, () => this.set());
    this.view = this.scene ? "surface" : "slices";
    this.legend = new Legend(this);
    this.marks = new DomainMarks(this);
    const bending = volume.parts.flatMap((part) => part.mode_terms.terms.map((term) => term.knob));
    this.bends = bending.length > 0;
    // Domains are told apart by their colours; a flow alone has only its motion to show.
    const flows = (knob) => knob.supported !== false && bending.includes(knob.name);
    if (movers(volume).some(flows) && volume.parts.every((part) => part.parent === null))
      this.colouring = "motion";
    this.scale = h("div", { class: "scale" });
    const layers = [this.slices.element, this.#overlay(), this.legend.element, this.marks.note];
    this.element = h("div", { class: "stage" }, layers);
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
      onView: (pixel) => (this.#showScale(pixel), this.dispatchEvent(new Event("view"))),
      onBall: (index, center) =>
        this.dispatchEvent(new CustomEvent("ball", { detail: { index, center } })),
    });
    // Seen square on, a part that swings towards the eye would seem to stand still.
    const aslant = this.knobs.size > 0;
    // One basin may lack a part that another has.
    const whole = this.#onStoredGrid();
    if (run.basins?.length > 1)
      whole.values = whole.values.map((value, i) => Math.max(value, this.maps.consensus.values[i]));
    this.scene?.frame(surface(whole, this.threshold.level, true), aslant);
    this.update();
    if (!this.bends) this.#cost = 0; // the first picture also pays for the parts that never move
  }

  /** Takes a newer estimate of the same parts and knobs, and keeps the view. A film ends first. */
  async replace(volume, stamp) {
    const molecule = await Molecule.load(volume, stamp);
    if (this.molecule.draws) await molecule.loadDraws();
    while (this.isHeld) await new Promise((resolve) => setTimeout(resolve, 200));
    Object.assign(this, { volume, molecule });
    this.#rest = null;
    const { peak } = levels(this.#onStoredGrid());
    this.levels.density = { peak, level: (peak * this.threshold.level) / this.threshold.peak };
    this.set();
  }

  #onStoredGrid() {
    return this.molecule.density(this.placedParts(), this.volume.grid);
  }

  /** The level and the peak of the map on show. */
  get threshold() {
    return this.levels[DEVIATIONS.includes(this.source) ? this.source : "density"];
  }

  set(changes = {}) {
    Object.assign(this, changes);
    this.dispatchEvent(new Event("change"));
    clearTimeout(this.refinement);
    this.element.setAttribute("aria-busy", true);
    this.pending ||= requestAnimationFrame(() => {
      this.pending = 0;
      const quicker = this.size > DRAFT_SIZE && (this.view === "surface" || this.bends);
      const draft = this.#cost > SLOW_MS && quicker;
      this.update(draft);
      if (draft) this.#refineSoon();
    });
  }

  /** A flow's draft is good and its full picture slow, so that waits until the knob is let go. */
  #refineSoon() {
    const held = () => this.bends && document.querySelector(".knob :active, .joint:active");
    this.refinement = setTimeout(() => (held() ? this.#refineSoon() : this.update()), 250);
  }

  turn(name, value) {
    this.knobs.set(name, value);
    this.set({ source: "knobs" });
  }

  /** Stops whatever plays, and sets the knobs that `state` names. */
  goTo(state) {
    for (const [name, value] of Object.entries(state)) this.knobs.set(name, value);
    this.dispatchEvent(new Event("jump"));
    this.set({ source: "knobs" });
  }

  /** Puts every knob back at its median. */
  reset() {
    this.goTo(Object.fromEntries(this.volume.knobs.map((knob) => [knob.name, startOf(knob)])));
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

  /** The density of the reference basin, less the parts that are hidden. */
  get other() {
    const key = `${this.reference} ${[...this.hidden]}`;
    if (this.#other?.key !== key) {
      const { state } = run.basins[this.reference - 1];
      this.#other = { key, grid: this.molecule.densityAt(state, this.size, this.hidden) };
    }
    return this.#other.grid;
  }

  /** Brings the picture up to date now; a draft is quicker and rougher. */
  update(draft = false) {
    const began = performance.now();
    const placed = this.source === "knobs" ? this.placedParts() : null;
    this.element.dataset.view = this.view;
    this.marks.placeArrows();
    const measuring = this.local.fetchSoon();
    const carry = this.bends && this.colouring !== "difference" && !this.local.isWanted;
    if (draft && placed && carry && this.view === "surface") this.#preview(placed);
    else this.#draw(placed, draft ? DRAFT_SIZE : this.size);
    this.#previous = placed && this.#outline(placed);
    if (draft) return;
    this.#cost = performance.now() - began;
    this.element.setAttribute("aria-busy", measuring);
  }

  #density(placed, size) {
    if (!placed) return this.#resampled(this.source, size);
    const found = this.filtered && this.local.present;
    if (!found) return this.molecule.density(placed, size);
    return addSpline(emptyGrid(size, this.extent / size), spline(found.filtered), AT_REST);
  }

  #draw(placed, size) {
    const grid = this.#density(placed, size);
    const mesh = (of, { level }) => surface(of, level, this.hideDust);
    if (this.view === "slices") {
      const paint = this.#painter(placed, () => mesh(grid, this.threshold), grid);
      return this.slices.draw(grid, this.threshold, paint, new Color(), this.balls);
    }
    const solid = mesh(grid, this.threshold);
    const paint = this.#painter(placed, () => solid, grid);
    const start = placed && this.colouring !== "difference" && this.marks.start;
    const behind =
      (start && this.molecule.densityAt(start, size, this.hidden)) ||
      (DEVIATIONS.includes(this.source) && this.#resampled("consensus", size)) ||
      (placed && this.colouring === "difference" && this.other);
    const ghost = behind && mesh(behind, this.levels.density);
    this.scene.setMeshes(
      painted(solid, paint),
      ghost,
      start ? this.marks.turn.colour : placed && SIGNED[0],
    );
    this.scene.redraw();
  }

  /** All that the unbent surface depends on. */
  #outline(placed) {
    const parts = placed.map((one) => [one.index, one.shape.key, one.origin, one.inverse.elements]);
    return JSON.stringify([this.threshold.level, this.hideDust, parts]);
  }

  /** Bends the unbent surface, which is found once, and in full, while only a flow's knobs turn. */
  #preview(placed) {
    const outline = this.#outline(placed);
    const size = outline === this.#previous ? this.size : DRAFT_SIZE;
    const straight = placed.map(unbent);
    if (this.#rest?.key !== outline + size) {
      const grid = this.molecule.density(straight, size);
      const mesh = surface(grid, this.threshold.level, this.hideDust);
      this.#rest = { key: outline + size, mesh, shares: vertexShares(mesh, placed) };
    }
    const rest = this.#rest;
    if (rest.colours !== this.legend.key) {
      const paint = this.#painter(straight, () => rest.mesh);
      Object.assign(rest, { colours: this.legend.key, mesh: painted(rest.mesh, paint) });
    }
    this.scene.setMeshes(carried(rest.mesh, rest.shares, placed));
    this.scene.redraw();
  }

  #painter(placed, mesh, grid) {
    const byNumber = this.legend.painter(placed, mesh, grid);
    const byBlocks = (one) => this.marks.painter(one);
    return byNumber ?? (placed ? byComponent(placed, byBlocks) : plain(this.#tint));
  }

  get #tint() {
    return this.source === "consensus" ? NEUTRAL : SAND;
  }

  #showScale(pixel) {
    const length = roundLength(LONGEST_BAR * pixel);
    this.scale.textContent = `${length} Å`;
    this.scale.style.width = `${length / pixel}px`;
  }

  /** While a film is made, the view, the picture's shape and the estimate stay as they are. */
  holdStill(held) {
    this.isHeld = held;
    this.scene?.holdStill(held);
  }

  /** What the colours on show stand for, as `annotated` takes it. */
  #key() {
    if (this.legend.shown) return this.legend.shown;
    if (this.source !== "knobs") return { swatches: [{ colour: this.#tint, name: this.source }] };
    const shown = this.volume.parts.filter((_, index) => !this.hidden.has(index));
    const named = (part) => (this.marks.blocksOf(part).length ? this.marks.blocksOf(part) : part);
    const swatches = shown.flatMap(named);
    return { swatches: Math.max(this.volume.parts.length, swatches.length) > 1 ? swatches : [] };
  }

  /** The present picture, about `width` pixels wide, with its scale bar and its colour key. */
  picture(width) {
    this.update();
    const { canvas, pixel } = (this.view === "slices" ? this.slices : this.scene).picture(width);
    return annotated(canvas, pixel, this.#key());
  }
}
