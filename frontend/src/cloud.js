// The particles' states, as viewer/landscape.py sampled them.
import { combine, loadBlock, run } from "./data.js";
import { placeOf } from "./knobs.js";

const BAR = 0.7; // the share of its stretch that a class fills
const FEWEST = 2; // particles under the smoothing window, below which a place counts as empty

/** Whether an outline winds about a point, as in analysis/export/lasso.py. */
export function encloses(corners, x, y) {
  let turns = 0;
  corners.forEach(([x0, y0], i) => {
    const [x1, y1] = corners[(i + 1) % corners.length];
    const side = (x1 - x0) * (y - y0) - (y1 - y0) * (x - x0);
    turns += (y0 <= y && y < y1 && side > 0) - (y1 <= y && y < y0 && side < 0);
  });
  return turns !== 0;
}

/** For each cell along a knob, the pairs [cell, weight] over which a particle there is spread. */
function spreads(knob, cells, sigma) {
  const all = [...Array(cells).keys()];
  const inClasses = (cell) => ((cell + 0.5) * knob.classes) / cells;
  return all.map((from) => {
    const middle = Math.floor(inClasses(from)) + 0.5;
    if (knob.kind === "discrete")
      return all.filter((to) => Math.abs(inClasses(to) - middle) < BAR / 2).map((to) => [to, 1]);
    // Beyond an end, a circle goes on, and an interval is mirrored.
    const images =
      knob.kind === "circle" ? [from - cells, from + cells] : [-1 - from, 2 * cells - 1 - from];
    const weight = (to) =>
      [from, ...images].reduce((sum, at) => sum + Math.exp(-0.5 * ((to - at) / sigma) ** 2), 0);
    return all.map((to) => [to, weight(to)]).filter(([, share]) => share > 1e-3);
  });
}

export class Cloud {
  static async load() {
    const block = await loadBlock(run.sample);
    return new Cloud(block.rows.map((_, i) => combine(block, [1], i)));
  }

  constructor(rows) {
    const { knobs } = run.volume;
    const byKnob = (first) =>
      new Map(
        knobs.map(({ name, kind }, i) => {
          const row = rows[first + i];
          return [name, kind === "discrete" ? row.map(Math.round) : row];
        }),
      );
    [this.means, this.draws, this.good] = [byKnob(0), byKnob(knobs.length), rows.at(-1)];
    this.basins = rows.at(-2).map(Math.round);
  }

  /** For each particle, whether it lies in a selection's basins, ranges and lasso. */
  chosen({ basins, ranges, lasso }) {
    const tests = [...ranges].map(([name, [low, high]]) => {
      const at = this.means.get(name);
      return (i) => (low <= high ? at[i] >= low && at[i] <= high : at[i] >= low || at[i] <= high);
    });
    if (basins.length) tests.push((i) => basins.includes(this.basins[i]));
    if (lasso) {
      const [x, y] = lasso.knobs.map((name) => this.means.get(name));
      tests.push((i) => encloses(lasso.corners, x[i], y[i]));
    }
    return Array.from(this.good, (_, i) => tests.every((test) => test(i)));
  }

  /** The free energy in kT over two knobs, `cells` a side with the first fastest; NaN if empty. */
  freeEnergy(knobs, cells) {
    const cellsOf = (knob) =>
      this.draws
        .get(knob.name)
        .map((at) => Math.min(cells - 1, Math.floor(cells * placeOf(knob, at))));
    const [x, y] = knobs.map(cellsOf);
    let counts = new Float64Array(cells * cells);
    this.good.forEach((good, i) => (counts[y[i] * cells + x[i]] += good));
    const sigma = 0.1 * cells * this.good.length ** (-1 / 6);
    for (const knob of knobs) {
      // Each pass smooths along the rows, and turns them into columns.
      const [spread, next] = [spreads(knob, cells, sigma), new Float64Array(cells * cells)];
      counts.forEach((count, at) => {
        const row = Math.floor(at / cells);
        if (count)
          for (const [to, share] of spread[at % cells]) next[to * cells + row] += count * share;
      });
      counts = next;
    }
    const fullest = counts.reduce((a, b) => Math.max(a, b));
    return counts.map((count) => (count < FEWEST ? NaN : Math.log(fullest / count)));
  }
}
