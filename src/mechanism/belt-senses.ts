import type { BeltRun } from "../belts/belt";
import { runBelt } from "../belts/run";
import type { Scene } from "../scene/scene";
import type { Motion } from "../solver/motion";
import { quoted } from "../text/nearest";
import { freedomOf } from "./couplings";
import { forcesAgainst } from "./loads";
import { Pose } from "./pose";

// The output of a differential is a difference of speeds, so a belt's small loss can reverse it,
// or start it from rest. Its load then turns round too, and with it the pull on every belt.

/** A belt that stalls, as it would run with its stated slip alone. */
export function unstalled(run: BeltRun): BeltRun {
  if (!run.state.slipping) return run;
  return runBelt(run.path, { driver: run.duty.driver, omega: 0, loads: new Map() });
}

/** The gears and arms that turn one way in one motion, and another way or not at all in the other. */
export function reversedBetween({ gears, arms }: Scene, one: Motion, other: Motion): string[] {
  if (one === other) return [];
  const names = [...arms, ...gears].map(({ name }) => name);
  const probes = names.map((name) => ({ ...freedomOf(one.skeleton.chain, name), size: 1 }));
  const [first, second] = [one, other].map((motion) =>
    forcesAgainst(probes, motion, new Pose(motion.skeleton, motion.posesAt([0]))),
  );
  return names.filter((_, k) => first[k].size !== second[k].size);
}

/** Creep follows the load, so it can undo a motion whichever way that is assumed to go. */
export function heldByCreep(runs: readonly BeltRun[], body: string): BeltRun[] {
  const creeping = runs.find(({ state }) => state.creep);
  return runs.map((run) => {
    if (run !== creeping) return run;
    const warning =
      `Creep in belt ${quoted(run.path.belt.name)} is enough to stop ${quoted(body)}, which would ` +
      "stand still under its load, so its speed and the efforts here do not hold. " +
      "Lighten the load, or change a ratio.";
    return { ...run, warnings: [...run.warnings, warning] };
  });
}
