import type { ReactiveController, ReactiveControllerHost } from "lit";
import { capitalised } from "../text/words";

const UNREACHED =
  "The file could not be read. Check that it is still there, and that linkwork lab is running.";

/** The status with which the server says why a file is no text that it can send. */
const REFUSED = 422;

/** The file that `linkwork lab FILE` serves, read again each time that it is saved. */
export class ServedFile implements ReactiveController {
  readonly name = new URLSearchParams(location.search).get("file") ?? undefined;
  text: string | undefined;
  /** Why it could not be read. */
  fault: string | undefined;
  private changes: EventSource | undefined;

  /** `saved` is called with each text after the first. */
  constructor(
    private readonly host: ReactiveControllerHost,
    private readonly saved: (text: string) => void,
  ) {
    host.addController(this);
  }

  hostConnected(): void {
    if (this.name === undefined) return;
    this.changes = new EventSource("file/changes");
    // It opens again when the server is restarted, and the file may have changed meanwhile.
    for (const type of ["open", "message"])
      this.changes.addEventListener(type, () => void this.read());
    void this.read();
  }

  hostDisconnected(): void {
    this.changes?.close();
  }

  private async read(): Promise<void> {
    const response = await fetch("file", { cache: "no-store" }).catch(() => undefined);
    const text = response?.ok ? await response.text() : this.text;
    if (text !== undefined && this.text !== undefined && text !== this.text) this.saved(text);
    this.text = text;
    if (response?.status === REFUSED) this.fault = capitalised(await response.text());
    else this.fault = response?.ok ? undefined : UNREACHED;
    this.host.requestUpdate();
  }
}
