// A card for each knob (slider, play button, occupancy), and the joint plot of a pair.
import { saveFilm } from "./capture.js";
import { run } from "./data.js";
import { button, clamp, dot, h, onDrag, svg, task } from "./dom.js";
import { lastValue } from "./molecule.js";

const SWEEP_MS = 2500;
const ICONS = { play: "M4 2.5v11l9.5-5.5z", pause: "M3.5 3h3v10h-3zM9.5 3h3v10h-3z" };
const PLOT = { viewBox: "0 0 1 1", preserveAspectRatio: "none" };

const isDiscrete = (knob) => knob.kind === "discrete";
const percent = (fraction) => `${100 * fraction}%`;

// Along a plot, a continuous knob runs from edge to edge and a class takes an equal share.
const placeOf = (knob, value) => (isDiscrete(knob) ? (value + 0.5) / knob.classes : value);
const valueAt = (knob, place) =>
  isDiscrete(knob)
    ? clamp(Math.floor(place * knob.classes), 0, knob.classes - 1)
    : Math.round(100 * place) / 100;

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
    const advance = () => {
      const sweeps = (performance.now() - began) / SWEEP_MS;
      let value = 1 - Math.abs(((from + sweeps) % 2) - 1);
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

export function knobCard(stage, selection, knob) {
  const { name } = knob;
  const player = playButton(stage, knob);
  const turn = (value) => (player.stop(), stage.turn(name, value));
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
  onDrag(plot, ([x], [from]) => {
    if (Math.abs(x - from) < 0.015) return x === from && turn(valueAt(knob, x));
    selection.set(name, [valueAt(knob, Math.min(x, from)), valueAt(knob, Math.max(x, from))]);
  });

  function show() {
    const value = stage.knobs.get(name);
    slider.value = value;
    readout.textContent = isDiscrete(knob) ? `class ${value}` : value.toFixed(2);
    cursor.style.left = percent(placeOf(knob, value));
  }
  show();
  stage.addEventListener("change", show);
  selection.addEventListener("change", () => {
    const range = selection.ranges.get(name);
    const mark = ([from, to]) =>
      h("div", { class: "brush", style: { left: percent(from), width: percent(to - from) } });
    brush.replaceChildren(...(range ? stretches(knob, range).map(mark) : []));
  });

  const film = () => (player.stop(), saveFilm(stage, knob, `${run.name}_${name}`));
  const doubt = { class: "badge warn", title: "It predicts held-out data no better than rigid" };
  return h(
    "div",
    { class: "knob" },
    h(
      "div",
      { class: "row" },
      dot(knob.colour),
      h("b", { class: "name", title: name }, name),
      knob.kind === "circle" && h("span", { class: "hint" }, "circle"),
      knob.supported === false && h("span", doubt, "not supported"),
      readout,
      task("Film", film, { class: "small", "aria-label": `Save a film of ${name}` }),
    ),
    h("div", { class: "track" }, player.element, slider, knob.occupancy && plot),
  );
}

function jointPlot(stage, pair) {
  const [first, second] = pair.knobs.map((name) => run.volume.knobs.find((k) => k.name === name));
  const [across, up] = [pair.joint.length, pair.joint[0].length];
  const top = Math.max(...pair.joint.flat()) || 1;
  const cell = (share, i, j) => {
    const box = { x: i / across, y: 1 - (j + 1) / up, width: 1 / across, height: 1 / up };
    return svg("rect", { ...box, "fill-opacity": share / top });
  };
  const cells = pair.joint.map((row, i) => row.map((share, j) => cell(share, i, j)));
  const marker = h("div", { class: "marker" });
  const plot = h("div", { class: "joint" }, svg("svg", PLOT, cells), marker);
  onDrag(plot, ([x, y]) => {
    stage.turn(first.name, valueAt(first, x));
    stage.turn(second.name, valueAt(second, 1 - y));
  });
  const show = () => {
    marker.style.left = percent(placeOf(first, stage.knobs.get(first.name)));
    marker.style.bottom = percent(placeOf(second, stage.knobs.get(second.name)));
  };
  const words = h(
    "div",
    {},
    h("b", {}, pair.coupled ? "Coupled" : "No coupling found"),
    h("p", { class: "hint" }, `${first.name} →`, h("br"), `${second.name} ↑`),
    h("p", { class: "hint" }, "Darker is fuller. Click or drag to set both knobs."),
  );
  return { nodes: [plot, words], show };
}

/** The joint plot, with a menu of pairs if there are several: the most coupled comes first. */
export function pairCard(stage) {
  const pairs = [...run.pairs].sort((a, b) => b.mutual_information - a.mutual_information);
  const holder = h("div", { class: "pair" });
  let current;
  function choose(index) {
    current = jointPlot(stage, pairs[index]);
    holder.replaceChildren(...current.nodes);
    current.show();
  }
  choose(0);
  stage.addEventListener("change", () => current.show());
  const menu = h(
    "select",
    { "aria-label": "Pair of knobs", onchange: () => choose(menu.selectedIndex) },
    pairs.map((pair) => h("option", {}, pair.knobs.join(" and "))),
  );
  return h("div", { class: "stack" }, pairs.length > 1 && menu, holder);
}
