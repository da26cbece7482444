// A level surface of a grid, by surface nets: a vertex in each cell that the surface crosses.
import { blurred, emptyGrid, sample } from "./grid.js";

/** Vertices in Å, and triangles that face away from the dense side. */
function net({ values, size: n, step }, level) {
  const strides = [1, n, n * n];
  const corners = [0, 1, 2, 3, 4, 5, 6, 7].map(
    (c) => (c & 1) + n * ((c >> 1) & 1) + n * n * (c >> 2),
  );
  // The outermost layer counts as empty, which closes a surface that meets the box's wall.
  const inside = new Uint8Array(values.length);
  for (let z = 1; z < n - 1; z++)
    for (let y = 1; y < n - 1; y++)
      for (let i = (z * n + y) * n + 1, end = i + n - 2; i < end; i++)
        if (values[i] > level) inside[i] = 1;
  const face = (i) => inside[i] + inside[i + n] + inside[i + n * n] + inside[i + n * n + n];

  const vertexOf = new Int32Array(values.length);
  const [positions, triangles] = [[], []];
  function addCell(cell, x, y, z) {
    const sum = [0, 0, 0];
    let crossings = 0;
    for (let axis = 0; axis < 3; axis++)
      for (let c = 0; c < 8; c++) {
        const from = cell + corners[c];
        const to = from + strides[axis];
        if ((c >> axis) & 1 || inside[from] === inside[to]) continue;
        const share = (level - values[from]) / (values[to] - values[from]);
        for (let a = 0; a < 3; a++) sum[a] += (c >> a) & 1;
        sum[axis] += share >= 0 && share <= 1 ? share : 0.5;
        crossings++;
      }
    vertexOf[cell] = positions.length / 3;
    const at = (index, a) => (index + sum[a] / crossings - (n >> 1)) * step;
    positions.push(at(x, 0), at(y, 1), at(z, 2));
    for (let axis = 0; axis < 3; axis++) {
      if (inside[cell] === inside[cell + strides[axis]]) continue;
      const u = strides[(axis + (inside[cell] ? 1 : 2)) % 3];
      const v = strides[(axis + (inside[cell] ? 2 : 1)) % 3];
      const [here, across] = [vertexOf[cell], vertexOf[cell - u - v]];
      triangles.push(here, vertexOf[cell - u], across, here, across, vertexOf[cell - v]);
    }
  }
  for (let z = 0; z < n - 1; z++)
    for (let y = 0; y < n - 1; y++)
      for (let x = 0, cell = (z * n + y) * n, near = 0; x < n - 1; x++, cell++) {
        const far = face(cell + 1);
        if ((near + far) % 8) addCell(cell, x, y, z);
        near = far;
      }
  return { positions: new Float32Array(positions), triangles: new Uint32Array(triangles), inside };
}

/** The share of space that is dense about each point of a coarse grid. */
function crowding(inside, { size: n, step }) {
  const shrink = Math.min(1, 28 / n);
  const coarse = emptyGrid(Math.ceil(n * shrink) + 4, step / shrink);
  const { values, size: m } = coarse;
  const places = Array.from({ length: n }, (_, i) => (i - (n >> 1)) * shrink + (m >> 1));
  const to = places.map(Math.round);
  const share = to.map((cell) => 1 / to.filter((other) => other === cell).length);
  for (let z = 0, i = 0; z < n; z++)
    for (let y = 0; y < n; y++)
      for (let x = 0; x < n; x++, i++)
        if (inside[i]) values[(to[z] * m + to[y]) * m + to[x]] += share[x] * share[y] * share[z];
  return blurred(coarse, 1);
}

/** The triangles, less those of pieces with under a fiftieth of the largest piece's vertices. */
function withoutDust(triangles, count) {
  const parent = Int32Array.from({ length: count }, (_, i) => i);
  const root = (i) => {
    while (parent[i] !== i) i = parent[i] = parent[parent[i]];
    return i;
  };
  triangles.forEach((vertex, i) => (parent[root(vertex)] = root(triangles[i - (i % 3)])));
  const sizes = new Int32Array(count);
  for (let i = 0; i < count; i++) sizes[root(i)]++;
  const least = sizes.reduce((a, b) => Math.max(a, b), 0) / 50;
  return triangles.filter((vertex) => sizes[root(vertex)] >= least);
}

/** A mesh with normals, and with `light`: 1 in the open, less in clefts. */
export function surface(grid, level, hideDust = false) {
  const { positions, triangles, inside } = net(grid, level);
  const crowd = crowding(inside, grid);
  const normals = new Float32Array(positions.length);
  const light = new Float32Array(positions.length / 3);
  const d = grid.step;
  for (let i = 0; i < positions.length; i += 3) {
    const [x, y, z] = [positions[i], positions[i + 1], positions[i + 2]];
    const gx = sample(grid, x - d, y, z) - sample(grid, x + d, y, z);
    const gy = sample(grid, x, y - d, z) - sample(grid, x, y + d, z);
    const gz = sample(grid, x, y, z - d) - sample(grid, x, y, z + d);
    const length = Math.sqrt(gx * gx + gy * gy + gz * gz) || 1;
    normals[i] = gx / length;
    normals[i + 1] = gy / length;
    normals[i + 2] = gz / length;
    const out = (1.5 * crowd.step) / length;
    light[i / 3] = Math.exp(-2.6 * sample(crowd, x + out * gx, y + out * gy, z + out * gz));
  }
  const kept = hideDust ? withoutDust(triangles, light.length) : triangles;
  return { positions, normals, light, triangles: kept };
}
