import { EvenhandError } from "@evenhand/core";
import type { Refusal } from "@evenhand/room/protocol";
import { describeError, type Logger } from "./log.ts";

/** Clients repeat a request that is refused with this code, or with "busy". */
export function unavailable(): EvenhandError {
  return new EvenhandError(
    "unavailable",
    "Not saved: the server cannot reach its store just now. Please try again.",
  );
}

export function busy(): EvenhandError {
  return new EvenhandError("busy", "The server is busy. Please try again in a moment.");
}

/** Our own refusals go out as they are. Anything else is a fault, and only the log learns where. */
export function refusalFor(error: unknown, log: Logger): Refusal {
  if (error instanceof EvenhandError)
    return { ok: false, error: { code: error.code, message: error.message } };
  log.error({ error: describeError(error) }, "a request failed");
  return {
    ok: false,
    error: { code: "internal", message: "Something went wrong on the server. Please try again." },
  };
}
