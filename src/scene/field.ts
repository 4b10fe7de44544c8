import type { Vector } from "../math/vector";
import { LinkworkError } from "../text/error";
import { quoted, unknownName } from "../text/nearest";
import type { Scope } from "../units/amount";
import { KINDS } from "../units/dimension";
import { formatQuantity } from "../units/format";
import { parseQuantity, type Quantity } from "../units/quantity";
import type { Kind, LengthUnit } from "../units/units";
import { LARGEST_VALUE, SMALLEST_LENGTH, SMALLEST_VALUE } from "./limits";
import type { NameSpace } from "./names";
import type { ParamUses } from "./param-uses";
import type { Written } from "./schema-parts";
import { describePath, lineAt, type Path, type Tree } from "./tree";

/** What every field of one scene is read against. */
export interface Surroundings extends Scope {
  readonly root: Tree;
  readonly lengthUnit: LengthUnit;
  readonly points: NameSpace;
  readonly bodies: NameSpace;
  readonly uses: ParamUses;
}

/** The kinds that place or move a body. A stress or a power may well pass 1e9 in SI. */
const BOUNDED: ReadonlySet<Kind> = new Set([
  "length",
  "angle",
  "velocity",
  "acceleration",
  "angularVelocity",
  "angularAcceleration",
]);

/** A place in a scene file. It reads the value there, and puts its name and line on any fault. */
export class Field {
  constructor(
    readonly scene: Surroundings,
    private readonly path: Path = [],
    private readonly owner?: string,
  ) {}

  get line(): number {
    return lineAt(this.scene.root, this.path);
  }

  at(...keys: Path): Field {
    return new Field(this.scene, [...this.path, ...keys], this.owner);
  }

  /** The same place, where any param that is used counts as belonging to this body. */
  ownedBy(body: string | undefined): Field {
    return new Field(this.scene, this.path, body);
  }

  /** A fault whose message goes on from the field's name: `fault("needs a radius.")`. */
  fault(predicate: string): LinkworkError {
    return new LinkworkError(`${describePath(this.path)} ${predicate}`, this.line);
  }

  /** Runs a reader that knows nothing of files. */
  locate<Result>(read: () => Result): Result {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof LinkworkError) || error.line !== undefined) throw error;
      throw new LinkworkError(`in ${describePath(this.path)}, ${error.message}`, this.line);
    }
  }

  /** A quantity together with how it was written. */
  measure(written: Written, kind: Kind): Quantity {
    const quantity = this.locate(() => parseQuantity(written, kind, this.scene));
    if (BOUNDED.has(kind) && Math.abs(quantity.value) > LARGEST_VALUE) {
      const limit = formatQuantity(LARGEST_VALUE, KINDS[kind].si);
      throw this.fault(`is ${quoted(written)}, beyond the limit of ${limit}. Check its unit.`);
    }
    const bareUnit = kind === "length" ? this.scene.lengthUnit : kind === "angle" ? "°" : undefined;
    this.scene.uses.note(quantity.formula, { unit: bareUnit, body: this.owner });
    const isNothing = BOUNDED.has(kind) && Math.abs(quantity.value) < SMALLEST_VALUE;
    return isNothing ? { ...quantity, value: 0 } : quantity;
  }

  quantity(written: Written, kind: Kind): number {
    return this.measure(written, kind).value;
  }

  positiveLength(written: Written): number {
    const length = this.quantity(written, "length");
    if (length >= SMALLEST_LENGTH) return length;
    const shown = formatQuantity(length, this.scene.lengthUnit);
    if (length <= 0) throw this.fault(`is ${shown}. Make it greater than zero.`);
    const limit = formatQuantity(SMALLEST_LENGTH, "m");
    throw this.fault(`is ${shown}, below the limit of ${limit}. Check its unit.`);
  }

  coordinates([x, y]: readonly [Written, Written]): Vector {
    return [this.at(0).quantity(x, "length"), this.at(1).quantity(y, "length")];
  }

  /** A name that must be one of `known`. `what` is the noun for such a thing. */
  lookUp(written: Written, what: string, known: NameSpace): string {
    const typed = String(written);
    const name = known.has(typed) ? typed : typed.trim();
    if (known.has(name)) return name;
    throw new LinkworkError(
      `in ${describePath(this.path)}, ${unknownName(what, name, known.keys())}`,
      this.line,
    );
  }

  point(written: Written): string {
    return this.lookUp(written, "point", this.scene.points);
  }

  /** Any body, the ground included. */
  body(written: Written): string {
    return this.lookUp(written, "body", this.scene.bodies);
  }

  /** A body of one kind, by the section that defines it. */
  bodyIn(section: "pulleys" | "gears", written: Written): string {
    if (this.scene.bodies.get(String(written)) === section) return String(written);
    const known = new Map([...this.scene.bodies].filter(([, where]) => where === section));
    return this.lookUp(written, section.slice(0, -1), known);
  }

  /** Reads each named entry of the section at this place. */
  entries<Data, Result>(
    section: ReadonlyMap<string, Data> | null | undefined,
    read: (name: string, data: Data, field: Field) => Result,
  ): Result[] {
    return [...(section ?? [])].map(([name, data]) => read(name, data, this.at(name)));
  }
}
