import { execFileSync, spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

export const BIN = fileURLToPath(new URL("../dist/cli/main.js", import.meta.url));
const BUILD = fileURLToPath(new URL("../scripts/build.js", import.meta.url));

/** Loaded before the command, to say what it used. */
const METER = `data:text/javascript,${encodeURIComponent(
  `import { writeSync } from "node:fs";
   process.on("exit", () => writeSync(3, JSON.stringify(process.resourceUsage())));`,
)}`;

export const buildBin = () => execFileSync(process.execPath, [BUILD, "cli"]);

/** Seconds of processor time, over all threads, are not lengthened by other work on the machine. */
export function metered(args, { input, output = "ignore" } = {}) {
  const start = performance.now();
  const run = spawnSync(process.execPath, ["--import", METER, BIN, ...args], {
    input,
    stdio: ["pipe", output, "pipe", "pipe"],
    encoding: "utf8",
  });
  const clock = (performance.now() - start) / 1000;
  if (run.status !== 0) throw new Error(`linkwork ${args[0]} failed: ${run.stderr}`);
  const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(run.output[3]);
  return { clock, seconds: (userCPUTime + systemCPUTime) / 1e6, megabytes: maxRSS / 1024 };
}
