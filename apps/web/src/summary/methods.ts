import type { RoomKind } from "@evenhand/client";
import type { MethodName } from "@evenhand/core";

interface MethodWords {
  name: string;
  how: string;
}

const THEN_CHOOSE =
  "Then each share offers its best item to the other, and each of you chooses one item from the other’s share.";

const WORDS: Record<MethodName, MethodWords> = {
  "plant-and-steal": {
    name: "Offer and choose",
    how: "The items are laid out in even shares. Each share offers its best item to another, and your ranking then chooses for you from other people’s shares.",
  },
  lots: {
    name: "Lot by lot",
    how: "The list is cut into lots of similar worth, and each lot is divided on its own, so your ranking decides more of what you get.",
  },
  paper: {
    name: "The method as first published",
    how: "Shares are dealt in turns and your ranking chooses from other people’s shares. The shares can be very uneven.",
  },
  "balanced-round-robin": { name: "Alternate turns", how: `Two shares are dealt in turns. ${THEN_CHOOSE}` },
  "one-two-round-robin": {
    name: "One turn, then two",
    how: `One share gets an item, then the other gets two, and so on. ${THEN_CHOOSE}`,
  },
  "water-filling": {
    name: "Water-filling",
    how: `The list is cut where it reaches half of its worth. ${THEN_CHOOSE}`,
  },
  "cut-and-balance": {
    name: "Cut and balance",
    how: `The list is cut into two shares of similar worth and size. ${THEN_CHOOSE}`,
  },
  "cut-and-choose": {
    name: "Cut and choose",
    how: `The list is cut into two shares of similar worth. ${THEN_CHOOSE}`,
  },
  draft: {
    name: "Taking turns (a draft)",
    how: "You take turns, and each turn takes the best item left in your ranking. With this method, a false ranking can pay.",
  },
};

/** A method's name and one sentence on how it works. Only a class hears of planting and stealing. */
export function methodWords(method: MethodName, kind: RoomKind): MethodWords {
  if (kind === "class" && method === "plant-and-steal") {
    return {
      name: "Plant and steal",
      how: "Predictions deal everyone a bundle. Each bundle plants its best item with a partner, then your ranking steals from the other half.",
    };
  }
  return WORDS[method];
}
