import { unavailable } from "../errors.ts";
import { describeError, type Logger } from "../log.ts";
import type { Metrics } from "../metrics.ts";
import type { Store } from "./store.ts";

/** A store that hangs is down too. A commit that lands after we gave up is found by the next version check. */
const TIMEOUT_MS = 5000;

/** Times each call, and turns every failure into "unavailable", so that no raw store error travels further. */
export function watchedStore(store: Store, log: Logger, metrics: Metrics): Store {
  let isDown = false;

  async function watch<T>(call: Promise<T>): Promise<T> {
    const stopClock = metrics.storeSeconds.startTimer();
    let timer: NodeJS.Timeout | undefined;
    const timeout = new Promise<never>((_resolve, reject) => {
      timer = setTimeout(() => reject(new Error("TIMEOUT of the store")), TIMEOUT_MS);
    });
    try {
      const result = await Promise.race([call, timeout]);
      if (isDown) log.info("the store is back");
      isDown = false;
      return result;
    } catch (error) {
      if (!isDown) log.error({ error: describeError(error) }, "the store is failing");
      isDown = true;
      throw unavailable();
    } finally {
      clearTimeout(timer);
      stopClock();
    }
  }

  return {
    read: (code, since) => watch(store.read(code, since)),
    commit: (code, changes) => watch(store.commit(code, changes)),
    delete: (code) => watch(store.delete(code)),
    addPhoto: (code, photo, most) => watch(store.addPhoto(code, photo, most)),
    readPhoto: (code, id, size) => watch(store.readPhoto(code, id, size)),
    check: () => watch(store.check()),
    close: () => store.close(),
  };
}
