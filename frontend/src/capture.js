// Saving a picture, or a film of one knob.
import { GIFEncoder, applyPalette, quantize } from "gifenc";
import { h, notify, save } from "./dom.js";
import { sweepOf } from "./spread.js";

const FILM_WIDTH = 800;
const FRAME_MS = 60;

export async function savePicture(stage, name) {
  const blob = await new Promise((resolve) => stage.picture(2400).toBlob(resolve));
  save(blob, `${name}.png`);
}

/** The knob's values over one loop of a film: once round a circle, there and back otherwise. */
function filmValues(knob) {
  if (knob.kind === "discrete") return [...Array(knob.classes).keys()];
  if (knob.kind === "circle") return Array.from({ length: 48 }, (_, i) => i / 48);
  const [low, high] = sweepOf(knob);
  return Array.from({ length: 48 }, (_, i) => low + ((high - low) * Math.min(i, 48 - i)) / 24);
}

function onWhite(picture) {
  const { width, height } = picture;
  const context = h("canvas", { width, height }).getContext("2d", { willReadFrequently: true });
  context.fillStyle = "white";
  context.fillRect(0, 0, width, height);
  context.drawImage(picture, 0, 0);
  return context.getImageData(0, 0, width, height);
}

/** A looping GIF: every slide program plays one, and its pace does not depend on this machine. */
export async function saveFilm(stage, knob, name) {
  const before = stage.knobs.get(knob.name);
  const values = filmValues(knob);
  const frames = new Map();
  const film = GIFEncoder();
  stage.turn(knob.name, before);
  for (const [i, value] of values.entries()) {
    if (!frames.has(value)) {
      notify(`Filming ${knob.name}: frame ${i + 1}`);
      await new Promise((resolve) => setTimeout(resolve));
      stage.knobs.set(knob.name, value);
      const { data, width, height } = onWhite(stage.picture(FILM_WIDTH));
      const palette = quantize(data, 256);
      frames.set(value, { indices: applyPalette(data, palette), width, height, palette });
    }
    const { indices, width, height, palette } = frames.get(value);
    const delay = knob.kind === "discrete" ? 800 : FRAME_MS;
    film.writeFrame(indices, width, height, { palette, delay });
  }
  film.finish();
  stage.turn(knob.name, before);
  save(new Blob([film.bytes()], { type: "image/gif" }), `${name}.gif`);
  notify(`Saved ${name}.gif`);
}
