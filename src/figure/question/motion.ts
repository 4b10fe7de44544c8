import { captionsOf } from "../../analysis/captions";
import { senseOf } from "../../analysis/construction/wording";
import { defaultUnits } from "../../analysis/display-units";
import { leastBy, range } from "../../math/numbers";
import { cross, dot, polar, subtract } from "../../math/vector";
import type { Mechanism } from "../../mechanism/mechanism";
import { amountIn } from "./data";
import { spotsOf } from "./linkage-facts";
import { degreesOf, isNil, lengthIn, wayOf } from "./places";

/** A driver's speed, in the unit in which the file states it. */
export function speedOf(mechanism: Mechanism, drive: number): string {
  const { speed, moves } = mechanism.chain.drives[drive];
  const usual = moves === "angle" ? "rad/s" : defaultUnits(mechanism.scene).velocity;
  return amountIn(Math.abs(speed), mechanism.scene.drivers[drive].speedUnit || usual);
}

/** Whether a body's angle is part of the question: a mere wheel looks the same at any. */
const isPosed = (mechanism: Mechanism, body: number): boolean =>
  mechanism.linkage.includes(body) && !mechanism.chain.bodies[body].slide;

/** A sentence for each driver, and for each link that takes its angle from a wheel. */
export function motionOf(mechanism: Mechanism): string[] {
  const { chain } = mechanism;
  const captions = captionsOf(mechanism);
  const pose = mechanism.poseAt(0);
  const coupled = new Set(chain.couplings.flatMap(({ terms }) => terms.map(({ body }) => body)));
  const turned = [...coupled].filter(
    (body) => isPosed(mechanism, body) && chain.drives.every((drive) => drive.body !== body),
  );
  return [
    ...range(chain.drives.length).map((drive) => {
      const { body, moves } = chain.drives[drive];
      return `${captions[body].text} ${(moves === "angle" ? turning : pushing)(mechanism, drive)}.`;
    }),
    ...turned.map((body) => `${captions[body].text} stands at ${degreesOf(pose.angle(body))}.`),
  ];
}

function turning(mechanism: Mechanism, drive: number): string {
  const { body, start, speed, acceleration } = mechanism.chain.drives[drive];
  const stands = mechanism.linkage.includes(body) ? `stands at ${degreesOf(start)} and ` : "";
  const turns = speed ? `turns at ${speedOf(mechanism, drive)} ${senseOf(speed)}` : "is at rest";
  const gain = `${amountIn(Math.abs(acceleration), "rad/s²")} ${senseOf(acceleration)}`;
  return stands + turns + (acceleration ? `, with an angular acceleration of ${gain}` : "");
}

function pushing(mechanism: Mechanism, drive: number): string {
  const { body, speed, acceleration } = mechanism.chain.drives[drive];
  const pose = mechanism.poseAt(0);
  const { origin, angle } = pose.placement(body);
  const way = (rate: number): string => wayOf(rate < 0 ? angle + Math.PI : angle);
  const axis = polar(1, angle);
  const guide = mechanism.chain.bodies[body].slide!.guide;
  const marks = spotsOf(mechanism, guide).map(({ name, point }) => ({
    name,
    offset: subtract(origin, pose.position(point)),
  }));
  const mark = leastBy(marks, ({ offset }) => Math.abs(cross(axis, offset)));
  const along = mark && dot(axis, mark.offset);
  const stands = !mark
    ? ""
    : isNil(mechanism, along!)
      ? `is abreast of ${mark.name} and `
      : `is ${lengthIn(mechanism, along!)} along its guide from ${mark.name} and `;
  const moves = speed ? `moves at ${speedOf(mechanism, drive)} ${way(speed)}` : "is at rest";
  const gain = amountIn(Math.abs(acceleration), defaultUnits(mechanism.scene).acceleration);
  return stands + moves + (acceleration ? `, accelerating at ${gain} ${way(acceleration)}` : "");
}
