import fc from "fast-check";
import { expect, test } from "vitest";
import { envies, isEF1, kendallTau, valueOverShare } from "../../src/index.ts";

test("Kendall tau counts exactly the pairs ranked against the values, and no ties", () => {
  const cases = fc
    .array(fc.nat(8), { maxLength: 40, size: "max" })
    .chain((values) =>
      fc.tuple(fc.constant(values), fc.shuffledSubarray([...values.keys()], { minLength: values.length })),
    );
  const property = fc.property(cases, ([values, order]) => {
    const against = order.flatMap((item, at) =>
      order.slice(at).filter((later) => values[later]! > values[item]!),
    );
    expect(kendallTau(values, order)).toBe(against.length);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test("Kendall tau of a long reversed list is every pair", () => {
  const items = [...Array(200_000).keys()];
  expect(kendallTau(items, items)).toBe((200_000 * 199_999) / 2);
});

test("value over share is 1 for a full share, however decimals round", () => {
  expect(valueOverShare([18, 12, 22, 22], [0, 1], 2)).toBe(30 / 34);
  expect(valueOverShare([0.7, 0.1, 0.8], [0, 1], 2)).toBe(1);
});

test("any bundle meets a share of 0", () => {
  expect(valueOverShare([5, 0], [], 2)).toBe(Infinity);
});

test("an unproved share can only understate value over share", () => {
  expect(valueOverShare([3, 3, 2, 2, 2], [0, 2], 2, { steps: 0 })).toBe(5 / 6);
});

test("envy says who envies whom, by how much, and whether one item explains it", () => {
  const values = [
    [1, 5, 2, 2],
    [0, 9, 1, 1],
    [3, 3, 3, 3],
  ];
  const bundles = [[0], [1], [2, 3]];
  expect(envies(values, bundles)).toEqual([
    { person: 0, envied: 1, by: 4, beyondOneItem: false },
    { person: 0, envied: 2, by: 3, beyondOneItem: true },
  ]);
  expect(isEF1(values, bundles)).toBe(false);
});

test("rounding is not envy, but a cent in a billion is", () => {
  const tenths = [0.3, 0.1, 0.2];
  expect(envies([tenths, tenths], [[0], [1, 2]])).toEqual([]);
  const billions = [1e9, 1e9 + 0.01];
  expect(envies([billions, billions], [[0], [1]])).toHaveLength(1);
});

test("one giant item does not hide envy for the rest of its bundle", () => {
  const values = [1, 1e20, 2];
  expect(isEF1([values, values], [[0], [1, 2]])).toBe(false);
});

test("taking turns is always EF1", () => {
  const rows = fc.array(fc.array(fc.nat(50), { minLength: 9, maxLength: 9 }), { minLength: 1, maxLength: 5 });
  const property = fc.property(rows, (values) => {
    const left = [...Array(9).keys()];
    const bundles = values.map((): number[] => []);
    for (let turn = 0; left.length > 0; turn = (turn + 1) % values.length) {
      bundles[turn]!.push(left.sort((a, b) => values[turn]![a]! - values[turn]![b]!).pop()!);
    }
    expect(isEF1(values, bundles)).toBe(true);
  });
  fc.assert(property, { seed: 2 });
});

test.each([
  [() => kendallTau([1, 2], [0, 0]), /^order\[1\]: item 0 appears twice/],
  [() => kendallTau([1, 2], [0]), /^order: expected each of the 2 items/],
  [() => kendallTau([1, 2], [0, 2]), /^order\[1\]: .* got 2/],
  [() => kendallTau([1, Number.NaN], [0, 1]), /^values\[1\]/],
  [() => valueOverShare([1, 2], [0.5], 2), /^bundle\[0\]/],
  [() => envies([[1], [1]], [[0], [0]]), /^bundles\[1\]\[0\]: item 0 appears twice/],
  [() => envies([[1], [1, 2]], [[0], []]), /^values\[1\]: expected 1, one for each item/],
  [() => isEF1([[1]], []), /^bundles: expected 1, one for each person/],
])("bad input %# is refused with the field's name", (call, message) => {
  expect(call).toThrow(message);
});
