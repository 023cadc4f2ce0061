import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

/**
 * The full path of the first of `names` that is on the PATH.
 * @param {string[]} names
 */
export function findProgram(names) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

export const findRedis = () => findProgram(["redis-server"]);

export const findChromium = () =>
  process.env.CHROMIUM_PATH ?? findProgram(["chromium", "chromium-browser", "google-chrome"]);
