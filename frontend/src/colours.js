// Painters: functions (x, y, z, colour) that set `colour` for a point in Å.
import { Color } from "three";
import { blurred } from "./grid.js";
import { field, moves } from "./molecule.js";

export const NEUTRAL = "#c3cad4";
export const SAND = "#f1dfae";
export const RAMP = ["#3f6fb5", "#8fbbd9", "#f3ecd3", "#f2a356", "#c8372d"];
const STOPS = RAMP.map((stop) => new Color(stop));

export function plain(css) {
  const fixed = new Color(css);
  return (x, y, z, colour) => colour.copy(fixed);
}

const strength = (grid) => blurred({ ...grid, values: grid.values.map(Math.abs) }, 2);

/**
 * A point is mostly the colour of the part that is strongest about it. Where supports overlap, a
 * still part holds some of a moving one's mean density, so moving parts count for more.
 */
export function byComponent(placed) {
  if (placed.length === 1) return plain(placed[0].part.colour);
  const parts = placed.map((one) => ({
    at: field(one, (one.shape.strength ??= strength(one.shape.grid))),
    gain: moves(one) ? 2.5 : 1,
    tint: new Color(one.part.colour),
  }));
  return (x, y, z, colour) => {
    let [r, g, b, total] = [0, 0, 0, 0];
    for (const { at, gain, tint } of parts) {
      const density = gain * at(x, y, z);
      const share = density * density * density;
      r += share * tint.r;
      g += share * tint.g;
      b += share * tint.b;
      total += share;
    }
    return total > 0 ? colour.setRGB(r / total, g / total, b / total) : colour.set(NEUTRAL);
  };
}

export function byValue(at, [low, high]) {
  const last = STOPS.length - 1;
  return (x, y, z, colour) => {
    const place = last * Math.min(1, Math.max(0, (at(x, y, z) - low) / (high - low)));
    const stop = Math.min(last - 1, Math.floor(place));
    return colour.lerpColors(STOPS[stop], STOPS[stop + 1], place - stop);
  };
}

/** The span of a function over a mesh's vertices, less outliers; at least a factor of two. */
export function rangeOn({ positions }, at) {
  const values = new Float32Array(positions.length / 3);
  values.forEach((_, i) => (values[i] = at(...positions.subarray(3 * i, 3 * i + 3))));
  values.sort();
  const [low, high] = [0.01, 0.99].map((share) => values[Math.floor(share * values.length)]);
  return high > 0 ? [Math.max(0, Math.min(low, high / 2)), high] : [0, 1];
}

/** Gives a mesh its colours, darkened in clefts. */
export function painted(mesh, paint) {
  const { positions: p, light } = mesh;
  const colours = new Float32Array(p.length);
  const colour = new Color();
  for (let i = 0; i < p.length; i += 3) {
    paint(p[i], p[i + 1], p[i + 2], colour);
    colour.multiplyScalar(light[i / 3]).toArray(colours, i);
  }
  return { ...mesh, colours };
}
