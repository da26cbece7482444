// The 3-D picture: a shaded surface with an outline, a see-through one, and the editor's balls.
import * as THREE from "three";
import { TrackballControls } from "three/addons/controls/TrackballControls.js";
import { h, within } from "./dom.js";

const GHOST = "#66758a";
const SUNK = 0.008; // of the box
const VIEWS = {
  x: { eye: [1, 0, 0], up: [0, 0, 1] },
  y: { eye: [0, -1, 0], up: [0, 0, 1] },
  z: { eye: [0, 0, 1], up: [0, 1, 0] },
};

/** A material for back faces pushed out by `width.value` Å, which shows as an outline. */
function outlineMaterial(width) {
  return new THREE.ShaderMaterial({
    side: THREE.BackSide,
    uniforms: { width },
    vertexShader: `uniform float width; void main() {
      vec4 seen = modelViewMatrix * vec4(position + width * normal, 1.0);
      seen.z -= 4.0 * width;
      gl_Position = projectionMatrix * seen; }`,
    fragmentShader: "void main() { gl_FragColor = vec4(0.13, 0.17, 0.23, 1.0); }",
  });
}

/** A material that is clear face on and denser at the rim, like a bubble. */
function glassMaterial(colour, strength = 1) {
  return new THREE.ShaderMaterial({
    transparent: true,
    depthWrite: false,
    uniforms: {
      sunk: { value: 0 },
      strength: { value: strength },
      tint: { value: new THREE.Color(colour).convertLinearToSRGB() },
    },
    vertexShader: `uniform float sunk; varying vec3 facing; void main() {
      facing = normalMatrix * normal;
      gl_Position = projectionMatrix * modelViewMatrix * vec4(position - sunk * normal, 1.0); }`,
    fragmentShader: `uniform vec3 tint; uniform float strength; varying vec3 facing; void main() {
      float rim = 1.0 - abs(normalize(facing).z);
      gl_FragColor = vec4(tint, strength * (0.12 + 0.8 * rim * rim)); }`,
  });
}

function geometryOf(mesh) {
  const geometry = new THREE.BufferGeometry();
  if (!mesh) return geometry;
  geometry.setAttribute("position", new THREE.BufferAttribute(mesh.positions, 3));
  geometry.setAttribute("normal", new THREE.BufferAttribute(mesh.normals, 3));
  if (mesh.colours) geometry.setAttribute("color", new THREE.BufferAttribute(mesh.colours, 3));
  return geometry.setIndex(new THREE.BufferAttribute(mesh.triangles, 1));
}

export class Scene {
  /** A scene for a box `extent` Å wide; null where the browser has no WebGL 2. */
  static create(extent) {
    const canvas = h("canvas", { class: "surface", role: "img", "aria-label": "The molecule" });
    const context = canvas.getContext("webgl2", { antialias: true });
    return context && new Scene(new THREE.WebGLRenderer({ canvas, context }), extent);
  }

  constructor(renderer, extent) {
    this.renderer = renderer;
    this.canvas = renderer.domElement;
    this.extent = extent;
    this.home = new THREE.Sphere(new THREE.Vector3(), extent / 2);
    this.camera = new THREE.OrthographicCamera(-1, 1, 1, -1, 0, 4 * extent);
    this.width = { value: 0 };
    const paint = { vertexColors: true, shininess: 45, specular: 0x1c1c1c };
    this.solid = new THREE.Mesh(geometryOf(), new THREE.MeshPhongMaterial(paint));
    this.outline = new THREE.Mesh(geometryOf(), outlineMaterial(this.width));
    this.ghost = new THREE.Mesh(geometryOf(), glassMaterial(GHOST));
    this.balls = new THREE.Group();
    this.sphere = new THREE.SphereGeometry(1, 48, 32);
    this.world = new THREE.Scene();
    this.world.add(this.camera, this.solid, this.outline, this.ghost, this.balls);
    this.world.add(new THREE.AmbientLight(0xffffff, 1.15));
    this.#addLight(2.1, -0.5, 0.7, 1);
    this.#addLight(0.5, 1, -0.3, 0.4);
  }

  #addLight(intensity, ...from) {
    const light = new THREE.DirectionalLight(0xffffff, intensity);
    light.position.set(...from);
    this.camera.add(light, light.target);
  }

  /** Starts to listen, once the canvas is in the page. `onBall(index, centre)` reports a drag. */
  connect({ onView, onBall }) {
    this.onView = onView;
    this.#dragBalls(onBall);
    const controls = (this.controls = new TrackballControls(this.camera, this.canvas));
    Object.assign(controls, { staticMoving: true, rotateSpeed: 3, panSpeed: 1, keys: [] });
    Object.assign(controls, { minZoom: 0.3, maxZoom: 20, zoomSpeed: 3 });
    let active = false;
    controls.addEventListener("start", () => (controls.handleResize(), (active = true)));
    controls.addEventListener("end", () => (controls.update(), (active = false)));
    document.addEventListener("pointermove", () => active && queueMicrotask(() => this.redraw()));
    controls.addEventListener("change", () => this.redraw());
    new ResizeObserver(() => this.redraw()).observe(this.canvas);
  }

  #dragBalls(onBall) {
    const caster = new THREE.Raycaster();
    const aim = (event) => {
      const [x, y] = within(this.canvas, event);
      caster.setFromCamera(new THREE.Vector2(2 * x - 1, 1 - 2 * y), this.camera);
      return caster.ray.origin;
    };
    let held = null;
    this.canvas.addEventListener("pointerdown", (event) => {
      const from = aim(event);
      const chosen = this.balls.children.filter((ball) => ball.userData.selected);
      const ball = caster.intersectObjects(chosen)[0]?.object;
      if (!ball || event.button !== 0) return;
      held = { index: ball.userData.index, offset: ball.position.clone().sub(from) };
      this.canvas.setPointerCapture(event.pointerId);
      event.stopImmediatePropagation();
    });
    this.canvas.addEventListener("pointermove", (event) => {
      if (held) onBall(held.index, aim(event).clone().add(held.offset).toArray());
    });
    this.canvas.addEventListener("lostpointercapture", () => (held = null));
  }

  /** A ghost with a `tint` is of a like shape, and shows only where it stands out from the solid. */
  setMeshes(solid, ghost, tint) {
    const { uniforms } = this.ghost.material;
    uniforms.tint.value.set(tint || GHOST).convertLinearToSRGB();
    uniforms.sunk.value = tint ? SUNK * this.extent : 0;
    this.solid.geometry.dispose();
    this.ghost.geometry.dispose();
    this.solid.geometry = this.outline.geometry = geometryOf(solid);
    this.ghost.geometry = geometryOf(ghost);
  }

  setBalls(balls) {
    for (const old of this.balls.children) old.material.dispose();
    this.balls.clear();
    for (const { index, center, radius, colour, selected } of balls) {
      const ball = new THREE.Mesh(this.sphere, glassMaterial(colour, selected ? 1.7 : 0.6));
      ball.position.set(...center);
      ball.scale.setScalar(radius);
      ball.userData = { index, selected };
      this.balls.add(ball);
    }
    this.redraw();
  }

  /** Frames a mesh, seen along the axis in which it is thinnest or, if `aslant`, from beside it. */
  frame({ positions, triangles }, aslant) {
    const points = [];
    for (let i = 0; i < triangles.length; i += 6)
      points.push(new THREE.Vector3().fromArray(positions, 3 * triangles[i]));
    if (!points.length) return this.look("y");
    this.home.setFromPoints(points);
    const { x, y, z } = new THREE.Box3().setFromPoints(points).getSize(new THREE.Vector3());
    this.look(y <= 1.15 * Math.min(x, z) ? "y" : x < z ? "x" : "z", aslant);
  }

  look(axis, aslant = false) {
    const [eye, up] = [VIEWS[axis].eye, VIEWS[axis].up].map((v) => new THREE.Vector3(...v));
    if (aslant) eye.applyAxisAngle(up, 0.5).addScaledVector(up, 0.25);
    this.#lookFrom(eye, up);
  }

  /** Looks nearly along the line between two points, from its end that is farther out. */
  lookAlong(tail, head) {
    const outward = tail.clone().lerp(head, 0.5).sub(this.home.center);
    const eye = head.clone().sub(tail).normalize();
    if (eye.dot(outward) < 0) eye.negate();
    const [right, up] = [0, 1].map((i) =>
      new THREE.Vector3().setFromMatrixColumn(this.camera.matrixWorld, i),
    );
    if (Math.abs(up.dot(eye)) > 0.9) up.copy(right);
    this.#lookFrom(eye.applyAxisAngle(up, 0.3), up);
  }

  #lookFrom(direction, up) {
    const { camera, controls, home } = this;
    controls.target.copy(home.center);
    const eye = camera.position.copy(direction);
    camera.up.copy(up);
    eye.setLength(2 * this.extent).add(home.center);
    camera.up.projectOnPlane(eye.clone().sub(home.center)).normalize();
    camera.zoom = 1;
    controls.update();
    this.redraw();
  }

  /** Draws at the next frame, however often it is asked before then. */
  redraw() {
    this.pending ||= requestAnimationFrame(() => {
      this.controls.update();
      this.pending = 0;
      this.draw();
    });
  }

  /** While held, neither a drag nor a change of the window's size alters the picture. */
  holdStill(held) {
    this.controls.update();
    this.controls.enabled = !held;
    const { clientWidth, clientHeight } = this.canvas;
    this.heldSize = held ? { clientWidth, clientHeight } : null;
  }

  /** The canvas, drawn `width` pixels wide, and the Å in one pixel of it. Read it at once. */
  picture(width) {
    const ratio = (width + 0.5) / (this.heldSize ?? this.canvas).clientWidth;
    const { camera, canvas } = this;
    this.draw(ratio);
    return { canvas, pixel: (camera.right - camera.left) / camera.zoom / canvas.width };
  }

  /** Draws now, with `ratio` pixels for each of the page's. */
  draw(ratio = Math.min(2, window.devicePixelRatio)) {
    const { canvas, camera, renderer } = this;
    const { clientWidth: width, clientHeight: height } = this.heldSize ?? canvas;
    if (!width || !height) return;
    const [across, down] = [Math.floor(width * ratio), Math.floor(height * ratio)];
    if (canvas.width !== across || canvas.height !== down) renderer.setSize(across, down, false);
    const pixel = (2.25 * this.home.radius) / Math.min(width, height);
    [camera.left, camera.right] = [(-pixel * width) / 2, (pixel * width) / 2];
    [camera.bottom, camera.top] = [(-pixel * height) / 2, (pixel * height) / 2];
    camera.updateProjectionMatrix();
    this.width.value = (1.3 * pixel) / camera.zoom;
    renderer.render(this.world, camera);
    this.onView(pixel / camera.zoom);
  }
}
