import { listOf } from "../../text/words";
import type { Sense } from "../../units/sense";
import { wheelsIn, type Problem } from "../problem";

/** For each wheel from 1: +1 if it turns as the first does, else −1. Later belts are open. */
function turningsOf(problem: Problem): number[] {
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

/** Which way each wheel turns, and any given sense that cannot be right. */
export function senseNotes(problem: Problem, answered: readonly string[]): string[] {
  const noun = problem.topic === "belt" ? "pulley" : "wheel";
  const turnings = turningsOf(problem);
  const clashes = (sensesOf(problem) ?? []).flatMap((sense, k) => {
    const stated = problem.given.get(`N${k + 1}`)?.sense ?? sense;
    if (stated === sense) return [];
    return `N${k + 1} is given as ${stated}, but in this drive ${noun} ${k + 1} turns ${sense}. Only its size is used.`;
  });
  const isSpeed = (name: string): boolean => /^(?:N\d|VR)/.test(name);
  const speeds = [...answered, ...problem.given.keys()].filter(isSpeed);
  if (!answered.some(isSpeed) || speeds.join() === "N1") return clashes;

  const those = (turning: number, verb: string): string[] => {
    const wheels = turnings.flatMap((each, k) => (k > 0 && each === turning ? String(k + 1) : []));
    if (wheels.length === 0) return [];
    const subject =
      wheels.length > 1 ? `${noun}s ${listOf(wheels)} turn` : `${noun} ${wheels[0]} turns`;
    return [`${subject} ${verb} ${noun} 1`];
  };
  const senses = [...those(1, "the same way as"), ...those(-1, "the opposite way to")].join(
    ", and ",
  );
  const belts = problem.layout === "crossed" ? "With a crossed belt" : "With an open belt";
  const later =
    problem.layout === "crossed" ? "With only the first belt crossed" : "With open belts";
  const cause =
    problem.topic === "gears"
      ? "Each mesh reverses the sense"
      : turnings.length > 2
        ? later
        : belts;
  return [...clashes, `${cause}${problem.topic === "gears" ? ":" : ","} ${senses}.`];
}
