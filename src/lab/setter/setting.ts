import type { PolygonKind } from "../../analysis/polygon";
import { readExercise, type Exercise } from "../../grading/exercise";
import { practiceOn } from "../../grading/practice";
import type { Question } from "../../grading/question";
import { isList } from "../../scene/edit/plain";
import { removeAt, setAt, valueAt, type Plain } from "../../scene/edit/splice";
import type { Path } from "../../scene/tree";
import { LinkworkError } from "../../text/error";

const pathTo = (...keys: Path): Path => ["exercise", ...keys];

/** A number is written as one, and anything else is left for the reader to judge. */
export function plainOf(typed: string): Plain {
  // Many keypads have only a decimal comma. One before three digits may mark thousands.
  const text = typed.trim().replace(/^(-?\d+),(\d{1,2})$/, "$1.$2");
  return /^-?\d+(?:\.\d+)?$/.test(text) ? Number(text) : text;
}

/** A file that is being made into an exercise. Each change gives the file's new text. */
export class Setting {
  /** Everything that could be asked of it. */
  readonly whole: Question;
  readonly drawable: readonly PolygonKind[];
  readonly title: string | undefined;
  readonly description: string | undefined;
  /** The exercise as it stands, or why it cannot be set yet. */
  readonly exercise: Exercise | undefined;
  readonly fault: string | undefined;

  /** Throws a `LinkworkError` for a scene or a problem that cannot be solved. */
  constructor(readonly text: string) {
    const { stated, draw, title, description } = practiceOn(text);
    [this.whole, this.drawable, this.title, this.description] = [stated, draw, title, description];
    if (this.listed("ask").length + this.listed("draw").length === 0) return;
    try {
      this.exercise = readExercise(text);
    } catch (error) {
      if (!(error instanceof LinkworkError)) throw error;
      this.fault = error.message;
    }
  }

  /** A value under `exercise`, as it is written. */
  written(...keys: Path): string | undefined {
    const value = valueAt(this.text, pathTo(...keys));
    return typeof value === "string" || typeof value === "number" ? String(value) : undefined;
  }

  listed(key: "ask" | "draw"): string[] {
    const list = valueAt(this.text, pathTo(key));
    return isList(list) ? list.filter((name) => typeof name === "string") : [];
  }

  /** A blank takes the value out, so that its default holds. */
  with(keys: Path, value: Plain): string {
    const path = pathTo(...keys);
    return value === "" ? pruned(removeAt(this.text, path)) : setAt(this.text, path, value);
  }

  worded(key: "title" | "description", words: string): string {
    return words.trim() ? setAt(this.text, [key], words.trim()) : removeAt(this.text, [key]);
  }

  /** Adds to what is asked or drawn, or takes from it along with its marks. */
  including(key: "ask" | "draw", name: string, wanted: boolean): string {
    const others = this.listed(key).filter((each) => each !== name);
    const text = setAt(this.text, pathTo(key), wanted ? [...others, name] : others);
    const vertices = this.whole.items.filter(({ vertex }) => vertex?.diagram === name);
    const dropped = wanted ? [] : [name, ...vertices.map((item) => item.name)];
    return pruned(dropped.reduce((rest, each) => removeAt(rest, pathTo("marks", each)), text));
  }
}

/** Without the lists and tables that have nothing left in them. */
function pruned(text: string): string {
  return ["ask", "draw", "marks", "vary"].reduce((rest, key) => {
    const value = valueAt(rest, pathTo(key));
    const isEmpty =
      value === null ||
      (isList(value) ? value.length === 0 : value instanceof Map && value.size === 0);
    return isEmpty ? removeAt(rest, pathTo(key)) : rest;
  }, text);
}
