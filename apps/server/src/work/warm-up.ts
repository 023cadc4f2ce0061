import { PLANNER_VERSION, type RoundInput } from "@evenhand/core";

/** A made-up class. Dividing it gets the engine to compile the planner before a real hall waits for it. */
export function warmUpRound(): RoundInput {
  const items = Array.from({ length: 12 }, (_, index) => ({
    id: `${index}`,
    name: "Item",
    value: 3 + index * index,
  }));
  const people = Array.from({ length: 600 }, (_, index) => ({ name: `${index}` }));
  const rankings = people.map((_, person) =>
    items.map((_, place) => `${(person + 5 * place) % items.length}`),
  );
  return {
    setup: {
      planner: PLANNER_VERSION,
      title: "",
      round: 1,
      method: "plant-and-steal",
      items,
      aside: [],
      people,
      tableSize: 4,
      seedHash: "",
    },
    seed: "",
    rankings,
    closing: { by: "everyone", at: "", missing: [], removed: [], reissues: [] },
  };
}
