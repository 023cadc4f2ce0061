import type { ChartsInput } from "../../src/classroom/index.ts";
import { createRandom, divideRound, type RoundInput } from "../../src/index.ts";

export function divided(round: RoundInput): ChartsInput & RoundInput {
  return { ...round, division: divideRound(round) };
}

/** The same round, in which `who` keep their picks on top and shuffle all that nobody saw. */
export function withOtherSecrets(round: ChartsInput & RoundInput, who: (person: number) => boolean) {
  const rankings = [...round.rankings];
  const ids = round.setup.items.map((item) => item.id);
  for (const { people, result } of round.division.tables) {
    for (const [place, person] of people.entries()) {
      if (!who(person) || !rankings[person]) continue;
      const picks = result.steps.flatMap((step) =>
        (step.type === "pick" || step.type === "steal") && step.person === place ? [ids[step.item]] : [],
      );
      const rest = createRandom("secrets", person).shuffle(ids.filter((id) => !picks.includes(id)));
      rankings[person] = [...picks, ...rest];
    }
  }
  return divided({ ...round, rankings });
}
