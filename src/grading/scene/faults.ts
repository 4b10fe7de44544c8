import { spell } from "../../analysis/captions";
import { joined, say, type Phrase, type Word } from "../../analysis/construction/phrase";
import { POLE, type Line, type Move } from "../../analysis/construction/step";
import { DEGREE } from "../../math/angle";
import {
  angleBetween,
  cross,
  distance,
  magnitude,
  scale,
  subtract,
  type Vector,
} from "../../math/vector";
import { capitalised } from "../../text/words";
import type { Item } from "../item";
import type { Change } from "./rework";
import type { SceneScheme } from "./scheme";
import type { Sheet } from "./sheet";
import { drawnPart } from "./tips";

const side = (...ids: string[]): Word => ({ vertices: spell(ids) });

const degrees = (angle: number): string => `${Math.max(1, Math.round(angle / DEGREE))}°`;

/** "⊥ BC" as "perpendicular to BC". */
const inWords = (note: string): string =>
  note
    .replace("⊥", "perpendicular to")
    .replace("∥ guide", "∥ the guide")
    .replace("∥", "parallel to");

/** Says which step of the construction a misplaced vertex does not obey. */
export class Faults {
  /** Where each step puts its vertex, starting from the student's own earlier ones. */
  private readonly due = new Map<string, Vector>();
  /** The student's vertices, and the due place of any that they did not draw. */
  private readonly placed: ReadonlyMap<string, Vector>;
  private readonly moves: readonly Move[];

  constructor(
    private readonly scheme: SceneScheme,
    private readonly sheet: Sheet,
    private readonly item: Item,
    before: readonly Change[],
  ) {
    const { rework } = scheme;
    const { diagram } = item.vertex!;
    const own = [...sheet.vertices].flatMap(([id, vector]) =>
      rework.moveVertex(diagram, id, (found) => {
        this.due.set(id, found);
        return vector;
      }),
    );
    this.moves = rework.moves;
    this.placed = rework.drawing([...own, ...before], diagram)[diagram];
  }

  explain(): Phrase {
    const { scheme, item } = this;
    const id = scheme.construction.vertexOf[item.vertex!.point];
    const found = [...this.tipFaults(id), ...this.faultsAt(id)];
    if (found.length > 0) return joined(found.slice(0, 2), " ");
    const own = this.sheet.points.get(item.vertex!.point) ?? this.sheet.vertices.get(id)!;
    const fault = this.sideFaults(POLE, id, own, item.vector!).at(0);
    return fault ?? say`${side(id)} is out of place.`;
  }

  private stepOf(id: string): Move | undefined {
    const step = this.scheme.rework.stepOfVertex(this.item.vertex!.diagram, id);
    return step === undefined ? undefined : this.moves[step];
  }

  private isOff(gap: number): boolean {
    return gap > this.item.allowance / 2;
  }

  private faultsAt(id: string): Phrase[] {
    const step = this.stepOf(id);
    const [own, due] = [this.sheet.vertices.get(id), this.due.get(id)];
    if (!step || !own || !due) return [];
    const { operation, strokes } = step;
    if (operation.kind !== "cross" && operation.kind !== "vector" && operation.kind !== "image")
      return [];
    if (!this.isOff(distance(own, due))) {
      // It is rightly built on a coincident point, which earns no mark of its own.
      const bases = operation.kind === "image" ? operation.side : [];
      return bases.filter((base) => base.endsWith("′")).flatMap((base) => this.faultsAt(base));
    }
    if (operation.kind === "cross")
      return operation.lines.flatMap((l) => this.lineFaults(l, id, own));

    const from = this.isPoint(operation.from) ? operation.from : (strokes.at(1)?.from ?? POLE);
    const start = this.placed.get(from)!;
    const note =
      from === operation.from && operation.kind === "vector" ? strokes[0].note : undefined;
    const faults = this.sideFaults(from, id, subtract(own, start), subtract(due, start), note);
    if (operation.kind === "vector" || operation.side[0] !== from) return faults;
    const corners = spell([...operation.side, id]);
    const rule =
      Math.abs(operation.across) < 1e-6
        ? say`${side(id)} should lie on the line ${side(...operation.side)}, in the same proportion as on the link.`
        : say`Triangle ${{ vertices: corners }} should be similar to ${corners.toUpperCase()} on the link.`;
    return [rule, ...faults];
  }

  private isPoint(id: string): boolean {
    return this.scheme.construction.labels.has(id);
  }

  private lineFaults(line: Line, id: string, own: Vector): Phrase[] {
    const { through, direction } = line;
    const drawn = subtract(own, this.placed.get(through)!);
    if (!this.isOff(Math.abs(cross(direction, drawn)))) return [];
    const { diagram } = this.item.vertex!;
    const note = this.moves
      .filter((step) => step.diagram === diagram)
      .flatMap(({ strokes }) => strokes)
      .find(
        (stroke) => stroke.role === "line" && stroke.from === through && stroke.to === id,
      )?.note;
    const way = inWords(note ?? "along its line");
    if (this.isPoint(through)) {
      const angle = angleBetween(drawn, direction);
      const off = degrees(Math.min(angle, Math.PI - angle));
      return [say`${side(through, id)} should be ${way}; yours is ${off} off.`];
    }
    const part = this.stepOf(through)?.strokes.at(0);
    const name = part?.role === "coriolis" ? "Coriolis" : "radial";
    return [
      say`${side(id)} should lie on a line ${way} through the tip of the ${name} part, and yours does not.`,
    ];
  }

  private sideFaults(from: string, id: string, own: Vector, due: Vector, note?: string): Phrase[] {
    const name = side(from, id);
    if (!this.isOff(magnitude(due))) return [say`${name} should have next to no length.`];
    if (!this.isOff(magnitude(own)))
      return [say`${name} has next to no length, but it should have.`];
    const faults: Phrase[] = [];
    const angle = angleBetween(own, due);
    if (angle > Math.PI - 10 * DEGREE)
      faults.push(say`${name} points the wrong way along its line.`);
    else if (this.isOff(angle * magnitude(due))) {
      const off = degrees(note ? Math.min(angle, Math.PI - angle) : angle);
      faults.push(
        note
          ? say`${name} should be ${inWords(note)}; yours is ${off} off.`
          : say`The direction of ${name} is ${off} off.`,
      );
    }
    const excess = magnitude(own) - magnitude(due);
    if (this.isOff(Math.abs(excess)) || faults.length === 0)
      faults.push(say`${name} is ${lengthFault(own, due)}.`);
    return faults;
  }

  /** Where the student drew the tip from which one of a vertex's lines starts, and drew it wrong. */
  private tipFaults(id: string): Phrase[] {
    const operation = this.stepOf(id)?.operation;
    if (operation?.kind !== "cross") return [];
    return operation.lines.flatMap(({ through }) => {
      const step = this.stepOf(through);
      if (step?.operation.kind !== "vector" || this.isPoint(through)) return [];
      const from = this.placed.get(step.operation.from)!;
      const part = subtract(this.placed.get(through)!, from);
      const { role, note = "" } = step.strokes[0];
      const name =
        role === "coriolis" ? "the Coriolis part" : `the ${role} part of ${note.slice(2)}`;
      const own = drawnPart(this.sheet.spare, from, part);
      if (own && this.isOff(distance(own, part)))
        return [say`${capitalised(name)} is ${lengthFault(own, part)}.`];
      const reversed = !own && drawnPart(this.sheet.spare, from, scale(part, -1));
      if (!reversed || !this.isOff(magnitude(part))) return [];
      const rule = role === "radial" ? ": it points towards the centre of the turning" : "";
      return [say`${capitalised(name)} is drawn the wrong way${rule}.`];
    });
  }
}

function lengthFault(own: Vector, due: Vector): string {
  const ratio = magnitude(own) / magnitude(due);
  if (ratio >= 1.95) return `${Number(ratio.toPrecision(2))} times too long`;
  return `${Math.max(1, Math.round(100 * Math.abs(ratio - 1)))}% too ${ratio > 1 ? "long" : "short"}`;
}
