import { EvenhandError } from "@evenhand/core";
import { ROOM_LIMITS } from "@evenhand/room/protocol";

const MEGABYTE = 1024 * 1024;

/** The bounds on a file. Past any of them comes a refusal, before the work that it would take. */
export const FILE_LIMITS = {
  bytes: ROOM_LIMITS.bytes,
  /** The XML inside a workbook. */
  unpackedBytes: 40 * MEGABYTE,
  rows: 20_000,
  columns: 256,
  lineLength: 100_000,
  cells: 1_000_000,
  jsonDepth: 32,
} as const;

export function unreadable(message: string): EvenhandError {
  return new EvenhandError("unreadable_file", message);
}

export function tooLarge(message: string): EvenhandError {
  return new EvenhandError("too_large", message);
}

export function checkFileSize(bytes: number): void {
  if (bytes <= FILE_LIMITS.bytes) return;
  throw tooLarge(
    `The file is larger than ${FILE_LIMITS.bytes / MEGABYTE} MB. Save a copy with only what is needed.`,
  );
}

export function unpacksTooLarge(): EvenhandError {
  const limit = FILE_LIMITS.unpackedBytes / MEGABYTE;
  return tooLarge(
    `The workbook unpacks to more than ${limit} MB. Copy the list to a new workbook, or save it as CSV.`,
  );
}
