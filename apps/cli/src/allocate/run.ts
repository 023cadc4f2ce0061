import { parse } from "node:path";
import { allocate, type MethodName, type Problem, type Receipt, type Result } from "@evenhand/core";
import { checkDistinct, saveJson, withFile } from "../files.ts";
import { formatNumber, printJson, printLines, printWarnings } from "../output.ts";
import { itemsOf, readProblem } from "./problem-file.ts";
import { receiptOfProblem } from "./problem-receipt.ts";

export interface AllocateOptions {
  method?: MethodName;
  seed?: string;
  people?: number;
  receipt?: string;
  json?: boolean;
}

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

export async function runAllocate(file: string, options: AllocateOptions): Promise<void> {
  if (options.receipt !== undefined) await checkDistinct(file, options.receipt);
  const { problem, result, receipt } = await withFile(file, (bytes) => divide(bytes, file, options));
  if (options.receipt !== undefined) await saveJson(options.receipt, receipt);
  if (options.json) return printJson(result);
  printLines([...describe(problem, result), ...(receipt ? ["", `Result hash: ${receipt.resultHash}`] : [])]);
  printWarnings(result.warnings);
}
