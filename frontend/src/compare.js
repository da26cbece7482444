// Two basins: the free energy along the path between them, and their difference on the surface.
import { run } from "./data.js";
import { checkbox, h, onDrag, svg } from "./dom.js";
import { PLOT, percent } from "./knobs.js";
import { angleOf, basinAt, reading } from "./names.js";
import { pathBetween } from "./paths.js";

const LEAST_TURN = 3; // degrees

/** Which domains turn, come or go from one state to another. */
function differences(first, last) {
  const change = (knob) => {
    const [from, to] = [first[knob.name], last[knob.name]];
    if (knob.presence) return from !== to && `${knob.name} becomes ${reading(knob, to)}.`;
    const turn = knob.angle && Math.abs(angleOf(knob, to) - angleOf(knob, from));
    return turn >= LEAST_TURN && `${knob.name} turns by ${Math.round(turn)}°.`;
  };
  const supported = run.volume.knobs.filter((knob) => knob.supported);
  return supported.map(change).filter(Boolean).join(" ");
}

/** Sets `stage.reference` and `stage.path`, from the menus here and from a click on a basin. */
export function compareCard(stage) {
  const menu = (label, number) => {
    const options = run.basins.map((_, i) => h("option", {}, String(i + 1)));
    return Object.assign(h("select", { "aria-label": label }, options), { value: number });
  };
  const [from, to] = [menu("From basin", 1), menu("To basin", 2)];
  const [cursor, caption] = [h("div", { class: "cursor" }), h("p", { class: "hint" })];
  const plot = h("div", { class: "profile" });
  const place = ({ distance }) => distance / (stage.path.at(-1).distance || 1);

  function choose() {
    stage.reference = +from.value;
    const path = (stage.path = pathBetween(run.paths, +from.value, +to.value));
    plot.hidden = !path;
    if (!path) return (caption.textContent = "No path between these basins is stored.");
    const energies = path.map((one) => one.energy);
    const [low, high] = [Math.min(...energies), Math.max(...energies)];
    const height = ({ energy }) => 0.08 + (0.8 * (energy - low)) / Math.max(1, high - low);
    const point = (one) => `${place(one)},${1 - height(one)}`;
    const lines = path.slice(1).map((one, i) => {
      const kind = one.populated && path[i].populated ? "line" : "line bound";
      return svg("polyline", { class: kind, points: `${point(path[i])} ${point(one)}` });
    });
    const area = svg("polygon", { class: "area", points: `0,1 ${path.map(point).join(" ")} 1,1` });
    const tag = (one) => {
      const style = { left: percent(place(one)), bottom: percent(height(one)) };
      return h("span", { class: "pin", style }, String(one.basin));
    };
    plot.replaceChildren(
      svg("svg", PLOT, area, lines),
      cursor,
      ...path.filter((s) => s.basin).map(tag),
    );
    const [first, last] = [path[0].state, path.at(-1).state];
    const inClass = ({ name, kind }) => kind === "discrete" && first[name] !== last[name];
    let barrier = `The free energy on the likeliest path rises by ${(high - energies[0]).toFixed(1)} kT.`;
    if (path.some((one) => !one.populated))
      barrier = "Where dashed, too few particles lie on the path to measure a barrier.";
    if (run.volume.knobs.some(inClass))
      barrier = "The model has no states between classes, so it measures no barrier.";
    caption.textContent = `${differences(first, last)} ${barrier} Drag along the path.`;
  }
  // The two ends are never the same: taking one's basin for the other swaps them.
  let ends = [from.value, to.value];
  function change(moved) {
    if (from.value === to.value) (moved === to ? from : to).value = ends[+(moved === to)];
    ends = [from.value, to.value];
    choose();
  }
  for (const end of [from, to])
    end.onchange = () => (change(end), stage.goTo(run.basins[to.value - 1].state));

  let travelling = false;
  onDrag(plot, ([x]) => {
    const off = (one) => Math.abs(place(one) - x);
    travelling = true;
    stage.goTo(stage.path.reduce((a, b) => (off(b) < off(a) ? b : a)).state);
    travelling = false;
  });
  const difference = checkbox("Difference", false, (shown) => {
    if (shown && [0, +from.value].includes(basinAt(stage)))
      stage.goTo(run.basins[to.value - 1].state);
    stage.set({ colouring: shown ? "difference" : "component", source: "knobs" });
  });
  function show() {
    const number = basinAt(stage);
    if (number && !travelling && !ends.includes(String(number))) ((to.value = number), change(to));
    const isHere = ({ state }) => [...stage.knobs].every(([name, value]) => state[name] === value);
    const station = stage.path?.find(isHere);
    cursor.hidden = !station;
    if (station) cursor.style.left = percent(place(station));
    difference.control.checked = stage.colouring === "difference";
  }
  choose();
  show();
  stage.addEventListener("change", show);
  return h(
    "div",
    { class: "stack compare" },
    h("div", { class: "row" }, h("h3", {}, "Basin"), from, "to", to, difference),
    plot,
    caption,
  );
}
