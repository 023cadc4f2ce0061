import type { Step } from "@evenhand/core";

/**
 * For each item that `person` chose, all that she chose it from, itself included. Items are indices.
 * Only the public steps are read.
 */
export function choicesOf(person: number, steps: readonly Step[], itemCount: number): Map<number, number[]> {
  const choices = new Map<number, number[]>();
  const holdings = new Map<number, Set<number>>();
  const groups = new Map<string, number[]>();
  let left = new Set(Array.from({ length: itemCount }, (_, item) => item));

  function otherHalfHolds(path: string): number[] {
    const group = groups.get(path) ?? [];
    const side = group.indexOf(person) % 2;
    return group.flatMap((member, seat) => (seat % 2 === side ? [] : [...(holdings.get(member) ?? [])]));
  }

  for (const step of steps) {
    switch (step.type) {
      case "lot":
        left = new Set(step.items);
        break;
      case "pick":
        if (step.person === person) choices.set(step.item, [...left]);
        left.delete(step.item);
        break;
      case "deal":
        groups.set(step.path, step.group);
        for (const [seat, member] of step.group.entries()) holdings.set(member, new Set(step.bundles[seat]));
        break;
      case "plant":
        holdings.get(step.person)?.delete(step.item);
        holdings.get(step.to)?.add(step.item);
        break;
      case "steal":
        if (step.person === person) choices.set(step.item, otherHalfHolds(step.path));
        holdings.get(step.from)?.delete(step.item);
        break;
      case "keep":
        break;
    }
  }
  return choices;
}
