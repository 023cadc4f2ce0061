import { DIVISION_LIMITS, type MaximinShare, maximinShare } from "@evenhand/core";
import { type Command, InvalidArgumentError } from "commander";
import { wholeNumber } from "../options.ts";
import { formatNumber, printJson, printLines } from "../output.ts";

const EXAMPLES = `
Example:
  evenhand mms --parts 2 18 12 22 22`;

function addValue(text: string, values: number[] = []): number[] {
  if (!/^(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?$/i.test(text)) {
    throw new InvalidArgumentError("Give numbers from 0 up, such as 1250.5, with spaces between them.");
  }
  values.push(Number(text));
  return values;
}

function describe({ lower, upper, bundles }: MaximinShare, values: readonly number[]): string[] {
  const share =
    lower === upper
      ? `${formatNumber(lower)} (exact)`
      : `between ${formatNumber(lower)} and ${formatNumber(upper)}`;
  const lines = bundles.map((bundle, at) => {
    const parts = bundle.map((item) => values[item] ?? 0);
    const sum = formatNumber(parts.reduce((total, value) => total + value, 0));
    return `Bundle ${at + 1}: ${parts.length > 1 ? `${parts.join(" + ")} = ${sum}` : sum}`;
  });
  return [`Maximin share: ${share}`, ...lines];
}

export function registerMms(program: Command): void {
  program
    .command("mms")
    .summary("Print a maximin share and its bundles")
    .description(
      "Print a maximin share: the most you can secure by splitting the values into bundles and taking the " +
        "worst. Where it cannot be proved within the solver's budget, print its bounds.",
    )
    .argument("<value...>", "what each item is worth", addValue)
    .requiredOption("--parts <k>", "the number of bundles", wholeNumber(1, DIVISION_LIMITS.items))
    .option("--json", "print { lower, upper, bundles } as JSON, with items counted from 0")
    .addHelpText("after", EXAMPLES)
    .action((values: number[], options: { parts: number; json?: boolean }) => {
      const share = maximinShare(values, options.parts);
      if (options.json) printJson(share);
      else printLines(describe(share, values));
    });
}
