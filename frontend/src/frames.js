// Points between the picture and a part's body. A pose is {origin, inverse}, with `field` if it bends.
// The functions made here return an array of their own, which the next call overwrites.
import { shiftAt, unbender } from "./bend.js";
import { blurred, sample } from "./grid.js";

export const moves = ({ part }) => part.knobs.length > 0;

/** A function from x, y, z in a body to where that mass is in the picture. */
export function fromBody({ origin, inverse, field }) {
  const m = inverse.elements;
  const [shift, out] = [new Float64Array(3), new Float64Array(3)];
  return (px, py, pz) => {
    if (field) shiftAt(field, px, py, pz, shift);
    const x = px + shift[0];
    const y = py + shift[1];
    const z = pz + shift[2];
    out[0] = origin.x + m[0] * x + m[1] * y + m[2] * z;
    out[1] = origin.y + m[3] * x + m[4] * y + m[5] * z;
    out[2] = origin.z + m[6] * x + m[7] * y + m[8] * z;
    return out;
  };
}

/** The reverse, for a placed part. */
export function toBody({ origin, inverse, field, shape, bent }) {
  const m = inverse.elements;
  const unbend = field && (bent.unbend ??= unbender(shape.grid, field));
  const out = new Float64Array(3);
  return (px, py, pz) => {
    const x = px - origin.x;
    const y = py - origin.y;
    const z = pz - origin.z;
    for (let a = 0; a < 3; a++) out[a] = m[a] * x + m[a + 3] * y + m[a + 6] * z;
    if (unbend) unbend(out);
    return out;
  };
}

const strength = (grid) => blurred({ ...grid, values: grid.values.map(Math.abs) }, 2);

/**
 * A function from x, y, z to each placed part's {share, point}: how much the place is that part's,
 * and where it is in its body. A place is mostly the part's that is strongest about it. Where supports
 * overlap, a still part holds some of a moving one's mean density, so moving parts count for more.
 * So do domains, against a root that overlaps them all, even if that bends.
 */
export function owners(placed) {
  const carriers = new Set(placed.filter((one) => one.part !== one.root).map((one) => one.root));
  const parts = placed.map((one) => ({
    find: toBody(one),
    grid: placed.length > 1 && (one.shape.strength ??= strength(one.shape.grid)),
    gain: one.part !== one.root || (moves(one) && !carriers.has(one.part)) ? 2.5 : 1,
    share: 0,
    point: null,
  }));
  return (x, y, z) => {
    let total = 0;
    for (const part of parts) {
      const p = (part.point = part.find(x, y, z));
      const density = part.grid ? part.gain * sample(part.grid, p[0], p[1], p[2]) : 1;
      total += part.share = density * density * density;
    }
    if (total > 0) for (const part of parts) part.share /= total;
    return parts;
  };
}

/** A placed part as it would be without its flow. */
export const unbent = (one) => ({ ...one, field: null });
