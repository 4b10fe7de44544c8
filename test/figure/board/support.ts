import { readFileSync } from "node:fs";
import { Brief } from "../../../src/figure/board/brief";
import { Session } from "../../../src/figure/board/session";
import { readExercise } from "../../../src/grading/exercise";
import { diagramOf } from "../../../src/figure/board/sketch";

export const EXERCISES = new URL("../../../exercises/", import.meta.url);

export const exerciseNamed = (name: string) =>
  readExercise(readFileSync(new URL(`${name}.yaml`, EXERCISES), "utf8"));

export const OFFSET_POINTS = exerciseNamed("offset-points").stated;

/** A student at the board, who answers each question by a button's name, by typing or by a tap. */
export class Student {
  readonly session: Session;

  constructor(
    readonly question,
    readonly kind: "velocity" | "acceleration" = "velocity",
  ) {
    this.session = new Session(new Brief(question.linkage, kind));
  }

  get sketch() {
    return this.session.sheet.sketch;
  }

  get names(): string[] {
    return this.session.ask.choices.map(({ name }) => name);
  }

  get marking() {
    return this.question.mark({ typed: new Map(), drawn: { [this.kind]: diagramOf(this.sketch) } });
  }

  at(label: string) {
    return this.sketch.points.find((point) => point.label === label)?.at;
  }

  use(tool): this {
    this.session.pickUp(tool);
    return this;
  }

  press(...names: string[]): this {
    for (const name of names) {
      const choice = this.session.ask.choices.find((each) => each.name === name);
      if (!choice) throw new Error(`No "${name}" among ${this.names.join("; ")}`);
      this.session.take(choice.take);
    }
    return this;
  }

  type(text: string, unit?: string): this {
    const field = this.session.ask.field!;
    this.session.take(() => field.read(text, unit ?? field.units?.[0] ?? "").take());
    return this;
  }

  tap(place, reach = 0.3): this {
    this.session.take(this.session.aim(place, reach)!.take);
    return this;
  }
}

/** The offset-points exercise as far as b and c. The crank is 50 mm at 45°, at 10.5 rad/s. */
export function withTriangle(): Student {
  const student = new Student(OFFSET_POINTS);
  student.press("0.05 m/s", "In the middle", "AB", "o");
  student.use("Length").press("o", "⊥ AB, up and left").type("0.525").press("b");
  student.use("Perpendicular").press("BC", "b", "CD", "o");
  return student.use("Crossing").press("⊥ BC × ⊥ CD", "c");
}
