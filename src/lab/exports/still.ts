import { html, type TemplateResult } from "lit";
import { diagramsOf } from "../../figure/diagrams";
import type { Size } from "../../figure/figure";
import { drawSheet } from "../../figure/sheet";
import { STUDY_DIAGRAMS } from "../../figure/study-diagrams";
import { withResolution } from "../../formats/exports/png";
import type { Dialog } from "../dialog";
import { picker } from "../picker";
import type { Job, Product } from "./job";
import { preview, svgElement, tickBox } from "./parts";
import { Raster } from "./raster";
import type { Subject } from "./subject";

const RESOLUTIONS = [
  [150, "150 dpi, for a screen"],
  [300, "300 dpi, for print"],
] as const;

/** The sides of each paper in mm, less the 10 mm margins that a printer needs. */
const PAPERS = [
  ["A4", 190, 277],
  ["A3", 277, 400],
  ["A2", 400, 574],
] as const;

const INCH = 25.4;

/** The smallest paper that holds a drawing at its true size, in words. */
function paperFor({ width, height }: Size): string {
  for (const [name, short, long] of PAPERS) {
    if (width <= short && height <= long) return `fits ${name}`;
    if (width <= long && height <= short) return `fits ${name} landscape`;
  }
  return "is larger than A2";
}

interface Drawing {
  readonly svg: string;
  readonly element: Element;
  /** In millimetres. */
  readonly size: Size;
}

/** The pose on screen with the chosen diagrams, to scale, as SVG or PNG. */
export class Still {
  private readonly parts: readonly { name: string; title: string }[];
  private chosen: readonly string[];
  private dotsPerInch: number = RESOLUTIONS[0][0];
  private drawn: Drawing | undefined;

  constructor(
    private readonly host: Dialog,
    private readonly job: Job,
    private readonly subject: Subject,
  ) {
    const { simulation, switches, front } = subject;
    const { mechanism } = simulation;
    const ofLinkage = [
      { name: "traces", title: "Paths" },
      { name: "overlay", title: "Overlay" },
    ];
    this.parts = [
      ...diagramsOf(mechanism),
      ...STUDY_DIAGRAMS.filter((study) => study.subjects(mechanism).length > 0),
      { name: "table", title: "Table of values" },
      ...(mechanism.linkage.length > 0 ? ofLinkage : []),
    ];
    const onScreen: unknown[] = [front, ...[...switches].filter((name) => name !== "table")];
    this.chosen = this.parts.map(({ name }) => name).filter((name) => onScreen.includes(name));
  }

  svgView(): TemplateResult {
    const product = (): Product => ({
      name: `${this.subject.name}.svg`,
      type: "image/svg+xml",
      make: () => [this.drawing.svg],
    });
    return html`${this.choices()} ${this.job.view("Download SVG", product)}`;
  }

  pngView(): TemplateResult {
    const resolution = picker<number>("Resolution", RESOLUTIONS, this.dotsPerInch, (value) => {
      this.dotsPerInch = value;
    });
    const product = (): Product => ({
      name: `${this.subject.name}.png`,
      type: "image/png",
      make: () => this.png(),
    });
    return html`${this.choices()}
      <div class="row">${resolution}</div>
      ${this.job.view("Download PNG", product)}`;
  }

  private choices(): TemplateResult {
    const { element, size } = this.drawing;
    const change = (chosen: readonly string[]): void => {
      [this.chosen, this.drawn] = [chosen, undefined];
      this.host.requestUpdate();
    };
    return html`${preview("The drawing as it will be saved", element)}
      <fieldset class="ticks">
        <legend>With the mechanism</legend>
        ${this.parts.map(({ name, title }) => tickBox(title, name, this.chosen, change))}
      </fieldset>
      <p class="hint">
        It is ${Math.round(size.width)} × ${Math.round(size.height)} mm, and ${paperFor(size)}. Its
        stated scales are true when it is printed at 100%, not fitted to the page.
      </p>`;
  }

  private get drawing(): Drawing {
    if (this.drawn) return this.drawn;
    const { simulation, travel, units } = this.subject;
    const { mechanism } = simulation;
    const options = { show: this.chosen, units, further: STUDY_DIAGRAMS };
    const svg = drawSheet(mechanism, mechanism.poseAt(travel), options);
    const element = svgElement(svg);
    const [width, height] = ["width", "height"].map((side) =>
      parseFloat(element.getAttribute(side)!),
    );
    return (this.drawn = { svg, element, size: { width, height } });
  }

  private async png(): Promise<BlobPart[]> {
    const { dotsPerInch, drawing } = this;
    const dots = (length: number): number => Math.round((length / INCH) * dotsPerInch);
    const raster = new Raster({
      width: dots(drawing.size.width),
      height: dots(drawing.size.height),
    });
    await raster.draw(drawing.svg);
    return withResolution(await raster.png(), dotsPerInch);
  }
}
