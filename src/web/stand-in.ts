import { LinkworkError } from "../text/error";
import { HANDOVERS } from "../elements/define";
import { NEARBY } from "../elements/nearby";
import { adopt, inherit } from "./adoption";

/** As much of an element as must be known before its code has been fetched. */
export interface Outline {
  /** Imports the module that defines it. */
  load(): Promise<unknown>;
  /** Each is also a property. */
  readonly attributes: readonly string[];
  /** Those of the attributes that are true by being present. */
  readonly flags?: readonly string[];
  readonly properties?: readonly string[];
  /** Methods that can wait for the code, with the properties that each is known to set. */
  readonly commands?: Readonly<Record<string, object>>;
  /** Methods whose answer needs the code. */
  readonly queries?: readonly string[];
  readonly formAssociated?: boolean;
}

/** What a page has done to an element so far. */
interface History {
  readonly values: Map<string, unknown>;
  readonly steps: (() => void)[];
}

const FORM_CALLBACKS = ["formDisabledCallback", "formResetCallback", "formStateRestoreCallback"];

const UNFETCHED = "Linkwork could not be fetched. Check the connection, and load the page again.";

/**
 * Registers an element whose code is fetched only when one of them nears the screen, or when a
 * script awaits its `ready`. Whatever is done to it meanwhile is then done again, in order.
 */
export function defineDeferred(name: string, outline: Outline): CustomElementConstructor {
  const taken = customElements.get(name);
  if (taken) return taken;

  const { attributes, flags = [], properties = [], commands = {}, queries = [] } = outline;
  const histories = new Map<HTMLElement, History>();
  let real: CustomElementConstructor | undefined;
  let fetching: Promise<unknown> | undefined;

  const fetchCode = async (): Promise<void> => {
    await (fetching ??= outline.load()).catch(() => {
      for (const element of histories.keys()) apologise(element);
    });
  };
  const lookout = new IntersectionObserver((entries) => {
    if (entries.some(({ isIntersecting }) => isIntersecting)) void fetchCode();
  }, NEARBY);

  /** Calls the real class's method: now, or else once there is one. */
  function forward(element: HTMLElement, method: string, ...args: unknown[]): void {
    const step = (): unknown =>
      (Reflect.get(real!.prototype as object, method) as Method | undefined)?.apply(element, args);
    if (real) step();
    else histories.get(element)!.steps.push(step);
  }

  // The browser keeps these callbacks from the time of registration, so they serve the real class too.
  class StandIn extends HTMLElement {
    static readonly observedAttributes = attributes;
    static readonly formAssociated = outline.formAssociated;

    constructor() {
      super();
      if (real) return;
      histories.set(this, { values: new Map(), steps: [] });
      // Properties that were set before this script ran would hide the accessors.
      for (const key of [...attributes, ...properties].filter((key) => Object.hasOwn(this, key))) {
        const value: unknown = Reflect.get(this, key);
        Reflect.deleteProperty(this, key);
        Reflect.set(this, key, value);
      }
    }

    get ready(): Promise<unknown> {
      return fetchCode().then(() => real && this.ready);
    }

    connectedCallback(): void {
      if (real) forward(this, "connectedCallback");
      else lookout.observe(this);
    }

    disconnectedCallback(): void {
      if (real) forward(this, "disconnectedCallback");
      else lookout.unobserve(this);
    }

    attributeChangedCallback(key: string, before: string | null, value: string | null): void {
      histories.get(this)?.values.set(key, flags.includes(key) ? value !== null : value);
      forward(this, "attributeChangedCallback", key, before, value);
    }
  }

  for (const key of [...attributes, ...properties]) {
    Object.defineProperty(StandIn.prototype, key, {
      configurable: true,
      get(this: StandIn) {
        return histories.get(this)!.values.get(key) ?? (flags.includes(key) ? false : undefined);
      },
      set(this: StandIn, value: unknown) {
        const { values, steps } = histories.get(this)!;
        values.set(key, value);
        steps.push(() => Reflect.set(this, key, value));
        // Its form may be sent before it is ever scrolled to.
        if (outline.formAssociated && key === "value" && value) void fetchCode();
      },
    });
  }
  for (const method of [...Object.keys(commands), ...FORM_CALLBACKS]) {
    Reflect.set(StandIn.prototype, method, function (this: StandIn, ...args: unknown[]) {
      for (const [key, value] of Object.entries(commands[method] ?? {}))
        histories.get(this)?.values.set(key, value);
      forward(this, method, ...args);
    });
  }
  for (const method of queries) {
    Reflect.set(StandIn.prototype, method, () => {
      throw new LinkworkError(`${method}() has nothing to work on yet. Await \`ready\` first.`);
    });
  }

  HANDOVERS.set(name, (element) => {
    real = element;
    lookout.disconnect();
    inherit(StandIn, element);
    for (const waiting of histories.keys()) adopt(waiting, element);
    for (const [waiting, { steps }] of histories) {
      for (const step of steps) step();
      if (waiting.isConnected) forward(waiting, "connectedCallback");
    }
    histories.clear();
  });
  // Too late for this print, but the next one will be whole.
  addEventListener("beforeprint", () => {
    if (histories.size > 0) void fetchCode();
  });
  customElements.define(name, StandIn);
  return StandIn;
}

type Method = (...args: unknown[]) => unknown;

function apologise(element: HTMLElement): void {
  if (element.shadowRoot) return;
  const message = Object.assign(document.createElement("p"), { role: "alert", part: "error" });
  message.append(UNFETCHED);
  element.attachShadow({ mode: "open" }).append(message);
  const detail = { message: UNFETCHED, line: undefined };
  element.dispatchEvent(
    new CustomEvent("linkwork-error", { detail, bubbles: true, composed: true }),
  );
}
