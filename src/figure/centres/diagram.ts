import { InstantCentres, hasCentres } from "../../analysis/centres/centres";
import { sliderCrankOf } from "../../analysis/centres/klein";
import type { Overview } from "../../analysis/overview";
import { boxAround, centreOf, heightOf, inset, widthOf } from "../../math/box";
import { distance, subtract, type Vector } from "../../math/vector";
import type { Pose } from "../../mechanism/pose";
import { bodyColours } from "../colours";
import type { Diagram, DiagramOptions, DiagramView } from "../diagram";
import { pointsOf, type Figure } from "../figure";
import { Lettering } from "../lettering";
import { MechanismView } from "../mechanism-view";
import { placed } from "../outlines";
import { FOOT, scaleBar } from "../scale-bar";
import { Viewport, scaleToFit } from "../viewport";
import { CircleDiagram } from "./circle-diagram";
import { KleinView } from "./klein";
import { barsOf } from "./links";
import { drawCentres } from "./marks";
import { shifted } from "./shift";

const SUBJECTS = ["on the mechanism", "circle diagram", "Klein's construction"];
/** Room for letters round the drawing, in pixels. */
const MARGIN = 32;

export const CENTRES_DIAGRAM: Diagram = {
  name: "centres",
  tab: "Centres",
  title: "Instant centres",
  subjects: (mechanism) =>
    hasCentres(mechanism) ? SUBJECTS.slice(0, sliderCrankOf(mechanism) ? 3 : 2) : [],
  view: (overview, options): DiagramView => {
    const { mechanism } = overview;
    const { width, height, units, subject } = options;
    const colours = bodyColours(mechanism);
    if (subject === 2) {
      const size = { width, height, unit: units.length };
      const sliderCrank = sliderCrankOf(mechanism)!;
      return { figure: (pose) => new KleinView(sliderCrank, colours, size, [pose]).figure(pose) };
    }
    const centres = new InstantCentres(mechanism);
    if (subject === 0) return { figure: (pose) => spaceDiagram(overview, centres, pose, options) };
    const inner = { width: 0.7 * width, height: 0.7 * height };
    const circle = new CircleDiagram(centres, colours, inner).figure();
    return { figure: () => ({ width, height, ...shifted(circle, [0.15 * width, 0.15 * height]) }) };
  },
};

/** The mechanism, drawn small enough that the centres near it are on the sheet too. */
function spaceDiagram(
  overview: Overview,
  centres: InstantCentres,
  pose: Pose,
  { width, height, units }: DiagramOptions,
): Figure {
  const { points } = overview.mechanism;
  const located = centres.locate(pose);
  const pins = points.map((_, point) => pose.position(point));
  const own = boxAround(pins);
  const reach = (centres.links.length > 6 ? 0.8 : 1.5) * Math.hypot(widthOf(own), heightOf(own));
  const near = located.all
    .flatMap(({ place }) => (place?.at ? [place.at] : []))
    .filter((at) => distance(at, centreOf(own)) < reach);
  const sheet = { left: 0, bottom: 0, right: width, top: height };
  const area = inset({ ...sheet, bottom: FOOT }, MARGIN);
  const fit = (places: readonly Vector[]): Viewport => {
    const content = boxAround([...places, ...near]);
    return Viewport.centred(content, area, scaleToFit(content, area));
  };
  const drawAt = ({ scale, origin }: Viewport): Pick<Figure, "parts" | "labels"> => {
    const side = scale * Math.max(widthOf(own), heightOf(own)) + 5 * MARGIN;
    const view = new MechanismView(overview, {
      width: side,
      height: side,
      detail: "sketch",
      framed: [pose],
      units,
      roundScale: () => scale,
    });
    return shifted(view.figure(pose), subtract(origin, view.viewport.origin));
  };
  // Guides and wheels reach beyond the pins, by as much as a first drawing shows.
  const first = fit(pins);
  const outline = drawAt(first).parts.flatMap(({ shapes, place }) =>
    placed(place!, shapes.flatMap(pointsOf)),
  );
  const viewport = fit(outline.map((pixel) => first.fromFigure(pixel)));
  const drawn = drawAt(viewport);
  const lettering = new Lettering(sheet);
  for (const label of drawn.labels) lettering.pin(label);
  lettering.avoid(barsOf(centres, { pose, viewport }, 9));
  const bar = scaleBar([20, FOOT], viewport.scale, units.length, lettering);
  // All the lines of a longer chain would hide it, so only those that find the first two are drawn.
  const picked = located.all.filter(({ by }) => by === "lines").slice(0, 2);
  const marks = drawCentres(
    {
      centres,
      located,
      colours: bodyColours(overview.mechanism),
      picked,
      named: located.all.length > 15 ? "on the sheet" : "all",
    },
    { pose, viewport },
    lettering,
  );
  return { width, height, parts: [...drawn.parts, ...marks, bar], labels: lettering.labels };
}
