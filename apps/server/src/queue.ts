/** Runs tasks one at a time, in the order they came. One that fails does not hold up the next. */
export class Queue {
  #last: Promise<unknown> = Promise.resolve();
  #length = 0;

  /** Counts the task that is running, too. */
  get length(): number {
    return this.#length;
  }

  run<T>(task: () => Promise<T>): Promise<T> {
    this.#length++;
    const outcome = this.#last.then(task);
    const done = (): number => this.#length--;
    this.#last = outcome.then(done, done);
    return outcome;
  }
}
