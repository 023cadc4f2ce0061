import { describe, expect, test } from "vitest";
import { tryCheat } from "../../src/classroom/index.ts";
import { judge } from "../../src/classroom/judge.ts";
import { createRandom, METHODS, type MethodName } from "../../src/index.ts";
import { roundOf } from "../round/support.ts";
import { divided, withOtherSecrets } from "./support.ts";

const LIES_EACH = 6;

function classOf(method: MethodName, more = {}) {
  const tableSize = METHODS.find(({ name }) => name === method)!.twoPeopleOnly ? 2 : 4;
  return divided(roundOf({ people: 12, items: 9, tableSize, method, ...more }));
}

function attempts(round: ReturnType<typeof divided>, person: number) {
  const truth = round.rankings[person]!;
  const { setup, seed, division } = round;
  return Array.from({ length: LIES_EACH }, (_, attempt) => {
    const lie = createRandom("lie", person, attempt).shuffle(truth);
    return tryCheat({ setup, seed, division, person, truth, lie });
  });
}

describe.each(METHODS.map(({ name }) => name))("%s", (method) => {
  const round = classOf(method);
  const people = [...round.setup.people.keys()];

  test("against the stand-ins, her real ranking wins what it really won", () => {
    for (const { people, result } of round.division.tables) {
      for (const [place, person] of people.entries()) {
        expect(attempts(round, person)[0].honestItems).toEqual(result.people[place].items);
      }
    }
  });

  test("no outcome depends on the others' rankings beyond their picks", () => {
    for (const person of people.slice(0, 4)) {
      const other = withOtherSecrets(round, (someone) => someone !== person);
      expect(other.rankings).not.toEqual(round.rankings);
      expect(attempts(other, person)).toEqual(attempts(round, person));
    }
  });

  test("a lie gains only where the method is not truthful, and some lies lose", () => {
    const outcomes = people.flatMap((person) => attempts(round, person));
    expect(outcomes.some(({ gained }) => gained)).toBe(method === "draft");
    expect(outcomes.some(({ lost }) => lost)).toBe(true);
  });
});

test("a table that the crowd predicted is replayed on the crowd's order", () => {
  const round = classOf("plant-and-steal", { people: 32, crowd: true });
  for (const { people, predicted, result } of round.division.tables) {
    expect(predicted).toBeDefined();
    expect(attempts(round, people[0])[0].honestItems).toEqual(result.people[0].items);
  }
});

test("someone who had no seat is told so", () => {
  const round = classOf("paper", { removed: [3] });
  expect(() => attempts(round, 3)).toThrow("You had no seat in this round");
});

test.each([
  ["a better item for a worse", "ad", "ab", true, false],
  ["a worse item for a better", "ab", "ad", false, true],
  ["the best and the worst for the middle two", "bc", "ad", true, true],
  ["the same items", "ab", "ab", false, false],
  ["an item that she did not rank", "a", "az", false, false],
])("a lie is judged by her real ranking: %s", (_, honest, lying, gained, lost) => {
  expect(judge([..."abcd"], [...honest], [...lying])).toMatchObject({ gained, lost });
});
