import { withinTurn } from "../math/angle";
import type { Vector } from "../math/vector";
import type { Anatomy } from "./anatomy";
import { beltStateAt, type PosedBelt } from "./belt-state";
import type { FourBar } from "./four-bar";
import type { Mechanism } from "./mechanism";
import type { Mobility } from "./mobility";
import { rubbingAt } from "./pins";
import type { Pose } from "./pose";

/** Null where it has no finite value, which happens only at a dead centre. */
export type Rate = number | null;

/** One pose in SI and radians: what `linkwork solve --json` prints. */
export interface State {
  /** The first driver's angle or position. */
  at: number;
  status: "ok" | "dead-centre";
  mobility: Mobility;
  fourBar?: FourBar;
  points: Record<
    string,
    { position: [number, number]; velocity: [Rate, Rate]; acceleration: [Rate, Rate] }
  >;
  bodies: Record<string, { angle: number; omega: Rate; alpha: Rate }>;
  /** Relative to each one's guide. */
  sliders: Record<
    string,
    { position: number; velocity: Rate; acceleration: Rate; coriolis: [Rate, Rate] }
  >;
  pins: Record<string, { rubbing: Rate; pairs: Record<string, Rate> }>;
  /** The transmission angle at the middle pin of each dyad. */
  transmission: Record<string, number>;
  belts: Record<string, PosedBelt>;
  /** What each driver and each held body must supply, when the scene has a load. */
  efforts?: Record<string, Rate>;
  warnings: string[];
}

// Adding 0 turns −0 into 0.
const rate = (value: number): Rate => (Number.isFinite(value) ? value + 0 : null);

const rates = ([x, y]: Vector): [Rate, Rate] => [rate(x), rate(y)];

type Stated = Anatomy &
  Pick<
    Mechanism,
    "mobility" | "fourBar" | "efforts" | "pins" | "transmissions" | "belts" | "warnings"
  >;

export function stateOf(mechanism: Stated, pose: Pose): State {
  const { chain, mobility, fourBar, efforts } = mechanism;
  const bodies = mechanism.movingBodies.map((body) => ({ body, ...chain.bodies[body] }));
  // `fromEntries` makes own properties, so that `__proto__` is a name like any other.
  return {
    at: pose.at,
    status: pose.deadCentre ? "dead-centre" : "ok",
    mobility: { ...mobility },
    ...(fourBar && { fourBar: { ...fourBar } }),
    points: Object.fromEntries(
      mechanism.points.map(({ name }, point) => {
        const [x, y] = pose.position(point);
        const [velocity, acceleration] = [pose.velocity(point), pose.acceleration(point)].map(
          rates,
        );
        return [name, { position: [x + 0, y + 0], velocity, acceleration }];
      }),
    ),
    bodies: Object.fromEntries(
      bodies.map(({ name, body }) => [
        name,
        {
          angle: withinTurn(pose.angle(body)),
          omega: rate(pose.omega(body)),
          alpha: rate(pose.alpha(body)),
        },
      ]),
    ),
    sliders: Object.fromEntries(
      bodies
        .filter(({ slide }) => slide)
        .map(({ name, body }) => {
          const { position, velocity, acceleration } = pose.sliding(body);
          const coriolis = rates(pose.coriolis(body));
          return [
            name,
            { position, velocity: rate(velocity), acceleration: rate(acceleration), coriolis },
          ];
        }),
    ),
    pins: Object.fromEntries(
      mechanism.pins.map((pin) => {
        const pairs = pin.pairs.map(
          (pair) => [pair.name, rate(pose.rubbing(pin.radius, ...pair.bodies))] as const,
        );
        return [
          pin.name,
          { rubbing: rate(rubbingAt(pin, pose)), pairs: Object.fromEntries(pairs) },
        ];
      }),
    ),
    transmission: Object.fromEntries(
      mechanism.transmissions
        .filter(({ inDyad }) => inDyad)
        .map((each) => [chain.points[each.point].name, each.angle(pose)]),
    ),
    belts: Object.fromEntries(
      mechanism.belts.map((run) => [run.path.belt.name, structuredClone(beltStateAt(run, pose))]),
    ),
    ...(efforts.length > 0 && {
      efforts: Object.fromEntries(
        efforts.map((each) => [chain.bodies[each.body].name, rate(each.read(pose))]),
      ),
    }),
    warnings: [...mechanism.warnings],
  };
}
