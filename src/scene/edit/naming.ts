import { LinkworkError } from "../../text/error";
import { quoted } from "../../text/nearest";
import { GROUND, type Scene } from "../scene";
import { bodiesOf } from "../shafts";
import type { Draft } from "./draft";
import { allPoints, named, pathOf, type Part } from "./parts";
import { mentionsOf } from "./references";

/** I looks like 1, and O is the pole of a polygon. */
const LETTERS = "ABCDEFGHJKLMNPQRSTUVWXYZ";

const bodyNames = (scene: Scene): string[] => [
  GROUND,
  ...[...bodiesOf(scene), ...scene.belts].map(({ name }) => name),
];

function firstFree(taken: readonly string[], candidate: (index: number) => string): string {
  let index = 0;
  while (taken.includes(candidate(index))) index++;
  return candidate(index);
}

export const newPointName = (scene: Scene): string =>
  firstFree(
    allPoints(scene).map(({ name }) => name),
    (index) => `${LETTERS[index % LETTERS.length]}${Math.floor(index / LETTERS.length) || ""}`,
  );

/** `belt`, then `belt2`, `belt3` and so on. */
export const newBodyName = (scene: Scene, stem: string): string =>
  firstFree(bodyNames(scene), (index) => (index === 0 ? stem : `${stem}${index + 1}`));

/** Wheels are numbered from the first, since one is never alone. */
export const newWheelName = (scene: Scene, stem: string): string =>
  firstFree(bodyNames(scene), (index) => `${stem}${index + 1}`);

/** An exercise goes on asking about the same part, as in `v(C/B)`. */
function renameInExercise(draft: Draft, from: string, to: string): void {
  const renamed = (quantity: string): string =>
    quantity.replace(/(?<=[(/])[^()/]+(?=[)/])/g, (name) => (name.trim() === from ? to : name));
  for (const index of draft.keys(["exercise", "ask"])) {
    const path = ["exercise", "ask", index];
    const asked = draft.get(path);
    if (typeof asked === "string" && renamed(asked) !== asked) draft.set(path, renamed(asked));
  }
  for (const key of draft.keys(["exercise", "marks"]).map(String)) {
    if (renamed(key) !== key) draft.rename(["exercise", "marks", key], renamed(key));
  }
}

function renameEntry(draft: Draft, { kind, name }: Part, to: string): void {
  const path = pathOf(draft.scene, { kind, name });
  const mentions = kind === "belt" ? [] : mentionsOf(draft, kind === "point" ? kind : "body", name);
  for (const mention of mentions) draft.set(mention, to);
  if (kind === "point") draft.rename(["pins", name], to);
  renameInExercise(draft, name, to);
  draft.rename(path, to);
}

/** Links that are named after their points keep in step with those. */
export function keepingLinkNames(draft: Draft, change: () => void): void {
  const spellings = (name: string): string[] => {
    const ends = named(draft.scene.links, name)!.points.slice(0, 2);
    return [ends.join(""), ends.toReversed().join("")];
  };
  const orders = draft.scene.links.map(({ name }) => ({
    name,
    order: spellings(name).indexOf(name),
  }));
  change();
  for (const { name, order } of orders.filter((each) => each.order >= 0)) {
    const letters = spellings(name)[order];
    if (!bodyNames(draft.scene).includes(letters)) {
      renameEntry(draft, { kind: "link", name }, letters);
    }
  }
}

/** Renames a part wherever it is mentioned. A point that takes another's letter swaps with it. */
export function renamePart(draft: Draft, part: Part, to: string): void {
  const { scene } = draft;
  if (to === part.name) return;
  if (to === "") throw new LinkworkError("a name cannot be blank. Write one, such as B.");
  if (part.kind !== "point") {
    if (bodyNames(scene).includes(to)) {
      throw new LinkworkError(`${quoted(to)} is the name of another part. Choose a different one.`);
    }
    renameEntry(draft, part, to);
    return;
  }
  keepingLinkNames(draft, () => {
    if (!named(allPoints(scene), to)) {
      renameEntry(draft, part, to);
      return;
    }
    const spare = newPointName(scene);
    renameEntry(draft, { kind: "point", name: to }, spare);
    renameEntry(draft, part, to);
    renameEntry(draft, { kind: "point", name: spare }, part.name);
  });
}
