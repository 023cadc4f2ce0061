import { hmac } from "@noble/hashes/hmac.js";
import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex, utf8ToBytes } from "@noble/hashes/utils.js";
import { CODE_ALPHABET, CODE_LENGTH } from "./protocol/index.ts";

// Keys are derived, not stored: a repeated request gets the same ones, and the store holds only hashes.

function derive(secret: string, purpose: string): Uint8Array {
  return hmac(sha256, utf8ToBytes(secret), utf8ToBytes(purpose));
}

function deriveKey(secret: string, purpose: string): string {
  return bytesToHex(derive(secret, purpose).subarray(0, 16));
}

/** `attempt` counts the codes that turned out to be taken. */
export function codeFor(requestId: string, attempt: number): string {
  const bytes = derive(requestId, `code ${attempt}`).subarray(0, CODE_LENGTH);
  return Array.from(bytes, (byte) => CODE_ALPHABET[byte % CODE_ALPHABET.length]).join("");
}

export function hostKeyFor(requestId: string): string {
  return deriveKey(requestId, "host key");
}

export function inviteFor(hostKey: string, { id, generation }: { id: number; generation: number }): string {
  return deriveKey(hostKey, `invite ${id} ${generation}`);
}
