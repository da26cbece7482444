// Colouring by a number: which number, over what range, and the key that says so.
import { HEAT, RAMP, SIGNED, byValue, rangeOn } from "./colours.js";
import { h } from "./dom.js";
import { pooled, sample } from "./grid.js";
import { Motion, movers } from "./motion.js";

const POOL = 1.7; // voxels over which uncertainty is averaged: a few draws alone give speckle
const LEAST_MOTION = 1; // Å at the red end, so that a molecule that hardly moves looks still
const REACHED = 2; // the range for the present knobs, as a multiple of that for the r.m.s.
const DIFFERENCE = 0.75; // of the threshold, at the ends of the ramp
const TITLES = {
  uncertainty: "Posterior standard deviation",
  variability: "Standard deviation over particles",
};
// No knob's name has a space.
const [ALL, PRESENT] = ["all knobs", "present knobs"];

/** The next number up that can be halved and still be read at a glance. */
function rounded(value) {
  const decade = 10 ** Math.floor(Math.log10(value));
  const digit = [1, 1.2, 1.6, 2, 2.4, 3, 4, 5, 6, 8, 10].find((d) => d * decade >= value);
  return +(digit * decade).toPrecision(2);
}

export class Legend {
  // A range is set once, so that a colour means the same at every setting of the knobs.
  #ranges = new Map();
  motion = null;
  shown = null; // {title, ramp, ticks} of the key, if the colours are by a number

  constructor(stage) {
    this.stage = stage;
    const names = movers(stage.volume).map((knob) => knob.name);
    const option = (value, text) => h("option", { value }, text);
    this.menu = h(
      "select",
      { "aria-label": "Motion to colour by", onchange: () => stage.set() },
      option(ALL, "R.m.s. motion, all knobs"),
      option(PRESENT, "Distance from medians"),
      names.length > 1 && names.map((name) => option(name, `R.m.s. motion, ${name}`)),
    );
    this.title = h("span");
    [this.ramp, this.ends] = ["ramp", "ends"].map((name) => h("div", { class: name }));
    const parts = [this.title, this.menu, this.ramp, this.ends];
    this.element = h("div", { class: "legend", hidden: true }, parts);
  }

  /** If the colours are of one knob's motion, makes that the knob in hand. */
  follow(name) {
    const offered = [...this.menu.options].some((option) => option.value === name);
    if (offered && ![ALL, PRESENT].includes(this.menu.value)) this.menu.value = name;
  }

  /** What the colours depend on, besides the surface. */
  get key() {
    const { colouring, knobs } = this.stage;
    const live = colouring === "motion" && this.menu.value === PRESENT;
    return String([colouring, this.menu.value, live && [...knobs.values()]]);
  }

  /** A painter for the stage's colouring, or null if that is by no number. `mesh()` is the surface
   * of `grid`. */
  painter(placed, mesh, grid) {
    const { source, colouring, maps, molecule, extent, volume, threshold } = this.stage;
    this.element.hidden = true;
    this.shown = null;
    if (colouring === "motion" && placed) return this.#byMotion(placed, mesh);
    if (colouring === "difference" && placed) return this.#byDifference(grid);
    if (this.stage.local.isWanted && !this.stage.local.present)
      return this.#show("Measuring local resolution…", null, []);
    if (colouring === "resolution" && placed) return this.#byResolution(mesh);
    let at = null;
    if (colouring === "uncertainty" && placed)
      at = pooled(molecule.uncertainty(placed), extent, (POOL * extent) / volume.grid);
    if (colouring === "variability" && source !== "variability")
      at = (x, y, z) => sample(maps.variability, x, y, z);
    if (!at) return null;
    const range = this.#range(colouring, () => rangeOn(mesh(), at));
    const [low, high] = range.map((end) => Math.round((100 * end) / threshold.level));
    this.#show(TITLES[colouring], RAMP, [`${low} %`, `${high} % of threshold`]);
    return byValue(at, range, RAMP);
  }

  #byDifference(grid) {
    const { other, reference, threshold } = this.stage;
    const at = (x, y, z) => (sample(grid, x, y, z) - sample(other, x, y, z)) / threshold.level;
    this.#show(`Against basin ${reference} (see-through)`, SIGNED, ["less density", "more"]);
    return byValue(at, [-DIFFERENCE, DIFFERENCE], SIGNED);
  }

  #byResolution(mesh) {
    const { frequency } = this.stage.local.present;
    const at = (x, y, z) => 1 / sample(frequency, x, y, z);
    const range = this.#range("resolution", () => {
      const [fine, coarse] = rangeOn(mesh(), at, 1);
      return [fine, Math.max(coarse, 1.25 * fine)];
    });
    const ticks = [range[0].toFixed(1), `≥ ${range[1].toFixed(1)} Å`];
    this.#show("Local resolution (FSC 0.5)", RAMP, ticks);
    return byValue(at, range, RAMP);
  }

  #byMotion(placed, mesh) {
    const { molecule, knobs, hidden } = this.stage;
    if (this.motion?.molecule !== molecule) {
      this.motion = new Motion(molecule);
      this.#ranges.clear();
    }
    const live = this.menu.value === PRESENT;
    const name = live || this.menu.value === ALL ? null : this.menu.value;
    const spread = this.motion.spread(placed, name);
    const [, most] = this.#range(`motion ${name} ${[...hidden]}`, () => rangeOn(mesh(), spread));
    const top = rounded(Math.max(LEAST_MOTION, live ? REACHED * most : most));
    this.#show(null, HEAT, ["0", `${top / 2}`, `≥ ${top} Å`]);
    return byValue(live ? this.motion.distance(placed, knobs) : spread, [0, top], HEAT);
  }

  #range(key, find) {
    if (!this.#ranges.has(key)) this.#ranges.set(key, find());
    return this.#ranges.get(key);
  }

  #show(title, ramp, ticks) {
    this.shown = { title: title ?? this.menu.selectedOptions[0].text, ramp, ticks };
    this.ramp.hidden = !ramp;
    this.ramp.style.background = `linear-gradient(90deg, ${ramp})`;
    this.element.hidden = false;
    this.menu.hidden = Boolean(title);
    this.title.textContent = title;
    this.ends.replaceChildren(...ticks.map((tick) => h("span", {}, tick)));
  }
}
