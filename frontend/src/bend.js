// Bending a density. A field is a grid whose values are all x, then all y, then all z shifts in Å.
// If the grid is another body's, `frame` is the 4 × 4 matrix, by columns, that takes a point there.
import { MARGIN, blurred, emptyGrid, scatter, toSpline } from "./grid.js";

const MOST_SAMPLES = 80; // along a side, for the first guess at where mass came from
const CORRECTIONS = 3; // each shrinks the error of a point's origin by the local strain

/** Writes a field's value at a point in Å to `out`: trilinear, and beyond the grid as at its edge. */
export function shiftAt({ values, size: n, step, frame: m }, px, py, pz, out) {
  const x = m ? m[0] * px + m[4] * py + m[8] * pz + m[12] : px;
  const y = m ? m[1] * px + m[5] * py + m[9] * pz + m[13] : py;
  const z = m ? m[2] * px + m[6] * py + m[10] * pz + m[14] : pz;
  const half = n >> 1;
  const u = Math.min(n - 1, Math.max(0, x / step + half));
  const v = Math.min(n - 1, Math.max(0, y / step + half));
  const w = Math.min(n - 1, Math.max(0, z / step + half));
  const i = Math.min(n - 2, u | 0);
  const j = Math.min(n - 2, v | 0);
  const k = Math.min(n - 2, w | 0);
  const a = u - i;
  const b = v - j;
  const c = w - k;
  for (let axis = 0, near = (k * n + j) * n + i; axis < 3; axis++, near += n * n * n) {
    const far = near + n * n;
    const p = values[near] + a * (values[near + 1] - values[near]);
    const q = values[near + n] + a * (values[near + n + 1] - values[near + n]);
    const r = values[far] + a * (values[far + 1] - values[far]);
    const s = values[far + n] + a * (values[far + n + 1] - values[far + n]);
    out[axis] = (1 - c) * (p + b * (q - p)) + c * (r + b * (s - r));
  }
  return out;
}

/** Calls `visit(value, x, y, z, shift)` for every `stride`-th voxel with mass, where it lands. */
function land({ values, size: n, step }, field, stride, visit) {
  const shift = new Float64Array(3);
  const half = n >> 1;
  for (let k = 0; k < n; k += stride)
    for (let j = 0; j < n; j += stride)
      for (let i = 0, at = (k * n + j) * n; i < n; i += stride, at += stride) {
        if (values[at] === 0) continue;
        const x = (i - half) * step;
        const y = (j - half) * step;
        const z = (k - half) * step;
        shiftAt(field, x, y, z, shift);
        visit(values[at], x + shift[0], y + shift[1], z + shift[2], shift);
      }
}

/** The longest shift in a field, in Å, of any point within `reach` Å of its body's centre. */
export function longest({ values, size: n, step, frame }, reach) {
  const count = n ** 3;
  const node = (place) => Math.min(n - 1, Math.max(0, place / step + (n >> 1)));
  const [x, y, z] = (frame?.slice(12, 15) ?? [0, 0, 0]).map(node);
  const near = (reach / step + Math.sqrt(3)) ** 2;
  let most = 0;
  for (let k = 0, at = 0; k < n; k++)
    for (let j = 0; j < n; j++)
      for (let i = 0; i < n; i++, at++)
        if ((i - x) ** 2 + (j - y) ** 2 + (k - z) ** 2 <= near)
          most = Math.max(most, Math.hypot(values[at], values[at + count], values[at + 2 * count]));
  return most;
}

/** An empty grid of this step that holds `grid` once bent. A wild shift is cut at half the width of
 * what bends, which for a domain is more than the domain. */
function roomFor(grid, field, step) {
  const half = (grid.size * grid.step) / 2;
  const most = Math.max(half, field.frame ? (field.size * field.step) / 2 : 0);
  const reach = half + Math.min(most, longest(field, half));
  return emptyGrid(2 * (Math.ceil(reach / step) + MARGIN), step);
}

/** The spline of a grid whose mass has moved along a field. Mass that meets other mass adds up. */
export function bentSpline(grid, field) {
  const room = roomFor(grid, field, grid.step);
  land(grid, field, 1, (mass, x, y, z) => scatter(room, x, y, z, mass));
  // Once to undo the spread of each mass, which gives values, and once more for their spline.
  return toSpline(toSpline(room));
}

/**
 * A function that takes a point of the bent grid back, in place, to where its mass came from; to NaN
 * if none came. It starts from the mean shift of the mass nearby, so in a fold the denser side wins.
 */
export function unbender(grid, field) {
  const stride = Math.ceil(grid.size / MOST_SAMPLES);
  const weights = roomFor(grid, field, 2 * stride * grid.step);
  const { size: n, step } = weights;
  const sums = [0, 1, 2].map(() => emptyGrid(n, step));
  const cell = (place) => Math.min(n - 1, Math.max(0, Math.round(place / step) + (n >> 1)));
  land(grid, field, stride, (mass, x, y, z, shift) => {
    const at = (cell(z) * n + cell(y)) * n + cell(x);
    weights.values[at] += mass * mass;
    for (let a = 0; a < 3; a++) sums[a].values[at] += mass * mass * shift[a];
  });
  const total = blurred(weights, 2).values;
  const arrived = { values: new Float32Array(3 * n ** 3), size: n, step };
  sums.forEach((sum, a) => {
    const { values } = blurred(sum, 2);
    for (let i = 0; i < values.length; i++) arrived.values[a * n ** 3 + i] = values[i] / total[i];
  });
  const u = new Float64Array(3);
  return (p) => {
    shiftAt(arrived, p[0], p[1], p[2], u);
    for (let i = 0; i < CORRECTIONS; i++) shiftAt(field, p[0] - u[0], p[1] - u[1], p[2] - u[2], u);
    for (let a = 0; a < 3; a++) p[a] -= u[a];
  };
}
