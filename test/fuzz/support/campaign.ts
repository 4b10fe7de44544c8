import { mkdtempSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createContext, Script } from "node:vm";
import fc from "fast-check";
import { expect, it } from "vitest";
import { LinkworkError } from "../../../src/text/error";

/** How many times its usual number of inputs each reader gets, and where they start. */
const TIMES = Number(process.env.LINKWORK_FUZZ ?? 1);
const SEED = Number(process.env.LINKWORK_FUZZ_SEED ?? 1);

const BATCH = 500;

/** In ms. Far more than any input needs on a busy machine, so only a hang reaches it. */
const PATIENCE = 60_000;

const CALL = new Script("work()");
const context = createContext();

/** Unlike a test's own timeout, this can interrupt a loop. */
const unlessHung = (work: () => boolean): boolean =>
  CALL.runInContext(Object.assign(context, { work }), { timeout: PATIENCE });

/** What JavaScript writes where a value has gone missing. No input holds these words. */
const LEAK = /\bNaN\b|\bundefined\b|\[object /;

export function soundText(...pieces: string[]): void {
  const text = pieces.join("");
  const at = text.search(LEAK);
  if (at >= 0) throw new Error(`a value is missing: ${text.slice(Math.max(0, at - 60), at + 30)}`);
}

/** Every number is finite, and every text is sound. */
export function soundData(data: unknown, path = "result"): void {
  if (typeof data === "string") soundText(data);
  if (typeof data === "number" && !Number.isFinite(data)) throw new Error(`${path} is ${data}`);
  if (typeof data !== "object" || data === null) return;
  for (const [key, value] of data instanceof Map ? data : Object.entries(data))
    soundData(value, `${path}.${key}`);
}

/** The result, or nothing for a refusal, whose message must be sound too. */
export function unlessClearlyRefused<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof LinkworkError)) throw error;
    soundText(error.message);
    soundData(error.line);
    return undefined;
  }
}

/** Faults that were thrown at one place, and differ only in their numbers, are reported once. */
function signatureOf(error: unknown): string {
  const [message, ...frames] = String((error as Error).stack).split("\n    at ");
  return `${message.replace(/[\d.]+/g, "").slice(0, 50)} ${frames.slice(0, 2).join()}`;
}

function reportOn(error: unknown, input: unknown): string {
  const file = join(mkdtempSync(join(tmpdir(), "linkwork-fuzz-")), "input");
  const written = typeof input === "string" ? input : JSON.stringify(input);
  writeFileSync(file, input instanceof Uint8Array ? input : written);
  const [message, ...frames] = String((error as Error).stack).split("\n    at ");
  // The watchdog puts the line that threw, and a blank one, before the message.
  return [
    message.split("\n\n").at(-1),
    ...frames.slice(0, 6),
    `Seed ${SEED}. The input is in ${file}`,
  ].join("\n");
}

export interface Campaign<Input> {
  readonly inputs: fc.Arbitrary<Input>;
  /** How many are tried in an ordinary run. */
  readonly count: number;
  /** The least share that must be accepted, so that the run gets past the reader's first checks. */
  readonly accepted: number;
  /** Reads an input and uses the result. It gives false, or throws a refusal, for a bad input. */
  readonly examine: (input: Input) => unknown;
}

/** A test that every input gives a sound result or a clear refusal. It lists each distinct fault. */
export function fuzz<Input>(title: string, campaign: Campaign<Input>): void {
  const { inputs, examine } = campaign;
  const count = Math.ceil(campaign.count * TIMES);
  it(title, { timeout: 0 }, async () => {
    const faults = new Map<string, string>();
    let accepted = 0;
    for (let done = 0; done < count; done += BATCH) {
      const numRuns = Math.min(BATCH, count - done);
      for (const input of fc.sample(inputs, { seed: SEED * 1e7 + done, numRuns, unbiased: true })) {
        try {
          if (unlessHung(() => unlessClearlyRefused(() => examine(input) !== false) ?? false))
            accepted++;
        } catch (error) {
          const signature = signatureOf(error);
          if (!faults.has(signature)) faults.set(signature, reportOn(error, input));
        }
        // The runner must be heard from during a long run.
        await new Promise(setImmediate);
      }
    }
    if (TIMES > 1) console.log(`${title}: ${count} inputs, ${accepted} accepted`);
    if (faults.size > 0) expect.fail([...faults.values()].join("\n\n"));
    expect(accepted / count).toBeGreaterThan(campaign.accepted);
  });
}
