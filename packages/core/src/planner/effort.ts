import { worth } from "../lists.ts";
import { type Group, levelsOf } from "../recursion/groups.ts";
import type { Stakes } from "./stakes.ts";

/** How long one search may go on. It counts steps, never time, and no two searches share it. */
export interface Effort {
  /** Changes that may be thought of. Most are dismissed at a glance. */
  proposals: number;
  /** Changes that may be tried out in full. */
  rehearsals: number;
  /** After this many proposals without a gain, the search is stuck. */
  patience: number;
  /** The worst standing at which there is nothing useful left to gain. */
  goal: number;
}

/** With personal values there is more to gain, and no goal at which to stop. */
const REHEARSALS_EACH = { shared: 50, personal: 150 };
const PROPOSALS_EACH_PER_ITEM = 100;

/** About how many items all the searches of one level may look at while rehearsing. It holds large tables back. */
const WORK_PER_LEVEL = 10_000_000;

/** With a shared appraisal nobody can do better than an even split, and this close to it is close enough. */
const NEARLY_EVEN = 0.999;

export function effortFor(stakes: Stakes, group: Group, pool: readonly number[]): Effort {
  const { values, shares, banked, isShared } = stakes;
  const size = group.members.length;
  const steals = size * levelsOf(group);
  const workPerRehearsal = pool.length + steals * Math.min(pool.length, steals);
  const affordable = (WORK_PER_LEVEL * size) / shares.length / workPerRehearsal;
  const evenSplit = (worth(values[0]!, pool) + worth(banked, group.members)) / size / shares[0]!;
  const rehearsalsEach = REHEARSALS_EACH[isShared ? "shared" : "personal"];
  // A tiny pool has fewer deals than a search would otherwise try.
  const changes = pool.length * pool.length;
  return {
    proposals: size * Math.min(PROPOSALS_EACH_PER_ITEM * pool.length, 5 * changes),
    rehearsals: Math.min(affordable, size * Math.min(rehearsalsEach, changes / 2)),
    patience: pool.length * (size + pool.length / 2),
    goal: isShared ? NEARLY_EVEN * evenSplit : Number.POSITIVE_INFINITY,
  };
}
