import { captionsOf, inSentence, spell } from "../../analysis/captions";
import { leastBy } from "../../math/numbers";
import {
  cross,
  distance,
  heading,
  magnitude,
  polar,
  subtract,
  type Vector,
} from "../../math/vector";
import type { Mechanism } from "../../mechanism/mechanism";
import { GROUND_BODY } from "../../solver/chain";
import { figuresIn, type Datum, type Facts } from "./data";
import { degreesOf, isNil, lengthIn, placeFrom, quartersIn } from "./places";

export interface Spot {
  readonly name: string;
  readonly point: number;
  readonly local: Vector;
}

/** A body's lettered points, in its own frame. */
export const spotsOf = ({ chain }: Mechanism, body: number): Spot[] =>
  chain.bodies[body].points
    .filter(({ point }) => !chain.points[point].hidden)
    .map(({ point, local }) => ({ name: chain.points[point].name, point, local }));

/** Every size of the frame, the links, the guides and the pins. */
export function linkageFacts(mechanism: Mechanism): Facts {
  const { scene, chain, movingBodies, linkage, pins } = mechanism;
  const shapes = movingBodies.map((body) =>
    linkage.includes(body) && !chain.bodies[body].slide
      ? linkShape(mechanism, body)
      : { lengths: [], notes: carriedPoints(mechanism, body) },
  );
  const all = [frameShape(mechanism), ...shapes];
  const guides = linkage.filter((body) => chain.bodies[body].slide);
  return {
    notes: [
      ...all.flatMap(({ notes }) => notes),
      ...guides.map((slider) => guideNote(mechanism, slider)),
    ],
    groups: [
      { heading: `Lengths, ${scene.units}`, data: all.flatMap(({ lengths }) => lengths) },
      {
        heading: `Pin diameters, ${scene.units}`,
        data: pins.map(({ name, radius }) => ({ name, value: figuresIn(2 * radius, scene.units) })),
      },
    ],
  };
}

interface Shape {
  readonly lengths: readonly Datum[];
  readonly notes: readonly string[];
}

const span = ({ scene }: Mechanism, from: Spot, to: Spot): Datum => ({
  name: spell([from.name, to.name]),
  value: figuresIn(distance(from.local, to.local), scene.units),
});

function frameShape(mechanism: Mechanism): Shape {
  const [first, ...others] = spotsOf(mechanism, GROUND_BODY);
  const shapes = others.map((spot): Shape => {
    const offset = subtract(spot.local, first.local);
    const [plumb, level] = offset.map((part) => isNil(mechanism, part));
    if (plumb === level) {
      return {
        lengths: [],
        notes: [`${spot.name} is ${placeFrom(mechanism, offset, first.name)}.`],
      };
    }
    const length = span(mechanism, first, spot);
    return {
      lengths: [length],
      notes: [`${length.name} is ${level ? "horizontal" : "vertical"}.`],
    };
  });
  return merged(shapes);
}

const merged = (shapes: readonly Shape[]): Shape => ({
  lengths: shapes.flatMap(({ lengths }) => lengths),
  notes: shapes.flatMap(({ notes }) => notes),
});

function linkShape(mechanism: Mechanism, body: number): Shape {
  const spots = spotsOf(mechanism, body);
  if (spots.length < 2) return merged([]);
  const [first, second, ...further] = spots;
  const own = span(mechanism, first, second);
  const { letters } = captionsOf(mechanism)[body];
  const name = letters === spell([second.name, first.name]) ? letters : own.name;
  return merged([
    { lengths: [{ ...own, name }], notes: [] },
    ...further.map((spot) => furtherPoint(mechanism, first, second, spot)),
  ]);
}

/** Of the three ways to fix a point in a link, the one with the roundest numbers is the author's. */
function furtherPoint(mechanism: Mechanism, first: Spot, second: Spot, spot: Spot): Shape {
  const [along, offset] = spot.local;
  const base = spell([first.name, second.name]);
  const [near, far] = [first, second].map((end) => span(mechanism, end, spot));
  if (isNil(mechanism, offset)) {
    const line = along < 0 ? spell([second.name, first.name]) : base;
    const produced = along < 0 || along > second.local[0] ? " produced" : "";
    return { lengths: [near], notes: [`${spot.name} lies on ${line}${produced}.`] };
  }
  const side = offset > 0 ? "left" : "right";
  const angle = degreesOf(Math.abs(heading(spot.local)));
  const [forward, aside] = [along, offset].map((part) => figuresIn(part, mechanism.scene.units));
  const ways = [
    { figures: near.value + far.value, lengths: [near, far], notes: [] },
    {
      figures: near.value + angle.slice(0, -1),
      lengths: [near],
      notes: [`Angle ${spell([second.name, first.name, spot.name])} is ${angle}.`],
    },
    {
      figures: forward + aside,
      lengths: [],
      notes: [
        `${spot.name} is ${lengthIn(mechanism, along)} ${along < 0 ? "back " : ""}along ${base} from ${first.name}, and ${lengthIn(mechanism, offset)} to its ${side}.`,
      ],
    },
  ];
  return leastBy(ways, ({ figures }) => figures.length)!;
}

/** The points that a slider or a wheel carries away from its own centre. */
function carriedPoints(mechanism: Mechanism, body: number): string[] {
  const owner = inSentence(captionsOf(mechanism)[body].text);
  const pose = mechanism.poseAt(0);
  const { origin } = mechanism.frameOf(mechanism.chain.bodies[body].name, pose);
  const centre = mechanism.chain.bodies[body].slide && spotsOf(mechanism, body).at(0)?.name;
  return spotsOf(mechanism, body)
    .filter(({ local }) => !isNil(mechanism, magnitude(local)))
    .map(({ name, point }) => {
      const place = placeFrom(
        mechanism,
        subtract(pose.position(point), origin),
        centre ?? "its axis",
      );
      return `${name} is fixed to ${owner}, ${place}.`;
    });
}

function guideNote(mechanism: Mechanism, slider: number): string {
  const captions = captionsOf(mechanism);
  const { guide, through, angle } = mechanism.chain.bodies[slider].slide!;
  const quarters = quartersIn(angle);
  const isAlong = quarters !== undefined && quarters % 2 === 0;
  const asideOf = ({ local }: Spot): number => cross(polar(1, angle), subtract(through, local));
  const spots = spotsOf(mechanism, guide);
  const on = spots.find((spot) => isNil(mechanism, asideOf(spot)));
  const slope = degreesOf(angle - Math.PI * Math.floor(angle / Math.PI + 1e-9));
  const subject = `${captions[slider].text} slides`;

  if (guide === GROUND_BODY) {
    const line =
      quarters === undefined
        ? `a line at ${slope} to the horizontal`
        : `a ${isAlong ? "horizontal" : "vertical"} line`;
    if (on || spots.length === 0) return `${subject} on ${line}${on ? ` through ${on.name}` : ""}.`;
    const foot = polar(asideOf(spots[0]), angle + Math.PI / 2);
    const where =
      quarters === undefined
        ? `that passes ${lengthIn(mechanism, magnitude(foot))} from ${spots[0].name}, ${foot[1] > 0 ? "above" : "below"} it`
        : placeFrom(mechanism, foot, spots[0].name);
    return `${subject} on ${line} ${where}.`;
  }

  const host = inSentence(captions[guide].text);
  if (isAlong && isNil(mechanism, through[1])) return `${subject} along ${host}.`;
  const axis = mechanism.chain.bodies[guide].slide ? "its travel" : "its length";
  const lie = isAlong ? `parallel to ${axis}` : `at ${slope} to ${axis}`;
  if (on || spots.length === 0) {
    return `${subject} in ${host}, on a line ${lie}${on ? ` through ${on.name}` : ""}.`;
  }
  return `${subject} in ${host}, on a line ${lie} that passes ${lengthIn(mechanism, asideOf(spots[0]))} from ${spots[0].name}.`;
}
