import type { FreeChain } from "../../mechanism/free/chain";
import type { Pose } from "../../mechanism/pose";
import { plain } from "../../units/format";
import type { Label } from "../figure";
import { PAPER } from "../palette";
import { figureNodes, writeSvg } from "../svg";
import { quiet, strong, widthOfText } from "../text";
import { FreeView, type FreeMarks } from "./view";

const PANEL = { width: 640, height: 460 };
const HEADING = 64;

/** One moment of a free chain as an SVG document, which says that it is simulated. */
export function drawFreeSheet(free: FreeChain, pose: Pose, time: number, marks: FreeMarks): string {
  const title = free.scene.title ?? "Mechanism";
  const note = `Simulated, ${plain(time)} s after it was let go`;
  const heading: Label[] = [
    { runs: [strong(title)], size: 20, at: [20, PANEL.height + 38], align: "start" },
    { runs: [quiet(note)], size: 13, at: [20, PANEL.height + 14], align: "start" },
  ];
  const width = Math.ceil(Math.max(PANEL.width, widthOfText(heading[0]) + 40));
  const height = PANEL.height + HEADING;
  const { parts, labels } = new FreeView(free, { ...PANEL, detail: "plate" }).marked(pose, marks);
  const content = [
    { tag: "title", attributes: {}, content: title },
    { tag: "rect", attributes: { width, height, fill: PAPER("card") } },
    ...figureNodes({ width, height, parts, labels: [...heading, ...labels] }, PAPER),
  ];
  const attributes = {
    xmlns: "http://www.w3.org/2000/svg",
    viewBox: `0 0 ${width} ${height}`,
    width,
    height,
    "font-family": "Inter, system-ui, Helvetica, Arial, sans-serif",
  };
  return `${writeSvg({ tag: "svg", attributes, content })}\n`;
}
