import type { ReactiveController, ReactiveControllerHost } from "lit";
import type { Underlay } from "../drafting/model/underlay";
import type { Desk } from "./desk";
import type { Drawing } from "./drawing";
import { PictureStore } from "./picture-store";

const NOT_KEPT = "This browser would not save the picture, so it will go when the tab is closed.";

interface Tracing {
  underlay: Underlay | undefined;
  /** The id under which it is stored. A drawing that becomes a copy gets another. */
  id: string | undefined;
}

/** Keeps each drawing's picture with it, through a reload or a visit to another drawing. */
export class Tracings implements ReactiveController {
  private readonly store = new PictureStore();
  private readonly tracings = new WeakMap<Drawing, Tracing>();

  constructor(
    private readonly host: ReactiveControllerHost,
    private readonly desk: Desk,
  ) {
    host.addController(this);
  }

  /** The picture of the drawing that is in front, once it has been fetched. */
  get inFront(): Underlay | undefined {
    return this.tracingOf(this.desk.drawing).underlay;
  }

  change(underlay: Underlay | undefined): void {
    const { drawing } = this.desk;
    // A picture on an empty sheet is work too, and needs an id to be found by.
    if (drawing.id === undefined) drawing.save();
    this.tracings.set(drawing, { underlay, id: drawing.id });
    this.keep(drawing.id, underlay);
    this.host.requestUpdate();
  }

  /** Deleting a drawing can be undone, so its picture goes only at the next visit. */
  hostConnected(): void {
    const { store, desk } = this;
    const orphans = (ids: string[]): string[] => ids.filter((id) => !desk.cabinet.get(id));
    store
      .ids()
      .then((ids) => Promise.all(orphans(ids).map((id) => store.remove(id))))
      .catch(ignore);
  }

  hostUpdated(): void {
    const { drawing } = this.desk;
    const { underlay, id } = this.tracingOf(drawing);
    if (underlay && id !== drawing.id) this.change(underlay);
  }

  private tracingOf(drawing: Drawing): Tracing {
    const known = this.tracings.get(drawing);
    if (known) return known;
    const tracing: Tracing = { underlay: undefined, id: drawing.id };
    this.tracings.set(drawing, tracing);
    if (drawing.id !== undefined)
      this.store.get(drawing.id).then((underlay) => {
        tracing.underlay = underlay;
        this.host.requestUpdate();
      }, ignore);
    return tracing;
  }

  /** A drawing with no id could not be saved itself, and the page says so already. */
  private keep(id: string | undefined, underlay: Underlay | undefined): void {
    if (id === undefined) return;
    if (!underlay) this.store.remove(id).catch(ignore);
    else
      this.store.put(id, underlay).catch(() => {
        this.desk.notice = { heading: NOT_KEPT };
        this.host.requestUpdate();
      });
  }
}

/** A browser that has no database has no pictures in it. */
const ignore = (): void => {};
