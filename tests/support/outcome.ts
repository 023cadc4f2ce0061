import { allocate, verifyReceipt } from "@evenhand/core";
import { expect } from "vitest";
import { ITEMS, inPhase, rankingFor, type SeatedRoom } from "./rooms.ts";
import { connect } from "./stack.ts";

/** Everyone ends on one result, which is that of `rankingFor` each person, and a fresh look at `url` finds it all stored. */
export async function expectOneResult({ code, keys, host, people }: SeatedRoom, url: string): Promise<void> {
  const views = await Promise.all([host, ...people].map((client) => inPhase(client, "result")));
  const receipt = await host.receipt();
  expect(new Set(views.map(({ resultHash }) => resultHash))).toEqual(new Set([receipt.resultHash]));
  expect(verifyReceipt(receipt).ok).toBe(true);

  const ranked = receipt.setup.people.map(({ name }, index) => ({ name, ranking: rankingFor(index) }));
  const expected = allocate({ items: ITEMS, seed: receipt.seed, people: ranked });
  const visitor = connect(url);
  for (const [index, key] of keys.entries()) {
    const { view } = await visitor.join({ code, key });
    expect(view.resultHash).toBe(receipt.resultHash);
    expect(view.you).toMatchObject({
      ranking: rankingFor(index),
      revision: 1,
      items: expected.people[index]!.items,
    });
  }
}
