import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  allocate,
  divideRound,
  fingerprintOf,
  sha256Hex,
  tableProblem,
  tableSizes,
} from "../../src/index.ts";
import { roundOf, withRanking } from "./support.ts";

describe("hashes", () => {
  test("sha256Hex gives the published digest of 'abc'", () => {
    expect(sha256Hex("abc")).toBe("ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad");
  });

  test("a fingerprint ignores the order of fields and undefined ones, and nothing else", () => {
    const { setup } = roundOf({ people: 2, items: 3 });
    const reordered = Object.fromEntries(Object.entries({ ...setup, crowd: undefined }).reverse());
    expect(fingerprintOf(reordered as never)).toBe(fingerprintOf(JSON.parse(JSON.stringify(setup))));
    expect(fingerprintOf({ ...setup, items: setup.items.toReversed() })).not.toBe(fingerprintOf(setup));
  });
});

describe("tables", () => {
  test("everybody sits, nobody alone, at tables that differ by one at most and never exceed 200", () => {
    fc.assert(
      fc.property(fc.integer({ min: 2, max: 2000 }), fc.integer({ min: 2, max: 200 }), (people, size) => {
        const sizes = tableSizes(people, size);
        expect(sizes.reduce((sum, next) => sum + next)).toBe(people);
        expect(sizes.at(-1)).toBeGreaterThanOrEqual(Math.max(2, sizes[0]! - 1));
        expect(sizes[0]).toBeLessThanOrEqual(Math.min(200, Math.ceil(size * 1.5)));
      }),
      { seed: 1, numRuns: 500 },
    );
    expect(tableSizes(14, 4)).toEqual([4, 4, 3, 3]);
  });

  test("without a table size, the result is that of allocate on the same set-up and seed", () => {
    const round = roundOf({ people: 4, items: 15, missing: [2] });
    const people = round.setup.people.map(({ name }, at) => ({
      name,
      ranking: round.rankings[at] ?? undefined,
    }));
    expect(divideRound(round).tables).toEqual([
      { people: [0, 1, 2, 3], result: allocate({ seed: round.seed, items: round.setup.items, people }) },
    ]);
  });

  test("the lottery seats everybody once, but not those who were removed", () => {
    const seating = (seed: string) =>
      divideRound(roundOf({ people: 11, items: 4, tableSize: 3, removed: [0, 7], seed })).tables.map(
        (t) => t.people,
      );
    expect(
      seating("a")
        .flat()
        .toSorted((a, b) => a - b),
    ).toEqual([1, 2, 3, 4, 5, 6, 8, 9, 10]);
    expect(seating("a")).not.toEqual(seating("b"));
  });

  test("each table divides its own copy of the items, on a seed of its own", () => {
    const round = roundOf({ people: 9, items: 5, tableSize: 3 });
    const { tables } = divideRound(round);
    for (const { result } of tables) {
      expect(result.people.flatMap((person) => person.items).toSorted()).toEqual(
        round.setup.items.map((i) => i.id),
      );
    }
    expect(new Set(tables.map((table, index) => tableProblem({ ...round, index, table }).seed)).size).toBe(3);
  });

  test("a table that a two-person method does not fit takes the default, with a warning", () => {
    const division = divideRound(roundOf({ people: 5, items: 4, tableSize: 2, method: "cut-and-choose" }));
    expect(division.tables.map(({ result }) => result.method)).toEqual(["plant-and-steal", "cut-and-choose"]);
    expect(division.warnings).toEqual([expect.stringContaining("does not fit 1 of the tables")]);
  });

  test("a closing that hides a missing ranking is refused, since its receipt could not replay", () => {
    const round = roundOf({ people: 3, items: 4 });
    expect(() => divideRound({ ...round, rankings: round.rankings.with(1, null) })).toThrow(
      /closing\.missing/,
    );
  });
});

describe("the crowd as prediction", () => {
  const hall = { people: 24, items: 6, tableSize: 3, crowd: true };

  test("a person's ranking never changes her own table's prediction, though it reaches the other half", () => {
    const round = roundOf(hall);
    const before = divideRound(round).tables;
    let othersChanged = 0;
    for (const person of round.setup.people.keys()) {
      const own = before.findIndex((table) => table.people.includes(person));
      for (const lie of [[], ["item-0"], round.rankings[person]!.toReversed()]) {
        const after = divideRound(withRanking(round, person, lie)).tables;
        expect(after[own]!.predicted).toEqual(before[own]!.predicted);
        if (after.some((table, at) => `${table.predicted}` !== `${before[at]!.predicted}`)) othersChanged++;
      }
    }
    expect(othersChanged).toBeGreaterThan(0);
  });

  test("the order is Borda's, in which demo players have no say and unranked items come level", () => {
    const round = roundOf({ ...hall, people: 60, items: 3, demo: (person) => person % 2 === 1 });
    const ballot = (person: number) =>
      person % 2 === 1 ? ["item-0"] : person % 12 === 0 ? ["item-1"] : ["item-2", "item-1"];
    const division = divideRound({ ...round, rankings: round.rankings.map((_, person) => ballot(person)) });
    expect(new Set(division.tables.map((table) => `${table.predicted}`))).toEqual(
      new Set(["item-2,item-1,item-0"]),
    );
    expect(division.warnings).toEqual([]);
  });

  test.each([
    ["one is missing", { missing: [3] }],
    ["one is a demo player", { demo: (person: number) => person === 3 }],
    ["there is one table", { tableSize: undefined }],
  ])("with ten people a half, the set-up's predictions are used and a warning says so if %s", (_, change) => {
    const twenty = { ...hall, people: 20, tableSize: 2 };
    expect(divideRound(roundOf(twenty)).tables.every((table) => table.predicted)).toBe(true);
    const division = divideRound(roundOf({ ...twenty, ...change }));
    expect(division.tables.some((table) => table.predicted)).toBe(false);
    expect(division.warnings).toEqual([expect.stringContaining("too small")]);
  });
});
