import type { ReactiveController, ReactiveControllerHost } from "lit";
import { childScriptText, textFor, type Sourced } from "../elements/source";
import { addressOf, type PageAddress } from "./address";
import { OPENING_SCENE } from "./catalogue";
import { ServedFile } from "./served-file";

/** A file, in the terms that `<linkwork-sim>` takes it. */
export type Origin = Pick<Sourced, "source" | "src" | "scene">;

export const NO_ORIGIN: Origin = { source: undefined, src: undefined, scene: undefined };

/** What the lab opens when its address names nothing: the served file, else the element's own. */
export class OwnFile implements ReactiveController {
  readonly served: ServedFile;
  private fetched: { src: string; text?: string } | undefined;
  private sorted: { text?: string; page?: PageAddress } = {};

  /** `saved` is called with each text of a served file after the first. */
  constructor(
    private readonly host: ReactiveControllerHost & Sourced,
    saved: (text: string) => void,
  ) {
    this.served = new ServedFile(host, saved);
    host.addController(this);
  }

  get origin(): Origin {
    const { host, served } = this;
    const { name, text } = served;
    if (name !== undefined)
      return { ...NO_ORIGIN, source: text, src: text === undefined ? undefined : name };
    const source = host.source ?? childScriptText(host);
    return source === undefined && !host.src
      ? { ...NO_ORIGIN, scene: host.scene ?? OPENING_SCENE }
      : { ...NO_ORIGIN, source, src: host.src };
  }

  /** Its text, once that is known, unless it is a bundled scene. */
  get text(): string | undefined {
    const { source, src } = this.origin;
    return source ?? (src === this.fetched?.src ? this.fetched?.text : undefined);
  }

  /** The page that shows it, if it is not a scene. */
  get page(): PageAddress | undefined {
    const { text } = this;
    if (text !== this.sorted.text) {
      const address = text === undefined ? undefined : addressOf({ text });
      this.sorted = { text, page: address?.page === "scene" ? undefined : address };
    }
    return this.sorted.page;
  }

  hostUpdated(): void {
    const { source, src } = this.origin;
    if (source !== undefined || !src || src === this.fetched?.src) return;
    const fetched: typeof this.fetched = (this.fetched = { src });
    textFor(this.host, new AbortController().signal).then(
      (text) => {
        fetched.text = text;
        this.host.requestUpdate();
      },
      // The simulation asks for the same file, and says why it cannot be had.
      () => undefined,
    );
  }
}
