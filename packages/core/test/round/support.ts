import type { Receipt, RoundInput, Setup } from "../../src/index.ts";
import { divideRound, PLANNER_VERSION, receiptOf, sha256Hex } from "../../src/index.ts";
import { createRandom } from "../../src/random.ts";

interface Sketch extends Partial<Omit<Setup, "people" | "items">> {
  people: number;
  items: number;
  seed?: string;
  missing?: number[];
  removed?: number[];
  demo?: (person: number) => boolean;
}

/** A round with appraised items and random full rankings. */
export function roundOf({
  people,
  items,
  seed = "seed",
  missing = [],
  removed = [],
  demo,
  ...rest
}: Sketch): RoundInput {
  const ids = Array.from({ length: items }, (_, item) => `item-${item}`);
  const setup: Setup = {
    planner: PLANNER_VERSION,
    title: "A round",
    round: 1,
    method: "plant-and-steal",
    items: ids.map((id, item) => ({ id, name: `Item ${item}`, value: 5 + ((item * 37) % 23) * 2.5 })),
    aside: [],
    people: Array.from({ length: people }, (_, person) => ({
      name: `Person ${person}`,
      demo: demo?.(person),
    })),
    seedHash: sha256Hex(seed),
    ...rest,
  };
  const rankings = setup.people.map((_, person) =>
    missing.includes(person) ? null : createRandom(seed, "ranks", person).shuffle(ids),
  );
  const by = missing.length > 0 ? "host" : "everyone";
  return {
    setup,
    seed,
    rankings,
    closing: { by, at: "2026-05-01T12:00:00.000Z", missing, removed, reissues: [] },
  };
}

/** The receipt as it comes back from a file. */
export function receiptFor(round: RoundInput): Receipt {
  return JSON.parse(JSON.stringify(receiptOf({ ...round, division: divideRound(round) })));
}

export function withRanking(round: RoundInput, person: number, ranking: string[]): RoundInput {
  return { ...round, rankings: round.rankings.with(person, ranking) };
}
