import { STRENGTHS, splitInk, type Palette } from "../figure/palette";

/** Inks as CSS that follows the theme by itself, for SVG and swatches. */
export const cssPalette: Palette = (ink) => {
  if (ink === "shadow") return "black";
  const [colour, strength] = splitInk(ink);
  if (!strength) return `var(--${colour})`;
  const mixes = STRENGTHS[strength].map(
    (share) => `color-mix(in srgb, var(--${colour}) ${Math.round(100 * share)}%, var(--card))`,
  );
  return `light-dark(${mixes.join(", ")})`;
};
