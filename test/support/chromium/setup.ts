import type { TestProject } from "vitest/node";
import { findChromium } from "./find";
import { thisMachine } from "./machine";

declare module "vitest" {
  interface ProvidedContext {
    chromium: string;
  }
}

/** Runs once before the browser tests, where no timeout can cut an installation short. */
export default function setup(project: TestProject): void {
  project.provide("chromium", findChromium(thisMachine));
}
