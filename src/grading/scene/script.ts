import { joined, say, type Phrase } from "../../analysis/construction/phrase";
import type { PolygonKind } from "../../analysis/polygon";
import { DIAGRAM_KINDS } from "../../scene/exercise-schema";
import { LinkworkError } from "../../text/error";
import type { Answer } from "../answer";
import type { Item, Placing, Reading } from "../item";
import { mirroredAsDrawn, MIRRORED_IMAGE, rescaled, SCALE } from "../mistakes/drawing";
import { madeBy } from "../mistakes/mistake";
import type { Carried, Mistaken, Own, Script } from "../scheme";
import { shared } from "../shared";
import { typedFault, typedIn } from "../typed";
import { SceneCarrier } from "./carry";
import { Faults } from "./faults";
import type { SceneScheme } from "./scheme";
import { readSheet, readVertex, type Sheets } from "./sheet";

const carrierOf = shared((scheme: SceneScheme) => new SceneCarrier(scheme));

/** How each measure of a linkage is read off its diagram. */
const METHODS: Readonly<Record<string, string>> = {
  v: "Measure its side of the velocity diagram, and multiply by the scale.",
  a: "Measure its side of the acceleration diagram, and multiply by the scale.",
  omega: "ω is the velocity of one end relative to the other, divided by the length between them.",
  alpha: "α is the tangential part of the relative acceleration, divided by the link's length.",
  radial: "The radial part is v² ÷ length, with v the relative velocity.",
  tangential: "The tangential part is the side at right angles to the link.",
  sliding: "The sliding velocity is the side from the coincident point's vertex to the block's.",
  coriolis: "The Coriolis part is 2ωv, with the guide's ω and the sliding velocity.",
  rubbing:
    "Rubbing velocity is the pin's radius times the relative angular velocity of the two links.",
};

/** What is calculated before anything is drawn. */
const OF_CRANK_PIN: Readonly<Record<string, string>> = {
  v: "A point of the driver moves at ω × its radius, with ω in rad/s.",
  a: "A point of the driver has ω² × its radius towards the pivot, and α × its radius across.",
};

function methodOf(scheme: SceneScheme, item: Item): string | undefined {
  const { measure, point, base } = scheme.targetOf(item);
  const { chain, motion } = scheme.mechanism;
  const isCrankPin = chain.drives.some(({ body, moves }) => {
    const points = chain.bodies[body].points.map((each) => each.point);
    const isPivoted = points.some((each) => motion.skeleton.fixedPoints.has(each));
    return moves === "angle" && isPivoted && base === undefined && points.includes(point!);
  });
  return item.calculated ? undefined : (isCrankPin ? OF_CRANK_PIN : METHODS)[measure];
}

/** One student's typed answers and drawings, read against a scene. */
export class SceneScript implements Script {
  readonly placings: Partial<Record<PolygonKind, Placing>> = {};

  private readonly sheets: Sheets = {};
  private readonly refusals: Partial<Record<PolygonKind, LinkworkError>> = {};

  constructor(
    private readonly scheme: SceneScheme,
    private readonly answer: Answer,
  ) {
    for (const diagram of DIAGRAM_KINDS) {
      const drawn = answer.drawn[diagram];
      if (!drawn || drawn.vertices.size === 0) continue;
      try {
        const sheet = readSheet(scheme, diagram, drawn);
        [this.sheets[diagram], this.placings[diagram]] = [sheet, sheet.placing];
      } catch (error) {
        if (!(error instanceof LinkworkError)) throw error;
        this.refusals[diagram] = error;
      }
    }
  }

  read(item: Item): Reading | undefined {
    if (!item.vertex) return typedIn(this.answer, item);
    const { diagram } = item.vertex;
    if (this.refusals[diagram]) throw this.refusals[diagram];
    const sheet = this.sheets[diagram];
    return sheet && readVertex(this.scheme, sheet, item);
  }

  carried(item: Item, earlier: readonly Own[]): Iterable<Carried> {
    return carrierOf(this.scheme).carried(item, earlier, this.sheets);
  }

  mistakesOf(item: Item): Mistaken[] {
    if (!item.vertex) return [];
    const { scheme } = this;
    const sheet = this.sheets[item.vertex.diagram]!;
    return [
      ...rescaled(scheme, item, sheet).map((each) => madeBy(SCALE, each)),
      ...mirroredAsDrawn(scheme, item, sheet).map((each) => madeBy(MIRRORED_IMAGE, each)),
    ];
  }

  faultOf(item: Item, reading: Reading, earlier: readonly Own[]): Phrase {
    const { scheme } = this;
    if (item.vertex) {
      const before = earlier.filter((own) => own.item.vertex?.diagram !== item.vertex!.diagram);
      const sheet = this.sheets[item.vertex.diagram]!;
      return new Faults(scheme, sheet, item, carrierOf(scheme).asDrawn(before)).explain();
    }
    const method = methodOf(scheme, item);
    return joined([typedFault(item, reading), ...(method ? [say`${method}`] : [])], " ");
  }
}
