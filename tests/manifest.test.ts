import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import root from "../package.json" with { type: "json" };

const textOf = (path: string) => readFileSync(new URL(`../${path}`, import.meta.url), "utf8");
const [, catalogText = ""] = textOf("pnpm-workspace.yaml").split(/^catalog:$/m);
const catalog = new Map(
  [...catalogText.matchAll(/^ {2}"?([^\s":]+)"?: "?([^\s"]+)/gm)].map(([, name, range]) => [name, range]),
);

/** The packages that are bundled into the command, the library and the client. */
const BUNDLED = [
  "apps/cli",
  "apps/server",
  "packages/client",
  "packages/core",
  "packages/room",
  "packages/sheets",
];

test("the published package depends on exactly what its bundled parts do, at the catalog's versions", () => {
  const needed = BUNDLED.flatMap((folder) =>
    Object.keys(JSON.parse(textOf(`${folder}/package.json`)).dependencies),
  );
  const outside = needed.filter((name) => !name.startsWith("@evenhand/"));
  expect(root.dependencies).toEqual(Object.fromEntries(outside.map((name) => [name, catalog.get(name)])));
});
