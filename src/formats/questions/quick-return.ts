import { direction, scale, type Vector } from "../../math/vector";
import { crankAngleFields, readCrankAngle } from "./crank-angle";
import { linkOf, type Draft, type DraftSlider, type Written } from "./draft";
import { choiceField, lengthField, SPEED, SPEED_SENSE } from "./fields";
import type { Answers, Context, Field, QuestionForm, Section } from "./form";
import { bearing, crankPin, sliderPin, strokeOf, type Side } from "./geometry";
import type { Reader } from "./reader";

// Both quick returns are one chain: a crank whose pin slides in a pivoted lever, which drives a ram.
// Their letters run: lever pivot, crank pivot, crank pin, the lever's own pin, ram.

/** What sets one quick return apart from the other. */
interface QuickReturn extends Pick<QuestionForm, "id" | "name"> {
  readonly title: string;
  /** What the slotted link is called: on its field, and in the names of its joints. */
  readonly lever: { readonly label: string; readonly noun: string };
  /** Where the lever's pin usually is: 1 on the block's side of the pivot, −1 opposite. */
  readonly arm: Side;
  /** Whether the ram usually runs at the lever's full reach, and not through its pivot. */
  readonly ramAtTip: boolean;
  readonly letters: string;
  /** The example's sizes and speed, and how far along the lever its extra point lies. */
  readonly example: Answers;
  readonly alongLever: number;
}

/** The ways in which the crank's pivot may lie from the lever's. */
const PLACES: Readonly<Record<string, { axis: Vector; degrees: number }>> = {
  above: { axis: [0, 1], degrees: 90 },
  below: { axis: [0, -1], degrees: 270 },
  right: { axis: [1, 0], degrees: 0 },
  left: { axis: [-1, 0], degrees: 180 },
};

function fieldsFor(kind: QuickReturn, context: Context): Field[] {
  const [pivot, shaft, block, pin, ram] = context.letters;
  const { unit } = context;
  return [
    lengthField(context, "centres", "Centres", [pivot, shaft]),
    lengthField(context, "crank", "Crank", [shaft, block]),
    lengthField(context, "lever", kind.lever.label, [pivot, pin]),
    { ...lengthField(context, "link", "Link", [pin, ram]), placeholder: "no ram" },
    {
      kind: "quantity",
      key: "line",
      label: `Distance from ${pivot} to the ram’s line`,
      unit,
      placeholder: kind.ramAtTip ? `the same as ${pivot}${pin}` : "0",
      hint: `Towards ${shaft}. The ram runs square to ${pivot}${shaft}.`,
      wide: true,
    },
    ...crankAngleFields(block, shaft, pivot),
    { ...SPEED, wide: true },
    SPEED_SENSE,
  ];
}

function layoutFor({ letters: [pivot, shaft] }: Context): Section {
  const places = Object.entries(PLACES).map(
    ([place, { axis }]) => [place, `${bearing(axis)} ${pivot}`] as const,
  );
  return {
    title: "Layout of the figure",
    fields: [choiceField("place", `${shaft} lies`, Object.fromEntries(places))],
  };
}

/** A point so far along one of the axes. */
function along([x, y]: Vector, length: Written): [Written, Written] {
  const signed = x + y > 0 ? length : typeof length === "number" ? -length : `-${length}`;
  return x === 0 ? [0, signed] : [signed, 0];
}

function draftsFor(kind: QuickReturn, read: Reader): Draft[] {
  const [pivot, shaft, block, pin, ram] = read.letters;
  const [centres, crank, lever] = ["centres", "crank", "lever"].map((key) => read.size(key));
  const link = read.has("link") ? read.size("link") : undefined;
  const followsLever = kind.ramAtTip && !read.has("line");
  const reach = followsLever ? lever.value : read.offset("line");
  const place = read.text("place");
  const { axis, degrees } = Object.hasOwn(PLACES, place) ? PLACES[place] : PLACES.above;
  const { angle, pose } = readCrankAngle(read, degrees + 180);
  const speed = read.rate("speed", "angularVelocity");

  const blockAt = crankPin(scale(axis, centres.value), crank.value, angle);
  const vertical = axis[1] === 0;
  const stroke = strokeOf(scale(axis, reach), vertical);
  const ramSlider: DraftSlider = {
    point: ram,
    through: reach === 0 ? pivot : along(axis, followsLever ? lever.param : reach),
    angle: vertical ? 90 : 0,
    label: "Ram",
  };
  const leverLink = linkOf(lever, pivot, pin);

  return [kind.arm, -kind.arm].flatMap((arm): Draft[] => {
    const pinAt = scale(direction(blockAt), arm * lever.value);
    const withoutRam: Draft = {
      title: kind.title,
      caption: arm > 0 ? `${pin} towards ${block}` : `${pin} opposite ${block}`,
      pose,
      frame: centres,
      ground: { [pivot]: [0, 0], [shaft]: along(axis, centres.param) },
      points: { [block]: blockAt, [pin]: pinAt },
      links: [linkOf(crank, shaft, block), leverLink],
      sliders: { block: { point: block, guide: leverLink.name, label: "Block" } },
      angle,
      speed,
    };
    if (!link) return [withoutRam];
    return ([1, -1] as const).map((side) => ({
      ...withoutRam,
      caption: `${withoutRam.caption}, ${ram} ${bearing(scale(stroke.axis, side))} ${pin}`,
      points: { ...withoutRam.points, [ram]: sliderPin(pinAt, link.value, stroke, side) },
      links: [...withoutRam.links, linkOf(link, pin, ram)],
      sliders: { ...withoutRam.sliders, ram: ramSlider },
    }));
  });
}

export function quickReturnForm(kind: QuickReturn): QuestionForm {
  const { id, name, lever, letters, example, alongLever } = kind;
  const roles = [`${lever.noun} pivot`, "crank pivot", "block", `${lever.noun} pin`, "ram"];
  return {
    id,
    name,
    joints: roles.map((role, k) => [letters[k], role]),
    example: {
      ...example,
      letters,
      unit: "mm",
      angle: "30",
      from: "right",
      angleSense: "ccw",
      pinSize: "radius",
      place: "above",
    },
    pointExamples: ([pivot, , , pin, ram], [spare]) => [
      `${pivot}${spare} ${alongLever}`,
      `midpoint of ${pin}${ram}`,
    ],
    essentials: (context) => fieldsFor(kind, context),
    layout: layoutFor,
    drafts: (read) => draftsFor(kind, read),
  };
}
