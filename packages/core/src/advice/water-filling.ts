import { indices, sum } from "../lists.ts";
import { type AdvisedDeal, type Pair, readPlants, seated, type Taste, writePlants } from "./advised-deal.ts";
import { BitReader, toBits } from "./bits.ts";

interface Split {
  /** The item with which the list reaches half of someone's total. */
  tipping: number;
  /** Whose total that is. */
  seat: number;
  /** The other gets the tipping item alone, in place of those after it. Without this, 4-consistency fails. */
  isAlone: boolean;
}

export function adviseWaterFilling(tastes: Pair<Taste>): string {
  const itemCount = tastes[0].values.length;
  const halfways = tastes.map(({ values }) => halfway(values));
  const tipping = Math.min(...halfways);
  const seat = halfways.indexOf(tipping);
  const other = tastes[1 - seat]!.values;
  const isAlone = other[tipping]! > sum(other.slice(tipping + 1));
  const plants = writePlants(tastes, bundlesOf({ tipping, seat, isAlone }, itemCount));
  return plants + toBits(tipping, itemCount) + toBits(seat, 2) + toBits(Number(isAlone), 2);
}

export function readWaterFilling(advice: string, itemCount: number): AdvisedDeal {
  const reader = new BitReader(advice);
  const plants = readPlants(reader, itemCount);
  const split = { tipping: reader.read(itemCount), seat: reader.read(2), isAlone: reader.read(2) === 1 };
  return { bundles: bundlesOf(split, itemCount), plants };
}

function halfway(values: readonly number[]): number {
  const total = sum(values);
  let soFar = 0;
  return values.findIndex((value) => {
    soFar += value;
    return 2 * soFar >= total;
  });
}

function bundlesOf({ tipping, seat, isAlone }: Split, itemCount: number): Pair<number[]> {
  const kept = indices(itemCount);
  const given = kept.splice(isAlone ? tipping : tipping + 1, isAlone ? 1 : itemCount);
  return seated(seat, kept, given);
}
