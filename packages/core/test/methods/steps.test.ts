import { describe, expect, test } from "vitest";
import { allocate, choicesOf, createRandom, lotsOf } from "../../src/index.ts";
import { ascending, indices, worth } from "../../src/lists.ts";
import { ALL_METHODS, appraised, bundlesOf, casesFor, randomCase } from "./cases.ts";

describe.each(ALL_METHODS)("the steps of %s", (method) => {
  test("replay from each person's picks alone, as a receipt does", () => {
    for (const { problem } of casesFor(method, { count: 140, people: 8, items: 26 })) {
      const result = allocate(problem);
      const people = problem.people.map((own, person) => ({
        ...own,
        ranking: choicesOf(result.steps, person).map(({ item }) => String(item)),
      }));
      expect(allocate({ ...problem, people })).toEqual(result);
    }
  });

  test("show each person taking her best of what she chose from, and account for her bundle", () => {
    for (const { problem } of casesFor(method, {
      count: 80,
      people: 8,
      items: 24,
      knowledge: ["wrong", "appraisal"],
    })) {
      const { steps, people } = allocate(problem);
      problem.people.forEach(({ ranking }, person) => {
        const choices = choicesOf(steps, person);
        const best = choices.map(({ among }) => ranking!.map(Number).find((item) => among.includes(item)));
        const kept = steps.flatMap((step) =>
          step.type === "keep" && step.person === person ? step.items : [],
        );
        expect(choices.map(({ item }) => item)).toEqual(best);
        expect(ascending([...(best as number[]), ...kept]).map(String)).toEqual(people[person]!.items);
      });
    }
  });
});

test("a division of two records the deal, both plants, both steals and what each keeps", () => {
  const { steps } = allocate({
    method: "balanced-round-robin",
    items: ["a", "b", "c", "d"],
    people: [{ name: "A", ranking: ["d"] }, { name: "B" }],
  });
  expect(steps).toEqual([
    {
      type: "deal",
      path: "",
      group: [0, 1],
      bundles: [
        [0, 2],
        [1, 3],
      ],
    },
    { type: "plant", path: "", person: 0, to: 1, item: 0 },
    { type: "plant", path: "", person: 1, to: 0, item: 1 },
    { type: "steal", path: "", person: 0, from: 1, item: 3 },
    { type: "steal", path: "", person: 1, from: 0, item: 1 },
    { type: "keep", path: "0", person: 0, items: [2] },
    { type: "keep", path: "1", person: 1, items: [0] },
  ]);
  expect(choicesOf(steps, 0)).toEqual([{ type: "steal", step: 3, item: 3, among: [0, 3] }]);
});

test("a result does not depend on what was divided before it", () => {
  const problems = casesFor("plant-and-steal", {
    count: 60,
    people: 5,
    items: 20,
    knowledge: ["appraisal"],
  }).map(({ problem }) => ({ ...problem, items: [...problem.items] }));
  const fresh = problems.map(allocate);
  const afterATwin = problems.map((problem) => {
    allocate({ ...problem, seed: "another table", items: problem.items.toReversed() });
    return allocate(problem);
  });
  expect(afterATwin).toEqual(fresh);
});

describe("lots", () => {
  const lotSteps = (problem: Parameters<typeof allocate>[0]) =>
    allocate(problem).steps.flatMap((step) => (step.type === "lot" ? [step] : []));

  test("are known before the seed is, unless personal guesses force a single one", () => {
    const knowledge = ["appraisal", "none", "wrong", "order"] as const;
    casesFor("lots", { count: 400, people: 6, items: 40, knowledge: [...knowledge] }).forEach(
      ({ problem }, number) => {
        const announced = lotsOf({ ...problem, seed: "not the real one" }).map((lot) =>
          ascending(lot.map(Number)),
        );
        const divided = lotSteps(problem).map(({ items }) => items);
        if (divided.length > 0) expect(divided).toEqual(announced);
        else if (knowledge[number % 4] !== "wrong")
          expect(announced).toEqual([indices(problem.items.length)]);
      },
    );
  });

  test("and their seats depend on nobody's ranking, and nobody picks twice from one", () => {
    for (const number of indices(100)) {
      const { problem } = randomCase(
        "lots",
        4,
        30,
        number % 2 ? "wrong" : "appraisal",
        createRandom("seats", number),
      );
      const unranked = {
        ...problem,
        people: problem.people.map(({ name, predicted }) => ({ name, predicted })),
      };
      expect(lotSteps(problem)).toEqual(lotSteps(unranked));
      for (const { group, items } of lotSteps(problem)) expect(new Set(group).size).toBe(items.length);
    }
  });

  test("hold items of like worth, the most valuable first", () => {
    expect(lotsOf(appraised([10, 21, 11, 20, 15, 16], 2))).toEqual([
      ["1", "3"],
      ["5", "4"],
      ["2", "0"],
    ]);
  });

  test("become a single one where taking turns would leave someone under half a share", () => {
    const people = [
      { name: "A", predicted: [11, 11, 11, 12] },
      { name: "B", predicted: [16, 1, 0.5, 0.25] },
    ];
    const problem = { items: [..."abcd"], people };
    expect(lotsOf(problem)).toEqual([[..."abcd"]]);
    expect(allocate({ ...problem, method: "lots" }).steps).toEqual(allocate(problem).steps);
  });

  test("let whoever gets a very valuable item sit out while the others catch up", () => {
    const values = [100, ...new Array(20).fill(10)];
    const totals = bundlesOf(appraised(values, 3, "lots")).map((bundle) => worth(values, bundle));
    expect(totals).toEqual([100, 100, 100]);
  });
});
