// The page about the picture: its heading, and below it what is needed to believe it.
import { run } from "./data.js";
import { button, h, table } from "./dom.js";
import { domainsSection } from "./domains.js";
import { plotCard } from "./plots.js";

const [FIRST_STATEMENTS, LAST_STATEMENTS] = [4, 2]; // more would push the molecule off the screen

const figures = (value, digits) => (value == null ? "too few draws" : value.toFixed(digits));

function duration(seconds) {
  if (seconds < 120) return `${Math.round(seconds)} s`;
  return seconds < 7200 ? `${Math.round(seconds / 60)} min` : `${(seconds / 3600).toFixed(1)} h`;
}

export function heading() {
  const { volume, particles, verdicts = [], warnings = [] } = run;
  const facts = [
    particles && `${particles.toLocaleString("en")} particles`,
    volume && `box ${volume.box} at ${+volume.pixel_size.toFixed(3)} Å`,
    run.finished && duration(run.seconds),
  ];
  const badge = (status, text) => h("a", { class: `badge ${status}`, href: "#evidence" }, text);
  const count = warnings.length;
  return h(
    "header",
    {},
    h("h1", {}, run.name),
    h("span", { class: "hint grow" }, facts.filter(Boolean).join("  ·  ")),
    h(
      "div",
      { class: "chips" },
      verdicts.map((verdict) => badge(verdict.status, verdict.headline)),
      count > 0 && badge("warn", `${count} warning${count > 1 ? "s" : ""}`),
    ),
  );
}

/** The run's own sentences. Of many, the middle ones are folded: the last say how sure it all is. */
export function findings() {
  const items = (run.statements ?? []).map((sentence) => h("li", {}, sentence));
  const folded = items.slice(FIRST_STATEMENTS, -LAST_STATEMENTS);
  if (folded.length > 1) {
    const unfold = () => more.replaceWith(...folded);
    const more = h("li", {}, button(`${folded.length} more`, unfold, { class: "small" }));
    items.splice(FIRST_STATEMENTS, folded.length, more);
  }
  const about = { class: "card findings", "aria-label": "What was found" };
  return items.length > 0 && h("section", about, h("ul", {}, items));
}

export function reductionNote() {
  const { box, grid, pixel_size: pixel } = run.volume;
  if (grid === box) return null;
  const text =
    `${run.served ? "As --box asked" : "To keep this file small"}, the maps here are reduced from ${+pixel.toFixed(2)} to ` +
    `${((box * pixel) / grid).toFixed(2)} Å a voxel. `;
  const advice = ["For full resolution, use ", h("code", {}, "hypermol view"), "."];
  return h("p", { class: "note" }, text, !run.served && advice);
}

function verdictCard({ topic, headline, status, lines }) {
  return h(
    "article",
    { class: `card verdict ${status}` },
    h("span", { class: "topic" }, topic),
    h("h3", {}, headline),
    h("div", { class: "lines" }, ...lines.map((line) => h("p", {}, line))),
  );
}

function convergenceCard({ quantities, chain_agreement: agreement }) {
  const rows = Object.entries(quantities).map(([name, { r_hat, ess }]) => {
    return [name, figures(r_hat, 2), figures(ess, 0)];
  });
  const pairs = Object.entries(agreement).map(([name, value]) => [name, figures(value, 3)]);
  return (
    rows.length > 0 &&
    h(
      "article",
      { class: "card stack" },
      h("h3", {}, "Convergence"),
      h("p", { class: "hint" }, "R-hat compares early with late draws, and is 1 if they agree."),
      h("div", { class: "lines" }, table(["Quantity", "R-hat", "Effective draws"], rows)),
      pairs.length > 0 && table(["Knob", "Rank correlation of chains"], pairs),
    )
  );
}

export function commandCard() {
  const { command, started, versions } = run.record;
  const software = Object.entries(versions ?? {}).map((entry) => entry.join(" "));
  return h(
    "article",
    { class: "card stack" },
    h("h3", {}, "Command"),
    h("pre", {}, command),
    h("p", { class: "hint" }, `Started ${new Date(started).toLocaleString()}`),
    h("p", { class: "hint" }, software.join(", ")),
  );
}

export function evidence() {
  const model = [h("h3", {}, "Model"), h("pre", { class: "model" }, run.model_text.trim())];
  return h(
    "div",
    { id: "evidence" },
    domainsSection(),
    h("h2", {}, "Can it be believed?"),
    run.warnings.map((warning) => h("p", { class: "note warn" }, warning)),
    h("div", { class: "verdicts" }, run.verdicts.map(verdictCard)),
    h("div", { class: "plots" }, run.plots.map(plotCard), convergenceCard(run.convergence)),
    h("h2", {}, "How it was made"),
    h("div", { class: "making" }, h("article", { class: "card stack" }, model), commandCard()),
    h(
      "footer",
      { class: "hint" },
      `hypermol ${run.version}. The run's folder has the plots and their numbers in plots/, and a draft for a paper in methods.md.`,
    ),
  );
}
