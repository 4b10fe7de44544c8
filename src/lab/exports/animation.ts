import { html, type TemplateResult } from "lit";
import type { Diagram } from "../../figure/diagram";
import { diagramsOf } from "../../figure/diagrams";
import type { Size } from "../../figure/figure";
import { range } from "../../math/numbers";
import { LinkworkError } from "../../text/error";
import type { Dialog } from "../dialog";
import { picker } from "../picker";
import { Clip } from "./clip";
import type { Job, Product, Report } from "./job";
import { preview, svgElement } from "./parts";
import { Raster } from "./raster";
import type { Subject } from "./subject";

/** A GIF counts time in hundredths of a second, which this divides. */
const FRAME_RATE = 25;
const SECONDS = [2, 3, 4, 6, 8, 12, 20, 30];
const ZOOMS = [1, 1.5, 2];
/** The frames whose colours make the palette. */
const SAMPLES = 4;

const zoomed = ({ width, height }: Size, zoom: number): Size => ({
  width: width * zoom,
  height: height * zoom,
});

async function record(clip: Clip, size: Size, frames: number, report: Report): Promise<BlobPart[]> {
  const { LoopingGif } = await import("../../formats/exports/gif").catch(() => {
    throw new LinkworkError("the GIF maker could not be fetched. Check the connection.");
  });
  const raster = new Raster(size);
  const pixelsAt = async (share: number): Promise<Uint8ClampedArray> => {
    await raster.draw(clip.frameAt(share));
    return raster.pixels;
  };
  const samples = [];
  for (const sample of range(SAMPLES)) samples.push(await pixelsAt(sample / SAMPLES));
  const gif = new LoopingGif(size, 1000 / FRAME_RATE, samples);
  // The cycle's end is its start, so it is left for the loop to supply.
  for (const frame of range(frames)) {
    await report(frame / frames);
    gif.add(await pixelsAt(frame / frames));
  }
  return [gif.finish()];
}

/** One cycle as a looping GIF. */
export class Animation {
  private readonly diagrams: readonly Diagram[];
  private diagram: Diagram | undefined;
  private seconds: number | undefined;
  private zoom = ZOOMS[0];
  private made: { clip: Clip; first: Element; usualTime: number } | undefined;

  constructor(
    private readonly host: Dialog,
    private readonly job: Job,
    private readonly subject: Subject,
  ) {
    this.diagrams = diagramsOf(subject.simulation.mechanism);
    this.diagram = this.diagrams.find(({ name }) => name === subject.front);
  }

  view(): TemplateResult {
    const { clip, first, usualTime } = (this.made ??= this.make());
    const { seconds = usualTime, zoom, subject } = this;
    const product = (): Product => ({
      name: `${subject.name}.gif`,
      type: "image/gif",
      make: (report) => record(clip, zoomed(clip.size, zoom), seconds * FRAME_RATE, report),
    });
    return html`${preview("The first frame", first)}
      <fieldset class="row" ?disabled=${this.job.busy}>${this.choices(clip, seconds)}</fieldset>
      <p class="hint">${this.loopNote}</p>
      ${this.job.view("Download GIF", product)}`;
  }

  private make(): { clip: Clip; first: Element; usualTime: number } {
    const clip = new Clip(this.subject, this.diagram);
    const usualTime = SECONDS.find((each) => each >= 0.9 * clip.watchableTime) ?? SECONDS.at(-1)!;
    return { clip, first: svgElement(clip.frameAt(0)), usualTime };
  }

  private choices(clip: Clip, seconds: number): TemplateResult[] {
    const diagrams = this.diagrams.map((each) => [each, each.title] as const);
    const times = SECONDS.map((each) => [each, `${each} s`] as const);
    const sizes = ZOOMS.map((each) => {
      const { width, height } = zoomed(clip.size, each);
      return [each, `${width} × ${height} px`] as const;
    });
    const change = (changes: object): void => {
      Object.assign(this, changes);
      this.host.requestUpdate();
    };
    return [
      picker("With the mechanism", [[undefined, "Nothing"], ...diagrams], this.diagram, (diagram) =>
        change({ diagram, made: undefined }),
      ),
      picker("A cycle takes", times, seconds, (value) => change({ seconds: value })),
      picker("Size", sizes, this.zoom, (zoom) => change({ zoom })),
    ];
  }

  private get loopNote(): string {
    const { timeline, mechanism } = this.subject.simulation;
    if (timeline.limited) return "The driver rocks to each of its limits and back, for ever.";
    if (!mechanism.cycle.periodic)
      return "This motion does not repeat, so the clip jumps when it starts again.";
    return mechanism.linkage.length < mechanism.movingBodies.length
      ? "It loops for ever. A wheel or a belt that is part of the way round then jumps back."
      : "It starts from the pose on screen, and loops for ever.";
  }
}
