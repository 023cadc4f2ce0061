import { allocate } from "../allocate.ts";
import { EvenhandError } from "../errors.ts";
import { PLANNER_VERSION } from "../methods/catalog.ts";
import type { Problem, Result } from "../types.ts";
import { drawFolds } from "./crowd.ts";
import { canonicalJson, fingerprintOf, sha256Hex } from "./hash.ts";
import { receiptTableOf, resultHashOf } from "./receipt.ts";
import { parseReceipt, refuse } from "./receipt-shape.ts";
import { drawTables } from "./seating.ts";
import { tableProblem } from "./table-problem.ts";
import type { Receipt, Verdict } from "./types.ts";

function same(a: unknown, b: unknown): boolean {
  return canonicalJson(a) === canonicalJson(b);
}

function checkSeal({ setup, fingerprint, seed }: Receipt): void {
  if (fingerprintOf(setup) !== fingerprint) {
    refuse(
      "The set-up does not match its fingerprint: an item, a value, a prediction, a person or a setting " +
        "was changed after it was sealed.",
    );
  }
  if (sha256Hex(seed) !== setup.seedHash) {
    refuse("The lottery's seed is not the one that was promised when the set-up was sealed.");
  }
  if (setup.planner > PLANNER_VERSION) {
    refuse(`This division used planner version ${setup.planner}. Check it with a newer release of Evenhand.`);
  }
}

function checkSeating(receipt: Receipt): void {
  const { setup, closing, tables } = receipt;
  const mentioned = [...closing.missing, ...closing.removed, ...closing.reissues.map(({ person }) => person)];
  if (mentioned.some((person) => person >= setup.people.length)) {
    refuse("The record of how ranking ended names someone who is not in the set-up.");
  }
  const seating = tables.map((table) => table.people);
  if (!same(seating, drawTables(receipt))) refuse("The people are not seated as the lottery drew them.");
}

/** The rankings behind a crowd's order are private, so only the result hash can vouch for the order itself. */
function checkCrowd(receipt: Receipt): void {
  const { tables } = receipt;
  const seating = tables.map((table) => table.people);
  const folds = drawFolds(receipt, seating);
  if (folds.length === 0 && tables.some((table) => table.predicted)) {
    refuse("A table has a prediction from the crowd, though this round did not use the crowd.");
  }
  for (const fold of folds) {
    const orders = fold.tables.map((table) => tables[table]!.predicted);
    if (orders.some((order) => !order || !same(order, orders[0]))) {
      refuse("The crowd's prediction was changed: tables in the same half of the room must share one.");
    }
  }
}

function replay(problem: Problem): Result {
  try {
    return allocate(problem);
  } catch (error) {
    if (!(error instanceof EvenhandError)) throw error;
    return refuse(`The division cannot be replayed. ${error.message}`);
  }
}

function checkTable({ setup, seed, tables }: Receipt, index: number, missing: ReadonlySet<number>): void {
  const table = tables[index]!;
  const at = tables.length > 1 ? ` at table ${index + 1}` : "";
  if (table.picks.length !== table.people.length || table.bundles.length !== table.people.length) {
    refuse(`There is not one list of picks and one bundle for each person${at}.`);
  }
  // Each pick was her best of what she was offered, so her picks, in order, choose as her ranking did.
  const rankings = table.people.map((person, place) => (missing.has(person) ? null : table.picks[place]));
  const result = replay(tableProblem({ setup, seed, index, table, rankings }));
  const replayed = receiptTableOf({ ...table, result }, setup);
  for (const [place, { name }] of result.people.entries()) {
    if (same(table.picks[place], replayed.picks[place])) continue;
    refuse(
      rankings[place]
        ? `The picks of ${name}${at} are not possible with these predictions and the others' picks.`
        : `${name}${at} sent no ranking, yet the picks do not follow the predicted order.`,
    );
  }
  for (const [place, { name, items }] of result.people.entries()) {
    if (!same(table.bundles[place], items))
      refuse(`The bundle of ${name}${at} is not the one that the picks lead to.`);
  }
}

function checkResultHash(receipt: Receipt, expected: string | undefined): void {
  if (resultHashOf(receipt) !== receipt.resultHash) {
    refuse(
      "The receipt does not match its own result hash: a pick, a prediction, the record of how ranking " +
        "ended or the hash itself was changed.",
    );
  }
  // The hash may be copied from paper, where it is printed in groups.
  if (expected !== undefined && expected.replace(/[\s-]/g, "").toLowerCase() !== receipt.resultHash) {
    refuse(
      `The receipt replays, but it is not the result you expected: its result hash is ${receipt.resultHash}.`,
    );
  }
}

/**
 * Replays a receipt, given as parsed JSON of any form. A receipt rebuilt from other picks replays too,
 * so pass the result hash that everybody saw as `expect`.
 */
export function verifyReceipt(json: unknown, options: { expect?: string } = {}): Verdict {
  try {
    const receipt = parseReceipt(json);
    checkSeal(receipt);
    checkSeating(receipt);
    checkCrowd(receipt);
    const missing = new Set(receipt.closing.missing);
    for (const index of receipt.tables.keys()) checkTable(receipt, index, missing);
    checkResultHash(receipt, options.expect);
    return { ok: true, receipt, resultHash: receipt.resultHash };
  } catch (error) {
    if (!(error instanceof EvenhandError)) throw error;
    return { ok: false, reason: error.message };
  }
}
