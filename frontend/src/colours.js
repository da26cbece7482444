// Painters: functions (x, y, z, colour) that set `colour` for a point in Å.
import { Color } from "three";
import { owners } from "./frames.js";

export const NEUTRAL = "#c3cad4";
export const SAND = "#f1dfae";
export const RAMP = ["#3f6fb5", "#8fbbd9", "#f3ecd3", "#f2a356", "#c8372d"];
export const HEAT = ["#9dbfe3", "#e4ead9", "#f7d05e", "#ee8535", "#b5222b"]; // pale where still

export const SIGNED = ["#d9480f", "#f0a877", "#dfe2e6", "#7db4ea", "#1668c9"];

export function plain(css) {
  const fixed = new Color(css);
  return (x, y, z, colour) => colour.copy(fixed);
}

/** `own(one)` may give a painter of points in a placed part's body, in place of its one colour. */
export function byComponent(placed, own) {
  const paints = placed.map((one) => own(one) || plain(one.part.colour));
  if (placed.length === 1 && !own(placed[0])) return paints[0];
  const [at, tint] = [owners(placed), new Color()];
  return (x, y, z, colour) => {
    let [r, g, b, total] = [0, 0, 0, 0];
    at(x, y, z).forEach(({ share, point }, k) => {
      paints[k](point[0], point[1], point[2], tint);
      r += share * tint.r;
      g += share * tint.g;
      b += share * tint.b;
      total += share;
    });
    return total > 0 ? colour.setRGB(r, g, b) : colour.set(NEUTRAL);
  };
}

export function byValue(at, [low, high], ramp) {
  const stops = ramp.map((stop) => new Color(stop));
  const last = stops.length - 1;
  return (x, y, z, colour) => {
    const place = last * Math.min(1, Math.max(0, (at(x, y, z) - low) / (high - low)));
    const stop = Math.min(last - 1, Math.floor(place));
    return colour.lerpColors(stops[stop], stops[stop + 1], place - stop);
  };
}

/** The span of a function where it is not zero on a mesh, less outliers; at least a `factor`. */
export function rangeOn({ positions }, at, factor = 2) {
  const values = new Float32Array(positions.length / 3)
    .map((_, i) => at(...positions.subarray(3 * i, 3 * i + 3)))
    .filter((value) => value !== 0)
    .sort();
  const [low, high] = [0.01, 0.99].map((share) => values[Math.floor(share * values.length)]);
  return high > 0 ? [Math.max(0, Math.min(low, high / factor)), high] : [0, 1];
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
