import type { MethodName, PredictionKind } from "../types.ts";

/** Sealed into each set-up. It changes whenever some problem would be divided differently. */
export const PLANNER_VERSION = 1;

export const DEFAULT_METHOD: MethodName = "plant-and-steal";

export interface MethodInfo {
  name: MethodName;
  title: string;
  summary: string;
  tradeOff: string;
  /** No false ranking ever gets a person a bundle that she values more. */
  truthful: boolean;
  /** Of interest to a class or a researcher; keep it out of a newcomer's way. */
  rare: boolean;
  twoPeopleOnly: boolean;
  needsValues: boolean;
}

const COMMON = { truthful: true, rare: false, twoPeopleOnly: false, needsValues: false };
const FOR_TWO = { ...COMMON, rare: true, twoPeopleOnly: true };

export const METHODS: readonly MethodInfo[] = [
  {
    ...COMMON,
    name: "plant-and-steal",
    title: "Offer and choose",
    summary: "The items are dealt into even bundles, then everyone chooses favourites from the others.",
    tradeOff:
      "Everyone gets one of their top few items, but on a long list the deal decides most of the rest.",
  },
  {
    ...COMMON,
    name: "lots",
    title: "Lot by lot",
    summary: "Items of like worth form small lots, and people take turns to choose one from each lot.",
    tradeOff:
      "Your ranking has a say in every lot, but you get only one item from each, and no promise about your top few overall.",
  },
  {
    ...COMMON,
    name: "draft",
    title: "Taking turns (not truthful)",
    summary: "People choose one item at a time, and the order reverses each round.",
    tradeOff: "It is familiar, but someone who ranks tactically can gain at the others' cost.",
    truthful: false,
  },
  {
    ...COMMON,
    name: "paper",
    title: "As published",
    summary: "The mechanism of the research paper, without our evening out of the deal.",
    tradeOff: "It keeps the same promises as the default, but its bundles can be very uneven.",
    rare: true,
  },
  {
    ...FOR_TWO,
    name: "balanced-round-robin",
    title: "Alternating deal",
    summary: "Two people are dealt their predicted favourites in turn, then each chooses one from the other.",
    tradeOff: "Both get half of the items, but their worth is not evened out.",
  },
  {
    ...FOR_TWO,
    name: "one-two-round-robin",
    title: "One, then two",
    summary: "The first person is dealt one item for every two of the second's, then each chooses one.",
    tradeOff: "It promises more when the predicted order is right, and less when it is wrong.",
  },
  {
    ...FOR_TWO,
    name: "cut-and-choose",
    title: "Cut and choose",
    summary:
      "The list is cut evenly by one person's predicted values, and the other gets the side that suits them.",
    tradeOff: "It does well in experiments, but promises only one of your top two items.",
    needsValues: true,
  },
  {
    ...FOR_TWO,
    name: "cut-and-balance",
    title: "Cut and balance",
    summary:
      "The list is cut into sides of like worth and then of like length, from a short piece of advice.",
    tradeOff: "Evening the lengths can cost one person half of their share.",
    needsValues: true,
  },
  {
    ...FOR_TWO,
    name: "water-filling",
    title: "Split the list",
    summary: "The list is split where it reaches half of someone's total, from a few bits of advice.",
    tradeOff: "It needs the least advice, and promises only a quarter of a share.",
    needsValues: true,
  },
];

/** What a set-up looks like from afar. With tables, `people` is the number at one table. */
export interface SetupShape {
  people: number;
  items: number;
  predictions: PredictionKind;
}

/** Why a method does not fit a set-up, or undefined when it does. */
export function methodProblem(setup: SetupShape & { method: MethodName }): string | undefined {
  const { method, people, predictions } = setup;
  const info = METHODS.find(({ name }) => name === method);
  if (!info)
    return `There is no method "${method}". Use one of: ${METHODS.map(({ name }) => name).join(", ")}.`;
  if (info.twoPeopleOnly && people !== 2) {
    return `"${method}" is for exactly two people, not ${people}. "${DEFAULT_METHOD}" takes any number.`;
  }
  if (info.needsValues && predictions !== "values") {
    return `"${method}" needs predicted values for both people. Give the items values, or use "${DEFAULT_METHOD}".`;
  }
  return undefined;
}

const ITEMS_EACH_ON_A_LONG_LIST = 5;

/** `lots` measures better on long lists, unless there are guesses of each person's own taste to deal by. */
export function recommendMethod(setup: SetupShape & { personalGuesses?: boolean }): MethodName {
  const { people, items, predictions, personalGuesses = false } = setup;
  const isLong = people >= 2 && items >= ITEMS_EACH_ON_A_LONG_LIST * people;
  return isLong && predictions !== "order" && !personalGuesses ? "lots" : DEFAULT_METHOD;
}
