/** SCORM 1.2's run-time API. Every value is a string. */
interface Api {
  LMSInitialize(nothing: ""): unknown;
  LMSGetValue(name: string): unknown;
  LMSSetValue(name: string, value: string): unknown;
  LMSCommit(nothing: ""): unknown;
  LMSFinish(nothing: ""): unknown;
}

function apiIn(frame: Window): Api | undefined {
  try {
    const { API } = frame as { API?: Partial<Api> };
    return API?.LMSInitialize ? (API as Api) : undefined;
  } catch {
    // A window of another origin cannot be looked into, but the one above it may be ours.
    return undefined;
  }
}

const withParents = (frame: Window | null): Window[] =>
  frame ? [frame, ...withParents(frame.parent === frame ? null : frame.parent)] : [];

/** This window and those above it, and then those of whichever window opened them. */
function findApi(): Api | undefined {
  const own = withParents(window);
  const openers = own.flatMap((frame) => withParents(frame.opener as Window | null));
  return [...own, ...openers].map(apiIn).find((api) => api !== undefined);
}

/** Hosts answer "true" or `true`, and one that has lost its server may throw. */
function succeeds(call: () => unknown): boolean {
  try {
    return String(call()) === "true";
  } catch {
    return false;
  }
}

/** `HH:MM:SS`. */
const clockTime = (seconds: number): string =>
  [seconds / 3600, (seconds / 60) % 60, seconds % 60]
    .map((part) => String(Math.floor(part)).padStart(2, "0"))
    .join(":");

/** One learner's visit to a package, as the learning platform round it sees that. */
export class Session {
  private readonly began = performance.now();
  private finished = false;

  private constructor(private readonly api: Api) {}

  /** Nothing, where there is no host or it will not start a session. */
  static begin(): Session | undefined {
    const api = findApi();
    return api && succeeds(() => api.LMSInitialize("")) ? new Session(api) : undefined;
  }

  /** `name` is without its "cmi.". */
  read(name: string): string {
    const value = this.api.LMSGetValue(`cmi.${name}`);
    return typeof value === "string" || typeof value === "number" ? String(value) : "";
  }

  /** Sets the values and has them stored. Says whether the host took them all. */
  write(values: Readonly<Record<string, string>>): boolean {
    const { api } = this;
    if (this.finished) return false;
    const time = clockTime((performance.now() - this.began) / 1000);
    const taken = Object.entries({ ...values, "core.session_time": time }).map(([name, value]) =>
      succeeds(() => api.LMSSetValue(`cmi.${name}`, value)),
    );
    return succeeds(() => api.LMSCommit("")) && taken.every(Boolean);
  }

  finish(): void {
    if (this.finished) return;
    this.write({});
    succeeds(() => this.api.LMSFinish(""));
    this.finished = true;
  }
}
