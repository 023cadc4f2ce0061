import { describe, expect, test } from "vitest";
import {
  allocate,
  createRandom,
  methodProblem,
  type Problem,
  predictionKind,
  recommendMethod,
} from "../../src/index.ts";
import { indices } from "../../src/lists.ts";

const items = ["a", "b", "c"];
const people = [{ name: "A" }, { name: "B" }];
const asA = (fields: object) => ({ items, people: [{ name: "A", ...fields }] });
const many = (count: number) => indices(count).map((index) => ({ name: `N${index}` }));

/** With one person, a draft takes the items in the order of her completed ranking. */
function orderOf(problem: Problem): number[] {
  return allocate({ ...problem, method: "draft" }).steps.flatMap((step) =>
    step.type === "pick" ? step.item : [],
  );
}

test.each<[unknown, RegExp, string?]>([
  [null, /^problem: expected an object/],
  [{ people }, /^items: expected a list of at least one, but found nothing/],
  [{ items, people: [] }, /^people: .* an empty list/],
  [{ items: ["a", 7], people }, /^items\[1\]: expected a name/],
  [{ items: [{ name: " " }], people }, /^items\[0\]\.name: expected text that is not blank/],
  [{ items: ["a", { id: "a", name: "Other" }], people }, /^items\[1\]\.id: "a" is also items\[0\]/],
  [{ items: [{ name: "a", value: -1 }], people }, /^items\[0\]\.value: expected a number from 0/],
  [{ items: [{ name: "a", value: "12" }], people }, /^items\[0\]\.value: .* found "12"/],
  [{ items: [{ name: "a", value: Number.NaN }], people }, /^items\[0\]\.value: .* found NaN/],
  [{ items, people: ["A"] }, /^people\[0\]: expected an object with a "name"/],
  [asA({ ranking: "abc" }), /^people\[0\]\.ranking: expected a list/],
  [asA({ ranking: ["a", "z"] }), /^people\[0\]\.ranking\[1\]: "z" is not one of the items/],
  [asA({ ranking: ["a", "b", "a"] }), /^people\[0\]\.ranking\[2\]: "a" is there twice/],
  [asA({ ranking: ["constructor"] }), /^people\[0\]\.ranking\[0\]/],
  [asA({ predicted: [1, 2] }), /^people\[0\]\.predicted: has 2 numbers for 3 items/],
  [asA({ predicted: [1, "b", 3] }), /^people\[0\]\.predicted\[1\]: expected a number/],
  [asA({ predicted: ["b", 3] }), /^people\[0\]\.predicted\[1\]: 3 is not one of the items/],
  [{ items, people, seed: 7 }, /^seed: expected text/],
  [
    { items, people, method: "toString" },
    /^method: There is no method "toString". Use one of: plant-and-steal/,
  ],
  [{ items, people: many(3), method: "balanced-round-robin" }, /^method: .* exactly two people, not 3/],
  [{ items, people, method: "water-filling" }, /^method: .* needs predicted values/],
  [{ items, people: many(201) }, /^people: 201 is past the limit of 200/, "too_large"],
  [{ items: many(20_001), people }, /^items: 20001 is past the limit/, "too_large"],
  [{ items: many(10_001), people: many(200) }, /^people × items: 2000200 is past the limit/, "too_large"],
])("bad input %# is refused with its field and its fix", (problem, message, code = "invalid_input") => {
  expect(() => allocate(problem as Problem)).toThrow(
    expect.objectContaining({ code, message: expect.stringMatching(message) }),
  );
});

test("any text is an ordinary name, an id defaults to it, and people keep their order", () => {
  const result = allocate({
    seed: "x",
    items: ["__proto__", { id: "🎹", name: "Piano" }],
    people: [
      { name: "constructor", ranking: ["🎹"] },
      { name: "O'Neil's iPad", ranking: ["__proto__"] },
    ],
  });
  expect(result).toMatchObject({
    method: "plant-and-steal",
    people: [
      { name: "constructor", items: ["🎹"] },
      { name: "O'Neil's iPad", items: ["__proto__"] },
    ],
    warnings: [],
  });
});

test("items without a value count at the median, with a warning", () => {
  const problem = {
    items: [
      { name: "a", value: 10 },
      "Quilt",
      { name: "c", value: 1000 },
      { name: "d", value: 30 },
      { name: "e", value: 0 },
    ],
    people: [{ name: "A" }],
  };
  expect(orderOf(problem)).toEqual([2, 3, 1, 0, 4]);
  expect(allocate(problem).warnings).toEqual([
    '"Quilt" has no appraised value, so it counts at the median of the others, 20.',
  ]);
});

test("a partial ranking continues in the predicted order, and a partial prediction in the appraisal's", () => {
  const valued = [1, 2, 3, 4, 4].map((value, item) => ({ name: "abcde"[item]!, value }));
  expect(orderOf({ items: valued, people: [{ name: "A", ranking: ["b"], predicted: ["a", "b"] }] })).toEqual([
    1, 0, 3, 4, 2,
  ]);
});

test("identical predicted lists are a shared appraisal", () => {
  const values = [9, 8, 8, 7, 5, 4, 4, 3, 2, 1, 1];
  const named = values.map((value, item) => ({ name: String(item), value }));
  const listed = {
    items: named.map(({ name }) => name),
    people: many(3).map((one) => ({ ...one, predicted: [...values] })),
  };
  expect(allocate({ ...listed, seed: "s" })).toEqual(allocate({ items: named, people: many(3), seed: "s" }));
});

describe("the lottery", () => {
  test("gives every seat and every tied item a like chance", () => {
    const counts = new Map<string, number>();
    for (const seed of indices(4500)) {
      const first = JSON.stringify(
        allocate({ items, people: many(3), method: "draft", seed: String(seed) }).steps[0],
      );
      counts.set(first, (counts.get(first) ?? 0) + 1);
    }
    expect(counts.size).toBe(9);
    for (const count of counts.values()) expect(Math.abs(count - 500)).toBeLessThan(80);
  });

  test("draws from a stream of its own for each seed and list of labels", () => {
    const labels = [[], ["a"], ["b"], ["a", "b"], ["ab"], ["a", ""], [1], [2]];
    const draws = ["", "s"].flatMap((seed) => labels.map((own) => createRandom(seed, ...own).float()));
    expect(new Set(draws).size).toBe(16);
    expect(createRandom("s", "a").float()).toBe(draws[9]);
  });
});

describe("before anyone ranks", () => {
  test("a set-up predicts values only if it does so for everybody", () => {
    const valued = [{ name: "a", value: 1 }];
    expect(predictionKind({ items, people })).toBe("none");
    expect(predictionKind({ items: valued, people: [] })).toBe("values");
    expect(predictionKind({ items: valued, people: [{}, { predicted: ["a"] }] })).toBe("order");
    expect(predictionKind({ items: ["a"], people: [{}, { predicted: [1] }] })).toBe("order");
  });

  test("a method for two fits only two", () => {
    const setup = { method: "cut-and-choose", items: 9, predictions: "values" } as const;
    expect(methodProblem({ ...setup, people: 2 })).toBeUndefined();
    expect(methodProblem({ ...setup, people: 3 })).toMatch(/exactly two people/);
  });

  test("lots are recommended for a long list without personal guesses", () => {
    const setup = { people: 3, items: 50, predictions: "values" } as const;
    expect(recommendMethod(setup)).toBe("lots");
    expect(recommendMethod({ ...setup, items: 9 })).toBe("plant-and-steal");
    expect(recommendMethod({ ...setup, personalGuesses: true })).toBe("plant-and-steal");
  });
});
