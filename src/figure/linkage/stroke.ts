import { digitsIn } from "../../analysis/display-units";
import type { Overview } from "../../analysis/overview";
import { between, toLocal, toWorld, type Vector } from "../../math/vector";
import { GROUND_BODY } from "../../solver/chain";
import { arrowhead } from "../arrows";
import { lines, type Label, type Shape } from "../figure";
import { placed } from "../outlines";
import { quiet, strong, upright } from "../text";
import type { Drawing } from "./drawing";

export interface Dimension {
  readonly shapes: readonly Shape[];
  readonly ends: readonly Vector[];
  readonly label: Label;
  readonly slider: number;
}

/** The dimension of a machine's stroke, when it has just one fixed guide, on its emptier side. */
export function strokeDimension(
  { kit, ground }: Drawing<Overview>,
  unit: string,
): Dimension | undefined {
  const { mechanism } = kit;
  const [slider, ...others] = kit.slidersOn(GROUND_BODY);
  if (kit.slidersOn(GROUND_BODY).length === 0 || others.length > 0) return undefined;
  if (!mechanism.cycle.periodic || mechanism.motion.survey.ends.some((end) => end?.stop))
    return undefined;
  const { least, greatest } = mechanism.extremes(slider);
  const head = kit.look(slider) === "piston" ? kit.headOf(slider) : 0;
  const [from, to] = [least, greatest].map(({ value }) => value * kit.scale + head);
  if (to - from < 16) return undefined;

  const { frame } = kit.track(slider);
  const lean = mechanism.points.reduce(
    (sum, _, point) => sum + toLocal(frame, kit.pathIn(GROUND_BODY, point)[0])[1],
    0,
  );
  const side = lean > 0 ? -1 : 1;
  const y = side * (ground.halfWidthOf(slider) + 14);
  const ends = placed(frame, [
    [from, y],
    [to, y],
  ]);
  const witnesses = [from, to].map((x): Vector[] =>
    placed(frame, [
      [x, y - side * 10],
      [x, y + side * 5],
    ]),
  );
  const middle = between(ends[0], ends[1], 0.5);
  return {
    slider,
    ends,
    shapes: [
      lines([ends, ...witnesses], { stroke: "quiet", width: 0.9 }),
      ...ends.map((tip) => arrowhead(middle, tip, 8, "quiet")),
    ],
    label: {
      runs: [quiet("stroke "), strong(`${digitsIn(greatest.value - least.value, unit)} ${unit}`)],
      size: 12,
      at: toWorld(frame, [(from + to) / 2, y + side * 13]),
      angle: upright(frame.angle),
    },
  };
}
