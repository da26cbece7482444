// The domains: their table, and what the picture shows of them.
import { arrowFor, axisOf, placeArrow } from "./axes.js";
import { blockPainter } from "./blocks.js";
import { run } from "./data.js";
import { button, dot, h, table } from "./dom.js";
import { tableButton } from "./plots.js";

const domains = run.domains ?? [];
const blocks = domains.filter((domain) => domain.block_of);
export const hasBlocks = blocks.length > 0;
export const hasAxes = domains.some((domain) => domain.axis);

const degrees = (angle) => `${angle.toFixed(1)}°`;
const interval = (domain) => `${degrees(domain.turn_low)} to ${degrees(domain.turn_high)}`;

/** The axes and the blocks' colours of one stage, and the turn that is on show. */
export class DomainMarks {
  turn = null; // the domain whose starting place is shown see-through
  #painters = new Map();

  constructor(stage) {
    this.stage = stage;
    this.rest = new Map(Object.entries(run.basins?.[0]?.state ?? {}));
    this.axes = domains
      .filter((domain) => domain.axis)
      .map((domain) => {
        const arrow = stage.scene && arrowFor(domain, stage.extent);
        stage.scene?.world.add(arrow);
        return { domain, arrow, at: axisOf(domain, stage.molecule, this.rest) };
      });
    this.note = h("p", { class: "turning", role: "status", hidden: true });
    stage.addEventListener("jump", () => this.#showNote(null));
    document.addEventListener("turn", ({ detail }) => this.#showTurn(detail));
  }

  #showNote(domain) {
    this.turn = domain;
    this.note.hidden = !domain;
    if (!domain) return;
    const text = `${domain.name} turns by ${degrees(domain.turn_degrees)} (${interval(domain)}). `;
    const close = button("Close", () => this.stage.goTo({}), { class: "small" });
    this.note.replaceChildren(text, "See-through: where it starts. ", close);
  }

  #showTurn(domain) {
    const { stage } = this;
    stage.goTo({ [domain.turn_knob]: domain.turn_ends[1] });
    this.#showNote(domain);
    const { tail, head } = this.axes.find((axis) => axis.domain === domain).at(stage.knobs);
    stage.scene?.lookAlong(tail, head);
    stage.set({ colouring: domain.block_of ? "blocks" : "component", showAxes: true });
    stage.element.scrollIntoView({ block: "center" });
  }

  /** The state at which the turn on show begins; null if there is none. */
  get start() {
    const { turn, stage } = this;
    return turn && { ...Object.fromEntries(stage.knobs), [turn.turn_knob]: turn.turn_ends[0] };
  }

  /** Puts the arrows where the knobs have them. Those of blocks go with the blocks' colours. */
  placeArrows() {
    const { source, colouring, showAxes, hidden, volume, knobs } = this.stage;
    const without = [...hidden].map((index) => volume.parts[index].name);
    for (const { domain, arrow, at } of this.stage.scene ? this.axes : []) {
      const usual = Boolean(domain.block_of) === (colouring === "blocks");
      const wanted = this.turn ? domain === this.turn : usual;
      const there = !without.includes(domain.block_of ?? domain.name);
      arrow.visible = showAxes && source === "knobs" && wanted && there;
      if (arrow.visible) placeArrow(arrow, at(knobs));
    }
  }

  /** The blocks of a part, as {name, colour}, if the colours are by them. */
  blocksOf({ name }) {
    return this.stage.colouring === "blocks" ? blocks.filter((one) => one.block_of === name) : [];
  }

  /** A painter of points in a placed part's body, if the colours are by its blocks. */
  painter({ index, part }) {
    const own = this.blocksOf(part);
    if (own.length && !this.#painters.has(index))
      this.#painters.set(index, blockPainter(this.stage.molecule.place(index, this.rest), own));
    return own.length > 0 && this.#painters.get(index);
  }
}

function row(domain) {
  const { name, turn_degrees: turn, travel_angstrom: way, travel_most_angstrom: most } = domain;
  const show = () => document.dispatchEvent(new CustomEvent("turn", { detail: domain }));
  return [
    [dot(domain.colour), name],
    domain.parent ?? "",
    `${(100 * domain.mass_share).toFixed(1)} %`,
    turn == null ? "" : degrees(turn),
    turn == null ? "" : interval(domain),
    way == null ? "" : `${way.toFixed(1)} Å; ${most.toFixed(1)} Å`,
    domain.turn_knob &&
      button("Show", show, { class: "small", "aria-label": `Show the turn of ${name}` }),
  ];
}

/** The tree of domains, unless the molecule is one piece that does not turn. */
export function domainsSection() {
  if (!domains.length) return null;
  const head = ["Domain", "Carried by", "Share of the mass", "Turn", "90 % interval"];
  const help = [
    "A domain's turn is measured against the domain that carries it: between its two commonest",
    "positions or, if it has no separate ones, across the middle 90 % of the particles.",
    hasBlocks ? "Blocks are the rigid pieces that best describe a part's smooth bend." : "",
  ];
  const residues = domains.filter((domain) => domain.residues);
  const card = [
    table([...head, "Travel of centre; far edge", ""], domains.map(row)),
    residues.map(({ name, residues }) => h("p", {}, `Residues of ${name}: ${residues}`)),
    h(
      "div",
      { class: "row" },
      h("p", { class: "hint grow" }, help.join(" ")),
      tableButton("domains"),
    ),
  ];
  return [h("h2", {}, "Domains"), h("article", { class: "card stack domains" }, card)];
}
