// The plots, and their numbers as tables to save.
import { run } from "./data.js";
import { button, h, save } from "./dom.js";

export function plotCard({ stem, title, caption, svg, csv }) {
  const address = (type, text) => `data:${type};charset=utf-8,${encodeURIComponent(text)}`;
  const link = (href, suffix) => {
    const about = { href, download: `${stem}.${suffix}`, "aria-label": `Save ${stem}.${suffix}` };
    return h("a", about, suffix.toUpperCase());
  };
  const src = address("image/svg+xml", svg);
  const links = [link(src, "svg"), link(address("text/csv", csv), "csv")];
  return h(
    "figure",
    { class: "card" },
    h("div", { class: "row" }, h("h3", { class: "grow" }, title), links),
    h("img", { src, alt: title }),
    h("figcaption", { class: "hint" }, caption),
  );
}

/** Saves the numbers of one plot; nothing if the run has no such plot. */
export function tableButton(stem) {
  const plot = run.plots.find((one) => one.stem === stem);
  const download = () =>
    save(new Blob([plot.csv], { type: "text/csv" }), `${run.name}_${stem}.csv`);
  const about = { class: "small", "aria-label": `Save the table of ${stem.replace("_", " ")}` };
  return plot && button("Save table", download, about);
}
