import { LinkworkError } from "../../../text/error";
import { GROUND } from "../../../scene/scene";
import { quoted } from "../../../text/nearest";
import { listOf } from "../../../text/words";
import type { Input, Model } from "../model";

/** The link that an input turns. A driver's angle is absolute, so a motor must sit on the ground. */
export function turnedLink(model: Model, { driven, line }: Input): string | undefined {
  if ("slide" in driven) return undefined;
  const stated = "link" in driven ? [driven.link] : driven.links;
  const moving = [...new Set(stated)].filter((name) => name !== GROUND && model.links.has(name));
  const input =
    "link" in driven ? `the drive on ${quoted(driven.link)}` : `the input at ${quoted(driven.pin)}`;
  if (moving.length === 0) {
    throw new LinkworkError(`${input} has no moving link to turn. Drive a crank instead.`, line);
  }
  if ("link" in driven) return driven.link;

  if (!model.ground.has(driven.pin)) {
    const fault =
      moving.length > 1
        ? `is a motor between two moving links, ${listOf(moving.slice(0, 2).map(quoted))}, which a scene cannot represent`
        : `joins ${quoted(moving[0])} to nothing`;
    throw new LinkworkError(`${input} ${fault}. Put the input on a joint with the ground.`, line);
  }
  if (moving.length > 1)
    model.assume(`${input} turns ${quoted(moving[0])}, the first of its links`);
  return moving[0];
}
