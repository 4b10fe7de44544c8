import type { BeltPath } from "../belts/belt";
import { layBelts } from "../belts/lay";
import { layOutTrain } from "../gears/lay-out";
import type { Train } from "../gears/train";
import { withinTurn } from "../math/angle";
import { largest } from "../math/numbers";
import { distance, magnitude, toLocal, toWorld, type Vector } from "../math/vector";
import { GROUND, type Driver, type Scene, type Slider } from "../scene/scene";
import { bodiesOf, shaftsOf } from "../scene/shafts";
import type { Body, Chain, ChainPoint, Drive, Slide } from "../solver/chain";
import { LinkworkError } from "../text/error";
import { listOf } from "../text/words";
import { Joints } from "./joints";
import { Sketch } from "./sketch";

/** A scene laid out: its chain before any coupling, with the gears and belts that couple it. */
export interface Layout {
  readonly scene: Scene;
  /** Points and bodies keep the file's order, ground first. */
  readonly chain: Chain;
  readonly train: Train;
  readonly belts: readonly BeltPath[];
}

const NO_TRAIN: Train = {
  gears: new Map(),
  mounts: new Map(),
  racks: new Map(),
  worms: new Map(),
  bevels: new Map(),
  unfolded: new Set(),
  crosswise: new Set(),
  meshes: [],
  warnings: [],
};

/** With no wheel and no key, there is no train to lay out or to check. */
const isBareLinkage = ({ links, sliders, pulleys, gears, arms }: Scene): boolean =>
  pulleys.length + gears.length + arms.length === 0 &&
  [...links, ...sliders].every(({ keyed }) => keyed === undefined);

export function compile(scene: Scene): Layout {
  const sketch = new Sketch(scene);
  const train = isBareLinkage(scene) ? NO_TRAIN : layOutTrain(scene, sketch);
  const joints = new Joints(scene, sketch, train);
  const names = [GROUND, ...bodiesOf(scene).map(({ name }) => name)];

  const slideOf = (name: string): Slide | undefined => {
    const slider = scene.sliders.find((each) => each.name === name);
    if (slider)
      return {
        ...sliderSlide(slider, names.indexOf(slider.guide), sketch),
        range: carriageRange(scene, train, name),
      };
    const track = train.racks.get(name);
    return track && { ...track, guide: names.indexOf(track.guide), sketchPosition: track.start };
  };
  const bodies = names.map((name): Body => ({
    name,
    sketchAngle: joints.frame(name).angle,
    points: joints.of(name),
    slide: slideOf(name),
  }));
  refuseStrayPoints(scene, bodies);

  const { points } = joints;
  const drives = scene.drivers.map((driver) => driveOf(driver, bodies));
  const chain = { points, bodies, couplings: [], drives, size: sizeOf(points, bodies) };
  return { scene, chain, train, belts: layBelts(scene, (pulley) => joints.frame(pulley).origin) };
}

function sizeOf(points: readonly ChainPoint[], bodies: readonly Body[]): number {
  const moving = bodies.slice(1).flatMap((body) => body.points);
  const size = largest([
    ...moving.map(({ local }) => magnitude(local)),
    ...moving.map(({ point }) => distance(points[point].sketch, points[moving[0].point].sketch)),
    ...bodies.map(({ slide }) => (slide?.range ? slide.range[1] - slide.range[0] : 0)),
  ]);
  // A lone slider or a train of wheels has no size that the solver sees.
  return size || 0.1;
}

/** A slider whose pinion rolls along a held rack can go no further than the rack's ends. */
function carriageRange(scene: Scene, train: Train, slider: string): Slide["range"] {
  const carried = [...train.racks].filter(([, { carriage }]) => carriage?.slider === slider);
  return carried.find(([rack]) => shaftsOf(scene).get(rack)!.held.length > 0)?.[1].carriage?.range;
}

function sliderSlide(slider: Slider, guide: number, sketch: Sketch): Slide {
  const through = throughOf(slider, sketch);
  const line = {
    origin: toWorld(sketch.frame(slider.guide), through),
    angle: sketch.frame(slider.name).angle,
  };
  const [sketchPosition] = toLocal(line, sketch.place(slider.point));
  return { guide, through, angle: slider.angle, sketchPosition };
}

function throughOf({ name, guide, through, line }: Slider, sketch: Sketch): Vector {
  if (typeof through !== "string") return through;
  const fixed = sketch.pointsOf(guide);
  if (fixed.includes(through)) return sketch.local(guide, through);
  const choices = listOf([...fixed, "[x, y]"], "or");
  throw new LinkworkError(
    `the line that ${name} slides along is fixed in ${guide}, but ${through} is not. ` +
      `Make it pass through ${choices}, or name the body that carries ${through} as the guide.`,
    line,
  );
}

function driveOf(driver: Driver, bodies: readonly Body[]): Drive {
  const { moves, speed, acceleration } = driver;
  const body = bodies.findIndex(({ name }) => name === driver.body);
  const { sketchAngle, slide } = bodies[body];
  const sketched = moves === "angle" ? withinTurn(sketchAngle) : slide!.sketchPosition;
  return { body, moves, speed, acceleration, start: driver.start ?? sketched };
}

function refuseStrayPoints(scene: Scene, bodies: readonly Body[]): void {
  const carried = new Set(bodies.flatMap(({ points }) => points.map(({ point }) => point)));
  const stray = scene.points.find((_, index) => !carried.has(scene.ground.length + index));
  if (!stray) return;
  throw new LinkworkError(
    `nothing carries the point ${stray.name}. List it in a link's points, put a slider on it, ` +
      "or remove it.",
    stray.line,
  );
}
