import { defaultUnits, type DisplayUnits } from "../analysis/display-units";
import type { Overview } from "../analysis/overview";
import { boxAround, heightOf, inset, widthOf, type Box } from "../math/box";
import { distanceToSegment } from "../math/capsule";
import type { Vector } from "../math/vector";
import type { Anatomy } from "../mechanism/anatomy";
import type { Pose } from "../mechanism/pose";
import type { Figure, Part, Size } from "./figure";
import type { Frame, Layer, LayerSetting } from "./layer";
import { LAYERS } from "./layers";
import { Lettering, type Habits } from "./lettering";
import { scattered } from "./samples";
import { FOOT, scaleBar } from "./scale-bar";
import { Viewport, scaleToFit } from "./viewport";

/** A kind of layer, for one chain. */
export interface LayerPlan {
  readonly spread: readonly Vector[];
  build(setting: Omit<LayerSetting, "overview">): Layer;
}

export const plansOf = (overview: Overview, poses: readonly Pose[]): LayerPlan[] =>
  LAYERS.map((kind) => ({
    spread: kind.spread(overview, poses),
    build: (setting) => kind.build({ ...setting, overview }),
  }));

export interface MechanismViewOptions extends Size {
  readonly detail: LayerSetting["detail"];
  /** The poses that must stay in the frame: by default, the whole cycle. */
  readonly framed?: readonly Pose[];
  readonly units?: DisplayUnits;
  /** Gives a scale, in pixels for a metre, that is no larger than the one that fits. */
  readonly roundScale?: (fitted: number) => number;
  /** Places to keep in the frame for remarks, in pixels from the world's origin at a scale. */
  readonly room?: (scale: number) => readonly Vector[];
}

export interface MechanismExtras extends Omit<Frame, "pose" | "viewport" | "overlaid"> {
  /** Draws something more over the mechanism, such as a polygon, with the same lettering. */
  readonly overlay?: (lettering: Lettering) => Part[];
  /** Adds notes to the mechanism's own, which all stay. */
  readonly remark?: (lettering: Lettering) => Part[];
  /** Marks up the mechanism once it has its own labels, as instant centres do. */
  readonly decorate?: (frame: Frame, lettering: Lettering) => Part[];
}

const MARGINS = { thumbnail: 3, sketch: 22, plate: 24 };
/** A label may stand on a face this broad, or it would be driven far from what it names. */
const BROAD = 45;
/** So many poses stand for the whole cycle, when a label looks for a place to keep. */
const CLAIMED = 13;

/** A chain's layers fitted to a frame, at one scale for every pose. */
export class LayeredView {
  readonly viewport: Viewport;
  private readonly frame: Box;
  protected readonly units: DisplayUnits;
  protected readonly layers: readonly Layer[];
  private readonly habits: Habits = new Map();

  constructor(
    private readonly anatomy: Anatomy,
    plans: readonly LayerPlan[],
    private readonly poses: readonly Pose[],
    private readonly options: MechanismViewOptions,
  ) {
    const { width, height, detail, roundScale, room } = options;
    const units = (this.units = options.units ?? defaultUnits(anatomy.scene));
    this.frame = { left: 0, bottom: 0, right: width, top: height };
    const area = inset({ ...this.frame, bottom: detail === "plate" ? FOOT : 0 }, MARGINS[detail]);

    const rough = boxAround(plans.flatMap(({ spread }) => spread));
    let scale = 0.85 * scaleToFit(rough, area);
    const extent = scale * Math.max(widthOf(rough), heightOf(rough)) || widthOf(area) / 2;
    const present = plans.filter(({ spread }) => spread.length > 0);
    const build = (): Layer[] =>
      present.map((plan) => plan.build({ poses, scale, extent, detail, units }));
    const boxOf = (layers: readonly Layer[]): Box =>
      boxAround([...layers.flatMap((layer) => [...layer.reach()]), ...(room?.(scale) ?? [])]);

    // Thicknesses are in pixels and so do not follow the scale, which therefore takes two tries.
    for (let attempt = 0; attempt < 2; attempt++) scale *= scaleToFit(boxOf(build()), area) ** 1.1;
    scale = roundScale?.(scale) ?? scale;
    this.layers = build();
    this.viewport = new Viewport(scale, Viewport.centred(boxOf(this.layers), area, 1).origin);
  }

  figure(pose: Pose, { overlay, decorate, remark, ...extras }: MechanismExtras = {}): Figure {
    const { width, height, detail } = this.options;
    const { viewport, layers } = this;
    const frame = { ...extras, pose, viewport, overlaid: (overlay ?? decorate) !== undefined };
    const parts = [
      ...layers.flatMap((layer) => layer.backdrop?.(frame) ?? []),
      ...layers.flatMap((layer) => layer.parts(frame)),
    ];
    if (detail === "thumbnail") return { width, height, parts, labels: [] };

    const lettering = new Lettering(this.frame, this.habits);
    lettering.avoid(
      layers.flatMap((layer) => layer.capsules(frame)).filter(({ radius }) => radius < BROAD),
    );
    for (const layer of layers) layer.reserve?.(frame, lettering, () => this.claims());
    const bar = this.scaleBarIn(lettering);
    const overlaid = overlay?.(lettering) ?? [];
    // The front layer has the first choice of places for its labels.
    const notes = layers.toReversed().flatMap((layer) => layer.annotate(frame, lettering));
    const marks = [...(remark?.(lettering) ?? []), ...(decorate?.(frame, lettering) ?? [])];
    return {
      width,
      height,
      parts: [...parts, ...notes, ...marks, ...overlaid, ...bar],
      labels: lettering.labels,
    };
  }

  /** The front one of some bodies that is within `reach` pixels of a place in the figure. */
  bodyAt(
    pose: Pose,
    place: Vector,
    reach: number,
    among = this.anatomy.movingBodies,
  ): number | undefined {
    const frame = { pose, viewport: this.viewport };
    const capsules = this.layers
      .flatMap((layer) => layer.capsules(frame))
      .filter(({ body }) => among.includes(body));
    const within = (slack: number): number | undefined =>
      capsules.findLast(
        ({ from, to, radius }) => distanceToSegment(place, from, to) <= radius + slack,
      )?.body;
    return within(0) ?? within(reach);
  }

  private scaleBarIn(lettering: Lettering): Part[] {
    if (this.options.detail !== "plate") return [];
    return [scaleBar([20, FOOT], this.viewport.scale, this.units.length, lettering)];
  }

  /** The room that is taken at any time in the cycle. */
  private claims(): Lettering {
    const { viewport, poses } = this;
    const frames = scattered(poses, CLAIMED).map((pose) => ({ pose, viewport }));
    const cycle = new Lettering(this.frame);
    this.scaleBarIn(cycle);
    for (const layer of this.layers) {
      if (layer.claim) layer.claim(frames, cycle);
      else cycle.avoid(layer.capsules(frames[0]));
    }
    return cycle;
  }
}
