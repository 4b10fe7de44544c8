import type { Overview } from "../../analysis/overview";
import type { Action } from "../../gears/teeth/action";
import { circularPitch } from "../../gears/teeth/cutter";
import { halfWidthAt, spacingOf, type ToothForm } from "../../gears/teeth/form";
import { flankOf, placeOn } from "../../gears/teeth/outline";
import { TURN } from "../../math/angle";
import { centreOf, heightOf, inset, widthOf } from "../../math/box";
import { clamp, range } from "../../math/numbers";
import { add, type Placement, type Vector } from "../../math/vector";
import { formatQuantity, plain } from "../../units/format";
import { sizeOf } from "../../units/units";
import { arrow } from "../arrows";
import { bodyColours } from "../colours";
import type { Pose } from "../../mechanism/pose";
import type { DiagramExtras, DiagramOptions, DiagramView } from "../diagram";
import { line, type Figure, type Label, type Shape } from "../figure";
import type { Colour, Ink } from "../palette";
import { conceal, quiet, strong } from "../text";
import { Viewport } from "../viewport";
import { assemblyOf } from "./assembly";
import { calloutRow, shortened, term, type Callout, type Notes } from "./callouts";
import { CloseUp, PITCH_DASH } from "./close-up";

const MARGIN = 12;
const ROW = 18;
const CHORDS = 16;
/** How many pitches the window spans, and how many modules it is high, at least. */
const SPAN = { across: 3.3, up: 7.4 };

/** A few teeth standing still, with the name of every part. The mate's tooth shows the clearance. */
export class ToothView implements DiagramView {
  private readonly form: ToothForm;
  private readonly frame: Placement;
  private readonly window: CloseUp;
  private readonly drawing: Figure;

  constructor(
    { mechanism }: Overview,
    private readonly action: Action,
    private readonly options: DiagramOptions,
  ) {
    const { width, height } = options;
    // The larger wheel's teeth stand more nearly upright.
    const form = (this.form = action.pair.toothing === "external" ? action.mate : action.pinion);
    const box = inset({ left: 0, bottom: 3 * ROW, right: width, top: height + 6 }, MARGIN);
    const pitch = circularPitch(form.cutter);
    const scale = Math.max(
      Math.min(widthOf(box) / SPAN.across / pitch, heightOf(box) / SPAN.up / form.cutter.module),
      1,
    );
    const origin = add(centreOf(box), [-0.26 * pitch * scale, 0]);
    this.window = new CloseUp(box, new Viewport(scale, origin));
    // A gap is at the top, and the teeth beside it are at ±½ a pitch.
    this.frame = { origin: [0, -form.pitch], angle: TURN / 4 + spacingOf(form) / 2 };

    const colours = bodyColours(mechanism);
    const colourOf = ({ gear }: ToothForm): Colour => colours[mechanism.bodyNamed(gear.name)];
    const terms = this.terms();
    const shapes = [
      ...this.window.gear(form, this.frame, `${colourOf(form)} wash`, colourOf(form)),
      ...this.matingTooth(colourOf(this.other)),
      ...this.window.level(form, this.frame, form.pitch, {
        stroke: "text",
        width: 1,
        dash: PITCH_DASH,
      }),
      ...[form.tip, form.root].flatMap((level) =>
        this.window.level(form, this.frame, level, { stroke: "guide", width: 1 }),
      ),
      ...terms.shapes,
      this.window.border(),
    ];
    const { title } = assemblyOf(mechanism).members.find((member) => member.form === form)!;
    const heading: Label = {
      runs: [strong(shortened(title, 20)), quiet(` ${form.gear.teeth} teeth`)],
      size: 12,
      at: [width / 2, box.top - 0.8 * ROW],
    };
    const labels = [heading, ...terms.labels];
    this.drawing = { width, height, parts: [{ shapes }], labels };
  }

  figure(_?: Pose, extras?: DiagramExtras): Figure {
    const sizes = extras?.concealed ? this.sizes().map(conceal) : this.sizes();
    return { ...this.drawing, labels: [...this.drawing.labels, ...sizes] };
  }

  private get other(): ToothForm {
    return this.form === this.action.pinion ? this.action.mate : this.action.pinion;
  }

  /** The radius that the mate's tip comes down to. */
  private get mateTip(): number {
    const { distance, toothing } = this.action.pair;
    return toothing === "internal" ? this.other.tip - distance : distance - this.other.tip;
  }

  /** The place at a radius, so many pitches to the right of the top. */
  private at(level: number, pitches: number): Vector {
    const along = -(pitches + 0.5) * spacingOf(this.form);
    return this.window.pixels(this.frame, [placeOn(this.form, level, along)])[0];
  }

  private run(level: number, from: number, to: number): Vector[] {
    return range(CHORDS + 1).map((k) => this.at(level, from + ((to - from) * k) / CHORDS));
  }

  private matingTooth(colour: Colour): Shape[] {
    const { other, form, window } = this;
    const { distance, toothing } = this.action.pair;
    const frame: Placement = {
      origin: [0, (toothing === "internal" ? -distance : distance) - form.pitch],
      angle: { external: -TURN / 4, internal: TURN / 4, rack: TURN / 2 }[toothing],
    };
    const flank = flankOf(other, CHORDS).slice(CHORDS / 2);
    const tooth = [
      ...flank.map(([level, half]) => placeOn(other, level, -half)),
      ...flank.toReversed().map(([level, half]) => placeOn(other, level, half)),
    ];
    return [
      ...window.area(frame, tooth, { fill: `${colour} wash` }),
      ...window.path(frame, tooth, { stroke: colour, width: 1.2 }),
    ];
  }

  private terms(): Notes {
    const { form, mateTip } = this;
    const { tip, root } = form;
    const { box } = this.window;
    const pitch = clamp(form.pitch, root, tip);
    const share = (half: number): number => half / spacingOf(form);
    const flank = flankOf(form, CHORDS);
    const thick = share(halfWidthAt(form, pitch));
    const side = (keep: (level: number) => boolean): Vector[] =>
      flank
        .filter(([level]) => keep(level))
        .map(([level, half]) => this.at(level, -0.5 - share(half)));
    const onPitch = this.at(pitch, -0.5 - thick);
    const face = [onPitch, ...side((level) => level > pitch)];
    // The fillets all but meet, so the bottom land is taken to include their flat ends.
    const floor = flank.findLast(([level]) => level <= root + 0.1 * form.cutter.module)![0];
    const lower = [...side((level) => level >= floor && level < pitch), onPitch];
    const top = share(flank[flank.length - 1][1]);
    const topLand = this.run(tip, -0.5 - top, -0.5 + top);
    const bottomLand = [
      ...flank
        .filter(([level]) => level <= floor)
        .toReversed()
        .map(([level, half]) => this.at(level, -1.5 + share(half))),
      ...side((level) => level <= floor),
    ];
    const addendum = [this.at(pitch, 0.5), this.at(tip, 0.5)];
    const dedendum = [this.at(pitch, 0.5), this.at(root, 0.5)];
    const clearance = [this.at(root, 0), this.at(mateTip, 0)];
    const spacing = this.run(pitch, 0.5 + thick, 1.5 + thick);

    const step = this.at(pitch, 0.1)[0] - this.at(pitch, -0.1)[0];
    const callout = (words: string, target: Vector, steps = 0): Callout => ({
      text: term(words),
      target,
      aside: steps * step,
    });
    const above = Math.min(this.at(tip, 0)[1] + 32, box.top - 3 * ROW);
    const below = Math.max(this.at(root, 1)[1] - 18, box.bottom + 2 * ROW);
    const row = (y: number, ...callouts: Callout[]): Notes => calloutRow(callouts, y, box, 1.2);
    const rows = [
      row(
        above + 1.2 * ROW,
        callout("pitch circle", this.at(form.pitch, -1.17)),
        callout("circular pitch", this.at(pitch, 1.62)),
      ),
      row(
        above,
        callout("face", halfway(face), -1),
        callout("top land", halfway(topLand), 1),
        callout("addendum", halfway(addendum), 3.2),
      ),
      row(
        below,
        callout("flank", lower[Math.floor(0.85 * (lower.length - 1))], 1.4),
        callout("dedendum", halfway(dedendum), 3.6),
      ),
      row(
        below - 1.2 * ROW,
        callout("bottom land", halfway(bottomLand)),
        callout("clearance", halfway(clearance)),
      ),
    ];
    const bold = (points: readonly Vector[], stroke: Ink): Shape =>
      line(points, { stroke, width: 3.5 });
    return {
      shapes: [
        bold(face, "link5"),
        bold(lower, "link4"),
        bold(topLand, "text"),
        bold(bottomLand, "text"),
        line(clearance, { stroke: "text", width: 1.2 }),
        ...[addendum, dedendum, spacing].flatMap(dimension),
        ...rows.flatMap((row) => row.shapes),
      ],
      labels: rows.flatMap((row) => row.labels),
    };
  }

  /** The sizes of the teeth as they are drawn, in two columns. */
  private sizes(): Label[] {
    const { form, options } = this;
    const unit = options.units.length;
    const { module } = form.cutter;
    const length = (metres: number): string => formatQuantity(metres, unit);
    const entries = [
      ["module d/T", formatQuantity(module, "mm")],
      ["circular pitch πm", length(circularPitch(form.cutter))],
      ["diametral pitch T/d", `${plain(sizeOf(unit) / module)}/${unit}`],
      ["addendum", length(form.tip - form.pitch)],
      ["dedendum", length(form.pitch - form.root)],
      ["clearance", length(this.mateTip - form.root)],
    ];
    return entries.map(([words, value], k) => ({
      runs: [quiet(`${words} `), strong(value)],
      size: options.width < 400 ? 11 : 12,
      at: [k < 3 ? MARGIN : options.width - MARGIN, MARGIN + (2 - (k % 3)) * ROW],
      align: k < 3 ? "start" : "end",
    }));
  }
}

function halfway(path: readonly Vector[]): Vector {
  const [a, b] = [path[Math.floor((path.length - 1) / 2)], path[Math.ceil((path.length - 1) / 2)]];
  return [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2];
}

/** A line with a head at each end. */
function dimension(path: readonly Vector[]): Shape[] {
  const style = { ink: "text", width: 1.2, head: 7 } as const;
  const half = Math.floor(path.length / 2);
  const middle = halfway(path);
  return [
    ...arrow([middle, ...path.slice(half)], style),
    ...arrow([middle, ...path.slice(0, half).toReversed()], style),
  ];
}
