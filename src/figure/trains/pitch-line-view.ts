import { captionsOf, type Caption } from "../../analysis/captions";
import { digitsIn } from "../../analysis/display-units";
import { contactsOf, type Contact } from "../../analysis/gear-contacts";
import type { EpicyclicSet } from "../../analysis/gear-sets";
import type { Overview } from "../../analysis/overview";
import { TURN } from "../../math/angle";
import { clipSegment, type Box } from "../../math/box";
import { distanceToSegment } from "../../math/capsule";
import { clamp, largest, leastBy } from "../../math/numbers";
import type { Vector } from "../../math/vector";
import type { Pose } from "../../mechanism/pose";
import { arrow } from "../arrows";
import { bodyColours } from "../colours";
import type { DiagramExtras, DiagramOptions, DiagramView } from "../diagram";
import { circle, line, lines, polygon, type Figure, type Shape } from "../figure";
import { Lettering, type Habits } from "../lettering";
import { arc } from "../outlines";
import type { Colour } from "../palette";
import { FOOT, scaleBar } from "../scale-bar";
import { quiet, strong } from "../text";

/** A point on the radius through a planet, which moves at its radius × a central body's ω. */
interface Mark {
  readonly body: number;
  readonly radius: number;
  readonly isCentre: boolean;
}

interface Stroke {
  readonly body: number;
  readonly from: Vector;
  readonly to: Vector;
}

const MARGIN = 18;

/**
 * The velocities of the points on an upright radius. Each body's lie on one straight line, whose
 * slope is its ω, and a planet's line joins those of the gears that it touches.
 */
export class PitchLineView implements DiagramView {
  private readonly contacts: readonly Contact[];
  private readonly marks: readonly Mark[];
  private readonly colours: readonly Colour[];
  private readonly captions: readonly Caption[];
  private readonly area: Box;
  private readonly axis: Vector;
  private readonly lengthScale: number;
  private readonly fastest: number;
  private readonly backdrop: readonly Shape[];
  private readonly habits: Habits = new Map();
  private strokes: readonly Stroke[] = [];

  constructor(
    private readonly overview: Overview,
    private readonly set: EpicyclicSet,
    private readonly options: DiagramOptions,
  ) {
    const { mechanism } = overview;
    const { width, height } = options;
    this.contacts = contactsOf(mechanism, set);
    this.colours = bodyColours(mechanism);
    this.captions = captionsOf(mechanism);
    const centres = new Set(this.contacts.map(({ centre }) => Number(centre.toPrecision(9))));
    this.marks = [
      ...this.contacts.map(({ central, radius }) => this.markOf(central.name, radius, false)),
      ...[...centres].map((centre) => this.markOf(set.carrier, centre, true)),
    ];
    this.fastest = largest(overview.steadyPoses.map((pose) => this.fastestIn(pose)));

    const top = largest(
      this.contacts.map(({ centre, radius }) => centre + Math.abs(radius - centre)),
    );
    const below = largest(this.contacts.map(({ radius }) => -radius));
    this.area = { left: 8, bottom: FOOT + 14, right: width - 8, top: height - 4 };
    this.lengthScale = Math.max(1, height - FOOT - 26 - 1.6 * MARGIN) / (top + below);
    this.axis = [width / 2, FOOT + 26 + below * this.lengthScale];
    this.backdrop = this.pitchCircles();
  }

  figure(pose: Pose, { fit, highlighted, measured = true }: DiagramExtras): Figure {
    const { width, height, units } = this.options;
    const fastest = (fit === "pose" ? this.fastestIn(pose) : this.fastest) || 1;
    const speedScale = Math.max(1, width / 2 - 2 * MARGIN) / fastest;
    // Counter-clockwise, the top of a wheel moves to the left.
    const tipOf = ({ body, radius }: Mark): Vector => [
      clamp(this.axis[0] - (pose.omega(body) * radius * speedScale || 0), 0, width),
      this.place(radius)[1],
    ];
    this.strokes = [
      ...this.marks.map((mark) => ({ body: mark.body, from: this.axis, to: tipOf(mark) })),
      ...this.contacts.map(({ central, planet, centre, radius }) => ({
        body: this.overview.mechanism.bodyNamed(planet.name),
        from: tipOf(this.markOf(central.name, radius, false)),
        to: tipOf(this.markOf(this.set.carrier, centre, true)),
      })),
    ];

    const lettering = new Lettering({ left: 0, bottom: 0, right: width, top: height }, this.habits);
    const bar = scaleBar([20, FOOT], speedScale, units.velocity, lettering);
    const shapes = this.strokes.map(({ body, from, to }, i) => {
      const isPlanet = i >= this.marks.length;
      const weight = (isPlanet ? 2.5 : 1.5) + (body === highlighted ? 2 : 0);
      const dash = isPlanet ? undefined : ([6, 4] as const);
      return line([from, to], { stroke: this.colours[body], width: weight, dash });
    });
    lettering.avoid(this.strokes.map(({ from, to }) => ({ from, to, radius: 2 })));
    for (const mark of this.marks) {
      const [from, to] = [this.place(mark.radius), tipOf(mark)];
      const ink = this.colours[mark.body];
      const look = { ink, width: mark.body === highlighted ? 4.5 : 3, head: 14 };
      shapes.push(...arrow([from, to], look), circle(from, 3.5, { fill: "text" }));
      lettering.reserve({ from, to, radius: 4 });
    }
    shapes.push(circle(this.axis, 4.5, { fill: "card", stroke: "text", width: 1.5 }));

    for (const [i, mark] of this.marks.entries()) {
      const speed = Math.abs(pose.omega(mark.body) * mark.radius);
      const digits = digitsIn(speed < 1e-9 * fastest ? 0 : speed, units.velocity);
      const { text } = this.captions[mark.body];
      const runs = [strong(text), ...(measured ? [quiet(` ${digits} ${units.velocity}`)] : [])];
      const away = tipOf(mark)[0] > this.axis[0] + 1 ? TURN / 2 : 0;
      const rise = mark.isCentre ? 0 : (away === 0 ? 1 : -1) * 0.03 * TURN;
      lettering.near(`mark ${i}`, this.place(mark.radius), 9, { runs, size: 13 }, away + rise);
    }
    const planets = new Map(this.strokes.slice(this.marks.length).map((s) => [s.body, s]));
    for (const { body, from, to } of planets.values()) {
      lettering.along(from, to, [{ runs: [strong(this.captions[body].text)], size: 12 }]);
    }
    const parts = [{ shapes: this.backdrop }, { shapes }, bar];
    return { width, height, parts, labels: lettering.labels };
  }

  bodyAt(place: Vector, reach: number): number | undefined {
    const gap = ({ from, to }: Stroke): number => distanceToSegment(place, from, to);
    const nearest = leastBy(this.strokes, gap);
    return nearest && gap(nearest) <= reach ? nearest.body : undefined;
  }

  private markOf(name: string, radius: number, isCentre: boolean): Mark {
    return { body: this.overview.mechanism.bodyNamed(name), radius, isCentre };
  }

  private fastestIn(pose: Pose): number {
    return largest(this.marks.map(({ body, radius }) => Math.abs(pose.omega(body) * radius)));
  }

  private place(radius: number): Vector {
    return [this.axis[0], this.axis[1] + radius * this.lengthScale];
  }

  /** The pitch circles, faintly, as far as they lie in the figure. */
  private pitchCircles(): Shape[] {
    const { area } = this;
    const circles = this.contacts
      .flatMap(({ central, planet, centre, radius }) => [
        { gear: central, centre: 0, radius: Math.abs(radius) },
        { gear: planet, centre, radius: Math.abs(radius - centre) },
      ])
      .sort((a, b) => b.radius - a.radius);
    const shapes = circles.flatMap(({ gear, centre, radius }) => {
      const colour = this.colours[this.overview.mechanism.bodyNamed(gear.name)];
      const points = arc(this.place(centre), radius * this.lengthScale, 0, TURN);
      const face = points.map(([x, y]): Vector => [
        clamp(x, area.left, area.right),
        clamp(y, area.bottom, area.top),
      ]);
      const edge = points.slice(1).flatMap((to, k) => {
        const piece = clipSegment(area, points[k], to);
        return piece ? [piece] : [];
      });
      return [
        ...(gear.internal ? [] : [polygon(face, { fill: `${colour} wash`, opacity: 0.6 })]),
        lines(edge, { stroke: `${colour} fill`, width: gear.internal ? 2.5 : 1.2 }),
      ];
    });
    const upright = line([this.axis, [this.axis[0], area.top - 6]], { stroke: "guide", width: 1 });
    return [...shapes, upright];
  }
}
