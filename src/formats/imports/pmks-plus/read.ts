import { cross, distance, heading, polar, subtract, type Vector } from "../../../math/vector";
import { GROUND } from "../../../scene/scene";
import { LinkworkError } from "../../../text/error";
import { quoted } from "../../../text/nearest";
import { countOf, listOf } from "../../../text/words";
import { Model, type Format, type Slide } from "../model";
import { unusedName } from "../reading";
import { checkedQuery, damaged, isPmksPlus } from "./query";
import { readRecords, type Joint, type Link, type Records } from "./records";

/** A link is all on one line. */
const line = 1;

/** In units a second, for links that were written before sliders had a speed. */
const SLIDER_SPEED = 1;

/** Coordinates come in thousandths, so a pin may lie this far from its slot by rounding alone. */
const ROUNDING = 0.005;

const placeOf = ({ x, y }: Joint): Vector => [x, y];

class Reader {
  readonly model: Model;
  /** By id. An older link's sliding joint leads to the pin that it has been merged with. */
  private readonly joints: Map<string, Joint>;
  /** The model's name for each body, by its id or that of one of its parts. */
  private readonly bodies = new Map<string, string>();

  constructor(private readonly records: Records) {
    this.model = new Model(records.units);
    this.joints = new Map(records.joints);
    const ofKind = (kind: Link["kind"]): Link[] =>
      records.links.filter((link) => link.kind === kind);
    for (const block of ofKind("block")) this.mergeBlock(block);
    for (const body of ofKind("body")) this.addBody(body);

    const joints = [...new Set(this.joints.values())];
    for (const joint of joints) {
      // On a sliding joint with no carrier, it is the slot that is on the ground.
      const isFixed = joint.ground && (!joint.sliding || joint.slot !== undefined);
      this.model.addPoint(joint.id, { at: placeOf(joint), line }, isFixed ? [GROUND] : []);
    }
    for (const joint of joints) this.addMotion(joint);
    this.noteLeftOut();
  }

  private joint(id: string): Joint {
    const joint = this.joints.get(id);
    if (!joint) throw damaged(`it has no joint ${quoted(id)}`);
    return joint;
  }

  private mergeBlock({ id, joints }: Link): void {
    const ends = joints.map((each) => this.joint(each));
    const slider = ends.find(({ sliding }) => sliding);
    const pin = ends.find(({ sliding }) => !sliding);
    if (ends.length !== 2 || !slider || !pin) {
      throw new LinkworkError(
        `the block ${quoted(id)} does not join one pin to one sliding joint, so it cannot be imported. Make the slider again in PMKS+.`,
        line,
      );
    }
    for (const flag of ["sliding", "input", "ground", "welded"] as const)
      pin[flag] ||= slider[flag];
    Object.assign(pin, {
      angle: slider.angle,
      slot: slider.slot,
      speed: slider.speed || pin.speed,
    });
    this.joints.set(slider.id, pin);
  }

  private addBody({ id, joints, parts }: Link): void {
    if (joints.length === 0) throw damaged(`the link ${quoted(id)} has no joints`);
    const name = unusedName(id, this.model.links);
    const { points } = this.model.link(name, line);
    for (const joint of joints) points.add(this.joint(joint).id);
    for (const part of parts) if (!this.bodies.has(part)) this.bodies.set(part, name);
    this.bodies.set(id, name);
  }

  private addMotion(joint: Joint): void {
    const { model, records } = this;
    const links = [...model.links]
      .filter(([name, { points }]) => name !== GROUND && points.has(joint.id))
      .map(([name]) => name);
    const slide = joint.sliding ? model.addSlide(this.slideOf(joint, links)) : undefined;
    if (!joint.input) return;

    const sense = records.clockwise ? -1 : 1;
    if (!slide) {
      model.inputs.push({
        driven: { pin: joint.id, links },
        speed: joint.speed || sense * records.rpm,
        line,
      });
      return;
    }
    const stated = joint.speed || sense * records.sliderSpeed;
    model.inputs.push({ driven: { slide }, speed: stated || sense * SLIDER_SPEED, line });
    if (!stated)
      model.assume(
        `${quoted(joint.id)} slides at ${SLIDER_SPEED} ${model.units}/s, since the link gives it no speed`,
      );
    const way = joint.slot
      ? `from ${quoted(joint.slot.from)} towards ${quoted(joint.slot.to)}`
      : "along its angle";
    model.assume(`a positive speed moves ${quoted(joint.id)} ${way}`);
  }

  private slideOf(joint: Joint, links: readonly string[]): Slide {
    const slide = { point: joint.id, at: placeOf(joint), line, ...this.lineOf(joint) };
    if (!joint.welded || links.length === 0) return slide;
    if (links.length === 1) return { ...slide, link: links[0], reversible: true };
    throw new LinkworkError(
      `the welded sliding joint ${quoted(joint.id)} is on ${listOf(links.map(quoted))}, and only one link can be held from turning. Weld them into one link, or unweld the joint.`,
      line,
    );
  }

  private lineOf(joint: Joint): Pick<Slide, "guide" | "through" | "angle"> {
    const { id, slot, angle, ground } = joint;
    if (!slot) {
      if (!ground)
        this.model.assume(`the slot of ${quoted(id)} is on the ground, since no link carries it`);
      return { guide: GROUND, angle };
    }
    const guide = this.bodies.get(slot.carrier);
    if (guide === undefined) throw damaged(`it has no link ${quoted(slot.carrier)}`);
    const [from, to] = [slot.from, slot.to].map((end) => placeOf(this.joint(end)));
    if (distance(from, to) === 0) {
      throw new LinkworkError(
        `the slot of ${quoted(id)} has no direction, because ${quoted(slot.from)} and ${quoted(slot.to)} are in one place. Move one of them.`,
        line,
      );
    }
    const along = heading(subtract(to, from));
    if (Math.abs(cross(polar(1, along), subtract(placeOf(joint), from))) > ROUNDING) {
      this.model.assume(
        `${quoted(id)} runs parallel to the line from ${quoted(slot.from)} to ${quoted(slot.to)}, since it is drawn off that line`,
      );
    }
    return { guide, through: this.joint(slot.from).id, angle: along };
  }

  private noteLeftOut(): void {
    const { model, records } = this;
    if (records.forces > 0) model.leaveOut(countOf(records.forces, "force"));
    if (records.links.some(({ hasMass }) => hasMass)) model.leaveOut("the links' masses");
    const tags = [...new Set(records.unread.map((entry) => entry.split("~")[0]))];
    if (tags.length > 0)
      model.leaveOut(
        `other entries, such as centres of mass, locks and colours (${listOf(tags.map(quoted))})`,
      );
  }
}

export const PMKS_PLUS: Format = {
  name: "PMKS+",
  toDrive: "Make a joint the input in PMKS+",
  recognises: isPmksPlus,
  read: (text) => new Reader(readRecords(checkedQuery(text))).model,
};
