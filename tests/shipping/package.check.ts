import { execFile } from "node:child_process";
import { copyFileSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { expect, test } from "vitest";
import { Child } from "../support/processes.ts";
import { folderForThisTest, ROOT, startForThisTest } from "./support.ts";

const INSTALL_MS = 20 * 60_000;

/** A stranger's shell, without what this workspace's package manager has set, and without anyone's Redis. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) =>
      !/^(npm_(?!config_(registry|cache)$)|pnpm_|evenhand_|redis_url|node_env|node_path)/i.test(name),
  ),
);
env.PATH = process.env.PATH?.split(":")
  .filter((folder) => !folder.includes("node_modules"))
  .join(":");

async function run(cwd: string, command: string, ...args: string[]): Promise<string> {
  const running = promisify(execFile)(command, args, { cwd, env, maxBuffer: 2 ** 26 });
  const { stdout } = await running.catch((error) =>
    Promise.reject(new Error(`${error.message}\n${error.stdout}`)),
  );
  return stdout.trim();
}

async function packed(): Promise<string> {
  const folder = folderForThisTest();
  await run(ROOT, "npm", "pack", "--pack-destination", folder);
  return join(folder, readdirSync(folder)[0]!);
}

/** The working tree as a repository of its own, so that what is not yet committed is tried too. */
async function repository(): Promise<string> {
  const folder = folderForThisTest();
  const git = (...args: string[]) => run(ROOT, "git", "--git-dir", folder, "--work-tree", ROOT, ...args);
  await run(folder, "git", "init", "--bare");
  await git("add", "--all");
  await git(
    "-c",
    "user.name=Test",
    "-c",
    "user.email=test@example.com",
    "commit",
    "--no-gpg-sign",
    "-m",
    "Snapshot",
  );
  return `git+${pathToFileURL(folder)}`;
}

/** Every page that the source defines, with each script and style that it names. */
async function expectWholeApp(url: string): Promise<void> {
  const sources = readdirSync(join(ROOT, "apps/web/src/app"), { recursive: true, encoding: "utf8" });
  const pages = sources
    .filter((path) => path.endsWith("page.tsx"))
    .map((path) => `/${path.replace(/\/?page\.tsx$/, "")}`);
  const assets = new Set<string>();
  for (const page of pages) {
    const answer = await fetch(url + page);
    expect([page, answer.status]).toEqual([page, 200]);
    for (const [, asset] of (await answer.text()).matchAll(/(?:src|href)="(\/_next\/[^"]+)"/g))
      assets.add(asset!);
  }
  expect(assets.size).toBeGreaterThan(pages.length);
  for (const asset of assets)
    expect([asset, (await fetch(url + asset, { method: "HEAD" })).status]).toEqual([asset, 200]);
}

/** Compiles and runs fixtures/consumer.mts, and returns what it found. */
async function consume(folder: string, url: string): Promise<unknown> {
  copyFileSync(new URL("fixtures/consumer.mts", import.meta.url), join(folder, "consumer.mts"));
  const compilerOptions = { strict: true, module: "nodenext", target: "es2023", types: ["node"] };
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify({ compilerOptions, files: ["consumer.mts"] }));
  await run(folder, join(ROOT, "node_modules/.bin/tsc"));
  return JSON.parse(await run(folder, process.execPath, "consumer.mjs", url));
}

test.each([
  ["npm pack", packed],
  ["a git URL", repository],
])(
  "installed from %s into an empty folder, the package serves the app and imports as a typed library",
  async (_, source) => {
    const folder = folderForThisTest();
    writeFileSync(join(folder, "package.json"), "{}");
    await run(folder, "npm", "install", "--no-audit", "--no-fund", "--prefer-offline", await source());

    const command = join(folder, "node_modules/.bin/evenhand");
    const args = ["serve", "--host", "127.0.0.1", "--port", "0", "--data", join(folder, "data")];
    const [, url = ""] = await startForThisTest(
      new Child(() => ({ command, args, env, ready: /running at (\S+)\n/ })),
    );
    await expectWholeApp(url);
    expect(await consume(folder, url)).toEqual({
      items: ["Jug"],
      share: 34,
      distance: 3,
      refused: true,
      verified: true,
    });

    expect(
      await run(folder, command, "items", join(ROOT, "packages/sheets/test/fixtures/libreoffice.xlsx")),
    ).toContain("6 items");
    const rows = await run(folder, command, "experiment", "--profiles", "2", "--predictions", "1", "--json");
    expect(JSON.parse(rows)).toHaveLength(210);
  },
  INSTALL_MS,
);
