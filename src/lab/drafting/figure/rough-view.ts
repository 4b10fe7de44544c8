import { circle, type Part, type Shape } from "../../../figure/figure";
import type { Lettering } from "../../../figure/lettering";
import { Drawing } from "../../../figure/linkage/drawing";
import { Kit } from "../../../figure/linkage/kit";
import { LINK_COLOURS, type Colour } from "../../../figure/palette";
import { strong } from "../../../figure/text";
import type { Viewport } from "../../../figure/viewport";
import { heightOf, widthOf } from "../../../math/box";
import { clamp } from "../../../math/numbers";
import { allPoints } from "../../../scene/edit/parts";
import { BODY_COLOURS, GROUND, type BodyColour, type Scene } from "../../../scene/scene";
import { bodiesOf } from "../../../scene/shafts";
import { GROUND_BODY } from "../../../solver/chain";
import type { Sheet } from "../model/sheet";
import { posedRoughly } from "./rough-linkage";
import { roughBelts, roughWheels, type RoughWheel } from "./rough-wheels";
import type { View } from "./view";

/** How far a guide is drawn either side of its block, in pixels. */
const GUIDE = 36;

/** The colours that the bodies will have once the first driver, or else the first body, drives. */
function coloursOf(scene: Scene): Map<string, BodyColour> {
  const bodies = bodiesOf(scene);
  const driver = scene.drivers.at(0)?.body ?? bodies.at(0)?.name;
  const [first, ...others] = BODY_COLOURS.filter((name) => name !== "grey");
  let used = 0;
  const next = (): BodyColour => others[used++ % others.length];
  return new Map(
    bodies.map(({ name, colour, keyed }) => [
      name,
      colour ?? (keyed === GROUND ? "grey" : name === driver ? first : next()),
    ]),
  );
}

/** The parts of a mechanism that does not run yet. */
export class RoughView implements View {
  private readonly colours: ReadonlyMap<string, BodyColour>;
  private readonly drawing: Drawing;
  private readonly wheels: readonly RoughWheel[];
  private readonly belts: readonly Shape[];

  constructor(
    private readonly sheet: Sheet,
    private readonly viewport: Viewport,
    extent: number,
  ) {
    const { scene, posture } = sheet;
    const colours = (this.colours = coloursOf(scene));
    const box = sheet.bounds(false);
    const side = 1.3 * viewport.scale * Math.max(widthOf(box), heightOf(box));
    const posed = posedRoughly(scene, posture, colours, GUIDE / viewport.scale);
    this.drawing = new Drawing(new Kit(posed, viewport.scale, clamp(side, 0.5 * extent, extent)));
    this.wheels = roughWheels(sheet, viewport, (body) => this.colourOf(body));
    this.belts = roughBelts(sheet, viewport);
  }

  colourOf(body: string): Colour {
    return LINK_COLOURS.at(BODY_COLOURS.indexOf(this.colours.get(body) ?? "grey")) ?? "quiet";
  }

  parts(body: string | undefined): Part[] {
    const { drawing, viewport } = this;
    const { mechanism, poses } = drawing.kit.overview;
    const highlighted = mechanism.chain.bodies.findIndex(({ name }) => name === body);
    return [
      viewport.fix(drawing.groundShapes),
      ...this.wheels.flatMap(({ name, shapes, halo }) =>
        name === body ? [{ shapes: halo }, { shapes }] : [{ shapes }],
      ),
      { shapes: this.belts },
      ...drawing.parts({ pose: poses[0], viewport, highlighted }, "in front"),
    ];
  }

  capsules(): ReturnType<View["capsules"]> {
    const { mechanism, poses } = this.drawing.kit.overview;
    return [
      ...this.wheels.flatMap(({ name, capsules }) =>
        capsules.map((room) => ({ ...room, body: name })),
      ),
      ...this.drawing.capsules(poses[0], this.viewport).map(({ body, ...room }) => ({
        ...room,
        body: body === GROUND_BODY ? undefined : mechanism.chain.bodies[body].name,
      })),
    ];
  }

  annotate(lettering: Lettering): Part[] {
    const { scene, posture } = this.sheet;
    const { bar } = this.drawing.kit;
    const size = widthOf(lettering.frame) < 480 ? 15 : 17;
    const shapes = allPoints(scene).map(({ name }) => {
      const at = this.viewport.toFigure(posture.place(name));
      lettering.near(`point ${name}`, at, 0.72 * bar + 3, { runs: [strong(name)], size });
      return circle(at, Math.max(2, 0.14 * bar), { fill: "text" });
    });
    return [{ shapes }];
  }
}
