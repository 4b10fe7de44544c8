import { circle, line, polygon, type Shape } from "../../../figure/figure";
import { arc, band, pierced, placed, ring, slab } from "../../../figure/outlines";
import type { Colour } from "../../../figure/palette";
import type { Viewport } from "../../../figure/viewport";
import { TURN } from "../../../math/angle";
import type { Capsule } from "../../../math/capsule";
import { range } from "../../../math/numbers";
import { add, polar, toWorld, type Vector } from "../../../math/vector";
import { named, type Wheel } from "../../../scene/edit/parts";
import type { Sheet } from "../model/sheet";
import { wrapsOf } from "./strands";

/** A wheel, arm or rack as it is drawn before its train can turn, in pixels. */
export interface RoughWheel {
  readonly name: string;
  readonly shapes: readonly Shape[];
  readonly halo: readonly Shape[];
  readonly capsules: readonly Capsule[];
}

const OUTLINE = 1.4;
/** A tooth's corners: a share of the pitch round the wheel, and modules out from the pitch circle. */
const TOOTH: readonly Vector[] = [
  [-0.33, -1.2],
  [-0.25, 0],
  [-0.12, 1],
  [0.12, 1],
  [0.25, 0],
  [0.33, -1.2],
];

function rimOf(centre: Vector, radius: number, teeth: number, way: 1 | -1): Vector[] {
  const module = (2 * radius) / teeth;
  if (module < 1.3) return ring({ at: centre, radius });
  return range(teeth).flatMap((tooth) =>
    TOOTH.map(([share, out]) =>
      add(centre, polar(radius + way * out * module, ((tooth + share) * TURN) / teeth)),
    ),
  );
}

const pinAt = (centre: Vector): Shape[] => [
  circle(centre, 6, { fill: "card", stroke: "text", width: OUTLINE }),
  circle(centre, 2, { fill: "text" }),
];

function solid(
  name: string,
  colour: Colour,
  edge: Vector[],
  capsules: Capsule[],
  marks: Shape[],
): RoughWheel {
  const face = polygon(edge, { fill: `${colour} fill`, stroke: colour, width: OUTLINE });
  const halo = [polygon(edge, { stroke: `${colour} wash`, width: 12 })];
  return { name, shapes: [face, ...marks], halo, capsules };
}

function disc(name: string, colour: Colour, { centre, radius, cut }: Wheel): RoughWheel {
  const edge = cut ? rimOf(centre, radius, cut.teeth, 1) : ring({ at: centre, radius });
  const web = radius - (cut ? (5 * radius) / cut.teeth : 0) - 7;
  const marks = [
    ...(web > 20 ? [circle(centre, web, { fill: `${colour} wash` })] : []),
    ...pinAt(centre),
  ];
  return solid(name, colour, edge, [{ from: centre, to: centre, radius }], marks);
}

function annulus(name: string, colour: Colour, { centre, radius, cut }: Wheel): RoughWheel {
  const depth = (6 * radius) / cut!.teeth + 3;
  const outer = ring({ at: centre, radius: radius + depth });
  const inner = rimOf(centre, radius, cut!.teeth, -1);
  const round = range(25).map((k) => add(centre, polar(radius + depth / 3, (k * TURN) / 24)));
  return {
    name,
    shapes: [
      polygon(pierced(outer, inner), { fill: `${colour} fill` }),
      ...[outer, inner].map((edge) => polygon(edge, { stroke: colour, width: OUTLINE })),
    ],
    halo: [polygon(outer, { stroke: `${colour} wash`, width: 12 })],
    capsules: round.slice(1).map((to, k) => ({ from: round[k], to, radius: 0.7 * depth })),
  };
}

function arm(name: string, colour: Colour, centre: Vector, planets: readonly Vector[]): RoughWheel {
  const ends = planets.length > 0 ? planets : [add(centre, [36, 0])];
  const edge = band([centre, ...ends].map((at) => ({ at, radius: 9 })));
  const capsules = ends.map((to) => ({ from: centre, to, radius: 9 }));
  return solid(name, colour, edge, capsules, [centre, ...planets].flatMap(pinAt));
}

/** From the back to the front: the larger behind the smaller, and arms before them all. */
export function roughWheels(
  { scene, posture, rough }: Sheet,
  viewport: Viewport,
  colourOf: (body: string) => Colour,
): RoughWheel[] {
  const wheels = [...posture.wheels]
    .map(([name, wheel]) => ({
      ...wheel,
      name,
      centre: viewport.toFigure(wheel.centre),
      radius: wheel.radius * viewport.scale,
    }))
    .sort((a, b) => b.radius - a.radius);
  const racks = [...rough!.train.racks.keys()].map((name) => {
    const { teeth, module } = rough!.train.gears.get(name)!;
    const [half, depth] = [
      (teeth * Math.PI * module * viewport.scale) / 2,
      module * viewport.scale,
    ];
    const frame = viewport.place(posture.frame(name));
    const room = { from: toWorld(frame, [-half, 0]), to: toWorld(frame, [half, 0]), radius: depth };
    return solid(name, colourOf(name), placed(frame, slab(-half, half, depth, 2)), [room], []);
  });
  const discs = wheels
    .filter(({ name }) => !named(scene.arms, name))
    .map((each) =>
      (named(scene.gears, each.name)?.internal ? annulus : disc)(
        each.name,
        colourOf(each.name),
        each,
      ),
    );
  const arms = wheels
    .filter(({ name }) => named(scene.arms, name))
    .map(({ name, centre }) => {
      const planets = wheels.filter(({ carrier }) => carrier === name).map((each) => each.centre);
      return arm(name, colourOf(name), centre, planets);
    });
  return [...racks, ...discs, ...arms];
}

/** A belt's whole loop. */
export function beltLoop({ scene, posture }: Sheet, belt: string, viewport: Viewport): Vector[] {
  return wrapsOf(named(scene.belts, belt)!, scene, posture).flatMap((each) =>
    arc(
      viewport.toFigure(each.centre),
      each.radius * viewport.scale + 2,
      each.arrival,
      each.arrival + each.side * each.wrap,
    ),
  );
}

export const roughBelts = (sheet: Sheet, viewport: Viewport): Shape[] =>
  sheet.scene.belts
    .map(({ name }) => beltLoop(sheet, name, viewport))
    .filter((loop) => loop.length > 0)
    .map((loop) => line([...loop, loop[0]], { stroke: "quiet", width: 4 }));
