/// <reference path="./saxen.d.ts" />
import { Unzip, UnzipInflate } from "fflate";
import { Parser } from "saxen";
import { FILE_LIMITS, unpacksTooLarge } from "../limits.ts";

/** Deflate expands about a thousandfold at most, so one chunk overshoots the limit by 8 MB at most. */
const CHUNK_BYTES = 8192;
const MAX_DEPTH = 64;

/** The XML files of a workbook, by lower-case path. It counts what comes out: an archive can lie about its sizes. */
export function unpackParts(bytes: Uint8Array): Map<string, string> {
  const parts = new Map<string, string>();
  let unpacked = 0;
  let failure: Error | undefined;
  const archive = new Unzip((file) => {
    if (!/\.(?:xml|rels)$/i.test(file.name)) return;
    const path = file.name.toLowerCase().replaceAll("\\", "/");
    const decoder = new TextDecoder();
    file.ondata = (error, chunk, final) => {
      unpacked += chunk?.length ?? 0;
      failure ??= error ?? (unpacked > FILE_LIMITS.unpackedBytes ? unpacksTooLarge() : undefined);
      if (!failure) parts.set(path, (parts.get(path) ?? "") + decoder.decode(chunk, { stream: !final }));
    };
    file.start();
  });
  archive.register(UnzipInflate);
  for (let at = 0; at < bytes.length; at += CHUNK_BYTES) {
    archive.push(bytes.subarray(at, at + CHUNK_BYTES), at + CHUNK_BYTES >= bytes.length);
    if (failure) throw failure;
  }
  return parts;
}

export type Attribute = (name: string) => string | undefined;

/** Tags and attributes come without their namespace prefix. `within` lists the open tags, outermost first. */
export interface XmlVisitor {
  open?(tag: string, attribute: Attribute, within: readonly string[]): void;
  text?(text: string, within: readonly string[]): void;
  close?(tag: string): void;
}

function localName(name: string): string {
  return name.slice(name.indexOf(":") + 1);
}

/** The parser cuts a character reference to 16 bits, which would garble an emoji. */
function spellOutEmoji(xml: string): string {
  return xml.replace(/&#(x[\da-f]{5,6}|\d{5,7});/gi, (reference, code: string) =>
    Number(`0${code}`) > 0xffff ? String.fromCodePoint(Number(`0${code}`)) : reference,
  );
}

export function visitXml(xml: string, visitor: XmlVisitor): void {
  const within: string[] = [];
  const parser = new Parser();
  parser.on("openTag", (name, attributes, decode) => {
    const attribute: Attribute = (wanted) => {
      const all = attributes();
      const raw = all[wanted] ?? Object.entries(all).find(([key]) => localName(key) === wanted)?.[1];
      return raw === undefined ? undefined : decode(raw);
    };
    visitor.open?.(localName(name), attribute, within);
    if (within.push(localName(name)) > MAX_DEPTH) throw new Error("The XML nests too deeply.");
  });
  parser.on("closeTag", (name) => {
    within.pop();
    visitor.close?.(localName(name));
  });
  parser.on("text", (text, decode) => visitor.text?.(decode(text), within));
  parser.on("cdata", (text) => visitor.text?.(text, within));
  parser.parse(spellOutEmoji(xml));
}
