import type { ReactiveController, ReactiveControllerHost } from "lit";

/** A list that a button opens. It closes on Escape, on a choice, or when attention goes elsewhere. */
export class Disclosure implements ReactiveController {
  private button: HTMLElement | undefined;

  constructor(private readonly host: ReactiveControllerHost) {
    host.addController(this);
  }

  get open(): boolean {
    return this.button !== undefined;
  }

  /** For the button's click. The list is the element after it. */
  readonly toggle = ({ currentTarget }: Event): void => {
    this.show(this.open ? undefined : (currentTarget as HTMLElement));
  };

  hostDisconnected(): void {
    this.show(undefined);
  }

  handleEvent(event: Event): void {
    const button = this.button!;
    const path = event.composedPath();
    const inList = path.includes(button.nextElementSibling!);
    const staying = path.includes(button) || (inList && event.type === "keyup");
    if (staying && (event as KeyboardEvent).key !== "Escape") return;
    // What has the focus is about to be hidden.
    if (inList) button.focus();
    this.show(undefined);
  }

  private show(button: HTMLElement | undefined): void {
    this.button = button;
    // Focus that moves within one shadow root is not heard outside it, but the Tab key is.
    for (const type of ["click", "keyup"]) {
      if (button) window.addEventListener(type, this, true);
      else window.removeEventListener(type, this, true);
    }
    this.host.requestUpdate();
  }
}
