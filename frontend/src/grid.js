// Cubic grids {values, size, step}: x runs fastest, and index floor(size / 2) is at 0 Å.
import { Matrix3, Vector3 } from "three";

export const emptyGrid = (size, step) => ({ values: new Float32Array(size ** 3), size, step });

/** Trilinear value at a point in Å; zero outside the grid. */
export function sample({ values, size, step }, x, y, z) {
  const half = size >> 1;
  const [u, v, w] = [x / step + half, y / step + half, z / step + half];
  if (!(u >= 0 && v >= 0 && w >= 0 && u < size - 1 && v < size - 1 && w < size - 1)) return 0;
  const at = ((w | 0) * size + (v | 0)) * size + (u | 0);
  const [a, b, c] = [u - (u | 0), v - (v | 0), w - (w | 0)];
  const line = (i) => values[i] + a * (values[i + 1] - values[i]);
  const plane = (i) => (1 - b) * line(i) + b * line(i + size);
  return (1 - c) * plane(at) + c * plane(at + size * size);
}

/** A copy of a grid, averaged over 3 × 3 × 3 points this many times. */
export function blurred(grid, times) {
  const { size: n } = grid;
  let [from, to] = [grid.values.slice(), grid.values.slice()];
  for (let pass = 0; pass < 3 * times; pass++) {
    const stride = n ** (pass % 3);
    for (let i = stride; i < to.length - stride; i++)
      to[i] = (from[i - stride] + from[i] + from[i + stride]) / 3;
    [from, to] = [to, from];
  }
  return { ...grid, values: from };
}

export const MARGIN = 4; // voxels of zeros about a spline, in which its tails die away
const POLE = Math.sqrt(3) - 2;

/** Coefficients of the cubic B-spline through a grid's values, with zeros beyond it. */
export function spline({ values, size, step }) {
  const result = emptyGrid(size + 2 * MARGIN, step);
  const { values: c, size: n } = result;
  for (let z = 0; z < size; z++)
    for (let y = 0; y < size; y++) {
      const from = (z * size + y) * size;
      c.set(values.subarray(from, from + size), ((z + MARGIN) * n + y + MARGIN) * n + MARGIN);
    }
  return toSpline(result);
}

/** The same in place, for a grid that has its margin already. */
export function toSpline(grid) {
  const { values: c, size: n } = grid;
  for (const stride of [1, n, n * n]) {
    // Each span holds `stride` interleaved lines: filter them forwards, then backwards.
    for (let start = 0; start < c.length; start += stride * n) {
      const last = start + stride * (n - 1);
      for (let i = start + stride; i < last + stride; i++) c[i] += POLE * c[i - stride];
      for (let i = last; i < last + stride; i++) c[i] *= (6 * POLE) / (POLE * POLE - 1);
      for (let i = last - 1; i >= start; i--) c[i] = POLE * (c[i + stride] - 6 * c[i]);
    }
  }
  return grid;
}

const [wx, wy, wz] = [0, 1, 2].map(() => new Float64Array(4));

function taps(t, out) {
  const s = 1 - t;
  out[0] = (s * s * s) / 6;
  out[1] = 2 / 3 - t * t * (1 - t / 2);
  out[2] = 2 / 3 - s * s * (1 - s / 2);
  out[3] = (t * t * t) / 6;
}

/** Sets the weights of the 4 × 4 × 4 points about fractional indices; gives the first, or -1. */
function stencil(n, u, v, w) {
  if (!(u >= 1 && v >= 1 && w >= 1 && u < n - 2 && v < n - 2 && w < n - 2)) return -1;
  taps(u - (u | 0), wx);
  taps(v - (v | 0), wy);
  taps(w - (w | 0), wz);
  return (((w | 0) - 1) * n + (v | 0) - 1) * n + (u | 0) - 1;
}

/** A spline's value at fractional indices; zero beyond it. */
function cubic(c, n, u, v, w) {
  const corner = stencil(n, u, v, w);
  if (corner < 0) return 0;
  let sum = 0;
  for (let k = 0; k < 4; k++)
    for (let j = 0; j < 4; j++) {
      const i = corner + (k * n + j) * n;
      sum +=
        wz[k] * wy[j] * (wx[0] * c[i] + wx[1] * c[i + 1] + wx[2] * c[i + 2] + wx[3] * c[i + 3]);
    }
  return sum;
}

/** Spreads a mass at a point in Å over a grid, by the spline's own weights. */
export function scatter({ values, size: n, step }, x, y, z, mass) {
  const u = x / step + (n >> 1);
  const v = y / step + (n >> 1);
  const w = z / step + (n >> 1);
  const corner = stencil(n, u, v, w);
  if (corner < 0) return;
  for (let k = 0; k < 4; k++)
    for (let j = 0; j < 4; j++) {
      const i = corner + (k * n + j) * n;
      const share = mass * wz[k] * wy[j];
      values[i] += share * wx[0];
      values[i + 1] += share * wx[1];
      values[i + 2] += share * wx[2];
      values[i + 3] += share * wx[3];
    }
}

/** A spline's value at a point in Å. */
export function sampleSpline({ values, size, step }, x, y, z) {
  const half = size >> 1;
  return cubic(values, size, x / step + half, y / step + half, z / step + half);
}

/**
 * The local root mean square of `at`, a function of x, y, z that is slow and noisy. It is read on a
 * lattice `step` Å apart over a box `extent` Å wide, and only near the points asked for.
 */
export function pooled(at, extent, step) {
  const squares = emptyGrid(Math.ceil(extent / step) + 2 * MARGIN, step);
  const { values, size: n } = squares;
  const half = n >> 1;
  values.fill(-1);
  return (x, y, z) => {
    const [u, v, w] = [x, y, z].map((place) => Math.floor(place / step) + half);
    for (let k = w - 1; k < w + 3; k++)
      for (let j = v - 1; j < v + 3; j++)
        for (let i = u - 1, cell = (k * n + j) * n + i; i < u + 3; i++, cell++)
          if (values[cell] < 0)
            values[cell] = at((i - half) * step, (j - half) * step, (k - half) * step) ** 2;
    return Math.sqrt(Math.max(0, sampleSpline(squares, x, y, z)));
  };
}

export const AT_REST = { origin: new Vector3(), inverse: new Matrix3() };

/**
 * Adds a spline to `target`, whose point p takes the value at pose.inverse · (p - pose.origin).
 * Only points within `reach` Å of the origin are visited.
 */
export function addSpline(target, { values: c, size: n, step: voxel }, pose, reach = Infinity) {
  const { values, size, step } = target;
  const { origin } = pose;
  const m = pose.inverse.elements.map((entry) => entry / voxel);
  const [half, middle] = [size >> 1, n >> 1];
  for (let k = 0; k < size; k++)
    for (let j = 0; j < size; j++) {
      const [y, z] = [(j - half) * step - origin.y, (k - half) * step - origin.z];
      const chord = Math.sqrt(reach * reach - y * y - z * z);
      if (!(chord > 0)) continue;
      const first = Math.max(0, Math.ceil((origin.x - chord) / step) + half);
      const last = Math.min(size - 1, Math.floor((origin.x + chord) / step) + half);
      for (let i = first; i <= last; i++) {
        const x = (i - half) * step - origin.x;
        const u = m[0] * x + m[3] * y + m[6] * z + middle;
        const v = m[1] * x + m[4] * y + m[7] * z + middle;
        const w = m[2] * x + m[5] * y + m[8] * z + middle;
        values[(k * size + j) * size + i] += cubic(c, n, u, v, w);
      }
    }
  return target;
}

/** The greatest value, and a first threshold: Otsu's, lowered so that thin links stay whole. */
export function levels({ values }) {
  const peak = values.reduce((a, b) => Math.max(a, b), 0);
  if (peak === 0) return { peak: 1, level: 0.5 };
  const counts = new Float64Array(201);
  for (const value of values) if (value > 0) counts[Math.round((200 * value) / peak)]++;
  const total = counts.reduce((a, b) => a + b);
  const moment = counts.reduce((sum, count, i) => sum + count * i, 0);
  let [below, momentBelow, best, level] = [0, 0, 0, peak / 2];
  counts.forEach((count, i) => {
    below += count;
    momentBelow += count * i;
    const spread = (moment * below - momentBelow * total) ** 2 / (below * (total - below));
    if (below < total && spread > best) [best, level] = [spread, ((i + 0.5) * peak) / 200];
  });
  return { peak, level: 0.8 * level };
}
