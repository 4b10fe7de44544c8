import { captionsOf } from "../analysis/captions";
import { digitsIn, type DisplayUnits } from "../analysis/display-units";
import { driveTables } from "../analysis/drive-tables";
import { readoutsOf, type Rotation } from "../analysis/readouts";
import { add } from "../math/vector";
import type { Mechanism } from "../mechanism/mechanism";
import type { Pose } from "../mechanism/pose";
import type { Figure, Label } from "./figure";
import { quiet, strong, widthOfText } from "./text";

const ROW = 22;
const SIZE = 13;
const MARGIN = 20;
const COLUMN_GAP = 16;
const TABLE_GAP = 44;

/** A pose's numbers as small tables side by side, in as many bands as a sheet's `room` needs. */
export function tableFigure(
  mechanism: Mechanism,
  pose: Pose,
  units: DisplayUnits,
  room: number,
): Figure {
  const tables = tablesOf(mechanism, pose, units).filter((rows) => rows.length > 1);
  const labels: Label[] = [];
  let [x, top, width, height] = [MARGIN, 0, 0, 0];
  for (const rows of tables) {
    const table = setOut(rows);
    if (x > MARGIN && x + table.width + MARGIN > room) [x, top] = [MARGIN, height];
    labels.push(...table.labels.map((label) => ({ ...label, at: add(label.at, [x, -top]) })));
    width = Math.max(width, x + table.width + MARGIN);
    height = Math.max(height, top + ROW * (rows.length + 1));
    x += table.width + TABLE_GAP;
  }
  const raised = labels.map((label) => ({ ...label, at: add(label.at, [0, height]) }));
  return { width, height, parts: [], labels: raised };
}

/** One table, with its top left corner at the origin. */
function setOut(rows: readonly (readonly string[])[]): { labels: Label[]; width: number } {
  let x = 0;
  const labels = rows[0].flatMap((_, column) => {
    const cells = rows.map((row, index) => ({
      runs: [index === 0 ? quiet(row[column]) : { ...strong(row[column]), bold: false }],
      size: SIZE,
    }));
    const width = Math.max(...cells.map(widthOfText));
    const [at, align] = column === 0 ? ([x, "start"] as const) : ([x + width, "end"] as const);
    x += width + COLUMN_GAP;
    return cells.map((cell, index): Label => ({ ...cell, align, at: [at, -ROW * (index + 0.5)] }));
  });
  return { labels, width: x - COLUMN_GAP };
}

function tablesOf(mechanism: Mechanism, pose: Pose, units: DisplayUnits): string[][][] {
  const { efforts, wheels, links, sliders, points, pins } = readoutsOf(mechanism, pose);
  const captions = captionsOf(mechanism);
  const nameOf = (point: number): string => mechanism.chain.points[point].name;
  const turning = ({ size, sense }: Rotation, unit: string): string =>
    `${digitsIn(size, unit)} ${sense ?? ""}`.trim();
  const rates = [`v ${units.velocity}`, `a ${units.acceleration}`];
  const sizes = (row: (typeof points | typeof sliders)[number]): string[] => [
    digitsIn(row.velocity.size, units.velocity),
    digitsIn(row.acceleration.size, units.acceleration),
  ];
  return [
    [
      ["Wheel", `speed ${units.shaftSpeed}`],
      ...wheels.map(({ body, omega }) => [captions[body].text, turning(omega, units.shaftSpeed)]),
    ],
    [
      ["Link", `ω ${units.angularVelocity}`, `α ${units.angularAcceleration}`],
      ...links.map(({ body, omega, alpha }) => [
        captions[body].text,
        turning(omega, units.angularVelocity),
        turning(alpha, units.angularAcceleration),
      ]),
    ],
    [
      ["Along its guide", ...rates],
      ...sliders.map((row) => [captions[row.body].text, ...sizes(row)]),
    ],
    [["Point", ...rates], ...points.map((row) => [nameOf(row.point), ...sizes(row)])],
    [
      ["Pin", `rubbing ${units.rubbing}`],
      ...pins.map(({ point, rubbing }) => [nameOf(point), digitsIn(rubbing, units.rubbing)]),
    ],
    [
      ["Effort", ""],
      ...efforts.map(({ body, effort }) => [
        captions[body].text,
        "sense" in effort
          ? `${digitsIn(effort.size, units.torque)} ${units.torque} ${effort.sense ?? ""}`
          : `${digitsIn(effort.size, units.force)} ${units.force}`,
      ]),
    ],
    ...driveTables(mechanism, pose, units).map(({ title, headings = ["", ""], rows }) => [
      [title, ...headings],
      ...rows.map(({ label, cells }) => [label, ...cells]),
    ]),
  ];
}
