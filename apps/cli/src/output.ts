export const EXIT = { success: 0, failedReceipt: 1, badInput: 2 } as const;

/** Names come from other people's files, and must not be able to steer the terminal. */
function harmless(line: string): string {
  return line.replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, " ");
}

export function printLines(lines: readonly string[]): void {
  process.stdout.write(`${lines.map(harmless).join("\n")}\n`);
}

export function printJson(value: unknown): void {
  process.stdout.write(`${JSON.stringify(value, null, 2)}\n`);
}

export function printWarnings(warnings: readonly string[]): void {
  for (const warning of warnings) process.stderr.write(`warning: ${harmless(warning)}\n`);
}

export function printError(message: string): void {
  process.stderr.write(`error: ${harmless(message)}\n`);
}

/** Without the noise that adding decimals leaves. */
export function formatNumber(value: number): string {
  return String(Number(value.toPrecision(15)));
}
