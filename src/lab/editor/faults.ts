import { Mechanism } from "../../mechanism/mechanism";
import { resolveFreeScene } from "../../scene/physics";
import { parseScene, resolveScene } from "../../scene/read";
import { bodiesOf } from "../../scene/shafts";
import { LinkworkError } from "../../text/error";
import { capitalised } from "../../text/words";

export interface Fault {
  readonly line: number;
  readonly message: string;
  /** An error is text that does not read. A warning is a mechanism that does not move yet. */
  readonly severity: "error" | "warning";
}

/** The first thing that stands between a text and a moving mechanism. */
export function faultIn(text: string): Fault | undefined {
  let severity: Fault["severity"] = "error";
  try {
    const file = parseScene(text);
    // Under physics a chain may have any number of freedoms, and needs no driver.
    if (file.data.free) resolveFreeScene(file);
    else {
      const scene = resolveScene(file);
      severity = "warning";
      if (bodiesOf(scene).length > 0) new Mechanism(scene);
    }
    return undefined;
  } catch (error) {
    if (!(error instanceof LinkworkError)) throw error;
    return { line: error.line ?? 1, message: capitalised(error.message), severity };
  }
}
