import type { Inversion } from "../../analysis/inversion/inversion";
import { Overview } from "../../analysis/overview";
import { clamp } from "../../math/numbers";
import type { Pose } from "../../mechanism/pose";
import { GROUND_BODY } from "../../solver/chain";
import { bodyColours } from "../colours";
import { type Figure, type Part, type Shape } from "../figure";
import { MechanismView, type MechanismViewOptions } from "../mechanism-view";
import type { Colour } from "../palette";
import { drawFixedLink, fixedPins } from "./fixed-link";

/** One inversion, with its frame in the colour of the body that has become it. */
export class InversionView {
  private readonly view: MechanismView;

  private readonly fixedColour: Colour;
  private readonly fixedLink: Part;
  /** The same shapes must come back in every frame, or they would be drawn anew. */
  private readonly repainted = new WeakMap<readonly Shape[], readonly Shape[]>();

  constructor(
    private readonly inversion: Inversion,
    options: MechanismViewOptions,
  ) {
    const { original, mechanism, fixed } = inversion;
    this.view = new MechanismView(new Overview(mechanism), options);
    this.fixedColour = bodyColours(original)[fixed];
    const pins = fixedPins(mechanism.chain, this.view.viewport);
    const radius = clamp(options.width / 45, 4, 7);
    this.fixedLink = { shapes: drawFixedLink(pins, this.fixedColour, radius) };
  }

  figure(pose: Pose): Figure {
    const figure = this.view.figure(pose);
    if (this.inversion.fixed === GROUND_BODY) return figure;
    const parts = figure.parts.map((part) => ({
      ...part,
      shapes: this.repaint(part.shapes),
    }));
    return { ...figure, parts: [...parts, this.fixedLink] };
  }

  private repaint(shapes: readonly Shape[]): readonly Shape[] {
    const known = this.repainted.get(shapes);
    if (known) return known;
    const repainted = shapes.map((shape): Shape =>
      shape.fill === "ground" ? { ...shape, fill: `${this.fixedColour} wash` } : shape,
    );
    this.repainted.set(shapes, repainted);
    return repainted;
  }
}
