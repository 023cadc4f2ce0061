import { parse } from "node:path";
import {
  allocate,
  DIVISION_LIMITS,
  METHODS,
  type MethodName,
  type Problem,
  type Receipt,
  type Result,
} from "@evenhand/core";
import { type Command, Option } from "commander";
import { saveJson, withFile } from "../files.ts";
import { wholeNumber } from "../options.ts";
import { formatNumber, printJson, printLines, printWarnings } from "../output.ts";
import { itemsOf, readProblem } from "../problem-file.ts";
import { receiptOfProblem } from "../problem-receipt.ts";

interface AllocateOptions {
  method?: MethodName;
  seed?: string;
  people?: number;
  receipt?: string;
  json?: boolean;
}

const DETAILS = `
Methods:
${METHODS.map(({ name, title, twoPeopleOnly }) => `  ${name.padEnd(22)}${title}${twoPeopleOnly ? " (two people)" : ""}`).join("\n")}

A problem file:
  { "items": [{ "name": "Piano", "value": 3000 }, { "name": "Clock", "value": 250 }],
    "people": [{ "name": "Ann", "ranking": ["Clock"] }, { "name": "Ben" }] }

Examples:
  evenhand allocate problem.json --seed spring --receipt receipt.json
  evenhand allocate breakfast.soc --people 4 --method lots`;

function describe(problem: Problem, result: Result): string[] {
  const items = new Map(itemsOf(problem).map((item) => [item.id, item]));
  const people = result.people.flatMap(({ name, items: ids, promisedRank }, person) => {
    const places = new Map(problem.people[person]?.ranking?.map((id, place) => [id, place + 1]));
    const placeOf = (id: string): number => places.get(id) ?? items.size + 1;
    const worth = ids.reduce((sum, id) => sum + (items.get(id)?.value ?? 0), 0);
    const facts = [
      worth > 0 && `appraised at ${formatNumber(worth)}`,
      promisedRank && `promised rank ${promisedRank}`,
    ].filter(Boolean);
    const lines = ids
      .toSorted((a, b) => placeOf(a) - placeOf(b))
      .map((id) => `  ${items.get(id)?.name}${places.has(id) ? ` (ranked ${placeOf(id)})` : ""}`);
    return [
      "",
      facts.length > 0 ? `${name}: ${facts.join(", ")}` : name,
      ...(lines.length > 0 ? lines : ["  nothing"]),
    ];
  });
  return [`Method: ${result.method}`, ...(problem.seed ? [`Seed: ${problem.seed}`] : []), ...people];
}

function divide(
  bytes: Uint8Array,
  file: string,
  options: AllocateOptions,
): { problem: Problem; result: Result; receipt?: Receipt } {
  const { problem: written, warnings } = readProblem(bytes, file, options.people);
  const problem = {
    ...written,
    method: options.method ?? written.method,
    seed: options.seed ?? written.seed,
  };
  const result = allocate(problem);
  const receipt = options.receipt === undefined ? undefined : receiptOfProblem(problem, parse(file).name);
  return { problem, result: { ...result, warnings: [...warnings, ...result.warnings] }, receipt };
}

export function registerAllocate(program: Command): void {
  program
    .command("allocate")
    .summary("divide a problem file or a PrefLib file")
    .description(
      "Divide a problem file, or the first voters of a PrefLib file with the others as the prediction.",
    )
    .argument("<file>", "a problem in JSON, a PrefLib .soc or .soi file, or - for standard input")
    .addOption(
      new Option("--method <name>", "replace the file's method").choices(METHODS.map(({ name }) => name)),
    )
    .option("--seed <text>", "draw the seats and break ties by lottery (default: people sit as listed)")
    .option(
      "--people <n>",
      "take the first n voters of a PrefLib file (default: all)",
      wholeNumber(1, DIVISION_LIMITS.people),
    )
    .option("--receipt <out>", "also write a receipt for `evenhand verify`")
    .option("--json", "print the result as JSON, with every step")
    .addHelpText("after", DETAILS)
    .action(async (file: string, options: AllocateOptions) => {
      const { problem, result, receipt } = await withFile(file, (bytes) => divide(bytes, file, options));
      if (options.receipt !== undefined) await saveJson(options.receipt, receipt);
      if (options.json) return printJson(result);
      printLines([
        ...describe(problem, result),
        ...(receipt ? ["", `Result hash: ${receipt.resultHash}`] : []),
      ]);
      printWarnings(result.warnings);
    });
}
