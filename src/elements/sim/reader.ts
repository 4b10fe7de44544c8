import type { ReactiveControllerHost } from "lit";
import type { DisplayUnits } from "../../analysis/display-units";

export interface Choices {
  /** How fast time runs on screen, when the reader has chosen. */
  readonly pace: number | undefined;
  readonly units: Partial<DisplayUnits>;
  /** How a polygon is fitted while the mechanism stands still. */
  readonly fit: "pose" | "cycle";
  /** Which belt or mesh a diagram shows. */
  readonly subject: number;
  /** How many times a belt's stretch is magnified, when the reader has chosen. */
  readonly exaggeration: number | undefined;
  readonly presenting: boolean;
  /** Whether the numbers are hidden, for a class to work out. */
  readonly concealed: boolean;
  readonly highlighted: number | undefined;
  /** Whether the mechanism or the timeline is being dragged. */
  readonly held: boolean;
  /** What is being typed in the driver's value box. */
  readonly draft: string | undefined;
  /** Whether the rarer controls are unfolded, where the element is narrow. */
  readonly unfolded: boolean;
  /** The values as they were when the reader last asked to hear them. */
  readonly announcement: { readonly text: string } | undefined;
}

/** What the reader has chosen or is doing, which no attribute holds. A change redraws the host. */
export class Reader {
  private choices: Choices = {
    pace: undefined,
    units: {},
    fit: "pose",
    subject: 0,
    exaggeration: undefined,
    presenting: false,
    concealed: false,
    highlighted: undefined,
    held: false,
    draft: undefined,
    unfolded: false,
    announcement: undefined,
  };

  constructor(private readonly host: ReactiveControllerHost) {}

  get now(): Choices {
    return this.choices;
  }

  choose(changes: Partial<Choices>): void {
    const keys = Object.keys(changes) as (keyof Choices)[];
    if (keys.every((key) => changes[key] === this.choices[key])) return;
    this.choices = { ...this.choices, ...changes };
    this.host.requestUpdate();
  }
}
