import type { Command } from "commander";

export function addPack(program: Command): void {
  program.command("pack").description("not built yet");
}
