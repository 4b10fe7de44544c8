import { afterEach, expect } from "vitest";
import { useBrowser, type OpenOptions } from "../../support/browser";
import { DESKTOP, Sim } from "./sim";

/** Gives a way to open the lab at a fragment. A test fails if its page reports any error. */
export function useLab(): (fragment: string, options?: OpenOptions) => Promise<Sim> {
  const { open } = useBrowser();
  const logs: string[][] = [];

  afterEach(() => {
    expect(logs.splice(0).flat()).toEqual([]);
  });

  return async (fragment, options) => {
    const path = options?.html === undefined ? "/site/" : "/course.html";
    const { page, errors } = await open(`${path}#${fragment}`, { ...DESKTOP, ...options });
    logs.push(errors);
    const sim = new Sim(page);
    await sim.ready();
    return sim;
  };
}
