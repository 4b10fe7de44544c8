import { roundScale } from "../../analysis/construction/arithmetic";
import type { Construction } from "../../analysis/construction/step";
import type { DisplayUnits } from "../../analysis/display-units";
import type { Overview } from "../../analysis/overview";
import type { PolygonKind } from "../../analysis/polygon";
import { boxAround, heightOf } from "../../math/box";
import { toWorld } from "../../math/vector";
import type { Pose } from "../../mechanism/pose";
import { formatQuantity } from "../../units/format";
import { sizeOf } from "../../units/units";
import { bodyColours } from "../colours";
import { pointsOf, type Figure } from "../figure";
import { MechanismView } from "../mechanism-view";
import { FOOT } from "../scale-bar";
import { ConstructionView, MARGIN } from "./view";

/** CSS pixels in a printed centimetre. */
const CENTIMETRE = 96 / 2.54;
/** It fits between the margins of A4 and of US Letter. */
const WIDTH = 670;
const TALLEST = 680;

/** A figure of a printed solution, whose scale is true when its pixels are CSS pixels. */
export interface Plate {
  readonly figure: Figure;
  /** "1 cm = 0.1 m/s". */
  readonly scale: string;
}

export function spacePlate(overview: Overview, pose: Pose, units: DisplayUnits): Plate {
  const unit = sizeOf(units.length);
  const viewOf = (height: number, fixed?: number): MechanismView =>
    new MechanismView(overview, {
      width: WIDTH,
      height,
      detail: "plate",
      framed: [pose],
      units,
      roundScale: (fitted) =>
        fixed ?? CENTIMETRE / (unit * roundScale(CENTIMETRE / (fitted * unit))),
    });
  // The scale is chosen for the tallest plate, which is then cut down to what it holds.
  const tallest = viewOf(TALLEST);
  const drawn = tallest
    .figure(pose)
    .parts.flatMap(({ shapes, place }) =>
      shapes.flatMap(pointsOf).map((point) => (place ? toWorld(place, point) : point)),
    );
  const held = heightOf(boxAround(drawn.filter(([, y]) => y > 2 * FOOT)));
  const view = viewOf(
    Math.min(TALLEST, Math.ceil(held + 2 * MARGIN + FOOT)),
    tallest.viewport.scale,
  );
  const scale = `1 cm = ${formatQuantity(CENTIMETRE / view.viewport.scale, units.length)}`;
  return { figure: view.figure(pose), scale };
}

export function diagramPlate(
  { mechanism }: Pick<Overview, "mechanism">,
  construction: Construction,
  kind: PolygonKind,
  units: DisplayUnits,
): Plate {
  const perSquare = construction.scales[kind];
  const squares = heightOf(boxAround(construction.drawing[kind].values())) / perSquare;
  const view = new ConstructionView(construction, {
    width: WIDTH,
    height: Math.ceil(Math.max(squares, 2) * CENTIMETRE + 2 * (MARGIN + FOOT) + 12),
    kind,
    unit: units[kind],
    colours: bodyColours(mechanism),
    square: CENTIMETRE,
  });
  return { figure: view.figure(), scale: `1 cm = ${formatQuantity(perSquare, units[kind])}` };
}
