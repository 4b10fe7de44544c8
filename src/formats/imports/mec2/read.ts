import { parseTree } from "../../../scene/parse-tree";
import { GROUND } from "../../../scene/scene";
import { quoted } from "../../../text/nearest";
import { listOf } from "../../../text/words";
import { Model, type Format } from "../model";
import { Bodies } from "./bodies";
import { measure } from "./measure";
import { Part, readConstraint, readNode } from "./parts";

/** On a web page the model sits in an element, or among comments. Blanking them keeps the lines. */
const modelIn = (text: string): string =>
  text.replace(/<\/?mec-2\b[^<>]*>|^[ \t]*(?:\/\/|#).*/gm, (extra) => extra.replace(/[^\n]/g, ""));

function read(text: string): Model {
  const file = new Part(parseTree(modelIn(text)), "the mec2 model");
  const nodes = new Map(
    [...file.list("nodes", "node")].map(([id, part]) => [id, readNode(id, part)]),
  );
  const constraints = measure(
    new Map(
      [...file.list("constraints", "constraint")].map(([id, part]) => [
        id,
        readConstraint(id, part, nodes),
      ]),
    ),
  );

  const model = new Model("cm");
  model.title = file.text("id") || undefined;
  for (const { id, at, base, line } of nodes.values())
    model.addPoint(id, { at, line }, base ? [GROUND] : []);
  new Bodies(model, constraints);

  for (const { id, len, ori } of constraints) {
    const keys = [...len.unused, ...ori.unused].map((key) =>
      key === "input" ? '"input" (a hand control)' : quoted(key),
    );
    if (keys.length > 0)
      model.leaveOut(
        `${listOf(keys)} of ${quoted(id)}, since a driver runs steadily and without end`,
      );
  }
  const extras = ["gravity", "loads", "shapes", "views"].filter((key) => file.uses(key));
  if (extras.length > 0) model.leaveOut(`the model's ${listOf(extras.map(quoted))}`);
  return model;
}

export const MEC2: Format = {
  name: "mec2",
  toDrive: 'Give a crank "ori": { "type": "drive" }',
  recognises: (text) =>
    /^\s*\{/.test(modelIn(text)) && /\b(?:nodes|constraints)["']?\s*:/.test(text),
  read,
};
