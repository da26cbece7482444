// Saving a picture, or a film of one knob.
import { GIFEncoder, applyPalette, quantize } from "gifenc";
import { button, h, notify, save } from "./dom.js";
import { nameOfFilm, nameOfShown } from "./names.js";
import { sweepOf } from "./spread.js";

const FILM_WIDTH = 800;
const FRAME_MS = 60;

export async function savePicture(stage) {
  await stage.local.measured();
  const name = nameOfShown(stage);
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

/** A notice that puts every control out of reach until it is closed, by Cancel or by Escape. */
function barrier() {
  const line = h("span");
  const cancel = button("Cancel", () => dialog.close());
  const dialog = h("dialog", { class: "filming", onclose: () => dialog.remove() }, line, cancel);
  document.body.append(dialog);
  dialog.showModal();
  return Object.assign(dialog, { say: (text) => (line.textContent = text) });
}

/** A frame for each of the knob's values, by value; null if the user cancels. */
async function shoot(stage, knob, values, dialog) {
  const frames = new Map();
  for (const value of values) {
    dialog.say(`Filming ${knob.name}: frame ${frames.size + 1} of ${values.size}`);
    await new Promise((resolve) => setTimeout(resolve));
    if (!dialog.open) return null;
    stage.knobs.set(knob.name, value);
    await stage.local.measured();
    const { data, width, height } = onWhite(stage.picture(FILM_WIDTH));
    const palette = quantize(data, 256);
    frames.set(value, { indices: applyPalette(data, palette), width, height, palette });
  }
  return frames;
}

/** A looping GIF: every slide program plays one, and its pace does not depend on this machine. */
export async function saveFilm(stage, knob) {
  const [before, values] = [stage.knobs.get(knob.name), filmValues(knob)];
  const dialog = barrier();
  stage.goTo({}); // stops whatever plays
  stage.holdStill(true);
  const frames = await shoot(stage, knob, new Set(values), dialog).finally(() => {
    dialog.close();
    stage.holdStill(false);
    stage.turn(knob.name, before);
  });
  if (!frames) return;
  const [film, delay] = [GIFEncoder(), knob.kind === "discrete" ? 800 : FRAME_MS];
  for (const value of values) {
    const { indices, width, height, palette } = frames.get(value);
    film.writeFrame(indices, width, height, { palette, delay });
  }
  film.finish();
  const name = `${nameOfFilm(stage, knob)}.gif`;
  save(new Blob([film.bytes()], { type: "image/gif" }), name);
  notify(`Saved ${name}`);
}
