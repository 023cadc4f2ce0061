import { normalizeCode, ROOM_LIMITS } from "@evenhand/room/protocol";
import { type Command, InvalidArgumentError } from "commander";
import type { DemoFlags } from "../demo/run.ts";
import { wholeNumber } from "../options.ts";

const USUAL_PLAYERS = 24;

function origin(text: string): string {
  if (/^https?:/.test(text) && URL.canParse(text)) return new URL(text).origin;
  throw new InvalidArgumentError("Give the server's address, such as http://localhost:3000.");
}

export function registerDemo(program: Command): void {
  program
    .command("demo")
    .description("Fill a class with demo players, who rank in every round until you press Ctrl+C.")
    .argument("<CODE>", "the room's code, as the projector shows it", normalizeCode)
    .option("--url <URL>", "the server's address", origin, "http://localhost:3000")
    .option(
      "--players <N>",
      `how many join (default: one for each voter in the file, or ${USUAL_PLAYERS})`,
      wholeNumber(1, ROOM_LIMITS.people),
    )
    .option(
      "--rankings <FILE>",
      "a PrefLib .soc or .soi file, matched to the items by name or else by position",
    )
    .option("--seed <S>", "any text; the same seed generates the same rankings")
    .option("--rounds <N>", "stop after ranking in this many rounds", wholeNumber(1, ROOM_LIMITS.rounds))
    .addHelpText(
      "after",
      "\nExamples:\n  evenhand demo BCD234 --players 144\n  evenhand demo BCD234 --rankings courses.soc",
    )
    .action(async (code: string, flags: DemoFlags) => {
      const { runDemo } = await import("../demo/run.ts");
      await runDemo(code, flags, USUAL_PLAYERS);
    });
}
