import { TURN } from "../math/angle";
import { distance, type Vector } from "../math/vector";
import { isPositive, type Belt, type Pulley } from "../scene/belt-parts";
import type { Scene } from "../scene/scene";
import { bodiesOf, shaftsOf } from "../scene/shafts";
import { LinkworkError } from "../text/error";
import { quoted } from "../text/nearest";
import type { BeltPath, Contact, Wheel, Wrap } from "./belt";
import { onCones } from "./cones";
import { lengthOf, wrapsOver } from "./loop";
import { quarterTurnWraps } from "./quarter-turn";
import { refuseOverlaps, refuseTangles, refuseThickBelt } from "./tangles";
import { layoutWarnings } from "./warnings";

/** A sprocket passes teeth × pitch of chain in a turn, as would a pulley of that circumference. */
function radiusOf(pulley: Pulley, belt: Belt): number {
  const { teeth, diameter } = pulley;
  if (belt.pitch !== undefined && teeth !== undefined) return (teeth * belt.pitch) / TURN;
  if (belt.pitch === undefined && diameter !== undefined) return diameter / 2;
  const fix =
    teeth === undefined
      ? 'drives by teeth. Give the pulley "teeth" in place of its diameter.'
      : 'drives by friction. Give the pulley a "diameter", or the belt a "pitch".';
  throw new LinkworkError(
    `pulley ${quoted(pulley.name)} does not suit belt ${quoted(belt.name)}, which ${fix}`,
    pulley.line,
  );
}

function wrapsOf(belt: Belt, wheels: readonly Wheel[]): Wrap[] {
  if (belt.capstan) {
    return [{ ...wheels[0], arrival: -TURN / 4, wrap: belt.capstan.turns * TURN, span: 0 }];
  }
  if (belt.quarterTurn) return quarterTurnWraps(belt, wheels);
  const wraps = wrapsOver(wheels);
  if (wraps.length > 2) refuseTangles(belt, wraps);
  return wraps;
}

/** A groove wedges the belt: μ′ = μ / sin(groove/2). A V-belt's back runs on a flat pulley. */
function contactOf(belt: Belt, wrap: Wrap): Contact {
  const friction = wrap.pulley.friction ?? belt.friction;
  const onItsBack = belt.kind === "v" && belt.outside.includes(wrap.pulley.name);
  const wedge = belt.groove === undefined || onItsBack ? 1 : Math.sin(belt.groove / 2);
  if (isPositive(belt.kind)) return { ...wrap, pitchRadius: wrap.radius, friction: undefined };
  return {
    ...wrap,
    pitchRadius: wrap.radius + (belt.thickness ?? 0) / 2,
    friction: friction && friction / wedge,
  };
}

/** The wheel of the belt beside which its loose pulley stands. */
function fastBeside(loose: Wheel, wheels: readonly Wheel[], belt: Belt, scene: Scene): Wheel {
  const fault = (predicate: string): LinkworkError =>
    new LinkworkError(`loose pulley ${quoted(loose.pulley.name)} ${predicate}`, loose.pulley.line);
  const fast = wheels.find(({ centre, radius }) => distance(centre, loose.centre) < 1e-6 * radius);
  if (!fast) {
    throw fault(
      `stands beside no pulley of belt ${quoted(belt.name)}. Give it the fast one's "at".`,
    );
  }
  if (shaftsOf(scene).get(fast.pulley.name)?.members.includes(loose.pulley.name)) {
    throw fault('must turn freely on its shaft. Give it an "at" in place of "keyed".');
  }
  return fast;
}

/** Statics cannot say how two belts between one pair of shafts share a load. */
function refuseSharedLoads(scene: Scene, paths: readonly BeltPath[]): void {
  if (bodiesOf(scene).every(({ load }) => !load)) return;
  const shafts = shaftsOf(scene);
  const joined = paths.map(({ turned }) => turned.map(({ pulley }) => shafts.get(pulley)));
  for (const [k, { belt }] of paths.entries()) {
    const first = joined.findIndex((own) => own.filter((s) => joined[k].includes(s)).length > 1);
    if (first < 0 || first === k) continue;
    throw new LinkworkError(
      `belts ${quoted(paths[first].belt.name)} and ${quoted(belt.name)} join the same two shafts, ` +
        'so the load on each is not fixed. Remove one, and for belts side by side use "count: 2".',
      belt.line,
    );
  }
}

/** Lays every belt of a scene over its pulleys, or refuses one that could not be put on. */
export function layBelts(scene: Scene, centreOf: (pulley: string) => Vector): BeltPath[] {
  const pulleys = new Map(scene.pulleys.map((pulley) => [pulley.name, pulley]));
  const paths = scene.belts.map((belt): BeltPath => {
    const wheelOf = (name: string): Wheel => {
      const pulley = pulleys.get(name)!;
      const reversed = belt.outside.includes(name) || (belt.crossed && name === belt.over[1]);
      const side = reversed ? -1 : 1;
      return { pulley, centre: centreOf(name), radius: radiusOf(pulley, belt), side };
    };
    const listed = belt.over.map(wheelOf);
    const loose = belt.loose === undefined ? undefined : wheelOf(belt.loose);
    const fast = loose && fastBeside(loose, listed, belt, scene);
    const shifted = belt.shift > 0.5;
    const wheels = listed.map((wheel) =>
      loose && shifted && wheel === fast ? { ...loose, side: wheel.side } : wheel,
    );
    refuseOverlaps(belt.quarterTurn ? wheels.slice(0, 2) : wheels, scene.units);
    refuseThickBelt(belt, wheels, scene.units);

    const cones = onCones(belt, wheels, scene.units);
    const contacts = wrapsOf(belt, cones.wheels).map((wrap) => contactOf(belt, wrap));
    const pair = loose && fast && { fast: fast.pulley.name, loose: loose.pulley.name };
    return {
      belt,
      contacts,
      length: lengthOf(contacts),
      cones: cones.diameters,
      pair,
      turned: contacts.map(({ pulley, side, pitchRadius }) => ({
        pulley: pulley.name,
        ratio: side * pitchRadius,
      })),
      parked: pair ? [shifted ? pair.fast : pair.loose] : [],
      warnings: [...cones.warnings, ...layoutWarnings(belt, contacts, scene.units)],
    };
  });
  refuseSharedLoads(scene, paths);
  return paths;
}
