import type { LitElement } from "lit";
import type { Session } from "../../figure/board/session";
import type { Choice } from "../../figure/board/tools/ask";
import { scale } from "../../math/vector";
import { LinkworkError } from "../../text/error";
import { Gestures } from "./gestures";
import { arrowOf } from "./keys";
import { Pointer } from "./pointer";
import type { Attention } from "./prompt";
import type { SheetSurface, Sight } from "./surface";

/** How far an arrow key moves a sheet that has no cursor, in pixels. */
const PAN = 40;

export interface Access {
  /** There is none while the board is read-only. */
  readonly session: () => Session | undefined;
  readonly change: (edit: (session: Session) => void) => void;
}

/** Turns what is done on the sheet, by pointer or key, into choices. */
export class Hands {
  readonly pointer: Pointer;
  readonly picker = Object.assign(document.createElement("input"), {
    type: "file",
    accept: "image/*",
    hidden: true,
  });

  /** Whether the focus follows to the next question: always, or only into a field that leads. */
  private follows: "always" | "to type" | undefined;
  private asksAnew = false;

  constructor(
    private readonly host: LitElement,
    private readonly surface: SheetSurface,
    private readonly access: Access,
  ) {
    const { element, camera } = surface;
    this.pointer = new Pointer(camera);
    element.tabIndex = 0;
    element.setAttribute("role", "application");
    element.setAttribute(
      "aria-label",
      "Drawing sheet. Arrow keys move a cursor, farther with Shift, and Enter picks. Digits choose tools.",
    );
    element.addEventListener("keydown", (event) => this.press(event));
    element.addEventListener("blur", () => this.consider(undefined, "hover"));
    this.picker.addEventListener("change", () => void this.openPhoto());
    new Gestures(element, {
      camera,
      aims: () => this.aiming,
      steered: () => host.requestUpdate(),
      point: (pixel, coarse) => {
        const session = access.session();
        if (pixel && session) this.pointer.aim(session, pixel, coarse);
        else if (this.pointer.attention === "hover") this.pointer.consider(undefined, "hover");
        host.requestUpdate();
      },
      tap: (pixel, coarse) =>
        access.change((session) => {
          this.follows ??= "to type";
          this.pointer.aim(session, pixel, coarse);
          this.pick(session);
          if (coarse) this.pointer.consider(undefined, "hover");
        }),
    });
  }

  /** Whether a place on a photograph is being asked for. */
  get aiming(): boolean {
    const session = this.access.session();
    return !!session?.ask.aim && !!(session.ask.picture ?? session.sheet.picture);
  }

  private get focused(): Element | null {
    return (this.host.renderRoot as ShadowRoot).activeElement;
  }

  sight(): Omit<Sight, "work" | "picture"> {
    const [session, { choice, attention, place }] = [this.access.session(), this.pointer];
    // A length that is being set takes the place of the arrow that showed its direction.
    const held = { ...session?.ask.held, ...(choice?.ghost?.arrow && { arrow: undefined }) };
    return {
      ghosts: [held, session?.shown, choice?.ghost].filter((ghost) => ghost !== undefined),
      wanted: session ? this.pointer.wanted(session) : [],
      cursor: attention === "cursor" ? place : undefined,
      magnified: this.aiming ? place : undefined,
    };
  }

  consider(choice: Choice | undefined, attention: Attention): void {
    const session = this.access.session();
    if (session?.remark?.fault && attention === "typing") session.remark = undefined;
    this.pointer.consider(choice, attention);
    // A button loses the focus as it is rendered away, and an update asked for then would be lost.
    queueMicrotask(() => this.host.requestUpdate());
  }

  follow(session: Session): void {
    this.asksAnew = this.pointer.follow(session);
  }

  choosePhoto(): void {
    this.picker.click();
  }

  /** A keyboard that has just chosen a tool goes on to its question. */
  leadOn(): void {
    if (this.focused?.matches(":focus-visible")) this.follows = "always";
  }

  /** Call before an edit, which may take away the button that has the focus. */
  noteFocus(): void {
    if (this.focused?.closest(".prompt")) this.follows = "always";
  }

  /** Keeps the focus on the board and moves it with the questions. It never takes it from elsewhere. */
  restoreFocus(): void {
    const [session, { follows }] = [this.access.session(), this];
    this.follows = undefined;
    if (!session || !this.asksAnew || !follows) return;
    const [{ element }, { cursor, field }] = [this.surface, session.ask];
    if (follows === "to type" && !field?.leads) return;
    const answer = this.host.renderRoot.querySelector<HTMLElement>(".answers :is(button, input)");
    const target = cursor || !answer ? element : answer;
    target.focus({ preventScroll: true });
    if (target === element && element.matches(":focus-visible")) {
      this.pointer.stride(session);
      queueMicrotask(() => this.host.requestUpdate());
    }
  }

  private pick(session: Session): void {
    const { choice } = this.pointer;
    if (choice) session.take(choice.take);
    else
      session.remark = { text: "Nothing to pick there. Choose from the buttons above the sheet." };
  }

  private press(event: KeyboardEvent): void {
    const [session, arrow] = [this.access.session(), arrowOf(event)];
    const picks = event.key === "Enter" || event.key === " ";
    if (event.altKey || !(arrow ?? (picks && session))) return;
    event.preventDefault();
    if (session) this.pointer.stride(session, arrow, event);
    else if (arrow) this.surface.camera.pan(scale(arrow, -PAN));
    if (picks) {
      this.follows = "always";
      this.access.change((own) => this.pick(own));
    }
    this.host.requestUpdate();
  }

  private async openPhoto(): Promise<void> {
    const [file, session] = [this.picker.files?.[0], this.access.session()];
    if (!file || !session) return;
    this.picker.value = "";
    session.remark = { text: "Opening the photo…" };
    this.host.requestUpdate();
    try {
      const { openPhoto } = await import("./photo").catch(() => {
        throw new LinkworkError("The photo tool could not be loaded. Check the connection.");
      });
      const ask = await openPhoto(file);
      this.access.change(() => {
        session.pickUp("Photo");
        session.interrupt(() => ask);
      });
    } catch (error) {
      if (!(error instanceof LinkworkError)) throw error;
      session.remark = { text: error.message, fault: true };
      this.host.requestUpdate();
    }
  }
}
