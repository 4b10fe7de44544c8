import type { FreeChain } from "../../mechanism/free/chain";
import type { Pose } from "../../mechanism/pose";
import { plain } from "../../units/format";
import { headingOf, writeDocument } from "../document";
import { PAPER } from "../palette";
import { figureNodes } from "../svg";
import { widthOfText } from "../text";
import { FreeView, type FreeMarks } from "./view";

const PANEL = { width: 640, height: 460 };
const HEADING = 64;

/** One moment of a free chain as an SVG document, which says that it is simulated. */
export function drawFreeSheet(free: FreeChain, pose: Pose, time: number, marks: FreeMarks): string {
  const title = free.scene.title ?? "Mechanism";
  const note = `Simulated, ${plain(time)} s after it was let go`;
  const heading = headingOf(title, note, PANEL.height);
  const width = Math.ceil(Math.max(PANEL.width, widthOfText(heading[0]) + 40));
  const height = PANEL.height + HEADING;
  const { parts, labels } = new FreeView(free, { ...PANEL, detail: "plate" }).marked(pose, marks);
  const figure = { width, height, parts, labels: [...heading, ...labels] };
  return writeDocument(title, figure, figureNodes(figure, PAPER));
}
