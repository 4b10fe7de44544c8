import { formatQuantity } from "../../units/format";
import type { Simulation } from "./simulation";
import { paceText } from "./transport";

/** "Crank at 60 rpm cw, shown at ¼ speed". */
export function driveText(simulation: Simulation, pace: number | undefined): string {
  const { mechanism, captions, returning, pose } = simulation;
  const drives = mechanism.chain.drives.map(({ body, moves, speed }, index) => {
    const { noun, text } = captions[body];
    const name =
      mechanism.chain.drives.length > 1 || noun === "link" ? text : text.slice(0, noun.length);
    if (speed === 0) return `${name} at rest`;
    const now = returning ? -speed : speed;
    const { speedUnit } = mechanism.scene.drivers[index];
    if (moves === "position") return `${name} at ${formatQuantity(now, speedUnit)}`;
    return `${name} at ${formatQuantity(Math.abs(now), speedUnit)} ${now < 0 ? "cw" : "ccw"}`;
  });
  const said = drives.join(", ");
  if (pace === undefined) return pose.deadCentre ? `${said}, at a dead centre` : said;
  return returning ? `${said}, rocking back` : `${said}, shown at ${paceText(pace)}`;
}
