import { describe, expect, test } from "vitest";
import { allocate, type MethodName, maximinShare } from "../../src/index.ts";
import { ascending, indices, worth } from "../../src/lists.ts";
import { appraised, bundlesOf, TRUTHFUL, valuesReceived, withRanking } from "./cases.ts";

/** Items are letters in the predicted order, and a ranking or a bundle is a word. */
function divide(method: MethodName, prediction: string | number[], rankings: string[]): string[] {
  const letters = [..."abcdefghijkl".slice(0, prediction.length)];
  const predicted = typeof prediction === "string" ? [...prediction] : prediction;
  const people = rankings.map((ranking, person) => ({
    name: `P${person}`,
    predicted,
    ranking: [...ranking],
  }));
  return allocate({ method, items: letters, people }).people.map(({ items }) => items.join(""));
}

function received(values: number[], people: number, method?: MethodName): number[] {
  return valuesReceived({
    problem: appraised(values, people, method),
    values: indices(people).map(() => values),
  });
}

const FALLING = indices(12).map((place) => 12 - place);
const SURPRISING = ["lkjihgfedcba", "acegikbdfhjl", "bdfhjlacegik"];

test.each<[MethodName, string | number[], string[], string[]]>([
  ["balanced-round-robin", "abcdef", ["fedcba", "cabdef"], ["bef", "acd"]],
  ["one-two-round-robin", "abcdef", ["fedcba", "cabdef"], ["df", "abce"]],
  ["paper", FALLING, ["", "", ""], ["afil", "behk", "cdgj"]],
  ["paper", FALLING, SURPRISING, ["fijkl", "aceg", "bdh"]],
  ["paper", FALLING.with(0, 30), SURPRISING, ["l", "a", "bcdefghijk"]],
  ["cut-and-choose", [8, 7, 6, 5, 4], ["", ""], ["bc", "ade"]],
  ["draft", "abcdefg", ["", "", "gfe"], ["ade", "bc", "fg"]],
])("%s, predicting %j, turns rankings %j into %j", (method, prediction, rankings, bundles) => {
  expect(divide(method, prediction, rankings)).toEqual(bundles);
});

describe("like items", () => {
  test("three people and eight get 1, 1 and 6 as published, and 2, 3 and 3 by default", () => {
    expect(received(new Array(8).fill(1), 3, "paper")).toEqual([1, 1, 6]);
    expect(ascending(received(new Array(8).fill(1), 3))).toEqual([2, 3, 3]);
  });

  test("thirty people and sixty leave 31 for the last as published, and get two each by default", () => {
    expect(received(new Array(60).fill(1), 30, "paper")).toEqual([...new Array(29).fill(1), 31]);
    expect(received(new Array(60).fill(1), 30)).toEqual(new Array(30).fill(2));
  });

  test.each(TRUTHFUL.filter((method) => method !== "one-two-round-robin"))(
    "%s gives two people four each of eight worth 0.25",
    (method) => {
      expect(received(new Array(8).fill(0.25), 2, method)).toEqual([1, 1]);
    },
  );
});

describe("tight instances", () => {
  test.each(TRUTHFUL)("%s leaves someone at most 5 of a share of 6 on (3, 3, 2, 2, 2)", (method) => {
    expect(Math.min(...received([3, 3, 2, 2, 2], 2, method))).toBeLessThanOrEqual(5);
  });

  test("the default reaches that 5", () => {
    expect(ascending(received([3, 3, 2, 2, 2], 2))).toEqual([5, 7]);
  });

  test("balanced-round-robin gives no more than half a share when one item is worth all the rest", () => {
    expect(received([10, ...new Array(10).fill(1)], 2, "balanced-round-robin")).toEqual([15, 5]);
  });

  test("one-two-round-robin gives no more than two thirds of a share on a list of like items", () => {
    expect(received(new Array(12).fill(1), 2, "one-two-round-robin")).toEqual([4, 8]);
  });

  test("a wrong order can leave balanced-round-robin's first seat one part in m/2 - 1 of her share", () => {
    const values = [100, 0, 0, 1, 0, 1, 0, 1, 0, 1];
    const people = [
      { name: "A", predicted: [..."24680"], ranking: [..."03579"] },
      { name: "B", predicted: [..."13579"], ranking: ["0"] },
    ];
    const [hers] = bundlesOf({ method: "balanced-round-robin", items: indices(10).map(String), people });
    expect([worth(values, hers!), maximinShare(values, 2).lower]).toEqual([1, 4]);
  });

  test("water-filling gives the tipping item alone, where the published rule leaves 1 of a share of 9", () => {
    expect(received([...new Array(9).fill(1), 11], 2, "water-filling")).toEqual([9, 11]);
  });

  test("on the rows of Feige, Sapir and Tauber someone must get less than her 40, and the default gives 39", () => {
    const values = [
      [1, 16, 23, 26, 4, 10, 12, 19, 9],
      [1, 16, 22, 26, 4, 9, 13, 20, 9],
      [1, 15, 23, 25, 4, 10, 13, 20, 9],
    ];
    const people = values.map((predicted, person) => ({ name: `P${person}`, predicted }));
    expect(values.map((own) => maximinShare(own, 3).lower)).toEqual([40, 40, 40]);
    expect(Math.min(...valuesReceived({ problem: { items: indices(9).map(String), people }, values }))).toBe(
      39,
    );
  });
});

describe("the default method", () => {
  test("gives two people their share of 34 from 18, 12, 22 and 22", () => {
    expect(ascending(received([18, 12, 22, 22], 2))).toEqual([34, 40]);
  });

  test("lets someone leave early when one item is worth a whole share", () => {
    const problem = appraised([500, ...new Array(12).fill(5)], 4);
    expect(allocate(problem).steps[0]).toEqual({ type: "pick", person: 0, item: 0 });
    expect(bundlesOf(problem).map((bundle) => bundle.length)).toEqual([1, 4, 4, 4]);
  });

  test("sends nobody else away when the one who leaves passes over the large item", () => {
    const { steps } = allocate(withRanking(appraised([500, ...new Array(12).fill(5)], 4), 0, [6]));
    expect(steps.filter(({ type }) => type === "pick")).toEqual([{ type: "pick", person: 0, item: 6 }]);
  });

  test("keeps everybody at the table when leaving would not help", () => {
    expect(allocate(appraised([6, 6, 6, 4, 4, 4], 3)).steps[0]?.type).toBe("deal");
  });

  test("spreads keepsakes that have no price", () => {
    const bundles = bundlesOf(appraised([50, 40, 30, 30, 20, 10, ...new Array(30).fill(0)], 3));
    expect(bundles.map((bundle) => bundle.filter((item) => item >= 6).length)).toEqual([10, 10, 10]);
  });

  test("deals a half again when the other half steals what was not expected", () => {
    const values = [20, 20, 20, 20, 16, 16, 16, 16, 4, 4, 4, 4, 3, 3, 3, 3, 1, 1, 1, 1];
    const problem = withRanking(appraised(values, 4), 1, [19, 18, 17, 16]);
    const [first, , third] = valuesReceived({ problem, values: indices(4).map(() => values) });
    expect(Math.abs(first! - third!)).toBeLessThanOrEqual(1);
  });
});
