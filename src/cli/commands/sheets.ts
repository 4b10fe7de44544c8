import type { Command } from "commander";

export function addSheets(program: Command): void {
  program.command("sheets").description("not built yet");
}
