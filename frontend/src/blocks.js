// The blocks of a flow, as colours in its body.
import { Color } from "three";
import { toBody } from "./frames.js";
import { emptyGrid, sample } from "./grid.js";

const SIZE = 33; // points a side

/** A painter of points in a placed part's body. Each block holds what is nearest to its points. */
export function blockPainter(placed, blocks) {
  const find = toBody(placed);
  const marks = blocks.flatMap(({ points, colour }) =>
    points.map((point) => ({ at: [...find(...point)], rgb: new Color(colour).toArray() })),
  );
  const [half, step] = [SIZE >> 1, (2 * placed.reach) / (SIZE - 3)];
  const grids = [0, 1, 2].map(() => emptyGrid(SIZE, step));
  for (let i = 0; i < SIZE ** 3; i++) {
    const [x, y, z] = [1, SIZE, SIZE ** 2].map((n) => ((Math.floor(i / n) % SIZE) - half) * step);
    let [nearest, least] = [null, Infinity];
    for (const mark of marks) {
      const square = (mark.at[0] - x) ** 2 + (mark.at[1] - y) ** 2 + (mark.at[2] - z) ** 2;
      if (square < least) [nearest, least] = [mark, square];
    }
    grids.forEach((grid, c) => (grid.values[i] = nearest.rgb[c]));
  }
  return (x, y, z, colour) => colour.setRGB(...grids.map((grid) => sample(grid, x, y, z)));
}
