// The hyper-molecule: density at any setting of the knobs, as runs/volume.py defines it.
import { Matrix3, Matrix4, Vector3 } from "three";
import { combine, loadBlock } from "./data.js";
import { addSpline, emptyGrid, sample, sampleSpline, spline } from "./grid.js";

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

export const lastValue = (knob) => (knob.kind === "discrete" ? Math.max(1, knob.classes - 1) : 1);

export const moves = ({ part }) => part.shape_knobs.length > 0 || Boolean(part.path);

export class Molecule {
  static async load(volume, stamp) {
    const load = (block) => loadBlock(block, stamp);
    const molecule = new Molecule();
    molecule.volume = volume;
    molecule.channels = await Promise.all(volume.bodies.map((body) => load(body.channels)));
    const weights = await Promise.all(volume.parts.map((part) => load(part.weights)));
    molecule.tables = weights.map((block) => combine(block, [1]));
    return molecule;
  }

  #placed = [];
  #still = new Map();

  /** Posterior draws are large, and wait until they are asked for. */
  async loadDraws() {
    this.draws ??= await Promise.all(this.volume.bodies.map((body) => loadBlock(body.draws)));
  }

  /** Part `index` at the knobs: its weights, pose, and density in its own box. */
  place(index, knobs) {
    const part = this.volume.parts[index];
    const fraction = (name) =>
      knobs.get(name) / lastValue(this.volume.knobs.find((knob) => knob.name === name));
    const weights = lookUp(this.tables[index], part.table_shape, part.shape_knobs.map(fraction));
    const move = part.path
      ? lookUp(part.path.flat(), [part.path.length, 6], [fraction(part.motion_knob)])
      : [0, 0, 0, 0, 0, 0];

    const rotation = new Matrix3().set(...part.rotation.flat());
    const axis = new Vector3(...move.slice(0, 3));
    const turn = new Matrix4().makeRotationAxis(axis.clone().normalize(), axis.length());
    const origin = new Vector3(...move.slice(3)).applyMatrix3(rotation);
    origin.add(new Vector3(...part.center));
    const inverse = rotation.multiply(new Matrix3().setFromMatrix4(turn)).transpose();

    const body = this.volume.bodies[part.body];
    let shape = this.#placed[index]?.shape;
    if (shape?.key !== String(weights)) {
      const grid = unfold(body, combine(this.channels[part.body], weights));
      shape = { key: String(weights), grid, spline: spline(grid), draws: [] };
    }
    const reach = Math.sqrt(body.ball) * body.voxel_size;
    return (this.#placed[index] = { index, part, weights, shape, origin, inverse, reach });
  }

  /** The sum of placed parts on a grid. The parts without knobs are summed once a grid. */
  density(placed, size) {
    const step = (this.volume.box * this.volume.pixel_size) / size;
    const add = (grid, one) => addSpline(grid, one.shape.spline, one, one.reach);

    const still = placed.filter((one) => !moves(one));
    const key = String(still.map((one) => one.index));
    if (this.#still.get(size)?.key !== key)
      this.#still.set(size, { key, grid: still.reduce(add, emptyGrid(size, step)) });
    const values = this.#still.get(size).grid.values.slice();
    return placed.filter(moves).reduce(add, { values, size, step });
  }

  /** A function of x, y, z in Å: the posterior standard deviation of the parts' sum. */
  uncertainty(placed) {
    const count = this.volume.draws;
    // Draws differ most in their finest detail, which trilinear interpolation would smooth away.
    const deviations = Array.from({ length: count }, (_, k) =>
      placed.map((one) => {
        const { part, shape, weights } = one;
        const values = () => combine(this.draws[part.body], weights, k * weights.length);
        shape.draws[k] ??= spline(unfold(this.volume.bodies[part.body], values()));
        return field(one, shape.draws[k], sampleSpline);
      }),
    );
    return (x, y, z) => {
      let squares = 0;
      for (const fields of deviations) {
        let sum = 0;
        for (const at of fields) sum += at(x, y, z);
        squares += sum * sum;
      }
      return Math.sqrt(squares / (count - 1));
    };
  }
}

/** A function of x, y, z in Å: a grid in a placed part's own frame. */
export function field({ origin, inverse }, grid, read = sample) {
  const m = inverse.elements;
  return (px, py, pz) => {
    const [x, y, z] = [px - origin.x, py - origin.y, pz - origin.z];
    const u = m[0] * x + m[3] * y + m[6] * z;
    const v = m[1] * x + m[4] * y + m[7] * z;
    return read(grid, u, v, m[2] * x + m[5] * y + m[8] * z);
  };
}
