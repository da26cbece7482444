// Where a part goes, as runs/carry.py defines it: its own step, then those of the parts above it,
// and then the bend of its tree's root, which is read where a point lies at rest.
import { Matrix3, Matrix4, Vector3 } from "three";

const SMALL_ANGLE = 1e-4; // radians, below which a twist's formula is 0 / 0

/** The indices of a part, of its parent, and so on to the root of its tree. */
export const lineage = (parts, index) =>
  index === null ? [] : [index, ...lineage(parts, parts[index].parent)];

/** From a part's body to the box, at rest. */
export const restOf = ({ rotation, center }) =>
  new Matrix4().setFromMatrix3(new Matrix3().set(...rotation.flat())).setPosition(...center);

/** A row of a path in the body's frame: a rotation vector, then a shift or a twist's velocity. */
function stepOf(row, hinged) {
  const [w, shift] = [new Vector3(...row.slice(0, 3)), new Vector3(...row.slice(3))];
  if (hinged) {
    const angle = Math.max(w.length(), SMALL_ANGLE);
    const once = w.clone().cross(shift);
    shift.addScaledVector(w.clone().cross(once), (angle - Math.sin(angle)) / angle ** 3);
    shift.addScaledVector(once, (1 - Math.cos(angle)) / angle ** 2);
  }
  return new Matrix4().makeRotationAxis(w.clone().normalize(), w.length()).setPosition(shift);
}

/** From a part's body to the box, unbent. `chain` is its lineage as pairs [part, row]. */
export function turned(chain) {
  const motion = restOf(chain[0][0]);
  for (const [part, row] of chain) {
    const rest = restOf(part);
    motion.premultiply(rest.clone().multiply(stepOf(row, part.hinged)).multiply(rest.invert()));
  }
  return motion;
}

/**
 * A field of the root's body, as one of a part's body: see bend.js. `inverse` turns the box's
 * directions into that body's, as it now lies.
 */
export function fieldFor(part, root, inverse, field) {
  if (part === root) return field;
  const m = new Matrix3().setFromMatrix4(restOf(root)).premultiply(inverse).elements;
  const count = field.size ** 3;
  const values = new Float32Array(3 * count);
  for (let a = 0; a < 3; a++)
    for (let b = 0; b < 3; b++)
      for (let i = 0; i < count; i++)
        values[a * count + i] += m[a + 3 * b] * field.values[b * count + i];
  const frame = restOf(root).invert().multiply(restOf(part)).elements;
  return { size: field.size, step: field.step, values, frame };
}
