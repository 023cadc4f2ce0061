/** How many bits it takes to name one of `count` things. */
function widthFor(count: number): number {
  return 32 - Math.clz32(count - 1);
}

/** `number`, which is less than `count`, as "0"s and "1"s. */
export function toBits(number: number, count: number): string {
  return count > 1 ? number.toString(2).padStart(widthFor(count), "0") : "";
}

/** Reads what `toBits` wrote, and makes some sense of anything else: wrong advice must still give a division. */
export class BitReader {
  private position = 0;

  constructor(private readonly bits: string) {}

  get hasMore(): boolean {
    return this.position < this.bits.length;
  }

  /** A number less than `count`. Whatever is not a "1", or lies past the end, reads as 0. */
  read(count: number): number {
    let number = 0;
    for (let bit = widthFor(count); bit > 0; bit--)
      number = 2 * number + Number(this.bits[this.position++] === "1");
    return number % count;
  }
}
