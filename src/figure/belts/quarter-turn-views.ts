import { TURN } from "../../math/angle";
import {
  add,
  cross,
  direction,
  distance,
  dot,
  magnitude,
  perpendicular,
  scale,
  subtract,
  type Vector,
} from "../../math/vector";
import type { Course, Station } from "./course";
import type { Drum } from "./drums";
import type { Stop } from "./route";
import { axesOf, drawnWidth, type View, type ViewSetting } from "./views";

/** Along the line of centres, across it in the scene's plane, and towards the viewer. In pixels. */
type Spot = readonly [number, number, number];

const mix = (...terms: readonly (readonly [Spot, number])[]): Spot => {
  const part = (axis: 0 | 1 | 2): number =>
    terms.reduce((sum, [spot, factor]) => sum + factor * spot[axis], 0);
  return [part(0), part(1), part(2)];
};

const unit = (spot: Spot): Spot => mix([spot, 1 / Math.hypot(...spot)]);

/** A pulley in space. The belt lies on it from `start`, through its wrap, going in `over`'s order. */
interface Hoop {
  readonly centre: Spot;
  readonly radius: number;
  /** Unit vectors at angles 0 and 90°, and along its axis. */
  readonly axes: readonly [Spot, Spot, Spot];
  readonly start: number;
  readonly sweep: number;
}

const onHoop = ({ centre, radius, axes, start, sweep }: Hoop, share: number): Spot => {
  const angle = start + share * sweep;
  return mix([centre, 1], [axes[0], radius * Math.cos(angle)], [axes[1], radius * Math.sin(angle)]);
};

const [U, P, Q]: readonly Spot[] = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];

/** The pulleys, placed so that the line in which their planes meet touches the first two. */
function hoopsOf({ run, pixels }: ViewSetting): Hoop[] {
  const { contacts } = run.path;
  const [first, second] = contacts;
  const guide = contacts.at(2);
  const [rA, rB] = [first.pitchRadius * pixels, second.pitchRadius * pixels];
  const apart = distance(first.centre, second.centre) * pixels;
  if (!guide) {
    // The belt must leave each pulley on that line, so the layout is mirrored to suit the sense.
    const { sense } = run;
    const [startA, startB] =
      sense > 0 ? [-TURN / 4 - first.wrap, TURN / 4 - second.wrap] : [TURN / 4, -TURN / 4];
    return [
      { centre: [0, 0, 0], radius: rA, axes: [U, P, Q], start: startA, sweep: first.wrap },
      {
        centre: [apart, -sense * rA, -sense * rB],
        radius: rB,
        axes: [U, Q, P],
        start: startB,
        sweep: second.wrap,
      },
    ];
  }
  const corner = guide.radius * Math.tan(guide.wrap / 2);
  const apex: Spot = [(guide.span + corner) * pixels, -rA, 0];
  const toFirst: Spot = [Math.cos(first.wrap), -Math.sin(first.wrap), 0];
  const toSecond: Spot = [-Math.cos(second.wrap), 0, -Math.sin(second.wrap)];
  const inward = unit(mix([toFirst, 1], [toSecond, 1]));
  const onward = unit(mix([toFirst, 1], [toSecond, -1]));
  const axis = unit([
    inward[1] * onward[2] - inward[2] * onward[1],
    inward[2] * onward[0] - inward[0] * onward[2],
    inward[0] * onward[1] - inward[1] * onward[0],
  ]);
  const radius = guide.pitchRadius * pixels;
  const centre = mix([apex, 1], [inward, radius / Math.cos(guide.wrap / 2)]);
  return [
    {
      centre: [0, 0, 0],
      radius: rA,
      axes: [U, P, Q],
      start: -TURN / 4 - first.wrap,
      sweep: first.wrap,
    },
    { centre: [apart, -rA, rB], radius: rB, axes: [U, Q, P], start: -TURN / 4, sweep: second.wrap },
    {
      centre,
      radius,
      axes: [inward, onward, axis],
      start: (TURN + guide.wrap) / 2,
      sweep: -guide.wrap,
    },
  ];
}

/** How one of the two views shows space. It sees the pulley numbered `face` along its axis. */
interface Sight {
  readonly face: 0 | 1;
  readonly origin: Vector;
  readonly along: Vector;
}

const seen = ({ face, along }: Sight, spot: Spot): Vector =>
  add(scale(along, spot[0]), scale(perpendicular(along), spot[1 + face]));

const nearness = ({ face }: Sight, spot: Spot): number => (face === 0 ? spot[2] : -spot[1]);

function courseIn(sight: Sight, setting: ViewSetting, hoops: readonly Hoop[]): Course {
  const { run, route, thickness } = setting;
  const width = drawnWidth(setting);
  const hoopOf = (passage: number): Hoop =>
    hoops[run.path.contacts.indexOf(run.passages[passage % hoops.length].contact)];
  const rimAt = (passage: number, share: number): Spot =>
    onHoop(hoopOf(passage), run.sense > 0 ? share : 1 - share);
  const halfOn = (passage: number): number =>
    Math.max(thickness, width * magnitude(seen(sight, hoopOf(passage).axes[2]))) / 2;
  const spotOf = ({ passage, on }: Stop, share: number): Spot =>
    on === "wrap"
      ? rimAt(passage, share)
      : mix([rimAt(passage, 1), 1 - share], [rimAt(passage + 1, 0), share]);

  const edgeOn = hoops[1 - sight.face];
  let last: Vector | undefined;
  return route.map((stop): Station => {
    const { passage, on, share } = stop;
    const [spot, ahead] = [spotOf(stop, share), spotOf(stop, share + 0.01)];
    const way = subtract(seen(sight, ahead), seen(sight, spot));
    const twist = on === "wrap" ? 0 : share;
    const half = (1 - twist) * halfOn(passage) + twist * halfOn(passage + 1);
    const normal = perpendicular(
      hoopOf(passage) === edgeOn && on === "wrap" ? sight.along : direction(way),
    );
    const across = scale(normal, last && dot(last, normal) < 0 ? -half : half);
    last = across;
    // A span is behind if it meets the pulley that is seen on edge at that pulley's far side.
    const meeting =
      on === "wrap" ? spot : hoopOf(passage) === edgeOn ? rimAt(passage, 1) : rimAt(passage + 1, 0);
    const meets = hoopOf(passage) === edgeOn || (on === "span" && hoopOf(passage + 1) === edgeOn);
    const behind = meets && nearness(sight, meeting) < nearness(sight, edgeOn.centre);
    return { at: add(sight.origin, seen(sight, spot)), across, behind };
  });
}

function viewIn(sight: Sight, setting: ViewSetting, hoops: readonly Hoop[]): View {
  const { run, thickness } = setting;
  const names = run.path.contacts.map(({ pulley }) => pulley.name);
  const centreOf = (hoop: Hoop): Vector => add(sight.origin, seen(sight, hoop.centre));
  // The face is 1.4 belt widths.
  const halfFace = 0.7 * drawnWidth(setting);
  const drums = hoops.flatMap((hoop, k): Drum[] => {
    if (k === sight.face) return [];
    const [zero, quarter, axis] = hoop.axes;
    const radius = hoop.radius - thickness / 4;
    const way = k === 2 || nearness(sight, quarter) > 0 ? 1 : -1;
    return [
      {
        pulley: names[k],
        centre: centreOf(hoop),
        radii: [scale(seen(sight, zero), way * radius), scale(seen(sight, quarter), radius)],
        halfFace: scale(seen(sight, axis), halfFace * Math.sign(nearness(sight, axis) || 1)),
      },
    ];
  });
  const reach = scale(perpendicular(sight.along), halfFace + 3 * thickness);
  const { centre } = drums[0];
  return {
    courses: [courseIn(sight, setting, hoops)],
    faces: [{ pulley: names[sight.face], centre: centreOf(hoops[sight.face]) }],
    drums,
    shafts: [{ from: subtract(centre, reach), to: add(centre, reach), radius: 0.45 * thickness }],
    before: [],
    tags: [],
  };
}

/** Two views at right angles, each along one of the shafts. */
export function quarterTurnViews(setting: ViewSetting): View[] {
  const { run, pixels, thickness } = setting;
  const hoops = hoopsOf(setting);
  const { along, away } = axesOf(run);
  const origin = scale(run.path.contacts[0].centre, pixels);
  // The second view starts clear of the first, whichever way its pulley stands out.
  const rise = cross(along, away) * hoops[1].centre[2];
  const gap = hoops[0].radius + hoops[1].radius - rise + 2 * drawnWidth(setting) + 4 * thickness;
  const sights: Sight[] = [
    { face: 0, origin, along },
    { face: 1, origin: add(origin, scale(away, gap)), along },
  ];
  return sights.map((sight) => viewIn(sight, setting, hoops));
}
