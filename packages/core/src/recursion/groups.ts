/** A node of the recursion tree. The tree follows from the seats alone. */
export interface Group {
  /** "" is the whole group; each further "0" or "1" is its first or second half. */
  path: string;
  /** People, in seat order. */
  members: readonly number[];
  /** Empty for a group of one. */
  halves: readonly Group[];
  /** By person: 0 or 1 for the half that a member is in, and -1 for everyone else. */
  halfOf: readonly number[];
}

/** Odd seats form one half and even seats the other. After the first level only, each half is reversed. */
export function groupOf(members: readonly number[], path = "", people = Math.max(...members) + 1): Group {
  if (members.length === 1) return { path, members, halves: [], halfOf: [] };
  const halfOf = new Array<number>(people).fill(-1);
  for (let seat = 0; seat < members.length; seat++) halfOf[members[seat]!] = seat % 2;
  const halves = [0, 1].map((side) => {
    const half = members.filter((person) => halfOf[person] === side);
    return groupOf(path === "" ? half.reverse() : half, path + side, people);
  });
  return { path, members, halves, halfOf };
}

/** How many levels lie below a group, and so how many steals a member has at most. */
export function levelsOf({ halves }: Group): number {
  return halves[0] ? 1 + levelsOf(halves[0]) : 0;
}
