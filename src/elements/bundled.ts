import { byFileName } from "./source";

const files = import.meta.glob<string>("../../scenes/*.yaml", {
  query: "?raw",
  import: "default",
  eager: true,
});

/** The text of each scene that ships with Linkwork, by its file's name. */
export const BUNDLED_SCENES = byFileName(files);
