import type { Sense } from "../../units/sense";
import { wheelsIn, type Problem } from "../problem";

/** For each wheel from 1: +1 if it turns as the first does, else −1. Later belts are open. */
export function turningsOf(problem: Problem): number[] {
  const { topic, keyed, layout } = problem;
  const turnings = [1];
  for (let wheel = 2; wheel <= wheelsIn(problem); wheel++) {
    const isReversed = topic === "gears" ? !keyed.has(wheel) : wheel === 2 && layout === "crossed";
    turnings.push(turnings[(keyed.get(wheel) ?? wheel - 1) - 1] * (isReversed ? -1 : 1));
  }
  return turnings;
}

/** Each wheel's sense, from the first that is given. Without one, there are none. */
export function sensesOf(problem: Problem): Sense[] | undefined {
  const turnings = turningsOf(problem);
  const stated = turnings.findIndex((_, k) => problem.given.get(`N${k + 1}`)?.sense);
  if (stated < 0) return undefined;
  const isClockwise = problem.given.get(`N${stated + 1}`)?.sense === "cw";
  return turnings.map((turning) => ((turning === turnings[stated]) === isClockwise ? "cw" : "ccw"));
}
