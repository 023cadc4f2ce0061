#!/usr/bin/env node
import { EvenhandError } from "@evenhand/core";
import { Command, CommanderError } from "commander";
import manifest from "../../../package.json" with { type: "json" };
import { registerAllocate } from "./commands/allocate.ts";
import { registerDemo } from "./commands/demo.ts";
import { registerExperiment } from "./commands/experiment.ts";
import { registerItems } from "./commands/items.ts";
import { registerMms } from "./commands/mms.ts";
import { registerServe } from "./commands/serve.ts";
import { registerVerify } from "./commands/verify.ts";
import { EXIT, printError } from "./output.ts";

const program = new Command("evenhand")
  .description("Divide indivisible things fairly, from private rankings.")
  .version(manifest.version)
  .showHelpAfterError("Add --help to see how the command is used.")
  .addHelpText("after", "\nExit status: 0 on success, 1 for a receipt that fails, 2 for bad input.")
  .exitOverride();

registerAllocate(program);
registerItems(program);
registerMms(program);
registerVerify(program);
registerServe(program);
registerExperiment(program);
registerDemo(program);

// A reader that stops early, such as `head`, is no error.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
  process.exit();
});

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof EvenhandError) printError(error.message);
  else if (!(error instanceof CommanderError)) throw error;
  const askedForHelp = error instanceof CommanderError && error.exitCode === 0;
  process.exitCode = askedForHelp ? EXIT.success : EXIT.badInput;
}
