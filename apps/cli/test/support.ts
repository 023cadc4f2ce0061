import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll } from "vitest";

const COMMAND = fileURLToPath(new URL("../../../dist/evenhand.js", import.meta.url));

/** A scratch folder in which the built command runs, always under a 512 MB heap. */
export function useCommand() {
  const folder = mkdtempSync(join(tmpdir(), "evenhand-command-"));
  afterAll(() => rmSync(folder, { recursive: true }));
  return {
    pathOf: (name: string) => join(folder, name),
    save(name: string, content: string | Uint8Array | object): string {
      const isRaw = typeof content === "string" || content instanceof Uint8Array;
      writeFileSync(join(folder, name), isRaw ? content : JSON.stringify(content));
      return name;
    },
    run(args: string[], input?: string) {
      const options = { cwd: folder, input, encoding: "utf8", maxBuffer: 2 ** 26, timeout: 100_000 } as const;
      const { status, stdout, stderr } = spawnSync(
        process.execPath,
        ["--max-old-space-size=512", COMMAND, ...args],
        options,
      );
      return { status, stdout, stderr };
    },
  };
}
