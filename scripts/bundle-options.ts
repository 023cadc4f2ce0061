import { readFileSync } from "node:fs";
import type { BuildOptions } from "esbuild";

const manifest: { dependencies: Record<string, string> } = JSON.parse(readFileSync("package.json", "utf8"));

/** Our own packages are bundled; the root package's dependencies are left for npm to install. */
export const bundleOptions: BuildOptions = {
  entryPoints: {
    evenhand: "apps/cli/src/main.ts",
    index: "packages/core/src/index.ts",
    client: "packages/client/src/index.ts",
    "division-worker": "apps/server/src/work/worker.ts",
    "experiment-worker": "apps/cli/src/experiment/worker.ts",
  },
  outdir: "dist",
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node20",
  external: Object.keys(manifest.dependencies),
  logLevel: "warning",
};
