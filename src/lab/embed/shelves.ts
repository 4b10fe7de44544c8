import { BUNDLED_SCENES } from "../../elements/bundled";
import { BUNDLED_EXERCISES } from "../../elements/exercise/bundled";
import type { Shared } from "../../formats/share-link";
import { TOPICS } from "../catalogue";
import { TOPICS as EXERCISE_TOPICS } from "../exercises/shelf";
import { EXAMPLE_GROUPS, exampleOf } from "../problems/examples";

/** Files to pick from, under a heading. */
export interface Shelf {
  readonly heading: string;
  readonly files: readonly (Shared & { readonly title: string })[];
}

/** All that Linkwork ships with. */
export const SHELVES: readonly Shelf[] = [
  ...TOPICS.map(({ topic, exhibits }) => ({
    heading: topic,
    files: exhibits.map(({ name, caption }) => ({
      title: caption,
      text: BUNDLED_SCENES.get(name)!,
    })),
  })),
  ...EXAMPLE_GROUPS.map(({ heading, examples }) => ({
    heading: `Problems: ${heading}`,
    files: examples,
  })),
  ...EXERCISE_TOPICS.map(({ title, entries }) => ({
    heading: `Exercises: ${title}`,
    files: entries.map(({ name }) => exampleOf(name, BUNDLED_EXERCISES)),
  })),
];
