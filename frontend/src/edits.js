// A model while it is edited: a list of items, each one viewer/editing.py's Edit and a little more.
// A number whose field is empty is NaN. An item's `parent` is another item, not a name.
import { Vector3 } from "three";
import { run } from "./data.js";

const SAME_PLACE = 0.05; // of a radius, as in model/layout.py

const isFree = ({ state, motion }) => state === "free" || motion === "free";
export const isHinge = (item) => item.motion === "hinge";
export const comesAndGoes = (item) => Boolean(item.parent) && item.state === "discrete";
export const mayShareKnobs = (item) =>
  Boolean(item.state && item.motion) && !isFree(item) && !isHinge(item) && !comesAndGoes(item);
export const hasKnobCount = (item) =>
  isFree(item) ||
  isHinge(item) ||
  (item.motion === "flow" && (!item.state || item.separate_motion));
export const mostKnobs = (item) => (isHinge(item) ? run.limits.ways : run.limits.knobs);

/** The items of the components that the server describes. */
export function itemsOf(components) {
  const items = components.map((component) => ({ ...component, exact: component.center }));
  for (const item of items) item.parent = items.find((other) => other.was === item.parent) ?? null;
  return items;
}

const hangsFrom = (item, above) => item === above || (item.parent && hangsFrom(item.parent, above));

/** The items that could carry this one. */
export const parentsFor = (items, item) =>
  items.filter((other) => !hangsFrom(other, item) && !originalOf(items, other).nuisance);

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

/** Where a point group puts a ball, beside where it is. */
function images({ center, radius, symmetry }) {
  const places = [center];
  const apart = (p, q) => Math.hypot(...p.map((x, a) => x - q[a])) > SAME_PLACE * radius;
  for (const matrix of run.groups[symmetry] ?? []) {
    const place = matrix.map((row) => row.reduce((sum, m, a) => sum + m * center[a], 0));
    if (places.every((other) => apart(place, other))) places.push(place);
  }
  return places.slice(1);
}

/** The balls to draw: those of the items that have one, and their copies by symmetry. */
export const ballsOf = (items) =>
  items
    .map((item, index) => {
      const { radius, state, motion } = originalOf(items, item);
      return { ...item, index, radius, moves: state || motion };
    })
    .filter((ball) => ball.radius > 0 && ball.center?.every(Number.isFinite))
    .flatMap((ball) => [
      ball,
      ...images(ball).map((center) => ({ ...ball, center, selected: false })),
    ]);

const isCount = (value, least, most) => Number.isInteger(value) && value >= least && value <= most;

/** What is missing from an item's fields, in a sentence; nothing if they are filled in. */
export function faultOf(items, item) {
  const { name, parent, center, radius, state, classes, knobs } = item;
  const mostClasses = run.limits.classes;
  if (!name) return "This component needs a name.";
  const axis = "xyz"[center?.findIndex((x) => !Number.isFinite(x))];
  if (axis) return `The centre of ${name} needs a number for ${axis}.`;
  if (parent && !items.includes(parent))
    return `${name} is a domain of ${parent.name}, which was removed. Choose another parent.`;
  if (item.copy_of) return;
  if (radius != null && !(radius > 0)) return `The radius of ${name} needs a number above 0.`;
  if (state === "discrete" && !parent && !isCount(classes, 2, mostClasses))
    return `The classes of ${name} need a whole number from 2 to ${mostClasses}.`;
  if (hasKnobCount(item) && knobs != null && !isCount(knobs, 1, mostKnobs(item)))
    return `The knobs of ${name} need a whole number from 1 to ${mostKnobs(item)}, or an empty field.`;
}

/** The items as the server takes them. A field that is not on show says nothing. */
export const editsOf = (items) =>
  items.map(({ colour, selected, exact, copy_of, rotation, ...edit }) => ({
    ...edit,
    parent: edit.parent?.name ?? null,
    classes: comesAndGoes(edit) ? 2 : edit.state === "discrete" ? edit.classes : 0,
    knobs: hasKnobCount(edit) ? edit.knobs : null,
  }));
