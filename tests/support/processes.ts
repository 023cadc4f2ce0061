import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";

export async function freePort(): Promise<number> {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), "close");
  return port;
}

export function scratchFolder(): string {
  return mkdtempSync(join(tmpdir(), "evenhand-"));
}

export interface Launch {
  command: string;
  args: string[];
  env?: NodeJS.ProcessEnv;
  /** What it prints once it is ready. */
  ready: RegExp;
}

/** A child process that can be killed and started again, and whose output is kept. */
export class Child {
  output = "";
  readonly #launch: () => Launch;
  #process: ChildProcess | undefined;

  constructor(launch: () => Launch) {
    this.#launch = launch;
  }

  get pid(): number {
    return this.#process!.pid!;
  }

  get isRunning(): boolean {
    return this.#process?.exitCode === null && this.#process.signalCode === null;
  }

  /** Resolves with the match of `ready`. */
  start(): Promise<RegExpExecArray> {
    const { command, args, env, ready } = this.#launch();
    const child = spawn(command, args, { env, stdio: ["ignore", "pipe", "pipe"] });
    this.#process = child;
    const killWithUs = (): boolean => child.kill("SIGKILL");
    process.on("exit", killWithUs);
    const from = this.output.length;
    return new Promise((resolve, reject) => {
      const collect = (chunk: Buffer): void => {
        this.output += chunk;
        const match = ready.exec(this.output.slice(from));
        if (match) resolve(match);
      };
      child.stdout.on("data", collect);
      child.stderr.on("data", collect);
      child.on("error", reject).on("close", () => {
        process.off("exit", killWithUs);
        reject(new Error(`${command} ended before it was ready:\n${this.output.slice(from)}`));
      });
    });
  }

  /** Resolves with its exit status once it has ended. */
  async kill(signal: NodeJS.Signals = "SIGKILL"): Promise<number | null> {
    const child = this.#process;
    if (child && this.isRunning && child.kill(signal)) await once(child, "close");
    return child?.exitCode ?? null;
  }

  /** For a signal that does not end it, such as SIGSTOP. */
  signal(signal: NodeJS.Signals): void {
    this.#process?.kill(signal);
  }
}
