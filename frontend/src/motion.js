// How far each place moves, in Å, by flows, hinges, paths and free bodies, whether its own part's
// or those of the parts that carry it. A change of weights is no motion.
import { lineage } from "./carry.js";
import { fromBody, owners } from "./frames.js";
import { emptyGrid, sample } from "./grid.js";
import { startOf, stations, twoStations } from "./spread.js";

const LATTICE = 33; // points across a part: about half as far apart as a flow's nodes
const LEAST_LATTICE = 17; // a small domain has fewer, no further apart than its root's

const drives = (terms, name) => terms.some((term) => term.knob === name);
const carries = (part, name) => part.motion_knob === name || drives(part.path_terms.terms, name);
const shifts = (part, name) => carries(part, name) || drives(part.mode_terms.terms, name);

/** The knobs that move mass. */
export const movers = ({ knobs, parts }) =>
  knobs.filter(
    ({ name, nature }) => nature !== "composition" && parts.some((part) => shifts(part, name)),
  );

/** A function of x, y, z in the picture, from one function for each part of a point in its body. */
function blended(placed, functions) {
  const at = owners(placed);
  return (x, y, z) =>
    at(x, y, z).reduce((sum, { share, point: p }, k) => {
      return sum + (share * functions[k](p[0], p[1], p[2]) || 0);
    }, 0);
}

export class Motion {
  #grids = new Map();

  constructor(molecule) {
    this.molecule = molecule;
    this.medians = new Map(molecule.volume.knobs.map((knob) => [knob.name, startOf(knob)]));
  }

  #above(index) {
    const { parts } = this.molecule.volume;
    return lineage(parts, index).map((i) => parts[i]);
  }

  /** Adds the variance of each lattice point's place along one knob, with the rest at medians. */
  #addVariance({ values, size: n, step }, index, knob) {
    const [means, squares] = [new Float64Array(3 * n ** 3), new Float64Array(n ** 3)];
    const half = n >> 1;
    const linear = knob.additive && !this.#above(index).some((part) => carries(part, knob.name));
    for (const [value, share] of linear ? twoStations(knob) : stations(knob)) {
      const place = fromBody(
        this.molecule.pose(index, new Map(this.medians).set(knob.name, value)),
      );
      for (let k = -half, at = 0; k <= half; k++)
        for (let j = -half; j <= half; j++)
          for (let i = -half; i <= half; i++, at++) {
            const p = place(i * step, j * step, k * step);
            for (let a = 0; a < 3; a++) {
              means[3 * at + a] += share * p[a];
              squares[at] += share * p[a] * p[a];
            }
          }
    }
    means.forEach((mean, i) => (squares[(i / 3) | 0] -= mean * mean));
    squares.forEach((variance, i) => (values[i] += Math.max(0, variance)));
  }

  /** The r.m.s. distance over particles from a place's mean position, by one knob or by all. */
  spread(placed, name = null) {
    const functions = placed.map((one) => {
      const chosen = (knob) =>
        (name ?? knob.name) === knob.name &&
        this.#above(one.index).some((part) => shifts(part, knob.name));
      const knobs = movers(this.molecule.volume).filter(chosen);
      if (!knobs.length) return () => 0;
      const key = `${one.index} ${name ?? ""}`;
      if (!this.#grids.has(key)) {
        const wanted = Math.ceil(LATTICE * Math.min(1, one.part.radius / one.root.radius)) | 1;
        const size = Math.max(LEAST_LATTICE, wanted);
        const grid = emptyGrid(size, (2 * one.reach) / (size - 3));
        for (const knob of knobs) this.#addVariance(grid, one.index, knob);
        this.#grids.set(key, { ...grid, values: grid.values.map(Math.sqrt) });
      }
      const grid = this.#grids.get(key);
      return (x, y, z) => sample(grid, x, y, z);
    });
    return blended(placed, functions);
  }

  /** The distance between a place's positions at these knobs and at the medians. */
  distance(placed, knobs) {
    const functions = placed.map(({ index }) => {
      const [from, to] = [this.medians, knobs].map((at) => fromBody(this.molecule.pose(index, at)));
      return (x, y, z) => {
        const p = from(x, y, z);
        const q = to(x, y, z);
        return Math.sqrt((q[0] - p[0]) ** 2 + (q[1] - p[1]) ** 2 + (q[2] - p[2]) ** 2);
      };
    });
    return blended(placed, functions);
  }
}
