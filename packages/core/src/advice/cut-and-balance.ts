import { indices, worth } from "../lists.ts";
import type { Values } from "../problem/forecast.ts";
import { type AdvisedDeal, type Pair, readPlants, seated, type Taste, writePlants } from "./advised-deal.ts";
import { BitReader, toBits } from "./bits.ts";
import { type Cut, nearEvenCut } from "./near-even-cut.ts";

const DEFAULT_EPSILON = 0.1;

/** Which items leave the longer side: a run from `start`, wrapping round, that passes over its two best. */
interface Run {
  spared: readonly number[];
  start: number;
}

interface Sides {
  longer: number[];
  shorter: number[];
}

export function adviseCutAndBalance(tastes: Pair<Taste>, epsilon = DEFAULT_EPSILON): string {
  const [cutter, chooser] = tastes;
  const itemCount = cutter.values.length;
  const cut = nearEvenCut(cutter, epsilon);
  const sides = sidesOf(cut, itemCount);
  const run = cheapestRun(sides, cutter);
  const { longer, shorter } = balance(sides, run);
  const longerSeat = Number(worth(chooser.values, longer) > worth(chooser.values, shorter));
  return [
    writePlants(tastes, seated(longerSeat, longer, shorter)),
    toBits(longerSeat, 2),
    ...[...run.spared, run.start].map((index) => toBits(index, itemCount)),
    toBits(cut.boundary, itemCount + 1),
    ...[...cut.large].map(([item, side]) => toBits(item, itemCount) + toBits(side, 2)),
  ].join("");
}

/** The advice never says how many items move, so even wrong advice gives sides of like length. */
export function readCutAndBalance(advice: string, itemCount: number): AdvisedDeal {
  const reader = new BitReader(advice);
  const plants = readPlants(reader, itemCount);
  const longerSeat = reader.read(2);
  const run = { spared: [reader.read(itemCount), reader.read(itemCount)], start: reader.read(itemCount) };
  const cut: Cut = { boundary: reader.read(itemCount + 1), large: new Map() };
  while (reader.hasMore) cut.large.set(reader.read(itemCount), reader.read(2));
  const { longer, shorter } = balance(sidesOf(cut, itemCount), run);
  return { bundles: seated(longerSeat, longer, shorter), plants };
}

function sidesOf({ large, boundary }: Cut, itemCount: number): Sides {
  const sides: [number[], number[]] = [[], []];
  for (const item of indices(itemCount)) sides[large.get(item) ?? Number(item >= boundary)]!.push(item);
  const [longer, shorter] = sides.sort((a, b) => b.length - a.length);
  return { longer, shorter };
}

function runLength({ longer, shorter }: Sides): number {
  return (longer.length - shorter.length) >> 1;
}

function balance(sides: Sides, { spared, start }: Run): Sides {
  const movable = sides.longer.filter((item) => !spared.includes(item));
  const queue = [
    ...movable.slice(start),
    ...movable.slice(0, start),
    ...sides.longer.filter((item) => spared.includes(item)),
  ];
  const moved = queue.splice(0, runLength(sides));
  return { longer: queue, shorter: [...sides.shorter, ...moved] };
}

/** The cheapest run is no dearer than the average one, which is all that the proof asks of it. */
function cheapestRun(sides: Sides, { values, order }: Taste): Run {
  const onLongerSide = new Set(sides.longer);
  const [best = 0, second = best] = order.filter((item) => onLongerSide.has(item));
  const prices = sides.longer.filter((item) => item !== best && item !== second).map((item) => values[item]!);
  return { spared: [best, second], start: cheapestStart(prices, runLength(sides)) };
}

function cheapestStart(prices: Values, length: number): number {
  let cheapest = { start: 0, extra: 0 };
  let extra = 0;
  for (let start = 1; start < prices.length; start++) {
    extra += prices[(start - 1 + length) % prices.length]! - prices[start - 1]!;
    if (extra < cheapest.extra) cheapest = { start, extra };
  }
  return cheapest.start;
}
