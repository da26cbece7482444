// The free energy over any two knobs. A click sets the molecule, and a lasso selects particles.
import { run } from "./data.js";
import { button, choice, h, onDrag, svg } from "./dom.js";
import { PLOT, percent, placeOf, ticks, valueAt } from "./knobs.js";
import { knobNamed } from "./names.js";

const [PIXELS, CELLS, MOST_DOTS] = [560, 140, 4000];
const SHADES = ["#6fa6de", "#95bfe8", "#b7d4f0", "#d3e5f6", "#eaf2fb"]; // a kT each; the last is all above
const STRIDE = 0.025; // of the plot's width, between a lasso's corners
const BEYOND = 0.01; // a lasso that leaves the plot also takes what lies on its edge

/** The two knobs that best tell the basins apart, or else the most coupled or the largest. */
function firstPair() {
  const { knobs } = run.volume;
  const mean = (of) => run.basins.reduce((sum, basin) => sum + basin.share * of(basin), 0);
  const spread = (knob) => {
    const at = ({ state }) => placeOf(knob, state[knob.name]);
    return Math.round(1e3 * (mean((basin) => at(basin) ** 2) - mean(at) ** 2));
  };
  const coupled = run.pairs.find((pair) => pair.coupled)?.knobs ?? [];
  const ranked = knobs.toSorted(
    (a, b) =>
      b.supported - a.supported ||
      spread(b) - spread(a) ||
      coupled.includes(b.name) - coupled.includes(a.name),
  );
  return knobs.filter((knob) => ranked.indexOf(knob) < 2).map((knob) => knob.name);
}

function backdrop(cloud, knobs) {
  const canvas = h("canvas", { width: CELLS, height: CELLS });
  const context = canvas.getContext("2d");
  cloud.freeEnergy(knobs, CELLS).forEach((energy, at) => {
    if (Number.isNaN(energy)) return;
    context.fillStyle = SHADES[Math.min(SHADES.length - 1, Math.floor(energy))];
    context.fillRect(at % CELLS, CELLS - 1 - Math.floor(at / CELLS), 1, 1);
  });
  return canvas;
}

/** A dot at each particle's mean; `chosen`, if given, says which to stress. */
function drawDots(context, cloud, knobs, chosen) {
  const [x, y] = knobs.map((knob) => cloud.means.get(knob.name));
  const count = Math.min(MOST_DOTS, x.length);
  const size = count > 1000 ? 2.5 : 4.5;
  for (let i = 0; i < count; i++) {
    context.fillStyle = chosen?.[i] ? "#d9480f" : "#14243a77";
    const [u, v] = [placeOf(knobs[0], x[i]), 1 - placeOf(knobs[1], y[i])];
    context.fillRect(PIXELS * u - size / 2, PIXELS * v - size / 2, size, size);
  }
}

/** A knob's value at a place in the plot, not rounded to a class. */
function exactly(knob, place) {
  const wider = place + BEYOND * ((place >= 1) - (place <= 0));
  return +(knob.kind === "discrete" ? wider * knob.classes - 0.5 : wider).toFixed(3);
}

export function landscapeCard(stage, selection, cloud) {
  let [knobs, tool, ground] = [firstPair().map(knobNamed), "set", null];
  let pressed = null; // the state of the basin under a press, until the pointer leaves it
  const canvas = h("canvas", { width: PIXELS, height: PIXELS });
  const outline = svg("polygon", { class: "lasso" });
  const route = svg("polyline", { class: "route" });
  const [marker, pins, note] = [
    h("div", { class: "marker" }),
    h("div"),
    h("span", { class: "grow" }),
  ];
  const plot = h("div", { class: "joint" }, canvas, svg("svg", PLOT, route, outline), marker, pins);
  const axes = ["across", "up"].map((way) => h("div", { class: `ticks ${way}` }));
  plot.append(...axes);
  const places = (values) => values.map((value, a) => placeOf(knobs[a], value));
  const placesOf = (state) => places(knobs.map(({ name }) => state[name]));
  const points = (all) => all.map(([x, y]) => `${x},${1 - y}`).join(" ");
  const styleAt = ([x, y]) => ({ left: percent(x), bottom: percent(y) });

  function showSelection() {
    const context = canvas.getContext("2d");
    context.clearRect(0, 0, PIXELS, PIXELS);
    context.drawImage(ground, 0, 0, PIXELS, PIXELS);
    drawDots(context, cloud, knobs, !selection.isEmpty && cloud.chosen(selection));
    const { lasso } = selection;
    const here = lasso?.knobs.every((name, a) => name === knobs[a].name);
    outline.setAttribute("points", here ? points(lasso.corners.map(places)) : "");
  }
  function showState() {
    Object.assign(marker.style, styleAt(placesOf(Object.fromEntries(stage.knobs))));
    // A path across a circle's seam would be drawn through the whole plot.
    const way = (stage.path ?? []).map(({ state }) => placesOf(state));
    const leaps = (at, i) => (knob, a) =>
      knob.kind === "circle" && Math.abs(at[a] - way[i][a]) > 0.5;
    const whole = !way.slice(1).some((at, i) => knobs.some(leaps(at, i)));
    route.setAttribute("points", whole ? points(way) : "");
  }
  function draw() {
    ground = backdrop(cloud, knobs);
    const pin = ({ state }, i) => {
      const about = {
        class: "pin",
        style: styleAt(placesOf(state)),
        "aria-label": `Basin ${i + 1}`,
      };
      const onpointerdown = () => (pressed = state);
      return button(String(i + 1), () => stage.goTo(state), { ...about, onpointerdown });
    };
    pins.replaceChildren(...run.basins.map(pin).reverse());
    const pair = run.pairs.find((one) => knobs.every(({ name }) => one.knobs.includes(name)));
    note.textContent = pair?.compared ? (pair.coupled ? "Coupled" : "No coupling found") : "";
    axes[1].classList.toggle("words", knobs[1].presence);
    axes.forEach((axis, a) => axis.replaceChildren(...ticks(knobs[a], ["left", "bottom"][a])));
    menus.forEach((menu, a) => (menu.value = knobs[a].name));
    showSelection();
    showState();
  }
  const menus = ["Knob across", "Knob up"].map((label, a) => {
    const onchange = ({ target }) => {
      const knob = knobNamed(target.value);
      knobs = knob === knobs[1 - a] ? knobs.toReversed() : knobs.with(a, knob);
      draw();
    };
    const options = run.volume.knobs.map(({ name }) => h("option", { value: name }, name));
    return h("select", { class: "grow", "aria-label": label, onchange }, options);
  });

  let trail = null; // of the lasso that is being drawn
  const card = h("div", { class: "stack landscape" });
  // A lasso may start beside the plot, so as to go round what lies at its edge.
  function begins({ target, shiftKey }) {
    trail = tool === "lasso" || shiftKey ? [] : null;
    if (trail && target.closest("select, .choice")) trail = null;
    return Boolean(trail) || Boolean(target.closest(".joint") && !target.closest(".ticks"));
  }
  function move([x, down], start) {
    const at = [x, 1 - down];
    if (Math.hypot(x - start[0], down - start[1]) > STRIDE) pressed = null;
    if (pressed && !trail) return stage.goTo(pressed);
    if (!trail)
      return stage.goTo(
        Object.fromEntries(knobs.map((knob, a) => [knob.name, valueAt(knob, at[a])])),
      );
    const last = trail.at(-1);
    if (!last || Math.hypot(at[0] - last[0], at[1] - last[1]) > STRIDE) trail.push(at);
    outline.setAttribute("points", points([...trail, at]));
  }
  onDrag(plot, move, card, begins);
  card.addEventListener("pointerup", () => {
    pressed = null;
    if (!trail) return;
    const corners = trail.map((at) => at.map((place, a) => exactly(knobs[a], place)));
    trail = null;
    selection.setLasso(corners.length > 2 ? { knobs: knobs.map((k) => k.name), corners } : null);
  });
  card.addEventListener("pointercancel", () => ((pressed = trail = null), showSelection()));

  draw();
  stage.addEventListener("change", showState);
  selection.addEventListener("change", showSelection);
  const help = h("span");
  const useTool = (value) => {
    card.dataset.tool = tool = value;
    help.textContent = value === "set" ? "Click to go there." : "Draw around some.";
  };
  useTool(tool);
  const tools = choice("Pointer", { set: "Set", lasso: "Lasso" }, tool, useTool);
  const key = SHADES.map((background) => h("span", { style: { background } }));
  card.append(
    h("div", { class: "row" }, h("h3", { class: "grow" }, "Landscape"), tools),
    h("div", { class: "row" }, "→", menus[0], "↑", menus[1]),
    plot,
    h(
      "div",
      { class: "row hint" },
      note,
      "0",
      h("span", { class: "shades" }, key),
      `≥ ${SHADES.length - 1} kT`,
    ),
    h("p", { class: "hint" }, "Dots are particles. ", help),
  );
  return card;
}
