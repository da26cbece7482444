// What things are called, beside the controls and in the names of files.
import { run } from "./data.js";
import { startOf } from "./spread.js";

const MOST_NAMED = 4; // knobs, or components, in the name of a file
const MOST_TICKS = 9; // along a plot
const PRESENCE = ["absent", "present"];

export const isDiscrete = (knob) => knob.kind === "discrete";
export const knobNamed = (name) => run.volume.knobs.find((knob) => knob.name === name);
export const counted = (count) => `${count.toLocaleString("en")} particle${count === 1 ? "" : "s"}`;

/** The number, from 1, of the one among `basins` at whose state the knobs stand; else 0. */
export const numberAt = (stage, basins) =>
  1 + basins.findIndex(({ state }) => [...stage.knobs].every(([k, at]) => state[k] === at));
export const basinAt = (stage) => numberAt(stage, run.basins);
export const pooledAt = (stage) => (run.pooled?.length > 1 ? numberAt(stage, run.pooled) : 0);

/** The angle in degrees of a hinge's knob. */
export const angleOf = ({ angle }, value) => (value - angle.zero) * angle.degrees;

/** A knob's value in words. A class that is a basin goes by the basin's number. */
export function reading(knob, value) {
  if (!isDiscrete(knob)) return value.toFixed(2);
  if (knob.presence) return PRESENCE[value];
  return knob.basins?.[value] ? `basin ${knob.basins[value]}` : `class ${value}`;
}

/** Pairs [value, label] for a knob's axis. */
export function ticksOf(knob, most = MOST_TICKS) {
  if (!isDiscrete(knob)) return [0, 0.25, 0.5, 0.75, 1].map((value) => [value, String(value)]);
  if (knob.presence) return [...PRESENCE.entries()];
  const label = (value) => String(knob.basins ? (knob.basins[value] ?? "") : value);
  const shown = (value) => value % Math.ceil(knob.classes / most) === 0;
  return [...Array(knob.classes).keys()].filter(shown).map((value) => [value, label(value)]);
}

const few = (words) =>
  words.length > MOST_NAMED
    ? [...words.slice(0, MOST_NAMED), `and_${words.length - MOST_NAMED}_more`]
    : words;

function stateWords(stage) {
  if (pooledAt(stage)) return [`pooled${pooledAt(stage)}`];
  const number = run.basins?.length > 1 && basinAt(stage);
  if (number) return [`basin${number}`];
  const { knobs } = stage.volume;
  const turned = (knob) => stage.knobs.get(knob.name) !== startOf(knob);
  const word = (knob) => {
    const value = stage.knobs.get(knob.name);
    const inWords = knob.presence || knob.basins?.[value];
    return `${knob.name}_${inWords ? reading(knob, value).replace(" ", "") : +value.toFixed(3)}`;
  };
  return few((knobs.length > MOST_NAMED ? knobs.filter(turned) : knobs).map(word));
}

function partWords({ volume, hidden }) {
  const names = (wanted) =>
    few(volume.parts.filter((_, i) => hidden.has(i) === wanted).map((part) => part.name));
  if (!hidden.size) return [];
  return 2 * hidden.size > volume.parts.length
    ? ["only", ...names(false)]
    : ["without", ...names(true)];
}

/** A file's name, less its suffix, for the map on show. */
export function nameOfShown(stage) {
  const atKnobs = stage.source === "knobs";
  const words = atKnobs ? [...stateWords(stage), ...partWords(stage)] : [stage.source];
  return [run.name, ...words].join("_");
}

export const nameOfFilm = (stage, knob) => [run.name, knob.name, ...partWords(stage)].join("_");
