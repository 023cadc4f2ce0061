const SUM_ERROR = 1e-13;

/** Whether one sum is greater than another by more than rounding explains: 0.1 + 0.2 does not exceed 0.3. */
export function exceeds(sum: number, other: number): boolean {
  return sum - other > sum * SUM_ERROR;
}
