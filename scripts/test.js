// Runs every check. Those that need no build run beside those that do, since each uses one core.
import { spawn } from "node:child_process";
import { once } from "node:events";

const LANES = [["npm run build", "npm run typecheck", "npm run format:check"], ["npm run lint"]];

async function passes(command) {
  // On Windows npm is a batch file, which needs a shell.
  const [status] = await once(spawn(command, { shell: true, stdio: "inherit" }), "close");
  return status === 0;
}

async function allPass(commands) {
  for (const command of commands) if (!(await passes(command))) return false;
  return true;
}

const isSound = (await Promise.all(LANES.map(allPass))).every(Boolean);
process.exitCode = isSound && (await passes("vitest run")) ? 0 : 1;
