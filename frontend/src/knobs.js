// A card for each knob (slider, play button, occupancy), and the list of them.
import { saveFilm } from "./capture.js";
import { run } from "./data.js";
import { button, clamp, dot, h, onDrag, svg, task } from "./dom.js";
import { angleOf, isDiscrete, reading, ticksOf } from "./names.js";
import { lastValue, sweepOf } from "./spread.js";

const SWEEP_MS = 2500;
// Beyond this many knobs each takes one line. The alike knobs of a flow or a free part do so sooner.
const [MOST_CARDS, MOST_ALIKE_CARDS] = [8, 3];
const LONGEST_NAME = 12; // letters that a line has room for
const ICONS = { play: "M4 2.5v11l9.5-5.5z", pause: "M3.5 3h3v10h-3zM9.5 3h3v10h-3z" };
export const PLOT = { viewBox: "0 0 1 1", preserveAspectRatio: "none" };

export const percent = (fraction) => `${100 * fraction}%`;

// Along a plot, a continuous knob runs from edge to edge and a class takes an equal share.
export const placeOf = (knob, value) => (isDiscrete(knob) ? (value + 0.5) / knob.classes : value);
export const valueAt = (knob, place) =>
  isDiscrete(knob)
    ? clamp(Math.floor(place * knob.classes), 0, knob.classes - 1)
    : Math.round(100 * place) / 100;

/** The labelled ticks of a knob's axis, whose places count from the "left" or the "bottom". */
export const ticks = (knob, side, most) =>
  ticksOf(knob, most).map(([value, label]) =>
    h("span", { style: { [side]: percent(placeOf(knob, value)) } }, label),
  );

function playButton(stage, knob) {
  const icon = svg("path", { d: ICONS.play });
  let frame = 0;
  function stop() {
    cancelAnimationFrame(frame);
    frame = 0;
    icon.setAttribute("d", ICONS.play);
    element.setAttribute("aria-pressed", false);
  }
  function play() {
    const [began, from] = [performance.now(), stage.knobs.get(knob.name)];
    const [low, high] = sweepOf(knob);
    const phase = clamp((from - low) / (high - low), 0, 1);
    stage.legend.follow(knob.name);
    const advance = () => {
      const sweeps = (performance.now() - began) / SWEEP_MS;
      let value = high - (high - low) * Math.abs(((phase + sweeps) % 2) - 1);
      if (knob.kind === "circle") value = (from + sweeps / 2) % 1;
      if (isDiscrete(knob)) value = (from + Math.floor(3 * sweeps)) % knob.classes;
      if (value !== stage.knobs.get(knob.name)) stage.turn(knob.name, value);
      frame = requestAnimationFrame(advance);
    };
    icon.setAttribute("d", ICONS.pause);
    element.setAttribute("aria-pressed", true);
    advance();
  }
  const attributes = { class: "play", "aria-label": `Play ${knob.name}`, "aria-pressed": "false" };
  const picture = svg("svg", { viewBox: "0 0 16 16" }, icon);
  const element = button(picture, () => (frame ? stop() : play()), attributes);
  stage.addEventListener("jump", stop);
  return { element, stop };
}

function occupancyPlot(knob) {
  const [shares, low, high] = knob.occupancy;
  const top = 1.05 * Math.max(...shares, ...high) || 1;
  const steps = (values) =>
    values.flatMap((value, i) => [i, i + 1].map((x) => `${x / values.length},${1 - value / top}`));
  return svg(
    "svg",
    { ...PLOT, style: { color: knob.colour } },
    svg("polygon", { class: "area", points: ["0,1", ...steps(shares), "1,1"].join(" ") }),
    svg("polygon", { class: "band", points: [...steps(high), ...steps(low).reverse()].join(" ") }),
    svg("polyline", { class: "line", points: steps(shares).join(" ") }),
  );
}

/** The stretches of a plot that a range covers: two, where it passes a circle's end. */
function stretches(knob, [low, high]) {
  if (isDiscrete(knob)) return [[low / knob.classes, (high + 1) / knob.classes]];
  if (low <= high) return [[low, high]];
  return knob.kind === "circle" ? [[low, 1], [0, high]] : []; // prettier-ignore
}

function knobCard(stage, selection, knob, compact) {
  const { name } = knob;
  const player = playButton(stage, knob);
  const turn = (value) => (player.stop(), stage.legend.follow(name), stage.turn(name, value));
  const slider = h("input", {
    type: "range",
    min: 0,
    max: lastValue(knob),
    step: isDiscrete(knob) ? 1 : 0.01,
    "aria-label": name,
    style: { color: knob.colour },
    oninput: () => turn(slider.valueAsNumber),
  });
  if (isDiscrete(knob)) {
    slider.style.width = `calc((100% - 16px) * ${1 - 1 / knob.classes} + 16px)`;
    slider.style.justifySelf = "center";
  }
  const [readout, cursor, brush] = [h("output"), h("div", { class: "cursor" }), h("div")];
  const plot = h("div", { class: "occupancy" }, brush, cursor);
  if (knob.occupancy) plot.prepend(occupancyPlot(knob));
  if (isDiscrete(knob)) plot.append(h("div", { class: "ticks across" }, ticks(knob, "left", 16)));
  onDrag(plot, ([x], [from]) => {
    if (Math.abs(x - from) < 0.015) return x === from && turn(valueAt(knob, x));
    selection.brush(knob, [valueAt(knob, Math.min(x, from)), valueAt(knob, Math.max(x, from))]);
  });

  const meaning =
    knob.angle == null
      ? "How far this knob moves the mass of a typical particle (r.m.s.)"
      : "How far the domain has turned";
  const size = h("span", { class: "hint size", title: meaning });
  function show() {
    const value = stage.knobs.get(name);
    const latest = stage.volume.knobs.find((other) => other.name === name);
    if (latest.angle) size.textContent = `${Math.round(angleOf(latest, value))}°`;
    else if (latest.size_angstrom != null)
      size.textContent = `${latest.size_angstrom.toFixed(1)} Å`;
    slider.value = value;
    readout.textContent = reading(knob, value);
    readout.title = isDiscrete(knob) ? `In states.csv and in commands: ${name}=${value}` : "";
    cursor.style.left = percent(placeOf(knob, value));
  }
  show();
  stage.addEventListener("change", show);
  selection.addEventListener("change", () => {
    const taken = (number, value) => (selection.basins.includes(number) ? [[value, value]] : []);
    const ranges = [selection.ranges.get(name), ...(knob.basins ?? []).flatMap(taken)];
    const mark = ([from, to]) =>
      h("div", { class: "brush", style: { left: percent(from), width: percent(to - from) } });
    brush.replaceChildren(
      ...ranges.flatMap((range) => (range ? stretches(knob, range).map(mark) : [])),
    );
  });

  const shoot = () => (stage.legend.follow(name), saveFilm(stage, knob));
  const film = task("Film", shoot, { class: "small", "aria-label": `Save a film of ${name}` });
  const label = h("b", { class: "name", title: name }, h("bdi", {}, name));
  const traits = [knob.supported && knob.nature, knob.kind === "circle" && "circle"].filter(
    Boolean,
  );
  const kind = traits.length > 0 && h("span", { class: "hint" }, traits.join(", "));
  if (compact) {
    const more = [h("div", { class: "row tools" }, film, kind), knob.occupancy && plot];
    return knobLine(knob, label, [player.element, size, slider, readout], more);
  }
  const doubt = {
    class: "badge warn",
    title: "It does not help to predict images that were kept out of the fit",
  };
  const badge = knob.supported === false && h("span", doubt, "not supported");
  return h(
    "div",
    { class: "knob" },
    h("div", { class: "row" }, dot(knob.colour), label, size, kind, badge, readout, film),
    h("div", { class: "track" }, player.element, slider, knob.occupancy && plot),
  );
}

/** A knob on one line. A click on its name shows `more` below. */
function knobLine(knob, label, [play, ...controls], more) {
  const toggle = () => opener.setAttribute("aria-expanded", line.classList.toggle("open"));
  const about = { class: "unfold", "aria-label": `More of ${knob.name}`, "aria-expanded": "false" };
  const opener = button(label, toggle, about);
  const line = h("div", { class: "knob brief-knob" }, play, opener, controls, more);
  return line;
}

/** Every knob's controls. Where they are many, those that the data do not support are folded away. */
export function knobList(stage, selection) {
  const { knobs } = run.volume;
  const compact = knobs.length > (knobs.some((k) => k.additive) ? MOST_ALIKE_CARDS : MOST_CARDS);
  const card = (knob) => knobCard(stage, selection, knob, compact);
  if (!compact) {
    const help =
      "Under each slider: where the particles lie. Drag across that plot to select some.";
    return [knobs.map(card), run.finished && h("p", { class: "hint" }, help)];
  }
  const doubted = knobs.filter((knob) => knob.supported === false);
  const shown = knobs.filter((knob) => !doubted.includes(knob));
  const reset = { class: "small", title: "Put every knob back at its median" };
  const help = `Click a name for its ${run.finished ? "occupancy and film" : "film"}.`;
  const list = h(
    "div",
    { class: "knob-list" },
    h(
      "div",
      { class: "row" },
      h("span", { class: "hint grow" }, shown.length ? help : "No knob is supported."),
      button("Reset", () => stage.reset(), reset),
    ),
    shown.map(card),
    doubted.length > 0 &&
      h(
        "details",
        {},
        h("summary", { class: "hint" }, `${doubted.length} not supported: they may show noise`),
        doubted.map(card),
      ),
  );
  const letters = Math.min(LONGEST_NAME, Math.max(...knobs.map((knob) => knob.name.length)));
  list.style.setProperty("--name", `${Math.max(5, letters)}ch`);
  const sized = knobs.some((knob) => knob.size_angstrom != null && !knob.angle);
  const hinged = knobs.some((knob) => knob.angle);
  list.style.setProperty("--size", sized || hinged ? "38px" : "0px");
  // The readings have one width, or the sliders would not line up.
  list.style.setProperty("--reading", knobs.some(isDiscrete) ? "50px" : "28px");
  const brushing = "Drag across a plot of occupancy to select particles.";
  return [
    list,
    sized && h("p", { class: "hint" }, "Å: how far the knob moves a typical particle's mass."),
    run.finished && h("p", { class: "hint brushing" }, brushing),
  ];
}
