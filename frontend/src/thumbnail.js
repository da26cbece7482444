// A small picture of a map's surface, by casting rays. It needs no WebGL.
import { Color, Vector3 } from "three";
import { sample } from "./grid.js";

const LIGHT = new Vector3(-0.4, 0.55, 1).normalize(); // right, up, and towards the eye

/** Draws what is above `level`. `view` has unit vectors {right, up, back}, and a ball to fit. */
export function drawThumbnail(canvas, grid, level, paint, { right, up, back, center, radius }) {
  const { width } = canvas;
  const [image, colour] = [new ImageData(width, width), new Color()];
  const [start, p, normal, light] = [0, 1, 2, 3].map(() => new Vector3());
  [right, up, back].forEach((axis, a) => light.addScaledVector(axis, LIGHT.getComponent(a)));
  const d = 0.7 * grid.step;
  const along = (t) => p.copy(start).addScaledVector(back, t);
  const at = ({ x, y, z }) => sample(grid, x, y, z);
  const slope = (x, y, z) =>
    sample(grid, p.x - x, p.y - y, p.z - z) - sample(grid, p.x + x, p.y + y, p.z + z);

  for (let pixel = 0; pixel < width * width; pixel++) {
    const u = radius * ((2 * (pixel % width) + 1) / width - 1);
    const v = radius * (1 - (2 * Math.floor(pixel / width) + 1) / width);
    start.copy(center).addScaledVector(right, u).addScaledVector(up, v);
    const chord = Math.sqrt(radius * radius - u * u - v * v);
    for (let t = chord, before = 0; t > -chord; t -= d) {
      const value = at(along(t));
      if (value > level) {
        along(t + (d * (value - level)) / (value - before));
        normal.set(slope(d, 0, 0), slope(0, d, 0), slope(0, 0, d)).normalize();
        const rim = Math.min(1, 0.35 + 1.6 * Math.abs(normal.dot(back)));
        const lit = (0.3 + 0.7 * Math.max(0, normal.dot(light))) * (0.85 + (0.25 * t) / radius);
        paint(p.x, p.y, p.z, colour);
        const { r, g, b } = colour.multiplyScalar(lit * rim).convertLinearToSRGB();
        image.data.set([255 * r, 255 * g, 255 * b, 255], 4 * pixel);
        break;
      }
      before = value;
    }
  }
  canvas.getContext("2d").putImageData(image, 0, 0);
}
