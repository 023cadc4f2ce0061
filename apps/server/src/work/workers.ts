import { once } from "node:events";
import { Worker } from "node:worker_threads";
import { EvenhandError } from "@evenhand/core";
import type { Job, JobInput, JobName, JobOutcome, JobOutput } from "./jobs.ts";

/** From this many people × items at a table, a job can take long enough for someone to notice. */
const HEAVY_FROM = 2000;
const IDLE_MS = 60_000;

/** One thread, started when needed, and the jobs that wait for it. */
class Lane {
  readonly #file: URL;
  readonly #staysWarm: boolean;
  #worker: Worker | undefined;
  #lastJob: Promise<unknown> = Promise.resolve();
  #idleTimer: NodeJS.Timeout | undefined;

  constructor(file: URL, { staysWarm }: { staysWarm: boolean }) {
    this.#file = file;
    this.#staysWarm = staysWarm;
    if (staysWarm) this.#thread();
  }

  run(job: Job): Promise<JobOutcome> {
    const outcome = this.#lastJob.then(() => this.#carryOut(job));
    this.#lastJob = outcome.catch(() => undefined);
    return outcome;
  }

  async stop(): Promise<void> {
    const worker = this.#worker;
    this.#worker = undefined;
    await worker?.terminate();
  }

  async #carryOut(job: Job): Promise<JobOutcome> {
    clearTimeout(this.#idleTimer);
    const worker = this.#thread();
    worker.postMessage(job);
    const [outcome] = await once(worker, "message");
    if (!this.#staysWarm) this.#idleTimer = setTimeout(() => void this.stop(), IDLE_MS).unref();
    return outcome;
  }

  #thread(): Worker {
    this.#worker ??= new Worker(this.#file).on("error", () => void this.stop());
    return this.#worker;
  }
}

function isHeavy({ input: { setup } }: Job): boolean {
  const atTable = Math.min(setup.tableSize ?? Infinity, setup.people.length);
  return (
    atTable * setup.items.length >= HEAVY_FROM || setup.people.length * setup.items.length >= 25 * HEAVY_FROM
  );
}

/** Three lanes, so that a family's result waits neither for a huge division nor for a class's experiments. */
export class Workers {
  readonly #lanes: Record<"quick" | "extras" | "heavy", Lane>;

  constructor(file: URL) {
    this.#lanes = {
      quick: new Lane(file, { staysWarm: true }),
      extras: new Lane(file, { staysWarm: false }),
      heavy: new Lane(file, { staysWarm: false }),
    };
  }

  async run<Name extends JobName>(name: Name, input: JobInput<Name>): Promise<JobOutput<Name>> {
    const job = { name, input } as Job;
    const { quick, extras, heavy } = this.#lanes;
    const lane = isHeavy(job) ? heavy : name === "cheat" || name === "charts" ? extras : quick;
    const outcome = await lane.run(job);
    if ("refusal" in outcome) throw new EvenhandError(outcome.refusal.code, outcome.refusal.message);
    return outcome.output as JobOutput<Name>;
  }

  async stop(): Promise<void> {
    await Promise.all(Object.values(this.#lanes).map((lane) => lane.stop()));
  }
}
