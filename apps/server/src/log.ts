import { destination, type Logger, pino } from "pino";

export type { Logger };

/** JSON lines on standard error, so that standard output is left for people. */
export function createLogger(level: string): Logger {
  return pino(
    { level, base: undefined, formatters: { level: (label) => ({ level: label }) } },
    destination(2),
  );
}

/** What may be logged of an error. Its message and fields can quote a command, and so a ranking or a key. */
export function describeError(error: unknown): { type: string; code?: string; stack?: string[] } {
  if (!(error instanceof Error)) return { type: typeof error };
  const { code } = error as NodeJS.ErrnoException;
  const redisCode = /^[A-Z]{3,}(?= )/.exec(error.message)?.[0];
  const frames = error.stack?.replace(error.message, "").split("\n");
  return {
    type: error.constructor.name,
    code: typeof code === "string" ? code : redisCode,
    stack: frames?.filter((line) => line.startsWith("    at ")).map((line) => line.trim()),
  };
}
