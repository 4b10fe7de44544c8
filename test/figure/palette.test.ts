import { describe, expect, it } from "vitest";
import { COLOURS, LINK_COLOURS } from "../../src/figure/palette";

/** Machado, Oliveira and Fernandes (2009), at full severity, on linear sRGB. */
const VISIONS = {
  "full colour vision": [1, 0, 0, 0, 1, 0, 0, 0, 1],
  protanopia: [0.152, 1.053, -0.205, 0.115, 0.786, 0.099, -0.004, -0.048, 1.052],
  deuteranopia: [0.367, 0.861, -0.228, 0.28, 0.673, 0.047, -0.012, 0.043, 0.969],
  tritanopia: [1.256, -0.077, -0.179, -0.078, 0.931, 0.148, 0.005, 0.691, 0.304],
};

const TO_CONES = [0.4122, 0.5363, 0.0514, 0.2119, 0.6807, 0.1074, 0.0883, 0.2817, 0.63];
const TO_OKLAB = [0.2105, 0.7936, -0.0041, 1.978, -2.4286, 0.4506, 0.0259, 0.7828, -0.8087];

/** The least difference in Oklab that can be seen, by CSS Color 4. */
const JUST_NOTICEABLE = 0.02;

const times = (matrix, [x, y, z]) =>
  [0, 3, 6].map((row) => matrix[row] * x + matrix[row + 1] * y + matrix[row + 2] * z);

const linear = (hex) =>
  [1, 3, 5]
    .map((at) => parseInt(hex.slice(at, at + 2), 16) / 255)
    .map((value) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4));

function seen(hex, vision) {
  const rgb = times(vision, linear(hex)).map((value) => Math.min(1, Math.max(0, value)));
  return times(TO_OKLAB, times(TO_CONES, rgb).map(Math.cbrt));
}

function contrast(...hexes) {
  const [one, other] = hexes
    .map(linear)
    .map(([red, green, blue]) => 0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05);
  return Math.max(one / other, other / one);
}

describe.each([
  ["light", 0],
  ["dark", 1],
])("the %s palette", (_, theme) => {
  const hexOf = (colour) => COLOURS[colour][theme];

  it.each(Object.entries(VISIONS))("keeps every two links apart under %s", (_, vision) => {
    const places = LINK_COLOURS.map((colour) => seen(hexOf(colour), vision));
    for (const [k, place] of places.entries()) {
      for (const [j, other] of places.slice(0, k).entries()) {
        const distance = Math.hypot(...place.map((value, axis) => value - other[axis]));
        expect(distance, `links ${j + 1} and ${k + 1}`).toBeGreaterThan(3 * JUST_NOTICEABLE);
      }
    }
  });

  it("has WCAG's contrast: 4.5 for text, and 3 for a link", () => {
    for (const text of ["text", "quiet", "wrong"])
      for (const ground of ["card", "page"])
        expect(contrast(hexOf(text), hexOf(ground)), text).toBeGreaterThan(4.5);
    for (const link of LINK_COLOURS)
      expect(contrast(hexOf(link), hexOf("card")), link).toBeGreaterThan(3);
  });
});
