// A model while it is edited: a list of items, each one viewer/editing.py's Edit and a little more.
// A number whose field is empty is NaN.
import { Vector3 } from "three";
import { run } from "./data.js";

const isFree = ({ state, motion }) => state === "free" || motion === "free";
export const mayShareKnobs = (item) => Boolean(item.state && item.motion) && !isFree(item);
export const hasKnobCount = (item) =>
  isFree(item) || (item.motion === "flow" && (!item.state || item.separate_motion));

/** The item that a copy is made from in the end. */
export function originalOf(items, item) {
  const source = item.copy_of && items.find((other) => other.was === item.copy_of);
  return source ? originalOf(items, source) : item;
}

/** A vector, turned by a rotation vector in degrees. */
function turned(vector, rotation) {
  const axis = new Vector3(...(rotation ?? []));
  const angle = (axis.length() * Math.PI) / 180;
  return new Vector3(...vector).applyAxisAngle(axis.normalize(), angle).toArray();
}

/** A copy shares its original's map, so it must move by the same step, turned as it is turned. */
function moveCopies(items, item, step) {
  for (const copy of items.filter((other) => other.copy_of && other.copy_of === item.was)) {
    const itsStep = turned(step, copy.rotation);
    copy.exact = copy.exact.map((x, a) => x + itsStep[a]);
    copy.center = copy.exact.map((x) => +x.toFixed(2));
    moveCopies(items, copy, itsStep);
  }
}

/** Puts an item's centre somewhere. Its `exact` is its last whole centre, not rounded. */
export function moveTo(items, item, center) {
  item.center = center;
  if (!center.every(Number.isFinite)) return;
  const step = center.map((x, a) => x - item.exact[a]);
  item.exact = center;
  moveCopies(items, item, step);
}

/** The balls to draw: those of the items that have one. */
export const ballsOf = (items) =>
  items
    .map((item, index) => {
      const { radius, state, motion } = originalOf(items, item);
      return { ...item, index, radius, moves: state || motion };
    })
    .filter((ball) => ball.radius > 0 && ball.center?.every(Number.isFinite));

const isCount = (value, least, most) => Number.isInteger(value) && value >= least && value <= most;

/** What is missing from an item's fields, in a sentence; nothing if they are filled in. */
export function faultOf(item) {
  const { name, center, radius, state, classes, knobs } = item;
  const { classes: mostClasses, knobs: mostKnobs } = run.limits;
  if (!name) return "This component needs a name.";
  const axis = "xyz"[center?.findIndex((x) => !Number.isFinite(x))];
  if (axis) return `The centre of ${name} needs a number for ${axis}.`;
  if (item.copy_of) return;
  if (radius != null && !(radius > 0)) return `The radius of ${name} needs a number above 0.`;
  if (state === "discrete" && !isCount(classes, 2, mostClasses))
    return `The classes of ${name} need a whole number from 2 to ${mostClasses}.`;
  if (hasKnobCount(item) && knobs != null && !isCount(knobs, 1, mostKnobs))
    return `The knobs of ${name} need a whole number from 1 to ${mostKnobs}, or an empty field.`;
}

/** The items as the server takes them. A field that is not on show says nothing. */
export const editsOf = (items) =>
  items.map(({ colour, selected, exact, copy_of, rotation, ...edit }) => ({
    ...edit,
    classes: edit.state === "discrete" ? edit.classes : 0,
    knobs: hasKnobCount(edit) ? edit.knobs : null,
  }));
