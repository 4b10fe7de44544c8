import index from "../../scenes/gallery.json";
import { BUNDLED_SCENES } from "../elements/bundled";
import { parseScene, type SceneFile } from "../scene/read";

/** A bundled scene in the gallery. Its file is read only when it is first needed. */
export class Exhibit {
  private read: SceneFile | undefined;

  constructor(
    readonly name: string,
    readonly caption: string,
    readonly topic: string,
  ) {}

  get file(): SceneFile {
    return (this.read ??= parseScene(BUNDLED_SCENES.get(this.name)!));
  }

  /** Whether every word of a search begins some word of its names or its description. */
  matches(search: string): boolean {
    const wanted = wordsOf(search);
    if (wanted.length === 0) return true;
    const { title, description } = this.file.data;
    const text = `${this.caption} ${this.topic} ${title ?? ""} ${description ?? ""}`;
    // "Four-bar" is also typed as one word.
    const words = wordsOf(`${text} ${text.replaceAll("-", "")}`);
    return wanted.every((start) => words.some((word) => word.startsWith(start)));
  }
}

const NUMBERS = ["zero", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine"];

/** Without apostrophes, and with digits spelt out, so that "jansens" and "4 bar" are found. */
function wordsOf(text: string): string[] {
  const spelt = text
    .toLowerCase()
    .replace(/['’]/g, "")
    .replace(/\d/g, (digit) => NUMBERS[Number(digit)]);
  return spelt.match(/\p{L}+/gu) ?? [];
}

/** The gallery, grouped as the syllabus is. */
export const TOPICS: readonly { topic: string; folded: boolean; exhibits: Exhibit[] }[] =
  index.topics.map(({ topic, folded = false, scenes }) => ({
    topic,
    folded,
    exhibits: scenes.map(({ scene, caption }) => new Exhibit(scene, caption, topic)),
  }));

export const EXHIBITS = TOPICS.flatMap(({ exhibits }) => exhibits);

export const OPENING_SCENE = index.opensWith;
