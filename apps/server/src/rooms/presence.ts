/** A server that has not spoken for this long is taken to be dead, and its people gone. */
const SILENCE_MS = 10_000;

/** Who is connected through other servers. Never stored: it is worthless after a crash. */
export class RemotePresence {
  readonly #servers = new Map<string, { people: Set<number>; heardAt: number }>();

  has(person: number): boolean {
    for (const { people } of this.#servers.values()) if (people.has(person)) return true;
    return false;
  }

  /** Returns who came or went. */
  hear(server: string, present: readonly number[], now: number): number[] {
    const before = this.#servers.get(server)?.people ?? new Set<number>();
    const people = new Set(present);
    this.#servers.set(server, { people, heardAt: now });
    return [...present.filter((id) => !before.has(id)), ...[...before].filter((id) => !people.has(id))];
  }

  /** Returns who went. */
  forgetSilent(now: number): number[] {
    const silent = [...this.#servers].filter(([, { heardAt }]) => now - heardAt > SILENCE_MS);
    for (const [server] of silent) this.#servers.delete(server);
    return silent.flatMap(([, { people }]) => [...people]);
  }
}
