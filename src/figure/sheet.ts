import { captionsOf } from "../analysis/captions";
import { defaultUnits, type DisplayUnits } from "../analysis/display-units";
import { Overview } from "../analysis/overview";

import { roundUp } from "../math/numbers";
import { formatDriverValue } from "../mechanism/lengths";
import type { Mechanism } from "../mechanism/mechanism";
import type { Pose } from "../mechanism/pose";
import { formatQuantity } from "../units/format";
import { sizeOf } from "../units/units";
import type { Diagram } from "./diagram";
import { diagramsOf, polygonKindOf } from "./diagrams";
import { headingOf, writeDocument } from "./document";
import type { Figure, Label } from "./figure";

import { MechanismView } from "./mechanism-view";
import { PAPER } from "./palette";
import { PolygonView } from "./polygon-view";
import { tableFigure } from "./sheet-table";
import { figureNodes, type SvgNode } from "./svg";
import { quiet, strong, widthOfText } from "./text";

/** What `show` may hold besides the names of diagrams. */
export const SHEET_SWITCHES = ["overlay", "traces", "table"];

export interface SheetOptions {
  readonly show?: readonly string[];
  readonly units?: DisplayUnits;
  /** Further diagrams that `show` may name. */
  readonly further?: readonly Diagram[];
}

/** CSS pixels in a printed centimetre. */
const CENTIMETRE = 96 / 2.54;
const PANEL = { width: 460, height: 460 };
const TITLE = 64;
const CAPTION = 30;
/** More panels than this go on to another row. */
const ACROSS = 3;

interface Panel {
  readonly figure: Figure;
  readonly name: string;
  /** Its scale, or which belt or mesh it shows. */
  readonly note: string;
}

/** A scale at which a centimetre of paper stands for a draughtsman's round number of a unit. */
const roundScaleIn =
  (unit: string) =>
  (fitted: number): number => {
    const least = CENTIMETRE / (fitted * sizeOf(unit));
    const amount = roundUp(least, [1, 1.5, 2, 2.5, 3, 4, 5, 6, 8]);
    return CENTIMETRE / (amount * sizeOf(unit));
  };

const scaleText = (pixelsPerUnit: number, unit: string): string =>
  `1 cm = ${formatQuantity(CENTIMETRE / pixelsPerUnit, unit)}`;

/** One pose with its polygons, as an SVG document whose scales are true at its stated size. */
export function drawSheet(mechanism: Mechanism, pose: Pose, options: SheetOptions = {}): string {
  const usual = [
    ...diagramsOf(mechanism)
      .slice(0, 2)
      .map(({ name }) => name),
    "traces",
  ];
  const { show = usual, units = defaultUnits(mechanism.scene) } = options;
  const panels = panelsOf(mechanism, pose, { show, units, further: options.further ?? [] });
  const across = Math.min(panels.length, ACROSS) * PANEL.width;
  const table = show.includes("table") ? tableFigure(mechanism, pose, units, across) : undefined;
  const title = mechanism.scene.title ?? "Mechanism";
  const driver = captionsOf(mechanism)[mechanism.chain.drives[0].body].text;
  const heading = headingOf(title, `${driver} at ${formatDriverValue(mechanism.scene, pose.at)}`);
  const width = Math.ceil(Math.max(across, table?.width ?? 0, widthOfText(heading[0]) + 40));
  const rowTop = (row: number): number => TITLE + row * (CAPTION + PANEL.height);
  const tableTop = rowTop(Math.ceil(panels.length / ACROSS));
  const height = tableTop + (table?.height ?? 0) + 10;

  const at = (x: number, y: number, figure: Figure): SvgNode => ({
    tag: "g",
    attributes: { transform: `translate(${x} ${y})` },
    content: figureNodes(figure, PAPER),
  });
  const content = [
    at(0, 0, { width, height: TITLE, parts: [], labels: heading }),
    ...panels.flatMap(({ figure, name, note }, index) => {
      const caption: Label = {
        runs: [strong(name), quiet(note && `, ${note}`)],
        size: 13,
        at: [20, 10],
        align: "start",
      };
      const [x, y] = [(index % ACROSS) * PANEL.width, rowTop(Math.floor(index / ACROSS))];
      return [
        at(x, y, { width, height: CAPTION, parts: [], labels: [caption] }),
        at(x, y + CAPTION, figure),
      ];
    }),
    ...(table ? [at(0, tableTop + 10, table)] : []),
  ];
  const printed = (pixels: number): string => `${((10 * pixels) / CENTIMETRE).toFixed(3)}mm`;
  return writeDocument(title, { width, height }, content, printed);
}

function panelsOf(
  mechanism: Mechanism,
  pose: Pose,
  { show, units, further }: Required<SheetOptions>,
): Panel[] {
  const overview = new Overview(mechanism);
  const traces = show.includes("traces");
  const overlaid = show.includes("overlay");
  const view = new MechanismView(overview, {
    ...PANEL,
    detail: "plate",
    framed: traces ? [pose, ...overview.poses] : [pose],
    units,
    roundScale: roundScaleIn(units.length),
  });
  const spaceScale = scaleText(view.viewport.scale, units.length);
  const wanted = (name: string): boolean =>
    show.includes(name) || (name === "velocity" && overlaid && !show.includes("acceleration"));
  const diagrams = [...diagramsOf(mechanism), ...further].filter(({ name }) => wanted(name));
  const extras = { fit: "pose", measured: true } as const;

  const panels = diagrams.flatMap((diagram): Panel[] => {
    const kind = polygonKindOf(diagram);
    if (!kind) {
      return diagram.subjects(mechanism).map((note, subject) => ({
        name: diagram.title,
        note,
        figure: diagram.view(overview, { ...PANEL, units, subject }).figure(pose, extras),
      }));
    }
    const unit = units[kind];
    const polygon = new PolygonView(overview, {
      ...PANEL,
      kind,
      unit,
      overlaid,
      roundScale: roundScaleIn(unit),
    });
    const note = scaleText(polygon.viewportFor(pose, "pose").scale, unit);
    if (!overlaid) return [{ name: diagram.title, note, figure: polygon.figure(pose, extras) }];
    const figure = view.figure(pose, {
      traces,
      overlay: (lettering) => polygon.parts(pose, extras, lettering),
    });
    return [{ name: diagram.title, note: `${note} and ${spaceScale}`, figure }];
  });
  if (overlaid && diagrams.some(polygonKindOf)) return panels;
  return [
    { name: "Space diagram", note: spaceScale, figure: view.figure(pose, { traces }) },
    ...panels,
  ];
}
