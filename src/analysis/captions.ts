import type { Anatomy } from "../mechanism/anatomy";
import type { Mechanism } from "../mechanism/mechanism";
import { bodiesByPoint } from "../mechanism/mobility";
import { bodiesOf } from "../scene/shafts";
import { capitalised } from "../text/words";

/** What a body is called on a figure or in a table. */
export interface Caption {
  /** Its name in the file. */
  readonly name: string;
  /** Its letters: "BC" for a link, "B" for a slider. */
  readonly letters: string;
  /** The kind of part: "coupler", "ram", or plain "link". */
  readonly noun: string;
  /** "Coupler BC". */
  readonly text: string;
}

const isLetter = (name: string): boolean => /^[\p{L}\d][\d'′]*$/u.test(name);

/** A word that was capitalised only to start a label, as it stands inside a sentence. */
export const inSentence = (text: string): string =>
  text.replace(/^\p{Lu}(?=\p{Ll})/u, (first) => first.toLowerCase());

/** Points' names run together, as in "BC", unless that would blur longer names. */
export const spell = (names: readonly string[]): string =>
  names.join(names.every((name) => isLetter(name) && !/^\d/.test(name)) ? "" : "–");

const sorted = (text: string): string => Array.from(text).sort().join("");

/** One caption for each body of the chain, the ground included. */
export function captionsOf({ scene, chain, linkage }: Anatomy): Caption[] {
  const carriers = bodiesByPoint(chain);
  const labels = new Map(bodiesOf(scene).map((body) => [body.name, body.label]));
  return chain.bodies.map(({ name, points, slide }, body) => {
    if (!linkage.includes(body)) {
      const among = (entries: readonly { name: string }[]): boolean =>
        entries.some((each) => each.name === name);
      const kind = among(scene.gears) ? "gear" : among(scene.arms) ? "arm" : "pulley";
      const noun = labels.get(name) ?? (isLetter(name) ? `${kind} ${name}` : name);
      return { name, letters: name, noun: inSentence(noun), text: capitalised(noun) };
    }
    const names = (entries: typeof points): string[] =>
      entries.map(({ point }) => chain.points[point].name);
    const joints = points.filter(({ point }) => carriers[point].length > 1);
    const ends = slide ? points.slice(0, 1) : joints.length > 1 ? joints : points.slice(0, 2);
    // A link named after its points, in either order, keeps that name as its letters.
    const lettered = [points.slice(0, 2), ends, points].some(
      (entries) => sorted(names(entries).join("")) === sorted(name),
    );
    const letters = lettered ? name : spell(names(ends));
    const noun = labels.get(name) ?? (lettered ? (slide ? "slider" : "link") : name);
    const text = `${capitalised(noun)} ${letters}`;
    return {
      name,
      letters,
      noun: inSentence(noun),
      text,
    };
  });
}

/** A point's letter in a polygon: lower case, unless two points would share it or one take the pole's. */
export function vertexLetter({ chain, motion }: Mechanism, point: number): string {
  const { name } = chain.points[point];
  const lower = name.toLowerCase();
  const shared = chain.points.filter((each) => each.name.toLowerCase() === lower).length > 1;
  const letter = shared ? name : lower;
  return letter === "o" && !motion.skeleton.fixedPoints.has(point) ? "o₁" : letter;
}
