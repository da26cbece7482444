// The quick picture while a flow's knob turns: the unbent surface, with its vertices carried along.
import { fromBody, owners, toBody, unbent } from "./frames.js";

const PROBE = 3; // Å to the neighbours that give a normal; wide enough to round the creases at nodes
const LEAST_SHARE = 0.01;

/** For each placed part, its share (V) of each vertex of the unbent parts' mesh. */
export function vertexShares({ positions: p }, placed) {
  const at = owners(placed.map(unbent));
  const shares = placed.map(() => new Float32Array(p.length / 3));
  for (let i = 0; i < p.length; i += 3)
    at(p[i], p[i + 1], p[i + 2]).forEach(({ share }, k) => (shares[k][i / 3] = share));
  return shares;
}

/** That mesh once the parts bend. It ignores that stretched density thins and squeezed thickens. */
export function carried(mesh, shares, placed) {
  const flows = placed
    .map((one, k) => one.field && { back: toBody(unbent(one)), on: fromBody(one), of: shares[k] })
    .filter(Boolean);
  function carry(vertex, x, y, z, out) {
    out[0] = x;
    out[1] = y;
    out[2] = z;
    for (const { back, on, of } of flows) {
      if (of[vertex] < LEAST_SHARE) continue;
      const p = back(x, y, z);
      const q = on(p[0], p[1], p[2]);
      out[0] += of[vertex] * (q[0] - x);
      out[1] += of[vertex] * (q[1] - y);
      out[2] += of[vertex] * (q[2] - z);
    }
  }
  const { positions: p, normals: n } = mesh;
  const [positions, normals] = [new Float32Array(p.length), new Float32Array(p.length)];
  const [here, a, b] = [0, 1, 2].map(() => new Float64Array(3));
  for (let i = 0; i < p.length; i += 3) {
    // Two tangents whose cross product is the normal.
    const sign = n[i + 2] < 0 ? -1 : 1;
    const scale = -1 / (sign + n[i + 2]);
    const mixed = n[i] * n[i + 1] * scale;
    const ax = p[i] + PROBE * (1 + sign * n[i] * n[i] * scale);
    const by = p[i + 1] + PROBE * (sign + n[i + 1] * n[i + 1] * scale);
    carry(i / 3, p[i], p[i + 1], p[i + 2], here);
    carry(i / 3, ax, p[i + 1] + PROBE * sign * mixed, p[i + 2] - PROBE * sign * n[i], a);
    carry(i / 3, p[i] + PROBE * mixed, by, p[i + 2] - PROBE * n[i + 1], b);
    for (let k = 0; k < 3; k++) {
      positions[i + k] = here[k];
      a[k] -= here[k];
      b[k] -= here[k];
    }
    const x = a[1] * b[2] - a[2] * b[1];
    const y = a[2] * b[0] - a[0] * b[2];
    const z = a[0] * b[1] - a[1] * b[0];
    const length = Math.sqrt(x * x + y * y + z * z) || 1;
    normals[i] = x / length;
    normals[i + 1] = y / length;
    normals[i + 2] = z / length;
  }
  return { ...mesh, positions, normals };
}
