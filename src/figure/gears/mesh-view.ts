import type { Overview } from "../../analysis/overview";
import type { Action } from "../../gears/teeth/action";
import { basePitch } from "../../gears/teeth/cutter";
import type { ToothForm } from "../../gears/teeth/form";
import { TURN } from "../../math/angle";
import { centreOf, contains, heightOf, inset, widthOf } from "../../math/box";
import { clamp } from "../../math/numbers";
import { add, ORIGIN, polar, type Placement, type Vector } from "../../math/vector";
import type { Pose } from "../../mechanism/pose";
import { formatQuantity, significant } from "../../units/format";
import { arrow } from "../arrows";
import { bodyColours } from "../colours";
import type { DiagramExtras, DiagramOptions, DiagramView } from "../diagram";
import { circle, line, type Figure, type Label, type Shape, type Text } from "../figure";
import { OWN_AXIS } from "../linkage/solid";
import { arc } from "../outlines";
import type { Colour } from "../palette";
import { conceal, quiet, strong, widthOfText } from "../text";
import { Viewport } from "../viewport";
import type { Member } from "./assembly";
import { backing, calloutRow, shortened, term, type Callout, type Notes } from "./callouts";
import { CloseUp, PITCH_DASH } from "./close-up";
import { Contact, type Lean } from "./contact";

const MARGIN = 12;
const ROW = 18;
/** How many modules the window spans, at least. */
const SPAN = { across: 11, up: 7.6 };

/** A mesh in motion, with its line of action and the points where the flanks touch. */
export class MeshView implements DiagramView {
  private readonly contact: Contact;
  private readonly window: CloseUp;
  private readonly colours: readonly Colour[];
  /** What stands still, for each way in which the teeth can pass. */
  private readonly notes = new Map<Lean, Notes>();

  constructor(
    { mechanism }: Overview,
    private readonly action: Action,
    private readonly options: DiagramOptions,
  ) {
    const { width, height } = options;
    const box = inset({ left: 0, bottom: 3 * ROW, right: width, top: height + 6 }, MARGIN);
    const module = Math.min(widthOf(box) / SPAN.across, heightOf(box) / SPAN.up);
    const scale = Math.max(module, 1) / action.pinion.cutter.module;
    this.window = new CloseUp(box, new Viewport(scale, centreOf(box)));
    this.contact = new Contact(mechanism, action);
    this.colours = bodyColours(mechanism);
  }

  figure(pose: Pose, { concealed }: Partial<DiagramExtras> = {}): Figure {
    const { contact, window } = this;
    const frames = contact.framesIn(pose);
    const flow = contact.flowIn(pose);
    const lean = contact.leanFor(flow);
    const gears = [contact.pinion, contact.mate].flatMap(({ form, body }, k) =>
      window.gear(form, frames[k], `${this.colours[body]} wash`, this.colours[body]),
    );
    const notes = this.notes.get(lean) ?? this.annotate(frames, lean, flow);
    this.notes.set(lean, notes);
    const dots = contact
      .placesIn(pose, lean)
      .flatMap((place) => [this.onLine(place, lean), this.onBar(place)])
      .map((at) => circle(at, 4.5, { fill: "text", stroke: "card", width: 1.5 }));
    const { width, height } = this.options;
    const foot = this.foot();
    const parts = [gears, notes.shapes, foot.shapes, dots].map((shapes) => ({ shapes }));
    const answers = concealed ? foot.labels.map(conceal) : foot.labels;
    return { width, height, parts, labels: [...notes.labels, ...answers] };
  }

  private onLine(place: number, lean: Lean): Vector {
    const [x, y] = polar(place, this.action.pressureAngle);
    return this.window.viewport.toFigure([lean * x, y]);
  }

  /** The path of contact is drawn again below the window, level, beside the base pitch. */
  private onBar(place: number): Vector {
    const { box, viewport } = this.window;
    const [from, to] = this.action.path;
    const longest = Math.max(to - from, basePitch(this.action.pinion.cutter));
    const scale = Math.min(viewport.scale, (widthOf(box) - 185) / longest);
    return [box.left + 3 + (place - from) * scale, MARGIN + 2 * ROW];
  }

  private annotate(frames: readonly Placement[], lean: Lean, flow: Lean): Notes {
    const { contact, window } = this;
    const all = [
      this.circles(contact.pinion, frames[0], -1, lean),
      this.circles(contact.mate, frames[1], 1, lean),
      this.lineOfAction(lean),
      this.name(contact.pinion, -1, flow),
      this.name(contact.mate, 1, flow),
    ];
    const labels = all.flatMap((notes) => notes.labels);
    const shapes = all.flatMap((notes) => notes.shapes);
    return { shapes: [...shapes, ...labels.map(backing), window.border()], labels };
  }

  /** One gear's pitch and base circles, named above (`side` 1) or below the teeth. */
  private circles(member: Member, frame: Placement, side: 1 | -1, lean: Lean): Notes {
    const { action, window } = this;
    const { form } = member;
    const { box, viewport } = window;
    const stroke = this.colours[member.body];
    const rolling = action.rollingLevel(form);
    const isRack = form.toothing === "rack";
    const shapes = [
      ...window.level(form, frame, rolling, { stroke, width: 1.2, dash: PITCH_DASH }),
      ...(isRack ? [] : window.level(form, frame, form.base, { stroke, width: 1 })),
    ];

    // Leaders come in on the side where the line of action is out of their way.
    const across = widthOf(box) / viewport.scale;
    const callout = (words: string, level: number, share: number): Callout[] => {
      const target = viewport.toFigure(crossing(form, frame, level, -side * lean * share * across));
      return contains(inset(box, 6), target) ? [{ text: term(words), target }] : [];
    };
    const callouts = [
      ...callout(isRack ? "pitch line" : "pitch circle", rolling, 0.37),
      ...(isRack ? [] : callout("base circle", form.base, 0.13)),
      ...(side < 0 ? [] : [{ text: term("pitch point"), target: viewport.origin }]),
    ];
    const row = calloutRow(callouts, side > 0 ? box.top - 2 * ROW : box.bottom + 2 * ROW, box);
    return { shapes: [...shapes, ...row.shapes], labels: row.labels };
  }

  private lineOfAction(lean: Lean): Notes {
    const { action, window } = this;
    const { box, viewport } = window;
    const { pressureAngle, path, contactRatio } = action;
    const mirrored = ([x, y]: Vector): Vector => [lean * x, y];
    const far = widthOf(box) / viewport.scale;
    const through = (angle: number): Vector[] => [-far, far].map((s) => mirrored(polar(s, angle)));
    const radius = Math.min(0.41 * widthOf(box), (0.3 * heightOf(box)) / Math.sin(pressureAngle));
    const sweep = arc(ORIGIN, radius, 0, pressureAngle).map((at) =>
      add(viewport.origin, mirrored(at)),
    );
    const touching = path.map((place) => this.onLine(place, lean));
    const shapes: Shape[] = [
      ...window.path(OWN_AXIS, through(0), { stroke: "quiet", width: 1 }),
      ...window.path(OWN_AXIS, through(pressureAngle), { stroke: "text", width: 1.2 }),
      ...(contactRatio > 0 ? [line(touching, { stroke: "link5", width: 5 })] : []),
      line(sweep, { stroke: "text", width: 1.2 }),
      circle(viewport.origin, 3, { fill: "card", stroke: "text", width: 1.2 }),
    ];

    const angle: Text = {
      runs: [...term("pressure angle ").runs, strong(formatQuantity(pressureAngle, "°"))],
      size: 12,
    };
    const onArc = sweep[Math.floor(sweep.length / 3)];
    const onLine = this.onLine(-radius / viewport.scale, lean);
    const rows = [
      calloutRow([{ text: angle, target: onArc }], box.top - 0.8 * ROW, box),
      calloutRow([{ text: term("line of action"), target: onLine }], box.bottom + 0.8 * ROW, box),
    ];
    return {
      shapes: [...shapes, ...rows.flatMap((row) => row.shapes)],
      labels: rows.flatMap((row) => row.labels),
    };
  }

  /** A gear's name in a corner, with the way that its teeth pass. */
  private name({ title, form, body }: Member, side: 1 | -1, flow: Lean): Notes {
    const { box } = this.window;
    const lean = this.contact.leanFor(flow);
    const runs = [
      strong(shortened(title, this.options.width < 400 ? 10 : 16)),
      quiet(` ${form.gear.teeth}T`),
    ];
    const half = widthOfText({ runs, size: 12 }) / 2;
    const inwards = side * lean;
    const x = (inwards > 0 ? box.left : box.right) + inwards * (half + 8);
    const y = side > 0 ? box.top - 0.8 * ROW : box.bottom + 0.8 * ROW;
    const middle = x + inwards * (half + 19);
    const path = [-11, 11].map((dx): Vector => [middle + flow * dx, y]);
    return {
      shapes: arrow(path, { ink: this.colours[body], width: 1.75, head: 9 }),
      labels: [{ runs, size: 12, at: [x, y] }],
    };
  }

  private foot(): Notes {
    const { path, contactRatio, pinion } = this.action;
    const unit = this.options.units.length;
    const pitch = basePitch(pinion.cutter);
    const [start, pathEnd, pitchEnd] = [0, contactRatio, 1].map((share) =>
      this.onBar(path[0] + share * pitch),
    );
    const below = (at: Vector): Vector => add(at, [0, -ROW]);
    const textAt = Math.max(pathEnd[0], pitchEnd[0]) + 12;
    const row = (words: string, value: string, at: Vector): Label => ({
      runs: [quiet(words), strong(value)],
      size: 12,
      at,
      align: "start",
    });
    return {
      shapes: [
        line([start, pathEnd], { stroke: "link5", width: 5 }),
        line([below(start), below(pitchEnd)], { stroke: "guide", width: 5 }),
      ],
      labels: [
        row("path of contact ", formatQuantity(contactRatio * pitch, unit), [textAt, start[1]]),
        row("base pitch ", formatQuantity(pitch, unit), [textAt, start[1] - ROW]),
        row("contact ratio = path ÷ base pitch = ", significant(contactRatio), [MARGIN, MARGIN]),
      ],
    };
  }
}

/** Where a gear's circle, or a rack's line, passes at about `x` to the side of the pitch point. */
function crossing(form: ToothForm, frame: Placement, level: number, x: number): Vector {
  if (form.toothing === "rack") return [x, frame.origin[1] - level];
  const turn = Math.asin(clamp(x / level, -0.95, 0.95));
  const [dx, dy] = polar(level, TURN / 4 - turn);
  return add(frame.origin, [dx, frame.origin[1] > 0 ? -dy : dy]);
}
