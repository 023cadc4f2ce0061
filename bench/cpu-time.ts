/** Runs `work` and gives its CPU time in milliseconds, which other load on the machine disturbs little. */
export function cpuTime<T>(work: () => T): { result: T; ms: number } {
  const start = process.cpuUsage();
  const result = work();
  const { user, system } = process.cpuUsage(start);
  return { result, ms: (user + system) / 1_000 };
}
