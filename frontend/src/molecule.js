// The hyper-molecule: density at any setting of the knobs, as runs/render.py makes it.
import { Matrix3, Vector3 } from "three";
import { bentSpline, longest, shiftAt } from "./bend.js";
import { fieldFor, lineage, turned } from "./carry.js";
import { combine, loadBlock } from "./data.js";
import { moves, toBody } from "./frames.js";
import { AT_REST, addSpline, emptyGrid, sampleSpline, spline } from "./grid.js";
import { lastValue } from "./spread.js";

const COARSER = 1.25; // voxels in a step of the picture, from which a body is thinned before bending

/** A table's row at fractions 0..1 along its leading axes, by linear interpolation. */
function lookUp(table, shape, fractions) {
  const width = shape.at(-1);
  let corners = [[0, 1]];
  fractions.forEach((fraction, axis) => {
    const place = fraction * (shape[axis] - 1);
    const [low, high] = [Math.floor(place), Math.ceil(place)];
    corners = corners.flatMap(([row, share]) => [
      [row * shape[axis] + low, share * (1 - (place - low))],
      [row * shape[axis] + high, share * (place - low)],
    ]);
  });
  return Array.from({ length: width }, (_, q) =>
    corners.reduce((sum, [row, share]) => sum + share * table[row * width + q], 0),
  );
}

/** A body's grid from the values in its ball, which are all that is stored. */
function unfold({ size, voxel_size: step, ball }, stored) {
  const grid = emptyGrid(size, step);
  const half = size >> 1;
  let next = 0;
  for (let z = 0; z < size; z++)
    for (let y = 0; y < size; y++) {
      const chord = Math.floor(Math.sqrt(ball - (z - half) ** 2 - (y - half) ** 2));
      if (Number.isNaN(chord)) continue;
      const [first, end] = [Math.max(0, half - chord), Math.min(size, half + chord + 1)];
      grid.values.set(stored.subarray(next, (next += end - first)), (z * size + y) * size + first);
    }
  return grid;
}

/** The tables of a part's terms of one kind, which share a block. */
async function loadTerms({ terms, tables }, load) {
  const values = tables && combine(await load(tables), [1]);
  let next = 0;
  return terms.map(({ knob, shape }) => {
    return { knob, shape, table: values.subarray(next, (next += shape[0] * shape[1])) };
  });
}

/** `row` plus what each term adds to it. */
const withTerms = (row, terms, fraction) =>
  terms.reduce(
    (sum, { knob, shape, table }) =>
      lookUp(table, shape, [fraction(knob)]).map((value, q) => value + (sum[q] ?? 0)),
    row,
  );

/** A placed part's spline, bent if it has a flow, for a picture whose points are `step` Å apart. */
function splineOf({ shape, field, bent }, step) {
  if (!field) return shape.spline;
  const { grid } = shape;
  if (step < COARSER * grid.step) return (bent.spline ??= bentSpline(grid, field));
  const size = Math.ceil((grid.size * grid.step) / step);
  if (shape.thinned?.step !== step)
    shape.thinned = addSpline(emptyGrid(size, step), shape.spline, AT_REST);
  return bentSpline(shape.thinned, field);
}

export class Molecule {
  static async load(volume, stamp) {
    const load = (block) => loadBlock(block, stamp);
    const loadPart = async (part) => ({
      weights: combine(await load(part.weights), [1]),
      weightTerms: await loadTerms(part.weight_terms, load),
      pathTerms: await loadTerms(part.path_terms, load),
      modeTerms: await loadTerms(part.mode_terms, load),
    });
    const molecule = new Molecule();
    molecule.volume = volume;
    molecule.stamp = stamp;
    molecule.channels = await Promise.all(volume.bodies.map((body) => load(body.channels)));
    molecule.modes = await Promise.all(volume.bodies.map(({ modes }) => modes && load(modes.rows)));
    molecule.tables = await Promise.all(volume.parts.map(loadPart));
    return molecule;
  }

  #placed = [];
  #still = new Map();

  /** Posterior draws are large, and wait until they are asked for. */
  async loadDraws() {
    const load = (block) => block && loadBlock(block, this.stamp);
    const both = async (body) => ({
      channels: await load(body.draws),
      modes: await load(body.mode_draws?.rows),
    });
    this.draws ??= await Promise.all(this.volume.bodies.map(both));
  }

  #fractions(knobs) {
    return (name) =>
      knobs.get(name) / lastValue(this.volume.knobs.find((knob) => knob.name === name));
  }

  /** The row of part `index`'s own turn and shift. */
  #station(index, fraction) {
    const { path, motion_knob: knob } = this.volume.parts[index];
    const row = path ? lookUp(path.flat(), [path.length, 6], [fraction(knob)]) : Array(6).fill(0);
    return withTerms(row, this.tables[index].pathTerms, fraction);
  }

  /** Where part `index` is at the knobs, its tree's root, and the field that bends it, if any. */
  pose(index, knobs) {
    const { parts, bodies } = this.volume;
    const [fraction, above] = [this.#fractions(knobs), lineage(parts, index)];
    const motion = turned(above.map((i) => [parts[i], this.#station(i, fraction)]));
    const origin = new Vector3().setFromMatrixPosition(motion);
    const inverse = new Matrix3().setFromMatrix4(motion).transpose();

    const root = parts[above.at(-1)];
    const amplitudes = withTerms([], this.tables[above.at(-1)].modeTerms, fraction);
    const { modes } = bodies[root.body];
    const bend = modes &&
      amplitudes.length > 0 && { ...modes, values: combine(this.modes[root.body], amplitudes) };
    const field = bend ? fieldFor(parts[index], root, inverse, bend) : null;
    return { origin, inverse, root, amplitudes, field };
  }

  /** Part `index` at the knobs: its pose, its weights, and its unbent density in its own box. */
  place(index, knobs) {
    const [part, tables] = [this.volume.parts[index], this.tables[index]];
    const fraction = this.#fractions(knobs);
    const row = lookUp(tables.weights, part.table_shape, part.shape_knobs.map(fraction));
    const weights = withTerms(row, tables.weightTerms, fraction);
    const pose = this.pose(index, knobs);

    const body = this.volume.bodies[part.body];
    let { shape, bent } = this.#placed[index] ?? {};
    if (shape?.key !== String(weights)) {
      const grid = unfold(body, combine(this.channels[part.body], weights));
      shape = { key: String(weights), grid, spline: spline(grid), draws: [] };
    }
    // A domain's bend keeps its direction as the domain turns, and so changes in the domain's frame.
    const key = `${weights} ${pose.amplitudes} ${pose.field && pose.inverse.elements}`;
    if (bent?.key !== key) bent = { key }; // keeps what is made from the shape and the field
    const reach = Math.sqrt(body.ball) * body.voxel_size;
    return (this.#placed[index] = { index, part, weights, shape, bent, reach, ...pose });
  }

  /** The sum of placed parts on a grid. The parts without knobs are summed once a grid. */
  density(placed, size) {
    const step = (this.volume.box * this.volume.pixel_size) / size;
    const add = (grid, one) =>
      addSpline(
        grid,
        splineOf(one, step),
        one,
        one.reach + (one.field ? longest(one.field, one.reach) : 0),
      );

    const still = placed.filter((one) => !moves(one));
    const key = String(still.map((one) => one.index));
    if (this.#still.get(size)?.key !== key)
      this.#still.set(size, { key, grid: still.reduce(add, emptyGrid(size, step)) });
    const values = this.#still.get(size).grid.values.slice();
    return placed
      .filter((one) => moves(one) && one.weights.some(Boolean))
      .reduce(add, { values, size, step });
  }

  /** The density at a state, an object of every knob's value, without the parts that are `hidden`. */
  densityAt(state, size, hidden = new Set()) {
    const [knobs, kept] = [new Map(Object.entries(state)), [...this.#placed]];
    const shown = [...this.volume.parts.keys()].filter((index) => !hidden.has(index));
    const grid = this.density(
      shown.map((index) => this.place(index, knobs)),
      size,
    );
    this.#placed = kept;
    return grid;
  }

  /** A function of a point in a placed part's body: how far draw `k` is from the mean there. */
  #deviation({ part, root, shape, weights, inverse, amplitudes, field }, k) {
    const [body, draws] = [this.volume.bodies[part.body], this.draws[part.body]];
    // Draws differ most in their finest detail, which trilinear interpolation would smooth away.
    shape.draws[k] ??= spline(unfold(body, combine(draws.channels, weights, k * weights.length)));
    const unmoved = (p) => sampleSpline(shape.draws[k], p[0], p[1], p[2]);
    const { modes } = this.draws[root.body];
    if (!field || !modes) return unmoved;
    // A draw also bends a little otherwise than the mean, and so brings other mass to the point.
    const values = combine(modes, amplitudes, k * amplitudes.length);
    const ofRoot = { ...this.volume.bodies[root.body].mode_draws, values };
    const [error, u] = [fieldFor(part, root, inverse, ofRoot), new Float64Array(3)];
    return (p) => {
      shiftAt(error, p[0], p[1], p[2], u);
      const brought = sampleSpline(shape.spline, p[0] - u[0], p[1] - u[1], p[2] - u[2]);
      return unmoved(p) + brought - sampleSpline(shape.spline, p[0], p[1], p[2]);
    };
  }

  /** A function of x, y, z in Å: the posterior standard deviation of the parts' sum. */
  uncertainty(placed) {
    const count = this.volume.draws;
    const finders = placed.map(toBody);
    const deviations = Array.from({ length: count }, (_, k) =>
      placed.map((one) => this.#deviation(one, k)),
    );
    return (x, y, z) => {
      const points = finders.map((find) => find(x, y, z));
      let squares = 0;
      for (const parts of deviations)
        squares += parts.reduce((sum, at, i) => sum + at(points[i]), 0) ** 2;
      return Math.sqrt(squares / (count - 1));
    };
  }
}
