import type { PolygonKind } from "../../analysis/polygon";
import { readSketch, sketchOf, type Sketch } from "../../figure/board/sketch";
import type { Submission } from "../../formats/answer-string";
import type { Answer, DrawnDiagram } from "../../grading/answer";
import type { Vector } from "../../math/vector";
import { DIAGRAM_KINDS } from "../../scene/exercise-schema";

export type Sketches = Partial<Record<PolygonKind, Sketch>>;

/** What a student has done so far: the answer, and the construction lines behind its diagrams. */
export interface Work {
  readonly answer: Answer;
  readonly sketches: Sketches;
}

export const NO_WORK: Work = { answer: { typed: new Map(), drawn: {} }, sketches: {} };

export const isBlank = ({ answer, sketches }: Work): boolean =>
  answer.typed.size === 0 && Object.keys(sketches).length === 0;

export function withTyped(work: Work, name: string, text: string): Work {
  const typed = new Map(work.answer.typed).set(name, text);
  if (text === "") typed.delete(name);
  return { ...work, answer: { ...work.answer, typed } };
}

export function withDrawn(
  { answer, sketches }: Work,
  kind: PolygonKind,
  sketch: Sketch,
  diagram: DrawnDiagram,
): Work {
  return {
    answer: { ...answer, drawn: { ...answer.drawn, [kind]: diagram } },
    sketches: { ...sketches, [kind]: sketch },
  };
}

/** A long answer leaves out its construction lines, and then the vertices stand alone. */
export function workIn({ answer, working }: Pick<Submission, "answer" | "working">): Work {
  const sketches = DIAGRAM_KINDS.flatMap((kind) => {
    const diagram = answer.drawn[kind];
    const kept = readSketch((working as Sketches | null | undefined)?.[kind]);
    const sketch = kept ?? (diagram && sketchOf(diagram));
    return sketch ? [[kind, sketch] as const] : [];
  });
  return { answer, sketches: Object.fromEntries(sketches) };
}

/** Whether two diagrams have the same scale and vertices, whatever lines were drawn to find them. */
export function isSameDiagram(a: DrawnDiagram | undefined, b: DrawnDiagram | undefined): boolean {
  const textOf = (diagram: DrawnDiagram | undefined): string => {
    const vertices: [string, Vector][] = [...(diagram?.vertices ?? [])];
    return JSON.stringify([diagram?.scale, vertices]);
  };
  return textOf(a) === textOf(b);
}
