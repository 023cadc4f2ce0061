// Builds the package when npm packs it or installs it from git, where dist/ is not checked in.
import { spawnSync } from "node:child_process";
import { basename } from "node:path";

// pnpm runs this too, while it installs the workspace for that very build.
if (basename(process.env.npm_execpath ?? "").includes("pnpm")) process.exit();

// The outer command's settings would send the workspace's own install to the global folder, or skip it.
// npm also sets `force` for a git dependency, with which pnpm fetches the binaries of every platform.
const OUTER_SETTING = /^npm_config_(force|global|prefix|location|dry_run|json)$/i;
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !OUTER_SETTING.test(name)));

// Standard output is left to npm, which prints the tarball's name there.
const { status } = spawnSync(process.execPath, ["scripts/workspace.mjs", "build:all"], {
  env,
  stdio: ["ignore", 2, 2],
});
process.exit(status ?? 1);
