import { createHash } from "node:crypto";
import type { ServerResponse } from "node:http";

const INLINE_SCRIPT = /<script(?![^>]*\ssrc=)[^>]*>([\s\S]*?)<\/script>/g;

/** Nothing loads from elsewhere, and the only inline scripts that run are those that `html` was built with. */
export function contentSecurityPolicy(html: string = ""): string {
  const hashes = [...html.matchAll(INLINE_SCRIPT)].map(
    ([, script = ""]) => `'sha256-${createHash("sha256").update(script).digest("base64")}'`,
  );
  return [
    "default-src 'self'",
    ["script-src 'self'", ...hashes].join(" "),
    "style-src 'self'",
    "img-src 'self' data: blob:",
    "object-src 'none'",
    "base-uri 'none'",
    "form-action 'self'",
    "frame-ancestors 'none'",
  ].join("; ");
}

const ALWAYS = new Map([
  ["Content-Security-Policy", contentSecurityPolicy()],
  ["X-Content-Type-Options", "nosniff"],
  ["X-Frame-Options", "DENY"],
  ["Referrer-Policy", "no-referrer"],
  ["Cross-Origin-Resource-Policy", "same-origin"],
  ["Permissions-Policy", "geolocation=(), microphone=(), payment=()"],
]);

/** Browsers ignore these, or complain of them, over plain HTTP. */
const OVER_TLS = new Map([
  ["Strict-Transport-Security", "max-age=31536000"],
  ["Cross-Origin-Opener-Policy", "same-origin"],
]);

export function setSecurityHeaders(response: ServerResponse, isOverTls: boolean): void {
  for (const [name, value] of isOverTls ? [...ALWAYS, ...OVER_TLS] : ALWAYS) response.setHeader(name, value);
}
