import type { BeltRun } from "../../belts/belt";
import { pitchesOf } from "../../belts/curves";
import type { Capsule } from "../../math/capsule";
import { clamp } from "../../math/numbers";
import { add, dot, scale, type Vector } from "../../math/vector";
import type { Pose } from "../../mechanism/pose";
import { circle, pointsOf, type Part, type Shape } from "../figure";
import type { Frame } from "../layer";
import { frontCourse, roomOf, stationAt } from "./course";
import { arcShapes, bandEdges, bandShapes, tracerShapes } from "./creep";
import { drumMarks, drumRoom, drumShapes } from "./drums";
import { faceOf, largerSteps, type Face } from "./faces";
import { Flow, stretches, usualExaggeration } from "./flow";
import type { BeltKit } from "./kit";
import { needsPlan, planView } from "./plan-view";
import { quarterTurnViews } from "./quarter-turn-views";
import { bearingOn, routeOf, spinOf, type Stop } from "./route";
import { markShapes, strandShapes, type MarkStyle, type Texture } from "./strand";
import { axesOf, shaftShape, type View } from "./views";
import { wheelShapes } from "./wheels";

/** What stands still, from the back to the front, and each face in its own frame. */
interface Stills {
  readonly back: Shape[];
  readonly middle: Shape[];
  readonly front: Shape[];
  readonly faces: Shape[][];
}

/** One belt and its pulleys at one scale, in pixels from the world's origin. */
export class BeltDrawing {
  readonly route: readonly Stop[];
  readonly views: readonly View[];
  readonly faces: readonly Face[];
  readonly thickness: number;
  /** The two edges of the tension band at each stop, if it is shown. */
  readonly band: readonly (readonly Vector[])[] | undefined;
  private readonly texture: Texture;
  private stills: Stills | undefined;
  private flow: Flow | undefined;

  constructor(
    readonly kit: BeltKit,
    readonly run: BeltRun,
    withPlan: boolean,
  ) {
    const { scale: pixels, extent, units } = kit.setting;
    this.route = routeOf(run);
    this.thickness = kit.thicknessOf(run);
    this.texture = kit.textureOf(run);
    const setting = { run, route: this.route, pixels, extent, thickness: this.thickness };
    if (run.path.belt.quarterTurn) {
      this.views = quarterTurnViews(setting).slice(0, withPlan ? 2 : 1);
    } else {
      const course = frontCourse(run, this.route, pixels, this.thickness);
      const faces = run.passages.map(({ contact }) => ({
        pulley: contact.pulley.name,
        centre: scale(contact.centre, pixels),
      }));
      const front = { courses: [course], faces, drums: [], shafts: [], before: [], tags: [] };
      const banded = kit.closeUp && run.state.tight !== undefined;
      this.band = banded ? bandEdges(run, this.route, course, kit.band) : undefined;
      const plans =
        withPlan && needsPlan(run)
          ? [planView(setting, course, this.planStart(), units.length)]
          : [];
      this.views = [front, ...plans];
    }
    this.faces = this.views.flatMap(({ faces }) =>
      faces.map(({ pulley, centre }) => faceOf(kit, run, pulley, centre)),
    );
  }

  /** Points that enclose it. Room is kept for the band at its deepest, so the load never rescales it. */
  reach(): Vector[] {
    const { kit, run, band } = this;
    const spare = band ? kit.band * (run.path.belt.crossed ? 0.5 : 0.9) : 0;
    const discs = this.faces.map(({ centre, outer, passage }) =>
      circle(centre, outer + this.thickness + (passage.contact.side > 0 ? spare : 0), {}),
    );
    const rooms = this.capsules().flatMap(({ from, to, radius }) =>
      [from, to].map((at) => circle(at, radius, {})),
    );
    const fixtures = this.views.flatMap(({ before }) => before);
    return [...[...discs, ...rooms, ...fixtures].flatMap(pointsOf), ...(band?.flat() ?? [])];
  }

  /** A belt is no body, so its own room goes under the ground's index. */
  capsules(): (Capsule & { body: number })[] {
    const { mechanism } = this.kit;
    return [
      ...this.views
        .flatMap(({ courses, shafts }) => [...courses.flatMap(roomOf), ...shafts])
        .map((room) => ({ ...room, body: 0 })),
      ...this.views.flatMap(({ drums }) =>
        drums.map((drum) => ({ ...drumRoom(drum), body: mechanism.bodyNamed(drum.pulley) })),
      ),
      ...this.faces.map(({ centre, outer, body }) => ({
        from: centre,
        to: centre,
        radius: outer,
        body,
      })),
    ];
  }

  parts({ pose, viewport, highlighted, exaggeration }: Frame): Part[] {
    const { kit, run, views, faces } = this;
    const stills = (this.stills ??= this.drawStills());
    const flow = this.flowAt(exaggeration ?? usualExaggeration(kit.mechanism) ?? 1);
    const fed = this.fedIn(pose);
    const { count, tracers, style } = this.markingOf(flow);
    const milestones = flow.marks(count, fed);
    const marks = (behind: boolean): Shape[] =>
      views.flatMap(({ courses }, view) =>
        courses.flatMap((course) => {
          const stations = milestones.map((mark) => stationAt(course, mark));
          const texture = view > 0 && style.texture !== "lay" ? "ticks" : style.texture;
          return markShapes(
            stations.filter((each) => each.behind === behind),
            { ...style, texture },
          );
        }),
      );
    const turning = views.flatMap(({ drums }) =>
      drums.map((drum) =>
        drumMarks(
          drum,
          kit.colourOf(drum.pulley),
          pose.angle(kit.mechanism.bodyNamed(drum.pulley)),
        ),
      ),
    );
    const tracing = { route: this.route, course: views[0].courses[0], flow, rims: faces, fed };
    const size = 0.36 * this.thickness + 2;
    const traced = tracers > 0 ? tracerShapes(run, { ...tracing, count: tracers, size }) : [];
    const halos = faces
      .filter(({ body }) => body === highlighted)
      .map(({ centre, outer, colour }) =>
        circle(centre, outer, { stroke: `${colour} wash`, width: 14 }),
      );

    const place = { origin: viewport.origin, angle: 0 };
    return [
      { shapes: stills.back, place },
      { shapes: [...halos, ...marks(true)], place },
      { shapes: stills.middle, place },
      ...faces.map((face, k) => ({
        shapes: stills.faces[k],
        place: { origin: add(viewport.origin, face.centre), angle: this.angleOf(face, pose, flow) },
      })),
      { shapes: turning, place },
      { shapes: stills.front, place },
      { shapes: [...marks(false), ...traced, ...views.flatMap(({ before }) => before)], place },
    ];
  }

  /** Whether dots on the belt and the rims show its creep. */
  get traced(): boolean {
    const { kit, run } = this;
    return (
      kit.closeUp &&
      !kit.crowded &&
      kit.setting.detail === "plate" &&
      stretches(run) &&
      !run.path.belt.capstan
    );
  }

  private flowAt(exaggeration: number): Flow {
    if (this.flow?.exaggeration !== exaggeration)
      this.flow = new Flow(this.run, this.route, exaggeration);
    return this.flow;
  }

  /** The length of belt that has come to the driver. A belt that slides on its driver stands. */
  private fedIn(pose: Pose): number {
    const [driver] = this.run.passages;
    const angle = pose.angle(this.kit.mechanism.bodyNamed(driver.contact.pulley.name));
    return driver.slides ? 0 : spinOf(this.run, driver) * angle * driver.contact.pitchRadius;
  }

  /** Tracers stand on every so many marks, close enough that the driver mostly holds one. */
  private markingOf(flow: Flow): { count: number; tracers: number; style: MarkStyle } {
    const { run, thickness, texture } = this;
    const { scale: pixels } = this.kit.setting;
    const style = {
      texture,
      weight: clamp(0.17 * thickness, 0.8, 1.8),
      inward: -run.sense,
      pitch: 0,
    };
    if (texture === "links" || texture === "teeth") {
      return {
        count: pitchesOf(run)!,
        tracers: 0,
        style: { ...style, pitch: run.path.belt.pitch! * pixels },
      };
    }
    const spacing = Math.max(7, (stretches(run) ? 1.7 : texture === "lay" ? 1 : 1.4) * thickness);
    const count = clamp(Math.round((flow.total * pixels) / spacing), 4, 600);
    if (!this.traced) return { count, tracers: 0, style };
    const { pitchRadius, wrap } = run.passages[0].contact;
    const apart = Math.max(pitchRadius * Math.min(wrap, 5), flow.total / 12);
    const tracers = Math.max(2, Math.round(flow.total / apart));
    return { count: tracers * Math.ceil(count / tracers), tracers, style };
  }

  /**
   * Teeth are phased to the belt's. A pulley that is alone on its shaft keeps pace with the belt as
   * drawn, and so loses speed by the exaggerated amount. Any other must keep its true angle.
   */
  private angleOf({ passage, body, look }: Face, pose: Pose, flow: Flow): number {
    const { run, route } = this;
    if (look.teeth) {
      const k = run.passages.indexOf(passage);
      const before = route.find((stop) => stop.passage === k)!.along;
      return bearingOn(run, passage, (this.fedIn(pose) - before) / passage.contact.pitchRadius);
    }
    const arriving = passage.tension?.[0];
    const pace = this.traced ? flow.stretch(arriving) / flow.trueStretch(arriving) : 1;
    return pace * pose.angle(body);
  }

  /** Beyond every pulley of the scene, with room for the labels under them. */
  private planStart(): number {
    const { kit, run } = this;
    const { away } = axesOf(run);
    const ends = kit.mechanism.belts.flatMap(({ path }) =>
      path.contacts.map(({ pulley, centre, pitchRadius }) => {
        const steps = path.cones.get(pulley.name) ?? [];
        return dot(centre, away) + Math.max(pitchRadius, ...steps.map((diameter) => diameter / 2));
      }),
    );
    const gap =
      kit.setting.detail === "thumbnail" ? 3 * this.thickness : this.band ? kit.band + 48 : 44;
    return Math.max(...ends) * kit.setting.scale + gap;
  }

  private drawStills(): Stills {
    const { kit, run, views, faces, band, texture } = this;
    const strands = (behind: boolean): Shape[] =>
      views.flatMap(({ courses }, view) =>
        courses.flatMap((course) => strandShapes(course, view > 0 ? "ticks" : texture, behind)),
      );
    const drums = views.flatMap((view) =>
      view.drums.flatMap((drum) => drumShapes(drum, kit.colourOf(drum.pulley), kit.outline)),
    );
    const marked = faces.filter(({ passage }) => kit.closeUp || passage.slides);
    return {
      back: [
        ...(band ? bandShapes(run, band) : []),
        ...views.flatMap(({ shafts }) => shafts.map(shaftShape)),
        ...faces.flatMap(largerSteps),
        ...strands(true),
      ],
      middle: drums,
      front: [
        ...(run.path.belt.quarterTurn ? [] : marked.flatMap((face) => arcShapes(run, face))),
        ...strands(false),
      ],
      faces: faces.map(({ look }) => wheelShapes(look)),
    };
  }
}
