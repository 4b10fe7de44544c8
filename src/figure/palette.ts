/** Each colour in a light page and in a dark one. */
export const COLOURS = {
  page: ["#F4F3EF", "#0F1319"],
  card: ["#FFFFFF", "#171C24"],
  text: ["#1C2430", "#E9EDF2"],
  quiet: ["#5B6675", "#9BA7B6"],
  rule: ["#E0E1E0", "#2B333F"],
  guide: ["#A3ABB6", "#5C6878"],
  ground: ["#E4E7EB", "#2E3744"],
  wrong: ["#B3204D", "#FF8FAB"],
  link1: ["#C03A14", "#FF8A50"],
  link2: ["#296DD0", "#5D9EFF"],
  link3: ["#14977F", "#3DD8BD"],
  link4: ["#73307F", "#BA7AB9"],
  link5: ["#B98A00", "#F5D860"],
  link6: ["#A84080", "#D06888"],
  link7: ["#507040", "#90B880"],
  link8: ["#3850A8", "#B8B8F8"],
} as const;

export type Colour = keyof typeof COLOURS;

export const LINK_COLOURS = [
  "link1",
  "link2",
  "link3",
  "link4",
  "link5",
  "link6",
  "link7",
  "link8",
] as const;

/** How much of a colour is mixed into the card's, in a light page and in a dark one. */
export const STRENGTHS = { fill: [0.42, 0.62], wash: [0.16, 0.24] } as const;

/** A colour by its role, so that one figure serves every theme. */
export type Ink = Colour | `${Colour} ${keyof typeof STRENGTHS}` | "shadow";

/** Gives an ink as a CSS colour. */
export type Palette = (ink: Ink) => string;

export function splitInk(
  ink: Exclude<Ink, "shadow">,
): [Colour, keyof typeof STRENGTHS | undefined] {
  return ink.split(" ") as [Colour, keyof typeof STRENGTHS | undefined];
}

/** A palette of opaque `#rrggbb` colours, from a way to look up the unmixed ones. */
export function paletteOf(hexOf: (colour: Colour) => string): Palette {
  const channels = (colour: Colour): number[] =>
    [1, 3, 5].map((at) => parseInt(hexOf(colour).slice(at, at + 2), 16));
  const card = channels("card");
  const dark = card[1] < 128;
  const mixed = new Map<Ink, string>([["shadow", "#000000"]]);
  const mix = (ink: Exclude<Ink, "shadow">): string => {
    const [colour, strength] = splitInk(ink);
    const share = strength ? STRENGTHS[strength][Number(dark)] : 1;
    const blend = channels(colour).map((value, k) =>
      Math.round(card[k] + share * (value - card[k])),
    );
    return `#${blend.map((value) => value.toString(16).padStart(2, "0")).join("")}`;
  };
  return (ink) => {
    if (ink !== "shadow" && !mixed.has(ink)) mixed.set(ink, mix(ink));
    return mixed.get(ink)!;
  };
}

export const PAPER = paletteOf((colour) => COLOURS[colour][0]);
