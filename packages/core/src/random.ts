/** A repeatable stream of random numbers. It is the same on every engine, and is not for secrets. */
export interface Random {
  /** From 0 up to, but not including, 1. */
  float(): number;
  /** A whole number from 0 up to, but not including, `bound`. */
  int(bound: number): number;
  /** A shuffled copy. */
  shuffle<T>(list: readonly T[]): T[];
}

const WARM_UP_DRAWS = 12;

/** Doty-Humphrey's Small Fast Counting generator (sfc32), with text stirred into its state. */
class Sfc32 implements Random {
  private readonly state = Int32Array.of(0x243f6a88, 0x13198a2e, 0x03707344, 1);

  constructor(texts: readonly string[]) {
    for (const text of texts) {
      // The length keeps ("ab", "c") apart from ("a", "bc").
      this.stir(text.length);
      for (let index = 0; index < text.length; index++) this.stir(text.charCodeAt(index));
    }
    for (let draw = 0; draw < WARM_UP_DRAWS; draw++) this.next();
  }

  float(): number {
    return (this.next() >>> 0) / 0x1_0000_0000;
  }

  int(bound: number): number {
    return Math.floor(this.float() * bound);
  }

  shuffle<T>(list: readonly T[]): T[] {
    const shuffled = [...list];
    for (let last = shuffled.length - 1; last > 0; last--) {
      const other = this.int(last + 1);
      [shuffled[last], shuffled[other]] = [shuffled[other]!, shuffled[last]!];
    }
    return shuffled;
  }

  private stir(code: number): void {
    this.state[0] = Math.imul(this.state[0]! ^ code, 0x9e3779b1);
    this.next();
  }

  private next(): number {
    const { state } = this;
    const b = state[1]!;
    const c = state[2]!;
    const output = (state[0]! + b + state[3]!++) | 0;
    state[0] = b ^ (b >>> 9);
    state[1] = c + (c << 3);
    state[2] = ((c << 21) | (c >>> 11)) + output;
    return output;
  }
}

/** Each list of labels gives its own stream, so that what one use draws never shifts another's. */
export function createRandom(seed: string, ...labels: readonly (string | number)[]): Random {
  return new Sfc32([seed, ...labels.map(String)]);
}
