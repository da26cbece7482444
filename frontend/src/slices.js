// Three sections through the map. They need no WebGL.
import { clamp, h } from "./dom.js";

const PIXELS = 480;
const PLANES = [
  { normal: 2, across: 0, up: 1 },
  { normal: 1, across: 0, up: 2 },
  { normal: 0, across: 1, up: 2 },
];

export class Slices {
  constructor(extent, onChange) {
    this.extent = extent;
    this.panes = PLANES.map((plane) => {
      const [normal, across, up] = [plane.normal, plane.across, plane.up].map((a) => "xyz"[a]);
      const canvas = h("canvas", { width: PIXELS, height: PIXELS });
      const limit = Math.floor(extent / 2);
      const range = { type: "range", min: -limit, max: limit, value: 0, oninput: onChange };
      const slider = h("input", { ...range, "aria-label": `Section along ${normal}` });
      const place = h("b");
      const caption = h("figcaption", {}, place, `${across} →  ${up} ↑`);
      return { ...plane, canvas, slider, place, figure: h("figure", {}, canvas, slider, caption) };
    });
    this.element = h("div", { class: "slices" }, ...this.panes.map((pane) => pane.figure));
  }

  /** Draws `grid` in grey up to `peak`; what is above `level` takes `paint(x, y, z, colour)`. */
  draw(grid, { level, peak }, paint, colour, balls) {
    const { values, size, step } = grid;
    const half = size >> 1;
    const small = h("canvas", { width: size, height: size });
    for (const { normal, across, up, canvas, slider, place } of this.panes) {
      const image = new ImageData(size, size);
      const index = [0, 0, 0];
      index[normal] = clamp(Math.round(slider.valueAsNumber / step) + half, 0, size - 1);
      place.textContent = `${"xyz"[normal]} = ${slider.value} Å`;
      for (let pixel = 0; pixel < size * size; pixel++) {
        index[across] = pixel % size;
        index[up] = size - 1 - Math.floor(pixel / size);
        const value = values[(index[2] * size + index[1]) * size + index[0]];
        colour.setRGB(1, 1, 1);
        if (value > level) paint(...index.map((i) => (i - half) * step), colour);
        const shade = 255 * clamp(0.1 + (1.1 * value) / peak, 0, value > level ? 1.3 : 1);
        const { r, g, b } = colour.convertLinearToSRGB();
        image.data.set([r * shade, g * shade, b * shade, 255], 4 * pixel);
      }
      small.getContext("2d").putImageData(image, 0, 0);
      const context = canvas.getContext("2d");
      context.drawImage(small, 0, 0, PIXELS, PIXELS);

      const scale = PIXELS / (size * step);
      const middle = (half + 0.5) * step;
      for (const { center, radius, colour } of balls) {
        const cut = Math.sqrt(radius ** 2 - (center[normal] - slider.valueAsNumber) ** 2);
        if (!(cut > 0)) continue;
        const [x, y] = [(center[across] + middle) * scale, PIXELS - (center[up] + middle) * scale];
        Object.assign(context, { strokeStyle: colour, lineWidth: 3 });
        context.beginPath();
        context.arc(x, y, cut * scale, 0, 2 * Math.PI);
        context.stroke();
      }
    }
  }

  /** The three sections side by side, and the Å in one pixel of them. */
  picture() {
    const canvas = h("canvas", { width: 3 * PIXELS, height: PIXELS });
    this.panes.forEach((pane, i) => canvas.getContext("2d").drawImage(pane.canvas, i * PIXELS, 0));
    return { canvas, pixel: this.extent / PIXELS };
  }
}
