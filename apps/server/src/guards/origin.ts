import type { IncomingMessage } from "node:http";
import type { Config } from "../config.ts";

/** Programs send no `Origin`. A browser always does, and another site's page must not open a socket here. */
export function isOwnOrigin({ headers }: IncomingMessage, { publicUrl, trustedProxies }: Config): boolean {
  const { origin } = headers;
  if (origin === undefined || origin === publicUrl) return true;
  const host = (trustedProxies > 0 && headers["x-forwarded-host"]) || headers.host;
  return origin === `http://${host}` || origin === `https://${host}`;
}
