// Serves the pages with hot reload, and the rooms beside them, on one port. `tsx watch` restarts it when server code changes.
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";
import { type Pages, pageFor, readConfig, startServer } from "../apps/server/src/index.ts";

const WEB = resolve("apps/web");
const WORKER = resolve("node_modules/.cache/evenhand/worker.mjs");

interface NextServer {
  prepare(): Promise<void>;
  getRequestHandler(): (request: unknown, response: unknown) => Promise<void>;
}

const next: (options: { dev: boolean; dir: string }) => NextServer = createRequire(`${WEB}/`)("next");
const app = next({ dev: true, dir: WEB });
await app.prepare();
const render = app.getRequestHandler();

const pages: Pages = ({ request, response, path }) => {
  // Hot reload runs on inline scripts and styles.
  response.removeHeader("Content-Security-Policy");
  request.url = request.url?.replace(path, () => pageFor(path));
  void render(request, response);
};

await build({
  entryPoints: ["apps/server/src/work/worker.ts"],
  outfile: WORKER,
  bundle: true,
  format: "esm",
  platform: "node",
});
const server = await startServer(readConfig({}, process.env), { pages, worker: pathToFileURL(WORKER) });
console.log(`Evenhand is running at ${server.local}, with hot reload.`);
