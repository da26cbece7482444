// The domains' axes: where they lie at the knobs, and the arrows that show them.
import * as THREE from "three";
import { h } from "./dom.js";
import { fromBody, toBody } from "./frames.js";

const REACH = 0.16; // of the box, to each side of the pivot; as in paper/figure/marks.py
const UP = new THREE.Vector3(0, 1, 0);

export const turnText = ({ turn_degrees: turn }) => `${turn.toFixed(turn < 9.95 ? 1 : 0)}°`;

/** A function from the knobs to a domain's axis {tail, head}, which its carrier takes along.
 * The summary has its places where the knobs are `rest`. */
export function axisOf(domain, molecule, rest) {
  const { box, pixel_size: pixel, parts } = molecule.volume;
  const [pivot, axis] = [domain.pivot, domain.axis].map((v) => new THREE.Vector3(...v));
  const ends = [-1, 1].map((side) =>
    pivot.clone().addScaledVector(axis, side * REACH * box * pixel),
  );
  const index = parts.findIndex((part) => part.name === domain.carrier);
  if (index < 0) return () => ({ tail: ends[0], head: ends[1] });
  const at = (knobs, point) =>
    new THREE.Vector3(...fromBody(molecule.pose(index, knobs))(...point));
  const find = toBody({ ...molecule.pose(index, rest), field: null });
  const inside = ends.map((end) => [...find(...end)]);
  const offsets = ends.map((end, i) => end.clone().sub(at(rest, inside[i])));
  return (knobs) => {
    const [tail, head] = inside.map((point, i) => at(knobs, point).add(offsets[i]));
    return { tail, head };
  };
}

function label(text, colour, height) {
  const canvas = h("canvas", { width: 384, height: 160 });
  const pen = canvas.getContext("2d");
  Object.assign(pen, { font: "bold 120px Helvetica, Arial, sans-serif", lineJoin: "round" });
  Object.assign(pen, { textAlign: "center", textBaseline: "middle", lineWidth: 24 });
  Object.assign(pen, { strokeStyle: "white" }).strokeText(text, 192, 86);
  Object.assign(pen, { fillStyle: colour.getStyle() }).fillText(text, 192, 86);
  const map = Object.assign(new THREE.CanvasTexture(canvas), { colorSpace: THREE.SRGBColorSpace });
  const sprite = new THREE.Sprite(new THREE.SpriteMaterial({ map, depthTest: false }));
  sprite.scale.set((height * canvas.width) / canvas.height, height, 1);
  return Object.assign(sprite, { renderOrder: 2 });
}

/** An arrow with the domain's turn at its head. Inside the density it shows through faintly. */
export function arrowFor(domain, extent) {
  const [length, radius] = [2 * REACH * extent, 0.0045 * extent];
  const colour = new THREE.Color(domain.colour).multiplyScalar(0.55);
  const shaft = new THREE.CylinderGeometry(radius, radius, 0.88 * length, 12);
  const tip = new THREE.ConeGeometry(2.6 * radius, 0.12 * length, 16);
  const shapes = [shaft.translate(0, -0.06 * length, 0), tip.translate(0, 0.44 * length, 0)];
  const faint = { color: colour, transparent: true, opacity: 0.3, depthTest: false };
  const paints = [
    new THREE.MeshPhongMaterial({ color: colour }),
    new THREE.MeshBasicMaterial(faint),
  ];
  const text = label(turnText(domain), colour, 0.036 * extent);
  text.position.y = 0.5 * length + 0.03 * extent;
  const meshes = shapes.flatMap((shape) => paints.map((paint) => new THREE.Mesh(shape, paint)));
  return new THREE.Group().add(text, ...meshes);
}

export function placeArrow(arrow, { tail, head }) {
  arrow.position.lerpVectors(tail, head, 0.5);
  arrow.quaternion.setFromUnitVectors(UP, head.clone().sub(tail).normalize());
}
