// Puts the exported pages where the server, and the published package, expect them.
import { cpSync, rmSync } from "node:fs";

rmSync("dist/web", { recursive: true, force: true });
cpSync("apps/web/out", "dist/web", { recursive: true });
