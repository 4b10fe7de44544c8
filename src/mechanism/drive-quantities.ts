import type { BeltState } from "../belts/belt";
import { LinkworkError } from "../text/error";
import { unknownName } from "../text/nearest";
import { listOf } from "../text/words";
import type { Kind } from "../units/units";
import { beltStateAt } from "./belt-state";
import type { Definition } from "./quantities";

const TENSIONS = "an initialTension";

/** A belt's number. `needs` is the data that it is found from. */
const ofBelt =
  (kind: Kind, key: Exclude<keyof BeltState, "pulleys" | "slipping">, needs = ""): Definition =>
  ({ mechanism: { belts }, text }) => {
    const run = belts.find(({ path }) => path.belt.name === text);
    if (!run)
      throw new LinkworkError(
        unknownName(
          "belt",
          text,
          belts.map(({ path }) => path.belt.name),
        ),
      );
    if (run.state[key] === undefined)
      throw new LinkworkError(
        `${key}(${text}) needs ${needs}. Add that to the scene.`,
        run.path.belt.line,
      );
    return { kind, read: (pose) => beltStateAt(run, pose)[key] ?? NaN };
  };

/** A pulley that carries several belts is named with one of them, as in wrap(shaft/flat). */
const wrap: Definition = (subject) => {
  const [pulley, belt] = subject.pair() ?? [subject.text, undefined];
  const contacts = subject.mechanism.belts.flatMap(({ path }) =>
    path.contacts.map((each) => ({ on: each.pulley.name, of: path.belt.name, wrap: each.wrap })),
  );
  const own = contacts.filter(({ on }) => on === pulley);
  if (own.length === 0) {
    const names = new Set(contacts.map(({ on }) => on));
    throw new LinkworkError(unknownName("pulley with a belt", pulley, names));
  }
  const named = own.filter(({ of }) => belt === undefined || of === belt);
  if (named.length === 1) return { kind: "angle", read: () => named[0].wrap };
  const choices = own.map(({ of }) => `wrap(${pulley}/${of})`);
  throw new LinkworkError(
    `wrap(${subject.text}) does not name one belt on ${pulley}. Write ${listOf(choices, "or")}.`,
  );
};

const effort: Definition = (subject) => {
  const body = subject.body();
  const { efforts } = subject.mechanism;
  const found = efforts.find((each) => each.body === body);
  if (found)
    return { kind: found.moves === "angle" ? "torque" : "force", read: (pose) => found.read(pose) };
  throw new LinkworkError(
    efforts.length === 0
      ? "an effort needs a load to work against. Give a body one, such as load: 20 N m."
      : `${subject.text} supplies no effort. Name a driver, or a body that is keyed to ground.`,
  );
};

/** The quantities of belts and loads. */
export const DRIVE_DEFINITIONS: Record<string, Definition> = {
  effort,
  wrap,
  length: ofBelt("length", "length"),
  tight: ofBelt("force", "tight", TENSIONS),
  slack: ofBelt("force", "slack", TENSIONS),
  power: ofBelt("power", "power", "a load"),
  creep: ofBelt("ratio", "creep", `${TENSIONS}, a section and a modulus`),
};
