import { direction, distance, scale, subtract } from "../math/vector";
import type { Freedom } from "../solver/chain";
import type { Conditions, Fitting, Model } from "./model";
import type { Effort } from "./stepper";
import type { ChainWorld } from "./world";

/** How far a slider must come back, as a share of the chain's size, for its thrust to turn round. */
const LOST_MOTION = 2e-4;

/** Turns a thrust round when its slider starts a new stroke, as an engine's valve gear does. */
class Valve {
  private way: number;
  private furthest: number;

  constructor(
    private readonly world: ChainWorld,
    readonly fitting: Fitting,
    private readonly lostMotion: number,
  ) {
    this.way = Math.sign(world.rateOf(fitting)) || Math.sign(fitting.thrust);
    this.furthest = world.valueOf(fitting);
  }

  force(): number {
    const position = this.world.valueOf(this.fitting);
    const advance = this.way * (position - this.furthest);
    if (advance < -this.lostMotion) this.way *= -1;
    if (advance > 0 || advance < -this.lostMotion) this.furthest = position;
    return this.way * Math.abs(this.fitting.thrust);
  }
}

/** The efforts that are known before a step: weights, springs, motors, thrusts and drag. */
export class Efforts {
  private readonly valves: Valve[];

  constructor(
    private readonly model: Model,
    private readonly world: ChainWorld,
  ) {
    this.valves = model.fittings
      .filter(({ thrust }) => thrust !== 0)
      .map((fitting) => new Valve(world, fitting, LOST_MOTION * model.free.chain.size));
  }

  /** The motors and thrusts. */
  driving(conditions: Conditions): (Freedom & { size: number })[] {
    const { motorised, fittings } = this.model;
    return [
      { ...motorised, size: conditions.motor },
      ...fittings.map(({ body, moves, motor }) => ({ body, moves, size: motor })),
      ...this.valves.map((valve) => ({ ...valve.fitting, size: valve.force() })),
    ].filter(({ size }) => size !== 0);
  }

  /** While not `powered`, motors and thrusts are cut off. */
  now(conditions: Conditions, powered: boolean): Effort[] {
    const { model, world } = this;
    const driving = powered ? this.driving(conditions) : [];
    return [
      ...model.free.movingBodies.map((body) => this.weightAndDrag(body, conditions)),
      ...this.springs(),
      ...driving.map((each): Effort => [each.size, world.slopesOf(each)]),
    ];
  }

  private weightAndDrag(index: number, { gravity, damping }: Conditions): Effort {
    const { model, world } = this;
    const { mass, centre, inertia } = model.masses[index - 1];
    const body = world.bodies[index];
    const [x, y] = scale(world.velocityOf(index, centre), -damping * mass);
    const turn = -damping * inertia * body.getAngularVelocity();
    const weight = model.weightOf(index, gravity);
    return [1, [{ body, x: x / world.unit, y: (y - weight) / world.unit, turn }]];
  }

  private springs(): Effort[] {
    const { world } = this;
    return this.model.springs.map(({ ends, stiffness, length }) => {
      const [from, to] = ends.map(({ body, local }) => world.placeOf(body, local));
      const along = direction(subtract(to, from));
      return [
        stiffness * (length - distance(from, to)),
        [
          world.slopeAt(ends[0].body, from, scale(along, -1)),
          world.slopeAt(ends[1].body, to, along),
        ],
      ];
    });
  }
}
