import { colourNames } from "../analysis/body-colours";
import type { Anatomy } from "../mechanism/anatomy";
import { BODY_COLOURS } from "../scene/scene";
import { LINK_COLOURS, type Colour } from "./palette";

/** One colour for each body, used wherever it appears. */
export const bodyColours = (mechanism: Anatomy): Colour[] =>
  colourNames(mechanism).map((name) => LINK_COLOURS.at(BODY_COLOURS.indexOf(name)) ?? "quiet");
