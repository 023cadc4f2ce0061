import { checkFileSize, unreadable } from "./limits.ts";

export interface DecodedText {
  /** Every line ends in "\n". */
  text: string;
  warnings: string[];
}

const SAVE_AS_UTF8 = 'Save the file as UTF-8 ("CSV UTF-8" in Excel), or name its encoding.';

/** What Western text rarely holds, but other code pages read as Windows-1252 are full of. */
const UNLIKE_WESTERN =
  /[^\0-\x7f]{4}|[\x81-\x9fƒ†‡ˆ‰˜ŠšŽžŸ¤¦¨¬¯¸¶Û]|\p{L}[‚„“”…•™¹³±¼¾¿¥§]\p{L}|\p{Ll}[À-Þ]/u;
/** UTF-8 that an earlier program read as Windows-1252 and saved again. */
const DOUBLY_ENCODED = /Ã[\xa0-\xbf]|Â[£°]|â‚¬|â€/;

function decodeAs(encoding: string, bytes: Uint8Array): string {
  // Without `stream`, Node 20 reads Windows-1252 as Latin-1 and loses the euro sign.
  const decoder = new TextDecoder(encoding);
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

/** By its byte-order mark, or else by the zero half of each Latin letter. */
function utf16Flavour(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const start = bytes.subarray(0, 512);
  const zerosAt = (parity: number): number =>
    start.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  const [even, odd] = [zerosAt(0), zerosAt(1)];
  if (Math.abs(even - odd) <= start.length / 8) return undefined;
  return odd > even ? "utf-16le" : "utf-16be";
}

export function lineAt(text: string, index: number): number {
  let line = 1;
  for (let at = text.indexOf("\n"); at !== -1 && at < index; at = text.indexOf("\n", at + 1)) line++;
  return line;
}

function countOf(pattern: RegExp, text: string): number {
  return text.length - text.replace(pattern, "").length;
}

function decodeUnnamed(bytes: Uint8Array): { raw: string; legacy: boolean } {
  const utf16 = utf16Flavour(bytes);
  const raw = decodeAs(utf16 ?? "utf-8", bytes);
  const marked = utf16 !== undefined || (bytes[0] === 0xef && bytes[1] === 0xbb);
  // One damaged byte does not make a UTF-8 file a legacy one.
  const legacy = !marked && countOf(/\ufffd+/g, raw) > countOf(/[\x80-\ufffc]+/g, raw);
  return { raw: legacy ? decodeAs("windows-1252", bytes) : raw, legacy };
}

function decodeNamed(bytes: Uint8Array, encoding: string): { raw: string; legacy: boolean } {
  try {
    return { raw: decodeAs(encoding, bytes), legacy: false };
  } catch {
    throw unreadable(
      `"${encoding}" is not a known encoding. Try utf-8, windows-1250, macintosh or shift_jis.`,
    );
  }
}

/** Text may hold a stray zero byte, or be padded with them at its end. Other files are strewn with them. */
function isBinary(raw: string): boolean {
  return raw.slice(0, 4096).split(/\0+/).length > 4;
}

export function normalizeLines(text: string): string {
  return text.replace(/\r\r?\n|\r/g, "\n").replaceAll("\ufeff", "");
}

/** Reads UTF-8, UTF-16 and Windows-1252 unaided, and says so where the letters look wrong. */
export function decodeText(bytes: Uint8Array, encoding?: string): DecodedText {
  checkFileSize(bytes.length);
  const { raw, legacy } = encoding === undefined ? decodeUnnamed(bytes) : decodeNamed(bytes, encoding);
  if (isBinary(raw)) {
    throw unreadable(
      "The file does not hold text in UTF-8, UTF-16 or a Windows code page. Save it as UTF-8.",
    );
  }
  // Old DOS programs end a file with Ctrl-Z.
  const text = normalizeLines(raw).replaceAll("\x1a", "").replaceAll("\0", "");
  const suspect = (legacy ? [UNLIKE_WESTERN] : [/\ufffd/, DOUBLY_ENCODED]).map((sign) => text.search(sign));
  const at = suspect.find((index) => index !== -1);
  if (at === undefined) return { text, warnings: [] };
  const sample = text.slice(Math.max(text.lastIndexOf("\n", at) + 1, at - 10), at + 12).split("\n")[0];
  return {
    text,
    warnings: [`Line ${lineAt(text, at)}: the letters in "${sample}" may be misread. ${SAVE_AS_UTF8}`],
  };
}
