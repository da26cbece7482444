// The page about the picture: its heading, and below it what is needed to believe it.
import { run } from "./data.js";
import { button, h } from "./dom.js";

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

function plotCard({ file, title, caption, svg }) {
  const src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  const link = h("a", { href: src, download: file, "aria-label": `Save ${file}` }, "SVG");
  return h(
    "figure",
    { class: "card" },
    h("div", { class: "row" }, h("h3", { class: "grow" }, title), link),
    h("img", { src, alt: title }),
    h("figcaption", { class: "hint" }, caption),
  );
}

function table(head, rows) {
  const line = (tag, cells) => h("tr", {}, ...cells.map((cell) => h(tag, {}, cell)));
  return h("table", {}, line("th", head), ...rows.map((row) => line("td", row)));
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
      h("div", { class: "lines" }, table(["Quantity", "R-hat", "Effective draws"], rows)),
      pairs.length > 0 && table(["Knob", "Rank correlation of chains"], pairs),
    )
  );
}

/** The tree of domains, unless the molecule is one piece that does not turn. */
function domainsSection() {
  const { domains } = run;
  if (domains.length < 2 && domains[0]?.turn_degrees == null) return null;
  const degrees = (angle) => `${angle.toFixed(1)}°`;
  const rows = domains.map((domain) => {
    const { turn_degrees: turn, turn_low: low, turn_high: high } = domain;
    return [
      domain.name,
      domain.parent ?? "none",
      `${(100 * domain.mass_share).toFixed(1)} %`,
      turn == null ? "none found" : degrees(turn),
      low == null || high == null ? "" : `${degrees(low)} to ${degrees(high)}`,
    ];
  });
  const head = ["Domain", "Parent", "Share of the mass", "Turn", "90 % interval"];
  const help =
    "A domain is carried by its parent, and its turn is measured against that parent. The turn is " +
    "the angle between its two fullest positions, or else across the middle 90 % of the particles.";
  const card = [table(head, rows), h("p", { class: "hint" }, help)];
  return [h("h2", {}, "Domains"), h("article", { class: "card stack domains" }, card)];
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
    h("footer", { class: "hint" }, `hypermol ${run.version}. The plots are also in plots/.`),
  );
}
