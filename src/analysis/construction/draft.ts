import { polar, subtract, type Vector } from "../../math/vector";
import { GROUND_ANGLE } from "../../solver/skeleton";
import { listOf } from "../../text/words";
import type { DisplayUnits } from "../display-units";
import type { PolygonKind } from "../polygon";
import { amount, lengthUnitOf, type Arithmetic } from "./arithmetic";
import type { Hop } from "./hops";
import type { Notation } from "./phrase";
import { perform } from "./perform";
import type { Site, Space, Vertex } from "./space";
import type { Drawing, Move, Step, Telling, Working } from "./step";
import { senseOf } from "./wording";

/** The letters for the tips of parts, as books choose them. */
const TIPS = Array.from("xyzwutsnmkjh");

/** The first or second derivative of an angle or of a slider's position. */
export interface Rate {
  readonly name: string;
  readonly symbol: Notation;
  readonly body: number;
  readonly turning: boolean;
  readonly unit: string;
}

export type Sums = Readonly<Record<PolygonKind, Arithmetic>>;

/** One diagram as it is being drawn. Every number in it comes from its own earlier steps. */
export class Draft {
  readonly moves: Move[] = [];
  /** The coordinates whose rates are given or found by a loop, rather than tied to such ones. */
  readonly sources = new Set([GROUND_ANGLE]);
  /** Those whose rates are zero by the data, whatever is drawn. */
  readonly steady = new Set([GROUND_ANGLE]);

  private readonly unread = new Map<number, () => void>();
  private readonly sided = new Set<string>();
  private readonly introduced = new Set<Site>();
  private readonly tellings: (() => Telling)[] = [];
  private readonly rates: Record<PolygonKind, Rate[]> = { velocity: [], acceleration: [] };
  private order = new Map<string, number>();
  private sums: Sums | undefined;
  private tips = 0;

  constructor(
    readonly space: Space,
    readonly kind: PolygonKind,
    readonly drawing: Drawing,
    private readonly units: DisplayUnits,
  ) {}

  /** Only for a step's words, since it needs the scale. */
  get write(): Arithmetic {
    return this.sums![this.kind];
  }

  /** The size of a rate from the velocity diagram, or 0 if at this radius it is mere rounding. */
  tidyVelocity(rate: number, radius: number): number {
    return this.sums!.velocity.tidy(rate * radius) === 0 ? 0 : Math.abs(rate);
  }

  /** Makes a move. Its words wait until the finished diagram has shown what scale will fit. */
  add(made: Pick<Move, "operation"> & Partial<Move>, tell: () => Telling): void {
    const move = { diagram: this.kind, strokes: [], ...made };
    perform(move, this.drawing);
    this.moves.push(move);
    this.tellings.push(tell);
  }

  /** The finished diagram's moves, with their words. */
  told(sums: Sums): Step[] {
    this.sums = sums;
    return this.moves.map((move, k) => ({ ...move, working: [], ...this.tellings[k]() }));
  }

  has({ id }: Vertex): boolean {
    return this.drawing[this.kind].has(id);
  }

  /** How many vertices were drawn before this one. */
  orderOf({ id }: Vertex): number {
    const vertices = this.drawing[this.kind];
    if (this.order.size !== vertices.size)
      this.order = new Map([...vertices.keys()].map((each, k) => [each, k]));
    return this.order.get(id) ?? -1;
  }

  /** A body's points that are in the diagram, earliest first. */
  placedOn(body: number): Site[] {
    const sites = this.space.sitesOf(body).filter((site) => this.has(site));
    return sites.sort((a, b) => this.orderOf(a) - this.orderOf(b));
  }

  side(from: Vertex, to: Vertex): Vector {
    const vertices = this.drawing[this.kind];
    return subtract(vertices.get(to.id)!, vertices.get(from.id)!);
  }

  newTip(): Vertex {
    const round = Math.floor(this.tips / TIPS.length);
    const letter = TIPS[this.tips++ % TIPS.length] + (round > 0 ? String(round) : "");
    return this.space.uses(letter) ? this.newTip() : { id: letter, letter };
  }

  /** Notes that a hop has its side in the diagram. */
  close({ body, slides }: Hop): void {
    this.sided.add(`${body} ${slides}`);
  }

  closed(body: number, slides: boolean): boolean {
    return this.sided.has(`${body} ${slides}`);
  }

  /** A clause that says what a primed letter is, the first time that it is used. */
  introduce(...sites: Site[]): string {
    const clauses = sites.flatMap((site) => {
      if (!site.under || this.introduced.has(site)) return [];
      this.introduced.add(site);
      const { body, name } = site.under;
      return [`${site.name} is the point of ${this.space.nameOf(body)} that lies under ${name}`];
    });
    return clauses.length > 0 ? `; ${listOf(clauses)}` : "";
  }

  rateOf(coordinate: number, kind = this.kind): Rate {
    return (this.rates[kind][coordinate] ??= this.nameRate(coordinate, kind));
  }

  private nameRate(coordinate: number, kind: PolygonKind): Rate {
    const { space, units } = this;
    const { body, kind: moves } = space.skeleton.coordinates[coordinate];
    const { name, letters } = space.captions[body];
    const [turning, first] = [moves === "angle", kind === "velocity"];
    const measures = turning ? ["omega", "alpha"] : ["sliding", "slidingAcceleration"];
    const symbol: Notation = turning
      ? { letter: first ? "ω" : "α", of: letters }
      : { letter: first ? "v" : "a", of: name };
    const unit = `${turning ? "rad" : lengthUnitOf(units[this.kind])}/${first ? "s" : "s²"}`;
    return { name: `${measures[first ? 0 : 1]}(${name})`, symbol, body, turning, unit };
  }

  /** Leaves a rate to be read off when it is first needed, or else at the end. */
  postpone(coordinate: number, read: () => void): void {
    this.unread.set(coordinate, read);
  }

  knows(coordinate: number): boolean {
    const read = this.drawing.rates.has(this.rateOf(coordinate).name);
    return coordinate === GROUND_ANGLE || read || this.unread.has(coordinate);
  }

  /** A rate's name, after the step that reads it off if that is still to come. */
  read(coordinate: number): string {
    const read = this.unread.get(coordinate);
    this.unread.delete(coordinate);
    read?.();
    return this.rateOf(coordinate).name;
  }

  /** The value of a rate that has been read. */
  value(coordinate: number, kind = this.kind): number {
    if (coordinate === GROUND_ANGLE) return 0;
    return this.drawing.rates.get(this.rateOf(coordinate, kind).name)!;
  }

  /** Reads off those of the postponed rates that are wanted, in the order they were found. */
  readOff(wanted: (coordinate: number) => boolean): void {
    for (const coordinate of [...this.unread.keys()].filter(wanted)) this.read(coordinate);
  }

  /** A rate with its sense or direction. */
  stated(coordinate: number): Working {
    const { name, symbol, body, turning, unit } = this.rateOf(coordinate);
    const value = this.value(coordinate);
    const quantity = name.startsWith("slidingAcceleration") ? undefined : name;
    if (!turning) {
      return {
        symbol: [symbol],
        ...this.write.stated(polar(value, this.space.pose.angle(body))),
        quantity,
      };
    }
    const still = this.write.tidy(value * this.space.chain.size) === 0;
    return {
      symbol: [symbol],
      result: amount(still ? 0 : Math.abs(value), unit),
      remark: still ? undefined : senseOf(value),
      quantity,
      answer: true,
    };
  }
}
