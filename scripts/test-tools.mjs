// Makes sure that the programs the tests start are there: installs them, or says how to.
import { spawnSync } from "node:child_process";
import { findChromium, findRedis } from "./find-program.mjs";

const finders = { "redis-server": findRedis, chromium: findChromium };
const missing = () => Object.keys(finders).filter((name) => !finders[name]());
const aptCommand = () => `apt-get update && apt-get install -y ${missing().join(" ")}`;

if (missing().length > 0 && process.platform === "linux" && process.getuid?.() === 0) {
  const env = { ...process.env, DEBIAN_FRONTEND: "noninteractive" };
  spawnSync("sh", ["-c", aptCommand()], { stdio: "inherit", env });
}

if (missing().length > 0) {
  const command =
    process.platform === "darwin"
      ? "brew install redis && brew install --cask chromium"
      : `sudo sh -c '${aptCommand()}'`;
  console.error(`The tests need ${missing().join(" and ")}. To install, run:\n\n  ${command}\n`);
  console.error("For a Chromium or Chrome that is not on the PATH, set CHROMIUM_PATH.");
  process.exit(1);
}
