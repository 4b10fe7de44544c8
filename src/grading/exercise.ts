import type { PolygonKind } from "../analysis/polygon";
import type { ExerciseData } from "../scene/exercise-schema";
import { parseFile } from "../scene/read";
import { childOf, type Tree } from "../scene/tree";
import { LinkworkError, unlessRefused } from "../text/error";
import { fingerprintOf } from "./fingerprint";
import { lacksValue } from "./fitness";
import type { Item } from "./item";
import { namer } from "./names";
import { Question, type Numbers } from "./question";
import { showValue } from "./showing";
import { sourceOf, type Source } from "./source";
import { readTerms, readWeights, type Terms } from "./terms";
import { Variants } from "./variants";
import { readSpreads } from "./vary";

const NONE: Numbers = new Map();

function termsOf(source: Source, data: ExerciseData): Terms {
  const { field } = source;
  const terms = readTerms({ ...data, ask: data.ask ?? [...source.find] }, field, source.spelt);
  if (terms.draw.length > 0 && !source.drawable)
    throw field.at("draw").fault('needs a linkage to draw. Remove it, and use "ask".');
  if (terms.ask.length + terms.draw.length === 0)
    throw field.fault('asks for nothing. Add "ask", a list of quantities, or "draw: [velocity]".');

  const { items } = field.at("ask").locate(() => source.schemeFor(NONE, terms));
  const valueless = items.find(lacksValue);
  if (valueless) {
    throw new LinkworkError(
      `${valueless.name} has no finite value here. Ask for something else, or choose another pose.`,
      field.at(valueless.vertex ? "draw" : "ask").line,
    );
  }
  return { ...terms, weights: readWeights(data, field.at("marks"), items) };
}

const smallValueWarning = (item: Item): string =>
  `${item.name} is ${showValue(item, item.exact)}, under three times its allowance of ` +
  `${showValue({ ...item, form: "magnitude" }, item.allowance)}, so a rough guess may pass. ` +
  "Ask for it in another pose.";

/** A scene or a problem, with what is asked about it. */
export class Exercise {
  readonly title: string | undefined;
  readonly description: string | undefined;
  readonly prompt: string | undefined;
  readonly ask: readonly string[];
  readonly draw: readonly PolygonKind[];
  /** Whether each student has their own numbers. */
  readonly varies: boolean;
  /** For the author. */
  readonly warnings: readonly string[];
  readonly fingerprint: string;
  /** The question with the file's own numbers. */
  readonly stated: Question;
  /** The item that a column's header or a key names, however it is spelt. */
  readonly itemNamed: (written: string) => string | undefined;

  private readonly variants: Variants;

  constructor(
    root: Tree,
    source: Source,
    data: ExerciseData,
    /** Whether it is for practice, so that a blank costs nothing. */
    readonly optional = false,
  ) {
    const terms = termsOf(source, data);
    const spreads = readSpreads(data, source.field.at("vary"), source.params);
    const make = (numbers: Numbers): Question =>
      new Question(source.schemeFor(numbers, terms), numbers, optional);

    this.title = source.title;
    this.description = source.description;
    this.prompt = data.prompt?.toString();
    this.ask = terms.ask;
    this.draw = terms.draw;
    this.varies = spreads.length > 0;
    this.fingerprint = fingerprintOf(root);
    this.stated = make(NONE);
    this.itemNamed = namer(this.stated.items.map(({ name }) => name));
    this.variants = new Variants(spreads, this.stated, make);

    const objection = this.variants.objection();
    if (objection !== undefined) {
      const field = source.field.at("vary");
      throw field.fault(`gives no question that is fit to set: ${objection}. Change its ranges.`);
    }
    const isSmall = ({ vertex, floor, exact, allowance }: Item): boolean =>
      !vertex && floor > 0 && Math.abs(exact) < 3 * allowance;
    const small = optional ? [] : this.stated.items.filter(isSmall);
    this.warnings = [...source.warnings, ...small.map(smallValueWarning)];
  }

  numbersFor(student: string): Numbers {
    return this.variants.numbersFor(student);
  }

  /** What `numbersFor` gives unless that question is unfit. Nothing is solved to find it. */
  likelyNumbersFor(student: string): Numbers {
    return this.variants.firstDraw(student);
  }

  questionFor(student: string): Question {
    return this.questionWith(this.numbersFor(student));
  }

  /** Throws a `LinkworkError` for numbers with which there is no such question. */
  questionWith(numbers: Numbers): Question {
    return this.variants.with(numbers);
  }
}

export const isExercise = (text: string): boolean =>
  unlessRefused(() => childOf(parseFile(text), "exercise")) !== undefined;

/** Reads an exercise from YAML or JSON. Any fault is a `LinkworkError` with its line. */
export function readExercise(text: string): Exercise {
  const root = parseFile(text);
  const source = sourceOf(root);
  if (source.data) return new Exercise(root, source, source.data);
  throw new LinkworkError(
    'this file asks no question. Add one, such as "exercise: { ask: [v(C)] }".',
    root.line,
  );
}
