import { newId, type Cabinet, type Refusal, type Save } from "./cabinet";
import { EditHistory } from "./history";

/** In characters. Browsers give a site about five million. */
const ROOM_FOR_STEPS = 20_000;

/** A drawing that this tab has open. It saves itself, and never over another tab's work. */
export class Drawing {
  readonly history: EditHistory;
  /** Why its last change is not saved. */
  refusal: Refusal | undefined;
  /** The text that this tab last saw under its id. */
  private known: string | undefined;

  constructor(
    private readonly cabinet: Cabinet,
    { text, steps = [] }: Pick<Save, "text"> & Partial<Save>,
    /** It has none until it is first saved. */
    public id?: string,
  ) {
    this.history = new EditHistory(text, steps);
    this.known = id === undefined ? undefined : text;
  }

  get text(): string {
    return this.history.text;
  }

  /** Whether another tab has saved something else under its id. */
  get overtaken(): boolean {
    const entry = this.id === undefined ? undefined : this.cabinet.get(this.id);
    return entry !== undefined && entry.save?.text !== this.known;
  }

  /** Gives whether it had to part from another tab's drawing, and is now a copy. */
  save(): boolean {
    const { text, overtaken } = this;
    const id = overtaken || this.id === undefined ? newId() : this.id;
    const steps = this.history.latestSteps(ROOM_FOR_STEPS);
    this.refusal = this.cabinet.put(id, { text, time: Date.now(), steps });
    if (this.refusal) return false;
    this.id = id;
    this.known = text;
    return overtaken;
  }
}
