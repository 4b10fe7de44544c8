import { Inversion, fixedCaption, refusalOf } from "../../analysis/inversion/inversion";
import { machineOf } from "../../analysis/inversion/machines";
import { postureOf } from "../../analysis/inversion/posture";
import { LinkworkError } from "../../text/error";
import { shifted } from "../centres/shift";
import type { Diagram } from "../diagram";
import type { Label } from "../figure";
import { quiet } from "../text";
import { InversionView } from "./view";

/** Room for the driver's arrow, in pixels. */
const MARGIN = 16;

export const INVERSIONS_DIAGRAM: Diagram = {
  name: "inversions",
  tab: "Inversions",
  title: "Inversion",
  subjects: (mechanism) =>
    refusalOf(mechanism)
      ? []
      : mechanism.chain.bodies.map((_, body) => {
          const caption = fixedCaption(mechanism, body);
          const machine = machineOf(mechanism, body);
          return machine ? `${caption}: ${machine.name}` : caption;
        }),
  view: ({ mechanism }, { width, height, units, subject }) => {
    let inversion: Inversion;
    try {
      inversion = new Inversion(mechanism, subject);
    } catch (error) {
      if (!(error instanceof LinkworkError)) throw error;
      const note: Label = { runs: [quiet(error.message)], size: 12, at: [width / 2, height / 2] };
      return { figure: () => ({ width, height, parts: [], labels: [note] }) };
    }
    return {
      figure: (pose) => {
        const inverted = inversion.poseFor(postureOf(pose));
        const inner = { width: width - 2 * MARGIN, height: height - 2 * MARGIN };
        const options = { ...inner, units, detail: "sketch", framed: [inverted] } as const;
        const figure = new InversionView(inversion, options).figure(inverted);
        return { width, height, ...shifted(figure, [MARGIN, MARGIN]) };
      },
    };
  },
};
