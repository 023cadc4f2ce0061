import { DIVISION_LIMITS } from "@evenhand/core";
import { decodeText } from "./decode.ts";
import { distinctNames } from "./distinct-names.ts";
import { quote } from "./inventory/places.ts";
import { tooLarge, unreadable } from "./limits.ts";

/** A PrefLib file of strict orders, complete (.soc) or not (.soi). */
export interface Preferences {
  title?: string;
  /** The alternatives' names, made unique. */
  items: string[];
  /** One for each voter, as names from best to worst. Voters with the same order share one list. */
  rankings: (readonly string[])[];
  warnings: string[];
}

interface Order {
  line: number;
  voters: number;
  alternatives: number[];
}

const MOST_VOTERS = 1_000_000;

function readOrder(text: string, line: number): Order {
  const refuse = (fault: string): Error => unreadable(`Line ${line}: ${quote(text)} ${fault}`);
  if (text.includes("{")) throw refuse("has a tie. Use a file of strict orders (.soc or .soi).");
  const [, voters, list = ""] = /^(\d+)\s*:([\d\s,]*)$/.exec(text) ?? [];
  const entries = list.trim() === "" ? [] : list.split(",", DIVISION_LIMITS.items + 1);
  if (voters === undefined || entries.some((entry) => !/^\d+$/.test(entry.trim()))) {
    throw refuse('is not a PrefLib order. Write the number of voters, then their order, as in "2: 3,1,2".');
  }
  const alternatives = entries.map(Number);
  if (new Set(alternatives).size < alternatives.length)
    throw refuse("ranks an alternative twice. Remove the repeat.");
  return { line, voters: Number(voters), alternatives };
}

function readLines(text: string): { facts: Map<string, string>; orders: Order[] } {
  const facts = new Map<string, string>();
  const orders: Order[] = [];
  let voters = 0;
  for (const [index, raw] of text.split("\n").entries()) {
    const line = raw.trim();
    if (line.startsWith("#")) {
      const colon = line.indexOf(":");
      if (colon > 0)
        facts.set(
          line.slice(1, colon).trim().replace(/\s+/g, " ").toUpperCase(),
          line.slice(colon + 1).trim(),
        );
    } else if (line !== "") {
      const order = readOrder(line, index + 1);
      voters += order.voters;
      if (voters > MOST_VOTERS)
        throw tooLarge(`Line ${index + 1} takes the file past ${MOST_VOTERS} voters. Use a sample.`);
      if (order.voters > 0) orders.push(order);
    }
  }
  return { facts, orders };
}

/** By their numbers, which start at 1 in most files and at 0 in some. */
function alternativesOf(facts: ReadonlyMap<string, string>): Map<number, string> {
  const named = [...facts].flatMap(([key, name]) => {
    const number = /^ALTERNATIVE NAME (\d+)$/.exec(key)?.[1];
    return number ? [{ number: Number(number), name: name.normalize("NFC") || `Alternative ${number}` }] : [];
  });
  const stated = Number(facts.get("NUMBER ALTERNATIVES") ?? named.length);
  if (!Number.isInteger(stated) || stated < 1) {
    throw unreadable(
      'The file lists no alternatives. Begin it with lines such as "# ALTERNATIVE NAME 1: Tea".',
    );
  }
  if (stated > DIVISION_LIMITS.items)
    throw tooLarge(`The file has more than ${DIVISION_LIMITS.items} alternatives.`);
  if (named.length === 0)
    return new Map(Array.from({ length: stated }, (_, at) => [at + 1, `Alternative ${at + 1}`]));
  if (named.length !== stated) {
    throw unreadable(
      `"NUMBER ALTERNATIVES" is ${stated}, but ${named.length} are named. Correct one or the other.`,
    );
  }
  const names = distinctNames(named.map(({ name }) => name));
  return new Map(named.map(({ number, name }, at) => [number, names[at] ?? name]));
}

/** Whether the bytes begin as a PrefLib file does, with a "#" line. */
export function isPrefLib(bytes: Uint8Array): boolean {
  return /^[\s\0\xef\xbb\xbf\xfe\xff]*#/.test(String.fromCharCode(...bytes.subarray(0, 64)));
}

export function readPrefLib(bytes: Uint8Array): Preferences {
  const { text, warnings } = decodeText(bytes);
  const { facts, orders } = readLines(text);
  const names = alternativesOf(facts);
  const rankings = orders.flatMap(({ line, voters, alternatives }) => {
    const ranking = alternatives.map((number) => {
      const name = names.get(number);
      if (name === undefined)
        throw unreadable(
          `Line ${line}: there is no alternative ${number}. Name it at the top, or remove it.`,
        );
      return name;
    });
    return Array<readonly string[]>(voters).fill(ranking);
  });
  if (rankings.length === 0) throw unreadable('The file holds no voters. Add lines such as "1: 3,1,2".');
  const stated = facts.get("NUMBER VOTERS");
  if (stated && Number(stated) !== rankings.length) {
    warnings.push(
      `"NUMBER VOTERS" is ${quote(stated)}, but the file holds ${rankings.length}. It may be cut short.`,
    );
  }
  return { title: facts.get("TITLE") || undefined, items: [...names.values()], rankings, warnings };
}
