// The scale bar and the colour key that a saved picture or film carries below the molecule.
import { h } from "./dom.js";

const INK = "#222b38";
const LINES_ACROSS = 50; // a picture is this many letter heights wide
const MOST_SWATCHES = 24;

/** The longest length in Å, of 1, 2 or 5 times a power of ten, that is at most `most`. */
export function roundLength(most) {
  const decade = 10 ** Math.floor(Math.log10(most));
  return decade * [5, 2, 1].find((digit) => digit * decade <= most);
}

// Below, lengths are in letter heights.
const UNIT = 20; // pixels of the font, before the context is scaled
const MARGIN = 1;
const BAR = 11; // the most that the scale bar takes
const RAMP = 17;

function pen(canvas, em) {
  const context = canvas.getContext("2d", { willReadFrequently: true });
  context.scale(em / UNIT, em / UNIT);
  context.font = `${UNIT}px Helvetica, Arial, sans-serif`;
  return {
    context,
    width: (text) => context.measureText(text).width / UNIT,
    box(fillStyle, ...sides) {
      Object.assign(context, { fillStyle }).fillRect(...sides.map((side) => UNIT * side));
    },
    text(text, x, y, textAlign = "left") {
      Object.assign(context, { fillStyle: INK, textAlign }).fillText(text, UNIT * x, UNIT * y);
    },
  };
}

/** Swatches {colour, name} with their x and their row, in rows beside the scale bar. */
function setOut(swatches, { width }) {
  const first = BAR + 3 * MARGIN;
  let [x, row] = [first, 0];
  const left = swatches.length - MOST_SWATCHES;
  const more = left > 0 ? [{ colour: "transparent", name: `and ${left} more` }] : [];
  return [...swatches.slice(0, MOST_SWATCHES), ...more].map((swatch) => {
    const room = width(swatch.name) + 2.4;
    if (x > first && x + room > LINES_ACROSS) [x, row] = [first, row + 1];
    return { ...swatch, row, x: (x += room) - room };
  });
}

function drawRamp({ context, box, text }, { title, ramp, ticks }, top) {
  const [left, right] = [LINES_ACROSS - MARGIN - RAMP, LINES_ACROSS - MARGIN];
  const fill = context.createLinearGradient(UNIT * left, 0, UNIT * right, 0);
  ramp.forEach((colour, i) => fill.addColorStop(i / (ramp.length - 1), colour));
  text(title, right, top + 1.1, "right");
  box(fill, left, top + 1.6, RAMP, 0.7);
  ticks.forEach((tick, i) => {
    const share = i / (ticks.length - 1);
    text(tick, left + share * RAMP, top + 3.4, { 0: "left", 1: "right" }[share] ?? "center");
  });
}

/**
 * A copy of a picture, `pixel` Å to a pixel, with a strip below it. `key` is {title, ramp, ticks}
 * for colours that are numbers, and {swatches} for those that are names.
 */
export function annotated(picture, pixel, key) {
  const em = picture.width / LINES_ACROSS;
  const swatches = setOut(key.swatches ?? [], pen(h("canvas"), em));
  const strip = Math.max(4, 1.4 * (swatches.at(-1)?.row ?? 0) + 3);
  const size = { width: picture.width, height: picture.height + Math.ceil(strip * em) };
  const canvas = h("canvas", size);
  canvas.getContext("2d", { willReadFrequently: true }).drawImage(picture, 0, 0);
  const [draw, top] = [pen(canvas, em), picture.height / em];

  const length = roundLength(BAR * em * pixel);
  const across = length / pixel / em;
  draw.box(INK, MARGIN, top + 1.8, across, 0.3);
  draw.text(`${length} Å`, MARGIN + across / 2, top + 1.3, "center");
  if (key.ramp) drawRamp(draw, key, top);
  for (const { colour, name, x, row } of swatches) {
    draw.box(colour, x, top + 1.2 + 1.4 * row, 0.9, 0.9);
    draw.text(name, x + 1.3, top + 2 + 1.4 * row);
  }
  return canvas;
}
