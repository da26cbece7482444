// The joint plot of a pair of knobs.
import { run } from "./data.js";
import { h, onDrag, svg } from "./dom.js";
import { PLOT, percent, placeOf, valueAt } from "./knobs.js";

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
  const { pairs } = run;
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
