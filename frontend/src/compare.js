// Two basins: the free energy along the path between them, and their difference on the surface.
import { run } from "./data.js";
import { checkbox, h, onDrag, svg } from "./dom.js";
import { PLOT, percent } from "./knobs.js";
import { basinAt } from "./names.js";
import { pathBetween } from "./paths.js";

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
    const [barrier, gap] = [high - energies[0], path.some((one) => !one.populated)];
    const differs = ({ name, kind }) =>
      kind === "discrete" && path[0].state[name] !== path.at(-1).state[name];
    if (run.volume.knobs.some(differs))
      return (caption.textContent =
        "These basins differ in class. The model has no states between classes, so it measures " +
        "no barrier. Drag along the path to go from one to the other.");
    caption.textContent =
      `Free energy on the likeliest path: it rises by ${gap ? "at least " : ""}` +
      `${barrier.toFixed(1)} kT. ${gap ? "Where dashed, too few particles lie to map it. " : ""}` +
      "Drag along it.";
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
    h("div", { class: "row" }, h("h3", {}, "Path"), from, "to", to, difference),
    plot,
    caption,
  );
}
