import { add, distance, polar, rotate, scale, subtract } from "./plane.js";

/**
 * A mechanism's sizes, and a ruler-and-compass construction of any of its poses from one number,
 * such as its first crank's angle. A pose is `{ places, angles, positions }`, each by name.
 */
export class Blueprint {
  /** Each has its `points` in its own frame, the first at the origin. A slider has a `line`. */
  bodies = { ground: { points: {} } };
  /** Each has a signed `determinant(pose)`, which is zero where two of its assemblies meet. */
  groups = [];
  /** Two geared cranks: `{ links, teeth, phase }`. */
  gearing;
  driver;

  #steps = [];
  #attached = new Map();
  #pointCount = 0;

  /** `start` is the construction's number in the file's pose. */
  constructor(start) {
    this.start = start;
  }

  /** NaN marks whatever does not close. */
  poseAt(number) {
    const pose = { places: {}, angles: { ground: 0 }, positions: {} };
    for (const step of this.#steps) step(pose, number);
    return pose;
  }

  construct(step) {
    this.#steps.push(step);
  }

  newPoint() {
    return `P${this.#pointCount++}`;
  }

  attach(body, local) {
    const point = this.newPoint();
    this.bodies[body].points[point] = local;
    this.#attached.set(point, body);
    this.construct((pose) => (pose.places[point] = this.toWorld(pose, body, local)));
    return point;
  }

  link(first, second, length) {
    return this.#addBody("link", { first, points: { [first]: [0, 0], [second]: [length, 0] } });
  }

  /** `line` is `{ guide, through, angle }`, in the guide's frame. */
  slider(first, line) {
    return this.#addBody("slider", { first, points: { [first]: [0, 0] }, line });
  }

  toWorld(pose, body, local) {
    return add(this.#originOf(pose, body), rotate(local, pose.angles[body]));
  }

  toLocal(pose, body, place) {
    return rotate(subtract(place, this.#originOf(pose, body)), -pose.angles[body]);
  }

  /** Where a slider's line lies in a pose. */
  lineIn(pose, { guide, through, angle }) {
    const turned = pose.angles[guide] + angle;
    return { through: this.toWorld(pose, guide, through), angle: turned, along: polar(1, turned) };
  }

  /** Whether the driver slides, and does not turn. */
  get pushed() {
    return this.bodies[this.driver].line !== undefined;
  }

  driverIn(pose) {
    return (this.pushed ? pose.positions : pose.angles)[this.driver];
  }

  /** The greatest distance between two points of the file's pose. */
  size() {
    const places = Object.values(this.poseAt(this.start).places);
    return Math.max(...places.flatMap((a) => places.map((b) => distance(a, b))));
  }

  /** The scene file, with `zoom` metres to each unit of length. The driver moves at unit speed. */
  text(zoom) {
    const pose = this.poseAt(this.start);
    const scene = { linkwork: 1, units: "m", ground: {}, points: {}, links: {}, sliders: {} };
    for (const [point, place] of Object.entries(pose.places)) {
      const link = this.#attached.get(point);
      if (link === undefined || link === "ground") {
        scene[link ?? "points"][point] = scale(place, zoom);
      } else {
        const [along, offset] = scale(this.bodies[link].points[point], zoom);
        scene.points[point] = { link, along, offset };
      }
    }
    for (const [name, { first, points, line }] of Object.entries(this.bodies).slice(1)) {
      if (line) {
        const [through, angle] = [scale(line.through, zoom), `${line.angle} rad`];
        scene.sliders[name] = { point: first, guide: line.guide, through, angle };
      } else {
        const [, second] = Object.keys(points);
        scene.links[name] = { points: [first, second], length: points[second][0] * zoom };
      }
    }
    const [body, value] = [this.driver, this.driverIn(pose)];
    const driver = this.pushed
      ? { body, position: value * zoom, speed: `${zoom} m/s` }
      : { body, angle: `${value} rad`, speed: "1 rad/s" };
    return JSON.stringify({ ...scene, ...this.#gears(pose, zoom), drivers: [driver] });
  }

  #gears({ places }, zoom) {
    if (!this.gearing) return {};
    const { links, teeth } = this.gearing;
    const centres = distance(...links.map((link) => places[this.bodies[link].first]));
    const module = `${(2 * centres * zoom) / (teeth[0] + teeth[1])} m`;
    const [pinion, wheel] = links.map((keyed, k) => ({ teeth: teeth[k], module, keyed }));
    return { gears: { pinion, wheel }, meshes: [["pinion", "wheel"]] };
  }

  #originOf(pose, body) {
    return body === "ground" ? [0, 0] : pose.places[this.bodies[body].first];
  }

  #addBody(kind, body) {
    const name = `${kind}${Object.keys(this.bodies).length}`;
    this.bodies[name] = body;
    return name;
  }
}
