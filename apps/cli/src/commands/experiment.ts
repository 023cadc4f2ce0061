import { mkdirSync, writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { EvenhandError } from "@evenhand/core";
import {
  DISTANCES,
  EXPERIMENT_LIMITS,
  type ExperimentOptions,
  FULL_EXPERIMENT,
  panelsOf,
  type Row,
  toCsv,
  toSvg,
} from "@evenhand/core/experiment";
import type { Command } from "commander";
import { runOnCores } from "../experiment/on-cores.ts";
import { progressBar } from "../experiment/progress-bar.ts";
import { wholeNumber } from "../options.ts";
import { printJson, printLines } from "../output.ts";

const DEFAULT_FOLDER = "experiment-results";
const MAX_CORES = 256;

interface Flags extends ExperimentOptions {
  cores?: number;
  out?: string;
  json?: boolean;
}

export function registerExperiment(program: Command): void {
  const { profiles, predictions, seed } = FULL_EXPERIMENT;
  program
    .command("experiment")
    .description("Rerun the paper's experiment: five mechanisms under ever noisier predictions.")
    .option(
      "--profiles <N>",
      "pairs of people for each relation and distance",
      wholeNumber(1, EXPERIMENT_LIMITS.profiles),
      profiles,
    )
    .option(
      "--predictions <N>",
      "noisy predictions for each pair",
      wholeNumber(1, EXPERIMENT_LIMITS.predictions),
      predictions,
    )
    .option("--seed <S>", "any text; the same seed gives the same rows on any number of cores", seed)
    .option("--cores <N>", "how many cores to use (default: all)", wholeNumber(1, MAX_CORES))
    .option(
      "--out <DIR>",
      `the folder for experiment.csv and experiment.svg (default: ${DEFAULT_FOLDER}, or none with --json)`,
    )
    .option("--json", "print the rows as JSON")
    .addHelpText("after", "\nExample:\n  evenhand experiment --profiles 100 --predictions 10 --out results")
    .action(experiment);
}

async function experiment({ cores = availableParallelism(), out, json, ...options }: Flags): Promise<void> {
  const folder = out ?? (json ? undefined : DEFAULT_FOLDER);
  // Before the run, so that a wrong folder does not waste it.
  if (folder !== undefined) writing(folder, () => mkdirSync(folder, { recursive: true }));
  const rows = await runOnCores(options, cores, progressBar(process.stderr));
  if (json) printJson(rows);
  else printLines(tables(rows));
  if (folder === undefined) return;

  for (const [name, content] of [
    ["experiment.csv", toCsv(rows)],
    ["experiment.svg", toSvg(rows)],
  ] as const) {
    const path = join(folder, name);
    writing(path, () => writeFileSync(path, content));
    if (!json) printLines([`Wrote ${path}`]);
  }
}

function writing(path: string, write: () => void): void {
  try {
    write();
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw new EvenhandError(
      "invalid_input",
      `--out: cannot write to "${path}" (${code}). Name a folder that you may write in.`,
    );
  }
}

function tables(rows: readonly Row[]): string[] {
  const line = (label: string, cells: readonly string[]): string =>
    label.padEnd(26) + cells.map((cell) => cell.padStart(7)).join("");
  return [
    "Trials in which both people got 1 − ε of their share, in %, by the predictions' Kendall tau distance",
    "",
    ...panelsOf(rows).flatMap(({ title, lines }) => [
      line(title, DISTANCES.map(String)),
      ...lines.map(({ mechanism, success }) =>
        line(
          `  ${mechanism}`,
          success.map((part) => (100 * part).toFixed(1)),
        ),
      ),
      "",
    ]),
  ];
}
