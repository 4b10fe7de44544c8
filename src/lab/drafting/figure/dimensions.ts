import { line, polygon, type Shape } from "../../../figure/figure";
import type { Lettering } from "../../../figure/lettering";
import { band } from "../../../figure/outlines";
import { widthOfText } from "../../../figure/text";

import { contains } from "../../../math/box";
import { add } from "../../../math/vector";
import { hostOf, partsOf, type Part } from "../../../scene/edit/parts";
import { ANGLE } from "../../../scene/edit/quantities";
import { formatQuantity } from "../../../units/format";
import { sizeOf } from "../../../units/units";
import { countOf, type Field } from "../model/field";
import { fieldsOf } from "../model/fields";
import type { Tag } from "../model/hand";
import type { Sheet } from "../model/sheet";
import type { Workbench } from "../model/workbench";
import type { View } from "./view";

export interface Dimension {
  readonly part: Part;
  readonly field: Field;
}

/** Half the height of a dimension's pill, in pixels. */
const HALF = 10.5;
/** Square pixels of sheet for each dimension. Past that, only the chosen part shows its own. */
const ROOM = 11_000;
const MOST_PARTS = 60;

export const isPart = (a: Part, b: Part | undefined): boolean =>
  a.kind === b?.kind && a.name === b.name;

/** The dimensions that are written on a sheet of some area. */
export function dimensionsOf(sheet: Sheet, selected: Part | undefined, area: number): Dimension[] {
  const parts = partsOf(sheet.scene);
  const all = (parts.length > MOST_PARTS ? parts.filter((part) => isPart(part, selected)) : parts)
    .flatMap((part) => fieldsOf(sheet, part).map((field) => ({ part, field })))
    .filter(({ field }) => field.spot);
  return all.length * ROOM > area ? all.filter(({ part }) => isPart(part, selected)) : all;
}

/** Writes each dimension in a pill of its body's colour, where there is room. */
export function writeDimensions(
  dimensions: readonly Dimension[],
  { sheet, selected, camera: { viewport } }: Workbench,
  view: View,
  lettering: Lettering,
): { tags: Tag[]; behind: Shape[]; shapes: Shape[] } {
  const [tags, behind, shapes]: [Tag[], Shape[], Shape[]] = [[], [], []];
  const { shown, isAway } = sheet;
  for (const { part, field } of dimensions) {
    // The angle is that of the file's pose.
    if (isAway && field.measure === ANGLE) continue;
    const { at, towards, span, clearance = span ? 6 : 19 } = field.spot!(shown);
    const { unit } = field.measure;
    const amount = formatQuantity(countOf(field) * sizeOf(unit), unit);
    const words = field.caption?.(amount) ?? amount;
    const text = { runs: [{ text: ` ${words} `, ink: "text" as const }], size: 12 };
    const near = viewport.toFigure(at);
    const written = lettering.labels.length;
    if (contains(lettering.frame, near))
      lettering.near(field.title, near, clearance, text, towards);
    const label = lettering.labels.at(written);
    if (!label) continue;

    const reach = Math.max(2, (0.92 * widthOfText(text)) / 2 - HALF + 4);
    const [from, to] = [-reach, reach].map((x) => add(label.at, [x, 0]));
    const room = { from, to, radius: HALF };
    lettering.reserve({ ...room, radius: HALF + 5 });
    tags.push({ part, field, room });
    const body = part.kind === "point" ? hostOf(sheet.scene, part.name) : part.name;
    const stroke = body === undefined || part.kind === "belt" ? "quiet" : view.colourOf(body);
    const pill = band([from, to].map((end) => ({ at: end, radius: HALF })));
    shapes.push(polygon(pill, { fill: "card", stroke, width: isPart(part, selected) ? 2 : 1 }));
    const ends = span?.map((end) => viewport.toFigure(end));
    if (ends) behind.push(line(ends, { stroke: "quiet", width: 1, dash: [9, 4], opacity: 0.7 }));
  }
  return { tags, behind, shapes };
}
