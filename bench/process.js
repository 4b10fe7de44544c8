// The command line as a whole process.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { BIN, buildBin, metered } from "./command.js";
import { leastTimes, table, verdict } from "./table.js";

const SCENE = fileURLToPath(new URL("../scenes/crank-rocker.yaml", import.meta.url));

function run() {
  buildBin();
  // Extra certificates triple the time that Node takes to start, which would flatter the ratio.
  const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };
  const node =
    (...args) =>
    () =>
    () =>
      execFileSync(process.execPath, args, { env });
  const [bare, solve] = leastTimes([node("-e", "0"), node(BIN, "solve", SCENE)], 15);
  const { megabytes } = metered(["sweep", SCENE, "--csv", "--steps", "1000000"]);

  const row = table("The command line", "measured", "goal");
  const met = [solve / bare < 3, megabytes < 200];
  row("solve ÷ node -e 0", (solve / bare).toFixed(2), "under 3", verdict(met[0]));
  row("10⁶ rows of CSV, MB", megabytes.toFixed(0), "under 200", verdict(met[1]));
  return met.every(Boolean);
}

export const processes = () => ({ run });
