import { spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { runBatch, runExperiment, toCsv, toSvg } from "@evenhand/core/experiment";
import { afterEach, beforeEach, expect, test } from "vitest";

const SMALL = ["--profiles", "6", "--predictions", "5", "--seed", "tests"];
const rows = await runExperiment({ profiles: 6, predictions: 5, seed: "tests" }, [runBatch]);

let folder: string;
beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), "evenhand-experiment-"));
});
afterEach(() => rmSync(folder, { recursive: true }));

function experiment(...flags: string[]) {
  return spawnSync(process.execPath, [resolve("dist/evenhand.js"), "experiment", ...flags], {
    cwd: folder,
    encoding: "utf8",
  });
}

test.each(["1", "3"])("on %s cores, --json prints the seed's rows and nothing else", (cores) => {
  const { status, stdout, stderr } = experiment(...SMALL, "--cores", cores, "--json");
  expect(status).toBe(0);
  expect(JSON.parse(stdout)).toEqual(rows);
  expect(stderr).toMatch(/\[#+\] 100% of 420 trials\n$/);
  expect(readdirSync(folder)).toEqual([]);
});

test.each([
  [[], "experiment-results"],
  [["--out", "new/deep"], "new/deep"],
])("with %j it prints tables and writes the CSV and the figure in %s", (flags, out) => {
  const { stdout } = experiment(...SMALL, ...flags);
  expect(stdout).toContain("Uncorrelated, ε = 0.05");
  expect(readFileSync(join(folder, out, "experiment.csv"), "utf8")).toBe(toCsv(rows));
  expect(readFileSync(join(folder, out, "experiment.svg"), "utf8")).toBe(toSvg(rows));
});

test.each([
  [["--profiles", "0"], /--profiles.*from 1 to 100000/],
  [["--predictions", "many"], /--predictions.*from 1 to 10000/],
  [["--out", "a-file"], /^error: --out: cannot write to "a-file"/],
])("%j is refused before any trial is run", (flags, message) => {
  writeFileSync(join(folder, "a-file"), "");
  const { status, stdout, stderr } = experiment(...flags);
  expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
  expect(stderr).toMatch(message);
});
